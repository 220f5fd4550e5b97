"""The codes of 2012, 2002 and 1983, for assessing existing buildings."""

from typing import Annotated

from gempa.arrays import Array
from gempa.catalogue import earlier as q
from gempa.catalogue import elf
from gempa.clauses import earlier
from gempa.earlier import forces, pptgiug1983, regularity, sni2002, sni2012
from gempa.errors import InputError
from gempa.levels import Levels
from gempa.text import Text
from gempa_addin import arguments as arg
from gempa_addin.arguments import (
    ElasticDriftsArg,
    ElevationsArg,
    IeArg,
    PeriodsArg,
    RArg,
    S1Arg,
    SiteClassArg,
    SsArg,
    WeightsArg,
)
from gempa_addin.declaration import Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items

ZoneArg = Annotated[int, arg.whole_number(q.zone)]
ReductionArg = Annotated[float, arg.number(q.R_2002)]
WArg = Annotated[float, arg.number(q.W)]


@worksheet_function(
    Category.EARLIER,
    Text(
        "Seismic response coefficient to SNI 1726:2012, from the Ss and S1 of that edition's maps",
        "Koefisien respons seismik menurut SNI 1726:2012, dari Ss dan S1 peta edisi itu",
    ),
    ExampleCall(("SE", 1.5, 0.6, 0.7, 8, 1), 0.1125),
)
def SNI2012_Cs(
    site_class: SiteClassArg,
    Ss: SsArg,
    S1: S1Arg,
    Ta: Annotated[float, arg.number(elf.Ta)],
    R: RArg,
    Ie: IeArg,
    T_model: Annotated[float | None, arg.number(elf.T_model)] = None,
) -> float:
    return sni2012.response_coefficient(site_class, Ss, S1, Ta, R, Ie, T_model)


@worksheet_function(
    Category.EARLIER,
    earlier.spectrum_2002.cautioned(
        Text("Response factor C (g) of SNI 03-1726-2002", "Faktor respons C (g) SNI 03-1726-2002")
    ),
    ExampleCall(([0, 0.5, 1.2], 4, "medium"), [0.28, 0.70, 0.35]),
)
def SNI2002_C(
    T: PeriodsArg,
    zone: ZoneArg,
    soil: Annotated[sni2002.Soil, arg.choice(q.soil, sni2002.SOIL_NAMES)],
) -> float | Array:
    return arg.over("T", T, sni2002.ZoneSpectrum.of(zone, soil).Sa)


@worksheet_function(
    Category.EARLIER,
    Text(
        "Limit ζ·n on the period (s) in SNI 03-1726-2002",
        "Batas periode ζ·n (s) dalam SNI 03-1726-2002",
    ),
    ExampleCall((5, [16, 12, 8, 4]), 0.64),
)
def SNI2002_T_LIMIT(zone: ZoneArg, elevations: ElevationsArg) -> float:
    return sni2002.period_limit(zone, Levels.of(elevations))


@worksheet_function(
    Category.EARLIER,
    Text(
        "Base shear C·I·Wt/R (kN) of SNI 03-1726-2002",
        "Gaya geser dasar C·I·Wt/R (kN) SNI 03-1726-2002",
    ),
    ExampleCall((0.85, 1, 8.5, 20000), 2000),
)
def SNI2002_V(
    C: Annotated[float, arg.number(q.C_2002)],
    I: Annotated[float, arg.number(q.I_2002)],
    R: ReductionArg,
    W: WArg,
) -> float:
    return sni2002.base_shear(C, I, R, W)


@worksheet_function(
    Category.EARLIER,
    Text(
        "Storey forces (kN) of the 2002 and 1983 codes: by w·h, with 0.1·V at the roof if H/B ≥ 3",
        "Gaya lateral (kN) peraturan 2002 dan 1983: menurut w·h, dengan 0,1·V di atap bila H/B ≥ 3",
    ),
    ExampleCall((300, [1000, 1000], [8, 4], 2), [210, 90]),
)
def SNI2002_Fx(
    V: Annotated[float, arg.number(elf.V)],
    weights: WeightsArg,
    elevations: ElevationsArg,
    B: Annotated[float, arg.number(q.B)],
) -> Array:
    return forces.storey_forces(V, weights, Levels.of(elevations), B)


DRIFT_ITEMS = Items[sni2002.DriftCheck2002](
    {
        "service": Item("m", lambda check: check.service),
        "service_allowed": Item("m", lambda check: check.service_allowed),
        "ultimate": Item("m", lambda check: check.ultimate),
        "ultimate_allowed": Item("m", lambda check: check.ultimate_allowed),
        "ok": Item("", lambda check: check.ok),
    }
)
_SCALE = Text(
    "For an irregular building, the scale on its dynamic forces; blank is 1",
    "Untuk gedung tidak beraturan, faktor skala gaya dinamiknya; kosong berarti 1",
)


@worksheet_function(
    Category.EARLIER,
    Text(
        "Service and ultimate drift against the limits of SNI 03-1726-2002",
        "Simpangan terhadap batas layan dan batas ultimit SNI 03-1726-2002",
    ),
    ExampleCall(([0.01, 0.012], [8, 4], 8.5, "ultimate"), [0.0595, 0.0714]),
)
def SNI2002_DRIFT(
    drifts: ElasticDriftsArg,
    elevations: ElevationsArg,
    R: ReductionArg,
    item: Annotated[str | None, arg.item(DRIFT_ITEMS)] = None,
    force_scale: Annotated[float, arg.number(_SCALE)] = 1.0,
) -> object:
    check = sni2002.check_drifts(drifts, Levels.of(elevations), R, force_scale)
    return DRIFT_ITEMS.pick(check, item)


