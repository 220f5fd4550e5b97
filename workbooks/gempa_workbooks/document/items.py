"""What a calculation consists of. All is frozen, and nothing knows a cell.

A saved workbook carries these in its outline, without their formulas. So a field may be added,
with a default, but none may be renamed or change its meaning.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import accumulate
from typing import Literal

from gempa.catalogue import Quantity
from gempa.clauses import Clause
from gempa.text import Text, joined
from gempa_workbooks.document.citing import Citer
from gempa_workbooks.document.expressions import Expression
from gempa_workbooks.document.fields import Blank, Field
from gempa_workbooks.document.formulas import Formula, Ref, Scope
from gempa_workbooks.document.history import History


@dataclass(frozen=True)
class Cases:
    """One working where the value of `condition` is TRUE, and another where it is not."""

    condition: Ref
    holds: "Working"
    otherwise: "Working"


Working = Expression | Text | Cases | None
"""How a value comes about: mathematics, or words in which each `[name]` is shown as its value."""


@dataclass(frozen=True)
class Step:
    ref: Ref
    quantity: Quantity
    working: Working = None
    minor: bool = False
    """It only serves the next step, as a row of an interpolation does."""
    formula: Formula | None = None
    twin: Formula | None = None
    """The same value from the engine, to be compared with it."""
    in_report: bool = True


@dataclass(frozen=True)
class Verdict:
    """A design check. Its value is one of the four outcomes in `formulas`."""

    ref: Ref
    quantity: Quantity
    ratio: Ref
    """Demand over capacity, or a dash."""
    working: Working = None
    asks: str = ""
    """The input whose lack most often leaves it unchecked."""
    formula: Formula | None = None
    for_comparison: bool = False
    """It tests a rule that is no longer in force, so it says nothing of the design."""

    @property
    def label(self) -> Text:
        direction = self.ref.scope.direction.upper()
        return joined(", ", self.quantity.label, direction) if direction else self.quantity.label


SAME_CALL = "the next column of the call on the left"
"""As a column's `engine`: one call fills several columns."""


@dataclass(frozen=True)
class Column:
    """A native `formula`, checked by `engine` if given; `engine` alone; or constant `values`."""

    name: str
    quantity: Quantity
    formula: str | Sequence[str] | None = None
    """One for every row, or one for each."""
    engine: str | None = None
    """A call that returns the whole column."""
    values: Sequence[float | str | Text | None] | None = None
    heading: Text | str | None = None
    """In place of the quantity's symbol."""
    span: int = 1
    """Columns to spread over, for long text."""
    out: bool | str = False
    """Publish as `out_<name>`, or under the name given."""
    total: bool = False
    """Show the sum above the rows, as `<name>_total`."""
    main: bool = False
    """Its twins stand on the page; by default the first compared column's do."""
    hidden: bool = False
    array: int = 0
    """`formula` is one array formula that fills so many columns; leave the others' empty."""
    in_report: bool = True

    @property
    def is_compared(self) -> bool:
        return self.engine is not None and self.formula is not None


@dataclass(frozen=True)
class Table:
    """A row whose first column is blank is not in use."""

    scope: Scope
    columns: tuple[Column, ...]
    rows: int
    hand: bool = True
    """Whether compared columns have cells for the user's own values."""
    is_listing: bool = False
    """Long, and seldom read to its end."""
    is_guarded: bool = True
    """Whether its formulas wait for what they read."""
    caption: Text | None = None
    """For the report; by default, the title of its section."""

    @property
    def own_columns(self) -> Sequence[Column]:
        """Those that hold its results; the others may merely echo another sheet."""
        return [column for column in self.columns if column.out or column.main] or self.columns[-1:]


@dataclass(frozen=True)
class Matrix:
    """A two-way table of the standard: `[name:]`, `[name_rows:]` and `[name_columns:]`."""

    ref: Ref
    corner: Text | str
    across: tuple[float | str | Text, ...]
    rows: tuple[tuple[str | Text, Sequence[float | str]], ...]
    number_format: str = "General"


INK, GREY = "1F2933", "6B7580"
"""For a series that stands apart from the family's colours."""


@dataclass(frozen=True)
class Series:
    label: Text | str
    x: str
    y: str
    """Names of two columns with the same number of rows."""
    line: Literal["solid", "dashed", "thin", "none"] = "solid"
    marker: Literal["circle", "square", "diamond", "triangle", "x", "none"] = "none"
    colour: str | None = None
    """By default, the next of the family."""
    complete: bool = False
    """Every row always holds a number, so the chart can read the columns themselves."""
    in_legend: bool = True
    labelled_at: int | None = None
    """The point, from 0, at which the label is written in the chart itself."""


@dataclass(frozen=True)
class Chart:
    title: Text | str
    x: Quantity | Text | str | None
    y: Quantity | Text | str | None
    """What each axis shows. None hides the axis, for a drawing."""
    series: Sequence[Series]
    logarithmic: bool = False
    x_range: tuple[float | None, float | None] = (None, None)
    y_range: tuple[float | None, float | None] = (None, None)
    in_report: bool = True


@dataclass(frozen=True)
class Figure:
    """Charts side by side."""

    scope: Scope
    charts: tuple[Chart, ...]
    height: int
    """In rows of a sheet."""
    beside_table: bool = False


@dataclass(frozen=True)
class Note:
    text: Text | str
    in_report: bool = True
    """False for advice on using the sheet."""


