"""Site coefficients and design accelerations (6.2, 6.3)."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from gempa import guards
from gempa.errors import InputError
from gempa.interpolation import interpolate


class SiteClass(StrEnum):
    """The site classes of Table 5. Functions also take a name: "SE", "E" or "tanah lunak"."""

    SA = "SA"
    SB = "SB"
    SB_ESTIMATED = "SB-estimated"
    """Rock whose velocity was not measured: every coefficient is 1 (6.1.3)."""
    SC = "SC"
    SD = "SD"
    SE = "SE"
    SF = "SF"
    UNKNOWN = "unknown"


_OTHER_NAMES = {
    SiteClass.SA: ("A", "batuan keras", "hard rock"),
    SiteClass.SB: ("B", "batuan", "rock"),
    SiteClass.SB_ESTIMATED: ("SB tanpa vs",),
    SiteClass.SC: ("C", "tanah keras", "very dense soil"),
    SiteClass.SD: ("D", "tanah sedang", "stiff soil"),
    SiteClass.SE: ("E", "tanah lunak", "soft soil"),
    SiteClass.SF: ("F", "tanah khusus", "special soil"),
    SiteClass.UNKNOWN: ("tanpa data",),
}
SITE_CLASS_NAMES: Mapping[str, SiteClass] = {
    name: site for site, names in _OTHER_NAMES.items() for name in (site.value, *names)
}


def site_class_named(name: SiteClass | str) -> SiteClass:
    return guards.one_of("site_class", str(name), SITE_CLASS_NAMES)


UNKNOWN_SITE_MIN_FA = 1.2
ESTIMATED_ROCK = 1.0


@dataclass(frozen=True)
class CoefficientTable:
    """A site coefficient for each class, against a mapped acceleration."""

    accelerations: tuple[float, ...]
    rows: Mapping[SiteClass, tuple[float, ...]]

    def read(self, site_class: SiteClass, acceleration: float) -> float:
        """Interpolated. A site with no soil data is read as SE; SF is refused."""
        if site_class == SiteClass.SF:
            raise InputError(
                "site_class",
                "class SF has no tabulated coefficient; it needs a site-specific study",
                "kelas SF tidak memiliki koefisien tabel; perlu analisis spesifik-situs",
            )
        if site_class == SiteClass.SB_ESTIMATED:
            return ESTIMATED_ROCK
        row = self.rows[SiteClass.SE if site_class == SiteClass.UNKNOWN else site_class]
        return interpolate(acceleration, self.accelerations, row)


FA_TABLES = {
    2019: CoefficientTable(  # Table 6
        (0.25, 0.5, 0.75, 1.0, 1.25, 1.5),
        {
            SiteClass.SA: (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
            SiteClass.SB: (0.9, 0.9, 0.9, 0.9, 0.9, 0.9),
            SiteClass.SC: (1.3, 1.3, 1.2, 1.2, 1.2, 1.2),
            SiteClass.SD: (1.6, 1.4, 1.2, 1.1, 1.0, 1.0),
            SiteClass.SE: (2.4, 1.7, 1.3, 1.1, 0.9, 0.8),
        },
    ),
    2012: CoefficientTable(
        (0.25, 0.5, 0.75, 1.0, 1.25),
        {
            SiteClass.SA: (0.8, 0.8, 0.8, 0.8, 0.8),
            SiteClass.SB: (1.0, 1.0, 1.0, 1.0, 1.0),
            SiteClass.SC: (1.2, 1.2, 1.1, 1.0, 1.0),
            SiteClass.SD: (1.6, 1.4, 1.2, 1.1, 1.0),
            SiteClass.SE: (2.5, 1.7, 1.2, 0.9, 0.9),
        },
    ),
}
FV_TABLES = {
    2019: CoefficientTable(  # Table 7
        (0.1, 0.2, 0.3, 0.4, 0.5, 0.6),
        {
            SiteClass.SA: (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
            SiteClass.SB: (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
            SiteClass.SC: (1.5, 1.5, 1.5, 1.5, 1.5, 1.4),
            SiteClass.SD: (2.4, 2.2, 2.0, 1.9, 1.8, 1.7),
            SiteClass.SE: (4.2, 3.3, 2.8, 2.4, 2.2, 2.0),
        },
    ),
    2012: CoefficientTable(
        (0.1, 0.2, 0.3, 0.4, 0.5),
        {
            SiteClass.SA: (0.8, 0.8, 0.8, 0.8, 0.8),
            SiteClass.SB: (1.0, 1.0, 1.0, 1.0, 1.0),
            SiteClass.SC: (1.7, 1.6, 1.5, 1.4, 1.3),
            SiteClass.SD: (2.4, 2.0, 1.8, 1.6, 1.5),
            SiteClass.SE: (3.5, 3.2, 2.8, 2.4, 2.4),
        },
    ),
}


def Fa(site_class: SiteClass | str, Ss: float, edition: int = 2019) -> float:
    """Short-period site coefficient for Ss in g (Table 6). With no soil data, at least 1.2."""
    site_class = site_class_named(site_class)
    tabulated = FA_TABLES[_edition(edition)].read(site_class, guards.acceleration("Ss", Ss))
    return max(tabulated, UNKNOWN_SITE_MIN_FA) if site_class == SiteClass.UNKNOWN else tabulated


def Fv(site_class: SiteClass | str, S1: float, edition: int = 2019) -> float:
    """Site coefficient at 1 s for S1 in g (Table 7)."""
    site_class = site_class_named(site_class)
    return FV_TABLES[_edition(edition)].read(site_class, guards.acceleration("S1", S1))


def mce_acceleration(coefficient: float, mapped: float) -> float:
    """SMS from Fa and Ss, or SM1 from Fv and S1, in g (6.2)."""
    return coefficient * mapped


def design_acceleration(mce: float) -> float:
    """SDS from SMS, or SD1 from SM1, in g (6.3)."""
    return 2 / 3 * mce


def SMS(site_class: SiteClass | str, Ss: float, edition: int = 2019) -> float:
    return mce_acceleration(Fa(site_class, Ss, edition), Ss)


def SM1(site_class: SiteClass | str, S1: float, edition: int = 2019) -> float:
    return mce_acceleration(Fv(site_class, S1, edition), S1)


def SDS(site_class: SiteClass | str, Ss: float, edition: int = 2019) -> float:
    return design_acceleration(SMS(site_class, Ss, edition))


def SD1(site_class: SiteClass | str, S1: float, edition: int = 2019) -> float:
    return design_acceleration(SM1(site_class, S1, edition))


def _edition(edition: int) -> int:
    if edition not in FA_TABLES:
        raise InputError(
            "edition",
            f"must be 2019 or 2012, not {edition}",
            f"harus 2019 atau 2012, bukan {edition}",
        )
    return edition
