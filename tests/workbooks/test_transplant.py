"""Taking the engineer's own work from an old workbook into a new one."""

import io

import openpyxl
import PIL.Image
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.drawing.image import Image
from openpyxl.formatting.rule import CellIsRule, FormulaRule
from openpyxl.packaging.relationship import Relationship
from openpyxl.styles import Border, Color, Font, PatternFill, Side
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.workbook.external_link.external import ExternalBook, ExternalLink, ExternalSheetNames
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.table import Table

from gempa_workbooks.calc import calculate
from gempa_workbooks.xlsx import package
from gempa_workbooks.xlsx.saving import as_bytes, as_parts
from gempa_workbooks.xlsx.transplant import Loss, Lost, Remade, transplant
from support import validator
from support.workbooks import recalculated_by_libreoffice, resaved_by_libreoffice, type_into

FOOTER = "&L&8Gempa 0.1.0&R&8&P / &N"
OWN = "xl/worksheets/sheet3.xml"


def moved(sheet, row, column):
    """B2:C4 moves as a block, B5 and B6 change places, and E1:E3 is now E11:E12."""
    if sheet == "Input" and 2 <= row <= 4 and column in (2, 3):
        return "New input", row + 10, column + 1
    others = {(5, 2): (16, 3), (6, 2): (15, 3), (1, 5): (11, 5), (2, 5): (12, 5)}
    return (
        ("New input", *others[row, column])
        if sheet == "Input" and (row, column) in others
        else None
    )


REMADE = Remade(
    sheets={"Input": "New input", "Dropped": None},
    moved=moved,
    has_name=lambda name: name.startswith("out_"),
    has_drawing=lambda drawing: b"Our chart" in drawing.content,
    headers=[FOOTER],
)


def picture(colour):
    PIL.Image.new("RGB", (8, 8), colour).save(data := io.BytesIO(), "png")
    return Image(data)


def chart(title, sheet, cells):
    drawn = BarChart()
    drawn.title = title
    drawn.add_data(Reference(sheet, range_string=f"'{sheet.title}'!{cells}"))
    return drawn


def name(scope, **targets):
    for key, target in targets.items():
        scope.defined_names[key] = DefinedName(key, attr_text=target)


def old_book():
    workbook = openpyxl.Workbook()
    ours = workbook.active
    ours.title = "Input"
    for row in range(2, 7):
        ours.cell(row, 2, row), ours.cell(row, 3, 10 * row)
    ours["E1"], ours["E2"] = 7, 8
    ours.add_chart(chart("Our chart", ours, "B2:B4"), "H1")
    ours.oddFooter.left.text, ours.oddFooter.right.text = "&8Gempa 0.1.0", "&8&P / &N"
    workbook.create_sheet("Dropped")["A1"] = 5
    name(workbook, out_V="Input!$B$2", out_gone="Dropped!$A$1")
    return workbook


def new_parts():
    workbook = openpyxl.Workbook()
    ours = workbook.active
    ours.title = "New input"
    for row in range(1, 7):
        for column, value in ((2, row), (3, 10 * row), (5, row + 6)):
            if to := moved("Input", row, column):
                ours.cell(*to[1:], value).number_format = "0.0000"
    ours["A1"].font = Font(bold=True)
    ours.conditional_formatting.add("A1", CellIsRule("equal", ["1"], font=Font(italic=True)))
    ours.add_chart(chart("Our new chart", ours, "C12:C14"), "H1")
    ours.oddFooter.left.text = "Gempa 0.2.0"
    workbook.create_sheet("Notes")["A1"] = "ours"
    name(workbook, out_V="'New input'!$C$12", rate="Notes!$A$1")
    return as_parts(workbook)


def carried(old, folder):
    done = transplant(old if isinstance(old, dict) else as_parts(old), new_parts(), REMADE)
    (path := folder / "new.xlsx").write_bytes(package.pack(done.parts))
    return path, done.losses


FOLLOWED = {
    "Input!B2*2": "'New input'!C12*2",
    "SUM(input!$B$2:C$4)": "SUM('New input'!$C$12:D$14)",
    "SUM(Input!E1:E3)": "SUM('New input'!E11:E12)",
    "Input!B5-Input!B6": "'New input'!C16-'New input'!C15",
    'out_V&"Input!B2"&B2': 'out_V&"Input!B2"&B2',
    "Notes!B2+SUM(Notes!B:B)": "'Notes 2'!B2+SUM('Notes 2'!B:B)",
    '[3]!SNI_Ie("IV")': 'SNI_Ie("IV")',
}
BROKEN = {
    "Input!A1+1": "#REF!+1",
    "SUM(Input!B4:B6)": "SUM(#REF!)",
    "SUM(Input!C2:C5)": "SUM(#REF!)",
    "SUM(Input!B2:D4)": "SUM(#REF!)",
    "SUM(Input!B:B)": "SUM(#REF!)",
    "SUM(Input:Notes!B2)": "SUM(#REF!)",
    "Dropped!A1+out_V": "#REF!+out_V",
    "out_gone": "#REF!",
    "OFFSET(Input!B2,3,0)": "OFFSET(#REF!,3,0)",
    'INDIRECT("Input!B"&2)': "INDIRECT(#REF!&2)",
}


