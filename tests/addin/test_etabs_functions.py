"""The functions that analyse an ETABS text model."""

import numpy as np
import pytest

from gempa import DesignWarning, InputError
from gempa.e2k.storing import LONGEST_PIECE, pieces
from gempa_addin import functions as f
from support.e2k import Sketch, box, real_model


@pytest.fixture(scope="module")
def lines():
    sketch = Sketch(2).frame()
    slab = sketch.floor(box(0, 0, 12, 5))
    for pattern, load in (("SDL", 1), ("Live", 2)):
        sketch.add(f'AREALOAD "{slab}" "L1" TYPE "UNIFF" DIR "GRAV" LC "{pattern}" FVAL {load}')
    return sketch.text.split("\n")


def test_storeys_come_roof_first_or_as_named(lines):
    assert f.ETABS_FLOORS(lines, "storey") == [["L2"], ["L1"]]
    assert f.ETABS_FLOORS(lines, "live", ["Base", "l1", "L2"]) == [[0], [pytest.approx(120)], [0]]
    weight, dead = (np.ravel(f.ETABS_FLOORS(lines, item)) for item in ("weight", "dead"))
    assert dead == pytest.approx(weight)
    shear = f.ETABS_STATIC(lines, [10, 30], "y", "shear", 0, ["L1", "L2"])
    assert np.ravel(shear) == pytest.approx([40, 30])
    with pytest.raises(InputError, match='storeys: must list "L2" once'):
        f.ETABS_FLOORS(lines, "weight", ["L1"])
    with pytest.raises(InputError, match='storeys, row 2: "Roof" is not known'):
        f.ETABS_FLOORS(lines, "weight", ["L1", "Roof"])


def test_the_basis_lists_only_what_is_assigned(lines):
    assert f.ETABS_BASIS(lines, "materials")[1:] == [["C", 25000, 0.2, 24, 30]]
    assert [row[:5] for row in f.ETABS_BASIS(lines, "frames")[1:]] == [
        ["B", "C", 0.3, 0.5, 14],
        ["K", "C", 0.5, 0.6, 12],
    ]
    assert f.ETABS_BASIS(lines, "loads")[3] == ["Live", 0, pytest.approx(120), 0, 0]
    assert "tanpa P-delta" in f.ETABS_BASIS(lines, "settings", "id")


def test_a_path_and_its_doubts():
    path, known = real_model("shop5-v22.e2k")
    with pytest.warns(DesignWarning, match='The slab "F2"'):
        T = f.ETABS_MODES(str(path), "T", 3)
    assert np.ravel(T) == pytest.approx(known["as_written"]["periods"], rel=0.005)


@pytest.mark.parametrize("name", ["deck5-v19.e2k", "plane4-v9.e2k", "shop5-v22.e2k"])
def test_a_stored_model_keeps_its_periods_and_line_numbers_and_names_nobody(name):
    text = real_model(name)[0].read_text("utf-8").replace("TITLE2", 'TITLE2 "PT Klien"\nTITLE1', 1)
    stored = pieces(text)
    assert max(map(len, stored)) <= LONGEST_PIECE
    assert f.ETABS_MODES(stored) == f.ETABS_MODES(text.split("\n"))
    for kept, original in zip("\n".join(stored).split("\n")[:-1], text.split("\n"), strict=False):
        assert kept == "$" or kept.split()[:2] == original.split()[:2]
    assert not any(word in "".join(stored) for word in ("Klien", "D:\\"))
