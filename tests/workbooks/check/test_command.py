"""The command: files of every kind, folders, --map, and Gempa's own workbooks."""

import json
import shutil
import subprocess
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gempa import InputError
from gempa_workbooks.checking.calculation import check_sheets
from gempa_workbooks.checking.cells import Cell, Location, Worksheet
from support import needs
from support.checking import SITE, Checked, written
from support.command import gempa
from support.hand_calcs.layout import batches
from support.hand_calcs.workbook import HandCalculation
from support.workbooks import cells_of

LAMPUNG = needs.ROOT / "workbooks" / "examples" / "hand" / "lampung.xlsx"


def test_report_in_both_languages(tmp_path):
    path = written(tmp_path / "Ma'ruf é.xlsx", [*SITE, ["Fv", 2.4]])
    english, indonesian = gempa("check", path), gempa("check", path, "--lang", "id")
    assert (english.status, indonesian.status) == (1, 1)
    assert "S!B4" in english.out
    assert "2.4 should be 2.2 (+9.1 %)" in english.out
    assert "2,4 seharusnya 2,2 (+9,1 %)" in indonesian.out
    assert "Tidak diperiksa" in indonesian.out


def test_recognising_nothing_is_not_a_pass(tmp_path):
    path = written(tmp_path / "budget.xlsx", [["Semen", 52, "sak"], ["Pasir", 3.5, "m3"]])
    status, out, err = gempa("check", path)
    assert (status, out) == (2, "")
    assert "budget.xlsx: no step" in err


@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".ods"])
@pytest.mark.parametrize(
    "content", [b"", b"PK\x03\x04 cut short", b"a,b\n1,2\n", bytes.fromhex("d0cf11e0a1b11ae1") * 90]
)
def test_a_bad_file_gets_one_line(tmp_path, suffix, content):
    path = tmp_path / f"bad{suffix}"
    path.write_bytes(content)
    status, _, err = gempa("check", path)
    assert (status, len(err.splitlines())) == (2, 1)
    assert path.name in err
    assert "fault in Gempa" not in err


def test_xls_and_ods_give_the_same_findings_and_a_marked_copy(tmp_path):
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    for kind in ("xls", "ods"):
        convert = ["--headless", "--convert-to", kind, "--outdir", tmp_path, LAMPUNG]
        subprocess.run([needs.program("soffice"), profile, *convert], check=True, timeout=300)
        marked = tmp_path / f"{kind}.xlsx"
        assert Checked(tmp_path / f"lampung.{kind}", "-o", marked).cells == Checked(LAMPUNG).cells
        assert openpyxl.load_workbook(marked)["Gempa"]["B13"].comment is not None


