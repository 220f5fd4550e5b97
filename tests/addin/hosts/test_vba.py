"""The VBA that is shipped, run by an interpreter against xlwings' real `CallUDF`."""

from datetime import datetime, timedelta

import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula

from gempa_addin import functions
from support.addin import PYTHON, change_settings, started_excel, write_example_files
from support.results import flat, matches_example
from support.vba import NOT_AVAILABLE, VALUE_ERROR, StandIn, over_com, to_vba


@pytest.fixture
def excel(monkeypatch, tmp_path):
    return started_excel(monkeypatch, tmp_path / "home")


def why(excel, formula, *language):
    """The model cannot calculate our functions, so the cell only holds the formula."""
    excel.range("Z1").vba_set("Formula2", formula)
    return excel.app.run("GEMPA_WHY", excel.range("Z1"), *language)


def test_every_wrapper_gives_its_example(excel, tmp_path):
    excel.book.path = str(tmp_path)
    write_example_files(tmp_path, functions.ALL.values())
    for name, function in functions.ALL.items():
        result = excel.call(name, *function.example.arguments)
        cells = [None if cell == NOT_AVAILABLE else cell for cell in flat(result)]
        assert matches_example(cells, function.example), name


@pytest.mark.parametrize("Ss", [-1, "", "#N/A", "#DIV/0!", "satu", [1, 2]])
def test_bad_input_is_a_real_error(excel, Ss):
    assert excel.call("SNI_Fa", "SE", Ss) == VALUE_ERROR


@pytest.mark.parametrize(
    ("answer", "shown"),
    [
        ("#N/A", NOT_AVAILABLE),
        ([1.0, "#N/A"], [1.0, NOT_AVAILABLE]),
        ([["a", "#N/A"], [True, 2.0]], [["a", NOT_AVAILABLE], [True, 2.0]]),
    ],
)
def test_an_entry_with_no_value_is_a_real_error(excel, answer, shown):
    excel.dll.activate = lambda _: type("Server", (), {"CallUDF": lambda *_: answer})()
    assert excel.call("SNI_k", 1) == shown


def test_values_arrays_and_whole_columns_are_arguments_too(excel):
    excel.put(1, 1, [[100, 3], [100, 6]])
    forces = [[pytest.approx(10)], [pytest.approx(20)]]
    assert excel.app.run("SNI_Fx", 30.0, excel.range("A:A"), excel.range("B:B"), 1.0) == forces
    assert excel.app.run("SNI_Fx", 30.0, to_vba([100.0, 100.0]), to_vba([3.0, 6.0]), 1.0) == forces
    assert excel.app.run("SNI_W", excel.range("A1,A2"), excel.range("B1")) == VALUE_ERROR


def test_why_gives_the_reason_of_its_own_cell(excel):
    excel.put(1, 1, [[1000, 3], ["#N/A", 6], [800, 9]])
    excel.app.add_named_range("levels", "=Sheet1!$B$1:$B$3")
    assert why(excel, "=SNI_W(A1:A3,levels)") == "weights, row 2: holds an error value"
    assert why(excel, '=SNI_Fa("SE",-B1)', "id") == "Ss: harus lebih dari 0, bukan -3"
    assert "No function of Gempa" in why(excel, "=1/0")
    assert why(excel, "=1+1") == ""


def test_why_of_a_call_inside_its_brackets(excel):
    failed = excel.call("SNI_Fa", "SE", -1)
    assert excel.app.run("GEMPA_WHY", failed) == "Ss: must be above 0, not -1"


def test_only_the_users_settings_choose_what_runs(excel, tmp_path):
    received = openpyxl.Workbook()
    for name in ("gempa.conf", "xlwings.conf", "gempa.py"):
        received.create_sheet(name).append(["INTERPRETER_WIN", r"C:\other.exe"])
        (tmp_path / name).write_text(r'"INTERPRETER_WIN","C:\other.exe"')
    received.save(tmp_path / "received.xlsx")
    excel.open(tmp_path / "received.xlsx")
    assert excel.call("SNI_Fa", "SE", 1.2) == pytest.approx(0.94)
    assert excel.dll.commands == [f'"{PYTHON}" -I -P -m gempa_addin.hosts.server $(CLSID) 0']
    assert excel.dll.loaded == [PYTHON.replace("python.exe", "xlwings64-0.37.8.dll")]


@pytest.mark.parametrize("setting", ["interpreter_win", "dll_folder"])
@pytest.mark.parametrize("path", ["", "python.exe", r".\python"])
def test_a_path_that_windows_would_search_for_is_refused(excel, setting, path):
    change_settings(**{setting: path})
    assert excel.call("SNI_k", 1) == VALUE_ERROR
    assert f"{setting.upper()} is not a full path" in why(excel, "=SNI_k(1)")
    assert excel.dll.loaded == excel.dll.commands == []


