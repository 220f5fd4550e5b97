"""Runs in LibreOffice's Python (3.8 or later), which knows UNO and nothing of Gempa.

It serves one LibreOffice over a named pipe, and exchanges lines of JSON with one worker process.
"""

from __future__ import annotations

import contextlib
import json
import os
import re
import struct
import subprocess
import sys
import threading
from pathlib import Path
from typing import Any

import uno
import unohelper
from com.sun.star.bridge import XInstanceProvider
from com.sun.star.lang import XEventListener
from com.sun.star.task import XJob


def _error(code: int) -> float:
    """Calc holds an error as a NaN with its code in the low bits. Basic's CVErr would give text."""
    return float(struct.unpack("<d", struct.pack("<Q", 0x7FF8 << 48 | code))[0])


VALUE_ERROR, NOT_AVAILABLE = _error(519), _error(32767)
_QUOTED = r""""(?:[^"]|"")*"|'(?:[^']|'')*'"""
_FORMULA_CELLS = 16


class Failure(Exception):
    """The worker refused the request, or gave no answer."""


class Worker:
    def __init__(self) -> None:
        self.process: subprocess.Popen[bytes] | None = None

    def ask(self, task: str, *arguments: object) -> Any:
        request = json.dumps([task, *arguments]).encode() + b"\n"
        try:
            setup = json.loads(Path(__file__).with_name("bridge.json").read_text("utf-8"))
            # A worker that has died is started again, once.
            line = self._exchange(request, setup) or self._exchange(request, setup)
        except (OSError, ValueError) as error:
            raise Failure(f"Python did not start ({error}); run: gempa doctor") from None
        if not line:
            raise Failure("Python stopped without an answer; run: gempa doctor")
        reply = json.loads(line)
        if "failure" in reply:
            raise Failure(reply["failure"])
        return reply["result"]

    def _exchange(self, request: bytes, setup: dict[str, Any]) -> bytes:
        if self.process is None:
            self.process = subprocess.Popen(
                setup["command"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                cwd=Path(__file__).parent,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        process: Any = self.process
        lines = []

        def talk() -> None:
            with contextlib.suppress(OSError, ValueError):
                process.stdin.write(request)
                process.stdin.flush()
                lines.append(process.stdout.readline())

        thread = threading.Thread(target=talk, daemon=True)
        thread.start()
        thread.join(setup["timeout"])
        if lines and lines[0].endswith(b"\n"):
            return bytes(lines[0])
        overdue = thread.is_alive()
        process.kill()
        process.wait()
        self.process = None
        if overdue:
            raise Failure(f"Python gave no answer in {setup['timeout']} s, and was stopped")
        return b""


WORKER = Worker()


class Bridge(unohelper.Base, XJob):  # type: ignore[misc]
    """What the Basic side can ask for."""

    def execute(self, requests: Any) -> object:
        task = requests[0].Name
        try:
            tasks = (self.watch, self.call, self.why, self.references, self.explain, self.repair)
            return {each.__name__: each for each in tasks}[task](*requests[0].Value)
        except Exception as error:  # Basic would show a dialog for every cell
            return {"call": VALUE_ERROR, "references": ()}.get(task, str(error))

    def watch(self, documents: Any) -> None:
        self._documents = documents

    def call(self, name: str, values: Any, volatile: bool) -> object:
        # Calc passes an omitted argument as 0. Only the formulas can tell which was meant.
        omitting = 0 in values and self._formulas(rf"{name}\((.*[;,(])?\s*[;,)]")
        needs_folder = volatile or any(map(_names_a_file, values))
        callers = self._formulas(rf"{name}\(") if omitting or needs_folder else []
        folders = {_folder(document) for document, _ in callers}
        folder = folders.pop() if len(folders) == 1 else ""
        formulas = sorted({formula for _, formula in callers}) if omitting else []
        result = WORKER.ask("call", name, values, folder, formulas)
        if not isinstance(result, list):
            return _cell(result)
        return tuple(tuple(map(_cell, row)) for row in result) or NOT_AVAILABLE

    def why(self, values: Any) -> object:
        return WORKER.ask("call", "GEMPA_WHY", values, "", [])

    def references(self, cell: Any) -> tuple[Any, ...]:
        document = self._document_of(cell)
        found = WORKER.ask("references", _formula(cell))
        return tuple(_range(document, cell.Spreadsheet, reference) for reference in found)

    def explain(self, cell: Any, shown: Any, values: Any, language: Any) -> object:
        folder = _folder(self._document_of(cell))
        return WORKER.ask("explain", shown, _formula(cell), values, language, folder)

    def repair(self, sheet: Any, document: Any) -> None:
        """Take Excel's link to the add-in out of each formula."""
        was_modified, was_locked = document.isModified(), sheet.isProtected()
        if was_locked:
            sheet.unprotect("")
        try:
            for cell in _matching(sheet, r"(!|_xludf\.)\w+_\w+\("):
                _enter(cell, WORKER.ask("repaired", cell.Formula))
        finally:
            if was_locked:
                sheet.protect("")
        if not was_modified:
            document.setModified(False)

    def _spreadsheets(self) -> list[Any]:
        service = "com.sun.star.sheet.SpreadsheetDocument"
        return [
            each for each in self._documents.createEnumeration() if each.supportsService(service)
        ]

    def _document_of(self, cell: Any) -> Any:
        for document in self._spreadsheets():
            ranges = document.createInstance("com.sun.star.sheet.SheetCellRanges")
            with contextlib.suppress(Exception):  # only its own document takes a cell
                ranges.insertByName("cell", cell)
                return document
        raise Failure("the cell is in no open document")

    def _formulas(self, pattern: str) -> list[tuple[Any, str]]:
        return [
            (document, _formula(cell))
            for document in self._spreadsheets()
            for sheet in document.Sheets
            for cell in _matching(sheet, pattern)
        ]


def _names_a_file(value: object) -> bool:
    """Finding the caller's folder takes a search, which other calls are spared."""
    while isinstance(value, tuple) and len(value) == 1:
        value = value[0]
    return isinstance(value, str) and bool(re.search(r'\.[A-Za-z$]\w{1,3}"?$', value))


def _matching(sheet: Any, pattern: str) -> list[Any]:
    search = sheet.createSearchDescriptor()
    search.SearchString, search.SearchRegularExpression = pattern, True
    found = sheet.findAll(search)
    return list(found.queryContentCells(_FORMULA_CELLS).Cells) if found else []


def _formula(cell: Any) -> str:
    """With Excel's separators, and without the braces of an array formula."""
    if cell.Type.value != "FORMULA":
        return ""
    formula = cell.Formula[1:-1] if cell.Formula.startswith("{") else cell.Formula
    separators = {";": ",", "|": ";"}
    return re.sub(f"{_QUOTED}|[;|]", lambda found: separators.get(found[0], found[0]), formula)


def _enter(cell: Any, formula: str) -> None:
    if formula == cell.Formula:
        return
    if formula.startswith("{"):
        block = cell.Spreadsheet.createCursorByRange(cell)
        block.collapseToCurrentArray()
        block.setArrayFormula(formula[1:-1])
    else:
        cell.Formula = formula


def _range(document: Any, sheet: Any, reference: str) -> Any:
    for names in (sheet.NamedRanges, document.NamedRanges):
        if names.hasByName(reference):
            found = names.getByName(reference).ReferredCells
            if found is None:
                raise Failure(f"{reference} is not a range")
            return found
    if "." in reference:
        return document.Sheets.getCellRangesByName(reference)[0]
    return sheet.getCellRangeByName(reference)


def _folder(document: Any) -> str:
    url = document.URL
    return str(Path(uno.fileUrlToSystemPath(url)).parent) if url.startswith("file:") else ""


def _cell(value: object) -> object:
    if value is None:
        return NOT_AVAILABLE
    return value if isinstance(value, (str, bool)) else float(value)  # type: ignore[arg-type]


class Session(unohelper.Base, XInstanceProvider, XEventListener):  # type: ignore[misc]
    def getInstance(self, name: str) -> Bridge:
        return Bridge()

    def disposing(self, event: object) -> None:
        """LibreOffice has gone."""
        if WORKER.process:
            WORKER.process.kill()
        os._exit(0)


def serve(pipe: str) -> None:
    # Whoever waits for the end of LibreOffice's output must not have to wait for ours.
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    os.dup2(1, 2)
    create = uno.getComponentContext().ServiceManager.createInstance
    acceptor = create("com.sun.star.connection.Acceptor")
    patience = threading.Timer(60, os._exit, [1])
    patience.start()
    connection = acceptor.accept(f"pipe,name={pipe}")
    patience.cancel()
    acceptor.stopAccepting()
    session = Session()
    link = create("com.sun.star.bridge.BridgeFactory").createBridge("", "urp", connection, session)
    link.addEventListener(session)
    threading.Event().wait()


if __name__ == "__main__":
    serve(sys.argv[1])
