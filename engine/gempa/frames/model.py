"""What a plane frame is made of: its grid, its members and its infill walls."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.errors import InputError, Subject, warn
from gempa.frames import infill, sizes
from gempa.frames.hinges import Hinge
from gempa.levels import Levels
from gempa.text import Text
from gempa.units import KPA_PER_MPA

MAX_JOINTS = 500
MAX_I_FACTOR = 2.0
MAX_FAILURE_DRIFT = 0.1
FAILURE_DRIFT = 0.008
"""The middle of FEMA 356's Table 7-9 (recalled): a square panel about as strong as its frame."""


class MemberKind(StrEnum):
    COLUMN = "column"
    BEAM = "beam"
    INFILL = "infill"


_PLACE_NAMES = {
    MemberKind.COLUMN: Text(
        "column at storey {storey}, line {line}", "kolom tingkat {storey}, as {line}"
    ),
    MemberKind.BEAM: Text(
        "beam at storey {storey}, bay {line}", "balok tingkat {storey}, bentang {line}"
    ),
    MemberKind.INFILL: Text(
        "infill at storey {storey}, bay {line}", "dinding tingkat {storey}, bentang {line}"
    ),
}


class GridPlace(NamedTuple):
    """Storeys count from 1 at the bottom, and column lines or bays from 1 at the left."""

    kind: MemberKind
    storey: int
    line: int

    @property
    def name(self) -> Text:
        return _PLACE_NAMES[self.kind].format(storey=self.storey, line=self.line)


@dataclass(frozen=True)
class Member:
    """A column or a beam: `E` in MPa, `A` in m², `I` in m⁴. End i is the foot or the left end."""

    E: float
    A: float
    I: float
    I_factor: float = 1.0
    """For the cracked section."""
    w: float = 0.0
    """Gravity load along a beam, in kN/m."""
    springs: tuple[float, float] = (math.inf, math.inf)
    """How stiffly each end is joined, in kN·m/rad: 0 is a pin."""
    hinge: Hinge | None = None

    def __post_init__(self) -> None:
        for name in ("E", "A", "I", "I_factor"):
            guards.positive(name, getattr(self, name))
        guards.between("I_factor", self.I_factor, 0, MAX_I_FACTOR)
        guards.not_negative("w", self.w)
        if not min(self.springs) >= 0:
            guards.not_negative("spring", min(self.springs))
        real = (
            sizes.FRAME_MODULUS.holds(self.E),
            sizes.AREA.holds(self.A),
            sizes.INERTIA.holds(self.I),
        )
        if not all(real):
            warn(
                f"No real member has E {self.E:g} MPa, A {self.A:g} m² and I {self.I:g} m⁴: "
                "check the units, unless it is meant to be rigid",
                f"Batang tidak wajar dengan E {self.E:g} MPa, A {self.A:g} m², dan I {self.I:g} "
                "m⁴: periksa satuannya, kecuali memang dimaksudkan kaku",
            )

    @property
    def EA(self) -> float:
        return self.E * KPA_PER_MPA * self.A

    @property
    def EI(self) -> float:
        return self.E * KPA_PER_MPA * self.I * self.I_factor


@dataclass(frozen=True)
class Wall:
    """An infill panel: sizes in m, `E` and `fm` in MPa. A thickness of 0 is no wall."""

    t: float
    E: float
    fm: float | None = None
    opening: float = 0.0
    height: float | None = None
    length: float | None = None
    """The clear sizes; None takes the size between centre lines."""
    strength: float | None = None
    """The strut's strength in kN, in place of fm × width × t."""
    failure_drift: float = FAILURE_DRIFT
    """The drift ratio at which a crushed strut drops to `residual` times its strength."""
    residual: float = 0.0

    def __post_init__(self) -> None:
        if self.t:
            sizes.THICKNESS("t", self.t)
            sizes.MASONRY_MODULUS("E", self.E)
            if self.fm is not None:
                sizes.MASONRY_STRENGTH("fm", self.fm)
        for name in ("height", "length", "strength"):
            if self.t and (value := getattr(self, name)) is not None:
                guards.positive(name, value)
        infill.opening_factor(self.opening)
        guards.between("failure_drift", self.failure_drift, 0, MAX_FAILURE_DRIFT)
        guards.between("residual", self.residual, 0, 1)


class FrameRow(NamedTuple):
    """One row of a table of members or infills. A `storey` or `line` of None means all."""

    kind: MemberKind
    storey: int | None
    line: int | None
    part: Member | Wall
    source: Subject = "row"
    """How a message names the row."""
    variant: int | None = None
    """The one variant of the frame to which the row belongs; None for all."""


@dataclass(frozen=True)
class Panel:
    """A wall in its place, with the width of its strut in m."""

    place: GridPlace
    wall: Wall
    width: float

    @property
    def strength(self) -> float:
        """The compression that crushes the strut, in kN."""
        if self.wall.strength is not None:
            return self.wall.strength
        if self.wall.fm is None:
            raise InputError(
                self.place.name,
                "needs fm, or a strength, for a pushover",
                "memerlukan fm, atau strength, untuk pushover",
            )
        return self.wall.fm * KPA_PER_MPA * self.width * self.wall.t


