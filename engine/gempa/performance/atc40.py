"""ATC-40's effective damping and reduced spectrum (8.2.2.1; Tables 8-1, 8-2 and 8-4)."""

from dataclasses import dataclass

import numpy as np

from gempa import guards
from gempa.arrays import Array
from gempa.performance.adrs import CapacitySpectrum
from gempa.performance.demand import accelerations, plateau, secant_period, spectral_displacement
from gempa.performance.point import PerformancePoint, performance_point
from gempa.performance.trial import INHERENT_DAMPING, Bilinear, Trials
from gempa.spectra import Spectrum
from gempa.text import Text

LOOP_DAMPING = 0.637
"""2/π as ATC-40 prints it: the damping of a full rectangular loop."""


@dataclass(frozen=True)
class Reduction(Trials):
    beta_0: Array
    kappa: Array
    SRA: Array
    SRV: Array


@dataclass(frozen=True)
class Behaviour:
    """A structural behaviour type with its row of each table. Called, it is the method."""

    name: str
    kappa: float
    """Up to `beta_0_limit`. Beyond it, κ = intercept − slope · loop."""
    beta_0_limit: float
    intercept: float
    slope: float
    SRA_min: float
    SRV_min: float

    def __call__(
        self, capacity: CapacitySpectrum, position: Array, spectrum: Spectrum
    ) -> Reduction:
        fit = Bilinear.at(capacity.curve, position)
        # (ay·dpi − dy·api)/(api·dpi), by equal areas. Only a curve that has lost strength takes
        # it past 1, where κ·β0 would turn and fall below zero; the floors govern well before.
        loop = np.clip(2 * fit.area / (fit.api * fit.dpi) - 1, 0, 1)
        beta_0 = LOOP_DAMPING * loop
        kappa = np.where(
            beta_0 <= self.beta_0_limit, self.kappa, self.intercept - self.slope * loop
        )
        beta_eff = kappa * beta_0 + INHERENT_DAMPING
        log_percent = np.log(100 * beta_eff)
        SRA = np.maximum((3.21 - 0.68 * log_percent) / 2.12, self.SRA_min)
        SRV = np.maximum((2.31 - 0.41 * log_percent) / 1.65, self.SRV_min)
        T = secant_period(fit.dpi, fit.api)
        demand = spectral_displacement(reduced_acceleration(spectrum, T, SRA, SRV), T)
        return Reduction(fit, beta_eff, T, demand, beta_0, kappa, SRA, SRV)


def reduced_acceleration(spectrum: Spectrum, T: Array, SRA: Array, SRV: Array) -> Array:
    """SRA scales the spectrum up to Ts; its plateau then runs on to meet SRV times the rest."""
    Sa, (peak, Ts) = accelerations(spectrum, T), plateau(spectrum)
    return np.where(Ts >= T, SRA * Sa, np.minimum(SRA * peak, SRV * Sa))


BEHAVIOURS = {
    behaviour.name: behaviour
    for behaviour in (
        Behaviour("A", 1.0, 0.1625, 1.13, 0.51, 0.33, 0.50),
        Behaviour("B", 0.67, 0.25, 0.845, 0.446, 0.44, 0.56),
        Behaviour("C", 0.33, 1.0, 0.33, 0.0, 0.56, 0.67),
    )
}


BEHAVIOUR_TYPES = {
    "new": {"short": "A", "long": "B"},
    "average": {"short": "B", "long": "C"},
    "poor": {"short": "C", "long": "C"},
}
"""By the state of the building, then the duration of shaking."""
BUILDINGS = (Text("new", "baru"), Text("average", "sedang"), Text("poor", "buruk"))
DURATIONS = (Text("short", "singkat"), Text("long", "lama"))


def atc40_point(
    capacity: CapacitySpectrum, spectrum: Spectrum, behaviour: str
) -> PerformancePoint[Reduction]:
    """The performance point by ATC-40 (8.2.2), for structural behaviour type "A", "B" or "C".

    Raises `NoPerformancePoint` where there is none.
    """
    return performance_point(capacity, spectrum, guards.one_of("behaviour", behaviour, BEHAVIOURS))
