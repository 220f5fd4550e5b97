"""Seeded irregular buildings, from cells to results, beside OpenSeesPy."""

import numpy as np
import openseespy.opensees as ops
import pytest

from support.buildings import irregular
from support.opensees_buildings import G, Model

pytestmark = pytest.mark.parametrize("seed", range(6))
AXES = pytest.mark.parametrize(("axis", "direction"), [(0, "x"), (1, "y")])


def same(ours, theirs):
    theirs = np.asarray(theirs)
    np.testing.assert_allclose(ours, theirs, rtol=1e-6, atol=1e-9 * np.abs(theirs).max())


def members(found):
    _, *rows = found
    return [tuple(row[:4]) for row in rows], np.array([row[4:15] for row in rows])


def test_floors_periods_and_mass_ratios(seed):
    building = irregular(seed)
    model = Model(building)
    same(building("FLOORS", "weight"), model.masses * G)
    same([building("FLOORS", "x"), building("FLOORS", "y")], model.centres.T)
    same(building("MODES", "T", 3), model.periods(3))
    properties = ops.modalProperties("-return")
    for item, key in (("mass_x", "MX"), ("mass_y", "MY")):
        same(building("MODES", item, 3) * 100, properties[f"partiMassRatios{key}"])
    same(building("MODES", "T"), 2 * np.pi / Model(building).modes()[0])
    same([building("MODES", f"mass_{axis}").sum() for axis in ("x", "y", "rz")], [1, 1, 1])


def test_a_force_at_the_centre_of_rigidity_does_not_turn_its_floor(seed):
    building = irregular(seed)
    model = Model(building)
    centres = np.column_stack([building("FLOORS", "rigidity_x"), building("FLOORS", "rigidity_y")])
    for floor, (dx, dy) in enumerate(centres - model.centres):
        for load in ([1000, 0, -1000 * dy], [0, 1000, 1000 * dx]):
            moved = model.solve([*[[0, 0, 0]] * floor, load])[floor]
            assert abs(moved[2]) < 1e-9 * np.abs(moved[:2]).max()


@AXES
def test_static_case_with_eccentricity(seed, axis, direction):
    building = irregular(seed)
    model = Model(building)
    forces = 40.0 * np.array(building.elevations)
    loads = np.zeros((len(forces), 3))
    loads[:, axis] = forces
    loads[:, 2] = forces * 0.05 * model.sizes[:, 1 - axis] * (1 if axis else -1)
    moved = model.solve(loads)

    def ours(item):
        return building("STATIC", forces, direction, item, 0.05)

    same(ours("displacement"), moved[:, axis])
    same(ours("rotation"), moved[:, 2])
    edges = np.array([storey[[0, -1], 1] for storey in model.column_drifts(axis)])
    same(ours("edge_drift"), np.abs(edges).max(axis=1))
    same(ours("torsion_ratio"), np.abs(edges).max(axis=1) / edges.mean(axis=1))
    places, found = members(ours("members"))
    same(found, model.forces(places))
    in_columns = np.zeros(len(forces))
    for (kind, storey, *_), (tag, _) in model.elements.items():
        in_columns[storey - 1] += ops.eleForce(tag)[6 + axis] if kind == "column" else 0
    same(ours("frame_shear"), in_columns)
    same(ours("frame_shear") + ours("brace_shear"), np.cumsum(forces[::-1])[::-1])
    ops.reactions()
    _, *supports = ours("reactions")
    same(
        [row[2:] for row in supports],
        [ops.nodeReaction(model.nodes[0, x, y]) for x, y, *_ in supports],
    )


def test_self_weight_and_line_loads(seed):
    building = irregular(seed)
    building.floors = [row | {"dead": 0} for row in building.floors]
    # OpenSees loads only its Euler-Bernoulli beams along their length.
    building.members = [
        row | ({} if "A" in row else {"unit_weight": 0, "w": 0}) for row in building.members
    ]
    model = Model(building)
    model.solve(self_weight=True)
    places, found = members(building("GRAVITY", "dead"))
    same(found, model.forces(places))


@AXES
def test_cqc_with_the_masses_moved(seed, axis, direction):
    building = irregular(seed)
    shift = np.array([-0.05 * axis, -0.05 * (1 - axis)])
    model = Model(building, shift)

    def ours(item):
        return building("CQC", [[0, 0.5], [10, 1.5]], 8, 1.25, 5.5, direction, item, -0.05)

    places, forces = members(ours("members"))
    omega, shapes, masses = model.modes()
    Sa = (0.5 + 0.1 * 2 * np.pi / omega) * G * 1.25 / 8
    loads = masses[:, None] * shapes * (masses[axis::3] @ shapes[axis::3]) * Sa
    peaks = {"rotation": [], "displacement": [], "edges": [], "shear": [], "members": []}
    for load in loads.T:
        moved = model.solve(load.reshape(-1, 3))
        back = (model.sizes * shift)[:, 1 - axis] * (-1 if axis else 1)
        peaks["displacement"].append(moved[:, axis] + back * moved[:, 2])
        peaks["rotation"].append(moved[:, 2])
        peaks["edges"].append([storey[[0, -1], 1] for storey in model.column_drifts(axis)])
        peaks["shear"].append(np.cumsum(load[axis::3][::-1])[::-1])
        peaks["members"].append(model.forces(places))
    r = omega[:, None] / omega
    rho = 8 * 0.05**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * 0.05**2 * r * (1 + r) ** 2)
    cqc = {name: np.sqrt(np.einsum("i...,ij,j...", p, rho, p)) for name, p in peaks.items()}
    same(ours("displacement"), cqc["displacement"] * 5.5 / 1.25)
    same(ours("rotation"), cqc["rotation"] * 5.5 / 1.25)
    same(ours("edge_drift"), cqc["edges"].max(axis=1) * 5.5 / 1.25)
    same(ours("torsion_ratio"), cqc["edges"].max(axis=1) / cqc["edges"].mean(axis=1))
    same(ours("shear"), cqc["shear"])
    same(forces, cqc["members"])
