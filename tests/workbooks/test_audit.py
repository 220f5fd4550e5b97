"""Finding changed cells in our own workbooks, and raising no alarm for mere saving."""

import re
from functools import partial

import openpyxl
import pytest

from gempa import InputError
from gempa_workbooks.create.examples.elf import PADANG
from gempa_workbooks.saved.audit import audit
from gempa_workbooks.xlsx import package
from support.command import gempa
from support.workbooks import calculated, cells_of, resaved_by_libreoffice, type_into


@pytest.fixture(scope="module")
def padang(tmp_path_factory):
    path = tmp_path_factory.mktemp("audit") / "padang.xlsx"
    path.write_bytes(calculated(PADANG, "elf", storeys=6).saved())
    return path


def changed(path):
    return [(cell.sheet, cell.row, cell.column) for cell in audit(path).overwritten]


def place(cell):
    return (cell.parent.title, cell.row, cell.column)


def rewritten(source, target, change):
    parts = package.read_parts(source)
    after = {name: change(part.decode()).encode() for name, part in parts.items()}
    assert after != parts
    target.write_bytes(package.pack(after))
    return target


def test_typing_inputs_and_saving_elsewhere_raise_no_alarm(tmp_path):
    (tmp_path / "all.xlsx").write_bytes(calculated(PADANG, "all", language="id", storeys=5).saved())
    typed = type_into(
        tmp_path / "all.xlsx", tmp_path / "typed.xlsx", {"in_Ss": "=0.4*2", "hand_Fa": 1.26}
    )
    for path in (typed, *resaved_by_libreoffice([typed], tmp_path, "id-ID")):
        assert audit(path).overwritten == []


@pytest.mark.parametrize("prefix", ["[1]!", "_xludf.", r"'C:\\Users\\A\\gempa.xlam'!"])
def test_the_add_in_path_that_excel_saves_is_no_tampering(padang, tmp_path, prefix):
    path = rewritten(
        padang, tmp_path / "b.xlsx", lambda xml: re.sub(r"(?=(SNI|GEMPA)_\w+\()", prefix, xml)
    )
    found = audit(path)
    assert found.overwritten == []
    assert found.compared
    assert all(one.agrees for one in found.compared)


def test_shared_formulas_as_excel_saves_them_are_no_tampering(padang, tmp_path):
    first, second = cells_of(openpyxl.load_workbook(padang), "out_Fx_x")[:2]
    master = (
        f'<f t="shared" ref="{first.coordinate}:{second.coordinate}" si="0">{first.value[1:]}</f>'
    )

    def share(xml):
        xml = xml.replace(f"<f>{first.value[1:]}</f>", master)
        return xml.replace(f"<f>{second.value[1:]}</f>", '<f t="shared" si="0"/>')

    found = audit(rewritten(padang, tmp_path / "b.xlsx", share))
    assert found.overwritten == []
    assert found.workbook.calculation.named("out_Fx_x")[1] == pytest.approx(610.71, abs=0.005)


def test_a_renamed_sheet_is_no_tampering(padang, tmp_path):
    renamed = partial(re.sub, """(?<=name=")ELF X|(?<!#')ELF X(?=')""", "Arah X")
    path = rewritten(padang, tmp_path / "b.xlsx", renamed)
    assert changed(path) == []


@pytest.mark.parametrize(
    "change", [lambda formula: 2017.0896, lambda formula: f"{formula}*1", lambda formula: None]
)
def test_a_changed_formula_is_found_even_where_its_value_is_right(padang, tmp_path, change):
    workbook = openpyxl.load_workbook(padang)
    cell = cells_of(workbook, "out_V_x")
    cell.value = change(cell.value)
    workbook.save(tmp_path / "b.xlsx")
    assert changed(tmp_path / "b.xlsx") == [place(cell)]


def test_a_changed_code_table_cell_is_found_even_where_it_is_not_used(padang, tmp_path):
    workbook = openpyxl.load_workbook(padang)
    cell = next(cell for row in workbook["Tables"].iter_rows() for cell in row if cell.value == 4.2)
    cell.value = 3.5
    workbook.save(tmp_path / "b.xlsx")
    assert changed(tmp_path / "b.xlsx") == [place(cell)]


def test_a_wrong_hand_value_is_reported_at_its_own_cell(padang, tmp_path):
    path = type_into(padang, tmp_path / "b.xlsx", {"hand_V_x": 2017.9})
    (wrong,) = [one for one in audit(path).compared if not one.agrees]
    assert (wrong.sheet, wrong.row, wrong.column) == place(
        cells_of(openpyxl.load_workbook(path), "hand_V_x")
    )


def test_a_workbook_stripped_of_its_record_is_never_passed(padang, tmp_path):
    with pytest.raises(InputError, match="record of formulas is gone"):
        audit(type_into(padang, tmp_path / "b.xlsx", {"gempa_manifest": []}))


def test_a_removed_sheet_a_moved_name_and_rounding_to_display_are_reported(padang, tmp_path):
    workbook = openpyxl.load_workbook(padang)
    del workbook["ELF Y"]
    workbook.defined_names["out_V_x"].attr_text = workbook.defined_names["out_W"].attr_text
    workbook.calculation.fullPrecision = False
    workbook.save(tmp_path / "b.xlsx")
    checked = gempa("check", tmp_path / "b.xlsx", "--lang", "en")
    carried = gempa("new", tmp_path / "c.xlsx", "--from", tmp_path / "b.xlsx", "--lang", "en")
    assert (checked.status, carried.status) == (1, 0)
    for cause in ("has been removed", "out_V_x no longer", "precision as displayed"):
        assert cause in " ".join(checked.out.split())
        assert cause in carried.out
