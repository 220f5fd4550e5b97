"""The input names of each curve, and how many curves a workbook has room for."""

import re
from typing import NamedTuple

from gempa_workbooks.document.fields import Entries, column_of

MAX_CURVES = 8
HAZARDS = (1, 2)
NAMES = "in_pushover_curve_name"

_BLANK_CURVES = 4
_NUMBERED = re.compile(
    rf"in_pushover_(?:displacement|shear|mode_shape|weight|hinges_\w+?|floor)_([1-{MAX_CURVES}])"
    r"(?:_([1-9][0-9]{0,2}))?"
)


class Push(NamedTuple):
    """One curve, counted from 1. The first has the pushover sheets' own names."""

    number: int

    @property
    def prefix(self) -> str:
        """Of the values that are calculated from it."""
        return "push" if self.number == 1 else f"push{self.number}"

    def input(self, what: str) -> str:
        """`displacement`, `shear`, `mode_shape` or `weight`."""
        return f"in_pushover_{what}" + f"_{self.number}" * (self.number > 1)

    def floor(self, level: int) -> str:
        """From 1 at the lowest level."""
        return f"in_pushover_floor_{self.number}_{level}"

    def hinges(self, state: str) -> str:
        return f"in_pushover_hinges_{state}_{self.number}"


def is_of_a_curve(name: str) -> bool:
    """Whether it is among the inputs that a workbook has only where it has room for them."""
    return _NUMBERED.fullmatch(name) is not None


def _numbered(entries: Entries) -> list[re.Match[str]]:
    return [found for name in entries if (found := _NUMBERED.fullmatch(name))]


def stored_curves(entries: Entries) -> int:
    """How many the entries name or have a column for, apart from the first curve's own inputs."""
    numbers = (int(found[1]) for found in _numbered(entries))
    return min(max(len(column_of(entries.get(NAMES))), 0, *numbers), MAX_CURVES)


def stored_levels(entries: Entries) -> int:
    return max((int(found[2] or 0) for found in _numbered(entries)), default=0)


def pushes(entries: Entries) -> list[Push]:
    return [Push(n) for n in range(1, (stored_curves(entries) or _BLANK_CURVES) + 1)]


class Point(NamedTuple):
    """A curve at a hazard: a row of the hidden table of points, whose columns start with `at_`."""

    push: Push
    hazard: int
    row: int

    @property
    def suffix(self) -> str:
        return f"{self.push.number}_{self.hazard}"

    def cell(self, column: str) -> str:
        return f"[at_{column}@{self.row}]"


def points_of(entries: Entries) -> list[Point]:
    """Every curve at the first hazard, and then at the second."""
    pairs = ((push, hazard) for hazard in HAZARDS for push in pushes(entries))
    return [Point(*pair, row) for row, pair in enumerate(pairs, start=1)]
