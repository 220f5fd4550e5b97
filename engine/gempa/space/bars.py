"""The stiffness, loads and end forces of all the bars of a model at once."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from gempa.arrays import Array, Flags, Indices
from gempa.space.model import Bar, SpanLoad

_VERTICAL = 1e-3
"""The sine of the lean up to which a bar counts as vertical."""
_ROUNDING = 1e-12
_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(3)


class _Plane(NamedTuple):
    """A plane of bending: its deflection and rotation at end i and at end j."""

    freedoms: Indices
    sign: float
    """Turns the rotation into a slope."""

    @property
    def signs(self) -> Array:
        return np.array([1, self.sign, 1, self.sign])


_PLANES = (_Plane(np.array([1, 5, 7, 11]), 1.0), _Plane(np.array([2, 4, 8, 10]), -1.0))


def local_axes(along: Array, angles: Array) -> Array:
    """For each bar, its axes 1, 2 and 3 as rows."""
    first = along / np.linalg.norm(along, axis=1, keepdims=True)
    is_vertical = np.hypot(first[:, :1], first[:, 1:2]) < _VERTICAL
    third = np.cross(first, np.where(is_vertical, [1.0, 0, 0], [0, 0, 1.0]))
    third /= np.linalg.norm(third, axis=1, keepdims=True)
    second = np.cross(third, first)
    cos, sin = (turn(np.radians(angles))[:, None].round(15) for turn in (np.cos, np.sin))
    return np.stack([first, cos * second + sin * third, cos * third - sin * second], axis=1)


class Bars:
    """Arrays have a row for each bar. Local forces are those that the joints put on it."""

    def __init__(self, bars: Sequence[Bar], joints: Array) -> None:
        count = len(bars)
        self.joints = np.array([[bar.i for bar in bars], [bar.j for bar in bars]], np.intp).T
        self._arms = _table([bar.arms for bar in bars], 6).reshape(count, 2, 3)
        along = np.diff(joints[self.joints] + self._arms, axis=1)[:, 0]
        self.lengths: Array = np.linalg.norm(along, axis=1)
        self.axes = local_axes(along, np.array([bar.angle for bar in bars], dtype=float))
        rigidity = _table([bar.rigidity for bar in bars], 6)
        self._zones = _table([bar.rigid_zones for bar in bars], 2)
        self._flexible = self.lengths - self._zones.sum(axis=1)
        self._shear_ratio = 12 * rigidity[:, 2:4] / (rigidity[:, 4:] * self._flexible[:, None] ** 2)
        released = np.zeros((count, 12), dtype=bool)
        for row, bar in enumerate(bars):
            if bar.releases:
                released[row, bar.releases] = True
        self._local, self._to_flexible = _released(self._flexible_stiffness(rigidity), released)
        if self._zones.any():
            zoning = self._rigid_zones()
            self._local = zoning.mT @ self._local @ zoning
            self._to_flexible = self._to_flexible @ zoning

    @property
    def is_vertical(self) -> Flags:
        return np.asarray(np.hypot(self.axes[:, 0, 0], self.axes[:, 0, 1]) < _VERTICAL)

    @cached_property
    def freedoms(self) -> Indices:
        return (6 * self.joints[:, :, None] + np.arange(6)).reshape(-1, 12)

    @property
    def stiffness(self) -> Array:
        return self._to_local.mT @ self._local @ self._to_local

    def geometric_stiffness(self, tension: Array) -> Array:
        """With a cubic deflected shape between the rigid zones."""
        flexible, zones = np.zeros((2, len(tension), 12, 12))
        L = self._flexible
        terms = _symmetric(np.full_like(L, 36), 3 * L, 4 * L**2, -(L**2)) / (30 * L)[:, None, None]
        for plane in _PLANES:
            _place(flexible, plane, terms)
            turns = plane.freedoms[1::2]
            zones[:, turns, turns] = self._zones
        local = self._to_flexible.mT @ flexible @ self._to_flexible + zones
        return self._to_local.mT @ (tension[:, None, None] * local) @ self._to_local

    def joint_loads(self, spans: Sequence[SpanLoad]) -> Array:
        """What the loads along each bar put on its joints, in the model's axes."""
        return (self._to_local.mT @ self._end_loads(spans)[:, :, None])[:, :, 0]

    def end_forces(self, moved: Array, spans: Sequence[SpanLoad] = ()) -> Array:
        """Twelve local forces for each bar, and for each column of the joints' movements."""
        forces: Array = self._local @ (self._to_local @ moved[self.freedoms])
        return forces - self._end_loads(spans)[:, :, None] if spans else forces

    def midspan_moment(self, spans: Sequence[SpanLoad]) -> Array:
        """The major moment at midspan, of the loads on the half nearer end i."""
        bar, position, force = self._point_loads(spans)
        lever = np.maximum(self.lengths[bar] / 2 - position, 0)
        return np.bincount(bar, force[:, 1] * lever, len(self.lengths)).astype(float)

    @cached_property
    def _to_local(self) -> Array:
        matrix = np.zeros((len(self.lengths), 12, 12))
        for start in range(0, 12, 3):
            matrix[:, start : start + 3, start : start + 3] = self.axes
        for end, start in enumerate((0, 6) if self._arms.any() else ()):
            swing = np.cross(self._arms[:, end, None], self.axes)
            matrix[:, start : start + 3, start + 3 : start + 6] = swing
        return matrix

    def _flexible_stiffness(self, rigidity: Array) -> Array:
        """Stretching and twisting use the whole length, rigid zones included."""
        k = np.zeros((len(rigidity), 12, 12))
        for column, freedom in enumerate((0, 3)):
            spring = (rigidity[:, column] / self.lengths)[:, None, None]
            k[:, freedom::6, freedom::6] = spring * np.array([[1, -1], [-1, 1]])
        for number, plane in enumerate(_PLANES):
            L, phi = self._flexible, self._shear_ratio[:, number]
            terms = _symmetric(np.full_like(L, 12), 6 * L, (4 + phi) * L**2, (2 - phi) * L**2)
            _place(k, plane, terms * (rigidity[:, 2 + number] / ((1 + phi) * L**3))[:, None, None])
        return k

    def _rigid_zones(self) -> Array:
        matrix = np.tile(np.eye(12), (len(self.lengths), 1, 1))
        for (sway_i, turn_i, sway_j, turn_j), sign in _PLANES:
            matrix[:, sway_i, turn_i] = sign * self._zones[:, 0]
            matrix[:, sway_j, turn_j] = -sign * self._zones[:, 1]
        return matrix

    def _point_loads(self, spans: Sequence[SpanLoad]) -> tuple[Indices, Array, Array]:
        """Point loads with exactly the effect of the spans' at the ends and at midspan."""
        bar, at_start, at_end, start, end = np.array(spans, dtype=float).reshape(-1, 5).T
        middle = np.clip(0.5, start, end)
        low, high = np.stack([start, middle])[..., None], np.stack([middle, end])[..., None]
        share = low + (high - low) * (1 + _GAUSS_POINTS) / 2
        slope = (at_end - at_start) / np.where(end > start, end - start, 1.0)
        intensity = at_start[:, None] + slope[:, None] * (share - start[:, None])
        bars = np.broadcast_to(bar[:, None], share.shape).astype(np.intp).ravel()
        downward = (intensity * (high - low) * _GAUSS_WEIGHTS / 2).ravel() * self.lengths[bars]
        return bars, share.ravel() * self.lengths[bars], -downward[:, None] * self.axes[bars, :, 2]

    def _end_loads(self, spans: Sequence[SpanLoad]) -> Array:
        bar, position, force = self._point_loads(spans)
        flexible, direct = np.zeros((2, len(bar), 12))
        flexible[:, 6] = force[:, 0] * position / self.lengths[bar]
        flexible[:, 0] = force[:, 0] - flexible[:, 6]
        for number, plane in enumerate(_PLANES):
            L, inside = self._flexible[bar], position - self._zones[bar, 0]
            shapes = _deflected_shapes(np.clip(inside / L, 0, 1), L, self._shear_ratio[bar, number])
            across = force[:, 1 + number]
            flexible[:, plane.freedoms] = shapes * plane.signs * across[:, None]
            # A load on a rigid zone is moved to its face, and the joint takes the couple.
            direct[:, plane.freedoms[1]] = plane.sign * across * np.minimum(inside, 0)
            direct[:, plane.freedoms[3]] = plane.sign * across * np.maximum(inside - L, 0)
        totals = np.zeros((2, len(self.lengths), 12))
        np.add.at(totals[0], bar, flexible)
        np.add.at(totals[1], bar, direct)
        return np.asarray((totals[0][:, None] @ self._to_flexible)[:, 0] + totals[1])


