"""The one place where cells become typed values.

A host passes a number, text, a boolean, None for a blank, an error, or rows of these.
Python callers may also pass a flat list, an array or a pandas column.
"""

import struct
from collections.abc import Mapping, Sequence
from functools import reduce
from operator import iadd
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gempa.arrays import Array
from gempa.errors import InputError, Subject, row_of
from gempa.files.numbers import parse_number
from gempa.text import Text, folded, joined

Rows = list[list[object]]

LARGEST = 1e30
SMALLEST = 1e-30
"""No quantity of ours lies beyond these, and products of such numbers cannot overflow."""

_COM_ERROR_BASE = -2146828288
"""Through COM, an Excel error arrives as this plus its number, from 2000 up."""

_FLAGS: Mapping[str, bool] = {
    **dict.fromkeys(("true", "yes", "ya", "benar", "1"), True),
    **dict.fromkeys(("false", "no", "tidak", "salah", "0"), False),
}


def is_range(value: object) -> bool:
    return isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) > 0


def is_blank(value: object) -> bool:
    """An empty cell, `""`, or a range of nothing else."""
    if value is None:
        return True
    if isinstance(value, str):
        return not value.strip()
    if isinstance(value, list | tuple):
        return all(map(is_blank, value))
    return isinstance(value, np.ndarray) and value.dtype.kind in "OU" and is_blank(value.tolist())


def is_error(value: object) -> bool:
    if isinstance(value, str):
        return value.startswith("#") and value.isupper() and value.endswith(("!", "?", "/A"))
    return isinstance(value, int) and 2000 <= value - _COM_ERROR_BASE < 2100


def corner(value: object) -> object:
    """The first cell of a range, as it is; None where the range is empty."""
    while isinstance(value, list | tuple) and value:
        value = value[0]
    return None if is_range(value) else value


def rows(name: Subject, value: object) -> Rows:
    """Any range as a rectangle, less its trailing blank rows. A flat list is a column."""
    table = [_listed(row) for row in _listed(value)]
    if len({len(row) for row in table}) > 1:
        raise InputError(name, "its rows differ in length", "panjang barisnya tidak sama")
    while table and is_blank(table[-1]):
        table.pop()
    if not table:
        raise _blank(name)
    return table


def _listed(value: object) -> list[object]:
    if isinstance(value, list | tuple | range):
        return list(value)
    return list(np.asarray(value, dtype=object).tolist()) if is_range(value) else [value]


def single(name: Subject, value: object) -> object:
    """The content of one cell that is neither blank nor an error."""
    if is_range(value):
        table = rows(name, value)
        if len(table) > 1 or len(table[0]) > 1 or is_range(table[0][0]):
            raise InputError(name, "must be one cell, not a range", "harus satu sel, bukan rentang")
        value = table[0][0]
    if isinstance(value, np.generic | np.ndarray):
        value = value.item()
    if is_blank(value):
        raise _blank(name)
    if is_error(value):
        raise InputError(name, "holds an error value", "berisi nilai galat")
    return value


def _blank(name: Subject) -> InputError:
    return InputError(name, "is blank", "kosong")


def number(name: Subject, value: object) -> float:
    if type(value) is float and SMALLEST < abs(value) < LARGEST:
        return value
    value = single(name, value)
    if isinstance(value, str):
        value = parse_number(name, value)
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise InputError(name, f"{value} is not a number", f"{value} bukan angka")
    if not abs(value) < LARGEST:
        raise InputError(
            name, "is not a finite number of a usable size", "bukan angka berhingga yang wajar"
        )
    return 0.0 if abs(value) <= SMALLEST else float(value)


def whole_number(name: Subject, value: object) -> int:
    found = number(name, value)
    if not found.is_integer():
        raise InputError(
            name, f"must be a whole number, not {found:g}", f"harus bilangan bulat, bukan {found:g}"
        )
    return int(found)


def text(name: Subject, value: object) -> str:
    """Trimmed text. A number reads as it was typed, so that risk category 2 is "2"."""
    value = single(name, value)
    return value.strip() if isinstance(value, str) else f"{number(name, value):.15g}"


def flag(name: Subject, value: object) -> bool:
    value = single(name, value)
    if isinstance(value, bool):
        return value
    found = _FLAGS.get(folded(text(name, value)))
    if found is None:
        raise InputError(name, "must be TRUE or FALSE", "harus TRUE atau FALSE")
    return found


def line(name: Subject, value: object) -> list[object]:
    """The cells of one column or one row, less the trailing blanks."""
    table = rows(name, value)
    if len(table) == 1:
        table = rows(name, table[0])
    if len(table[0]) > 1:
        raise InputError(
            name, "must be one column or one row", "harus berupa satu kolom atau satu baris"
        )
    return [row[0] for row in table]


