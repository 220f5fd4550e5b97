"""Turns a laid-out book into an `.xlsx` package, with openpyxl."""

import io
from dataclasses import dataclass, field

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, Cell
from openpyxl.drawing.image import Image
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Protection, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.cell_range import CellRange, MultiCellRange
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet

import gempa
from gempa.errors import InputError
from gempa.text import Text, say
from gempa_workbooks.layout.book import Book
from gempa_workbooks.layout.charts import plotted
from gempa_workbooks.layout.drawing import draw
from gempa_workbooks.layout.formulas import Formula, Place
from gempa_workbooks.layout.grid import Area, Grid, Validation
from gempa_workbooks.layout.inputs import column_of
from gempa_workbooks.layout.manifest import Manifest, SheetRecord, anchor_name
from gempa_workbooks.layout.printing import set_up_page
from gempa_workbooks.layout.style import Highlight, Look, Style

_LONGEST_PROMPT = 255
_LOGO_BOX = (130, 34)
"""Pixels."""
_OUT_OF_RANGE = Text(
    "This is not a number in the expected range. Check the unit and the decimal mark.",
    "Ini bukan angka dalam rentang yang wajar. Periksa satuan dan tanda desimalnya.",
)


def to_workbook(book: Book, look: Look) -> Workbook:
    return _Writer(book, look).write()


