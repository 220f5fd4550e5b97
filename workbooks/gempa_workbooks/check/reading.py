"""Reading any workbook for checking. No macro is run, and the file is never changed."""

import io
import math
import posixpath
import re
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import Path

from lxml import etree

from gempa.errors import InputError
from gempa_workbooks.check.cells import (
    Area,
    Cell,
    ErrorValue,
    Formula,
    Place,
    Sheet,
    row_and_column,
)
from gempa_workbooks.xlsx import package

MAX_CELLS = 500_000
WORKBOOK = "xl/workbook.xml"

_EMPTY = re.compile(rb'<c r="[^>]*/>|<row r="[^>]*/>')
_BUILT_IN_FORMATS = {"1": "0", "2": "0.00", "3": "0", "4": "0.00", "9": "0%", "10": "0.00%"}
_PARSER = etree.XMLParser(resolve_entities=False, no_network=True)

Element = etree._Element
Parts = Mapping[str, bytes]


def parse(part: bytes) -> Element:
    return etree.fromstring(part, _PARSER)


def relationships_name(part: str) -> str:
    folder, name = posixpath.split(part)
    return f"{folder}/_rels/{name}.rels"


def related(parts: Parts, part: str) -> dict[str, tuple[str, str]]:
    """For each relationship of a part: its kind, such as `worksheet`, and the part it leads to."""
    if relationships_name(part) not in parts:
        return {}
    return {
        link.get("Id", ""): (
            link.get("Type", "").rpartition("/")[2],
            posixpath.normpath(posixpath.join("/", part, "..", link.get("Target", "")))[1:],
        )
        for link in parse(parts[relationships_name(part)]).iter("{*}Relationship")
    }


def relationship_id(element: Element) -> str:
    return next((str(value) for key, value in element.items() if str(key).endswith("}id")), "")


def sheet_parts(parts: Parts) -> dict[str, str]:
    """The part that holds each worksheet, by the sheet's name."""
    links = related(parts, WORKBOOK)
    sheets = parse(parts[WORKBOOK]).iter("{*}sheet")
    found = {sheet.get("name", ""): links[relationship_id(sheet)] for sheet in sheets}
    return {name: part for name, (kind, part) in found.items() if kind == "worksheet"}


def open_parts(path: Path) -> dict[str, bytes] | None:
    """The parts of an `.xlsx` or `.xlsm` file; None for the other formats."""
    data = package.read_workbook(path)
    is_package = not package.is_old_format(data) and WORKBOOK.encode() in data
    return package.read_parts(path) if is_package else None


def read_sheets(path: Path, parts: Parts | None) -> list[Sheet]:
    """Every worksheet. Formulas that were saved without their values are calculated."""
    if parts is None:
        return _read_other(path)
    try:
        if sum(part.count(b"</c>") for part in parts.values()) > MAX_CELLS:
            raise _too_many_cells(path)
        sheets = _Package(parts).sheets()
        if _lacks_values(sheets):
            sheets = _Package(_calculated(path, parts)).sheets()
    except InputError:
        raise
    except (etree.XMLSyntaxError, LookupError, ValueError):
        raise package.damaged(path) from None
    return sheets


def _too_many_cells(path: Path) -> InputError:
    return InputError(
        str(path),
        f"has more than {MAX_CELLS} filled cells; check a copy without the long tables",
        f"berisi lebih dari {MAX_CELLS} sel; periksa salinan tanpa tabel-tabel panjangnya",
    )


def _lacks_values(sheets: list[Sheet]) -> bool:
    """Libraries that cannot calculate save nothing for a formula, or 0 for every one."""
    values = {cell.value for sheet in sheets for cell in sheet.cells if cell.formula}
    return _UNSAVED in values or values == {0.0}


def _calculated(path: Path, parts: Parts) -> Parts:
    from gempa_workbooks.calc import calculate

    with zipfile.ZipFile(io.BytesIO(calculate(path, parts).saved())) as saved:
        return {name: saved.read(name) for name in saved.namelist()}


_UNSAVED = ErrorValue("#UNSAVED")


