"""The properties of cross-sections, from their sizes in m."""

import math
from typing import NamedTuple

from gempa.space.model import Rigidity


class Section(NamedTuple):
    """Depth lies along a bar's axis 2, and major bending works on it."""

    A: float
    J: float
    I_major: float
    I_minor: float
    shear_major: float = math.inf
    shear_minor: float = math.inf
    """Shear areas. An infinite one gives no shear deformation."""

    def rigidity(self, E: float, G: float) -> Rigidity:
        """For moduli in kPa."""
        A, J, I_major, I_minor, shear_major, shear_minor = self
        return Rigidity(E * A, G * J, E * I_major, E * I_minor, G * shear_major, G * shear_minor)


def rectangle(width: float, depth: float) -> Section:
    A = width * depth
    J = _torsion_constant(width, depth)
    return Section(A, J, A * depth**2 / 12, A * width**2 / 12, 5 / 6 * A, 5 / 6 * A)


def _torsion_constant(width: float, depth: float) -> float:
    a, b = max(width, depth), min(width, depth)
    return a * b**3 * (1 / 3 - 0.21 * b / a * (1 - (b / a) ** 4 / 12))
