"""How a frozen copy is written, and so how it is recognised.

A frozen result is `IF(guard, value, withdrawn)`. The guard is a cell of an added hidden sheet, and
is TRUE while all that the result was calculated from is as it was.
"""

import re

SHEET = "GempaFrozen"
"""Freezing formulas that were added to a frozen copy adds `GempaFrozen2`."""
WITHDRAWN = "gempa_withdrawn"
"""The name of a cell that a frozen copy makes count its withdrawn formulas."""

_RESULT = re.compile(rf"IF\('?({SHEET}\d*)'?!\$A\$(\d+),")


def is_added_sheet(sheet: str) -> bool:
    return sheet.rstrip("0123456789") == SHEET


def result(sheet: str, row: int, value: str, withdrawn: str) -> str:
    return f"IF({sheet}!$A${row},{value},{withdrawn})"


def guard_of(formula: str) -> tuple[str, int, int] | None:
    found = _RESULT.match(formula)
    return (found[1], int(found[2]), 1) if found else None


def is_frozen(formula: str) -> bool:
    return guard_of(formula) is not None
