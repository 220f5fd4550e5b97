import numpy as np
import pytest

from gempa_addin import functions as F
from gempa_workbooks.create.examples.performance import ATC40, CONNECTIONS, NIAS
from support.results import flat, near
from support.workbooks import (
    assert_clean,
    calculated,
    faults,
    recalculated_by_libreoffice,
    save_uncalculated,
)

SHEETS = ("pbpd", "precast")


def random_entries(seed, T):
    rng = np.random.default_rng(seed)

    def pick(*options):
        return options[rng.integers(len(options))]

    storeys = int(rng.integers(1, 7))
    order = pick(1, -1)
    flags = (
        "precast_lightweight",
        "bar_top",
        "bar_epoxy",
        "bar_stirrups",
        "hook_covered",
        "hook_confined",
    )
    changes = {
        "storey": [],
        "elevation": [0, *np.cumsum(rng.uniform(3, 4.5, storeys)).tolist()][::order],
        "weight": rng.uniform(2000, 4000, storeys + 1).tolist(),
        "system_y": pick("C.5", "A.6"),
        "pbpd_direction": "Y",
        "pbpd_material": pick("steel", "beton"),
        "pbpd_yield_drift": 0.004,
        "pbpd_T": T,
        "pbpd_scale": 1.5,
        "pbpd_bays": 1 + seed % 3,
        "pbpd_moment_ratio": rng.uniform(1, 2.2),
        "pbpd_psi": 1.3,
        "pbpd_xi": 1.1,
        "precast_fc": pick(25, 35, 80),
        "precast_fy": pick(280, 420, 520),
        "corbel_Vu": 300,
        "corbel_Nuc": pick(0, 120),
        "corbel_av": rng.uniform(50, 450),
        "corbel_surface": pick("monolit", "roughened", "steel", "smooth"),
        "corbel_lever_arm": None,
        "bearing_span": pick(6000, 15000),
        "bearing_member": pick("pelat", "beam"),
        "bar_db": pick(10, 19, 25, 40),
        "bar_cover": pick(20, 80),
        "bar_spacing": pick(60, 300),
        "bar_Ktr": pick(None, 10),
        **{flag: pick("ya", "no", None) for flag in flags},
    }
    return NIAS | CONNECTIONS | {f"in_{name}": entry for name, entry in changes.items()}


def test_nias_at_three_target_drifts_beside_elf():
    found = calculated(NIAS, "pbpd", storeys=3)
    assert_clean(found)
    T = 1.4 * 0.0724 * 11**0.8
    design = (NIAS["in_weight"], NIAS["in_elevation"], T, 0.9, 0.01)
    expected = [F.PBPD_SHEAR(*design, drift, 1, "V") for drift in (0.015, 0.025, 0.03)]
    assert found.named("out_pbpd_other_V") == pytest.approx(expected)
    assert found.named("out_pbpd_V_elf") == pytest.approx(0.9 / 8 * 6840)


@pytest.mark.parametrize(("seed", "T"), list(enumerate([0.05, 0.1, 0.2, 0.35, 0.5, 0.7, 1.5])))
def test_native_formulas_agree_with_the_engine(seed, T):
    found = calculated(random_entries(seed, T), *SHEETS, storeys=7)
    assert_clean(found)
    assert all(found.named(f"out_{name}") > 0 for name in ("pbpd_Mpc", "corbel_Asc", "hook_ldh"))
    assert bool(found.named("out_pbpd_interior_M_top")) == (seed % 3 > 0)


def test_too_small_a_corbel_fails_and_gets_no_steel():
    found = calculated(CONNECTIONS | {"in_corbel_Vu": 700}, "precast")
    assert_clean(found)
    assert (found.named("out_corbel_size"), found.named("out_corbel_Asc")) == ("NOT OK", "–")


def test_a_connection_may_be_left_out_but_not_half_typed():
    found = calculated({"in_precast_fc": 30, "in_precast_fy": 420, "in_bar_db": 19}, "precast")
    assert_clean(found)
    assert found.named("out_missing_inputs") == 2
    assert (found.named("out_corbel_size"), found.named("out_bar_ld")) == ("not checked", "")


def test_wrong_inputs_are_named_and_give_no_result():
    wrong = {"in_pbpd_target_drift": 0.008, "in_corbel_av": 460, "in_bar_spacing": 20}
    found = calculated(NIAS | CONNECTIONS | wrong, *SHEETS, storeys=3)
    told = [fault.en.partition(": ")[2] for fault in faults(found)]
    assert told == [
        "over C2, must be 1 to 30 times θy",
        "is more than d: 16.5 does not apply",
        "is less than db",
    ]
    assert [found.named(f"out_{name}") for name in ("pbpd_V", "corbel_Asc", "bar_ld")] == [""] * 3


def test_blank_sheets_have_no_error_cell():
    assert_clean(calculated({}, *SHEETS, "pushover", storeys=2))


def test_libreoffice_gives_the_same_without_the_add_in(tmp_path):
    entries = random_entries(1, 0.5) | {
        name: entry for name, entry in ATC40.items() if "pushover" in name and "shape" not in name
    }
    path = save_uncalculated(tmp_path / "design.xlsx", entries, *SHEETS, "pushover", storeys=7)
    (saved,) = recalculated_by_libreoffice([path], tmp_path, "id-ID")
    ours = calculated(entries, *SHEETS, storeys=7)
    assert saved.errors() == []
    names = [
        name
        for name in ours.names
        if name.startswith(("out_pbpd", "out_corbel", "out_b", "out_hook"))
    ]
    assert len(names) > 40
    for name in names:
        assert flat(saved.named(name)) == near(ours.named(name), abs=1e-9), name
    assert (saved.named("out_pushover_displacement"), saved.named("out_pushover_exists")) == (
        "",
        "not checked",
    )
