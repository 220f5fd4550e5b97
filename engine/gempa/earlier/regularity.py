"""The nine conditions, a to i, for a regular building in SNI 03-1726-2002."""

from collections.abc import Iterable, Mapping

from gempa.arrays import Numbers
from gempa.interpolation import exceeds
from gempa.levels import Levels
from gempa.sni1726 import irregularity

CONDITIONS = tuple("abcdefghi")
MOST_STOREYS = 10
GREATEST_HEIGHT = 40.0
"""In m."""

Met = bool | None
"""Whether a condition is met; None where that is not known."""


def checklist(
    weights: Numbers,
    levels: Levels,
    stiffnesses: Mapping[str, Numbers | None],
    declared: Mapping[str, bool],
) -> dict[str, Met]:
    """Height (a), stiffness (f) and weight (g) from the numbers, and the rest as `declared`.

    `stiffnesses` names the column of each direction. For one that is None, f is as declared.
    """
    too_tall = len(levels) > MOST_STOREYS or exceeds(levels.elevations[-1], GREATEST_HEIGHT)
    stiff = all_met(
        declared.get("f")
        if column is None
        else not irregularity.soft_storey(column, levels, name).worst
        for name, column in stiffnesses.items()
    )
    mass_types = irregularity.mass(weights, levels, "weights").types
    heavy = any(mass_types[row] for row in levels.rows[:-1])  # the roof is spared
    found = {**declared, "a": not too_tall, "f": stiff, "g": not heavy}
    return {letter: found.get(letter) for letter in CONDITIONS}


def all_met(answers: Iterable[Met]) -> Met:
    """One condition that is not met decides, whatever else is unknown."""
    found = set(answers)
    return False if False in found else None if None in found else True
