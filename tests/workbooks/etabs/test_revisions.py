"""A small building that gains a basement storey, through two imports and LibreOffice."""

import pytest

import gempa_workbooks
from gempa_workbooks.calc import calculate
from gempa_workbooks.saved.workbook import Workbook
from support.etabs import as_csv, rows_on
from support.workbooks import recalculated_by_libreoffice, type_into

G = 9.80665


def building(storeys, case):
    """Name, mass in t and drift ratio of each storey, roof first."""
    about = ["Story", "Output Case", "Case Type"]
    return {
        "Story Definitions": [["Name", "Height"], ["", "m"], *([x[0], 4] for x in storeys)],
        "Mass Summary by Story": [
            ["Story", "UX", "UY"],
            ["", "ton", "ton"],
            *([x[0], x[1], x[1]] for x in storeys),
        ],
        "Story Drifts": [
            [*about, "Direction", "Drift"],
            *([x[0], case, "LinStatic", "X", x[2]] for x in storeys),
        ],
    }


@pytest.fixture(scope="module")
def revised(tmp_path_factory):
    folder = tmp_path_factory.mktemp("revisions")
    upper = [("=Roof", 80, 0.001), ("2", 100, 0.002)]
    first = as_csv(building(upper, "EQX"), folder / "a.csv")
    options = {"example": "padang", "sheets": ["checks"], "storeys": 4, "lang": "en"}
    old = gempa_workbooks.new(folder / "a.xlsx", etabs=first, cases=["EQX"], **options)
    second = as_csv(building([*upper, ("1", 120, 0.004)], "EQX 2"), folder / "=[b] {0}.csv")
    return gempa_workbooks.new(folder / "b.xlsx", carry=old.path, etabs=second)


def test_storeys_are_matched_by_name_and_a_case_that_changed_is_listed(revised):
    reading = Workbook.of(calculate(revised.path)).reading
    listed = {row[1]: row[3:] for _, row in rows_on(reading, "Revision")}
    assert listed["Seismic weight, level 1"] == ("–", pytest.approx(120 * G, abs=0.005))
    assert listed["Elevation above the base, level =Roof"] == (8, 12)
    assert "Seismic weight, level 2" not in listed
    assert listed["Elastic storey drift, X"] == ("Story Drifts, EQX", "Story Drifts, EQX 2")
    assert listed["Storey drift, X"] == ("OK", "NOT OK")
    assert "=[b] {0}.csv" in [row[1] for _, row in rows_on(reading, "Sources")]
    assert any('--case "EQX", which this export cannot' in str(line) for line in revised.account)


def test_libreoffice_alone_sees_what_is_typed_over(revised, tmp_path):
    untouched = type_into(revised.path, tmp_path / "a.xlsx", {})
    edited = type_into(revised.path, tmp_path / "b.xlsx", {"in_weight": [700, 900, 1100]})
    before, after = recalculated_by_libreoffice([untouched, edited], tmp_path, "id-ID")
    assert before.named("out_import_state") == ["as imported"] * 4
    assert after.named("out_import_state") == [*["as imported"] * 2, "typed over", "as imported"]
    said = [" ".join(book.named("gempa_messages")) for book in (before, after)]
    assert ["list of revisions" in text for text in said] == [False, True]
