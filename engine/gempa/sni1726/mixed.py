"""Two systems in one direction: side by side, stacked, or analysed in two stages (7.2.3)."""

from dataclasses import dataclass

from gempa import guards
from gempa.errors import InputError
from gempa.interpolation import settled
from gempa.sni1726.elf import R_RANGE
from gempa.sni1726.period import checked_period
from gempa.sni1726.redundancy import RHO_RANGE
from gempa.sni1726.systems import System

ROOF_STOREYS = 2
ROOF_SHARE = 0.1
"""Of W. A roof structure within both does not lower the R of what carries it."""
STIFFNESS_RATIO = 10.0
PERIOD_RATIO = 1.1


@dataclass(frozen=True)
class MixedFactors:
    """Of the whole building; of the lower part where it is stacked."""

    R: float
    Omega0: float
    Cd: float
    handed_down: float = 1.0
    """On the forces of an upper part that is designed with its own R."""


def side_by_side(one: System, other: System) -> MixedFactors:
    """Those of the system with the least R; where R is equal, the greater Ω0 and Cd."""
    R = min(one.R, other.R)
    governing = [system for system in (one, other) if system.R == R]
    return MixedFactors(R, max(s.Omega0 for s in governing), max(s.Cd for s in governing))


def is_light_roof(storeys: int, weight_share: float) -> bool:
    share = guards.fraction("weight_share", guards.positive("weight_share", weight_share))
    return guards.positive("storeys", storeys) <= ROOF_STOREYS and settled(share) <= ROOF_SHARE


def stacked(upper: System, lower: System, light_roof: bool = False) -> MixedFactors:
    governing = upper if upper.R < lower.R and not light_roof else lower
    handed_down = 1.0 if light_roof else max(1.0, upper.R / lower.R)
    return MixedFactors(governing.R, governing.Omega0, governing.Cd, handed_down)


def two_stage_factor(
    R_upper: float,
    rho_upper: float,
    R_lower: float,
    rho_lower: float,
    K_upper: float,
    K_lower: float,
    T_upper: float,
    T_whole: float,
) -> float:
    """On the upper part's reactions (7.2.3.2). Refused unless both of its conditions hold."""
    stiffer = guards.positive("K_lower", K_lower) / guards.positive("K_upper", K_upper)
    if settled(stiffer) < STIFFNESS_RATIO:
        raise InputError(
            "K_lower",
            f"is {stiffer:.4g} times K_upper; two stages need at least 10 times",
            f"{stiffer:.4g} kali K_upper; analisis dua tahap mensyaratkan sedikitnya 10 kali",
        )
    longer = checked_period("T_whole", T_whole) / checked_period("T_upper", T_upper)
    if settled(longer) > PERIOD_RATIO:
        raise InputError(
            "T_whole",
            f"is {longer:.4g} times T_upper; two stages need at most 1.1 times",
            f"{longer:.4g} kali T_upper; analisis dua tahap mensyaratkan paling besar 1,1 kali",
        )
    upper, lower = (
        guards.between(f"R_{part}", R, *R_RANGE) / guards.between(f"rho_{part}", rho, *RHO_RANGE)
        for part, R, rho in (("upper", R_upper, rho_upper), ("lower", R_lower, rho_lower))
    )
    return max(1.0, upper / lower)
