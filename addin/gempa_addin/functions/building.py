"""The building's use, the limits on its system, and other estimates of its period."""

from typing import Annotated

from gempa.catalogue import building as q
from gempa.catalogue import elf
from gempa.levels import Levels
from gempa.sni1726 import occupancy, period_estimates, redundancy, system_limits
from gempa.text import Text
from gempa_addin import arguments as arg
from gempa_addin import cells
from gempa_addin.arguments import (
    DisplacementsArg,
    ElevationsArg,
    ForcesArg,
    SDCArg,
    SystemArg,
    WeightsArg,
)
from gempa_addin.declaration import Argument, Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items

_USES = Argument(
    lambda name, value: [
        cells.text(name, cell) for cell in cells.line(name, value) if not cells.is_blank(cell)
    ],
    Text(
        "One or more uses from Table 3, such as office, school or hospital",
        "Satu atau lebih pemanfaatan dari Tabel 3, misalnya kantor, sekolah, atau rumah sakit",
    ),
)


@worksheet_function(
    Category.SITE,
    Text(
        "Risk category of a building: the highest of its uses (Table 3)",
        "Kategori risiko bangunan: yang tertinggi dari pemanfaatannya (Tabel 3)",
    ),
    ExampleCall((["kantor", "bioskop"],), "III"),
)
def SNI_RISK(occupancies: Annotated[list[str], _USES]) -> str:
    return occupancy.risk_category(occupancies)


@worksheet_function(
    Category.CHECKS,
    Text(
        "Whether Table 12 allows the system here: permitted, too tall, or not permitted",
        "Apakah Tabel 12 mengizinkan sistem ini: permitted (diizinkan), too tall (terlalu tinggi), "
        "atau not permitted (tidak diizinkan)",
    ),
    ExampleCall(("SRPMM", "D", 16), "not permitted"),
)
def SNI_SYSTEM_LIMIT(
    system: SystemArg,
    SDC: SDCArg,
    hn: Annotated[float, arg.number(elf.hn)],
    raised: Annotated[bool, arg.flag(q.raised)] = False,
) -> str:
    return system_limits.permission(system, SDC, hn, raised)


DUAL_ITEMS = Items[float](
    {
        "share": Item(q.frame_share, lambda share: share),
        "ok": Item("", system_limits.frames_suffice),
    }
)


@worksheet_function(
    Category.CHECKS,
    Text(
        "Whether the moment frames of a dual system can carry 25 % of the base shear (7.2.5.1)",
        "Apakah rangka momen pada sistem ganda mampu memikul 25 % gaya geser dasar (7.2.5.1)",
    ),
    ExampleCall((600, 2000, "share"), 0.3),
)
def SNI_DUAL(
    frame_shear: Annotated[float, arg.number(q.frame_shear)],
    V: Annotated[float, arg.number(elf.V)],
    item: Annotated[str | None, arg.item(DUAL_ITEMS)] = None,
) -> object:
    return DUAL_ITEMS.pick(system_limits.frame_share(frame_shear, V), item)


_EXTREME = Text(
    "TRUE with an extreme torsional irregularity (H1b)",
    "TRUE bila ada ketidakberaturan torsi berlebihan (H1b)",
)


@worksheet_function(
    Category.CHECKS,
    Text(
        "Redundancy factor: 1.3 in categories D to F unless 7.3.4.2 is met, and 1 below them",
        "Faktor redundansi: 1,3 pada kategori D sampai F kecuali 7.3.4.2 dipenuhi; selain itu 1",
    ),
    ExampleCall(("D",), 1.3),
)
def SNI_RHO(
    SDC: SDCArg,
    redundant: Annotated[bool, arg.flag(q.redundant)] = False,
    extreme_torsion: Annotated[bool, arg.flag(_EXTREME)] = False,
) -> float:
    return redundancy.redundancy(SDC, redundant, extreme_torsion)


@worksheet_function(
    Category.STATIC,
    Text(
        "Ta = 0.1·N (s), for concrete or steel moment frames of at most 12 storeys that average "
        "3 m or more; refused otherwise (7.8.2.1)",
        "Ta = 0,1·N (s), untuk rangka momen beton atau baja sampai 12 tingkat dengan tinggi "
        "rata-rata sedikitnya 3 m; selain itu ditolak (7.8.2.1)",
    ),
    ExampleCall(("SRPMK", [16, 12, 8, 4]), 0.4),
)
def SNI_Ta_STOREYS(system: SystemArg, elevations: ElevationsArg) -> float:
    return period_estimates.period_from_storeys(system, Levels.of(elevations))


@worksheet_function(
    Category.STATIC,
    Text(
        "Rayleigh period (s), from storey forces and the displacements that they cause",
        "Periode Rayleigh (s), dari gaya lateral dan perpindahan yang ditimbulkannya",
    ),
    ExampleCall(([980.665], [4], [100], [0.01]), 0.62832),
)
def SNI_T_RAYLEIGH(
    weights: WeightsArg,
    elevations: ElevationsArg,
    forces: ForcesArg,
    displacements: DisplacementsArg,
) -> float:
    return period_estimates.rayleigh_period(weights, forces, displacements, Levels.of(elevations))
