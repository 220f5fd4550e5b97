"""FEMA 440's equivalent linearisation, with the coefficients for any hysteresis (6.2, 6.3)."""

from dataclasses import dataclass

import numpy as np

from gempa.arrays import Array
from gempa.performance.adrs import CapacitySpectrum
from gempa.performance.demand import accelerations, secant_period, spectral_displacement
from gempa.performance.point import PerformancePoint, performance_point
from gempa.performance.trial import INHERENT_DAMPING, Bilinear, Trials
from gempa.spectra import Spectrum


@dataclass(frozen=True)
class Linearisation(Trials):
    B: Array

    @property
    def M(self) -> Array:
        """Scales accelerations only, so that the spectrum (MADRS) meets the curve at the point."""
        return (self.T_eff / secant_period(self.fit.dpi, self.fit.api)) ** 2


def linearise(capacity: CapacitySpectrum, position: Array, spectrum: Spectrum) -> Linearisation:
    """The branches do not meet at ductilities 4 and 6.5, so the demand jumps there."""
    fit = Bilinear.at(capacity.curve, position)
    mu = fit.ductility
    m, low, middle = mu - 1, mu < 4, mu <= 6.5
    lengthening = np.where(
        low,
        1 + 0.20 * m**2 - 0.038 * m**3,
        np.where(middle, 1.28 + 0.13 * m, 1 + 0.89 * (np.sqrt(m / (1 + 0.05 * (mu - 2))) - 1)),
    )
    far = 0.64 * np.maximum(m, 1)  # kept from zero, where its branch is not used
    added_percent = np.where(
        low,
        4.9 * m**2 - 1.1 * m**3,
        np.where(middle, 14.0 + 0.32 * m, 19 * (far - 1) / far**2 * lengthening**2),
    )
    beta_eff = INHERENT_DAMPING + added_percent / 100
    T = lengthening * secant_period(fit.dy, fit.ay)
    B = 4 / (5.6 - np.log(100 * beta_eff))
    demand = spectral_displacement(accelerations(spectrum, T) / B, T)
    return Linearisation(fit, beta_eff, T, demand, B)


def fema440_point(
    capacity: CapacitySpectrum, spectrum: Spectrum
) -> PerformancePoint[Linearisation]:
    """The performance point by FEMA 440's equivalent linearisation (chapter 6).

    Raises `NoPerformancePoint` where there is none.
    """
    return performance_point(capacity, spectrum, linearise)
