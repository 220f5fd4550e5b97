"""The marked copy: coloured cells, notes, and a sheet of findings that links to them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from textwrap import wrap
from typing import NamedTuple

from gempa.errors import InputError
from gempa.text import Language, Text, joined, say
from gempa_workbooks.checking.cells import Location
from gempa_workbooks.checking.findings import FINDINGS_SHEET, Finding, Report, Status
from gempa_workbooks.checking.reading.workbook import read_sheets
from gempa_workbooks.checking.reporting import wording
from gempa_workbooks.checking.reporting.printing import FAILED_CHECKS
from gempa_workbooks.xlsx import package
from gempa_workbooks.xlsx.addresses import Position, address, column_letters, quoted
from gempa_workbooks.xlsx.comments import Comment, add_comments
from gempa_workbooks.xlsx.editing import Editor
from gempa_workbooks.xlsx.markup import MAIN, Element, child, parse, serialised
from gempa_workbooks.xlsx.saved_cells import placed_cells
from gempa_workbooks.xlsx.saving import as_parts
from gempa_workbooks.xlsx.structure import sheet_parts
from gempa_workbooks.xlsx.styles import Stylesheet

FILLS = {
    Status.WRONG: "FF9999",
    Status.OVERWRITTEN: "D9B3FF",
    Status.DOUBTFUL: "BDD7EE",
    Status.CARRIED: "FFE699",
    Status.RIGHT: "C6EFCE",
}
_HEADING_FILL = "D9D9D9"
_COLUMNS = {
    Text("Cell", "Sel"): 22,
    Text("Status", "Status"): 17,
    Text("Quantity", "Besaran"): 34,
    Text("Found", "Tertulis"): 14,
    Text("Expected", "Seharusnya"): 14,
    Text("Cause and effect", "Sebab dan akibat"): 62,
    Text("Clause", "Pasal"): 10,
}
_LEGEND = Text(
    "Red: does not follow from its inputs. Yellow: follows, but from a wrong cell. "
    "Blue: doubtful. Green: right. Purple: overwritten. No colour: an input, or not checked.",
    "Merah: tidak sesuai dengan masukannya. Kuning: sesuai, tetapi dari sel yang salah. "
    "Biru: meragukan. Hijau: benar. Ungu: ditimpa. Tanpa warna: masukan, atau tidak diperiksa.",
)


class _Row(NamedTuple):
    values: Sequence[object]
    link: Location | None = None
    status: Status | None = None
    font: str = ""


def refuse_other_format(source: Path, output: Path) -> None:
    """Excel opens a package only under the extension that its content has."""
    suffix = source.suffix.lower()
    if suffix == ".pdf":
        raise InputError(
            "-o",
            "cannot mark a PDF; ask for the Word file",
            "tidak dapat menandai PDF; mintalah berkas Word-nya",
        )
    due = suffix if suffix in (".xlsm", ".xltx", ".xltm", ".docx") else ".xlsx"
    if output.suffix.lower() != due:
        raise InputError(str(output), f"must end in {due}", f"harus berakhiran {due}")


def marked_copy(report: Report, language: Language) -> bytes:
    if report.passages:
        from gempa_workbooks.checking.reporting.commenting import commented_copy

        return commented_copy(report, language)
    parts = package.read_parts_if_any(report.path) or _of_values(report.path)
    editor = Editor(parts)
    styles = Stylesheet(editor)
    effects = {cell: list(wording.consequences(m)) for m in report.mistakes for cell in m.cells[:1]}
    worst: dict[str, dict[Position, Finding]] = defaultdict(dict)
    for cell in sorted(report.cells, key=lambda cell: -list(Status).index(cell.status)):
        worst[cell.place.sheet][cell.place.row, cell.place.column] = cell
    for sheet, part in sheet_parts(parts).items():
        cells = worst[sheet]
        for at, element in placed_cells(editor.tree(part)) if cells else ():
            if at in cells:
                coloured = styles.variant(int(element.get("s", 0)), FILLS[cells[at].status])
                element.set("s", str(coloured))
        if comments := [
            Comment(at, "Gempa", say(wording.note(cell, effects.get(cell, [])), language))
            for at, cell in cells.items()
            if cell.status != Status.RIGHT
        ]:
            add_comments(editor, part, comments)
    findings = _worksheet(list(_rows(report, effects)), styles, language)
    editor.add_sheet(editor.free_tab(FINDINGS_SHEET), serialised(findings))
    editor.open_at_last_sheet()
    return package.pack(editor.parts())


def _of_values(path: Path) -> dict[str, bytes]:
    """An `.xls` or `.ods` file as an `.xlsx` with its values in the same cells."""
    import openpyxl

    book = openpyxl.Workbook()
    del book[book.sheetnames[0]]
    for sheet in read_sheets(path, None):
        target = book.create_sheet(sheet.name)
        for cell in sheet.cells:
            written = target.cell(cell.place.row, cell.place.column, cell.value)
            if isinstance(cell.value, str):
                written.data_type = "s"
            target.column_dimensions[column_letters(cell.place.column)].width = 16
    return as_parts(book)


def _rows(report: Report, effects: dict[Finding, list[Text]]) -> Iterator[_Row]:
    def row(cell: Finding) -> _Row:
        why = joined("\n", *wording.explanation(cell, effects.get(cell, [])))
        status = wording.STATUSES[cell.status]
        values = [str(cell.place), status, cell.label, cell.found, cell.expected, why, cell.clause]
        return _Row(values, cell.place, cell.status)

    yield _Row([joined(": ", report.path.name, wording.summary(report))], font="bold")
    yield _Row([_LEGEND])
    yield from (_Row([wording.sentence(remark)]) for remark in report.remarks)
    yield from (_Row([joined(": ", FAILED_CHECKS, check)]) for check in report.failed_checks)
    yield _Row([])
    yield _Row(list(_COLUMNS), font="bold")
    yield from (row(cell) for mistake in report.mistakes for cell in mistake.cells)
    yield from (row(cell) for cell in report.cells if cell.status == Status.DOUBTFUL)
    for block in report.passed_over:
        cells = wording.extent(report, block)
        yield _Row([cells, wording.PASSED_OVER, block.title], block.first)
    for gap in report.gaps:
        why = wording.sentence(gap.reason)
        yield _Row([str(gap.place or ""), wording.NOT_CHECKED, gap.label, "", "", why], gap.place)
    yield from (row(cell) for cell in report.cells if cell.status == Status.CARRIED)


def _worksheet(rows: list[_Row], styles: Stylesheet, language: Language) -> Element:
    sheet = parse(f'<worksheet xmlns="{MAIN}"/>')
    child(child(sheet, "sheetPr"), "pageSetUpPr", fitToPage=1)
    child(child(sheet, "sheetViews"), "sheetView", tabSelected=1, workbookViewId=0)
    widths = child(sheet, "cols")
    for number, width in enumerate(_COLUMNS.values(), start=1):
        child(widths, "col", min=number, max=number, width=width, customWidth=1)
    data = child(sheet, "sheetData")
    for number, row in enumerate(rows, start=1):
        line = child(data, "row", r=number, ht=_height(row, language), customHeight=1)
        for column, value in enumerate(row.values, start=1):
            cell = child(line, "c", r=address(number, column), s=_style(styles, row, column))
            if isinstance(value, float):
                child(cell, "v", f"{value:.7g}")
            elif value:
                cell.set("t", "inlineStr")
                child(child(cell, "is"), "t", say(value, language))
    targets = {number: row.link for number, row in enumerate(rows, start=1) if row.link}
    links = child(sheet, "hyperlinks") if targets else sheet
    for number, place in targets.items():
        child(
            links, "hyperlink", ref=f"A{number}", location=f"{quoted(place.sheet)}!{place.address}"
        )
    child(sheet, "pageSetup", paperSize=9, orientation="landscape", fitToHeight=0)
    return sheet


def _height(row: _Row, language: Language) -> int:
    """In points. Not every program fits a row to its wrapped text on opening."""
    texts = zip(row.values, _COLUMNS.values(), strict=False) if len(row.values) > 1 else ()
    lines = (
        sum(len(wrap(line, width - 2)) for line in say(value, language).splitlines())
        for value, width in texts
        if not isinstance(value, float)
    )
    return 15 * max([1, *lines])


def _style(styles: Stylesheet, row: _Row, column: int) -> int:
    if len(row.values) == 1:
        return styles.variant(font=row.font)
    if row.font:
        return styles.variant(fill=_HEADING_FILL, font=row.font, wrap=True)
    fill = FILLS[row.status] if row.status and column == 2 else ""
    return styles.variant(fill=fill, font="link" if row.link and column == 1 else "", wrap=True)