class _Package:
    def __init__(self, parts: Parts) -> None:
        self.parts = parts
        shared = {
            kind: parts[part] for kind, part in related(parts, WORKBOOK).values() if part in parts
        }
        self.strings = [
            _text(item) for item in parse(shared.get("sharedStrings", b"<_/>")).iter("{*}si")
        ]
        self.formats = _number_formats(parse(shared.get("styles", b"<_/>")))
        self.names = {
            name.get("name", "").lower(): name.text or ""
            for name in parse(parts[WORKBOOK]).iter("{*}definedName")
        }

    def sheets(self) -> list[Sheet]:
        return [self._sheet(name, part) for name, part in sheet_parts(self.parts).items()]

    def _sheet(self, name: str, part: str) -> Sheet:
        xml = self.parts[part]
        # A sheet formatted down to its last row holds a million empty elements.
        root = parse(_EMPTY.sub(b"", _EMPTY.sub(b"", xml)) if len(xml) > 1e6 else xml)
        sheet = Sheet(name)
        shared: dict[str, tuple[str, Place]] = {}
        for place, element in placed_cells(name, root):
            if len(element):
                formula = self._formula(element.find("{*}f"), place, shared)
                value = self._saved(element, formula)
                style = int(element.get("s", 0))
                if value != "":
                    sheet.cells.append(Cell(place, value, formula, self.formats.get(style, "")))
        for merged in root.iterfind("{*}mergeCells/{*}mergeCell"):
            first, _, last = merged.get("ref", "A1").partition(":")
            sheet.merged.append(Area.of(first, last))
        return sheet

    def _formula(
        self, element: Element | None, place: Place, shared: dict[str, tuple[str, Place]]
    ) -> Formula | None:
        if element is None:
            return None
        own = element.text or "", place
        text, first = shared.setdefault(element.get("si", ""), own) if element.get("si") else own
        shift = place.row - first.row, place.column - first.column
        return Formula(text, place.sheet, self.names, shift)

    def _saved(self, element: Element, formula: Formula | None) -> float | str:
        kind, saved = element.get("t", "n"), element.findtext("{*}v")
        if kind == "inlineStr":
            return _text(element)
        if not saved:
            return _UNSAVED if formula and (kind != "str" or saved is None) else ""
        match kind:
            case "s":
                return self.strings[int(saved)]
            case "b":
                return "TRUE" if saved == "1" else "FALSE"
            case "e":
                return ErrorValue(saved)
            case "n":
                return float(saved) if math.isfinite(float(saved)) else ErrorValue("#NUM!")
        return saved


def placed_cells(name: str, worksheet: Element) -> Iterator[tuple[Place, Element]]:
    """Each cell element with its place. One that names no place follows the one before it."""
    row = 0
    for line in worksheet.iterfind("{*}sheetData/{*}row"):
        row, column = int(line.get("r", row + 1)), 0
        for cell in line.iterfind("{*}c"):
            address = cell.get("r")
            column = row_and_column(address)[1] if address else column + 1
            yield Place(name, row, column), cell


def _text(item: Element) -> str:
    return "".join(run.text or "" for run in item.iter("{*}t"))


def _number_formats(styles: Element) -> dict[int, str]:
    codes = _BUILT_IN_FORMATS | {
        entry.get("numFmtId", ""): entry.get("formatCode", "")
        for entry in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    formats = styles.iterfind("{*}cellXfs/{*}xf")
    return {index: codes.get(xf.get("numFmtId", ""), "") for index, xf in enumerate(formats)}


def _read_other(path: Path) -> list[Sheet]:
    """An `.xls` or `.ods` file. Only its saved values can be had, not its formulas."""
    import python_calamine as calamine

    sheets = []
    try:
        book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(package.read_workbook(path)))
        for name in book.sheet_names:
            source = book.get_sheet_by_name(name)
            sheet = Sheet(name)
            for row, values in enumerate(source.to_python(skip_empty_area=False), start=1):
                sheet.cells += (
                    Cell(Place(name, row, column), _plain(value))
                    for column, value in enumerate(values, start=1)
                    if value != ""
                )
            for (top, left), (bottom, right) in source.merged_cell_ranges or ():
                sheet.merged.append(Area(top + 1, left + 1, bottom + 1, right + 1))
            sheets.append(sheet)
    except calamine.CalamineError:
        raise package.damaged(path) from None
    if sum(len(sheet.cells) for sheet in sheets) > MAX_CELLS:
        raise _too_many_cells(path)
    return sheets


def _plain(value: object) -> float | str:
    if isinstance(value, bool):
        return str(value).upper()
    return float(value) if isinstance(value, int | float) else str(value)
