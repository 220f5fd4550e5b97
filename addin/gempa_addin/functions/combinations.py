"""Load combinations, and the envelope of member forces under them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from gempa import guards
from gempa.arrays import Array
from gempa.errors import InputError
from gempa.sni1726.combinations import (
    FACTOR_OF,
    LOADS,
    METHOD_NAMES,
    Combination,
    Envelope,
    Method,
    combinations,
    envelope,
)
from gempa.text import Text
from gempa_addin import arguments as arg
from gempa_addin import cells
from gempa_addin.arguments import SDSArg
from gempa_addin.declaration import Argument, Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items

RhoArg = Annotated[
    tuple[float, float],
    Argument(
        cells.pair,
        Text(
            "Redundancy factor: one cell, or two for X and Y",
            "Faktor redundansi: satu sel, atau dua untuk X dan Y",
        ),
    ),
]
MethodArg = Annotated[Method, arg.choice(Text("Design method", "Metode desain"), METHOD_NAMES)]
OverstrengthArg = Annotated[
    tuple[float, float] | None,
    Argument(
        cells.pair,
        Text(
            "Ω0 in place of ρ, for the overstrength cases: one cell, or two for X and Y",
            "Ω0 pengganti ρ, untuk kasus kuat lebih: satu sel, atau dua untuk X dan Y",
        ),
    ),
]
OrthogonalArg = Annotated[
    bool,
    arg.flag(
        Text(
            "Add 30 % of the other direction; blank is TRUE",
            "Tambahkan 30 % arah tegak lurus; kosong berarti TRUE",
        )
    ),
]
ReducedLiveArg = Annotated[
    bool,
    arg.flag(
        Text(
            "0.5·L for 1.0·L in strength design: live load up to 4.78 kPa, no garage or assembly",
            "0,5·L pengganti 1,0·L pada metode ultimit: beban hidup sampai 4,78 kPa, bukan garasi "
            "atau ruang pertemuan",
        )
    ),
]


def _factor(load: str) -> Item[Sequence[Combination]]:
    return Item("", lambda table: [row.factors[load] for row in table])


FACTOR_ITEMS = Items[Sequence[Combination]](
    {
        "name": Item("", lambda table: [row.name for row in table]),
        **{load: _factor(load) for load in LOADS},
    }
)


@worksheet_function(
    Category.CHECKS,
    Text(
        "Factors of every load combination, with Ev, ρ or Ω0, both signs and 100 % + 30 % "
        "(4.2.2, 4.2.3, 7.4)",
        "Faktor semua kombinasi beban, dengan Ev, ρ atau Ω0, kedua tanda, dan 100 % + 30 % "
        "(4.2.2, 4.2.3, 7.4)",
    ),
    ExampleCall(
        (0.75, 1.3, "strength", "D", None, False),
        [1.4, *[1.2] * 12, 0.9, 0.9, *[1.35] * 4, *[0.75] * 4],
    ),
)
def SNI_COMBINATIONS(
    SDS: SDSArg,
    rho: RhoArg,
    method: MethodArg = Method.STRENGTH,
    item: Annotated[str | None, arg.item(FACTOR_ITEMS)] = None,
    Omega0: OverstrengthArg = None,
    orthogonal: OrthogonalArg = True,
    reduced_live: ReducedLiveArg = False,
) -> object:
    return FACTOR_ITEMS.pick(combinations(SDS, rho, method, Omega0, orthogonal, reduced_live), item)


def _read_forces(name: str, value: object) -> dict[str, Array]:
    header, *body = cells.rows(name, value)
    known = {load: load for load in FACTOR_OF}
    loads = [guards.one_of(name, cells.text(name, cell), known) for cell in header]
    if len(set(loads)) < len(loads):
        raise InputError(name, "a load heads two columns", "satu beban menjadi judul dua kolom")
    return dict(zip(loads, cells.grid(name, body).T, strict=True))


@dataclass(frozen=True)
class _Envelopes:
    all: Envelope
    without: Envelope

    @property
    def increase(self) -> list[float | None]:
        pairs = np.column_stack((self.all.magnitude, self.without.magnitude)).tolist()
        return [seismic / plain if plain else None for seismic, plain in pairs]


ENVELOPE_ITEMS = Items[_Envelopes](
    {
        "max": Item("", lambda found: found.all.greatest),
        "min": Item("", lambda found: found.all.least),
        "max_by": Item("", lambda found: found.all.greatest_by),
        "min_by": Item("", lambda found: found.all.least_by),
        "max_without": Item("", lambda found: found.without.greatest),
        "min_without": Item("", lambda found: found.without.least),
        "increase": Item("", lambda found: found.increase, in_table=False),
    }
)
_FORCES = Argument(
    _read_forces,
    Text(
        "Unfactored member forces, a row for each, under a header of D, SDL, L, Lr, R, W, Ex, Ey. "
        "Leave out the loads that do not act",
        "Gaya dalam tak terfaktor, satu per baris, di bawah judul D, SDL, L, Lr, R, W, Ex, Ey. "
        "Beban yang tidak bekerja tidak perlu ditulis",
    ),
)


@worksheet_function(
    Category.CHECKS,
    Text(
        "Envelope of member forces over all load combinations, and over those without earthquake",
        "Selubung gaya dalam dari semua kombinasi beban, dan dari kombinasi tanpa gempa",
    ),
    ExampleCall(
        ([["D", "L", "Ex", "Ey"], [100, 40, 80, 10]], 0.75, 1.3, "strength", "max"), [282.9]
    ),
)
def SNI_ENVELOPE(
    forces: Annotated[dict[str, Array], _FORCES],
    SDS: SDSArg,
    rho: RhoArg,
    method: MethodArg = Method.STRENGTH,
    item: Annotated[str | None, arg.item(ENVELOPE_ITEMS)] = None,
    Omega0: OverstrengthArg = None,
    orthogonal: OrthogonalArg = True,
    reduced_live: ReducedLiveArg = False,
) -> object:
    table = combinations(SDS, rho, method, Omega0, orthogonal, reduced_live)
    without = [row for row in table if not row.seismic]
    return ENVELOPE_ITEMS.pick(_Envelopes(envelope(forces, table), envelope(forces, without)), item)
