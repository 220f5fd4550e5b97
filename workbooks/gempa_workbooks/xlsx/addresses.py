"""Where cells are: positions, rectangles of them, and how a formula spells them."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import NamedTuple

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384

Position = tuple[int, int]
"""Row and column, from 1."""

_CORNER = re.compile(r"(\$?)([A-Za-z]*)(\$?)(\d*)")


@cache
def column_letters(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (column_letters(before) if before > 0 else "") + chr(ord("A") + last)


@cache
def column_number(letters: str) -> int:
    return 26 * column_number(letters[:-1]) + ord(letters[-1].upper()) - 64 if letters else 0


def address(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"


def position(address: str) -> Position:
    """`C12` as (12, 3)."""
    letters = address.rstrip("0123456789")
    return int(address[len(letters) :]), column_number(letters.strip("$"))


def quoted(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'"


class Bounds(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def of(cls, area: str) -> "Bounds":
        """From `C12`, `$A$1:$B$2`, `A:C` or `3:4`."""
        corners = [_corner(corner) for corner in area.split(":")]
        rows = [int(row) for _, _, _, row in corners if row] or [1, LAST_ROW]
        columns = [column_number(x) for _, x, _, _ in corners if x] or [1, LAST_COLUMN]
        return cls(min(rows), min(columns), max(rows), max(columns))

    @property
    def size(self) -> tuple[int, int]:
        return self.bottom - self.top + 1, self.right - self.left + 1

    def holds(self, row: int, column: int) -> bool:
        return self.top <= row <= self.bottom and self.left <= column <= self.right

    def positions(self) -> Iterator[Position]:
        return product(range(self.top, self.bottom + 1), range(self.left, self.right + 1))

    def spelled(self, mark: str = "") -> str:
        """With `mark="$"` it is absolute."""
        corners = dict.fromkeys([(self.top, self.left), (self.bottom, self.right)])
        return ":".join(f"{mark}{column_letters(column)}{mark}{row}" for row, column in corners)


def _corner(corner: str) -> tuple[str, ...]:
    found = _CORNER.fullmatch(corner)
    if found is None:
        raise ValueError(f"{corner} is no address")
    return found.groups() if found[2] else ("", "", found[1], found[4])


def shifted(area: str, down: int, across: int) -> str:
    """As filling a formula moves it: the parts that have a `$` stay."""

    def corner(fixed_column: str, letters: str, fixed_row: str, row: str) -> str:
        if letters and not fixed_column:
            letters = column_letters((column_number(letters) + across - 1) % LAST_COLUMN + 1)
        if row and not fixed_row:
            row = str((int(row) + down - 1) % LAST_ROW + 1)
        return fixed_column + letters + fixed_row + row

    return ":".join(corner(*_corner(one)) for one in area.split(":"))