def test_a_missing_dll_is_named(excel):
    excel.dll.present = False
    assert excel.call("SNI_k", 1) == VALUE_ERROR
    assert "xlwings64-0.37.8.dll" in why(excel, "=SNI_k(1)")


def test_a_server_that_has_died_is_started_again_and_one_that_refuses_is_not(excel):
    assert excel.call("SNI_k", -1) == VALUE_ERROR
    assert len(excel.dll.commands) == 1
    excel.server = None
    assert excel.call("SNI_k", 0.5) == 1
    first, stop, second = excel.dll.commands
    assert (stop, second) == (f"stop {first}", first.replace(") 0", ") 1"))


def test_a_failed_start_is_tried_again_later_and_not_for_each_cell(excel):
    excel.app.freeze_clock(start := datetime(2030, 1, 1))
    excel.dll.failure = "Python process exited"
    assert [excel.call("SNI_k", 0.5) for _ in range(3)] == [VALUE_ERROR] * 3
    assert len(excel.dll.commands) == 1
    assert "Python process exited" in why(excel, "=SNI_k(1)")
    excel.dll.failure = None
    excel.app.freeze_clock(start + timedelta(minutes=1))
    assert excel.call("SNI_k", 0.5) == 1


@pytest.mark.parametrize("language", ["en", "id"])
def test_each_function_and_argument_gets_its_help(excel, language):
    change_settings(language=language)
    excel.app.run("GempaRegisterHelp")
    excel.app.run("GempaRegisterHelp")
    registered = excel.calls_of("MacroOptions")
    assert [macro for macro, *_ in registered] == [f"'gempa.xlam'!{name}" for name in functions.ALL]
    for (_, description, category, helps), function in zip(
        registered, functions.ALL.values(), strict=True
    ):
        assert description == getattr(function.help, language)
        assert category == f"Gempa: {getattr(function.category.value, language)}"
        if function.parameters:
            wanted = [getattr(each.argument.help, language)[:254] for each in function.parameters]
            assert [text[:254] for text in over_com(helps)] == wanted
            assert max(map(len, over_com(helps))) <= 255


@pytest.mark.parametrize(("language", "shown"), [("en", [False, True]), ("id", [True, False])])
def test_the_tab_of_the_users_language_is_on_show(excel, language, shown):
    change_settings(language=language)
    probe = "Function Shown(control)\nDim v\nGempaTabVisible control, v\nShown = v\nEnd Function"
    excel.app.add_module(probe, name="Probe")
    assert [excel.app.run("Shown", StandIn(Tag=tag)) for tag in ("id", "en")] == shown


FOREIGN = r"C:\Users\A\gempa.xlam"
LONG = "+0" * 140


def received(excel, path, **protection):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet["A1"] = f"='{FOREIGN}'!SNI_Fa(\"SE\",1.2)"
    sheet["A2"] = '=_xludf.SNI_k(1)&"_xludf.SNI_k("'
    sheet["A3"] = "=ISERROR(GEMPA_VERSION())"
    sheet["B1"] = ArrayFormula("B1:B2", "=_xludf.SNI_Fx(1,E1:E2,F1:F2,1)")
    sheet["C1"] = ArrayFormula("C1:C2", f"=SNI_Fx(1{LONG},E1:E2,F1:F2,1)")
    sheet["D1"] = "=_xludf.OTHER_ADDIN(1)"
    sheet["D2"] = "=_xludf.SNI_k(1)"
    sheet["D2"].data_type = "s"
    for name, value in protection.items():
        setattr(sheet.protection, name, value)
    book.save(path)
    excel.open(path)
    excel.app.run("GempaOpened", excel.book)
    assert excel.calls_of("OnTime")[-1][1] == "'gempa.xlam'!GempaRepairOpened"
    excel.app.run("GempaRepairOpened")


def assert_repaired(excel):
    assert [excel.sheet.formula(cell) for cell in ("A1", "A2", "A3", "B2", "C2", "D1")] == [
        '=SNI_Fa("SE",1.2)',
        '=SNI_k(1)&"_xludf.SNI_k("',
        "=ISERROR(GEMPA_VERSION())",
        "=SNI_Fx(1,E1:E2,F1:F2,1)",
        f"=SNI_Fx(1{LONG},E1:E2,F1:F2,1)",
        "=_xludf.OTHER_ADDIN(1)",
    ]
    assert [excel.range(cell).vba_get("HasArray") for cell in ("A1", "B2", "C2")] == [
        False,
        True,
        True,
    ]
    assert excel.sheet.value("D2") == "=_xludf.SNI_k(1)"
    assert excel.messages == []
    # Too long for FormulaArray, so it is bound by replacing a part of it with itself.
    assert ["$C$1:$C$2", "SNI_", "SNI_"] in [call[:3] for call in excel.calls_of("Replace")]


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
    excel.app.run("GempaOpened", excel.book)
    excel.app.run("GempaRepairOpened")
    assert excel.dll.commands == []
