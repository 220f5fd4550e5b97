"""The hazard grid, a site study and the vertical spectrum. Unsourced values are worked by hand."""

import csv
from pathlib import Path

import pytest

from gempa import InputError
from gempa.errors import collect_warnings
from gempa_addin import functions as f
from support import needs
from support.hazard import CELL, tabval, write_table
from support.results import flat


@pytest.fixture(scope="module")
def west_java():
    return str(needs.shared_data("hazard", "west-java-nodes.csv"))


def mapped(longitude, latitude, grid):
    return [value for _, value in f.SNI_HAZARD(longitude, latitude, grid)]


def test_every_official_node_is_given_back(west_java):
    with Path(west_java).open() as file:
        nodes = list(csv.DictReader(file))
    assert len(nodes) == 48
    for node in nodes:
        expected = [*(float(node[name]) for name in ("Ss", "S1", "PGA")), None]
        assert mapped(node["lon"], node["lat"], west_java) == expected


def test_between_two_adjacent_official_nodes(west_java):
    assert mapped(106.8, -6.225, west_java)[:3] == pytest.approx([0.81425, 0.39475, 0.387])
    with pytest.raises(InputError, match="gives no TL"):
        f.SNI_HAZARD(106.8, -6.2, west_java, "TL")


@pytest.mark.parametrize("site", [(106.8, -6.45), (106.81, -6.2), (106.8, -6.19), (112.7, -7.3)])
def test_nothing_is_guessed_across_a_gap_or_beyond_the_grid(west_java, site):
    with pytest.raises(InputError, match="grid: has no node"):
        f.SNI_HAZARD(*site, west_java)


@pytest.mark.parametrize("form", ["range", "commas", "semicolons", "binary"])
def test_bilinear_inside_a_cell_with_the_nearest_TL(tmp_path, form):
    tabval().tofile(tmp_path / "TABVAL.BIN")
    grid = {
        "range": CELL,
        "commas": str(write_table(tmp_path / "a.csv")),
        "semicolons": str(write_table(tmp_path / "b.csv", CELL, ";", ",")),
        "binary": str(tmp_path / "TABVAL.BIN"),
    }[form]
    assert mapped(110.025, -7.04, grid) == pytest.approx([1.25, 0.445, 0.545, 6])
    assert mapped(110.025, -7.05, grid)[3] == mapped(110.025, -7.06, grid)[3] == 20
    assert mapped(110.1, -7.1, grid) == pytest.approx([2, 0.7, 0.8, 20])
    with pytest.raises(InputError, match=r"no node at longitude 110\.2"):
        f.SNI_HAZARD(110.101, -7.1, grid)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda nodes: nodes.transpose(1, 0, 2), "official values"),
        (lambda nodes: nodes[:, ::-1], "official values"),
        (lambda nodes: nodes[..., [2, 1, 0, 3, 4, 5]], "official values"),
        (lambda nodes: nodes.astype(">f8"), "official values"),
        (lambda nodes: nodes * float("nan"), "official values"),
        (lambda nodes: nodes * 1.01, "official values"),
        (lambda nodes: nodes[1:], "TABVAL.BIN has 4640688"),
    ],
)
def test_a_binary_file_must_reproduce_the_known_nodes(tmp_path, spoil, message):
    (tmp_path / "tabval.bin").write_bytes(spoil(tabval()).tobytes())
    with pytest.raises(InputError, match=message):
        f.SNI_HAZARD(110, -7, str(tmp_path / "tabval.bin"))


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (CELL[1:], "needs a header"),
        ([*CELL, [110.0, -7.0, 1.1, 0.4, 0.5, 6]], "row 6: repeats a node"),
        ([*CELL, [110.05, -7.0, 1.1, 0.4, 0.5, 6]], "row 6.*not a node"),
        ([*CELL, [-7.0, 110.2, 1.1, 0.4, 0.5, 6]], "row 6.*exchanged"),
        ([CELL[0], [110, -7, 98, 0.4, 0.5, 6]], "row 2, Ss: must be in g"),
        ([CELL[0], [110, -7, 1, "", 0.5, 6]], "row 2, S1"),
        ([CELL[0], [110, -7, "n/a", 0.4, 0.5, 6]], "row 2, Ss.*not a number"),
        ([CELL[0], [110, -7, 0, 0, 0, 0]], "has no node"),
    ],
)
def test_a_wrong_table_is_refused_by_its_row(rows, message):
    with pytest.raises(InputError, match=message):
        f.SNI_HAZARD(110, -7, rows)


