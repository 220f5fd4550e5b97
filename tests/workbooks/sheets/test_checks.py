"""The default checks, at their thresholds and with bad input."""

import math

import pytest

from gempa_workbooks.create.examples import EXAMPLES
from support.results import flat, near
from support.workbooks import assert_clean, calculated, faults

OK, FAILS, BLANK = "OK", "NOT OK", "not checked"
PADANG = EXAMPLES["padang"].typed()
V = 0.094 * 4 * 5364.6
REGULAR = {
    f"in_irregular_{t}": "no" for t in ["H1", "H2", "H3", "H4", "H5", "V1", "V3", "V4", "V5"]
}


def padang(*sheets, **changes):
    """Four storeys of 4 m, roof first; category D, Cd 5.5."""
    entries = {**PADANG, **{f"in_{name.removeprefix('in_')}": v for name, v in changes.items()}}
    return calculated(entries, *(sheets or ["checks"]), storeys=len(entries["in_elevation"]) + 1)


def both(book, name):
    assert_clean(book)
    return [book.named(f"out_{name}_{x}") for x in "xy"]


def messages(book):
    return " ".join(flat(book.named("gempa_messages")))


def test_lampung_drift_shows_the_three_storeys_that_fail():
    book = calculated(EXAMPLES["lampung-drift"].typed(), "checks", storeys=6)
    assert both(book, "drift_ok") == [FAILS, BLANK]
    assert book.named("out_drift_x") == near([15.5, 26.4, 38.1, 54.9, 48.1, 27.8], abs=0.05)
    limits = [limit / 1.3 for limit in (38, 38, 38, 43, 38, 37.5)]
    assert book.named("out_drift_allowed_x") == near(limits)
    assert book.named("out_storey_drift_ok_x") == [OK, OK, FAILS, FAILS, FAILS, OK]
    assert book.checks()[0][0] == "Storey drift, X"


def test_drift_on_its_limit_passes_and_typed_drifts_win():
    limit = 80 / 1.3 / 5.5
    book = padang(drift_x=[limit] * 4, drift_y=[1, 1, limit + 1e-6, 1], displacement_x=[99] * 4)
    assert both(book, "drift_ok") == [OK, FAILS]


def test_only_moment_frames_divide_the_limit_by_rho():
    assert both(padang(system_y="D.3"), "drift_limit") == near([0.02 / 1.3, 0.02])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"displacement_x": [30, 20, 10]}, "is blank"),
        ({"displacement_x": [40, 30, 20, 10, 5]}, "has no level"),
        ({"displacement_x": [0.03, 0.025, 0.02, 0.01]}, "in mm, not m"),
        ({"drift_x": [5, "#N/A", 5, 5], "displacement_x": [4, 3, 2, 1]}, "Input!"),
        ({"displacement_x": [4, 3, 2, 1], "rho": 13}, "at most 1.3"),
    ],
)
def test_a_bad_entry_is_a_message_and_not_a_verdict(changes, message):
    book = padang(**changes)
    assert message in " ".join(fault.en for fault in faults(book))
    assert book.named("out_drift_ok_x") == BLANK
    assert (list(book.errors()), book.named("out_mismatches")) == ([], 0)


def test_the_low_rise_row_stops_at_four_storeys():
    assert both(padang(drift_structure="low-rise", rho=1), "drift_limit") == near([0.025] * 2)
    five = {"elevation": [20, 16, 12, 8, 4], "weight": [5000] * 5}
    assert padang(drift_structure="low-rise", **five).named("out_drift_limit_x") == ""


def with_theta(x, y, **changes):
    """θ = 4000 × Δe / (100 × 4000) in the lowest storey, and less above."""
    shears = [100] * 4
    drifts = {"drift_x": [1, 1, 1, 100 * x], "drift_y": [1, 1, 1, 100 * y]}
    return padang(
        gravity_load=[1000] * 4, storey_shear_x=shears, storey_shear_y=shears, **drifts, **changes
    )


