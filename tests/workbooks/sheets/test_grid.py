"""The 3D sheets: what they make of the inputs, what they feed, and what they refuse."""

import math

import numpy as np
import pytest

from gempa_workbooks.create.examples.space import EIGHT_STOREY, SHOPHOUSE
from gempa_workbooks.document.formulas import Ref
from gempa_workbooks.render.xlsx.places import read_column
from support.buildings import Building
from support.workbooks import assert_clean, calculated, faults


def made(entries, *sheets, **changes):
    entries = {**entries, **changes}
    return calculated(entries, "3d", *sheets, storeys=len(entries["in_elevation"]))


def used(book, name):
    """An input as the checks see it."""
    return [
        x for x in read_column(book.making.layout.places[Ref(name)], book.value) if x is not None
    ]


def said(book):
    return " ".join(filter(None, book.named("gempa_messages")))


def verdicts(book):
    return {label: verdict for label, _, verdict in book.checks() if label}


def concrete(kind, b, h, cracked, **place):
    sizes = {"E": 4700 * math.sqrt(25), "b": b, "h": h, "unit_weight": 24}
    return {"kind": kind, **sizes, "I_factor": cracked, "J_factor": cracked, **place}


def shophouse():
    """As the functions take it, with each member of the terrace taken away by name."""
    terrace = [
        {"kind": kind, "storey": 3, "y": 1, "b": 0} for kind in ("column", "beam_x", "beam_y")
    ]
    members = [
        concrete("column", 0.45, 0.45, 0.7),
        concrete("column", 0.4, 0.4, 0.7, storey=3),
        concrete("beam_x", 0.3, 0.5, 0.35),
        concrete("beam_y", 0.25, 0.45, 0.35),
        *(concrete("beam_x", 0.3, 0.5, 0.35, storey=n, y=5, w=7.35) for n in (1, 2)),
        *(concrete("beam_y", 0.25, 0.45, 0.35, storey=n, x=3, w=7.35) for n in (1, 2)),
        *terrace,
    ]
    floors = [
        {"load": 4.38, "live": 2.4},
        {"storey": 3, "load": 3.68, "roof_live": 0.96},
        *({"storey": n, "x": 2, "y": 4, "load": 0} for n in (1, 2)),
        {"storey": 3, "y": 1, "load": 0},
    ]
    return Building([5, 5], [4, 4, 4, 3], [11, 7.5, 4], members, floors)


@pytest.fixture(scope="module")
def shop():
    return made(SHOPHOUSE)


def test_the_shophouse_has_no_check_left_open(shop):
    assert_clean(shop)
    assert set(verdicts(shop).values()) == {"OK", "not required"}
    assert "Irregularities found: H1a, V3." in said(shop)
    assert "not yet checked" not in said(shop)
    assert shop.named("out_warnings") == 0


def test_the_roof_weighs_what_a_hand_take_off_gives(shop):
    slab = 10 * 11 * (0.12 * 24 + 0.8)
    beams = 24 * (4 * 10 * 0.3 * 0.5 + 3 * 11 * 0.25 * 0.45)
    half_columns = 24 * 12 * 0.4**2 * 3.5 / 2
    assert used(shop, "in_weight")[0] == pytest.approx(slab + beams + half_columns)
    assert used(shop, "in_gravity_load")[0] == pytest.approx(
        slab + beams + half_columns + 110 * 0.96
    )


def test_the_checks_are_fed_with_the_model_that_was_typed(shop):
    model, forces = shophouse(), shop.named("out_Fx_x")
    spectrum = [shop.named("out_SDS"), shop.named("out_SD1")]
    sides, cases = (0.05, -0.05), (0, 0.05, -0.05)
    assert used(shop, "in_mode_period") == pytest.approx(model("MODES", "T"))
    assert used(shop, "in_T_model_y") == pytest.approx([model("MODES", "T")[1]])
    assert used(shop, "in_stiffness_x") == pytest.approx(model("STATIC", forces, "x", "stiffness"))
    ratios = np.max([model("STATIC", forces, "x", "torsion_ratio", e) for e in sides], axis=0)
    assert used(shop, "in_torsion_ratio_x") == pytest.approx(ratios)
    # It twists in X, so drift is that of the edge in both directions.
    edge = np.max([model("CQC", spectrum, 8, 1, 5.5, "y", "edge_drift", e) for e in cases], axis=0)
    assert shop.named("out_drift_y") == pytest.approx(1000 * edge)
    Vt = min(model("CQC", spectrum, 8, 1, 5.5, "x", "shear", e)[-1] for e in cases)
    assert shop.named("out_force_scale_x") == pytest.approx(shop.named("out_V_x") / Vt)
    design = (spectrum, 8, 1, spectrum[0], shop.named("out_V_x"), 1.3)
    assert shop.named("out_worst_with") == pytest.approx(
        model("ENVELOPE", *design, "sections", "with")
    )


def test_what_is_typed_wins_and_is_never_mixed_with_the_models_results():
    book = made(
        SHOPHOUSE,
        in_displacement_x=[30, 20, 10],
        in_weight=[900, 1500, 1500],
        in_irregular_H2="yes",
        in_includes_p_delta="yes",
    )
    assert_clean(book)
    assert [used(book, f"in_{x}_x") for x in ("drift", "storey_shear", "V_dynamic")] == [[]] * 3
    assert used(book, "in_drift_place_x") == ["–"]
    assert len(used(book, "in_drift_y")) == 3
    assert book.named("out_W") == 3900
    assert "in place of the 3D model's: weights; drifts and shears X; H2." in said(book)
    assert "but the 3D model weighs" in said(book)
    assert "include P-delta, but those of the 3D model do not" in said(book)


