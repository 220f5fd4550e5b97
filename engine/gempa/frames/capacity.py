"""The result of a pushover: its curve, and the frame and its hinges anywhere along it."""

import math
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gempa import guards
from gempa.arrays import Array, Indices
from gempa.errors import InputError
from gempa.frames.elastic import Deflected
from gempa.frames.model import Frame, GridPlace, MemberKind
from gempa.frames.stiffness import AssembledFrame, StaticResponse
from gempa.frames.yielding import Planes, Site
from gempa.text import Text


class State(StrEnum):
    """The last point of its backbone that a hinge has passed (FEMA 356, figure 6-1)."""

    A = "A"
    B = "B"
    IO = "IO"
    LS = "LS"
    CP = "CP"
    C = "C"
    D = "D"
    E = "E"


STATES = list(State)
_C, _D, _E = (STATES.index(state) for state in (State.C, State.D, State.E))


class Mechanism(StrEnum):
    ELASTIC = "elastic"
    BASE = "base"
    """Only the feet of the lowest columns have hinged."""
    BEAM = "beam"
    """Beams have hinged, and no column above its base: strong column, weak beam."""
    MIXED = "mixed"
    STOREY = "storey"
    """Every column of some storey turns at both ends."""


class PushStep(NamedTuple):
    roof: float
    shear: float
    plastic: Array
    yielded: NDArray[np.bool_]
    dropped: Indices

    def toward(self, later: "PushStep", roof: float) -> "PushStep":
        """The state at a roof displacement on the way to the next step."""
        share = (roof - self.roof) / (later.roof - self.roof)
        return self._replace(
            roof=roof,
            shear=self.shear + share * (later.shear - self.shear),
            plastic=self.plastic + share * (later.plastic - self.plastic),
        )


class Damage(NamedTuple):
    """A hinge that has formed, or a strut that has crushed."""

    site: Site
    step: int
    """The step at which it did."""
    deformation: float
    """The largest so far: plastic rotation in rad, or a strut's crushing in m."""
    state: State


@dataclass(frozen=True)
class Pushed(Deflected):
    """The frame at one point of its curve. Displacements count from the state under gravity."""

    base_shear: float
    damage: list[Damage]
    """In the order in which it came."""

    @property
    def mechanism(self) -> Mechanism:
        hinges = {(d.site.place, d.site.end) for d in self.damage if d.site.hinge}
        columns = {(place.storey, end) for place, end in hinges if place.kind is MemberKind.COLUMN}
        standing = {
            place.storey
            for place, member in self.frame.members
            for end in (0, 1)
            if place.kind is MemberKind.COLUMN
            and member.springs[end]
            and (place, end) not in hinges
        }
        if {storey for storey, _ in columns} - standing:
            return Mechanism.STOREY
        if columns - {(1, 0)}:
            return Mechanism.MIXED
        if any(place.kind is MemberKind.BEAM for place, _ in hinges):
            return Mechanism.BEAM
        return Mechanism.BASE if hinges else Mechanism.ELASTIC

    @property
    def strong_column(self) -> bool | None:
        """Whether no column has hinged above its base; None while no hinge has formed."""
        if (mechanism := self.mechanism) is Mechanism.ELASTIC:
            return None
        return mechanism in (Mechanism.BASE, Mechanism.BEAM)

    def states(self, end: int) -> list[State]:
        """For each of `Frame.places`, the state at one end. A panel has its worse strut's."""
        worst: dict[GridPlace, State] = {}
        for found in sorted(self.damage, key=lambda found: STATES.index(found.state)):
            if found.site.hinge is None or found.site.end == end:
                worst[found.site.place] = found.state
        return [worst.get(place, State.A) for place in self.frame.places]


