"""Where the yellow cells are in a workbook as it was made.

The `in_` names say so once. An edit may move or break them, so they are not asked again.
"""

from collections import defaultdict
from dataclasses import dataclass

import openpyxl
from openpyxl.worksheet.cell_range import CellRange


@dataclass(frozen=True)
class Single:
    sheet: str
    row: int
    column: int


@dataclass(frozen=True, eq=False)
class Table:
    sheet: str
    heading: int  # the row above the first
    closing: int  # the row below the last
    columns: dict
    width: int
    repeats_levels: bool  # its first two columns show the storey table's level and elevation

    @property
    def room(self):
        return self.closing - self.heading - 1


class Form:
    def __init__(self, path):
        workbook = openpyxl.load_workbook(path)
        self.singles, blocks = {}, defaultdict(dict)
        for name, defined in workbook.defined_names.items():
            if name.startswith("in_"):
                ((sheet, address),) = defined.destinations
                cells = CellRange(address)
                if ":" in address:
                    blocks[sheet, cells.min_row - 1, cells.max_row + 1][name] = cells.min_col
                else:
                    self.singles[name] = Single(sheet, cells.min_row, cells.min_col)
        self.tables = [_table(workbook, *block, columns) for block, columns in blocks.items()]
        self.sheets = sorted({place.sheet for place in (*self.singles.values(), *self.tables)})

    def table_of(self, name):
        return next(table for table in self.tables if name in table.columns)


def _table(workbook, sheet, heading, closing, columns):
    last = workbook[sheet].cell(heading + 1, max(columns.values()))
    merged = (cells.max_col for cells in workbook[sheet].merged_cells if last.coordinate in cells)
    repeats_levels = workbook[sheet].cell(heading + 1, 1).data_type == "f"
    return Table(sheet, heading, closing, columns, next(merged, last.column), repeats_levels)