@pytest.mark.parametrize(
    ("longitude", "latitude", "message"),
    [
        (106.8, 6.2, "minus sign"),
        (119.4, 5.1, "minus sign"),  # Makassar
        (140.7, 2.5, "minus sign"),  # Jayapura
        (100.4, 0.9, "minus sign"),  # Padang: the grid's southern node shows it
        (-6.2, 106.8, "exchanged"),
        (6.2, 106.8, "exchanged"),
        (1064830, -6.2, "decimal degrees"),
        ("106°48'", -6.2, r"degrees and minutes; type 106\.8$"),
        (106.8, "6° 12' 36\" LS", r"type -6\.21$"),
        (106.8, "6°12′S", r"type -6\.2$"),
    ],
)
def test_slips_in_the_coordinates(longitude, latitude, message):
    with pytest.raises(InputError, match=message):
        f.SNI_HAZARD(longitude, latitude, [*CELL, [100.4, -0.9, 1.4, 0.6, 0.6, 20]])


@pytest.mark.parametrize(
    "site",
    [(95.3, 5.9), (98.7, 3.6), (104, 1.1), (108.4, 3.9), (117.7, 4.1), (124.8, 1.5), (126.6, 5.5)],
)
def test_towns_north_of_the_equator_are_accepted(site):
    """Sabang, Medan, Batam, Ranai, Nunukan, Manado and Miangas."""
    assert f.SNI_HAZARD(*site, [CELL[0], [*site, 1, 0.4, 0.5, 6]], "Ss") == 1


def test_decimals_that_may_be_minutes_get_a_warning():
    for longitude, count in ((110.05, 1), ("110.051", 0), (110.1, 0)):
        with collect_warnings() as warnings:
            f.SNI_HAZARD(longitude, -7.04, CELL)
        assert len(warnings) == count


STUDY = ([0, 0.1, 0.3, 1, 2, 4, 6], [0.4, 1.3, 1.1, 0.5, 0.3, 0.2, 0.15])


def test_the_parameters_of_a_site_study():
    """Class SD has SDS = 0.7333 and SD1 = 0.5067 here."""
    assert f.SNI_STUDY(*STUDY, "SD", 1, 0.4, "SDS") == pytest.approx(0.9 * 1.2)
    assert f.SNI_STUDY(*STUDY, "SD", 1, 0.4, "SD1") == pytest.approx(5 * 0.175)
    assert f.SNI_STUDY(*STUDY, "SC", 1, 0.4, "SD1") == pytest.approx(2 * 0.3)
    assert f.SNI_STUDY(*STUDY, "SD", 1, 0.4, "share") == pytest.approx(0.5 / (2 / 3 * 1.9 * 0.4))
    weak = (STUDY[0], [Sa / 4 for Sa in STUDY[1]])
    assert f.SNI_STUDY(*weak, "SF", 1, 0.4, "SDS") == pytest.approx(0.8 * 2 / 3 * 1.1)
    assert f.SNI_STUDY(*weak, "SF", 1, 0.4, "SD1") == pytest.approx(0.8 * 2 / 3 * 2.4 * 0.4)
    with pytest.raises(InputError, match="needed at 5 s"):
        f.SNI_STUDY(STUDY[0][:-1], STUDY[1][:-1], "SD", 1, 0.4)


def test_the_vertical_spectrum():
    """SMS = 1.1 and Cv = 1.3. With S1 = 0.4, half the horizontal spectrum governs from 0.41 s."""
    periods = [0, 0.025, 0.04, 0.05, 0.15, 0.3, 0.5, 2]
    MCE = [0.429, 0.429, 0.858, 1.144, 1.144, 1.144 * 0.5**0.75, 0.55, 0.19]
    assert flat(f.SNI_Sav(periods, "SD", 1, 0.4)) == pytest.approx([2 / 3 * Sa for Sa in MCE])
    assert f.SNI_Sav(0.5, "SD", 1, 0.1) == pytest.approx(2 / 3 * 0.464, rel=1e-3)
    with pytest.raises(InputError, match="site study"):
        f.SNI_Sav(2.01, "SD", 1, 0.4)
    with pytest.raises(InputError, match="SF"):
        f.SNI_Sav(0.1, "SF", 1, 0.4)


@pytest.mark.parametrize(
    ("site_class", "Ss", "Cv"),
    [("SB", 0.1, 0.7), ("SA", 1.5, 0.9), ("SC", 0.45, 0.9), ("SE", 1.5, 1.4), ("SF", 2.5, 1.5)],
)
def test_the_vertical_coefficient(site_class, Ss, Cv):
    assert f.SNI_Sav(0.1, site_class, Ss, 0.1, 1, [1, 0.5]) == pytest.approx(0.8 * Cv)
