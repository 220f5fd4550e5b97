"""The stiffness of flat shells: a membrane with drilling rotations, and a plate.

The membrane has Allman's edge terms, a condensed bubble, and a penalty of G at its centre that
ties the drilling rotation to the true one. The plate is the discrete Kirchhoff one, with Katili's
shear terms where it is thick. Triangles and quadrilaterals differ only in their `_Outline`.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from gempa.arrays import Array, Flags, Indices
from gempa.space.model import Shell

_LEVEL = 1e-3
_FULL_RULE_SHARE = 1e-5
"""2 × 2 points leave a membrane one mode with no energy. This much of 3 × 3 points holds it."""


class _Functions(NamedTuple):
    """The shape functions at one point. A gradient has a row for each natural coordinate."""

    corners: Array
    corner_gradient: Array
    edge_gradient: Array
    """Of the parabola on each edge, which is 1 at its middle."""
    bubble_gradient: Array
    edge_field: Array
    """The vector field whose integral along one edge is 1, and along the others 0."""


def _quadrilateral(r: float, s: float) -> _Functions:
    R, S = np.array([-1, 1, 1, -1]), np.array([-1, -1, 1, 1])
    edges = [
        [-r * (1 - s), (1 - s * s) / 2, -r * (1 + s), -(1 - s * s) / 2],
        [-(1 - r * r) / 2, -s * (1 + r), (1 - r * r) / 2, -s * (1 - r)],
    ]
    return _Functions(
        (1 + R * r) * (1 + S * s) / 4,
        np.array([R * (1 + S * s), S * (1 + R * r)]) / 4,
        np.array(edges),
        np.array([[-2 * r * (1 - s * s)], [-2 * s * (1 - r * r)]]),
        np.array([[1 - s, 0, -1 - s, 0], [0, 1 + r, 0, r - 1]]) / 4,
    )


def _triangle(r: float, s: float) -> _Functions:
    t = 1 - r - s
    return _Functions(
        np.array([t, r, s]),
        np.array([[-1.0, 1, 0], [-1, 0, 1]]),
        4 * np.array([[t - r, s, -s], [-r, r, t - s]]),
        np.zeros((2, 0)),
        np.array([[1 - s, -s, -s], [r, r, r - 1]]),
    )


_Rule = list[tuple[float, float, float]]


def _gauss(order: int, share: float = 1.0) -> _Rule:
    line = list(zip(*np.polynomial.legendre.leggauss(order), strict=True))
    return [(r, s, share * first * second) for r, first in line for s, second in line]


class _Outline(NamedTuple):
    functions: Callable[[float, float], _Functions]
    centre: tuple[float, float, float]
    rule: _Rule
    membrane_rule: _Rule


_THIRDS: _Rule = [(1 / 6, 1 / 6, 1 / 6), (2 / 3, 1 / 6, 1 / 6), (1 / 6, 2 / 3, 1 / 6)]
_OUTLINES = {
    3: _Outline(_triangle, (1 / 3, 1 / 3, 0.5), _THIRDS, _THIRDS),
    4: _Outline(
        _quadrilateral,
        (0, 0, 4),
        _gauss(2),
        _gauss(2, 1 - _FULL_RULE_SHARE) + _gauss(3, _FULL_RULE_SHARE),
    ),
}


class _Point(NamedTuple):
    """An integration point of every shell, with gradients in the shells' own axes."""

    area: Array
    at: _Functions


