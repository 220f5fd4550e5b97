"""Dividing a flat polygon into quadrilaterals or triangles, along the lines that cross it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.spatial import Delaunay

from gempa.arrays import Array, Flags, Indices
from gempa.errors import InputError
from gempa.space import geometry
from gempa.space.geometry import cross, sides

MAX_CELLS = 20_000
"""Of one polygon."""
_REFINEMENTS = 8


class Mesh(NamedTuple):
    points: Array
    cells: Indices
    """Three or four corners each, anticlockwise."""

    @property
    def areas(self) -> Array:
        corners = self.points[self.cells] - self.points[self.cells[:, :1]]
        return np.asarray(cross(corners[:, :-1], corners[:, 1:]).sum(axis=1) / 2)

    @property
    def tributary_areas(self) -> Array:
        """Of each point, such that an even load keeps its centre."""
        corners, areas = self.points[self.cells], self.areas[:, None]
        ahead, behind = (np.roll(corners, step, axis=1) - corners for step in (-1, 1))
        # Half of the cross product is the triangle at that corner: in a triangle, the whole cell.
        shares = (areas + cross(ahead, behind) / 2) / 6
        return np.bincount(self.cells.ravel(), shares.ravel(), len(self.points)).astype(float)

    @property
    def edges(self) -> Indices:
        """Those that belong to one cell only."""
        pairs = np.sort(np.stack([self.cells, np.roll(self.cells, -1, axis=1)], axis=2), axis=2)
        found, counts = np.unique(pairs.reshape(-1, 2) @ [len(self.points), 1], return_counts=True)
        return np.column_stack(np.divmod(found[counts == 1], len(self.points)))


@dataclass(frozen=True)
class Region:
    """An anticlockwise polygon in its own plane, and what its mesh must follow."""

    outline: Array
    cuts: Array
    """Segments inside it, the sides of its holes among them."""
    points: Array
    holes: Sequence[Array]
    tolerance: float
    may_add_points: bool = True
    """Whether a mesh of unlimited size may have points beyond those where lines end or cross."""

    @property
    def is_one_cell(self) -> bool:
        ahead, behind = (np.roll(self.outline, step, axis=0) - self.outline for step in (-1, 1))
        sine = cross(ahead, behind) / np.linalg.norm(ahead, axis=1) / np.linalg.norm(behind, axis=1)
        is_plain = not len(self.cuts) and not len(self.points)
        return is_plain and len(self.outline) <= 4 and bool((sine > 0.01).all())

    def mesh(self, size: float, divisions: tuple[int, int] | None = None) -> Mesh:
        """With no side over `size`, which may be infinite.

        A plain quadrilateral takes `divisions` instead, along its first side and its second.
        They mean nothing to a polygon with more sides.
        """
        lengths = np.linalg.norm(np.diff(sides(self.outline), axis=1)[:, 0], axis=1)
        if self.is_one_cell and len(lengths) == 4:
            first, second = divisions or (self._parts(lengths[n::2].max(), size) for n in (0, 1))
            return self._kept(_mapped(self.outline, first, second))
        if divisions and len(lengths) <= 4:
            size = float(np.ptp(self.outline, axis=0).max()) / max(divisions)
        if self.is_one_cell and lengths.max() <= size:
            return self._kept(Mesh(self.outline, np.array([[0, 1, 2]])))
        first_side = (self.outline[1] - self.outline[0]) / lengths[0]
        turn = np.array([first_side, [-first_side[1], first_side[0]]])
        slant = np.abs(np.diff(self._segments @ turn.T, axis=1)).min(axis=2)
        if slant.max() <= self.tolerance:
            mesh = self._kept(self._rectangles(turn, size))
            if self.may_add_points or math.isfinite(size) or len(mesh.points) <= len(self._marks):
                return mesh
        return self._kept(self._triangles(size))

    def covers(self, points: Array) -> Flags:
        """Whether each point is inside the outline or on it."""
        is_on = geometry.distance_to(points, sides(self.outline)) <= self.tolerance
        return is_on | geometry.is_inside(points, self.outline)

    @cached_property
    def _segments(self) -> Array:
        return np.concatenate([sides(self.outline), self.cuts])

    @cached_property
    def _marks(self) -> Array:
        crossings = geometry.crossings(self._segments, self.tolerance)
        given = np.concatenate([self._segments.reshape(-1, 2), self.points, crossings])
        return geometry.merged(given, self.tolerance)[0]

    def _parts(self, length: float, size: float) -> int:
        return _few_enough(max(math.ceil((length - self.tolerance) / size), 1))

    def _rectangles(self, turn: Array, size: float) -> Mesh:
        marks = np.concatenate([self._segments.reshape(-1, 2), self.points]) @ turn.T
        lines = []
        for values in np.sort(marks, axis=0).T:
            stops = values[np.diff(values, prepend=-np.inf) > self.tolerance]
            runs = [np.linspace(a, b, self._parts(b - a, size) + 1)[1:] for a, b in pairwise(stops)]
            lines.append(np.concatenate([stops[:1], *runs]))
        cells = _grid_cells(len(lines[0]) - 1, len(lines[1]) - 1)
        return Mesh(
            np.stack(np.meshgrid(*lines, indexing="ij"), axis=2).reshape(-1, 2) @ turn, cells
        )

    def _triangles(self, size: float) -> Mesh:
        """Delaunay's, with a side halved for as long as the triangles do not follow it."""
        segments, tolerance, points = self._segments, self.tolerance, self._marks
        marks = [points]
        for start, stop in points[self._links(points)]:
            marks.append(np.linspace(start, stop, self._parts(math.dist(start, stop), size) + 1))
        if math.isfinite(size):
            low, high = self.outline.min(axis=0), self.outline.max(axis=0)
            box = np.array([low, [high[0], low[1]], high, [low[0], high[1]]])
            inner = _mapped(box, *(self._parts(span, size) for span in high - low)).points
            inner = inner[geometry.is_inside(inner, self.outline)]
            marks.append(inner[geometry.distance_to(inner, segments) > 0.45 * size])
        points = geometry.merged(np.concatenate(marks), tolerance)[0]
        # A frame of far points keeps slivers from forming along the straight sides of the hull.
        reach = 3 * np.ptp(points, axis=0).max() * np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])
        for _ in range(_REFINEMENTS):
            framed = np.concatenate([points, points.mean(axis=0) + reach])
            cells = Delaunay(framed).simplices.astype(np.intp)
            drawn = {
                frozenset(pair) for a, b, c in cells.tolist() for pair in ((a, b), (b, c), (c, a))
            }
            missing = [
                link for link in self._links(points).tolist() if frozenset(link) not in drawn
            ]
            if not missing:
                return Mesh(framed, cells)
            points = np.concatenate([points, points[missing].mean(axis=1)])
        raise _unmeshable()

    def _links(self, points: Array) -> Indices:
        """The pairs of points that follow one another along a segment."""
        segments = self._segments
        ends = np.linalg.norm(segments[:, :, None] - points, axis=3).argmin(axis=2)
        between = geometry.on_segments(points, segments, self.tolerance)
        chains = (
            [start, *between.point[between.segment == number], stop]
            for number, (start, stop) in enumerate(ends)
        )
        return np.array([(a, b) for chain in chains for a, b in pairwise(chain) if a != b])

    def _kept(self, mesh: Mesh) -> Mesh:
        centres = mesh.points[mesh.cells].mean(axis=1)
        is_kept = geometry.is_inside(centres, self.outline) & (mesh.areas > self.tolerance**2 / 2)
        if not math.isclose(mesh.areas[is_kept].sum(), polygon_area(self.outline), rel_tol=0.01):
            raise _unmeshable()
        for hole in self.holes:
            is_kept &= ~geometry.is_inside(centres, hole)
        used, cells = np.unique(mesh.cells[is_kept], return_inverse=True)
        return Mesh(mesh.points[used], cells.reshape(-1, mesh.cells.shape[1]))


