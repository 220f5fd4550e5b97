"""The performance point: where a capacity spectrum meets the demand at its own damping."""

from dataclasses import dataclass
from typing import Generic

import numpy as np

from gempa.arrays import Array
from gempa.errors import InputError, warn
from gempa.performance.adrs import CapacitySpectrum
from gempa.performance.crossings import crossings, stations
from gempa.performance.curve import MIN_STRENGTH_LEFT
from gempa.performance.demand import accelerations, spectral_displacement
from gempa.performance.trial import DemandMethod, State_co, Trials
from gempa.spectra import Spectrum

MAX_TRIALS = 10
TRIAL_TOLERANCE = 0.01
ON_SPECTRUM = 0.001
"""A demand within this share of the point meets it; the rounded constants of κ leave a gap."""


class NoPerformancePoint(InputError):
    """An `InputError`: the curve ends before it meets the demand. It is never extended."""


@dataclass(frozen=True)
class PerformancePoint(Generic[State_co]):
    """Where capacity meets demand: the first crossing, which the building reaches first.

    Members:
        displacement: Of the roof, in m.
        base_shear: In kN.
        Sd: In m.
        Sa: In g.
        T_eff: The effective period, in s.
        beta_eff: The effective damping, as a fraction.
    """

    capacity: CapacitySpectrum
    positions: Array
    """Of every crossing, in order along the curve."""
    trials: State_co
    """The state at each of them."""

    @property
    def Sd(self) -> float:
        return float(self.trials.fit.dpi[0])

    @property
    def Sa(self) -> float:
        return float(self.trials.fit.api[0])

    @property
    def T_eff(self) -> float:
        return float(self.trials.T_eff[0])

    @property
    def beta_eff(self) -> float:
        return float(self.trials.beta_eff[0])

    @property
    def displacement(self) -> float:
        return self.capacity.roof_displacement(self.Sd)

    @property
    def base_shear(self) -> float:
        return self.capacity.base_shear(self.Sa)

    @property
    def crossings(self) -> Array:
        """The roof displacement at every crossing, in m."""
        return self.trials.fit.dpi * self.capacity.mode.PF1

    @property
    def strength_left(self) -> float:
        """The base shear here, over the greatest on the way here."""
        passed = self.capacity.curve.f[: int(self.positions[0]) + 1]
        return self.Sa / max(float(passed.max()), self.Sa)


def performance_point(
    capacity: CapacitySpectrum, spectrum: Spectrum, method: DemandMethod[State_co]
) -> PerformancePoint[State_co]:
    """Raises NoPerformancePoint for a curve that ends before the demand: it is never extended.

    Warns of further crossings, of lost strength, and of a point on a jump in the demand.
    """

    def tried(position: Array) -> State_co:
        return method(capacity, position, spectrum)

    scanned = stations(capacity.curve)
    scan = tried(scanned)
    known = int(np.append(np.isnan(scan.demand), True).argmax())
    positions = crossings(lambda at: tried(at).margin, scanned[:known], scan.margin[:known])
    if not positions.size:
        if known < len(scanned):
            spectrum.Sa(float(scan.T_eff[known]))  # the table's own refusal names the period
        raise _no_point(capacity, scan)
    point = PerformancePoint(capacity, positions, tried(positions))
    _warn_about(point)
    return point


def trial_sequence(
    point: PerformancePoint[Trials], spectrum: Spectrum, method: DemandMethod[Trials]
) -> list[float]:
    """Trial Sd values that lead a hand calculation to the point, which comes last.

    The first is the elastic displacement. Each next one is halfway to the last one's demand, or
    halves the bracket where that would leave it.
    """
    capacity, Sd = point.capacity, point.trials.fit.dpi
    low, high = 0.0, float(Sd[1] if len(Sd) > 1 else capacity.curve.d[-1])
    T = np.array([capacity.initial_period])
    trial = float(spectral_displacement(accelerations(spectrum, T), T)[0])
    trials: list[float] = []
    for _ in range(MAX_TRIALS - 1):
        trial = trial if low < trial < high else (low + high) / 2
        if abs(trial - point.Sd) <= TRIAL_TOLERANCE * point.Sd:
            break
        trials.append(trial)
        low, high = (trial, high) if trial < point.Sd else (low, trial)
        tried = method(capacity, capacity.curve.position(np.array([trial])), spectrum)
        trial = (trial + float(tried.demand[0])) / 2
    return [*trials, point.Sd]


def _no_point(capacity: CapacitySpectrum, scan: Trials) -> NoPerformancePoint:
    end = capacity.roof_displacement(float(capacity.curve.d[-1]))
    if capacity.curve.f[-1] == 0:
        return NoPerformancePoint(
            "displacements",
            f"no performance point: all strength is lost at {end:.4g} m, before the demand is met",
            f"tidak ada titik kinerja: kekuatan habis pada {end:.4g} m, sebelum kebutuhan "
            "terpenuhi",
        )
    demand = capacity.roof_displacement(float(scan.demand[-1]))
    return NoPerformancePoint(
        "displacements",
        f"no performance point: the curve ends at {end:.4g} m, where the demand is {demand:.4g} m;"
        " push further, or strengthen the building",
        f"tidak ada titik kinerja: kurva berakhir di {end:.4g} m, sedangkan kebutuhannya "
        f"{demand:.4g} m; perbesar target perpindahan, atau perkuat struktur",
    )


def _warn_about(point: PerformancePoint[Trials]) -> None:
    if len(point.positions) > 1:
        listed = "; ".join(f"{displacement:.4g}" for displacement in point.crossings)
        warn(
            f"The curve has several crossings with the demand, at {listed} m. The first is used",
            f"Kurva memotong spektrum kebutuhan beberapa kali, pada {listed} m. Yang pertama "
            "dipakai",
        )
    if point.strength_left < MIN_STRENGTH_LEFT:
        lost = 100 * (1 - point.strength_left)
        warn(
            f"At the performance point {lost:.0f} % of the strength is lost; ATC-40 allows 20 %",
            f"Pada titik kinerja {lost:.0f} % kekuatan telah hilang; ATC-40 mengizinkan 20 %",
        )
    if abs(point.trials.margin[0]) > ON_SPECTRUM * point.Sd:
        warn(
            "The method's demand jumps past the curve without meeting it; the point is the jump",
            "Spektrum kebutuhan metode ini diskontinu dan tidak memotong kurva; titik kinerja "
            "diambil pada diskontinuitas tersebut",
        )
