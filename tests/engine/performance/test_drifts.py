import pytest

from gempa.errors import InputError
from gempa.performance.drifts import step_at, storey_drifts

D, V = [0, 0.02, 0.06, 0.1], [0, 400, 600, 650]
FLOORS = [[0, 0.01, 0.045, 0.08], D]


@pytest.mark.parametrize(
    ("d", "shears", "at", "step"),
    [
        (D, V, 0, 0),
        (D, V, 0.03, 1.25),
        (D, V, 0.1, 3),
        ([0.01, -0.01, -0.05], [0, -400, -600], 0.03, 1.25),
        ([0, 0.003, 0.023, 0.063], [0, 0, 400, 600], 0.03, 2.25),  # a step of gravity first
        ([0, 0.02, 0.02, 0.1], [0, 400, 200, 200], 0.02, 2),  # the foot of a drop
        ([0, 0.04, 0.02, 0.1], [0, 400, 100, 200], 0.04, 2.25),  # reloading after a snap-back
    ],
)
def test_the_step_of_a_displacement(d, shears, at, step):
    assert step_at(d, shears, at) == pytest.approx(step)


def test_drifts_come_in_the_order_of_the_elevations():
    assert storey_drifts(D, V, FLOORS, [4, 7], 0.04) == pytest.approx([0.0275 / 4, 0.0125 / 3])
    assert storey_drifts(D, V, FLOORS, [7, 4], 0.04) == pytest.approx([0.0125 / 3, 0.0275 / 4])


def test_a_base_that_moves_and_a_lean_under_gravity_are_no_drift():
    basement, base = [0, 0, 0.001, 0.001], [0, 0.002, 0.004, 0.004]
    leaning = [[0.5 - u for u in floor] for floor in (basement, base, *FLOORS)]
    found = storey_drifts(D, V, leaning, [-3, 0, 4, 7], 0.04)
    assert found == pytest.approx([0, 0, 0.0245 / 4, 0.0125 / 3])


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"floors": FLOORS[1:]}, "has 1 columns, but the building has 2 levels"),
        ({"floors": [FLOORS[0][:3], D]}, "column 1 has 3 steps, but the curve has 4"),
        ({"floors": [[1000 * u for u in floor] for floor in FLOORS]}, "give displacements in m"),
        ({"floors": [D, [u / 4 for u in D]]}, "the lowest level first"),
        ({"displacement": 0.2}, "displacement: must be"),
        (
            {"displacements": D[1:], "base_shears": V[1:], "floors": [u[1:] for u in FLOORS]},
            "must start at step 0",
        ),
    ],
)
def test_refusals(changes, cause):
    given = {"displacements": D, "base_shears": V, "floors": FLOORS, "elevations": [4, 7]}
    with pytest.raises(InputError, match=cause):
        storey_drifts(**given | {"displacement": 0.04} | changes)
