"""Mixed systems and the allowances, on their sheets. Unsourced values are worked by hand."""

import json

import pytest

from gempa_workbooks.create.examples import EXAMPLES
from gempa_workbooks.etabs.exporting import export_files
from support.needs import ROOT
from support.submissions import IRREGULARITIES
from support.workbooks import assert_clean, calculated, faults


def remarks(book):
    return " ".join(book.workbook.reading.remarks)


TOWER = {
    "in_SDS": 0.8,
    "in_SD1": 0.8,
    "in_S1": 0.4,
    "in_risk_category": "II",
    "in_elevation": [12, 8, 4],
    "in_weight": [1000, 1000, 5000],
    "in_system_x": "C.5",
    "in_system_below_x": "A.1",
    "in_transition": 4,
    "in_system_y": "C.5",
    "in_system_beside_y": "B.5",
    "in_T_model_x": 0.44,
    "in_tower_period_x": 0.4,
    "in_tower_stiffness_x": 1e5,
    "in_podium_stiffness_x": 1e6,
    "in_podium_rho_x": 1,
}


@pytest.fixture(scope="module")
def tower():
    return calculated(TOWER, "podium", storeys=3)


def test_the_building_takes_the_least_R_and_the_strictest_limit(tower):
    assert_clean(tower)
    assert [tower.named(f"out_{name}_x") for name in ("R", "Omega0", "Cd")] == [5, 2.5, 5]
    assert tower.named("out_V_x") == pytest.approx(0.16 * 7000)
    assert tower.named("out_Ta_x") == pytest.approx(0.0488 * 12**0.75)  # no longer a frame's
    verdicts = [tower.named(f"out_second_system_ok_{x}") for x in "xy"]
    assert verdicts == ["OK", "NOT OK"]  # ordinary walls are not permitted in D


def test_the_upper_part_may_keep_its_own_R(tower):
    """Fx is 336, 224 and 560 kN with R = 5."""
    assert tower.named("out_part_shear_x") == pytest.approx([210, 350, 350 * 1.6 + 560])


def test_two_stages(tower):
    factor = 8 / 1.3 / 5
    assert tower.named("out_reaction_factor_x") == pytest.approx(1.231, rel=1e-3)
    assert tower.named("out_stage_shear_x") == pytest.approx([400 / 3, 200, 200 * factor + 800])
    assert tower.named("out_podium_stiff_ok_y") == "not required"


def test_two_stages_are_refused_with_their_conditions():
    book = calculated(
        TOWER | {"in_T_model_x": 0.441, "in_podium_stiffness_x": 999e3}, "podium", storeys=3
    )
    assert book.named("out_two_stage_V_x") == book.named("out_tower_V_x") == ""
    assert "10 times as stiff" in remarks(book)
    assert "at most 1.1 times" in remarks(book)


def test_a_wrong_second_system_withdraws_the_forces():
    book = calculated(TOWER | {"in_transition": 5, "in_system_below_y": "A.1"}, "mixed", storeys=3)
    said = " ".join(fault.en for fault in faults(book))
    assert "not the elevation of a level" in said
    assert "cannot go with a system beside" in said
    assert book.named("out_V_x") == book.named("out_V_y") == ""


LOW = {
    "in_site_class": "SD",
    "in_Ss": 1.596,
    "in_S1": 0.55,
    "in_risk_category": "II",
    "in_elevation": [8 * 0.3048, 17 * 0.3048],
    "in_weight": [41.4, 20.9],
    "in_system_x": "A.15",
    "in_system_y": "A.15",
    "in_perimeter_bays": [2, 2],
    "in_allow_SDS_cap": "yes",
    "in_deck": "light",
    **{f"in_irregular_{kind}": "no" for kind in IRREGULARITIES},
}


