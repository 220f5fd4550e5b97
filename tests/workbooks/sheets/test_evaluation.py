"""Several pushover curves at two hazards in one workbook."""

import numpy as np
import pytest

from gempa_workbooks.create.examples.performance import ATC40
from gempa_workbooks.sheets.pushover import inputs
from support.evaluations import HEAVY, SOFT, THREE, WEAK, D, V
from support.pushover import reference_point
from support.workbooks import assert_clean, calculated, faults


def book(entries):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(inputs, "CURVE_ROWS", 8)
        entries = {name: entry for name, entry in (ATC40 | entries).items() if entry is not None}
        return calculated(entries, "evaluation", storeys=5)


def out(found, name):
    return found.named(f"out_evaluation_{name}")


def messages(found):
    return [said for said in found.named("gempa_messages") if said]


@pytest.fixture(scope="module")
def three():
    return book(THREE)


def test_each_point_is_that_of_its_own_curve_weights_shape_type_and_hazard(three):
    assert_clean(three)
    curves = (
        (V, ATC40["in_weight"], ATC40["in_pushover_mode_shape"], "B"),
        (WEAK, HEAVY, ATC40["in_elevation"], "C"),
        (V, ATC40["in_weight"], SOFT, "B"),
    )
    expected = [
        reference_point(*map(np.array, (D, shears, w, shape)), [scale * 0.752, scale * 0.55], kind)
        for scale in (1, 1.3)
        for shears, w, shape, kind in curves
    ]
    assert out(three, "displacement") == pytest.approx(expected)
    assert out(three, "curve") == ["1  cast", "2  precast", "3  =soft"] * 2
    assert out(three, "proof") == "OK"
    assert three.named("out_pushover_displacement") == pytest.approx(expected[0])


def test_a_soft_storey_sets_the_level_and_governs(three):
    roofs = np.array(out(three, "displacement"))
    expected = np.diff(SOFT, prepend=0) / [4, 3.5, 3.5, 3.5] * roofs[5]
    assert out(three, "drifts_3_2") == pytest.approx(expected)
    assert out(three, "drift") == pytest.approx(roofs * ([1 / 14.5, 1 / 14.5, 0.55 / 4] * 2))
    assert out(three, "storey") == ["Δ / H", "Δ / H", "1"] * 2
    assert expected[0] > 0.02
    assert (out(three, "level")[5], out(three, "check")[5]) == ("SS", "NOT OK")
    assert out(three, "ratio")[5] == pytest.approx(expected[0] / 0.02)
    assert [out(three, name) for name in ("governing", "objective_1", "objective_2")] == [
        6,
        "OK",
        "NOT OK",
    ]
    said = " ".join(messages(three))
    assert "The level of curve 2 is from the roof" in said
    assert "No mode shape was typed for curve 2:" in said


def test_hinges_are_those_of_the_step_that_reaches_the_point(three):
    assert 0.1 < out(three, "displacement")[2] < 0.2
    assert [out(three, f"hinges_{state}")[:3] for state in ("AB", "beyond")] == [
        ["", "", 4],
        ["", "", 20],
    ]


def test_storey_drifts_set_the_first_curves_released_level():
    levels = [0, *SOFT]
    floors = {f"in_pushover_floor_1_{n}": [d * u for d in D] for n, u in enumerate(levels, start=1)}
    found = book(
        floors
        | {
            "in_elevation": [14.5, 11, 7.5, 3, 0],
            "in_weight": [*ATC40["in_weight"][::-1], 900],
            "in_pushover_mode_shape": [*ATC40["in_pushover_mode_shape"][::-1], 0],
        }
    )
    assert_clean(found)
    assert found.named("out_pushover_total_drift") == pytest.approx(0.12420 * 0.55 / 3, 1e-4)
    assert (found.named("out_pushover_level"), out(found, "level")) == ("SS", ["SS"])
    assert out(found, "objective_2") == "not required"
    assert "roof's drift ratio" not in " ".join(messages(found))


def test_a_curve_with_no_point_fails_governs_and_is_named_once():
    short = {"in_pushover_displacement_2": [*D[:4], 0.25], "in_pushover_shear_2": WEAK[:5]}
    found = book(THREE | short | {"in_pushover_scale_2": 1.5})
    assert_clean(found)
    assert (out(found, "displacement")[4], out(found, "check")[4]) == ("", "NOT OK")
    assert [out(found, name) for name in ("governing", "exists", "worst_level_2", "strength")] == [
        5,
        "NOT OK",
        "none",
        "not checked",
    ]
    (said,) = (one for one in messages(found) if "no performance point" in one)
    assert said.startswith("✗ ATC-40. Curve 2  precast, hazard 2: no performance point: the curve")


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        (
            {"in_pushover_floor_3_2": [0, -0.015]},
            "Curve 3  =soft, hazard 1; Curve 3  =soft, hazard 2: floors: column 2 has 2 steps",
        ),
        ({"in_pushover_floor_3_4": None}, "has 3 columns, but the building has 4 levels"),
        ({"in_pushover_shear_3": [0, 1200, "x", 2850]}, "Curve 3  =soft: base_shears, row 3"),
    ],
)
def test_faulty_data_is_named_and_nothing_passes_without_it(changes, told):
    found = book(THREE | changes)
    assert faults(found) == []
    assert told in " ".join(messages(found))
    assert out(found, "check")[2] == "not checked"
    assert [out(found, name) for name in ("governing", "objective_1")] == ["", "not checked"]
