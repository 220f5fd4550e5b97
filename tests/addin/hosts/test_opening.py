"""What the VBA does to a workbook that opens: its links, and calls that once failed."""

from datetime import datetime, timedelta

import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula

import gempa
from support.addin import started_excel

FOREIGN = r"C:\Users\A\gempa.xlam"
LONG = "+0" * 140
START = datetime(2030, 1, 1)


@pytest.fixture
def excel(monkeypatch, tmp_path):
    excel = started_excel(monkeypatch, tmp_path / "home")
    excel.app.freeze_clock(START)
    return excel


@pytest.fixture
def ours(tmp_path):
    """The shape of release 0.1.0's workbooks: every engine formula waits for a hidden probe."""
    book = openpyxl.Workbook()
    sheet, work = book.active, book.create_sheet("Work")
    work["A1"] = ArrayFormula("A1", '=IFERROR(GEMPA_VERSION(),"")')
    work.sheet_state, work.protection.sheet, sheet.protection.sheet = "hidden", True, True
    waiting = '=IF(Work!A1="","–",IFERROR({},"–"))'.format
    sheet["A1"] = "=Work!A1"
    sheet["A2"] = waiting("SNI_k(1.5)")
    sheet["A3"] = ArrayFormula("A3:A4", waiting(f"SNI_Fx(30{LONG},{{1;1}},{{3;6}},1)"))
    book.save(tmp_path / "ours.xlsx")
    return tmp_path / "ours.xlsx"


ALIVE, OFF = [gempa.__version__, 1.5, 10, 20], ["", "–", "–", "–"]


def shown(excel):
    return pytest.approx([excel.sheet.value(f"A{row}") for row in range(1, 5)])


@pytest.mark.parametrize("protected", [False, True], ids=["trusted", "Enable Editing"])
@pytest.mark.parametrize("bound", [False, True], ids=["new", "saved by Excel"])
def test_a_workbook_opens_with_its_engine_alive(excel, ours, bound, protected):
    excel.open(ours, bound=bound, protected=protected)
    assert (shown(excel), excel.messages) == (ALIVE, [])
    assert excel.app.evaluate("ActiveWorkbook.Saved And Application.DisplayAlerts") is True


def test_a_call_gives_its_value_while_a_workbook_opens(excel):
    excel.is_opening = True
    assert excel.call("SNI_k", 1.5) == 1.5


def test_a_probe_that_was_saved_blank_is_calculated_on_opening(excel, ours):
    excel.open(ours, bound=True)
    excel.book.sheets_[1].cells_[1, 1].value = ""
    excel.happen("WorkbookOpen", excel.book)
    assert excel.app.sheet("Work").value("A1") == gempa.__version__


AFTERWARDS = {
    "its window": lambda excel: excel.happen("WorkbookActivate", excel.book),
    "another sheet": lambda excel: excel.happen("SheetActivate", excel.sheet.sheet),
    "Repair links": lambda excel: excel.press("repair"),
}


@pytest.mark.parametrize("act", AFTERWARDS.values(), ids=AFTERWARDS)
def test_a_failed_start_of_python_does_not_stick(excel, ours, act):
    excel.dll.failure = "Access is denied"
    excel.open(ours, bound=True)
    excel.happen("WorkbookActivate", excel.book)
    assert shown(excel) == OFF
    (message,) = excel.messages
    assert "Access is denied" in message
    excel.dll.failure = None
    excel.app.freeze_clock(START + timedelta(minutes=1))
    act(excel)
    assert shown(excel) == ALIVE


def test_a_call_that_could_not_reach_python_is_made_again(excel):
    excel.dll.failure = "Access is denied"
    excel.put(1, 1, "=IFERROR(SNI_k(1.5),0)")
    assert excel.sheet.value("A1") == 0
    excel.dll.failure = None
    excel.app.freeze_clock(START + timedelta(minutes=1))
    excel.happen("SheetActivate", excel.sheet.sheet)
    assert excel.sheet.value("A1") == 1.5


