"""What a user has changed or typed on our sheets outside the input cells, a line for each sheet."""

from collections import defaultdict
from collections.abc import Iterator

from gempa.text import Text, joined
from gempa_workbooks.saved import tampering
from gempa_workbooks.saved.workbook import Workbook
from gempa_workbooks.xlsx.addresses import Position, address

_MOST_CELLS = 6
_CHANGED = Text("changed; the new sheet is as shipped", "diubah; lembar baru seperti aslinya")
_STRAY = Text("typed outside the input cells", "diketik di luar sel masukan")
_NO_RECORD = Text(
    "its record of formulas is gone, so changes outside the inputs cannot be listed",
    "catatan rumusnya hilang, jadi perubahan di luar masukan tidak dapat didaftar",
)


def additions(workbook: Workbook) -> Iterator[Text]:
    calculation, identity = workbook.calculation, workbook.identity
    if identity is None or identity.manifest is None:
        yield joined(": ", str(calculation.path), _NO_RECORD)
        return
    for made_as, sheet in identity.tabs.items():
        if stray := _stray_cells(workbook, made_as):
            yield _line(sheet, stray, _STRAY)
    changed: dict[tuple[str, Text], list[Position]] = defaultdict(list)
    for cell in tampering.overwritten_cells(calculation, identity):
        changed[cell.sheet, cell.note or _CHANGED].append((cell.row, cell.column))
    notes = [key for key in changed if key[1] != _CHANGED]
    for sheet, what in [key for key in changed if key not in notes] + notes[:_MOST_CELLS]:
        yield _line(sheet, changed[sheet, what], what)


def _line(sheet: str, cells: list[Position], what: Text) -> Text:
    listed = f"{sheet}!" + ", ".join(address(*at) for at in sorted(cells)[:_MOST_CELLS])
    more = Text(" and {n} more", " dan {n} lagi").format(n=len(cells) - _MOST_CELLS)
    return joined("", listed, more if len(cells) > _MOST_CELLS else "", ": ", what)


def _stray_cells(workbook: Workbook, made_as: str) -> list[Position]:
    """Rows may have been inserted, so a label or formula of ours counts wherever it stands now."""
    assert workbook.identity is not None
    assert workbook.identity.manifest is not None
    calculation, sheet = workbook.calculation, workbook.tab(made_as)
    record = workbook.identity.manifest.sheets[made_as]
    labels = {text for _, _, text in record.constants if isinstance(text, str)}
    known = {(row, column) for row, column, _ in record.constants}
    known.update(at for formula in record.formulas for at in tampering.as_made(*formula).covers())
    for at in workbook.entries.values():
        if at and at.sheet == sheet:
            known.update((row, at.column) for row in range(at.row, at.row + at.rows))
    if any(
        calculation.value(sheet, row, column) is None
        for row, column, text in record.constants
        if text
    ):
        known.update(at for cell in calculation.formulas[sheet] for at in cell.covers())
    return [
        at
        for at in calculation.filled(sheet) - known
        if calculation.value(sheet, *at) not in labels
    ]
