"""A frozen result is withdrawn when, and only when, something behind it changes."""

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.table import Table

from gempa_addin.hosts.formulas import calls
from gempa_workbooks.calc import CellError, calculate
from gempa_workbooks.create.examples import EXAMPLES
from gempa_workbooks.saved.audit import audit
from gempa_workbooks.xlsx import frozen, package, sheet_xml
from gempa_workbooks.xlsx.addresses import position
from gempa_workbooks.xlsx.sheet_xml import NewCell
from support import calc, needs
from support.command import gempa
from support.results import near
from support.workbooks import (
    calculated,
    recalculated_by_libreoffice,
    resaved_by_libreoffice,
    type_into,
)

GONE = CellError("Na")
IE = 'SNI_Ie("IV")'


def freeze(path):
    copy = path.with_name(f"frozen-{path.name}")
    copy.write_bytes(calculate(path, freeze=True).saved())
    return copy


def book(folder, cells, prepare=None, **names):
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    sheet.title = "Ma'ruf"
    for address, content in cells.items():
        is_array = ":" in address
        sheet[address.split(":")[0]] = ArrayFormula(address, content) if is_array else content
    for name, target in names.items():
        workbook.defined_names[name] = DefinedName(name, attr_text=target)
    if prepare:
        prepare(sheet)
    workbook.save(folder / "b.xlsx")
    return folder / "b.xlsx"


def edited(path, cells=(), as_file="edited.xlsx", **names):
    workbook = openpyxl.load_workbook(path)
    for address, content in dict(cells).items():
        workbook.active[address] = content
    for name, target in names.items():
        workbook.defined_names[name].attr_text = target
    workbook.save(path.with_name(as_file))
    return path.with_name(as_file)


def values(path, *addresses):
    calculation = calculate(path)
    return [calculation.value("Ma'ruf", *position(address)) for address in addresses]


def test_only_what_follows_from_a_change_is_withdrawn(tmp_path):
    cells = {"A1": 3, "A2": 6, "A3": "=A2+3", "A4": 28, "A5": 1.2, "A6": "checked by"}
    cells |= {"B1:B4": "=SNI_Fx(A4,A1:A3,A1:A3,1)", "C1": "=SUM(B1:B3)"}
    cells |= {"D1": '=SNI_Fa("SE",A5)', "D2": f"=C1*{IE}"}
    assert gempa("calc", book(tmp_path, cells), "--freeze", "-o", tmp_path / "f.xlsx").status == 0
    copy, shown = tmp_path / "f.xlsx", ("B1", "B3", "C1", "D1", "D2")
    texts = [cell.text for cells in calculate(copy).formulas.values() for cell in cells]
    assert "SUM(B1:B3)" in texts
    assert not any(map(calls, texts))
    assert values(edited(copy, {"A6": "Ani"}), *shown) == near([2, 18, 28, 0.94, 42])
    assert gempa("calc", copy).status == 0
    changed = edited(copy, {"A2": 7})
    assert values(changed, *shown) == [GONE, GONE, GONE, pytest.approx(0.94), GONE]
    assert gempa("calc", changed).status == 2
    assert values(edited(changed, {"A2": 6}), *shown) == near([2, 18, 28, 0.94, 42])


MIXED = {
    **{"A1": 0, "A3": '=""', "A4": "kN", "A5": True, "A6": "=1/3", "A7": "=NA()", "A8": "=1/0"},
    **{"A9": " x" * 200, "A10": "=A2", "A11": 0.1, "B1": "=1-1", "B3": "12"},
    "D1": f"=IF(ROWS(A1:B13)>0,{IE})",
}
CHANGES = [
    {"A1": None},
    {"A1": None, "B2": 0},
    {"A1": '=""'},
    {"A3": 0},
    {"A3": None},
    {"A4": "KN"},
    {"A4": 1},
    {"A5": False},
    {"A6": "=1/3+1E-8"},
    {"A7": 1},
    {"A7": "=1/0"},
    {"A8": "=NA()"},
    {"A9": " x" * 199 + " y"},
    {"A11": 0.1000000001},
    {"A11": "=NA()"},
    {"B1": '=""'},
    {"B3": 12},
    {"B13": 0},
]


def test_every_kind_of_value_is_watched_here_and_in_libreoffice(tmp_path):
    copy = freeze(book(tmp_path, MIXED))
    harmless = [{}, {"A6": "=1/3+1E-15"}, {"C1": 5}]
    files = [edited(copy, cells, f"{n}.xlsx") for n, cells in enumerate(harmless + CHANGES)]
    expected = [1.5] * len(harmless) + ["#N/A"] * len(CHANGES)
    assert [str(values(path, "D1")[0]) for path in files] == list(map(str, expected))
    theirs = recalculated_by_libreoffice(files, tmp_path)
    assert [saved.workbook.worksheets[0]["D1"].value for saved in theirs] == expected


