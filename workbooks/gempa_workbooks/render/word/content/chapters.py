"""A chapter of the report from each sheet that has results. Those of X and Y make one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, takewhile
from typing import TypeVar

from gempa.text import Text
from gempa_workbooks.document.formulas import WRONG
from gempa_workbooks.document.items import (
    Chapter,
    Figure,
    Input,
    InputTable,
    Item,
    Message,
    Note,
    Prose,
    Section,
    Step,
    Table,
    Verdict,
    Weight,
)
from gempa_workbooks.render.word.blocks import (
    Block,
    Heading,
    Illustration,
    Paragraph,
    Role,
    Span,
    Tabulation,
)
from gempa_workbooks.render.word.content import basis, tables
from gempa_workbooks.render.word.content.figures import illustrations
from gempa_workbooks.render.word.content.steps import Steps
from gempa_workbooks.render.word.content.voice import Voice

Wanted = TypeVar("Wanted")

_BOTH = Text(
    "A value that is not marked X or Y holds for both directions.",
    "Nilai yang tidak bertanda X atau Y berlaku untuk kedua arah.",
)
_ALIKE = Text(
    "The values in this chapter are the same in directions X and Y.",
    "Nilai dalam bab ini sama untuk arah X dan arah Y.",
)
_LEFT_OUT = Text(
    "The workbook gives further detail, on its sheet {tab}: {what}.",
    "Rincian berikut tersedia pada lembar {tab} dalam buku kerja: {what}.",
)
_CLAUSES_IN_TITLE, _CLAUSE = re.compile(r"\((?=\d+\.\d[^)]*\)$)"), Text("(clause ", "(pasal ")
_FORMULA_IN_TITLE = re.compile(r"(.+?)[:;]\s+(.*=.*)")


def chapters(voice: Voice) -> Iterator[Block]:
    reading, families = voice.reading, dict[object, list[Chapter]]()
    for chapter in reading.contents.chapters:
        if reading.is_in_use(chapter) and not chapter.is_basis:
            shape = tuple(tuple(map(type, section.items)) for section in chapter.sections)
            families.setdefault((chapter.scope.part, chapter.title, shape), []).append(chapter)
    for twins in families.values():
        yield from _Chapter(voice, twins).blocks()


def sections_of_the_basis(voice: Voice) -> Iterator[Block]:
    for chapter in voice.reading.contents.chapters:
        if chapter.is_basis and voice.reading.is_in_use(chapter):
            yield from _Chapter(voice, [chapter]).headed_sections()


def _rearranged(sections: Sequence[Section]) -> list[Section]:
    """A sheet has charts where there is room: above a table of unknown length, or beside it.

    In a report they follow the table, and those that stood beside it are one figure.
    """
    arranged: list[Section] = []
    for section in sections:
        items: list[Item] = []
        for item in section.items:
            match items[-1:], item:
                case [Figure(beside_table=True) as before], Figure(beside_table=True):
                    items[-1] = replace(before, charts=before.charts + item.charts)
                case _:
                    items.append(item)
        earlier = arranged[-1].items if arranged and section.in_report else ()
        has_steps = any(isinstance(item, Step | Verdict) for item in earlier)
        if has_steps and any(isinstance(item, Table) for item in items):
            kept = len(earlier) - len([*takewhile(lambda x: type(x) is Figure, earlier[::-1])])
            arranged[-1], items = (
                replace(arranged[-1], items=earlier[:kept]),
                [*items, *earlier[kept:]],
            )
        arranged.append(replace(section, items=tuple(items)))
    return arranged


def _is_result(block: Block) -> bool:
    return isinstance(block, Tabulation | Illustration)


class _Chapter:
    def __init__(self, voice: Voice, twins: Sequence[Chapter]) -> None:
        self.voice, self.reading, self.twins = voice, voice.reading, twins
        steps = (item for chapter in twins for item in chapter.items if isinstance(item, Step))
        self.steps = Steps(voice, {step.ref: step for step in steps if step.minor})
        self.left_out: list[str] = []

    def blocks(self) -> Iterator[Block]:
        voice, first = self.voice, self.twins[0]
        body = self._body()
        if not any(map(_is_result, body)):
            return
        for clause in first.cited:
            if any(
                clause.marked in text or f" {clause.citation})" in text for text in voice.spoken
            ):
                voice.cite(clause)
        yield Heading(voice.line(first.title if self.twins[1:] else first.full_title))
        if self.twins[1:]:
            alone = (_Chapter(voice, [chapter])._body() for chapter in self.twins)
            said = voice.say(_ALIKE if all(one == body for one in alone) else _BOTH)
            body.insert(_opening(body), Paragraph(voice.line(said)))
        yield from _run_together(body)
        if self.left_out:
            tabs = voice.listed(chapter.full_tab for chapter in self.twins)
            what = "; ".join(dict.fromkeys(self.left_out))
            yield Paragraph(voice.line(_LEFT_OUT.format(tab=tabs, what=what)), Role.LEGEND)

    def headed_sections(self) -> list[Block]:
        sections = (section for section in self.twins[0].sections if section.title)
        return [block for section in sections for block in self._section([section])]

    def _body(self) -> list[Block]:
        sections = zip(*(_rearranged(chapter.sections) for chapter in self.twins), strict=True)
        return [block for twins in sections for block in self._section(twins)]

    def _section(self, twins: Sequence[Section]) -> list[Block]:
        voice, section = self.voice, twins[0]
        title, formula = voice.say(section.title or self.twins[0].title), ""
        if found := _FORMULA_IN_TITLE.fullmatch(title):
            title, formula = found[1], found[2]
        title = _CLAUSES_IN_TITLE.sub(voice.say(_CLAUSE), title)
        if not section.in_report:
            if any(self.reading.has_result(item) for one in twins for item in one.items):
                self.left_out.append(voice.say(section.title or title))
            return []
        blocks: list[Block] = []
        items = zip(*(one.items for one in twins), strict=True)
        for are_steps, run in groupby(items, lambda x: isinstance(x[0], Step | Verdict)):
            if not are_steps:
                blocks += (block for alike in run for block in self._item(alike, title))
            elif rows := [row for alike in run for row in self.steps.rows(alike)]:
                blocks.append(self.steps.table(rows))
        if section.title is None:
            return blocks
        if not any(map(_is_result, blocks)):
            return [x for x in blocks if isinstance(x, Paragraph) and x.role == Role.ALARM]
        if formula:
            at = next(at for at, block in enumerate(blocks) if _is_result(block))
            if isinstance(table := blocks[at], Tabulation):
                blocks[at] = replace(table, legend=(*voice.line(f"{formula}.\n"), *table.legend))
        repeats = section.title == self.twins[0].title and len(self.twins[0].sections) == 1
        return [*[Heading(voice.line(title), 2)] * (not repeats), *_steps_together(blocks)]

    def _item(self, twins: Sequence[Item], title: str) -> Iterator[Block]:
        voice = self.voice
        match first := twins[0]:
            case Table(caption=caption):
                alike, named = _only(Table, twins), voice.say(caption or title.partition(" (")[0])
                if any(tables.is_too_long(voice, table) for table in alike):
                    self.left_out.append(named)
                else:
                    yield from tables.tables(voice, alike, named)
            case Figure():
                yield from illustrations(voice, _only(Figure, twins))
            case Note(text, in_report=True):
                yield Paragraph(voice.line(text))
            case Prose():
                sentences = [self._prose(one) for one in _only(Prose, twins)]
                yield from (replace(x, refers=True) for x in self._said(sentences, Role.BODY))
            case Message(weight=weight) if weight != Weight.HINT:
                said = [self.reading.value(one.ref) for one in _only(Message, twins)]
                texts = [voice.with_commas(str(one or "")) for one in said]
                is_alarm = weight == Weight.WARNING or any(x.startswith(WRONG) for x in texts)
                yield from self._said(texts, Role.ALARM if is_alarm else Role.BODY)
            case Input() | InputTable(form="table" | "by storey" | "listing"):
                yield from basis.inputs(voice, [Section(title, (first,))], title)

    def _prose(self, prose: Prose) -> str:
        if prose.when is not None and not self.reading.value(prose.when):
            return ""
        return self.voice.filled(prose.text, prose.scope) or ""

    def _said(self, texts: Sequence[str], role: Role) -> Iterator[Paragraph]:
        """Once where the directions agree, and else each under its direction."""
        if len(set(texts)) > 1:
            pairs = zip(texts, self.twins, strict=True)
            texts = [self.voice.of_direction(x, one.scope.direction) for x, one in pairs if x]
        for text in filter(None, dict.fromkeys(texts)):
            yield Paragraph(self.voice.line(text), role)


def _only(kind: type[Wanted], items: Sequence[Item]) -> list[Wanted]:
    return [item for item in items if isinstance(item, kind)]


def _opening(body: Sequence[Block]) -> int:
    """Where the sentences that open a chapter end."""
    return next(at for at, block in enumerate(body) if not isinstance(block, Paragraph))


def _steps_together(blocks: Sequence[Block]) -> list[Block]:
    """Steps between which something had nothing to say are one table."""
    merged: list[Block] = []
    for block in blocks:
        match merged[-1:], block:
            case [Tabulation(form="steps") as before], Tabulation(form="steps", rows=rows):
                merged[-1] = replace(before, rows=[*before.rows, *rows])
            case _:
                merged.append(block)
    return merged


def _run_together(blocks: Sequence[Block]) -> list[Block]:
    """Sentences that follow one another are one paragraph, and lead the steps after them."""
    merged: list[Block] = []
    for block in blocks:
        match merged[-1:], block:
            case [Paragraph(role=Role.BODY) as before], Paragraph(line, Role.BODY):
                merged[-1] = replace(block, line=(*before.line, Span(" "), *line))
            case [Paragraph(role=Role.BODY) as before], Tabulation() | Illustration() | Heading():
                follows_heading = len(merged) < 2 or isinstance(merged[-2], Heading)
                leads = follows_heading or not isinstance(block, Heading)
                merged[-1:] = replace(before, leads=leads), block
            case _:
                merged.append(block)
    return merged
