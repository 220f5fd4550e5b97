"""What a part writes a chapter with: sections, steps, verdicts, tables and charts, in order."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from gempa.catalogue import Quantity
from gempa.clauses import Clause
from gempa.text import Text
from gempa_workbooks.document import expressions
from gempa_workbooks.document.citing import Citer
from gempa_workbooks.document.formulas import (
    DASH,
    FAIL,
    NOT_CHECKED,
    NOT_REQUIRED,
    PASS,
    WRONG,
    Formula,
    Ref,
    Scope,
    guarded,
    sentence,
    words,
)
from gempa_workbooks.document.items import (
    Block,
    Cases,
    Chapter,
    Chart,
    Column,
    Figure,
    Hidden,
    Item,
    Matrix,
    Message,
    Note,
    Prose,
    Section,
    Step,
    Table,
    Verdict,
    Weight,
    Working,
)
from gempa_workbooks.document.names import Names, in_full

Shown = Text | str | tuple[str, "Shown", "Shown"]
"""A working as it is written: mathematics, words, or a condition and one for either outcome."""

_LETTERS_IN_A_LINE = 170
_NEEDS_ADD_IN = Text(
    "This part needs the Gempa add-in. Without it, use a copy made by gempa calc --freeze.",
    "Bagian ini memerlukan add-in Gempa. Tanpa add-in, pakai salinan dari gempa calc --freeze.",
)
_REFUSED = Text(f"{WRONG} The engine gives no result. ", f"{WRONG} Program tidak memberi hasil. ")


def _why(call: str) -> str:
    # LibreOffice does not call a function that is given an error, so it gets the error's text.
    return f'IFERROR(GEMPA_WHY(IFERROR({call},"#VALUE!"),{words(Text("en", "id"))}),"")'


@dataclass
class Bookkeeping:
    """What is calculated and not shown. Every sheet of a workbook shares one."""

    names: Names
    citer: Citer
    items: list[Hidden | Table | Block] = field(default_factory=list)

    def fresh_name(self, stem: str) -> str:
        """For a value that no author refers to."""
        return f"{stem}_{self.names.count}"


@dataclass
class Draft:
    """A chapter while it is being written. Several parts may add to one."""

    headings: list[tuple[Text | str | None, list[Item]]] = field(default_factory=list)
    cited: list[Clause] = field(default_factory=list)
    unreported: set[Text | str] = field(default_factory=set)

    def add(self, item: Item) -> None:
        if not self.headings:
            self.headings.append((None, []))
        self.headings[-1][1].append(item)

    def finished(self, chapter: Chapter) -> Chapter:
        sections = tuple(
            Section(title, tuple(items), title not in self.unreported)
            for title, items in self.headings
        )
        return replace(chapter, sections=sections, cited=tuple(self.cited))


class Work:
    """The hidden sheet, as one part sees it."""

    def __init__(self, bookkeeping: Bookkeeping, scope: Scope, *, shared: bool = False) -> None:
        self.scope, self._kept, self._names = scope, bookkeeping, bookkeeping.names
        self._declare = partial(self._names.declare, shared=shared)

    def hidden(
        self, name: str, formula: str, quantity: Quantity | None = None, *, out: bool = False
    ) -> Ref:
        """A named value that takes no row of the page."""
        ref = self.unguarded(name, guarded(formula), quantity)
        if out:
            self._names.publish(ref)
        return ref

    def refusal(self, name: str, result: str, call: str) -> None:
        """The engine's reason for refusing `call`, while `result` is blank."""
        self.from_engine(name, f'IF([{result}?]<>"","",{_why(call)})', None)

    def from_engine(self, name: str, call: str, quantity: Quantity | None) -> None:
        """A hidden result of the engine: blank without the add-in, or where it refuses."""
        text = guarded(f'IFERROR({call},"")', also="engine")
        ref = self._declare(self.scope.ref(name), quantity)
        self._kept.items.append(Hidden(ref, Formula(text, self.scope, calls_engine=True)))

    def unguarded(
        self, name: str, formula: str, quantity: Quantity | None = None, *, constant: bool = False
    ) -> Ref:
        """A hidden value that is calculated whatever is blank."""
        ref = self._declare(self.scope.ref(name), quantity, constant=constant)
        self._kept.items.append(Hidden(ref, Formula(formula, self.scope)))
        return ref

    def stand_in(self, name: str, target: str) -> None:
        """In every part `[name]` reads `target`, unless a later part gives it another."""
        self._names.alias(in_full(self.scope.ref(name)), self.scope.ref(target))

    def define(self, name: str, formula: str) -> None:
        """A formula of `[this]`, for `applied`. A later part may define it anew for all."""
        self._names.definitions[name] = formula

    def array(
        self, name: str, formula: str, quantity: Quantity, rows: int, columns: int = 1
    ) -> None:
        """One array formula, far lighter than one in each cell. Its columns are `<name>_1`, ..."""
        first = Column(f"{name}_1", quantity, formula, array=columns)
        others = (Column(f"{name}_{n}", quantity) for n in range(2, columns + 1))
        Work.table(self, [first, *others], rows)
        self.block(name, first.name, f"{name}_{columns}")

    def table(self, columns: Sequence[Column], rows: int) -> None:
        self._kept.items.append(self._declared(Table(self.scope, tuple(columns), rows)))

    def unguarded_table(self, columns: Sequence[Column], rows: int) -> None:
        table = Table(self.scope, tuple(columns), rows, is_guarded=False)
        self._kept.items.append(self._declared(table))

    def block(self, name: str, first: str, last: str, rows: int | None = None) -> None:
        """Name the columns from `first` to `last` of a table together, for `[name:]`."""
        start = self._names.find(self.scope.ref(first))
        ref = self.scope.ref(name)
        self._declare(ref, start.quantity, rows or start.rows, constant=start.constant)
        self._kept.items.append(Block(ref, self.scope.ref(first), self.scope.ref(last), rows))

    def alias(self, name: str, meaning: str) -> None:
        """Let `name`, in every part, stand for what `meaning` does."""
        self._names.alias(name, self.scope.ref(meaning))

    def _declared(self, table: Table) -> Table:
        for column in table.columns:
            ref, is_constant = self.scope.ref(column.name), column.values is not None
            self._declare(ref, column.quantity, table.rows, constant=is_constant)
            if column.total:
                self._declare(self.scope.ref(f"{column.name}_total"), column.quantity)
            if column.out:
                self._names.publish(ref, "" if column.out is True else column.out)
        return table


