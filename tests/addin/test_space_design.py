"""The shape, the drawings and the design forces of a grid building."""

from itertools import pairwise, product

import numpy as np
import pytest

from gempa import InputError
from support.buildings import Building, irregular, regular

SPECTRUM = [0.8, 0.6]
OUTSIDE = {"load": 0, "outside": "yes"}


def wall(kind="wall_x", **place):
    return {"kind": kind, "E": 25000, "b": 0.2, **place}


def places(building):
    return set(zip(*(building("MEMBERS", x) for x in ("kind", "storey", "x", "y")), strict=True))


def test_a_run_covers_the_places_from_its_first_to_its_last():
    gone = {"kind": "beam_x", "b": 0, "y": 1}
    by_run = regular(4, [6] * 3, members=[gone | {"storey": 2, "storey_to": 3, "x_to": 2}])
    one_by_one = [gone | {"storey": storey, "x": x} for storey, x in product((2, 3), (1, 2))]
    assert places(by_run) == places(regular(4, [6] * 3, members=one_by_one))


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"storey": 2, "storey_to": 1}, "storey_to: must be from 2 to 3"),
        ({"x_to": 3}, "x_to: must be from 1 to 2"),
        ({"outside": "yes"}, "load: must be 0 outside"),
    ],
)
def test_a_wrong_run_is_refused(row, message):
    with pytest.raises(InputError, match=f"floors, row 3, {message}"):
        regular(floors=[{"load": 5} | row])("FLOORS")


def test_what_lies_outside_is_the_smaller_building():
    cut = regular(bays_x=[6, 6, 4], floors=[OUTSIDE | {"x": 3}], unit_weight=24)
    assert cut("MODES", "T") == pytest.approx(regular(unit_weight=24)("MODES", "T"))


def test_an_l_shaped_plan_loses_only_the_members_of_its_notch():
    whole, notched = (
        regular(1, [6, 4], [5, 3], floors=f) for f in ([], [OUTSIDE | {"x": 2, "y": 2}])
    )
    lost = {("column", 1, 3, 3), ("beam_x", 1, 2, 3), ("beam_y", 1, 3, 2)}
    assert places(whole) - places(notched) == lost


@pytest.mark.parametrize(
    ("floors", "projection", "opening"),
    [
        ([], 0, 0),
        ([OUTSIDE | {"x": 3, "y": 3}], 2 / 10, 0),
        ([OUTSIDE | {"x": 1, "y": 1}], 5 / 20, 0),
        ([OUTSIDE | {"x": 2, "y": 3}], 2 / 10, 0),
        ([OUTSIDE | {"x": 3}], 0, 0),
        ([{"load": 0, "x": 3, "y": 3}], 0, 6 * 2 / 200),
        ([{"load": 0, "x": 2}], 0, 9 / 20),
    ],
)
def test_notches_are_corners_and_voids_are_openings(floors, projection, opening):
    building = regular(1, [5, 9, 6], [4, 4, 2], floors=floors)
    found = [building("LAYOUT", item)[0] for item in ("projection", "opening")]
    assert found == pytest.approx([projection, opening])


@pytest.mark.parametrize(
    ("members", "discontinued", "out_of_plane"),
    [
        ([wall(x=1, y=1)], 0, 0),
        ([wall(x=1, y=1, storey=1)], 0, 0),
        ([wall(x=1, y=1, storey=1), wall(x=2, y=1, storey=2)], 1, 0),
        ([wall(x=1, y=1, storey=1), wall(x=1, y=2, storey=2)], 1, 1),
        ([{"kind": "column", "b": 0, "storey": 1, "x": 2, "y": 1}], 1, 0),
        ([{"kind": "column", "b": 0, "storey": 1, "x": 2}], 2, 2),
    ],
)
def test_members_that_do_not_go_on_down_are_counted(members, discontinued, out_of_plane):
    building = regular(2, members=members)
    assert list(building("LAYOUT", "discontinued")) == [0, discontinued]
    assert list(building("LAYOUT", "out_of_plane")) == [0, out_of_plane]


def test_perimeter_bays_are_those_of_the_poorer_side():
    pinned = {"kind": "beam_x", "E": 25000, "b": 0.3, "h": 0.5, "x": 3, "y": 2, "release": "i"}
    brace = {"kind": "brace_x", "E": 2e5, "A": 0.002, "y": 2}
    building = regular(1, [7, 6, 6], members=[pinned, wall(x=1, y=1), brace])
    items = ("frame_bays_x", "frame_bays_y", "wall_bays_x", "wall_bays_y", "width_x")
    assert [building("LAYOUT", item)[0] for item in items] == [2, 1, 7 / 3.5, 0, 19]


def test_a_walls_end_columns_are_part_of_it():
    boxed = regular(1, [6], members=[wall()])
    assert boxed("STATIC", [100], "x", "frame_shear") == [0]
    assert boxed("STATIC", [100], "y", "frame_shear") > 50


def strokes(path):
    """The middle of each 5 m bay that a line passes, on a plan 20 m square."""
    found = set()
    for start, stop in pairwise(np.rint((np.array(path) - 0.12) / 0.19)):
        bays = np.linspace(start, stop, int(np.abs(stop - start).max()) + 1)
        found |= {tuple(middle) for middle in (bays[1:] + bays[:-1]) / 2}
    return found


