"""Real cells in a real LibreOffice."""

import json
import os
import re
import signal
import time

import openpyxl
import pytest
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.formula import ArrayFormula

import gempa_workbooks
from gempa_addin import functions
from gempa_addin.calling import Context, answer
from gempa_workbooks.create.examples import EXAMPLES
from gempa_workbooks.saved import results as report
from gempa_workbooks.xlsx import package
from support import evaluations, needs, pairs
from support.addin import write_example_files
from support.calc import running
from support.command import gempa
from support.results import flat, matches_example, near
from support.workbooks import calculated, save_uncalculated


@pytest.fixture(scope="module")
def calc(tmp_path_factory):
    needs.program("soffice")
    profile = tmp_path_factory.mktemp("calc") / "Nama Ma'ruf é"
    assert gempa("install", "--libreoffice", "--profile", profile, "--lang", "en").status == 0
    with running(profile) as calc:
        yield calc
        last = calc.helpers()
    deadline = time.monotonic() + 20
    while calc.helpers() and time.monotonic() < deadline:
        time.sleep(0.1)
    assert not calc.helpers(), f"{last} outlived LibreOffice"


def book(**cells):
    workbook = openpyxl.Workbook()
    for address, entry in cells.items():
        workbook.active[address] = entry
    return workbook


def as_rows(value):
    rows = value if isinstance(value, list | tuple) else [value]
    return [row if isinstance(row, list | tuple) else [row] for row in rows]


def append(sheet, value):
    """Add an argument below what the sheet holds, and give its reference."""
    if value is None:
        return '""'
    rows, top = as_rows(value), sheet.max_row + 2
    for down, row in enumerate(rows):
        for across, cell in enumerate(row):
            sheet.cell(top + down, 1 + across, cell)
    return f"'{sheet.title}'!A{top}:{get_column_letter(len(rows[0]))}{top + len(rows) - 1}"


def test_cells_call_every_function_and_arrays_fill_their_ranges(calc, tmp_path):
    write_example_files(tmp_path, functions.ALL.values())
    workbook, blocks, top = book(), {}, 1
    given = workbook.create_sheet("the arguments")
    for name, function in functions.ALL.items():
        arguments = ",".join(append(given, value) for value in function.example.arguments)
        shape = as_rows(answer(function, function.example.arguments, Context(tmp_path)).value)
        blocks[name] = f"A{top}:{get_column_letter(len(shape[0]))}{top + len(shape) - 1}"
        workbook.active[f"A{top}"] = ArrayFormula(blocks[name], f"={name}({arguments})")
        top += len(shape)
    calc.load(workbook, tmp_path / "all.xlsx")
    for name, block in blocks.items():
        cells = [None if cell == "#N/A" else cell for cell in flat(calc.read(block))]
        assert matches_example(cells, functions.ALL[name].example), (name, cells)


ONE_OF_EACH_KIND = {
    **{example.sheets: example.typed for example in EXAMPLES.values()},
    ("evaluation",): lambda: EXAMPLES["atc40"].typed() | evaluations.THREE,
    ("matching",): lambda: pairs.TYPED | {"in_matching": "yes"},
}


@pytest.mark.parametrize("sheets", ONE_OF_EACH_KIND, ids="-".join)
def test_an_example_has_its_engine_alive_and_no_mismatch(calc, tmp_path, sheets):
    entries = ONE_OF_EACH_KIND[sheets]()
    calc.open(save_uncalculated(tmp_path / "book.xlsx", entries, *sheets).as_uri())
    assert calc.errors() == []
    assert calc.value("out_mismatches") == 0
    for result, headless in report.results(calculated(entries, *sheets)).items():
        wanted = [cell for cell in flat(headless) if cell is not None]
        found = [cell for cell in flat(report.plain(calc.read(result))) if cell is not None]
        assert found == near(wanted, rel=1e-7, abs=1e-9), result