class Sheet(Work):
    def __init__(self, draft: Draft, bookkeeping: Bookkeeping, scope: Scope) -> None:
        super().__init__(bookkeeping, scope)
        self.draft = draft

    def section(self, title: Text | str, *, in_report: bool = True) -> None:
        self.draft.headings.append((title, []))
        if not in_report:
            self.draft.unreported.add(title)

    def in_full(self, name: str) -> str:
        """With this sheet's direction, for a formula that stands elsewhere."""
        return in_full(self.scope.ref(name))

    def cite(self, clause: Clause) -> str:
        """A citation for the sheet's own text, with its dagger if it has one."""
        self.draft.cited.append(clause)
        return self._kept.citer(clause)

    def step(
        self,
        name: str,
        quantity: Quantity,
        formula: str | None = None,
        *,
        shown: Shown = "",
        engine: str | None = None,
        when: str | None = None,
        out: bool | str = False,
        minor: bool = False,
        in_report: bool = True,
    ) -> None:
        """One row: a native `formula` with its `engine` twin, or a result of the `engine` alone.

        `shown` is the working, such as "[SDS] / [R]". Unless `when` holds, the value is a dash.
        `out` publishes it as `out_<name>`, or under the name given.
        """

        def applying(text: str) -> str:
            return text if when is None else f"IF({when},{text},{DASH})"

        ref, twin = self._result(name, quantity, out), None
        if formula is None:
            text = guarded(applying(f'IFERROR({engine},"")'), also="engine")
        else:
            text = guarded(applying(formula))
            if engine is not None:
                twin = Formula(guarded(applying(engine), DASH, f"engine {name}"), self.scope, True)
        value = Formula(text, self.scope, calls_engine=formula is None)
        self.draft.add(Step(ref, quantity, self._working(shown), minor, value, twin, in_report))

    def verdict(
        self,
        name: str,
        quantity: Quantity,
        passes: str,
        *,
        ratio: str | None = None,
        shown: Shown = "",
        when: str | None = None,
        asks: str = "",
        out: bool = False,
        for_comparison: bool = False,
    ) -> None:
        """A design check, which the Summary lists with `ratio`, its demand over its capacity.

        It says "not checked" while anything that it reads is blank, and "not required" unless
        `when` holds. `asks` names the input that the Summary then tells the user to type.
        `shown` is one comparison, whose sign turns if it fails, or words that hold either way.
        """
        ref = self._result(name, None, out)
        text = guarded(f"IF({passes},{PASS},{FAIL})", words(NOT_CHECKED))
        if when is not None:
            applies = f"[{self.hidden(f'{name}_applies', when).name}?]"
            required = f"IF({applies},{text},{words(NOT_REQUIRED)})"
            text = f'IF({applies}="",{words(NOT_CHECKED)},{required})'
        decided = f"IF(OR([{name}?]={PASS},[{name}?]={FAIL}),{ratio or DASH},{DASH})"
        usage = self.unguarded(f"ratio_of_{name}", guarded(decided, DASH))
        formula, working = Formula(text, self.scope), self._working(shown)
        self.draft.add(Verdict(ref, quantity, usage, working, asks, formula, for_comparison))

    def _result(self, name: str, quantity: Quantity | None, out: bool | str) -> Ref:
        ref = self._declare(self.scope.ref(name), quantity)
        if out:
            self._names.publish(ref, "" if out is True else out)
        return ref

    def _working(self, shown: Shown) -> Working:
        if isinstance(shown, Text):
            return shown
        if isinstance(shown, str):
            return expressions.parse(shown) if shown else None
        return Cases(self._condition(shown[0]), self._working(shown[1]), self._working(shown[2]))

    def _condition(self, formula: str) -> Ref:
        return self.unguarded(self._kept.fresh_name("case"), f"IFERROR({formula},FALSE)")

    def note(self, text: Text | str, *, in_report: bool = True) -> None:
        """A fixed remark across the page."""
        self.draft.add(Note(text, in_report))

    def prose(self, text: Text, when: str | None = None) -> None:
        """A sentence of the report, left out while a `[name]` in it is blank or `when` fails."""
        self.draft.add(Prose(self.scope, text, None if when is None else self._condition(when)))

    def message(self, formula: str, weight: Weight = Weight.REMARK, *, lines: int = 1) -> None:
        """Text that the formula chooses."""
        self._message(Formula(guarded(formula), self.scope), weight, lines)

    def warning(self, condition: str, text: Text, weight: Weight = Weight.WARNING) -> None:
        """A sentence, which may hold `[name]`s, that shows while the condition holds."""
        lines = math.ceil(max(map(len, text)) / _LETTERS_IN_A_LINE)
        self.message(f'IF({condition},{sentence(text)},"")', weight, lines=lines)

    def engine_status(self, result: str, call: str) -> None:
        """Says why `result` (a step, or a cell such as `T@1`) is blank: no add-in, or a refusal."""
        refused = f'IF([engine?]="",{words(_NEEDS_ADD_IN)},{words(_REFUSED)}&{_why(call)})'
        text = guarded(f'IF([{result}?]<>"","",{refused})')
        self._message(Formula(text, self.scope, calls_engine=True), Weight.WARNING, 2)

    def _message(self, formula: Formula, weight: Weight, lines: int) -> None:
        ref = self._declare(self.scope.ref(self._kept.fresh_name("message")))
        self.draft.add(Message(ref, weight, lines, formula))

    def table(
        self,
        columns: Sequence[Column],
        rows: int,
        *,
        hand: bool = True,
        is_listing: bool = False,
        caption: Text | None = None,
    ) -> None:
        """Headings and `rows` rows. A listing is a long table that ends its sheet."""
        table = Table(self.scope, tuple(columns), rows, hand, is_listing, caption=caption)
        self._declared(table)
        if hidden := tuple(column for column in columns if column.hidden):
            self._kept.items.append(replace(table, columns=hidden))
        self.draft.add(replace(table, columns=tuple(c for c in columns if not c.hidden)))

    def charts(self, *charts: Chart, rows: int = 16) -> None:
        """One chart across the page, or several side by side."""
        self.draft.add(Figure(self.scope, charts, rows))

    def chart_beside(self, chart: Chart, rows: int = 20) -> None:
        """A chart in the room to the right of the last table, under any already there."""
        self.draft.add(Figure(self.scope, (chart,), rows, beside_table=True))

    def matrix(
        self,
        name: str,
        corner: Text | str,
        across: Sequence[float | str | Text],
        rows: Sequence[tuple[str | Text, Sequence[float | str]]],
        number_format: str = "General",
    ) -> None:
        """A two-way table of the standard: `[name:]`, `[name_rows:]` and `[name_columns:]`."""
        for suffix, height in (("", len(rows)), ("_rows", len(rows)), ("_columns", 1)):
            self._declare(self.scope.ref(name + suffix), rows=height, constant=True)
        ref = self.scope.ref(name)
        self.draft.add(Matrix(ref, corner, tuple(across), tuple(rows), number_format))
