"""The schedule of non-structural parts, and diaphragms. The values are worked by hand."""

import pytest

from support.submissions import IRREGULARITIES
from support.workbooks import assert_clean, calculated, faults

BUILDING = {
    "in_SDS": 1,
    "in_SD1": 0.8,
    "in_S1": 0.5,
    "in_risk_category": "III",
    "in_storey": ["Atap", 2],
    "in_elevation": [8, 4],
    "in_weight": [1000, 1000],
    "in_system_x": "C.5",
    "in_system_y": "C.5",
}
PARTS = {
    "in_part_kind": ["brick partition", "parapet", "cladding", "plafon", "roof tank", "machine"],
    "in_part_level": [2, " atap", "Atap", "2", "Atap", "dasar"],
    "in_part_weight": [10, 10, 10, 10, 10, 1.78],
    "in_part_Ip": [None, None, None, None, 1.5],
    "in_part_mounting": [None, None, None, None, None, "low"],
}


def scheduled(**changes):
    return calculated(BUILDING | PARTS | changes, "nonstructural", storeys=3)


def test_the_usual_parts():
    book = scheduled()
    assert_clean(book)
    assert book.named("out_part_Fp") == pytest.approx([16 / 3, 12, 4.8, 3.2, 7.2, "–"])
    assert book.named("out_part_anchor") == pytest.approx([8, 24, "–", 6.4, 14.4, "–"])
    assert book.named("out_part_exempt") == ["no"] * 5 + ["yes"]
    # With no drift typed, the allowed one: 1.25 × 0.015 × 4 m.
    assert book.named("out_part_displacement") == pytest.approx([75, "–", 75, "–", "–", "–"])


def test_displacement_follows_the_greater_design_drift_of_the_storeys_spanned():
    drifts = {"in_drift_x": [0.4, 5], "in_drift_y": [0.5, 4]}
    book = scheduled(**drifts, in_part_height=[None, None, None, None, 6])
    assert_clean(book)
    moved = book.named("out_part_displacement")
    assert moved[::2] == pytest.approx([5.5 * 5, 13, 5.5 * 5 * 6 / 4])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"in_part_level": ["A*", 2, 2, 2, 2, 2]}, "is no level of the storey table"),
        ({"in_part_weight": [500, 1, 1, 1, 1, 1]}, "25 % of W"),
        ({"in_part_Ip": [1.25]}, "must be 1 or 1.5"),
    ],
)
def test_a_wrong_part_is_refused(changes, message):
    book = scheduled(**changes)
    (fault,) = faults(book)
    assert message in fault.en
    assert not any(book.named("out_part_Fp"))


FLOORS = {
    **BUILDING,
    **{f"in_irregular_{kind}": "no" for kind in IRREGULARITIES},
    "in_deck": "concrete",
    "in_diaphragm_span_x": 30,
    "in_diaphragm_depth_x": 10,
    "in_transfer_x": [None, 40],
    "in_collector_share_x": 0.5,
}


def test_diaphragm_forces_with_an_offset():
    """Fx is 208.33 and 104.17 kN; Fpx,0 208.33 and 156.25; and Fpx,min 250."""
    book = calculated(FLOORS | {"in_irregular_H4": "yes"}, "diaphragms", storeys=2)
    assert_clean(book)
    assert book.named("out_diaphragm_class_x") == "semi-rigid"
    assert book.named("out_diaphragm_force_x") == pytest.approx([250, 370])
    assert book.named("out_connection_force_x") == pytest.approx([312.5, 432.5])
    assert book.named("out_one_collector_x") == pytest.approx([625 / 2, (468.75 + 120) / 2])
    assert "no transfer force is typed in direction Y" in " ".join(book.workbook.reading.remarks)


def test_nothing_rests_on_an_irregularity_that_is_not_checked():
    book = calculated(FLOORS | {"in_irregular_H4": None}, "diaphragms", storeys=2)
    assert_clean(book)
    assert book.named("out_diaphragm_class_x") == ""
    assert book.named("out_diaphragm_force_x") == [250]
    assert not any(book.named("out_collector_force_x"))


def test_precast_diaphragms_are_refused_where_they_need_another_method():
    book = calculated(FLOORS | {"in_deck": "precast"}, "diaphragms", storeys=2)
    assert book.named("out_diaphragm_class_x") == "rigid"
    assert not any(book.named("out_diaphragm_force_x"))
    assert "need 7.10.3" in " ".join(book.workbook.reading.remarks)
