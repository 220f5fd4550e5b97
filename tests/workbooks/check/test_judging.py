"""Statuses, causes and effects, on calculations small enough to work by hand."""

import pytest

from support.checking import SITE, Checked, written

BUILDING = [["SDS", 0.8], ["SD1", 0.6], ["Sistem", "SRPMK beton"], ["Risiko", "II"], ["R", 8]]
BUILDING += [["Ie", 1]]
STOREYS = [["Lantai", "Tinggi tingkat (m)", "Elevasi (m)", "W (kN)", "h^k"]]
DRIFT = [["Risiko", "II"], ["Sistem", "SRPMK"], ["KDS", "D"], ["Cd", 5.5], ["Ie", 1], ["ρ", 1.3]]
DRIFT += [[], ["Lantai", "hsx (mm)", "δe (mm)", "Δ (mm)", "Δa (mm)", "Cek"]]


def storeys(*h_k, total=3000):
    levels = zip(("Atap", "Lt 3", "Lt 2"), (12, 8, 4), h_k, strict=True)
    rows = [[name, 4, elevation, 1000, value] for name, elevation, value in levels]
    return [["k", 1.5], [], *STOREYS, *rows, ["Jumlah", None, None, total]]


def drifts(top=(44, 61.54, "OK"), bottom=(55, 61.54, "OK")):
    return [*DRIFT, ["Atap", 4000, 18, *top], ["Lt 2", 4000, 10, *bottom]]


@pytest.fixture
def check(tmp_path):
    return lambda rows, *options: Checked(written(tmp_path / "hand.xlsx", rows), *options)


@pytest.mark.parametrize(
    ("rows", "wrong", "expected", "cause"),
    [
        ([*SITE, ["Fv", 2.4]], ["B4"], 2.2, "2012"),
        ([*SITE, ["Fa", 1.1]], ["B4"], 0.94, "no interpolation"),
        ([*SITE, ["Fv", 1.8]], ["B4"], 2.2, "another site class"),
        ([*SITE, ["SDS", 1.128]], ["B4"], 0.752, "2/3"),
        ([*SITE, ["SDS", 0.725]], ["B4"], 0.752, "transposed"),
        ([*SITE, ["Risiko", "II"], ["KDS", "C"]], ["B5"], "D", "does not follow"),
        ([*BUILDING, ["T", 1.5], ["Cs pakai", 0.1]], ["B8"], 0.05, "upper limit"),
        ([*BUILDING, ["T", 3.0], ["Cs pakai", 0.025]], ["B8"], 0.0352, "lower limit"),
        ([["Ta", 0.5], ["Cu", 1.4], ["Tc", 0.93], ["T pakai", 0.93]], ["B4"], 0.7, "Cu·Ta"),
        ([["Cs", 0.1], ["W", 98100, "kg"], ["V", 9810, "kN"]], ["B3"], 96.236, "kg taken as kN"),
        ([["V", 1000, "kN"], ["Vt", 800, "kN"], ["Skala", 1.0625]], ["B3"], 1.25, "85 %"),
        (storeys(18, 12, 6), ["E4", "E5", "E6"], 41.569, "h × k"),
        (storeys(8, 8, 8), ["E4", "E5"], 41.569, "storey height in place"),
        (storeys(41.569, 22.627, 8, total=2000), ["D7"], 3000, "misses a row"),
        (storeys("=C4^B1", 25, "=C6^B1"), ["E5"], 22.627, "constant among formulas"),
        (storeys("=C4^B1", "=C5^B1/0", "=C6^B1"), ["E5"], 22.627, "error"),
        (drifts(top=(44, 123.08, "OK")), ["E9"], 61.538, "elevation in place"),
        (drifts((44, 80, "OK"), (55, 80, "OK")), ["E9", "E10"], 61.538, "ρ"),
        (drifts((8, 61.54, "OK"), (10, 61.54, "OK")), ["D9", "D10"], 44, "Cd/Ie"),
        (drifts(top=(44, 61.54, "Tidak OK")), ["F9"], "OK", "verdict"),
    ],
)
def test_known_mistake_is_named(check, rows, wrong, expected, cause):
    checked = check(rows)
    assert checked.having("wrong") == wrong
    due = expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-4)
    assert checked[wrong[0]]["expected"] == due
    assert cause in checked[wrong[0]]["cause"]
    assert (checked.status, len(checked.report["mistakes"])) == (1, 1)


