"""The design basis: the standards, every input that was given, and what was assumed."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from gempa.catalogue import summary as q
from gempa.text import Text
from gempa_workbooks.document.fields import Choice, Field
from gempa_workbooks.document.formulas import Ref
from gempa_workbooks.document.items import Input, InputTable, Section, Weight
from gempa_workbooks.document.reading import Reads, is_result
from gempa_workbooks.render.word.blocks import Block, Heading, Paragraph, Role, plain
from gempa_workbooks.render.word.content import tables
from gempa_workbooks.render.word.content.values import Stated, value_table
from gempa_workbooks.render.word.content.voice import Voice, in_a_sentence, typed_digits

_TITLE = Text("Design basis", "Dasar perencanaan")
_STANDARDS = Text("Standards", "Acuan")
_MAIN_STANDARD = "SNI 1726:2019"
_FOLLOWS = Text(
    "The calculation follows SNI 1726:2019, Tata cara perencanaan ketahanan gempa untuk struktur "
    "bangunan gedung dan nongedung. A clause or table that is cited by its number alone is of "
    "that standard.",
    "Perhitungan mengacu pada SNI 1726:2019, Tata cara perencanaan ketahanan gempa untuk struktur "
    "bangunan gedung dan nongedung. Pasal dan tabel yang dirujuk hanya dengan nomornya adalah "
    "pasal dan tabel standar tersebut.",
)
_ALSO = Text(" It also uses {others}.", " Acuan lain yang digunakan: {others}.")
_ROUNDED = Text(
    " Values are calculated in full, and rounded only where they are printed.",
    " Nilai dihitung tanpa pembulatan, dan hanya dibulatkan saat ditampilkan.",
)
_ASSUMPTIONS = Text("Assumptions and remarks", "Asumsi dan catatan")
_DATA = Text("Design data", "Data perencanaan")
_LONG = Text(
    "{what}: {n} rows, which the workbook lists.", "{what}: {n} baris, tercantum dalam buku kerja."
)
_BY_LEVEL = Text("{title}, by level", "{title}, tiap lantai")
_ON_THE_COVER = {f"in_{name}" for name in (*q.TITLE_ENTRIES, "remarks")} | q.ISSUES.keys()


def design_basis(
    voice: Voice, from_sheets: Sequence[Block], *, starts_page: bool
) -> Iterator[Block]:
    """After the chapters are written, since it names the documents that they cite."""
    reading = voice.reading
    data = list(inputs(voice, reading.contents.inputs.sections, _DATA))
    others = dict.fromkeys(x.document.title for x in voice.cited)
    others.pop(_MAIN_STANDARD, None)
    also = voice.say(_ALSO.format(others=voice.listed(others))) if others else ""
    yield Heading(voice.line(_TITLE), starts_page=starts_page)
    yield Heading(voice.line(_STANDARDS), 2)
    yield Paragraph(plain(voice.say(_FOLLOWS) + also + voice.say(_ROUNDED)))
    yield from (Heading(voice.line(_DATA), 2), *data, *from_sheets)
    if said := voice.remarks(Weight.REMARK):
        yield Heading(voice.line(_ASSUMPTIONS), 2)
        yield from (Paragraph(voice.line(x), Role.ITEM) for x in said)


def inputs(voice: Voice, sections: Sequence[Section], caption: Text | str) -> Iterator[Block]:
    """All that is given: one table of the single inputs, and then each table of inputs."""
    titled = [(_impersonal(voice.say(x.title or caption)), x.items) for x in sections]
    groups: dict[str, list[Stated]] = {}
    for title, items in titled:
        fields = [x.field for x in items if isinstance(x, Input) and x.name not in _ON_THE_COVER]
        for stated in _singles(voice, fields):
            groups.setdefault(title if sections[1:] else "", []).append(stated)
    if groups:
        yield value_table(voice, groups, caption)
    for title, items in titled:
        for item in items:
            if isinstance(item, InputTable) and item.form != "data" and item.in_report:
                yield from _table(voice, item, title)


def _impersonal(title: str) -> str:
    """Without what it says only to whoever fills in the sheet."""
    return re.sub(r" \(op[ts]ional\)| Anda\b", "", title).replace(" your ", " the ")


def _given(voice: Voice, field: Field) -> list[Reads]:
    """A choice goes by its proper name, however it was typed."""
    typed, kind = voice.reading.typed(field.name), field.kind
    if not isinstance(kind, Choice):
        return typed
    keys = voice.reading.cells(Ref(field.name))
    return [
        voice.say(kind.options[key]) if entry is not None and key in kind.options else entry
        for entry, key in zip(typed, map(str, keys), strict=True)
    ]


def _singles(voice: Voice, fields: Sequence[Field]) -> Iterator[Stated]:
    def pair(field: Field) -> str:
        return field.name[:-2] if field.heading in ("X", "Y") else field.name

    for _, run in groupby(fields, pair):
        twins = list(run)
        values = [_given(voice, field)[0] for field in twins]
        if any(map(is_result, values)):
            quantity = twins[0].quantity
            digits = typed_digits(values, quantity.decimals)
            label = quantity.label if twins[1:] else twins[0].label
            shown = [x if isinstance(x, str) else voice.shown(x, digits) for x in values]
            yield Stated(replace(quantity, label=label), shown)


def _table(voice: Voice, table: InputTable, title: str) -> Iterator[Block]:
    given = [
        (field, _given(voice, field)) for field in table.fields if field.name not in _ON_THE_COVER
    ]
    given = [(field, values) for field, values in given if any(map(is_result, values))]
    if table.form != "table":  # what is fed in these has a chapter of its own
        given = [(field, values) for field, values in given if _is_typed(voice, field)]
    rows = [row for row in range(table.rows) if any(is_result(x[row]) for _, x in given)]
    if not rows:
        return
    if table.form == "listing" and len(rows) > tables.LONGEST_LISTING:
        yield Paragraph(voice.line(_LONG.format(what=title, n=len(rows))))
        return
    if table.form == "by storey":
        given, title = [_levels(voice), *given], voice.say(_BY_LEVEL.format(title=title))
    columns = []
    for field, values in given:
        cells = [values[row] for row in rows]
        digits = typed_digits(cells, field.quantity.decimals)
        columns.append(tables.listed(voice, field.quantity, field.heading, cells, digits))
    if len(columns) == 1:
        title += f": {in_a_sentence(voice.say(given[0][0].quantity.label))}"
        columns.insert(0, tables.listed(voice, q.row_number, None, [row + 1.0 for row in rows], 0))
    yield from tables.fitted(voice, columns, title)


def _is_typed(voice: Voice, field: Field) -> bool:
    return any(map(is_result, voice.reading.cells(Ref(f"entry_{field.name}"))))


def _levels(voice: Voice) -> tuple[Field, list[Reads]]:
    """What tells the rows of the storey table apart: their names, or else their elevations."""
    fields, names = voice.reading.contents.fields, voice.reading.typed("in_storey")
    name = "in_storey" if any(map(is_result, names)) else "in_elevation"
    return fields[name], voice.reading.typed(name)
