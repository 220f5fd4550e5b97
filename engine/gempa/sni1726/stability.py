"""P-delta effects (7.8.7)."""

from dataclasses import dataclass

import numpy as np

from gempa import guards
from gempa.arrays import Array, Flags, Numbers
from gempa.interpolation import exceeds
from gempa.levels import Levels, sum_from_top
from gempa.sni1726.drift import CD_RANGE, drifts_upward

NEGLIGIBLE = 0.10
THETA_CAP = 0.25


def theta_max(Cd: float, beta: float = 1.0) -> float:
    """0.5/(β·Cd), and at most 0.25. β is the storey's shear demand over its capacity."""
    guards.between("beta", guards.positive("beta", beta), 0, 1)
    return min(0.5 / (beta * guards.between("Cd", Cd, *CD_RANGE)), THETA_CAP)


@dataclass(frozen=True)
class StabilityCheck:
    """Columns in the order of the elevations. θ is 0 at or below the base.

    Members:
        Px: The gravity load at and above each level, in kN.
        theta: The stability coefficient θ.
        theta_max: Its limit.
        includes_p_delta: Whether the drifts came from an analysis with P-delta.
        ok: Whether each storey passes.
    """

    Px: Array
    theta: Array
    theta_max: float
    includes_p_delta: bool = False

    @property
    def ok(self) -> Flags:
        return ~exceeds(self.theta, self.theta_max)

    @property
    def amplifier(self) -> list[float | None]:
        """1/(1 − θ) above 0.10, otherwise 1. None past θmax, where the storey is redesigned."""
        counts = exceeds(self.theta, NEGLIGIBLE) & (not self.includes_p_delta)
        counted = np.where(counts, self.theta, 0.0)
        rows = zip(counted.tolist(), self.ok, strict=True)
        return [1 / (1 - theta) if ok else None for theta, ok in rows]


def check_stability(
    drifts: Numbers,
    levels: Levels,
    loads: Numbers,
    shears: Numbers,
    Cd: float,
    beta: float = 1.0,
    includes_p_delta: bool = False,
) -> StabilityCheck:
    """θ = Px·Δ·Ie/(Vx·hsx·Cd), which is Px·Δe/(Vx·hsx) for the elastic drift Δe in m (7.8.7).

    `loads` is the unfactored gravity load at each level, and `shears` the storey shears of the
    case that gave the drifts, both in kN. `beta` is the shear demand over the capacity.
    Where the analysis `includes_p_delta`, θ is divided by 1 + θ, and no drift is amplified again.
    """
    Px = sum_from_top(levels.upward("loads", loads))
    Vx = levels.upward("shears", np.abs(guards.as_column("shears", shears)))
    theta = Px * drifts_upward("drifts", drifts, levels) / (Vx * levels.heights)
    if includes_p_delta:
        theta /= 1 + theta
    limit = theta_max(Cd, beta)
    return StabilityCheck(levels.as_typed(Px), levels.as_typed(theta), limit, includes_p_delta)