def test_a_plan_draws_every_beam_and_no_other():
    gone = {"kind": "beam_x", "b": 0, "x": 2, "y": 2}
    building = regular(1, [5] * 4, [5] * 4, [gone], [OUTSIDE | {"x": 4, "y": 4}])
    ends = np.array([building("MEMBERS", item) for item in ("xi", "yi", "xj", "yj")]).T
    on_paper = (0.12 + 0.76 * ends / 20).reshape(-1, 2, 2)
    assert strokes(building("DRAWING", "plan", 1)) == set().union(*map(strokes, on_paper))
    assert len(building("DRAWING", "plan", 1, "columns")) == 24
    assert len(building("DRAWING", "plan", 1, "slabs")) == 15


def test_members_that_the_line_cannot_reach_are_dotted():
    building = regular(1, [6, 6], members=[{"kind": "beam_x", "b": 0, "x": 2}])
    assert max(x for x, _ in building("DRAWING", "plan", 1)) == pytest.approx(0.5)
    assert {x for x, _ in building("DRAWING", "plan", 1, "loose")} == {0.88}


def test_an_elevation_has_only_its_own_walls_and_a_mechanism_is_still_drawn():
    building = regular(members=[wall(x=1, y=2)])
    assert building("DRAWING", "frame_x", 1, "walls") == [[None, None]]
    assert len(building("DRAWING", "frame_x", 2, "walls")) == 3
    assert len(regular(release="both")("DRAWING", "frame_y", 1)) > 8
    with pytest.raises(InputError, match="number: must be from 1 to 2"):
        building("DRAWING", "frame_x", 3)


def test_a_mode_of_pure_sway_moves_the_roof_along_one_axis():
    building = regular()
    moved = np.subtract(*(building("DRAWING", "mode", 1, item) for item in ("members", "rest")))
    along = int(building("MODES", "mass_y")[0] > 0.5)
    assert np.abs(moved) == pytest.approx(np.tile(np.eye(2)[along] * 0.09, (5, 1)), abs=1e-5)


def by_hand(building, item, V, rho):
    """The greatest and least of a force, without and with earthquake, as 4.2.2 and 7.4 read."""
    D, L, Lr = (building("GRAVITY", case, item) for case in ("D", "L", "Lr"))
    quakes = []
    for axis, R, least, factor in zip("xy", (8, 7), V, rho, strict=True):
        cases = []
        for side in (0.05, -0.05):
            shear, force = (
                building("CQC", SPECTRUM, R, 1.25, 5, axis, x, side) for x in ("shear", item)
            )
            cases.append(force * max(1, least / shear[0]))
        quakes.append(factor * np.maximum(*cases))
    E = np.maximum(quakes[0] + 0.3 * quakes[1], 0.3 * quakes[0] + quakes[1])
    plain = [1.4 * D, 1.2 * D + 1.6 * L + 0.5 * Lr, 1.2 * D + 1.6 * L, 1.2 * D + L + 1.6 * Lr]
    plain += [1.2 * D + L, 1.2 * D + 1.6 * Lr, 1.2 * D, 1.2 * D + L + 0.5 * Lr, 0.9 * D]
    seismic = [gravity + sign * E for gravity in (1.36 * D + L, 0.74 * D) for sign in (1, -1)]
    return np.array(plain), np.array(plain + seismic)


@pytest.mark.parametrize("seed", range(3))
def test_the_envelope_is_that_of_the_combinations_written_out(seed):
    building, V, rho = irregular(seed), (5000, 1), (1.3, 1)
    building.floors = [row | {"live": 2.5, "roof_live": 1} for row in building.floors]

    def envelope(table, item):
        return building("ENVELOPE", SPECTRUM, [8, 7], 1.25, 0.8, V, rho, table, item)

    stations = [by_hand(building, item, V, rho) for item in ("Mi", "Mm", "Mj")]
    plain, every = map(np.concatenate, zip(*stations, strict=True))
    assert envelope("members", "M_min") == pytest.approx(every.min(axis=0))
    assert envelope("members", "M_max_without") == pytest.approx(plain.max(axis=0))
    assert envelope("supports", "Fz_min") == pytest.approx(
        by_hand(building, "Fz", V, rho)[1].min(0)
    )


def test_a_section_takes_the_worst_of_its_members():
    big = {"kind": "column", "section": "K1", "storey": 1, "E": 25000, "b": 0.7, "h": 0.7}
    building = regular(members=[big])
    design = ("ENVELOPE", SPECTRUM, 8, 1, 0.8, 200, 1.3)
    _, *rows = building(*design, "sections")
    found = {(row[0], row[5]): row for row in rows}
    assert [*dict.fromkeys(name for name, _ in found)] == [
        "K1",
        "500 × 600",
        "300 × 600",
        "300 × 500",
    ]
    *_, storey, x, _, _, without, worst, _ = found["K1", "N_max"]
    assert (storey, x) == (1, 2)
    assert without == pytest.approx(1.4 * building("GRAVITY", "dead", "Ni").max())
    assert worst == pytest.approx(building(*design, "members", "N_max").max())
    is_named = building(*design, "members", "section") == "300 × 600"
    hogging = building(*design, "members", "M_min")[is_named].min()
    assert found["300 × 600", "M_min"][7] == pytest.approx(hogging)
    assert set(building(*design, "members", "storey", None, None, None, 2)) == {2}


def test_a_cantilever_has_the_moment_of_the_scaled_shear():
    posts = {"kind": "column", "E": 25000, "b": 0.5, "h": 0.5}
    building = Building([6], [6], [4], [posts], [{"load": 10}])
    found = building("ENVELOPE", SPECTRUM, 8, 1, 0.8, 400, 1.3, "supports", "My", 0, "ASD")
    assert found == pytest.approx([0.7 * 1.3 * 400 / 4 * 4] * 4)
