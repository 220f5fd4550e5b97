"""How each quantity follows from others. `rule` says how to read the parameters."""

from collections.abc import Callable
from itertools import pairwise
from statistics import median
from typing import Any

from gempa.dynamics.combination import OTHER_DIRECTION_SHARE
from gempa.interpolation import exceeds
from gempa.levels import MIN_MEDIAN_STOREY
from gempa.sni1726 import category, drift, elf, period, scaling, site
from gempa.sni1726.category import RiskCategory
from gempa.sni1726.period_estimates import MAX_STOREYS, PERIOD_PER_STOREY
from gempa.sni1726.redundancy import RHO_RANGE
from gempa.sni1726.spectrum import DesignSpectrum
from gempa.sni1726.systems import System
from gempa.units import G
from gempa_workbooks.checking.judging.derivation import Between, Derivation, Derivations
from gempa_workbooks.checking.units import GRAVITIES

ByStorey = tuple[float, ...]
Systems = tuple[System, ...]

RULES = Derivations()
MAPPED_TL = (4.0, 6.0, 8.0, 12.0, 16.0, 20.0)
LIVE_SHARES = (1.0, 0.25, 0.3, 0.5, 0.0)


def follows(name: str, *functions: Callable[..., Any], implies: bool = True) -> None:
    RULES[name] += (Derivation.of(function, implies=implies) for function in functions)


def limits(
    R: float,
    Ie: float,
    SDS: float = 1,
    SD1: float = 1,
    S1: float = elf.HIGH_S1,
    T: float = 1,
    TL: float | None = None,
) -> elf.ResponseCoefficient:
    """The limits on Cs. Each depends on only some inputs, so that the rest may be anything."""
    return elf.response_coefficient(DesignSpectrum(SDS, SD1, TL), S1, T, R, Ie)


# The site and its spectrum

follows("Fa", lambda site_class, Ss: site.Fa(site_class, Ss))
follows("Fv", lambda site_class, S1: site.Fv(site_class, S1))
follows("SMS", lambda Fa, Ss: site.mce_acceleration(Fa, Ss))
follows("SM1", lambda Fv, S1: site.mce_acceleration(Fv, S1))
follows("SDS", lambda SMS: site.design_acceleration(SMS))
follows("SD1", lambda SM1: site.design_acceleration(SM1))
follows("SDS", lambda SMS: 0.667 * SMS, implies=False)
follows("SD1", lambda SM1: 0.667 * SM1, implies=False)
follows("Ts", lambda SDS, SD1: DesignSpectrum(SDS, SD1).Ts)
follows("T0", lambda SDS, SD1: DesignSpectrum(SDS, SD1).T0)
follows("T0", lambda typed_Ts: DesignSpectrum(1, typed_Ts).T0)
follows("period", lambda T0: T0, lambda Ts: Ts, lambda TL: TL, implies=False)


@RULES.add("period", implies=False)
def _steps_after_Ts(Ts: float, own: float) -> float | None:
    return Ts + round((own - Ts) * 20) / 20 if own > Ts and round(own, 1) != own else None


@RULES.add("Sa")
def _Sa(period: float, SDS: float, SD1: float, TL: float | None = None) -> list[float]:
    unstated = [None, *(mapped for mapped in MAPPED_TL if mapped < period)]
    return [DesignSpectrum(SDS, SD1, long).Sa(period) for long in ([TL] if TL else unstated)]


@RULES.add("Sa", implies=False)
def _Sa_from_typed_corners(
    period: float, SDS: float, SD1: float, typed_T0: float, typed_Ts: float
) -> float | None:
    """The branches as a workbook chooses them, by its own T0 and Ts."""
    spectrum = DesignSpectrum(SDS, SD1)
    if period < typed_T0:
        return spectrum.Sa(period * spectrum.T0 / typed_T0)
    if period <= typed_Ts:
        return SDS
    return spectrum.falling_branch(period) if period < spectrum.Ts else None


