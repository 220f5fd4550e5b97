"""An input: what it accepts, and what is typed in it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

from gempa.catalogue import Quantity
from gempa.text import Text, folded, joined
from gempa_workbooks.document.formulas import words


class Belongs(Enum):
    """What an input describes, which says whether it outlives a new import."""

    SITE = auto()
    DESIGN = auto()
    """A choice or statement of the engineer's."""
    MODEL = auto()
    """The building as it was analysed, or a result of that analysis."""


class Blank(Enum):
    """What it means to leave an input empty."""

    REFUSED = auto()
    """It is asked for, and what reads it stays blank."""
    SKIPS = auto()
    """No message, and what reads it stays blank. A column is left out whole or not at all."""
    ALLOWED = auto()
    """It reads as a dash, so formulas go on; a worksheet function gets the blank cell."""


@dataclass(frozen=True)
class Rule:
    """`message` applies while `broken` holds.

    `[this]` is the entry or what feeds it, `[entered]` the entry alone, `[chosen]` a choice's key.
    """

    broken: str
    message: Text


@dataclass(frozen=True)
class Number:
    """Above 0, unless `least` is given."""

    least: float | None = None
    most: float = 1e12
    whole: bool = False

    def rules(self) -> list[Rule]:
        rules = [Rule("NOT(ISNUMBER([this]))", Text("is not a number", "bukan angka"))]
        if self.least is None:
            rules.append(Rule("[this]<1E-12", Text("must be above 0", "harus lebih dari 0")))
        else:
            least = Text("must be at least {}", "paling kecil {}")
            rules.append(Rule(f"[this]<{self.least:G}", _with_number(least, self.least)))
        most = Text("must be at most {}; check the unit", "paling besar {}; periksa satuannya")
        rules.append(Rule(f"[this]>{self.most:G}", _with_number(most, self.most)))
        if self.whole:
            whole = Text("must be a whole number", "harus bilangan bulat")
            rules.append(Rule("[this]<>INT([this])", whole))
        return rules


def _with_number(text: Text, number: float) -> Text:
    return Text(text.en.format(f"{number:g}"), text.id.format(f"{number:g}".replace(".", ",")))


@dataclass(frozen=True)
class Choice:
    """A drop-down list. Formulas see the key, whichever of its names was typed."""

    options: Mapping[str, Text | str]
    """From each key to what the list shows."""
    aliases: Mapping[str, str] = field(default_factory=dict)
    """From further accepted names to their keys."""

    @classmethod
    def of(cls, options: Sequence[Text]) -> "Choice":
        """Each option's key is its English name."""
        return cls({option.en: option for option in options})

    @property
    def accepted(self) -> dict[str, str]:
        names = {folded(name): key for name, key in self.aliases.items()}
        for key, label in self.options.items():
            names |= dict.fromkeys(map(folded, (key, *joined("", label))), key)
        return names


@dataclass(frozen=True)
class FreeText:
    """Whatever is typed stays text."""


@dataclass(frozen=True)
class Field:
    name: str
    """Starts with `in_`. It is a workbook name, and so is kept for ever."""
    quantity: Quantity
    kind: Number | Choice | FreeText = field(default_factory=Number)
    blank: Blank = Blank.REFUSED
    hint: Text | None = None
    rules: Sequence[Rule] = ()
    """Tried in order, once the entry is of its kind; one that is broken refuses the entry."""
    heading: Text | str | None = None
    """In a table, in place of the quantity's symbol; else added to its label."""
    span: int = 1
    """Columns to spread over in a table."""
    required_when: str | None = None
    """For a single input that may be blank: a condition under which it may not."""
    doubts: Sequence[Rule] = ()
    """Like `rules`, but the entry is used, with a warning."""
    belongs: Belongs | None = None
    """By default, as its section does."""

    @property
    def label(self) -> Text:
        """In full, as it stands beside a single input."""
        label = self.quantity.label
        return joined(", ", label, self.heading) if self.heading else label

    @property
    def column_heading(self) -> Text | str:
        return self.heading or self.quantity.symbol or self.quantity.label


@dataclass(frozen=True)
class Arithmetic:
    """An entry such as =4*5364.6, which names no cell and so means the same anywhere."""

    text: str


Entry = float | str | bool | Text | Arithmetic | None
Entries = Mapping[str, Entry | Sequence[Entry]]
"""What is typed in a workbook: from each `in_` or `hand_` name to a value, or a column."""


def column_of(entry: Entry | Sequence[Entry]) -> Sequence[Entry]:
    if entry is None:
        return ()
    return (entry,) if isinstance(entry, str | float | int | Text | Arithmetic) else entry


def first_broken(rules: Sequence[Rule], otherwise: str = '""') -> str:
    """A formula for the message of the first rule that is broken."""
    for rule in reversed(rules):
        otherwise = f"IF({rule.broken},{words(rule.message)},{otherwise})"
    return otherwise
