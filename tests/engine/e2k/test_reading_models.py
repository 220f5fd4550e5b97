"""What the reader makes of each thing that a text model can hold, and what it refuses."""

import math
import random
import re

import numpy as np
import pytest

from gempa import InputError
from gempa.e2k.building import building_of, read_building
from gempa.e2k.doubts import doubts
from gempa.space.model import UX, UY
from support.buildings import Building
from support.e2k import Sketch, box, mutated, real_model

PLAN = box(0, 0, 12, 5)


def framed(*floors, **more):
    sketch = Sketch(**more).frame()
    for corners in floors or [PLAN]:
        sketch.floor(corners)
    return sketch


def edited(sketch, old, new):
    assert old in sketch.text
    return building_of(sketch.text.replace(old, new))


def test_a_frame_with_a_wall_is_the_same_as_its_grid():
    sketch = Sketch().frame()
    sketch.wall((0, 0), (6, 0))
    slab = sketch.floor(PLAN, 'SECTION "M" DIAPH "D1"')
    sketch.add(f'AREALOAD "{slab}" "L2" TYPE "UNIFF" DIR "GRAV" LC "SDL" FVAL 2')
    members = [{"kind": "column", "b": 0.5, "h": 0.6}, {"kind": "wall_x", "x": 1, "y": 1, "b": 0.2}]
    members += [{"kind": f"beam_{axis}", "b": 0.3, "h": 0.5} for axis in "xy"]
    grid = Building([6, 6], [5], [3.5, 7], [m | {"E": 25000} for m in members], [{"load": 1}])
    analysis = sketch.building.analysis
    assert analysis.rigidity_centres[:, 1] == pytest.approx(grid("FLOORS", "rigidity_y"))
    ours = [analysis.static(np.array([100.0, 200]), UY, e).rotation for e in (0, 0.1)]
    theirs = [grid("STATIC", [100, 200], "y", "rotation", e) for e in (0, 0.1)]
    assert ours[1] - ours[0] == pytest.approx(theirs[1] - theirs[0])
    beams = 24 * 0.15 * (4 * (6 - 0.6) + 3 * (5 - 0.5))
    uprights = 24 * 3.5 * (6 * 0.3 + 6 * 0.2)
    assert sketch.weights == pytest.approx([beams + uprights + 216, beams + uprights / 2 + 336])
    assert "a whole building with walls" in doubts(sketch.building)[0].en


def test_one_slab_over_the_beams_is_cut_into_the_panels_between_them():
    panels = framed(box(0, 0, 6, 5), box(6, 0, 12, 5))
    assert framed().periods == pytest.approx(panels.periods, rel=1e-9)
    assert doubts(panels.building) == []


def test_triangles_give_what_rectangles_give():
    triangles = framed([(0, 0), (12, 0), (12, 5)], [(0, 0), (12, 5), (0, 5)])
    assert {len(shell.joints) for shell in triangles.building.model.shells} == {3}
    assert triangles.weights == pytest.approx(framed().weights)
    assert triangles.periods == pytest.approx(framed().periods, rel=0.005)


def test_a_turned_building_on_survey_coordinates_has_the_same_periods():
    def place(x, y):
        return 700_000 + 0.8 * x - 0.6 * y, 9_200_000 + 0.6 * x + 0.8 * y

    turned = Sketch().frame(place=place, columns=f'SECTION "K" ANG {math.degrees(math.asin(0.6))}')
    turned.floor([place(*corner) for corner in PLAN])
    assert turned.periods == pytest.approx(framed().periods, rel=1e-6)


@pytest.mark.parametrize(
    ("hole", "area"), [(box(1, 1, 4, 3), 6), ([(5, 1), (8, 1), (5, 4)], 4.5), (box(9, 2, 14, 7), 9)]
)
def test_an_opening_takes_its_weight_away(hole, area):
    holed = framed()
    holed.floor(hole, 'OPENING "Yes"')
    assert framed().weights - holed.weights == pytest.approx([area * 3.6] * 2)


def test_columns_under_a_flat_slab_hold_it_wherever_they_stand():
    sketch = Sketch(1)
    for at in [(0.7, 0.9), (7.3, 0.4), (7.9, 5.2), (0.2, 6.1), (4, 0)]:
        sketch.column(at)
    sketch.floor([(0, 0), (8, 0), (9, 6), (4, 8), (0, 7)])
    cantilevers = 5 * 3 * 25e6 * 0.6 * 0.5**3 / 12 / 3.5**3
    sway = sketch.building.analysis.static(np.array([cantilevers]), UY).displacement[0]
    assert 0.25 < sway < 0.95