def test_p_delta_thresholds():
    limit = 0.5 / 5.5
    assert both(with_theta(limit, limit + 1e-6), "stability_ok") == [OK, FAILS]
    assert both(with_theta(0.1, 0.101, beta=0.5), "amplified_drift_ok") == ["not required", FAILS]


def test_drifts_of_a_spectrum_case_are_not_divided_by_the_elf_shears():
    drifts = {f"drift_{x}": [5] * 4 for x in "xy"}
    book = padang(gravity_load=[6000] * 4, V_dynamic_x=V / 2, **drifts)
    assert both(book, "stability_ok") == [BLANK, OK]
    assert "θ needs the storey shears" in messages(book)


def test_the_rayleigh_period_takes_the_forces_of_the_case_that_was_typed():
    sway = [20, 15, 10, 5]
    book = padang(displacement_x=sway, displacement_y=sway, storey_shear_x=[100, 200, 300, 400])
    inertia = 5364.6 / 9.80665 * sum((mm / 1000) ** 2 for mm in sway)
    works = (100 * 0.05, 849.09 * 0.02 + 610.71 * 0.015 + 383.81 * 0.01 + 173.49 * 0.005)
    periods = [2 * math.pi * math.sqrt(inertia / work) for work in works]
    assert both(book, "T_rayleigh") == near(periods, rel=1e-5)


def test_system_limits_are_said_plainly():
    book = padang(system_x="SRPMM", system_y="C.3")
    assert both(book, "system_ok") == [FAILS, FAILS]
    assert "C.6 is not permitted in design category D" in messages(book)
    assert "C.3 is limited to 10 m" in messages(book)


@pytest.mark.parametrize(
    ("hn", "raised", "H1", "verdict"),
    [
        (48, None, None, OK),
        (48, "yes", None, OK),
        (48.1, "no", None, FAILS),
        (48.1, "yes", None, BLANK),
        (72, "yes", "no", OK),
        (72, "yes", "extreme", FAILS),
        (72.1, "yes", None, FAILS),
    ],
)
def test_height_limit(hn, raised, H1, verdict):
    book = padang(system_x="B.4", elevation=[hn, 30, 20, 10], raised_limit=raised, irregular_H1=H1)
    assert both(book, "system_ok") == [verdict, OK]
    assert ("only with no H1b" in messages(book)) == (verdict == BLANK)


def in_category(letter, **changes):
    SDS = {"A": 0.1, "B": 0.2, "C": 0.4, "D": 0.6}[letter]
    book = padang(SDS=SDS, SD1=0.05, S1=0.05, **changes)
    assert_clean(book)
    assert book.named("out_SDC") == letter
    return book


def test_a_limit_that_the_category_does_not_have_is_not_required():
    free = in_category("A")
    assert {free.named("out_irregularity_ok"), *both(free, "system_ok")} == {"not required"}
    low = {"storey": [], "elevation": [8, 4], "weight": [5000, 5000]}
    assert in_category("C", **low).named("out_irregularity_ok") == "not required"
    assert in_category("C").named("out_irregularity_ok") == BLANK
    assert in_category("C", **REGULAR).named("out_irregularity_ok") == OK


@pytest.mark.parametrize(
    ("letter", "H2", "collectors", "connections"),
    [("B", "yes", 1, 1), ("C", "yes", 3, 1), ("D", "no", 3, 1), ("D", "yes", 3, 1.25)],
)
def test_collectors_take_overstrength_and_no_more(letter, H2, collectors, connections):
    """Ω0 is 2.5 in X, and 3 in Y."""
    changes = {**REGULAR, "in_irregular_H2": H2, "system_x": "D.3"}
    book = in_category(letter, **changes)
    assert book.named("out_collector_factor") == collectors
    assert book.named("out_connection_factor") == connections


