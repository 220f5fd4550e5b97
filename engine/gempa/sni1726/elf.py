"""The equivalent lateral force procedure (7.8.1, 7.8.3 to 7.8.5)."""

from dataclasses import dataclass
from enum import StrEnum

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.interpolation import interpolate, settled
from gempa.levels import Levels, sum_from_top
from gempa.sni1726.category import checked_Ie
from gempa.sni1726.period import checked_period
from gempa.sni1726.spectrum import DesignSpectrum

HIGH_S1 = 0.6
R_RANGE = (1.0, 8.5)
"""Table 12 runs from 1 to 8; the 2002 edition went to 8.5."""


class Limit(StrEnum):
    """The expression that sets Cs."""

    BASIC = "basic"
    UPPER = "upper"
    LOWER = "lower"
    LOWER_S1 = "lower_S1"


@dataclass(frozen=True)
class ResponseCoefficient:
    """The seismic response coefficient, and each expression that bounds it (7.8.1.1).

    Members:
        Cs: The value to use: V = Cs·W.
        basic: SDS/(R/Ie).
        upper: The limit that falls with the period.
        lower: 0.044·SDS·Ie, and at least 0.01.
        lower_S1: 0.5·S1/(R/Ie); 0 where S1 is under 0.6 g, and the limit does not apply.
    """

    basic: float
    upper: float
    lower: float
    lower_S1: float

    @property
    def Cs(self) -> float:
        return max(min(self.basic, self.upper), self.lower, self.lower_S1)

    @property
    def governs(self) -> Limit:
        """Where two expressions tie, the first in the standard's order."""
        return next(limit for limit in Limit if settled(getattr(self, limit) - self.Cs) == 0)


def response_coefficient(
    spectrum: DesignSpectrum, S1: float, T: float, R: float, Ie: float
) -> ResponseCoefficient:
    """Cs with each of its limits, for S1 in g and the period T in s (7.8.1.1)."""
    reduction = guards.between("R", R, *R_RANGE) / checked_Ie(Ie)
    high_S1 = settled(guards.acceleration("S1", S1)) >= HIGH_S1
    return ResponseCoefficient(
        basic=spectrum.SDS / reduction,
        upper=spectrum.falling_branch(checked_period("T", T)) / reduction,
        lower=max(0.044 * spectrum.SDS * Ie, 0.01),
        lower_S1=0.5 * S1 / reduction if high_S1 else 0.0,
    )


def seismic_weight(weights: Numbers, levels: Levels) -> float:
    """W in kN: the sum of the weights at the levels above the base (7.7.2)."""
    return float(levels.upward("weights", weights).sum())


def base_shear(Cs: float, W: float) -> float:
    """V = Cs·W in kN (7.8.1)."""
    return guards.positive("Cs", Cs) * guards.positive("W", W)


def distribution_exponent(T: float) -> float:
    """k: 1 up to 0.5 s, 2 from 2.5 s, and linear between (7.8.3)."""
    return interpolate(checked_period("T", T), (0.5, 2.5), (1.0, 2.0))


@dataclass(frozen=True)
class StoreyForces:
    """Columns in the order of the elevations. A level at or below the base has the base's Vx, Mx.

    Members:
        Cvx: The share of V at each level.
        Fx: The force at each level, in kN.
        Vx: The shear in the storey under it, in kN.
        Mx: The overturning moment at the foot of that storey, in kN·m.
    """

    h_k: Array
    w_h_k: Array
    Cvx: Array
    Fx: Array
    Vx: Array
    Mx: Array


def storey_forces(V: float, weights: Numbers, levels: Levels, k: float) -> StoreyForces:
    """Distribute V over the height, for V and weights in kN (7.8.3 to 7.8.5)."""
    guards.positive("V", V)
    h_k = levels.elevations ** guards.between("k", k, 1, 2)
    w_h_k = levels.upward("weights", weights) * h_k
    Cvx = w_h_k / w_h_k.sum()
    Vx = sum_from_top(Cvx * V)
    Mx = sum_from_top(Vx * levels.heights)
    return StoreyForces(
        h_k=levels.as_typed(h_k),
        w_h_k=levels.as_typed(w_h_k),
        Cvx=levels.as_typed(Cvx),
        Fx=levels.as_typed(Cvx * V),
        Vx=levels.as_typed(Vx, below_base=V),
        Mx=levels.as_typed(Mx, below_base=Mx[0]),
    )
