"""What the standard permits on conditions. Each function refuses, by name, one that fails."""

from typing import Annotated

from gempa.catalogue import allowances as q
from gempa.catalogue import building, drift, elf, foundations
from gempa.sni1726 import allowances
from gempa.sni1726.allowances import Procedure
from gempa.sni1726.elf import response_coefficient
from gempa.sni1726.spectrum import DesignSpectrum
from gempa.text import Text, joined
from gempa_addin import arguments as arg
from gempa_addin.arguments import (
    IeArg,
    RArg,
    RiskArg,
    S1Arg,
    SD1Arg,
    SDSArg,
    SiteClassArg,
    SystemArg,
    TLArg,
)
from gempa_addin.declaration import Category, ExampleCall, worksheet_function

LongestPeriodArg = Annotated[float, arg.number(q.longest_period)]


@worksheet_function(
    Category.SITE,
    Text(
        "TRUE where liquefiable soil needs no site study; refused over 0.5 s (5.3.1)",
        "TRUE bila tanah likuifaksi tidak perlu analisis spesifik-situs; ditolak di atas 0,5 detik",
    ),
    ExampleCall((0.45,), True),
)
def SNI_SF_WAIVER(T: LongestPeriodArg) -> bool:
    allowances.waive_liquefaction(T)
    return True


@worksheet_function(
    Category.SITE,
    Text(
        "Design category from Table 8 alone. Refused, with the condition, if one fails (6.5)",
        "KDS hanya dari Tabel 8. Ditolak, dengan menyebut syaratnya, bila ada yang tidak "
        "terpenuhi (6.5)",
    ),
    ExampleCall((0.4, 0.3, 0.2, "II", 0.4, 0.5, 0), "C"),
)
def SNI_SDC_SHORT(
    SDS: SDSArg,
    SD1: SD1Arg,
    S1: S1Arg,
    risk_category: RiskArg,
    Ta: Annotated[float, arg.number(elf.Ta)],
    T: LongestPeriodArg,
    flexible_span: Annotated[
        float,
        arg.number(joined("; ", q.flexible_span.help, Text("0 if all are", "0 bila semua kaku"))),
    ],
) -> str:
    spectrum = DesignSpectrum(SDS, SD1)
    return allowances.category_from_table_8(spectrum, S1, risk_category, Ta, T, flexible_span)


@worksheet_function(
    Category.STATIC,
    Text(
        "SDS for Cs and Ev of a low regular building. Refused if a condition fails (7.8.1.3)",
        "SDS untuk Cs dan Ev gedung rendah beraturan. Ditolak bila syaratnya tidak terpenuhi "
        "(7.8.1.3)",
    ),
    ExampleCall((1.064, "SD", "II", 2, 0.17, 1, True), 1),
)
def SNI_SDS_CAP(
    SDS: SDSArg,
    site_class: SiteClassArg,
    risk_category: RiskArg,
    storeys: Annotated[
        int,
        arg.whole_number(
            joined(", ", building.storeys.help, Text("with mezzanines", "termasuk mezanin"))
        ),
    ],
    T: Annotated[float, arg.number(elf.T)],
    rho: Annotated[float, arg.number(drift.rho)],
    regular: Annotated[
        bool, arg.flag(Text("TRUE with no irregularity", "TRUE bila tanpa ketidakberaturan"))
    ],
) -> float:
    return allowances.capped_SDS(SDS, site_class, risk_category, storeys, T, rho, regular)


@worksheet_function(
    Category.STATIC,
    Text(
        "Cs for drift alone, with no lower limit but that from S1 (7.8.6.1)",
        "Cs khusus untuk simpangan, tanpa batas bawah selain yang dari S1 (7.8.6.1)",
    ),
    ExampleCall((0.8, 0.4, 0.3, 2.5, 8, 1), 0.02),
)
def SNI_Cs_DRIFT(
    SDS: SDSArg,
    SD1: SD1Arg,
    S1: S1Arg,
    T: Annotated[float, arg.number(q.T)],
    R: RArg,
    Ie: IeArg,
    TL: TLArg = None,
) -> float:
    found = response_coefficient(DesignSpectrum(SDS, SD1, TL), S1, T, R, Ie)
    return allowances.drift_coefficient(found)


@worksheet_function(
    Category.STATIC,
    Text(
        "Overturning at the soil (kN·m): 25 % less under ELF, 10 % under modal analysis (7.13.4)",
        "Momen guling pada tanah (kN·m): berkurang 25 % untuk statik ekivalen, 10 % untuk ragam "
        "(7.13.4)",
    ),
    ExampleCall((20000, "SRPMK", "ELF"), 15000),
)
def SNI_OVERTURNING(
    M: Annotated[float, arg.number(foundations.base_moment)],
    system: SystemArg,
    procedure: Annotated[
        Procedure,
        arg.choice(
            Text("The analysis that gave M", "Analisis yang memberi M"),
            {**{x.value: x for x in Procedure}, "ragam": Procedure.MODAL},
        ),
    ],
    inverted_pendulum: Annotated[bool, arg.flag(q.inverted_pendulum)] = False,
) -> float:
    return allowances.reduced_overturning(M, system, procedure, inverted_pendulum)
