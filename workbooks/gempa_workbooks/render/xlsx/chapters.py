"""A chapter's items, placed on its sheet from top to bottom."""

from collections.abc import Sequence
from itertools import pairwise

from gempa.text import Text, joined
from gempa_workbooks.document.formulas import Ref, words
from gempa_workbooks.document.items import (
    Chapter,
    Figure,
    Input,
    InputTable,
    Item,
    Matrix,
    Message,
    Note,
    Section,
    Step,
    Table,
    Verdict,
)
from gempa_workbooks.render.xlsx import charts, inputs, steps, style, tables, twins
from gempa_workbooks.render.xlsx.grid import Calculated, Drawn, Grid, calculated
from gempa_workbooks.render.xlsx.places import Area

PRINTED_ROWS = 60
"""Of a long table: about a page."""
_LONGEST_PRINTED_TABLE = 250
_PRINTS_IN_PART = Text(
    "Only the first {n} rows print. For all: Page Layout, Print Area, Clear Print Area.",
    "Hanya {n} baris pertama yang dicetak. Untuk semua: Page Layout, Print Area, Clear Print Area.",
).format(n=PRINTED_ROWS)
_COLUMNS_LEFT_OFF = Text(
    "Columns to the right of the page do not print.", "Kolom di kanan batas halaman tidak dicetak."
)
_ON_SCREEN_ONLY = Text(
    "Below, and not printed: {titles}. The rows in use are quoted in the calculation.",
    "Di bawah ini, dan tidak dicetak: {titles}. Baris yang digunakan dikutip dalam perhitungan.",
)


def columns_off_page(chapter: Chapter, width: int) -> int:
    needed = [0]
    for item in chapter.items:
        if isinstance(item, Table):
            needed.append(tables.columns_off_page(item))
        elif isinstance(item, InputTable):
            needed.append(item.offsets[-1] - 1 - width)
    return max(needed)


def is_long_reference(section: Section) -> bool:
    """It holds a table of the standard that would fill pages, for the sake of one row."""
    return any(isinstance(item, Table) and item.rows > PRINTED_ROWS for item in section.items)


def place_message(grid: Grid, content: Calculated, lines: int = 1) -> int:
    row = grid.take()
    grid.put(row, 1, content, style.MESSAGE, grid.width)
    if lines > 1:
        grid.heights[row] = 12 * lines
    grid.wrapped.append(Area(row, 1, 1, grid.width))
    twins.alarm_on_wrong(grid, Area(row, 1))
    return row


class ChapterPlacer:
    def __init__(self, grid: Grid, work: Grid) -> None:
        self.grid, self.work = grid, work
        self._band_row = 0
        self._last_table = Area(0, 0)

    def section(self, section: Section) -> range:
        """Place it, and return the rows under its title."""
        grid = self.grid
        if section.title is not None:
            self._band_row = grid.band(section.title)
        top = grid.next_row
        for item in section.items:
            if isinstance(item, Step | Verdict) and grid.next_row == self._band_row + 1:
                steps.head_steps(grid, self._band_row, section.title or "")
            self._item(item)
        return range(top, grid.next_row)

    def unprinted(self, sections: Sequence[Section]) -> None:
        """Place them at the end of the sheet, under a note that does print."""
        if sections:
            titles = joined("; ", *(section.title or "" for section in sections))
            self.grid.note(_ON_SCREEN_ONLY.format(titles=titles))
            top = self.grid.next_row
            for section in sections:
                self.section(section)
            self.grid.unprinted.update(range(top, self.grid.next_row))

    def _item(self, item: Item) -> None:
        grid = self.grid
        match item:
            case Step():
                steps.place_step(grid, item)
            case Verdict():
                steps.place_verdict(grid, item)
            case Table() | InputTable():
                self._table(item)
            case Matrix():
                tables.place_matrix(grid, item)
            case Figure():
                self._figure(item)
            case Note():
                grid.note(item.text)
            case Message(ref, _, lines, formula) if formula is not None:
                grid.places[ref] = grid.place(place_message(grid, Calculated(formula), lines), 1)
            case Input():
                inputs.place_input(grid, item)

    def _table(self, table: Table | InputTable) -> None:
        grid = self.grid
        self._allow_page_break()
        if isinstance(table, Table):
            first = table.scope.ref(table.columns[0].name)
            is_long = table.is_listing
        else:
            prefix = "" if table.form == "data" else "entry_"
            first, is_long = Ref(prefix + table.fields[0].name), table.form in ("listing", "data")
        is_cut = table.rows > (PRINTED_ROWS if is_long else _LONGEST_PRINTED_TABLE)
        if isinstance(table, InputTable) and table.offsets[-1] - 1 > grid.width:
            grid.note(_COLUMNS_LEFT_OFF)
        if is_cut:
            beyond = f'INDEX([{grid.places.key(first)}:],{PRINTED_ROWS + 1})<>""'
            place_message(grid, calculated(f'IFERROR(IF({beyond},{words(_PRINTS_IN_PART)},""),"")'))
        if isinstance(table, Table):
            self._last_table = tables.place_table(grid, table)
        else:
            inputs.place_input_table(grid, table)
        if is_cut:
            end = grid.next_row - isinstance(table, InputTable)
            grid.unprinted.update(range(end - table.rows + PRINTED_ROWS, grid.next_row))

    def _allow_page_break(self) -> None:
        """But not so as to leave a section's title and its note behind."""
        if self.grid.next_row > self._band_row + 4:
            self.grid.blocks.append(self.grid.next_row)

    def _figure(self, figure: Figure) -> None:
        grid, height, count = self.grid, figure.height, len(figure.charts)
        if figure.beside_table:
            table = self._last_table
            areas = [Area(table.row, table.columns + 1, height, grid.width - table.columns)]
            self._last_table = table._replace(row=table.row + height)
            grid.next_row = max(grid.next_row, table.row + height)
        else:
            self._allow_page_break()
            top, edges = (
                grid.take(height),
                [round(grid.width * n / count) for n in range(count + 1)],
            )
            areas = [Area(top, left + 1, height, right - left) for left, right in pairwise(edges)]
        for chart, area in zip(figure.charts, areas, strict=True):
            points = [charts.plotted(self.work, figure.scope, chart, one) for one in chart.series]
            grid.drawn.append(Drawn(chart, area, points))
