"""A sheet's formulas as runs down its columns, which is far less to handle than each by itself."""

import re
from collections.abc import Iterator
from itertools import repeat
from typing import NamedTuple
from xml.sax.saxutils import escape

from gempa_workbooks.document.formulas import Formula
from gempa_workbooks.render.xlsx.grid import Calculated, Grid
from gempa_workbooks.render.xlsx.places import Area, Pattern, filled_in

_ENDS_IN_A_COLUMN = re.compile(r"(?<![\w$])\$?[A-Z]{1,3}$")


class Run(NamedTuple):
    """Formulas of one pattern, down a column."""

    row: int
    column: int
    pattern: Pattern
    start: int
    """The index that the first is filled in with."""
    height: int
    filled: str
    """The range of an array formula."""

    def elements(self) -> Iterator[str]:
        """The XML of each formula."""
        kind = f' t="array" ref="{self.filled}"' if self.filled else ""
        if self.height == 1 or len(self.pattern) == 1:
            text = escape(filled_in(self.pattern, self.start))
            return repeat(f"<f{kind}>{text}</f>", self.height)
        form = "".join(
            escape(x).replace("%", "%%") if isinstance(x, str) else "%d" for x in self.pattern
        )
        firsts = (x + self.start for x in self.pattern if isinstance(x, int))
        numbers = zip(*(range(first, first + self.height) for first in firsts), strict=True)
        return map(f"<f>{form}</f>".__mod__, numbers)

    def shared_elements(self, number: int) -> Iterator[str]:
        """The same as a shared formula, which only the first cell spells out."""
        if self.height == 1:
            yield from self.elements()
            return
        text = ""
        for piece in self.pattern:
            if isinstance(piece, str):
                text += piece
            elif _ENDS_IN_A_COLUMN.search(text[-6:]):
                text += str(piece + self.start)
            else:  # a number that counts the rows would not change as the formula is filled down
                text += f"(ROW()-{self.row - piece - self.start})"
        cells = Area(self.row, self.column, self.height)
        yield f'<f t="shared" ref="{cells}" si="{number}">{escape(text)}</f>'
        yield from repeat(f'<f t="shared" si="{number}"/>', self.height - 1)


def runs_of(grid: Grid) -> list[Run]:
    """In the order of their first cells."""
    runs: list[Run] = []
    heights: list[int] = []
    last: dict[int, int] = {}
    for row in sorted(grid.cells):
        for column, (cell, _) in grid.cells[row].items():
            if type(cell) is not Calculated:
                continue
            pattern, index = cell.formula, cell.row or 0
            if isinstance(pattern, Formula):
                pattern = grid.places.pattern(pattern, grid.tab, cell.row)
            if (at := last.get(column)) is not None and _continues(
                runs[at], heights[at], row, pattern, index
            ):
                heights[at] += 1
                continue
            filled = str(Area(row, column, *cell.array)) if cell.array else ""
            last[column] = len(runs)
            runs.append(Run(row, column, pattern, index, 1, filled))
            heights.append(1)
    return [run._replace(height=height) for run, height in zip(runs, heights, strict=True)]


def _continues(run: Run, height: int, row: int, pattern: Pattern, index: int) -> bool:
    same_index = run.start + height == index or len(pattern) == 1
    return run.pattern is pattern and run.row + height == row and same_index and not run.filled
