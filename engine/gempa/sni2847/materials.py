"""The materials and sizes that the standard covers."""

from gempa import guards
from gempa.errors import InputError

FC_RANGE = (17.0, 100.0)
"""In MPa. 19.2.1.1 sets the least; a K grade in kg/cm² lies beyond the greatest."""
FY_RANGE = (240.0, 550.0)
"""In MPa (20.2.2.4)."""
MODULUS_PER_ROOT_FC = 4700
"""Ec over √f'c, in MPa (19.2.2.1)."""
CRACKED = {"column": 0.7, "beam": 0.35, "wall": 0.35}
"""The share of its gross moment of inertia that a cracked member keeps (6.6.3.1.1)."""
LIGHTWEIGHT = 0.75
"""λ of lightweight concrete; that of normal concrete is 1."""


def check_strengths(fc: float, fy: float) -> None:
    guards.between("fc", fc, *FC_RANGE)
    guards.between("fy", fy, *FY_RANGE)


def millimetres(name: str, length: float, limits: tuple[float, float]) -> float:
    """A length whose limits also tell mm from m."""
    low, high = limits
    if not low <= length <= high:
        en = f"must be in mm, from {low:g} to {high:g}, not {length:g}"
        id = f"harus dalam mm, antara {low:g} dan {high:g}, bukan {length:g}"
        if low <= (meant := 1000 * length) <= high:
            en += f"; for {length:g} m type {meant:g}"
            id += f"; untuk {length:g} m ketik {meant:g}"
        raise InputError(name, en, id)
    return length
