import numpy as np
import openpyxl
import pytest

from gempa_addin import functions as f
from gempa_workbooks.calc import calculate
from gempa_workbooks.create.examples.modal import MUTO, THREE_STOREY
from gempa_workbooks.render.xlsx.layout import MESSAGES
from support.results import flat, near
from support.shear_buildings import random_building
from support.workbooks import (
    assert_clean,
    calculated,
    faults,
    recalculated_by_libreoffice,
    save_uncalculated,
    type_into,
)

SITE = {"in_SDS": 0.8, "in_SD1": 0.6, "in_S1": 0.65, "in_TL": 4, "in_risk_category": "III"}
DESIGN = ([0.8, 0.6, 4], 8, 1.25, 5.5)


def entries_of(weights, elevations, stiffnesses):
    columns = {"in_weight": weights, "in_elevation": elevations, "in_stiffness_x": stiffnesses}
    return SITE | {"in_system_x": "SRPMK"} | {k: list(map(float, v)) for k, v in columns.items()}


def said(book):
    return " ".join(str(line) for line in book.named(MESSAGES))


def cells(book, sheet):
    return [book.value(sheet, cell.row, cell.column) for cell in book.formulas[sheet]]


def test_three_storey():
    book = calculated(THREE_STOREY, "modal", storeys=6)
    assert_clean(book)
    for axis in "xy":
        assert book.named(f"out_modal_T_{axis}") == near([0.59476, 0.25403, 0.17643], abs=5e-6)
        assert book.named(f"out_modal_V_{axis}") == pytest.approx(115.223, abs=5e-4)
    scale = 0.18 * 80 * 9.80665 / 115.223
    assert book.named("out_modal_V_SRSS_x") == pytest.approx(114.864, abs=5e-4)
    assert book.named("out_modal_scale_x") == pytest.approx(scale, rel=1e-5)
    shears = np.array([115.223, 95.936, 49.613])
    assert book.named("out_modal_shear_scaled_x") == near((scale * shears).tolist(), rel=2e-5)
    drifts = 1000 * shears / THREE_STOREY["in_stiffness_x"] * 4.5 / 1.5
    assert book.named("out_modal_drift_scaled_x") == near(drifts.tolist(), rel=2e-5)
    assert book.named("out_modal_drift_allowed_x") == near([30 / 1.3] * 3)
    assert [book.named(f"out_modal_{c}_ok_x") for c in ("mass", "drift")] == ["OK", "NOT OK"]


@pytest.mark.parametrize(("storeys", "step"), [(1, 1), (5, -1), (6, 1), (30, -1)])
def test_results_use_every_mode_in_either_order(storeys, step):
    weights, elevations, stiffnesses = random_building(storeys, storeys)
    with_basement = ([7000, *weights], [-3, *elevations], [0, *stiffnesses])
    building = [column[::step] for column in with_basement]
    book = calculated(entries_of(*building), "modal", storeys=storeys + 2)
    assert_clean(book)
    assert book.named("out_modal_T_x") == near(f.MODAL_MODES(*building, "T"))
    base_shear = flat(f.MODAL_CQC(*building, *DESIGN, "shear"))[::step][0]
    scale = max(1, book.named("out_V_x") / base_shear)
    assert [book.named("out_modal_V_x"), book.named("out_modal_scale_x")] == near(
        [base_shear, scale]
    )
    is_S1 = book.named("out_Cs_governs_x") == "Cs,S1"
    assert is_S1 == (storeys == 30)
    on_drifts = 1000 * (scale if is_S1 else 1)
    factors = dict.fromkeys(("force", "shear", "overturning"), scale)
    for item, factor in (factors | {"drift": on_drifts, "displacement": on_drifts}).items():
        expected = [factor * value for value in flat(f.MODAL_CQC(*building, *DESIGN, item))]
        assert book.named(f"out_modal_{item}_scaled_x") == near(expected), item
    held = 100 * sum(flat(f.MODAL_MODES(*building, "mass_ratio"))[:5])
    notice = f"The 5 modes shown hold {held:.1f} % of the mass"
    assert any(notice in str(cell) for cell in cells(book, "Modal X")) == (storeys > 5)
    assert (book.named("out_modal_V_y"), book.named("out_modal_T_y")) == ("", [])


def test_a_high_mode_that_dies_out_above_the_base_does_no_harm():
    building = [1000] * 20, range(3, 63, 3), [1e5] * 19 + [1e8]
    assert abs(f.MODAL_MODES(*building, "height")[-1][0]) > 1e30
    assert_clean(calculated(entries_of(*building), "modal", storeys=20))


def test_stiffnesses_in_another_unit_are_remarked():
    book = calculated(entries_of([1000, 1000], [3, 6], [10, 10]), "modal", storeys=2)
    assert "are stiffnesses in kN/m?" in said(book)


