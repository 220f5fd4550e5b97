"""Non-structural parts (chapter 9). The rows of its two tables are in `components.csv`."""

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from importlib.resources import files

from gempa import guards
from gempa.errors import InputError, Subject
from gempa.interpolation import settled
from gempa.levels import MAX_HEIGHT, building_height
from gempa.sni1726.category import HIGH_CATEGORIES, checked_Ie
from gempa.text import Text

AP_RANGE = (1.0, 2.5)
RP_RANGE = (1.0, 12.0)
ORDINARY_IP, VITAL_IP = 1.0, 1.5
FORCE_LIMITS = (0.3, 1.6)
"""Times SDS·Ip·Wp."""
VERTICAL = 0.2
ATTACHMENT_RP = 6.0
"""The greatest Rp that an attachment may use."""
GAP_FACTOR = 2.0
"""On the force of an isolated machine whose snubbers leave a gap of over 6 mm."""
CLADDING_MOVEMENT = 0.013
"""In m: the least that cladding allows for."""
MAX_DRIFT_RATIO = 0.025
"""The greatest in Table 20."""
HEAVIEST_SHARE = 0.25
"""Of W. From there on a part is a structure of its own (chapter 10)."""


class Mounting(StrEnum):
    """What the engineer states of a part, on which an exemption may rest."""

    MOVABLE = "movable"
    FIXED = "fixed"
    LOW = "low"
    """Fixed, with its mass centre at most 1.22 m up, and flexible connections."""
    LINE = "line"
    """A fixed run of pipe, duct or cable, whose weight is given for 1 m."""


MOUNTINGS = {
    Mounting.MOVABLE: Text("movable", "lepas"),
    Mounting.FIXED: Text("fixed", "terikat"),
    Mounting.LOW: Text("low", "rendah"),
    Mounting.LINE: Text("per metre", "per meter"),
}
LIGHT_WEIGHTS = {Mounting.FIXED: 0.089, Mounting.LOW: 1.78, Mounting.LINE: 0.073}
"""In kN, or kN/m: up to these, services may be exempt."""


@dataclass(frozen=True)
class ComponentKind:
    """A row of the architectural table or of that for services."""

    key: str
    name: Text
    is_service: bool
    ap: float
    Rp: float
    Omega0: float | None
    """For anchors in concrete or masonry. A cladding panel has none: its fasteners have a row."""
    traits: frozenset[str]
    """`spans` a storey; `parapet`; `cladding`; `vital` for life safety; `gap` at its snubbers."""
    aliases: tuple[str, ...]


@cache
def all_kinds() -> tuple[ComponentKind, ...]:
    table = files(__package__).joinpath("components.csv").read_text(encoding="utf-8")
    return tuple(
        ComponentKind(
            key=row["key"],
            name=Text(row["name_en"], row["name_id"]),
            is_service=row["group"] == "services",
            ap=float(row["ap"]),
            Rp=float(row["Rp"]),
            Omega0=float(row["Omega0"]) if row["Omega0"] else None,
            traits=frozenset(row["traits"].split()),
            aliases=tuple(filter(None, row["aliases"].split(";"))),
        )
        for row in csv.DictReader(table.splitlines())
    )


@cache
def kinds_by_name() -> Mapping[str, ComponentKind]:
    # Lower case throughout, so that "Ceiling" is not ambiguous between a key and a name.
    return {
        name.casefold(): kind
        for kind in all_kinds()
        for name in (kind.key, *kind.name, *kind.aliases)
    }


@dataclass(frozen=True)
class ComponentForce:
    """In the unit of the weight."""

    basic: float
    lower: float
    upper: float
    vertical: float
    """Up or down, at the same time as Fp."""

    @property
    def Fp(self) -> float:
        return min(max(self.basic, self.lower), self.upper)


def relative_height(z: float, h: float) -> float:
    """z/h: 0 at or below the base, and 1 at or above the roof."""
    guards.between("z", z, -MAX_HEIGHT, MAX_HEIGHT)
    return min(max(z / building_height("h", h), 0.0), 1.0)


def checked_Ip(name: Subject, Ip: float) -> float:
    if Ip not in (ORDINARY_IP, VITAL_IP):
        raise InputError(name, f"must be 1 or 1.5, not {Ip:g}", f"harus 1 atau 1,5, bukan {Ip:g}")
    return Ip


def importance(kind: ComponentKind, typed: float | None) -> float:
    """What serves life safety by its kind has 1.5, whatever is typed."""
    Ip = ORDINARY_IP if typed is None else checked_Ip("Ip", typed)
    return VITAL_IP if "vital" in kind.traits else Ip


def component_force(
    SDS: float, ap: float, Rp: float, Ip: float, Wp: float, z: float, h: float
) -> ComponentForce:
    """Fp with its limits, for a part fixed z above the base of a building h high (9.2.1)."""
    shaken = guards.acceleration("SDS", SDS) * guards.positive("Wp", Wp)
    reference = shaken * checked_Ip("Ip", Ip)
    response = guards.between("ap", ap, *AP_RANGE) / guards.between("Rp", Rp, *RP_RANGE)
    basic = 0.4 * response * (1 + 2 * relative_height(z, h)) * reference
    lower, upper = (share * reference for share in FORCE_LIMITS)
    return ComponentForce(basic, lower, upper, VERTICAL * shaken)


def is_exempt(
    kind: ComponentKind, category: str, Ip: float, Wp: float, mounting: Mounting | None
) -> bool:
    """Whether chapter 9 asks nothing of the part. No mounting claims nothing that rests on one."""
    ordinary = Ip == ORDINARY_IP
    if category == "A" or mounting == Mounting.MOVABLE:
        return True
    if category == "B":
        return kind.is_service or (ordinary and "parapet" not in kind.traits)
    if not kind.is_service or mounting is None:
        return False
    if category not in HIGH_CATEGORIES and ordinary:
        return True
    if mounting == Mounting.LINE:
        return settled(Wp) <= LIGHT_WEIGHTS[mounting] and (ordinary or category == "C")
    return settled(Wp) <= LIGHT_WEIGHTS[mounting if ordinary else Mounting.FIXED]


def relative_displacement(
    kind: ComponentKind, height: float, drift_ratio: float, Ie: float
) -> float:
    """DpI in m, between two fixings `height` m apart in storeys that drift so (9.2.2)."""
    guards.between("drift_ratio", drift_ratio, 0, MAX_DRIFT_RATIO)
    movement = building_height("height", height) * drift_ratio * checked_Ie(Ie)
    return max(movement, CLADDING_MOVEMENT) if "cladding" in kind.traits else movement


@dataclass(frozen=True)
class ComponentDemand:
    force: ComponentForce
    Fp: float
    """The force's, doubled where snubbers leave a gap."""
    anchor: float | None
    """On anchors in concrete or masonry, with Ω0."""


def component_demand(
    kind: ComponentKind, SDS: float, Ip: float, Wp: float, z: float, h: float
) -> ComponentDemand:
    impact = GAP_FACTOR if "gap" in kind.traits else 1.0
    force = component_force(SDS, kind.ap, kind.Rp, Ip, Wp, z, h)
    attached = component_force(SDS, kind.ap, min(kind.Rp, ATTACHMENT_RP), Ip, Wp, z, h)
    anchor = None if kind.Omega0 is None else kind.Omega0 * impact * attached.Fp
    return ComponentDemand(force, impact * force.Fp, anchor)