def test_walls_share_the_shear_and_a_regular_plan_earns_its_redundancy():
    book = made(EIGHT_STOREY)
    assert_clean(book)
    assert set(verdicts(book).values()) == {"OK", "not required"}
    assert book.named("out_rho") == 1
    assert used(book, "in_drift_place_x") == ["–"]
    shares = book.named("out_frames_share_x")
    assert shares[-1] < 0.25 < shares[0]
    assert "has not been compared with ETABS" in said(book)


def test_a_stiff_box_on_a_basement_row_is_fed_without_complaint():
    walls = {"kind": ["wall_x", "wall_y"], "section": ["W", "w "]}
    box = {name: x for name, x in SHOPHOUSE.items() if not name.startswith("in_grid")}
    box |= {f"in_grid_member_{name}": column for name, column in walls.items()}
    book = made(
        box,
        "muto",
        "takeoff",
        in_storey=None,
        in_elevation=[-3, 0, 3],
        in_grid_bay_x=[4],
        in_grid_bay_y=[4],
        **{f"in_grid_section_{x}": [v] for x, v in {"name": "W", "fc": 30, "b": 0.3}.items()},
        **{
            f"in_grid_floor_{name}": [entry]
            for name, entry in {"kind": "atap", "slab": 0.1, "dead": 0, "live": 1}.items()
        },
    )
    assert_clean(book)
    assert book.named("out_W") == pytest.approx(16 * 2.4 + 16 * 0.3 * 3 * 24 / 2)
    assert book.named("out_drift_ok_x") == book.named("out_grid_balance") == "OK"
    assert "the system is a moment frame, but walls or braces take 100 %" in said(book)


def test_each_wrong_entry_is_named_and_nothing_is_analysed():
    book = made(
        SHOPHOUSE,
        in_grid_bay_y=[4, None, 4, 3, 3],
        in_grid_section_fc=[25, 300, None, 25],
        in_grid_section_h=[450, 0.4, 0.5, None],
        in_grid_member_section=["K1", "K9", "B1", "B2", "B1", "0"],
        in_grid_member_storey_to=[*[None] * 5, 4],
        in_grid_floor_storey_to=[None, 2],
        in_grid_member_x=[3, None, 3],
        in_grid_member_w=[5],
        in_grid_floor_live=[None, 1, 2],
    )
    found = " | ".join(fault.en for fault in faults(book))
    for message in (
        "follows a blank",
        "must be at most 100",
        "needs f′c",
        "must be at most 10;",
        "is not among the sections",
        "needs b and h",
        "is above the top storey",
        "is less than the number before it",
        "lies beyond the grid's last bay",
        "is only for beams and walls",
        "needs t, SDL and L",
        "can have no slab",
    ):
        assert message in found
    assert found.count("lies beyond") == 1
    assert not book.named("out_building_T")
    assert book.named("out_V_x") == ""
    assert "The 3D model needs" in said(book)


def test_a_steel_brace_needs_only_its_area_and_stays_pinned():
    def longer(name, *more):
        column = SHOPHOUSE.get(f"in_grid_{name}", [])
        rows = len(
            SHOPHOUSE["in_grid_section_name" if "section_" in name else "in_grid_member_kind"]
        )
        return f"in_grid_{name}", [*column, *[None] * (rows - len(column)), *more]

    brace = {"section_name": "P*1", "section_material": "baja", "section_A": 0.001}
    brace |= {"member_kind": "bresing X", "member_section": "p*1", "member_x": 1, "member_y": 5}
    added = dict(longer(name, entry) for name, entry in brace.items())
    book = made(SHOPHOUSE, **added, in_grid_member_release=[None] * 7)
    assert_clean(book)
    assert "P*1" in book.named("out_worst_section")
    model = shophouse()
    model.members += [
        {"kind": "brace_x", "x": 1, "y": 5, "E": 2e5, "A": 0.001, "unit_weight": 78.5}
    ]
    assert used(book, "in_mode_period") == pytest.approx(model("MODES", "T"))
    assert book.named("out_grid_balance") == "OK"


def test_a_mechanism_is_explained_and_leaves_every_check_open():
    book = made(SHOPHOUSE, in_grid_member_release=["both"])
    assert "is a mechanism: the joint of floor" in said(book)
    assert book.named("out_drift_ok_x") == book.named("out_grid_balance") == "not checked"
    assert used(book, "3d.plan_members_across")


def test_with_no_grid_the_workbook_is_as_without_the_sheets():
    book = made({name: x for name, x in SHOPHOUSE.items() if "grid" not in name}, in_weight=[9] * 3)
    assert_clean(book)
    assert "3D" not in said(book)
    assert book.named("out_W") == 27


def test_near_a_fault_the_gap_is_scaled_as_drifts_are():
    site = {"in_SDS": 0.3, "in_SD1": 0.3, "in_S1": 0.7}
    book = made(SHOPHOUSE, "allowances", **site, in_allow_drift_forces="yes")
    assert_clean(book)
    assert book.named("out_grid_balance") == book.named("out_scaled_drift_ok_x") == "OK"
    scale = 0.5 * 0.7 / 8 * book.named("out_W") / book.named("out_building_Vt_x")
    scaled = scale * book.named("out_building_edge_sway_x")
    assert used(book, "in_edge_displacement_x") == pytest.approx([scaled])
