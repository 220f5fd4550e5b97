"""The structural system, the period and the equivalent lateral forces."""

from typing import Annotated

from gempa.arrays import Array
from gempa.catalogue import elf as q
from gempa.levels import Levels
from gempa.sni1726 import elf, period
from gempa.sni1726.spectrum import DesignSpectrum
from gempa.sni1726.systems import System
from gempa.text import Text
from gempa_addin import arguments as arg
from gempa_addin.arguments import (
    ElevationsArg,
    IeArg,
    PeriodsArg,
    RArg,
    S1Arg,
    SD1Arg,
    SDSArg,
    SystemArg,
    TLArg,
    WeightsArg,
)
from gempa_addin.declaration import Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items

VArg = Annotated[float, arg.number(q.V)]
KArg = Annotated[float, arg.number(q.k)]

_PADANG = ([5364.6] * 4, [16, 12, 8, 4])


def _height_limit(category: str) -> Item[System]:
    return Item("m", lambda system: system.height_limits[category])


SYSTEM_ITEMS = Items[System](
    {
        "id": Item("", lambda system: system.id),
        "name": Item("", lambda system: system.name.id),
        "name_en": Item("", lambda system: system.name.en),
        "R": Item(q.R, lambda system: system.R),
        "Omega0": Item(q.Omega0, lambda system: system.Omega0),
        "Cd": Item(q.Cd, lambda system: system.Cd),
        "Ct": Item(q.Ct, lambda system: system.structure.Ct),
        "x": Item(q.x, lambda system: system.structure.x),
        **{f"h{category}": _height_limit(category) for category in "BCDEF"},
    }
)


@worksheet_function(
    Category.STATIC,
    Text(
        "A row of Table 12. A height limit is in m, or TB (no limit), or TI (not permitted)",
        "Baris Tabel 12. Batas tinggi dalam m, atau TB (tidak dibatasi), atau TI (tidak diizinkan)",
    ),
    ExampleCall(("SRPMK", "Cd"), 5.5),
)
def SNI_SYSTEM(
    system: SystemArg, item: Annotated[str | None, arg.item(SYSTEM_ITEMS)] = None
) -> object:
    return SYSTEM_ITEMS.pick(system, item)


_STRUCTURE = Text(
    "A row of Table 18 in place of the system's own, as for a frame held by stiff walls",
    "Baris Tabel 18 pengganti, misalnya untuk rangka yang terkekang dinding kaku",
)


@worksheet_function(
    Category.STATIC,
    Text(
        "Approximate period Ct·hn^x (s), 7.8.2.1",
        "Periode fundamental pendekatan Ct·hn^x (s), 7.8.2.1",
    ),
    ExampleCall(("SRPMK", 16), 0.56506),
)
def SNI_Ta(
    system: SystemArg,
    hn: Annotated[float, arg.number(q.hn)],
    structure: Annotated[period.Structure | None, arg.choice(_STRUCTURE, period.STRUCTURES)] = None,
) -> float:
    return period.approximate_period(structure or system.structure, hn)


@worksheet_function(Category.STATIC, q.Cu.help, ExampleCall((0.8,), 1.4))
def SNI_Cu(SD1: SD1Arg) -> float:
    return period.Cu(SD1)


@worksheet_function(
    Category.STATIC,
    Text(
        "Period used (s): the model's, held between Ta and Cu·Ta; Ta where there is none",
        "Periode yang digunakan (s): dari model, dibatasi Ta dan Cu·Ta; Ta bila tidak ada",
    ),
    ExampleCall((0.56506, 1.4, 0.9), 0.79108),
)
def SNI_T(
    Ta: Annotated[float, arg.number(q.Ta)],
    Cu: Annotated[float, arg.number(q.Cu)],
    T_model: Annotated[float | None, arg.number(q.T_model)] = None,
) -> float:
    return period.period_used(Ta, Cu, T_model)


@worksheet_function(Category.STATIC, q.k.help, ExampleCall((0.79108,), 1.14554))
def SNI_k(T: PeriodsArg) -> float | Array:
    return arg.over("T", T, elf.distribution_exponent)


@worksheet_function(
    Category.STATIC,
    Text(
        "Seismic response coefficient, after every upper and lower limit (7.8.1.1)",
        "Koefisien respons seismik, setelah semua batas atas dan bawah (7.8.1.1)",
    ),
    ExampleCall((0.752, 0.8, 0.6, 0.79108, 8, 1), 0.094),
)
def SNI_Cs(
    SDS: SDSArg, SD1: SD1Arg, S1: S1Arg, T: PeriodsArg, R: RArg, Ie: IeArg, TL: TLArg = None
) -> float | Array:
    spectrum = DesignSpectrum(SDS, SD1, TL)
    return arg.over("T", T, lambda T: elf.response_coefficient(spectrum, S1, T, R, Ie).Cs)


