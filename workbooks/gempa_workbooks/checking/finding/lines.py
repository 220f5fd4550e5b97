"""Finding single values by the label beside them, above them or in their own cell."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise, takewhile

from gempa_workbooks.checking.entries import ALONE, Entry, Figure
from gempa_workbooks.checking.finding import captions
from gempa_workbooks.checking.finding.captions import EQUALS, PERIODS
from gempa_workbooks.checking.finding.choices import read_choice
from gempa_workbooks.checking.finding.columns import weight_of_others
from gempa_workbooks.checking.finding.grid import Token, TokenGrid, typed_number
from gempa_workbooks.checking.finding.headings import Headings
from gempa_workbooks.checking.finding.labels import Label, label_of
from gempa_workbooks.checking.finding.vocabulary import FAINT, MAYBE, SURE, SYMBOL, suggestions
from gempa_workbooks.checking.finding.words import word_entries
from gempa_workbooks.checking.units import Unit, unit_of

FAR = 3
"""Columns."""
_SITE_QUANTITIES = {"Ss", "S1", "Fa", "Fv", "SDS", "SD1", "Cu"}
_OPERATORS = set("x×*·/+^()[]÷") | {"x (", ") x", ")/", "/ (", "/("}
_COMPARISON = re.compile(r"[<>≤≥]=?")


@dataclass
class _Run:
    """The values that follow one label in a row."""

    texts: list[str]
    values: list[tuple[int, Token]] = field(default_factory=list)
    units: dict[int, Unit] = field(default_factory=dict)
    after: list[str] = field(default_factory=list)
    apart: int = 0
    """How many of the texts stand so far to the left that they may be another block's."""


def line_entries(grid: TokenGrid, headings: Headings) -> Iterator[Entry]:
    for row in grid.columns_in:
        for run in _runs(grid, row):
            yield from _number_entries(grid, headings, row, run)
        before: list[str] = []
        for column, token in grid.line(row):
            found = list(word_entries(grid, headings, (row, column), before)) if token.text else []
            yield from found
            if token.text:
                yield from _statements(grid, headings, token, before)
            is_value = bool(found) and max(found[0].hints.values()) >= SURE - 0.5 and bool(before)
            before = [*before[-2:], token.text] if token.text and not is_value else []


def _runs(grid: TokenGrid, row: int) -> Iterator[_Run]:
    line = _without_working(list(grid.line(row)))
    run = _Run([])
    for index, (column, token) in enumerate(line):
        following = line[index + 1][1].text if index + 1 < len(line) else ""
        if token.number:
            if run.after:
                # A label between the values for X and for Y is that of both.
                first = run.values[0][0]
                is_between = not run.texts and captions.column_heading(grid, row, first).direction
                yield run if is_between else replace(run, after=[])
                run = _Run(run.after)
            run.values.append((column, token))
        elif not run.values:
            is_value = (
                run.texts and token.text in ("I", "II", "III", "IV") and following not in EQUALS
            )
            if index and column - line[index - 1][0] > FAR and len(token.text) > 12:
                run.apart = len(run.texts)
            run.texts = [] if is_value and following else [*run.texts, token.text]
        elif (
            not run.after
            and (unit := unit_of(token.text))
            and (following != "=" or token.text != "g")
        ):
            run.units |= {c: unit for c, _ in run.values if c not in run.units}
        elif token.text not in EQUALS or run.after:
            # A remark that stands close behind a value does not label the next one.
            apart = index and column - line[index - 1][0] > 1 and token.text not in EQUALS
            run.after = (
                [token.text]
                if apart and len(run.after) == 1 and following
                else [*run.after, token.text]
            )
    if run.values:
        yield run


def _without_working(line: list[tuple[int, Token]]) -> list[tuple[int, Token]]:
    """Drop the numbers put into a formula, as in `V = | 0,094 | x | 21458 | = | 2017`."""
    if any(token.text == "→" for _, token in line) and line[0][1].number:
        return line  # a chain of steps under their headings
    kept: list[tuple[int, Token]] = []
    stretches = [list(group) for _, group in groupby(line, lambda pair: pair[1].text in EQUALS)]
    for index, stretch in enumerate(stretches):
        tokens = [token for _, token in stretch]
        # An x before an equals sign is the exponent's symbol, not a times sign.
        is_working = any(
            a.text in _OPERATORS and (b.number or b.text in _OPERATORS) for a, b in pairwise(tokens)
        )
        if not is_working:
            kept += stretch
        elif index == 0:
            kept += takewhile(lambda pair: pair[1].text, stretch) if stretches[1:] else stretch
    return kept


def _number_entries(grid: TokenGrid, headings: Headings, row: int, run: _Run) -> Iterator[Entry]:
    columns = [column for column, _ in run.values]
    shared = _label_beside(grid, row, run)
    if shared is None:
        return
    remark = label_of(run.after[:2])
    own = _own_labels(grid, row, columns, shared)
    is_weak = not shared.text or len(columns) > 2 or read_choice("system", shared.text)
    rival = FAINT if is_weak else shared.strength("line") + 0.5
    for index, (column, token) in enumerate(run.values):
        assert token.number
        above = captions.caption(grid, row, column)
        over = captions.column_heading(grid, row, column)
        is_twin = above.text and captions.only_tells_twins_apart(shared)
        is_above = not own and (above.strength("line") > rival or is_twin or not shared.text)
        label, across = (above, shared) if is_above else (own[index] if own else shared, over)
        if not label.text or (label is shared and len(columns) > 3):
            continue
        is_crossed = across.ideas & PERIODS and not label.ideas & PERIODS and not own
        entry = _entry(
            Figure(token.cell, token.number),
            label_of([label.text, across.text]) if is_crossed else label,
        )
        unit_near = captions.unit_below(grid, row, column) if is_above else over
        entry.unit = token.number.unit or run.units.get(column) or label.unit or unit_near.unit
        entry.direction = (
            label.direction * (label.ideas != {"X"})
            or across.direction
            or headings.direction_of(token.cell.place)
            or label.subscript
        )
        if not is_above:
            _add_hints(entry, label, remark, captions.parent(grid, row, column))
            is_series = not (own or is_crossed) and len({t.cell.value for _, t in run.values}) > 1
            _doubt(entry, over.is_foreign or (remark.is_foreign and len(label.text) < 4), is_series)
        yield entry


