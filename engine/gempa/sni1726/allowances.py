"""What the standard permits on conditions. Each function refuses, by name, one that fails."""

from collections.abc import Mapping
from enum import Enum, StrEnum

from gempa import guards
from gempa.errors import InputError
from gempa.interpolation import settled
from gempa.sni1726.category import NEAR_FAULT_S1, RiskCategory, category_from_SDS
from gempa.sni1726.distribution import MAX_PLAN
from gempa.sni1726.elf import ResponseCoefficient
from gempa.sni1726.period import checked_period
from gempa.sni1726.redundancy import RHO_RANGE
from gempa.sni1726.site import SiteClass
from gempa.sni1726.spectrum import DesignSpectrum
from gempa.sni1726.systems import System
from gempa.text import Text, joined

SHORT_PERIOD = 0.5
TA_SHARE = 0.8
SHORT_SPAN = 12.0
"""In m. ASCE 7-16 has 12.2."""
CAP, CAP_SHARE, CAP_STOREYS = 1.0, 0.7, 5
SOFT_CLASSES = (SiteClass.SE, SiteClass.SF, SiteClass.UNKNOWN)
ORDINARY_RISKS = (RiskCategory.I, RiskCategory.II)
CANTILEVER_GROUP = "G"


class Procedure(StrEnum):
    ELF = "ELF"
    MODAL = "modal"


OVERTURNING_SHARES = {Procedure.ELF: 0.75, Procedure.MODAL: 0.9}


class Condition(Enum):
    SHORT_PERIOD = Text("a period of at most 0.5 s", "periode paling besar 0,5 detik")
    FAR_FROM_FAULTS = Text("S1 under 0.75 g", "S1 di bawah 0,75 g")
    SHORT_TA = Text("Ta under 0.8 Ts", "Ta di bawah 0,8 Ts")
    ON_PLATEAU = Text("a period for drift under Ts", "periode untuk simpangan di bawah Ts")
    STIFF_DIAPHRAGMS = Text(
        "diaphragms that are rigid, or span at most 12 m",
        "diafragma kaku, atau berbentang paling besar 12 m",
    )
    REGULAR = Text("no irregularity", "tanpa ketidakberaturan")
    LOW = Text("at most five storeys", "paling banyak lima tingkat")
    REDUNDANT = Text("ρ = 1, shown by 7.3.4.2", "ρ = 1, dibuktikan menurut 7.3.4.2")
    FIRM_SITE = Text("a site class other than SE and SF", "kelas situs selain SE dan SF")
    ORDINARY_RISK = Text("risk category I or II", "kategori risiko I atau II")
    MODEL_PERIOD = Text("a period from the model", "periode dari model")
    NO_CANTILEVER = Text(
        "no cantilever columns or inverted pendulum",
        "bukan kolom kantilever atau pendulum terbalik",
    )
    MODAL_MOMENT = Text("a moment from a modal analysis", "momen dari analisis ragam")
    ELF_PERMITTED = Text(
        "ELF permitted by Table 16", "prosedur statik ekivalen diizinkan oleh Tabel 16"
    )


NEEDS = Text("is refused: it needs {what}", "ditolak: syaratnya {what}")


def _require(clause: str, conditions: Mapping[Condition, bool]) -> None:
    if failed := [condition.value for condition, holds in conditions.items() if not holds]:
        subject = Text(f"the allowance of {clause}", f"keringanan {clause}")
        raise InputError(subject, *NEEDS.format(what=joined("; ", *failed)))


def _is_short(T: float) -> bool:
    return settled(checked_period("T", T)) <= SHORT_PERIOD


def waive_liquefaction(T: float) -> None:
    """Liquefiable soil need not be class SF under a building of this period (5.3.1)."""
    _require("5.3.1", {Condition.SHORT_PERIOD: _is_short(T)})


def category_from_table_8(
    spectrum: DesignSpectrum,
    S1: float,
    risk: RiskCategory,
    Ta: float,
    T: float,
    flexible_span: float = 0.0,
) -> str:
    """The category from SDS alone (6.5). The periods are the longer of the two directions'.

    The clause also asks that Cs be SDS/(R/Ie), which it is at any period under Ts.
    """
    span = guards.between("flexible_span", flexible_span, 0, MAX_PLAN)
    conditions = {
        Condition.FAR_FROM_FAULTS: settled(guards.acceleration("S1", S1)) < NEAR_FAULT_S1,
        Condition.SHORT_TA: settled(checked_period("Ta", Ta) / spectrum.Ts) < TA_SHARE,
        Condition.ON_PLATEAU: settled(checked_period("T", T) / spectrum.Ts) < 1,
        Condition.STIFF_DIAPHRAGMS: settled(span) <= SHORT_SPAN,
    }
    _require("6.5", conditions)
    return category_from_SDS(spectrum.SDS, risk)


def capped_SDS(
    SDS: float,
    site_class: SiteClass,
    risk: RiskCategory,
    storeys: int,
    T: float,
    rho: float,
    regular: bool,
) -> float:
    """For Cs and Ev, and for nothing else (7.8.1.3). A mezzanine counts as a storey."""
    conditions = {
        Condition.REGULAR: regular,
        Condition.LOW: guards.positive("storeys", storeys) <= CAP_STOREYS,
        Condition.SHORT_PERIOD: _is_short(T),
        Condition.REDUNDANT: guards.between("rho", rho, *RHO_RANGE) == 1,
        Condition.FIRM_SITE: site_class not in SOFT_CLASSES,
        Condition.ORDINARY_RISK: risk in ORDINARY_RISKS,
    }
    _require("7.8.1.3", conditions)
    return min(guards.acceleration("SDS", SDS), max(CAP, CAP_SHARE * SDS))


def drift_coefficient(found: ResponseCoefficient) -> float:
    """Cs for drift alone: without the general lower limit, but with that from S1 (7.8.6.1)."""
    return max(min(found.basic, found.upper), found.lower_S1)


def reduced_overturning(
    M: float, system: System, procedure: Procedure, inverted_pendulum: bool = False
) -> float:
    """The overturning moment between the foundation and the soil (7.13.4)."""
    if procedure == Procedure.ELF:
        is_cantilever = inverted_pendulum or system.id[0] == CANTILEVER_GROUP
        _require("7.13.4", {Condition.NO_CANTILEVER: not is_cantilever})
    return OVERTURNING_SHARES[procedure] * guards.positive("M", M)
