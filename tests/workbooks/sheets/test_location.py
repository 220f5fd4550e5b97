"""From coordinates to the mapped values; a site study's spectrum; and the vertical spectrum."""

import numpy as np
import pytest

import gempa_workbooks
from gempa import InputError
from gempa_workbooks.calc import calculate
from gempa_workbooks.create.examples import EXAMPLES
from gempa_workbooks.etabs.exporting import export_files
from support.hazard import CELL, tabval, write_table
from support.workbooks import assert_clean, calculated, faults, type_into

SITE = {"in_site_class": "SD", "in_risk_category": "II"}
AT = {"in_longitude": 110.025, "in_latitude": -7.04}
NODES = {
    f"in_node_{name}": list(column)
    for name, column in zip(
        ("longitude", "latitude", "Ss", "S1", "PGA", "TL"), zip(*CELL[1:], strict=True), strict=True
    )
}
SDS = 2 / 3 * 1.0 * 1.25
"""Ss is 1.25 there, where class SD has Fa = 1."""
PERIODS, STUDIED = [0, 0.1, 0.3, 1, 2, 4, 6], [0.4, 1.3, 1.1, 0.7, 0.35, 0.2, 0.15]
STUDY = {"in_Ss": 1, "in_S1": 0.4, "in_study_T": PERIODS, "in_study_Sa": STUDIED}


def remarks(book):
    return " ".join(book.workbook.reading.remarks)


def located(**changes):
    return calculated({**SITE, **AT, **NODES, **changes}, "location", "site", storeys=1)


def test_the_nodes_fill_the_blank_inputs():
    book = located(in_official_SDS=0.84, in_official_SD1=0.57)
    assert_clean(book)
    found = [book.named(f"out_mapped_{name}") for name in ("Ss", "S1", "PGA", "TL")]
    assert found == pytest.approx([1.25, 0.445, 0.545, 6])
    assert [book.named("out_SDS"), book.named("out_PGA_M")] == pytest.approx([SDS, 1.1 * 0.545])
    assert 6 in book.named("out_spectrum_T")
    assert "TL = 6 s" in export_files(book.workbook).files["spectrum.txt"].decode()
    # SD1 is 0.5503.
    assert [book.named(f"out_official_{x}_ok") for x in ("SDS", "SD1")] == ["OK", "NOT OK"]


def test_what_is_typed_wins_and_the_difference_is_told():
    book = located(in_Ss=1.5)
    assert book.named("out_SDS") == pytest.approx(1)
    assert "Ss is typed as 1.5000, and the grid gives 1.2500" in remarks(book)


def test_the_ministry_is_compared_with_the_tables_and_not_with_a_study():
    typed = {**SITE, **STUDY, "in_official_SDS": 0.73, "in_official_SD1": 0.51, "in_SD1": 0.9}
    book = calculated(typed, "location", "study", storeys=1)
    assert [book.named(f"out_official_{x}_ok") for x in ("SDS", "SD1")] == ["OK", "not required"]


def test_nodes_that_do_not_surround_the_site_give_nothing():
    book = located(in_longitude=110.125)
    assert book.named("out_mapped_Ss") == book.named("out_SDS") == ""
    assert "do not surround the site" in remarks(book)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"in_latitude": 7.04}, "south takes a minus sign"),
        ({"in_latitude": 110.025, "in_longitude": -7.04}, "look exchanged"),
        ({"in_longitude": 1100130}, "outside Indonesia"),
        ({"in_latitude": "7°02'24\" LS"}, "is not a number"),
        ({"in_node_longitude": [110, 110.15, 110, 110.1]}, "not a multiple of 0.1"),
        ({"in_node_latitude": [-7, -7, -7, -7.1]}, "repeats a node"),
    ],
)
def test_a_slip_is_refused_at_its_cell(changes, message):
    book = located(**changes)
    assert message in faults(book)[0].en
    assert book.named("out_SDS") == ""
    assert ("decimal degrees: 6°" in remarks(book)) == ("°" in str(changes))


def test_the_workbook_travels_without_the_grid_and_follows_the_site_with_it(tmp_path):
    grid, path = tmp_path / "TABVAL.BIN", tmp_path / "a.xlsx"
    tabval().tofile(grid)
    options = {"sheets": ["spectrum"], "lang": "en", "inputs": SITE}
    gempa_workbooks.new(path, site="-7.04,110.025", hazard_grid=grid, **options)

    moved = type_into(path, tmp_path / "b.xlsx", {"in_longitude": 106.8, "in_latitude": -6.2})
    assert calculate(moved).named("out_mapped_Ss") == pytest.approx(0.799)
    gempa_workbooks.new(tmp_path / "c.xlsx", carry=moved)

    grid.unlink()
    assert gempa_workbooks.calculate(path)["out_SDS"] == pytest.approx(SDS)
    assert gempa_workbooks.calculate(moved, strict=False)["out_SDS"] is None
    assert gempa_workbooks.calculate(tmp_path / "c.xlsx")["out_mapped_Ss"] == pytest.approx(0.799)


