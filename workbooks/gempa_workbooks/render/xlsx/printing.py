"""Column widths, frozen titles and the A4 print set-up."""

from bisect import bisect
from collections.abc import Iterator
from itertools import accumulate, pairwise

from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import Outline, PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

import gempa
from gempa_workbooks.render.xlsx.grid import (
    FIRST_WIDTH,
    PORTRAIT,
    ROW_HEIGHT,
    TITLE_ROWS,
    WIDTH,
    Grid,
)
from gempa_workbooks.render.xlsx.places import Area
from gempa_workbooks.render.xlsx.twins import BAND
from gempa_workbooks.xlsx.addresses import column_letters

_PAGE_HEIGHT = {"portrait": 1060.0, "landscape": 700.0}
"""In points of the sheet, once its width is scaled to A4."""
_SQUEEZE = 1.2
"""A sheet up to this many pages long is scaled onto one."""
_MOST_SQUEEZE = 1.8
"""But only if it would still be legible with all its rows unfolded."""
_LEAST_ON_A_PAGE = 10 * ROW_HEIGHT
"""Of the end of a long table, so that its spare rows never take a page of their own."""


def footer_of(release: str) -> tuple[str, str]:
    """Its left and right parts."""
    return f"Gempa {release}  ·  SNI 1726:2019", "&A  ·  &P / &N"


def set_up_page(sheet: Worksheet, grid: Grid) -> None:
    _size_columns(sheet, grid)
    sheet.sheet_format.defaultRowHeight = ROW_HEIGHT
    sheet.sheet_format.customHeight = True
    sheet.sheet_format.outlineLevelRow = 1 if grid.folded else None
    sheet.sheet_properties.outlinePr = Outline(summaryBelow=False)
    sheet.sheet_view.showGridLines = False
    sheet.freeze_panes = f"A{TITLE_ROWS + 1}"

    rows = [row for row in range(1, grid.next_row) if row not in grid.unprinted]
    if not grid.is_hidden:  # LibreOffice prints a hidden sheet that has a print area
        sheet.print_area = [str(Area(top, 1, count, grid.width)) for top, count in _runs(rows)]
    sheet.print_title_rows = f"1:{TITLE_ROWS}"
    sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
    sheet.page_setup.orientation = "portrait" if grid.width == PORTRAIT else "landscape"
    sheet.page_margins = PageMargins(0.55, 0.35, 0.4, 0.6, header=0.2, footer=0.3)
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    footer = sheet.oddFooter
    assert footer is not None
    for part, text in zip((footer.left, footer.right), footer_of(gempa.__version__), strict=True):
        part.text, part.size = text, 8

    page, absent = _PAGE_HEIGHT[sheet.page_setup.orientation], grid.unprinted | grid.folded
    heights = (
        0.0 if row in absent else grid.heights.get(row, ROW_HEIGHT)
        for row in range(1, grid.next_row)
    )
    top_of = [0.0, 0.0, *accumulate(heights)]
    unfolded = top_of[-1] + ROW_HEIGHT * len(grid.folded)
    one_page = (
        top_of[-1] <= _SQUEEZE * page and unfolded <= _MOST_SQUEEZE * page and not grid.unprinted
    )
    sheet.page_setup.fitToHeight = int(one_page)
    if not one_page:
        for row in _breaks(grid, top_of, page - top_of[TITLE_ROWS + 1]):
            sheet.row_breaks.append(Break(id=row - 1))


def _size_columns(sheet: Worksheet, grid: Grid) -> None:
    sheet.column_dimensions["A"].width = FIRST_WIDTH
    body = sheet.column_dimensions["B"]
    body.min, body.max, body.width = 2, grid.width + grid.off_page, WIDTH
    if grid.comparisons:
        hidden = sheet.column_dimensions[column_letters(grid.backstage)]
        hidden.min, hidden.max, hidden.hidden = grid.backstage, grid.backstage + 2 * BAND - 1, True


def _runs(rows: list[int]) -> Iterator[tuple[int, int]]:
    top = rows[0]
    for row, following in pairwise([*rows, 0]):
        if following != row + 1:
            yield top, row - top + 1
            top = following


def _breaks(grid: Grid, top_of: list[float], room: float) -> Iterator[int]:
    """Start a page before each block that would otherwise be cut in two."""
    page_top = top_of[TITLE_ROWS + 1]
    for start, end in pairwise([*sorted(set(grid.blocks) - grid.folded), grid.next_row]):
        overflows = top_of[end] - page_top > room
        fits_a_page = top_of[end] - top_of[start] <= room
        if overflows and (fits_a_page or top_of[start] - page_top > 0.7 * room):
            yield start
            page_top = top_of[start]
        is_split = top_of[end] - page_top > room
        while top_of[end] - page_top > room:
            page_top += room
        # A page that seems nearly full may spill too, as programs measure rows differently.
        if is_split and not _LEAST_ON_A_PAGE < top_of[end] - page_top < room - _LEAST_ON_A_PAGE / 2:
            last = bisect(top_of, top_of[end] - 2 * _LEAST_ON_A_PAGE)
            yield last
            page_top = top_of[last]