def test_a_change_that_no_value_shows_still_withdraws_what_follows(tmp_path):
    cells = {"A1": "I", "B1": "=SNI_Ie(A1)", "C1": "=MAX(IFERROR(B1,0),1.25)", "D1": f"=C1*{IE}"}
    copy = freeze(book(tmp_path, cells))
    assert values(edited(copy, {"A1": "IV"}), "C1", "D1") == [1.25, GONE]


def test_names_are_followed_as_they_grow_and_change(tmp_path):
    def prepare(sheet):
        sheet.defined_names["near"] = DefinedName("near", attr_text="'Ma''ruf'!$C$1")

    cells = {"A1": "top", "A2": 3, "A3": 6, "C1": 2, "C2": 5}
    cells |= {"B1": f"={IE}*SUM(INDEX(rows,2):INDEX(rows,ROWS(rows)-1))"}
    cells |= {"B2": f"={IE}*factor", "B3": f"={IE}*near", "B4": "=calling"}
    names = {"rows": "'Ma''ruf'!$A$1:$A$4", "factor": "4", "calling": f"{IE}*'Ma''ruf'!$C$2"}
    copy, shown = freeze(book(tmp_path, cells, prepare, **names)), ("B1", "B2", "B3", "B4")
    assert values(copy, *shown) == [13.5, 6, 3, 7.5]
    assert values(edited(copy, rows="'Ma''ruf'!$A$1:$A$5"), *shown) == [GONE, 6, 3, 7.5]
    assert values(edited(copy, rows="#REF!", factor="5"), *shown) == [GONE, GONE, 3, 7.5]
    assert values(edited(copy, {"C1": 1, "C2": 1}), *shown) == [13.5, 6, GONE, GONE]


@pytest.mark.parametrize("cells", ["A:A", "A1:INDEX(A5:A9,2)", "first:last"])
def test_cells_that_a_formula_reads_without_naming_them(tmp_path, cells):
    names = {"first": "'Ma''ruf'!$A$1", "last": "'Ma''ruf'!$A$6"}
    path = book(tmp_path, {"A1": 2, "B1": f"=IF(TRUE,{IE},SUM({cells}))"}, **names)
    assert values(copy := freeze(path), "B1") == [1.5]
    assert values(edited(copy, {"A3": 1}), "B1") == [GONE]


def test_a_table_that_grows(tmp_path):
    cells = {"A1": "w", "A2": 10, "A3": 20, "C1": f"={IE}*SUM(Storeys[w])"}
    path = book(tmp_path, cells, lambda s: s.add_table(Table(displayName="Storeys", ref="A1:A3")))
    copy = freeze(path)
    assert values(copy, "C1") == [45]
    workbook = openpyxl.load_workbook(copy)
    workbook.active["A4"], workbook.active.tables["Storeys"].ref = 5, "A1:A4"
    workbook.save(copy)
    assert values(copy, "C1") == [GONE]


def test_shared_formulas_and_a_dynamic_array_as_excel_saves_them(tmp_path):
    cells = {"A1": 3, "A2": 6, "A3": 9, "B1": f"=A1*{IE}", "B2": "=0", "B3": "=0"}
    cells |= {"C1:C2": "=SNI_Fx(28,A1:A3,A1:A3,1)", "D1": f"=C3*{IE}"}
    parts = package.read_parts(path := book(tmp_path, cells))
    xml = parts["xl/worksheets/sheet1.xml"].replace(b'<c r="C1"', b'<c r="C1" cm="1"')
    xml = xml.replace(b"<f>A1", b'<f t="shared" ref="B1:B3" si="0">A1')
    xml = xml.replace(b"<f>0</f>", b'<f t="shared" si="0"/>')
    path.write_bytes(package.pack(parts | {"xl/worksheets/sheet1.xml": xml}))
    assert values(copy := freeze(path), "B3", "C3", "D1") == near([13.5, 18, 27])
    assert values(edited(copy, {"A2": 5}), "B1", "B2", "B3", "C3") == [4.5, GONE, 13.5, GONE]


def test_a_long_text_and_a_refusal_keep_their_values(tmp_path):
    cells = {"A1": f'=REPT("a""<",100*{IE})', "A2": '=SNI_Fa("SE",-1)', "A3": f"=-1E-20*{IE}"}
    found = values(freeze(book(tmp_path, cells)), *cells)
    assert found == ['a"<' * 150, CellError("Value"), pytest.approx(-1.5e-20, rel=1e-9, abs=0)]


@pytest.mark.parametrize("part", ['INDIRECT("A1")', "OFFSET(A1,1,0)", "RAND()"])
def test_what_cannot_be_watched_is_refused_at_its_cell(tmp_path, part):
    cells = {"A1": 1, "A2": 2, "B1": f"={part}*{IE}"}
    status, _, err = gempa("calc", book(tmp_path, cells), "--freeze", "-o", tmp_path / "f.xlsx")
    assert (status, err.count("\n")) == (2, 1)
    assert "Ma'ruf!B1: cannot be frozen" in err
    assert not (tmp_path / "f.xlsx").exists()


