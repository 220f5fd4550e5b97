"""The committed workbooks are what `workbooks/examples/build.py` writes today."""

import pytest

from gempa_workbooks.calc import calculate
from gempa_workbooks.calc.saved import SavedValues
from gempa_workbooks.create.assembly import Request, make
from gempa_workbooks.create.drafting import from_example
from gempa_workbooks.create.examples import EXAMPLES
from gempa_workbooks.saved import results as report
from gempa_workbooks.saved.identity import identify
from gempa_workbooks.xlsx import package
from support.needs import ROOT
from support.results import flat, near
from support.workbooks import Made, assert_clean

FOLDER = ROOT / "workbooks" / "examples"


def test_no_workbook_is_left_over():
    assert {path.stem for path in FOLDER.glob("*.xlsx")} == {"blank", *EXAMPLES}


@pytest.mark.parametrize("name", ["blank", *EXAMPLES])
def test_it_is_up_to_date_and_clean(name):
    path = FOLDER / f"{name}.xlsx"
    fresh = make(Request() if name == "blank" else from_example(name), path)
    assert_clean(fresh)
    stale = "run python workbooks/examples/build.py"
    is_current = identify(calculate(path)) == identify(fresh)
    assert is_current, stale
    saved = SavedValues(package.read_parts(path))
    for named, at in fresh.names.items():
        if named.startswith(("in_", "out_")):
            found, expected = (flat(report.plain(at.read(v))) for v in (saved.value, fresh.value))
            assert found == near(expected, rel=1e-4, abs=1e-6), f"{named}: {stale}"


@pytest.mark.parametrize("name", EXAMPLES)
def test_its_results_are_the_pinned_ones(name, pinned):
    results = report.results(Made(from_example(name)))
    expected = pinned.of(f"examples/{name}", results)
    assert results.keys() == expected.keys()
    for named, found in results.items():
        assert flat(found) == near(flat(expected[named]), rel=1e-6, abs=1e-9), named
