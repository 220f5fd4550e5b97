"""The right pages of `pages.txt`, and each of them with one result spoilt."""

import re
from collections.abc import Iterator
from pathlib import Path

from gempa_workbooks.checking.cells import Cell, Location, Worksheet

_RESULT = re.compile(r"@(\d+(?:[.,]\d+)*)|@\[([^/]*)/([^\]]*)\]")
_TEXTS = Path(__file__).with_name("pages.txt").read_text(encoding="utf-8").split("\n=== ")[1:]
PAGES = dict(text.split("\n", 1) for text in _TEXTS)


def rows(page):
    """Its cells, with every result right."""
    lines = _RESULT.sub(lambda found: found[1] or found[2], page).split("\n")
    cells = ([text.strip() for text in line.split("|")] for line in lines)
    return [[float(t) if re.fullmatch(r"-?\d+(\.\d+)?", t) else t for t in row] for row in cells]


def sheet(page):
    cells = [
        Cell(Location("S", row, column), value)
        for row, values in enumerate(rows(page), start=1)
        for column, value in enumerate(values, start=1)
        if value != ""
    ]
    return Worksheet("S", cells)


def spoilt(page) -> Iterator[tuple[Location, str]]:
    for found in _RESULT.finditer(page):
        before, after = page[: found.start()], page[found.end() :]
        place = Location("S", before.count("\n") + 1, before.rpartition("\n")[2].count("|") + 1)
        yield place, before + (_low(found[1]) if found[1] else found[3]) + after


def _low(written):
    mark = "," if "," in written else "."
    value = float(written.replace(".", "").replace(",", ".") if mark == "," else written)
    return f"{0.8 * value:.{len(written.partition(mark)[2])}f}".replace(".", mark)