def test_a_reference_is_followed_or_broken_and_listed(tmp_path):
    workbook, formulas = old_book(), FOLLOWED | BROKEN
    own = workbook.create_sheet("Notes")
    for row, formula in enumerate(formulas, start=1):
        own.cell(row, 1, f"={formula}")
    path, losses = carried(workbook, tmp_path)
    found = [cell.value[1:] for cell in openpyxl.load_workbook(path)["Notes 2"]["A"]]
    assert found == list(formulas.values())
    rows = range(len(FOLLOWED) + 1, len(formulas) + 1)
    assert losses == [Loss(Lost.REFERENCE, "Notes 2", f"A{row}") for row in rows]


def furnished():
    workbook = old_book()
    ours, own = workbook["Input"], workbook.create_sheet("Notes")
    for row in (["Bay", "Load"], ["A", 10], ["B", 20]):
        own.append(row)
    own.add_table(Table(displayName="Loads", ref="A1:B3"))
    own["D1"], own["D2"] = "=SUM(Loads[Load])*rate+local", "=Input!C4+out_V"
    own["D3"] = ArrayFormula("D3:D4", "=2*Input!B2:B3")
    own["D1"].font, own["D1"].number_format = Font(color=Color(theme=5), b=True), '0.0" kN"'
    own["D1"].fill = PatternFill("solid", fgColor="FFCC00")
    own["D1"].border = Border(bottom=Side("double"))
    own["F1"] = CellRichText(" plain ", TextBlock(InlineFont(b=True), "bold"))
    own["F2"], own["F2"].hyperlink = "site", "https://example.org/"
    own["F3"], own["F3"].hyperlink = "input", Hyperlink("F3", location="Input!B2")
    own["A2"].comment = Comment("Check this", "Ani")
    own.merge_cells("A6:C6")
    own.column_dimensions["A"].width = 31
    red = PatternFill(bgColor="FF0000")
    own.conditional_formatting.add("B2:B3", FormulaRule(["B2>Input!$B$2"], fill=red))
    own.add_data_validation(DataValidation("list", formula1="Input!$B$2:$B$4", sqref="A8"))
    own.add_image(picture("red"), "H2")
    own.add_chart(chart("Shears", ours, "C2:C4"), "H8")
    own.oddHeader.center.text, own.print_area = "Our office", "A1:F9"
    own.page_setup.orientation = "landscape"
    workbook.create_chartsheet("Graph").add_chart(chart("Loads", own, "B2:B3"))
    name(workbook, rate="Input!$B$3", SNI_Fa="Notes!$B$2")
    name(own, local="Notes!$B$3")
    ours.add_image(picture("blue"), "D3")
    ours.add_chart(chart("Mine", ours, "B2:B4"), "H20")
    ours["B2"].comment, ours["A9"].comment = (
        Comment("From the map", "Budi"),
        Comment("Why?", "Budi"),
    )
    ours.oddHeader.left.text = "Job 17"
    workbook["Dropped"].add_image(picture("green"), "A3")
    return workbook


def series_of(sheet):
    return [one.series[0].val.numRef.f for one in sheet._charts]