def polygon_area(polygon: Array) -> float:
    """Positive where it runs anticlockwise."""
    corners = polygon - polygon[0]
    return float(cross(corners[:-1], corners[1:]).sum() / 2)


def _mapped(corners: Array, first: int, second: int) -> Mesh:
    cells = _grid_cells(first, second)
    near, far = (np.linspace(corners[a], corners[b], first + 1) for a, b in ((0, 1), (3, 2)))
    return Mesh(np.linspace(near, far, second + 1, axis=1).reshape(-1, 2), cells)


def _grid_cells(first: int, second: int) -> Indices:
    _few_enough(first * second)
    start = (np.arange(first)[:, None] * (second + 1) + np.arange(second)).reshape(-1, 1)
    return np.asarray(start + np.array([0, second + 1, second + 2, 1]))


def _few_enough(count: int) -> int:
    if count > MAX_CELLS:
        raise InputError(
            "mesh",
            f"would have over {MAX_CELLS} elements; check the area's size and the mesh's",
            f"akan berisi lebih dari {MAX_CELLS} elemen; periksa ukuran area dan ukuran mesh",
        )
    return count


def _unmeshable() -> InputError:
    return InputError(
        "mesh",
        "cannot be made: the outline crosses itself, or lines nearly coincide in it",
        "tidak dapat dibuat: tepinya berpotongan, atau ada garis yang hampir berimpit di dalamnya",
    )