def test_freezing_again_is_harmless_and_takes_in_new_calls(tmp_path):
    cells = {"A1": "IV", "A2": "IV", "B1": "=SNI_Ie(A1)", "C1": 0}
    copy = freeze(book(tmp_path, cells, gempa_withdrawn="'Ma''ruf'!$C$1"))
    assert freeze(copy).read_bytes() == copy.read_bytes()
    again = freeze(edited(copy, {"B2": "=SNI_Ie(A2)"}))
    assert values(again, "B1", "B2", "C1") == [1.5, 1.5, 0]
    assert values(edited(again, {"A1": "I"}), "B1", "B2", "C1") == [GONE, 1.5, 1]
    assert values(edited(again, {"A1": "I", "A2": "I"}), "C1") == [2]


@pytest.fixture(scope="module")
def history(tmp_path_factory):
    path, example = tmp_path_factory.mktemp("frozen") / "history.xlsx", EXAMPLES["history"]
    path.write_bytes(calculated(example.typed(), *example.sheets, storeys=6).saved())
    return freeze(path)


class TestOurOwnWorkbook:
    YIELD, VERDICT = "in_yield_shear_x", "out_history_drift_ok"

    def test_a_yield_shear_withdraws_the_verdict_and_a_signature_nothing(self, history, tmp_path):
        signed = calculate(type_into(history, tmp_path / "a.xlsx", {"in_checked": "Ani"}))
        assert signed.named(self.VERDICT) == "OK"
        assert not any(signed.is_withdrawn(c.text) for f in signed.formulas.values() for c in f)
        _, *others = signed.named(self.YIELD)
        found = audit(type_into(history, tmp_path / "b.xlsx", {self.YIELD: [10, *others]}))
        assert found.workbook.calculation.named(self.VERDICT) == "not checked"
        assert (found.overwritten, list(found.workbook.calculation.errors())) == ([], [])

    def test_typing_in_libreoffice_withdraws_and_restores(self, history, tmp_path):
        shear = calculate(history).named(self.YIELD)[0]
        with calc.running(tmp_path / "profile") as office:
            office.open(history.as_uri())
            office.type(self.YIELD, "10")
            assert office.value(self.VERDICT) == "not checked"
            office.type(self.YIELD, repr(shear))
            assert office.value(self.VERDICT) == "OK"
            office.recalculate()
            assert office.value(self.VERDICT) == "OK"

    def test_it_is_in_order_however_it_is_saved(self, history, tmp_path):
        unsaved = type_into(history, tmp_path / "unsaved.xlsx", {})
        for path in (history, *resaved_by_libreoffice([history, unsaved], tmp_path, "id-ID")):
            found = audit(path)
            assert (found.overwritten, found.workbook.calculation.named(self.VERDICT)) == ([], "OK")

    @pytest.mark.parametrize("is_plain", [False, True])
    def test_an_edited_result_is_found(self, history, tmp_path, is_plain):
        calculation = calculate(history)
        sheet, cell, value = next(
            (sheet, cell, value)
            for sheet, cells in calculation.formulas.items()
            for cell in cells
            if frozen.is_frozen(cell.text)
            and isinstance(value := calculation.value(sheet, cell.row, cell.column), float)
        )
        text = frozen.result(*frozen.guard_of(cell.text)[:2], repr(2 * value + 1), '""')
        new = NewCell(value) if is_plain else NewCell(formula=sheet_xml.formula_element(text))
        xml = sheet_xml.with_cells(calculation.xml(sheet), {cell[:2]: new}).encode()
        path = tmp_path / "b.xlsx"
        path.write_bytes(package.pack(calculation.parts | {calculation.sheets[sheet]: xml}))
        assert (sheet, *cell[:2]) in [(c.sheet, c.row, c.column) for c in audit(path).overwritten]


def test_a_copy_with_plain_values_as_release_0_1_0_froze_it(tmp_path):
    live = calculate(needs.ROOT / "tests/workbooks/formats/format-1.xlsx", freeze=True)
    parts = dict(live.parts)
    for sheet, cells in live.formulas.items():
        covered = (at for cell in cells if calls(cell.text) for at in cell.covers())
        plain = {at: NewCell(live.value(sheet, *at)) for at in covered}
        parts[live.sheets[sheet]] = sheet_xml.with_cells(live.xml(sheet), plain).encode()
    (path := tmp_path / "old.xlsx").write_bytes(package.pack(parts))
    assert audit(path).overwritten == []
    assert audit(type_into(path, tmp_path / "b.xlsx", {"in_Ss": 0.31})).overwritten
