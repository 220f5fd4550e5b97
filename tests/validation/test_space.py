"""The space model against published benchmarks, which are solved in their own units."""

import re
from itertools import product

import numpy as np
import pytest

from gempa.dynamics.combination import CombinationRule, combine
from gempa.e2k.building import building_of, read_building
from gempa.space.analysis import Analysis
from gempa.space.model import PINNED, RZ, UX, UY, Bar, Plate, Rigidity, Shell, SpaceModel
from gempa.spectra import TabulatedSpectrum
from support.buildings import Building
from support.e2k import real_model

G = 9.80665
CHOPRA = ("One storey that twists", "Chopra, Dynamics of Structures, examples 10.6 and 13.12")
FRAME = ("Two-storey space frame", "CSI verification example 1-024, as quoted by others")
BRACED = (
    "Three-storey L-shaped braced frame",
    "CSI verification example 1-025, as quoted by others",
)
WALLS = ("Cantilever walls", "ETABS verification example 15a, as quoted in OpenSees' own suite")
SLENDER = ("Slender wall of four elements", "A user's report of ETABS 19.1")


def with_rigid_floors(members, masses):
    """A member is two points and the rest of a bar; a mass is a point, a mass and an inertia."""
    points = list(
        dict.fromkeys([*(p for each in members for p in each[:2]), *(m[0] for m in masses)])
    )
    joints, lumped = np.array(points, dtype=float), np.zeros((len(points), 6))
    for point, mass, inertia in masses:
        lumped[points.index(point)] = [mass, mass, 0, 0, 0, inertia]
    levels = np.unique(joints[:, 2])
    bars = [Bar(points.index(i), points.index(j), *rest) for i, j, *rest in members]
    fixed = np.repeat(joints[:, 2:] == 0, 6, axis=1)
    floors = [np.flatnonzero(joints[:, 2] == z) for z in levels[1:]]
    return Analysis(SpaceModel(joints, fixed, lumped, levels, bars, diaphragms=floors))


def test_chopras_one_storey_building(verify):
    def frame(x, y, k_x, k_y):
        return (x, y, 0), (x, y, 12), Rigidity(1e9, 0, k_x * 12**3 / 3, k_y * 12**3 / 3)

    frames = [frame(1.5, 0, 0, 75), frame(0, 10, 40, 0), frame(0, -10, 40, 0)]
    analysis = with_rigid_floors(frames, [((0, 0, 12), 1.863, 1.863 * (30**2 + 20**2) / 12)])
    omega = analysis.modes().omega
    verify(CHOPRA, "ω (rad/s)", omega, published=[5.878, 6.553, 6.794], rel=1e-3)
    Sa = np.array([4.256, 4.2, 4.161]) / 12 * omega**2 / G
    spectrum = TabulatedSpectrum.of(2 * np.pi / omega[::-1], Sa[::-1])
    found = analysis.spectral(spectrum, 1, 1, 1, UY)
    verify(
        CHOPRA,
        "By CQC: uy and 15 ft × rotation (in); Vb (kip); Tb (kip·ft); frames A and B (kip)",
        [
            *(12 * found.displacement[0], 180 * found.rotation[0], *found.shear, *found.torque),
            *(found.member_forces[0, 2], found.member_forces[1, 1]),
        ],
        published=[3.423, 3.532, 21.43, 162.3, 21.43, 7.848],
        rel=1e-3,
    )


def test_two_storey_frame(verify):
    column = Rigidity(350000 * 4, 0, 350000 * 1.25, 350000 * 1.25)
    beam = Rigidity(500000 * 5, 0, 500000 * 2.61, 500000 * 1.67)
    members = []
    for x, y, z in product((0, 35, 70), (0, 25, 50), (13, 26)):
        members.append(((x, y, z - 13), (x, y, z), column))
        members += [((x - 35, y, z), (x, y, z), beam)] * (x > 0)
        members += [((x, y - 25, z), (x, y, z), beam)] * (y > 0)
    analysis = with_rigid_floors(members, [((38, 27, z), 6.2112, 0) for z in (13, 26)])
    T = analysis.modes().T
    verify(
        FRAME,
        "Periods of the space frame (s)",
        T,
        published=[0.2271, 0.2156, 0.0733, 0.072],
        abs=5.1e-5,
    )
    flat = TabulatedSpectrum.of([0, 1], [0.4 * 32.2 / G] * 2)
    found = analysis.spectral(flat, 1, 1, 1, UX, damping=0.04)
    peaks = analysis.floors.motion(found.moved)[-1, UX]
    others = [float(combine(peaks, T, CombinationRule(rule))) for rule in ("SRSS", "ABS")]
    verify(
        FRAME,
        "Roof displacement by CQC, SRSS and ABS (ft)",
        [found.displacement[-1], *others],
        published=[0.02014, 0.02012, 0.0205],
        abs=5e-6,
    )