@dataclass(frozen=True)
class Prose:
    """A sentence for the report alone, in which each `[name]` is shown as its value."""

    scope: Scope
    text: Text
    when: Ref | None = None


class Weight(Enum):
    """How much a message matters."""

    HINT = auto()
    """Advice on using the sheet, which stays there."""
    REMARK = auto()
    """Something assumed or found. The Summary and the report repeat it."""
    WARNING = auto()
    """A remark that casts doubt on a result. It is counted."""


@dataclass(frozen=True)
class Message:
    """Text that depends on the inputs; "" says nothing, and one that starts with ✗ is red."""

    ref: Ref
    weight: Weight
    lines: int = 1
    formula: Formula | None = None


@dataclass(frozen=True)
class Input:
    """A single one."""

    field: Field

    @property
    def name(self) -> str:
        return self.field.name

    @property
    def fields(self) -> tuple[Field, ...]:
        return (self.field,)


@dataclass(frozen=True)
class InputTable:
    name: str
    fields: tuple[Field, ...]
    rows: int
    form: Literal["table", "numbered", "by storey", "listing", "data"] = "table"
    """Numbered: a row's place has a meaning. By storey: its rows go with the storey table's.

    Data: long, and read by the engine alone.
    """
    in_report: bool = True
    """False where a chapter prints the same."""

    @property
    def closes_gaps(self) -> bool:
        """An empty row is passed over. `[<name>_row]` then says where each row was typed.

        Where every column may be blank, an empty row is an entry like any other.
        """
        is_asked = any(field.blank != Blank.ALLOWED for field in self.fields)
        return is_asked and self.form in ("table", "listing")

    @property
    def offsets(self) -> list[int]:
        """The column of each field in the table, from 1; and last, the one after the table."""
        return list(accumulate((field.span for field in self.fields), initial=1))


Item = (
    Step | Verdict | Table | Matrix | Figure | Note | Prose | Message | Input | InputTable
)  # fmt: skip


@dataclass(frozen=True)
class Section:
    title: Text | str | None
    """None for what stands above the first heading."""
    items: tuple[Item, ...]
    in_report: bool = True
    """False for detail that the report only names, and leaves to the workbook."""


@dataclass(frozen=True)
class Chapter:
    """What one sheet holds."""

    tab: Text
    title: Text
    """Both without the direction."""
    scope: Scope
    sections: tuple[Section, ...]
    landscape: bool = False
    cited: tuple[Clause, ...] = ()
    """In its text, apart from those of its quantities."""
    is_basis: bool = False
    """The report puts it in its design basis, and not in a chapter of its own."""

    @property
    def clauses(self) -> list[Clause]:
        found: list[Clause | None] = [*self.cited]
        for item in self.items:
            if isinstance(item, Step | Verdict):
                found.append(item.quantity.clause)
            elif isinstance(item, Table):
                found += (column.quantity.clause for column in item.columns)
        return [clause for clause in dict.fromkeys(found) if clause is not None]

    @property
    def items(self) -> Iterator[Item]:
        return (item for section in self.sections for item in section.items)

    @property
    def full_tab(self) -> Text:
        direction = self.scope.direction.upper()
        return joined(" ", self.tab, direction) if direction else self.tab

    @property
    def full_title(self) -> Text:
        turned = Text("{title}, direction {x}", "{title}, arah {x}")
        direction = self.scope.direction.upper()
        return turned.format(title=self.title, x=direction) if direction else self.title


@dataclass(frozen=True)
class Hidden:
    """One named value of the bookkeeping."""

    ref: Ref
    formula: Formula
    is_array: bool = False


@dataclass(frozen=True)
class Block:
    """A name for the columns from `first` to `last` of a table, or for their first `rows`."""

    ref: Ref
    first: Ref
    last: Ref
    rows: int | None = None


@dataclass(frozen=True)
class Contents:
    """All that a reader sees."""

    inputs: Chapter
    chapters: tuple[Chapter, ...]
    tables: Chapter
    """Those of the standard."""
    headlines: tuple[tuple[Ref, ...], ...]
    """The main results: each one value, or one for each direction."""
    citer: Citer
    messages: tuple[Message, ...] = ()
    """Those that belong to no sheet."""
    history: History = History()  # noqa: RUF009  (frozen)

    @property
    def verdicts(self) -> list[Verdict]:
        """Those that the design has to pass."""
        items = (item for chapter in self.chapters for item in chapter.items)
        return [item for item in items if isinstance(item, Verdict) and not item.for_comparison]

    @property
    def remarks(self) -> list[Message]:
        """Every message that is more than a hint."""
        items = (*self.messages, *(item for chapter in self.chapters for item in chapter.items))
        return [item for item in items if isinstance(item, Message) and item.weight != Weight.HINT]

    @property
    def input_items(self) -> list[Input | InputTable]:
        items = (item for chapter in (self.inputs, *self.chapters) for item in chapter.items)
        return [item for item in items if isinstance(item, Input | InputTable)]

    def label_of(self, item: Input | InputTable) -> Text | str:
        """A table goes by the title of its section."""
        if isinstance(item, Input):
            return item.field.label
        return next(
            section.title or chapter.title
            for chapter in (self.inputs, *self.chapters)
            for section in chapter.sections
            if any(one is item for one in section.items)
        )

    @property
    def fields(self) -> dict[str, Field]:
        return {field.name: field for item in self.input_items for field in item.fields}
