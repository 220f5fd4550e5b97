"""Every kind of file that we write is one that Excel's schema and limits allow."""

import openpyxl
import PIL.Image
import pytest
from openpyxl.worksheet.formula import ArrayFormula

from gempa_addin.hosts import xlam
from gempa_workbooks.cli.ribbon.buttons import RIBBON
from gempa_workbooks.xlsx import package
from gempa_workbooks.xlsx.saving import as_bytes
from support import needs, validator
from support.command import gempa

FORMAT_1 = needs.ROOT / "tests/workbooks/formats/format-1.xlsx"
BY_HAND = needs.ROOT / "workbooks/examples/hand/padang.xlsx"


def assert_valid(*paths):
    assert validator.schema_errors(paths) == []
    assert [line for path in paths for line in validator.exceeded_limits(path)] == []


def run(*arguments, status=0):
    done = gempa(*arguments)
    assert done.status == status, done.err


@pytest.fixture(scope="module")
def new(tmp_path_factory):
    folder = tmp_path_factory.mktemp("valid")
    PIL.Image.new("RGB", (60, 20), "green").save(folder / "logo.png")
    (folder / "firm.toml").write_text('name = "A & B"\nlogo = "logo.png"\nlocked = true')
    options = ("--example", "padang", "--sheets", "all", "--storeys", "5")
    run("new", folder / "new.xlsx", *options, "--firm", folder / "firm.toml")
    return folder / "new.xlsx"


def test_a_new_workbook_with_every_sheet(new):
    assert_valid(new)


def test_a_calculated_copy_and_a_frozen_one(new, tmp_path):
    run("calc", new, "-o", tmp_path / "calculated.xlsx")
    run("calc", new, "--freeze", "-o", tmp_path / "frozen.xlsx")
    assert_valid(tmp_path / "calculated.xlsx", tmp_path / "frozen.xlsx")
    assert validator.circular_references(tmp_path / "frozen.xlsx") == []


def test_marked_copies(new, tmp_path):
    run("check", new, "-o", tmp_path / "ours.xlsx")
    (tmp_path / "hand.xlsx").write_bytes(as_bytes(openpyxl.load_workbook(BY_HAND)))
    run("check", tmp_path / "hand.xlsx", "-o", tmp_path / "theirs.xlsx", status=1)
    assert_valid(tmp_path / "ours.xlsx", tmp_path / "theirs.xlsx")


def test_a_workbook_made_from_an_old_one_with_a_sheet_of_its_own(tmp_path):
    workbook = openpyxl.load_workbook(FORMAT_1)
    workbook.create_sheet("Mine").append(["V", "=2*out_V_x"])
    (tmp_path / "old.xlsx").write_bytes(as_bytes(workbook))
    run("new", tmp_path / "new.xlsx", "--from", tmp_path / "old.xlsx")
    assert_valid(tmp_path / "new.xlsx")


def test_what_export_writes(new, tmp_path):
    run("export", new, "-o", tmp_path / "out")
    written = list((tmp_path / "out").glob("*.xlsx"))
    assert written
    assert_valid(*written)


def test_the_add_in(tmp_path):
    (tmp_path / "gempa.xlam").write_bytes(xlam.build(RIBBON))
    assert_valid(tmp_path / "gempa.xlam")


def nested(levels):
    return "=" + "ABS(" * levels + "1" + ")" * levels


@pytest.mark.parametrize(
    ("within", "beyond", "fault"),
    [
        ("=1" + "+1" * 4095, "=1" + "+1" * 4096, "8,192"),
        (f'="{"x" * 255}"', f'="{"x" * 256}"', "text"),
        (nested(64), nested(65), "levels"),
        ("=SUM(1" + ",1" * 254 + ")", "=SUM(1" + ",1" * 255 + ")", "arguments"),
        (ArrayFormula("A1:A2", "=1"), ArrayFormula("A1:A3", "=1"), "overlap"),
    ],
    ids=lambda given: given if isinstance(given, str) and len(given) < 10 else "",
)
def test_the_gate_knows_each_limit(tmp_path, within, beyond, fault):
    workbook = openpyxl.Workbook()
    workbook.active.merge_cells("A3:B3")
    workbook.active["A1"], workbook.create_sheet()["A1"] = beyond, within
    workbook.worksheets[1].merge_cells("A3:B3")
    workbook.save(tmp_path / "b.xlsx")
    (line,) = validator.exceeded_limits(tmp_path / "b.xlsx")
    assert "sheet1" in line
    assert fault in line


def test_the_gate_sees_a_broken_schema_and_a_circle(tmp_path):
    workbook = openpyxl.Workbook()
    workbook.active.append(["=B1", "=A1"])
    workbook.save(path := tmp_path / "b.xlsx")
    assert validator.circular_references(path)
    parts, sheet = package.read_parts(path), "xl/worksheets/sheet1.xml"
    path.write_bytes(package.pack(parts | {sheet: parts[sheet].replace(b"sheetData", b"data")}))
    assert any(sheet in line for line in validator.schema_errors([path]))