def test_braced_frame(verify):
    bar = Rigidity(29500 * 6, 1, 1, 1), 0, PINNED
    members = []
    # The four trusses are separate, so each is set a hair apart from those that it meets.
    for is_along_x, line, start in [(1, 0, 0), (1, 960, 0), (0, 1e-6, 0), (0, 960, 1e-6)]:

        def at(n, z, is_along_x=is_along_x, line=line, start=start):
            return (start + 240 * n, line, z) if is_along_x else (line, start + 240 * n, z)

        for z in (144, 288, 432):
            members += [(at(n, z - 144), at(n, z), *bar) for n in range(3)]
            members += [
                (at(n, z - 144), at(m, z), *bar) for n, m in [(0, 1), (1, 0), (1, 2), (2, 1)]
            ]
    masses = [((400, 400, z), 1.24224, 174907.4) for z in (144, 288, 432)]
    frequencies = 1 / with_rigid_floors(members, masses).modes(2).T
    verify(BRACED, "Frequencies (Hz)", frequencies, published=[3.0592, 3.1188], abs=5e-5)


@pytest.mark.parametrize(
    ("storeys", "published"),
    [(6, [2.3926, 0.0985, 0.0172]), (3, [0.3068, 0.0169, 0.0046]), (1, [0.0144, 0.0024, 0.0011])],
)
def test_cantilever_walls(verify, storeys, published):
    inch, kip = 0.0254, 4.4482216

    def top(length):
        wall = {"kind": "wall_x", "E": 3000 * kip / inch**2 / 1000, "b": 12 * inch}
        elevations = [120 * inch * n for n in range(1, storeys + 1)]
        pair = Building([length * inch], [5], elevations, [wall], [{"load": 1}])
        forces = [0] * (storeys - 1) + [200 * kip]
        return pair("STATIC", forces, "x", "displacement")[-1] / inch

    verify(
        WALLS,
        f"Top of {storeys} storeys, 120, 360 and 720 in long (in)",
        [top(length) for length in (120, 360, 720)],
        published=published,
        rel=1e-3,
        abs=1e-4,
    )


def test_slender_wall(verify):
    joints = np.array([(x, 0, z) for z in range(5) for x in (0, 1)], dtype=float)
    shells = [Shell((n, n + 1, n + 3, n + 2), Plate(22e6, 0.2, 0.2)) for n in range(0, 8, 2)]
    fixed, masses = np.repeat(joints[:, 2:] == 0, 6, axis=1), np.zeros((10, 6))
    masses[8:, :2] = 1
    analysis = Analysis(SpaceModel(joints, fixed, masses, np.array([0.0, 4]), [], shells))
    top = 1000 * analysis.static(np.array([100.0]), UX).displacement
    verify(SLENDER, "Top of the slender wall (mm)", top, published=[5.8664], rel=1e-3)


def in_etabs(name):
    path, known = real_model(name)
    return path, known, (f"The ETABS model {name}", f"the results beside it in {known['source']}")


@pytest.mark.parametrize(
    "name",
    ["slab4-v23-knm", "slab4-v23-nmm", "deck4-v19", "deck5-v19", "offset5-v21", "membrane3-v19"],
)
def test_periods_and_masses_of_real_models(verify, name):
    path, known, case = in_etabs(f"{name}.e2k")
    building, etabs = read_building(path), known["etabs"]
    T = building.analysis.modes(building.mode_count).T[: len(etabs["periods"])]
    verify(case, "Periods (s)", T, published=etabs["periods"], rel=0.005)
    if "mass_above_base" in etabs:
        mass = building.analysis.floors.masses.sum()
        verify(case, "Mass (t)", mass, published=etabs["mass_above_base"], rel=0.002)
    if "diaphragms" in etabs:
        model = building.model
        tied = sorted(model.diaphragms, key=lambda joints: -model.joints[joints[0], 2])
        ours = [model.masses[joints, UX].sum() for joints in tied]
        theirs = [diaphragm["mass"] for diaphragm in etabs["diaphragms"]]
        verify(case, "Diaphragm masses (t)", ours, published=theirs, rel=0.002)
    for axis, key in ((UX, "UX"), (UY, "UY"), (RZ, "RZ")) if "mass_ratios" in etabs else ():
        ratios = building.analysis.modes(12, axis).mass_ratio, np.array(etabs["mass_ratios"][key])
        ours, theirs = (each.reshape(4, 3).sum(axis=1) for each in ratios)
        verify(case, f"{key}, modes in threes", ours, published=theirs, abs=1e-4)


def test_the_model_in_which_etabs_lost_a_slab(verify):
    path, known, case = in_etabs("shop5-v22.e2k")
    whole, expected = read_building(path).analysis, known["as_written"]
    verify(
        case, "As written: periods (s)", whole.modes(3).T, recomputed=expected["periods"], rel=0.005
    )
    mass = whole.floors.masses.sum()
    verify(case, "As written: mass (t)", mass, recomputed=expected["mass_above_base"], rel=0.002)
    text = re.sub(r'AREA(ASSIGN|LOAD) +"F2".*', "", path.read_text("utf-8"))
    T = building_of(text).analysis.modes(12).T
    verify(case, "Without slab F2: periods (s)", T, published=known["etabs"]["periods"], rel=0.005)


def test_storey_shears_of_a_version_9_plane_frame(verify):
    path, known, case = in_etabs("plane4-v9.e2k")
    T, Sa = np.loadtxt(path.with_name("plane4-v9-spectrum.txt")).T
    response = read_building(path).analysis.spectral(TabulatedSpectrum.of(T, Sa / G), 1, 1, 1, UX)
    theirs = list(known["etabs"]["spectrum_storey_shear_tonf"].values())
    verify(
        case, "Storey shears by CQC (tonf)", response.shear[::-1] / G, published=theirs, rel=0.002
    )
