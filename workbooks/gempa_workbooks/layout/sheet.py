"""A calculation sheet, read top to bottom: sections, steps, verdicts, tables and charts."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from gempa.catalogue import Quantity
from gempa.clauses import Clause
from gempa.text import Text, joined
from gempa_workbooks.layout import style, twins
from gempa_workbooks.layout.charts import Chart
from gempa_workbooks.layout.formulas import (
    DASH,
    FAIL,
    PASS,
    WRONG,
    Formula,
    Place,
    guarded,
    sentence,
    words,
)
from gempa_workbooks.layout.grid import PRINTED_ROWS, PRINTS_IN_PART, Area, Content, Grid
from gempa_workbooks.layout.style import Highlight, Style
from gempa_workbooks.layout.tables import Column, place_table

NOT_CHECKED = Text("not checked", "tidak diperiksa")
NOT_REQUIRED = Text("not required", "tidak perlu")

Working = Text | str | tuple[str, Text | str, Text | str]
"""What the Formula column shows; or a condition, with the working where it holds and where not."""

LABEL_SPAN = 3
_LONGEST_PRINTED_TABLE = 250
_NEEDS_ADD_IN = Text(
    "This part needs the Gempa add-in. Without it, use a copy made by gempa calc --freeze.",
    "Bagian ini memerlukan add-in Gempa. Tanpa add-in, pakai salinan dari gempa calc --freeze.",
)
_REFUSED = Text(f"{WRONG} The engine gives no result. ", f"{WRONG} Mesin tidak memberi hasil. ")


@dataclass(frozen=True)
class Verdict:
    """A design check, as the Summary lists it."""

    name: str
    quantity: Quantity
    scope: str
    ratio: str | None


@dataclass
class Sheet:
    grid: Grid
    verdicts: list[Verdict] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    """Names of the message cells that the Summary repeats."""
    drawn: list[tuple[Chart, Area]] = field(default_factory=list)
    has_recalled: bool = False
    _band_row: int = 0
    _last_table: Area | None = None

    def section(self, title: Text | str) -> None:
        self._band_row = self.grid.band(title)

    def step(
        self,
        name: str,
        quantity: Quantity,
        formula: str | None = None,
        *,
        shown: Working = "",
        engine: str | None = None,
        when: str | None = None,
        out: bool = False,
        minor: bool = False,
    ) -> None:
        """One row: a native `formula` with its `engine` twin, or a result of the `engine` alone.

        `shown` is the working: "[SDS] / [R]" is written with symbols and then with numbers, and
        one that starts with "=" is a formula of its own. Unless `when` holds, the value is a
        dash. `minor` is for a row that only serves the next, such as one of an interpolation.
        """
        grid = self.grid
        row, at = self._start_row(name, quantity, shown, minor), grid.width - 5
        value = f'IFERROR({engine},"")' if formula is None else formula
        value = value if when is None else f"IF({when},{value},{DASH})"
        content = Formula(
            guarded(value, also="" if formula else "engine"), calls_engine=not formula
        )
        look = replace(style.VALUE, bold=False, colour=style.GREY) if minor else style.VALUE
        grid.put(row, at, content, replace(look.showing(quantity), align="right"))
        grid.put(row, at + 1, quantity.unit or None, style.ASIDE)
        self._name(name, Place(grid.tab, row, at, quantity=quantity), out)
        if formula is not None and engine is not None:
            call = engine if when is None else f"IF({when},{engine},{DASH})"
            twin = Formula(guarded(call, DASH, also=f"engine {name}"), calls_engine=True)
            grid.put(
                row,
                at + 3,
                twin,
                replace(twins.engine_style(quantity), rule=style.RULE, align="right"),
            )
            twins.compare_engine(grid, name, row, at + 3)
        if not minor:
            grid.put(row, at + 4, None, twins.hand_style(quantity))
            grid.names.publish(f"hand_{grid.scoped(name)}", Place(grid.tab, row, at + 4))
            twins.compare_hand(grid, name, row, at + 4)
        twins.check_mark(grid, row, at + 5, replace(style.MARK, rule=style.RULE))
        twins.alarm_on_wrong(grid, Area(row, at + 5))

    def verdict(
        self,
        name: str,
        quantity: Quantity,
        passes: str,
        *,
        ratio: str | None = None,
        shown: Working = "",
        when: str | None = None,
        out: bool = False,
    ) -> None:
        """A design check, which the Summary lists with `ratio`, its demand over its capacity.

        It says "not checked" while anything that it reads is blank, and "not required" unless
        `when` holds.
        """
        grid = self.grid
        row, at = (
            self._start_row(name, quantity, shown, False, f"[{name}]={PASS},[{name}]={FAIL}"),
            grid.width - 5,
        )
        text = guarded(f"IF({passes},{PASS},{FAIL})", words(NOT_CHECKED))
        if when is not None:
            applies = f"{name}_applies"
            grid.put(row, grid.backstage - 1, Formula(guarded(when)))
            self._name(applies, Place(grid.tab, row, grid.backstage - 1), out=False)
            text = (
                f'IF([{applies}?]="",{words(NOT_CHECKED)},'
                f"IF([{applies}?],{text},{words(NOT_REQUIRED)}))"
            )
        grid.put(row, at, Formula(text), replace(style.VALUE, align="center", shrink=True), 2)
        colour_verdicts(grid, Area(row, at))
        self._name(name, Place(grid.tab, row, at), out)
        self.verdicts.append(Verdict(name, quantity, grid.scope, ratio))

    def _start_row(
        self, name: str, quantity: Quantity, shown: Working, minor: bool, ready: str = ""
    ) -> int:
        grid, span = self.grid, self.grid.width - 10
        if grid.next_row == self._band_row + 1:
            self._head_steps(self._band_row)
        row = grid.take()
        grid.paint(row, 1, grid.width, style.LABEL)
        label = replace(style.LABEL, colour=style.GREY) if minor else style.LABEL
        grid.put(row, 1, quantity.label, label, LABEL_SPAN)
        grid.make_room(row, quantity.label, 1, LABEL_SPAN, label.size)
        grid.put(row, LABEL_SPAN + 1, quantity.symbol or None, style.SYMBOL)
        if not ready:
            ready = f'[{name}]<>""' if quantity.decimals is None else f"ISNUMBER([{name}])"
        grid.put(row, LABEL_SPAN + 2, self._working(row, shown, ready), style.WORKING, span)
        clause = self.cite(quantity.clause) if quantity.clause else None
        grid.put(row, grid.width - 3, clause, style.ASIDE)
        return row

    def cite(self, clause: Clause) -> str:
        """The citation as this sheet shows it; the title block explains its dagger."""
        self.has_recalled |= clause.is_recalled
        return clause.marked

    def _head_steps(self, row: int) -> None:
        grid = self.grid
        headings = (
            Text("Value", "Nilai"),
            Text("Unit", "Satuan"),
            Text("Clause", "Pasal"),
            twins.ENGINE,
            twins.YOURS,
            twins.CHECK,
        )
        for column, heading in enumerate(headings, start=grid.width - 5):
            over_numbers = column in (grid.width - 5, grid.width - 2)
            look = replace(style.SECTION_HEADING, align="right" if over_numbers else "center")
            grid.put(row, column, heading, look)
        title = grid.cells[row, 1][0]
        if isinstance(title, Text) and max(map(len, title)) <= 36:
            grid.put(row, LABEL_SPAN + 1, Text("Symbol", "Simbol"), style.SECTION_HEADING)
            left = replace(style.SECTION_HEADING, align="left")
            grid.put(row, LABEL_SPAN + 2, Text("Formula", "Rumus"), left)

    def _working(self, row: int, shown: Working, ready: str) -> Content:
        grid = self.grid
        if isinstance(shown, str) and shown.startswith("="):
            return Formula(guarded(shown[1:]))
        if isinstance(shown, Text | str) and "[" not in str(shown):
            grid.make_room(row, shown, 2, grid.width - 10, style.WORKING.size)
            return shown or None

        def substituted(text: Text | str) -> str:
            if "[" not in str(text):
                return sentence(text)
            symbols = grid.names.symbols(text, grid.scope)
            # A number takes about four letters more than its symbol.
            longest = joined(" ", symbols, symbols, "0000" * str(text).count("["))
            grid.make_room(row, longest, 2, grid.width - 10, style.WORKING.size - 1)
            return f'{sentence(symbols)}&IFERROR(IF(OR({ready})," = "&{sentence(text)},""),"")'

        def working() -> Formula:
            if isinstance(shown, Text | str):
                return Formula(substituted(shown))
            condition, holds, otherwise = shown
            return Formula(
                f"IF(IFERROR({condition},FALSE),{substituted(holds)},{substituted(otherwise)})"
            )

        return working

    def _name(self, name: str, place: Place, out: bool) -> None:
        self.grid.names.add(self.grid.scoped(name), place)
        if out:
            self.grid.names.publish(f"out_{self.grid.scoped(name)}", place)

    def hidden(self, name: str, formula: str, quantity: Quantity | None = None) -> None:
        """A named value for bookkeeping, which takes no row of the page."""
        grid, row = self.grid, 1
        while (row, grid.backstage - 2) in grid.cells:
            row += 1
        grid.put(row, grid.backstage - 2, Formula(guarded(formula)))
        self._name(name, Place(grid.tab, row, grid.backstage - 2, quantity=quantity), out=False)

    def note(self, text: Text | str) -> None:
        """A fixed remark across the page."""
        self.grid.note(text)

    def message(self, formula: str, *, lines: int = 1, in_summary: bool = True) -> None:
        """Text that depends on the inputs; "" says nothing. One that starts with ✗ is red."""
        self._message(Formula(guarded(formula)), lines, in_summary)

    def warning(self, condition: str, text: Text) -> None:
        """A sentence, which may hold `[name]`s, that shows while the condition holds."""
        self.message(f'IF({condition},{sentence(text)},"")')
        self.grid.make_room(self.grid.next_row - 1, text, 1, self.grid.width, style.MESSAGE.size)

    def engine_status(self, result: str, call: str) -> None:
        """Says why `result` (a step, or a cell such as `T@1`) is blank: no add-in, or a refusal."""
        # LibreOffice does not call a function that is given an error, so it gets the error's text.
        why = f'IFERROR(GEMPA_WHY(IFERROR({call},"#VALUE!"),{words(Text("en", "id"))}),"")'
        refused = f'IF([engine?]="",{words(_NEEDS_ADD_IN)},{words(_REFUSED)}&{why})'
        self._message(Formula(guarded(f'IF([{result}?]<>"","",{refused})'), calls_engine=True), 2)

    def _message(self, formula: Formula, lines: int, in_summary: bool = True) -> None:
        grid, row = self.grid, self.grid.take()
        grid.put(row, 1, formula, style.MESSAGE, grid.width)
        if lines > 1:
            grid.heights[row] = 12 * lines
        twins.alarm_on_wrong(grid, Area(row, 1))
        if in_summary:
            name = f"message_{grid.tab.replace(' ', '_')}_{row}"
            grid.names.add(name, Place(grid.tab, row, 1))
            self.warnings.append(name)

    def table(self, columns: Sequence[Column], rows: int, *, hand: bool = True) -> None:
        """Headings and `rows` rows. A row whose first column is blank is invisible."""
        self._allow_page_break()
        self._last_table = place_table(self.grid, columns, rows, hand)
        if rows > _LONGEST_PRINTED_TABLE:
            self.grid.print_first_page_of(rows)
        self.has_recalled |= any(column.quantity.is_recalled for column in columns)

    def listing(self, columns: Sequence[Column], rows: int) -> None:
        """A long table that ends the sheet and is seldom full. Only its first page prints."""
        if rows > PRINTED_ROWS:
            beyond = f'[{columns[0].name}@{PRINTED_ROWS + 1}]<>""'
            self.message(f'IF({beyond},{words(PRINTS_IN_PART)},"")', in_summary=False)
        self.table(columns, rows)
        self.grid.print_first_page_of(rows)

    def _allow_page_break(self) -> None:
        """But not so as to leave a section's title and its note behind."""
        if self.grid.next_row > self._band_row + 4:
            self.grid.blocks.append(self.grid.next_row)

    def block(self, name: str, first: str, last: str) -> None:
        """Name the columns from `first` to `last` of a table together, for `[name:]`."""
        start, end = (self.grid.names.find(column, self.grid.scope) for column in (first, last))
        self._name(name, replace(start, columns=end.column - start.column + 1), out=False)

    def charts(self, *charts: Chart, rows: int = 16) -> None:
        """One chart across the page, or several side by side."""
        grid = self.grid
        self._allow_page_break()
        top = grid.take(rows)
        edges = [round(grid.width * place / len(charts)) for place in range(len(charts) + 1)]
        for chart, left, right in zip(charts, edges, edges[1:], strict=False):
            self.drawn.append((chart, Area(top, left + 1, rows, right - left)))

    def chart_beside(self, chart: Chart, rows: int = 20) -> None:
        """A chart in the room to the right of the last table, under any already there."""
        table = self._last_table
        assert table is not None, "there is no table to stand beside"
        area = Area(table.row, table.columns + 1, rows, self.grid.width - table.columns)
        self.drawn.append((chart, area))
        self._last_table = replace(table, row=table.row + rows)
        self.grid.next_row = max(self.grid.next_row, table.row + rows)

    def matrix(
        self,
        name: str,
        corner: Text | str,
        across: Sequence[float | str | Text],
        rows: Sequence[tuple[str | Text, Sequence[float | str]]],
        number_format: str = "General",
    ) -> None:
        """A two-way table of the standard: `[name:]`, `[name_rows:]` and `[name_columns:]`."""
        grid = self.grid
        head = grid.take(len(rows) + 1)
        look = Style(align="center", rule=style.RULE, number_format=number_format)
        for column, heading in enumerate((corner, *across), start=1):
            grid.put(head, column, heading, style.HEADING)
        for row, (label, values) in enumerate(rows, start=head + 1):
            for column, value in enumerate((label, *values), start=1):
                grid.put(row, column, value, look)
        body = Place(grid.tab, head + 1, 2, len(rows), len(across), constant=True)
        grid.names.add(name, body)
        grid.names.add(f"{name}_rows", replace(body, column=1, columns=1))
        grid.names.add(f"{name}_columns", replace(body, row=head, rows=1))


def colour_verdicts(grid: Grid, area: Area) -> None:
    grid.highlights.append((area, f"{area.corner}={FAIL}", style.ALARM))
    grid.highlights.append((area, f"{area.corner}={PASS}", Highlight(style.GOOD)))
    undecided = f"AND({area.corner}<>{PASS},{area.corner}<>{FAIL})"
    grid.highlights.append((area, undecided, Highlight(style.GREY)))
