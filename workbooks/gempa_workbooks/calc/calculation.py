"""One calculation of a workbook: its values, and the file with those values saved in it."""

import re
from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from xml.etree.ElementTree import ParseError

import formualizer

from gempa.errors import InputError
from gempa.progress import working
from gempa.text import Text
from gempa_addin.hosts.formulas import calls
from gempa_workbooks.calc import inspecting, rewriting, storing
from gempa_workbooks.calc.host import Address, Host
from gempa_workbooks.calc.shorthands import Shorthands
from gempa_workbooks.xlsx import package, sheet_xml
from gempa_workbooks.xlsx.sheet_xml import FormulaCell, NewCell, Position
from gempa_workbooks.xlsx.structure import (
    MOST_CELLS,
    NamedRange,
    cell_name,
    defined_names,
    sheet_parts,
)
from gempa_workbooks.xlsx.values import CellError, Value, Values, from_raw

FROZEN = "gempa_frozen"
"""The name of a cell that a frozen copy sets to TRUE, so that its sheets can say so."""

_CHART = re.compile(r"xl/charts/chart\d+\.xml")


def calculate(
    path: Path, parts: Mapping[str, bytes] | None = None, *, freeze: bool = False
) -> "Calculation":
    """Calculate the workbook at `path`, or the `parts` of one that is to be saved there."""
    parts = package.read_parts(path) if parts is None else parts
    try:
        calculation = Calculation(path, parts, freeze)
    except InputError:
        raise
    except (KeyError, ValueError, OSError, ParseError) as error:
        if cell := re.search(r"Formula parse error at (.+?![A-Z]+\d+)", str(error)):
            raise _unreadable(path, cell[1]) from None
        raise package.damaged(path) from None
    calculation.run()
    return calculation


def _unreadable(path: Path, cell: str) -> InputError:
    return InputError(f"{path}, {cell}", "the formula cannot be read", "rumusnya tidak terbaca")


def _configuration() -> formualizer.WorkbookConfig:
    """For one calculation: no history of changes, and a range is one dependency, not many."""
    evaluation = formualizer.EvaluationConfig()
    evaluation.enable_parallel, evaluation.range_expansion_limit = False, 0
    mode = formualizer.WorkbookMode.Ephemeral
    return formualizer.WorkbookConfig(mode=mode, enable_changelog=False, eval_config=evaluation)


class Calculation:
    def __init__(self, path: Path, parts: Mapping[str, bytes], freeze: bool) -> None:
        self.path, self.parts, self.freeze = path, dict(parts), freeze
        self.sheets = sheet_parts(parts)
        self.names = defined_names(parts)
        self._shorthands = Shorthands(parts, self.sheets)
        self._upper_names = {name.upper(): at for name, at in self.names.items()}
        self._xml = {sheet: sheet_xml.decode(parts[part]) for sheet, part in self.sheets.items()}
        if freeze and (flag := self.names.get(FROZEN)) and flag.sheet in self.sheets:
            frozen = {(flag.row, flag.column): NewCell(True)}
            self._xml[flag.sheet] = sheet_xml.with_cells(self._xml[flag.sheet], frozen)
        self.formulas = {
            sheet: list(sheet_xml.formula_cells(xml)) for sheet, xml in self._xml.items()
        }
        arrays = (cell.array or (0, 0) for cells in self.formulas.values() for cell in cells)
        if sum(rows * columns for rows, columns in arrays) > MOST_CELLS:
            raise InputError(
                str(path),
                f"its array formulas fill over {MOST_CELLS:,} cells",
                f"rumus lariknya mengisi lebih dari {MOST_CELLS} sel",
            )
        prepared = {part: self._prepared(sheet).encode() for sheet, part in self.sheets.items()}
        self._model = formualizer.Workbook.from_bytes(
            package.pack(self.parts | prepared, compressed=False), config=_configuration()
        )
        inspecting.register(self._model, self.parts, self._xml.__getitem__, self.formulas)
        self.host = Host(self._model, path.resolve().parent)

    def _prepared(self, sheet: str) -> str:
        """With no saved value to trust, and with each formula as the calculator needs it."""
        cells: dict[Position, NewCell] = {}
        for cell in self.formulas[sheet]:
            text = self._shorthands.expand(cell.text)
            try:
                text = rewriting.rewritten(text, sheet, cell.array is not None, self._upper_names)
            except SyntaxError:
                raise _unreadable(self.path, cell_name(sheet, cell.row, cell.column)) from None
            if cell.array is not None:
                cells |= _covered(cell, sheet)
                text = rewriting.as_array(text, sheet, None if cell.spills else cell.array)
            if text != cell.text:
                element = sheet_xml.formula_element(text, {} if cell.array else cell.attributes)
                cells[cell.row, cell.column] = NewCell(formula=element)
        xml = sheet_xml.with_cells(self._xml[sheet], cells)
        return sheet_xml.without_saved_values(sheet_xml.without_empty_cells(xml))

    def run(self) -> None:
        try:
            with working(Text("Calculating", "Menghitung")):
                self._model.evaluate_all()
        except (RuntimeError, formualizer.FormualizerHostError) as error:
            raise InputError(
                str(self.path), f"cannot be calculated: {error}", f"tidak dapat dihitung: {error}"
            ) from None
        if self.host.fault is not None:
            raise self.host.fault

    def value(self, sheet: str, row: int, column: int) -> Value:
        return from_raw(self._model.get_value(sheet, row, column))

    def table(self, at: NamedRange) -> list[list[Value]]:
        return at.table(self.value) if at.sheet in self.sheets else []

    def filled(self, sheet: str) -> set[Position]:
        """Each cell that holds a constant or a formula."""
        return set(sheet_xml.filled_cells(self._xml[sheet]))

    def named(self, name: str) -> Values:
        at = self.names[name]
        return at.read(self.value) if at and at.sheet in self.sheets else CellError("Ref")

    def errors(self) -> Iterator[tuple[Address, CellError]]:
        """Each formula that gives an error. Padding in an array's range does not count."""
        for sheet, cells in self.formulas.items():
            for cell in cells:
                address = (sheet, cell.row, cell.column)
                value = self.value(*address)
                is_lack = value == CellError("Na") and cell.array and calls(cell.text)
                if isinstance(value, CellError) and not is_lack:
                    yield address, value

    def saved(self) -> bytes:
        """The workbook with every value in it. A frozen one has values for our functions' cells."""
        parts = self.parts | {part: self._stored(sheet) for sheet, part in self.sheets.items()}
        for name in filter(_CHART.fullmatch, self.parts):
            chart = parts[name].decode(errors="surrogateescape")
            parts[name] = storing.with_points(chart, self.table).encode(errors="surrogateescape")
        return package.pack(storing.without_calculation_chain(parts) if self.freeze else parts)

    def _stored(self, sheet: str) -> bytes:
        formulas = self.formulas[sheet]
        frozen = (c for c in formulas if self.freeze and calls(self._shorthands.expand(c.text)))
        spills = {(at[1], at[2]): size for at, size in self.host.spills.items() if at[0] == sheet}
        value = partial(self.value, sheet)
        return storing.with_values(self._xml[sheet], formulas, value, spills, frozen).encode()


def _covered(cell: FormulaCell, sheet: str) -> dict[Position, NewCell]:
    """The cells of an array formula's range: empty for one that spills, else each a formula."""
    if cell.spills:
        return dict.fromkeys(cell.covers(), NewCell())
    corner = (cell.row, cell.column)
    return {
        at: NewCell(formula=sheet_xml.formula_element(rewriting.as_part(sheet, corner, at), {}))
        for at in cell.covers()
    }
