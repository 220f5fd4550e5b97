"""Non-structural parts, walls, diaphragms and foundations. The values are worked by hand."""

import pytest

from gempa import InputError
from gempa_addin import functions as f
from support.results import flat


@pytest.mark.parametrize(
    ("ap", "Rp", "z", "expected"),
    [
        (1, 2.5, 0, 0.3),  # 0.16 is raised
        (1, 2.5, 4.3, 0.3),
        (1, 2.5, 4.5, 0.304),
        (2.5, 1.5, 6.9, 2.38 / 1.5),
        (2.5, 1.5, 7.1, 1.6),
        (1, 1.5, 25, 0.8),  # above the roof, as at the roof
        (1, 1, -4, 0.4),  # under the base, as at the base
    ],
)
def test_the_force_on_each_side_of_its_limits(ap, Rp, z, expected):
    assert f.SNI_Fp(1, ap, Rp, 1, 1, z, 10) == pytest.approx(expected)
    assert f.SNI_Fp(1, ap, Rp, 1.5, 2, z, 10) == pytest.approx(3 * expected)


@pytest.mark.parametrize(
    ("at", "wrong", "name"),
    [(1, 6, "ap"), (2, 0.5, "Rp"), (3, 1.25, "Ip"), (4, 0, "Wp"), (5, 4000, "z"), (6, 0, "h")],
)
def test_a_wrong_argument_of_a_part_is_named(at, wrong, name):
    given = [1, 1, 2.5, 1, 10, 4, 8]
    given[at] = wrong
    with pytest.raises(InputError, match=f"^{name}:"):
        f.SNI_Fp(*given)


@pytest.mark.parametrize(
    ("kind", "row"),
    [
        ("Brick partition", [1, 1.5, 1.5]),
        ("PARAPET", [2.5, 2.5, 2]),
        ("fasad", [1, 2.5, None]),
        ("cladding-fastener", [1.25, 1, 1]),
        ("Ceiling", [1, 2.5, 2]),
        ("tandon", [1, 2.5, 2]),
    ],
)
def test_the_usual_kinds(kind, row):
    assert [f.SNI_PART(kind, item) for item in ("ap", "Rp", "Omega0")] == row


def one_part(kind, item, SDC="D", Wp=10, Ip=None, mounting=None, height=None, ratio=None, Ie=1):
    return f.SNI_PARTS(kind, Wp, 10, 10, 1, SDC, item, Ip, mounting, height, ratio, Ie)[0][0]


@pytest.mark.parametrize(
    ("kind", "SDC", "Ip", "Wp", "mounting", "exempt"),
    [
        ("parapet", "A", 1.5, 10, None, True),
        ("cabinet", "F", 1, 10, "movable", True),
        ("ceiling", "B", 1, 10, None, True),
        ("ceiling", "B", 1.5, 10, None, False),
        ("parapet", "B", 1, 10, None, False),
        ("stairs", "B", None, 10, None, False),
        ("tank", "B", 1.5, 10, None, True),
        ("ceiling", "C", 1, 0.05, "fixed", False),
        ("tank", "C", 1, 10, "fixed", True),
        ("tank", "C", 1, 10, None, False),
        ("tank", "C", 1.5, 0.089, "fixed", True),
        ("tank", "C", 1.5, 0.09, "fixed", False),
        ("tank", "D", 1, 1.78, "low", True),
        ("tank", "D", 1, 1.79, "low", False),
        ("tank", "D", 1.5, 1.78, "low", False),
        ("tank", "D", 1, 0.089, "terikat", True),
        ("tank", "D", 1, 0.09, "fixed", False),
        ("plumbing", "D", 1, 0.073, "line", True),
        ("plumbing", "D", 1, 0.074, "line", False),
        ("plumbing", "D", 1.5, 0.073, "line", False),
        ("plumbing", "C", 1.5, 0.073, "line", True),
    ],
)
def test_exemptions(kind, SDC, Ip, Wp, mounting, exempt):
    assert one_part(kind, "exempt", SDC, Wp, Ip, mounting) is exempt
    assert (one_part(kind, "force", SDC, Wp, Ip, mounting) is None) is exempt


def test_anchors_take_overstrength_and_an_Rp_of_at_most_six():
    assert one_part("b31-welded", "force") == pytest.approx(3)  # 2.5 is raised
    assert one_part("b31-welded", "anchor") == pytest.approx(2 * 5)
    assert one_part("cladding", "anchor") is None
    assert one_part("on-springs-gap", "force") == pytest.approx(2 * one_part("on-springs", "force"))


