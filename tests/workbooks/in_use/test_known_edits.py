"""Edits that once left a wrong number on show, with right values that are worked out here."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from scipy.linalg import eigh

import gempa_workbooks
from support.command import gempa
from support.needs import ROOT
from support.person.desk import Desk, address, whole_rows
from support.person.form import Form
from support.person.judging import on_screen
from support.person.office import ADD_IN, FROZEN, MODES, NO_ADD_IN

G = 9.80665


def modes_of(weights, stiffnesses):
    """Circular frequencies, and each mode's Γφ, of a shear building that is given ground first."""
    masses = np.array(weights) / G
    drift = np.eye(len(masses)) - np.eye(len(masses), k=-1)
    squares, shapes = eigh(drift.T @ np.diag(stiffnesses) @ drift, np.diag(masses))
    return np.sqrt(squares), shapes * (masses @ shapes)


def three_storey_drift_ratio(stiffnesses):
    """SDS 0.6, SD1 0.4, R 5, Cd 4.5, risk category IV, ρ 1.3, storeys of 3 m; CQC at 5 %."""
    omega, shapes = modes_of(np.array([30, 30, 20]) * G, stiffnesses)
    T, r = 2 * np.pi / omega, omega / omega[:, None]
    Sa = np.minimum.reduce([0.6 * (0.4 + 0.6 * T / (0.2 * 0.4 / 0.6)), 0.6 + 0 * T, 0.4 / T])
    drifts = np.diff(shapes, axis=0, prepend=0) * Sa * G / omega**2 * 4.5 / 5
    correlation = 0.02 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 0.01 * r * (1 + r) ** 2)
    return np.sqrt(np.diag(drifts @ correlation @ drifts.T)).max() / (0.010 * 3 / 1.3)


def assert_follows(mode, seen, shown, right):
    """With the add-in a result follows its inputs. Without it, the result is withdrawn."""
    if mode == ADD_IN:
        assert shown == right
    else:
        assert shown is None
        assert not seen.says_all_is_well


@pytest.mark.parametrize("mode", MODES)
class TestOldResultsAreNotShownAsCurrent:
    def test_a_softened_storey(self, office, mode):
        desk = office.sit("three-storey", mode)
        desk.enter("in_stiffness_x", 2000)
        seen = desk.look()
        right = pytest.approx(three_storey_drift_ratio([2000, 10483.30885, 6923.4949]))
        assert_follows(mode, seen, seen.ratio("Storey drift, modal analysis, X"), right)
        assert_follows(mode, seen, seen.value("out_modal_drift_ok_x"), "NOT OK")

    def test_a_softened_storey_under_a_record(self, office, mode):
        desk = office.sit("history", mode)
        desk.enter("in_stiffness_x", 100_000, index=3)
        seen = desk.look()
        omega, _ = modes_of([5364.6] * 4, [100_000, 260_000, 220_000, 160_000])
        assert_follows(
            mode, seen, seen.value("out_history_T1"), pytest.approx(2 * np.pi / omega[0])
        )

    def test_a_lowered_yield_shear(self, office, mode):
        """The peak shear lies on the line of hardening, also after a full recalculation."""
        desk = office.sit("history", mode)
        desk.enter("in_yield_shear_x", 200, index=3)
        for _ in range(2):
            seen = desk.look()
            drift = seen.results["out_history_storey_drift"][-1] if mode == ADD_IN else 0
            V = pytest.approx(0.98 * 200 + 0.02 * 320_000 * drift, rel=1e-4)
            assert_follows(mode, seen, seen.value("out_history_base_shear"), V)
            assert mode == ADD_IN or seen.value("out_history_drift_ok") is None
            desk.calc.recalculate()

    def test_a_smaller_earthquake_on_a_capacity_curve(self, office, mode):
        """The point falls on the first branch, at T = 0.70 s, and so on the plateau."""
        desk = office.sit("atc40", mode)
        desk.enter("in_pushover_scale", 0.1)
        seen = desk.look()
        weights, shape = np.array([3000, 3000, 3000, 2400]), np.array([0.25, 0.55, 0.82, 1])
        V = 0.1 * 0.752 * (weights @ shape) ** 2 / (weights @ shape**2)
        # ATC-40's SRA is 0.998, not 1, at 5 % damping.
        assert_follows(
            mode, seen, seen.value("out_pushover_base_shear"), pytest.approx(V, rel=3e-3)
        )


def test_a_frozen_copy_shows_its_results_until_an_input_changes(office):
    seen = on_screen(office.sit("three-storey", FROZEN).calc)
    right = three_storey_drift_ratio([21476.5635, 10483.30885, 6923.4949])
    assert seen.ratio("Storey drift, modal analysis, X") == pytest.approx(right)


def cut_cells(desk, table, rows):
    desk.move("Input", desk.block(table, rows[0], rows[3]), address(rows[1], 1))


def cut_whole_rows(desk, _, rows):
    desk.move("Input", whole_rows(rows[0], rows[3]), address(rows[1], 1))


def cut_the_whole_table(desk, table, rows):
    desk.move("Input", desk.block(table, rows[0], rows[-1]), address(rows[1], 1))


