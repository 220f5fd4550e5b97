"""Target displacement by the coefficient method (FEMA 356, 3.3.3.3; FEMA 440, chapter 5).

It is worked in ADRS form, where C0 = PF1·φroof is already divided out. The fit depends on the
target and the target on the fit, so the target is a crossing like any performance point.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from gempa import guards
from gempa.arrays import Array
from gempa.errors import warn
from gempa.performance.adrs import CapacitySpectrum
from gempa.performance.crossings import first_roots
from gempa.performance.curve import Curve
from gempa.performance.demand import accelerations, plateau, spectral_displacement
from gempa.performance.point import PerformancePoint, performance_point
from gempa.performance.trial import INHERENT_DAMPING, Bilinear, Trials
from gempa.sni1726.period import checked_period
from gempa.sni1726.site import SiteClass, site_class_named
from gempa.spectra import Spectrum

SECANT_SHARE = 0.6
"""The effective stiffness is the secant at this share of the yield strength."""
PUSH_BEYOND = 1.5
"""The curve should reach this many times the target (FEMA 356, 3.3.3.2.1)."""
CM_RANGE = (0.8, 1.0)

DEGRADATION: Mapping[str, tuple[float, float]] = {
    "IO": (1.0, 1.0),
    "LS": (1.3, 1.1),
    "CP": (1.5, 1.2),
}
"""FEMA 356's C2 for framing that degrades, at 0.1 s and at Ts (Table 3-3)."""
SITE_FACTORS: Mapping[SiteClass, float] = {SiteClass.SA: 130, SiteClass.SB: 130, SiteClass.SC: 90}
SOFT_SITE_FACTOR = 60.0
"""FEMA 440's a, for every other class."""


@dataclass(frozen=True)
class Coefficients(Trials):
    Sa: Array
    """Elastic, at the effective period."""
    post_yield: Array
    """The slope of the fit's second line over that of its first."""
    Cm: float
    R: Array
    C1: Array
    C2: Array
    C3: Array


@dataclass(frozen=True, kw_only=True)
class CoefficientMethod:
    """The choices of the coefficient method.

    Members:
        CoefficientMethod: FEMA 356's, unless `improved`.
        improved: Whether C1 and C2 are those of FEMA 440.
        site_class: For FEMA 440's C1.
        Cm: From 0.8 to 1. It is taken as 1 for one or two storeys, and for a period over 1 s.
        degrading: "LS" or "CP" for FEMA 356's C2 of framing that degrades; "IO" gives 1.
        T: The elastic period in s, from a modal analysis; None for the curve's initial period.
    """

    improved: bool = False
    site_class: SiteClass | str = SiteClass.UNKNOWN
    Cm: float = 1.0
    degrading: str = "IO"
    T: float | None = None

    def __post_init__(self) -> None:
        guards.between("Cm", self.Cm, *CM_RANGE)
        site_class_named(self.site_class)
        guards.one_of("degrading", self.degrading, DEGRADATION)
        if self.T is not None:
            checked_period("T", self.T)

    def __call__(
        self, capacity: CapacitySpectrum, position: Array, spectrum: Spectrum
    ) -> Coefficients:
        curve, Ti = capacity.curve, self.T or capacity.initial_period
        fitted_to = np.maximum(position, _elastic_limit(curve))
        if self.improved:
            fitted_to = np.minimum(fitted_to, curve.peak)
        dy, ay, post_yield = _secant_fit(curve, fitted_to)
        Te = Ti * np.sqrt(curve.stiffness * dy / ay)
        Sa = accelerations(spectrum, Te)
        Cm = self.Cm if capacity.mode.storeys > 2 and Ti <= 1 else 1.0
        R = np.maximum(Cm * Sa / (ay * capacity.mode.alpha1), 1)
        C1, C2, C3 = (
            self._fema440(R, Te)
            if self.improved
            else self._fema356(R, Te, plateau(spectrum)[1], post_yield)
        )
        demand = C1 * C2 * C3 * spectral_displacement(Sa, Te)
        fit, damping = Bilinear(*curve.at(position), dy, ay), np.full_like(Te, INHERENT_DAMPING)
        return Coefficients(fit, damping, Te, demand, Sa, post_yield, Cm, R, C1, C2, C3)

    def _fema356(
        self, R: Array, Te: Array, Ts: float, post_yield: Array
    ) -> tuple[Array, Array, Array]:
        short_to_Ts = (min(0.1, Ts), Ts)
        C1 = np.clip((1 + (R - 1) * Ts / Te) / R, 1, np.interp(Te, short_to_Ts, (1.5, 1.0)))
        C3 = 1 + np.maximum(-post_yield, 0) * (R - 1) ** 1.5 / Te
        C2 = np.interp(Te, short_to_Ts, guards.one_of("degrading", self.degrading, DEGRADATION))
        return C1, C2, C3

    def _fema440(self, R: Array, Te: Array) -> tuple[Array, Array, Array]:
        a = SITE_FACTORS.get(site_class_named(self.site_class), SOFT_SITE_FACTOR)
        T = np.maximum(Te, 0.2)
        C1 = np.where(Te > 1.0, 1.0, 1 + (R - 1) / (a * T**2))
        C2 = np.where(Te > 0.7, 1.0, 1 + ((R - 1) / T) ** 2 / 800)
        return C1, C2, np.ones_like(C1)


