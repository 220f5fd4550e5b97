"""Tables of results, one formula for each column, with the same twin columns as a step."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from gempa.catalogue import Quantity
from gempa.clauses import DAGGER
from gempa.text import Text, joined
from gempa_workbooks.layout import style, twins
from gempa_workbooks.layout.formulas import DASH, FAIL, Formula, Place, guarded
from gempa_workbooks.layout.grid import Area, Grid
from gempa_workbooks.layout.style import Highlight, Style

RECALLED = DAGGER
SAME_CALL = "the next column of the call on the left"
"""As a column's `engine`: one call fills several columns."""


@dataclass(frozen=True)
class Column:
    """A native `formula`, checked by `engine` if given; `engine` alone; or constant `values`."""

    name: str
    quantity: Quantity
    formula: str | Sequence[str] | None = None
    """One for every row, or one for each."""
    engine: str | None = None
    """A call that returns the whole column."""
    values: Sequence[float | str | Text | None] | None = None
    heading: Text | str | None = None
    """In place of the quantity's symbol."""
    span: int = 1
    """Columns to spread over, for long text."""
    out: bool = False
    """Publish as `out_<name>`."""
    total: bool = False
    """Show the sum above the rows, as `<name>_total`."""
    main: bool = False
    """Its twins stand on the page; by default the first compared column's do."""
    hidden: bool = False
    array: int = 0
    """`formula` is one array formula that fills so many columns; leave the others' empty."""

    @property
    def is_compared(self) -> bool:
        return self.engine is not None and self.formula is not None


def heading_of(quantity: Quantity) -> Text | str:
    heading = quantity.symbol or quantity.label
    return joined(" ", heading, RECALLED) if quantity.is_recalled else heading


def put_heading(
    grid: Grid,
    row: int,
    column: int,
    heading: Text | str,
    unit: Text | str,
    over: Style,
    span: int = 1,
) -> None:
    """Two rows, aligned like the cells that they stand `over`."""
    grid.put(
        row, column, heading, replace(style.HEADING, align=over.align, indent=over.indent), span
    )
    grid.put(row + 1, column, unit or None, replace(style.UNIT_HEADING, align=over.align), span)
    grid.make_room(row, heading, column, span, style.HEADING.size + 1)


def place_table(grid: Grid, columns: Sequence[Column], rows: int, hand: bool) -> Area:
    """Place the headings and rows, and return the part of the page that they cover."""
    table = _Table(grid, columns, rows)
    for column in columns:
        table.place(column)
    compared = sorted((c for c in columns if c.is_compared), key=lambda c: not c.main)
    if compared:
        table.place_twins(compared, hand)
    if table.edge > grid.width + 1 and not grid.hidden:
        raise ValueError(f"the table with {columns[-1].name} needs {table.edge - 1} columns")
    table.rule_used_rows()
    return Area(table.head, 1, grid.next_row - table.head, table.edge - 1)


