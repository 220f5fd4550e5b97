"""The space model of a grid: rigid floors with no bending stiffness, on fixed bases."""

from collections.abc import Iterator
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from gempa.arrays import Array, Flags, Indices
from gempa.errors import InputError, warn
from gempa.space.analysis import Analysis
from gempa.space.geometry import pieces
from gempa.space.grid import (
    POISSON,
    Crossing,
    Diagonal,
    GravityCase,
    Grid,
    GridMember,
    PlacedMember,
)
from gempa.space.model import (
    PINNED,
    PINNED_I,
    PINNED_J,
    RZ,
    UX,
    UY,
    UZ,
    Bar,
    Loads,
    Plate,
    Rigidity,
    Shell,
    SpaceModel,
    SpanLoad,
)
from gempa.space.response import Response
from gempa.text import Text
from gempa.units import KPA_PER_MPA, G

_RELEASES = {(False, False): (), (True, False): PINNED_I, (False, True): PINNED_J}


class Element(NamedTuple):
    """A bar or a wall, with its joints. Crossed braces are two."""

    placed: PlacedMember
    joints: tuple[int, ...]


def building_of(grid: Grid) -> "GridBuilding":
    """Calls on the same grid share one building, and so one solution."""
    building = _remembered(grid)
    for level in building.split_floors:
        warn(
            f"Floor {level} is in separate pieces, and is analysed as one rigid floor all the same",
            f"Lantai {level} terdiri atas bagian terpisah, tetapi dianalisis sebagai satu lantai "
            "kaku",
        )
    return building


