"""A workbook at each of its stated sizes. The manual's other limits are the functions' own."""

import numpy as np
import pytest

import gempa_workbooks
from gempa import InputError
from gempa.levels import MAX_LEVELS
from gempa.records.record import MAX_RECORDS
from gempa_workbooks.create.examples.elf import PADANG
from support import validator
from support.command import gempa
from support.motions import shaking
from support.workbooks import assert_clean, calculated


def record_files(folder, count):
    for number in range(count):
        peak = 0.1 + number / 1000
        np.savetxt(folder / f"{number:03}.txt", shaking(number, 0.02, length=2, PGA=peak))
    return sorted(folder.glob("*.txt"))


def with_records(folder, count):
    return gempa_workbooks.new(
        folder / "book.xlsx",
        example="padang",
        sheets=["elf"],
        storeys=4,
        records=record_files(folder, count),
        record_units="g",
        record_dt=0.02,
    )


@pytest.mark.parametrize("count", [44, MAX_RECORDS])
def test_many_records_stay_clear_of_the_hidden_columns(tmp_path, count):
    results = with_records(tmp_path, count)
    assert results["out_mismatches"] == 0
    assert results["out_record_PGA"] == pytest.approx(0.1 + np.arange(count) / 1000)
    assert validator.exceeded_limits(results.path) == []
    assert gempa("export", results.path, "-o", tmp_path / "out").status == 0
    assert len(list((tmp_path / "out").glob("record*"))) >= count


def test_one_record_too_many(tmp_path):
    with pytest.raises(InputError, match=f"at most {MAX_RECORDS} records"):
        with_records(tmp_path, MAX_RECORDS + 1)


def test_the_tallest_building_on_the_default_sheets():
    """200 storeys of 5 m make 1,000 m. The floor on Cs governs: 0.5·S1/(R/Ie)."""
    storeys = {
        "in_storey": [],
        "in_elevation": [5.0 * level for level in range(1, MAX_LEVELS + 1)],
        "in_weight": [1000.0] * MAX_LEVELS,
        "in_stiffness_x": [4e6] * MAX_LEVELS,
        "in_stiffness_y": [],
        "in_displacement_x": [2.0 * level for level in range(1, MAX_LEVELS + 1)],
    }
    assert_clean(book := calculated(PADANG | storeys))
    assert sum(book.named("out_Fx_x")) == pytest.approx(0.5 * 0.6 / 8 * 200_000)
    assert book.named("out_drift_x") == pytest.approx([5.5 * 2] * MAX_LEVELS)
    first_mode = 2 * np.sqrt(4e6 * 9.80665 / 1000) * np.sin(np.pi / (4 * MAX_LEVELS + 2))
    assert book.named("out_modal_T_x")[0] == pytest.approx(2 * np.pi / first_mode)
