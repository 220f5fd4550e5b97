"""Storey forces in plan: frames, accidental torsion and diaphragms."""

from typing import Annotated

from gempa.arrays import Array
from gempa.catalogue import building as q
from gempa.levels import Levels
from gempa.sni1726 import distribution
from gempa.text import Text
from gempa_addin import arguments as arg
from gempa_addin.arguments import ElevationsArg, ForcesArg, IeArg, SDSArg, WeightsArg
from gempa_addin.declaration import Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items

FRAME_ITEMS = Items[distribution.FrameForces](
    {
        "interior": Item(q.interior, lambda found: found.interior),
        "exterior": Item(q.exterior, lambda found: found.exterior),
    }
)


@worksheet_function(
    Category.STATIC,
    Text(
        "Storey forces on each frame by tributary width: one bay inside, half a bay at the edge",
        "Gaya lateral tiap portal menurut lebar tributari: satu bentang di dalam, setengah di tepi",
    ),
    ExampleCall(([849.22, 610.72], 3, "interior"), [283.07, 203.57]),
)
def SNI_FRAME_SHARE(
    forces: ForcesArg,
    bays: Annotated[int, arg.whole_number(q.bays)],
    item: Annotated[str | None, arg.item(FRAME_ITEMS)] = None,
) -> object:
    return FRAME_ITEMS.pick(distribution.frame_forces(forces, bays), item)


@worksheet_function(
    Category.STATIC,
    Text(
        "Torsion amplifier (δmax/(1.2·δavg))², kept from 1 to 3 (7.8.4.3)",
        "Faktor pembesaran torsi (δmax/(1,2·δavg))², dibatasi 1 sampai 3 (7.8.4.3)",
    ),
    ExampleCall(([1.1, 1.5, 2.4],), [1, 1.5625, 3]),
)
def SNI_Ax(ratio: Annotated[float | Array, arg.numbers(q.edge_ratio)]) -> float | Array:
    return arg.over("ratio", ratio, distribution.torsion_amplifier)


@worksheet_function(
    Category.STATIC,
    Text(
        "Accidental torsion at each level (kN·m): Fx times 5 % of the width, times Ax (7.8.4.2)",
        "Torsi tak terduga tiap lantai (kN·m): Fx kali 5 % lebar denah, kali Ax (7.8.4.2)",
    ),
    ExampleCall(([800, 600], 18, [1, 1.5]), [720, 810]),
)
def SNI_Mta(
    forces: ForcesArg,
    width: Annotated[float, arg.number(q.width)],
    Ax: Annotated[Array | None, arg.column(q.Ax)] = None,
) -> Array:
    return distribution.accidental_torsion(forces, width, Ax)


DIAPHRAGM_ITEMS = Items[distribution.DiaphragmForces](
    {
        "basic": Item(q.Fpx_basic, lambda found: found.basic),
        "lower": Item(q.Fpx_min, lambda found: found.lower),
        "upper": Item(q.Fpx_max, lambda found: found.upper),
        "force": Item(q.Fpx, lambda found: found.Fpx),
    }
)
_WPX = Text(
    "Weight carried by each diaphragm (kN); blank takes the level's weight",
    "Berat tributari tiap diafragma (kN); kosong berarti berat lantainya",
)


@worksheet_function(
    Category.STATIC,
    Text(
        "Diaphragm design force at each level, kept within 0.2 to 0.4·SDS·Ie·wpx (7.10.1.1)",
        "Gaya desain diafragma tiap lantai, dibatasi 0,2 sampai 0,4·SDS·Ie·wpx (7.10.1.1)",
    ),
    ExampleCall(([300, 50], [1000, 1000], [8, 4], 1, 1, "force"), [300, 200]),
)
def SNI_Fpx(
    forces: ForcesArg,
    weights: WeightsArg,
    elevations: ElevationsArg,
    SDS: SDSArg,
    Ie: IeArg,
    item: Annotated[str | None, arg.item(DIAPHRAGM_ITEMS)] = None,
    diaphragm_weights: Annotated[Array | None, arg.column(_WPX)] = None,
) -> object:
    levels = Levels.of(elevations)
    found = distribution.diaphragm_forces(forces, weights, levels, SDS, Ie, diaphragm_weights)
    return DIAPHRAGM_ITEMS.pick(found, item)
