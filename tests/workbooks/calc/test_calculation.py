"""`gempa calc` on workbooks that are not ours."""

import json
import zipfile

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.table import Table

from gempa_addin import functions
from gempa_workbooks.calc import calculate
from gempa_workbooks.xlsx import package
from support.command import gempa
from support.results import flat, near
from support.workbooks import Saved, recalculated_by_libreoffice

SHEET = "xl/worksheets/sheet1.xml"


def book(path, cells, **names):
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    sheet.title = "Ma'ruf 1"
    for row in (1, 2, 3):
        sheet.cell(row, 1, 3 * row)
    for address, content in cells.items():
        is_array = ":" in address
        sheet[address.split(":")[0]] = ArrayFormula(address, content) if is_array else content
    for name, target in names.items():
        workbook.defined_names[name] = DefinedName(name, attr_text=f"'Ma''ruf 1'!{target}")
    workbook.save(path)
    return path


def edited(path, old, new, part=SHEET):
    parts = package.read_parts(path)
    assert old.encode() in parts[part]
    path.write_bytes(package.pack(parts | {part: parts[part].replace(old.encode(), new.encode())}))
    return path


@pytest.mark.parametrize("prefix", ["", "[1]!", "_xludf.", r"'C:\Users\A\gempa.xlam'!"])
def test_a_function_under_any_prefix(tmp_path, prefix):
    path = book(tmp_path / "b.xlsx", {"B1": f'=2*{prefix}SNI_Fa("SE",1.2)'}, out_a="$B$1")
    assert json.loads(gempa("calc", path, "--json").out) == {"out_a": pytest.approx(1.88)}


def test_an_omitted_middle_argument_takes_its_default(tmp_path):
    formula = "=MODAL_COMBINE(A1:A3,A1:A3,,0.02)"
    found = calculate(book(tmp_path / "b.xlsx", {"B1": formula}, out_a="$B$1")).named("out_a")
    assert [found] == near(functions.MODAL_COMBINE([3, 6, 9], [3, 6, 9], None, 0.02))


def test_an_array_fills_its_range_as_in_excel(tmp_path):
    call = "=SNI_Fx(28,A1:A3,A1:A3,1)"
    cells = {"B1:B5": call, "C1:C2": call, "C3": 99, "D1:D2": '=SNI_Ie("IV")'}
    path = book(
        tmp_path / "b.xlsx", cells, out_long="$B$1:$B$5", out_cut="$C$1:$C$3", out_one="$D$1:$D$2"
    )
    assert gempa("calc", path, "-o", tmp_path / "once.xlsx").status == 0
    again = gempa("calc", tmp_path / "once.xlsx", "--json")
    assert flat(list(json.loads(again.out).values())) == near(
        [2, 8, 18, None, None, 2, 8, 99, 1.5, 1.5]
    )
    assert Saved(tmp_path / "once.xlsx").named("out_long") == near([2, 8, 18, "#N/A", "#N/A"])


def test_a_dynamic_array_grows_past_the_range_that_was_saved(tmp_path):
    path = book(tmp_path / "b.xlsx", {"B1:B2": "=SNI_Fx(28,A1:A3,A1:A3,1)"}, out_a="$B$1:$B$3")
    calculation = calculate(edited(path, '<c r="B1"', '<c r="B1" cm="1"'))
    assert calculation.named("out_a") == near([2, 8, 18])
    path.write_bytes(calculation.saved())
    assert b'ref="B1:B3"' in package.read_parts(path)[SHEET]


def test_functions_of_one_value_work_over_a_range_as_in_libreoffice(tmp_path):
    formulas = [
        "ABS(A1:A3-7)",
        "LEN(A1:A3*2)",
        "--ISNUMBER(A1:A5)",
        "ROUND(SQRT(A1:A3),1)",
        "MMULT(TRANSPOSE(A1:A3),A1:A3)",
        "2*INDEX(A1:A5,2):INDEX(A1:A5,ROWS(A1:A5)-1)",
    ]
    cells = {f"B{row}:B{row}": f"=SUMPRODUCT({formula})" for row, formula in enumerate(formulas, 1)}
    path = book(tmp_path / "b.xlsx", cells, out_a="$B$1:$B$6")
    (theirs,) = recalculated_by_libreoffice([path], tmp_path)
    assert calculate(path).named("out_a") == near(theirs.named("out_a"))


def test_a_saved_value_is_not_trusted(tmp_path):
    path = book(tmp_path / "b.xlsx", {"B1": "=A1*2"}, out_a="$B$1")
    path.write_bytes(calculate(path).saved())
    assert (
        calculate(
            edited(path, '<v>6</v></c></row><row r="2"', '<v>7</v></c></row><row r="2"')
        ).named("out_a")
        == 6
    )


def test_a_refusal_is_a_real_error_with_a_reason(tmp_path):
    cells = {
        "B1": '=SNI_Fa("SE",-1)',
        "B2": "=ISERROR(B1)",
        "B3": "=GEMPA_WHY(B1)",
        "B4": "=SUM(A1,B1)",
    }
    path = book(tmp_path / "b.xlsx", cells, out_a="$B$2:$B$4")
    status, out, err = gempa("calc", path, "--json")
    is_error, reason, total = json.loads(out)["out_a"]
    assert (status, is_error, total) == (2, True, None)
    assert "Ss" in reason
    assert err.startswith(f"gempa: {path}, Ma'ruf 1!B1: #VALUE!: Ss: must be above 0")


