"""Structural walls out of their plane, and their anchors (7.11)."""

from dataclasses import dataclass

from gempa import guards
from gempa.sni1726.category import checked_Ie
from gempa.sni1726.distribution import MAX_PLAN

LEAST_WALL = 0.1
LEAST_ANCHOR = 0.2
"""Both times the weight."""
DOUBLING_SPAN = 30.48
"""In m: the span of a flexible diaphragm at which ka reaches 2."""
STEEL_FACTOR = 1.4
"""In categories C to F, on the steel parts of an anchorage, other than bolts and bars."""


@dataclass(frozen=True)
class WallForces:
    """In the unit of the weight."""

    wall: float
    ka: float
    anchor: float

    @property
    def steel(self) -> float:
        return STEEL_FACTOR * self.anchor


def wall_forces(
    SDS: float, Ie: float, Wp: float, flexible_span: float = 0.0, relative_height: float = 1.0
) -> WallForces:
    """A span of 0 is a rigid diaphragm. Only then does an anchor under the roof take less."""
    coefficient = 0.4 * guards.acceleration("SDS", SDS)
    weight, Ie = guards.positive("Wp", Wp), checked_Ie(Ie)
    ka = min(1 + guards.between("flexible_span", flexible_span, 0, MAX_PLAN) / DOUBLING_SPAN, 2.0)
    lower_down = 1.0 if flexible_span else (1 + 2 * relative_height) / 3
    anchor = max(max(coefficient, LEAST_ANCHOR) * ka * Ie * lower_down, LEAST_ANCHOR)
    return WallForces(max(coefficient * Ie, LEAST_WALL) * weight, ka, anchor * weight)