def test_a_workbook_is_attended_to_once(excel, ours):
    excel.open(ours, bound=True)
    excel.log.clear()
    excel.happen("WorkbookActivate", excel.book)
    assert excel.log == []


def test_a_long_array_formula_that_was_not_entered_again_is_reported(excel, ours):
    excel.cells.replace_works = False
    excel.open(ours)
    assert excel.messages[0].startswith("1 formulas could not be linked")


def test_the_users_find_dialog_is_not_left_matching_case(excel, ours):
    excel.open(ours)
    assert excel.cells.match_case is False


def received(excel, path, **protection):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet["A1"] = f"='{FOREIGN}'!SNI_Fa(\"SE\",1.2)"
    sheet["A2"] = '=_xludf.SNI_k(1)&"_xludf.SNI_k("'
    sheet["A3"] = "=ISERROR(GEMPA_VERSION())"
    sheet["B1"] = ArrayFormula("B1:B2", "=_xludf.SNI_Fx(1,E1:E2,F1:F2,1)")
    sheet["C1"] = ArrayFormula("C1:C2", f"=_xludf.SNI_Fx(1{LONG},E1:E2,F1:F2,1)")
    sheet["D1"] = "=_xludf.OTHER_ADDIN(1)+_xldudf_SNI_k(1)"
    sheet["D2"] = "=_xludf.SNI_k(1)"
    sheet["D2"].data_type = "s"
    for name, value in protection.items():
        setattr(sheet.protection, name, value)
    book.save(path)
    excel.open(path)


def assert_repaired(excel):
    assert [excel.sheet.formula(cell) for cell in ("A1", "A2", "A3", "B2", "C2", "D1")] == [
        '=SNI_Fa("SE",1.2)',
        '=SNI_k(1)&"_xludf.SNI_k("',
        "=ISERROR(GEMPA_VERSION())",
        "=SNI_Fx(1,E1:E2,F1:F2,1)",
        f"=SNI_Fx(1{LONG},E1:E2,F1:F2,1)",
        "=_xludf.OTHER_ADDIN(1)+_xldudf_SNI_k(1)",
    ]
    are_arrays = [excel.range(cell).vba_get("HasArray") for cell in ("A1", "B2", "C2")]
    assert are_arrays == [False, True, True]
    assert excel.sheet.value("D2") == "=_xludf.SNI_k(1)"
    assert excel.messages == []


def test_opening_repairs_our_formulas_and_nothing_else(excel, tmp_path):
    excel.links = [FOREIGN, r"C:\Users\A\notgempa.xlam", r"C:\loads.xlsx"]
    received(excel, tmp_path / "received.xlsx")
    assert_repaired(excel)
    own = excel.addin.vba_get("FullName")
    assert [call[:2] for call in excel.calls_of("ChangeLink")] == [[FOREIGN, own]]
    assert excel.app.evaluate("Application.Calculation = xlCalculationAutomatic") is True
    assert excel.app.evaluate("Application.EnableEvents And ActiveWorkbook.Saved") is True


def test_a_locked_sheet_is_repaired_and_locked_as_before(excel, tmp_path):
    received(excel, tmp_path / "received.xlsx", sheet=True, formatColumns=False)
    assert_repaired(excel)
    assert excel.app.evaluate("ActiveSheet.ProtectContents") is True
    assert excel.app.evaluate("ActiveSheet.Protection.AllowFormattingColumns") is True
    assert excel.app.evaluate("ActiveSheet.Protection.AllowFormattingRows") is False


def test_a_sheet_with_a_password_is_left_and_reported(excel, tmp_path):
    received(excel, tmp_path / "received.xlsx", sheet=True, password="rahasia")
    assert FOREIGN in excel.sheet.formula("A1")
    assert excel.messages[0].startswith("5 formulas could not be linked")


def test_an_unrelated_workbook_does_not_start_python(excel):
    excel.put(1, 1, ["=SUM(my_name)", "SNI_Fa(", "=1+1"])
    excel.happen("WorkbookOpen", excel.book)
    assert excel.dll.commands == []
