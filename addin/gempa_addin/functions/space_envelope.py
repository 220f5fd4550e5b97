"""The design forces of a grid building: by section, by member and by support."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import TYPE_CHECKING, Annotated, NamedTuple

from gempa import guards
from gempa.arrays import Array
from gempa.catalogue import Quantity
from gempa.catalogue import space as q
from gempa.sni1726.combinations import Combination, Method, combinations
from gempa.sni1726.distribution import ECCENTRICITY
from gempa.space.envelope import (
    MEMBER_EXTREMES,
    SUPPORT_EXTREMES,
    Cases,
    Effects,
    Extreme,
    earthquake,
)
from gempa.space.grid import GravityCase, GridMember
from gempa.space.model import UX, UY
from gempa.text import Text
from gempa_addin import arguments as arg
from gempa_addin import cells
from gempa_addin.arguments import ElevationsArg, IeArg, SDSArg, SpectrumArg
from gempa_addin.declaration import Argument, Category, ExampleCall, worksheet_function
from gempa_addin.functions.combinations import MethodArg, ReducedLiveArg, RhoArg
from gempa_addin.functions.space import (
    ONE_BAY,
    BaysXArg,
    BaysYArg,
    FloorsArg,
    MembersArg,
    described,
)
from gempa_addin.results import Item, Items

if TYPE_CHECKING:
    from gempa.space.grid_building import GridBuilding

SECTION_FORCES = {
    "column": ("N_max", "N_min", "M", "M_minor", "V", "V_minor"),
    "wall": ("N_max", "N_min", "M", "V"),
    "brace": ("N_max", "N_min"),
    "beam": ("M_min", "M_max", "V"),
}
"""What each sort of member is designed for."""


class _Standing(NamedTuple):
    member: GridMember
    storey: int
    x: int
    y: int


class _SectionForce(NamedTuple):
    placed: _Standing
    """The member in which it is worst."""
    force: str
    without: float
    value: float
    combination: str


@dataclass(frozen=True)
class _Design:
    building: "GridBuilding"
    loads: Mapping[str, Cases]
    table: Sequence[Combination]
    storey: int | None

    @property
    def plain(self) -> list[Combination]:
        return [row for row in self.table if not row.seismic]

    @cached_property
    def rows(self) -> list[int]:
        storeys = enumerate(self.building.places[:, 0].tolist())
        return [row for row, storey in storeys if self.storey in (None, storey)]

    @cached_property
    def placed(self) -> list[_Standing]:
        members, places = self.building.members, self.building.places.tolist()
        return [_Standing(members[row], *places[row]) for row in self.rows]

    @cached_property
    def members(self) -> Effects:
        return Effects.of(self.loads, lambda case: self.building.member_forces(case)[self.rows])

    @cached_property
    def supports(self) -> Effects:
        return Effects.of(self.loads, lambda case: case.reactions)

    @cached_property
    def sections(self) -> list[_SectionForce]:
        return list(self._sections())

    def _sections(self) -> Iterator[_SectionForce]:
        @cache
        def governing(force: str) -> tuple[Array, Array, list[int]]:
            extreme = MEMBER_EXTREMES[force]
            values, by = self.members.governing(extreme, self.table)
            return self.members.governing(extreme, self.plain).values, values, by.tolist()

        for sort, forces in SECTION_FORCES.items():
            alike: dict[str, list[int]] = {}
            for row, (member, *_) in enumerate(self.placed):
                if member.kind.sort == sort:
                    alike.setdefault(member.name, []).append(row)
            for rows, force in ((rows, force) for rows in alike.values() for force in forces):
                (without, values, by), sign = governing(force), MEMBER_EXTREMES[force].sign or 1
                worst = rows[(sign * values[rows]).round(6).argmax()]
                plain = sign * (sign * without[rows]).max()
                yield _SectionForce(
                    self.placed[worst], force, plain, values[worst], self.table[by[worst]].name
                )


def _places(placed: Callable[[_Design], Sequence[_Standing]]) -> dict[str, Item[_Design]]:
    def column(get: Callable[[_Standing], object]) -> Item[_Design]:
        return Item("", lambda design: [get(one) for one in placed(design)])

    return {
        "section": column(lambda one: one.member.name),
        "kind": column(lambda one: one.member.kind),
        "storey": column(lambda one: one.storey),
        "x": column(lambda one: one.x),
        "y": column(lambda one: one.y),
    }


def _extremes(
    effects: Callable[[_Design], Effects],
    extremes: Mapping[str, Extreme],
    quantities: Mapping[str, Quantity],
) -> dict[str, Item[_Design]]:
    def column(name: str, *, is_plain: bool) -> Item[_Design]:
        def get(design: _Design) -> Array:
            table = design.plain if is_plain else design.table
            return effects(design).governing(extremes[name], table).values

        return Item(quantities[name], get, in_table=not is_plain)

    return {
        **{name: column(name, is_plain=False) for name in extremes},
        **{f"{name}_without": column(name, is_plain=True) for name in extremes},
    }


def _of_sections(get: Callable[[_SectionForce], object]) -> Item[_Design]:
    return Item("", lambda design: [get(row) for row in design.sections])


_TABLES = {
    "sections": Items[_Design](
        {
            **_places(lambda design: [row.placed for row in design.sections]),
            "force": _of_sections(lambda row: row.force),
            "without": _of_sections(lambda row: row.without),
            "with": _of_sections(lambda row: row.value),
            "combination": _of_sections(lambda row: row.combination),
        }
    ),
    "members": Items[_Design](
        {
            **_places(lambda design: design.placed),
            **_extremes(lambda design: design.members, MEMBER_EXTREMES, q.MEMBER_EXTREMES),
        }
    ),
    "supports": Items[_Design](
        {
            "x": Item("", lambda design: design.building.supports[:, 0]),
            "y": Item("", lambda design: design.building.supports[:, 1]),
            **_extremes(lambda design: design.supports, SUPPORT_EXTREMES, q.SUPPORT_EXTREMES),
        }
    ),
}


def _pair(en: str, id: str) -> Argument:
    both = Text("{what}: one cell, or two for X and Y", "{what}: satu sel, atau dua untuk X dan Y")
    return Argument(cells.pair, both.format(what=Text(en, id)))


_Pair = tuple[float, float]
_ITEM = Text(
    "A column of that table, such as with, M_min or Fz_max. Blank: the whole table",
    "Satu kolom tabel itu, misalnya with, M_min, atau Fz_max. Kosong: seluruh tabel",
)
_SHIFT = Text(
    "Moves the masses to either side by this fraction of the floor's size; blank is 0.05",
    "Menggeser massa ke kedua sisi sebesar pecahan ini dari ukuran lantai; kosong berarti 0,05",
)


# Each of the four columns takes a quarter of V = 200 kN, and ρ = 1.3 makes that 65 kN.
@worksheet_function(
    Category.SPACE,
    Text(
        "Design forces of a 3D building, with and without earthquake: gravity and a spectrum "
        "scaled up to V, enveloped over the load combinations",
        "Gaya desain gedung 3D, dengan dan tanpa gempa: gravitasi dan spektrum yang diskalakan ke "
        "V, diselubungi menurut kombinasi beban",
    ),
    ExampleCall((*ONE_BAY, [0.8, 0.6], 8, 1, 0.8, 200, 1.3, "supports", "Fx", 0), [65] * 4),
)
def BUILDING_ENVELOPE(
    bays_x: BaysXArg,
    bays_y: BaysYArg,
    elevations: ElevationsArg,
    members: MembersArg,
    floors: FloorsArg,
    spectrum: SpectrumArg,
    R: Annotated[_Pair, _pair("Response modification", "Koefisien modifikasi respons")],
    Ie: IeArg,
    SDS: SDSArg,
    V: Annotated[_Pair, _pair("ELF base shear (kN)", "Gaya geser dasar statik (kN)")],
    rho: RhoArg,
    table: Annotated[
        Items[_Design], arg.choice(Text("A row for each of", "Satu baris untuk tiap"), _TABLES)
    ],
    item: Annotated[str | None, arg.text(_ITEM)] = None,
    eccentricity: Annotated[float, arg.number(_SHIFT)] = ECCENTRICITY,
    method: MethodArg = Method.STRENGTH,
    reduced_live: ReducedLiveArg = False,
    storey: Annotated[
        int | None,
        arg.whole_number(Text("Only this storey's members", "Hanya batang pada tingkat ini")),
    ] = None,
) -> object:
    levels, building = described(bays_x, bays_y, elevations, members, floors)
    if storey is not None:
        guards.between("storey", storey, 1, len(levels))
    gravity = zip(("D", "L", "Lr"), GravityCase, strict=True)
    loads: dict[str, Cases] = {load: [(1.0, building.gravity(case))] for load, case in gravity}
    for load, axis in (("Ex", UX), ("Ey", UY)):
        design = (spectrum, R[axis], Ie, axis, V[axis], eccentricity)
        loads[load] = earthquake(building.analysis, *design)
    factors = combinations(SDS, rho, method, reduced_live=reduced_live)
    return table.pick(_Design(building, loads, factors, storey), item)