def insert_a_row(desk, _, rows):
    desk.insert_row("Input", rows[0])


@pytest.mark.parametrize(
    ("make_room", "mode", "storeys"),
    [
        (cut_cells, NO_ADD_IN, 8),
        (cut_whole_rows, FROZEN, 8),
        (cut_the_whole_table, NO_ADD_IN, 40),
        (insert_a_row, ADD_IN, 8),
    ],
)
def test_a_new_roof_is_counted(office, tmp_path, make_room, mode, storeys):
    """At 20 m, Cu·Ta = 0.967 s, so T is the model's 0.9 s: under Ts, and Cs = SDS/R."""
    desk = office.sit("padang", mode, storeys)
    table = desk.form.table_of("in_elevation")
    make_room(desk, table, desk.rows(table))
    roof = {"in_storey": "New roof", "in_elevation": 20, "in_weight": 3000}
    desk.fill(table, desk.rows(table)[0], roof)
    seen = desk.look()
    W, SDS = 4 * 5364.6 + 3000, 2 / 3 * 0.94 * 1.2
    assert seen.value("out_W") == pytest.approx(W)
    assert seen.value("out_V_x") == pytest.approx(SDS / 8 * W)
    if make_room in (cut_cells, insert_a_row):
        desk.hand_in(tmp_path)


def test_a_roof_that_was_inserted_in_a_workbook_of_format_1_is_not_lost(office, tmp_path):
    """Its own formulas miss the row, so `calc` and `check` have to say so."""
    path = Path(shutil.copy(ROOT / "tests/workbooks/formats/format-1.xlsx", tmp_path))
    desk = Desk(office.calc(False), path, Form(path))
    table = desk.form.table_of("in_elevation")
    insert_a_row(desk, table, rows := desk.rows(table))
    roof = {"in_storey": "New roof", "in_elevation": 20, "in_weight": 3000, "in_stiffness_x": 1e5}
    desk.fill(table, rows[0], roof)
    saved, W = desk.save(tmp_path / "saved.xlsx"), pytest.approx(4 * 5364.6 + 3000)
    calculated = gempa("calc", saved, "--json")
    assert (calculated.status, "--from" in calculated.err) == (2, True)
    assert json.loads(calculated.out)["out_W"] == W
    assert gempa("check", saved).status == 1
    renewed = gempa_workbooks.new(tmp_path / "new.xlsx", carry=saved, sheets=["elf"])
    assert renewed["out_W"] == W


def sort_ground_first(desk, table, _):
    assert desk.sort(table, "in_elevation", ascending=True)


def insert_in_the_middle(desk, _, rows):
    desk.insert_row("Input", rows[2])


def cut_a_row_lower(desk, table, rows):
    desk.move("Input", desk.block(table, rows[0], rows[5]), address(rows[1], 1))


@pytest.mark.parametrize("edit", [sort_ground_first, insert_in_the_middle, cut_a_row_lower])
def test_displacements_stay_with_their_storeys(office, edit):
    """Δ = Cd·Δe/Ie. A sort may part the two tables, but then no drift may be shown."""
    desk = office.sit("lampung-drift", NO_ADD_IN)
    table = desk.form.table_of("in_elevation")
    edit(desk, table, desk.rows(table))
    seen = on_screen(desk.calc)
    drifts = np.diff([0, 7.584, 20.699, 35.676, 46.079, 53.279, 57.509]) * 5.5 / 1.5
    if edit is not sort_ground_first:
        assert seen.results["out_drift_x"] == pytest.approx(drifts[::-1])
    elif seen.results["out_drift_x"]:
        assert seen.results["out_drift_x"] == pytest.approx(drifts)
    else:
        assert seen.value("out_drift_ok_x") is None
        assert seen.value("out_wrong_inputs") > 0
        assert not seen.says_all_is_well


@pytest.fixture
def indonesian(office):
    setting = ("/org.openoffice.Setup/L10N", "ooSetupSystemLocale")
    office.calc(False).configure(*setting, "id-ID")
    yield
    office.calc(False).configure(*setting, "")


@pytest.mark.usefixtures("indonesian")
def test_a_decimal_point_under_indonesian_settings(office):
    desk = office.sit("padang", NO_ADD_IN)
    desk.enter("in_Ss", "1,25")
    assert desk.calc.value("in_Ss") == 1.25
    desk.enter("in_Ss", "1.2")
    seen = on_screen(desk.calc)
    assert desk.calc.value("in_Ss") == "1.2"
    assert (seen.value("out_wrong_inputs"), seen.value("out_V_x")) == (1, None)
    assert not seen.says_all_is_well


def test_a_changed_column_reaches_the_checks_and_a_wrong_one_withdraws_them(office):
    desk = office.sit("shophouse", ADD_IN, storeys=3)
    before = desk.look().value("out_building_period_x")
    desk.enter("in_grid_section_h", 0.7)
    assert desk.look().value("out_building_period_x") < 0.95 * before
    desk.enter("in_grid_section_h", 700)
    assert desk.calc.value("out_drift_ok_x") == "not checked"
