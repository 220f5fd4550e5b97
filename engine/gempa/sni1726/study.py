"""SDS and SD1 from the design spectrum of a site study, and the least that it may give (6.10)."""

from dataclasses import dataclass

from gempa.sni1726.site import SiteClass
from gempa.sni1726.spectrum import DesignSpectrum, design_spectrum
from gempa.spectra import TabulatedSpectrum

PEAK_SHARE = 0.9
SDS_PERIODS = (0.2, 5.0)
SD1_PERIODS = (1.0, 5.0)
STIFF_SD1_END = 2.0
STIFF_CLASSES = (SiteClass.SA, SiteClass.SB, SiteClass.SB_ESTIMATED, SiteClass.SC)
LEAST_SHARE = 0.8
"""Of the spectrum of 6.4, and of its SDS and SD1. For class SF, those of SE."""


@dataclass(frozen=True)
class StudyParameters:
    SDS: float
    SD1: float
    share: float
    """The least ratio of the study's spectrum to that of 6.4."""


def study_parameters(
    table: TabulatedSpectrum, site_class: SiteClass, Ss: float, S1: float, TL: float | None = None
) -> StudyParameters:
    """The table is read at its own points, and at the ends of each range."""
    general = design_spectrum(
        SiteClass.SE if site_class == SiteClass.SF else site_class, Ss, S1, TL
    )
    start, end = SD1_PERIODS
    end = STIFF_SD1_END if site_class in STIFF_CLASSES else end
    peak = max(map(table.Sa, _periods(table, *SDS_PERIODS)))
    velocity = max(T * table.Sa(T) for T in _periods(table, start, end))
    return StudyParameters(
        SDS=max(PEAK_SHARE * peak, LEAST_SHARE * general.SDS),
        SD1=max(velocity, LEAST_SHARE * general.SD1),
        share=_least_share(table, general),
    )


def _periods(table: TabulatedSpectrum, start: float, end: float) -> list[float]:
    return [start, end, *(T for T in table.periods.tolist() if start < T < end)]


def _least_share(table: TabulatedSpectrum, general: DesignSpectrum) -> float:
    """A straight line between two points may cut under a corner of the general spectrum."""
    periods = table.periods.tolist()
    corners = [T for T in (general.T0, general.Ts) if periods[0] < T < periods[-1]]
    return min(table.Sa(T) / general.Sa(T) for T in (*periods, *corners))