@pytest.mark.parametrize("program", ["openpyxl", "LibreOffice"])
def test_all_that_the_engineer_made_is_carried(tmp_path, program):
    (old := tmp_path / "old.xlsx").write_bytes(as_bytes(furnished()))
    if program == "LibreOffice":
        (old,) = resaved_by_libreoffice([old], tmp_path)
    path, losses = carried(package.read_parts(old), tmp_path)
    assert [(loss.kind, loss.sheet) for loss in losses] == [
        (Lost.COMMENT, "New input"),
        (Lost.DRAWING, "Dropped"),
        (Lost.NAME, ""),
    ]
    assert losses[0].what == "Input!A9: Why?"
    was = openpyxl.load_workbook(old, rich_text=True)["Notes"]
    workbook = openpyxl.load_workbook(path, rich_text=True)
    assert workbook.sheetnames == ["New input", "Notes", "Notes 2", "Graph"]
    ours, own = workbook["New input"], workbook["Notes 2"]
    for look in ("font", "fill", "border", "number_format"):
        assert repr(getattr(own["D1"], look)) == repr(getattr(was["D1"], look))
    assert (own["F1"].value, own["A2"].comment.text) == (was["F1"].value, "Check this")
    assert own["F2"].hyperlink.target == "https://example.org/"
    assert own["F3"].hyperlink.location == "'New input'!C12"
    assert (str(own.merged_cells), round(own.column_dimensions["A"].width)) == ("A6:C6", 31)
    (rule,) = own.conditional_formatting["B2:B3"]
    assert (rule.formula, rule.dxf.fill.bgColor.rgb[2:]) == (["B2>'New input'!$C$12"], "FF0000")
    assert own.data_validations.dataValidation[0].formula1 == "'New input'!$C$12:$C$14"
    assert (own.print_area, own.page_setup.orientation) == ("'Notes 2'!$A$1:$F$9", "landscape")
    assert (own.oddHeader.center.text, len(own._images)) == ("Our office", 1)
    assert series_of(own) == ["'New input'!$D$12:$D$14"]
    assert series_of(workbook["Graph"]) == ["'Notes 2'!$B$2:$B$3"]
    assert series_of(ours) == ["'New input'!$C$12:$C$14"] * 2
    assert [(one.anchor._from.row, one.anchor._from.col) for one in ours._images] == [(12, 4)]
    assert (ours["C12"].comment.text, ours["C12"].number_format) == ("From the map", "0.0000")
    assert (ours.oddHeader.left.text, ours.oddFooter.left.text) == ("Job 17", "Gempa 0.2.0")

    expected = [30 * 3 + 20, 40 + 2, 4, 6]
    assert [calculate(path).value("Notes 2", row, 4) for row in (1, 2, 3, 4)] == expected
    (theirs,) = recalculated_by_libreoffice([type_into(path, tmp_path / "bare.xlsx", {})], tmp_path)
    assert [cell.value for cell in theirs.workbook["Notes 2"]["D"]][:4] == expected
    assert validator.schema_errors([path]) + validator.exceeded_limits(path) == []


def test_what_only_excel_saves(tmp_path):
    workbook = old_book()
    own = workbook.create_sheet("Own")
    own["A1"], own["A2"], own["B1"] = "=Input!B5", "=0", ArrayFormula("B1:B2", "=Input!B2:B4")
    own["C1"] = "=[2]Loads!A1"
    for file in ("gempa.xlam", "loads.xlsx"):
        link = ExternalLink(ExternalBook(ExternalSheetNames(["Loads"]), id="rId1"))
        link.file_link = Relationship(type="externalLinkPath", Target=file, TargetMode="External")
        workbook._external_links.append(link)
    parts = as_parts(workbook)
    xml = parts[OWN].replace(b"<f>Input!B5", b'<f t="shared" ref="A1:A2" si="0">Input!B5')
    xml = xml.replace(b"<f>0</f>", b'<f t="shared" si="0"/>').replace(b'r="B1"', b'r="B1" cm="1"')
    link = '<Relationship Id="x" Type="http://a/{0}" Target="/xl/{0}.bin"/></Relationships>'
    links, pivot = "xl/_rels/workbook.xml.rels", link.format("pivotTable")
    parts |= {
        OWN: xml,
        "xl/vbaProject.bin": b"macros",
        links: parts[links].replace(b"</Relationships>", link.format("vbaProject").encode()),
        "xl/worksheets/_rels/sheet3.xml.rels": f"<Relationships>{pivot}".encode(),
    }
    path, losses = carried(parts, tmp_path)
    assert losses == [Loss(Lost.OTHER, "Own", "pivotTable"), Loss(Lost.MACROS, "", "VBA")]
    new = openpyxl.load_workbook(path)
    assert (new["Own"]["A2"].value, new["Own"]["C1"].value) == ("='New input'!C15", "=[1]Loads!A1")
    assert [link.file_link.Target for link in new._external_links] == ["loads.xlsx"]
    assert calculate(path).value("Own", 3, 2) == 4
    assert validator.schema_errors([path]) == []


def test_with_nothing_of_the_engineers_no_sheet_changes():
    new = new_parts()
    done = transplant(as_parts(old_book()), new, REMADE)
    assert (done.tabs, done.losses, done.parts.keys()) == ({}, [], new.keys())
    assert all(done.parts[part] == new[part] for part in new if "sheets/" in part)
