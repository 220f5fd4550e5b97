"""The report on one of Gempa's own workbooks, which knows what each of its cells should hold."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from gempa.text import Text, joined
from gempa_workbooks import calc
from gempa_workbooks.checking.cells import Location
from gempa_workbooks.checking.findings import Finding, Gap, Mistake, Report, Stated, Status
from gempa_workbooks.checking.numerals import numeral
from gempa_workbooks.saved.audit import Audit, Compared
from gempa_workbooks.saved.findings import FailedCheck
from gempa_workbooks.saved.results import plain
from gempa_workbooks.saved.tampering import Overwritten

_FORMULA = Text("Formula", "Rumus")
_TABLE = Text("Table of the standard", "Tabel standar")
_INPUT = Text("Input", "Masukan")
_CHANGED = Text("the formula was changed", "rumusnya diubah")
_TYPED_OVER = Text("a value was typed over the formula", "rumusnya ditimpa dengan nilai ketikan")
_EMPTIED = Text(
    "the cell was emptied, or its sheet removed", "sel dikosongkan, atau lembarnya dihapus"
)
_EDITED = Text("a value of the standard was changed", "nilai dari standar diubah")
_BY_HAND = Text("your value differs from the sheet's", "nilai Anda berbeda dari nilai lembar")
_BY_ENGINE = Text(
    "the sheet's value differs from the engine's", "nilai lembar berbeda dari program"
)
_MISSING = Text("inputs still to be typed: {n}", "masukan yang belum diisi: {n}")
_DISPLACED = Text(
    "rows or cells have moved, so these names no longer cover their inputs: {names}. Gempa's "
    "results are right, but a formula of your own that uses them is not. "
    "gempa new --from mends them",
    "baris atau sel telah berpindah, sehingga nama berikut tidak lagi mencakup masukannya: "
    "{names}. Hasil Gempa tetap benar, tetapi rumus Anda yang memakainya tidak. "
    "Perbaiki dengan gempa new --from",
)


def own_report(path: Path, audit: Audit) -> Report:
    compared = {Location(one.sheet, one.row, one.column): one for one in audit.compared}
    findings = {place: _compared(place, one) for place, one in compared.items()}
    gaps = []
    for fault in _faults(audit):
        if fault.quantity == "input":
            findings[fault.place] = fault
        else:
            gaps.append(Gap(fault.quantity, fault.label, fault.cause or _FORMULA, fault.place))
    for one in audit.overwritten:
        place = Location(one.sheet, one.row, one.column)
        findings[place] = _overwritten(place, one, compared.get(place))
    remarks = []
    if missing := plain(audit.workbook.named("out_missing_inputs")):
        remarks.append(_MISSING.format(n=missing))
    if displaced := audit.displaced_names:
        remarks.append(_DISPLACED.format(names=", ".join(displaced)))
    return Report(
        path,
        list(findings.values()),
        _mistakes(list(findings.values())),
        gaps,
        remarks=remarks,
        release=f"{audit.identity.release}, format {audit.identity.format}",
        failed_checks=list(map(_failed, audit.failed_checks)),
    )


def _plain(value: calc.Value) -> Stated:
    return value if value is None or isinstance(value, float) else str(value)


def _compared(place: Location, one: Compared) -> Finding:
    return Finding(
        place,
        one.quantity,
        Text(one.quantity, one.quantity),
        Status.RIGHT if one.agrees else Status.WRONG,
        _plain(one.found),
        _plain(one.expected),
        None if one.agrees else _BY_HAND if one.by_hand else _BY_ENGINE,
        one.clause,
    )


def _overwritten(place: Location, one: Overwritten, step: Compared | None) -> Finding:
    if one.note is not None:
        label = Text("Workbook", "Buku kerja")
        return Finding(place, "workbook", label, Status.OVERWRITTEN, None, None, one.note)
    was_formula = str(one.expected).startswith("=")
    if one.found is None:
        cause = _EMPTIED
    elif was_formula:
        cause = _CHANGED if str(one.found).startswith("=") else _TYPED_OVER
    else:
        cause = _EDITED
    quantity, label = ("formula", _FORMULA) if was_formula else ("table", _TABLE)
    if step is not None:
        quantity, label = step.quantity, joined(" ", label, step.quantity)
    found, clause = _plain(one.found), step.clause if step else ""
    return Finding(place, quantity, label, Status.OVERWRITTEN, found, one.expected, cause, clause)


def _faults(audit: Audit) -> Iterator[Finding]:
    """Inputs that the workbook refuses, and cells that give an error."""
    for fault in audit.faults:
        place = Location(*fault[:3])
        quantity, label = ("input", _INPUT) if fault.is_input else ("formula", _FORMULA)
        found = _plain(audit.workbook.calculation.value(*place))
        yield Finding(place, quantity, label, Status.WRONG, found, None, fault.cause)


def _mistakes(findings: list[Finding]) -> list[Mistake]:
    """A column that was changed in one way is one mistake. What was overwritten comes first."""
    groups = defaultdict(list)
    for finding in sorted(findings, key=lambda each: each.status != Status.OVERWRITTEN):
        if finding.status != Status.RIGHT:
            place = finding.place
            groups[place.sheet, place.column, finding.quantity, finding.cause].append(finding)
    return [Mistake(cells) for cells in groups.values()]


def _failed(check: FailedCheck) -> Text:
    ratio = joined("", " (", numeral(check.ratio, 4), ")") if isinstance(check.ratio, float) else ""
    return joined("", f"{check.cell}  ", check.label, ratio)
