"""`gempa_workbooks.new`, `calculate` and `check`."""

import gc
import json
import weakref

import numpy as np
import pandas as pd
import pytest

import gempa_workbooks
from gempa import InputError
from gempa_workbooks import calc
from support.command import gempa

SMALL = {"example": "padang", "sheets": ["elf"], "storeys": 4, "lang": "en"}


def test_a_program_gets_what_the_commands_print(tmp_path):
    inputs = {"in_Ss": np.float64(1.5), "in_weight": pd.Series([1000] * 4), "in_T_model_y": None}
    made = gempa_workbooks.new(path := tmp_path / "a.xlsx", inputs=inputs, **SMALL)
    assert made["out_V_x"] == pytest.approx(2 / 3 * 0.8 * 1.5 / 8 * 4000)
    assert made["out_T_y"] == pytest.approx(0.0466 * 16**0.9)
    printed = json.loads(gempa("calc", path, "--json").out)
    assert dict(made) == dict(gempa_workbooks.calculate(path)) == printed
    checked = json.loads(gempa("check", path, "--json", "--lang", "en").out)
    assert gempa_workbooks.check(path, lang="en") == checked


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"in_ss": 1.2}, "did you mean in_Ss"),
        ({"in_Ss": [1, 2]}, "one value"),
        ({"in_Ss": -1}, "must be above 0"),
        ({"in_Ss": float("inf")}, "in_Ss"),
        ({"in_weight": [1] * 5}, "room for 4"),
        ({"in_corbel_Vu": 370}, "needs the sheets of precast"),
    ],
)
def test_a_wrong_input_writes_nothing(tmp_path, inputs, cause):
    with pytest.raises(InputError, match=cause):
        gempa_workbooks.new(tmp_path / "a.xlsx", inputs=inputs, **SMALL)
    assert list(tmp_path.iterdir()) == []


def test_a_study_of_many_sites_keeps_no_workbook_in_memory(tmp_path):
    gempa_workbooks.new(tmp_path / "a.xlsx", **SMALL)
    calculation = weakref.ref(calc.calculate(tmp_path / "a.xlsx"))
    gc.collect()
    assert calculation() is None


def test_unless_strict_is_off(tmp_path):
    results = gempa_workbooks.new(tmp_path / "a.xlsx", inputs={"in_Ss": -1}, strict=False, **SMALL)
    assert (results["out_V_x"], len(results.faults), results.path.exists()) == (None, 1, True)
