"""Lateral stiffness of a frame's column by Muto's method, which lets the joints rotate."""

from dataclasses import dataclass

from gempa import guards
from gempa.levels import storey_height
from gempa.units import KPA_PER_MPA

E_RANGE = (1_000.0, 1_000_000.0)
"""In MPa, from below timber to above steel. A value outside it is in GPa, kPa or Pa."""
MAX_INERTIA = 1_000.0
"""In m⁴. Above it, the value is in cm⁴ or mm⁴."""


@dataclass(frozen=True)
class ColumnStiffness:
    kc: float
    """The column's I/h, m³."""
    k_prime: float
    """The beams' I/L relative to the column's."""
    Cm: float
    Kf: float
    """12EI/h³ in kN/m: the stiffness if neither end could rotate."""

    @property
    def K(self) -> float:
        return self.Cm * self.Kf


def column_stiffness(
    E: float, I: float, h: float, beams_above: float, beams_below: float | None = None
) -> ColumnStiffness:
    """E in MPa, I in m⁴, h in m, and the beams as ΣI/L in m³ at each joint.

    No `beams_below` means a fixed base. A short column is given its own height: that is what
    Muto's factor (h/h′)² on its share of the storey's stiffness comes to.
    """
    guards.between("E (MPa)", E, *E_RANGE)
    guards.between("I (m⁴)", guards.positive("I", I), 0, MAX_INERTIA)
    storey_height("h (m)", h)
    guards.between("beams_above (m³)", beams_above, 0, MAX_INERTIA)
    kc = I / h
    if beams_below is None:
        k_prime = beams_above / kc
        Cm = (k_prime + 0.5) / (k_prime + 2)
    else:
        guards.between("beams_below (m³)", beams_below, 0, MAX_INERTIA)
        k_prime = (beams_above + beams_below) / (2 * kc)
        Cm = k_prime / (k_prime + 2)
    return ColumnStiffness(kc, k_prime, Cm, Kf=12 * E * KPA_PER_MPA * I / h**3)
