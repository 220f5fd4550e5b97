"""A capacity curve as spectral acceleration against spectral displacement (ADRS)."""

from dataclasses import dataclass

import numpy as np

from gempa import guards
from gempa.arrays import Numbers
from gempa.errors import InputError, row_of
from gempa.performance.cleaning import capacity_curve
from gempa.performance.curve import NOISE, Curve
from gempa.units import G

PERIOD_RANGE = (0.01, 15.0)
"""In s. An initial period outside it comes from mixed units."""
MAX_STRENGTH = 10.0
"""In g. Above it, the shears and the weights are in different units."""


@dataclass(frozen=True)
class FirstMode:
    """The factors that turn a building into one mass on a spring (ATC-40, 8.2.2.1)."""

    W: float
    PF1: float
    """With the shape scaled to 1 at the roof, so this is also PF1·φroof, and FEMA 356's C0."""
    alpha1: float
    storeys: int

    @classmethod
    def of(cls, weights: Numbers, mode_shape: Numbers) -> "FirstMode":
        """The roof is the ordinate of largest magnitude. A shape that changes sign is refused."""
        shape = guards.each("mode_shape", mode_shape, guards.finite)
        guards.same_length(weights=weights, mode_shape=shape)
        # A level that does not move is the base, which is no part of W.
        moves, given = shape != 0, guards.as_column("weights", weights)
        w = guards.each("weights", np.where(moves, given, 1.0), guards.positive) * moves
        if not moves.any():
            raise InputError("mode_shape", "is zero at every level", "nol di semua lantai")
        shape = shape / shape[np.argmax(np.abs(shape))]
        if shape.min() < -NOISE:
            raise InputError(
                row_of("mode_shape", int(shape.argmin())),
                "has the opposite sign to the roof, so this is not a first mode",
                "berlawanan tanda dengan atap, jadi ini bukan ragam pertama",
            )
        W, excited, modal = float(w.sum()), float(w @ shape), float(w @ shape**2)
        return cls(W, excited / modal, excited**2 / (W * modal), int(moves.sum()))


@dataclass(frozen=True)
class CapacitySpectrum:
    """A capacity curve as one mass on a spring (ADRS form). `capacity_spectrum` gives it.

    Inside, `curve.d` is Sd in m, and `curve.f` is Sa in g.

    Members:
        initial_period: In s.
        roof_displacement: In m, for Sd in m.
        base_shear: In kN, for Sa in g.
    """

    curve: Curve
    mode: FirstMode

    @classmethod
    def of(cls, capacity: Curve, mode: FirstMode) -> "CapacitySpectrum":
        """Refuses a curve and weights whose period or strength shows mixed units."""
        found = cls(Curve(capacity.d / mode.PF1, capacity.f / (mode.alpha1 * mode.W)), mode)
        T, strength = found.initial_period, found.curve.f.max()
        if strength > MAX_STRENGTH or not PERIOD_RANGE[0] <= T <= PERIOD_RANGE[1]:
            raise InputError(
                "base_shears",
                f"with these weights the curve has a period of {T:.3g} s and a strength of "
                f"{strength:.3g} g; give displacements in m, and shears and weights in kN",
                f"dengan berat ini kurva berperiode {T:.3g} s dan berkekuatan {strength:.3g} g; "
                "isi perpindahan dalam m, serta gaya geser dan berat dalam kN",
            )
        return found

    @property
    def initial_period(self) -> float:
        return float(2 * np.pi / np.sqrt(G * self.curve.stiffness))

    def roof_displacement(self, Sd: float) -> float:
        return Sd * self.mode.PF1

    def base_shear(self, Sa: float) -> float:
        return Sa * self.mode.alpha1 * self.mode.W


def capacity_spectrum(
    displacements: Numbers, base_shears: Numbers, weights: Numbers, mode_shape: Numbers
) -> CapacitySpectrum:
    """From a pushover curve and the building's first mode (ATC-40, 8.2.2.1).

    The curve is roof displacement in m against base shear in kN, as a program exports it.
    `weights` in kN and `mode_shape`, at any scale, have an entry for each level.
    """
    curve = capacity_curve(displacements, base_shears)
    return CapacitySpectrum.of(curve, FirstMode.of(weights, mode_shape))
