"""The native formulas of the Spectrum and ELF sheets, against the engine."""

import random
from itertools import accumulate

import pytest

from gempa.sni1726.systems import all_systems
from gempa_addin import functions as f
from gempa_workbooks.calc import calculate
from gempa_workbooks.create.examples.elf import PADANG
from support.results import flat, near
from support.workbooks import (
    assert_clean,
    calculated,
    recalculated_by_libreoffice,
    save_uncalculated,
    type_into,
)


def random_building(seed):
    chance = random.Random(seed)
    count = [1, 40][seed] if seed < 2 else chance.randint(1, 40)
    elevations = list(accumulate(round(chance.uniform(2.8, 5), 2) for _ in range(count)))
    if count < 39 and seed % 3 == 0:
        elevations = [-3.2, 0, *elevations]
    entries = {
        "in_site_class": chance.choice(["SA", "SB", "SC", "SD", "SE", "unknown"]),
        "in_Ss": round(chance.uniform(0.05, 2.2), 3),
        "in_S1": round(chance.uniform(0.03, 0.9), 3),
        "in_TL": chance.choice([None, 2, 3, 6, 20]),
        "in_risk_category": chance.choice(["I", "II", "III", "IV"]),
        "in_elevation": elevations[:: chance.choice([1, -1])],
        "in_weight": [round(chance.uniform(500, 12_000), 1) for _ in elevations],
    }
    for axis in "xy":
        entries[f"in_system_{axis}"] = chance.choice(
            ["C.5", "C.1", chance.choice(all_systems()).id]
        )
        entries[f"in_T_model_{axis}"] = chance.choice(
            [None, round(chance.uniform(0.03, 0.2) * count, 3)]
        )
    return entries


BUILDINGS = [random_building(seed) for seed in range(16)]


def by_engine(given):
    site, risk, TL = given["in_site_class"], given["in_risk_category"], given["in_TL"]
    Ss, S1, storeys = given["in_Ss"], given["in_S1"], (given["in_weight"], given["in_elevation"])
    SDS, SD1, Ie, W = f.SNI_SDS(site, Ss), f.SNI_SD1(site, S1), f.SNI_Ie(risk), f.SNI_W(*storeys)
    results = {"Fa": f.SNI_Fa(site, Ss), "Fv": f.SNI_Fv(site, S1), "SDS": SDS, "SD1": SD1, "W": W}
    results["SDC"] = f.SNI_SDC(SDS, SD1, S1, risk)
    governing = set()
    for axis in "xy":
        system = given[f"in_system_{axis}"]
        Ta = f.SNI_Ta(system, max(given["in_elevation"]))
        T = f.SNI_T(Ta, f.SNI_Cu(SD1), given[f"in_T_model_{axis}"])
        arguments = (SDS, SD1, S1, T, f.SNI_SYSTEM(system, "R"), Ie)
        Cs, k = f.SNI_Cs(*arguments, TL), f.SNI_k(T)
        found = {"Ta": Ta, "T": T, "k": k, "Cs": Cs, "V": Cs * W}
        for name, item in (("Fx", "force"), ("Vx", "shear"), ("Mx", "overturning")):
            found[name] = f.SNI_ELF(Cs * W, *storeys, k, item)
        results |= {f"{name}_{axis}": value for name, value in found.items()}
        governs = f.SNI_CS_LIMITS(*arguments, "governs", TL)
        governing.add("long period" if governs == "upper" and TL and T > TL else governs)
    return results, governing


def test_the_buildings_reach_every_branch_of_Cs():
    reached = set().union(*(by_engine(building)[1] for building in BUILDINGS))
    assert reached == {"basic", "upper", "long period", "lower", "lower_S1"}


