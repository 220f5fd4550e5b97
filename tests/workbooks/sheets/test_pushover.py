import openpyxl
import pytest

from gempa_addin import functions as F
from gempa_workbooks.calc import calculate
from gempa_workbooks.create.examples.performance import ATC40
from gempa_workbooks.etabs.importing import import_etabs
from gempa_workbooks.sheets.pushover import inputs
from gempa_workbooks.sheets.pushover.methods import METHODS
from support import needs
from support.pushover import CASE, random_case, reference_point
from support.workbooks import Saved, assert_clean, calculated, cells_of, faults, save_uncalculated


@pytest.fixture(autouse=True)
def _short_curve_table(monkeypatch):
    """Empty rows only take time; the table still grows to fit its entries."""
    monkeypatch.setattr(inputs, "CURVE_ROWS", 8)


def book(**changes):
    entries = ATC40 | {f"in_{name}": entry for name, entry in changes.items()}
    entries = {name: entry for name, entry in entries.items() if entry is not None}
    return calculated(entries, "pushover", storeys=len(entries["in_elevation"]))


def one_mass(d, V, **changes):
    return book(
        elevation=[4],
        weight=[1000],
        pushover_mode_shape=[1],
        SDS=0.8,
        SD1=0.6,
        pushover_displacement=d,
        pushover_shear=V,
        **changes,
    )


def messages(calculation):
    return " ".join(calculation.named("gempa_messages"))


def test_the_example_proves_its_point():
    found = book()
    assert_clean(found)
    assert found.named("out_pushover_displacement") == pytest.approx(0.12420, abs=5e-6)
    assert found.named("out_pushover_overstrength") == pytest.approx(3250 / 1071.6)
    assert [found.named(f"out_pushover_{name}") for name in ("proof", "level", "objective")] == [
        "OK",
        "DC",
        "OK",
    ]
    assert found.named("out_compared") > 40
    assert "jumps" not in messages(found)


@pytest.mark.parametrize(("seed", "building"), [(2, "new"), (3, "poor"), (11, "average")])
def test_random_buildings_typed_roof_first_with_every_option(seed, building):
    d, V, weights, shape, (SDS, SD1) = random_case(seed)
    found = book(
        elevation=[*(3.5 * storey for storey in range(len(weights), 0, -1)), 0],
        weight=[*weights[::-1].tolist(), 5000],
        pushover_mode_shape=(-shape[::-1]).tolist(),
        pushover_displacement=(0.01 - d).tolist(),
        pushover_shear=V.tolist(),
        SDS=SDS,
        SD1=SD1,
        site_class="SC",
        pushover_building=building,
        pushover_duration="short",
        pushover_scale=1.5,
        pushover_Cm=0.9,
        pushover_degrading="LS",
    )
    assert_clean(found)
    behaviour = {"new": "A", "average": "B", "poor": "C"}[building]
    expected = reference_point(d, V, weights, shape, [1.5 * SDS, 1.5 * SD1], behaviour)
    assert found.named("out_pushover_displacement") == pytest.approx(expected)
    assert found.named("out_pushover_proof") == "OK"


def test_an_elastic_building_with_a_typed_storey_drift_and_period():
    found = one_mass([0.04, 0.3], [2000, 2100], pushover_storey_drift=0.012, pushover_T=0.3)
    assert_clean(found)
    assert [
        found.named(f"out_pushover_{name}") for name in ("ductility", "inelastic_drift", "level")
    ] == [1, 0, "DC"]
    assert "starts at" not in messages(found)


def test_a_curve_that_drops_lists_its_crossings():
    found = one_mass([0, 0.02, 0.07, 0.07, 0.5], [0, 400, 400, 100, 100], pushover_duration="short")
    assert_clean(found)
    assert len(found.named("out_pushover_crossings")) == 3
    assert "ATC-40: several crossings" in messages(found)
    assert "; 0.0700; 0.2236" in messages(found)


def test_a_point_on_a_vertical_drop_is_proved():
    found = one_mass([0, 0.14, 0.14, 0.5], [0, 560, 300, 300])
    assert_clean(found)
    assert found.named("out_pushover_displacement") == pytest.approx(0.14)
    assert found.named("out_pushover_proof") == "OK"