class _Table:
    def __init__(self, grid: Grid, columns: Sequence[Column], rows: int) -> None:
        self.grid, self.columns, self.rows = grid, columns, rows
        self.head = grid.take(2)
        self.totals = grid.take() if any(column.total for column in columns) else None
        self.top = grid.take(rows)
        self.edge = 1
        self.hidden_edge = grid.backstage + 2 * twins.BAND
        self.positions: dict[str, int] = {}

    def place(self, column: Column) -> None:
        grid, quantity = self.grid, column.quantity
        if column.hidden:
            at, self.hidden_edge = self.hidden_edge, self.hidden_edge + 1
        else:
            at, self.edge = self.edge, self.edge + column.span
        self.positions[column.name] = at
        place = Place(grid.tab, self.top, at, self.rows, 1, quantity, column.values is not None)
        grid.names.add(grid.scoped(column.name), place)
        if column.out:
            grid.names.publish(f"out_{grid.scoped(column.name)}", place)
        heading = column.heading or heading_of(quantity)
        look = None if grid.hidden or column.hidden else self._look(column, at)
        if look is None:
            grid.put(self.head, at, column.name)
        else:
            put_heading(grid, self.head, at, heading, quantity.unit, look, column.span)
        for index, content in enumerate(self._contents(column)):
            grid.put(self.top + index, at, content, look, column.span if look else 1)
            if look and look.wrap and isinstance(content, Text | str):
                # As if a little larger, for text with many wide letters.
                grid.make_room(self.top + index, content, at, column.span, look.size + 0.5)
        if self.totals is not None:
            self._total(column, at, self.totals)
        if place.is_text and not place.constant:
            area = Area(self.top, at, self.rows)
            grid.highlights.append((area, f"{area.corner}={FAIL}", style.ALARM))

    def _look(self, column: Column, at: int) -> Style:
        look = Style(bold=column.main).showing(column.quantity)
        is_label = column.quantity.decimals is None and (at == 1 or column.span > 1)
        if is_label and column.values is not None:
            return replace(look, align="left", shrink=False, wrap=True)
        return replace(look, align="left", indent=int(at > 1)) if is_label else look

    def _contents(self, column: Column) -> Sequence[float | str | Text | Formula | None]:
        if column.values is not None:
            return [*column.values, *[None] * (self.rows - len(column.values))]
        if isinstance(column.formula, str):
            text = guarded(column.formula)
            if column.array:
                return [Formula(text, array=(self.rows, column.array)), *[None] * (self.rows - 1)]
            return [Formula(text, index) for index in range(self.rows)]
        if column.formula is not None:
            return [Formula(guarded(text), index) for index, text in enumerate(column.formula)]
        if column.span > 1:
            raise ValueError(f"{column.name}: Excel allows no array formula in merged cells")
        return [self._engine_result(column), *[None] * (self.rows - 1)]

    def _engine_result(self, column: Column) -> Formula | None:
        if column.engine in (SAME_CALL, None):
            return None
        width = 1
        for following in self.columns[self.columns.index(column) + 1 :]:
            if following.engine != SAME_CALL:
                break
            width += 1
        call = f'IFERROR(GEMPA_FILL({column.engine},{self.rows},{width}),"")'
        return Formula(guarded(call, also="engine"), array=(self.rows, width), calls_engine=True)

    def _total(self, column: Column, at: int, row: int) -> None:
        grid = self.grid
        if not column.total:
            grid.paint(row, at, column.span, style.TOTAL)
            grid.put(row, at, "Σ" if at == 1 else None, style.TOTAL)
            return
        total = Formula(guarded(f"SUM([{column.name}:])"))
        grid.put(row, at, total, style.TOTAL.showing(column.quantity), column.span)
        place = Place(grid.tab, row, at, quantity=column.quantity)
        grid.names.add(grid.scoped(f"{column.name}_total"), place)

    def place_twins(self, compared: Sequence[Column], hand: bool) -> None:
        grid, each = self.grid, 2 if hand else 1
        if len(compared) > twins.BAND:
            raise ValueError(f"a table can compare at most {twins.BAND} columns")
        for slot, column in enumerate(compared):
            at = self.edge if slot == 0 else grid.width + 2 + each * (slot - 1)
            self._engine_twin(column, slot, at)
            if hand:
                self._hand_twin(column, slot, at + 1)
        grid.off_page = max(grid.off_page, 1 + each * (len(compared) - 1))
        mark = self.edge + each
        put_heading(grid, self.head, mark, twins.CHECK, "", style.MARK)
        for row in range(self.top, self.top + self.rows):
            twins.check_mark(grid, row, mark, style.MARK)
        twins.alarm_on_wrong(grid, Area(self.top, mark, self.rows))
        if self.totals is not None:
            grid.paint(self.totals, self.edge, each + 1, style.TOTAL)
        self.edge = mark + 1

    def _engine_twin(self, column: Column, slot: int, at: int) -> None:
        grid, look = self.grid, twins.engine_style(column.quantity)
        put_heading(
            grid, self.head, at, twins.ENGINE, column.heading or column.quantity.symbol, look
        )
        own = f"{column.name}:"
        call = guarded(f"GEMPA_FILL({column.engine},{self.rows})", DASH, also=f"engine {own}")
        array = Formula(f'IF([{own}?]="","",{call})', array=(self.rows, 1), calls_engine=True)
        for row in range(self.top, self.top + self.rows):
            grid.put(row, at, array if row == self.top else None, look)
            twins.compare_engine(grid, column.name, row, at, slot)

    def _hand_twin(self, column: Column, slot: int, at: int) -> None:
        grid, look = self.grid, twins.hand_style(column.quantity)
        put_heading(
            grid, self.head, at, twins.YOURS, column.heading or column.quantity.symbol, look
        )
        value = self.positions[column.name]
        for row in range(self.top, self.top + self.rows):
            grid.put(row, at, None, look)
            twins.compare_hand(grid, column.name, row, at, slot)
        place = Place(grid.tab, self.top, at, self.rows, quantity=column.quantity)
        grid.names.publish(f"hand_{grid.scoped(column.name)}", place)
        unused = f'{Area(self.top, value).corner}=""'
        grid.highlights.append((Area(self.top, at, self.rows), unused, Highlight(fill=style.WHITE)))

    def rule_used_rows(self) -> None:
        used = f'$A{self.top}<>""'
        area = Area(self.top, 1, self.rows, max(self.edge - 1, 1))
        self.grid.highlights.append((area, used, Highlight(rule=style.RULE)))
