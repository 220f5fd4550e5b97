"""Irregularities, and what follows from them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from gempa.arrays import Array, Numbers
from gempa.catalogue import elf, site
from gempa.levels import Levels
from gempa.sni1726 import irregularity, restrictions
from gempa.sni1726.irregularity import Findings, Irregularity
from gempa.text import Text
from gempa_addin import arguments as arg
from gempa_addin.arguments import NONE, ElevationsArg, RiskArg, SDCArg
from gempa_addin.declaration import Argument, Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items

FINDINGS_ITEMS = Items[Findings](
    {
        "ratio": Item("", lambda found: found.ratio),
        "type": Item("", lambda found: [kind or NONE for kind in found.types]),
        "mean_ratio": Item("", lambda found: found.mean_ratio, in_table=False),
        "worst": Item("", lambda found: found.worst or NONE, in_table=False),
    }
)
_VALUES = Text(
    "For each storey: greatest over mean edge drift; stiffness; weight; width of the resisting "
    "system; or lateral strength",
    "Untuk tiap tingkat: rasio simpangan tepi maksimum terhadap rata-rata; kekakuan; berat; "
    "lebar sistem pemikul; atau kuat lateral",
)


@worksheet_function(
    Category.CHECKS,
    Text(
        'A test of Tables 13 and 14: for each storey the ratio and the type, such as V1a, or "-"',
        'Satu uji Tabel 13 dan 14, per tingkat: rasio dan tipenya, misalnya V1a, atau "-"',
    ),
    ExampleCall(("soft", [100, 100, 65], [12, 8, 4], "type"), [NONE, NONE, "V1a"]),
)
def SNI_IRREGULARITY(
    test: Annotated[
        Callable[[Numbers, Levels], Findings], arg.choice(Text("Test", "Uji"), irregularity.TESTS)
    ],
    values: Annotated[Array, arg.column(_VALUES)],
    elevations: ElevationsArg,
    item: Annotated[str | None, arg.item(FINDINGS_ITEMS)] = None,
) -> object:
    return FINDINGS_ITEMS.pick(test(values, Levels.of(elevations)), item)


def _drifts(axis: str) -> Argument:
    return arg.column(
        Text(f"Elastic storey drifts in {axis} (m)", f"Simpangan tingkat elastik arah {axis} (m)")
    )


@worksheet_function(
    Category.CHECKS,
    Text(
        "TRUE where the soft-storey and mass irregularities do not apply: a very low building, "
        "or even drift ratios in both directions (7.3.2.2)",
        "TRUE bila ketidakberaturan tingkat lunak dan massa tidak berlaku: bangunan sangat rendah, "
        "atau rasio simpangan merata pada kedua arah (7.3.2.2)",
    ),
    ExampleCall(("D", [12, 8, 4], [0.002, 0.004, 0.005], [0.002, 0.004, 0.004]), True),
)
def SNI_EXEMPT(
    SDC: SDCArg,
    elevations: ElevationsArg,
    drifts_x: Annotated[Array | None, _drifts("X")] = None,
    drifts_y: Annotated[Array | None, _drifts("Y")] = None,
) -> bool:
    levels = Levels.of(elevations)
    if drifts_x is None or drifts_y is None:
        return irregularity.exempt(SDC, levels)
    return irregularity.exempt(SDC, levels, {"drifts_x": drifts_x, "drifts_y": drifts_y})


TypesArg = Annotated[
    set[Irregularity],
    arg.choices(
        Text(
            'The irregularities found, such as "H1a, V2", in one cell or several; "-" for none',
            'Ketidakberaturan yang ada, misalnya "H1a, V2", dalam satu sel atau lebih; "-" bila '
            "tidak ada",
        ),
        {kind.value: kind for kind in Irregularity},
    ),
]


@dataclass(frozen=True)
class _Building:
    category: str
    found: set[Irregularity]
    levels: Levels
    Omega0: float | None


def _in_force(rule: restrictions.Rule, in_table: bool = True) -> Item[_Building]:
    return Item("", lambda it: bool(restrictions.triggered(rule, it.category, it.found)), in_table)


_OMEGA0 = Text(
    "The system's Ω0, for collector_factor. Blank takes the greatest, 3, with a warning",
    "Ω0 sistem, untuk collector_factor. Kosong berarti yang terbesar, 3, dengan peringatan",
)
RESTRICTION_ITEMS = Items[_Building](
    {
        "prohibited": Item(
            "",
            lambda it: " ".join(restrictions.prohibited(it.category, it.found, it.levels)) or NONE,
        ),
        "collector_factor": Item(
            "", lambda it: restrictions.collector_factor(it.category, it.Omega0)
        ),
        "overstrength": _in_force(restrictions.OVERSTRENGTH),
        "accidental_torsion": _in_force(restrictions.ACCIDENTAL_TORSION),
        "amplified_torsion": _in_force(restrictions.AMPLIFIED_TORSION),
        "connection_factor": Item(
            "", lambda it: restrictions.connection_factor(it.category, it.found), in_table=False
        ),
        "edge_drift": _in_force(restrictions.EDGE_DRIFT, in_table=False),
        "model_in_3d": _in_force(restrictions.MODEL_IN_3D, in_table=False),
        "orthogonal": _in_force(restrictions.ORTHOGONAL, in_table=False),
    }
)


@worksheet_function(
    Category.CHECKS,
    Text(
        "What the irregularities bring: prohibited types, stronger connections, Ω0 under a "
        "discontinuity, accidental torsion and Ax; and the factor on collectors (7.3.3, 7.8.4, "
        "7.10.2.1)",
        "Akibat ketidakberaturan: tipe yang dilarang, sambungan lebih kuat, Ω0 di bawah "
        "diskontinuitas, torsi tak terduga dan Ax; serta faktor kolektor (7.3.3, 7.8.4, 7.10.2.1)",
    ),
    ExampleCall(("H1b, V2", "E", [12, 8, 4], "prohibited"), "H1b"),
)
def SNI_RESTRICTIONS(
    types: TypesArg,
    SDC: SDCArg,
    elevations: ElevationsArg,
    item: Annotated[str | None, arg.item(RESTRICTION_ITEMS)] = None,
    Omega0: Annotated[float | None, arg.number(_OMEGA0)] = None,
) -> object:
    return RESTRICTION_ITEMS.pick(_Building(SDC, types, Levels.of(elevations), Omega0), item)


@worksheet_function(
    Category.CHECKS,
    Text(
        "Whether Table 16 allows the equivalent lateral force procedure. Give the longer period",
        "Apakah Tabel 16 mengizinkan prosedur gaya lateral ekivalen. Isi periode yang terpanjang",
    ),
    ExampleCall(("H1b", "D", [16, 12, 8, 4], "II", 0.79, 1.06), False),
)
def SNI_ELF_PERMITTED(
    types: TypesArg,
    SDC: SDCArg,
    elevations: ElevationsArg,
    risk_category: RiskArg,
    T: Annotated[float, arg.number(elf.T)],
    Ts: Annotated[float, arg.number(site.Ts)],
) -> bool:
    return restrictions.elf_permitted(SDC, types, Levels.of(elevations), risk_category, T, Ts)
