"""Finds how a new workbook differs from the one that it was made from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from pathlib import Path

from gempa.catalogue import Quantity, elf, summary
from gempa.text import Text, folded, joined
from gempa_workbooks.create.assembly import Making, Request, make
from gempa_workbooks.create.snapshots import digest, snapshot_of
from gempa_workbooks.create.upgrade import Old
from gempa_workbooks.document.fields import Choice
from gempa_workbooks.document.formulas import Ref
from gempa_workbooks.document.history import (
    Change,
    ChangedColumn,
    Changes,
    Held,
    Revision,
    Snapshot,
)
from gempa_workbooks.document.items import Input, InputTable, Step, Table, Verdict
from gempa_workbooks.document.names import key_of
from gempa_workbooks.document.reading import Outcome
from gempa_workbooks.document.screening import STOREYS
from gempa_workbooks.render.xlsx.layout import Layout
from gempa_workbooks.saved import results
from gempa_workbooks.saved.results import Account, Listing
from gempa_workbooks.saved.tampering import same_value
from gempa_workbooks.saved.workbook import Workbook

_FEWEST_FOR_A_TABLE = 4
"""Changed rows of a column. Fewer are listed among the single values."""
_MOST_PLAIN_ROWS = 40
"""Of a result that is not by storey. A longer one, such as a spectrum, is given by its digest."""
_MOST_DECIMALS = 10
_STATE = (
    "out_import_state",
    *(
        f"out_{name}"
        for name in (
            "missing_inputs",
            "wrong_inputs",
            "warnings",
            "compared",
            "mismatches",
            "hand_mismatches",
            "failed_checks",
        )
    ),
)
"""These describe the workbook, and not the building."""


def revised(making: Making, new: Workbook, old: Old) -> tuple[Request, Account]:
    """The request with its revision sheet, and what to say of the changes.

    Where nothing changed, as when only the language does, the old workbook's own list is renewed.
    """
    request, before = making.request, snapshot_of(old.workbook, old.results)
    if request.entries.get("in_elevation") and not before.cells.get("in_elevation"):
        return request, []  # the building's first calculation
    revision = _since(before, making, new)
    account = _told(revision)
    if not revision and request.history.previous:
        revision = _since(request.history.previous, making, new)
    return _with(request, revision), account


def remade(request: Request, path: Path) -> Workbook:
    """Calculated without being written, with its list of changes as it stands now."""
    making = Making(request)
    workbook = making.calculated(path)
    if request.history.previous is None:
        return workbook
    return make(_with(request, _since(request.history.previous, making, workbook)), path)


def _with(request: Request, revision: Revision) -> Request:
    history = replace(request.history, previous=revision.previous)
    return replace(request, history=history, revision=revision) if revision else request


def _since(previous: Snapshot, making: Making, new: Workbook) -> Revision:
    now = alike = snapshot_of(new)
    if now.language != previous.language:
        # A result in words that only changes its language is the same result.
        request = replace(making.request, language=previous.language)
        alike = snapshot_of(make(request, new.calculation.path))
    return _Comparison(previous, alike, making.layout).revision(_current(now, making.layout))


def _current(now: Snapshot, layout: Layout) -> dict[str, Held]:
    names = layout.places.names
    singles = (name for name, ref in names.published.items() if names.find(ref).rows is None)
    return {name: next(iter(now.cells.get(name, ())), None) for name in singles}


def _told(revision: Revision) -> Account:
    """The verdicts and the single results. The sheet has the rest."""
    listed = [*revision.verdicts, *revision.results.singles]
    rows = [(x.place, x.label, _shown(x.old), _shown(x.new), x.unit) for x in listed]
    headings = (
        "",
        Text("Changed result", "Hasil yang berubah"),
        summary.old.label,
        summary.new.label,
        "",
    )
    account: Account = [Listing(headings, rows)] if rows else []
    if not (rows or revision.results):
        account.append(Text("No result changed.", "Tidak ada hasil yang berubah."))
    if revision:
        account.append(
            Text("The Revision sheet lists every change.", "Lembar Revisi memuat semua perubahan.")
        )
    return account


def _shown(value: Held | Text) -> Text | str:
    return value if isinstance(value, Text) else results.shown(value)


@dataclass(frozen=True)
class _Subject:
    """An input or a result, as people know it."""

    name: str
    place: Text | str
    label: Text
    quantity: Quantity
    key: Quantity | None = None
    """What tells its rows apart; None for a single value."""
    choice: Choice | None = None

    @property
    def is_input(self) -> bool:
        return self.name.startswith("in_")


class _Comparison:
    def __init__(self, old: Snapshot, new: Snapshot, layout: Layout) -> None:
        self._old, self._new, self._contents = old, new, layout.contents
        names = layout.places.names
        self._published = {key_of(ref): name for name, ref in names.published.items()}

    def revision(self, current: dict[str, Held]) -> Revision:
        inputs, outputs = [*self._inputs()], [*self._results()]
        known = {subject.name for subject in (*inputs, *outputs)}
        known |= {self._name_of(x.ref) for x in self._contents.verdicts} | {*_STATE}
        for name in self._old.cells:
            if name not in known:  # hidden, or on a sheet that is gone
                key = summary.row if len(self._old.cells[name]) > 1 else None
                subject = _Subject(name, "", Text(name, name), summary.text, key)
                (inputs if subject.is_input else outputs).append(subject)
        changed = self._changes(inputs)
        changed = replace(changed, singles=[*self._origins(), *changed.singles])
        # A result that the old workbook lacked has not changed; an input that it lacked has.
        outputs = [subject for subject in outputs if subject.name in self._old.cells]
        return Revision(self._old, [*self._verdicts()], changed, self._changes(outputs), current)

    def _name_of(self, ref: Ref) -> str:
        return self._published.get(key_of(ref), "")

    def _inputs(self) -> Iterator[_Subject]:
        tab = self._contents.inputs.tab
        for item in self._contents.input_items:
            key = None
            if isinstance(item, InputTable):
                by_storey = item.form == "by storey" or item.name == STOREYS
                key = elf.storey if by_storey else summary.row
            for field in item.fields:
                label = (
                    field.label if isinstance(item, Input) else _along(field.quantity, field.name)
                )
                choice = field.kind if isinstance(field.kind, Choice) else None
                yield _Subject(field.name, tab, label, field.quantity, key, choice)

    def _results(self) -> Iterator[_Subject]:
        for chapter in self._contents.chapters:
            for item in chapter.items:
                if isinstance(item, Step) or (isinstance(item, Verdict) and item.for_comparison):
                    if name := self._name_of(item.ref):
                        yield _Subject(name, chapter.full_tab, item.quantity.label, item.quantity)
                elif isinstance(item, Table):
                    key = elf.storey if item.columns[0].quantity == elf.storey else summary.row
                    for column in item.columns:
                        name = self._name_of(item.scope.ref(column.name))
                        if name and name not in _STATE:
                            label = _along(column.quantity, name)
                            if key is summary.row:
                                label = joined(": ", chapter.tab, label)
                            yield _Subject(name, chapter.full_tab, label, column.quantity, key)

    def _verdicts(self) -> Iterator[Change]:
        for chapter in self._contents.chapters:
            for verdict in (x for x in chapter.items if isinstance(x, Verdict)):
                old, new = (self._outcome(x, verdict) for x in (self._old, self._new))
                if old and new and old != new and not verdict.for_comparison:
                    yield Change(chapter.full_tab, verdict.label, old.value, new.value)

    def _outcome(self, snapshot: Snapshot, verdict: Verdict) -> Outcome | None:
        """A workbook of format 1 tells only those that have a name."""
        if name := snapshot.outcomes.get(key_of(verdict.ref)):
            return Outcome[name]
        said = next(iter(snapshot.cells.get(self._name_of(verdict.ref), ())), None)
        return next((outcome for outcome in Outcome if said in outcome.value), None)

    def _origins(self) -> Iterator[Change]:
        for origin in self._contents.history.provenance.origins:
            name = next(iter(origin.given))
            old, new = (snapshot.origins.get(name) for snapshot in (self._old, self._new))
            if old and old != new:
                yield Change(Text("Sources", "Sumber"), origin.what, old, new)

    def _changes(self, subjects: Sequence[_Subject]) -> Changes:
        singles: list[Change] = []
        columns: list[ChangedColumn] = []
        for subject in subjects:
            rows = [row for row in self._rows(subject) if _differ(subject, *row[1:])]
            if subject.key and not subject.choice and len(rows) >= _FEWEST_FOR_A_TABLE:
                digits = max(_decimals(subject, old, new) or 0 for _, old, new in rows)
                quantity = subject.quantity
                if quantity.decimals is not None:
                    quantity = replace(quantity, decimals=digits, clause=None)
                columns.append(ChangedColumn(subject.label, quantity, subject.key, rows))
            else:
                singles += (_change(subject, *row) for row in rows)
        return Changes(singles, sorted(columns, key=lambda column: column.key != elf.storey))

    def _rows(self, subject: _Subject) -> list[tuple[str, Held, Held]]:
        old, new = (snapshot.cells.get(subject.name, ()) for snapshot in (self._old, self._new))
        if subject.key is elf.storey:
            before = dict(zip(_levels(self._old), old, strict=False))
            after = dict(zip(_levels(self._new), new, strict=False))
            return [(level, before.get(level), after.get(level)) for level in after | before]
        longest = max(len(old), len(new))
        if longest > _MOST_PLAIN_ROWS and not subject.is_input:
            old, new = ([digest(x)] if len(x) > 1 else x for x in (old, new))
            longest = 1
        pairs = enumerate(zip_longest(old, new), start=1)
        return [(str(row) if longest > 1 else "", *pair) for row, pair in pairs]


def _along(quantity: Quantity, name: str) -> Text:
    """The label, with the direction that the name ends in, unless the label has it."""
    direction = name[-1].upper() if name.endswith(("_x", "_y")) else ""
    if not direction or quantity.label.en.endswith(f" {direction}"):
        return quantity.label
    return joined(", ", quantity.label, direction)


def _levels(snapshot: Snapshot) -> list[str]:
    """As the sheets name them, so that a storey added below does not shift all the others."""
    elevations = [x if isinstance(x, float) else 0 for x in snapshot.cells.get("in_elevation", ())]
    levels = []
    for name, z in zip_longest(snapshot.cells.get("in_storey", ()), elevations):
        unnamed = sum(0 < other <= z for other in elevations) if z and z > 0 else f"{z or 0:g} m"
        level = f"{name:g}" if isinstance(name, float) else str(name or unnamed)
        while level in levels:
            level += "′"
        levels.append(level)
    return levels


def _key(subject: _Subject, value: Held) -> Held:
    """A choice, however it was spelt."""
    if subject.choice is None or value is None:
        return value
    spelt = f"{value:g}" if isinstance(value, float) else str(value)
    return subject.choice.accepted.get(folded(spelt), value)


def _differ(subject: _Subject, old: Held, new: Held) -> bool:
    decimals = subject.quantity.decimals
    if isinstance(old, float) and isinstance(new, float) and not subject.is_input and decimals:
        return round(old, decimals) != round(new, decimals) and not same_value(old, new)
    return not same_value(_key(subject, old), _key(subject, new))


def _decimals(subject: _Subject, old: Held, new: Held) -> int | None:
    """The usual digits, and more where those would hide the change."""
    decimals = subject.quantity.decimals
    if decimals is not None and isinstance(old, float) and isinstance(new, float):
        while decimals < _MOST_DECIMALS and round(old, decimals) == round(new, decimals):
            decimals += 1
    return decimals


def _change(subject: _Subject, row: str, old: Held, new: Held) -> Change:
    decimals = _decimals(subject, old, new)

    def shown(value: Held) -> Held | Text:
        if subject.choice:
            return subject.choice.options.get(str(_key(subject, value)), value)
        return (
            round(value, decimals) if isinstance(value, float) and decimals is not None else value
        )

    label = subject.label
    if row and subject.key:
        label = joined(", ", label, joined(" ", Text(*map(str.lower, subject.key.label)), row))
    return Change(subject.place, label, shown(old), shown(new), subject.quantity.unit)
