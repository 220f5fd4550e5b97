"""The cover, with the revision and the places to sign."""

from collections.abc import Iterator, Mapping
from datetime import date

from gempa.catalogue.summary import TITLE_ENTRIES
from gempa.text import Language, Text, say
from gempa_workbooks.render.look import Look
from gempa_workbooks.render.word.blocks import (
    Block,
    Cell,
    Logo,
    Paragraph,
    Role,
    TableRow,
    Tabulation,
    cell,
    plain,
)
from gempa_workbooks.render.word.content.tables import head_row
from gempa_workbooks.render.word.content.voice import Voice

TITLE = Text("Seismic design calculation", "Laporan perhitungan gempa")

_STANDARD = Text("To SNI 1726:2019", "Berdasarkan SNI 1726:2019")
_DATE, _DESCRIPTION = Text("Date", "Tanggal"), Text("Description", "Uraian")
_SIGNERS = {
    "prepared": Text("Prepared by", "Dibuat oleh"),
    "checked": Text("Checked by", "Diperiksa oleh"),
    "approved": Text("Approved by", "Disetujui oleh"),
}
_MONTHS = Text(
    "January February March April May June July August September October November December",
    "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember",
)
_ROOM_TO_SIGN = 2.4


def in_words(day: date, language: Language) -> str:
    return f"{day.day} {say(_MONTHS, language).split()[day.month - 1]} {day.year}"


def cover(voice: Voice, look: Look, title: Mapping[str, str]) -> Iterator[Block]:
    """`title` has the entries of the title block, and the date."""
    if look.logo:
        yield Logo(look.logo)
    yield Paragraph(plain(look.firm), Role.FIRM)
    yield Paragraph(voice.line(TITLE), Role.TITLE)
    if title["project"]:
        yield Paragraph(plain(title["project"]), Role.PROJECT)
    yield Paragraph(plain(voice.say(_STANDARD)), Role.SUBTITLE)
    if title["job_number"]:
        label = voice.say(TITLE_ENTRIES["job_number"].label)
        yield Paragraph(plain(f"{label}: {title['job_number']}"), Role.SUBTITLE)
    yield Paragraph(plain(title["date"]), Role.LEAD)
    yield _revisions(voice, title)
    yield _signatures(voice, title)


def _revisions(voice: Voice, title: Mapping[str, str]) -> Tabulation:
    headings = (TITLE_ENTRIES["revision"].label, _DATE, _DESCRIPTION)
    head = head_row(voice, *((heading, "left") for heading in headings))
    entries = (title["revision"], title["date"], title["description"])
    widths = [share * voice.width for share in (0.11, 0.2233, 0.6667)]
    return Tabulation(widths, [head, TableRow([cell(plain(x)) for x in entries])], form="boxed")


def _signatures(voice: Voice, title: Mapping[str, str]) -> Tabulation:
    rows = [
        head_row(voice, *((heading, "center") for heading in _SIGNERS.values())),
        TableRow([Cell() for _ in _SIGNERS], height=_ROOM_TO_SIGN),
        TableRow([cell(plain(title[name]), "center") for name in _SIGNERS]),
    ]
    return Tabulation([voice.width / 3] * 3, rows, form="boxed")
