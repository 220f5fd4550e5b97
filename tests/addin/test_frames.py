"""The cells that the frame and infill functions take, and those that they refuse."""

import pytest

from gempa import InputError
from gempa.errors import collect_warnings
from gempa_addin import functions as f
from support.frames import Case, beam, column, table, wall
from support.results import flat, near

BAYS, ELEVATIONS, WEIGHTS = [6, 4], [4, 7.5], [600, 400]
MEMBERS = [
    ["kind", "storey", "line", "E", "A", "I", "My"],
    ["column", None, None, 25000, 0.25, 0.005, 300],
    ["beam", None, None, 25000, 0.15, 0.003, 150],
]


def periods(members=MEMBERS, infills=None, bays=BAYS):
    return flat(f.FRAME_PERIODS(bays, ELEVATIONS, members, WEIGHTS, infills))


def test_a_table_reads_the_same_however_it_is_typed():
    typed = [
        [" MY (kNm) ", "Kind", None, "e [MPa]", "a (m2)", "I (m⁴)", "Line", "STOREY", "note"],
        ["300", " Kolom", None, 25000, "0,25", "0,005", "", "semua", "K1"],
        [150, "BALOK", "", 25000, 0.15, 0.003, " ", None, None],
        [None] * 9,
    ]
    assert periods(typed) == periods()


def test_a_later_row_replaces_an_earlier_one():
    stiff = column(I=0.009)
    by_exception = [stiff, beam(), column(storey=2), column(line=3)]
    by_rule = [column(), beam(), *({**stiff, "storey": 1, "line": line} for line in (1, 2))]
    assert periods(table(by_exception)) == periods(table(by_rule)) != periods()


def test_the_cracked_section_factor_scales_I():
    cracked = [column(I_factor=0.7), beam(I_factor=0.35)]
    assert periods(table(cracked)) == near(periods(table([column(I=0.0035), beam(I=0.00105)])))


@pytest.mark.parametrize("none", [{"t": 0}, wall(opening=0.9)])
def test_a_wall_can_be_taken_away(none):
    upper = periods(infills=table([wall(storey=2)]))
    assert periods(infills=table([wall(), {**none, "storey": 1}])) == upper != periods()


def test_a_variant_has_the_common_rows_and_its_own():
    walls = table([wall(variant=2), wall(storey=2, variant=3)])
    found = [flat(f.FRAME_PERIODS(BAYS, ELEVATIONS, MEMBERS, WEIGHTS, walls, n)) for n in (1, 3)]
    assert found == [periods(), periods(infills=table([wall(storey=2)]))]


def test_a_header_alone_is_no_walls():
    assert periods(infills=[["storey", "line", "t", "E", "fm"]]) == periods()


def test_floors_keep_the_order_typed():
    upward = flat(f.FRAME_STATIC(BAYS, ELEVATIONS, MEMBERS, [10, 20], "displacement"))
    downward = f.FRAME_STATIC(BAYS, [7.5, 4, 0], MEMBERS, [20, 10, 99], "displacement")
    assert flat(downward) == [*upward[::-1], 0]
    curves = [
        f.FRAME_PUSHOVER(
            BAYS, ELEVATIONS[::way], MEMBERS, WEIGHTS[::way], 0.1, "curve", [1, 3][::way]
        )
        for way in (1, -1)
    ]
    assert curves[0] == curves[1]


def test_the_whole_tables_are_labelled_with_units():
    static = f.FRAME_STATIC(BAYS, ELEVATIONS, MEMBERS, [10, 20])
    assert {"displacement (m)", "N (kN)", "Mi (kN·m)"} < set(static[0])
    assert len(static) == 1 + 10
    pushed = f.FRAME_PUSHOVER(BAYS, ELEVATIONS, MEMBERS, WEIGHTS, 0.1)
    assert pushed[0][:4] == ["displacement (m)", "base_shear (kN)", "A", "B"]
    assert pushed[1][:4] == [0, 0, 20, 0]


