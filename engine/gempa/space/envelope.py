"""A space model's member forces and reactions, enveloped over the load combinations."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from gempa import guards
from gempa.arrays import Array, Indices
from gempa.sni1726.combinations import Combination
from gempa.space.model import MEMBER_FORCES, REACTIONS
from gempa.spectra import Spectrum

if TYPE_CHECKING:
    from gempa.space.analysis import Analysis
    from gempa.space.response import Response


class Extreme(NamedTuple):
    """What is sought of a member or a support, among some of its forces."""

    columns: tuple[int, ...]
    sign: int
    """1 for the greatest, -1 for the least, and 0 for the greatest size."""


def _among(every: Sequence[str], names: str, sign: int = 0) -> Extreme:
    return Extreme(tuple(map(every.index, names.split())), sign)


MEMBER_EXTREMES = {
    "N_max": _among(MEMBER_FORCES, "Ni Nj", 1),
    "N_min": _among(MEMBER_FORCES, "Ni Nj", -1),
    "M_max": _among(MEMBER_FORCES, "Mi Mm Mj", 1),
    "M_min": _among(MEMBER_FORCES, "Mi Mm Mj", -1),
    "M": _among(MEMBER_FORCES, "Mi Mm Mj"),
    "M_minor": _among(MEMBER_FORCES, "Mi_minor Mj_minor"),
    "V": _among(MEMBER_FORCES, "Vi Vj"),
    "V_minor": _among(MEMBER_FORCES, "Vi_minor Vj_minor"),
    "T": _among(MEMBER_FORCES, "T"),
}
SUPPORT_EXTREMES = {
    "Fz_max": _among(REACTIONS, "Fz", 1),
    "Fz_min": _among(REACTIONS, "Fz", -1),
    **{name: _among(REACTIONS, name) for name in ("Fx", "Fy", "Mx", "My")},
}

Cases = Sequence[tuple[float, "Response"]]
"""The responses to one load, each with its factor. The greatest of them counts."""


def earthquake(
    analysis: "Analysis", spectrum: Spectrum, R: float, Ie: float, axis: int, V: float, shift: float
) -> Cases:
    """With the masses displaced to either side (7.9.1.5), and each scaled up to V (7.9.1.4.1)."""
    guards.not_negative("V", V)
    found = (analysis.spectral(spectrum, R, Ie, Ie, axis, one) for one in sorted({shift, -shift}))
    return [(max(1.0, V / float(response.shear[0])), response) for response in found]


class Governing(NamedTuple):
    values: Array
    by: Indices
    """The combination that gives each."""


@dataclass(frozen=True)
class Effects:
    """For each load, a row of forces for each member or support."""

    forces: Mapping[str, Array]

    @classmethod
    def of(cls, loads: Mapping[str, Cases], read: Callable[["Response"], Array]) -> "Effects":
        return cls(
            {
                load: np.max([factor * read(response) for factor, response in cases], axis=0)
                for load, cases in loads.items()
            }
        )

    def governing(self, extreme: Extreme, table: Sequence[Combination]) -> Governing:
        factors = np.array([[row.factors[load] for load in self.forces] for row in table])
        effects = np.array([forces[:, extreme.columns] for forces in self.forces.values()])
        combined = np.tensordot(factors, effects, axes=1)
        worst = (extreme.sign * combined if extreme.sign else np.abs(combined)).max(axis=2)
        # Rounding must not choose among combinations that tie.
        return Governing((extreme.sign or 1) * worst.max(axis=0), worst.round(6).argmax(axis=0))
