"""PPTGIUG 1983: V = C·I·K·W. The engineer reads the basic coefficient C from the code's chart."""

import math
from dataclasses import dataclass

from gempa import guards
from gempa.errors import InputError
from gempa.levels import building_height
from gempa.sni1726.distribution import plan_dimension
from gempa.text import Text

FRAME_COEFFICIENTS = {"concrete": 0.06, "steel": 0.08}
"""On H^0.75."""
OTHER_COEFFICIENT = 0.09
"""On H/√B."""
STRUCTURES = (*FRAME_COEFFICIENTS, "other")
MAX_C = 0.5


@dataclass(frozen=True)
class Factor:
    name: Text
    value: float


def _table(*rows: tuple[float, str, str]) -> tuple[Factor, ...]:
    return tuple(Factor(Text(en, id), value) for value, en, id in rows)


TABLES = {
    "I": _table(
        (1.5, "Monument", "Gedung monumental"),
        (1.5, "Essential facility or place of assembly", "Fasilitas penting atau tempat berkumpul"),
        (2.0, "Urban gas or oil distribution", "Distribusi gas dan minyak di perkotaan"),
        (2.0, "Store of dangerous materials", "Penyimpanan bahan berbahaya"),
        (1.0, "Other structure", "Struktur lain"),
    ),
    "K": _table(
        (1.0, "Ductile frame, reinforced concrete", "Portal daktail, beton bertulang"),
        (1.4, "Ductile frame, prestressed concrete", "Portal daktail, beton prategang"),
        (1.0, "Ductile frame, steel", "Portal daktail, baja"),
        (1.7, "Ductile frame, timber", "Portal daktail, kayu"),
        (1.0, "Ductile shear wall, concrete", "Dinding geser daktail, beton"),
        (1.2, "Ductile cantilever wall, concrete", "Dinding kantilever daktail, beton"),
        (2.5, "Ductile cantilever wall, hollow block", "Dinding kantilever daktail, berongga"),
        (2.0, "Ductile cantilever wall, timber", "Dinding kantilever daktail, kayu"),
        (1.5, "Wall of limited ductility, concrete", "Dinding daktilitas terbatas, beton"),
        (3.0, "Wall of limited ductility, hollow block", "Dinding daktilitas terbatas, berongga"),
        (2.5, "Wall of limited ductility, timber", "Dinding daktilitas terbatas, kayu"),
        (2.5, "Braced frame, concrete or steel", "Portal berikatan diagonal, beton atau baja"),
        (3.0, "Braced frame, timber", "Portal berikatan diagonal, kayu"),
        (2.5, "One-storey cantilever", "Kantilever tak bertingkat"),
        (3.0, "Chimney or small tank", "Cerobong atau tangki kecil"),
    ),
    "live": _table(
        (0.3, "Home, dormitory, hotel or hospital", "Rumah, asrama, hotel, atau rumah sakit"),
        (0.5, "School", "Sekolah atau ruang kuliah"),
        (0.5, "Worship, cinema or restaurant", "Tempat ibadah, bioskop, atau restoran"),
        (0.3, "Office or bank", "Kantor atau bank"),
        (0.8, "Shop or market", "Toko atau pasar"),
        (0.8, "Store, library or archive", "Gudang, perpustakaan, atau arsip"),
        (0.9, "Factory or workshop", "Pabrik atau bengkel"),
        (0.5, "Garage", "Garasi atau gedung parkir"),
        (0.3, "Corridors and stairs of housing", "Gang dan tangga perumahan"),
        (0.5, "Other corridors and stairs", "Gang dan tangga lainnya"),
    ),
}
"""The importance factor, the structure factor, and the share of live load that counts in W."""


def factor(table: str, row: str) -> float:
    """From the table `I`, `K` or `live`, for a row named in either language."""
    rows = guards.one_of("table", table, TABLES)
    return guards.one_of("row", row, {name: entry.value for entry in rows for name in entry.name})


def period(structure: str, H: float, B: float | None = None) -> float:
    """In s, for a concrete frame, a steel frame, or `other`, which needs the plan length B in m."""
    building_height("H", H)
    structure = guards.one_of("structure", structure, {name: name for name in STRUCTURES})
    if structure in FRAME_COEFFICIENTS:
        return FRAME_COEFFICIENTS[structure] * float(H**0.75)
    if B is None:
        raise InputError("B", "is needed for this structure", "diperlukan untuk struktur ini")
    return OTHER_COEFFICIENT * H / math.sqrt(plan_dimension("B", B))


def base_shear(C: float, I: float, K: float, W: float) -> float:
    """In kN. W is the dead load and the reduced live load."""
    for name, value in (("I", I), ("K", K)):
        tabulated = [row.value for row in TABLES[name]]
        guards.between(name, value, min(tabulated), max(tabulated))
    return guards.between("C", guards.positive("C", C), 0, MAX_C) * I * K * guards.positive("W", W)
