"""Carries everything that was typed in a workbook over to a new one."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from gempa.errors import InputError
from gempa.text import Text, joined
from gempa_workbooks.calc import Calculation, CellError, calculate
from gempa_workbooks.calc.saved import SavedValues
from gempa_workbooks.cli import terminal
from gempa_workbooks.create.assembly import Request, make
from gempa_workbooks.layout import manifest
from gempa_workbooks.layout.formulas import Formula
from gempa_workbooks.layout.inputs import Entry
from gempa_workbooks.layout.style import Look
from gempa_workbooks.saved import results as report
from gempa_workbooks.saved import tampering
from gempa_workbooks.saved.identity import Identity, identify
from gempa_workbooks.sheets import PARTS
from gempa_workbooks.xlsx.structure import NamedRange, cell_name

_ARITHMETIC = re.compile(r"[\d\s.+\-*/^()%]+")
"""A formula that names no cell, such as 4*5364.6, means the same anywhere."""

_VALUE_ONLY = Text("its value is carried, not its formula", "nilainya dibawa, rumusnya tidak")
_DELETED = Text("its cells were deleted", "selnya telah dihapus")
_CHANGED = Text(
    "a changed cell; the new one is as shipped", "sel yang diubah; yang baru seperti aslinya"
)
_STRAY = Text("typed outside the input cells", "diketik di luar sel masukan")
_NO_PLACE = Text("these sheets have no cell for it", "lembar-lembar ini tidak punya selnya")
_ADDED_SHEET = Text("a sheet that was added", "lembar tambahan")
_COMMENTS = Text("comments on cells", "komentar pada sel")
_NO_RECORD = Text(
    "its record of formulas is gone, so changes outside the inputs cannot be listed",
    "catatan rumusnya hilang, jadi perubahan di luar masukan tidak dapat didaftar",
)


@dataclass(frozen=True)
class Old:
    request: Request
    """What makes the same workbook with this release."""
    results: dict[str, report.Json]
    """As the file shows them; where it holds no value, as its own formulas give them."""
    left_behind: list[Text]


def read_old(path: Path) -> Old:
    calculation = calculate(path, ignore_shadowing=True)
    identity = identify(calculation)
    if identity is None:
        raise InputError(
            str(path),
            "was not made by Gempa, so it has no inputs to carry over",
            "bukan buatan Gempa, jadi tidak ada masukan yang dapat dibawa",
        )
    left: list[Text] = []
    entries = {}
    for name, at in calculation.names.items():
        if not name.startswith(("in_", "hand_")):
            continue
        if at is None or at.sheet not in calculation.sheets:
            left.append(joined(": ", name, _DELETED))
        elif typed := _typed(calculation, at, left):
            entries[name] = typed
    left += _changes(calculation, identity)
    results, saved = report.results(calculation), SavedValues(calculation.parts)
    for name in results:
        at = calculation.names[name]
        if at and (shown := report.plain(at.read(saved.value))) not in (None, []):
            results[name] = shown
    look = identity.manifest.look if identity.manifest else Look()
    sheets = tuple(name for name in identity.sheets if name in PARTS) or ("default",)
    request = Request(entries, sheets, identity.language, identity.storeys, look)
    return Old(request, results, left)


def _typed(calculation: Calculation, at: NamedRange, left: list[Text]) -> list[Entry]:
    formulas = {
        cell.row: cell.text for cell in calculation.formulas[at.sheet] if cell.column == at.column
    }
    entries: list[Entry] = []
    for row in range(at.row, at.row + at.rows):
        value = calculation.value(at.sheet, row, at.column)
        if _ARITHMETIC.fullmatch(formulas.get(row, "")):
            entries.append(Formula.literal(formulas[row]))
            continue
        if row in formulas:
            left.append(joined(": ", cell_name(at.sheet, row, at.column), _VALUE_ONLY))
        entries.append(str(value) if isinstance(value, CellError) else value)
    while entries and entries[-1] in (None, ""):
        entries.pop()
    return entries


def _changes(calculation: Calculation, identity: Identity) -> Iterator[Text]:
    if identity.manifest is None:
        yield joined(": ", str(calculation.path), _NO_RECORD)
        return
    for cell in tampering.overwritten_cells(calculation, identity):
        yield joined(": ", cell_name(cell.sheet, cell.row, cell.column), cell.note or _CHANGED)
    ours = {*identity.tabs.values(), manifest.SHEET}
    yield from (joined(": ", tab, _ADDED_SHEET) for tab in calculation.sheets if tab not in ours)
    if any(re.fullmatch(r"xl/(comments/)?comment.*\.xml", part) for part in calculation.parts):
        yield joined(": ", str(calculation.path), _COMMENTS)
    yield from (joined(": ", cell, _STRAY) for cell in _stray_cells(calculation, identity))


def _stray_cells(calculation: Calculation, identity: Identity) -> Iterator[str]:
    assert identity.manifest is not None
    for made_as, sheet in identity.tabs.items():
        record = identity.manifest.sheets[made_as]
        known = {(row, column) for row, column, _ in record.constants}
        for formula in record.formulas:
            known.update(tampering.as_made(*formula).covers())
        for name, at in calculation.names.items():
            if at and at.sheet == sheet and name.startswith(("in_", "hand_")):
                known.update((row, at.column) for row in range(at.row, at.row + at.rows))
        yield from (cell_name(sheet, *at) for at in sorted(calculation.filled(sheet) - known))


def tell_differences(request: Request, new: Calculation, old: Old | None) -> None:
    """List what found no place in the new workbook, and each old result that is now another."""
    left = [joined(": ", name, _NO_PLACE) for name in request.entries if name not in new.names]
    left += old.left_behind if old else []
    if left:
        terminal.tell(Text("Not carried over:", "Tidak terbawa:"))
        for line in left:
            terminal.tell(joined(" ", " ", line))
    if old is None:
        return
    if request.language != old.request.language:
        # A result in words that only changes its language is the same result.
        new = make(replace(request, language=old.request.language), new.path)
    after = report.results(new)
    changed = [
        (name, report.shown(before), report.shown(after.get(name)))
        for name, before in old.results.items()
        if name != "out_compared" and not _same(before, after.get(name))
    ]
    if changed:
        headings = (
            Text("Changed result", "Hasil yang berubah"),
            Text("Old", "Lama"),
            Text("New", "Baru"),
        )
        terminal.show_table(headings, changed)
    else:
        terminal.tell(Text("No result changed.", "Tidak ada hasil yang berubah."))


def _same(before: report.Json, after: report.Json) -> bool:
    if isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        return all(map(_same, before, after))
    if isinstance(before, list) or isinstance(after, list):
        return not before and not after
    return tampering.same_value(before, after)
