"""A range whose first row names its columns."""

import re
import unicodedata
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import TypeVar

from gempa import guards
from gempa.catalogue import Quantity
from gempa.errors import InputError, Subject, row_of
from gempa.text import folded
from gempa_addin import cells

Value = TypeVar("Value")

MAX_ROWS = 5000
NOTE = "note"
"""A column for the user's own remarks, which any table may have."""
_ALSO_CALLED = {
    **dict.fromkeys(("story", "tingkat", "lantai"), "storey"),
    **dict.fromkeys(("bay", "as", "bentang"), "line"),
    "jenis": "kind",
    "bukaan": "opening",
    "varian": "variant",
    "catatan": NOTE,
}

_WITH_UNIT = re.compile(r"(.*?)\s*[(\[](.*)[)\]]")


@dataclass(frozen=True)
class NamedRow:
    """One row, by the names of its columns. Blank cells are left out."""

    source: Subject
    filled: Mapping[str, object]

    def required(self, column: str, read: Callable[[str, object], Value]) -> Value:
        return read(column, self.filled.get(column))

    def optional(self, column: str, read: Callable[[str, object], Value]) -> Value | None:
        return read(column, self.filled[column]) if column in self.filled else None

    def numbers(self, *columns: str) -> dict[str, float]:
        """Those of the columns that are filled."""
        return {name: self.required(name, cells.number) for name in columns if name in self.filled}


def read(
    name: str,
    value: object,
    units: Mapping[str, str],
    required: Collection[str],
    build: Callable[[NamedRow], Value],
) -> list[Value]:
    """What `build` makes of each row under the header. A refusal names the row of the range.

    `units` has every column that the table may have. They come in any order and letter case, and
    a heading may carry its unit in brackets. Any other heading is refused, lest a misspelt column
    be ignored.
    """
    header, *body = cells.rows(name, value)
    if len(body) > MAX_ROWS:
        raise InputError(name, f"has over {MAX_ROWS} rows", f"berisi lebih dari {MAX_ROWS} baris")
    try:
        columns = _columns(header, body, units, required)
    except InputError as error:
        raise InputError(row_of(name, 0), *error.text) from None
    found = []
    for index, row in enumerate(body, start=1):
        filled = {column: row[at] for column, at in columns.items() if not cells.is_blank(row[at])}
        try:
            found.append(build(NamedRow(row_of(name, index), filled)))
        except InputError as error:
            raise error.within(row_of(name, index)) from None
    return found


def units(columns: Mapping[str, Quantity]) -> dict[str, str]:
    return {name: quantity.unit for name, quantity in columns.items()}


def one_of(options: Mapping[str, Value]) -> Callable[[str, object], Value]:
    return lambda name, cell: guards.one_of(name, cells.text(name, cell), options)


def position(name: str, cell: object) -> int | None:
    if isinstance(cell, str) and folded(cell) in ("all", "semua"):
        return None
    return cells.whole_number(name, cell)


def _columns(
    header: list[object], body: cells.Rows, units: Mapping[str, str], required: Collection[str]
) -> dict[str, int]:
    """Where each named column is."""
    columns: dict[str, int] = {}
    for at, cell in enumerate(header):
        if cells.is_blank(cell) and cells.is_blank([row[at] for row in body]):
            continue
        column = _column(cells.text("header", cell), {**units, NOTE: ""})
        if columns.setdefault(column, at) != at and column != NOTE:
            raise InputError("header", f"has {column} twice", f"memuat {column} dua kali")
    if missing := ", ".join(column for column in required if column not in columns):
        raise InputError("header", f"lacks {missing}", f"tidak memuat {missing}")
    return columns


def _column(heading: str, units: Mapping[str, str]) -> str:
    match = _WITH_UNIT.fullmatch(heading[:200])
    name, unit = match.groups() if match else (heading, "")
    name = _ALSO_CALLED.get(folded(name), name)
    column = guards.one_of("header", name, {column: column for column in units})
    if _bare(unit) not in ("", _bare(units[column])):
        expected = units[column] or "-"
        raise InputError(
            "header",
            f"{column} must be in ({expected}), not ({unit})",
            f"{column} harus dalam ({expected}), bukan ({unit})",
        )
    return column


def _bare(unit: str) -> str:
    """kN·m, kNm and kN-m are one unit, and so are m², m2 and m^2."""
    return re.sub(r"[ ·.*^-]", "", folded(unicodedata.normalize("NFKC", unit)))
