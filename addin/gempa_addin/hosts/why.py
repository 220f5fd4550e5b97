"""Finding the calls behind the argument of GEMPA_WHY, in Excel and in LibreOffice.

For a cell, its formula is calculated again here, so the reason is never stale: the host asks which
references the formula has, reads them, and sends their values. For a call inside the brackets, see
`Brackets`.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from gempa.text import Text
from gempa_addin import cells, functions
from gempa_addin.calling import Answer, Context, answer
from gempa_addin.hosts import formulas

# These depend on where a cell is, and the copy of a formula has only the values of its cells.
_NEED_ADDRESSES = {"OFFSET(", "INDIRECT(", "ROW(", "COLUMN(", "CELL("}

_CANNOT_TELL = Text(
    "This formula is too indirect to explain; put the call in a cell of its own",
    "Rumus ini terlalu rumit untuk dijelaskan; taruh pemanggilannya di sel tersendiri",
)


class Brackets:
    """Hands the answer of a call inside the brackets of GEMPA_WHY on to it.

    A spreadsheet passes only the value, and makes that call just before. The answer goes to no
    other cell and to no other value, and only once.
    """

    def __init__(self) -> None:
        self._inner: dict[str, Answer] = {}

    def answer(self, name: str, arguments: Sequence[object], context: Context, cell: str) -> Answer:
        """`cell` names the caller. It is empty in a host that is not told."""
        if name != "GEMPA_WHY":
            return self.note(answer(functions.ALL[name], arguments, context), cell)
        inner, shown = self._inner.pop(cell, None), cells.corner(arguments)
        if inner and (cells.is_error(shown) or shown == cells.corner(inner.value)):
            context = replace(context, behind=[inner])
        return answer(functions.GEMPA_WHY, arguments, context)

    def note(self, given: Answer, cell: str) -> Answer:
        self._inner = {cell: given}
        return given


def references(formula: str) -> list[str]:
    if not formulas.calls(formula):
        return []
    return list(dict.fromkeys(filter(formulas.is_reference, formulas.tokens(formula))))


def calls_behind(formula: str, values: Sequence[object], context: Context) -> list[Answer]:
    """The answer to each call that a cell makes. `values` belong to `references(formula)`."""
    if not (formula.startswith("=") and formulas.calls(formula)):
        return []
    heard = _calculate(formula, values, context)
    return [Answer(refusal=_CANNOT_TELL)] if heard is None else heard


def _calculate(formula: str, values: Sequence[object], context: Context) -> list[Answer] | None:
    """None where the formula cannot be calculated."""
    import formualizer

    wanted = references(formula)
    if len(values) != len(wanted):  # the host could not read one of them
        return None
    book, heard = formualizer.Workbook(), list[Answer]()
    for name in set(formulas.calls(formula)):
        book.register_function(name, _listening(name, context, heard), min_args=0, max_args=None)
    places = {}
    for number, (reference, value) in enumerate(zip(wanted, values, strict=True)):
        rows = _errors_as_text(_rows(value))
        book.add_sheet(sheet := f"values{number}")
        book.set_values_batch(sheet, 1, 1, rows)
        corner = f"{_column(len(rows[0]))}{len(rows)}"
        places[reference] = f"{sheet}!A1" if corner == "A1" else f"{sheet}!A1:{corner}"
    pieces = ["="]
    for before, token in pairwise(["", *formulas.tokens(formula)]):
        if token.upper() in _NEED_ADDRESSES:
            return None
        if (token == "," and before.endswith("(")) or (before == "," and token in (",", ")")):
            pieces.append('""')  # an omitted argument would arrive as 0
        pieces.append(places.get(token, token))
    book.add_sheet("formula")
    try:
        book.set_formula("formula", 1, 1, "".join(pieces))
        outcome = book.evaluate_cell("formula", 1, 1)
    except Exception:  # formualizer's exceptions have no common base
        return None
    return None if isinstance(outcome, dict) and not heard else heard


def _listening(name: str, context: Context, heard: list[Answer]) -> Callable[..., object]:
    def call(*arguments: object) -> object:
        heard.append(given := answer(functions.ALL[name], _errors_as_text(arguments), context))
        return {"type": "Error", "kind": "Value"} if given.refusal else given.value

    return call


def _rows(value: object) -> Sequence[Any]:
    table = value if isinstance(value, list | tuple) else [value]
    return table if isinstance(table[0], list | tuple) else [table]


def _errors_as_text(value: object) -> Any:
    """Excel's errors come as numbers and formualizer's as dicts; the functions know the text."""
    if isinstance(value, list | tuple):
        return [_errors_as_text(part) for part in value]
    return "#N/A" if isinstance(value, dict) or cells.is_error(value) else value


def _column(number: int) -> str:
    rest, letter = divmod(number - 1, 26)
    return (_column(rest) if rest else "") + chr(ord("A") + letter)
