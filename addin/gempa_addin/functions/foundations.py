"""Basements and foundation ties."""

from typing import Annotated

from gempa.arrays import Array
from gempa.catalogue import elf
from gempa.catalogue import foundations as q
from gempa.levels import Levels
from gempa.sni1726 import foundations
from gempa.sni1726.foundations import FoundationForces
from gempa.text import Text
from gempa_addin import arguments as arg
from gempa_addin.arguments import ElevationsArg, SDSArg, WeightsArg
from gempa_addin.declaration import Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items


@worksheet_function(
    Category.PARTS,
    Text(
        "Force in a foundation tie (kN): 0.10·SDS times the larger column load (7.13.7.2)",
        "Gaya pada pengikat fondasi (kN): 0,10·SDS kali beban kolom terbesar (7.13.7.2)",
    ),
    ExampleCall((0.8, 2500), 200),
)
def SNI_TIE(SDS: SDSArg, load: Annotated[float | Array, arg.numbers(q.load)]) -> float | Array:
    return arg.over("load", load, lambda load: foundations.tie_force(SDS, load))


BASEMENT_ITEMS = Items[FoundationForces](
    {
        "depth": Item(q.depth, lambda found: found.depth),
        "inertia": Item(q.inertia, lambda found: found.inertia),
        "shear": Item(q.shear, lambda found: found.shear),
        "overturning": Item(q.moment, lambda found: found.moment),
    }
)


@worksheet_function(
    Category.PARTS,
    Text(
        "Shear and overturning at the lowest level of a basement, without earth pressure (7.1.1)",
        "Gaya geser dan momen guling di lantai terbawah besmen, tanpa tekanan tanah (7.1.1)",
    ),
    ExampleCall((100, 400, [1000, 500, 800], [4, 0, -3], 0.2, "overturning"), 1000),
)
def SNI_BASEMENT(
    V: Annotated[float, arg.number(elf.V)],
    M: Annotated[float, arg.number(q.base_moment)],
    weights: WeightsArg,
    elevations: ElevationsArg,
    coefficient: Annotated[float, arg.number(q.coefficient)],
    item: Annotated[str | None, arg.item(BASEMENT_ITEMS)] = None,
    Omega0: Annotated[float, arg.number(arg.blank_is(elf.Omega0, 1))] = 1.0,
) -> object:
    found = foundations.foundation_forces(V, M, weights, Levels.of(elevations), coefficient, Omega0)
    return BASEMENT_ITEMS.pick(found, item)
