"""No check says OK unless something was tested."""

import pytest

from gempa_workbooks.create.examples.elf import PADANG
from support.workbooks import calculated

WITH_BASE = {
    **PADANG,
    "in_storey": [],
    "in_elevation": [12, 8, 4, 0, -3],
    "in_weight": [5000] * 5,
}
ON_THE_BASE_ALONE = [None, None, None, 5, 5]


def passed(book):
    return {row[0] for row in book.checks() if "OK" in row}


def test_an_empty_workbook_passes_nothing():
    assert passed(calculated({}, "all", storeys=2)) == set()


@pytest.mark.parametrize(
    "columns",
    [
        {},
        dict.fromkeys(
            ("in_drift_x", "in_displacement_y", "in_gravity_load", "in_drift_2002_x"),
            ON_THE_BASE_ALONE,
        ),
        dict.fromkeys(("in_drift_x", "in_displacement_y", "in_drift_2002_x"), [0] * 5),
    ],
)
def test_levels_that_take_no_force_prove_nothing(columns):
    entries = {**WITH_BASE, "in_R_2002_x": 8.5, **columns}
    book = calculated(entries, "default", "earlier", "regularity", storeys=5)
    assert passed(book) == {"Limits on the system, X", "Limits on the system, Y"}
    for column in ("storey_drift_ok_x", "storey_drift_ok_y"):
        assert "OK" not in book.named(f"out_{column}")
