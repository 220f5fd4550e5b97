"""Following a frame from event to event.

Between events everything is linear, so each step is exact. An event is a force that reaches a
plane, a gap that closes, or a site that loses strength.

The push controls the displacement that does work with the load pattern. That gives the same path
as controlling the roof, and it keeps the problem of `flow` symmetric. When strength is lost, that
displacement stands still while the excess force is shed onto the rest of the frame.
"""

import math
from typing import NamedTuple

import numpy as np

from gempa.arrays import Array
from gempa.frames.flow import Flow
from gempa.frames.stiffness import AssembledFrame
from gempa.frames.yielding import Planes

_TOUCH = 1e-9
"""Events that lie closer together than this share of a strength happen at once."""
_SLIGHT = 1e-7
"""An excess below this share of a strength is rounding error, and is not shed."""


class Load(NamedTuple):
    """The elastic effect of a unit of load: on the planes' rows, and on (roof, base shear)."""

    forces: Array
    point: Array


class FrameStepper:
    """The state of the sites, and the next step from it."""

    def __init__(self, planes: Planes) -> None:
        self.planes = planes
        count = len(planes.sites)
        self.forces = np.zeros(len(planes.rows))
        """At the planes' rows, less what hardening has added."""
        self.plastic = np.zeros(len(planes.rows))
        self.point = np.zeros(2)
        """The roof's displacement and the base shear."""
        self.yielded = np.zeros(count, dtype=np.bool_)
        self.dropped = np.zeros(count, dtype=np.intp)
        """How many of its drops each site has begun."""
        self._shedding = False
        self._gap = np.zeros(len(planes))
        self._bound = planes.bound.copy()
        self._near = _TOUCH * planes.size
        self._hardening = np.zeros(len(planes.rows))
        self._hardening[:count] = [site.hardening for site in planes.sites]
        self._next_drop = np.array([s.drops[0][0] if s.drops else math.inf for s in planes.sites])
        self._fragile = np.flatnonzero(np.isfinite(self._next_drop))
        self._is_strut = np.array([site.hinge is None for site in planes.sites], dtype=np.bool_)

    def apply_gravity(self, structure: AssembledFrame, loads: Array, imposed: Array) -> None:
        """From here on, a unit of load is the whole gravity load."""
        rows = self.planes.rows
        load = Load(structure.respond(loads, imposed).forces[rows], np.zeros(2))
        self._begin(load, structure.influence(rows)[0], np.zeros((len(rows), 2)))

    def apply_push(self, structure: AssembledFrame, pattern: Array) -> None:
        """From here on, a unit of load is what a unit base shear does to the elastic frame."""
        rows = self.planes.rows
        sway, forces = structure.respond(structure.elements.lateral(pattern))
        load = Load(forces[rows], np.array([sway[-1], 1.0]))
        relief, moved = structure.influence(rows)
        # The base shear falls by as much as keeps the controlled displacement where it is.
        fall = moved @ pattern / (sway @ pattern)
        relief += np.outer(load.forces, fall)
        self._begin(load, relief, np.outer(moved[:, -1], [1, 0]) - np.outer(fall, load.point))

    def _begin(self, load: Load, relief: Array, moves_point: Array) -> None:
        relief[np.diag_indices_from(relief)] += self._hardening
        self._flow = Flow(self.planes, relief)
        self._load, self._moves_point = load, moves_point
        self._drive = self.planes.along(load.forces)

    def advance(self, most: float = math.inf, roof: float = math.inf) -> float:
        """Go to the next event, and return the units of load that this took.

        It stops short after `most` units, at `roof`, or where the base shear falls to nothing.
        Raises NoStableFlow.
        """
        planes, flow = self.planes, self._flow
        room = self._bound - planes.along(self.forces)
        touching = room <= self._near
        touching[flow.active] = True
        self._shedding = self._shedding and bool((beyond := room < -_SLIGHT * planes.size).any())
        if self._shedding:
            flow.solve(np.where(beyond, -room, 0.0), touching, self._gap > 0)
            force_rate, point_rate, most = -flow.lost, np.zeros(2), 1.0
        else:
            flow.solve(self._drive, touching, self._gap > 0)
            force_rate, point_rate = self._load.forces - flow.lost, self._load.point
        point_rate = point_rate + flow.deformation @ self._moves_point

        nearing = planes.along(force_rate)
        nearing[touching] = 0.0
        step = min(most, _first(room, nearing), self._to_drop(), self._to_end(point_rate, roof))
        if planes.is_gap.any():
            step = min(step, _first(self._gap, -flow.rate * (self._gap > 0)))
        if step == math.inf:
            return step

        self.forces += step * force_rate
        self.plastic += step * flow.deformation
        self.point = self.point + step * point_rate
        self._gap += step * flow.rate * planes.is_gap
        self._gap[(self._gap <= self._near) & (flow.rate <= 0)] = 0.0
        reached = (room - step * nearing <= self._near) & ~planes.is_gap
        self.yielded[planes.site[reached]] = True
        taken = 0.0 if self._shedding else step
        self._shedding &= step < 1 - _TOUCH
        self._drop_strengths()
        return taken

    def _to_end(self, rate: Array, roof: float) -> float:
        (moved, shear), (moving, rising) = self.point.tolist(), rate.tolist()
        return min(
            (roof - moved) / moving if moving > 0 else math.inf,
            shear / -rising if rising < 0 and shear > 0 else math.inf,
        )

    def _to_drop(self) -> float:
        if not (sites := self._fragile).size:
            return math.inf
        rate = self._flow.deformation[sites]
        speed = np.where(self._is_strut[sites], rate, np.abs(rate))
        return _first(self._next_drop[sites] - np.sign(rate) * self.plastic[sites], speed)

    def _drop_strengths(self) -> None:
        if not (sites := self._fragile).size:
            return
        plastic = self.plastic[sites]
        gone = np.where(self._is_strut[sites], plastic, np.abs(plastic))
        for site in sites[gone >= self._next_drop[sites] * (1 - _TOUCH)].tolist():
            self._drop(site)

    def _drop(self, index: int) -> None:
        """Bring a site's two planes in to its residual strength, and end its hardening."""
        planes, site = self.planes, self.planes.sites[index]
        at, share = site.drops[self.dropped[index]]
        self.dropped[index] += 1
        later = site.drops[self.dropped[index] :]
        self._next_drop[index] = later[0][0] if later else math.inf

        axial = self.forces[planes.axial[index]] if index in planes.axial else 0.0
        own = slice(2 * index, 2 * index + 2)
        self._bound[own] = share * np.array(site.strengths(axial)) * planes.scale[own]
        self._flow.halt(planes.site == index)
        self._flow.relief[index, index] -= self._hardening[index]
        self.forces[index] += self._hardening[index] * self.plastic[index]
        self._hardening[index] = 0.0
        self._shedding = True
        if later and later[0][0] <= at:
            self._drop(index)


def _first(distance: Array, speed: Array) -> float:
    """The least time in which one of the distances is covered."""
    moving = speed > 1e-100
    return max(float((distance[moving] / speed[moving]).min(initial=math.inf)), 0.0)
