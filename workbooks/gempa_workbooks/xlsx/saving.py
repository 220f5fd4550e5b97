"""The bytes of a workbook that openpyxl has built."""

import io
import zipfile
from typing import Any

from openpyxl import Workbook
from openpyxl.drawing.spreadsheet_drawing import SpreadsheetDrawing
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter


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


def as_bytes(workbook: Workbook, *, compressed: bool = True) -> bytes:
    data, method = io.BytesIO(), zipfile.ZIP_DEFLATED if compressed else zipfile.ZIP_STORED
    _InMemory(workbook, zipfile.ZipFile(data, "w", method)).save()
    return data.getvalue()


def as_parts(workbook: Workbook) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(as_bytes(workbook, compressed=False))) as package:
        return {name: package.read(name) for name in package.namelist()}
