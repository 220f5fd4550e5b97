"""Scaling a dynamic analysis to the static base shear (7.9.1.4)."""

from gempa import guards
from gempa.errors import warn
from gempa.sni1726.category import checked_Ie
from gempa.sni1726.elf import R_RANGE
from gempa.units import G

SHARE_OF_STATIC = {2019: 1.0, 2012: 0.85, 2002: 0.8}
"""For each edition, how much of the static base shear the dynamic one must reach."""
USUAL_RATIO = 5.0
"""Two base shears further apart than this are seldom in one unit, or both reduced by R."""


def force_scale(V: float, Vt: float, edition: int = 2019) -> float:
    """What multiplies the forces of a dynamic analysis with base shear Vt; never under 1 (7.9.1.4).

    V is the static base shear, in the same unit. `edition` is 2019, 2012 or 2002.
    """
    share = guards.one_of("edition", str(edition), {str(e): s for e, s in SHARE_OF_STATIC.items()})
    ratio = guards.positive("V", V) / guards.positive("Vt", Vt)
    if not 1 / USUAL_RATIO <= ratio <= USUAL_RATIO:
        warn(
            f"V is {ratio:.3g} times Vt: check that both are in kN and that Vt includes g·Ie/R",
            f"V sebesar {ratio:.3g} kali Vt: pastikan keduanya dalam kN dan Vt memuat g·Ie/R",
        )
    return max(1.0, share * ratio)


def drift_scale(V: float, Vt: float, S1_governs: bool, edition: int = 2019) -> float:
    """What multiplies its drifts: they are scaled only where 0.5·S1/(R/Ie) sets Cs (7.9.1.4.2)."""
    scale = force_scale(V, Vt, edition)
    return scale if S1_governs else 1.0


def load_case_factor(R: float, Ie: float, scale: float = 1.0) -> float:
    """g·Ie/R times the scale, in m/s²: the factor on a spectrum in g in ETABS or SAP2000."""
    reduction = guards.between("R", R, *R_RANGE) / checked_Ie(Ie)
    return G / reduction * guards.positive("scale", scale)
