"""Cholesky's method a storey at a time, for a matrix that joins each only to its neighbours.

With few freedoms to a floor, dense blocks are several times faster than a sparse factoring.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from gempa.arrays import Array, Indices

_WIDEST = 200
"""Freedoms to a floor."""


@dataclass(frozen=True)
class ByStorey:
    """K = L·Lᵀ. Each floor has the inverse of its own block of L, and its block beside that."""

    floors: list[Indices]
    inverses: list[Array]
    couplings: list[Array]

    @classmethod
    def of(cls, K: sparse.csc_array, floor: Indices) -> "ByStorey | None":
        """None where the matrix does not have that form, or is not positive definite."""
        _, floor, sizes = np.unique(floor, return_inverse=True, return_counts=True)
        entries = K.tocoo()
        step = floor[entries.row] - floor[entries.col]
        if sizes.max() > _WIDEST or step.max(initial=0) > 1:
            return None
        order, starts = np.argsort(floor, kind="stable"), np.cumsum([0, *sizes])
        within = np.argsort(order) - starts[floor]
        blocks = np.zeros((len(sizes), 2, sizes.max(), sizes.max()))
        kept = np.flatnonzero(step >= 0)
        row, column, step, values = (a[kept] for a in (*entries.coords, step, entries.data))
        blocks[floor[row], step, within[row], within[column]] = values
        inverses, couplings = [np.zeros((0, 0))], []
        for (own, beside), size in zip(blocks, sizes, strict=True):
            coupling = beside[:size, : len(inverses[-1])] @ inverses[-1].T
            root, failed = lapack.dpotrf(own[:size, :size] - coupling @ coupling.T, lower=1)
            if failed:
                return None
            inverses.append(lapack.dtrtri(root, lower=1)[0])
            couplings.append(coupling)
        return cls([order[a:b] for a, b in pairwise(starts)], inverses[1:], couplings)

    def solve(self, loads: Array) -> Array:
        found, last = np.empty_like(loads), loads[:0]
        steps = list(zip(self.floors, self.inverses, self.couplings, strict=True))
        for floor, inverse, coupling in steps:
            found[floor] = last = inverse @ (loads[floor] - coupling @ last)
        passed: Array | float = 0.0
        for floor, inverse, coupling in reversed(steps):
            found[floor] = last = inverse.T @ (found[floor] - passed)
            passed = coupling.T @ last
        return found
