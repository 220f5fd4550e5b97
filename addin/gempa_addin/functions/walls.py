"""Walls out of plane, and diaphragms."""

from typing import Annotated

from gempa import guards
from gempa.arrays import Array
from gempa.catalogue import components, elf
from gempa.catalogue import walls as q
from gempa.errors import InputError, row_of
from gempa.levels import Levels
from gempa.sni1726 import diaphragms, walls
from gempa.sni1726.components import relative_height
from gempa.sni1726.diaphragms import Deck, DiaphragmClass, DiaphragmDesign
from gempa.sni1726.distribution import diaphragm_forces
from gempa.sni1726.walls import WallForces
from gempa.text import Text, joined
from gempa_addin import arguments as arg
from gempa_addin.arguments import (
    ElevationsArg,
    ForcesArg,
    IeArg,
    SDCArg,
    SDSArg,
    Sparse,
    SystemArg,
    WeightsArg,
)
from gempa_addin.declaration import Category, ExampleCall, worksheet_function
from gempa_addin.functions.irregularity import TypesArg
from gempa_addin.results import Item, Items


def _of_each(name: str, unit: str) -> Item[list[WallForces]]:
    """One wall gives a number, and several a column."""

    def get(found: list[WallForces]) -> object:
        values = [getattr(forces, name) for forces in found]
        return values if len(values) > 1 else values[0]

    return Item(unit, get)


WALL_ITEMS = Items(
    {name: _of_each(name, "" if name == "ka" else "kN") for name in ("wall", "anchor", "ka")}
)
_RIGID = joined("; ", q.flexible_span.help, Text("blank if it is rigid", "kosong bila kaku"))
_AT_THE_ROOF = joined("; ", q.z.help, Text("blank is the roof", "kosong berarti atap"))


@worksheet_function(
    Category.PARTS,
    Text(
        "Force on a structural wall out of its plane, and on its anchors (7.11). Takes columns too",
        "Gaya tegak lurus bidang dinding struktural, dan pada angkurnya (7.11). Dapat berupa kolom",
    ),
    ExampleCall((0.85, 1, 1166.7, "anchor", 3.048), 436.3, tolerance=2e-4),
)
def SNI_WALL_FORCE(
    SDS: SDSArg,
    Ie: IeArg,
    Wp: Annotated[Array, arg.column(q.Wp)],
    item: Annotated[str | None, arg.item(WALL_ITEMS)] = None,
    flexible_span: Annotated[Sparse, arg.sparse(_RIGID)] = None,
    z: Annotated[Sparse, arg.sparse(_AT_THE_ROOF)] = None,
    h: Annotated[float | None, arg.number(components.h)] = None,
) -> object:
    if z and h is None:
        raise InputError("h", "is blank, and z needs it", "kosong, padahal z memerlukannya")
    found = []
    for row, (weight, span, at) in enumerate(
        arg.beside("Wp", Wp, flexible_span=flexible_span, z=z)
    ):
        try:
            height = 1.0 if at is None or h is None else relative_height(at, h)
            found.append(walls.wall_forces(SDS, Ie, weight, span or 0.0, height))
        except InputError as error:
            if len(Wp) == 1:
                raise
            raise InputError(row_of(error.subject, row), *error.reason) from None
    return WALL_ITEMS.pick(found, item)


_DECKS = {name: deck for deck, label in diaphragms.DECKS.items() for name in (deck.value, *label)}


@worksheet_function(
    Category.PARTS,
    Text(
        "Class of a diaphragm: rigid, flexible, or semi-rigid, which the model must hold (7.3.1)",
        "Klasifikasi diafragma: rigid, flexible, atau semi-rigid, yang harus dimodelkan (7.3.1)",
    ),
    ExampleCall(("concrete", 30, 18, "SRPMK", "-"), "rigid"),
)
def SNI_DIAPHRAGM_CLASS(
    deck: Annotated[Deck, arg.choice(q.deck, _DECKS)],
    span: Annotated[float, arg.number(q.span)],
    depth: Annotated[float, arg.number(q.depth)],
    system: SystemArg,
    types: TypesArg,
    deflection: Annotated[float | None, arg.number(q.deflection)] = None,
    drift: Annotated[float | None, arg.number(q.support_drift)] = None,
) -> DiaphragmClass:
    return diaphragms.diaphragm_class(deck, span, depth, system, types, deflection, drift)


DESIGN_ITEMS = Items[DiaphragmDesign](
    {
        "diaphragm": Item(q.diaphragm, lambda found: found.diaphragm),
        "connection": Item(q.connection, lambda found: found.connection),
        "collector": Item(q.collector, lambda found: found.collector),
    }
)


@worksheet_function(
    Category.PARTS,
    Text(
        "At each level, the force on the diaphragm, its connections and its collectors (7.10)",
        "Gaya pada diafragma, sambungannya, dan kolektornya di tiap lantai (7.10)",
    ),
    ExampleCall(([300, 50], [1000, 1000], [8, 4], 1, 1, "D", "-", 3, "collector"), [900, 525]),
)
def SNI_DIAPHRAGM(
    forces: ForcesArg,
    weights: WeightsArg,
    elevations: ElevationsArg,
    SDS: SDSArg,
    Ie: IeArg,
    SDC: SDCArg,
    types: TypesArg,
    Omega0: Annotated[float, arg.number(elf.Omega0)],
    item: Annotated[str | None, arg.item(DESIGN_ITEMS)] = None,
    transfers: Annotated[Sparse, arg.sparse(arg.blank_is(q.transfer, 0))] = None,
) -> object:
    levels = Levels.of(elevations)
    guards.same_length(elevations=elevations, forces=forces)
    inertia = diaphragm_forces(forces, weights, levels, SDS, Ie)
    typed = [force or 0.0 for _, force in arg.beside("forces", forces, transfers=transfers)]
    found = diaphragms.diaphragm_design(forces, inertia, typed, SDC, types, Omega0)
    return DESIGN_ITEMS.pick(found, item)