def test_a_stored_etabs_model_is_analysed_with_the_add_in(calc, tmp_path):
    model = needs.shared_data("models", "membrane3-v19.e2k")
    choices = {"example": "padang", "sheets": ["checks"], "storeys": 4, "etabs": [model]}
    headless = gempa_workbooks.new(tmp_path / "book.xlsx", inputs={"in_Ss": 1.5}, **choices)
    gempa_workbooks.new(tmp_path / "typed.xlsx", **choices)
    calc.open((tmp_path / "typed.xlsx").as_uri())
    calc.type("in_Ss", 1.5)
    assert (calc.errors(), calc.value("out_mismatches")) == ([], 0)
    for name in ("out_building_T", "out_drift_x", "out_V_y"):
        found = [cell for cell in flat(report.plain(calc.read(name))) if cell is not None]
        assert found == near(headless[name], rel=1e-7), name
        assert found


def test_a_changed_input_reaches_the_engine(calc, tmp_path):
    calc.open(save_uncalculated(tmp_path / "book.xlsx", EXAMPLES["padang"].typed()).as_uri())
    assert calc.value("out_V_x") == pytest.approx(2017.09, abs=0.01)
    assert (compared := calc.value("out_compared")) > 0
    calc.type("in_risk_category", "IV")
    assert calc.value("out_V_x") == pytest.approx(1.5 * 2017.09, abs=0.02)
    assert (calc.value("out_mismatches"), calc.value("out_compared")) == (0, compared)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ('SNI_Fa("SE",-1)', "Ss: must be above 0, not -1"),
        ('SNI_Fa("SE",-F1/2)', "Ss: must be above 0, not -1.5"),
        ('SNI_Fa("SE",G1)', "Ss: is blank"),
        ('SNI_Fa("SE")', "Ss: is blank"),
        ("SNI_Sa(,1,1)", "T: is blank"),
        ("SNI_W(E1:E3,F1:F3)", "weights, row 2: holds an error value"),
        ("SNI_W(E:E,F:F)", "weights, row 2: holds an error value"),
        ('SNI_Cs(SNI_SDS("SE",-1),1,1,1,8,1)', "Ss: must be above 0, not -1"),
        ("SNI_W({1;2},{3;3})", "elevations"),
    ],
)
def test_bad_input_is_a_real_error_with_its_reason(calc, tmp_path, formula, reason):
    data = {"E1": 1000, "E2": "=NA()", "E3": 800, "F1": 3, "F2": 6, "F3": 9}
    asking = {"A1": "=GEMPA_WHY(D1)", "B1": "=ISERROR(D1)", "C1": "=SUM(D1:D2)"}
    calc.load(book(**asking, D1=f"={formula}", **data), tmp_path / "bad.xlsx")
    ((why, *rest),) = calc.read("A1:D1")
    assert why.startswith(reason)
    assert rest == [True, "#VALUE!", "#VALUE!"]


def test_why_of_a_call_inside_its_brackets(calc, tmp_path):
    calc.load(book(A1='=GEMPA_WHY(IFERROR(SNI_k(-1),"#VALUE!"),"id")'), tmp_path / "why.xlsx")
    assert calc.value("A1").startswith("T: harus")


def test_an_omitted_argument_is_never_taken_for_zero(calc, tmp_path):
    call = '=THA_SDOF({{0;0.3;-0.2;0.1;0;0;0;0}},0.1,0.5,"peak",{},0.05)'.format
    damped, undamped = (
        functions.THA_SDOF([0, 0.3, -0.2, 0.1, 0, 0, 0, 0], 0.1, 0.5, "peak", damping, 0.05)
        for damping in (0.05, 0)
    )
    assert damped != pytest.approx(undamped)
    calc.load(book(A1=call(""), A2=call("B1"), B1=0), tmp_path / "omitted.xlsx")
    assert flat(calc.read("A1:A2")) == pytest.approx([damped, undamped])
    calc.load(book(A1=call('""'), A2=call("0")), tmp_path / "zero.xlsx")
    assert flat(calc.read("A1:A2")) == pytest.approx([damped, undamped])
    calc.load(book(A1=call(""), A2=call("0"), A3="=GEMPA_WHY(A1)"), tmp_path / "both.xlsx")
    assert flat(calc.read("A1:A2")) == ["#VALUE!"] * 2
    assert 'write ""' in calc.value("A3")


def test_a_long_chain_calculates_from_its_far_end(calc, tmp_path):
    chain = {f"A{row}": f"=SNI_V(0.99,A{row + 1})" for row in range(1, 301)}
    calc.load(book(**chain, A301=1000), tmp_path / "chain.xlsx")
    assert calc.value("A1") == pytest.approx(1000 * 0.99**300, rel=1e-12)


