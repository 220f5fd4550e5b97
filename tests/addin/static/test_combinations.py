import pytest

from gempa import InputError
from gempa_addin.functions import SNI_COMBINATIONS, SNI_ENVELOPE
from support.results import flat, near


def factors(*arguments, **named):
    """The rows as (D, L, Lr, R, W, Ex, Ey)."""
    rows = SNI_COMBINATIONS(*arguments, **named)[1:]
    return [tuple(round(factor, 9) for factor in row[1:]) for row in rows]


def quakes(D, L, E):
    pairs = [(E, round(0.3 * E, 9)), (round(0.3 * E, 9), E)]
    return [(D, L, 0, 0, 0, i * x, j * y) for x, y in pairs for i in (1, -1) for j in (1, -1)]


def plain(text):
    return [(*map(float, row.split()), 0, 0) for row in text.split(",")]


def test_strength_combinations():
    without = plain(
        "1.4 0 0 0 0, 1.2 1.6 .5 0 0, 1.2 1.6 0 .5 0, 1.2 1 1.6 0 0, 1.2 1 0 1.6 0,"
        "1.2 0 1.6 0 .5, 1.2 0 1.6 0 -.5, 1.2 0 0 1.6 .5, 1.2 0 0 1.6 -.5,"
        "1.2 1 .5 0 1, 1.2 1 .5 0 -1, 1.2 1 0 .5 1, 1.2 1 0 .5 -1, .9 0 0 0 1, .9 0 0 0 -1"
    )
    assert sorted(factors(0.8, 1.3)) == sorted(
        without + quakes(1.36, 1, 1.3) + quakes(0.74, 0, 1.3)
    )


def test_allowable_stress_combinations():
    without = plain(
        "1 0 0 0 0, 1 1 0 0 0, 1 0 1 0 0, 1 0 0 1 0, 1 .75 .75 0 0, 1 .75 0 .75 0,"
        "1 0 0 0 .6, 1 0 0 0 -.6, 1 .75 .75 0 .45, 1 .75 .75 0 -.45, 1 .75 0 .75 .45,"
        "1 .75 0 .75 -.45, .6 0 0 0 .6, .6 0 0 0 -.6"
    )
    seismic = quakes(1.14, 0, 0.7) + quakes(1.105, 0.75, 0.525) + quakes(0.46, 0, 0.7)
    assert sorted(factors(1, 1, "ASD")) == sorted(without + seismic)


def test_overstrength_replaces_rho_in_each_direction():
    assert (1.36, 1, 0, 0, 0, 3, 0.75) in factors(0.8, 1.3, Omega0=[3, 2.5])
    assert (0.74, 0, 0, 0, 0, -0.9, 3) in factors(0.8, 1.3, Omega0=3)


def test_reduced_live_load_leaves_the_gravity_case_alone():
    assert {row[1] for row in factors(0.8, 1, reduced_live=True)} == {0, 0.5, 1.6}


def test_envelope_with_and_without_earthquake():
    forces = [["Ex", "d", "L"], [200, 100, 50], [10, 0, 0]]
    table = SNI_ENVELOPE(forces, 0.5, 1)
    assert table[1] == near([130 + 50 + 200, 80 - 200, "U16", "U26", 120 + 80, 90])
    assert flat(SNI_ENVELOPE(forces, 0.5, 1, None, "increase")) == near([1.9, None])


@pytest.mark.parametrize(
    ("forces", "message"),
    [
        ([[100, 50], [1, 2]], "choose from D, SDL, L"),
        ([["D", "D"], [1, 2]], "two columns"),
        ([["D", "L"], [1, 2], [None, 2]], "row 2"),
        ([["D", "L"]], "blank"),
    ],
)
def test_a_bad_table_of_forces_is_refused(forces, message):
    with pytest.raises(InputError, match=message):
        SNI_ENVELOPE(forces, 0.5, 1)