@dataclass(frozen=True)
class _Patterns:
    """Shells in their own planes. Those of one shape and section share a row."""

    corners: Array
    E: Array
    poisson: Array
    thickness: Array
    membrane_factors: Array
    bending_factors: Array
    is_thick: Array

    @property
    def outline(self) -> _Outline:
        return _OUTLINES[self.corners.shape[1]]

    @cached_property
    def edges(self) -> Array:
        return np.roll(self.corners, -1, axis=1) - self.corners

    @cached_property
    def along_edges(self) -> Array:
        """The value at each edge's end less that at its start, from the corners' values."""
        eye = np.eye(self.corners.shape[1])
        return np.roll(eye, 1, axis=1) - eye

    def point(self, r: float, s: float, weight: float) -> _Point:
        values, *gradients = self.outline.functions(r, s)
        jacobian = gradients[0] @ self.corners
        inverse = np.linalg.inv(jacobian)
        area = weight * np.linalg.det(jacobian)[:, None, None]
        return _Point(area, _Functions(values, *(inverse @ each for each in gradients)))

    def elasticity(self, factors: Array) -> Array:
        nu, zero, one = self.poisson, np.zeros_like(self.E), np.ones_like(self.E)
        plain = np.array([[one, nu, zero], [nu, one, zero], [zero, zero, (1 - nu) / 2]])
        root = np.sqrt(factors)
        scaled = np.moveaxis(plain * self.E / (1 - nu**2), 2, 0) * root[:, None] * root[:, :, None]
        return np.asarray(scaled)

    @cached_property
    def membrane_elasticity(self) -> Array:
        return self.elasticity(self.membrane_factors) * self.thickness[:, None, None]

    def in_plane_gradients(self, at: _Functions) -> tuple[Array, Array]:
        """Of u and of v, for each corner's u, v and drilling rotation, and then the bubble's."""
        count = 3 * self.corners.shape[1]
        bubbles = at.bubble_gradient.shape[2]
        u, v = np.zeros((2, len(self.E), 2, count + 2 * bubbles))
        u[:, :, 0:count:3] = v[:, :, 1:count:3] = at.corner_gradient
        u[:, :, 2:count:3] = at.edge_gradient * self.edges[:, None, :, 1] / 8 @ self.along_edges
        v[:, :, 2:count:3] = -at.edge_gradient * self.edges[:, None, :, 0] / 8 @ self.along_edges
        u[:, :, count : count + bubbles] = v[:, :, count + bubbles :] = at.bubble_gradient
        return u, v

    def membrane(self) -> Array:
        count, D = 3 * self.corners.shape[1], self.membrane_elasticity
        area, at = self.point(*self.outline.centre)
        u, v = self.in_plane_gradients(at)
        misfit = (v[:, :1] - u[:, 1:]) / 2
        misfit[:, 0, 2:count:3] -= at.corners
        k = area * D[:, 2:, 2:] * misfit.mT @ misfit
        for area, at in (self.point(*each) for each in self.outline.membrane_rule):
            B = _strains(*self.in_plane_gradients(at))
            k += area * B.mT @ D @ B
        inner = np.linalg.pinv(k[:, count:, count:], hermitian=True) if k.shape[1] > count else None
        outer, coupling = k[:, :count, :count], k[:, count:, :count]
        return np.asarray(outer if inner is None else outer - coupling.mT @ inner @ coupling)

    def plate(self) -> Array:
        """For each corner's deflection and its rotations about axes 1 and 2."""
        shells, corners = self.corners.shape[:2]
        D = self.elasticity(self.bending_factors) * (self.thickness**3 / 12)[:, None, None]
        shear = 5 / 6 * self.thickness * self.E / (2 + 2 * self.poisson)
        lengths = np.linalg.norm(self.edges, axis=2, keepdims=True)
        cos, sin = self.edges[:, :, :1] / lengths, self.edges[:, :, 1:] / lengths
        phi = (12 * self.is_thick * (D[:, 0, 0] + D[:, 1, 1]) / 2 / shear)[:, None, None]
        phi = phi / lengths**2
        bulge = np.zeros((shells, corners, 3 * corners))
        bulge[:, :, 0::3] = 1.5 * self.along_edges / lengths
        bulge[:, :, 1::3] = -0.75 * sin * np.abs(self.along_edges)
        bulge[:, :, 2::3] = 0.75 * cos * np.abs(self.along_edges)
        bulge /= 1 + phi
        k = np.zeros((shells, 3 * corners, 3 * corners))
        for area, at in (self.point(*each) for each in self.outline.rule):
            slope_1, slope_2 = at.edge_gradient @ (cos * bulge), at.edge_gradient @ (sin * bulge)
            slope_1[:, :, 2::3] -= at.corner_gradient
            slope_2[:, :, 1::3] += at.corner_gradient
            B, sliding = _strains(slope_1, slope_2), at.edge_field @ (2 / 3 * phi * lengths * bulge)
            k += area * (B.mT @ D @ B + shear[:, None, None] * sliding.mT @ sliding)
        return k


def _strains(u: Array, v: Array) -> Array:
    return np.stack([u[:, 0], v[:, 1], u[:, 1] + v[:, 0]], axis=1)


