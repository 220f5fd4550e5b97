"""The `members` and `infills` tables of the frame functions."""

import math
from collections.abc import Mapping

from gempa.catalogue import Quantity
from gempa.catalogue import frames as q
from gempa.errors import InputError
from gempa.frames.hinges import Hinge, Interaction
from gempa.frames.model import FrameRow, Member, MemberKind, Wall
from gempa_addin import cells, tables
from gempa_addin.tables import NamedRow

_GRID = {"storey": q.storey, "line": q.line}
_BACKBONE = {
    "My_neg": q.My_neg,
    "hardening": q.hardening,
    "hinge_a": q.hinge_a,
    "hinge_b": q.hinge_b,
    "hinge_c": q.hinge_c,
    "IO": q.IO,
    "LS": q.LS,
    "CP": q.CP,
}
_DIAGRAM = {"Pc": q.Pc, "Pt": q.Pt, "Pb": q.Pb, "Mb": q.Mb}
_WALL = {
    "fm": q.fm,
    "opening": q.opening,
    "height": q.h_infill,
    "length": q.L_infill,
    "strength": q.strut_strength,
    "failure_drift": q.failure_drift,
    "residual": q.hinge_c,
}
MEMBER_COLUMNS: Mapping[str, Quantity] = {
    "kind": q.kind,
    **_GRID,
    "E": q.E,
    "A": q.A,
    "I": q.I,
    "I_factor": q.I_factor,
    "w": q.w,
    "release": q.release,
    "spring": q.spring,
    "My": q.My,
    **_BACKBONE,
    **_DIAGRAM,
    "variant": q.variant,
}
INFILL_COLUMNS: Mapping[str, Quantity] = {
    **_GRID,
    "t": q.t,
    "E": q.E_masonry,
    **_WALL,
    "variant": q.variant,
}

KINDS = {
    "column": MemberKind.COLUMN,
    "beam": MemberKind.BEAM,
    "kolom": MemberKind.COLUMN,
    "balok": MemberKind.BEAM,
}
RELEASES = {
    **dict.fromkeys(("none", "rigid", "jepit"), (False, False)),
    **dict.fromkeys(("both", "pinned", "keduanya", "sendi"), (True, True)),
    **dict.fromkeys(("i", "left", "bottom", "kiri", "bawah"), (True, False)),
    **dict.fromkeys(("j", "right", "top", "kanan", "atas"), (False, True)),
}
_NOT_FOR = {MemberKind.COLUMN: ("w", "My_neg"), MemberKind.BEAM: tuple(_DIAGRAM)}


def read_members(name: str, value: object) -> list[FrameRow]:
    required = ("kind", *_GRID, "E", "A", "I")
    return tables.read(name, value, tables.units(MEMBER_COLUMNS), required, _member)


def read_infills(name: str, value: object) -> list[FrameRow]:
    return tables.read(name, value, tables.units(INFILL_COLUMNS), (*_GRID, "t", "E"), _infill)


def _row(record: NamedRow, kind: MemberKind, part: Member | Wall) -> FrameRow:
    storey, line, variant = (record.optional(name, tables.position) for name in (*_GRID, "variant"))
    return FrameRow(kind, storey, line, part, record.source, variant)


def _member(record: NamedRow) -> FrameRow:
    kind = record.required("kind", tables.one_of(KINDS))
    for name, value in record.numbers(*_NOT_FOR[kind]).items():
        if value:
            raise InputError(
                name, f"does not apply to a {kind}", "tidak berlaku untuk jenis batang ini"
            )
    E, A, I = (record.required(name, cells.number) for name in ("E", "A", "I"))
    optional = record.numbers("I_factor", "w")
    member = Member(E, A, I, springs=_springs(record), hinge=_hinge(record, kind), **optional)
    return _row(record, kind, member)


def _springs(record: NamedRow) -> tuple[float, float]:
    """A released end is a pin, or has the `spring`. A spring alone is at both ends."""
    spring = record.optional("spring", cells.number)
    released = record.optional("release", tables.one_of(RELEASES)) or (spring is not None,) * 2
    if spring and not any(released):
        raise InputError(
            "spring", "is given, but no end is released", "diisi, tetapi tidak ada ujung dilepas"
        )
    i, j = ((spring or 0.0) if end else math.inf for end in released)
    return i, j


def _hinge(record: NamedRow, kind: MemberKind) -> Hinge | None:
    backbone = record.numbers(*(name for name in _BACKBONE if name not in _NOT_FOR[kind]))
    interaction = _interaction(record) if kind is MemberKind.COLUMN else None
    if "My" not in record.filled and not any(backbone.values()) and interaction is None:
        return None
    fields = {name.removeprefix("hinge_"): value for name, value in backbone.items()}
    return Hinge(record.required("My", cells.number), interaction=interaction, **fields)


def _interaction(record: NamedRow) -> Interaction | None:
    if not (given := record.numbers(*_DIAGRAM)):
        return None
    if "Pb" not in given and "Mb" not in given:
        Pc = record.required("Pc", cells.number)
        return Interaction(Pc, given.get("Pt", Pc))
    Pc, Pt, Pb, Mb = (record.required(name, cells.number) for name in _DIAGRAM)
    return Interaction(Pc, Pt, (Pb, Mb))


def _infill(record: NamedRow) -> FrameRow:
    t = record.required("t", cells.number)
    E = record.required("E", cells.number) if t else 0.0
    return _row(record, MemberKind.INFILL, Wall(t, E, **record.numbers(*_WALL)))
