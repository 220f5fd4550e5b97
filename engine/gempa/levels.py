"""The levels of a building, typed roof first or ground first."""

from collections.abc import Callable
from dataclasses import dataclass
from statistics import median_low

import numpy as np

from gempa import guards
from gempa.arrays import Array, Indices, Numbers
from gempa.errors import InputError, Subject, row_of, warn
from gempa.interpolation import settled

MAX_LEVELS = 200
MIN_MEDIAN_STOREY = 1.5
"""In m. Below it, the column holds storey heights that happen to be in order."""
MAX_STOREY = 100.0
"""In m. Above it, the column is in mm or cm, or measured from a survey datum."""
MAX_HEIGHT = 1000.0
"""In m, of a building. A greater height is in mm or cm."""

DATUM_RATIO = 2
DATUM_LEAST = 8.0
"""Elevations look measured from a survey datum where the lowest storey is more than DATUM_RATIO
times the tallest other one, and more than DATUM_LEAST m high."""
DATUM_ALONE = 20.0
"""In m. A single level looks so above it."""


@dataclass(frozen=True)
class Levels:
    """The levels of a building. Columns given with them, and results, are in the same order.

    Inside, it maps that order to the storeys above the base, lowest first, and back.

    Members:
        of: From the elevations.
        elevations: Of the levels above the base, lowest first, in m.
        heights: Of the storey under each of those, in m.
    """

    typed: Array
    """Elevations as typed, those at or below the base too."""
    rows: Indices
    """The typed row of each level above the base, lowest first."""

    @classmethod
    def of(cls, elevations: Numbers) -> "Levels":
        """From elevations in m above the seismic base, roof first or ground first.

        Refuses storey heights given as elevations, and elevations in mm or cm. Warns where they
        look measured from a survey datum.
        """
        typed = guards.each("elevations", elevations, guards.finite)
        _refuse_disorder(typed)
        order = np.argsort(typed)
        levels = cls(typed, order[typed[order] > 0])
        _refuse_odd_storeys(levels)
        guards.each("elevations", typed, _within_reach)
        _warn_of_a_datum(levels.heights)
        return levels

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def elevations(self) -> Array:
        return self.typed[self.rows]

    @property
    def heights(self) -> Array:
        """The height of the storey under each level."""
        return np.diff(self.elevations, prepend=0.0)

    def upward(
        self,
        name: str,
        column: Numbers,
        guard: Callable[[Subject, float], float] = guards.positive,
    ) -> Array:
        """A typed column for the levels above the base, lowest first, each passing `guard`."""
        guards.same_length(**{"elevations": self.typed, name: column})
        values = guards.as_column(name, column)[self.rows]
        for row, value in zip(self.rows.tolist(), values.tolist(), strict=True):
            try:
                guard(name, value)
            except InputError as error:
                raise InputError(row_of(name, row), *error.reason) from None
        return values

    def as_typed(self, upward: Array, below_base: float = 0.0) -> Array:
        """Results for each storey (along the first axis), back in the order typed."""
        result = np.full((len(self.typed), *upward.shape[1:]), below_base, dtype=np.float64)
        result[self.rows] = upward
        return result


def _refuse_disorder(typed: Array) -> None:
    steps = np.sign(np.diff(typed))
    broken = np.flatnonzero((steps == 0) | (steps != steps[:1]))
    if broken.size:
        raise InputError(
            row_of("elevations", int(broken[0]) + 1),
            "is repeated or out of order; give heights above the base, not storey heights",
            "berulang atau tidak urut; isi ketinggian dari dasar, bukan tinggi tingkat",
        )


def _refuse_odd_storeys(levels: Levels) -> None:
    if not 1 <= len(levels) <= MAX_LEVELS:
        raise InputError(
            "elevations",
            f"needs 1 to {MAX_LEVELS} levels above the base, not {len(levels)}",
            f"perlu 1 sampai {MAX_LEVELS} lantai di atas dasar, bukan {len(levels)}",
        )
    heights = levels.heights
    if (usual := median_low(heights.tolist())) < MIN_MEDIAN_STOREY - 1e-9:
        raise InputError(
            "elevations",
            f"the median storey is {usual:g} m high; give heights above the base, "
            "not storey heights",
            f"median tinggi tingkat {usual:g} m; isi ketinggian dari dasar, bukan tinggi tingkat",
        )
    if settled(tallest := heights.max()) > MAX_STOREY:
        raise InputError(
            row_of("elevations", int(levels.rows[heights.argmax()])),
            f"makes a storey {tallest:g} m high; give elevations in m, "
            "from the base and not from a survey datum",
            f"menghasilkan tingkat setinggi {tallest:g} m; isi elevasi dalam m, "
            "dari dasar dan bukan dari datum survei",
        )


def _within_reach(name: Subject, elevation: float) -> float:
    return guards.between(name, elevation, -MAX_HEIGHT, MAX_HEIGHT)


def _warn_of_a_datum(heights: Array) -> None:
    lowest, *others = heights.tolist()
    usual = max(DATUM_RATIO * max(others), DATUM_LEAST) if others else DATUM_ALONE
    if settled(lowest - usual) > 0:
        warn(
            f"The lowest storey is {lowest:g} m high. If the elevations are from a survey datum, "
            "give them from the base of the building",
            f"Tingkat terbawah setinggi {lowest:g} m. Bila elevasi diukur dari datum survei, "
            "isi ketinggiannya dari dasar bangunan",
        )


def building_height(name: Subject, height: float) -> float:
    return guards.between(name, guards.positive(name, height), 0, MAX_HEIGHT)


def storey_height(name: Subject, height: float) -> float:
    return guards.between(name, guards.positive(name, height), 0, MAX_STOREY)


def sum_from_top(upward: Array) -> Array:
    """For each storey, the sum over its level and all above: forces become storey shears."""
    return np.cumsum(upward[::-1], axis=0)[::-1]
