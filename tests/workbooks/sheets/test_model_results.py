"""The checks on a 3D model's results: modes, shears, frames and walls, redundancy and edges."""

import pytest

from gempa_workbooks.create.examples.elf import PADANG
from support.results import flat, near
from support.workbooks import assert_clean, calculated, faults

OK, FAILS, OPEN, NOT_REQUIRED = "OK", "NOT OK", "not checked", "not required"
V = 0.094 * 4 * 5364.6
REGULAR_PLAN = {f"irregular_H{n}": "no" for n in range(1, 6)}


def padang(part="checks", *, is_sound=True, **changes):
    """Four storeys of 4 m, roof first; category D, Cd 5.5. ELF's roof storey has 42 % of V."""
    book = calculated(PADANG | {f"in_{name}": x for name, x in changes.items()}, part, storeys=5)
    if is_sound:
        assert_clean(book)
    return book


def both(book, name):
    return [book.named(f"out_{name}_{x}") for x in "xy"]


def messages(book):
    return " ".join(flat(book.named("gempa_messages")))


def with_modes(*modes, **changes):
    names = ("mode_period", "mode_mass_x", "mode_mass_y", "mode_mass_rz")
    return padang(**dict(zip(names, map(list, zip(*modes, strict=True)), strict=False)), **changes)


class TestModes:
    def test_ninety_per_cent_passes_and_a_sound_layout_gets_no_remark(self):
        modes = (1, 0.8, 0, 0.2), (0.85, 0, 0.8, 0), (0.5, 0.1, 0.0999, 0.7), (0.49, 0, 0, 0.04)
        book = with_modes(*modes, T_model_x=1, T_model_y=0.85)
        assert both(book, "model_mass") == near([0.9, 0.8999])
        assert both(book, "model_mass_ok") == [OK, FAILS]
        assert book.named("out_mode_sum_rz") == near([0.2, 0.2, 0.9, 0.94])
        assert not any(word in messages(book).lower() for word in ("torsion", "cqc", "main mode"))

    def test_torsion_that_leads_close_modes_and_a_period_of_another_mode(self):
        local = (3, 0, 0, 0.01)
        book = with_modes(local, (1, 0.8, 0, 0), (0.851, 0, 0.2, 0.7), T_model_x=0.97)
        for said in ("Torsion leads mode 3", "Mode 3 is within 15 %", "in X is not that of"):
            assert said in messages(book)

    def test_a_dynamic_run_asks_for_its_modes(self):
        assert both(padang(V_dynamic_x=V), "model_mass_ok") == [OPEN, NOT_REQUIRED]

    @pytest.mark.parametrize(
        ("modes", "message"),
        [
            (((1, 70, 0.1), (0.9, 20, 0.8)), "not per cent"),
            (((1, 0.7, 0.1), (0.9, 0.9, 0.8)), "running sum"),
            (((0.9, 0.7, 0.1), (1, 0.2, 0.8)), "in their order"),
        ],
    )
    def test_a_bad_table_passes_nothing(self, modes, message):
        book = with_modes(*modes, is_sound=False)
        assert message in " ".join(fault.en for fault in faults(book))
        assert book.named("out_model_mass_ok_x") == OPEN
        assert book.named("out_mismatches") == 0


def test_shears_are_scaled_only_where_they_are_those_of_the_run():
    shears = [V / 4, V / 2, 0.7 * V, 0.8 * V]
    book = padang(
        V_dynamic_x=0.8 * V,
        storey_shear_x=shears,
        V_dynamic_y=V,
        storey_shear_y=shears,
        case_factor_y=1.2,
    )
    assert both(book, "scaled_shear") == [near([1.25 * x for x in shears]), []]
    assert both(book, "case_factor") == ["", pytest.approx(1.2)]
    assert "spectrum case in X by 1.2500" in messages(book)
    assert "shear in Y is not Vt" in messages(book)
    assert "scale factor in Y is under g·Ie/R" in messages(book)


def test_results_that_include_p_delta_are_not_amplified_twice():
    """Px·Δe/(Vx·hsx) is 0.2 in X and 0.23 in Y; θmax is 0.5/(0.5 × 5.5) = 0.182."""
    drifts = {"drift_x": [1, 1, 1, 10], "drift_y": [1, 1, 1, 11.5]}
    shears = {f"storey_shear_{x}": [50] * 4 for x in "xy"}
    book = padang(gravity_load=[1000] * 4, beta=0.5, includes_p_delta="yes", **drifts, **shears)
    assert [column[-1] for column in both(book, "theta")] == near([0.2 / 1.2, 0.23 / 1.23])
    assert both(book, "stability_ok") == [OK, FAILS]
    assert both(book, "amplified_drift_ok") == [NOT_REQUIRED] * 2