class GridBuilding:
    """Results for members are in the order of `elements`."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self._panels = grid.panels()
        self._shape = tuple(len(lines) for lines in grid.lines)
        self._numbers: dict[Crossing, int] = {}
        self.elements = [each for placed in grid.members() for each in self._elements(placed)]
        self._bars = [each for each in self.elements if not each.placed.member.kind.is_wall]
        self._walls = [each for each in self.elements if each.placed.member.kind.is_wall]
        self._refuse_empty_storeys()
        self._corners = np.array([self._panel_corners(at) for at in self._panels], np.intp)
        self._corners = self._corners.reshape(-1, 4)
        self.crossings: Indices = np.array(list(self._numbers), dtype=np.intp)
        z, x, y = (lines[self.crossings[:, n] - (n > 0)] for n, lines in enumerate(grid.lines))
        self.joints = np.column_stack([x, y, z])
        self.model = self._model()
        self.gravity = cache(self._gravity)

    @cached_property
    def analysis(self) -> Analysis:
        return Analysis(self.model)

    @cached_property
    def ends(self) -> Array:
        """Two points for each element: ends i and j of a bar, and opposite corners of a wall."""
        return self.joints[[(joints[0], joints[len(joints) // 2]) for _, joints in self.elements]]

    @cached_property
    def lengths(self) -> Array:
        """Of a wall, along the plan."""
        first, second = self.joints[np.array([joints[:2] for _, joints in self.elements]).T]
        return np.asarray(np.linalg.norm(second - first, axis=1))

    @cached_property
    def self_weights(self) -> Array:
        """Between centre lines, in kN."""
        heights = self.ends[:, 1, 2] - self.ends[:, 0, 2]
        members = (each.placed.member for each in self.elements)
        per_length = [
            member.unit_weight * (member.section.A if member.section else member.thickness * height)
            for member, height in zip(members, heights.tolist(), strict=True)
        ]
        return np.asarray(per_length * self.lengths)

    @property
    def supports(self) -> Indices:
        """The grid lines x and y of each, in the order of a response's reactions."""
        return self.crossings[self.crossings[:, 0] == 0, 1:]

    def member_forces(self, response: Response) -> Array:
        order = np.argsort(np.argsort(self._is_wall, kind="stable"))
        return response.member_forces[order]

    def floor_loads(self, case: GravityCase) -> Array:
        """In kN at each floor, with half of the columns and walls above and below it."""
        areas = [self.grid.bays_x[x - 1] * self.grid.bays_y[y - 1] for _, x, y in self._panels]
        loads = np.array([panel.load(case) for panel in self._panels.values()]) * areas
        total = np.bincount([at.storey for at in self._panels], loads, self._shape[0]) * 1.0
        if case is GravityCase.DEAD:
            total += np.bincount(self.crossings[:, 0], self._member_weights, self._shape[0])
        return total[1:].astype(float)

    @cached_property
    def split_floors(self) -> list[int]:
        """Those whose joints are not all held together by panels, beams and walls."""
        links = [each.joints for each in self._bars if each.placed.member.kind.is_beam]
        links += [each.joints[2:] for each in self._walls]
        links += [(ring[0], other) for ring in self._corners.tolist() for other in ring[1:]]
        piece = pieces(len(self.joints), np.array(links, dtype=np.intp))
        level = self.crossings[:, 0]
        return [n for n in range(1, self._shape[0]) if np.ptp(piece[level == n])]

    @cached_property
    def _is_wall(self) -> Flags:
        return np.array([each.placed.member.kind.is_wall for each in self.elements])

    @cached_property
    def _member_weights(self) -> Array:
        """At each joint: an equal share of its members' own weight, and of the load on top."""
        weights = [0.0] * len(self.joints)
        sizes = zip(self.elements, self.self_weights.tolist(), self.lengths.tolist(), strict=True)
        for (placed, joints), own, length in sizes:
            for joint in joints:
                weights[joint] += own / len(joints)
            for joint in joints[-2:]:
                weights[joint] += placed.member.w * length / 2
        return np.array(weights)

    def _joint(self, level: int, x: int, y: int) -> int:
        return self._numbers.setdefault(Crossing(level, x, y), len(self._numbers))

    def _elements(self, placed: PlacedMember) -> Iterator[Element]:
        (top, x, y), kind = placed.at, placed.member.kind
        foot, here, there = top - 1, (x, y), (x + kind.reach[0], y + kind.reach[1])
        if kind.is_wall:
            shapes = [[(foot, here), (foot, there), (top, there), (top, here)]]
        elif kind.is_brace:
            rising, falling = [(foot, here), (top, there)], [(foot, there), (top, here)]
            one = {Diagonal.RISING: [rising], Diagonal.FALLING: [falling]}
            shapes = one.get(placed.member.diagonal, [rising, falling])
        else:
            shapes = [[(top if kind.is_beam else foot, here), (top, there)]]
        for shape in shapes:
            yield Element(placed, tuple(self._joint(level, *at) for level, at in shape))

    def _panel_corners(self, at: Crossing) -> list[int]:
        steps = ((0, 0), (1, 0), (1, 1), (0, 1))
        return [self._joint(at.storey, at.x + dx, at.y + dy) for dx, dy in steps]

    def _refuse_empty_storeys(self) -> None:
        standing = {e.placed.at.storey for e in self.elements if not e.placed.member.kind.is_beam}
        if empty := set(range(1, self._shape[0])) - standing:
            raise InputError(
                "members",
                f"storey {min(empty)} has no column, wall or brace",
                f"tingkat {min(empty)} tidak memiliki kolom, dinding, atau bresing",
            )

    def _model(self) -> SpaceModel:
        level = self.crossings[:, 0]
        masses = np.zeros((len(level), 6))
        masses[:, UX] = self._member_weights / G
        a, b, _ = (self.joints[self._corners[:, 2]] - self.joints[self._corners[:, 0]]).T
        quarters = np.array([panel.seismic for panel in self._panels.values()]) * a * b / (4 * G)
        np.add.at(masses[:, UX], self._corners, quarters[:, None])
        # Masses at its corners give a panel three times the inertia of an even load.
        np.add.at(masses[:, RZ], self._corners, (-quarters * (a**2 + b**2) / 6)[:, None])
        masses[:, UY] = masses[:, UX]
        if (light := np.flatnonzero(np.bincount(level, masses[:, UX])[1:] <= 0)).size:
            raise InputError(
                "floors",
                f"floor {light[0] + 1} has no weight: no row gives it a load",
                f"lantai {light[0] + 1} tidak memiliki berat: tidak ada baris bebannya",
            )
        return SpaceModel(
            self.joints,
            np.repeat(level[:, None] == 0, 6, axis=1),
            masses,
            self.grid.lines[0],
            [_bar(each) for each in self._bars],
            [Shell(each.joints, _plate(each.placed.member)) for each in self._walls],
            [np.flatnonzero(level == floor) for floor in range(1, self._shape[0])],
            joint_name=self._joint_name,
        )

    def _joint_name(self, joint: int) -> Text:
        level, x, y = self.crossings[joint].tolist()
        return Text(
            f"the joint of floor {level} at x = {x}, y = {y}",
            f"joint lantai {level} di x = {x}, y = {y}",
        )

    def _gravity(self, case: GravityCase) -> Response:
        on_joints, spans, on_walls = np.zeros((len(self.joints), 6)), [], {}
        beams = {
            each.joints: bar
            for bar, each in enumerate(self._bars)
            if each.placed.member.kind.is_beam
        }
        for ends, peak, ramp, length in self._edge_loads(case):
            if (bar := beams.get(ends)) is None:
                on_joints[ends, UZ] -= peak * (1 - ramp) * length / 2
            else:
                spans += [
                    SpanLoad(bar, 0, peak, 0, ramp),
                    SpanLoad(bar, peak, peak, ramp, 1 - ramp),
                    SpanLoad(bar, peak, 0, 1 - ramp, 1),
                ]
        if case is GravityCase.DEAD:
            per_length = (self.self_weights / self.lengths)[~self._is_wall].tolist()
            for bar, (each, own) in enumerate(zip(self._bars, per_length, strict=True)):
                spans.append(SpanLoad(bar, own + each.placed.member.w, own + each.placed.member.w))
            on_walls = dict(enumerate(self.self_weights[self._is_wall].tolist()))
            for each, length in zip(self._walls, self.lengths[self._is_wall], strict=True):
                on_joints[each.joints[2:], UZ] -= each.placed.member.w * length / 2
        return self.analysis.gravity(Loads(on_joints, spans, on_walls))

    def _edge_loads(
        self, case: GravityCase
    ) -> Iterator[tuple[tuple[int, ...], float, float, float]]:
        """What each panel sheds at 45° on each edge: the joints, the peak in kN/m, the share of
        the length over which it rises, and the length.
        """
        for (at, panel), corners in zip(self._panels.items(), self._corners.tolist(), strict=True):
            a, b = self.grid.bays_x[at.x - 1], self.grid.bays_y[at.y - 1]
            reach = min(a, b) / 2
            if peak := panel.load(case) * reach:
                for start, stop, length in ((0, 1, a), (3, 2, a), (0, 3, b), (1, 2, b)):
                    yield (corners[start], corners[stop]), peak, reach / length, length


_remembered = lru_cache(2)(GridBuilding)


def _bar(element: Element) -> Bar:
    member, (i, j) = element.placed.member, element.joints
    both = PINNED if member.kind.is_brace else (*PINNED_I, *PINNED_J)
    return Bar(i, j, _rigidity(member), member.angle, _RELEASES.get(member.pins, both))


@lru_cache(256)
def _rigidity(member: GridMember) -> Rigidity:
    assert member.section
    _, J, I_major, I_minor, *_ = member.section
    cracked = member.section._replace(
        J=J * member.J_factor, I_major=I_major * member.I_factor, I_minor=I_minor * member.I_factor
    )
    E = member.E * KPA_PER_MPA
    return cracked.rigidity(E, E / (2 + 2 * POISSON))


def _plate(member: GridMember) -> Plate:
    return Plate(member.E * KPA_PER_MPA * member.I_factor, POISSON, member.thickness)
