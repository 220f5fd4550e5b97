"""Entries that are usable and yet are seldom meant get a warning, which `out_warnings` counts."""

import datetime

import openpyxl
import pytest

import gempa_workbooks
from gempa_workbooks.create.assembly import Request, document_of
from gempa_workbooks.create.examples.elf import PADANG
from gempa_workbooks.document.fields import Number
from gempa_workbooks.document.formulas import Ref
from gempa_workbooks.document.items import InputTable
from support.workbooks import calculated, cells_of, save_uncalculated

A_TIME = "looks like a time or a date"


@pytest.fixture(scope="module")
def padang(tmp_path_factory):
    path = tmp_path_factory.mktemp("slips") / "padang.xlsx"
    return save_uncalculated(path, PADANG, "elf", storeys=5)


def after_typing(source, folder, name, entry):
    workbook = openpyxl.load_workbook(source)
    cells = cells_of(workbook, name)
    (cells[0] if isinstance(cells, list) else cells).value = entry
    workbook.save(folder / "typed.xlsx")
    return gempa_workbooks.calculate(folder / "typed.xlsx")


def test_a_sound_workbook_has_no_warning(padang):
    assert gempa_workbooks.calculate(padang)["out_warnings"] == 0


def test_elevations_from_a_survey_datum():
    book = calculated(PADANG | {"in_elevation": [66, 62, 58, 54]}, "elf", storeys=5)
    assert book.named("out_warnings") == 1
    assert "survey datum" in " ".join(book.workbook.reading.doubts)


@pytest.mark.parametrize(
    ("name", "stored"),
    [
        ("in_Ss", datetime.time(1, 2)),
        ("in_Ss", 62 / 1440),  # the same, once the cell has lost its format
        ("in_T_model_x", datetime.time(1, 30)),  # 0.0625, which only its format gives away
        ("in_weight", datetime.timedelta(hours=5364, minutes=6)),
        ("in_weight", datetime.date(2026, 2, 1)),
    ],
)
def test_a_number_that_became_a_time_or_a_date(padang, tmp_path, name, stored):
    results = after_typing(padang, tmp_path, name, stored)
    assert results["out_warnings"] >= 1
    assert A_TIME in " ".join(results.messages)


def test_a_fraction_that_is_calculated_is_no_time(padang, tmp_path):
    assert after_typing(padang, tmp_path, "in_Ss", "=4/3")["out_warnings"] == 0


def test_every_number_that_is_screened_is_watched():
    document = document_of(Request(sheets=("all",), storeys=1))
    for item in document.contents.input_items:
        if not (isinstance(item, InputTable) and item.form == "data"):
            for field in item.fields:
                if isinstance(field.kind, Number):
                    assert document.names.find(Ref(f"doubt_{field.name}"))