class TestDualSystem:
    DUAL = {"system_x": "D.3", "system_y": "D.3"}  # noqa: RUF012

    def test_frames_that_attract_a_quarter_need_no_more_proof(self):
        book = padang(
            **self.DUAL,
            storey_shear_x=[400, 800, 1200, 1600],
            wall_shear_x=[-100, 400, 900, 1200],
            frame_storey_shear_y=[50, 50, 50, 24.9],
            wall_shear_y=[50, 50, 50, 75.1],
        )
        assert book.named("out_frames_share_x") == near([1.25, 0.5, 0.25, 0.25])
        assert book.named("out_walls_share_y") == near([0.5, 0.5, 0.5, 0.751])
        assert both(book, "dual_ok") == [OK, OPEN]
        assert "frames in Y attract under 25 %" in messages(book)

    def test_what_the_frames_can_carry_decides(self):
        walls = {"wall_shear_x": [1e4] * 4, "wall_shear_y": [1] * 4}
        book = padang(**self.DUAL, **walls, frame_shear_x=600, frame_shear_y=500)
        assert both(book, "dual_ok") == [OK, FAILS]


class TestRedundancy:
    def test_the_engineers_word_is_not_enough(self):
        book = padang(rho=1, rho_y=1.3, **REGULAR_PLAN)
        assert (both(book, "rho"), book.named("out_rho")) == ([1, 1.3], 1.3)
        assert book.named("out_rho_ok") == OPEN
        assert both(book, "drift_limit") == near([0.02, 0.02 / 1.3])

    def test_each_storey_over_35_per_cent_needs_a_or_b(self):
        book = padang(
            **REGULAR_PLAN,
            storey_shear_x=[350, 700, 900, 1000],
            strength_loss_x=[None, 0, 0.33, 0.34],
            torsion_after_x=[None, None, 1.4, 1.1],
            strength_loss_y=[None, 0.1, 0.2, 0.2],
            torsion_after_y=[None, None, 1.41, 1.1],
            perimeter_bays=[None, None, 1.9, 2],
        )
        assert both(book, "condition") == [["–", "a", "a", "b"], [OPEN, OPEN, "not met", "a"]]
        assert (both(book, "rho"), book.named("out_rho_ok")) == ([1, 1.3], OK)

    @pytest.mark.parametrize(
        ("changes", "verdict"),
        [
            ({}, OK),
            ({"irregular_H3": None}, OPEN),
            ({"irregular_H2": "yes", "strength_loss_y": [0.5] * 4}, FAILS),
        ],
    )
    def test_condition_b_needs_a_regular_plan(self, changes, verdict):
        book = padang(rho=1, perimeter_bays=[2] * 4, **REGULAR_PLAN | changes)
        assert book.named("out_rho_ok") == verdict


class TestTorsionalIrregularity:
    DRIFTS = {"drift_x": [10] * 4, "drift_y": [10] * 4}  # noqa: RUF012
    """55 mm at the mass centre, and 61.5 mm are allowed."""

    def test_drift_is_taken_to_the_edge_unless_it_was_measured_there(self):
        ratios = {f"torsion_ratio_{x}": [1.1, 1.1, 1.3, 1.1] for x in "xy"}
        book = padang(**self.DRIFTS, **ratios, drift_place_y="edge", irregular_H4="yes")
        assert both(book, "drift") == [near([60.5, 60.5, 71.5, 60.5]), near([55] * 4)]
        assert both(book, "drift_ok") == [FAILS, OK]
        due = " ".join(book.named("out_consequence"))
        for said in ("dynamic analysis", "three-dim", "by Ax", "edges", "25 %", "transfer forces"):
            assert said in due
        assert not any(said in due for said in ("prohibited", "ρ = 1.3", "30 %"))

    def test_with_no_ratios_the_mass_centre_can_only_fail(self):
        book = padang(**self.DRIFTS | {"drift_y": [12] * 4}, irregular_H1="yes")
        assert both(book, "drift_ok") == [OPEN, FAILS]


def test_combinations_are_written_in_the_engineers_own_names():
    names = {"case_D": "PP", "case_SDL": "TERP,2nd", "case_L": "1L", "case_Ex": "SEx"}
    forces = {"effect_D": [100], "effect_SDL": [20], "effect_Ey": [10]}
    book = padang("combinations", rho_x=1, **names, **forces)
    written = book.named("out_strength_text")
    assert written[:3] == ["1.4 (PP + TERP + 2nd)", "1.2 (PP + TERP + 2nd) + 1.6 1L", "–"]
    assert "1.35 (PP + TERP + 2nd) + 1L + SEx − 0.39Ey" in written
    assert book.named("out_envelope_max") == near([1.3504 * 120 + 13])
    assert "written combinations: Lr, R, W." in messages(book)
    plain = padang("combinations").named("out_strength_text")
    assert {"1.2D + 1.6L + 0.5Lr", "0.9D − W", "0.75D − 0.39Ex − 1.3Ey"} <= {*plain}