def test_the_published_low_building():
    """ENERCALC, in kip and ft, with SDS = 1.064 and R = 6.5."""
    typed = LOW | {"in_allow_overturning": "yes"}
    book = calculated(typed, "allowances", "diaphragms", "combinations", storeys=2)
    assert_clean(book)
    found = [book.named(f"out_{name}_x") for name in ("Cs", "V")]
    found += book.named("out_Fx_x") + book.named("out_diaphragm_force_x")
    assert found == pytest.approx([0.1538, 9.58, 4.62, 4.96, 8.81, 4.96], rel=1e-3)
    assert max(book.named("out_strength_D")) == pytest.approx(1.4)
    assert min(book.named("out_strength_D")) == pytest.approx(0.7)
    assert ",0.7\r\n" in export_files(book.workbook).files["load-combinations.csv"].decode()
    assert book.named("out_soil_moment_x") == pytest.approx(0.75 * book.named("out_Mx_x")[0])
    assert "An allowance is used (7.8.1.3)" in remarks(book)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"in_irregular_V4": "yes"}, "it needs no irregularity"),
        ({"in_irregular_V4": None}, "until the inputs show no irregularity"),
        ({"in_mezzanines": 4}, "it needs at most five storeys"),
        ({"in_perimeter_bays": None, "in_rho": 1}, "until the inputs show ρ = 1"),
        ({"in_site_class": "SE", "in_Ss": 1.995}, "it needs a site class other"),
    ],
)
def test_a_cap_whose_condition_fails_is_refused_and_not_applied(changes, message):
    book = calculated(LOW | changes, "allowances", storeys=2)
    (fault,) = faults(book)
    assert message in fault.en
    assert book.named("out_Cs_x") == pytest.approx(1.064 / 6.5)


SHORT = {
    "in_Ss": 0.3,
    "in_S1": 0.15,
    "in_risk_category": "II",
    "in_elevation": [4],
    "in_weight": [1000],
    "in_system_x": "C.5",
    "in_system_y": "C.5",
    "in_layer_thickness": [30],
    "in_layer_N": [20],
    "in_layer_vs": [250],
    "in_liquefiable": "yes",
    "in_allow_liquefaction": "yes",
    "in_allow_table_8": "yes",
    "in_flexible_span": 12,
    "in_T_model_y": 0.5,
}


@pytest.mark.parametrize(
    ("changes", "site_class", "SDC", "refused"),
    [
        ({}, "SD", "B", None),
        ({"in_flexible_span": 12.01}, "SD", "D", "diaphragms that are rigid"),
        ({"in_T_model_y": 0.501, "in_allow_table_8": None}, "SF", "", "at most 0.5 s"),
    ],
)
def test_the_waiver_and_table_8_alone(changes, site_class, SDC, refused):
    """On SD, SDS is 0.312 and SD1 0.23."""
    book = calculated(SHORT | changes, "site", "allowances", storeys=1)
    assert [book.named("out_log_class"), book.named("out_SDC")] == [site_class, SDC]
    if refused:
        assert any(refused in fault.en for fault in faults(book))
    else:
        assert_clean(book)


def test_drift_forces_set_the_shear_in_theta_and_leave_strength_alone():
    typed = {
        **{
            name: TOWER[name] for name in ("in_S1", "in_risk_category", "in_elevation", "in_weight")
        },
        **{"in_SDS": 0.8, "in_SD1": 0.4, "in_system_x": "C.5", "in_system_y": "G.3"},
        **{"in_T_model_x": 2.5, "in_displacement_x": [9, 6, 3], "in_gravity_load": [3000] * 3},
        **{f"in_allow_{name}": "yes" for name in ("drift_forces", "drift_period", "overturning")},
    }
    book = calculated(typed, "allowances", storeys=3)
    assert book.named("out_drift_V_x") == pytest.approx(0.4 / 2.5 / 8 * 7000)
    assert book.named("out_Cs_x") == pytest.approx(0.4 / (1.4 * 0.0466 * 12**0.9) / 8)
    assert book.named("out_theta_x")[2] == pytest.approx(9000 * 0.003 / (140 * 4))
    assert ["no cantilever columns" in fault.en for fault in faults(book)] == [True]


def test_parts_that_are_not_used_change_no_result():
    typed = {
        name: value for name, value in LOW.items() if name not in ("in_allow_SDS_cap", "in_deck")
    }
    plain, full = (
        calculated(typed, "combinations", *more, storeys=2) for more in ((), ("submission",))
    )
    assert_clean(full)
    for name in plain.names:
        if name.startswith("out_") and name != "out_compared":
            assert full.named(name) == plain.named(name), name


def test_a_3D_model_feeds_the_conditions_without_a_circular_reference():
    example = EXAMPLES["shophouse"]
    typed = {**example.typed(), "in_allow_drift_forces": "yes"}
    book = calculated(typed, *example.sheets, "site", "mixed", "allowances", storeys=4)
    assert_clean(book)
    pinned = json.loads((ROOT / "tests/pinned/examples/shophouse.json").read_text())
    for name in ("out_V_x", "out_building_sway_y", "out_theta_x"):
        assert book.named(name) == pytest.approx(pinned[name], rel=1e-6)