def _label_beside(grid: TokenGrid, row: int, run: _Run) -> Label | None:
    """Before the values, or else behind a single one. None for a value that is only compared."""
    column, token = run.values[0]
    texts = [text for text in run.texts if text not in EQUALS][-4:]
    if texts and _COMPARISON.fullmatch(texts[-1]):
        return None
    if run.texts and not label_of(texts).ideas and run.texts[0][0] in EQUALS:
        texts = captions.continued(grid, row, column) + texts
    label = label_of(texts)
    if texts and not label.has_symbol and run.after and _is_only_a_symbol(run.after[0]):
        return label_of([*texts, run.after[0]])
    if label.is_foreign and (near := label_of(run.texts[run.apart :])).strength("line") >= MAYBE:
        return near
    if texts or len(run.values) > 1 or captions.caption(grid, row, column).ideas - {"X"}:
        return label
    behind = label_of(run.after[:2])
    has_symbol = label_of(run.after[:1]).has_symbol
    return behind if has_symbol or not _is_numbering(grid, row, column, token) else label


def _is_only_a_symbol(text: str) -> bool:
    return len(text) < 8 and label_of([text]).strength("line") >= SYMBOL


def _is_numbering(grid: TokenGrid, row: int, column: int, token: Token) -> bool:
    """The number of a heading stands alone, and that of a line is one from the next."""
    around = (grid.tokens.get((row + step, column)) for step in (-1, 1))
    assert token.number
    steps = [abs(each.number.value - token.number.value) for each in around if each and each.number]
    return token.number.decimals < 2 and {round(step, 6) for step in steps} <= {0.1, 1}


def _own_labels(grid: TokenGrid, row: int, columns: list[int], shared: Label) -> list[Label]:
    """For several values behind one label, a label for each: from a list in it, or from above."""
    if len(columns) < 2 or not shared.text:
        return []
    parts = (label_of([part]) for part in re.split(r" / |, | & | dan | and |[;:()]", shared.text))
    listed = [part for part in parts if part.strength("line") >= SYMBOL]
    if len(listed) == len(columns):
        return listed
    crossing = captions.crossing(grid, row, columns)
    if not shared.ideas or any(heading.strength("line") >= SURE for heading in crossing):
        return []
    return [label_of([shared.text, heading.text]) for heading in crossing]


def _entry(figure: Figure, label: Label) -> Entry:
    hints = dict(label.suggests("line"))
    others = weight_of_others(label, "line")
    return Entry({ALONE: figure}, label.text, hints, others, ideas=label.ideas)


def _add_hints(entry: Entry, label: Label, remark: Label, parent: Label) -> None:
    """A comment behind the value, or the line that it hangs from, may complete its label."""
    is_incomplete = label.strength("line") < SURE
    for extra in (remark, parent) if is_incomplete else (remark,):
        ideas = frozenset(idea for idea in extra.ideas if idea[0].islower() or extra is parent)
        found = suggestions(label.ideas | ideas, extra.formulas, "line")
        for name, weight in found.items() if not extra.is_foreign else ():
            if weight >= SURE and weight > extra.suggests("line").get(name, 0) * (extra is parent):
                entry.hints[name] = max(entry.hints.get(name, 0), min(weight, SYMBOL) - 1.5)


def _doubt(entry: Entry, is_foreign: bool, is_series: bool) -> None:
    """Two values of Ss in a row are the columns of a table to interpolate between."""
    entry.hints = {
        name: weight - 2 * is_foreign - 3 * (is_series and name in _SITE_QUANTITIES)
        for name, weight in entry.hints.items()
    }


def _statements(
    grid: TokenGrid, headings: Headings, token: Token, before: list[str]
) -> Iterator[Entry]:
    """Text that holds label and value together: `SDS = 2/3 × 1,128 = 0,752 g; SD1 = 0,8 g`."""
    if not re.search(r"[=:]\s*[+-]?\d", token.text) or len(token.text) > 400:
        return
    place = token.cell.place
    for statement in re.split(r";|\n|,\s+(?=[^=,]{1,25}=)|\s(?:dan|and|maka|then)\s|→", token.text):
        *named, result = re.split("=" if "=" in statement else ":", statement)
        number = typed_number(re.sub(r"\s*\(.{4,}\)\s*$|[.,]\s*$", "", result).strip(), grid.mark)
        if not named or number is None or re.search(r"[<>≤≥]|\b(untuk|for|if|jika)\b", named[0]):
            continue
        if not named[0].strip():
            named = [*(before or captions.continued(grid, place.row, place.column)), *named]
        following = next((t for c, t in grid.line(place.row) if c > place.column), token)
        if following.number and ";" not in token.text:
            continue  # the label of the next cell, such as "Sa at T = 1"
        label = label_of([*before[-1:], "=".join(named) + "="])
        if label.strength("line") >= MAYBE:
            entry = _entry(Figure(token.cell, number), label)
            entry.unit = number.unit or label.unit
            entry.direction = label.direction * ("X" not in label.ideas)
            entry.direction = entry.direction or headings.direction_of(place) or label.subscript
            yield entry
