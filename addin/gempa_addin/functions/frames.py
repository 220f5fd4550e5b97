"""Plane frames: periods, static analysis, pushover, and the parameters of their hinges."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated, Any

from gempa import guards
from gempa.arrays import Array
from gempa.catalogue import frames as q
from gempa.clauses import methods
from gempa.errors import InputError
from gempa.frames import elastic, fema356
from gempa.frames.capacity import CapacityCurve, Pushed, State
from gempa.frames.model import Frame, FrameRow, MemberKind
from gempa.frames.pushover import LoadPattern, pushover
from gempa.levels import Levels
from gempa.text import Text, joined
from gempa_addin import arguments as arg
from gempa_addin import cells, frame_tables
from gempa_addin.arguments import ElevationsArg, WeightsArg
from gempa_addin.declaration import Argument, Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items

BaysArg = Annotated[Array, arg.column(q.bay)]
MembersArg = Annotated[
    Sequence[FrameRow],
    Argument(
        frame_tables.read_members,
        Text(
            "A table with the header kind, storey, line, E (MPa), A (m²), I (m⁴), and optionally "
            "My (kN·m) and more. A blank storey or line means all; a later row replaces an earlier",
            "Tabel berjudul kind, storey, line, E (MPa), A (m²), I (m⁴), dan bila perlu My "
            "(kN·m) serta lainnya. storey atau line kosong berarti semua; baris bawah "
            "menggantikan baris atas",
        ),
    ),
]
InfillsArg = Annotated[
    Sequence[FrameRow],
    Argument(
        frame_tables.read_infills,
        Text(
            "A table with the header storey, line, t (m), E (MPa), fm (MPa), and optionally "
            "opening, the clear height and length (m), and more. t = 0 is no wall",
            "Tabel berjudul storey, line, t (m), E (MPa), fm (MPa), dan bila perlu opening, "
            "height dan length bersih (m), serta lainnya. t = 0 berarti tanpa dinding",
        ),
    ),
]
VariantArg = Annotated[
    int | None,
    arg.whole_number(
        Text(
            "Where the tables have a column variant, the number of the one to analyse",
            "Bila tabel memiliki kolom variant, nomor varian yang dianalisis",
        )
    ),
]

# Two fixed columns under a pinned beam: K = 6EI/h³ = 7500 kN/m, and they yield at 2My/h = 100 kN.
_PORTAL = (
    [6],
    [4],
    [
        ["kind", "storey", "line", "E", "A", "I", "My", "release"],
        ["column", 1, None, 20000, 0.2, 0.004, 200, "none"],
        ["beam", 1, 1, 20000, 0.2, 0.004, 150, "both"],
    ],
)


@worksheet_function(
    Category.FRAMES,
    Text(
        "A column of the periods of a plane frame (s), longest first",
        "Kolom periode portal bidang (s), dari yang terpanjang",
    ),
    ExampleCall((*_PORTAL, [735.49875]), [0.628319]),
)
def FRAME_PERIODS(
    bays: BaysArg,
    elevations: ElevationsArg,
    members: MembersArg,
    weights: WeightsArg,
    infills: InfillsArg = (),
    variant: VariantArg = None,
) -> Array:
    levels = Levels.of(elevations)
    frame = Frame.of(bays, levels, [*members, *infills], variant)
    return elastic.modes(frame, levels.upward("weights", weights)).T


@dataclass(frozen=True)
class _Static:
    levels: Levels
    state: elastic.Deflected


@dataclass(frozen=True)
class _Push:
    levels: Levels
    weights: Array
    capacity: CapacityCurve
    step: int | None
    at: float | None

    @cached_property
    def state(self) -> Pushed:
        if self.at is not None:
            return self.capacity.at(self.at)
        last = len(self.capacity.steps) - 1
        return self.capacity.at_step(last if self.step is None else self.step)


def _state_items(displacement: str, in_table: bool) -> dict[str, Item[Any]]:
    """A row for each floor as typed, or for each member and then each panel."""
    items: dict[str, Item[_Static | _Push]] = {
        displacement: Item(q.displacement, lambda f: f.levels.as_typed(f.state.displacement)),
        "drift": Item(q.drift, lambda f: f.levels.as_typed(f.state.drift)),
        "drift_ratio": Item(q.drift_ratio, lambda f: f.levels.as_typed(f.state.drift_ratio)),
        "kind": Item(q.kind, lambda f: [place.kind for place in f.state.frame.places]),
        "storey": Item(q.storey, lambda f: [place.storey for place in f.state.frame.places]),
        "line": Item(q.line, lambda f: [place.line for place in f.state.frame.places]),
        "N": Item(q.N, lambda f: f.state.forces.N),
        "Vi": Item(q.V, lambda f: f.state.forces.V[:, 0]),
        "Vj": Item(q.V, lambda f: f.state.forces.V[:, 1]),
        "Mi": Item(q.M, lambda f: f.state.forces.M[:, 0]),
        "Mj": Item(q.M, lambda f: f.state.forces.M[:, 1]),
    }
    return {name: replace(item, in_table=in_table) for name, item in items.items()}


STATIC_ITEMS = Items[_Static](_state_items("displacement", in_table=True))
_FORCES = Text("Force at each floor, to the right (kN)", "Gaya di tiap lantai, ke kanan (kN)")


@worksheet_function(
    Category.FRAMES,
    Text(
        "An elastic plane frame under floor forces and its beams' w: floor displacements, and "
        "member forces at ends i (foot, left) and j. Compression and sagging are positive",
        "Portal bidang elastik akibat gaya lantai dan w balok: perpindahan lantai, dan gaya "
        "batang di ujung i (bawah, kiri) dan j. Tekan dan momen lapangan bertanda positif",
    ),
    ExampleCall((*_PORTAL, [75], "displacement"), [0.01]),
)
def FRAME_STATIC(
    bays: BaysArg,
    elevations: ElevationsArg,
    members: MembersArg,
    forces: Annotated[Array, arg.column(_FORCES)],
    item: Annotated[str | None, arg.item(STATIC_ITEMS)] = None,
    infills: InfillsArg = (),
    variant: VariantArg = None,
) -> object:
    levels = Levels.of(elevations)
    frame = Frame.of(bays, levels, [*members, *infills], variant)
    state = elastic.static(frame, levels.upward("forces", forces, guards.finite))
    return STATIC_ITEMS.pick(_Static(levels, state), item)


def _count(state: State) -> Item[_Push]:
    return Item("", lambda push: push.capacity.count(state))


def _hinges(push: _Push) -> list[list[object]]:
    """The hinges that have formed and the struts that have crushed, in order."""
    header = ["kind", "storey", "line", "end", "step", "displacement (m)", "base_shear (kN)"]
    rows: list[list[object]] = [[*header, "rotation (rad)", "state"]]
    for site, step, deformation, state in push.state.damage:
        end, rotation = ("ij"[site.end], deformation) if site.hinge else ("", "")
        roof, shear, *_ = push.capacity.steps[step]
        rows.append([*site.place, end, step, roof, shear, rotation, state])
    return rows


def _mode_shape(push: _Push) -> Array:
    return push.levels.as_typed(elastic.modes(push.capacity.frame, push.weights).roof_shapes[:, 0])


CURVE_POINTS = 200
"""The most points in the item `curve`, which a sheet has rows for."""
_COMPLETE = Text("The curve reaches its target", "Kurva mencapai targetnya")

PUSHOVER_ITEMS = Items[_Push](
    {
        "displacement": Item(q.roof, lambda push: push.capacity.displacement),
        "base_shear": Item(q.base_shear, lambda push: push.capacity.base_shear),
        **{state.value: _count(state) for state in State},
        "status": Item("", lambda push: "partial" if push.capacity.stop else "complete"),
        "reason": Item("", lambda push: (push.capacity.stop or _COMPLETE).en),
        "curve": Item("", lambda push: push.capacity.outline(CURVE_POINTS), False),
        "shear": Item(q.base_shear, lambda push: push.state.base_shear, False),
        "hinges": Item("", _hinges, False),
        "mechanism": Item("", lambda push: push.state.mechanism, False),
        "strong_column": Item("", lambda push: push.state.strong_column, False),
        "mode_shape": Item("", _mode_shape, False),
        **_state_items("floor_displacement", in_table=False),
        "state_i": Item("", lambda push: push.state.states(0), False),
        "state_j": Item("", lambda push: push.state.states(1), False),
    }
)
# With their units, the names would not fit in Excel's help.
_PUSHOVER_ITEM = replace(arg.item(PUSHOVER_ITEMS), help=joined(", ", *PUSHOVER_ITEMS.items))

PATTERNS = {
    **{pattern.value: pattern for pattern in LoadPattern},
    "ragam": LoadPattern.MODE,
    "seragam": LoadPattern.UNIFORM,
}


def _read_pattern(name: str, value: object) -> LoadPattern | Array:
    first, *others = cells.line(name, value)
    if isinstance(first, str) and not others and not any(map(str.isdigit, first)):
        return guards.one_of(name, cells.text(name, first), PATTERNS)
    return cells.column(name, value)


_PATTERN = Text(
    "mode (the default), uniform, elf, or a column of forces in any scale",
    "mode (bawaan), uniform, elf, atau kolom gaya dalam skala berapa pun",
)
_STEP = Text(
    "The step for drifts, forces and hinges: 0 is gravity, and blank the last",
    "Langkah untuk simpangan, gaya, dan sendi: 0 gravitasi, kosong langkah terakhir",
)
_AT = Text(
    "A roof displacement (m) in place of a step, such as the performance point's",
    "Perpindahan atap (m) sebagai ganti langkah, misalnya pada titik kinerja",
)
_W_INCLUDED = Text(
    "TRUE if the weights already hold the beams' w, so that only the rest acts at the joints",
    "TRUE bila weights sudah memuat w balok, sehingga hanya sisanya yang bekerja di joint",
)


@worksheet_function(
    Category.FRAMES,
    Text(
        "Pushover of a plane frame: its curve, with the hinges in each state at each step; and "
        "at one step its drifts, member forces, hinges and mechanism. status says if it is partial",
        "Pushover portal bidang: kurva dan jumlah sendi tiap kondisi per langkah; pada satu "
        "langkah: simpangan, gaya batang, sendi, mekanisme. Lihat status untuk kurva sebagian",
    ),
    ExampleCall((*_PORTAL, [735.49875], 0.1, "base_shear"), [0, 100, 100]),
)
def FRAME_PUSHOVER(
    bays: BaysArg,
    elevations: ElevationsArg,
    members: MembersArg,
    weights: WeightsArg,
    target: Annotated[float, arg.number(q.target)],
    item: Annotated[str | None, _PUSHOVER_ITEM] = None,
    pattern: Annotated[LoadPattern | Array, Argument(_read_pattern, _PATTERN)] = LoadPattern.MODE,
    infills: InfillsArg = (),
    p_delta: Annotated[bool, arg.flag(q.p_delta)] = False,
    step: Annotated[int | None, arg.whole_number(_STEP)] = None,
    at: Annotated[float | None, arg.number(_AT)] = None,
    w_included: Annotated[bool, arg.flag(_W_INCLUDED)] = False,
    variant: VariantArg = None,
) -> object:
    if step is not None and at is not None:
        raise InputError("at", "give step or at, not both", "isi step atau at, bukan keduanya")
    levels = Levels.of(elevations)
    frame = Frame.of(bays, levels, [*members, *infills], variant)
    weights = levels.upward("weights", weights)
    if not isinstance(pattern, LoadPattern):
        pattern = levels.upward("pattern", pattern, guards.not_negative)
    capacity = pushover(frame, weights, target, pattern, p_delta, w_included)
    return PUSHOVER_ITEMS.pick(_Push(levels, weights, capacity, step, at), item)


HINGE_ITEMS = Items[fema356.HingeParameters](
    {
        "hinge_a": Item(q.hinge_a, lambda found: found.a),
        "hinge_b": Item(q.hinge_b, lambda found: found.b),
        "hinge_c": Item(q.hinge_c, lambda found: found.c),
        "IO": Item(q.IO, lambda found: found.IO),
        "LS": Item(q.LS, lambda found: found.LS),
        "CP": Item(q.CP, lambda found: found.CP),
    }
)
_RATIO = Text(
    "(ρ - ρ′)/ρbal for a beam; P/(Ag·fc′) for a column",
    "(ρ - ρ′)/ρbal untuk balok; P/(Ag·fc′) untuk kolom",
)
_SHEAR_RATIO = Text("V/(bw·d·√fc′), in N, mm and MPa", "V/(bw·d·√fc′), dalam N, mm, dan MPa")
_CONFORMING = Text(
    "TRUE where hoops lie at d/3 or closer and carry 3/4 of the design shear",
    "TRUE bila sengkang berjarak d/3 atau kurang dan memikul 3/4 geser desain",
)


@worksheet_function(
    Category.FRAMES,
    methods.column_hinges.cautioned(
        Text(
            "Hinge parameters of a concrete beam or column in flexure, FEMA 356 Tables 6-7 and 6-8",
            "Parameter sendi lentur balok atau kolom beton, FEMA 356 Tabel 6-7 dan 6-8",
        )
    ),
    ExampleCall(("beam", 0, 0.25, True, "hinge_a"), 0.025),
)
def FRAME_HINGE(
    kind: Annotated[MemberKind, arg.choice(q.kind, frame_tables.KINDS)],
    ratio: Annotated[float, arg.number(_RATIO)],
    shear_ratio: Annotated[float, arg.number(_SHEAR_RATIO)],
    conforming: Annotated[bool, arg.flag(_CONFORMING)],
    item: Annotated[str | None, arg.item(HINGE_ITEMS)] = None,
) -> object:
    return HINGE_ITEMS.pick(fema356.hinge_parameters(kind, ratio, shear_ratio, conforming), item)
