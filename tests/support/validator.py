"""Whether Office would open a file: Microsoft's Open XML SDK, and Excel's own limits.

Each function gives a list of lines, which is empty when all is well.
"""

import json
import re
import subprocess
import zipfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from lxml import etree
from openpyxl.worksheet.cell_range import CellRange

from gempa_workbooks.calc import calculate
from support import needs

_INSTALLED = needs.ROOT / ".ci" / "tools" / "node_modules" / ".bin" / "ooxml-validator"
_PIECE = re.compile(r""""(?:[^"]|"")*"|'(?:[^']|'')*'|\{[^}]*\}|\[[^]]*\]|[\w.]*\(|[),]""")
_FORMULAS = ("f", "formula", "formula1", "formula2", "definedName")
_LONGEST = {"prompt": 255, "error": 255, "promptTitle": 32, "errorTitle": 32}
_HEADERS = [page + part for page in ("odd", "even", "first") for part in ("Header", "Footer")]


def schema_errors(paths):
    """Of workbooks, add-ins and Word files. `.ci/run` shows how the validator is installed."""
    program = needs.program(str(_INSTALLED) if _INSTALLED.exists() else _INSTALLED.name)

    def errors(path):  # it takes one file in a run
        run = subprocess.run([program, path], capture_output=True, text=True, timeout=600)
        assert run.returncode in (0, 1), run.stderr
        return [
            f"{Path(path).name}, {error['path']} {error['xPath']}: {error['description']}"
            for error in json.loads(run.stdout)["errors"]
        ]

    with ThreadPoolExecutor(2) as pool:
        return [line for lines in pool.map(errors, paths) for line in lines]


def exceeded_limits(path):
    """What the schema allows and Excel does not."""
    with zipfile.ZipFile(path) as package:
        names = [name for name in package.namelist() if re.fullmatch(r"xl/.*\.xml", name)]
        return [
            f"{Path(path).name}, {name}: {fault}"
            for name in names
            for fault in _faults(etree.fromstring(package.read(name)))
        ]


def circular_references(path):
    """This one calculates the workbook."""
    return [str(cell) for cell, error in calculate(path).errors() if error.kind == "Circ"]


def _all(root, *tags):
    return root.iter(*(f"{{*}}{tag}" for tag in tags))


def _faults(root):
    for formula in _all(root, *_FORMULAS):
        where = formula.get("name") or formula.getparent().get("r", "")
        yield from (f"{where}: {fault}" for fault in _formula_faults(formula.text or ""))
    for rule in _all(root, "dataValidation"):
        yield from (
            f"long {key}" for key, most in _LONGEST.items() if len(rule.get(key, "")) > most
        )
    yield from ("long header" for text in _all(root, *_HEADERS) if len(text.text or "") > 255)
    yield from ("long text" for text in _all(root, "t", "v") if len(text.text or "") > 32_767)
    tabs = [sheet.get("name") for sheet in root.iterfind("{*}sheets/{*}sheet")]
    for tab in tabs:
        if not re.fullmatch(r"(?!'|(?i:history)$)[^][:*?/\\]{1,31}(?<!')", tab):
            yield f"no sheet may be called {tab}"
    names = [(n.get("name").lower(), n.get("localSheetId")) for n in _all(root, "definedName")]
    yield from (f"two are called {name}" for name in _repeated([*map(str.lower, tabs), *names]))
    merged = [merge.get("ref") for merge in _all(root, "mergeCell")]
    arrays = [f.get("ref") for f in _all(root, "f") if f.get("t") == "array"]
    for blocks in (merged + [array for array in arrays if ":" in array], arrays):
        cells = (cell for block in blocks for cell in CellRange(block).cells)
        yield from (f"merged cells or arrays overlap at {at}" for at in _repeated(cells)[:1])


def _repeated(items):
    return [item for item, count in Counter(items).items() if count > 1]


def _formula_faults(formula):
    if len(formula) >= 8192:  # the "=" counts
        yield "over 8,192 characters"
    if len(formula) < 3 * 64:
        return
    open_calls = []
    for piece in _PIECE.findall(formula):
        if piece[0] == '"' and len(piece[1:-1].replace('""', '"')) > 255:
            yield "a text of over 255 characters"
        elif piece[-1] == "(":
            open_calls.append([piece != "(", 1])
            if piece != "(" and sum(is_function for is_function, _ in open_calls) == 65:
                yield "over 64 levels of functions"
        elif piece == "," and open_calls:
            open_calls[-1][1] += 1
        elif piece == ")" and open_calls.pop()[1] > 255:
            yield "over 255 arguments"