def test_a_point_after_a_drop_fails_on_strength():
    found = one_mass([0, 0.02, 0.02, 0.5], [50, 450, 250, 250], pushover_building="poor")
    assert_clean(found)
    assert [found.named(f"out_pushover_{name}") for name in ("proof", "strength")] == [
        "OK",
        "NOT OK",
    ]
    assert "starts at a base shear of 50.0 kN" in messages(found)


def test_a_short_curve_fails_and_gives_no_result():
    found = book(pushover_displacement=CASE[0][:4], pushover_shear=CASE[1][:4])
    assert_clean(found)
    assert found.named("out_pushover_exists") == "NOT OK"
    assert (found.named("out_pushover_displacement"), found.named("out_pushover_level")) == ("", "")
    told = [said for said in found.named("gempa_messages") if "the curve ends at 0.1 m" in said]
    assert [said.partition(": no performance point")[0] for said in told] == [
        f"✗ {method.en}" for method in METHODS.values()
    ]


def test_methods_that_fail_for_one_cause_say_it_together():
    found = one_mass([0, 0.02, 0.03], [0, 100, 0])
    (said,) = (said for said in found.named("gempa_messages") if "all strength is lost" in said)
    assert all(method.en in said for method in METHODS.values())


@pytest.mark.parametrize("points", [4, len(CASE[0])])
def test_a_performance_point_is_drawn_only_where_there_is_one(points, tmp_path):
    curve = {"in_pushover_displacement": CASE[0][:points], "in_pushover_shear": CASE[1][:points]}
    path = save_uncalculated(tmp_path / "book.xlsx", ATC40 | curve, "pushover", storeys=5)
    path.write_bytes(calculate(path).saved())
    saved = Saved(path)
    (chart,) = saved.workbook["Pushover"]._charts
    (marked,) = (series for series in chart.series if series.marker.symbol == "circle")
    sheet, cells = marked.yVal.numRef.f.replace("$", "").split("!")
    heights = [cell.value for (cell,) in saved.workbook[sheet.strip("'")][cells]]
    seen = {height for height in heights if height >= chart.y_axis.scaling.min}
    assert seen == (set() if points == 4 else {saved.named("out_pushover_api")})


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"pushover_mode_shape": [-0.6, -0.7, 0.2, 1]}, "not a first mode"),
        ({"pushover_displacement": [0, 0.02, 0.5, 0.1, 0.2, 0.4]}, "row 4: goes back"),
        ({"pushover_displacement": [0, 20, 50, 100, 200, 400]}, "check the unit"),
        ({"pushover_shear": [0, 1200, None, 2850, 3150, 3250]}, "is blank"),
    ],
)
def test_bad_input_gives_a_message_and_no_point(changes, told):
    found = book(**changes)
    assert list(found.errors()) == []
    assert found.named("out_pushover_displacement") == ""
    assert told in messages(found) + " ".join(fault.en for fault in faults(found))


def test_a_curve_pasted_past_its_table_is_not_cut_short(tmp_path):
    path = save_uncalculated(tmp_path / "long.xlsx", ATC40, "pushover", storeys=4)
    workbook = openpyxl.load_workbook(path)
    cells_of(workbook, "in_pushover_shear")[-1].offset(row=1).value = 3250
    workbook.save(path)
    found = calculate(path)
    assert found.named("out_pushover_displacement") == ""
    assert "runs past its end" in faults(found)[0].en


def test_a_curve_from_etabs_with_no_mode_shape():
    imported = import_etabs(
        [needs.shared_data("etabs", "v22-pushover.xlsx")], cases=["Push Modal X"]
    ).inputs
    curve = {name[3:]: imported[name] for name in ("in_pushover_displacement", "in_pushover_shear")}
    found = book(**curve, pushover_mode_shape=None, weight=[5000] * 4)
    assert_clean(found)
    expected = F.PUSHOVER_PP(*curve.values(), [5000] * 4, ATC40["in_elevation"], CASE[4], "B", "Sd")
    assert found.named("out_pushover_dpi") == pytest.approx(expected)
    assert "a straight line from the base is assumed" in messages(found)
