"""Every native formula of `--sheets submission` against the engine, here and in LibreOffice."""

import pytest

from gempa_workbooks.calc import calculate
from gempa_workbooks.saved import results as report
from support.results import flat, near
from support.submissions import random_entries
from support.workbooks import assert_clean, recalculated_by_libreoffice, save_uncalculated

SEEDS = (0, 1, 2, 3)
RESULTS = """mapped_TL vertical_Sa part_shear_x two_stage_V_x drift_Fx_y collector_force_y
wall_anchor foundation_M_x tie_force part_Fp"""


@pytest.fixture(scope="module")
def buildings(tmp_path_factory):
    """Calculated here; the file of each holds no values."""
    folder = tmp_path_factory.mktemp("submission")
    return [
        calculate(
            save_uncalculated(
                folder / f"{seed}.xlsx", random_entries(seed), "submission", storeys=9
            )
        )
        for seed in SEEDS
    ]


@pytest.mark.parametrize("seed", SEEDS)
def test_native_formulas_agree_with_the_engine(buildings, seed):
    book = buildings[seed]
    assert_clean(book)
    for name in RESULTS.split():
        assert any(isinstance(x, float) for x in flat(book.named(f"out_{name}"))), name


def test_the_buildings_span_the_design_categories(buildings):
    assert {book.named("out_SDC") for book in buildings} >= {"B", "C", "D"}


def test_libreoffice_alone_gives_the_same_with_decimal_commas(buildings, tmp_path):
    recalculated = recalculated_by_libreoffice([book.path for book in buildings], tmp_path, "id-ID")
    for ours, theirs in zip(buildings, recalculated, strict=True):
        assert theirs.errors() == []
        for name in report.results(ours).keys() - {"out_compared"}:
            assert flat(theirs.named(name)) == near(ours.named(name), abs=1e-9), name
