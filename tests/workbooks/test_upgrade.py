"""`gempa new --from`."""

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.drawing.image import Image
from PIL import Image as Picture

from gempa_workbooks.saved.audit import audit
from gempa_workbooks.saved.identity import FORMAT
from gempa_workbooks.xlsx import package
from support.command import gempa
from support.needs import ROOT
from support.results import flat, near
from support.workbooks import Saved, cells_of, resaved_by_libreoffice, type_into

FORMATS = ROOT / "tests" / "workbooks" / "formats"
CORRECTED = {1: {"out_history_stands": "not checked"}, 2: {}}
"""By format, the results that its release had wrong. An elastic run says nothing of collapse."""
TYPED = {
    "in_job_number": "007",
    "in_checked": "Ma'ruf",
    "in_weight": ["=2*2682.3", 5364.6, 5364.6, 5364.6],
    "hand_V_x": 2017.9,
    "hand_Fx_y": [None, 610.72],
}


@pytest.fixture(scope="module")
def old(tmp_path_factory):
    folder = tmp_path_factory.mktemp("old")
    gempa(
        "new",
        folder / "made.xlsx",
        "--example",
        "padang",
        "--sheets",
        "elf",
        "--firm",
        ROOT / "workbooks/examples/firm.toml",
    )
    return type_into(folder / "made.xlsx", folder / "old.xlsx", TYPED)


def entries(path):
    saved = Saved(path)
    names = (name for name in saved.workbook.defined_names if name.startswith(("in_", "hand_")))
    return {name: entry for name in names if (entry := saved.named(name)) not in ("", [])}


def test_everything_typed_is_carried_also_after_another_program_saved_it(old, tmp_path):
    (resaved,) = resaved_by_libreoffice([old], tmp_path)
    outcome = gempa("new", tmp_path / "new.xlsx", "--from", resaved)
    assert outcome.status == 0
    assert "Tidak ada hasil yang berubah" in outcome.out
    assert "tidak terbawa" not in outcome.out
    assert entries(tmp_path / "new.xlsx") == entries(resaved)
    workbook = openpyxl.load_workbook(tmp_path / "new.xlsx")
    assert cells_of(workbook, "in_weight")[0].value == "=2*2682.3"
    assert workbook["ELF X"].protection.sheet


def test_results_in_words_do_not_change_with_the_language(tmp_path):
    gempa("new", tmp_path / "id.xlsx", "--example", "padang", "--storeys", 4)
    outcome = gempa("new", tmp_path / "en.xlsx", "--from", tmp_path / "id.xlsx", "--lang", "en")
    assert "No result changed" in outcome.out


def test_language_firm_and_storeys_can_change(old, tmp_path):
    (tmp_path / "firm.toml").write_text(
        "name = 'Other'\n[inputs]\nTL = 6\n[title]\njob_number = '1'"
    )
    options = ("--lang", "en", "--storeys", 60, "--firm", tmp_path / "firm.toml")
    assert "No result changed" in gempa("new", tmp_path / "new.xlsx", "--from", old, *options).out
    saved = Saved(tmp_path / "new.xlsx")
    assert saved.named("in_system_x") == "C.5 Special reinforced concrete moment frames"
    assert (saved.named("in_TL"), saved.named("in_job_number")) == ("", "007")
    assert len(cells_of(saved.workbook, "in_weight")) == 60
    assert "Other" in [cell.value for cell in saved.workbook["Summary"][1]]


def test_fewer_rows_than_storeys_is_refused(old, tmp_path):
    assert gempa("new", tmp_path / "new.xlsx", "--from", old, "--storeys", 3).status == 2
    assert not (tmp_path / "new.xlsx").exists()


def test_what_changed_and_what_was_left_behind_is_listed(old, tmp_path):
    workbook = openpyxl.load_workbook(old)
    workbook.create_sheet("Mine")["A1"] = 1.2
    cells_of(workbook, "in_Ss").value = "=Mine!A1"
    overwritten = cells_of(workbook, "out_V_x")
    overwritten.value = 1900
    workbook["Input"]["R30"] = "ask the architect"
    workbook["Input"]["A9"].comment = Comment("why?", "")
    workbook.save(tmp_path / "edited.xlsx")
    out = gempa(
        "new", tmp_path / "new.xlsx", "--from", tmp_path / "edited.xlsx", "--lang", "en"
    ).out
    assert out.startswith("Inputs not carried over")
    for listed in ("not its formula", f"ELF X!{overwritten.coordinate}", "Input!R30", "comment"):
        assert listed in out
    assert "ELF X Seismic base shear 1900.00 2017.09 kN" in " ".join(out.split())


def test_an_input_that_the_new_sheets_lack_is_listed(old, tmp_path):
    out = gempa(
        "new", tmp_path / "new.xlsx", "--from", old, "--sheets", "spectrum", "--lang", "en"
    ).out
    assert "in_weight: these sheets have no cell for it" in out


def test_a_foreign_workbook_and_a_later_format_are_refused(old, tmp_path):
    openpyxl.Workbook().save(tmp_path / "foreign.xlsx")
    type_into(old, tmp_path / "later.xlsx", {"gempa_format": FORMAT + 1})
    for name, cause in (("foreign", "not made by Gempa"), ("later", f"format {FORMAT + 1}")):
        status, _, err = gempa("new", tmp_path / "new.xlsx", "--from", tmp_path / f"{name}.xlsx")
        assert status == 2
        assert cause in err


@pytest.mark.parametrize("version", range(1, FORMAT + 1))
def test_a_workbook_of_each_format_opens_whole(version, tmp_path):
    fixture = FORMATS / f"format-{version}.xlsx"
    found = audit(fixture)
    assert (found.identity.format, found.overwritten, found.faults) == (version, [], [])
    assert found.workbook.calculation.named("out_mismatches") == 0
    outcome = gempa("new", tmp_path / "new.xlsx", "--from", fixture)
    assert (outcome.status, "not carried" in outcome.out) == (0, False)
    before, after = (Saved(path) for path in (fixture, tmp_path / "new.xlsx"))
    for name in before.workbook.defined_names:
        if name.startswith("out_") and name != "out_compared":
            expected = CORRECTED[version].get(name, before.named(name))
            assert flat(after.named(name)) == near(expected), name
    assert entries(tmp_path / "new.xlsx") == entries(fixture)
    public = {name for name in before.workbook.defined_names if not name.startswith("gempa_")}
    assert public <= set(after.workbook.defined_names)


def test_the_engineers_own_work_comes_along(old, tmp_path):
    workbook = openpyxl.load_workbook(old)
    mine = workbook.create_sheet("Piles")
    mine["A1"], mine["A2"] = "=out_V_x/4", f"='ELF X'!{cells_of(workbook, 'out_W').coordinate}"
    Picture.new("RGB", (30, 20), "red").save(tmp_path / "plan.png")
    workbook["Input"].add_image(Image(tmp_path / "plan.png"), "P8")
    workbook["ELF X"].oddHeader.center.text = "Tender issue"
    workbook.save(tmp_path / "mine.xlsx")
    new = tmp_path / "new.xlsx"
    outcome = gempa("new", new, "--from", tmp_path / "mine.xlsx", "--sheets", "static")
    assert (outcome.status, "Piles" in outcome.out) == (0, True)
    carried = Saved(new).workbook
    shown = [cell.value for cell in carried["Piles"]["A"]]
    assert shown == pytest.approx([0.094 * 4 * 5364.6 / 4, 4 * 5364.6])
    assert carried["ELF X"].oddHeader.center.text == "Tender issue"
    assert (tmp_path / "plan.png").read_bytes() in package.read_parts(new).values()
