"""Every native formula of the static procedure against the engine, here and in LibreOffice."""

import pytest

from gempa_workbooks.calc import calculate
from gempa_workbooks.create.examples import EXAMPLES
from gempa_workbooks.document.reading import Outcome
from gempa_workbooks.saved import results as report
from gempa_workbooks.saved.workbook import Workbook
from support.results import flat, near
from support.static_buildings import random_entries
from support.workbooks import (
    assert_clean,
    calculated,
    recalculated_by_libreoffice,
    save_uncalculated,
)

SEEDS = (1, 2, 6, 9)
ROWS = 13


@pytest.fixture(scope="module")
def buildings(tmp_path_factory):
    """Calculated here; the file of each holds no values."""
    paths = {seed: tmp_path_factory.mktemp("static") / f"{seed}.xlsx" for seed in SEEDS}
    return {
        seed: calculate(save_uncalculated(path, random_entries(seed), "static", storeys=ROWS))
        for seed, path in paths.items()
    }


@pytest.mark.parametrize("seed", SEEDS)
def test_native_formulas_agree_with_the_engine(buildings, seed):
    assert_clean(buildings[seed])
    assert buildings[seed].named("out_compared") > 500
    reading = Workbook.of(buildings[seed]).reading
    outcomes = [reading.outcome(verdict) for verdict in reading.contents.verdicts]
    assert outcomes.count(Outcome.NOT_CHECKED) <= 4  # only a dynamic analysis is ever left out


def test_libreoffice_alone_gives_the_same_with_decimal_commas(buildings, tmp_path):
    paths = [book.path for book in buildings.values()]
    recalculated = recalculated_by_libreoffice(paths, tmp_path, "id-ID")
    for ours, theirs in zip(buildings.values(), recalculated, strict=True):
        assert theirs.errors() == []
        for name in report.results(ours).keys() - {"out_compared"}:
            due = ours.named(name)
            if name.endswith("_text"):  # the factors in it take the reader's decimal mark
                due = [text.replace(".", ",") for text in due]
            assert flat(theirs.named(name)) == near(due, abs=1e-9), name


def test_an_empty_workbook_passes_nothing():
    book = calculated({}, "static", storeys=3)
    assert_clean(book)
    assert {row[2] for row in book.checks()} == {"not checked"}


def test_forces_alone_pass_only_the_check_of_the_system():
    book = calculated(EXAMPLES["padang"].typed(), "static", storeys=4)
    assert_clean(book)
    passed = [row[0] for row in book.checks() if row[2] == "OK"]
    assert passed == ["Limits on the system, X", "Limits on the system, Y"]
