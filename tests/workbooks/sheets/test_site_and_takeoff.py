"""The bore log, the uses and the take-off, each of which feeds an input."""

import pytest

from gempa_workbooks.create.examples import EXAMPLES
from support.results import flat, near
from support.workbooks import assert_clean, calculated, faults

TAKEOFF = EXAMPLES["padang-takeoff"].typed()
STUDY = {"in_SDS": 0.8, "in_SD1": 0.6}


def site(thickness, entries=(), **columns):
    log = {
        f"in_layer_{name}": column for name, column in {"thickness": thickness, **columns}.items()
    }
    return calculated({"in_Ss": 1.5, "in_S1": 0.6, **log, **dict(entries)}, "site", storeys=1)


def refusals(book):
    assert list(book.errors()) == []
    return " ".join(fault.en for fault in faults(book))


@pytest.mark.parametrize(
    ("vs", "N", "su", "classes"),
    [
        (174.9, 14.9, 49.9, "SE SE SE"),
        (175, 15, 50, "SD SD SD"),
        (350, 50, 99.9, "SD SD SD"),
        (350.1, ">50", 100, "SC SC SC"),
        (750, 0, None, "SC SE –"),
        (750.1, None, None, "SB – –"),
        (1500, "50/10", None, "SB SC –"),
        (1500.1, None, None, "SA – –"),
    ],
)
def test_each_threshold_of_table_5(vs, N, su, classes):
    book = site([0.1, 7.3, 22.6], vs=[vs] * 3, N=[N] * 3, su=[su] * 3)
    assert_clean(book)
    assert [book.named(f"out_class_{name}") for name in ("vs", "N", "su")] == classes.split()
    assert book.named("out_log_class") == max(classes.replace("–", "").split())


@pytest.mark.parametrize(
    ("thickness", "columns", "entries", "expected"),
    [
        ([3, 30], {"su": [24, 90]}, {}, "SD"),
        ([3.1, 30], {"su": [24, 90], "PI": [21], "water": [40]}, {}, "SE"),
        ([3.1, 30], {"su": [24, 90], "PI": [20]}, {}, "SD"),
        ([3, 27], {"vs": [300, 1500]}, {}, "SB"),
        ([3.1, 27], {"vs": [300, 1500]}, {}, "SC"),
        ([7.5, 27.5], {"su": [49, 49], "PI": [76]}, {"in_peat": 3}, "SE"),
        ([7.6, 23], {"su": [60, 60], "PI": [76]}, STUDY, "SF"),
        ([35.1], {"su": [49]}, STUDY, "SF"),
        ([30], {"N": [20]}, {"in_peat": 3.1, **STUDY}, "SF"),
        ([30], {"N": [20]}, {"in_liquefiable": "ya", **STUDY}, "SF"),
        ([30], {}, {}, "unknown"),
    ],
)
def test_triggers(thickness, columns, entries, expected):
    book = site(thickness, entries, **columns)
    assert_clean(book)
    assert book.named("out_log_class") == expected


@pytest.mark.parametrize(
    ("N", "su", "PI", "Nch", "expected"),
    [
        ([10, 40], [None, 120], [], 10, "SE"),
        ([14.9, 40], [None, 120], [], 14.9, "SE"),
        ([15, 40], [None, 120], [], 15, "SD"),
        ([10, 40], [], [], "–", "SD"),
        ([10, 40], [120, 120], [20], 10, "SE"),
        ([10, 40], [120, 120], [21], "–", "SD"),
        ([10, 40], [None, 120], [21], "–", "SD"),
    ],
)
def test_the_su_method_forms_nch(N, su, PI, Nch, expected):
    book = site([15, 15], N=N, su=su, PI=PI)
    assert_clean(book)
    assert [book.named("out_mean_Nch"), book.named("out_log_class")] == [
        pytest.approx(Nch),
        expected,
    ]


@pytest.mark.parametrize(
    ("N", "typed", "verdict"),
    [([10], "SE", "OK"), ([10], None, "not required"), ([], "unknown", "not checked")],
)
def test_a_class_is_checked_only_if_typed_and_only_against_measurements(N, typed, verdict):
    assert site([30], {"in_site_class": typed}, N=N).named("out_site_class_ok") == verdict


@pytest.mark.parametrize(
    ("uses", "typed", "verdict"),
    [(["sekolah"], "IV", "OK"), (["sekolah"], None, "not required"), ([], "IV", "not checked")],
)
def test_a_risk_category_is_not_checked_against_itself(uses, typed, verdict):
    book = site([30], {"in_risk_category": typed, "in_occupancy": uses}, N=[10])
    assert book.named("out_risk_ok") == verdict


def test_the_log_feeds_the_spectrum_and_states_its_assumptions():
    book = site([18], N=[10])
    said = " ".join(flat(book.named("gempa_messages")))
    assert book.named("out_Fa") == pytest.approx(0.8)
    assert "ends at 18.00 m" in said
    assert "at least two" in said


