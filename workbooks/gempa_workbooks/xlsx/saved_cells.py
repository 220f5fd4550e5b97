"""The values and formulas that a file holds, as its last program left them."""

import math
import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from gempa_workbooks.xlsx.addresses import Bounds, Position, position
from gempa_workbooks.xlsx.markup import Element, every, parse, text_of
from gempa_workbooks.xlsx.package import Parts
from gempa_workbooks.xlsx.structure import part_of, sheet_parts
from gempa_workbooks.xlsx.values import CellError, Value

_EMPTY = re.compile(rb'<c r="[^>]*/>|<row r="[^>]*/>')


class SavedCell(NamedTuple):
    at: Position
    value: Value
    """None for a formula that was saved without its value."""
    style: int
    formula: str | None
    shift: Position
    """How far the cell stands from the one whose formula it shares."""


class SavedValues:
    def __init__(self, parts: Parts) -> None:
        self._parts, self.sheets = parts, sheet_parts(parts)
        self._values: dict[str, dict[Position, Value]] = {}

    def value(self, sheet: str, row: int, column: int) -> Value:
        if sheet not in self._values:
            cells = self.read(sheet)[0] if sheet in self.sheets else ()
            self._values[sheet] = {cell.at: cell.value for cell in cells}
        return self._values[sheet].get((row, column))

    def read(self, sheet: str) -> tuple[Iterator[SavedCell], list[Bounds]]:
        """Its filled cells and its merged ones."""
        xml = self._parts[self.sheets[sheet]]
        # A sheet formatted down to its last row holds a million empty elements.
        root = parse(_EMPTY.sub(b"", _EMPTY.sub(b"", xml)) if len(xml) > 1e6 else xml)
        merged = root.iterfind("{*}mergeCells/{*}mergeCell")
        return self._cells(root), [Bounds.of(cells.get("ref", "A1")) for cells in merged]

    def _cells(self, root: Element) -> Iterator[SavedCell]:
        shared: dict[str, tuple[str, Position]] = {}
        for at, cell in placed_cells(root):
            if not len(cell):
                continue
            formula, first = None, at
            if (element := cell.find("{*}f")) is not None:
                formula = element.text or ""
                if index := element.get("si"):
                    formula, first = shared.setdefault(index, (formula, at))
            value = self._value(cell)
            if value is not None or formula is not None:
                shift = at[0] - first[0], at[1] - first[1]
                yield SavedCell(at, value, int(cell.get("s", 0)), formula, shift)

    def _value(self, cell: Element) -> Value:
        kind, saved = cell.get("t", "n"), cell.findtext("{*}v")
        if kind == "inlineStr":
            return text_of(cell)
        if not saved:
            return saved if kind == "str" else None
        match kind:
            case "s":
                return self._strings[int(saved)]
            case "b":
                return saved in ("1", "true")
            case "e":
                return CellError.of(saved)
            case "n":
                return float(saved) if math.isfinite(float(saved)) else CellError("Num")
        return saved

    @cached_property
    def _strings(self) -> list[str]:
        return list(map(text_of, shared_strings(self._parts)))


def shared_strings(parts: Parts) -> list[Element]:
    return list(every(parse(part_of(parts, "sharedStrings") or "<_/>"), "si"))


def placed_cells(worksheet: Element) -> Iterator[tuple[Position, Element]]:
    """Each cell's element. One that names no place follows the one before it."""
    row = 0
    for line in worksheet.iterfind("{*}sheetData/{*}row"):
        row, column = int(line.get("r", row + 1)), 0
        for cell in line.iterfind("{*}c"):
            column = position(address)[1] if (address := cell.get("r")) else column + 1
            yield (row, column), cell