def test_a_slab_is_tied_to_a_wall_that_has_no_joints_along_its_edge():
    def on_walls(fields):
        sketch = Sketch()
        for x in (0, 5):
            sketch.wall((x, 0), (x, 5), fields)
        sketch.floor(box(0, 0, 5, 5))
        return sketch

    tied, meshed = on_walls('SECTION "W"'), on_walls('SECTION "W" MESHHORIZ 4 MESHVERT 1')
    assert (len(tied.building.model.ties), len(meshed.building.model.ties)) == (12, 0)
    assert tied.periods[0] == pytest.approx(meshed.periods[0], rel=0.01)
    with pytest.raises(InputError, match=r'AREAASSIGN "O1" "L1": an unmatched mesh'):
        building_of(on_walls('SECTION "W" LINECONSTRAINT "No"').text)


def test_a_meshed_wall_is_held_all_along_its_foot():
    """The last column of the benchmark: 120 in square, on a 15 in mesh, gives 0.0185 in."""
    sketch = Sketch(1, height=3.048)
    sketch.wall((0, 0), (3.048, 0), 'SECTION "W" MESHHORIZ 8 MESHVERT 8')
    sketch.wall((0, 4), (3.048, 4), 'SECTION "W" MESHHORIZ 8 MESHVERT 8')
    sketch.floor(box(0, 0, 3.048, 4), 'SECTION "M" DIAPH "D1"')
    sway = sketch.building.analysis.static(np.array([200.0]), UX).displacement[0]
    assert sway * 25e6 * 0.2 == pytest.approx(0.0185 * 3000 * 12, rel=0.015)


def test_a_wall_ignores_the_mesh_of_a_floor():
    sketch = framed(storeys=1)
    sketch.wall((0, 0), (6, 0), 'SECTION "W" OBJMESHTYPE "MESHN1XN2" MESHFLOORN1 3 MESHFLOORN2 3')
    assert len(sketch.building.layout.areas[-1].mesh.cells) == 1


def test_a_ramp_is_one_element_unless_a_mesh_is_asked_for():
    def ramp(fields):
        sketch = Sketch(1).frame()
        sketch.floor([(0, 0, 1), (6, 0), (6, 5), (0, 5, 1)], f'SECTION "S" {fields}')
        return sketch.building

    meshed = ramp('OBJMESHTYPE "AUTOMESH" MESHAT "BEAMS" MESHAT "GRIDS" MAXMESHSIZE 2.6')
    assert (len(ramp("").model.shells), len(meshed.model.shells)) == (1, 6)
    assert "sloping slabs; meshes cut at grid lines" in doubts(meshed)[0].en


def test_a_door_in_a_wall():
    sketch = framed(storeys=1)
    sketch.wall((0, 0), (6, 0))
    whole = sketch.weights, sketch.building.analysis.modes(3).T
    door = " ".join(sketch.point(at) for at in [(2, 0), (4, 0), (4, 0, 1.5), (2, 0, 1.5)])
    sketch.add(f'AREA "A" PANEL 4 {door} 1 1 0 0', 'AREAASSIGN "A" "L1" OPENING "Yes"')
    assert whole[0] - sketch.weights == pytest.approx(2 * 2 * 4.8 * 1 / 3.5)
    assert sketch.periods[2] > 1.05 * whole[1][2]


def test_each_kind_of_load_reaches_the_mass_with_its_centre():
    sketch = Sketch(1).frame()
    sketch.floor(PLAN, 'SECTION "M" DIAPH "D1"')
    line = sketch.beam((0, 0), (12, 0), 'SECTION "NONE"')
    before = sketch.weights[0]
    sketch.add(
        f'LINELOAD "{line}" "L1" TYPE "POINTF" DIR "GRAV" LC "SDL" FVAL 10 RDIST 0.25',
        f'LINELOAD "{line}" "L1" TYPE "TRAPF" DIR "Z" LC "SDL" '
        "FSTART 0 FEND -4 RDSTART 0.5 RDEND 1",
        f'LINELOAD "{line}" "L1" TYPE "UNIFF" DIR "2" LC "SDL" FVAL -1',
        f'LINELOAD "{line}" "L1" TYPE "UNIFF" DIR "X" LC "SDL" FVAL 100',
        f'LINELOAD "{line}" "L1" TYPE "UNIFF" DIR "GRAV" LC "Live" FVAL 100',
        f'POINTLOAD {sketch.point((12, 5))} "L1" TYPE "FORCE" LC "SDL" FZ -5',
        f'POINTASSIGN {sketch.point((1, 1))} "L1" MASSUXUY 2 DIAPH "D1"',
    )
    loads, places = np.array([before, 10, 12, 12, 5, 2 * 9.80665]), [6, 3, 10, 6, 12, 1]
    assert sketch.weights == pytest.approx(loads.sum())
    assert sketch.building.analysis.floors.centres[0, 0] == pytest.approx(
        loads @ places / loads.sum()
    )


def test_mass_between_storeys_is_shared_by_them():
    sketch = framed()
    before = sketch.weights
    sketch.add(f'POINTLOAD {sketch.point((0, 0, 1.75))} "L2" TYPE "FORCE" LC "SDL" FZ -50')
    assert sketch.weights - before == pytest.approx([25, 25])