# Category and system

follows("Ie", lambda risk: category.IMPORTANCE[risk])
follows("risk", lambda typed_Ie: [r for r, Ie in category.IMPORTANCE.items() if Ie == typed_Ie])
follows("SDC_short", lambda SDS, risk: category.category_from_SDS(SDS, risk))
follows("SDC_1s", lambda SD1, risk: category.category_from_SD1(SD1, risk))
follows("SDC", lambda SDS, SD1, risk, S1=None: category.design_category(SDS, SD1, S1 or 0.1, risk))
follows("R", lambda system: [row.R for row in system])
follows("Omega0", lambda system: [row.Omega0 for row in system])
follows("Cd", lambda system: [row.Cd for row in system])
follows("Ct", lambda system: [row.structure.Ct for row in system])
follows("x", lambda system: [row.structure.x for row in system])


@RULES.add("SDC")
def _worse_category(typed_SDC_short: str, typed_SDC_1s: str, S1: float | None = None) -> str | None:
    return max(typed_SDC_short, typed_SDC_1s) if (S1 or 0) < category.NEAR_FAULT_S1 else None


@RULES.add("Ct")
def _Ct_of_any_row(own: float, system: Systems | None = None) -> float | None:
    rows = [row.Ct for row in period.STRUCTURES.values()]
    return own if system is None and own in rows else None


@RULES.add("x")
def _x_beside_Ct(typed_Ct: float, system: Systems | None = None) -> list[float] | None:
    return None if system else [row.x for row in period.STRUCTURES.values() if row.Ct == typed_Ct]


# Heights and the period

follows("storey_height", lambda typed_elevation, elevation_below: typed_elevation - elevation_below)
follows(
    "elevation",
    lambda storey_height_all, storey_height_up: sum(storey_height_all) - sum(storey_height_up[1:]),
)
follows("elevation", lambda storey_height, own_below: own_below + storey_height)
follows(
    "hn", lambda elevation_all: max(elevation_all), lambda storey_height_all: sum(storey_height_all)
)


@RULES.add("elevation", implies=False)
def _heights_summed(own_down: ByStorey, own_all: ByStorey) -> float | None:
    """A column of elevations that does not rise from floor to floor holds storey heights."""
    steps = [upper - lower for lower, upper in pairwise(own_all)]
    return sum(own_down) if steps and median(steps) < MIN_MEDIAN_STOREY else None


follows("storeys", lambda size: size)
follows(
    "Ta",
    lambda Ct, hn, x: period.approximate_period(
        period.Structure("", period.STRUCTURES["other"].name, Ct, x), hn
    ),
)
follows("Cu", lambda SD1: period.Cu(SD1))
follows("T_max", lambda Cu, Ta: Cu * Ta)
# Ta is always permitted. It takes T_max only so that it is no more direct than the first rule.
follows("T", lambda T_model, Ta, T_max: min(max(T_model, Ta), T_max), lambda Ta, T_max=None: Ta)
follows("T", lambda typed_T_max, T_model=None: None if T_model else typed_T_max)


@RULES.add("T", implies=False)
def _from_a_model_not_shown(
    Ta: float,
    T_max: float,
    T_model: float | None = None,
    typed_Ct: float | None = None,
    typed_Ta: float | None = None,
) -> Between | None:
    """Any period within the limits may be the model's, unless Ct is there just to work it out."""
    return None if T_model or (typed_Ct and not typed_Ta) else Between(Ta, T_max)


@RULES.add("Ta", implies=False)
def _tenth_of_the_storeys(storeys: float, Ct: float, hn: float) -> float | None:
    return PERIOD_PER_STOREY * storeys if storeys <= MAX_STOREYS else None


# Base shear