def test_a_firm_names_its_grid_once(tmp_path):
    write_table(tmp_path / "nodes.csv")
    (tmp_path / "firm.toml").write_text("hazard_grid = 'nodes.csv'\nsheets = ['spectrum']")
    options = {"firm": tmp_path / "firm.toml", "inputs": SITE}
    results = gempa_workbooks.new(tmp_path / "a.xlsx", site="-7,04; 110,025", **options)
    assert results["out_SDS"] == pytest.approx(SDS)
    for site, message in (
        ("-7.2,110", r"nodes\.csv: has no node"),
        ("110,-7", "--site, latitude: .*exchanged"),
        ("Semarang", "is not LATITUDE,LONGITUDE"),
    ):
        with pytest.raises(InputError, match=message):
            gempa_workbooks.new(tmp_path / "b.xlsx", site=site, **options)
    assert not (tmp_path / "b.xlsx").exists()


def test_a_study_serves_class_SF_and_the_modes_and_the_export():
    typed = {**EXAMPLES["three-storey"].typed(), **STUDY, "in_site_class": "SF"}
    typed |= {"in_SDS": None, "in_SD1": None}
    book = calculated(typed, "modal", "study", "vertical", storeys=3)
    assert_clean(book)
    assert [book.named("out_SDS"), book.named("out_SD1")] == pytest.approx([1.08, 0.875])
    assert book.named("out_study_ok") == "OK"
    T, mass = (np.array(book.named(f"out_modal_{name}_x")) for name in ("T", "mass_ratio"))
    shears = mass * book.named("out_W") * np.interp(T, PERIODS, STUDIED)
    reduced = shears * book.named("out_Ie") / book.named("out_R_x")
    assert book.named("out_modal_V_x") == pytest.approx(np.hypot.reduce(reduced), rel=0.01)
    text = export_files(book.workbook).files["spectrum.txt"].decode()
    exported = np.loadtxt(text.splitlines(), comments="$")
    assert exported[:7].T.tolist() == [PERIODS, STUDIED]
    assert exported[-1] == pytest.approx([100, 0.009])


@pytest.mark.parametrize("example", ["atc40", "nias", "history"])
def test_every_other_sheet_agrees_with_the_engine_on_a_study(example):
    found = EXAMPLES[example]
    typed = {**found.typed(), **STUDY, "in_site_class": "SD", "in_SDS": None, "in_SD1": None}
    book = calculated(typed, *found.sheets, "study", storeys=len(typed.get("in_elevation", [1])))
    assert_clean(book)
    assert book.named("out_SDS") == pytest.approx(1.08)


@pytest.mark.parametrize(("at_1s", "verdict"), [(0.4054, "OK"), (0.4052, "NOT OK")])
def test_a_study_must_reach_80_percent_of_the_general_spectrum(at_1s, verdict):
    """0.8 × 2/3 × 1.9 × 0.4 is 0.40533."""
    typed = {**SITE, **STUDY, "in_study_Sa": [0.4, 1.3, 1.1, at_1s, 0.35, 0.2, 0.15]}
    assert calculated(typed, "study", storeys=1).named("out_study_ok") == verdict


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"in_study_T": [0.01, *PERIODS[1:]]}, "must be 0"),
        ({"in_study_T": [0, 0.1, 0.3, 2, 1, 4, 6]}, "not longer than"),
        ({"in_study_T": [*PERIODS[:-1], 4.9]}, "must reach 5 s"),
        ({"in_study_Sa": [9.81 * Sa for Sa in STUDIED]}, "check the unit"),
        ({"in_study_Sa": STUDIED[:-1]}, "is blank"),
    ],
)
def test_a_wrong_study_gives_no_spectrum_even_beside_typed_parameters(changes, message):
    book = calculated({**SITE, **STUDY, **changes, "in_SDS": 1, "in_SD1": 0.6}, "study", storeys=1)
    assert [fault.en for fault in faults(book) if message not in fault.en] == []
    assert faults(book)
    assert not any(book.named("out_spectrum_Sa"))


def test_Ev_from_the_vertical_spectrum():
    typed = {**SITE, "in_Ss": 1, "in_S1": 0.4, "in_vertical_period": 0.1}
    book = calculated(typed, "vertical", "combinations", storeys=1)
    assert_clean(book)
    Ev = 0.3 * 2 / 3 * 1.144
    assert min(book.named("out_strength_D")) == pytest.approx(0.9 - Ev)
    assert f",{0.9 - Ev:.4f}" in export_files(book.workbook).files["load-combinations.csv"].decode()
    quiet = calculated({**typed, "in_Ss": 0.2, "in_S1": 0.05}, "vertical", storeys=1)
    assert "only for design categories C to F" in faults(quiet)[0].en
