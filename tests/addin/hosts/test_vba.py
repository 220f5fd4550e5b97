"""The VBA that is shipped, run by an interpreter against xlwings' real `CallUDF`."""

from datetime import datetime, timedelta

import openpyxl
import pytest

from gempa_addin import functions
from support.addin import PYTHON, change_settings, started_excel, write_example_files
from support.results import flat, matches_example
from support.vba import NOT_AVAILABLE, VALUE_ERROR, StandIn, over_com, to_vba


@pytest.fixture
def excel(monkeypatch, tmp_path):
    return started_excel(monkeypatch, tmp_path / "home")


def why(excel, formula, *language):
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
    inside = '=GEMPA_WHY(IFERROR(SNI_Fa("SE",-1),"#VALUE!"))'
    excel.put(1, 1, [inside, '=SNI_Fa("SE",-2)', "=GEMPA_WHY(1/0)"])
    shown = [excel.sheet.value(cell) for cell in ("A1", "A2", "A3")]
    assert shown[0] == "Ss: must be above 0, not -1"
    assert shown[2].startswith("No function of Gempa")


def test_why_speaks_the_users_language(excel):
    excel.press("language")
    assert why(excel, "=SNI_k(-1)") == "T: harus lebih dari 0, bukan -1"
    excel.put(1, 1, "=GEMPA_WHY(SNI_k(-1))")
    assert excel.sheet.value("A1") == "T: harus lebih dari 0, bukan -1"


def test_a_message_keeps_its_greek_letters(excel):
    probe = 'Sub Show(words)\nDim s As New GempaInstructions\ns.Done "tell", words, "", ""\nEnd Sub'
    excel.app.add_module(probe, name="Probe")
    excel.app.run("Show", "Δ ≤ Δa/ρ ✓")
    assert excel.messages == ["Δ ≤ Δa/ρ ✓"]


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
        assert len(category) <= 32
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