@pytest.mark.parametrize("formula", ["=NO_SUCH(1)", "=B1+1", "=SNI_Fa(1", "=1+*2 )("])
def test_a_formula_that_cannot_be_calculated_is_named(tmp_path, formula):
    status, _, err = gempa("calc", book(tmp_path / "b.xlsx", {"B1": formula}))
    assert (status, err.count("\n")) == (2, 1)
    assert "B1" in err


def test_saving_keeps_all_that_it_does_not_know(tmp_path):
    path = book(tmp_path / "b.xlsx", {"B1": "=A1*2"})
    foreign = '<extLst><ext uri="sparklines"/></extLst></worksheet>'
    with zipfile.ZipFile(edited(path, "</worksheet>", foreign), "a") as added:
        added.writestr("xl/drawings/box.xml", "<box/>")
    before = path.read_bytes()
    assert gempa("calc", path, "-o", tmp_path / "out.xlsx").status == 0
    parts = package.read_parts(tmp_path / "out.xlsx")
    assert parts["xl/drawings/box.xml"] == b"<box/>"
    assert parts[SHEET].endswith(foreign.encode())
    assert path.read_bytes() == before


def test_a_sheet_formatted_to_its_last_row(tmp_path):
    path = book(tmp_path / "b.xlsx", {"B1": "=SUM(A:A)"}, out_a="$B$1")
    rows = "".join(f'<row r="{n}"><c r="A{n}" s="0"/></row>' for n in range(4, 1_048_577))
    assert calculate(edited(path, "</sheetData>", rows + "</sheetData>")).named("out_a") == 18


def test_tables_names_that_call_us_and_the_implicit_intersection_mark(tmp_path):
    cells = {
        **{"C1": "w", "D1": "h", "C2": 10, "D2": 3, "C3": 20, "D3": 6},
        "F1": "=SNI_W(Storeys[w],Storeys[h])",
        "F2": "=2*Storeys[[#This Row],[h]]",
        "F3": '=Coefficient&" Storeys[w]"',
        "F4": "=_xlfn.SINGLE(SNI_Fx(50,C2:C3,D2:D3,1))",
        "F5": "=SUM(Storeys[[w]:[h]])",
    }
    workbook = openpyxl.load_workbook(book(tmp_path / "b.xlsx", cells, out_a="$F$1:$F$5"))
    workbook.active.add_table(Table(displayName="Storeys", ref="C1:D3"))
    workbook.defined_names["Coefficient"] = DefinedName("Coefficient", attr_text='SNI_Ie("IV")')
    workbook.save(tmp_path / "b.xlsx")
    assert calculate(tmp_path / "b.xlsx").named("out_a") == near([30, 6, "1.5 Storeys[w]", 10, 39])


def test_a_vast_array_formula_is_refused(tmp_path):
    status, _, err = gempa("calc", book(tmp_path / "b.xlsx", {"B1:XFD1048576": "=1"}))
    assert status == 2
    assert "2,000,000" in err


@pytest.mark.parametrize("options", [("-o", "c.xlsm"), ("-o", "b.xlsx", "--freeze", "--force")])
def test_a_copy_that_would_not_open_or_would_lose_formulas_is_refused(
    tmp_path, monkeypatch, options
):
    monkeypatch.chdir(tmp_path)
    before = book(tmp_path / "b.xlsx", {"B1": '=SNI_Ie("IV")'}).read_bytes()
    assert gempa("calc", "b.xlsx", *options).status == 2
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [before]


def test_asking_whether_a_cell_holds_a_formula_or_a_time(tmp_path):
    path = book(tmp_path / "b.xlsx", {"A4": "=A1", "A5:A6": "=A1:A2"}, typed="$A$1:$A$7")
    workbook = openpyxl.load_workbook(path)
    for row, code in enumerate(["h:mm", '0.00" days"', "dd/mm/yyyy", "0%", "[h]:mm:ss"], start=1):
        workbook.active.cell(row, 1).number_format = code
    asking = workbook.create_sheet("Asking")
    for row in range(1, 8):
        cell = f"INDEX(typed,{row})"
        asking.append([f"=_xlfn.ISFORMULA({cell})", f'=LEFT(CELL("format",{cell}))'])
    asking.append(["=_xlfn.ISFORMULA(A1)", "=CELL(\"format\",'Ma''ruf 1'!A2)"])
    asking.append(["=SUMPRODUCT(--_xlfn.ISFORMULA(typed))"])
    workbook.save(path)
    found = calculate(path)
    formulas, formats = ([found.value("Asking", r, c) for r in range(1, 10)] for c in (1, 2))
    assert formulas == [False, False, False, True, True, True, False, True, 3]
    assert formats == [*"DFDPDGG", "F2", None]  # by the table in Excel's help for CELL
    (theirs,) = recalculated_by_libreoffice([path], tmp_path)
    assert [cell.value for cell in theirs.workbook["Asking"]["A"]][:8] == formulas[:8]


@pytest.mark.parametrize(
    "formula", ["ROWS(gone)", "_xlfn.ISFORMULA(INDEX(gone,2))", 'CELL("format",gone)']
)
def test_a_name_whose_cells_were_deleted_is_an_error(tmp_path, formula):
    path = book(tmp_path / "b.xlsx", {"B1": f"={formula}"}, gone="#REF!", out_a="$B$1")
    assert str(calculate(path).named("out_a")) == "#REF!"


def test_a_name_that_stands_for_arithmetic(tmp_path):
    path = book(tmp_path / "b.xlsx", {"B1": "=doubled"}, doubled="$A$2*2", out_a="$B$1")
    assert calculate(path).named("out_a") == 12
