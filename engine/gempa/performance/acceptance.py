"""What a curve and its performance point say about the building."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from gempa import guards
from gempa.interpolation import settled
from gempa.performance.curve import MIN_STRENGTH_LEFT, Curve
from gempa.performance.trial import Bilinear


class PerformanceLevel(StrEnum):
    """ATC-40's structural performance levels, best first."""

    IMMEDIATE_OCCUPANCY = "IO"
    DAMAGE_CONTROL = "DC"
    LIFE_SAFETY = "LS"
    STRUCTURAL_STABILITY = "SS"
    NONE = "none"


Level = PerformanceLevel

DRIFT_LIMITS = {
    PerformanceLevel.IMMEDIATE_OCCUPANCY: (0.01, 0.005),
    PerformanceLevel.DAMAGE_CONTROL: (0.02, 0.015),
    PerformanceLevel.LIFE_SAFETY: (0.02, 0.02),
}
"""Total and inelastic drift ratios (ATC-40, Table 11-2). Life safety limits only the total."""
STABILITY_FACTOR = 0.33
"""Structural stability limits the total drift ratio to this times V/P."""


def performance_level(
    total_drift: float, inelastic_drift: float, shear_ratio: float
) -> PerformanceLevel:
    """The best level whose limits on the two drift ratios are met (ATC-40, Table 11-2).

    `shear_ratio` is V/P: shear over gravity load.
    """
    guards.fraction("total_drift", total_drift)
    guards.between("inelastic_drift", inelastic_drift, 0, total_drift)
    stable = STABILITY_FACTOR * guards.not_negative("shear_ratio", shear_ratio)
    limits = {**DRIFT_LIMITS, PerformanceLevel.STRUCTURAL_STABILITY: (stable, stable)}
    for level, (total, inelastic) in limits.items():
        if settled(total_drift - total) <= 0 and settled(inelastic_drift - inelastic) <= 0:
            return level
    return PerformanceLevel.NONE


@dataclass(frozen=True)
class Capacity:
    """What a curve shows whatever the earthquake, in kN and m."""

    stiffness: float
    peak_shear: float
    ultimate_displacement: float
    """Where a fifth of the peak is lost; else the end of the curve, and so a lower bound."""
    yield_displacement: float
    """Of ATC-40's fit up to the ultimate displacement."""
    overstrength: float | None

    @classmethod
    def of(cls, curve: Curve, V_design: float | None = None) -> "Capacity":
        peak = float(curve.f.max())
        fit = Bilinear.at(curve, curve.falls_to(np.array([MIN_STRENGTH_LEFT * peak])))
        overstrength = None if V_design is None else peak / guards.positive("V_design", V_design)
        return cls(curve.stiffness, peak, float(fit.dpi[0]), float(fit.dy[0]), overstrength)

    @property
    def ductility(self) -> float:
        return self.ultimate_displacement / self.yield_displacement
