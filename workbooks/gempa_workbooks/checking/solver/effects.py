"""What a mistake does downstream: the workbook worked out again with that mistake mended."""

from collections.abc import Iterable, Iterator
from typing import Any

from gempa.text import Text, joined
from gempa_workbooks.checking.numerals import numeral
from gempa_workbooks.checking.solver import figures
from gempa_workbooks.checking.solver.ledger import Ledger
from gempa_workbooks.checking.solver.values import REFUSALS, Judged, Known, Slip
from gempa_workbooks.checking.topics import KINDS
from gempa_workbooks.checking.topics.derivation import Between

MATERIAL = 1e-3
"""A smaller relative change is on neither side."""
_RESULTS = [name for name, kind in KINDS.items() if kind.is_result]


class Mended:
    """Values as they would be without some mistakes."""

    def __init__(self, slips: Iterable[Slip]) -> None:
        self.slips = frozenset(slips)
        self._values: dict[Known, Any] = {}

    def value(self, known: Known) -> Any:
        if self.slips.isdisjoint(known.slips):
            return known.value
        if known not in self._values:
            try:
                self._values[known] = self._again(known)
            except REFUSALS:
                self._values[known] = known.value
        return self._values[known]

    def _again(self, known: Known) -> Any:
        cell = known.judged
        if cell is None:
            if known.recipe is None:
                return known.value
            value = known.recipe(*(each and self.value(each) for each in known.inputs))
            return value.high if isinstance(value, Between) else value
        if cell.due is not None and cell.slip in self.slips:
            return self.value(cell.due)
        origin = cell.basis or cell.due
        assert origin is not None
        value = self.value(origin)
        if value == origin.value:
            return known.value
        if isinstance(value, float) and origin.value and origin.ends[1] < 1.1 * origin.ends[0]:
            return known.value * value / origin.value
        return value

    def changes(self, cell: Judged) -> bool:
        value, typed = self.value(cell.known), cell.known.value
        if cell.figure.number is None or not isinstance(value, float | int):
            return bool(value != typed)
        hidden = figures.rounding(cell.figure.number, cell.kind, cell.scale, as_shown=True)
        return bool(abs(value - typed) > hidden + 1e-9 * abs(typed))


def effects(slip: Slip, mended: Mended, ledger: Ledger) -> tuple[list[Text], bool | None]:
    """Its effect on V, the forces, the drifts and the verdicts, and whether that is unsafe."""
    lines, sides = [], []
    for name in _RESULTS:
        for reading in ledger.of(name)[:4]:
            changed = [cell for cell in reading.cells.values() if mended.changes(cell)]
            excess = [_excess(cell, mended) for cell in changed]
            if changed and max(map(abs, excess)) >= MATERIAL:
                lines.append(_change(changed, excess, mended))
                sides.append(min(reading.kind.safer * each for each in excess) < -MATERIAL)
    for line, unsafe in _verdicts(mended, ledger):
        lines.append(line)
        sides.append(unsafe)
    if not sides:
        sides = _own_sides(slip, mended, ledger)
    return list(dict.fromkeys(lines)), any(sides) if sides else None


def _own_sides(slip: Slip, mended: Mended, ledger: Ledger) -> list[bool]:
    """Where nothing in the workbook changes, a value that is itself a result still has a side."""
    sides, reaches_a_result = [], any(map(ledger.of, _RESULTS))
    for cell in slip.cells:
        is_comparable = cell.kind.safer and not cell.kind.is_plural
        if is_comparable and (cell.kind.is_final or not reaches_a_result):
            sides.append((cell.known.value < mended.value(cell.known)) == (cell.kind.safer > 0))
    return sides


def _excess(cell: Judged, mended: Mended) -> float:
    due = mended.value(cell.known)
    return float(cell.known.value / due - 1) if due else 0.0


def _named(cell: Judged) -> Text:
    quantity, direction = cell.kind.quantity, cell.entry.direction
    suffix = f" ({direction.upper()})" if direction in ("x", "y") else ""
    return joined("", quantity.symbol or quantity.label, suffix)


def _by(excess: float) -> Text:
    if excess > 2:
        return Text("{n} times too high", "{n} kali terlalu besar").format(n=numeral(excess + 1, 3))
    wording = (
        Text("{n} % too high", "{n} % terlalu besar")
        if excess > 0
        else Text("{n} % too low", "{n} % terlalu kecil")
    )
    return wording.format(n=numeral(100 * abs(excess), 2))


def _change(cells: list[Judged], excess: list[float], mended: Mended) -> Text:
    cell, low, high = cells[0], min(excess), max(excess)
    if not cell.entry.is_column:
        return Text(
            "{name} is {by}: {found} for {due}", "{name} {by}: {found}, seharusnya {due}"
        ).format(
            name=_named(cell),
            by=_by(low),
            found=numeral(cell.known.value / cell.scale),
            due=numeral(mended.value(cell.known) / cell.scale),
        )
    if _by(low) == _by(high):
        return Text("{name} is {by}", "{name} {by}").format(name=_named(cell), by=_by(low))
    return Text("{name} runs from {low} to {high}", "{name} dari {low} sampai {high}").format(
        name=_named(cell), low=_by(low), high=_by(high)
    )


def _verdicts(mended: Mended, ledger: Ledger) -> Iterator[tuple[Text, bool]]:
    wordings = {
        True: Text(
            "passed, but over {limit}: {levels}",
            "dinyatakan memenuhi, padahal melampaui {limit}: {levels}",
        ),
        False: Text(
            "failed, but within {limit}: {levels}",
            "dinyatakan tidak memenuhi, padahal masih dalam {limit}: {levels}",
        ),
    }
    for reading in (each for each in ledger if each.kind.limit_name):
        names = reading.entry.table.names if reading.entry.table else {}
        for passed, wording in wordings.items():
            cells = [
                c for c in reading.cells.values() if c.known.value is passed and mended.changes(c)
            ]
            levels = [_level(names.get(cell.row, ""), cell) for cell in cells]
            if levels:
                limit = reading.kind.limit_name
                yield wording.format(limit=limit, levels=joined(", ", *levels)), passed


def _level(name: str, cell: Judged) -> Text | str:
    if name.isdigit():
        return Text(f"level {name}", f"lantai {name}")
    return name or cell.figure.cell.place.address
