"""Finds the formulas and code-table cells of one of our workbooks that have been changed."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from openpyxl.formula.translate import Translator

from gempa.text import Text
from gempa_addin.hosts.formulas import bare, calls
from gempa_workbooks.calc import Calculation, Value, calculate
from gempa_workbooks.calc.calculation import FROZEN
from gempa_workbooks.layout.grid import Area
from gempa_workbooks.layout.manifest import SheetRecord
from gempa_workbooks.saved.identity import Identity
from gempa_workbooks.xlsx import sheet_xml
from gempa_workbooks.xlsx.sheet_xml import FormulaCell, NewCell, Position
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
    masters = {
        cell.attributes["si"]: cell for cell in cells if cell.text and "si" in cell.attributes
    }
    translators = {
        index: Translator(f"={cell.text}", Area(cell.row, cell.column).corner)
        for index, cell in masters.items()
    }
    found = {}
    for cell in cells:
        text = cell.text
        if not text and (shared := translators.get(cell.attributes.get("si", ""))):
            text = shared.translate_formula(Area(cell.row, cell.column).corner)[1:]
        filled = str(Area(cell.row, cell.column, *cell.array)) if cell.array else ""
        found[cell.row, cell.column] = (text, filled)
    return found


def same_value(found: Value, expected: Value) -> bool:
    if isinstance(found, float | int) and isinstance(expected, float | int):
        return math.isclose(found, expected, rel_tol=1e-9, abs_tol=1e-12)
    return (found or "") == (expected or "") and (found == 0) == (expected == 0)


def overwritten_cells(calculation: Calculation, identity: Identity) -> Iterator[Overwritten]:
    """In a frozen copy, an engine result counts as changed where the engine now gives another."""
    assert identity.manifest is not None
    thawed = _thawed(calculation, identity) if identity.frozen else None
    flag = calculation.names.get(FROZEN)
    yield from _settings(calculation, identity)
    for made_as, record in identity.manifest.sheets.items():
        sheet = identity.tabs.get(made_as)
        if sheet is None:
            yield Overwritten(made_as, 1, 1, made_as, None, _SHEET_REMOVED)
            continue
        present = formulas_in_full(calculation.formulas[sheet])
        yield from _formulas(calculation, sheet, record, present, identity.tabs, thawed)
        for row, column, expected in record.constants:
            is_table = made_as in identity.manifest.code_sheets or not isinstance(expected, str)
            if not is_table or (
                flag and (flag.sheet, flag.row, flag.column) == (sheet, row, column)
            ):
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
        if made is None or made.sheet not in identity.tabs:
            continue
        made, now = replace(made, sheet=identity.tabs[made.sheet]), calculation.names.get(name)
        if now is None or replace(now, is_cell=made.is_cell) != made:
            moved = cell_name(now.sheet, now.row, now.column) if now else None
            note = _NAME_MOVED.format(name=name)
            yield Overwritten(made.sheet, made.row, made.column, target, moved, note)
    if re.search(rb'fullPrecision="(0|false)"', calculation.parts["xl/workbook.xml"]):
        yield Overwritten(next(iter(calculation.sheets)), 1, 1, "", None, _ROUNDS_TO_DISPLAY)


def _formulas(
    calculation: Calculation,
    sheet: str,
    record: SheetRecord,
    present: Mapping[Position, tuple[str, str]],
    tabs: Mapping[str, str],
    thawed: Calculation | None,
) -> Iterator[Overwritten]:
    for row, column, text, filled in record.formulas:
        formula = present.get((row, column))
        if formula == (text, filled):
            continue
        if formula is not None:
            same = _canonical(formula[0], {}, sheet) == _canonical(text, tabs, sheet)
            if not (same and formula[1] == filled):
                yield Overwritten(sheet, row, column, f"={text}", f"={formula[0]}")
        elif thawed is not None and calls(text):
            for at in as_made(row, column, text, filled).covers():
                found, fresh = calculation.value(sheet, *at), thawed.value(sheet, *at)
                if text.count("GEMPA_VERSION") == 0 and not same_value(found, fresh):
                    expected = fresh if isinstance(fresh, float) else str(fresh or "")
                    yield Overwritten(sheet, *at, expected, found)
        else:
            yield Overwritten(sheet, row, column, f"={text}", calculation.value(sheet, row, column))


def as_made(row: int, column: int, text: str, filled: str) -> FormulaCell:
    attributes = {"t": "array", "ref": filled} if filled else {}
    return FormulaCell(
        row, column, text, attributes, sheet_xml.formula_element(text, attributes), ""
    )


def _thawed(calculation: Calculation, identity: Identity) -> Calculation:
    """A frozen copy calculated with its engine formulas put back."""
    assert identity.manifest is not None
    parts = dict(calculation.parts)
    for made_as, sheet in identity.tabs.items():
        cells = {
            (row, column): NewCell(formula=as_made(row, column, text, filled).element)
            for row, column, text, filled in identity.manifest.sheets[made_as].formulas
            if calls(text)
        }
        part = calculation.sheets[sheet]
        parts[part] = sheet_xml.with_cells(sheet_xml.decode(parts[part]), cells).encode()
    return calculate(calculation.path, parts)
