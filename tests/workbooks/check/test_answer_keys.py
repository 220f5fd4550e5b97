"""Whole calculations against their keys."""

import json
import runpy

import openpyxl
import pytest

from gempa_workbooks.checking.calculation import check_sheets
from support.checking import Checked
from support.hand_calcs.layout import batches
from support.hand_calcs.scoring import KEYED, score, score_keyed
from support.hand_calcs.workbook import HandCalculation
from support.needs import ROOT, shared_data

HAND = ROOT / "workbooks" / "examples" / "hand"
BATCHES = batches()


@pytest.mark.parametrize("number", range(1, 9))
def test_sample_calculation(number):
    [path] = shared_data("hand-calcs").glob(f"{number:02}-*.xlsx")
    key = json.loads(path.with_suffix(".json").read_text(encoding="utf-8"))
    checked = Checked(path)
    due = {
        cell: expected
        for mistake in key["wrong"]
        for cell, expected in zip(
            mistake["cells"],
            mistake["expected"] if isinstance(mistake["expected"], list) else [mistake["expected"]],
            strict=True,
        )
    }
    found = {cell: checked[cell]["from_inputs"] for cell in checked.having("wrong")}
    assert found == pytest.approx(due, rel=1e-3)
    assert set(key["right"]) <= set(checked.cells)
    assert checked.status == bool(due)


def failings(result):
    kinds = {"missed": result.missed, "false alarm": result.false_alarms}
    return {" ".join(map(str, case)): kind for kind, cases in kinds.items() for case in cases}


def test_layouts_meet_the_targets(pinned):
    result = score([layout for batch in BATCHES.values() for layout in batch], seeds=[2])
    assert failings(result) == pinned.of("checker/layouts", failings(result))
    assert result.found >= 0.9, result.missed
    assert result.judged >= 0.97, result.unjudged[:20]
    assert result.alarms_per_1000 <= 2, result.false_alarms


@pytest.mark.parametrize("archive", KEYED, ids=lambda path: path.stem)
def test_keyed_workbooks_meet_the_targets(archive, pinned):
    result = score_keyed(archive)
    assert failings(result) == pinned.of(f"checker/{archive.stem}", failings(result))
    assert result.found >= 0.9, result.missed
    assert result.judged >= 0.97, result.unjudged[:20]
    assert result.alarms_per_1000 <= 2, result.false_alarms


def test_two_hundred_storeys():
    hand = HandCalculation(BATCHES["batch2"][0], seed=0, storeys=200)
    report = check_sheets(HAND, hand.sheets())
    assert report.passed
    assert len(report.cells) > 0.99 * len(hand.right)


def test_a_file_with_no_saved_values_is_calculated(tmp_path):
    hand = HandCalculation(BATCHES["batch1"][0], seed=1, mistakes=1)
    checked = Checked(hand.save(tmp_path / "unsaved.xlsx"))
    [cells] = hand.wrong
    assert set(checked.having("wrong")) == set(map(str, cells))
    assert set(map(str, hand.right)) <= set(checked.cells)


@pytest.mark.parametrize("name", ["padang", "lampung"])
def test_shipped_calculation_is_up_to_date(name):
    script = runpy.run_path(str(HAND / "make.py"))
    made = script["workbook"](script["CALCULATIONS"][name])
    shipped = openpyxl.load_workbook(HAND / f"{name}.xlsx")
    assert list(shipped.active.values) == list(made.active.values)


def wrong_values(checked):
    return {cell: checked[cell]["from_inputs"] for cell in checked.having("wrong")}


def test_padang_as_printed():
    checked = Checked(HAND / "padang.xlsx")
    due = {"Gempa!C14": 534_300, "Gempa!C49": 0.12641, "Gempa!C50": 0.0375, "Gempa!C52": 2017.09}
    assert wrong_values(checked) == pytest.approx(due, rel=1e-4)
    assert "S1" in checked["Gempa!C50"]["cause"]
    [note] = checked.report["notes"]
    assert "g as 10" in note


def test_lampung_as_printed():
    checked = Checked(HAND / "lampung.xlsx")
    wrong = wrong_values(checked)
    quantities = {checked[cell]["quantity"] for cell in wrong}
    assert quantities == {"SD1", "h_k", "Fx", "force_scale", "allowed"}
    assert [wrong[f"Gempa!{cell}"] for cell in ("B13", "C24", "B19")] == pytest.approx(
        [0.5841, 46.523, 1.0353], rel=1e-4
    )
    assert "h × k" in checked["Gempa!C24"]["cause"]
    assert "5144.69" in checked["Gempa!G24"]["cause"]
    allowed = [checked[f"Gempa!H{row}"]["expected"] for row in range(46, 52)]
    assert allowed == pytest.approx([0.038, 0.038, 0.038, 0.043, 0.038, 0.0375])
    verdicts = [checked[f"Gempa!I{row}"]["expected"] for row in range(46, 52)]
    assert verdicts == ["Ok", "Ok", "NOT OK", "NOT OK", "NOT OK", "Ok"]
    assert checked.report["mistakes"][-1]["unsafe"] is True
