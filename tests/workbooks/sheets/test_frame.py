import pytest

from gempa_addin import functions
from gempa_workbooks.create.examples.frames import INFILL, PRECAST
from support.frames import Case, beam, column, wall
from support.results import flat
from support.workbooks import assert_clean, calculated, faults

SITE = {name: PRECAST[name] for name in PRECAST if "pushover" in name or "system" in name} | {
    "in_site_class": "SD",
    "in_Ss": 0.8,
    "in_S1": 0.3,
    "in_risk_category": "II",
}
SMALL = {
    **SITE,
    "in_elevation": [0, 4, 7.5],
    "in_weight": [900, 1200, 800],
    "in_frame_share": 0.5,
    "in_frame_target": 0.2,
    "in_frame_pattern": "elf",
    "in_frame_p_delta": "yes",
    "in_bay": [6, 4],
    "in_section_name": ["50*50", "50x50", "B"],
    "in_section_E": [25000] * 3,
    "in_section_A": [0.25, 0.25, 0.15],
    "in_section_I": [0.005, 0.008, 0.003],
    "in_section_I_factor": [None, 0.7, None],
    "in_section_My": [400, 500, 150],
    "in_member_kind": ["kolom", "beam", "column"],
    "in_member_storey": [None, None, 1],
    "in_member_line": [None, None, 2],
    "in_member_section": ["50*50", " b ", "50x50"],
    "in_member_w": [None, 20, None],
    "in_infill_line": [1],
    "in_infill_t": [0.1],
    "in_infill_E": [2500],
    "in_infill_fm": [3.5],
}
SAME_FRAME = Case(
    [6, 4],
    [4, 7.5],
    [column(My=400), beam(My=150, w=20), column(storey=1, line=2, I=0.008, I_factor=0.7, My=500)],
    [600, 400],
    [wall(line=1)],
)
OPTIONS = {"pattern": "elf", "p_delta": True, "w_included": True}


def book(entries, *also):
    return calculated(entries, "frame", *also, storeys=len(entries.get("in_elevation", [0])))


def messages(calculation):
    return " ".join(calculation.named("gempa_messages"))


def test_the_sheet_pushes_the_frame_that_was_typed_and_feeds_the_pushover_sheet():
    found = book(SMALL)
    assert_clean(found)
    roof, shear = SAME_FRAME.curve(0.2, **OPTIONS)
    assert found.named("out_frame_displacement") == pytest.approx(roof)
    assert found.named("out_frame_base_shear") == pytest.approx(shear)
    assert found.named("out_frame_weight") == [0, 600, 400]

    spectrum = [found.named("out_SDS"), found.named("out_SD1")]
    shape = SAME_FRAME.push(0.2, "mode_shape")
    point = functions.PUSHOVER_PP(roof, shear, [600, 400], shape, spectrum, "B", "displacement")
    assert found.named("out_frame_at") == pytest.approx(point)
    assert found.named("out_pushover_displacement") == pytest.approx(point)
    moments = flat(SAME_FRAME.push(0.2, "Mi", at=point, **OPTIONS))
    assert found.named("out_force_Mi") == pytest.approx(moments)
    assert found.named("out_frame_balance") == "OK"
    width = functions.INFILL_STRUT(4, 4, 6, 0.1, 2500, 25000, (0.005 + 0.0056) / 2, "width")
    assert found.named("out_strut_width") == pytest.approx(width)


def test_infill_adds_strength_and_takes_away_ductility():
    found = book(INFILL)
    assert_clean(found)
    stiffnesses = [13390, 20680, 16240, 14400, 19590]
    assert found.named("out_variant_stiffness") == pytest.approx(stiffnesses, abs=5)
    assert found.named("out_strut_width") == pytest.approx(0.7217, abs=5e-5)
    shears, ductilities = (found.named(f"out_variant_{n}") for n in ("peak_shear", "ductility"))
    assert shears[0] < shears[3] < shears[2] < shears[1]
    assert ductilities[0] > ductilities[3] > ductilities[2] > ductilities[1]
    assert found.named("out_frame_status") == "partial"
    assert "The curve is partial: it ends at step" in messages(found)


def test_precast_beams_make_a_softer_and_weaker_frame():
    found = book(PRECAST, "precast")
    assert_clean(found)
    cast, semi_rigid, pinned = found.named("out_variant_stiffness")
    assert cast > semi_rigid > pinned
    cast, semi_rigid, pinned = found.named("out_variant_peak_shear")
    assert cast > semi_rigid > pinned
    assert found.named("out_variant_mechanism") == ["beam sway", "beam sway", "column feet only"]
    assert found.named("out_frame_strong_column") == found.named("out_frame_balance") == "OK"


@pytest.mark.parametrize(
    ("My", "verdict"),
    [
        ([2000, 2000, 50], "OK"),
        ([2000, None, 50], "not checked"),
        ([400, 500, None], "not checked"),
        ([60, None, 900], "NOT OK"),
    ],
)
def test_columns_are_strong_only_if_they_could_have_hinged_and_beams_did(My, verdict):
    bare = {name: entry for name, entry in SMALL.items() if "infill" not in name}
    target = 0.02 if My[2] is None else 0.2
    found = book(bare | {"in_section_My": My, "in_frame_target": target})
    assert_clean(found)
    assert found.named("out_frame_strong_column") == verdict


def test_a_blank_sheet_has_no_result_and_no_error():
    found = book({})
    assert_clean(found)
    assert found.named("out_frame_displacement") == []
    assert found.named("out_frame_strong_column") == "not checked"
    assert "needs its bays, sections and members" in messages(found)


def test_a_wrong_strength_gives_no_curve_rather_than_an_elastic_one():
    found = book(SMALL | {"in_section_My": [400, "lots", 150]})
    (fault,) = faults(found)
    assert "is not a number" in fault.en
    assert found.named("out_frame_displacement") == []


def test_a_member_off_the_grid_or_with_no_section_is_named():
    slips = {"in_member_section": ["50*", "B", "50x50"], "in_member_line": [None, 3, 3]}
    unknown, beyond = faults(book(SMALL | slips))
    assert "is not in the table above" in unknown.en
    assert "lies beyond the last bay" in beyond.en


def test_the_engines_refusal_is_shown():
    found = book(SMALL | {"in_member_storey": [None, 1, 1]})
    assert "the beam at storey 2, bay 1 is missing" in messages(found)
    assert found.named("out_frame_strong_column") == "not checked"


def test_nothing_is_shown_beyond_the_curve_or_for_a_variant_that_cannot_stand():
    pinned = {"in_member_release": ["both"], "in_member_variant": [2]}
    members = {name: [*SMALL[name], SMALL[name][0]] for name in SMALL if "_member_" in name}
    members |= {name: [None] * 3 + last for name, last in pinned.items()}
    found = book(SMALL | members | {"in_frame_at": 0.3, "in_variant_name": ["a", "b"]})
    assert found.named("out_variant_status") == ["complete", "–"]
    assert "A variant cannot be analysed" in messages(found)
    assert "ends before the roof displacement that was typed" in messages(found)
    assert found.named("out_force_Mi") == []
    assert found.named("out_frame_balance") == "not checked"
