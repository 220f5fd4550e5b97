"""Judging a workbook whose entries are settled: each cell from those before it."""

from collections.abc import Mapping

from gempa.text import Text
from gempa_workbooks.checking.entries import ALONE, Entry
from gempa_workbooks.checking.finding.grid import EXACT
from gempa_workbooks.checking.judging import figures, typing_slips
from gempa_workbooks.checking.judging.comparing import (
    GEOMETRY,
    Comparer,
    Weighing,
    order_of,
    sample_rows,
    typed_cell,
)
from gempa_workbooks.checking.judging.kinds import KINDS, RANKS
from gempa_workbooks.checking.judging.ledger import Ledger, Reading, Spot
from gempa_workbooks.checking.judging.values import Judged, Slip


def _sequence(entry: Entry, name: str) -> tuple[object, ...]:
    if name not in GEOMETRY:
        return RANKS[name], *order_of(entry)
    # Either of height and elevation may be the input: the one that is typed, or else the first.
    has_formulas = any(figure.cell.formula for figure in entry.figures.values())
    return RANKS[GEOMETRY[0]], not entry.is_column, has_formulas, entry.position


def judge(names: Mapping[Entry, str]) -> Ledger:
    """Judge every entry in turn, each from those before it."""
    ledger = Ledger()
    slips: dict[object, Slip] = {}
    # A column of weights with no unit is most likely in the unit of W.
    stated = (entry.unit.scale for entry, name in names.items() if name == "W" and entry.unit)
    scales: dict[object, float] = {(None, "weight"): next(stated, 1.0)}
    for entry, name in sorted(names.items(), key=lambda pair: _sequence(*pair)):
        comparer = Comparer(ledger, entry, KINDS[name], nearest_first=True)
        unit = entry.unit, KINDS[name].dimension if entry.unit else name
        like = entry.total_of or (_weights_beside(entry, ledger) if name == "w_h_k" else None)
        scale = comparer.scale(sample_rows(entry), True, scales.get(like) or scales.get(unit))
        if scale is not None:
            scales[unit] = scales[entry] = scale
            comparer.judge_in(scale)
            reading = _judged(comparer, scale, slips)
            ledger = ledger.with_only(name, [*ledger.of(name), reading])
    return ledger


def _weights_beside(entry: Entry, ledger: Ledger) -> Entry | None:
    cells = ledger.cells("weight", Spot(entry.table, entry.direction, 1))
    return cells[0].entry if cells else None


def _judged(comparer: Comparer, scale: float, slips: dict[object, Slip]) -> Reading:
    entry, kind = comparer.entry, comparer.kind
    results = []
    for row in sorted(entry.figures, reverse=kind.name == "Vx"):
        result = (
            comparer.compare(row, scale, True)
            if row
            else Weighing(typed_cell(entry, kind, 0, scale))
        )
        comparer.done[row] = result.cell
        results.append(result)
    _prefer_one_mistake(comparer, [result for result in results if result.cell.due is not None])
    compared = [result for result in results if result.expected is not None]
    mostly_follows = 2 * sum(result.cell.follows for result in compared) > len(compared)
    for result in results:
        cell = result.cell
        if cell.due is not None and _may_be_input(result, mostly_follows):
            cell.basis = cell.due = None
        if cell.due is not None:
            cause = _cause(result, results)
            # A habit, such as the 2012 tables, is one mistake wherever it shows.
            key = cause if cell.basis is not None and cause == cell.basis.cause else (entry, cause)
            cell.slip = slips.setdefault(key, Slip(cause))
            cell.slip.cells.append(cell)
        _enter(cell)
    return Reading(entry, kind, {row: comparer.done[row] for row in sorted(comparer.done)})


def _prefer_one_mistake(comparer: Comparer, wrong: list[Weighing]) -> None:
    """Where one mistake reproduces a whole column, another that fits a row is chance."""
    causes = dict.fromkeys(result.cause for result in wrong)
    for cause in filter(None, causes) if len(causes) > 1 else ():
        found = [comparer.by_mistake(result.cell, cause) for result in wrong]
        if all(found):
            for result, basis in zip(wrong, found, strict=True):
                result.cause, result.cell.basis = cause, basis
            return


def _may_be_input(result: Weighing, mostly_follows: bool) -> bool:
    kind = result.cell.kind
    if kind.name == "period":
        return True
    is_doubtful = kind.given or result.is_copy or (kind.per_row and result.cell.row == ALONE)
    if kind.name == "Vx" and result.expected is not None:
        # Away from the forces, storey shears are usually those of the model.
        table = result.cell.entry.table
        if not any(source.table is table for source in result.expected.sources):
            return not mostly_follows
    return is_doubtful and result.cause is None and not mostly_follows


def _cause(result: Weighing, column: list[Weighing]) -> Text:
    """One cause for a column, where it explains most of the wrong cells: the rest is chance."""
    causes = [each.cause for each in column if each.cell.due is not None]
    common = max(causes, key=causes.count)
    cause = common if 2 * causes.count(common) > len(causes) else result.cause
    formulas = sum(each.cell.figure.cell.formula is not None for each in column)
    among_formulas = 2 * formulas > len(column) or result.cell.entry.among_formulas
    assert result.cell.due is not None
    if cause is None and len(causes) > 2:
        return typing_slips.of_column([each.cell for each in column if each.cell.due])
    if cause is not None and among_formulas and len(causes) == 1 < len(column):
        is_typed = result.cell.figure.cell.formula is None
        return typing_slips.CONSTANT if is_typed and cause != typing_slips.TRANSPOSED else cause
    return cause or typing_slips.likely_slip(result.cell, result.cell.due, among_formulas)


def _enter(cell: Judged) -> None:
    """Give the cell's value what those downstream need: its true range, and its mistakes."""
    known, origin = cell.known, cell.basis or cell.due
    if origin is None:
        return
    known.slips = origin.slips | frozenset(filter(None, [cell.slip]))
    stated = cell.entry.unit.scale if cell.entry.unit else None
    known.unit_guessed = origin.unit_guessed and cell.scale != stated
    number = cell.figure.number
    if cell.basis is None or number is None or cell.kind.dimension == "words":
        return
    # What follows may have been worked out from the digits typed, shown or hidden.
    hidden = figures.rounding(number, cell.kind, cell.scale)
    ends = [min(max(end, known.value - hidden), known.value + hidden) for end in origin.ends]
    if number.decimals == EXACT and number.shown:
        ends.append(abs(round(number.value, number.shown) * cell.scale))
    known.ends = min(known.value, *ends), max(known.value, *ends)
