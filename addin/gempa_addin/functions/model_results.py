"""Checks on the results of a 3D model: its modes, its frames and walls, and its redundancy."""

from typing import Annotated

from gempa.arrays import Array
from gempa.catalogue import building, elf
from gempa.catalogue import model_results as q
from gempa.levels import Levels
from gempa.sni1726 import redundant_storeys, system_limits
from gempa.sni1726.participation import Participation
from gempa.text import Text
from gempa_addin import arguments as arg
from gempa_addin.arguments import ElevationsArg, Sparse
from gempa_addin.declaration import Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items

ShearsArg = Annotated[Array, arg.column(elf.Vx)]

PARTICIPATION_ITEMS = Items[Participation](
    {
        "sum_x": Item("", lambda modes: modes.x.cumsum()),
        "sum_y": Item("", lambda modes: modes.y.cumsum()),
        "sum_rz": Item("", lambda modes: modes.rotation.cumsum()),
        "torsion_share": Item("", lambda modes: modes.torsion_shares),
        "first_torsion_share": Item("", lambda modes: modes.first_torsion_share, in_table=False),
        "close_pairs": Item("", lambda modes: modes.close_pairs, in_table=False),
    }
)


@worksheet_function(
    Category.CHECKS,
    Text(
        "From a model's table of modes: running sums of the mass, rotation's share of each mode, "
        "and how many main modes are close (7.9.1.1, 7.9.1.3)",
        "Dari tabel ragam suatu model: partisipasi massa kumulatif, porsi rotasi tiap ragam, dan "
        "jumlah ragam utama yang berdekatan (7.9.1.1, 7.9.1.3)",
    ),
    ExampleCall(([1.1, 0.9, 0.3], [0.7, 0.05, 0.2], [0, 0.8, 0], None, "sum_x"), [0.7, 0.75, 0.95]),
)
def SNI_MODAL_MASS(
    periods: Annotated[Array, arg.column(q.period)],
    mass_x: Annotated[Array, arg.column(q.MASS["x"])],
    mass_y: Annotated[Array, arg.column(q.MASS["y"])],
    mass_rz: Annotated[Array | None, arg.column(q.MASS["rz"])] = None,
    item: Annotated[str | None, arg.item(PARTICIPATION_ITEMS)] = None,
) -> object:
    return PARTICIPATION_ITEMS.pick(Participation.of(periods, mass_x, mass_y, mass_rz), item)


SHARE_ITEMS = Items[system_limits.StoreyShares](
    {
        "frames": Item("", lambda shares: shares.frames),
        "walls": Item("", lambda shares: shares.walls),
        "least": Item("", lambda shares: shares.least, in_table=False),
    }
)


@worksheet_function(
    Category.CHECKS,
    Text(
        "The frames' and the walls' shares of each storey's shear, from the shear in either or "
        "both (7.2.5.1)",
        "Porsi rangka dan dinding pada gaya geser tiap tingkat, dari gaya geser salah satu atau "
        "keduanya (7.2.5.1)",
    ),
    ExampleCall(([400, 1000], [8, 4], None, [200, 700], "frames"), [0.5, 0.3]),
)
def SNI_DUAL_STOREYS(
    shears: ShearsArg,
    elevations: ElevationsArg,
    frame_shears: Annotated[Array | None, arg.column(q.in_frames)] = None,
    wall_shears: Annotated[Array | None, arg.column(q.in_walls)] = None,
    item: Annotated[str | None, arg.item(SHARE_ITEMS)] = None,
) -> object:
    shares = system_limits.storey_shares(shears, Levels.of(elevations), frame_shears, wall_shears)
    return SHARE_ITEMS.pick(shares, item)


REDUNDANCY_ITEMS = Items[redundant_storeys.RedundancyCheck](
    {
        "share": Item("", lambda check: check.shares),
        "condition": Item("", lambda check: check.conditions),
        "met": Item(building.redundant, lambda check: check.is_met, in_table=False),
    }
)
_REGULAR_PLAN = Text(
    "TRUE with no horizontal irregularity, FALSE with one; blank if that is not known",
    "TRUE bila tanpa ketidakberaturan horizontal, FALSE bila ada; kosong bila belum diketahui",
)


@worksheet_function(
    Category.CHECKS,
    Text(
        "Each storey's share of the base shear and, above 35 %, whether it meets condition a or b "
        "for ρ = 1. A blank is not known (7.3.4.2)",
        "Porsi gaya geser dasar pada tiap tingkat dan, di atas 35 %, pemenuhan syarat a atau b "
        "untuk ρ = 1. Sel kosong berarti belum diketahui (7.3.4.2)",
    ),
    ExampleCall(
        ([300, 700, 1000], [12, 8, 4], "condition", [0.2, 0.2, 0.4], [1.1] * 3, [3] * 3, True),
        ["-", "a", "b"],
    ),
)
def SNI_REDUNDANCY(
    shears: ShearsArg,
    elevations: ElevationsArg,
    item: Annotated[str | None, arg.item(REDUNDANCY_ITEMS)] = None,
    losses: Annotated[Sparse, arg.sparse(q.loss)] = None,
    torsion_ratios: Annotated[Sparse, arg.sparse(q.torsion_after)] = None,
    bays: Annotated[Sparse, arg.sparse(q.perimeter_bays)] = None,
    regular_plan: Annotated[bool | None, arg.flag(_REGULAR_PLAN)] = None,
) -> object:
    levels = Levels.of(elevations)
    rows = arg.beside(
        "elevations", elevations, losses=losses, torsion_ratios=torsion_ratios, bays=bays
    )
    evidence = [redundant_storeys.StoreyEvidence(*known) for _, *known in rows]
    check = redundant_storeys.check_redundancy(shears, levels, evidence, regular_plan)
    return REDUNDANCY_ITEMS.pick(check, item)
