"""The language of formulas: Excel's own, with names in square brackets in place of addresses.

    [SDS]       a step or input; in a table, this row of a column of any table
    [Fx:]       a whole column or block      [Fx:@] down to this row     [Fx@:] from this row
    [Fx@-1]     the row before (0 past the ends)      [Fx@3] the third row
    [#]         this row's number, from 1
    [SDS?]      the same cell, but the formula does not wait for it
    [missing]   TRUE while anything that the formula waits for is blank; further names may follow

On a sheet for one direction, `[T]` finds `T_x` or `T_y`. A formula has no language: `words` and
`sentence` put in a reference to a phrase, which is spelt out when the workbook is written.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from gempa.text import Language, Text, say

NOT_APPLICABLE = "–"
AGREES, WRONG, WANTED, DOUBTED = "✓", "✗", "◄", "!"
"""Marks: a check that holds; what is wrong; an input still to be typed; one that looks odd."""

DASH = f'"{NOT_APPLICABLE}"'

TOKEN = re.compile(
    r'"[^"]*"|\[#\]|\[missing(?P<also>(?: [^\]]*)?)\]'
    r"|\[(?P<name>\d?[A-Za-z][\w.]*)(?P<rows>:@|@:|:|@[+-]?\d+)?(?P<free>\?)?\]"
)
NAME_IN_TEXT = re.compile(r"\[([A-Za-z][\w.]*)\]")
WORDS = re.compile(r"\[words \d+\]")

_PHRASE = re.compile(r"\[(words|sentence) (\d+)\]")
_APPLIED = re.compile(r"«(\w+) ([^»]*)»")
_LONGEST_LITERAL = 250
"""Excel refuses a formula with over 255 characters between quotes."""


class Scope(NamedTuple):
    """Where a name is written, which settles what it means."""

    part: str = ""
    """Empty for the workbook's own bookkeeping."""
    direction: str = ""

    def ref(self, name: str) -> "Ref":
        return Ref(name, self)


class Ref(NamedTuple):
    """A name as its author wrote it."""

    name: str
    scope: Scope = Scope()


@dataclass(frozen=True)
class Formula:
    text: str
    scope: Scope = Scope()  # noqa: RUF009  (a tuple, so not mutable)
    calls_engine: bool = False


_phrases: list[Text | str] = []
_numbers: dict[Text | str, int] = {}


def _interned(text: Text | str) -> int:
    if text not in _numbers:
        _numbers[text] = len(_phrases)
        _phrases.append(text)
    return _numbers[text]


def words(text: Text | str) -> str:
    """Text inside a formula, in the workbook's language."""
    return f"[words {_interned(text)}]"


def sentence(text: Text | str) -> str:
    """Text inside a formula, with each `[name]` replaced by its value to its usual digits."""
    return f"[sentence {_interned(text)}]"


def applied(definition: str, argument: str) -> str:
    """The formula that a part has defined under that name, with `argument` for its `[this]`."""
    return f"«{definition} {argument}»"


def expanded(formula: str, definitions: Mapping[str, str]) -> str:
    return _APPLIED.sub(lambda found: definitions[found[1]].replace("[this]", found[2]), formula)


def value_of(name: str) -> Text:
    """A working that is just the words which `name` holds."""
    return Text(f"[{name}]", f"[{name}]")


def quoted(text: str) -> str:
    pieces = (text[at : at + _LONGEST_LITERAL] for at in range(0, len(text) or 1, _LONGEST_LITERAL))
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)


def shown(name: str) -> str:
    """A value as text, to its usual digits."""
    return f"SHOWN([{name}?])"


def spelt_out(formula: str, language: Language) -> str:
    """With its phrases as quoted text."""

    def spell(found: re.Match[str]) -> str:
        text = say(_phrases[int(found[2])], language)
        if found[1] == "words":
            return quoted(text)
        pieces = enumerate(NAME_IN_TEXT.split(text))
        return "&".join((shown if at % 2 else quoted)(piece) for at, piece in pieces if piece)

    return _PHRASE.sub(spell, formula)


def guarded(body: str, otherwise: str = '""', also: str = "") -> str:
    """The formula, giving `otherwise` while anything that it reads is blank. Once is enough."""
    if body.startswith("IF([missing"):
        return body
    return f"IF([missing{' ' if also else ''}{also}],{otherwise},{body})"


PASSED, FAILED = Text("OK", "OK"), Text("NOT OK", "TIDAK OK")
NOT_CHECKED = Text("not checked", "tidak diperiksa")
NOT_REQUIRED = Text("not required", "tidak perlu")
PASS, FAIL = words(PASSED), words(FAILED)