class Shells:
    """Shells with one number of corners. Arrays have a row for each.

    `is_tied` marks those that lie in a rigid floor, whose membrane does no work.
    """

    def __init__(self, numbers: Indices, shells: Sequence[Shell], joints: Array, is_tied: Flags):
        self.numbers = numbers
        """The place of each among all the shells of the model."""
        self.joints = np.array([shell.joints for shell in shells], dtype=np.intp)
        corners = joints[self.joints] - joints[self.joints[:, :1]]
        self.axes = _axes(corners, np.array([shell.angle for shell in shells], dtype=float))
        plates = {plate: row for row, plate in enumerate({shell.plate: 0 for shell in shells})}
        table = np.array([[*p[:3], *p.membrane, *p.bending, p.is_thick] for p in plates])
        sections = table[[plates[shell.plate] for shell in shells]].astype(float)
        sections[is_tied, 3:6] = 0.0
        flat = corners @ self.axes[:, :2].mT
        key = np.hstack([flat.reshape(len(flat), -1), self.axes.reshape(-1, 9)]).round(11)
        _, self._first, self._pattern = np.unique(
            np.hstack([key, sections]), axis=0, return_index=True, return_inverse=True
        )
        E, poisson, thickness, *_, is_thick = (kept := sections[self._first]).T
        self._patterns = _Patterns(
            flat[self._first], E, poisson, thickness, kept[:, 3:6], kept[:, 6:9], is_thick
        )

    @cached_property
    def freedoms(self) -> Indices:
        return (6 * self.joints[:, :, None] + np.arange(6)).reshape(len(self.joints), -1)

    def stiffness(self, rows: Indices | slice = slice(None)) -> Array:
        return self._stiffness[self._pattern[rows]]

    @cached_property
    def shares(self) -> Array:
        """The share of an even load that each corner takes."""
        points = (self._patterns.point(*each) for each in self._patterns.outline.rule)
        areas = np.sum([area[:, 0] * at.corners for area, at in points], axis=0)
        return np.asarray(areas / areas.sum(axis=1, keepdims=True))[self._pattern]

    def geometric_stiffness(self, moved: Array) -> Array:
        """Between the corners, and alike along X, Y and Z, from the mean membrane forces."""
        patterns, pattern = self._patterns, self._pattern
        local = (moved[self.freedoms].reshape(len(pattern), -1, 3) @ self.axes.mT).reshape(
            len(pattern), -1, 6
        )
        in_plane = local[:, :, [0, 1, 5]].reshape(len(pattern), -1, 1)
        points = [patterns.point(*each) for each in patterns.outline.rule]
        strains = np.sum([a * _strains(*patterns.in_plane_gradients(at)) for a, at in points], 0)
        mean = strains[:, :, : in_plane.shape[1]] / np.sum([area for area, _ in points], axis=0)
        forces = ((patterns.membrane_elasticity @ mean)[pattern] @ in_plane)[:, :, 0]
        tensor = forces[:, [[0, 2], [2, 1]]]
        terms = [
            (area * at.corner_gradient.mT)[pattern] @ tensor @ at.corner_gradient[pattern]
            for area, at in points
        ]
        return np.asarray(np.sum(terms, axis=0))

    @cached_property
    def _stiffness(self) -> Array:
        count, corners = self._patterns.corners.shape[:2]
        local, turn = np.zeros((2, count, 6 * corners, 6 * corners))
        for k, own in ((self._patterns.membrane(), (0, 1, 5)), (self._patterns.plate(), (2, 3, 4))):
            freedoms = (6 * np.arange(corners)[:, None] + own).ravel()
            local[:, freedoms[:, None], freedoms] = k
        for start in range(0, 6 * corners, 3):
            turn[:, start : start + 3, start : start + 3] = self.axes[self._first]
        return np.asarray(turn.mT @ local @ turn)


def _axes(corners: Array, angles: Array) -> Array:
    """For each shell, its axes 1 and 2 and its normal as rows."""
    normal = np.cross(corners, np.roll(corners, -1, axis=1)).sum(axis=1)
    normal /= np.linalg.norm(normal, axis=1, keepdims=True)
    is_level = np.hypot(normal[:, :1], normal[:, 1:2]) < _LEVEL
    first = np.cross(np.where(is_level, [0, 1.0, 0], [0, 0, 1.0]), normal)
    first /= np.linalg.norm(first, axis=1, keepdims=True)
    second = np.cross(normal, first)
    cos, sin = (turn(np.radians(angles))[:, None].round(15) for turn in (np.cos, np.sin))
    return np.stack([cos * first + sin * second, cos * second - sin * first, normal], axis=1)