def test_shared_formulas_and_a_sheet_formatted_to_its_end(tmp_path):
    rows = [["k", 2], [], ["Lantai", "Elevasi", "h^k"], *([n, 4 * n, 0] for n in (1, 2, 3))]
    plain, path = written(tmp_path / "plain.xlsx", rows), tmp_path / "long.xlsx"
    cells = (
        '<f t="shared" ref="C4:C6" si="0">B4^$B$1</f><v>16</v>',
        '<f t="shared" si="0"/><v>64</v>',
        "<v>100</v>",
    )
    with (
        zipfile.ZipFile(plain) as source,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            xml = source.read(name).decode()
            for cell in cells:
                xml = xml.replace("<v>0</v>", cell, 1)
            empty = "".join(f'<row r="{r}"><c r="A{r}" s="0"/></row>' for r in range(9, 200_000))
            target.writestr(name, xml.replace("</sheetData>", f"{empty}</sheetData>"))
    checked = Checked(path)
    assert checked.having("wrong") == ["C6"]
    assert checked["C6"]["cause"] == "a typed constant among formulas"


def test_folder_has_a_line_for_each_workbook_and_goes_on_past_a_bad_one(tmp_path):
    for number in range(12):
        written(tmp_path / f"{number:02}.xlsx", [*SITE, ["Fv", 2.2 if number else 2.4]])
    (tmp_path / "03.xlsx").write_bytes(b"damaged")
    (tmp_path / "~$00.xlsx").write_bytes(b"lock")
    status, out, _ = gempa("check", tmp_path)
    lines = out.splitlines()
    assert (status, len(lines)) == (2, 12)
    assert "1 mistake" in lines[0]
    assert "damaged" in lines[3]
    assert "no mistake" in lines[11]
    reports = map(
        json.loads, gempa("check", tmp_path / "03.xlsx", LAMPUNG, "--json").out.splitlines()
    )
    assert ["error" in report for report in reports] == [True, False]


class TestMap:
    def checked(self, tmp_path, lines, encoding="utf-8"):
        rows = [[1.2, 0.9, None, 1.5], [], [None, 12, 18], [None, 8, 12], [None, 4, 6]]
        (tmp_path / "map.txt").write_text(lines, encoding=encoding)
        return written(tmp_path / "bare.xlsx", rows), "--map", tmp_path / "map.txt"

    @pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
    def test_points_at_cells_and_columns_and_gives_inputs(self, tmp_path, encoding):
        lines = "# site\r\nsite_class = SE\nSs = S!A1\nfa = b1\nk = 's'!D1\n\nh_k = C3:C5\n"
        checked = Checked(*self.checked(tmp_path, lines + "elevation = B3:B5 m", encoding))
        assert checked.having("wrong") == ["B1", "C3", "C4", "C5"]
        assert checked["B1"]["expected"] == pytest.approx(0.94)

    def test_ignores_cells(self, tmp_path):
        path = written(tmp_path / "hand.xlsx", [*SITE, ["Fa", 0.94], ["Fv", 2.4]])
        (tmp_path / "map.txt").write_text("ignore = A5:B5")
        assert list(Checked(path, "--map", tmp_path / "map.txt").cells) == ["S!B4"]

    @pytest.mark.parametrize(
        ("line", "reason"),
        [
            ("Faa = B1", "the nearest are Fa"),
            ("Fa = Other!B1", '"Other" is not known'),
            ("Fa = Z9", "is empty"),
            ("Fa B1", "write it as"),
            ("weight = B3:C5", "one row or one column"),
            ("W = B1 stone", "is no unit"),
            ("site_class = B1", "cannot be read as site_class"),
            ("Ss = high", "is not a number"),
        ],
    )
    def test_a_wrong_line_is_named(self, tmp_path, line, reason):
        status, _, err = gempa("check", *self.checked(tmp_path, f"\n{line}"))
        assert status == 2
        assert "map.txt, line 2" in err
        assert reason in err


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    path = tmp_path_factory.mktemp("own") / "padang.xlsx"
    assert gempa("new", path, "--example", "padang", "--sheets", "elf", "--lang", "en").status == 0
    return path


class TestOwnWorkbook:
    def edited(self, made, tmp_path, name, value):
        book = openpyxl.load_workbook(made)
        cell = cells_of(book, name)
        cell.value = value
        book.save(tmp_path / "edited.xlsx")
        return tmp_path / "edited.xlsx", f"{cell.parent.title}!{cell.coordinate}"

    def test_untouched_raises_no_alarm_and_nor_does_its_marked_copy(self, made, tmp_path):
        checked = Checked(made, "-o", tmp_path / "marked.xlsx")
        assert checked.status == 0
        assert {cell["status"] for cell in checked.cells.values()} == {"right"}
        assert Checked(tmp_path / "marked.xlsx").cells == checked.cells

    def test_a_formula_typed_over_is_reported_although_its_value_is_right(self, made, tmp_path):
        path, cell = self.edited(made, tmp_path, "out_SDS", 0.752)
        checked = Checked(path, "-o", tmp_path / "marked.xlsx")
        assert (checked.status, checked.having("overwritten")) == (1, [cell])
        sheet, address = cell.split("!")
        note = openpyxl.load_workbook(tmp_path / "marked.xlsx")[sheet][address].comment
        assert "typed over" in note.text
        (tmp_path / "marked.xlsx").unlink()
        shutil.copy(made, tmp_path)
        first, second = gempa("check", tmp_path).out.splitlines()
        assert "format 2; 1 changed cell" in first
        assert "0 changed cells, 0 mismatches, 0 failed checks" in second

    def test_a_refused_input_is_wrong(self, made, tmp_path):
        path, cell = self.edited(made, tmp_path, "in_Ss", -1)
        checked = Checked(path)
        assert (checked.status, checked.having("wrong")) == (1, [cell])


LAYOUTS = [layout for layouts in batches().values() for layout in layouts]
ODD = st.one_of(
    st.floats(allow_nan=False, allow_infinity=False),
    st.sampled_from(
        [0.0, -1.0, 1.0, "", "x", "=", "OK", "Total", "Lantai", "SF", "SRPMK", "IV", "1.250"]
    ),
    st.text(max_size=12),
)


@settings(max_examples=25)
@given(
    st.sampled_from(LAYOUTS), st.lists(st.tuples(st.integers(0, 999), st.none() | ODD), max_size=25)
)
def test_any_cells_give_a_report_or_a_refusal(layout, changes):
    sheets = HandCalculation(layout, seed=0, storeys=3).sheets()
    for index, value in changes:
        cells = sheets[index % len(sheets)].cells
        if cells:
            place = cells.pop(index % len(cells)).place
            cells += [] if value is None else [Cell(place, value)]
    sheets.append(Worksheet("Far", [Cell(Location("Far", 1_048_576, 16_384), 1.0)]))
    try:
        report = check_sheets(Path("odd.xlsx"), sheets)
    except InputError:
        return
    json.dumps([[cell.found, cell.expected] for cell in report.cells], allow_nan=False)
