"""The design response spectrum (6.4)."""

from dataclasses import dataclass

from gempa import guards
from gempa.sni1726.site import SD1, SDS, SiteClass

TL_RANGE = (1.0, 100.0)
"""In s. The maps give several seconds; a value under 1 is an acceleration in the wrong place."""


@dataclass(frozen=True)
class DesignSpectrum:
    """The design response spectrum (6.4).

    Members:
        DesignSpectrum: From values that are known already.
        SDS: In g.
        SD1: In g.
        TL: In s. With None there is no long-period branch.
        T0: Where the plateau starts, in s.
        Ts: Where it ends, in s.
        Sa: In g, at the period T in s.
    """

    SDS: float
    SD1: float
    TL: float | None = None

    def __post_init__(self) -> None:
        guards.acceleration("SDS", self.SDS)
        guards.acceleration("SD1", self.SD1)
        if self.TL is not None:
            guards.between("TL", self.TL, *TL_RANGE)

    @property
    def Ts(self) -> float:
        return self.SD1 / self.SDS

    @property
    def T0(self) -> float:
        return 0.2 * self.Ts

    def Sa(self, T: float) -> float:
        """Design spectral acceleration in g, on whichever of the four branches T lies."""
        if guards.not_negative("T", T) < self.T0:
            return self.SDS * (0.4 + 0.6 * T / self.T0)
        return min(self.SDS, self.falling_branch(T))

    def falling_branch(self, T: float) -> float:
        """SD1 / T up to TL, and SD1·TL / T² beyond it."""
        if self.TL is not None and T > self.TL:
            return self.SD1 * self.TL / T**2
        return self.SD1 / T


def design_spectrum(
    site_class: SiteClass | str, Ss: float, S1: float, TL: float | None = None, edition: int = 2019
) -> DesignSpectrum:
    """A site's spectrum from the mapped Ss and S1 in g, and TL in s (6.2 to 6.4).

    `edition` is 2019 or 2012. Class SF is refused, since it needs a study of its own.
    """
    return DesignSpectrum(SDS(site_class, Ss, edition), SD1(site_class, S1, edition), TL)
