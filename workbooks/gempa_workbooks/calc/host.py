"""The worksheet functions inside formualizer, and what `rewriting` needs beside them."""

from collections.abc import Callable
from typing import Any

import formualizer
import numpy as np
from openpyxl.utils import get_column_letter

from gempa.errors import InputError, collect_warnings
from gempa.text import Text
from gempa_addin import functions, remarks
from gempa_addin.remarks import Remarks
from gempa_workbooks.calc import rewriting
from gempa_workbooks.xlsx.values import CellError, as_rows, from_raw, stretched

Address = tuple[str, int, int]


class Host:
    def __init__(self, model: formualizer.Workbook) -> None:
        self.refusals: dict[Address, Text] = {}
        self.warnings: dict[Address, tuple[Text, ...]] = {}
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

    def _call(self, name: str, sheet: str, row: float, column: float, *given: object) -> object:
        address = (sheet, int(row), int(column))
        try:
            with collect_warnings() as warnings:
                result = functions.ALL[name](*map(_to_cells, given))
        except InputError as error:
            self.refusals.setdefault(address, error.text)
            return CellError("Value").raw
        except Exception as error:
            self.fault = error
            raise
        if warnings:
            self.warnings[address] = (*self.warnings.get(address, ()), *warnings)
        missing = CellError("Na").raw
        if isinstance(result, list):
            return [[missing if cell is None else cell for cell in line] for line in result]
        return missing if result is None else result

    def _why(
        self, sheet: str, row: float, column: float, shown: object, language: object = ""
    ) -> object:
        address = (sheet, int(row), int(column))
        refusal = self.refusals.get(address)
        found = Remarks((refusal,), True) if refusal else Remarks(self.warnings.get(address, ()))
        return functions.GEMPA_WHY(remarks.on(_to_cells(shown), found), language)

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
        self, sheet: str, row: float, column: float, down: float, across: float, corner: object
    ) -> object:
        rows = self._arrays.get((sheet, row, column))
        return corner if rows is None else rows[int(down)][int(across)]


def _to_cells(raw: object) -> object:
    if isinstance(raw, list):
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
