"""What the table of a model's modes shows: its mass, its torsion and its close modes (7.9.1)."""

from dataclasses import dataclass

import numpy as np

from gempa import guards
from gempa.arrays import Array, Flags, Numbers
from gempa.dynamics.combination import CLOSE_PERIODS
from gempa.errors import InputError, Subject, row_of
from gempa.interpolation import exceeds

GREATEST_SUM = 1.02
"""Of a column of mass ratios, each of which a program has rounded."""

# The standard gives no figure for any of these.
MAIN_MODE = 0.05
"""A mode counts once its ratios in X, Y and rotation add up to this."""
FIRST_MODES = 2
"""So many main modes should sway, one in each direction, before any twists."""
TORSION_COUPLES, TORSION_LEADS = 0.2, 0.5
"""Rotation's share of a mode's mass, above which it is coupled with the sway, or leads."""


@dataclass(frozen=True)
class Participation:
    """Periods in s, longest first, and each mode's share of the mass."""

    periods: Array
    x: Array
    y: Array
    rotation: Array

    @classmethod
    def of(
        cls, periods: Numbers, x: Numbers, y: Numbers, rotation: Numbers | None = None
    ) -> "Participation":
        T = guards.each("periods", periods, guards.positive)
        for row in np.flatnonzero(np.diff(T) > 0).tolist():
            raise InputError(
                row_of("periods", row + 1),
                "is longer than the one before; list the modes in their order",
                "lebih panjang dari periode sebelumnya; susun ragam menurut urutannya",
            )
        given = {
            "mass_x": x,
            "mass_y": y,
            "mass_rz": np.zeros_like(T) if rotation is None else rotation,
        }
        guards.same_length(periods=T, **given)
        return cls(T, *(_ratios(name, column) for name, column in given.items()))

    @property
    def _moved(self) -> Array:
        return self.x + self.y + self.rotation

    @property
    def _main(self) -> Flags:
        return ~exceeds(MAIN_MODE, self._moved)

    @property
    def torsion_shares(self) -> Array:
        moved = self._moved
        return np.divide(self.rotation, moved, out=np.zeros_like(moved), where=moved > 0)

    @property
    def first_torsion_share(self) -> float:
        return float(self.torsion_shares[self._main][:FIRST_MODES].max(initial=0))

    @property
    def close_pairs(self) -> int:
        """How many main modes lie close to the main mode before them."""
        T = self.periods[self._main]
        return int(exceeds(T[1:] / T[:-1], CLOSE_PERIODS).sum())


def _ratios(name: Subject, column: Numbers) -> Array:
    ratios = guards.each(name, column, guards.not_negative)
    if exceeds(total := float(ratios.sum()), GREATEST_SUM):
        raise InputError(
            name,
            f"adds up to {total:.4g}; give each mode's own fraction, not per cent or a running sum",
            f"berjumlah {total:.4g}; isi pecahan tiap ragam, bukan persen atau nilai kumulatif",
        )
    return ratios
