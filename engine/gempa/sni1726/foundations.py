"""What lies under the base: basements (7.1.1) and foundation ties (7.13.7.2)."""

from dataclasses import dataclass

from gempa import guards
from gempa.arrays import Numbers
from gempa.errors import InputError, row_of
from gempa.levels import Levels
from gempa.sni1726.restrictions import OMEGA0_RANGE

TIE_SHARE = 0.1
GROUND_SHARE = 0.4
"""Of SDS: the design spectrum at a period of 0, which is the ground's own acceleration."""


def tie_force(SDS: float, load: float) -> float:
    """Tension or compression, from the larger factored load of the two columns that are tied."""
    return TIE_SHARE * guards.acceleration("SDS", SDS) * guards.positive("load", load)


@dataclass(frozen=True)
class FoundationForces:
    """At the lowest level, in m, kN and kN·m. Earth pressure is not in them."""

    depth: float
    inertia: float
    shear: float
    moment: float


def foundation_forces(
    V: float, M: float, weights: Numbers, levels: Levels, coefficient: float, Omega0: float = 1.0
) -> FoundationForces:
    """The base's shear and moment, carried down, with the inertia of each level at or under it.

    `coefficient` is that inertia over the weight. Ω0 falls on what is handed down alone.
    """
    guards.same_length(elevations=levels.typed, weights=weights)
    under, column = levels.typed <= 0, guards.as_column("weights", weights)
    depth = -float(levels.typed.min())
    if depth <= 0:
        raise InputError(
            "elevations",
            "has no level below the base; give a basement negative elevations",
            "tidak memuat lantai di bawah dasar; beri besmen elevasi negatif",
        )
    for row in under.nonzero()[0].tolist():
        guards.not_negative(row_of("weights", row), column[row])
    inertia = guards.acceleration("coefficient", coefficient) * column[under]
    shear = guards.between("Omega0", Omega0, *OMEGA0_RANGE) * guards.positive("V", V)
    moment = Omega0 * guards.positive("M", M) + shear * depth
    own_moment = float(inertia @ (levels.typed[under] + depth))
    total = float(inertia.sum())
    return FoundationForces(depth, total, shear + total, moment + own_moment)
