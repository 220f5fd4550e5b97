"""Known mistakes. Each is a rule that gives the wrong number, with its cause in both languages.

To add one, call `mistake` with its cause and, for each quantity, a function as `rule` describes.
A mistake in a step that the workbook leaves out is also tried in the steps that follow it.
"""

from collections.abc import Callable
from typing import Any

from gempa.sni1726 import category, drift, elf, period, scaling, site
from gempa.sni1726.systems import all_systems
from gempa.text import Text
from gempa_workbooks.checking.judging.derivation import Derivation, Derivations
from gempa_workbooks.checking.judging.rules import ByStorey, limits

MISTAKES = Derivations()


def mistake(en: str, id: str, **functions: Callable[..., Any]) -> None:
    for name, function in functions.items():
        MISTAKES[name].append(Derivation.of(function, Text(en, id)))


def _either_side(x: float, xs: tuple[float, ...], ys: tuple[float, ...]) -> list[float]:
    below = [y for point, y in zip(xs, ys, strict=True) if point <= x]
    return [*below[-1:], *ys[len(below) :][:1]]


def _columns(table: site.CoefficientTable, site_class: site.SiteClass, x: float) -> list[float]:
    return _either_side(x, table.accelerations, table.rows[site_class])


def _backwards(table: site.CoefficientTable, site_class: site.SiteClass, x: float) -> list[float]:
    right, ends = table.read(site_class, x), _columns(table, site_class, x)
    return [sum(ends) - right, 2 * ends[0] - right]


def _any_class(table: site.CoefficientTable, x: float) -> list[float]:
    return [table.read(site_class, x) for site_class in table.rows]


def _less_a_row(column: ByStorey) -> list[float]:
    return [sum(column) - value for value in column]


_FA, _FV = site.FA_TABLES[2019], site.FV_TABLES[2019]

# Tables of the standard

mistake(
    "read from the table of SNI 1726:2012",
    "dibaca dari tabel SNI 1726:2012",
    Fa=lambda site_class, Ss: site.Fa(site_class, Ss, 2012),
    Fv=lambda site_class, S1: site.Fv(site_class, S1, 2012),
)
mistake(
    "a column of the table, with no interpolation",
    "nilai satu kolom tabel, tanpa interpolasi",
    Fa=lambda site_class, Ss: _columns(_FA, site_class, Ss),
    Fv=lambda site_class, S1: _columns(_FV, site_class, S1),
    Cu=lambda SD1: _either_side(SD1, period.CU_SD1, period.CU_VALUES),
    k=lambda T: [1.0, 2.0],
)
mistake(
    "the wrong row of the table: another site class",
    "salah baris tabel: kelas situs lain",
    Fa=lambda Ss: _any_class(_FA, Ss),
    Fv=lambda S1: _any_class(_FV, S1),
)
mistake(
    "interpolated the wrong way round",
    "interpolasi terbalik",
    Fa=lambda site_class, Ss: _backwards(_FA, site_class, Ss),
    Fv=lambda site_class, S1: _backwards(_FV, site_class, S1),
    k=lambda T: 3 - elf.distribution_exponent(T),
)
mistake(
    "Fa and Fv are exchanged",
    "Fa dan Fv tertukar",
    Fa=lambda site_class, S1: site.Fv(site_class, S1),
    Fv=lambda site_class, Ss: site.Fa(site_class, Ss),
)
mistake(
    "the wrong row of the table: another risk category",
    "salah baris tabel: kategori risiko lain",
    Ie=lambda risk: list(category.IMPORTANCE.values()),
    limit_ratio=lambda risk: list(drift.OTHER_STRUCTURES.ratios.values()),
    SDC_short=lambda SDS: [category.category_from_SDS(SDS, risk) for risk in category.IMPORTANCE],
    SDC_1s=lambda SD1: [category.category_from_SD1(SD1, risk) for risk in category.IMPORTANCE],
)
mistake(
    "the wrong row of Table 20: another kind of structure",
    "salah baris Tabel 20: jenis struktur lain",
    limit_ratio=lambda risk: [
        r for row in drift.DRIFT_LIMITS.values() for r in row.ratios.values()
    ],
)
mistake(
    "the wrong row of the table: another structural system",
    "salah baris tabel: sistem struktur lain",
    R=lambda system: sorted({row.R for row in all_systems()}),
    Omega0=lambda system: sorted({row.Omega0 for row in all_systems()}),
    Cd=lambda system: sorted({row.Cd for row in all_systems()}),
    Ct=lambda system: [row.Ct for row in period.STRUCTURES.values()],
    x=lambda system: [row.x for row in period.STRUCTURES.values()],
)
mistake(
    "the wrong row of Table 17",
    "salah baris Tabel 17",
    Cu=lambda SD1: list(period.CU_VALUES),
)
mistake(
    "the rule for S1 of 0.75 g or more is left out",
    "aturan untuk S1 sebesar 0,75 g atau lebih terlewat",
    SDC=lambda SDC_short, SDC_1s: max(SDC_short, SDC_1s),
)
mistake(
    "the milder of the two categories, where the worse governs",
    "kategori yang lebih ringan, padahal yang lebih berat menentukan",
    SDC=lambda SDC_short, SDC_1s: min(SDC_short, SDC_1s),
)

