"""The text of a formula as a file holds it, without its "=": its pieces and its references."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from gempa_workbooks.xlsx.addresses import quoted, shifted

BROKEN = "#REF!"

_TEXT = r'"[^"]*(?:""[^"]*)*"'
_CELL = r"\$?[A-Za-z]{1,3}\$?\d{1,7}"
_BRACKETS = r"\[(?:'.|[^][']|\[(?:'.|[^]['])*\])*\]"
_REFERENCE = rf"""
    (?: (?P<sheet> '(?:[^']|'')+' | \[\d+\][\w.]* | (?!{_CELL}:)[\w.]+(?::[\w.]+)? ) ! )?
    (?: (?P<area> {_CELL}(?::{_CELL})? | \$?[A-Za-z]{{1,3}}:\$?[A-Za-z]{{1,3}} | \$?\d+:\$?\d+ )
      | (?!(?i:TRUE|FALSE)(?![\w.])) (?P<name> (?:[^\W\d]|\\)[\w.\\?]* ) (?P<columns>{_BRACKETS})?
      | \#REF!(?:{_CELL}(?::{_CELL})?)?
    ) (?![\w.(\[!$])
"""
_PIECE = re.compile(
    rf"""{_TEXT} | (?P<reference>{_REFERENCE}) | \#(?:N/A|[A-Z/0]+[!?]) | [\d.]+(?:[Ee][-+]?\d+)?
    | (?:(?:'(?:[^']|'')+'|\[\d+\])!)? [\w.]+\(? | {_BRACKETS} | .""",
    re.VERBOSE | re.DOTALL,
)


class Reference(NamedTuple):
    """Cells, a defined name or a table. With neither `area` nor `name` it is `#REF!`."""

    sheet: str = ""
    """Empty for the formula's own. `[1]Loads` is in another file, and `X:Y` is a run of sheets."""
    area: str = ""
    name: str = ""
    columns: str = ""
    """What follows a table's name, in its brackets."""

    def __str__(self) -> str:
        target = self.area or self.name + self.columns
        return f"{quoted(self.sheet)}!{target}" if self.sheet and target else target or BROKEN


def _reference(found: re.Match[str]) -> Reference:
    _, sheet, area, name, columns = found.groups("")
    if sheet.startswith("'"):
        sheet = sheet[1:-1].replace("''", "'")
    return Reference(sheet, area, name, columns)


def pieces(formula: str) -> Iterator[tuple[str, Reference | None]]:
    """Each text, number, reference, operator and bracket. A function's name has its "("."""
    for found in _PIECE.finditer(formula):
        yield found[0], _reference(found) if found[1] else None


def references(formula: str) -> Iterator[Reference]:
    return (_reference(found) for found in _PIECE.finditer(formula) if found[1])


def with_references(formula: str, change: Callable[[Reference], Reference | str]) -> str:
    """A reference that `change` hands back as it was keeps its spelling."""

    def piece(found: re.Match[str]) -> str:
        if not found[1]:
            return found[0]
        old = _reference(found)
        new = change(old)
        return found[0] if new == old else str(new)

    return _PIECE.sub(piece, formula)


def filled(formula: str, down: int, across: int) -> str:
    """The formula as it reads once it is copied so far."""
    return with_references(
        formula, lambda old: old._replace(area=old.area and shifted(old.area, down, across))
    )


def literal(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'
