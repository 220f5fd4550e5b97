"""Two systems in one direction."""

from typing import Annotated

from gempa.catalogue import drift, elf
from gempa.catalogue import mixed as q
from gempa.errors import InputError
from gempa.sni1726 import mixed
from gempa.sni1726.mixed import MixedFactors
from gempa.text import Text, joined
from gempa_addin import arguments as arg
from gempa_addin.arguments import SystemArg
from gempa_addin.declaration import Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items

MIXED_ITEMS = Items[MixedFactors](
    {
        "R": Item(q.R, lambda found: found.R),
        "Omega0": Item(q.Omega0, lambda found: found.Omega0),
        "Cd": Item(q.Cd, lambda found: found.Cd),
        "handed_down": Item(q.handed_down, lambda found: found.handed_down),
    }
)
_PLACE = Text("Where the second system stands", "Letak sistem kedua")
_IS_BELOW = {"beside": False, "below": True, "samping": False, "bawah": True}


@worksheet_function(
    Category.STATIC,
    Text(
        "R, Ω0 and Cd for two systems in one direction; if stacked, of the lower part (7.2.3)",
        "R, Ω0, dan Cd untuk dua sistem searah; bila bersusun, untuk bagian bawah (7.2.3)",
    ),
    ExampleCall(("C.5", "A.1", "below", "handed_down"), 1.6),
)
def SNI_MIXED(
    system: SystemArg,
    second: SystemArg,
    place: Annotated[bool, arg.choice(_PLACE, _IS_BELOW)],
    item: Annotated[str | None, arg.item(MIXED_ITEMS)] = None,
    upper_storeys: Annotated[int | None, arg.whole_number(q.upper_storeys)] = None,
    upper_share: Annotated[
        float | None,
        arg.number(
            Text(
                "The upper part's share of W. With its storeys, it may show a light roof structure",
                "Porsi bagian atas dari W. Bersama jumlah tingkat, menentukan atap ringan",
            )
        ),
    ] = None,
) -> object:
    if not place:
        return MIXED_ITEMS.pick(mixed.side_by_side(system, second), item)
    if upper_storeys is None and upper_share is None:
        return MIXED_ITEMS.pick(mixed.stacked(system, second), item)
    if upper_storeys is None or upper_share is None:
        raise InputError(
            "upper_storeys, upper_share", "give both or neither", "isi keduanya, atau kosongkan"
        )
    light_roof = mixed.is_light_roof(upper_storeys, upper_share)
    return MIXED_ITEMS.pick(mixed.stacked(system, second, light_roof), item)


_UPPER, _LOWER = Text("upper part", "bagian atas"), Text("lower part", "bagian bawah")


@worksheet_function(
    Category.STATIC,
    Text(
        "Factor on a tower's reactions, in two stages. Refused if a condition fails (7.2.3.2)",
        "Pengali reaksi menara pada analisis dua tahap. Ditolak bila syaratnya tidak terpenuhi "
        "(7.2.3.2)",
    ),
    ExampleCall((8, 1.3, 5, 1, 1e5, 1.2e6, 1, 1.05), 1.2308),
)
def SNI_TWO_STAGE(
    R_upper: Annotated[float, arg.number(joined(", ", elf.R.help, _UPPER))],
    rho_upper: Annotated[float, arg.number(joined(", ", drift.rho.help, _UPPER))],
    R_lower: Annotated[float, arg.number(joined(", ", elf.R.help, _LOWER))],
    rho_lower: Annotated[float, arg.number(q.rho_lower)],
    K_upper: Annotated[float, arg.number(q.K_upper)],
    K_lower: Annotated[float, arg.number(q.K_lower)],
    T_upper: Annotated[float, arg.number(q.T_upper)],
    T_whole: Annotated[float, arg.number(elf.T_model)],
) -> float:
    return mixed.two_stage_factor(
        R_upper, rho_upper, R_lower, rho_lower, K_upper, K_lower, T_upper, T_whole
    )