def test_a_fixed_beam_has_its_fixed_end_forces():
    case = Case([6], [4], [column(I=1e6), beam(w=10)], [1])
    forces = [case.static([0], item)[-1] for item in ("Vi", "Vj", "Mi", "Mj")]
    assert forces == near([30, -30, -30, -30], rel=1e-7)


def header(*changed):
    return [[*MEMBERS[0][: 7 - len(changed)], *changed], *MEMBERS[1:]]


@pytest.mark.parametrize(
    ("members", "message"),
    [
        (MEMBERS[:2], "members: the beam at storey 1, bay 1 is missing"),
        (table([beam(), column(storey=1)]), "the column at storey 2, line 1 is missing"),
        (MEMBERS[1:], 'members, row 1: header: "column" is not known'),
        (header("Mv"), 'row 1: header: "Mv" is not known'),
        (header("E"), "header: has E twice"),
        (header("note", "My"), "header: lacks I"),
        (header("I (cm4)", "My"), r"I must be in \(m⁴\), not \(cm4\)"),
        (header(None), "header: is blank"),
        ([*MEMBERS[:2], [None] * 7, MEMBERS[2]], "members, row 3, kind: is blank"),
        *(
            (table([column(), beam(), row]), f"members, row 4, {message}")
            for row, message in [
                (column(kind="brace"), 'kind: "brace" is not known'),
                (column(storey=3), "storey: must be from 1 to 2, not 3"),
                (column(storey=1.5), "storey: must be a whole number"),
                (beam(line=3), "line: must be from 1 to 2, not 3"),
                (column(line=0), "line: must be from 1 to 3, not 0"),
                (column(E=None), "E: is blank"),
                (column(A="#N/A"), "A: holds an error"),
                (column(I=0), "I: must be above 0"),
                (column(I_factor=70), "I_factor: must be from 0 to 2"),
                (column(My=-5), "My: must be above 0"),
                (column(w=10), "w: does not apply to a column"),
                (beam(My=1, Pc=10), "Pc: does not apply to a beam"),
                (beam(hardening=0.1), "My: is blank"),
                (beam(My=1, hardening=5), "hardening: .* type 0.05"),
                (beam(My=1, hinge_a=0.02), "hinge_c: is blank"),
                (beam(My=1, hinge_a=2, hinge_c=0.2), "hinge_a: must be a plastic rotation"),
                (beam(My=1, hinge_a=0.02, hinge_b=0.01), "hinge_b: must not be below hinge_a"),
                (beam(My=1, IO=0.02, CP=0.01), "CP: must not be below IO"),
                (beam(spring=-1), "spring: must be 0 or more"),
                (beam(spring=5, release="none"), "spring: is given, but no end"),
                (column(My=100, Pc=900, Pt=300, Pb=300), "Mb: is blank"),
                (column(My=100, Pc=900, Pt=300, Pb=950, Mb=150), "Pb: must be below Pc"),
                (column(My=100, Pc=900, Pt=300, Pb=300, Mb=500), "Mb: .* must bulge outward"),
            ]
        ),
    ],
)
def test_bad_members_are_refused_with_their_place(members, message):
    with pytest.raises(InputError, match=message):
        periods(members)