_WORDS = {True: "yes", False: "no", None: "not checked"}


def _answer_to(*letters: str) -> Item[dict[str, regularity.Met]]:
    return Item("", lambda found: _WORDS[regularity.all_met(found[x] for x in letters)])


REGULAR_ITEMS = Items(
    {
        **{letter: _answer_to(letter) for letter in regularity.CONDITIONS},
        "regular": _answer_to(*regularity.CONDITIONS),
    }
)
_DECLARED = {letter: letter for letter in "bcdefhi"}
_MET = Text(
    'The conditions that you declare met, such as "b, c, d": b projections, c notches, '
    "d orthogonal system, e setbacks, f stiffness, h continuous elements, i continuous floors",
    'Syarat yang Anda nyatakan dipenuhi, misalnya "b, c, d": b tonjolan, c coakan, d sistem '
    "ortogonal, e loncatan bidang muka, f kekakuan, h unsur menerus, i lantai menerus",
)
_UNMET = Text("Those that you declare not met", "Syarat yang Anda nyatakan tidak dipenuhi")


@worksheet_function(
    Category.EARLIER,
    Text(
        "The older nine conditions for a regular building: yes, no or not checked. Height (a), "
        "stiffness (f) and weight (g) follow from the numbers",
        "Sembilan syarat gedung beraturan SNI 2002: yes (ya), no (tidak), atau not checked "
        "(tidak diperiksa). Tinggi (a), kekakuan (f), dan berat (g) dihitung dari angkanya",
    ),
    ExampleCall(([800, 1600, 1000], [12, 8, 4], "b, c, d, e, f, h, i", None, "regular"), "no"),
)
def SNI2002_REGULAR(
    weights: WeightsArg,
    elevations: ElevationsArg,
    met: Annotated[set[str] | None, arg.choices(_MET, _DECLARED)] = None,
    unmet: Annotated[set[str] | None, arg.choices(_UNMET, _DECLARED)] = None,
    item: Annotated[str | None, arg.item(REGULAR_ITEMS)] = None,
    stiffnesses_x: Annotated[Array | None, arg.column(elf.stiffness)] = None,
    stiffnesses_y: Annotated[Array | None, arg.column(elf.stiffness)] = None,
) -> object:
    met, unmet = met or set(), unmet or set()
    if both := ", ".join(sorted(met & unmet)):
        raise InputError("unmet", f"{both} is also in met", f"{both} juga ada pada met")
    declared = {letter: letter in met for letter in met | unmet}
    stiffnesses = {"stiffnesses_x": stiffnesses_x, "stiffnesses_y": stiffnesses_y}
    found = regularity.checklist(weights, Levels.of(elevations), stiffnesses, declared)
    return REGULAR_ITEMS.pick(found, item)


_STRUCTURE = Text(
    "concrete or steel for an open frame, or other",
    "concrete (beton) atau steel (baja) untuk portal terbuka, atau other (lainnya)",
)


@worksheet_function(
    Category.EARLIER,
    Text(
        "Period (s) in PPTGIUG 1983: 0.06·H^0.75, 0.08·H^0.75, or 0.09·H/√B",
        "Periode (s) dalam PPTGIUG 1983: 0,06·H^0,75; 0,08·H^0,75; atau 0,09·H/√B",
    ),
    ExampleCall(("concrete", 16), 0.48),
)
def PPTGIUG_T(
    structure: Annotated[str, arg.text(_STRUCTURE)],
    H: Annotated[float, arg.number(elf.hn)],
    B: Annotated[float | None, arg.number(q.B)] = None,
) -> float:
    return pptgiug1983.period(structure, H, B)


_TABLE = Text(
    "I (importance), K (structure) or live (the share of live load in W)",
    "I (keutamaan), K (jenis struktur), atau live (reduksi beban hidup)",
)


@worksheet_function(
    Category.EARLIER,
    Text("A factor from the tables of PPTGIUG 1983", "Faktor dari tabel PPTGIUG 1983"),
    ExampleCall(("K", "Ductile frame, timber"), 1.7),
)
def PPTGIUG_FACTOR(
    table: Annotated[str, arg.text(_TABLE)],
    row: Annotated[str, arg.text(Text("The name of a row", "Nama baris"))],
) -> float:
    return pptgiug1983.factor(table, row)


@worksheet_function(
    Category.EARLIER,
    Text("Base shear C·I·K·Wt (kN) of PPTGIUG 1983", "Gaya geser dasar C·I·K·Wt (kN) PPTGIUG 1983"),
    ExampleCall((0.07, 1.5, 1, 20000), 2100),
)
def PPTGIUG_V(
    C: Annotated[float, arg.number(q.C_1983)],
    I: Annotated[float, arg.number(q.I_1983)],
    K: Annotated[float, arg.number(q.K_1983)],
    W: WArg,
) -> float:
    return pptgiug1983.base_shear(C, I, K, W)
