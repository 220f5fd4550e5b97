"""Site coefficients, the design spectrum and the design category."""

from typing import Annotated

from gempa.arrays import Array
from gempa.catalogue import site as q
from gempa.sni1726 import category, site
from gempa.sni1726.spectrum import DesignSpectrum
from gempa.text import Text
from gempa_addin import arguments as arg
from gempa_addin.arguments import (
    PeriodsArg,
    RiskArg,
    S1Arg,
    SD1Arg,
    SDSArg,
    SiteClassArg,
    SsArg,
    TLArg,
)
from gempa_addin.declaration import Category, ExampleCall, worksheet_function

EditionArg = Annotated[
    int,
    arg.whole_number(
        Text("Edition of SNI 1726: 2019 (default) or 2012", "Edisi SNI 1726: 2019 (baku) atau 2012")
    ),
]


@worksheet_function(
    Category.SITE,
    Text(
        "Short-period site coefficient, interpolated in Table 6. Class SF is refused",
        "Koefisien situs periode pendek, interpolasi Tabel 6. Kelas SF ditolak",
    ),
    ExampleCall(("SE", 1.2), 0.94),
)
def SNI_Fa(site_class: SiteClassArg, Ss: SsArg, edition: EditionArg = 2019) -> float:
    return site.Fa(site_class, Ss, edition)


@worksheet_function(
    Category.SITE,
    Text(
        "Site coefficient at 1 s, interpolated in Table 7. Class SF is refused",
        "Koefisien situs periode 1 detik, interpolasi Tabel 7. Kelas SF ditolak",
    ),
    ExampleCall(("SE", 0.324), 2.704),
)
def SNI_Fv(site_class: SiteClassArg, S1: S1Arg, edition: EditionArg = 2019) -> float:
    return site.Fv(site_class, S1, edition)


@worksheet_function(Category.SITE, q.SMS.help, ExampleCall(("SE", 1.2), 1.128))
def SNI_SMS(site_class: SiteClassArg, Ss: SsArg, edition: EditionArg = 2019) -> float:
    return site.SMS(site_class, Ss, edition)


@worksheet_function(Category.SITE, q.SM1.help, ExampleCall(("SE", 0.324), 0.8761))
def SNI_SM1(site_class: SiteClassArg, S1: S1Arg, edition: EditionArg = 2019) -> float:
    return site.SM1(site_class, S1, edition)


@worksheet_function(Category.SITE, q.SDS.help, ExampleCall(("SE", 1.2), 0.752))
def SNI_SDS(site_class: SiteClassArg, Ss: SsArg, edition: EditionArg = 2019) -> float:
    return site.SDS(site_class, Ss, edition)


@worksheet_function(Category.SITE, q.SD1.help, ExampleCall(("SE", 0.6), 0.8))
def SNI_SD1(site_class: SiteClassArg, S1: S1Arg, edition: EditionArg = 2019) -> float:
    return site.SD1(site_class, S1, edition)


@worksheet_function(Category.SITE, q.T0.help, ExampleCall((1.33333, 0.90667), 0.136))
def SNI_T0(SDS: SDSArg, SD1: SD1Arg) -> float:
    return DesignSpectrum(SDS, SD1).T0


@worksheet_function(Category.SITE, q.Ts.help, ExampleCall((1.33333, 0.90667), 0.68))
def SNI_Ts(SDS: SDSArg, SD1: SD1Arg) -> float:
    return DesignSpectrum(SDS, SD1).Ts


@worksheet_function(
    Category.SITE,
    Text(
        "Design spectral acceleration (g), 6.4. With no TL there is no long-period branch",
        "Percepatan spektral desain (g), 6.4. Tanpa TL tidak ada segmen periode panjang",
    ),
    ExampleCall(([0, 0.78, 1.98], 1.3333, 0.90667, 8), [0.533, 1.162, 0.458], tolerance=1e-3),
)
def SNI_Sa(T: PeriodsArg, SDS: SDSArg, SD1: SD1Arg, TL: TLArg = None) -> float | Array:
    return arg.over("T", T, DesignSpectrum(SDS, SD1, TL).Sa)


@worksheet_function(Category.SITE, q.Ie.help, ExampleCall(("IV",), 1.5))
def SNI_Ie(risk_category: RiskArg) -> float:
    return category.IMPORTANCE[risk_category]


@worksheet_function(
    Category.SITE,
    Text("Seismic design category, A to F (6.5)", "Kategori desain seismik, A sampai F (6.5)"),
    ExampleCall((0.752, 0.8, 0.6, "II"), "D"),
)
def SNI_SDC(SDS: SDSArg, SD1: SD1Arg, S1: S1Arg, risk_category: RiskArg) -> str:
    return category.design_category(SDS, SD1, S1, risk_category)


@worksheet_function(
    Category.SITE,
    Text("Design category by Table 8 alone", "Kategori desain menurut Tabel 8 saja"),
    ExampleCall((0.4, "II"), "C"),
)
def SNI_SDC_SDS(SDS: SDSArg, risk_category: RiskArg) -> str:
    return category.category_from_SDS(SDS, risk_category)


@worksheet_function(
    Category.SITE,
    Text("Design category by Table 9 alone", "Kategori desain menurut Tabel 9 saja"),
    ExampleCall((0.1, "IV"), "C"),
)
def SNI_SDC_SD1(SD1: SD1Arg, risk_category: RiskArg) -> str:
    return category.category_from_SD1(SD1, risk_category)
