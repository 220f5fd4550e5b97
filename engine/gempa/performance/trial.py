"""A trial point on a capacity spectrum, and the demand that its own damping leaves."""

from dataclasses import dataclass
from typing import Protocol, TypeVar

import numpy as np

from gempa.arrays import Array
from gempa.performance.adrs import CapacitySpectrum
from gempa.performance.curve import Curve
from gempa.spectra import Spectrum

INHERENT_DAMPING = 0.05


@dataclass(frozen=True)
class Bilinear:
    """Trial points (dpi, api), each with the area under the curve and a yield point (dy, ay)."""

    dpi: Array
    api: Array
    area: Array
    dy: Array
    ay: Array

    @classmethod
    def at(cls, curve: Curve, position: Array) -> "Bilinear":
        """ATC-40's fit: it starts at the initial stiffness and encloses the curve's own area.

        While the curve is still straight, the yield point is the trial point.
        """
        dpi, api, area = curve.at(position)
        bulge, shortfall = 2 * area - api * dpi, curve.stiffness * dpi - api
        dy = np.divide(bulge, shortfall, out=dpi.copy(), where=curve.has_yielded(dpi, api, area))
        dy = np.minimum(dy, dpi)
        return cls(dpi, api, area, dy, curve.stiffness * dy)

    @property
    def ductility(self) -> Array:
        return self.dpi / self.dy


@dataclass(frozen=True)
class Trials:
    """Any number of trial points. Damping is a fraction."""

    fit: Bilinear
    beta_eff: Array
    T_eff: Array
    demand: Array
    """The Sd that the method asks, in m. It equals dpi at a performance point."""

    @property
    def margin(self) -> Array:
        return self.fit.dpi - self.demand


State_co = TypeVar("State_co", bound=Trials, covariant=True)


class DemandMethod(Protocol[State_co]):
    """A rule for the demand at trial positions along a capacity spectrum."""

    def __call__(
        self, capacity: CapacitySpectrum, position: Array, spectrum: Spectrum
    ) -> State_co: ...
