"""A worksheet function is declared once; every host and the reference page are built from it."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import update_wrapper
from typing import Any, Generic, Self, TypeVar, cast, overload

import numpy as np

from gempa.arrays import Array
from gempa.errors import InputError
from gempa.text import Text
from gempa_addin import cells
from gempa_addin.results import no_finite_result, to_cells

Returned = TypeVar("Returned")
Plain = TypeVar("Plain", bound=float | str)


class Category(Enum):
    """Excel takes 32 characters at most, of which "Gempa: " has 7."""

    SITE = Text("Site and spectrum", "Situs dan spektrum")
    STATIC = Text("Static procedure", "Prosedur statik")
    CHECKS = Text("Checks and combinations", "Pemeriksaan dan kombinasi")
    PARTS = Text("Parts and foundations", "Elemen dan fondasi")
    EARLIER = Text("Earlier editions", "Edisi terdahulu")
    MODAL = Text("Modal analysis", "Analisis ragam")
    SPACE = Text("3D building", "Gedung 3D")
    RECORDS = Text("Ground motions", "Gerak tanah")
    HISTORY = Text("Time history", "Riwayat waktu")
    PUSHOVER = Text("Pushover", "Pushover")
    FRAMES = Text("Frames and infill", "Portal, dinding pengisi")
    DESIGN = Text("Plastic design, precast", "Desain plastis, pracetak")
    GEMPA = Text("About Gempa", "Tentang Gempa")


@dataclass(frozen=True)
class Argument:
    """Goes in a parameter's `Annotated[...]`: how its cells are read, and its help."""

    read: Callable[[str, object], object]
    help: Text


@dataclass(frozen=True)
class Parameter:
    name: str
    argument: Argument
    default: object

    @property
    def optional(self) -> bool:
        return self.default is not inspect.Parameter.empty

    def read(self, value: object) -> object:
        if self.optional and cells.is_blank(value):
            return self.default
        return self.argument.read(self.name, value)


@dataclass(frozen=True)
class ExampleCall:
    """A call for the reference page. The tests make it in every host."""

    arguments: Sequence[object]
    """Cells as a host passes them: a flat list is a column, None an omitted argument."""
    result: object
    """From a source, a closed form or another program. A flat list is a column."""
    tolerance: float = 1e-4
    """Relative: it allows for the digits that the source prints."""
    files: Mapping[str, str] = field(default_factory=dict)
    """The name and text of each file that the call reads from beside the workbook."""


class WorksheetFunction(Generic[Returned]):
    """Callable with cells; returns a number, text, a boolean or a list of rows."""

    def __init__(
        self,
        body: Callable[..., object],
        category: Category,
        help: Text,
        example: ExampleCall,
        volatile: bool,
    ) -> None:
        update_wrapper(self, body)
        self.name = body.__name__
        self.category = category
        self.help = help
        self.example = example
        self.volatile = volatile
        self._body = body
        self._signature = inspect.signature(body)
        self.parameters = tuple(
            Parameter(name, parameter.annotation.__metadata__[-1], parameter.default)
            for name, parameter in self._signature.parameters.items()
        )
        helps = (f"{each.name}: {each.argument.help.en}." for each in self.parameters)
        self.__doc__ = "\n".join([f"{help.en}.\n", *helps]).strip()

    @property
    def __signature__(self) -> inspect.Signature:
        """As a caller sees it: every argument is cells, and None leaves out an optional one."""
        plain = inspect.Parameter.POSITIONAL_OR_KEYWORD
        return inspect.Signature(
            [
                inspect.Parameter(each.name, plain, default=None if each.optional else each.default)
                for each in self.parameters
            ]
        )

    def __get__(self, *_: object) -> Self:
        """With this, `help()` and editors show it as the function that it is."""
        return self

    def __call__(self, *given: object, **named: object) -> Returned:
        if named:
            bound = self._signature.bind_partial(*given, **named).arguments
            given = tuple(bound.get(parameter.name) for parameter in self.parameters)
        most = len(self.parameters)
        if len(given) > most:
            raise InputError(
                self.name,
                f"takes at most {most} arguments, not {len(given)}",
                f"menerima paling banyak {most} argumen, bukan {len(given)}",
            )
        given += (None,) * (most - len(given))
        values = map(Parameter.read, self.parameters, given)
        try:
            # An overflow on the way can end in a finite and wrong number.
            with np.errstate(over="raise", divide="raise", invalid="raise"):
                return cast(Returned, to_cells(self.name, self._body(*values)))
        except (ArithmeticError, np.linalg.LinAlgError) as error:
            raise no_finite_result(self.name) from error

    def __repr__(self) -> str:
        names = (f"[{p.name}]" if p.optional else p.name for p in self.parameters)
        return f"{self.name}({', '.join(names)})"


AnyFunction = WorksheetFunction[Any]


@dataclass(frozen=True)
class worksheet_function:
    """Declares a function. For a type checker, one whose result depends on `item` returns Any."""

    category: Category
    help: Text
    example: ExampleCall
    volatile: bool = field(default=False, kw_only=True)
    """For one whose result can change while its cells do not."""

    @overload
    def __call__(self, body: Callable[..., Plain]) -> WorksheetFunction[Plain]: ...
    @overload
    def __call__(self, body: Callable[..., Array]) -> WorksheetFunction[list[list[float]]]: ...
    @overload
    def __call__(self, body: Callable[..., object]) -> WorksheetFunction[Any]: ...
    def __call__(self, body: Callable[..., object]) -> WorksheetFunction[Any]:
        return WorksheetFunction(body, self.category, self.help, self.example, self.volatile)