def test_libreoffice_without_the_add_in_agrees_with_the_engine(tmp_path):
    template = save_uncalculated(tmp_path / "template.xlsx", {}, "elf")
    paths = [type_into(template, tmp_path / f"{n}.xlsx", b) for n, b in enumerate(BUILDINGS)]
    for building, saved in zip(
        BUILDINGS, recalculated_by_libreoffice(paths, tmp_path), strict=True
    ):
        assert saved.errors() == []
        assert saved.named("out_compared") == 0
        for name, expected in by_engine(building)[0].items():
            assert flat(saved.named(f"out_{name}")) == near(expected), (saved.path.name, name)
        spectrum = (saved.named("out_SDS"), saved.named("out_SD1"), building["in_TL"])
        assert saved.named("out_spectrum_Sa") == near(
            f.SNI_Sa(saved.named("out_spectrum_T"), *spectrum)
        )


@pytest.mark.parametrize("building", BUILDINGS[:12])
def test_with_the_engine_every_twin_is_compared_and_agrees(building):
    book = calculated(building, "elf")
    assert_clean(book)
    for grid in book.making.layout.grids:
        sheet = grid.tab
        for twin in grid.comparisons:
            has_value = book.value(sheet, twin.row, twin.value) not in ("", "–")
            if has_value and not twin.by_hand:
                assert book.value(sheet, twin.row, twin.state) == 0, (sheet, twin)


@pytest.fixture(scope="module")
def padang(tmp_path_factory):
    return save_uncalculated(tmp_path_factory.mktemp("elf") / "padang.xlsx", PADANG, "elf")


@pytest.mark.parametrize(
    "planted",
    [
        *({f"out_{name}": "=0.5"} for name in ("Fa", "SD1", "W", "Ta_x", "T_y", "Cs_x", "V_y")),
        {"out_k_x": "=1/0"},
        {"out_SDC": '="C"'},
        {"out_Fx_x": [849.09, 610.71, 383.81, 173.49]},
    ],
)
def test_a_planted_wrong_formula_is_a_mismatch(padang, tmp_path, planted):
    assert calculate(type_into(padang, tmp_path / "b.xlsx", planted)).named("out_mismatches") >= 1


@pytest.mark.parametrize(
    ("typed", "differing"),
    [
        ({"hand_V_x": 2017.09, "hand_k_x": 1.146, "hand_Cs_max_x": 0.13, "hand_SDC": "d"}, 0),
        ({"hand_V_x": 2017, "hand_Fx_x": [849.1, 610.7]}, 0),
        ({"hand_V_x": 2017.9, "hand_Cs_max_x": 0.128, "hand_Fa": 1, "hand_SDC": "C"}, 4),
        ({"hand_Fx_x": [849.22, 610.71, "x"]}, 2),
    ],
)
def test_your_value_is_checked_to_the_digits_typed(typed, differing):
    assert calculated(PADANG | typed, "elf").named("out_hand_mismatches") == differing


def test_a_site_study_replaces_the_tables_and_says_so():
    book = calculated(
        PADANG | {"in_site_class": "SF", "in_Ss": None, "in_SDS": 0.9, "in_SD1": 0.7}, "elf"
    )
    assert_clean(book)
    assert [book.named(f"out_{name}") for name in ("Fa", "SDS", "SD1")] == ["–", 0.9, 0.7]
    assert book.named("out_V_x") == pytest.approx(0.7 / 0.79108 / 8 * 21458.4, rel=1e-5)
    assert any("site study" in message for message in book.named("gempa_messages"))


def test_another_row_of_table_18():
    book = calculated(PADANG | {"in_period_structure_x": "other"}, "elf")
    assert_clean(book)
    assert book.named("out_Ta_x") == pytest.approx(0.0488 * 16**0.75)


def test_indonesian_settings_give_the_same_results_and_digits(padang, tmp_path):
    (english,), (indonesian,) = (
        recalculated_by_libreoffice([padang], tmp_path, locale) for locale in ("en-US", "id-ID")
    )
    texts = set()
    for here, there in zip(english.cells(), indonesian.cells(), strict=True):
        if isinstance(here.value, str):
            assert here.value.replace(",", ".") == there.value.replace(",", ".")
            texts.add(there.value)
        else:
            assert here.value == there.value
    assert "SDS / (R / Ie) = 0,7520 / (8,00 / 1,00)" in texts