@pytest.mark.parametrize(
    ("changed", "message"),
    [
        ({"bays": [6, 0]}, "bays, row 2: must be above 0"),
        ({"bays": [6000]}, "bays, row 1: must be in m"),
        ({"bays": [6] * 300}, "at most 500 joints"),
        ({"elevations": [4, 4]}, "elevations, row 2"),
        ({"weights": [600]}, "weights, row 2: is missing"),
        ({"target": 0}, "target: must be above 0"),
        ({"target": 150}, "target: must be in m"),
        ({"members": table([column(), beam(w=50)]), "w_included": True}, "500 kN on storey 2"),
        ({"infills": table([wall(variant=2)])}, "variant: is blank"),
        ({"pattern": "triangle"}, 'pattern: "triangle" is not known'),
        ({"pattern": [0, 0]}, "pattern: needs forces"),
        ({"pattern": [1, -1]}, "pattern, row 2: must be 0 or more"),
        ({"item": "drift", "step": 999}, "step: must be from 0 to"),
        ({"item": "drift", "step": 1, "at": 0.01}, "not both"),
        ({"infills": table([wall(t=100)])}, "infills, row 2, t: must be in m"),
        ({"infills": table([wall(opening=16)])}, "infills, row 2, opening: .* type 0.16"),
        ({"infills": table([wall(line=3)])}, "infills, row 2, line: must be from 1 to 2"),
        ({"infills": table([wall(length=5)])}, "storey 1, bay 2, length: the clear size 5 m"),
        ({"infills": table([wall(fm=None)])}, "infill at storey 1, bay 1: needs fm"),
    ],
)
def test_bad_arguments_are_refused(changed, message):
    good = {"bays": BAYS, "elevations": ELEVATIONS, "members": MEMBERS, "weights": WEIGHTS}
    with pytest.raises(InputError, match=message):
        f.FRAME_PUSHOVER(**{**good, "target": 0.1, **changed})


@pytest.mark.parametrize("slip", [{"E": 25}, {"E": 25e6}, {"A": 250_000}, {"I": 5e9}])
def test_sections_in_other_units_are_warned_of(slip):
    with collect_warnings() as warnings:
        periods(table([column(**slip), beam()]))
    assert "check the units" in warnings[0].en


@pytest.mark.parametrize(
    ("slip", "message"),
    [({"E": 25}, "E: must be in MPa"), ({"E": 25e6}, "E: must be in MPa"), ({"I": 5e9}, "in m⁴")],
)
def test_a_frame_wholly_in_other_units_is_refused(slip, message):
    with pytest.raises(InputError, match=message):
        periods(table([column(**slip), beam(**slip)]))


@pytest.mark.parametrize("slip", [{"E": 2.5}, {"E": 2.5e6}, {"fm": 3500}])
def test_a_wall_in_other_units_is_refused(slip):
    with pytest.raises(InputError, match=r"row 2.*must be in MPa"):
        periods(infills=table([wall(**slip)]))


@pytest.mark.parametrize(
    ("moduli_and_I", "name"),
    [
        ((2.478, 23500, 0.0108), "E_masonry"),
        ((2478, 23.5e6, 0.0108), "E_frame"),
        ((2478, 23500, 1.08e10), "I_column"),
    ],
)
def test_a_strut_in_other_units_is_refused(moduli_and_I, name):
    with pytest.raises(InputError, match=f"{name}: must be in"):
        f.INFILL_STRUT(3.5, 2.9, 4.4, 0.1, *moduli_and_I, "width")


def test_a_panel_that_is_all_opening_has_no_strut():
    assert f.INFILL_STRUT(3.5, 2.9, 4.4, 0.1, 2478, 23500, 0.0108, "width", 1) == 0
    assert periods(infills=table([wall(opening=1)])) == periods()


@pytest.mark.parametrize("rigid", [1e6, 1e15])
def test_rigid_beams_give_a_shear_building(rigid):
    case = Case([6], [4], [column(A=rigid), beam(I=rigid, w=20)], [500])
    sway = 100 / (24 * 25e6 * 0.005 / 4**3)
    assert case.static([100], "displacement") == pytest.approx([sway], rel=1e-7)


def test_headings_as_etabs_and_indonesians_write_them():
    header = ["Jenis", "Story", "as", *MEMBERS[0][3:]]
    assert periods([header, *MEMBERS[1:]]) == periods()


PANEL = (3.5, 2.9, 4.4, 0.1, 2478, 23500, 0.0108)


