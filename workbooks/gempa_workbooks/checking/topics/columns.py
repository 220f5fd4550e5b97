"""What the rules of several topics do with a column."""

from collections.abc import Sequence
from itertools import pairwise

from gempa_workbooks.checking.topics.derivation import About
from gempa_workbooks.checking.topics.topic import Column


def either_side(x: float, xs: tuple[float, ...], ys: tuple[float, ...]) -> list[float]:
    below = [y for point, y in zip(xs, ys, strict=True) if point <= x]
    return [*below[-1:], *ys[len(below) :][:1]]


def less_a_row(column: Column) -> list[float]:
    return [sum(column) - value for value in column]


def rises(values: Sequence[float]) -> list[float]:
    return [upper - lower for lower, upper in pairwise([0.0, *values])]


def rising(values: Sequence[float]) -> float:
    """The share of the rows that are above the one before."""
    return sum(rise > 0 for rise in rises(values)) / len(values)


def common(values: Sequence[float], within: float = 0.01) -> float | None:
    """What most of three or more rows agree on. Later rows, being larger, have more digits."""
    for value in reversed(values) if len(values) > 2 else ():
        if 2 * sum(abs(each - value) <= within * abs(value) for each in values) > len(values):
            alike = sorted(each for each in values if abs(each - value) <= within * abs(value))
            return alike[len(alike) // 2]
    return None


def in_proportion(term: float, terms: Column, own: Column) -> About | None:
    """For a column that is some unstated multiple of another."""
    factor = common([value / each for value, each in zip(own, terms, strict=True)])
    return None if factor is None else About(factor * term)