# The spectrum and the period

mistake(
    "the factor 2/3 is left out",
    "faktor 2/3 terlewat",
    SDS=lambda SMS: SMS,
    SD1=lambda SM1: SM1,
)
mistake(
    "the factor 2/3 is upside down, or cut short",
    "faktor 2/3 terbalik, atau dibulatkan terlalu kasar",
    SDS=lambda SMS: [factor * SMS for factor in (1.5, 0.66, 0.67)],
    SD1=lambda SM1: [factor * SM1 for factor in (1.5, 0.66, 0.67)],
)
mistake(
    "the site coefficient is left out",
    "koefisien situs terlewat",
    SMS=lambda Ss: Ss,
    SM1=lambda S1: S1,
)
mistake(
    "the ratio is upside down",
    "perbandingannya terbalik",
    Ts=lambda SDS, SD1: SDS / SD1,
    T0=lambda SDS, SD1: 0.2 * SDS / SD1,
    force_scale=lambda V, V_dynamic: V_dynamic / V,
    shear_ratio=lambda V, V_dynamic: V_dynamic / V,
)
mistake(
    "the formula of another branch of the spectrum",
    "rumus dari segmen spektrum yang lain",
    Sa=lambda period, SDS, SD1, T0: [SDS, SDS * (0.4 + 0.6 * period / T0), SD1 / (period or 1e-9)],
)
mistake(
    "the height is multiplied by x, not raised to it",
    "tinggi dikalikan x, bukan dipangkatkan",
    Ta=lambda Ct, hn, x: Ct * hn * x,
)
mistake(
    "Ct is raised to the power too",
    "Ct ikut dipangkatkan",
    Ta=lambda Ct, hn, x: (Ct * hn) ** x,
)
mistake(
    "the model's period is not held between Ta and Cu·Ta",
    "periode model tidak dibatasi antara Ta dan Cu·Ta",
    T=lambda T_model, T_max: T_model,
)
mistake(
    "Cu·Ta is used although the model's period is shorter",
    "Cu·Ta dipakai padahal periode model lebih pendek",
    T=lambda T_max, T_model: T_max,
)

# Base shear

