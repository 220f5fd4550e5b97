"""A rule is a function whose parameters are named after the quantities that it takes.

A parameter may also be

    name_below      the value one level down, 0 at the base
    name_all        the column, lowest storey first
    name_up         the column from this level up
    name_worst      the larger of X and Y
    typed_name      a value that the workbook holds, not one worked out for it
    own, own_below, own_above      the cell that is judged, and its neighbours in the column
    own_all, own_down              that column, whole or as far up as the cell
    summed          the column over a total
    dead_parts, live_parts      the loads listed before a weight
    size            the number of storeys in a table

and one with a default may be missing from the workbook. A rule returns a value, a list of values
that are all acceptable, a `Between`, or None where it does not apply.
"""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

from gempa.text import Text

Function = TypeVar("Function", bound=Callable[..., Any])


class Between(NamedTuple):
    low: float
    high: float


@dataclass(frozen=True, eq=False)
class Derivation:
    function: Callable[..., Any]
    inputs: tuple[str, ...]
    required: int
    """How many of the inputs, from the first, have no default."""
    cause: Text | None = None
    """For a known mistake, what it is."""
    implies: bool = True
    """It may stand in for a step that the workbook leaves out."""

    @classmethod
    def of(
        cls, function: Callable[..., Any], cause: Text | None = None, implies: bool = True
    ) -> "Derivation":
        code = function.__code__
        inputs = code.co_varnames[: code.co_argcount]
        return cls(function, inputs, len(inputs) - len(function.__defaults__ or ()), cause, implies)


class Derivations(defaultdict[str, list[Derivation]]):
    """For each quantity, its rules in the order in which they are tried."""

    def __init__(self) -> None:
        super().__init__(list)

    def add(
        self, names: str, cause: Text | None = None, implies: bool = True
    ) -> Callable[[Function], Function]:
        def register(function: Function) -> Function:
            for name in names.split():
                self[name].append(Derivation.of(function, cause, implies))
            return function

        return register


_SUFFIXES = ("_below", "_above", "_all", "_up", "_worst")


def split_input(parameter: str) -> tuple[str, str]:
    """The quantity, and the way in which it is taken: `Fx_up` is ("Fx", "up")."""
    if parameter.startswith("typed_"):
        return parameter.removeprefix("typed_"), "typed"
    suffix = next((suffix for suffix in _SUFFIXES if parameter.endswith(suffix)), "")
    return parameter.removesuffix(suffix), suffix[1:]
