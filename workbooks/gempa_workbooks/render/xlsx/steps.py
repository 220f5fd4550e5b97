"""The rows of steps and verdicts."""

from dataclasses import replace

from gempa.text import Text
from gempa_workbooks.document.formulas import FAIL, PASS, Formula
from gempa_workbooks.document.items import Step, Verdict
from gempa_workbooks.render.xlsx import style, twins
from gempa_workbooks.render.xlsx.grid import Calculated, Grid
from gempa_workbooks.render.xlsx.places import Area
from gempa_workbooks.render.xlsx.style import Highlight
from gempa_workbooks.render.xlsx.workings import WorkingText

_LABEL_SPAN = 3
_SHORT_TITLE = 36
"""Letters of a section's title that leave room for the first two headings."""


def _value_column(grid: Grid) -> int:
    return grid.width - 5


def head_steps(grid: Grid, row: int, title: Text | str) -> None:
    """In the band of a section that starts with a step."""
    at = _value_column(grid)
    headings = (Text("Value", "Nilai"), Text("Unit", "Satuan"), Text("Clause", "Pasal"))
    for column, heading in enumerate((*headings, twins.ENGINE, twins.YOURS, twins.CHECK), at):
        over_numbers = column in (at, at + 3)
        look = replace(style.SECTION_HEADING, align="right" if over_numbers else "center")
        grid.put(row, column, heading, look)
    if isinstance(title, Text) and max(map(len, title)) <= _SHORT_TITLE:
        grid.put(row, _LABEL_SPAN + 1, Text("Symbol", "Simbol"), style.SECTION_HEADING)
        left = replace(style.SECTION_HEADING, align="left")
        grid.put(row, _LABEL_SPAN + 2, Text("Formula", "Rumus"), left)


def place_step(grid: Grid, step: Step) -> None:
    assert step.formula is not None
    row, at, quantity = _start_row(grid, step, step.minor), _value_column(grid), step.quantity
    look = replace(style.VALUE, bold=False, colour=style.GREY) if step.minor else style.VALUE
    grid.put(row, at, Calculated(step.formula), replace(look.showing(quantity), align="right"))
    grid.put(row, at + 1, quantity.unit or None, style.ASIDE)
    if step.twin is not None:
        look = replace(twins.engine_style(quantity), rule=style.RULE, align="right")
        grid.put(row, at + 3, Calculated(step.twin), look)
        twins.compare(grid, step.ref, at + 3, by_hand=False)
    if not step.minor:
        grid.put(row, at + 4, None, twins.hand_style(quantity))
        twins.name_hand(grid, step.ref, grid.place(row, at + 4))
        twins.compare(grid, step.ref, at + 4, by_hand=True)
    twins.check_marks(grid, Area(row, at + 5), replace(style.MARK, rule=style.RULE))


def place_verdict(grid: Grid, verdict: Verdict) -> None:
    assert verdict.formula is not None
    row, at = _start_row(grid, verdict, minor=False), _value_column(grid)
    look = replace(style.VALUE, align="center", shrink=True)
    grid.put(row, at, Calculated(verdict.formula), look, 2)
    failed = Highlight(style.CAUTION) if verdict.for_comparison else style.ALARM
    colour_verdicts(grid, Area(row, at), failed)


def _start_row(grid: Grid, item: Step | Verdict, minor: bool) -> int:
    row, quantity, span = grid.take(), item.quantity, grid.width - 10
    grid.places[item.ref] = grid.place(row, _value_column(grid))
    grid.paint(row, 1, grid.width, style.LABEL)
    label = replace(style.LABEL, colour=style.GREY) if minor else style.LABEL
    grid.put(row, 1, quantity.label, label, _LABEL_SPAN)
    grid.make_room(row, quantity.label, 1, _LABEL_SPAN, label.size)
    grid.put(row, _LABEL_SPAN + 1, quantity.symbol or None, style.SYMBOL)
    working = WorkingText(item, grid.places.names)
    fixed = working.fixed
    text = Calculated(Formula(working.formula, item.ref.scope)) if fixed is None else fixed or None
    grid.put(row, _LABEL_SPAN + 2, text, style.WORKING, span)
    grid.make_room(row, working.longest, 2, span, style.WORKING.size - (fixed is None))
    if fixed is None:
        grid.wrapped.append(Area(row, _LABEL_SPAN + 2, 1, span))
    grid.put(row, grid.width - 3, grid.citer(quantity.clause) or None, style.ASIDE)
    return row


def colour_verdicts(grid: Grid, area: Area, failed: Highlight = style.ALARM) -> None:
    grid.highlights.append((area, f"{area.corner}={FAIL}", failed))
    grid.highlights.append((area, f"{area.corner}={PASS}", Highlight(style.GOOD)))
    undecided = f"AND({area.corner}<>{PASS},{area.corner}<>{FAIL})"
    grid.highlights.append((area, undecided, Highlight(style.GREY)))
