"""What the building functions make of a grid, and what they refuse."""

import numpy as np
import pytest

from gempa import DesignWarning, InputError
from gempa.space import grid_building
from gempa_addin import functions
from support.buildings import Building, regular

FORCES = [100, 200, 300]
WALLS = [
    {"kind": "wall_x", "x": 1, "y": 1, "E": 25000, "b": 0.2, "unit_weight": 24, "w": 3},
    {"kind": "dinding_y", "x": 3, "E": 25000, "b": 0.25},
]


def test_a_stiff_beamed_frame_is_the_shear_building():
    column = {"kind": "column", "E": 25000, "A": 100, "I_major": 1e-4, "I_minor": 2e-4, "J": 0}
    beams = [column | {"kind": kind, "I_major": 100} for kind in ("beam_x", "beam_y")]
    building = Building([6], [5], [3, 6, 9], [column, *beams], [{"load": 1}])
    shear_building = ([30] * 3, [3, 6, 9], [4 * 12 * 25e6 * 1e-4 / 27] * 3, [0.8, 0.6], 8, 1.5, 5.5)
    for item in ("displacement", "drift", "shear", "force", "overturning"):
        expected = np.ravel(functions.MODAL_CQC(*shear_building, item))
        assert building("CQC", [0.8, 0.6], 8, 1.5, 5.5, "X", item) == pytest.approx(expected, 1e-4)


def test_roof_first_and_a_base_row_keep_the_order_typed():
    upward, downward = regular(), regular()
    downward.elevations = [10.5, 7, 3.5, 0]
    expected = [*upward("STATIC", FORCES, "x", "drift")[::-1], 0]
    assert downward("STATIC", [300, 200, 100, 50], "x", "drift") == pytest.approx(expected)
    assert downward("STATIC", [300, 200, 100, 50], "x", "shear") == pytest.approx(
        [300, 500, 600, 600]
    )


def test_later_rows_replace_earlier_ones_and_zero_takes_away():
    corner = {"storey": 3, "x": 2, "y": 1}
    building = regular(floors=[corner | {"load": 0}], members=[corner | {"kind": "beam_x", "b": 0}])
    assert building("FLOORS", "weight") == pytest.approx([480, 480, 240])
    assert building("FLOORS", "x") == pytest.approx([6, 6, 3])
    assert building("FLOORS", "inertia")[2] == pytest.approx(240 / 9.80665 * (36 + 25) / 12)
    assert len(building("MEMBERS", "kind")) == 3 * (6 + 4 + 3) - 1


def test_drift_under_a_setback_is_taken_right_below_its_centre_of_mass():
    building = regular(floors=[{"storey": 3, "x": 2, "load": 0}])
    moved, turned, drift = (
        building("STATIC", FORCES, "y", item) for item in ("displacement", "rotation", "drift")
    )
    assert drift[2] == pytest.approx(moved[2] - (moved[1] + (3 - 6) * turned[1]))


def test_a_square_building_has_one_mode_along_each_axis():
    same = [
        {"kind": kind, "E": 25000, "b": 0.5, "h": 0.5} for kind in ("column", "beam_x", "beam_y")
    ]
    building = regular(bays_x=[6, 6], bays_y=[6, 6], members=same)
    assert building("MODES", "mass_y", 2)[0] == pytest.approx(0, abs=1e-12)
    assert building("MODES", "mass_x", 2)[0] > 0.8
    assert abs(building("MODES", "shape_x", 1)[-1]) == pytest.approx(1)


def test_walls_frames_and_supports_are_in_equilibrium():
    building = regular(members=WALLS, floors=[{"load": 8, "dead": 7, "live": 2.5}], unit_weight=24)
    carried = [building("STATIC", FORCES, "x", f"{who}_shear") for who in ("frame", "wall")]
    assert sum(carried) == pytest.approx([600, 500, 300])
    assert building("STATIC", FORCES, "x", "Fx").sum() == pytest.approx(-600)
    lowest = building("MEMBERS", "storey") == 1
    upright = np.isin(building("MEMBERS", "kind"), ["column", "wall_x", "wall_y"])
    dead = building("MEMBERS", "weight").sum() + 3 * (7 * 60 + 3 * 6)
    for case, total in (("dead", dead), ("L", 3 * 2.5 * 60)):
        assert building("GRAVITY", case, "Fz").sum() == pytest.approx(total)
        assert building("GRAVITY", case, "Ni")[lowest & upright].sum() == pytest.approx(total)
    feet = building("MEMBERS", "weight")[lowest & upright].sum() / 2
    assert building("FLOORS", "dead").sum() == pytest.approx(dead - feet)


