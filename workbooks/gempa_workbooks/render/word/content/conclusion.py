"""The page that a reviewer reads first: the outcome, the design values, and every check."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from gempa.catalogue import summary as q
from gempa.text import Text
from gempa_workbooks.document.formulas import NOT_APPLICABLE, WANTED, WRONG, Ref
from gempa_workbooks.document.items import Verdict, Weight
from gempa_workbooks.document.reading import Outcome, is_result
from gempa_workbooks.render.word.blocks import (
    Align,
    Block,
    Cell,
    Heading,
    Paragraph,
    Role,
    Span,
    TableRow,
    Tabulation,
    cell,
    plain,
)
from gempa_workbooks.render.word.content.steps import TONES
from gempa_workbooks.render.word.content.tables import DIRECTION, head_row
from gempa_workbooks.render.word.content.values import Stated, value_table
from gempa_workbooks.render.word.content.voice import Voice

_TITLE = Text("Conclusion", "Kesimpulan")
_VALUES = Text("Design values", "Nilai desain")
_CHECKS = Text("Design checks", "Hasil pemeriksaan")
_FAILS = Text(
    "The design does not meet these requirements: {which}.",
    "Desain tidak memenuhi persyaratan berikut: {which}.",
)
_ALL_PASS = Text(
    "The design passes every check that was made.",
    "Desain memenuhi semua persyaratan yang diperiksa.",
)
_NONE_MADE = Text(
    "This report gives design values, and makes no design check.",
    "Laporan ini menyajikan nilai desain, tanpa pemeriksaan persyaratan.",
)
_COUNTS = {
    Outcome.PASSED: Text("{n} passed", "{n} memenuhi"),
    Outcome.FAILED: Text("{n} failed", "{n} tidak memenuhi"),
    Outcome.NOT_CHECKED: Text(
        "{n} not made for lack of data", "{n} belum diperiksa karena datanya belum tersedia"
    ),
}
_TALLY = Text(" Checks: {counts}.", " Rekapitulasi pemeriksaan: {counts}.")
_INCOMPLETE = Text(
    "The calculation is incomplete. These inputs have not been given: {which}.",
    "Perhitungan belum lengkap. Data berikut belum diisi: {which}.",
)
_RATIO = Text(
    "A ratio is the demand over its limit, and passes up to 1.",
    "Rasio adalah nilai yang terjadi dibagi batasnya, dan memenuhi sampai 1.",
)
_NOT_REQUIRED = Text(" Not required here: {which}.", " Tidak disyaratkan di sini: {which}.")
_TWICE = Text(
    "{n} values were calculated twice, by the workbook's formulas and by Gempa {release}, "
    "and agree.",
    "Sebanyak {n} nilai dihitung dua kali, dengan rumus buku kerja dan dengan Gempa {release}, "
    "dan hasilnya sama.",
)
_RANKS = list(Outcome)
_RATIO_WIDTH, _VERDICT_WIDTH, _CLAUSE_WIDTH = 1.3, 2.5, 2.6


def conclusion(voice: Voice, compared: int, release: str) -> Iterator[Block]:
    reading = voice.reading
    yield Heading(voice.line(_TITLE), starts_page=True)
    yield _outcome(voice)
    yield from (Paragraph(voice.line(warning), Role.ALARM) for warning in _warnings(voice))
    stated = [
        Stated(quantity, [voice.value(ref) for ref in refs])
        for refs in reading.contents.headlines
        if any(is_result(reading.value(ref)) for ref in refs)
        if (quantity := reading.quantities[refs[0]])
    ]
    if stated:
        yield value_table(voice, stated, _VALUES)
    yield from _checks(voice)
    if compared:
        twice = _TWICE.format(n=voice.number(compared, 0), release=release)
        yield Paragraph(plain(voice.say(twice)))


def _outcome(voice: Voice) -> Paragraph:
    reading = voice.reading
    outcomes = [reading.outcome(verdict) for verdict in reading.contents.verdicts]
    failed = [
        _name(voice, [x for x in twins if reading.outcome(x) == Outcome.FAILED], len(twins))
        for twins in _families(voice)
        if Outcome.FAILED in map(reading.outcome, twins)
    ]
    said = _ALL_PASS if Outcome.PASSED in outcomes else _NONE_MADE
    said = _FAILS.format(which="; ".join(failed)) if failed else said
    counts = [text.format(n=outcomes.count(x)) for x, text in _COUNTS.items() if x in outcomes]
    tally = voice.say(_TALLY.format(counts=voice.listed(counts))) if counts else ""
    return Paragraph((Span(voice.say(said), "bold"), Span(tally)))


def _name(voice: Voice, some: Sequence[Verdict], of: int) -> str:
    """With its direction, unless it stands for both."""
    return voice.say(some[0].quantity.label if len(some) == of else some[0].label)


def _warnings(voice: Voice) -> list[str]:
    reading, contents = voice.reading, voice.reading.contents
    wanted = [
        voice.say(contents.label_of(item))
        for item in contents.input_items
        if any(str(said).startswith(WANTED) for said in reading.cells(Ref(f"said_{item.name}")))
    ]
    incomplete = [voice.say(_INCOMPLETE.format(which="; ".join(wanted)))] if wanted else []
    said = (reading.value(one.ref) for one in contents.remarks if one.weight == Weight.WARNING)
    warnings = (*(str(text).removeprefix(f"{WRONG} ") for text in said if text), *reading.doubts)
    return [*incomplete, *dict.fromkeys(map(voice.with_commas, warnings))]


def _families(voice: Voice) -> list[list[Verdict]]:
    """Each check: once, or once for each direction."""
    found: dict[tuple[str, str], list[Verdict]] = {}
    for verdict in voice.reading.contents.verdicts:
        found.setdefault((verdict.ref.scope.part, verdict.ref.name), []).append(verdict)
    return list(found.values())


def _checks(voice: Voice) -> Iterator[Block]:
    def worst(twins: Sequence[Verdict]) -> Outcome:
        return min(map(voice.reading.outcome, twins), key=_RANKS.index)

    families = sorted(_families(voice), key=lambda twins: _RANKS.index(worst(twins)))
    required = [twins for twins in families if worst(twins) != Outcome.NOT_REQUIRED]
    needless = "; ".join(voice.say(twins[0].quantity.label) for twins in families[len(required) :])
    note = voice.say(_NOT_REQUIRED.format(which=needless)) if needless else ""
    if not required:
        yield from [Paragraph(voice.line(note.strip()), Role.LEGEND)] if note else []
        return
    results = [[_result(voice, verdict) for verdict in twins] for twins in required]
    sides = 2 if any(len(set(twins)) > 1 for twins in results) else 1
    pair: list[tuple[Text, Align]] = [(q.ratio.label, "right"), (q.verdict.label, "center")]
    rows = [head_row(voice, (q.check.label, "left"), *pair * sides, (q.clause.label, "right"))]
    if sides > 1:
        titles = (voice.line(DIRECTION.format(x=x)) for x in "XY")
        over = (cell(title, "center", Role.HEAD, columns=2) for title in titles)
        rows.insert(0, TableRow([Cell(), *over, Cell()], "head"))
    for twins, cells in zip(required, results, strict=True):
        quantity = twins[0].quantity
        label = twins[0].quantity.label if twins[1:] else twins[0].label
        middle = [one for both in cells[:sides] for one in both]
        if len(middle) < 2 * sides:
            middle[1] = replace(middle[1], columns=3)
        clause = cell(plain(voice.cite(quantity.clause)), "right", Role.ASIDE)
        rows.append(TableRow([cell(voice.line(label)), *middle, clause]))
    widths = [*(_RATIO_WIDTH, _VERDICT_WIDTH) * sides, _CLAUSE_WIDTH]
    legend = voice.line(voice.say(_RATIO) + note)
    yield Tabulation([voice.width - sum(widths), *widths], rows, voice.line(_CHECKS), legend)


def _result(voice: Voice, verdict: Verdict) -> tuple[Cell, Cell]:
    outcome, ratio = voice.reading.outcome(verdict), voice.reading.value(verdict.ratio)
    shown = voice.number(ratio, q.ratio.decimals) if isinstance(ratio, float) else NOT_APPLICABLE
    said = cell(voice.line(outcome.value), "center", tone=TONES.get(outcome))
    return cell(plain(shown), "right"), said
