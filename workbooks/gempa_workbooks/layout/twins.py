"""The comparison of a native Value with the Engine and with the user's own value.

Each comparison has a hidden cell: 0 where they agree, 1 where they differ, and "" where there is
nothing to compare. Engine comparisons stand in one band of columns and hand ones in the next, so
that a sheet's counts are a COUNT and a SUM.
"""

from dataclasses import replace

from openpyxl.utils import get_column_letter

from gempa.catalogue import Quantity
from gempa.text import Text
from gempa_workbooks.layout import style
from gempa_workbooks.layout.formulas import AGREES, DASH, WRONG, Formula, Place
from gempa_workbooks.layout.grid import Area, Comparison, Grid
from gempa_workbooks.layout.style import Style

ENGINE, YOURS, CHECK = (
    Text("Engine", "Mesin"),
    Text("Your value", "Nilai Anda"),
    Text("Check", "Cek"),
)

BAND = 10
"""The most compared columns that one table can have."""


def engine_band(grid: Grid) -> Place:
    return Place(grid.tab, 1, grid.backstage, grid.next_row, BAND)


def hand_band(grid: Grid) -> Place:
    return replace(engine_band(grid), column=grid.backstage + BAND)


def engine_style(quantity: Quantity) -> Style:
    return Style(colour=style.GREY).showing(quantity)


def hand_style(quantity: Quantity) -> Style:
    return replace(style.ENTRY.showing(quantity), number_format="General")


def compare_engine(grid: Grid, name: str, row: int, engine: int, slot: int = 0) -> None:
    """An error on either side is a difference: a refusal by the engine never passes."""
    v, e = _noted(grid, name, row, engine, grid.backstage + slot, by_hand=False)
    differs = f"IF(COUNT({v},{e})=2,ABS({v}-{e})>1E-9*(ABS({e})+0.001),{v}<>{e})"
    state = f'IFERROR(IF(OR({e}="",{e}={DASH},{v}={DASH}),"",IF({differs},1,0)),1)'
    grid.put(row, grid.backstage + slot, Formula.literal(state))


def compare_hand(grid: Grid, name: str, row: int, hand: int, slot: int = 0) -> None:
    """Half a unit in the last digit typed, but at most 5 %: a typed 1.0 is stored as 1."""
    v, h = _noted(grid, name, row, hand, grid.backstage + BAND + slot, by_hand=True)
    digits = f"MAX(0,LEN(ABS({h}))-LEN(INT(ABS({h})))-1)"
    allowed = f"MIN(0.5/10^{digits},0.05*ABS({v}))+1E-9"
    differs = f"IF(COUNT({v},{h})=2,ABS({v}-{h})>{allowed},TRIM({v})<>TRIM({h}))"
    state = f'IFERROR(IF(OR(TRIM({h})="",{v}=""),"",IF({differs},1,0)),1)'
    grid.put(row, grid.backstage + BAND + slot, Formula.literal(state))


def _noted(
    grid: Grid, name: str, row: int, other: int, state: int, by_hand: bool
) -> tuple[str, str]:
    """Record a comparison, and return the addresses of its two cells."""
    name = grid.scoped(name)
    value = grid.names.find(name)
    clause = value.quantity.citation if value.quantity else ""
    grid.comparisons.append(Comparison(row, value.column, other, state, by_hand, name, clause))
    return Area(row, value.column).corner, Area(row, other).corner


def check_mark(grid: Grid, row: int, column: int, look: Style) -> None:
    first, last = (get_column_letter(grid.backstage + step) for step in (0, 2 * BAND - 1))
    states = f"{first}{row}:{last}{row}"
    mark = f'IF(COUNT({states})=0,"",IF(SUM({states})=0,"{AGREES}","{WRONG}"))'
    grid.put(row, column, Formula.literal(mark), look)


def alarm_on_wrong(grid: Grid, area: Area) -> None:
    grid.highlights.append((area, f'LEFT({area.corner},1)="{WRONG}"', style.ALARM))
