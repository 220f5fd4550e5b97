"""A defined name that takes the place of one of our functions."""

import shutil

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName

from gempa_workbooks.create.examples.elf import PADANG
from support import needs
from support.command import gempa
from support.workbooks import calculated


def shadowed(path, name, sheet=None):
    workbook = openpyxl.load_workbook(path)
    scope = workbook if sheet is None else workbook.worksheets[sheet]
    scope.defined_names[name] = DefinedName(name, attr_text="_xlfn.LAMBDA(_xlpm.a,_xlpm.b,1)")
    workbook.save(path)
    return path


@pytest.mark.parametrize(
    ("name", "sheet", "status"),
    [("SNI_Fa", None, 2), ("sni_fa", 0, 2), ("SNI_Fa", 1, 0), ("SNI_Fv", None, 0)],
)
def test_calc_refuses_a_call_that_excel_would_give_to_the_name(tmp_path, name, sheet, status):
    workbook = openpyxl.Workbook()
    workbook.active["B2"] = '=IFERROR(SNI_Fa("SE",1.2),0)'
    workbook.create_sheet()
    workbook.save(tmp_path / "b.xlsx")
    found = gempa("calc", shadowed(tmp_path / "b.xlsx", name, sheet))
    assert found.status == status
    assert (f"Sheet!B2: the defined name {name} takes the place" in found.err) == bool(status)


def test_check_reports_it_in_our_workbook(tmp_path):
    (tmp_path / "b.xlsx").write_bytes(calculated(PADANG, "elf", storeys=6).saved())
    status, out, _ = gempa("check", shadowed(tmp_path / "b.xlsx", "SNI_FA"))
    assert status == 1
    assert "SNI_FA takes the place" in " ".join(out.split())


@pytest.mark.parametrize("is_called", [True, False])
def test_check_reports_it_in_another_workbook(tmp_path, is_called):
    source = min((needs.ROOT / "workbooks/examples/hand").glob("*.xlsx"))
    workbook = openpyxl.load_workbook(path := shutil.copy(source, tmp_path))
    workbook.create_sheet("More")["A1"] = '=SNI_Fa("SE",1.2)' if is_called else None
    workbook.save(path)
    out = " ".join(gempa("check", shadowed(path, "SNI_Fa"), "-o", tmp_path / "m.xlsx").out.split())
    assert "SNI_Fa takes the place" in out
    assert ("More!A1" in out) == is_called