mistake(
    "Ie is left out",
    "Ie terlewat",
    Cs_basic=lambda SDS, R: SDS / R,
    Cs_max=lambda SD1, T, R: SD1 / T / R,
    Cs_min_SDS=lambda SDS: limits(1, 1, SDS=SDS).lower,
    Cs_min_S1=lambda S1, R: 0.5 * S1 / R,
    case_factor=lambda R: scaling.load_case_factor(R, 1),
    amplified_displacement=lambda displacement, Cd: displacement * Cd,
    drift=lambda elastic_drift, Cd: elastic_drift * Cd,
)
mistake(
    "Ie is on the wrong side of the division",
    "Ie berada di sisi pembagian yang salah",
    Cs_basic=lambda SDS, R, Ie: SDS / R / Ie,
    Cs_max=lambda SD1, T, R, Ie: SD1 / T / R / Ie,
    Cs_min_S1=lambda S1, R, Ie: 0.5 * S1 / R / Ie,
    amplified_displacement=lambda displacement, Cd, Ie: displacement * Cd * Ie,
    drift=lambda elastic_drift, Cd, Ie: elastic_drift * Cd * Ie,
)
mistake(
    "T is left out, or multiplies",
    "T terlewat, atau menjadi pengali",
    Cs_max=lambda SD1, T, R, Ie: [SD1 * Ie / R, SD1 * T * Ie / R],
)
mistake(
    "T is squared, although it is not beyond TL",
    "T dikuadratkan, padahal tidak melampaui TL",
    Cs_max=lambda SD1, T, R, Ie: SD1 * Ie / (R * T**2),
)
mistake(
    "0.44 in place of 0.044",
    "0,44 dipakai, bukan 0,044",
    Cs_min_SDS=lambda SDS, Ie: 0.44 * SDS * Ie,
)
mistake(
    "the floor of 0.01 is not applied",
    "batas bawah 0,01 tidak diterapkan",
    Cs_min_SDS=lambda SDS, Ie: 0.044 * SDS * Ie,
)
WITHOUT_S1 = Text(
    "the limit 0.5·S1/(R/Ie), for S1 of 0.6 g or more, is not applied",
    "batas 0,5·S1/(R/Ie), untuk S1 sebesar 0,6 g atau lebih, tidak diterapkan",
)
mistake(*WITHOUT_S1, Cs_min=lambda Cs_min_SDS: Cs_min_SDS)
mistake(
    "the lower limit on Cs is not applied",
    "batas bawah Cs tidak diterapkan",
    Cs=lambda Cs_basic, Cs_max: min(Cs_basic, Cs_max),
)
mistake(
    "the upper limit on Cs is not applied",
    "batas atas Cs tidak diterapkan",
    Cs=lambda Cs_basic: Cs_basic,
)
mistake(
    "a limit is taken although it does not govern",
    "nilai batas dipakai padahal tidak menentukan",
    Cs=lambda Cs_max, Cs_min: [Cs_max, Cs_min],
)
mistake(
    "the sum misses a row",
    "penjumlahan melewatkan satu baris",
    W=lambda weight_all: _less_a_row(weight_all),
    w_h_k_total=lambda w_h_k_all: _less_a_row(w_h_k_all),
    Cvx_total=lambda Cvx_all: _less_a_row(Cvx_all),
    Fx_total=lambda Fx_all: _less_a_row(Fx_all),
    hn=lambda storey_height_all: _less_a_row(storey_height_all),
    total=lambda summed: _less_a_row(summed),
    floor_weight=lambda dead_parts, live_parts=None: _less_a_row(dead_parts + (live_parts or ())),
)
mistake(
    "the sum counts a row twice",
    "satu baris terjumlah dua kali",
    W=lambda weight_all: [sum(weight_all) + weight for weight in weight_all],
)

# Distribution over the height

mistake(
    "h × k in place of h to the power k",
    "h × k, bukan h pangkat k",
    h_k=lambda elevation, k: elevation * k,
)
mistake(
    "the exponent k is left out",
    "eksponen k terlewat",
    h_k=lambda elevation: elevation,
)
mistake(
    "h is squared, whatever k is",
    "h dikuadratkan, berapa pun k",
    h_k=lambda elevation: elevation**2,
)
mistake(
    "the weight is raised to the power too",
    "berat ikut dipangkatkan",
    w_h_k=lambda weight, elevation, k: (weight * elevation) ** k,
)
mistake(
    "k is not held between 1 and 2",
    "k tidak dibatasi antara 1 dan 2",
    k=lambda T: 0.75 + T / 2,
)
mistake(
    "shared out by weight alone",
    "dibagi menurut berat saja",
    Cvx=lambda weight, weight_all: weight / sum(weight_all),
)
mistake(
    "the forces are not summed from the roof down",
    "gaya tidak dijumlahkan dari atap ke bawah",
    Vx=lambda Fx, Fx_up, Fx_all: [Fx, sum(Fx_all) - sum(Fx_up[1:])],
)
HEIGHT_FOR_ELEVATION = Text(
    "the storey height in place of the elevation", "tinggi tingkat dipakai, bukan elevasi"
)
ELEVATION_FOR_HEIGHT = Text(
    "the elevation in place of the storey height", "elevasi dipakai, bukan tinggi tingkat"
)
mistake(
    *HEIGHT_FOR_ELEVATION,
    elevation=lambda storey_height: storey_height,
    hn=lambda storey_height_all: list(storey_height_all),
)
mistake(*HEIGHT_FOR_ELEVATION, elevation=lambda own, own_all: own if max(own_all) < 10 else None)
mistake(*ELEVATION_FOR_HEIGHT, storey_height=lambda elevation: elevation)