def test_relative_displacement():
    moved = one_part("partition", "displacement", height=4, ratio=0.01, Ie=1.5)
    assert moved == pytest.approx(0.06)
    assert one_part("cladding", "displacement", height=4, ratio=0.003) == pytest.approx(0.013)
    assert one_part("cladding", "displacement", height=4, ratio=0.0035) == pytest.approx(0.014)
    assert one_part("ceiling", "displacement") is None
    with pytest.raises(InputError, match="drift_ratios, row 1: is blank"):
        one_part("partition", "displacement", height=4)


def test_a_wrong_row_of_a_schedule_is_named():
    with pytest.raises(InputError, match=r"kinds, row 2: .*nearest are parapet"):
        f.SNI_PARTS(["ceiling", "parapit"], [1, 1], [4, 4], 8, 1, "D")


@pytest.mark.parametrize(
    ("SDS", "Ie", "span", "z", "wall", "anchor"),
    [
        (0.24, 1, None, None, 0.1, 0.2),
        (0.26, 1, None, None, 0.104, 0.2),
        (0.49, 1.5, None, None, 0.294, 0.3),
        (0.51, 1.5, None, None, 0.306, 0.306),
        (1, 1, 30.48, None, 0.4, 0.8),
        (1, 1, 60, None, 0.4, 0.8),
        (1, 1, None, 4, 0.4, 0.24),
        (1, 1, None, 2, 0.4, 0.2),
        (1, 1, 15.24, 2, 0.4, 0.6),  # no reduction at a flexible diaphragm
    ],
)
def test_a_wall_on_each_side_of_its_limits(SDS, Ie, span, z, wall, anchor):
    found = [f.SNI_WALL_FORCE(SDS, Ie, 1, item, span, z, 10) for item in ("wall", "anchor")]
    assert found == pytest.approx([wall, anchor])


def test_walls_in_a_column():
    assert flat(f.SNI_WALL_FORCE(1, 1, [10, 20], "ka", [None, 15.24])) == pytest.approx([1, 1.5])
    with pytest.raises(InputError, match="Wp, row 2"):
        f.SNI_WALL_FORCE(1, 1, [10, -1], "wall")


@pytest.mark.parametrize(
    ("deck", "span", "system", "types", "deflection", "expected"),
    [
        ("concrete", 30, "C.5", "V2", None, "rigid"),
        ("concrete", 30.1, "C.5", "-", None, "semi-rigid"),
        ("concrete", 30, "C.5", "H2", None, "semi-rigid"),
        ("concrete", 50, "C.5", "-", 20, "semi-rigid"),
        ("concrete", 50, "C.5", "-", 20.1, "flexible"),
        ("light", 10, "B.4", "-", None, "flexible"),
        ("light", 10, "C.1", "-", None, "semi-rigid"),
    ],
)
def test_the_class_of_a_diaphragm(deck, span, system, types, deflection, expected):
    drift = deflection and 10
    assert f.SNI_DIAPHRAGM_CLASS(deck, span, 10, system, types, deflection, drift) == expected


@pytest.mark.parametrize(
    ("forces", "SDC", "types", "diaphragm", "connection", "collector"),
    [
        # At the lower level Fpx,0 is 175, and Fpx,min 200.
        ([300, 50], "D", "-", 240, 240, 3 * 175 + 40),
        ([300, 50], "D", "H2", 240, 300, 3 * 175 + 50),
        ([300, 50], "D", "H4", 320, 370, 3 * 175 + 120),
        ([300, 50], "C", "H2", 240, 240, 3 * 175 + 40),
        ([300, 50], "B", "-", 240, 240, 240),
        ([60, 40], "D", "H2", 240, 300, 250 + 50),  # the least force governs the collector
        ([100, 500], "D", "-", 540, 540, 1540),  # and here the analysis's
    ],
)
def test_diaphragm_forces(forces, SDC, types, diaphragm, connection, collector):
    found = f.SNI_DIAPHRAGM(forces, [1000, 1000], [8, 4], 1, 1, SDC, types, 3, None, [None, 40])
    assert found[2] == pytest.approx([diaphragm, connection, collector])


def test_a_basement_and_a_tie():
    given = (100, 400, [1000, 500, 800], [4, 0, -3], 0.2)
    assert dict(f.SNI_BASEMENT(*given, None, 3)) == pytest.approx(
        {"depth (m)": 3, "inertia (kN)": 260, "shear (kN)": 560, "overturning (kN·m)": 2400}
    )
    with pytest.raises(InputError, match="no level below the base"):
        f.SNI_BASEMENT(100, 400, [1000, 500], [4, 0], 0.2)
    assert flat(f.SNI_TIE(0.5, [1000, 3000])) == pytest.approx([50, 150])
