"""The bytes of a workbook that openpyxl has built."""

import io
import zipfile
from typing import Any

from openpyxl import Workbook
from openpyxl.drawing.spreadsheet_drawing import SpreadsheetDrawing
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter

from gempa_workbooks.xlsx.markup import every, name_of, parse, serialised
from gempa_workbooks.xlsx.package import pack

_STYLES = "xl/styles.xml"
_FONT_ORDER = (
    *("b", "i", "strike", "condense", "extend", "outline", "shadow", "u", "vertAlign"),
    *("sz", "color", "name", "family", "charset", "scheme"),
)
"""As Excel writes a font and Microsoft's validator requires. openpyxl has another."""


class _InMemory(ExcelWriter):
    """openpyxl takes each sheet through a temporary file, and fails obscurely on a full disk."""

    _archive: zipfile.ZipFile

    def write_worksheet(self, ws: Any) -> None:
        ws._drawing = SpreadsheetDrawing()
        ws._drawing.charts, ws._drawing.images = ws._charts, ws._images
        writer: Any = WorksheetWriter(ws, xml := io.BytesIO())
        writer.write()
        ws._rels = writer._rels
        self._archive.writestr(ws.path.lstrip("/"), xml.getvalue())
        self.manifest.append(ws)


def as_parts(workbook: Workbook) -> dict[str, bytes]:
    _InMemory(workbook, zipfile.ZipFile(data := io.BytesIO(), "w")).save()
    with zipfile.ZipFile(data) as saved:
        parts = {name: saved.read(name) for name in saved.namelist()}
    styles = parse(parts[_STYLES])
    for font in every(styles, "font"):
        font[:] = sorted(font, key=lambda element: _FONT_ORDER.index(name_of(element)))
    return parts | {_STYLES: serialised(styles)}


def as_bytes(workbook: Workbook) -> bytes:
    return pack(as_parts(workbook))
