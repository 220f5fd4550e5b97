"""A sheet's cells as XML. openpyxl would make an object of each, which takes most of the time."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from xml.sax.saxutils import escape

from gempa.text import Text, say
from gempa_workbooks.document.fields import Arithmetic
from gempa_workbooks.render.xlsx.grid import Calculated, Content, Grid
from gempa_workbooks.render.xlsx.places import ValueAt
from gempa_workbooks.render.xlsx.runs import Run
from gempa_workbooks.render.xlsx.style import Style
from gempa_workbooks.xlsx.addresses import Bounds, column_letters
from gempa_workbooks.xlsx.values import CellError

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def constant(grid: Grid, content: float | str | Text) -> float | str:
    if isinstance(content, Text | str):
        return _NOT_XML.sub(" ", say(content, grid.places.language))
    return content


class CellWriter:
    def __init__(
        self,
        grid: Grid,
        runs: Sequence[Run],
        style_number: Callable[[Style], int] | None,
        value_at: ValueAt | None,
    ) -> None:
        """With no `style_number` it writes for the calculator: no styles, and shared formulas."""
        self.grid, self._style_number, self._value_at = grid, style_number, value_at
        self._styles: dict[int, str] = {id(None): ""}
        by_column = defaultdict(list)
        for number, run in enumerate(runs):
            elements = run.elements() if style_number else run.shared_elements(number)
            by_column[run.column].append(elements)
        self._formulas = {column: chain(*elements) for column, elements in by_column.items()}
        arrays = (Bounds.of(run.filled) for run in runs if run.filled)
        self._in_arrays = {at for cells in arrays for at in cells.positions()}

    def rows(self) -> Iterator[bytes]:
        grid = self.grid
        for row in sorted({*grid.cells, *grid.heights, *grid.folded}):
            cells = grid.cells.get(row, {})
            written = [self._cell(row, column, *cells[column]) for column in sorted(cells)]
            yield f'<row r="{row}"{self._row_settings(row)}>{"".join(written)}</row>'.encode()

    def _row_settings(self, row: int) -> str:
        grid = self.grid
        height = f' ht="{grid.heights[row]:g}" customHeight="1"' if row in grid.heights else ""
        if row in grid.folded:
            return f'{height} hidden="1" outlineLevel="1"'
        return height + ' collapsed="1"' * (row + 1 in grid.folded)

    def _cell(self, row: int, column: int, content: Content, look: Style | None) -> str:
        if (styled := self._styles.get(id(look))) is None:  # hashing a style is slow
            number = self._style_number(look) if self._style_number and look else None
            styled = self._styles[id(look)] = "" if number is None else f' s="{number}"'
        start = f'<c r="{column_letters(column)}{row}"{styled}'
        if type(content) is float:  # nearly every cell of a workbook with records
            return f"{start}><v>{repr(content).removesuffix('.0')}</v></c>"
        if isinstance(content, Calculated):
            formula = next(self._formulas[column])
        elif isinstance(content, Arithmetic):
            formula = f"<f>{content.text}</f>"
        elif content is not None:
            return _constant(start, constant(self.grid, content))
        elif self._value_at and (row, column) in self._in_arrays:
            formula = ""
        else:
            return f"{start}/>" if styled else ""
        if self._value_at is None:
            return f"{start}>{formula}</c>"
        value = self._value_at(self.grid.tab, row, column)
        return _valued(start, formula, 0.0 if value is None else value)


def _constant(start: str, value: float | str) -> str:
    if isinstance(value, str):
        return f'{start} t="inlineStr"><is><t xml:space="preserve">{escape(value)}</t></is></c>'
    return _valued(start, "", value)


def _valued(start: str, formula: str, value: float | str | CellError) -> str:
    if isinstance(value, str):
        kind, text = ' t="str"', escape(_NOT_XML.sub(" ", value)) if value else ""
    elif isinstance(value, bool):
        kind, text = ' t="b"', str(int(value))
    elif isinstance(value, CellError):
        kind, text = ' t="e"', str(value)
    else:
        kind, text = "", repr(float(value)).removesuffix(".0")
    spaces = "" if text == text.strip() else ' xml:space="preserve"'
    return f"{start}{kind}>{formula}<v{spaces}>{text}</v></c>"