def test_a_record_replaced_on_disk_gives_new_results(calc, tmp_path):
    record = tmp_path / "record.txt"
    record.write_text("0.1\n0.3\n-0.2\n")
    formula = '=MAX(GM_READ("record.txt","acceleration","g",0.01))'
    calc.load(book(A1=formula), tmp_path / "record.xlsx")
    assert calc.value("A1") == pytest.approx(0.3)
    record.write_text("0.1\n0.5\n-0.2\n")
    calc.recalculate()
    assert calc.value("A1") == pytest.approx(0.5)


def test_another_users_add_in_path_is_repaired_on_opening(calc, tmp_path):
    workbook = book(
        A1=r"""='C:\Users\A\gempa.xlam'!SNI_Fa("SE",1.2)""",
        A2='=[1]!SNI_Fa("SE",1.2)',
        A3='=_xludf.SNI_Fa("SE",1.2)',
        A4=ArrayFormula("A4:A5", "=[1]!SNI_Fx(30,{1;1},{3;6},1)"),
        B1='="[1]!SNI_Fa("',
    )
    workbook.active.protection.sheet = True
    calc.load(workbook, tmp_path / "received.xlsx")
    assert flat(calc.read("A1:A5")) == pytest.approx([0.94, 0.94, 0.94, 10, 20])
    assert calc.value("B1") == "[1]!SNI_Fa("


def test_an_example_as_excel_saves_it_comes_alive(calc, tmp_path):
    path = save_uncalculated(tmp_path / "book.xlsx", EXAMPLES["padang"].typed(), "elf")
    call = re.compile(rf"\b(?=(?:{'|'.join(functions.ALL)})\()".encode())
    parts = package.read_parts(path)
    path.write_bytes(
        package.pack(
            {n: call.sub(b"[1]!", part) if "worksheets" in n else part for n, part in parts.items()}
        )
    )
    calc.open(path.as_uri())
    wanted = calculated(EXAMPLES["padang"].typed(), "elf").named("out_compared")
    assert (calc.value("out_compared"), calc.value("out_mismatches"), calc.errors()) == (
        wanted,
        0,
        [],
    )


def test_a_stray_gempa_py_beside_the_workbook_is_never_imported(calc, tmp_path):
    (tmp_path / "gempa.py").write_text("__version__ = 'stray'")
    calc.load(book(A1="=GEMPA_VERSION()"), tmp_path / "stray.xlsx")
    os.kill(calc.helpers()[1], signal.SIGKILL)
    calc.recalculate()
    assert calc.value("A1") == functions.GEMPA_VERSION()


@pytest.mark.parametrize("victim", [0, 1], ids=["bridge", "worker"])
def test_a_process_that_dies_is_started_again(calc, tmp_path, victim):
    calc.load(book(A1="=SNI_k(B1)", B1=0.5), tmp_path / "dies.xlsx")
    dead = calc.helpers()[victim]
    os.kill(dead, signal.SIGKILL)
    calc.type("B1", "1.5")
    assert calc.value("A1") == 1.5
    assert dead not in calc.helpers()


@pytest.fixture
def change_setup(calc):
    path = calc.profile / "user" / "gempa" / "bridge.json"
    saved = path.read_text()
    yield lambda **changes: path.write_text(json.dumps({**json.loads(saved), **changes}))
    path.write_text(saved)


def test_a_worker_that_hangs_is_given_up(calc, tmp_path, change_setup):
    calc.load(book(A1="=SNI_k(B1)", B1=0.5), tmp_path / "hangs.xlsx")
    change_setup(timeout=1)
    os.kill(calc.helpers()[1], signal.SIGSTOP)
    calc.type("B1", "1.5")
    assert calc.value("A1") == "#VALUE!"
    change_setup()
    calc.recalculate()
    assert calc.value("A1") == 1.5


def test_a_python_that_is_gone_is_an_error_that_says_so(calc, tmp_path, change_setup):
    calc.load(book(A1="=SNI_k(1)", A2="=GEMPA_WHY(A1)"), tmp_path / "gone.xlsx")
    change_setup(command=[str(tmp_path / "no-python")])
    os.kill(calc.helpers()[1], signal.SIGKILL)
    calc.recalculate()
    assert calc.value("A1") == "#VALUE!"
    assert "gempa doctor" in calc.value("A2")
