"""A building described on a rectangular grid: what stands at each place.

Storeys count from 1 at the bottom, and grid lines from 1 at the origin.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import product
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.errors import InputError, Subject
from gempa.frames import sizes
from gempa.levels import Levels
from gempa.space.sections import Section

MAX_GRID_JOINTS = 10_000
MAX_LINES = 40
MIN_BAY = 0.05
POISSON = 0.2


class MemberKind(StrEnum):
    COLUMN = "column"
    BEAM_X = "beam_x"
    BEAM_Y = "beam_y"
    BRACE_X = "brace_x"
    BRACE_Y = "brace_y"
    WALL_X = "wall_x"
    WALL_Y = "wall_y"

    @property
    def reach(self) -> tuple[int, int]:
        """How many lines on it ends, along X and along Y."""
        return int(self.endswith("_x")), int(self.endswith("_y"))

    @property
    def is_beam(self) -> bool:
        return self.startswith("beam")

    @property
    def is_brace(self) -> bool:
        return self.startswith("brace")

    @property
    def is_wall(self) -> bool:
        return self.startswith("wall")


class Diagonal(StrEnum):
    """A rising brace goes up from its crossing to the next line."""

    RISING = "rising"
    FALLING = "falling"
    CROSS = "cross"


class GravityCase(StrEnum):
    DEAD = "dead"
    LIVE = "live"
    ROOF_LIVE = "roof_live"


class Crossing(NamedTuple):
    storey: int
    x: int
    y: int


@dataclass(frozen=True)
class GridMember:
    """`E` is in MPa. A wall has a `thickness` in m, and any other member a `section`."""

    kind: MemberKind
    E: float
    section: Section | None = None
    thickness: float = 0.0
    I_factor: float = 1.0
    J_factor: float = 1.0
    unit_weight: float = 0.0
    """In kN/m³."""
    w: float = 0.0
    """Dead load along a beam or on top of a wall, in kN/m. It is seismic weight too."""
    angle: float = 0.0
    pins: tuple[bool, bool] = (False, False)
    diagonal: Diagonal = Diagonal.RISING


@dataclass(frozen=True)
class FloorPanel:
    """In kN/m²."""

    seismic: float
    dead: float
    live: float = 0.0
    roof_live: float = 0.0

    def load(self, case: GravityCase) -> float:
        return float(getattr(self, case))


Thing = TypeVar("Thing")


@dataclass(frozen=True)
class GridRow(Generic[Thing]):
    """One row of a table. A position of None means all, and a `thing` of None takes one away."""

    storey: int | None
    x: int | None
    y: int | None
    thing: Thing | None
    number: int
    """From 1 for the first under the header."""
    source: Subject = field(compare=False)
    kind: MemberKind | None = None
    """None for a floor panel."""


class PlacedMember(NamedTuple):
    at: Crossing
    member: GridMember
    row: int


@dataclass(frozen=True)
class Grid:
    """Later rows replace earlier ones."""

    bays_x: tuple[float, ...]
    bays_y: tuple[float, ...]
    elevations: tuple[float, ...]
    member_rows: tuple[GridRow[GridMember], ...]
    floor_rows: tuple[GridRow[FloorPanel], ...]

    @classmethod
    def of(
        cls,
        bays_x: Numbers,
        bays_y: Numbers,
        levels: Levels,
        members: Sequence[GridRow[GridMember]],
        floors: Sequence[GridRow[FloorPanel]],
    ) -> "Grid":
        along_x, along_y = _bays("bays_x", bays_x), _bays("bays_y", bays_y)
        if (joints := (len(along_x) + 1) * (len(along_y) + 1) * len(levels)) > MAX_GRID_JOINTS:
            raise InputError(
                "bays_x",
                f"the grid has {joints} crossings above its base; the limit is {MAX_GRID_JOINTS}",
                f"grid memiliki {joints} titik di atas dasar; batasnya {MAX_GRID_JOINTS}",
            )
        elevations = tuple(levels.elevations.tolist())
        return cls(along_x, along_y, elevations, tuple(members), tuple(floors))

    @property
    def lines(self) -> tuple[Array, Array, Array]:
        """The z of the base and of each floor, and the x and the y of each grid line."""
        z = np.array([0.0, *self.elevations])
        return z, np.cumsum([0.0, *self.bays_x]), np.cumsum([0.0, *self.bays_y])

    def members(self) -> list[PlacedMember]:
        """Storey by storey from the lowest, in the order of the kinds, and then of y and of x."""
        found = [
            PlacedMember(at, row.thing, row.number)
            for kind in MemberKind
            for at, row in self._latest((r for r in self.member_rows if r.kind is kind), kind.reach)
            if row.thing
        ]
        return sorted(found, key=lambda placed: placed.at.storey)

    def panels(self) -> Mapping[Crossing, FloorPanel]:
        return {at: row.thing for at, row in self._latest(self.floor_rows, (1, 1)) if row.thing}

    def _latest(
        self, rows: Iterable[GridRow[Thing]], reach: tuple[int, int]
    ) -> Iterator[tuple[Crossing, GridRow[Thing]]]:
        """Each place that a row covers, with the last that does."""
        counts = (
            len(self.elevations),
            len(self.bays_y) + 1 - reach[1],
            len(self.bays_x) + 1 - reach[0],
        )
        listed, latest = list(rows), np.full(counts, -1)
        for index, row in enumerate(listed):
            chosen = zip(("storey", "y", "x"), (row.storey, row.y, row.x), counts, strict=True)
            latest[tuple(_chosen(row.source, *each) for each in chosen)] = index
        places = product(*(range(1, count + 1) for count in counts))
        for (storey, y, x), index in zip(places, latest.ravel().tolist(), strict=True):
            if index >= 0:
                yield Crossing(storey, x, y), listed[index]


def _bays(name: str, bays: Numbers) -> tuple[float, ...]:
    spans = guards.each(name, bays, _bay)
    if not 1 <= len(spans) < MAX_LINES:
        raise InputError(
            name,
            f"needs 1 to {MAX_LINES - 1} bays, not {len(spans)}",
            f"perlu 1 sampai {MAX_LINES - 1} bentang, bukan {len(spans)}",
        )
    return tuple(spans.tolist())


def _bay(name: Subject, width: float) -> float:
    return guards.between(name, sizes.SPAN(name, width), MIN_BAY, sizes.SPAN.most)


def _chosen(source: Subject, name: str, number: int | None, count: int) -> slice:
    if number is None:
        return slice(None)
    try:
        guards.between(name, number, 1, count)
    except InputError as error:
        raise error.within(source) from None
    return slice(number - 1, number)