# Scaling and drift

mistake(
    "scaled to 85 % of V, the rule of 2012; 2019 asks for 100 %",
    "diskalakan ke 85 % V, aturan 2012; edisi 2019 meminta 100 %",
    V_target=lambda V: scaling.SHARE_OF_STATIC[2012] * V,
)
mistake(
    "the forces are scaled down; the factor is never under 1",
    "gaya diskalakan turun; faktornya tidak boleh di bawah 1",
    force_scale=lambda shear_ratio: shear_ratio,
)
mistake(
    "not scaled up to the static base shear",
    "tidak diskalakan ke gaya geser dasar statik",
    force_scale=lambda V_dynamic: 1.0,
)
mistake(
    "the factor is put on the static shear, not the dynamic one",
    "faktor dikenakan pada geser statik, bukan dinamik",
    V_scaled=lambda V, force_scale: V * force_scale,
)
mistake(
    "not amplified by Cd/Ie",
    "tidak diperbesar dengan Cd/Ie",
    amplified_displacement=lambda displacement: displacement,
    drift=lambda elastic_drift: elastic_drift,
)
mistake(
    "the displacement of the level, without taking off the one below",
    "perpindahan lantai, tanpa dikurangi lantai di bawahnya",
    elastic_drift=lambda displacement: displacement,
    drift=lambda amplified_displacement: amplified_displacement,
)
WITHOUT_RHO = Text(
    "not divided by ρ, as a moment frame in category D to F must be",
    "tidak dibagi ρ, padahal wajib untuk rangka momen pada kategori D sampai F",
)
mistake(*WITHOUT_RHO, allowed=lambda allowed_basic: allowed_basic)
mistake(
    "multiplied by ρ",
    "dikalikan ρ",
    allowed=lambda allowed_basic, rho: allowed_basic * rho,
    drift=lambda elastic_drift, Cd, Ie, rho: elastic_drift * Cd / Ie * rho,
)
mistake(
    "the verdict does not follow from the drift and its limit",
    "kesimpulan tidak sesuai dengan simpangan dan batasnya",
    verdict=lambda drift_worst, allowed: drift_worst > allowed,
)

CONFUSIONS = {
    "Ss": ("S1",),
    "S1": ("Ss",),
    "Fa": ("Fv",),
    "Fv": ("Fa",),
    "SMS": ("SM1", "Ss"),
    "SM1": ("SMS", "S1"),
    "SDS": ("SMS", "SD1", "Ss"),
    "SD1": ("SM1", "SDS", "S1"),
    "R": ("Cd", "Omega0"),
    "Cd": ("R", "Omega0"),
    "T": ("T_model", "Ta", "T_max"),
    "Ta": ("T_model",),
    "Cs": ("Cs_basic", "Cs_max", "Cs_min"),
    "V": ("V_dynamic", "W"),
    "elevation": ("storey_height",),
    "storey_height": ("elevation",),
}
"""For an input of any rule, the quantities that get used in its place."""
CONFUSION_CAUSES = {
    ("elevation", "storey_height"): HEIGHT_FOR_ELEVATION,
    ("storey_height", "elevation"): ELEVATION_FOR_HEIGHT,
}