def _elastic_limit(curve: Curve) -> int:
    """The last point of the straight start. A target short of it says nothing of the strength."""
    return int(np.append(curve.has_yielded(curve.d, curve.f, curve.areas), True).argmax()) - 1


def _secant_fit(curve: Curve, position: Array) -> tuple[Array, Array, Array]:
    """Yield point and post-yield ratio of the equal-area fit whose first line is the secant at
    0.6 of its own yield strength. That strength is at most the greatest force so far."""
    d, f, area = (values.ravel() for values in curve.at(position))
    highest = np.maximum.accumulate(curve.f)

    def yield_displacement(strength: Array) -> Array:
        force = SECANT_SHARE * strength
        after = np.maximum(np.searchsorted(highest, force), 1)
        part = (curve.f[after] - force) / (curve.f[after] - curve.f[after - 1])
        reached: Array = curve.d[after] - part * (curve.d[after] - curve.d[after - 1])
        return reached / SECANT_SHARE

    def excess_area(strength: Array) -> Array:
        return (strength + f[:, None]) * d[:, None] / 2 - (
            f[:, None] * yield_displacement(strength) / 2 + area[:, None]
        )

    most = np.maximum(highest[position.ravel().astype(np.intp)], f)
    yielded = curve.has_yielded(d, f, area)
    ay = np.where(yielded, first_roots(excess_area, np.zeros_like(most), most), most)
    dy = yield_displacement(ay)
    slope = np.divide(f - ay, d - dy, out=np.zeros_like(d), where=yielded & (d > dy * (1 + 1e-9)))
    shape = position.shape
    return dy.reshape(shape), ay.reshape(shape), (slope * dy / ay).reshape(shape)


def target_displacement(
    capacity: CapacitySpectrum, spectrum: Spectrum, method: CoefficientMethod
) -> PerformancePoint[Coefficients]:
    """The target by the coefficient method (FEMA 356, 3.3.3.3; FEMA 440, chapter 5).

    Raises `NoPerformancePoint` for a curve that stops short of it. Warns of one that stops short of
    1.5 times the target, and of dynamic instability.
    """
    target = performance_point(capacity, spectrum, method)
    if capacity.curve.d[-1] < PUSH_BEYOND * target.Sd:
        warn(
            "The curve ends before 1.5 times the target displacement, which FEMA 356 asks for",
            "Kurva berakhir sebelum 1,5 kali perpindahan target, yang disyaratkan FEMA 356",
        )
    R, limit = float(target.trials.R[0]), strength_ratio_limit(target)
    if method.improved and limit is not None and limit < R:
        warn(
            f"R = {R:.3g} is above Rmax = {limit:.3g}: rule out dynamic instability with a "
            "response history",
            f"R = {R:.3g} melebihi Rmax = {limit:.3g}: periksa ketidakstabilan dinamik dengan "
            "analisis riwayat waktu",
        )
    return target


def strength_ratio_limit(target: PerformancePoint[Coefficients]) -> float | None:
    """FEMA 440's Rmax (5.4); None for a curve that never falls.

    A curve does not tell P-delta from degradation, so its whole fall counts: the safe side.
    """
    curve, fit = target.capacity.curve, target.trials.fit
    d, f, _ = curve.at(curve.falls_to(SECANT_SHARE * fit.ay[:1]))
    run, fall = d[0] - curve.d[curve.peak], curve.f[curve.peak] - f[0]
    if curve.peak == curve.end:
        return None
    flatness = run / fall * fit.ay[0] / fit.dy[0]
    exponent = 1 + 0.15 * np.log(target.trials.T_eff[0])
    ductility = max(min(target.Sd, curve.d[curve.peak]) / fit.dy[0], 1)
    return float(ductility + flatness**exponent / 4)
