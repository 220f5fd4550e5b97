"""What a transplant is told about the old workbook, and what it reports."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from gempa.text import Text


class Drawing(NamedTuple):
    """Something that floats over a sheet's cells."""

    kind: str
    """`chart`, `picture` or `shape`."""
    name: str
    """As Excel's selection pane lists it."""
    content: bytes
    """A chart's XML, or a picture's file."""


@dataclass(frozen=True)
class Remade:
    """The old workbook's own part, which the new one has made anew. The rest is the engineer's."""

    sheets: Mapping[str, str | None]
    """From each old tab to its new one, if it has one."""
    moved: Callable[[str, int, int], tuple[str, int, int] | None]
    """Where a cell of those sheets is now."""
    has_name: Callable[[str], bool]
    has_drawing: Callable[[Drawing], bool]
    headers: Collection[str]
    """The texts of its page headers and footers, with their codes such as `&L`."""


class Lost(Enum):
    REFERENCE = Text(
        "a reference could not be followed, and is now #REF!",
        "sebuah rujukan tidak dapat diikuti, dan kini menjadi #REF!",
    )
    INDIRECT = Text(
        "INDIRECT may point at a cell that has moved; check it",
        "INDIRECT mungkin menunjuk sel yang telah berpindah; periksalah",
    )
    NAME = Text(
        "a name that takes the place of a Gempa function was left out",
        "nama yang menggantikan fungsi Gempa tidak dibawa",
    )
    COMMENT = Text("a comment was not carried", "sebuah komentar tidak dibawa")
    DRAWING = Text("a picture, shape or chart was not carried", "gambar atau grafik tidak dibawa")
    HEADER = Text("a page header or footer was not carried", "kop atau kaki halaman tidak dibawa")
    MACROS = Text("macros were not carried", "makro tidak dibawa")
    DATES = Text(
        "dates counted from 1904, and now show four years early",
        "tanggal dihitung dari 1904, dan kini tampil empat tahun lebih awal",
    )
    OTHER = Text("this was not carried", "ini tidak dibawa")


class Loss(NamedTuple):
    kind: Lost
    sheet: str
    """Its tab in the new workbook if it has one. Empty for the workbook as a whole."""
    what: str
    """A cell, a name, a comment's text, or the kind of thing, such as `pivotTable`."""
