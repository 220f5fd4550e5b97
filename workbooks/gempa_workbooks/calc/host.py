"""The worksheet functions inside formualizer, and what `rewriting` needs beside them."""

from collections.abc import Callable
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

import formualizer
import numpy as np
from openpyxl.utils import get_column_letter

from gempa.text import Text
from gempa_addin import functions
from gempa_addin.calling import Answer, Context, answer
from gempa_workbooks.calc import rewriting
from gempa_workbooks.xlsx.values import CellError, as_rows, from_raw, stretched

Address = tuple[str, int, int]
_AS_THEY_ARE = {float, str, bool, type(None)}


class Host:
    def __init__(self, model: formualizer.Workbook, folder: Path) -> None:
        self._context = Context(folder)
        self._answers: dict[Address, list[Answer]] = {}
        self.spills: dict[Address, tuple[int, int]] = {}
        self._arrays: dict[tuple[str, float, float], list[list[object]]] = {}
        self.fault: Exception | None = None
        """A bug of ours, which formualizer would turn into a mere #VALUE!."""
        callbacks: dict[str, Callable[..., Any]] = {
            rewriting.CALL: self._call,
            rewriting.WHY: self._why,
            rewriting.ARRAY: self._array,
            rewriting.PART: self._part,
            rewriting.EACH: _each,
            "MMULT": _matrix_product,
        }
        for name, callback in callbacks.items():
            model.register_function(name, callback, allow_override_builtin=True)

    @property
    def refusals(self) -> dict[Address, Text]:
        """The first of each cell that has one."""
        return {
            address: each.refusal
            for address, answers in self._answers.items()
            for each in reversed(answers)
            if each.refusal
        }

    @property
    def warnings(self) -> dict[Address, tuple[Text, ...]]:
        return {
            address: texts
            for address, answers in self._answers.items()
            if (texts := tuple(text for each in answers for text in each.warnings))
        }

    def _call(self, name: str, sheet: str, row: float, column: float, *given: object) -> object:
        found = answer(functions.ALL[name], list(map(_to_cells, given)), self._context)
        self._answers.setdefault((sheet, int(row), int(column)), []).append(found)
        return self._raw(found)

    def _why(self, sheet: str, row: float, column: float, *given: object) -> object:
        behind = self._answers.get((sheet, int(row), int(column)), ())
        context = replace(self._context, behind=behind)
        return self._raw(answer(functions.GEMPA_WHY, list(map(_to_cells, given)), context))

    def _raw(self, found: Answer) -> object:
        self.fault = self.fault or found.fault
        if found.refusal:
            return CellError("Value").raw
        missing = CellError("Na").raw
        if isinstance(found.value, list):
            return [[missing if cell is None else cell for cell in line] for line in found.value]
        return missing if found.value is None else found.value

    def _array(
        self, sheet: str, row: float, column: float, height: float, width: float, result: object
    ) -> object:
        rows = as_rows(result)
        if not height:
            self.spills[sheet, int(row), int(column)] = len(rows), len(rows[0])
            return result
        rows = self._arrays[sheet, row, column] = stretched(rows, int(height), int(width))
        return rows[0][0]

    def _part(
        self, sheet: str, top: float, left: float, row: float, column: float, corner: object
    ) -> object:
        rows = self._arrays.get((sheet, top, left))
        return corner if rows is None else rows[int(row - top)][int(column - left)]


def _to_cells(raw: object) -> object:
    if isinstance(raw, list):
        if set(map(type, chain.from_iterable(raw))) <= _AS_THEY_ARE:
            return raw
        return [[c if type(c) is float else _to_cells(c) for c in row] for row in raw]
    value = from_raw(raw)
    return str(value) if isinstance(value, CellError) else value


def _each(function: str, *given: object) -> object:
    """A built-in function of one value, over arrays: a cell for each, in a scratch workbook."""
    arrays = [as_rows(argument) for argument in given]
    height, width = max(map(len, arrays)), max(len(rows[0]) for rows in arrays)
    flat = [[cell for row in stretched(rows, height, width) for cell in row] for rows in arrays]
    scratch: Any = formualizer.Workbook()
    scratch.add_sheet("S")
    scratch.set_values_batch("S", 1, 1, [list(row) for row in zip(*flat, strict=True)])
    letters = [get_column_letter(column) for column in range(1, len(given) + 1)]
    lines = range(1, height * width + 1)
    formulas = [[f"={function}({','.join(f'{x}{line}' for x in letters)})"] for line in lines]
    scratch.set_formulas_batch("S", 1, len(given) + 1, formulas)
    scratch.evaluate_all()
    results = [scratch.get_value("S", line, len(given) + 1) for line in lines]
    if len(results) == 1:
        return results[0]
    return [results[at : at + width] for at in range(0, len(results), width)]


def _matrix_product(left: object, right: object) -> object:
    factors = as_rows(left), as_rows(right)
    if any(type(cell) is not float for rows in factors for row in rows for cell in row):
        return CellError("Value").raw
    return (np.array(factors[0]) @ np.array(factors[1])).tolist()
