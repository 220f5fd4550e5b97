"""Importance factor (4.1.2) and seismic design category (6.5)."""

from bisect import bisect_right
from collections.abc import Mapping
from enum import StrEnum

from gempa import guards
from gempa.interpolation import settled


class RiskCategory(StrEnum):
    """The risk categories of Table 3. Functions also take a name: "II" or "2"."""

    I = "I"
    II = "II"
    III = "III"
    IV = "IV"


RISK_CATEGORY_NAMES: Mapping[str, RiskCategory] = {
    **{risk.value: risk for risk in RiskCategory},
    **{str(number): risk for number, risk in enumerate(RiskCategory, start=1)},
}

IMPORTANCE = {  # Table 4
    RiskCategory.I: 1.0,
    RiskCategory.II: 1.0,
    RiskCategory.III: 1.25,
    RiskCategory.IV: 1.5,
}

SDS_THRESHOLDS = (0.167, 0.33, 0.50)  # Table 8
SD1_THRESHOLDS = (0.067, 0.133, 0.20)  # Table 9
CATEGORY_BANDS = {risk: "ACDD" if risk == RiskCategory.IV else "ABCD" for risk in RiskCategory}
NEAR_FAULT_S1 = 0.75
CATEGORIES = ("A", "B", "C", "D", "E", "F")
HIGH_CATEGORIES = ("D", "E", "F")


def risk_named(name: RiskCategory | str) -> RiskCategory:
    return guards.one_of("risk", str(name), RISK_CATEGORY_NAMES)


def importance_factor(risk: RiskCategory | str) -> float:
    """Ie for a risk category (4.1.2, Table 4)."""
    return IMPORTANCE[risk_named(risk)]


def checked_Ie(Ie: float) -> float:
    """Guard for a typed Ie: outside Table 4's range it is a risk category or a slip."""
    return guards.between("Ie", Ie, min(IMPORTANCE.values()), max(IMPORTANCE.values()))


def category_from_SDS(SDS: float, risk: RiskCategory) -> str:
    band = bisect_right(SDS_THRESHOLDS, settled(guards.acceleration("SDS", SDS)))
    return CATEGORY_BANDS[risk][band]


def category_from_SD1(SD1: float, risk: RiskCategory) -> str:
    band = bisect_right(SD1_THRESHOLDS, settled(guards.acceleration("SD1", SD1)))
    return CATEGORY_BANDS[risk][band]


def design_category(SDS: float, SD1: float, S1: float, risk: RiskCategory | str) -> str:
    """The seismic design category, "A" to "F", for accelerations in g (6.5).

    It is the worse of Tables 8 and 9; but E, or F for risk IV, where S1 is 0.75 g or more.
    """
    risk = risk_named(risk)
    tabulated = max(category_from_SDS(SDS, risk), category_from_SD1(SD1, risk))
    if settled(guards.acceleration("S1", S1)) >= NEAR_FAULT_S1:
        return "F" if risk == RiskCategory.IV else "E"
    return tabulated