def test_dual_system_scaling_and_separation():
    dual = 0.752 / 7 * 4 * 5364.6
    book = padang(
        **{f"system_{x}": "D.3" for x in "xy"},
        **{"frame_shear_x": dual / 4, "frame_shear_y": dual / 4 - 0.01},
        **{"V_dynamic_x": dual, "V_dynamic_y": dual / 1.25},
        **{"edge_displacement_x": 20, "edge_displacement_y": 20, "neighbour_y": 1},
        **{"gap_x": 110, "gap_y": 110},
    )
    for check in ("dual_ok", "dynamic_shear_ok", "separation_ok"):
        assert both(book, check) == [OK, FAILS], check
    assert (both(book, "force_scale"), both(book, "case_factor")) == (near([1, 1.25]), ["", ""])


def test_a_run_that_was_already_scaled_keeps_its_factor():
    assert padang(V_dynamic_x=V / 1.1, case_factor_x=1.5).named(
        "out_case_factor_x"
    ) == pytest.approx(1.65)


@pytest.mark.parametrize(
    "columns",
    [
        {
            "torsion_ratio": ([1.2] * 4, [1, 1, 1.201, 1], "none H1a"),
            "stiffness": ([100, 70, 99, 99], [100, 69.9, 99, 99], "none V1a"),
            "system_width": ([10, 13, 13, 13], [10, 13.01, 13, 13], "none V3"),
            "strength": ([100, 80, 99, 99], [100, 79.9, 99, 99], "none V5a"),
        },
        {
            "torsion_ratio": ([1.4] * 4, [1, 1, 1.401, 1], "H1a H1b"),
            "stiffness": ([100, 60, 99, 99], [100, 59.9, 99, 99], "V1a V1b"),
            "strength": ([100, 65, 99, 99], [100, 64.9, 99, 99], "V5a V5b"),
        },
        {"stiffness": ([110, 100, 90, 80], [110, 100, 90, 79.9], "none V1a")},
        {"stiffness": ([110, 100, 90, 70], [110, 100, 90, 69.9], "V1a V1b")},
    ],
)
def test_irregularity_thresholds(columns):
    """X stands on each threshold, and Y just past it."""
    entries = {}
    for name, (x, y, _) in columns.items():
        entries |= {f"{name}_x": x, f"{name}_y": y}
    book = padang("static" if "strength" in columns else "checks", **entries)
    for *_, types in columns.values():
        assert both(book, f"type_{types.split()[1][:2]}") == types.split()


@pytest.mark.parametrize(
    ("changes", "irregularity", "procedure"),
    [
        ({}, BLANK, BLANK),
        (REGULAR, OK, OK),
        ({"torsion_ratio_x": [1.3] * 4}, BLANK, FAILS),
        ({**REGULAR, "in_irregular_H1": None, "torsion_ratio_x": [1.1] * 4}, OK, BLANK),
        ({**REGULAR, "in_irregular_V5": "extreme"}, FAILS, OK),
        ({**REGULAR, "weight": [10, 100, 150, 100]}, OK, OK),
        ({**REGULAR, "weight": [10, 100, 150.1, 100]}, OK, FAILS),
        (
            {
                **REGULAR,
                "weight": [10, 100, 200, 100],
                "drift_x": [5] * 4,
                "drift_y": [1, 10, 13, 9],
            },
            OK,
            OK,
        ),
        (
            {
                **REGULAR,
                "weight": [10, 100, 200, 100],
                "drift_x": [5] * 4,
                "drift_y": [1, 10, 13.1, 9],
            },
            OK,
            FAILS,
        ),
        ({**REGULAR, "in_irregular_H2": "yes", "elevation": [48.8, 30, 20, 10]}, OK, OK),
        ({**REGULAR, "in_irregular_H2": "yes", "elevation": [48.9, 30, 20, 10]}, OK, FAILS),
        ({"in_irregular_H1": "yes", "V_dynamic_x": V, "V_dynamic_y": V}, BLANK, "not required"),
    ],
)
def test_what_follows_from_irregularity(changes, irregularity, procedure):
    book = padang(**changes)
    assert_clean(book)
    assert [book.named("out_irregularity_ok"), book.named("out_procedure_ok")] == [
        irregularity,
        procedure,
    ]
    assert len(book.named("out_Fx_x")) == 4