@dataclass(frozen=True)
class Frame:
    """Floors are rigid in their plane, bases are fixed, and lengths run centre to centre."""

    bays: tuple[float, ...]
    heights: tuple[float, ...]
    """Of the storeys, lowest first."""
    members: tuple[tuple[GridPlace, Member], ...]
    """Storey by storey from the lowest: its columns, then its beams, each from the left."""
    panels: tuple[Panel, ...]

    @classmethod
    def of(
        cls, bays: Numbers, levels: Levels, rows: Sequence[FrameRow], variant: int | None = None
    ) -> "Frame":
        """A later row replaces an earlier one. Refuses a missing member and a row off the grid."""
        spans = tuple(guards.each("bays", bays, sizes.SPAN).tolist())
        heights = tuple(levels.heights.tolist())
        if not spans or (len(spans) + 1) * len(heights) > MAX_JOINTS:
            raise InputError(
                "bays",
                f"a frame needs a bay, and may have at most {MAX_JOINTS} joints above its base",
                f"portal memerlukan bentang, dan paling banyak {MAX_JOINTS} joint di atas dasar",
            )
        parts = {
            place: row.part
            for row in _of_variant(rows, variant)
            for place in _places(row, len(heights), len(spans))
        }
        members = _members(parts, len(heights), len(spans))
        _refuse_other_units(members.values())
        panels = (
            _panel(place, wall, heights[place.storey - 1], spans[place.line - 1], members)
            for place, wall in sorted(parts.items(), key=lambda entry: entry[0])
            if isinstance(wall, Wall) and wall.t
        )
        return cls(spans, heights, tuple(members.items()), tuple(p for p in panels if p.width))

    @property
    def beam_loads(self) -> Array:
        """The load along each floor's beams in all, lowest first, in kN."""
        loads = np.zeros(len(self.heights))
        for (kind, storey, line), member in self.members:
            if kind is MemberKind.BEAM:
                loads[storey - 1] += member.w * self.bays[line - 1]
        return loads

    @property
    def places(self) -> list[GridPlace]:
        """The members and then the panels: the order of every result."""
        return [place for place, _ in self.members] + [panel.place for panel in self.panels]


def _of_variant(rows: Sequence[FrameRow], variant: int | None) -> list[FrameRow]:
    if variant is not None:
        guards.positive("variant", variant)
    elif any(row.variant is not None for row in rows):
        raise InputError(
            "variant",
            "is blank, but the tables have variants: say which",
            "kosong, padahal tabel memuat varian: sebutkan yang mana",
        )
    return [row for row in rows if row.variant in (None, variant)]


def _lines(kind: MemberKind, bays: int) -> int:
    return bays + 1 if kind is MemberKind.COLUMN else bays


def _places(row: FrameRow, storeys: int, bays: int) -> list[GridPlace]:
    def chosen(name: str, number: int | None, count: int) -> Iterable[int]:
        if number is None:
            return range(1, count + 1)
        try:
            guards.between(name, number, 1, count)
        except InputError as error:
            raise error.within(row.source) from None
        return [number]

    return [
        GridPlace(row.kind, storey, line)
        for storey in chosen("storey", row.storey, storeys)
        for line in chosen("line", row.line, _lines(row.kind, bays))
    ]


def _members(
    parts: Mapping[GridPlace, Member | Wall], storeys: int, bays: int
) -> dict[GridPlace, Member]:
    members = {}
    for storey in range(1, storeys + 1):
        for kind in (MemberKind.COLUMN, MemberKind.BEAM):
            for line in range(1, _lines(kind, bays) + 1):
                place = GridPlace(kind, storey, line)
                if not isinstance(member := parts.get(place), Member):
                    raise InputError(
                        "members",
                        f"the {place.name.en} is missing: no row covers it",
                        f"{place.name.id} tidak ada: tidak ada baris yang mencakupnya",
                    )
                members[place] = member
    return members


def _refuse_other_units(members: Collection[Member]) -> None:
    """Some members may be made rigid or limp on purpose, but not all of them."""
    for name, real in (("E", sizes.FRAME_MODULUS), ("I", sizes.INERTIA)):
        values = [getattr(member, name) for member in members]
        if not any(map(real.holds, values)):
            try:
                real(name, values[0])
            except InputError as error:
                raise error.within("members") from None


def _panel(
    place: GridPlace, wall: Wall, height: float, bay: float, members: Mapping[GridPlace, Member]
) -> Panel:
    columns = [
        members[GridPlace(MemberKind.COLUMN, place.storey, place.line + side)] for side in (0, 1)
    ]
    E = (columns[0].E + columns[1].E) / 2
    I = (columns[0].EI + columns[1].EI) / 2 / (E * KPA_PER_MPA)
    try:
        clear_height = sizes.clear_span("height", wall.height or height, height)
        clear_length = sizes.clear_span("length", wall.length or bay, bay)
        strut = infill.equivalent_strut(
            height, clear_height, clear_length, wall.t, wall.E, E, I, wall.opening
        )
    except InputError as error:
        raise error.within(place.name).within("infills") from None
    return Panel(place, wall, strut.width)
