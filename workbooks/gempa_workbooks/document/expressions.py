"""A step's mathematics as a tree, from which both a cell's text and an equation are drawn.

It is written as it should read, with names in square brackets: `max(1; [V] / [Vt])`.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass


@dataclass(frozen=True)
class Named:
    """Shown as its symbol, and then as its value."""

    name: str


@dataclass(frozen=True)
class Symbol:
    text: str


@dataclass(frozen=True)
class Function:
    """The name of one, such as max: upright in an equation."""

    text: str


@dataclass(frozen=True)
class Constant:
    text: str
    """With a decimal point."""


@dataclass(frozen=True)
class Sign:
    text: str
    """With the spaces that stand around it in a cell."""


@dataclass(frozen=True)
class Row:
    terms: "tuple[Expression, ...]"


@dataclass(frozen=True)
class Bracket:
    inner: "Expression"
    marks: str = "()"


@dataclass(frozen=True)
class Fraction:
    top: "Expression"
    bottom: "Expression"
    sign: str = " / "


@dataclass(frozen=True)
class Power:
    base: "Expression"
    exponent: "Expression"


@dataclass(frozen=True)
class Root:
    inner: "Expression"
    degree: int = 2


Leaf = Named | Symbol | Function | Constant | Sign
Expression = Leaf | Row | Bracket | Fraction | Power | Root

NEGATIONS = {"≤": ">", "≥": "<", "<": "≥", ">": "≤", "=": "≠"}
"""What holds where a comparison fails."""

_FUNCTIONS = ("max", "min", "exp", "ln", "sin", "cos", "tan", "atan", "Σ", "Φ")
_DIGITS, _RAISED = "0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"
_TOKEN = re.compile(
    rf"\[\w+\]|\d+(?:\.\d+)?|[{_RAISED}]?√|[{_RAISED}]|Σ"
    rf"|[^\W\d{_RAISED}](?:,?[^\W{_RAISED}]|['′*])*|\s*[-+−×·/;=<>≤≥…]\s*|\s+|."
)


def parse(text: str) -> Expression:
    parser = _Parser(text)
    tree = parser.row()
    if parser.tokens:
        raise parser.refusal()
    return tree


class _Parser:
    def __init__(self, text: str) -> None:
        self.text, self.tokens = text, _TOKEN.findall(text)[::-1]

    def refusal(self) -> ValueError:
        return ValueError(f"{self.text!r} is not mathematics; give words as a Text")

    @property
    def next(self) -> str:
        return self.tokens[-1] if self.tokens else ""

    def is_at(self, signs: str) -> bool:
        return len(self.next.strip()) == 1 and self.next.strip() in signs

    def row(self) -> Expression:
        terms = [self.product()]
        while self.is_at("+−;=<>≤≥…"):
            terms += [Sign(self.tokens.pop()), self.product()]
        return _joined(terms)

    def product(self) -> Expression:
        """All that stands before a slash is above the bar, and the next factor is below it."""
        terms = [self.factor()]
        while self.is_at("×·/"):
            sign = self.tokens.pop()
            if "/" in sign:
                terms = [Fraction(_joined(terms), self.factor(), sign)]
            else:
                terms += [Sign(sign), self.factor()]
        return _joined(terms)

    def factor(self) -> Expression:
        """Terms that are multiplied with no sign, as in 4π²."""
        terms = [self.power()]
        while self.next and not self.is_at("+−;=<>≤≥…×·/)|"):
            if self.next.isspace():
                terms.append(Sign(self.tokens.pop()))
            terms.append(self.power())
        return _joined(terms)

    def power(self) -> Expression:
        base = self.atom()
        if self.is_at(_RAISED):
            return Power(base, Constant(_DIGITS[_RAISED.index(self.tokens.pop())]))
        if self.is_at("^"):
            self.tokens.pop()
            return Power(base, self.atom())
        return base

    def atom(self) -> Expression:
        token = self.tokens.pop() if self.tokens else " "
        if token.startswith("[") and len(token) > 1:
            return Named(token[1:-1])
        if token[0] in _DIGITS:
            return Constant(token)
        if token.endswith("√"):
            return Root(self.atom(), _RAISED.index(token[0]) if len(token) > 1 else 2)
        if token.strip() == "−":
            return Row((Sign(token), self.atom()))
        if token in ("(", "|"):
            inner, marks = self.row(), "()" if token == "(" else "||"
            if self.tokens and self.tokens.pop() == marks[1]:
                return Bracket(inner, marks)
        elif token[0].isalpha():
            return Function(token) if token in _FUNCTIONS else Symbol(token)
        raise self.refusal()


def _joined(terms: list[Expression]) -> Expression:
    return terms[0] if len(terms) == 1 else Row(tuple(terms))


def in_line(tree: Expression) -> Iterator[Leaf]:
    """The tree as a line of text reads it."""
    match tree:
        case Row(terms):
            for term in terms:
                yield from in_line(term)
        case Bracket(inner, marks):
            yield from (Sign(marks[0]), *in_line(inner), Sign(marks[1]))
        case Fraction(top, bottom, sign):
            yield from (*in_line(top), Sign(sign), *in_line(bottom))
        case Power(base, Constant(digit)) if len(digit) == 1:
            yield from (*in_line(base), Sign(_RAISED[int(digit)]))
        case Power(base, exponent):
            yield from (*in_line(base), Sign("^"), *in_line(exponent))
        case Root(inner, degree):
            yield from (Sign("√" if degree == 2 else f"{_RAISED[degree]}√"), *in_line(inner))
        case _:
            yield tree


def names_in(tree: Expression) -> list[str]:
    return [leaf.name for leaf in in_line(tree) if isinstance(leaf, Named)]


def comparisons_in(tree: Expression) -> list[str]:
    signs = (leaf.text.strip() for leaf in in_line(tree) if isinstance(leaf, Sign))
    return [sign for sign in signs if sign in NEGATIONS]


def negated(tree: Expression) -> Expression | None:
    """`a > b` for the comparison `a ≤ b`; None for anything but one comparison."""
    if not isinstance(tree, Row) or len(comparisons_in(tree)) != 1:
        return None
    turned = Row(tuple(_turned(term) for term in tree.terms))
    return None if turned == tree else turned


def _turned(term: Expression) -> Expression:
    if isinstance(term, Sign) and term.text.strip() in NEGATIONS:
        return Sign(f" {NEGATIONS[term.text.strip()]} ")
    return term
