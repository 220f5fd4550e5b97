"""The marked copy."""

import zipfile

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.styles import Font

from gempa_workbooks.checking.reporting.marking import FILLS
from support.checking import SITE, Checked, written
from support.command import gempa

SHEET = "xl/worksheets/sheet1.xml"
SPARKLINE = (
    b'<extLst><ext uri="{05C60535-1F16-4fd2-B633-F4F36F0B64E0}" '
    b'xmlns:x14="http://schemas.microsoft.com/office/spreadsheetml/2009/9/main">'
    b"<x14:sparklineGroups/></ext></extLst>"
)


def parts(path):
    with zipfile.ZipFile(path) as package:
        return {name: package.read(name) for name in package.namelist()}


@pytest.fixture(params=["with a note", "with no note"])
def original(tmp_path, request):
    """A macro workbook with a chart, a sparkline and a saved value."""
    rows = [*SITE, ["Fa", 0.94], ["Fv", 2.4], ["SM1", "=B5*B3"]]
    book = openpyxl.load_workbook(written(tmp_path / "plain.xlsx", **{"Ma'ruf 1": rows}))
    sheet, chart = book.active, BarChart()
    chart.add_data(Reference(sheet, 2, 2, 2, 5))
    sheet.add_chart(chart, "E2")
    sheet["B5"].font, sheet["B5"].number_format = Font(italic=True), "0.00"
    if request.param == "with a note":
        sheet["B5"].comment = Comment("from the old report", "checker")
    book.save(tmp_path / "plain.xlsx")
    content = parts(tmp_path / "plain.xlsx") | {"xl/vbaProject.bin": b"macros"}
    xml = content[SHEET].replace(b"</worksheet>", SPARKLINE + b"</worksheet>")
    content[SHEET] = xml.replace(b"<v></v>", b"<v>1.2</v>").replace(b"<v/>", b"<v>1.2</v>")
    with zipfile.ZipFile(tmp_path / "hand.xlsm", "w") as package:
        for name, part in content.items():
            package.writestr(name, part)
    return tmp_path / "hand.xlsm"


@pytest.mark.filterwarnings("ignore:Sparkline")
def test_cells_are_coloured_noted_and_linked_and_nothing_is_lost(original, tmp_path):
    before, had_note = original.read_bytes(), any("comment" in name for name in parts(original))
    marked = tmp_path / "marked.xlsm"
    assert gempa("check", original, "-o", marked, "--lang", "id").status == 1
    assert original.read_bytes() == before

    old, new = parts(original), parts(marked)
    changed = {name for name in old if old[name] != new[name] and "comment" not in name.lower()}
    indexes = {"[Content_Types].xml", "xl/workbook.xml", "xl/styles.xml", SHEET}
    assert {name for name in changed if not name.endswith(".rels")} == indexes
    assert b"x14:sparklineGroups" in new[SHEET]
    assert new[SHEET].index(b"<legacyDrawing") < new[SHEET].index(b"<extLst")
    assert openpyxl.load_workbook(marked, data_only=True).worksheets[0]["B6"].value == 1.2

    sheet, findings = openpyxl.load_workbook(marked).worksheets
    colours = [sheet[f"B{row}"].fill.fgColor.rgb[2:] for row in (4, 5, 6)]
    assert colours == [FILLS["right"], FILLS["wrong"], FILLS["carried"]]
    assert (sheet["B5"].font.i, sheet["B5"].number_format, sheet["B6"].value) == (
        True,
        "0.00",
        "=B5*B3",
    )
    assert "2,4 seharusnya 2,2" in sheet["B5"].comment.text
    assert ("from the old report" in sheet["B5"].comment.text) == had_note
    links = [row[0].hyperlink.location for row in findings.iter_rows() if row[0].hyperlink]
    assert links == ["'Ma''ruf 1'!B5", "'Ma''ruf 1'!B6"]
    assert Checked(marked).cells == Checked(original).cells


def test_output_that_would_do_harm_is_refused(tmp_path):
    path, other = (written(tmp_path / name, [*SITE, ["Fv", 2.4]]) for name in ("a.xlsx", "b.xlsx"))
    before = path.read_bytes()
    for arguments, reason in (
        (["-o", path, "--force"], "never changed"),
        (["-o", other], "--force"),
        (["-o", tmp_path / "c.xlsm"], "must end in .xlsx"),
        ([other, "-o", tmp_path / "c.xlsx"], "one workbook"),
    ):
        status, _, err = gempa("check", path, *arguments)
        assert (status, reason in err) == (2, True)
    assert path.read_bytes() == before
    assert gempa("check", path, "-o", other, "--force").status == 1