@pytest.mark.parametrize(("hn", "answer"), [(40, "yes"), (40.1, "no")])
def test_the_older_checklist(hn, answer):
    declared = {f"regular_{letter}": "yes" for letter in "bcdehi"}
    heavy_roof = [200, 100, 100, 100]
    book = padang(
        "regularity", elevation=[hn, 30, 20, 10], weight=heavy_roof, **declared, **REGULAR
    )
    assert_clean(book)
    assert [book.named(f"out_regular_{letter}") for letter in "afg"] == [answer, "yes", "yes"]
    assert book.named("out_regular_ok") == (OK if answer == "yes" else FAILS)


def test_limits_of_2002_and_the_comparison_of_base_shears():
    limit = 0.03 * 4000 / 8.5
    book = padang(
        "earlier",
        **{"Ss_2012": 1.5, "S1_2012": 0.6, "zone_2002": 5, "soil_2002": "soft", "I_2002": 1},
        **{"R_2002_x": 8.5, "R_2002_y": 8.5, "T_model_x": 0.639, "T_model_y": 0.64},
        **{"use_1983": "Monument", "structure_1983_x": "Ductile frame, timber", "C_1983_x": 0.07},
        **{"drift_2002_x": [80 / 5.95] * 4, "drift_2002_y": [limit] * 4},
    )
    assert both(book, "period_2002_ok") == both(book, "drift_2002_ok") == [OK, FAILS]
    assert [book.named("out_Fa_2012"), book.named("out_Fv_2012")] == near([0.9, 2.4])
    coefficients = (0.094, 0.9 / 8, 0.9 / 8.5, 0.07 * 1.5 * 1.7)
    assert book.named("out_code_V_x") == near([Cs * 4 * 5364.6 for Cs in coefficients])


def test_rho_of_one_fails_with_extreme_torsion():
    book = padang(rho=1, irregular_H1="extreme")
    assert book.named("out_rho_ok") == FAILS
    assert "Irregularities found: H1b." in messages(book)


SWAY = [41, 35, 25, 11]
"""In mm. With Padang's forces, a Rayleigh period of 1.2 s."""


@pytest.mark.parametrize(
    ("sound", "slip", "message"),
    [
        ({"displacement_x": [11, 11, 11, 11]}, {"displacement_x": [6, 10, 14, 11]}, "not drifts"),
        ({"displacement_x": SWAY}, {"displacement_x": [mm / 10 for mm in SWAY]}, "in mm"),
        ({"gravity_load": [4830] * 4}, {"gravity_load": [4820] * 4}, "less than W"),
        ({"storey_shear_x": [4.9 * V] * 4}, {"storey_shear_x": [5.1 * V] * 4}, "far from V"),
        ({"storey_shear_y": [V / 4.9] * 4}, {"storey_shear_y": [V / 5.1] * 4}, "far from V"),
        ({"Ss": 0.55, "S1": 0.55}, {"Ss": 0.25, "S1": 0.55}, "exchanged"),
    ],
)
def test_a_likely_slip_that_would_pass_gets_a_warning(sound, slip, message):
    books = [padang(**changes) for changes in (sound, slip)]
    assert [message in messages(book) for book in books] == [False, True]
    assert [book.named("out_mismatches") for book in books] == [0, 0]


def test_edge_ratios_with_no_word_on_torsion_say_why_there_is_no_Ax():
    edges = {"plan_y": 18, "edge_ratio_x": [1.5] * 4}
    assert "declare H1" in messages(padang("distribution", **edges))
    book = padang("distribution", **edges, irregular_H1="yes")
    assert ("declare H1" in messages(book), book.named("out_Ax_x")) == (False, near([1.5625] * 4))