def test_a_zero_stiffness_is_named_and_gives_no_result():
    book = calculated(entries_of([1000, 1000], [3, 6], [1e4, 0]), "modal", storeys=2)
    assert [fault.en.partition(": ")[2] for fault in faults(book)] == ["must be above 0"]
    assert (book.named("out_modal_V_x"), book.named("out_modal_drift_ok_x")) == ("", "not checked")


def test_without_the_add_in_a_frozen_copy_calculates_and_proves_its_modes(tmp_path):
    files, expected = [], []
    for storeys in (2, 8):
        entries = entries_of(*random_building(3, storeys))
        live = save_uncalculated(tmp_path / f"live{storeys}.xlsx", entries, "modal", storeys=9)
        expected.append(calculate(live, freeze=True))
        (frozen := tmp_path / "frozen.xlsx").write_bytes(expected[-1].saved())
        files.append(type_into(frozen, tmp_path / f"same{storeys}.xlsx", {}))
    heavier = [2 * entries["in_weight"][0], *entries["in_weight"][1:]]
    unguarded = openpyxl.load_workbook(frozen)  # so that the stale modes reach their proof
    for guard in unguarded["GempaFrozen"]["A"]:
        guard.value = True
    unguarded.save(frozen)
    files += [live, type_into(frozen, tmp_path / "stale.xlsx", {"in_weight": heavier})]
    files.append(save_uncalculated(tmp_path / "muto.xlsx", MUTO, "muto", storeys=8))

    *same, bare, stale, muto = books = recalculated_by_libreoffice(files, tmp_path)
    assert [book.errors() for book in books] == [[]] * 5
    assert bare.named("out_modal_V_x") == stale.named("out_modal_V_x") == ""
    assert "needs the Gempa add-in" in said(bare)
    assert "do not solve K·φ = ω²·M·φ" in said(stale)
    for theirs, ours in zip(same, expected, strict=True):
        assert theirs.named("out_mismatches") == 0
        for name in (n for n in ours.names if n.startswith(("out_modal_", "out_compared"))):
            assert flat(theirs.named(name)) == near(ours.named(name)), name
    assert muto.named("out_muto_Km_x")[0] == pytest.approx(11_335.1, abs=0.05)


class TestMuto:
    KC, KB = 0.5**4 / 12 / 4, 0.3 * 0.5**3 / 12 / 6

    def test_each_kind_of_column_feeds_the_modal_sheet(self):
        book = calculated(MUTO, "muto", "modal", storeys=8)
        assert_clean(book)
        Cm, Km = book.named("out_muto_Cm_x"), book.named("out_muto_Km_x")
        assert [Cm[0], Cm[3]] == near([0.46429, 0.28571], abs=5e-6)
        assert [Km[0], Km[3]] == near([11_335.1, 6975.4], abs=0.05)
        assert [Cm[1], Cm[4]] == near([0.9 / 2.4, 0.4 / 2.4])
        # Muto's own form for a short column: its Cm·kc, times (h/h′)², times 12E/h².
        short = Cm[2] * (self.KC * 4 / 3) * (4 / 3) ** 2 * 12 * 25e6 / 4**2
        assert [Cm[2], Km[2]] == near([0.8 / 2.3, short])
        assert "edge, fixed base, short" in cells(book, "Muto X")
        K = [8 * (Km[3] + Km[4])] * 2 + [8 * Km[0] + 6 * Km[1] + 2 * Km[2]]
        assert book.named("out_muto_K_x") == near(K)
        periods = f.MODAL_MODES(MUTO["in_weight"], MUTO["in_elevation"], K, "T")
        assert book.named("out_modal_T_x") == near(periods)

    def test_tie_beams_cracking_and_typed_stiffnesses(self):
        changes = {
            "in_muto_x_below_b": [0.3],
            "in_muto_x_below_d": [0.25],
            "in_muto_column_factor": 0.7,
            "in_muto_beam_factor": 0.35,
            "in_stiffness_x": [1e5] * 3,
        }
        book = calculated(MUTO | changes, "muto", storeys=8)
        assert_clean(book)
        beams = 0.35 * 2 * self.KB * (1 + 1 / 8)
        assert book.named("out_muto_Cm_x")[0] == pytest.approx(beams / (beams + 4 * 0.7 * self.KC))
        assert "Muto's are not used" in said(book)

    @pytest.mark.parametrize(
        ("change", "message"),
        [
            ({"in_muto_x_storey": [1, 1, 1, 2, 2, 3, 4]}, "is above the roof"),
            ({"in_muto_x_storey": [1, 1, 1, 2, 2, 2, 2]}, "is blank"),
            ({"in_muto_x_column_d": [50] * 7}, "check the unit"),
            ({"in_muto_x_below_b": [0.3]}, "needs b and d"),
            ({"in_muto_x_short": [4.5]}, "exceeds the storey height"),
        ],
    )
    def test_bad_input_is_named_and_gives_no_stiffness(self, change, message):
        book = calculated(MUTO | change, "muto", storeys=7)
        assert {message in fault.en for fault in faults(book)} == {True}
        assert "" in [*book.named("out_muto_K_x"), ""][:3]
