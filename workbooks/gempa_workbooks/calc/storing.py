"""Puts a calculation's values into its workbook, changing nothing else."""

import html
import re
from collections.abc import Callable, Iterable, Mapping

from gempa_workbooks.xlsx import sheet_xml
from gempa_workbooks.xlsx.addresses import Position
from gempa_workbooks.xlsx.sheet_xml import FormulaCell, NewCell
from gempa_workbooks.xlsx.structure import NamedRange, parse_range
from gempa_workbooks.xlsx.values import Value

_UNCACHED_SERIES = re.compile(r"(<numRef><f>([^<]*)</f>)(?=</numRef>)")


def with_values(
    xml: str,
    formulas: Iterable[FormulaCell],
    value: Callable[[int, int], Value],
    spills: Mapping[Position, tuple[int, int]],
) -> str:
    """A sheet with each formula's value."""
    cells: dict[Position, NewCell] = {}
    for cell in formulas:
        corner = (cell.row, cell.column)
        if cell.array:
            size = spills.get(corner)
            cells |= {at: NewCell(value(*at)) for at in {*cell.covers(), *cell.covers(size)}}
            cell = cell._replace(attributes={**cell.attributes, "ref": cell.bounds(size).spelled()})
        found = value(*corner)
        cells[corner] = NewCell(0.0 if found is None else found, cell.element, cell.spills)
    return sheet_xml.with_cells(xml, cells)


def with_points(name: str, part: bytes, table: Callable[[NamedRange], list[list[Value]]]) -> bytes:
    """A chart as openpyxl wrote it, with the points that a preview draws; any other part as is."""
    if not re.fullmatch(r"xl/charts/chart\d+\.xml", name):
        return part

    def cached(found: re.Match[str]) -> str:
        at = parse_range(html.unescape(found[2]))
        values = [cell for row in table(at) for cell in row] if at else []
        points = "".join(
            f'<pt idx="{index}"><v>{value:.6g}</v></pt>'
            for index, value in enumerate(values)
            if isinstance(value, float)
        )
        return f'{found[1]}<numCache><ptCount val="{len(values)}"/>{points}</numCache>'

    chart = _UNCACHED_SERIES.sub(cached, part.decode(errors="surrogateescape"))
    return chart.encode(errors="surrogateescape")
