"""Calculating a workbook without Excel, with the worksheet functions alive."""

from pathlib import Path

from gempa.errors import InputError
from gempa_workbooks.calc.calculation import Calculation
from gempa_workbooks.calc.freezing import Freezing
from gempa_workbooks.calc.shadowing import refuse_shadowed_calls
from gempa_workbooks.xlsx import package
from gempa_workbooks.xlsx.values import CellError, Value

__all__ = ["Calculation", "CellError", "Value", "calculate"]


def calculate(
    path: Path,
    parts: package.Parts | None = None,
    *,
    freeze: bool = False,
    ignore_shadowing: bool = False,
) -> Calculation:
    """Calculate the workbook at `path`, or the `parts` of one that is to be saved there.

    With `freeze`, what it saves is a frozen copy. With `ignore_shadowing`, a call goes to our
    function even where Excel would give it to a defined name; otherwise such a call is refused.
    """
    parts = package.read_parts(path) if parts is None else parts
    try:
        if not ignore_shadowing:
            refuse_shadowed_calls(path, parts)
        calculation = (Freezing if freeze else Calculation)(path, parts)
    except InputError:
        raise
    except (KeyError, ValueError, OSError):
        raise package.damaged(path) from None
    calculation.run()
    return calculation