follows("Cs_basic", lambda SDS, R, Ie: limits(R, Ie, SDS=SDS).basic)
follows("Cs_max", lambda SD1, T, R, Ie, TL=None: limits(R, Ie, SD1=SD1, T=T, TL=TL).upper)
follows("Cs_min_SDS", lambda SDS, Ie: limits(1, Ie, SDS=SDS).lower)
follows("Cs_min_S1", lambda S1, R, Ie: limits(R, Ie).lower_S1 * S1 / elf.HIGH_S1)
follows("Cs_min_S1", lambda S1, R, Ie: limits(R, Ie, S1=S1).lower_S1, implies=False)
follows(
    "Cs", lambda Cs_basic, Cs_max, Cs_min: elf.ResponseCoefficient(Cs_basic, Cs_max, Cs_min, 0).Cs
)
follows("Cs", lambda typed_Cs_basic, Cs_max=None: None if Cs_max else typed_Cs_basic)
follows("W", lambda weight_all: sum(weight_all))
follows("W", lambda weight_all, weight_below: sum(weight_all) + weight_below, implies=False)
follows("V", lambda Cs, W: elf.base_shear(Cs, W))


@RULES.add("Cs_min")
def _greater_floor(
    Cs_min_SDS: float, Cs_min_S1: float | None = None, S1: float | None = None
) -> float:
    return max(Cs_min_SDS, Cs_min_S1 if Cs_min_S1 and (S1 or 0) >= elf.HIGH_S1 else 0)


@RULES.add("floor_weight weight", implies=False)
def _sum_of_parts(dead_parts: ByStorey, live_parts: ByStorey | None = None) -> list[float]:
    """The last dead load may be a subtotal, and the last live load already reduced."""
    dead = dict.fromkeys((sum(dead_parts), dead_parts[-1]))
    live = dict.fromkeys((sum(live_parts), live_parts[-1]) if live_parts else (0.0,))
    return [d + share * each for d in dead for each in live for share in LIVE_SHARES]


follows("weight", lambda typed_floor_weight: typed_floor_weight, implies=False)

# Distribution over the height

follows("k", lambda T: elf.distribution_exponent(T))
follows("k", lambda T: 2.0 if elf.distribution_exponent(T) > 1 else None)  # 7.8.3
follows("h_k", lambda elevation, k: elevation**k)
follows("h_k", lambda elevation, k: (1000 * elevation) ** k, implies=False)
follows("w_h_k", lambda weight, h_k: weight * h_k)
follows("w_h_k", lambda weight, elevation, k: weight * (1000 * elevation) ** k, implies=False)
follows("w_h_k_total", lambda w_h_k_all: sum(w_h_k_all))
follows("Cvx", lambda w_h_k, w_h_k_total: w_h_k / w_h_k_total)
follows("Cvx_total", lambda Cvx_all: sum(Cvx_all))
follows("Fx", lambda typed_w_h_k, w_h_k_total, V: V * typed_w_h_k / w_h_k_total, implies=False)
follows("Fx", lambda Cvx, V: Cvx * V)
follows("Fx", lambda Cvx, typed_V_scaled: Cvx * typed_V_scaled, implies=False)
follows("Fx_total", lambda Fx_all: sum(Fx_all))
follows("Fx_orthogonal", lambda typed_Fx: OTHER_DIRECTION_SHARE * typed_Fx, implies=False)
follows("Vx", lambda Fx_up: sum(Fx_up), lambda Fx, own_above: Fx + own_above)
follows("F_h", lambda Fx, elevation: Fx * elevation)
follows("M_base", lambda F_h_all: sum(F_h_all))
follows("total", lambda summed: sum(summed))


@RULES.add("Mx")
def _overturning(Vx_up: ByStorey, storey_height_up: ByStorey) -> list[float]:
    """At the foot of the storey, or at its top."""
    moments = [shear * height for shear, height in zip(Vx_up, storey_height_up, strict=True)]
    return [sum(moments), sum(moments[1:])]


follows("Mx", lambda Vx, storey_height, own_above: own_above + Vx * storey_height, implies=False)
follows("Mx", lambda F_h_up: sum(F_h_up), lambda Vx, storey_height: Vx * storey_height)