def column(name: Subject, value: object) -> Array:
    """One column or row of numbers. A blank, text or error inside it is refused by its row."""
    if (clean := _clean_numbers(value)) is not None and clean.size == max(clean.shape):
        return clean.ravel()
    return np.array([_number_at(name, i, cell) for i, cell in enumerate(line(name, value))])


def pair(name: Subject, value: object) -> tuple[float, float]:
    """For X and for Y: two numbers, or one for both."""
    found = column(name, value).tolist()
    if len(found) > 2:
        raise InputError(
            name, "must be one cell, or two for X and Y", "harus satu sel, atau dua untuk X dan Y"
        )
    return found[0], found[-1]


def sparse_column(name: Subject, value: object) -> list[float | None]:
    """A column in which a blank has a meaning, such as "not measured"."""
    return [
        None if is_blank(cell) else _number_at(name, index, cell)
        for index, cell in enumerate(line(name, value))
    ]


def grid(name: Subject, value: object) -> Array:
    """A rectangle of numbers, always with two axes."""
    if (clean := _clean_numbers(value)) is not None:
        return clean.reshape(len(clean), -1)
    table = rows(name, value)
    return np.array(
        [[_number_at(name, index, cell) for cell in row] for index, row in enumerate(table)]
    )


def columns(name: Subject, value: object) -> list[Array]:
    """Columns side by side that may differ in length, such as a suite of records."""
    if (clean := _clean_columns(value)) is not None:
        return clean
    found = rows(name, list(zip(*rows(name, value), strict=True)))
    return [
        column(joined(", ", name, Text(f"column {place}", f"kolom {place}")), cells)
        for place, cells in enumerate(found, start=1)
    ]


def _number_at(name: Subject, index: int, cell: object) -> float:
    try:
        return number(name, cell)
    except InputError as error:
        raise InputError(row_of(name, index), *error.reason) from None


def _clean_numbers(value: object) -> Array | None:
    """The fast way through a long range that holds only ordinary numbers; else None."""
    value = _unboxed(value)
    if not isinstance(value, list | tuple):
        return _ordinary(np.asarray(value)) if is_range(value) else None
    if not (flat := _flattened(value)):
        return None
    cells, width = flat
    found = _packed(cells if width > 1 else _without_trailing_blanks(cells))
    return None if found is None else found.reshape(-1, width)


def _clean_columns(value: object) -> list[Array] | None:
    """The same for columns that end in blanks, each at its own row."""
    value = _unboxed(value)
    if not isinstance(value, list | tuple):
        grid = _clean_numbers(value)
        return None if grid is None else list(grid.reshape(len(grid), -1).T.copy())
    cells, width = _flattened(value) or ([], 1)
    filled = [_without_trailing_blanks(cells[place::width]) for place in range(width)]
    while filled and not filled[-1]:
        filled.pop()
    found = [column for column in map(_packed, filled) if column is not None]
    return found if found and len(found) == len(filled) else None


def _unboxed(value: object) -> object:
    return value.tolist() if isinstance(value, np.ndarray) and value.dtype == object else value


def _flattened(table: Sequence[Any]) -> tuple[list[object], int] | None:
    """The cells row by row, and the width; None unless the rows are alike."""
    if not (table and isinstance(table[0], list | tuple)):
        return list(table), 1
    width = len(table[0])
    try:
        if width == 1:
            return [cell for (cell,) in table], 1
        alike = width and set(map(len, table)) == {width}
        return (reduce(iadd, table, []), width) if alike else None
    except (TypeError, ValueError):
        return None


def _without_trailing_blanks(cells: list[object]) -> list[object]:
    while cells and (cells[-1] is None or (type(cells[-1]) is str and not cells[-1])):
        cells.pop()
    return cells


def _packed(cells: list[object]) -> Array | None:
    kinds = set(map(type, cells))
    if not kinds <= {float, int, np.float64}:
        return None
    try:
        found = np.frombuffer(struct.Struct(f"{len(cells)}d").pack(*cells))
    except struct.error:
        return None
    # A whole number this low may be one of COM's error codes.
    return None if int in kinds and found.min() < _COM_ERROR_BASE / 2 else _ordinary(found)


def _ordinary(numbers: NDArray[Any]) -> Array | None:
    if numbers.dtype.kind != "f" or numbers.ndim > 2 or not numbers.size:
        return None
    found = numbers.astype(np.float64)
    size = np.abs(found)
    if not size.max() < LARGEST:
        return None
    found[size <= SMALLEST] = 0.0
    return found
