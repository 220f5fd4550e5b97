"""The strength of an infilled frame by Saneinejad and Hobbs, J. Struct. Eng. 121(4), 1995.

The equations are recalled and have not been checked against the paper, or against any example.
"""

import math
from dataclasses import dataclass
from enum import StrEnum

from gempa import guards
from gempa.clauses import methods
from gempa.errors import InputError, warn
from gempa.frames import sizes
from gempa.units import KPA_PER_MPA

FRICTION = 0.45
PEAK_STRAIN = 0.002

_EFFECTIVE_STRESS = 0.6 * 0.65
_BETA0 = 0.2
_LONGEST_CONTACT = 0.4
_SLIDING_CAP = 0.83
"""In MPa."""


class FailureMode(StrEnum):
    CRUSHING = "crushing"
    COMPRESSION = "compression"
    SLIDING = "sliding"


@dataclass(frozen=True)
class InfillStrength:
    alpha_c: float
    alpha_b: float
    """The shares of the column and of the beam that bear on the panel."""
    resistances: dict[FailureMode, float]
    """The force along the diagonal at each kind of failure, in kN."""
    area: float
    """Of the equivalent strut, in m²."""
    lateral_strength: float
    """Of the panel and its frame together, in kN."""
    drift: float
    """At that strength, in m."""

    @property
    def governs(self) -> FailureMode:
        return min(self.resistances, key=self.resistances.__getitem__)

    @property
    def stiffness(self) -> float:
        """The initial lateral stiffness in kN/m: twice the secant one."""
        return 2 * self.lateral_strength / self.drift


def infill_strength(
    h: float,
    L: float,
    h_infill: float,
    L_infill: float,
    t: float,
    fm: float,
    fv: float,
    Mp_column: float,
    Mp_beam: float,
    Mp_joint: float | None = None,
    friction: float = FRICTION,
    strain: float = PEAK_STRAIN,
    load_factor: float = 1.0,
) -> InfillStrength:
    """Corner crushing, diagonal compression and sliding shear.

    `h` and `L` are between centre lines, in m; `fm` and the bed joints' shear strength `fv` are
    in MPa, and moments in kN·m. Refuses a panel taller than long, or too slender for the method.
    """
    sizes.clear_span("h_infill", h_infill, sizes.SPAN("h_column", h))
    sizes.clear_span("L_infill", L_infill, sizes.SPAN("L_beam", L))
    sizes.THICKNESS("t", t)
    guards.between("friction", friction, 0, 0.6)
    guards.between("strain", guards.positive("strain", strain), 0, 0.02)
    guards.positive("load_factor", load_factor)
    if (r := h / L) >= 1:
        raise InputError(
            "h_column",
            "must be less than L_beam: the method is for panels longer than they are high",
            "harus kurang dari L_beam: metode ini untuk panel yang lebih panjang daripada tinggi",
        )
    moments = {"Mp_column": Mp_column, "Mp_beam": Mp_beam}
    Mpj = min(guards.positive(name, moment) for name, moment in moments.items())
    if Mp_joint is not None:
        Mpj = min(Mpj, guards.not_negative("Mp_joint", Mp_joint))

    fc = _EFFECTIVE_STRESS * sizes.MASONRY_STRENGTH("fm", fm) * KPA_PER_MPA
    sigma_c = fc / math.sqrt(1 + 3 * friction**2 * r**4)
    sigma_b = fc / math.sqrt(1 + 3 * friction**2)
    alpha_c = _contact(Mpj + _BETA0 * Mp_column, sigma_c * t, h_infill) / h
    alpha_b = _contact(Mpj + _BETA0 * Mp_beam, sigma_b * t, L_infill) / L
    # The panel's moments must balance, so only one of the two edges reaches its limit.
    Ac = r**2 * sigma_c * alpha_c * (1 - alpha_c - friction * r)
    Ab = sigma_b * alpha_b * (1 - alpha_b - friction * r)
    sigma_c, sigma_b = sigma_c * min(1, Ab / Ac), sigma_b * min(1, Ac / Ab)

    cosine = L / math.hypot(h, L)
    free_height = (1 - alpha_c) * h_infill
    horizontal = {
        FailureMode.CRUSHING: t
        * ((1 - alpha_c) * alpha_c * h * sigma_c + alpha_b * L * friction * sigma_b),
        FailureMode.COMPRESSION: 0.5 * h_infill * t * fc * _stockiness(free_height, L_infill, t),
        FailureMode.SLIDING: load_factor * t * L_infill * _sliding(fv, free_height / L_infill),
    }
    resistances = {failure: force / cosine for failure, force in horizontal.items()}
    warn(*methods.infill_strength.caution)
    return InfillStrength(
        alpha_c,
        alpha_b,
        resistances,
        area=min(resistances[FailureMode.CRUSHING], resistances[FailureMode.COMPRESSION]) / fc,
        lateral_strength=min(horizontal.values()) + 2 * Mpj / h,
        drift=5.8 * strain * h * cosine * math.pow(alpha_c**2 + alpha_b**2, 0.333),
    )


def _contact(moment: float, bearing: float, clear: float) -> float:
    return min(math.sqrt(2 * moment / bearing), _LONGEST_CONTACT * clear)


def _stockiness(height: float, length: float, t: float) -> float:
    """The share of its strength that the diagonal keeps against buckling out of plane."""
    if (diagonal := math.hypot(height, length)) >= 40 * t:
        raise InputError(
            "t",
            f"the method gives no strength to a wall this slender: it needs t above "
            f"{diagonal / 40:.3f} m",
            f"metode ini tidak memberi kekuatan pada dinding selangsing ini: t harus lebih dari "
            f"{diagonal / 40:.3f} m",
        )
    return 1 - (diagonal / (40 * t)) ** 2


def _sliding(fv: float, slope: float) -> float:
    """The shear stress in kPa at which the bed joints slide, with the friction that helps them."""
    unhelped = 1 - 0.45 * slope
    stress = sizes.MASONRY_STRENGTH("fv", fv) / unhelped if unhelped > 0 else math.inf
    return min(stress, _SLIDING_CAP) * KPA_PER_MPA
