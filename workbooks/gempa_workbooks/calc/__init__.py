"""Calculating a workbook without Excel, with the worksheet functions alive."""

from gempa_workbooks.calc.calculation import Calculation, calculate
from gempa_workbooks.xlsx.values import CellError, Value

__all__ = ["Calculation", "CellError", "Value", "calculate"]
