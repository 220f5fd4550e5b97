"""Puts a calculation's values into its workbook, changing nothing else."""

import html
import re
from collections.abc import Callable, Iterable, Mapping

from openpyxl.utils import get_column_letter

from gempa_workbooks.xlsx import sheet_xml
from gempa_workbooks.xlsx.sheet_xml import FormulaCell, NewCell, Position
from gempa_workbooks.xlsx.structure import NamedRange, parse_range
from gempa_workbooks.xlsx.values import Value

_UNCACHED_SERIES = re.compile(r"(<numRef><f>([^<]*)</f>)(?=</numRef>)")


def with_values(
    xml: str,
    formulas: Iterable[FormulaCell],
    value: Callable[[int, int], Value],
    spills: Mapping[Position, tuple[int, int]],
    frozen: Iterable[FormulaCell],
) -> str:
    """A sheet with each formula's value. The `frozen` cells keep the value alone."""
    corners = {(cell.row, cell.column): cell.attributes.get("si") for cell in frozen}
    shared = set(corners.values()) - {None}
    cells: dict[Position, NewCell] = {}
    for cell in formulas:
        corner = (cell.row, cell.column)
        size = spills.get(corner)
        if size or cell.array:
            cells |= {at: NewCell(value(*at)) for at in {*cell.covers(), *cell.covers(size)}}
        found = value(*corner)
        if corner in corners or cell.attributes.get("si") in shared:
            cells[corner] = NewCell(found)
        else:
            element = cell.element if size is None else _resized(cell, size)
            cells[corner] = NewCell(0.0 if found is None else found, element, cell.spills)
    return sheet_xml.with_cells(xml, cells)


def _resized(cell: FormulaCell, size: tuple[int, int]) -> str:
    corners = (cell.covers(size)[end] for end in (0, -1))
    ref = ":".join(f"{get_column_letter(column)}{row}" for row, column in corners)
    return sheet_xml.formula_element(cell.text, {**cell.attributes, "ref": ref})


def with_points(chart: str, table: Callable[[NamedRange], list[list[Value]]]) -> str:
    """A chart as openpyxl wrote it, with the copy of its points that a preview draws."""

    def cached(found: re.Match[str]) -> str:
        at = parse_range(html.unescape(found[2]))
        values = [cell for row in table(at) for cell in row] if at else []
        points = "".join(
            f'<pt idx="{index}"><v>{value:.6g}</v></pt>'
            for index, value in enumerate(values)
            if isinstance(value, float)
        )
        return f'{found[1]}<numCache><ptCount val="{len(values)}"/>{points}</numCache>'

    return _UNCACHED_SERIES.sub(cached, chart)


def without_calculation_chain(parts: dict[str, bytes]) -> dict[str, bytes]:
    """Excel calls a file damaged whose chain lists a cell that no longer has a formula."""
    parts.pop("xl/calcChain.xml", None)
    for index in parts.keys() & {"[Content_Types].xml", "xl/_rels/workbook.xml.rels"}:
        parts[index] = re.sub(rb"<[^<>]*calcChain\.xml[^<>]*/>", b"", parts[index])
    return parts
