"""Puts a workbook together from its parts and entries, and calculates it."""

import datetime
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

import gempa
from gempa import guards
from gempa.levels import MAX_LEVELS
from gempa.progress import working
from gempa.text import Language, Text
from gempa_workbooks.calc import Calculation, calculate
from gempa_workbooks.layout import Book
from gempa_workbooks.layout.inputs import Entries, column_of
from gempa_workbooks.layout.style import Look
from gempa_workbooks.layout.writer import to_workbook
from gempa_workbooks.saved.identity import stamp
from gempa_workbooks.sheets import PARTS, summary, title_block
from gempa_workbooks.xlsx.saving import as_parts

DEFAULT_STOREYS = 40

_MADE = datetime.datetime(2026, 1, 1)
"""Fixed, so that the same request gives the same file."""


@dataclass(frozen=True)
class Request:
    entries: Entries = field(default_factory=dict)
    sheets: tuple[str, ...] = ("default",)
    language: Language = "id"
    storeys: int | None = None
    """By default 40, or as many as the entries have."""
    look: Look = field(default_factory=Look)


def parts_of(sheets: Iterable[str], subject: str = "--sheets") -> tuple[str, ...]:
    """The parts asked for and all that they need, in the workbook's order."""
    groups = {
        "default": [name for name, part in PARTS.items() if part.default],
        "all": list(PARTS),
        **{name: [name] for name in PARTS},
    }
    names = [typed.strip() for listed in sheets for typed in listed.split(",") if typed.strip()]
    wanted = [name for typed in names or [""] for name in guards.one_of(subject, typed, groups)]
    for name in wanted:
        wanted += [needed for needed in PARTS[name].needs if needed not in wanted]
    return tuple(name for name in PARTS if name in wanted)


def lay_out(request: Request) -> Book:
    storeys = request.storeys
    if storeys is None:
        storeys = max(DEFAULT_STOREYS, len(column_of(request.entries.get("in_elevation"))))
    guards.between("--storeys", storeys, 1, MAX_LEVELS)
    book = Book(request.language, storeys, parts_of(request.sheets), request.entries)
    title_block.add_project_inputs(book)
    for name in book.parts:
        PARTS[name].build(book)
    book.inputs.add_contents()
    summary.add_summary(book)
    stamp(book, gempa.__version__)
    title_block.add_title_blocks(book, request.look)
    return book


def to_parts(book: Book, look: Look) -> dict[str, bytes]:
    """The package, with formulas and no values yet."""
    workbook = to_workbook(book, look)
    workbook.properties.creator = look.firm or "Gempa"
    workbook.properties.created = workbook.properties.modified = _MADE
    return as_parts(workbook)


def make(request: Request, path: Path) -> Calculation:
    """The calculated workbook that is to stand at `path`. Nothing is written."""
    with working(Text("Making the workbook", "Menyusun buku kerja")):
        return calculate(path, to_parts(lay_out(request), request.look))