def test_typed_entries_win_and_are_checked():
    typed = {"in_site_class": "SB-estimated", "in_risk_category": "II", "in_occupancy": ["sekolah"]}
    book = site([30], typed, N=[10])
    assert_clean(book)
    names = ("out_Fa", "out_site_class_ok", "out_risk_ok")
    assert [book.named(name) for name in names] == [1, "NOT OK", "NOT OK"]


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"vs": [200]}, "layer with no vs"),
        ({"N": [20, "keras"]}, "not a blow count"),
        ({"N": [20, 30, 40]}, "is blank"),
        ({"vs": [200, 300], "PI": [-1]}, "at least 0"),
    ],
)
def test_a_bad_log_gives_a_message_and_no_class(columns, message):
    book = site([10, 20], **columns)
    assert message in refusals(book)
    assert (book.named("out_log_class"), book.named("out_Fa")) == ("", "")


def test_depths_in_place_of_thicknesses_give_a_message_and_no_class():
    depths = site([1, 2, 4, 8, 15, 30.1], N=[20] * 6)
    assert ("as depths do" in refusals(depths), depths.named("out_log_class")) == (True, "")
    for thickness in ([1, 2, 4, 8, 15, 30], [1, 2, 4, 4, 25, 30]):
        assert site(thickness, N=[20] * 6).named("out_log_class") == "SD"


@pytest.mark.parametrize(
    ("thickness", "warns"),
    [
        ([8, 15, 24, 30], True),
        ([11, 20], True),
        ([10, 20], False),
        ([13, 19], False),
        ([40], False),
    ],
)
def test_a_short_log_that_may_be_depths_gets_a_warning(thickness, warns):
    book = site(thickness, N=[20] * len(thickness))
    on_sheet = " ".join(flat(book.named("gempa_messages")))
    by_engine = " ".join(text.en for texts in book.host.warnings.values() for text in texts)
    assert ["not depths" in said for said in (on_sheet, by_engine)] == [warns, warns]


def test_a_log_may_give_depths():
    book = site(None, depth=[2.5, 10, 12, 40], vs=[100, 200, 300, 400])
    assert_clean(book)
    assert book.named("out_mean_vs") == pytest.approx(
        30 / (2.5 / 100 + 7.5 / 200 + 2 / 300 + 18 / 400)
    )


@pytest.mark.parametrize(
    ("thickness", "depth", "message"),
    [
        (None, [5, 4, 30], "not deeper"),
        (None, [5, None, 30], "is blank"),
        (None, [5, "x", 30], "not a number"),
        ([5, 5, 20], [5, 12, 30], "either z or d"),
    ],
)
def test_wrong_depths_give_no_class(thickness, depth, message):
    book = site(thickness, depth=depth, vs=[200] * 3)
    assert message in refusals(book)
    assert book.named("out_log_class") == ""


def floors(types, levels):
    """A machine of 100 kN on the first type of floor, 200 kN on the second, and so on."""
    entries = {
        "in_load_unit": "kN",
        "in_item_kind": ["equipment"] * len(types),
        "in_item_floor": types,
        "in_item_load": [100 * n for n in range(1, len(types) + 1)],
        "in_floor_type": levels,
    }
    building = {name: value for name, value in TAKEOFF.items() if "_item_" not in name}
    return calculated({**building, **entries}, "takeoff", "elf", storeys=4)


@pytest.mark.parametrize(
    ("types", "levels", "totals", "W"),
    [
        (["Atap", "Tipikal", "atap "], ["ATAP", *["Tipikal"] * 3], [400, 200], 1000),
        ([3, 1], [3, 1, 1, "1"], [200, 0, 100], 700),
        (["L*", "L2", 2], ["L*", "L2", "L2", 2], [100, 200, 300], 800),
    ],
)
def test_floor_types_are_names_or_numbers(types, levels, totals, W):
    book = floors(types, levels)
    assert_clean(book)
    assert book.named("out_floor_total") == near(totals)
    assert book.named("out_W") == pytest.approx(W)


def test_a_ninth_floor_type_is_refused():
    book = floors([*"abcdefghi"], [*"abci"])
    assert "too many" in refusals(book)
    assert book.named("out_W") == ""


def test_the_padang_take_off_feeds_the_storey_table_and_the_frames():
    book = calculated(TAKEOFF, "takeoff", "distribution", storeys=4)
    assert_clean(book)
    assert book.named("out_floor_total") == near([534_300])
    assert book.named("out_W") == pytest.approx(4 * 534_300 * 9.80665 / 1000)
    roof_x, roof_y = (book.named(f"out_Fx_{x}")[0] for x in "xy")
    assert book.named("out_interior_x")[0] == pytest.approx(roof_x / 3)
    assert book.named("out_exterior_y")[0] == pytest.approx(roof_y / 10)
    assert book.named("out_Mta_x")[0] == pytest.approx(roof_x * 0.05 * 18)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"in_load_unit": "kN"}, "unlikely in this unit"),
        ({"in_item_depth": [None, 0.5, 0.5]}, "wrong number of sizes"),
        ({"in_item_depth": [12, 0.5, 0.5]}, "too thick"),
        ({"in_floor_type": [2, 1, 1, 1]}, "has no lines"),
    ],
)
def test_a_doubtful_take_off_gives_no_weight(changes, message):
    book = calculated({**TAKEOFF, **changes}, "takeoff", "elf", storeys=4)
    assert message in refusals(book)
    assert book.named("out_W") == ""
