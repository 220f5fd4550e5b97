"""Cells of pyOpenVBA's model of Excel that call the add-in's wrappers.

Where Excel's documentation promises nothing, the worse is assumed: a name in a workbook that has no
link to the add-in is unknown until its formula is entered again, and replacing a text with itself
enters nothing. A cell is calculated again only if it is entered, or if a precedent changes.
"""

import re

from pyopenvba._a1 import Area
from pyopenvba.apps.excel import Range, Worksheet
from pyopenvba.apps.excel._calc import Calculator
from pyopenvba.apps.excel._engine_book import model_value, scalar
from pyopenvba.formula._calc import values
from pyopenvba.formula._calc.evaluator import Context
from pyopenvba.interpreter._objects import MemberSpec
from pyopenvba.interpreter._values import MISSING, VBAArray, VBAErrorValue

from gempa_addin import functions

_WRAPPERS = {name.upper() for name in functions.ALL}


class Cells:
    def __init__(self, excel):
        self.excel, self.unbound = excel, set()
        self.replace_works = True
        self.match_case = False
        """As the user's Find dialog has it: `Replace` leaves its own setting there."""

    def load(self, book, bound):
        book.calculator.rebuild()
        book.calculator.build()
        self.unbound = set() if bound else set(book.calculator.compiled)
        book.calculator.calculate_all()

    def call(self, context, node):
        if (context.sheet.lower(), context.row, context.column) in self.unbound:
            return values.NAME
        book, excel = context.book.book, self.excel
        arguments = [_for_vba(book, context, context.evaluate(each)) for each in node.args]
        here = values.Area(context.sheet, *(context.row, context.column) * 2)
        outer, excel.caller = excel.caller, _range(book, here)
        try:
            result = excel.app.run(node.function, *arguments)
        finally:
            excel.caller = outer
        if not isinstance(result, list):
            return scalar(result)
        rows = result if isinstance(result[0], list) else [result]
        return values.Array([list(map(scalar, row)) for row in rows])

    def replace(self, block, old, new, _look_at, _order, match_case):
        """In an array formula, which the model cannot do."""
        self.match_case = match_case
        before = block.vba_get("Cells", [1, 1]).vba_get("Formula")
        after = re.sub(re.escape(old), new, before, flags=0 if match_case else re.IGNORECASE)
        if self.replace_works and after != before:
            sheet, corner = block.sheet, (block.first.top, block.first.left)
            sheet.cells_[corner].formula, sheet.cells_[corner].stale = after, True
            sheet.cell_changed(*corner)


def _range(book, area):
    (sheet,) = (each for each in book.sheets_ if each.name.lower() == area.sheet.lower())
    return Range(sheet, [Area(area.top, area.left, area.bottom, area.right)])


def _for_vba(book, context, value):
    if isinstance(value, values.Reference):
        context.array_of(value)  # Excel calculates the precedents first
        return _range(book, value.area)
    if isinstance(value, values.Array):
        columns = zip(*value.rows, strict=True)
        items = [_for_vba(book, context, cell) for column in columns for cell in column]
        return VBAArray([(1, value.height), (1, value.width)], items=items)
    if isinstance(value, values.CellError):
        return VBAErrorValue(2042 if value == values.NA else 2015)
    return MISSING if value is values.OMITTED else model_value(value)


def _cells(book):
    return book.application.owner.cells


def _call(context, node, original=Context._call):
    if node.name.startswith("_xludf."):
        return values.NAME
    if node.function not in _WRAPPERS:
        return original(context, node)
    return _cells(context.book.book).call(context, node)


def _computed(calculator, formula, *place, original=Calculator._computed):
    """The model cannot read the path of another user's add-in before a function's name."""
    return original(calculator, formula, *place) if formula.node else model_value(values.NAME)


def _remember(calculator, sheet, row, column, cell, original=Calculator.remember):
    if hasattr(calculator.book.application, "owner"):
        _cells(calculator.book).unbound.discard((sheet.lower(), row, column))
    original(calculator, sheet, row, column, cell)


def _enable_calculation(sheet, enabled):
    """Excel calculates a whole sheet again when this goes from False to True."""
    if enabled and not getattr(sheet, "calculates", True):
        for cell in sheet.cells_.values():
            cell.stale = bool(cell.formula)
    sheet.calculates = enabled


Context._call, Calculator._computed, Calculator.remember = _call, _computed, _remember
Range._vba_members["replace"] = MemberSpec(
    "Replace",
    "method",
    lambda block, *arguments: _cells(block.sheet.book).replace(block, *arguments),
    varargs=True,
)
Worksheet.vba_add_member(
    MemberSpec(
        "EnableCalculation",
        "property",
        lambda sheet: getattr(sheet, "calculates", True),
        _enable_calculation,
    )
)