def test_p_delta_softens_a_cantilever_as_the_closed_form_says():
    sketch = Sketch(1, height=10)
    sketch.column((0, 0), 'SECTION "K" PROPMODW 0 PROPMODA2 0 PROPMODA3 0')
    sketch.add('POINTLOAD "1" "L1" TYPE "FORCE" LC "SDL" FZ -1000', 'PDELTA METHOD "ITERATIVE"')
    sketch.add('PDELTA LOAD "SDL" FACTOR 1')
    k = math.sqrt(1000 / (25e6 * 0.6 * 0.5**3 / 12))
    stiffness = 1000 * k / (math.tan(10 * k) - 10 * k)
    assert sketch.periods[0] == pytest.approx(
        2 * math.pi * (1000 / 9.80665 / stiffness) ** 0.5, 1e-3
    )
    with pytest.raises(InputError, match="buckles under its P-delta load"):
        edited(sketch, "FACTOR 1", "FACTOR 5").analysis.modes(3)


def test_decimal_commas_and_other_spacing():
    commas = re.sub(r"(?<=\d)\.(?=\d)", ",", framed().text).replace("21,0,0", "21.0.0")
    squeezed = commas.replace('"  ', '"\t').replace('" DIAPH', '"DIAPH')
    assert pytest.approx(framed().periods) == building_of(squeezed).analysis.modes(3).T


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            ' SECTION "B"',
            ' SECTION "IPE300"',
            r'line 11, FRAMESECTION "IPE300", SHAPE: the catalogue',
        ),
        (
            ' SECTION "B"',
            ' SECTION "X"',
            r'line \d+, LINEASSIGN .*no FRAMESECTION line defines "X"',
        ),
        (' SECTION "B"', ' SECTION "B" M3ISPRING 5', "M3ISPRING: .* is not supported"),
        (
            'RESTRAINT "UX UY UZ RX RY RZ"',
            'SPRINGPROP "P"',
            "SPRINGPROP: a spring is not supported",
        ),
        ("  END", 'LINKASSIGN "K1" "L1" LINKPROP "X"\nEND', 'LINKASSIGN "K1": a link is not'),
        ('"ShellThin"', '"Layered"', 'MODELINGTYPE: "Layered" is not supported'),
        ("E 2.5E+07", "E nan", 'line 8, MATERIAL "C", E: "nan" is not a number'),
        ('"KN" "M"', '"KN" "YD"', 'line 2, UNITS: "YD" is not known'),
        ('"SDL"  1', '"Finishes"  1', 'no LOADPATTERN line defines "Finishes"'),
        ("  END\n", "", "END: is missing, so the file is cut short"),
        ("RESTRAINT", "USERJOINT", "has no supports"),
        ("SELFWEIGHT 1", "SELFWEIGHT 0", "has no mass"),
        ('SECTION "K"', 'SECTION "K" RELEASE "PINNED"', "is a mechanism: the joint at x = "),
        ("  END", "AUTOMESHOPTIONS FLOORMESHMAXSIZE 0.002\nEND", "AREAASSIGN .* over 20000 elem"),
    ],
)
def test_refusals(old, new, message):
    with pytest.raises(InputError, match=message):
        edited(framed(), old, new).analysis.modes(3)


def test_a_refusal_names_the_file(tmp_path):
    (tmp_path / "notes.e2k").write_text("nothing of the kind")
    with pytest.raises(InputError, match=r"notes\.e2k, model: is not an ETABS text model"):
        read_building(tmp_path / "notes.e2k")


def fuzz(text, seeds):
    unread = "PREFERENCE|COMBO|REBAR|GRID|FUNCTION|CONCRETE[SD]|^\\$|^ *$"
    lines = [line for line in text.splitlines() if not re.search(unread, line)]
    for seed in seeds:
        try:
            building = building_of(mutated(lines, random.Random(seed)))
            assert np.isfinite(building.analysis.modes(3).T).all()
            doubts(building)
        except InputError:
            continue
        except Exception as error:
            error.add_note(f"seed {seed}")
            raise


def busy():
    sketch = Sketch(1).frame(xs=(0, 4), ys=(0, 3))
    sketch.wall((0, 0), (4, 0))
    sketch.floor([(0, 0), (4, 0), (4, 3), (2, 4), (0, 3)])
    sketch.floor(box(1, 1, 2, 2), 'OPENING "Yes"')
    sketch.beam((0, 0), (4, 3), 'SECTION "B" RIGIDZONE 0.5 CARDINALPT 8 TRANSFORMSTIFF "Yes"')
    return sketch.add('PDELTA METHOD "ITERATIVE"', 'PDELTA LOAD "Dead" FACTOR 1')


def test_a_damaged_model_gives_periods_or_a_refusal():
    fuzz(busy().text, range(150))
    fuzz(real_model("plane4-v9.e2k")[0].read_text("utf-8"), range(100))
