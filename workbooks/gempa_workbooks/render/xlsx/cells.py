"""A sheet's cells as XML. openpyxl would make an object of each, which takes most of the time."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from xml.sax.saxutils import escape

from gempa.text import Text, say
from gempa_workbooks.document.fields import Arithmetic
from gempa_workbooks.document.formulas import Formula
from gempa_workbooks.render.xlsx.grid import Calculated, Content, Grid
from gempa_workbooks.render.xlsx.places import Area, Pattern, ValueAt, filled_in
from gempa_workbooks.render.xlsx.style import Style
from gempa_workbooks.xlsx.addresses import column_letters
from gempa_workbooks.xlsx.values import CellError

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def pattern_of(grid: Grid, cell: Calculated) -> Pattern:
    if isinstance(cell.formula, Formula):
        return grid.places.pattern(cell.formula, grid.tab, cell.row)
    return cell.formula


def constant(grid: Grid, content: float | str | Text) -> float | str:
    if isinstance(content, Text | str):
        return _NOT_XML.sub(" ", say(content, grid.places.language))
    return content


@dataclass
class CellWriter:
    grid: Grid
    style_number: Callable[[Style], int]
    value_at: ValueAt | None
    """None before the workbook is calculated."""
    _escaped: dict[int, Pattern] = field(default_factory=dict)
    _in_arrays: set[tuple[int, int]] = field(default_factory=set)

    def rows(self) -> Iterator[str]:
        grid = self.grid
        for row in sorted({*grid.cells, *grid.heights, *grid.folded}):
            cells = grid.cells.get(row, {})
            written = [self._cell(row, column, *cells[column]) for column in sorted(cells)]
            yield f'<row r="{row}"{self._row_settings(row)}>{"".join(written)}</row>'

    def _row_settings(self, row: int) -> str:
        grid = self.grid
        height = f' ht="{grid.heights[row]:g}" customHeight="1"' if row in grid.heights else ""
        if row in grid.folded:
            return f'{height} hidden="1" outlineLevel="1"'
        return height + ' collapsed="1"' * (row + 1 in grid.folded)

    def _cell(self, row: int, column: int, content: Content, look: Style | None) -> str:
        start = f'<c r="{column_letters(column)}{row}"'
        if look is not None:
            start += f' s="{self.style_number(look)}"'
        if isinstance(content, Calculated):
            return self._with_value(start, self._formula(row, column, content), row, column)
        if isinstance(content, Arithmetic):
            return self._with_value(start, f"<f>{content.text}</f>", row, column)
        if content is None:
            if (row, column) in self._in_arrays:
                return self._with_value(start, "", row, column)
            return f"{start}/>" if look else ""
        if isinstance(value := constant(self.grid, content), str):
            return f'{start} t="inlineStr"><is><t xml:space="preserve">{escape(value)}</t></is></c>'
        return _valued(start, "", value)

    def _formula(self, row: int, column: int, cell: Calculated) -> str:
        pattern = pattern_of(self.grid, cell)
        if (escaped := self._escaped.get(id(pattern))) is None:
            escaped = tuple(escape(x) if isinstance(x, str) else x for x in pattern)
            self._escaped[id(pattern)] = escaped
        text = filled_in(escaped, cell.row or 0)
        if cell.array is None:
            return f"<f>{text}</f>"
        rows, columns = cell.array
        self._in_arrays.update((row + r, column + c) for r in range(rows) for c in range(columns))
        return f'<f t="array" ref="{Area(row, column, rows, columns)}">{text}</f>'

    def _with_value(self, start: str, formula: str, row: int, column: int) -> str:
        if self.value_at is None:
            return f"{start}>{formula}</c>"
        value = self.value_at(self.grid.tab, row, column)
        return _valued(start, formula, 0.0 if value is None else value)


def _valued(start: str, formula: str, value: float | str | CellError) -> str:
    if isinstance(value, str):
        kind, text = ' t="str"', escape(_NOT_XML.sub(" ", value)) if value else ""
    elif isinstance(value, bool):
        kind, text = ' t="b"', str(int(value))
    elif isinstance(value, CellError):
        kind, text = ' t="e"', str(value)
    else:
        kind, text = "", repr(float(value)).removesuffix(".0")
    return f"{start}{kind}>{formula}<v>{text}</v></c>"
