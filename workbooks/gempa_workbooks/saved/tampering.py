"""Finds the formulas and code-table cells of one of our workbooks that have been changed."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from gempa.text import Text
from gempa_addin.hosts.formulas import bare, calls
from gempa_workbooks.calc import Calculation, Value, calculate
from gempa_workbooks.calc.calculation import FROZEN
from gempa_workbooks.calc.shadowing import shadowing_names, takes_its_place
from gempa_workbooks.render.xlsx.grid import TITLE_ROWS
from gempa_workbooks.render.xlsx.inputs import anchor_name
from gempa_workbooks.render.xlsx.places import Area
from gempa_workbooks.saved.identity import Identity
from gempa_workbooks.xlsx import frozen, sheet_xml
from gempa_workbooks.xlsx.addresses import Position
from gempa_workbooks.xlsx.sheet_xml import FormulaCell, NewCell
from gempa_workbooks.xlsx.structure import cell_name, parse_range

_PIECE = re.compile(
    r"""(?P<text>"(?:[^"]|"")*")
    | (?:'(?P<quoted>(?:[^']|'')+)'|(?P<sheet>[^\W\d][\w.]*))!
    | (?P<number>(?<![\w$.])(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?)
    | (?P<constant>\b(?:TRUE|FALSE))\(\)
    | (?P<dropped>\s+|_xlfn\.|\$)
    | .""",
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)
_SHEET_REMOVED = Text("this sheet has been removed", "lembar ini telah dihapus")
_NAME_MOVED = Text(
    "the name {name} no longer points here", "nama {name} tidak lagi menunjuk ke sini"
)
_ROUNDS_TO_DISPLAY = Text(
    'the option "precision as displayed" is on, which rounds every step',
    'opsi "precision as displayed" aktif, sehingga tiap langkah dibulatkan',
)


@dataclass(frozen=True)
class Overwritten:
    sheet: str
    row: int
    column: int
    expected: float | str
    found: Value
    """Each is a constant, or a formula's text with its "="; `found` is None in an emptied cell."""
    note: Text | None = None
    """For a change that is not to the cell's content: what it is."""


def _canonical(formula: str, tabs: Mapping[str, str], own_sheet: str) -> str:
    """Without the differences that mere saving makes: case, spaces, quotes, spelling of numbers."""

    def piece(found: re.Match[str]) -> str:
        if sheet := found["sheet"] or (found["quoted"] or "").replace("''", "'"):
            sheet = tabs.get(sheet, sheet)
            return "" if sheet == own_sheet else f"<{sheet}>"
        if found["number"]:
            return f"{float(found['number']):.14g}"
        return found["text"] or (
            "" if found["dropped"] else (found["constant"] or found[0]).upper()
        )

    # A range of one cell may be saved as that cell.
    return re.sub(r"\b([A-Z]+\d+):\1\b", r"\1", _PIECE.sub(piece, bare(formula)))


def formulas_in_full(cells: list[FormulaCell]) -> dict[Position, tuple[str, str]]:
    """Each formula's text and array range, with Excel's shared formulas written out."""
    return {
        (cell.row, cell.column): (cell.text, str(Area(*cell[:2], *size)) if size else "")
        for cell in sheet_xml.unshared(cells)
        for size in [cell.array]
    }


def same_value(found: Value, expected: Value) -> bool:
    if isinstance(found, float | int) and isinstance(expected, float | int):
        return math.isclose(found, expected, rel_tol=1e-9, abs_tol=1e-12)
    return (found or "") == (expected or "") and (found == 0) == (expected == 0)


def overwritten_cells(calculation: Calculation, identity: Identity) -> Iterator[Overwritten]:
    """In a frozen copy, an engine result counts as changed where the engine now gives another."""
    assert identity.manifest is not None
    thawed = _thawed(calculation, identity) if identity.is_frozen else None
    set_by_freezing = {
        (at.sheet, at.row, at.column)
        for at in map(calculation.names.get, (FROZEN, frozen.WITHDRAWN))
        if at
    }
    yield from _settings(calculation, identity)
    for made_as, record in identity.manifest.sheets.items():
        sheet = identity.tabs.get(made_as)
        if sheet is None:
            yield Overwritten(made_as, 1, 1, made_as, None, _SHEET_REMOVED)
            continue
        present = formulas_in_full(calculation.formulas[sheet])
        formulas = record.formulas
        if identity.format > 1 and made_as == next(iter(identity.manifest.sheets)):
            # Under its title, the Input sheet only displays, and its rows are the user's to move.
            formulas = (formula for formula in formulas if formula[0] <= TITLE_ROWS)
        yield from _formulas(calculation, sheet, formulas, present, identity.tabs, thawed)
        for row, column, expected in record.constants:
            is_table = made_as in identity.manifest.code_sheets or not isinstance(expected, str)
            if not is_table or (sheet, row, column) in set_by_freezing:
                continue
            formula = present.get((row, column))
            found = f"={formula[0]}" if formula else calculation.value(sheet, row, column)
            if not same_value(found, expected):
                yield Overwritten(sheet, row, column, expected, found)


def _settings(calculation: Calculation, identity: Identity) -> Iterator[Overwritten]:
    """A name that points elsewhere, and rounding to the digits shown: both change results."""
    assert identity.manifest is not None
    for name, target in identity.manifest.names.items():
        made = parse_range(target)
        may_move = identity.format > 1 and name.startswith(("in_", anchor_name("")))
        if made is None or made.sheet not in identity.tabs or may_move:
            continue
        made, now = replace(made, sheet=identity.tabs[made.sheet]), calculation.names.get(name)
        if now is None or replace(now, is_cell=made.is_cell) != made:
            moved = cell_name(now.sheet, now.row, now.column) if now else None
            note = _NAME_MOVED.format(name=name)
            yield Overwritten(made.sheet, made.row, made.column, target, moved, note)
    for shadow in shadowing_names(calculation.parts):
        sheet = shadow.sheet or next(iter(calculation.sheets))
        yield Overwritten(sheet, 1, 1, "", f"={shadow.formula}", takes_its_place(shadow))
    if re.search(rb'fullPrecision="(0|false)"', calculation.parts["xl/workbook.xml"]):
        yield Overwritten(next(iter(calculation.sheets)), 1, 1, "", None, _ROUNDS_TO_DISPLAY)


def _formulas(
    calculation: Calculation,
    sheet: str,
    formulas: Iterable[tuple[int, int, str, str]],
    present: Mapping[Position, tuple[str, str]],
    tabs: Mapping[str, str],
    thawed: Calculation | None,
) -> Iterator[Overwritten]:
    for row, column, text, filled in formulas:
        formula = present.get((row, column))
        if formula == (text, filled):
            continue
        if thawed is not None and calls(text) and not (formula and calls(formula[0])):
            yield from _frozen(
                calculation, sheet, as_made(row, column, text, filled), present, thawed
            )
        elif formula is not None:
            same = _canonical(formula[0], {}, sheet) == _canonical(text, tabs, sheet)
            if not (same and formula[1] == filled):
                yield Overwritten(sheet, row, column, f"={text}", f"={formula[0]}")
        else:
            yield Overwritten(sheet, row, column, f"={text}", calculation.value(sheet, row, column))


def _frozen(
    calculation: Calculation,
    sheet: str,
    made: FormulaCell,
    present: Mapping[Position, tuple[str, str]],
    thawed: Calculation,
) -> Iterator[Overwritten]:
    """Release 0.1.0 froze a result as a plain value, and later ones as a guarded formula."""
    is_guarded = any(map(frozen.is_added_sheet, calculation.sheets))
    for at in made.covers():
        text, _ = present.get(at, ("", ""))
        found, fresh = calculation.value(sheet, *at), thawed.value(sheet, *at)
        if (text or is_guarded) and not frozen.is_frozen(text):
            yield Overwritten(sheet, *at, f"={made.text}", f"={text}" if text else found)
        elif not (
            calculation.is_withdrawn(text)
            or "GEMPA_VERSION" in made.text
            or same_value(found, fresh)
        ):
            expected = fresh if isinstance(fresh, float) else str(fresh or "")
            yield Overwritten(sheet, *at, expected, found)


def as_made(row: int, column: int, text: str, filled: str) -> FormulaCell:
    return FormulaCell(row, column, text, {"t": "array", "ref": filled} if filled else {})


def _thawed(calculation: Calculation, identity: Identity) -> Calculation:
    """A frozen copy calculated with its engine formulas put back."""
    assert identity.manifest is not None
    parts = dict(calculation.parts)
    for made_as, sheet in identity.tabs.items():
        cells: dict[Position, NewCell] = {}
        for record in identity.manifest.sheets[made_as].formulas:
            if calls((made := as_made(*record)).text):
                cells |= dict.fromkeys(made.covers(), NewCell())
                cells[made.row, made.column] = NewCell(formula=made.element)
        part = calculation.sheets[sheet]
        parts[part] = sheet_xml.with_cells(sheet_xml.decode(parts[part]), cells).encode()
    return calculate(calculation.path, parts, ignore_shadowing=True)