# Scaling a dynamic analysis

follows("V_target", lambda V: scaling.SHARE_OF_STATIC[2019] * V)
follows("shear_ratio", lambda V_target, V_dynamic: V_target / V_dynamic)
follows("shear_ratio", lambda V, V_dynamic: 1.0 if V_dynamic > V else None, implies=False)
follows("dynamic_share", lambda V_dynamic, V: V_dynamic / V)
follows("force_scale", lambda V_target, V_dynamic: scaling.force_scale(V_target, V_dynamic))
follows("force_scale", lambda typed_shear_ratio: max(1.0, typed_shear_ratio))
follows("scaled_case_factor", lambda case_factor, force_scale: case_factor * force_scale)
follows("V_scaled", lambda V_dynamic, force_scale: V_dynamic * force_scale)


@RULES.add("case_factor")
def _case_factor(R: float, Ie: float) -> list[float]:
    in_g = scaling.load_case_factor(R, Ie) / G
    return [in_g * g for g in (*GRAVITIES, 1)]


# Drift. The engine would refuse a Cd beyond Table 12, which a wrong cell may well hold.

follows(
    "amplified_displacement",
    lambda displacement, Cd, Ie: displacement * Cd / Ie,
)
follows(
    "elastic_drift", lambda displacement, displacement_below: abs(displacement - displacement_below)
)
follows("drift", lambda elastic_drift, Cd, Ie: elastic_drift * Cd / Ie)
follows(
    "drift",
    lambda amplified_displacement, amplified_displacement_below: abs(
        amplified_displacement - amplified_displacement_below
    ),
)
follows("drift_max", lambda drift_all: max(drift_all))
follows("allowed_basic", lambda limit_ratio, storey_height: limit_ratio * storey_height)
follows("drift_ratio", lambda drift, storey_height: drift / storey_height)
follows(
    "drift_ratio", lambda elastic_drift, storey_height: elastic_drift / storey_height, implies=False
)
follows(
    "utilisation",
    lambda drift, allowed: drift / allowed,
    lambda drift_worst, allowed: drift_worst / allowed,
)
follows("verdict", lambda drift_worst, allowed: not exceeds(drift_worst, allowed))


@RULES.add("limit_ratio")
def _table_20(
    risk: RiskCategory,
    drift_limit: tuple[drift.DriftLimit, ...] | None = None,
    storeys: float | None = None,
) -> list[float]:
    """Where the workbook names no row, a low building may take either of the usual two."""
    rows = drift_limit or (drift.OTHER_STRUCTURES, drift.DRIFT_LIMITS["low-rise"])
    is_low = (storeys or 0) <= drift.LOW_RISE_STOREYS
    usable = [row for row in rows if is_low or row.key != "low-rise"] or [drift.OTHER_STRUCTURES]
    return [drift.allowed_drift(1, risk, 1, row) for row in usable]


@RULES.add("limit_ratio", implies=False)
def _ratio_over_rho(risk: RiskCategory, rho: float) -> float:
    return drift.allowed_drift(1, risk, rho)


@RULES.add("allowed")
def _over_rho(
    allowed_basic: float,
    system: Systems | None = None,
    SDC: str | None = None,
    rho: float | None = None,
) -> list[float]:
    """Dividing by ρ is demanded only where the workbook shows that it is due, and never refused."""
    if system and SDC and rho and all(drift.limit_divisor(row, SDC, rho) > 1 for row in system):
        return [allowed_basic / rho]
    return [allowed_basic, allowed_basic / (rho or max(RHO_RANGE))]


@RULES.add("allowed")
def _from_a_divided_ratio(typed_limit_ratio: float, storey_height: float) -> float | None:
    tabulated = {ratio for row in drift.DRIFT_LIMITS.values() for ratio in row.ratios.values()}
    return None if round(typed_limit_ratio, 6) in tabulated else typed_limit_ratio * storey_height
