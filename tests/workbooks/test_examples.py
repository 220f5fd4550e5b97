"""Each example keeps its results, and the committed workbooks show the same."""

import runpy

import pytest

import gempa
from gempa_workbooks.create.assembly import Request
from gempa_workbooks.create.drafting import from_example
from gempa_workbooks.create.examples import EXAMPLES
from gempa_workbooks.saved import results as report
from gempa_workbooks.xlsx import package
from gempa_workbooks.xlsx.saved_cells import SavedValues
from gempa_workbooks.xlsx.structure import defined_names
from support.needs import ROOT
from support.results import flat, near
from support.workbooks import Made, assert_clean

FOLDER = ROOT / "workbooks" / "examples"
COMMITTED = runpy.run_path(str(FOLDER / "build.py"))["COMMITTED"]


def test_no_workbook_is_left_over():
    assert {path.stem for path in FOLDER.glob("*.xlsx")} == {*COMMITTED}


@pytest.mark.parametrize(("name", "example"), COMMITTED.items())
def test_a_committed_workbook_is_of_this_release_and_shows_todays_results(name, example):
    fresh = Made(from_example(example) if example else Request())
    saved = SavedValues(parts := package.read_parts(FOLDER / f"{name}.xlsx"))
    names, stale = defined_names(parts), "run python workbooks/examples/build.py"
    assert names["gempa_release"].read(saved.value) == gempa.__version__, stale
    for named in names.keys() - {"out_compared", "out_missing_inputs"}:
        if named.startswith("out_"):
            found, due = (
                report.plain(x) for x in (names[named].read(saved.value), fresh.named(named))
            )
            assert flat(found) == near(flat(due), rel=1e-4, abs=1e-6), f"{named}: {stale}"


@pytest.mark.parametrize("name", EXAMPLES)
def test_it_is_clean_and_its_results_are_the_pinned_ones(name, pinned):
    assert_clean(made := Made(from_example(name)))
    results = report.results(made)
    expected = pinned.of(f"examples/{name}", results)
    assert results.keys() == expected.keys()
    for named, found in results.items():
        assert flat(found) == near(flat(expected[named]), rel=1e-6, abs=1e-9), named
