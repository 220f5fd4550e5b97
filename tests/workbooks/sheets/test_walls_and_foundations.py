"""Walls out of plane, a basement and foundation ties. The values are worked by hand."""

import pytest

from support.workbooks import assert_clean, calculated

BUILDING = {
    "in_SDS": 0.85,
    "in_SD1": 0.6,
    "in_S1": 0.4,
    "in_risk_category": "II",
    "in_system_x": "C.5",
    "in_system_y": "C.5",
    "in_elevation": [8, 4, 0, -3, -7],
    "in_weight": [1000, 2000, 500, 800, 900],
}
HELD = {"in_stiff_soil": "yes", "in_basement_walls": "yes", "in_basement_alone": "yes"}


@pytest.fixture(scope="module")
def book():
    walls = {
        "in_wall_weight": [1166.7, 10],
        "in_wall_span": [3.048, None],
        "in_wall_elevation": [None, 4],
    }
    ties = {"in_tie_load": [2000, 4000], "in_tie_strength": [170, 339]}
    typed = {**BUILDING, **HELD, **walls, **ties, "in_grade": -1.5}
    return calculated(typed, "walls", "ties", "basement", storeys=5)


def test_the_published_wall_and_an_anchor_under_the_roof(book):
    assert_clean(book)
    assert book.named("out_wall_force") == pytest.approx([396.7, 3.4], rel=2e-4)
    assert book.named("out_wall_anchor") == pytest.approx([436.3, 3.4 * 2 / 3], rel=2e-4)
    assert book.named("out_wall_steel")[1] == pytest.approx(1.4 * 3.4 * 2 / 3)


def test_one_weak_tie_fails_the_check(book):
    assert book.named("out_tie_force") == pytest.approx([170, 340])
    assert book.named("out_ties_ok") == "NOT OK"


def test_what_a_basement_receives(book):
    V = 0.85 / 8 * 3000  # shared equally, so it acts 6 m up
    inertia, own_moment = 0.34 * 2200, 0.34 * (500 * 7 + 800 * 4)
    names = ("foundation_V", "foundation_M", "foundation_strong_V", "foundation_strong_M")
    assert [book.named(f"out_{name}_y") for name in names] == pytest.approx(
        [V + inertia, 13 * V + own_moment, 3 * V + inertia, 39 * V + own_moment]
    )
    assert book.named("out_base_ok") == book.named("out_base_held_ok") == "OK"


@pytest.mark.parametrize(
    ("changes", "verdicts"),
    [
        ({"in_grade": -1.51, "in_stiff_soil": None}, ["NOT OK", "not checked"]),
        ({"in_basement_walls": "no", "in_stiff_soil": None}, ["not checked", "NOT OK"]),
        ({"in_elevation": [15, 11, 7, 4, 0]}, ["not required", "not required"]),
    ],
)
def test_where_the_base_may_lie(changes, verdicts):
    book = calculated({**BUILDING, **HELD, **changes}, "basement", storeys=5)
    assert_clean(book)
    assert [book.named("out_base_ok"), book.named("out_base_held_ok")] == verdicts
    said = " ".join(book.workbook.reading.remarks)
    assert ("should lie lower" in said) == ("NOT OK" in verdicts)
