"""Which hinges and struts flow, and how fast, as the load moves on.

The flows x minimise ½·xᵀAx - bᵀx with x ≥ 0, where b is how fast the forces would cross each plane
if nothing flowed, and A is how flow on one plane relieves another. Deciding every hinge at once in
this way settles simultaneous yielding and unloading with no trial and error.

A is singular where a joint or a storey is a mechanism, and indefinite with P-delta. So the method
is an active-set one that keeps the block of the flowing planes positive definite: what it finds is
a stable branch. It starts from the last answer, and an event usually costs one update of rank one.
"""

import math

import numpy as np
from numpy.typing import NDArray

from gempa.arrays import Array
from gempa.frames.updating import UpdatedMatrix
from gempa.frames.yielding import Planes

Mask = NDArray[np.bool_]

_NOISE = 1e-12
"""Below this share of the terms that made it, a slope or a curvature is rounding error."""


class NoStableFlow(Exception):
    """The frame gives way with no further load, by the plastic deformations in `runaway`.

    With None, rounding kept the search from settling.
    """

    def __init__(self, runaway: Array | None) -> None:
        self.runaway = runaway


class Flow:
    def __init__(self, planes: Planes, relief: Array) -> None:
        """`relief` is the force lost at each of the planes' rows for a unit deformation at each.

        It is symmetric. An entry may change only while no plane of its row is active.
        """
        self.planes = planes
        self.relief = relief
        self.rate = np.zeros(len(planes))
        self.deformation = np.zeros(len(planes.rows))
        self.lost = np.zeros(len(planes.rows))
        """The plastic deformation that `rate` amounts to, and the force that it relieves."""
        self.active = np.zeros(0, dtype=np.intp)
        self._inverse = UpdatedMatrix()
        self._reliefs = np.empty((len(planes), len(planes.rows)))
        """What a unit flow on each active plane relieves. Memory is taken only as rows fill."""
        self._stale = False

    def solve(self, drive: Array, touching: Mask, reversible: Mask) -> None:
        """Find the flows on the planes that the forces touch. An open gap may flow backward."""
        self._one_way = ~reversible
        self.halt((self.rate < 0) & self._one_way)
        waiting = touching.copy()
        largest = np.abs(drive).max(initial=0.0)
        corrections = 0
        for _ in range(50 + 10 * len(drive)):
            if self._stale:
                self.deformation = self.planes.deformation(self.rate)
                self.lost = self.rate[self.active] @ self._reliefs[: len(self.active)]
                self._stale = False
            excess = drive - self.planes.along(self.lost)
            noise = _NOISE * (largest + np.abs(self.rate).max(initial=0.0))
            if np.abs(excess[self.active]).max(initial=0.0) > noise and corrections < 3:
                corrections += 1
                if corrections == 3:
                    self._refresh()
                self._descend(excess[self.active])
                continue
            pressing = excess * waiting
            pressing[self.active] = 0
            if pressing.max(initial=0.0) <= noise:
                return
            plane = int(pressing.argmax())
            waiting[plane] = self._admit(plane, excess, noise)
            corrections = 0
        raise NoStableFlow(None)

    def halt(self, planes: Mask) -> None:
        """Stop these planes flowing."""
        for position in np.flatnonzero(planes[self.active])[::-1].tolist():
            self._remove(position)

    def _relief_of(self, plane: int) -> Array:
        relieved: Array = self.planes.normal[:, plane] @ self.relief[self.planes.at[:, plane]]
        return relieved

    def _refresh(self) -> None:
        """Invert the active block anew, to shed the rounding of many updates."""
        block = [self.planes.along(row)[self.active] for row in self._reliefs[: len(self.active)]]
        self._inverse.reset(np.linalg.pinv(np.array(block), rcond=1e-15, hermitian=True))

    def _descend(self, excess: Array) -> None:
        """Go to the minimum over the active planes, dropping those that unload on the way."""
        while True:
            direction = self._inverse @ excess
            step, blocking = self._room(direction)
            self.rate[self.active] += min(step, 1.0) * direction
            self._stale = True
            if step >= 1:
                return
            excess[blocking] = excess[-1]
            excess = (1 - step) * excess[:-1]
            self._remove(blocking)

    def _admit(self, plane: int, excess: Array, noise: float) -> bool:
        """Let a plane flow, while the active ones keep their forces. False if it has no need to."""
        column = self.planes.along(relieved := self._relief_of(plane))
        direction = -(self._inverse @ column[self.active])
        slope = excess[plane] + direction @ excess[self.active]
        if slope <= noise * (1 + np.abs(direction).sum()):
            return False
        self._stale = True
        while True:
            curvature = column[plane] + column[self.active] @ direction
            stiff = curvature > _NOISE * (1 + direction @ direction)
            best = slope / curvature if stiff else math.inf
            room, blocking = self._room(direction)
            if (step := min(best, room)) == math.inf:
                runaway = np.zeros(len(self.rate))
                runaway[self.active], runaway[plane] = direction, 1.0
                raise NoStableFlow(self.planes.deformation(runaway))
            self.rate[self.active] += step * direction
            self.rate[plane] += step
            if best <= room:
                self._add(plane, relieved, direction, curvature)
                return True
            slope -= step * curvature
            self._remove(blocking)
            direction = -(self._inverse @ column[self.active])

    def _room(self, direction: Array) -> tuple[float, int]:
        """How far the active flows can go before one turns backward, and which one that is."""
        least = -1e-9 * np.abs(direction).max(initial=0.0)
        slowing = np.flatnonzero((direction < least) & self._one_way[self.active])
        if not slowing.size:
            return math.inf, -1
        room = self.rate[self.active[slowing]] / -direction[slowing]
        first = room.argmin()
        return max(float(room[first]), 0.0), int(slowing[first])

    def _add(self, plane: int, relieved: Array, direction: Array, curvature: float) -> None:
        self._reliefs[len(self.active)] = relieved
        self._inverse.grow()
        self._inverse.add(np.append(direction, 1.0), 1 / curvature)
        self.active = np.append(self.active, plane)

    def _remove(self, position: int) -> None:
        """The last active plane takes the place of the one removed."""
        self.rate[self.active[position]] = 0.0
        self._stale = True
        pivot = self._inverse.row(position)
        self._inverse.add(pivot, -1 / pivot[position])
        self._inverse.drop(position)
        self._reliefs[position] = self._reliefs[len(self.active) - 1]
        self.active[position] = self.active[-1]
        self.active = self.active[:-1]
