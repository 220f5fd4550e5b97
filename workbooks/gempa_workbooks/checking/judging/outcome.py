"""From the judged ledger to a report: statuses, mistakes with their effects, and gaps."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from gempa.text import Text, joined
from gempa_workbooks.checking.findings import (
    NOT_FOUND,
    Finding,
    Gap,
    Mistake,
    Report,
    Stated,
    Status,
)
from gempa_workbooks.checking.judging.derivation import split_input
from gempa_workbooks.checking.judging.effects import Mended, effects
from gempa_workbooks.checking.judging.kinds import KINDS, Sought
from gempa_workbooks.checking.judging.ledger import Ledger, Reading, Spot
from gempa_workbooks.checking.judging.rules import RULES
from gempa_workbooks.checking.judging.settling import Settled
from gempa_workbooks.checking.judging.values import Judged, Slip
from gempa_workbooks.checking.units import GRAVITIES, KN_PER_TONNE

LOOKED_FOR = (
    *("site_class", "Ss", "S1", "Fa", "Fv", "SDS", "SD1", "Sa", "risk", "Ie", "SDC", "system", "R"),
    *("Ta", "Cs", "W", "V", "k", "Fx", "force_scale", "drift", "allowed", "verdict"),
)
"""The steps whose absence is reported."""

_NEEDS = Text("taken as given, for want of {missing}", "dianggap benar, karena tidak ada {missing}")
_REFUSED = Text(
    "taken as given: its inputs do not settle it", "dianggap benar: masukannya tidak menentukannya"
)
_DOUBT = Text(
    'labelled "{label}", but it does not fit as this; look at it yourself',
    'berlabel "{label}", tetapi tidak cocok sebagai besaran ini; periksa sendiri',
)
_CARRIED = Text("follows from {cells}", "mengikuti {cells}")
_G_AS_TEN = Text(
    "{cell} takes g as 10 m/s², which is 2 % more than 9.81",
    "{cell} memakai g = 10 m/s², 2 % lebih besar daripada 9,81",
)


def report(path: Path, settled: Settled) -> Report:
    ledger = settled.ledger
    cells = [
        cell for reading in ledger for cell in reading.cells.values() if cell.basis or cell.due
    ]
    cells = [cell for cell in cells if cell.figure.cell.place.sheet]  # not a value from --map
    without = {slip: Mended([slip]) for cell in cells if (slip := cell.slip)}
    all_mended = Mended(without)
    roots = {
        cell: [slip for slip in without if slip in cell.known.slips and without[slip].changes(cell)]
        for cell in cells
        if cell.slip is None
    }
    findings = {cell: _finding(cell, roots.get(cell, []), all_mended) for cell in cells}
    mistakes = [
        Mistake(
            sorted(
                (findings[cell] for cell in slip.cells if cell in findings),
                key=lambda finding: finding.place,
            ),
            *effects(slip, mended, ledger),
            carried=sum(slip in slips for slips in roots.values()),
        )
        for slip, mended in without.items()
    ]
    in_order = sorted(cells, key=lambda cell: (cell.entry.position, cell.figure.cell.place))
    return Report(
        path,
        [findings[cell] for cell in in_order],
        mistakes,
        list(_gaps(settled)),
        list(_remarks(ledger)),
    )


def label_of(kind: Sought) -> Text:
    quantity = kind.quantity
    is_told = not quantity.symbol or quantity.symbol.partition(",")[0] in quantity.label.en.split()
    return quantity.label if is_told else joined(", ", quantity.label, quantity.symbol)


def _finding(cell: Judged, roots: list[Slip], mended: Mended) -> Finding:
    origin = cell.due or cell.basis
    assert origin is not None
    status, expected, cause = Status.RIGHT, origin.value, None
    if cell.slip is not None:
        status, cause = Status.WRONG, cell.slip.cause
    elif roots:
        status, expected = Status.CARRIED, mended.value(cell.known)
        cause = _CARRIED.format(cells=", ".join(str(_root(slip, cell)) for slip in roots))
    elif origin.ends[0] != origin.ends[1] and cell.kind.name in ("T", "verdict", "SDC"):
        expected = cell.known.value
    number, content = cell.figure.number, cell.figure.cell
    found = content.value if number is None or math.isnan(number.value) else number.value
    kind = cell.kind
    return Finding(
        content.place,
        kind.name,
        label_of(kind),
        status,
        found,
        _shown(expected, cell),
        cause,
        kind.quantity.citation,
    )


def _root(slip: Slip, cell: Judged) -> object:
    """Of a mistake's cells, the one in the same direction and storey, if there is one."""
    root = max(
        slip.cells, key=lambda c: (c.entry.direction == cell.entry.direction, c.row == cell.row)
    )
    return root.figure.cell.place


def _shown(value: Any, cell: Judged) -> Stated | Text:
    if value == cell.known.value and cell.figure.number is None:
        return cell.figure.cell.value
    if isinstance(value, bool):
        return Text("OK", "OK") if value else Text("NOT OK", "TIDAK OK")
    return float(f"{value / cell.scale:.10g}") if isinstance(value, float | int) else str(value)


def _gaps(settled: Settled) -> Iterator[Gap]:
    ledger = settled.ledger
    for reading in ledger:
        kind = reading.kind
        skipped = [
            cell for row, cell in reading.cells.items() if row and not (cell.basis or cell.due)
        ]
        is_input = kind.given or (kind.name in ("elevation", "storey_height"))
        if skipped and not is_input:
            place = min(cell.figure.cell.place for cell in skipped)
            yield Gap(kind.name, label_of(kind), _why(reading, skipped[0], ledger), place)
    for entry, name in settled.doubts.items():
        if not KINDS[name].given:
            place = min(figure.cell.place for figure in entry.figures.values())
            yield Gap(name, label_of(KINDS[name]), _DOUBT.format(label=entry.label), place)
    for name in LOOKED_FOR:
        if not ledger.of(name) and not (name == "Cs" and ledger.of("Cs_basic")):
            yield Gap(name, KINDS[name].quantity.label, NOT_FOUND)


def _why(reading: Reading, cell: Judged, ledger: Ledger) -> Text:
    spot = Spot(reading.entry.table, reading.entry.direction, cell.row)
    rule = next(iter(RULES[reading.kind.name]), None)
    names = (split_input(p)[0] for p in (rule.inputs[: rule.required] if rule else ()))
    missing = [
        KINDS[name].quantity.symbol or Text(*map(str.lower, KINDS[name].quantity.label))
        for name in dict.fromkeys(names)
        if name in KINDS and not ledger.options(name, spot) and not ledger.of(name)
    ]
    return _NEEDS.format(missing=joined(", ", *missing)) if missing else _REFUSED


def _remarks(ledger: Ledger) -> Iterator[Text]:
    ten = max(GRAVITIES) / KN_PER_TONNE
    for reading in ledger:
        unit = reading.entry.unit
        for cell in reading.cells.values():
            if (
                unit
                and cell.follows
                and math.isclose(max(cell.scale / unit.scale, unit.scale / cell.scale), ten)
            ):
                yield _G_AS_TEN.format(cell=cell.figure.cell.place)
                return