@pytest.mark.parametrize("axis", "xy")
def test_a_walls_forces_are_those_of_a_cantilever(axis):
    wall = {"kind": f"wall_{axis}", "E": 25000, "b": 0.2}
    building = Building([4], [4], [3, 6], [wall], [{"load": 5}])
    found = [building("STATIC", [0, 200], axis, item) for item in ("Vi", "Mi", "Mm", "Mj")]
    assert np.array(found)[:, 0] == pytest.approx([-100, 600, 450, 300])


def test_a_panel_sheds_its_load_at_45_degrees():
    pinned = [
        {"kind": f"beam_{a}", "E": 25000, "b": 0.3, "h": 0.5, "release": "both"} for a in "xy"
    ]
    building = regular(1, [6], [4], pinned)
    trapezoid, triangle = 16 * (3 * 36 - 4 * 4) / 24, 16 * 16 / 12
    assert building("GRAVITY", "dead", "Mm")[4:] == pytest.approx([trapezoid] * 2 + [triangle] * 2)


def test_crossed_braces_are_two_members():
    brace = {"kind": "brace_x", "x": 1, "y": 1, "E": 2e5, "A": 0.002, "diagonal": "cross"}
    building = regular(1, members=[brace])
    rising, falling = building("STATIC", [100], "x", "Ni")[-2:]
    assert rising < 0 < falling


def test_calls_on_one_model_share_one_solution(monkeypatch):
    solved, solve = [], grid_building.Analysis
    monkeypatch.setattr(grid_building, "Analysis", lambda model: solved.append(1) or solve(model))
    building = regular(bays_x=[6.125])
    building("MODES"), building("FLOORS"), building("STATIC", FORCES, "x"), building("GRAVITY", "D")
    assert len(solved) == 1


def test_a_floor_in_pieces_is_warned_of_on_every_call():
    gap = [{"kind": "beam_x", "x": 2, "b": 0}], [{"x": 2, "load": 0}]
    for _ in range(2):
        with pytest.warns(DesignWarning, match="separate pieces"):
            regular(1, [6, 3, 6], [5], *gap)("MODES")


def column(**cells):
    return {"members": [{"kind": "column", "E": 25000, "b": 0.5, "h": 0.5} | cells]}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (column(x=4), "members, row 5, x: must be from 1 to 3"),
        (column(kind="beam_x", x=3), "members, row 5, x: must be from 1 to 2"),
        (column(b=500), "members, row 5, b: must be in m"),
        (column(h=None), "members, row 5, h: is blank"),
        (column(A=0.2), "members, row 5, A: is given beside b or h"),
        (column(w=5), "members, row 5, w: does not apply to a column"),
        (column(unit_weight=2400), "members, row 5, unit_weight: must be in kN/m³"),
        (column(I_factor=70), "members, row 5, I_factor"),
        (column(kind="pillar"), "members, row 5, kind"),
        (column(storey=2, b=0), "members: storey 2 has no column"),
        (column(storey=2, release="both"), "model: is a mechanism: the joint of floor 2 at x = "),
        ({"E": 25e6}, "members, row 2, E: must be in MPa"),
        ({"floors": [{"load": 800}]}, "floors, row 3, load: must be in kN/m²"),
        ({"floors": [{"load": -1}]}, "floors, row 3, load: must be above 0"),
        ({"floors": [{"storey": 3, "load": 0}]}, "floors: floor 3 has no weight"),
        ({"bays_x": [6000]}, "bays_x, row 1: must be in m"),
        ({"storeys": 50, "bays_x": [5] * 20, "bays_y": [5] * 20}, "the limit is 10000"),
    ],
)
def test_refusals(change, message):
    with pytest.raises(InputError, match=message):
        regular(**change)("MODES")


def test_a_percentage_is_no_eccentricity():
    with pytest.raises(InputError, match="eccentricity: must be a fraction"):
        regular()("STATIC", FORCES, "x", "drift", 5)


def test_a_panel_that_nothing_carries_is_refused_under_gravity_alone():
    bare = [{"kind": "column", "x": 3, "b": 0}, {"kind": "beam_y", "x": 3, "b": 0}]
    building = regular(1, members=[*bare, {"kind": "beam_x", "x": 2, "b": 0}])
    assert building("FLOORS", "weight") == pytest.approx([480])
    with pytest.raises(InputError, match=r"floor 1 at x = 3, y = \d is free to move along Z"):
        building("GRAVITY", "dead")
