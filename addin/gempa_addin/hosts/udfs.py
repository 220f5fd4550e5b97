"""The worksheet functions as xlwings functions, for its COM server to call.

A refusal is raised. The VBA turns it into #VALUE!, and the text "#N/A" into that error.
"""

import inspect
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TypeVar

import xlwings

from gempa_addin import functions
from gempa_addin.calling import Answer, Context, answer
from gempa_addin.declaration import AnyFunction
from gempa_addin.hosts import formulas, why

VbaRows = list[list[object]]
Served = TypeVar("Served", bound=Callable[..., VbaRows])

_CALLER = ("workbook_folder", "users_language", "calling_cell")
"""What the VBA sends after a function's own arguments."""
_brackets = why.Brackets()


def for_vba(function: Served) -> Served:
    """Let VBA call a function. Values pass raw, since xlwings' converters blank out errors."""
    function.__annotations__ = {}
    xlwings.ret("raw")(function)
    for name in inspect.signature(function).parameters:
        xlwings.arg(name, "raw")(function)
    return function


def _cells(argument: object) -> object:
    """Excel gives an array of one row only one axis, and to the functions that is a column."""
    is_flat = isinstance(argument, tuple) and argument and not isinstance(argument[0], tuple)
    return (argument,) if is_flat else argument


def _context(folder: object, language: object) -> Context:
    return Context(str(folder or ""), "en" if language == "en" else "id")


def _table(given: Answer) -> VbaRows:
    if given.refusal:
        raise ValueError(given.refusal.en) from given.fault
    rows = given.value if isinstance(given.value, list) else [[given.value]]
    return [["#N/A" if cell is None else cell for cell in row] for row in rows] or [["#N/A"]]


def _signature(names: Iterable[str]) -> inspect.Signature:
    kind = inspect.Parameter.POSITIONAL_OR_KEYWORD
    return inspect.Signature([inspect.Parameter(name, kind, default=None) for name in names])


def _udf(function: AnyFunction) -> Callable[..., VbaRows]:
    names = [parameter.name for parameter in function.parameters]
    count = len(names)

    def udf(*arguments: object) -> VbaRows:
        folder, language, cell, *_ = (*arguments[count:], "", "", "")
        own = [_cells(each) for each in arguments[:count]]
        return _table(_brackets.answer(function.name, own, _context(folder, language), str(cell)))

    udf.__name__, udf.__doc__ = function.name, function.help.en
    udf.__signature__ = _signature([*names, *_CALLER])  # type: ignore[attr-defined]
    for_vba(udf)
    xlwings.func(udf, category="Gempa", volatile=function.volatile)
    return udf


globals().update({name: _udf(function) for name, function in functions.ALL.items()})


@for_vba
def references(formula: str) -> VbaRows:
    return [["\n".join(why.references(formula))]]


@for_vba
def explain(
    shown: object,
    formula: str,
    values: tuple[object, ...],
    language: object,
    folder: str,
    users_language: str = "",
) -> VbaRows:
    context = _context(folder, users_language)
    context = replace(context, behind=why.calls_behind(formula, values or (), context))
    return _table(answer(functions.GEMPA_WHY, [shown, language], context))


@for_vba
def repaired(formula: str) -> VbaRows:
    """Empty where the formula calls none of our functions."""
    return [[formulas.bare(formula) if formulas.calls(formula) else ""]]


@for_vba
def first_call(formula: str) -> VbaRows:
    return [[formulas.calls(formula)[0]]]
