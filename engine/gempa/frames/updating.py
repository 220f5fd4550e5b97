"""A symmetric matrix that changes by one outer product, or one row and column, at a time."""

import numpy as np

from gempa.arrays import Array

_BATCH = 16
_SMALL = 64
"""Up to this size a change costs so little that waiting gains nothing."""


class UpdatedMatrix:
    """The products wait beside it and are added in a batch: one pass over it in place of many."""

    def __init__(self) -> None:
        self._weights = np.zeros(_BATCH)
        self.reset(np.zeros((0, 0)))

    def reset(self, matrix: Array) -> None:
        self._size, self._waiting = len(matrix), 0
        self._room = np.pad(matrix, (0, _SMALL))
        self._vectors = np.zeros((_BATCH, len(self._room)))

    def __matmul__(self, vector: Array) -> Array:
        product: Array = self._room[: self._size, : self._size] @ vector
        if self._waiting:
            vectors = self._vectors[: self._waiting, : self._size]
            product += (vectors @ vector * self._weights[: self._waiting]) @ vectors
        return product

    def row(self, index: int) -> Array:
        vectors = self._vectors[: self._waiting, : self._size]
        added = (vectors[:, index] * self._weights[: self._waiting]) @ vectors
        row: Array = self._room[index, : self._size] + added
        return row

    def add(self, vector: Array, weight: float) -> None:
        """The vector's outer product with itself, times the weight."""
        self._vectors[self._waiting, : self._size], self._weights[self._waiting] = vector, weight
        self._waiting += 1
        if self._waiting == _BATCH or self._size <= _SMALL:
            self._settle()

    def grow(self) -> None:
        """By a last row and column of zeros."""
        if (size := self._size) == len(self._room):
            self._settle()
            self.reset(self._room)
        self._room[size, : size + 1] = self._room[:size, size] = self._vectors[:, size] = 0.0
        self._size += 1

    def drop(self, index: int) -> None:
        """The last row and column take the place of these."""
        room, last = self._room[: self._size, : self._size], self._size - 1
        room[index] = room[last]
        room[:, index] = room[:, last]
        self._vectors[:, index] = self._vectors[:, last]
        self._size = last

    def _settle(self) -> None:
        vectors = self._vectors[: self._waiting, : self._size]
        weighted = vectors * self._weights[: self._waiting, None]
        self._room[: self._size, : self._size] += np.dot(weighted.T, vectors)
        self._waiting = 0