def _table(rows: Sequence[tuple[object, ...]], width: int) -> Array:
    """Most bars share their rows with others, and each distinct one is converted once."""
    distinct = {id(row): row for row in rows}
    numbers = {key: number for number, key in enumerate(distinct)}
    table = np.array(list(distinct.values()), dtype=float).reshape(-1, width)
    return table[[numbers[id(row)] for row in rows]]


def _symmetric(sway: Array, coupling: Array, near: Array, far: Array) -> Array:
    rows = [
        [sway, coupling, -sway, coupling],
        [coupling, near, -coupling, far],
        [-sway, -coupling, sway, -coupling],
        [coupling, far, -coupling, near],
    ]
    return np.moveaxis(np.array(rows), 2, 0)


def _place(matrices: Array, plane: _Plane, terms: Array) -> None:
    signs = np.outer(plane.signs, plane.signs)
    matrices[:, plane.freedoms[:, None], plane.freedoms] = terms * signs


def _deflected_shapes(s: Array, L: Array, phi: Array) -> Array:
    """The deflection at the fraction `s`, for a unit deflection and slope of each end."""
    far = (3 * s**2 - 2 * s**3 + phi * s) / (1 + phi)
    bow = L * s * (1 - s) / (1 + phi)
    return np.stack([1 - far, bow * (1 - s + phi / 2), far, -bow * (s + phi / 2)], axis=1)


def _released(k: Array, released: Flags) -> tuple[Array, Array]:
    """The stiffness with the releases condensed out, and how the freed ends then move."""
    following = np.tile(np.eye(12), (len(k), 1, 1))
    size = np.sqrt(k.diagonal(axis1=1, axis2=2))
    for freedom in np.flatnonzero(released.any(axis=0)):
        rows = np.flatnonzero(released[:, freedom] & (k[:, freedom, freedom] > 0))
        step = np.tile(np.eye(12), (len(rows), 1, 1))
        step[:, freedom] -= k[rows, freedom] / k[rows, freedom, freedom, None]
        condensed = step.mT @ k[rows] @ step
        noise = _ROUNDING * size[rows, None] * size[rows, :, None]
        k[rows] = np.where(np.abs(condensed) > noise, condensed, 0.0)
        following[rows] = following[rows] @ step
    return k, following
