"""The vertical design spectrum (6.11)."""

from gempa import guards
from gempa.errors import InputError
from gempa.interpolation import interpolate, settled
from gempa.sni1726.site import SiteClass
from gempa.spectra import Spectrum

LONGEST_PERIOD = 2.0
RISING, PLATEAU_END = (0.025, 0.05), 0.15
"""In s."""
LEAST_SHARE = 0.5
"""Of the horizontal spectrum at the same period."""
EFFECT = 0.3
"""Ev = 0.3·Sav·D."""

CV_SS = (0.2, 0.3, 0.6, 1.0, 2.0)
_ROCK, _SOFT = (0.7, 0.8, 0.9, 0.9, 0.9), (0.7, 0.9, 1.1, 1.3, 1.5)
CV_ROWS = {
    SiteClass.SA: _ROCK,
    SiteClass.SB: _ROCK,
    SiteClass.SB_ESTIMATED: _ROCK,
    SiteClass.SC: (0.7, 0.8, 1.0, 1.1, 1.3),
    SiteClass.SD: _SOFT,
    SiteClass.SE: _SOFT,
    SiteClass.SF: _SOFT,
}


def Cv(site_class: SiteClass, Ss: float) -> float:
    row = CV_ROWS[SiteClass.SE if site_class == SiteClass.UNKNOWN else site_class]
    return interpolate(guards.acceleration("Ss", Ss), CV_SS, row)


def vertical_acceleration(T: float, Cv: float, SDS: float, horizontal: Spectrum) -> float:
    """Sav in g. It is 2/3 of SaMv, so SDS stands where the clause has SMS."""
    if settled(guards.not_negative("T", T)) > LONGEST_PERIOD:
        raise InputError(
            "T",
            f"is {T:g} s; beyond {LONGEST_PERIOD:g} s the vertical spectrum needs a site study",
            f"bernilai {T:g} s; di atas {LONGEST_PERIOD:g} s spektrum vertikal memerlukan analisis "
            "spesifik-situs",
        )
    falling = T > PLATEAU_END
    shape = 0.8 * (PLATEAU_END / T) ** 0.75 if falling else interpolate(T, RISING, (0.3, 0.8))
    return max(shape * Cv * guards.acceleration("SDS", SDS), LEAST_SHARE * horizontal.Sa(T))
