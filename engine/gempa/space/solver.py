"""Solving K·u = f, and saying where a model is a mechanism."""

from contextlib import suppress
from itertools import combinations_with_replacement

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import SuperLU, splu

from gempa.arrays import Array
from gempa.errors import InputError
from gempa.space.by_storey import ByStorey
from gempa.space.freedoms import Freedoms
from gempa.space.model import SpaceModel
from gempa.text import Text
from gempa.threads import one_thread

_SLACK = 1e-12
"""A joint has no stiffness in a direction where it has this share of that in its stiffest."""
_SINGULAR = 2e-14
"""An eigenvalue of the scaled matrix that rounding alone could have made."""
_NEGLIGIBLE_LOAD = 1e-7

_MOVEMENTS = (
    *(Text(f"move along {axis}", f"bergerak searah {axis}") for axis in "XYZ"),
    *(Text(f"turn about {axis}", f"berputar terhadap {axis}") for axis in "XYZ"),
)
_MECHANISM = Text(
    "is a mechanism: {place} is free to {move}. Check the members, releases and supports there",
    "labil: {place} bebas {move}. Periksa batang, pelepasan ujung, dan tumpuan di sana",
)
_BUCKLES = Text(
    "buckles under its P-delta load; it is softest where {place} would {move}",
    "tertekuk oleh beban P-delta; paling lunak di tempat {place} akan {move}",
)


class Solver:
    """A factored stiffness matrix.

    A direction in which a joint has no stiffness, such as the turning of a truss joint, is held.
    That changes nothing unless it is loaded, and then it is refused as a mechanism.
    """

    def __init__(
        self,
        model: SpaceModel,
        freedoms: Freedoms,
        stiffness: sparse.csr_array,
        softening: sparse.csr_array | None = None,
    ) -> None:
        self._model, self._freedoms = model, freedoms
        T = freedoms.to_joints
        # The scale is that before a rigid floor cancels its members' terms, as their rounding is.
        size = freedoms.diagonal(stiffness.diagonal())
        self._scale = 1 / np.sqrt(np.where(size > 0, size, 1.0))
        scaled = T @ sparse.diags_array(self._scale)
        self._slack = _slack_directions(stiffness, freedoms)
        whole = stiffness if softening is None else stiffness + softening
        K = sparse.csr_array(scaled.T) @ (whole @ scaled)
        if self._slack.shape[1]:
            held = sparse.diags_array(self._scale) @ self._slack
            held = held @ sparse.diags_array(1 / np.sqrt(held.power(2).sum(axis=0)))
            K = K + held @ held.T
        with one_thread():
            self._factors = self._stable_factors(
                sparse.csc_array(K.T), may_buckle=softening is not None
            )

    def solve(self, loads: Array) -> Array:
        """Movements of the freedoms, for each column of loads on them."""
        if self._slack.shape[1]:
            stray = np.abs(self._slack.T @ loads)
            if (loaded := stray > _NEGLIGIBLE_LOAD * np.abs(loads).max(axis=0)).any():
                direction = self._slack[:, [int(loaded.any(axis=1).argmax())]]
                raise self._refusal(_MECHANISM, direction.toarray()[:, 0])
        scale = self._scale[:, None]
        with one_thread():
            return np.asarray(scale * self._factors.solve(scale * loads))

    def _stable_factors(self, K: sparse.csc_array, may_buckle: bool) -> SuperLU | ByStorey:
        floor = self._model.level_of(self._freedoms.position[:, 2])
        if (quick := ByStorey.of(K, floor)) and _softest(quick, len(floor))[1] > _SINGULAR:
            return quick
        with suppress(RuntimeError):
            factors = _factored(K)
            shape, eigenvalue = _softest(factors, len(floor))
            if may_buckle and (factors.U.diagonal() <= 0).any():
                raise self._refusal(_BUCKLES, self._scale * shape)
            if eigenvalue > _SINGULAR:
                return factors
        shifted = sparse.csc_array(K + 1e-11 * sparse.eye_array(K.shape[0]))
        raise self._refusal(_MECHANISM, self._scale * _softest(_factored(shifted), len(floor))[0])

    def _refusal(self, wording: Text, shape: Array) -> InputError:
        """Names the lowest of the joints that move most."""
        moved = np.abs(self._freedoms.to_joints @ shape).reshape(-1, 6)
        joints, axes = np.nonzero(moved >= 0.99 * moved.max())
        lowest = self._model.joints[joints, 2].argmin()
        place = self._model.place(int(joints[lowest]))
        return InputError("model", *wording.format(place=place, move=_MOVEMENTS[axes[lowest]]))


def _factored(K: sparse.csc_array) -> SuperLU:
    return splu(K, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})


def _softest(factors: SuperLU | ByStorey, size: int) -> tuple[Array, float]:
    """The shape that takes least energy, and about its eigenvalue, by inverse iteration."""
    shape, growth = np.random.default_rng(0).standard_normal(size), 1.0
    with np.errstate(all="ignore"):
        for _ in range(3):
            shape = factors.solve(shape)
            growth = float(np.linalg.norm(shape))
            shape /= growth
    return shape, 1 / growth


def _slack_directions(stiffness: sparse.csr_array, freedoms: Freedoms) -> sparse.csc_array:
    """A column for each direction in which one joint can move, or turn, against no stiffness."""
    is_own = freedoms.is_own.reshape(-1, 3)
    blocks = np.zeros((len(is_own), 3, 3))
    for row, column in combinations_with_replacement(range(3), 2):
        terms = stiffness.diagonal(column - row)[row::3][: len(blocks)]
        blocks[:, row, column] = blocks[:, column, row] = terms
    largest = np.trace(blocks, axis1=1, axis2=2)[:, None]
    blocks /= np.where(largest > 0, largest, 1.0)[:, None]
    blocks = np.where(is_own[:, None] & is_own[:, :, None], blocks, np.eye(3))
    # No eigenvalue is above 1, so none is below the determinant.
    suspects = np.flatnonzero(np.linalg.det(blocks) < _SLACK)
    values, vectors = np.linalg.eigh(blocks[suspects])
    suspect, which = np.nonzero(values < _SLACK)
    block = suspects[suspect]
    rows = (3 * block[:, None] + np.arange(3)).ravel()
    entries = (vectors[suspect, :, which] * is_own[block]).ravel()
    columns = np.repeat(np.arange(len(block)), 3)
    of_joints = sparse.csc_array((entries, (rows, columns)), shape=(is_own.size, len(block)))
    return sparse.csc_array(freedoms.to_joints.T @ of_joints)