@dataclass(frozen=True)
class CapacityCurve:
    """Step 0 is the frame under gravity, and the curve is straight between its steps."""

    structure: AssembledFrame
    planes: Planes
    pattern: Array
    """Each floor's share of the base shear, lowest first."""
    settled: StaticResponse
    steps: list[PushStep]
    stop: Text | None
    """Where and why the curve ends before its target; None if it is complete."""

    @property
    def frame(self) -> Frame:
        return self.structure.elements.frame

    @property
    def displacement(self) -> Array:
        return np.array([step.roof for step in self.steps])

    @property
    def base_shear(self) -> Array:
        return np.array([step.shear for step in self.steps])

    def outline(self, most: int) -> Array:
        """At most so many points of the curve, as rows: those that best keep its shape."""
        points = np.column_stack([self.displacement, self.base_shear])
        if len(points) <= most:
            return points
        scaled = points / points.max(axis=0)
        kept = np.zeros(len(points), dtype=np.bool_)
        kept[[0, int(self.base_shear.argmax()), -1]] = True
        for _ in range(most - kept.sum()):
            corners, others = np.flatnonzero(kept), np.flatnonzero(~kept)
            after = np.searchsorted(corners, others)
            start = scaled[corners[after - 1]]
            (dx, dy), (x, y) = (scaled[corners[after]] - start).T, (scaled[others] - start).T
            kept[others[(np.abs(dx * y - dy * x) / np.hypot(dx, dy)).argmax()]] = True
        return points[kept]

    def count(self, state: State) -> Indices:
        """How many hinges are in a state at each step."""
        hinges = np.array([site.hinge is not None for site in self.planes.sites], dtype=np.bool_)
        count: Indices = (self._states[:, hinges] == STATES.index(state)).sum(axis=1)
        return count

    def at_step(self, step: int) -> Pushed:
        guards.between("step", step, 0, len(self.steps) - 1)
        return self._pushed(self.steps[: step + 1])

    def at(self, roof: float) -> Pushed:
        """The frame when its roof first reaches a displacement. Nothing is extrapolated."""
        if guards.not_negative("at", roof) > (last := self.steps[-1].roof) * (1 + 1e-9):
            raise InputError(
                "at",
                f"the curve ends at step {len(self.steps) - 1}, at {last:.4g} m, before {roof:g} m",
                f"kurva berakhir pada langkah {len(self.steps) - 1}, di {last:.4g} m, "
                f"sebelum {roof:g} m",
            )
        step = int(np.searchsorted(self.displacement, roof * (1 - 1e-9)))
        if self.steps[step].roof <= roof * (1 + 1e-9):
            return self.at_step(step)
        before = self.steps[:step]
        return self._pushed([*before, before[-1].toward(self.steps[step], roof)])

    def _response(self, step: PushStep) -> StaticResponse:
        loads = self.structure.elements.lateral(step.shear * self.pattern)
        imposed = self.planes.spread(step.plastic - self.steps[0].plastic)
        sway, forces = self.structure.respond(loads, imposed)
        return StaticResponse(sway, forces + self.settled.forces)

    def _pushed(self, history: list[PushStep]) -> Pushed:
        sites = self.planes.sites
        peaks, states = _peaks(sites, history)[-1], _states(sites, history)
        formed = (states > 0).argmax(axis=0).tolist()
        damage = [
            Damage(sites[index], formed[index], float(peaks[index]), STATES[states[-1, index]])
            for index in sorted(np.flatnonzero(states[-1]).tolist(), key=formed.__getitem__)
        ]
        sway, forces = self._response(history[-1])
        members = self.structure.elements.member_forces(forces)
        return Pushed(self.frame, sway, members, history[-1].shear, damage)

    @cached_property
    def _states(self) -> Indices:
        return _states(self.planes.sites, self.steps)

    @cached_property
    def warnings(self) -> list[Text]:
        found = [self.stop, _without_hinges(self.frame), self._span_yield()]
        return [warning for warning in found if warning]

    def _span_yield(self) -> Text | None:
        """Hinges form only at the ends, so say if a loaded beam would yield between them."""
        elements = self.structure.elements
        if not elements.w.any():
            return None
        _, V, M = elements.member_forces(self._response(max(self.steps, key=_shear)).forces)
        for index, (place, beam) in enumerate(self.frame.members):
            # The My of a beam with springs is that of its connections.
            if beam.w and beam.hinge and min(beam.springs) == math.inf and V[index].prod() < 0:
                peak = M[index, 0] + V[index, 0] ** 2 / (2 * beam.w)
                if peak > 1.05 * max(beam.hinge.My, *M[index]):
                    return _SPAN_YIELD.format(place=place.name, moment=f"{peak:.0f}")
        return None


_SPAN_YIELD = Text(
    "The {place} sags by {moment} kN·m within its span, above My. Hinges form only at the ends, "
    "so the curve may be too high",
    "Momen lapangan {place} mencapai {moment} kN·m, melebihi My. Sendi hanya terbentuk di ujung, "
    "sehingga kurva mungkin terlalu tinggi",
)
_NO_HINGES = Text(
    "The {place} has no My, so it and any like it stay elastic however far they are pushed",
    "Pada {place} tidak ada My, sehingga batang seperti itu tetap elastik selama analisis",
)


def _shear(step: PushStep) -> float:
    return step.shear


def _without_hinges(frame: Frame) -> Text | None:
    for place, member in frame.members:
        if member.hinge is None and any(member.springs):
            return _NO_HINGES.format(place=place.name)
    return None


def _peaks(sites: list[Site], history: list[PushStep]) -> Array:
    """The largest plastic deformation of each site so far, at each step."""
    plastic = np.array([step.plastic[: len(sites)] for step in history])
    hinges = [site.hinge is not None for site in sites]
    return np.maximum.accumulate(np.where(hinges, np.abs(plastic), plastic))


def _states(sites: list[Site], history: list[PushStep]) -> Indices:
    """Each site's position in STATES, at each step."""
    limits = np.array([site.hinge.acceptance if site.hinge else [math.inf] * 3 for site in sites])
    peaks = _peaks(sites, history)
    states = np.array([step.yielded for step in history], dtype=np.intp)
    for level, limit in enumerate(limits.reshape(-1, 3).T, start=STATES.index(State.IO)):
        states[peaks > limit] = level
    dropped = np.array([step.dropped for step in history])
    for stage in (1, 2):
        lost = [len(site.drops) >= stage and not site.drops[stage - 1][1] for site in sites]
        states = np.where(dropped >= stage, np.where(lost, _E, _D), states)
    # At C a hinge has reached its first drop, and still holds its strength.
    first = np.array([site.drops[0][0] if site.drops else math.inf for site in sites])
    states[(dropped > 0) & (peaks <= first * (1 + 1e-9))] = _C
    return states