@pytest.mark.parametrize("opening", [0.84, 0.9, 0.99])
def test_a_wall_that_is_mostly_opening_has_no_strut(opening):
    assert [f.INFILL_STRUT(*PANEL, item, opening) for item in ("width", "stiffness")] == [0, 0]


def test_a_struts_stiffness_is_what_it_adds_to_a_storey():
    def stiffness(walls):
        return 1 / Case([6], [4], [column(A=1e6), beam()], [1], walls).static([1], "drift")[0]

    strut = f.INFILL_STRUT(4, 4, 6, 0.1, 2500, 25000, 0.005, "stiffness")
    assert stiffness([wall()]) - stiffness([]) == pytest.approx(strut)


def test_a_panel_higher_than_its_storey_is_refused():
    with pytest.raises(InputError, match=r"h_infill: the clear size 3\.5 m exceeds the 2\.9 m"):
        f.INFILL_STRUT(2.9, 3.5, *PANEL[2:])


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("beam", -0.2, 0.1, True), [0.025, 0.05, 0.2, 0.01, 0.02, 0.025]),
        (("beam", 0.6, 0.6, False), [0.005, 0.01, 0.2, 0.0015, 0.005, 0.005]),
        (("beam", 0.25, 0.375, True), [0.02, 0.035, 0.2, 0.00625, 0.01125, 0.02]),
        (("kolom", 0.25, 0.25, "ya"), [0.0175, 0.0275, 0.2, 0.004, 0.0135, 0.0175]),
        (("column", 0.1, 0.5, False), [0.005, 0.012, 0.2, 0.004, 0.004, 0.005]),
    ],
)
def test_fema_356_hinges_are_interpolated_both_ways(arguments, expected):
    assert [value for _, value in f.FRAME_HINGE(*arguments)] == near(expected)


def test_a_shear_ratio_in_psi_units_is_refused():
    with pytest.raises(InputError, match=r"type 0\.25"):
        f.FRAME_HINGE("beam", 0, 3, True)


def test_saneinejad_and_hobbs_by_hand_with_no_friction():
    """fc = 3900 kPa. Contact lengths: √(2·195/975) = 0.63246 m and √(2·187.2/975) = 0.61968 m.

    Ac = 0.5625·0.21082·0.78918·fc = 0.09359·fc is under Ab = 0.13092·fc, so σc = fc.
    """
    with collect_warnings() as warnings:
        found = dict(f.INFILL_SANEINEJAD(3, 4, 2.6, 3.6, 0.25, 10, 0.3, 195, 156, friction=0))
    free = 0.78918 * 2.6
    expected = {
        "crushing (kN)": 0.78918 * 0.63246 * 975 / 0.8,
        "compression (kN)": 0.5 * 2.6 * 975 * (1 - (free**2 + 3.6**2) / 100) / 0.8,
        "sliding (kN)": (sliding := 300 * 0.25 * 3.6 / (1 - 0.45 * free / 3.6) / 0.8),
        "governs": "sliding",
        "area (m²)": 0.78918 * 0.63246 * 0.25 / 0.8,
        "lateral_strength (kN)": 0.8 * sliding + 2 * 156 / 3,
        "drift (m)": 5.8 * 0.002 * 3 * 0.8 * (0.21082**2 + 0.15492**2) ** 0.333,
    }
    assert [found[name] for name in expected] == near(list(expected.values()), rel=1e-4)
    assert "recalled, so compare it with Saneinejad" in warnings[0].en
    assert "recalled, so compare it with Saneinejad" in f.INFILL_SANEINEJAD.help.en


@pytest.mark.parametrize(
    ("panel", "message"),
    [((4, 3, 3.5, 2.6, 0.25), "longer than they are high"), ((3, 5, 2.6, 4.6, 0.1), "slender")],
)
def test_saneinejad_and_hobbs_refuses_panels_beyond_the_method(panel, message):
    with pytest.raises(InputError, match=message):
        f.INFILL_SANEINEJAD(*panel, 4, 0.3, 200, 150)
