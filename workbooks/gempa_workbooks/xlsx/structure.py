"""Which sheets a package has, and where its defined names point."""

import posixpath
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from defusedxml.ElementTree import fromstring
from openpyxl.utils import get_column_letter, range_boundaries

from gempa_workbooks.xlsx.values import Value, Values

MOST_CELLS = 2_000_000
"""In one named range, and in all of a workbook's array formulas."""

_TARGET = re.compile(r"(?:'((?:[^']|'')+)'|([^'!]+))!(\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?)")


@dataclass(frozen=True)
class NamedRange:
    sheet: str
    row: int
    column: int
    rows: int
    columns: int
    is_cell: bool

    def table(self, value: Callable[[str, int, int], Value]) -> list[list[Value]]:
        return [
            [
                value(self.sheet, self.row + down, self.column + right)
                for right in range(self.columns)
            ]
            for down in range(self.rows)
        ]

    def read(self, value: Callable[[str, int, int], Value]) -> Values:
        """A cell's value, a column's values, or a block's rows; less the unused rows at its end."""
        rows = self.table(value)
        if self.is_cell:
            return rows[0][0]
        while rows and all(cell in (None, "") for cell in rows[-1]):
            rows.pop()
        return rows if self.columns > 1 and self.rows > 1 else [c for row in rows for c in row]


def cell_name(sheet: str, row: int, column: int) -> str:
    return f"{sheet}!{get_column_letter(column)}{row}"


def sheet_parts(parts: Mapping[str, bytes]) -> dict[str, str]:
    """From each worksheet's name to its part, in the workbook's order."""
    targets = {
        link.attrib["Id"]: posixpath.normpath(posixpath.join("/xl", link.attrib["Target"]))[1:]
        for link in fromstring(parts["xl/_rels/workbook.xml.rels"])
        if link.attrib["Type"].endswith("/worksheet")
    }
    return {
        sheet.attrib["name"]: targets[link]
        for sheet in fromstring(parts["xl/workbook.xml"]).iterfind("{*}sheets/{*}sheet")
        for key, link in sheet.attrib.items()
        if key.endswith("}id") and link in targets
    }


def name_definitions(parts: Mapping[str, bytes]) -> dict[str, str]:
    """From each workbook-level name to its formula."""
    return {
        name.attrib["name"]: name.text or ""
        for name in fromstring(parts["xl/workbook.xml"]).iterfind("{*}definedNames/{*}definedName")
        if "localSheetId" not in name.attrib
    }


def defined_names(parts: Mapping[str, bytes]) -> dict[str, NamedRange | None]:
    """None for a name that is not a plain range, such as a deleted one."""
    return {name: parse_range(target) for name, target in name_definitions(parts).items()}


def parse_range(target: str) -> NamedRange | None:
    found = _TARGET.fullmatch(target)
    if found is None:
        return None
    left, top, right, bottom = (edge or 1 for edge in range_boundaries(found[3]))
    sheet = found[2] or found[1].replace("''", "'")
    rows, columns = bottom - top + 1, right - left + 1
    if rows * columns > MOST_CELLS:
        return None
    return NamedRange(sheet, top, left, rows, columns, ":" not in found[3])