def test_one_mistake_is_reported_once_with_its_effect(check):
    chain = [["Fa", 0.9], ["SMS", "=B4*B2"], ["SDS", "=2/3*B5"], ["SD1", 0.733], ["R", 8]]
    chain += [["Ie", 1], ["T", 0.5], ["Cs", "=B6/B8"], ["W", 1000, "kN"], ["V", "=B11*B12", "kN"]]
    checked = check(SITE + chain)
    assert (checked.having("wrong"), checked.having("right")) == (["B4"], ["B7"])
    assert checked.having("carried") == ["B5", "B6", "B11", "B13"]
    assert checked["B13"] == {
        "cell": "S!B13",
        "quantity": "V",
        "status": "carried",
        "found": pytest.approx(90),
        "expected": pytest.approx(94),
        "cause": "follows from S!B4",
        "clause": "7.8.1",
    }
    effects = ["V is 4.3 % too low: 90 for 94"]
    assert checked.report["mistakes"] == [{"cells": ["S!B4"], "effects": effects, "unsafe": True}]


@pytest.mark.parametrize(
    "rows",
    [
        [*SITE, ["SD1", 0.73]],
        [*SITE, ["SM1", 1.1], ["SD1", 0.7337]],  # 0.667 for 2/3
        [*SITE, ["SD1", 0.73], ["SDS", 0.75], ["Ts", 0.975]],  # from the hidden digits
        [*SITE, ["SD1", 0.73], ["SDS", 0.75], ["Ts", 0.973]],  # from the typed ones
        [["Ta", 0.5], ["Cu", 1.4], ["Tc", 0.6], ["T pakai", 0.5]],  # Ta is always permitted
        [["Gempa"], ["T", 1.2], ["k", 2]],  # 7.8.3 permits 2 in place of interpolating
        [["Cs", 0.1], ["W", 100, "tonf"], ["V", 98.0665, "kN"]],
        [["Cs", 0.1], ["W", 100, "ton"], ["V", 10000, "kgf"]],
        drifts(),
    ],
)
def test_what_the_standard_and_rounding_allow_is_right(check, rows):
    checked = check(rows)
    last = f"{chr(ord('A') + 1 + 4 * (len(rows[-1]) > 3))}{len(rows)}"
    assert (checked.status, checked[last]["status"]) == (0, "right")


def test_forces_may_be_shared_out_from_a_scaled_shear(check):
    shears = [["V", 900, "kN"], ["Vt", 1200, "kN"], ["Skala", 1], ["V terskala", 1200, "kN"], []]
    table = [["Lantai", "Cvx", "Fx (kN)"], ["Atap", 0.625, 750], ["Lt 2", 0.375, 450]]
    checked = check(shears + table)
    assert (checked.status, checked["C7"]["status"]) == (0, "right")


def test_periods_that_end_like_the_importance_factors_are_no_pasted_table(check):
    spectrum = [[0, 0.32], [0.25, 0.8], [0.5, 0.8], [0.75, 0.8], [1, 0.6], [1.25, 0.9], [1.5, 0.4]]
    checked = check([["SDS", 0.8], ["SD1", 0.6], [], ["T (s)", "Sa (g)"], *spectrum])
    assert checked.having("wrong") == ["B10"]
    assert checked["B10"]["expected"] == pytest.approx(0.6 / 1.25)


def test_look_alike_symbols_do_not_mislead(check):
    decoys = [["Kekakuan", "k", 1.8, "kN/mm"], ["Tebal pelat", "T", 0.12, "m"], ["Fa", 250, "MPa"]]
    checked = check([["T", 1.5, "detik"], ["k", 1.5], [], *decoys, [], ["Beban gempa"]])
    assert list(checked.cells) == ["S!B2"]


def test_a_cell_with_no_telling_label_is_known_by_its_value_or_by_its_use(check):
    rows = [*SITE, ["Efek", 0.875], ["SMS", "=B4*B2"], ["SDS", "=2/3*B5"], ["Lain", 0.7333]]
    checked = check(rows)
    assert (checked["B4"]["quantity"], checked["B4"]["status"]) == ("Fa", "wrong")
    assert (checked["B7"]["quantity"], checked["B7"]["status"]) == ("SD1", "right")


def test_what_cannot_be_checked_is_listed(check):
    unchecked = check([["Fa", 1.2], ["Ss", 1.0], ["SMS", 1.2]]).report["unchecked"]
    assert {"cell": None, "quantity": "V", "reason": "not found"} in unchecked
    [Fa] = [gap for gap in unchecked if gap["quantity"] == "Fa"]
    assert Fa["cell"] == "S!B1"
    assert "site class" in Fa["reason"]