@dataclass
class _Writer:
    book: Book
    look: Look
    workbook: Workbook = field(default_factory=Workbook)
    records: dict[str, SheetRecord] = field(default_factory=dict)
    _styled: dict[Style, Cell] = field(default_factory=dict)

    def write(self) -> Workbook:
        book, workbook = self.book, self.workbook
        workbook.remove(workbook.worksheets[0])
        sheets = {grid.tab: workbook.create_sheet(grid.tab) for grid in book.grids}
        self._type_entries()
        for sheet in (*book.sheets, book.tables):
            for chart, area in sheet.drawn:
                work, scope = book.work.grid, sheet.grid.scope
                points = [plotted(work, scope, one, chart) for one in chart.series]
                sheets[sheet.grid.tab].add_chart(
                    draw(chart, points, area, book.language, self.look)
                )
        for grid in book.grids:
            self._write_sheet(sheets[grid.tab], grid)
        targets = {name: place.address() for name, place in book.names.published.items()}
        for number, grid in enumerate(book.grids):
            book.names.publish(anchor_name(number), Place(grid.tab, 1, 1))
        code_sheets = [book.tables.grid.tab, book.work.grid.tab]
        Manifest(self.records, code_sheets, self.look, targets).store_in(workbook)
        for name, place in book.names.published.items():
            hidden = name.startswith("gempa_") or None
            workbook.defined_names[name] = DefinedName(
                name, attr_text=place.address(), hidden=hidden
            )
        return workbook

    def _type_entries(self) -> None:
        book = self.book
        grids = {grid.tab: grid for grid in book.grids}
        for name, given in book.entries.items():
            place = book.names.published.get(name)
            if place is None:
                continue
            entries, cells = column_of(given), grids[place.sheet].cells
            if len(entries) > (room := place.rows or 1):
                raise InputError(
                    name,
                    f"has {len(entries)} rows, and there is room for {room}; raise --storeys",
                    f"berisi {len(entries)} baris, tempatnya hanya {room}; naikkan --storeys",
                )
            for row, entry in enumerate(entries, start=place.row):
                cells[row, place.column] = (
                    book.inputs.as_shown(name, entry),
                    cells[row, place.column][1],
                )

    def _write_sheet(self, sheet: Worksheet, grid: Grid) -> None:
        record = self.records[grid.tab] = SheetRecord(comparisons=grid.comparisons)
        for (row, column), (content, look) in grid.cells.items():
            cell = sheet.cell(row, column)
            assert isinstance(cell, Cell)
            content = content() if callable(content) else content
            is_entry = look is not None and look.unlocked
            if isinstance(content, Formula):
                text = self.book.names.resolve(content, grid.tab, grid.scope)
                filled = content.array and str(Area(row, column, *content.array))
                cell.value = ArrayFormula(filled, text) if filled else text
                if not is_entry:
                    record.formulas.append((row, column, text[1:], filled or ""))
            elif content is not None:
                constant = self._write_constant(cell, content)
                if not is_entry:
                    record.constants.append((row, column, constant))
            if look is not None and not grid.hidden:
                self._style(cell, look)
        sheet.protection.sheet = self.look.locked
        sheet.protection.formatColumns = sheet.protection.formatRows = False
        if grid.hidden:
            sheet.sheet_state = "hidden"
        else:
            self._dress(sheet, grid)

    def _write_constant(self, cell: Cell, content: float | str | Text) -> float | str:
        if not isinstance(content, Text | str):
            cell.value = content
            return content
        text = ILLEGAL_CHARACTERS_RE.sub(" ", say(content, self.book.language))
        cell.value, cell.data_type = text, "s"  # Text stays text, even where it starts with "="
        return text

    def _dress(self, sheet: Worksheet, grid: Grid) -> None:
        # Worksheet.merge_cells restyles every cell, which would take most of the time.
        sheet.merged_cells = MultiCellRange({CellRange(str(area)) for area in grid.merged})
        for area, condition, highlight in grid.highlights:
            formula = self.book.names.resolve(Formula(condition), grid.tab, grid.scope)[1:]
            rule = Rule("expression", dxf=self._differential(highlight), formula=[formula])
            sheet.conditional_formatting.add(str(area), rule)
        for validation in grid.validations:
            sheet.add_data_validation(self._validation(validation))
        for (row, column), target in grid.links.items():
            link = Hyperlink(ref=Area(row, column).corner, location=target.address())
            sheet.cell(row, column).hyperlink = link
        if self.look.logo is not None:
            sheet.add_image(_logo(self.look.logo), Area(1, grid.width - 1).corner)
        set_up_page(sheet, grid, f"Gempa {gempa.__version__}  ·  SNI 1726:2019")

    def _style(self, cell: Cell, style: Style) -> None:
        if (alike := self._styled.get(style)) is not None:
            # Assigning fonts and fills hashes each one again; sharing their indices does not.
            cell._style = alike._style  # type: ignore[attr-defined]
            return
        colour = self.look.colour
        cell.font = Font(
            "Calibri", style.size, style.bold, style.italic, color=colour(style.colour)
        )
        if style.fill:
            cell.fill = PatternFill("solid", fgColor=colour(style.fill))
        if style.rule:
            cell.border = Border(bottom=Side("thin", color=colour(style.rule)))
        cell.alignment = Alignment(
            style.align,
            "center",
            wrap_text=style.wrap,
            shrink_to_fit=style.shrink,
            indent=style.indent,
        )
        cell.number_format = style.number_format
        cell.protection = Protection(locked=not style.unlocked)
        self._styled[style] = cell

    def _differential(self, highlight: Highlight) -> DifferentialStyle:
        colour, fill, rule = highlight.colour, highlight.fill, highlight.rule
        return DifferentialStyle(
            font=Font(color=colour) if colour else None,
            fill=PatternFill("solid", bgColor=self.look.colour(fill)) if fill else None,
            border=Border(bottom=Side("thin", color=rule)) if rule else None,
        )

    def _validation(self, validation: Validation) -> DataValidation:
        language = self.book.language
        made = DataValidation(allow_blank=True, showInputMessage=True)
        made.add(str(validation.area))
        made.prompt = say(validation.prompt, language)[:_LONGEST_PROMPT]
        if validation.choices is not None:
            # No alert: other names than those listed are accepted too.
            made.type, made.formula1 = "list", validation.choices.address()
        elif validation.limits is not None:
            made.type, made.operator = "decimal", "between"
            made.formula1, made.formula2 = (f"{limit:G}" for limit in validation.limits)
            made.showErrorMessage, made.errorStyle = True, "warning"
            made.error = say(_OUT_OF_RANGE, language)
        return made


def _logo(data: bytes) -> Image:
    logo = Image(io.BytesIO(data))
    scale = min(_LOGO_BOX[0] / logo.width, _LOGO_BOX[1] / logo.height)
    logo.width, logo.height = round(logo.width * scale), round(logo.height * scale)
    return logo
