"""The one place where results become cells."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum
from typing import Generic, TypeVar

import numpy as np

from gempa import guards
from gempa.arrays import Array
from gempa.catalogue import Quantity
from gempa.errors import InputError

CellValue = float | str | bool | None
"""None is an entry with no value, which a host shows as #N/A."""
Result = CellValue | list[list[CellValue]]

Outcome = TypeVar("Outcome")


def to_cells(function: str, result: object) -> Result:
    """A plain value, or a list of rows; a flat sequence becomes a column."""
    if isinstance(result, np.ndarray):
        if result.dtype.kind == "f" and result.ndim and result.size and np.isfinite(result).all():
            table: list[list[CellValue]] = result.reshape(len(result), -1).tolist()
            return table
        result = result.tolist()
    if isinstance(result, list | tuple):
        return [
            [_cell(function, cell) for cell in (row if _is_sequence(row) else [row])]
            for row in result
        ]
    return _cell(function, result)


def _is_sequence(value: object) -> bool:
    return isinstance(value, list | tuple | np.ndarray)


def _cell(function: str, value: object) -> CellValue:
    if type(value) is float and math.isfinite(value):
        return value
    if isinstance(value, Enum):
        value = value.value
    elif isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float) and not math.isfinite(value):
        raise no_finite_result(function)
    if value is None or isinstance(value, float | int | str):
        return value
    raise TypeError(f"{function} returned {type(value).__name__}, which no cell can hold")


def where_finite(values: Array) -> list[float | None]:
    """A column in which an entry that has no value is absent."""
    return [value if math.isfinite(value) else None for value in values.tolist()]


def no_finite_result(function: str) -> InputError:
    return InputError(
        function,
        "these inputs give no finite result; check their sizes and units",
        "masukan ini tidak memberi hasil berhingga; periksa besar dan satuannya",
    )


@dataclass(frozen=True)
class Item(Generic[Outcome]):
    """One named value or column of a function's outcome."""

    unit: Quantity | str
    """The unit, or the quantity that has it."""
    get: Callable[[Outcome], object]
    in_table: bool = True
    """False for an item that only comes when asked for, such as a history beside peaks."""


class Items(Generic[Outcome]):
    """The items that a function's `item` argument picks from."""

    def __init__(self, items: Mapping[str, Item[Outcome]]) -> None:
        self.items = items

    def heading(self, name: str) -> str:
        unit = self.items[name].unit
        unit = unit.unit if isinstance(unit, Quantity) else unit
        return f"{name} ({unit})" if unit else name

    def pick(self, outcome: Outcome, item: str | None) -> object:
        """One item with no header; with no `item`, the whole labelled table.

        Single values stand each beside its name, and columns each under its name. The columns
        of a block are numbered.
        """
        if item is not None:
            return guards.one_of("item", item, self.items).get(outcome)
        found: dict[str, object] = {}
        for name, entry in self.items.items():
            if not entry.in_table:
                continue
            value, heading = entry.get(outcome), self.heading(name)
            if isinstance(value, np.ndarray) and value.ndim == 2:
                found |= {f"{heading} {n}": column for n, column in enumerate(value.T, start=1)}
            else:
                found[heading] = value
        if not any(map(_is_sequence, found.values())):
            return list(found.items())
        columns = [np.atleast_1d(np.asarray(value, dtype=object)) for value in found.values()]
        return [
            list(found),
            *(
                [column[row] if row < len(column) else "" for column in columns]
                for row in range(max(map(len, columns)))
            ),
        ]
