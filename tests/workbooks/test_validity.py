"""Every kind of file that we write is one that Excel's schema and limits allow."""

import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula

from gempa_workbooks.xlsx import package
from support import validator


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
