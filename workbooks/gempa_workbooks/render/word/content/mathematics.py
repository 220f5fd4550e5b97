"""A working as it is printed: in symbols or in numbers, and broken into lines that fit."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from gempa_workbooks.document.expressions import (
    NEGATIONS,
    Bracket,
    Constant,
    Expression,
    Fraction,
    Function,
    Leaf,
    Named,
    Power,
    Root,
    Row,
    Sign,
    Symbol,
)

EQUALS = Sign(" = ")

_LETTER, _INDEX, _OPERATOR, _BRACKETS = 0.225, 0.15, 0.42, 0.4
"""Widths in cm at 12 points, the size at which LibreOffice sets every equation.

A digit is 0.212 wide. They err on the wide side, since a line that is too long loses its result.
"""


def printed(tree: Expression, leaf: Callable[[Leaf], Expression], flat: bool = False) -> Expression:
    """With each leaf replaced, and without the brackets that a bar or a root makes needless.

    Within a fraction or an exponent a division stays `flat`, so that the main bar is plain.
    """
    match tree:
        case Row(terms):
            parts = [printed(terms[0], leaf, flat)]
            for before, term in pairwise(terms):
                part = printed(term, leaf, flat)
                if _starts_with_number(part) and not isinstance(before, Sign | Function):
                    parts.append(Sign(" × "))
                parts.append(part)
            return Row(tuple(parts))
        case Bracket(inner, marks):
            return Bracket(printed(inner, leaf, flat), marks)
        case Fraction(top, bottom) if flat:
            under = Bracket(bottom) if isinstance(bottom, Row) else bottom
            return Row((printed(top, leaf, True), Sign("/"), printed(under, leaf, True)))
        case Fraction(top, bottom):
            return Fraction(_bare(printed(top, leaf, True)), _bare(printed(bottom, leaf, True)))
        case Power(base, exponent):
            return Power(printed(base, leaf, flat), _bare(printed(exponent, leaf, True)))
        case Root(inner, degree):
            return Root(_bare(printed(inner, leaf, flat)), degree)
        case _:
            return leaf(tree)


def _starts_with_number(tree: Expression) -> bool:
    return isinstance(tree.base if isinstance(tree, Power) else tree, Constant)


def _bare(tree: Expression) -> Expression:
    return tree.inner if isinstance(tree, Bracket) and tree.marks == "()" else tree


def is_comparison(term: Expression) -> bool:
    return isinstance(term, Sign) and term.text.strip() in NEGATIONS


def compares(tree: Expression) -> bool:
    return isinstance(tree, Row) and any(map(is_comparison, tree.terms))


def width(tree: Expression) -> float:
    """In cm, near enough to break lines by."""
    match tree:
        case Row(terms):
            return sum(map(width, terms))
        case Bracket(inner) | Root(inner):
            return width(inner) + _BRACKETS
        case Fraction(top, bottom):
            return max(width(top), width(bottom)) + _INDEX
        case Power(base, exponent):
            return width(base) + 0.65 * width(exponent)
        case Symbol(text) | Named(text):
            return 1.5 * _LETTER + _INDEX * (len(text) - 1)
        case Sign(text):
            return _OPERATOR if text.strip() not in ";/" else _LETTER
        case _:
            return _LETTER * (len(tree.text) - 0.5 * sum(map(tree.text.count, "., ")))


def chained(sides: Sequence[Expression], room: float, *, continues: bool = False) -> list[Row]:
    """`a = b = c` in lines, each further one starting at an equals sign if it can."""
    lines: list[list[Expression]] = [[]]
    for at, side in enumerate(sides):
        lead: list[Expression] = [EQUALS] if at or continues else []
        is_lone = at == 1 and isinstance(sides[0], Symbol) and not continues
        if lines[-1] and not is_lone and width(Row((*lines[-1], *lead, side))) > room:
            lines.append([])
        lines[-1] += lead
        for number, piece in enumerate(_pieces(side, room - 2 * _OPERATOR)):
            if number and width(Row((*lines[-1], piece))) > room:
                lines.append([])
            lines[-1].append(piece)
    return [Row(tuple(line)) for line in lines]


def _pieces(tree: Expression, room: float) -> list[Expression]:
    """What is too wide for a line, in parts that each start with a sign."""
    if width(tree) <= room:
        return [tree]
    match tree:
        case Row(terms):
            found: list[Expression] = []
            waiting: list[Expression] = []
            for term in terms:
                if isinstance(term, Sign | Function):
                    waiting.append(term)
                else:
                    first, *rest = _pieces(term, room)
                    found, waiting = [*found, Row((*waiting, first)), *rest], []
            return found + waiting
        case Bracket(inner, marks):
            parts = _pieces(inner, room)
            parts[0] = Row((Function(marks[0]), parts[0]))
            return [*parts[:-1], Row((parts[-1], Function(marks[1])))]
        case Fraction(top, bottom):
            over, under = (Bracket(x) if isinstance(x, Row) else x for x in (top, bottom))
            return _pieces(Row((over, Sign("/"), under)), room)
    return [tree]
