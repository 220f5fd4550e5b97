"""A calculation as it can be read: a document's contents, with the value of each name in them."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from enum import Enum

from gempa.catalogue import Quantity
from gempa.text import Language, Text, say
from gempa_workbooks.document import expressions
from gempa_workbooks.document.formulas import (
    DOUBTED,
    FAILED,
    NAME_IN_TEXT,
    NOT_APPLICABLE,
    NOT_CHECKED,
    NOT_REQUIRED,
    PASSED,
    Ref,
    Scope,
)
from gempa_workbooks.document.items import (
    Cases,
    Chapter,
    Contents,
    Figure,
    Input,
    InputTable,
    Item,
    Message,
    Prose,
    Step,
    Table,
    Verdict,
    Weight,
    Working,
)

Reads = float | str | bool | None
"""A value as it is read: None for a blank, and the dash for what does not apply."""


class Outcome(Enum):
    """Of a design check, from the one that matters most."""

    FAILED = FAILED
    NOT_CHECKED = NOT_CHECKED
    PASSED = PASSED
    NOT_REQUIRED = NOT_REQUIRED


def is_result(value: Reads) -> bool:
    return value is not None and value != NOT_APPLICABLE


@dataclass(frozen=True)
class Reading:
    contents: Contents
    language: Language
    """That of the values that are words."""
    quantities: Mapping[Ref, Quantity | None]
    cells: Callable[[Ref], list[Reads]]
    """Every row of a name. It knows those that `refs_in` gives."""

    def value(self, ref: Ref) -> Reads:
        return self.cells(ref)[0]

    def used_rows(self, table: Table) -> list[int]:
        first = self.cells(table.scope.ref(table.columns[0].name))
        return [row for row, cell in enumerate(first) if cell is not None]

    def typed(self, name: str) -> list[Reads]:
        """An input as it is spelt on the sheet, or what feeds it."""
        return self.cells(Ref(f"typed_{name}"))

    @property
    def remarks(self) -> list[str]:
        """Each message in force, once; the warnings first."""
        ranked = sorted(self.contents.remarks, key=lambda one: one.weight != Weight.WARNING)
        return [*dict.fromkeys(str(said) for one in ranked if (said := self.value(one.ref)))]

    @property
    def doubts(self) -> list[str]:
        """What is said of each input that is used but looks wrong, led by its label."""
        return [
            f"{say(self.contents.label_of(item), self.language)}:{said[1:]}"
            for item in self.contents.input_items
            for said in self.cells(Ref(f"said_{item.name}"))
            if isinstance(said, str) and said.startswith(f"{DOUBTED} ")
        ]

    def outcome(self, verdict: Verdict) -> Outcome:
        """A cell that says anything else has been typed over, and has checked nothing."""
        said = self.value(verdict.ref)
        return next((one for one in Outcome if said in one.value), Outcome.NOT_CHECKED)

    def chosen(self, working: Working) -> "expressions.Expression | Text | None":
        """The working that applies."""
        while isinstance(working, Cases):
            working = working.holds if self.value(working.condition) else working.otherwise
        return working

    def has_result(self, item: Item) -> bool:
        match item:
            case Step():
                return not item.minor and is_result(self.value(item.ref))
            case Verdict():
                return self.outcome(item) in (Outcome.PASSED, Outcome.FAILED)
            case Table(scope, own_columns=columns):
                return any(is_result(x) for c in columns for x in self.cells(scope.ref(c.name)))
            case InputTable(form="data"):
                return is_result(self.value(Ref(item.fields[0].name)))
        return False

    def is_in_use(self, chapter: Chapter) -> bool:
        return any(map(self.has_result, chapter.items))


def refs_in(contents: Contents) -> Iterator[Ref]:
    """Every name whose value a reader may want."""
    chapters = (contents.inputs, *contents.chapters, contents.tables)
    for item in (*contents.messages, *(item for chapter in chapters for item in chapter.items)):
        yield from _refs_of(item)
    yield from (ref for headline in contents.headlines for ref in headline)


def _refs_of(item: Item) -> Iterator[Ref]:
    match item:
        case Step(ref=ref, working=working):
            yield from (ref, *refs_in_working(working, ref.scope))
        case Verdict(ref=ref, ratio=ratio, working=working):
            yield from (ref, ratio, *refs_in_working(working, ref.scope))
        case Message(ref=ref):
            yield ref
        case Prose(scope, text, when):
            yield from (*refs_in_working(text, scope), *filter(None, [when]))
        case Table(scope, columns):
            yield from (scope.ref(column.name) for column in columns)
            yield from (scope.ref(f"{column.name}_total") for column in columns if column.total)
        case Figure(scope, charts):
            series = (one for chart in charts for one in chart.series)
            yield from (scope.ref(name) for one in series for name in (one.x, one.y))
        case Input() | InputTable():
            yield from _refs_of_inputs(item)


def _refs_of_inputs(item: Input | InputTable) -> Iterator[Ref]:
    yield from (Ref(f"said_{item.name}"), Ref(f"intact_{item.name}"))
    if isinstance(item, InputTable):
        yield Ref(f"{item.name}_fault")
        yield from [Ref(f"{item.name}_row")] * item.closes_gaps
    is_screened = isinstance(item, Input) or item.form != "data"
    for field in item.fields:
        for prefix in ("", "entry_", "typed_", "problem_") if is_screened else ("",):
            yield Ref(prefix + field.name)


def refs_in_working(working: Working, scope: Scope) -> Iterator[Ref]:
    if isinstance(working, Cases):
        yield working.condition
        yield from refs_in_working(working.holds, scope)
        yield from refs_in_working(working.otherwise, scope)
    elif isinstance(working, Text):
        yield from map(scope.ref, NAME_IN_TEXT.findall(" ".join(working)))
    elif working is not None:
        yield from map(scope.ref, expressions.names_in(working))
