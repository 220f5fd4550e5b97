"""Storey drift and its limit (7.8.6, 7.12.1), and building separation (7.12.3)."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from gempa import guards
from gempa.arrays import Array, Flags, Numbers
from gempa.errors import InputError, Subject, row_of, warn
from gempa.interpolation import exceeds
from gempa.levels import Levels
from gempa.sni1726.category import HIGH_CATEGORIES, IMPORTANCE, RiskCategory, checked_Ie, risk_named
from gempa.sni1726.distribution import MAX_EDGE_RATIO
from gempa.sni1726.redundancy import redundancy_factor
from gempa.sni1726.systems import System
from gempa.text import Text

CD_RANGE = (1.0, 6.5)
"""The least and the greatest in Table 12."""
LOW_RISE_STOREYS = 4
MAX_ELASTIC_DRIFT_RATIO = 0.25
"""No elastic storey leans so far: a larger drift is in another unit."""
FALLING_DISPLACEMENT = Text(
    "A level moves less than the one below: check that these are displacements, not drifts.",
    "Ada lantai yang berpindah kurang dari lantai di bawahnya: pastikan ini perpindahan, bukan "
    "simpangan tingkat.",
)


@dataclass(frozen=True)
class DriftLimit:
    """A row of Table 20."""

    key: str
    name: Text
    ratios: Mapping[RiskCategory, float]
    """Allowed drift over storey height."""


def _row(key: str, name: Text, I_or_II: float, III: float, IV: float) -> DriftLimit:
    return DriftLimit(key, name, dict(zip(RiskCategory, (I_or_II, I_or_II, III, IV), strict=True)))


DRIFT_LIMITS = {
    row.key: row
    for row in (
        _row("other", Text("All other structures", "Semua struktur lainnya"), 0.020, 0.015, 0.010),
        _row(
            "low-rise",
            Text(
                "Up to 4 storeys, finishes built for drift",
                "Sampai 4 tingkat, partisi mengakomodasi simpangan",
            ),
            0.025,
            0.020,
            0.015,
        ),
        _row(
            "masonry-cantilever",
            Text("Masonry cantilever shear walls", "Dinding geser kantilever batu bata"),
            0.010,
            0.010,
            0.010,
        ),
        _row(
            "masonry",
            Text("Other masonry shear walls", "Dinding geser batu bata lainnya"),
            0.007,
            0.007,
            0.007,
        ),
    )
}
OTHER_STRUCTURES = DRIFT_LIMITS["other"]


def amplification(Cd: float, Ie: float) -> float:
    """Cd/Ie: from an elastic displacement or drift to the design one (7.8.6)."""
    return guards.between("Cd", Cd, *CD_RANGE) / checked_Ie(Ie)


def limit_divisor(system: System, category: str, rho: float) -> float:
    """ρ for a system of moment frames alone in categories D to F, and otherwise 1 (7.12.1.1)."""
    redundancy_factor(rho)
    return rho if system.is_moment_frame and category in HIGH_CATEGORIES else 1.0


def allowed_drift(
    storey_height: float, risk: RiskCategory, rho: float, limit: DriftLimit = OTHER_STRUCTURES
) -> float:
    """Table 20, in the unit of the height. `rho` is what `limit_divisor` gives."""
    return limit.ratios[risk] * guards.positive("hsx", storey_height) / redundancy_factor(rho)


def elastic_drifts(displacements: Numbers, levels: Levels) -> Array:
    """Each level's displacement in m less the one below, unsigned, in the order given (7.8.6).

    For a static case only: combined modal displacements cannot be subtracted. The base stands
    still unless a level is typed at elevation 0, whose displacement is then taken off.
    """
    upward = levels.upward("displacements", displacements, guards.finite)
    at_base = np.asarray(displacements, dtype=np.float64)[levels.typed == 0].sum()
    drifts = levels.as_typed(np.abs(np.diff(upward, prepend=at_base)))
    drifts_upward("displacements", drifts, levels)
    if np.any(np.diff(np.abs(upward)) < 0):
        warn(*FALLING_DISPLACEMENT)
    return drifts


def at_the_edge(drifts: Numbers, torsion_ratios: Numbers, levels: Levels) -> Array:
    """From the drifts of the mass centre, which stand for the mean of the two edges (7.8.6)."""
    ratios = levels.upward("torsion_ratios", torsion_ratios, _torsion_ratio)
    return levels.as_typed(drifts_upward("displacements", drifts, levels) * ratios)


def _torsion_ratio(name: Subject, ratio: float) -> float:
    return guards.between(name, ratio, 1, MAX_EDGE_RATIO)


def drifts_upward(name: str, drifts: Numbers, levels: Levels) -> Array:
    """Elastic drifts in m, unsigned and lowest first. Refuses a column that is in mm."""
    upward = np.abs(levels.upward(name, drifts, guards.finite))
    ratios = upward / levels.heights
    if exceeds(worst := ratios.max(), MAX_ELASTIC_DRIFT_RATIO):
        raise InputError(
            row_of(name, int(levels.rows[ratios.argmax()])),
            f"gives a drift of {worst:.3g} times the storey height; give it in m, not mm",
            f"memberi simpangan {worst:.3g} kali tinggi tingkat; isi dalam m, bukan mm",
        )
    return upward


@dataclass(frozen=True)
class DriftCheck:
    """Columns in the order of the elevations. A level at or below the base has zeros, and passes.

    Members:
        drift: The design drift Δ, in m.
        allowed: In m.
        drift_ratio: Δ over the storey's height.
        utilisation: Δ over what is allowed.
        ok: Whether each storey passes.
    """

    drift: Array
    allowed: Array
    drift_ratio: Array
    utilisation: Array

    @property
    def ok(self) -> Flags:
        return ~exceeds(self.utilisation, 1)


def check_drifts(
    drifts: Numbers,
    levels: Levels,
    Cd: float,
    Ie: float,
    risk: RiskCategory | str,
    rho: float,
    structure: str = "other",
) -> DriftCheck:
    """Elastic storey drifts in m, times Cd/Ie, against Table 20 (7.8.6, 7.12.1).

    `rho` divides the limit: give ρ for moment frames alone in categories D to F, and otherwise 1.
    `structure` is the table's row: "other", "low-rise" (four storeys at most),
    "masonry-cantilever" or "masonry".
    """
    risk, limit = risk_named(risk), guards.one_of("structure", structure, DRIFT_LIMITS)
    if limit.key == "low-rise" and len(levels) > LOW_RISE_STOREYS:
        raise InputError(
            "structure",
            f"low-rise is for {LOW_RISE_STOREYS} storeys or fewer, not {len(levels)}",
            f"low-rise hanya untuk {LOW_RISE_STOREYS} tingkat atau kurang, bukan {len(levels)}",
        )
    if Ie != IMPORTANCE[risk]:
        warn(
            f"Risk category {risk} has Ie = {IMPORTANCE[risk]:g}, not {Ie:g}",
            f"Kategori risiko {risk} memiliki Ie = {IMPORTANCE[risk]:g}, bukan {Ie:g}",
        )
    design = drifts_upward("drifts", drifts, levels) * amplification(Cd, Ie)
    allowed = allowed_drift(1.0, risk, rho, limit) * levels.heights
    columns = design, allowed, design / levels.heights, design / allowed
    return DriftCheck(*map(levels.as_typed, columns))


def separation(displacement: float, Cd: float, Ie: float, neighbour: float = 0.0) -> float:
    """The least gap to the next building: the root of the summed squares of both δM (7.12.3).

    `displacement` is this building's greatest elastic one, and `neighbour` the other's δM, which
    is already amplified. With no neighbour it is δM, the setback from the property line.
    """
    own = amplification(Cd, Ie) * guards.finite("displacement", displacement)
    return math.hypot(own, guards.not_negative("neighbour", neighbour))
