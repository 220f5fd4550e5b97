"""The rules that the report used and Gempa only recalls, and who has compared which."""

from collections.abc import Iterator
from datetime import date

from gempa import clauses
from gempa.catalogue import summary as q
from gempa.clauses import DAGGER
from gempa.text import Text
from gempa_workbooks.render.word.blocks import (
    Block,
    Heading,
    Paragraph,
    TableRow,
    Tabulation,
    cell,
    plain,
)
from gempa_workbooks.render.word.content.cover import in_words
from gempa_workbooks.render.word.content.tables import head_row
from gempa_workbooks.render.word.content.voice import Voice

_TITLE = Text("Comparison with the printed standards", "Pencocokan dengan naskah standar")
_OPEN = Text(
    f"The rules marked {DAGGER} were applied as they are stated here. Their wording has not yet "
    "been compared with the printed document.",
    f"Ketentuan bertanda {DAGGER} diterapkan seperti tertulis di bawah ini. Rumusannya belum "
    "dicocokkan dengan naskah resmi.",
)
_TO_COMPARE = Text("Rules still to be compared", "Ketentuan yang belum dicocokkan")
_COMPARED = Text("Rules that have been compared", "Ketentuan yang telah dicocokkan")
_RULE = Text("Rule as applied", "Ketentuan yang diterapkan")
_BY, _ON = Text("Compared by", "Dicocokkan oleh"), Text("Date", "Tanggal")
_NARROW = 3.0
_ORDER = {(clause.citation, clause.rule): at for at, clause in enumerate(clauses.ALL)}


def appendix(voice: Voice) -> Iterator[Block]:
    """After all else is written, since it lists what was cited."""
    citer = voice.reading.contents.citer
    records = {record.citation: record for record in citer.compared}
    recalled = sorted(
        {(x.citation, x.rule) for x in voice.cited if x.is_recalled},
        key=lambda rule: (_ORDER.get(rule, len(_ORDER)), rule),
    )
    if not recalled:
        return
    yield Heading(voice.line(_TITLE), is_appendix=True)
    unseen, seen = [], []
    for citation, rule in recalled:
        cells = [cell(plain(citation)), cell(voice.line(rule))]
        if record := records.get(citation):
            on = in_words(date.fromisoformat(record.on), voice.language)
            seen.append(TableRow([*cells, cell(plain(record.by)), cell(plain(on))]))
        else:
            unseen.append(TableRow(cells))
    if unseen:
        yield Paragraph(voice.line(_OPEN), leads=True)
        yield _table(voice, _TO_COMPARE, unseen)
    if seen:
        yield _table(voice, _COMPARED, seen, _BY, _ON)


def _table(voice: Voice, caption: Text, rows: list[TableRow], *further: Text) -> Tabulation:
    head = head_row(voice, *((heading, "left") for heading in (q.clause.label, _RULE, *further)))
    widths = [_NARROW, voice.width - _NARROW * (1 + len(further)), *[_NARROW] * len(further)]
    return Tabulation(widths, [head, *rows], voice.line(caption))
