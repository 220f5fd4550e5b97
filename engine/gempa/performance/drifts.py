"""Storey drifts at a point of a pushover, from the floors' displacements step by step."""

from collections.abc import Sequence

import numpy as np

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.errors import InputError
from gempa.levels import Levels
from gempa.performance.cleaning import roof_movement

_LIKE_THE_ROOF = 2.0
"""The top floor moves within this factor of the curve, which may watch another joint."""


def step_at(displacements: Numbers, base_shears: Numbers, displacement: float) -> float:
    """The step, from 0, at which the roof passes `displacement`: 2.5 is halfway from 2 to 3.

    On a vertical drop that is its foot, where a failing storey has drifted most.
    """
    start, moved = roof_movement(displacements, base_shears)
    guards.between("displacement", displacement, 0, moved.max() * (1 + 1e-9))
    beyond = np.flatnonzero(moved > displacement * (1 + 1e-12))
    if not beyond.size:
        return float(start + moved.argmax())
    after = int(beyond[0])
    short = (moved[after] - displacement) / (moved[after] - moved[after - 1])
    return start + after - min(float(short), 1.0)


def storey_drifts(
    displacements: Numbers,
    base_shears: Numbers,
    floors: Sequence[Numbers],
    elevations: Numbers,
    displacement: float,
) -> Array:
    """Each storey's drift ratio when the roof has moved `displacement`, in the levels' order.

    `floors` has a column of displacements in m for each level, lowest first, with an entry for
    each point of the curve. Like the curve, they count from the start of the push. A level at
    elevation 0 gives the movement of the base.
    """
    levels = Levels.of(elevations)
    table = _by_step(floors, len(levels.typed), len(guards.as_column("base_shears", base_shears)))
    steps = np.arange(table.shape[1])
    at = [step_at(displacements, base_shears, moved) for moved in (0.0, displacement)]
    moved = np.array([np.diff(np.interp(at, steps, floor))[0] for floor in table])
    if not displacement / _LIKE_THE_ROOF <= abs(moved[-1]) <= displacement * _LIKE_THE_ROOF:
        raise InputError(
            "floors",
            f"the last column moves {abs(moved[-1]):.4g} m where the curve has "
            f"{displacement:.4g} m; give displacements in m, and the lowest level first",
            f"kolom terakhir berpindah {abs(moved[-1]):.4g} m saat kurva menunjukkan "
            f"{displacement:.4g} m; isi perpindahan dalam m, mulai dari lantai terbawah",
        )
    rising = np.sort(levels.typed)
    drifts = np.diff(moved[rising > 0], prepend=moved[rising == 0].sum())
    return levels.as_typed(np.abs(drifts) / levels.heights)


def _by_step(floors: Sequence[Numbers], levels: int, points: int) -> Array:
    if len(floors) != levels:
        raise InputError(
            "floors",
            f"has {len(floors)} columns, but the building has {levels} levels",
            f"berisi {len(floors)} kolom, padahal gedung memiliki {levels} lantai",
        )
    columns = [guards.each("floors", floor, guards.finite) for floor in floors]
    for place, column in enumerate(columns, start=1):
        if len(column) != points:
            raise InputError(
                "floors",
                f"column {place} has {len(column)} steps, but the curve has {points}",
                f"kolom {place} berisi {len(column)} langkah, padahal kurvanya {points}",
            )
    return np.array(columns)
