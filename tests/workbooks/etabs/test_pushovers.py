"""Several pushovers from one export, and from the exports of two models."""

import pytest

from gempa.errors import InputError
from gempa.units import G
from gempa_workbooks.create.assembly import Request
from gempa_workbooks.etabs.importing import import_etabs
from gempa_workbooks.etabs.replacing import with_import
from support.etabs import as_csv

MOVES = {"Roof": [1, 21, 61], "Story1": [0.5, 12.5, 45.5], "Base": [0, 0, 1]}
ETABS_STATES = ["A-B", "B-C", "C-D", "D-E", ">E", "A-IO", "IO-LS", "LS-CP", ">CP", "Total Hinges"]
SAP_STATES = ["AtoB", "BtoIO", "IOtoLS", "LStoCP", "CPtoC", "CtoD", "DtoE", "BeyondE", "Total"]


def model(cases=("PX", "PY"), strength=1, mass=1e5, moves=MOVES):
    about = ["Output Case", "Case Type", "Step Number"]

    def along(case, value):
        return (0, -value) if "Y" in case else (value, 0)

    return {
        "Story Definitions": [["Name", "Height"], ["", "m"], *([s, 4] for s in [*moves][:-1])],
        "Mass Summary by Story": [
            ["Story", "UX", "UY"],
            ["", "kg", "kg"],
            *([storey, mass, mass] for storey in moves),
        ],
        "Base Reactions": [
            [*about, "FX", "FY"],
            ["", "", "", "kN", "kN"],
            *(
                [case, "NonStatic", step, *along(case, -strength * V)]
                for case in cases
                for step, V in enumerate((0, 400, 600))
            ),
        ],
        "Joint Displacements": [
            ["Story", "Label", *about, "UX", "UY"],
            ["", "", "", "", "", "mm", "mm"],
            *(
                [storey, 1, case, "NonStatic", step, *along(case, u)]
                for storey, steps in moves.items()
                for case in cases
                for step, u in enumerate(steps)
            ),
        ],
    }


def without(tables, title, unwanted):
    return tables | {title: [row for row in tables[title] if not unwanted(row)]}


@pytest.fixture
def imported(tmp_path):
    def run(*models, **options):
        names = ("cast.csv", "precast.csv")
        paths = [as_csv(one, tmp_path / name)[0] for one, name in zip(models, names, strict=False)]
        return import_etabs(paths, **options)

    return run


def test_every_pushover_comes_with_its_floors_and_its_shape(imported):
    found = imported(model()).inputs
    assert found["in_pushover_curve_name"] == ["PX", "PY"]
    for number, suffix in ((1, ""), (2, "_2")):
        assert found[f"in_pushover_displacement{suffix}"] == [0, 0.02, 0.06]
        assert found[f"in_pushover_shear{suffix}"] == [0, 400, 600]
        assert found[f"in_pushover_mode_shape{suffix}"] == [1, 0.6]
        assert found[f"in_pushover_floor_{number}_1"] == [0, 0.012, 0.044]  # less the base's
        assert found[f"in_pushover_floor_{number}_2"] == [0, 0.02, 0.059]


def test_named_pushovers_come_in_that_order(imported):
    found = imported(model(("PX", "PY", "QX")), cases=["QX", "PY"]).inputs
    assert found["in_pushover_curve_name"] == ["QX", "PY"]


def test_a_lone_curve_of_the_roof_needs_no_evaluation_sheet(imported):
    tables = without(model(["PX"]), "Joint Displacements", lambda row: row[0] in ("Story1", "Base"))
    found = imported(tables)
    assert {name for name in found.inputs if "pushover" in name} == {
        "in_pushover_displacement",
        "in_pushover_shear",
    }
    assert with_import(Request(), found, sheets_were_named=False).sheets == ("default", "pushover")


def test_a_new_import_leaves_none_of_the_old_curves(imported):
    old = with_import(
        Request({"in_pushover_scale_2": 1.5}), imported(model()), sheets_were_named=False
    )
    new = with_import(old, imported(model(["PY"])), sheets_were_named=False)
    assert "evaluation" in new.sheets
    assert new.entries["in_pushover_curve_name"] == ["PY"]
    assert {"in_pushover_shear_2", "in_pushover_floor_2_1"}.isdisjoint(new.entries)
    assert new.entries["in_pushover_scale_2"] == 1.5


def test_a_second_model_gives_its_curve_and_its_weights(imported):
    found = imported(model(["PX"]), model(["PX"], strength=0.9, mass=9e4)).inputs
    assert found["in_pushover_curve_name"] == ["PX (cast)", "PX (precast)"]
    assert (found["in_pushover_shear"][-1], found["in_pushover_shear_2"][-1]) == (600, 540)
    assert found["in_weight"] == pytest.approx([100 * G] * 2)
    assert found["in_pushover_weight_2"] == pytest.approx([90 * G] * 2)


@pytest.mark.parametrize(
    ("states", "last"),
    [(ETABS_STATES, [2, 7, 1, 0, 0, 4, 3, 2, 1, 10]), (SAP_STATES, [2, 2, 3, 2, 0, 1, 0, 0, 10])],
)
def test_hinges_come_from_the_curves_own_table(imported, states, last):
    intact = [10 if name in ("A-B", "A-IO", "AtoB") or "Total" in name else 0 for name in states]
    curve = [
        ["Step", "Monitored Displ", "Base Force", *states],
        ["", "mm", "kN"],
        *([0, 1, 0, *intact], [1, 21, 400, *intact], [2, 61, 600, *last]),
    ]
    found = imported(model(["PX"]) | {"Base Shear vs Monitored Displacement - PX": curve}).inputs
    counts = [found[f"in_pushover_hinges_{x}_1"][-1] for x in ("AB", "IO", "LS", "CP", "beyond")]
    assert counts == [2, 4, 3, 2, 1]
    assert found["in_pushover_floor_1_1"] == [0, 0.012, 0.044]


JOINTS = "Joint Displacements"


@pytest.mark.parametrize(
    ("models", "cause"),
    [
        (
            [without(model(), JOINTS, lambda row: row[:5:2] == ["Story1", "PY", 1])],
            'Joint Displacements": has no row for step 1 of "PY" at "Story1"',
        ),
        (
            [without(model(), "Base Reactions", lambda row: row[:3:2] == ["PY", 2])],
            'Base Reactions": has no row for step 2 of "PY"',
        ),
        (
            [
                without(
                    model(moves={"Top": [2, 25, 70]} | MOVES),
                    JOINTS,
                    lambda row: row[:3:2] == ["Story1", "PY"],
                )
            ],
            '"PY" lacks Story1, which "PX" has',
        ),
        (
            [model(), model(moves={"Top": [2, 25, 70]} | MOVES)],
            r"precast.csv: has the storeys Top \(12 m\), Roof",
        ),
        ([model([f"P{n}X" for n in range(9)])], "holds 8 pushovers: give --case NAME"),
    ],
)
def test_refusals(imported, models, cause):
    with pytest.raises(InputError, match=cause):
        imported(*models)