CS_ITEMS = Items[elf.ResponseCoefficient](
    {
        "basic": Item(q.Cs_basic, lambda found: found.basic),
        "upper": Item(q.Cs_max, lambda found: found.upper),
        "lower": Item(q.Cs_min, lambda found: found.lower),
        "lower_S1": Item(q.Cs_min_S1, lambda found: found.lower_S1),
        "Cs": Item(q.Cs, lambda found: found.Cs),
        "governs": Item(q.Cs_governs, lambda found: found.governs),
    }
)


@worksheet_function(
    Category.STATIC,
    Text(
        "Each limit on Cs, and the name of the one that governs. lower_S1 is 0 where S1 < 0.6 g",
        "Tiap batas Cs, dan nama batas yang menentukan. lower_S1 bernilai 0 bila S1 < 0,6 g",
    ),
    ExampleCall((0.752, 0.8, 0.6, 0.79108, 8, 1, "upper"), 0.12641),
)
def SNI_CS_LIMITS(
    SDS: SDSArg,
    SD1: SD1Arg,
    S1: S1Arg,
    T: Annotated[float, arg.number(q.T)],
    R: RArg,
    Ie: IeArg,
    item: Annotated[str | None, arg.item(CS_ITEMS)] = None,
    TL: TLArg = None,
) -> object:
    found = elf.response_coefficient(DesignSpectrum(SDS, SD1, TL), S1, T, R, Ie)
    return CS_ITEMS.pick(found, item)


@worksheet_function(
    Category.STATIC,
    Text(
        "Effective seismic weight (kN): the levels above the base",
        "Berat seismik efektif (kN): lantai-lantai di atas dasar",
    ),
    ExampleCall(_PADANG, 21458.4),
)
def SNI_W(weights: WeightsArg, elevations: ElevationsArg) -> float:
    return elf.seismic_weight(weights, Levels.of(elevations))


@worksheet_function(Category.STATIC, q.hn.help, ExampleCall((_PADANG[1],), 16))
def SNI_hn(elevations: ElevationsArg) -> float:
    return float(Levels.of(elevations).elevations[-1])


@worksheet_function(Category.STATIC, q.V.help, ExampleCall((0.094, 21458.4), 2017.09))
def SNI_V(Cs: Annotated[float, arg.number(q.Cs)], W: Annotated[float, arg.number(q.W)]) -> float:
    return elf.base_shear(Cs, W)


@worksheet_function(
    Category.STATIC,
    Text(
        "A column of storey forces (kN), in the order typed (7.8.3)",
        "Kolom gaya lateral tiap lantai (kN), sesuai urutan masukan (7.8.3)",
    ),
    ExampleCall((2017.09, *_PADANG, 1.14554), [849.09, 610.71, 383.81, 173.49]),
)
def SNI_Fx(V: VArg, weights: WeightsArg, elevations: ElevationsArg, k: KArg) -> Array:
    return elf.storey_forces(V, weights, Levels.of(elevations), k).Fx


ELF_ITEMS = Items[elf.StoreyForces](
    {
        "Cvx": Item(q.Cvx, lambda forces: forces.Cvx),
        "force": Item(q.Fx, lambda forces: forces.Fx),
        "shear": Item(q.Vx, lambda forces: forces.Vx),
        "overturning": Item(q.Mx, lambda forces: forces.Mx),
    }
)


@worksheet_function(
    Category.STATIC,
    Text(
        "Storey forces, shears, and overturning at the foot of each storey (7.8.3 to 7.8.5)",
        "Gaya lateral, geser tingkat, dan momen guling di kaki tiap tingkat (7.8.3 sampai 7.8.5)",
    ),
    ExampleCall((2017.09, *_PADANG, 1.14554, "shear"), [849.09, 1459.80, 1843.61, 2017.09]),
)
def SNI_ELF(
    V: VArg,
    weights: WeightsArg,
    elevations: ElevationsArg,
    k: KArg,
    item: Annotated[str | None, arg.item(ELF_ITEMS)] = None,
) -> object:
    return ELF_ITEMS.pick(elf.storey_forces(V, weights, Levels.of(elevations), k), item)
