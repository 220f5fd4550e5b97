"""What follows from a building's irregularities (7.3.3, 7.6, 7.8.4, 7.10.2)."""

from collections.abc import Collection, Mapping

from gempa import guards
from gempa.errors import warn
from gempa.interpolation import settled
from gempa.levels import Levels
from gempa.sni1726.category import HIGH_CATEGORIES, RiskCategory
from gempa.sni1726.irregularity import Irregularity
from gempa.sni1726.period import checked_period

Irregularities = Collection[Irregularity]
Rule = Mapping[str, tuple[Irregularity, ...]]
"""For each design category, the types that bring a rule into force."""


def _rule(categories: Collection[str], types: str) -> Rule:
    return dict.fromkeys(categories, tuple(map(Irregularity, types.split())))


PROHIBITED = {**_rule("D", "V5b"), **_rule("EF", "H1b V1b V5a V5b")}  # 7.3.3.1
LIMITED_IN_HEIGHT = _rule("BC", "V5b")  # 7.3.3.2
WEAK_STOREY_LIMIT = (2, 9.0)
"""Storeys, and height in m."""
OVERSTRENGTH = _rule("BCDEF", "H4 V4")  # 7.3.3.3
STRONGER_CONNECTIONS = _rule(HIGH_CATEGORIES, "H1a H1b H2 H3 H4 V4")  # 7.3.3.4
CONNECTION_FACTOR = 1.25
OVERSTRONG_COLLECTORS = ("C", "D", "E", "F")  # 7.10.2.1
OMEGA0_RANGE = (1.0, 3.0)
"""Table 12 has none greater."""
ACCIDENTAL_TORSION = {**_rule("B", "H1b"), **_rule("CDEF", "H1a H1b")}  # 7.8.4.2
AMPLIFIED_TORSION = _rule("CDEF", "H1a H1b")  # 7.8.4.3
EDGE_DRIFT = _rule("CDEF", "H1a H1b")  # 7.8.6
MODEL_IN_3D = _rule("BCDEF", "H1a H1b H4 H5")  # 7.7.3
ORTHOGONAL = _rule("CDEF", "H5")  # 7.5.3
EXTREME_TORSION = _rule(HIGH_CATEGORIES, "H1b")  # 7.2.5.4, 7.3.4.2
IRREGULAR_PLAN = _rule("BCDEF", "H1a H1b H2 H3 H4 H5")  # 7.3.1, 7.3.4.2
TRANSFER_OVERSTRENGTH = _rule("BCDEF", "H4")  # 7.10.1.1

ELF_RULED_OUT = _rule(HIGH_CATEGORIES, "H1a H1b V1a V1b V2 V3")  # Table 16
TALL_ELF_RULED_OUT = _rule(HIGH_CATEGORIES, " ".join(Irregularity))
ELF_HEIGHT = 48.8
ELF_STOREYS = 2
ELF_PERIOD_RATIO = 3.5


def triggered(rule: Rule, category: str, found: Irregularities) -> list[Irregularity]:
    return [kind for kind in rule.get(category, ()) if kind in found]


def prohibited(category: str, found: Irregularities, levels: Levels) -> list[Irregularity]:
    """The types found that the building may not have.

    An extreme weak storey in B or C is listed above two storeys or 9 m, although 7.3.3.2 waives
    that where the storey can resist Ω0 times its design force.
    """
    storeys, height = WEAK_STOREY_LIMIT
    tall = len(levels) > storeys or settled(levels.elevations[-1]) > height
    limited = triggered(LIMITED_IN_HEIGHT, category, found) if tall else []
    return triggered(PROHIBITED, category, found) + limited


def collector_factor(category: str, Omega0: float | None) -> float:
    """On the force that the analysis, or Fpx before its limits, puts in a collector.

    The 25 % for irregularity is not added to it. With no Ω0, the greatest is taken, with a warning.
    """
    if Omega0 is not None:
        guards.between("Omega0", Omega0, *OMEGA0_RANGE)
    if category not in OVERSTRONG_COLLECTORS:
        return 1.0
    if Omega0 is None:
        warn(
            "Collectors take Ω0 in categories C to F. Omega0 is blank, so the greatest, 3, is used",
            "Kolektor memakai Ω0 pada KDS C–F. Omega0 kosong, jadi dipakai yang terbesar, yaitu 3",
        )
        return OMEGA0_RANGE[1]
    return Omega0


def connection_factor(category: str, found: Irregularities) -> float:
    """On diaphragm connections, and on the least collector force, Fpx,min, which lacks Ω0."""
    return CONNECTION_FACTOR if triggered(STRONGER_CONNECTIONS, category, found) else 1.0


def elf_permitted(
    category: str, found: Irregularities, levels: Levels, risk: RiskCategory, T: float, Ts: float
) -> bool:
    """Whether Table 16 allows the equivalent lateral force procedure. T is the longer period."""
    period_ratio = settled(checked_period("T", T) / checked_period("Ts", Ts))
    small = risk in (RiskCategory.I, RiskCategory.II) and len(levels) <= ELF_STOREYS
    if category not in HIGH_CATEGORIES or small:
        return True
    if settled(levels.elevations[-1]) <= ELF_HEIGHT:
        return not triggered(ELF_RULED_OUT, category, found)
    return not found and period_ratio < ELF_PERIOD_RATIO
