"""A missing or wrong input gives a message beside it, no result, and no error cell."""

import pytest

from gempa_workbooks.calc import calculate
from gempa_workbooks.create.examples.elf import PADANG
from gempa_workbooks.render.xlsx.places import Area
from support.workbooks import (
    Saved,
    assert_clean,
    calculated,
    faults,
    recalculated_by_libreoffice,
    save_uncalculated,
    type_into,
)

WRONG = [
    ("in_Ss", -1, 0, "must be above 0"),
    ("in_Ss", "1,2", 0, "is not a number"),
    ("in_S1", 60, 0, "check the unit"),
    ("in_S1", True, 0, "is not a number"),
    ("in_TL", "=1/0", 0, "holds an error"),
    ("in_site_class", "S?", 0, "not in the list"),
    ("in_site_class", "SF", 0, "site study"),
    ("in_risk_category", "V", 0, "not in the list"),
    ("in_system_x", "Dinding geser beton bertulang khusus", 0, "not in the list"),
    ("in_T_model_x", 0, 0, "must be above 0"),
    ("in_weight", [1000, "#N/A", 800, 800], 1, "holds an error"),
    ("in_weight", [1000, None, 800, 800], 1, "is blank"),
    ("in_weight", [1000, 1000, 800], 3, "is blank"),
    ("in_weight", [1000, 0, 800, 800], 1, "must be above 0"),
    ("in_elevation", [4, 4, 4, 4], 1, "not storey heights"),
    ("in_elevation", [4, 12, 8, 16], 2, "out of order"),
    ("in_elevation", [3.5, 3.8, 4, 4.5], 1, "not storey heights"),
    ("in_elevation", [16000, 12000, 8000, 4000], 0, "check the unit"),
    ("in_elevation", [0, -3, -6, -9], 0, "no level is above"),
    ("in_elevation", [16, "x", 8, 4], 1, "is not a number"),
]


@pytest.fixture(scope="module")
def wrong_books(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inputs")
    padang = save_uncalculated(folder / "padang.xlsx", PADANG, "elf", storeys=6)
    return [type_into(padang, folder / f"{n}.xlsx", {w[0]: w[1]}) for n, w in enumerate(WRONG)]


@pytest.mark.parametrize("number", range(len(WRONG)))
def test_a_wrong_input_is_named_and_gives_no_shear(wrong_books, number):
    name, _, row, reason = WRONG[number]
    book = calculate(wrong_books[number])
    at = book.names[name]
    first = faults(book)[0].en
    assert first.startswith(f"Input!{Area(at.row + row, at.column)}:")
    assert reason in first
    assert book.named("out_V_x") == ""
    assert book.named("out_Fx_x") == []
    assert book.named("out_mismatches") == 0


def test_libreoffice_shows_no_error_but_those_typed(wrong_books, tmp_path):
    saved = recalculated_by_libreoffice(wrong_books, tmp_path)
    for (name, _, _, reason), book in zip(WRONG, saved, strict=True):
        assert len(book.errors()) == (reason == "holds an error"), name
        assert book.named("out_V_x") == ""
        assert book.named("out_wrong_inputs") >= 1


@pytest.mark.parametrize("language", ["id", "en"])
def test_a_blank_workbook_with_every_sheet_has_no_error_cell(language):
    book = calculated({}, "all", language=language)
    assert_clean(book)
    assert book.named("out_missing_inputs") >= 7
    assert book.named("out_failed_checks") == 0
    assert book.named("out_W") == ""


def test_half_filled_workbooks_have_no_error_cell_and_no_shear(tmp_path):
    required = [
        "in_site_class",
        "in_Ss",
        "in_S1",
        "in_risk_category",
        "in_system_x",
        "in_weight",
        "in_elevation",
    ]
    paths = [
        save_uncalculated(tmp_path / f"{name}.xlsx", PADANG | {name: None}, storeys=5)
        for name in required
    ]
    for path, saved in zip(paths, recalculated_by_libreoffice(paths, tmp_path), strict=True):
        book = calculate(path)
        assert (saved.errors(), list(book.errors())) == ([], [])
        assert (saved.named("out_V_x"), book.named("out_V_x")) == ("", "")


def test_other_names_of_a_choice_are_read_as_meant(tmp_path):
    blank = save_uncalculated(tmp_path / "padang.xlsx", PADANG, "elf")
    typed = {"in_site_class": " tanah lunak ", "in_risk_category": 2, "in_system_x": "srpmk"}
    book = calculate(type_into(blank, tmp_path / "typed.xlsx", typed))
    assert book.named("out_V_x") == pytest.approx(2017.09, abs=0.005)


def test_an_empty_row_is_passed_over_and_a_fault_below_it_is_named_where_it_stands():
    spaced = {"in_storey": [], "in_elevation": [None, 16, 12, None, 8, 4]}
    book = calculated(
        PADANG | spaced | {"in_weight": [None, 5364.6, 5364.6, None, 5364.6, 5364.6]}, "elf"
    )
    assert book.named("out_Fx_x") == pytest.approx([849.09, 610.71, 383.81, 173.49], abs=0.005)
    book = calculated(PADANG | spaced | {"in_weight": [None, 1, 1, None, -1, 1]}, "elf")
    at = book.names["in_weight"]
    wrong = Area(at.row + 4, at.column)
    assert [fault.en for fault in faults(book)] == [f"Input!{wrong}: must be above 0"]
    beside = [book.value("Input", wrong.row, column) for column in range(1, 15)]
    assert f"✗ {wrong} must be above 0" in beside


def test_a_level_on_the_base_needs_no_weight_and_gets_a_note():
    book = calculated(PADANG | {"in_elevation": [16, 12, 8, 4, 0]}, "elf")
    assert_clean(book)
    assert book.named("out_Fx_x")[-2:] == [pytest.approx(173.49, abs=0.005), 0]
    assert any("below the base" in message for message in book.named("gempa_messages"))


def test_text_that_starts_with_an_equals_sign_stays_text(tmp_path):
    book = calculated(
        PADANG | {"in_project": "=1+1", "in_storey": ["=A1", "+2", "-1", "@x"]}, "elf"
    )
    (tmp_path / "book.xlsx").write_bytes(book.saved())
    saved = Saved(tmp_path / "book.xlsx")
    assert saved.named("in_storey") == ["=A1", "+2", "-1", "@x"]
    assert saved.workbook["ELF X"]["B2"].value == "=1+1"
