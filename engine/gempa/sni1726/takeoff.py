"""The effective seismic weight of a floor, item by item (7.7.2)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from gempa import guards
from gempa.arrays import Array
from gempa.errors import InputError, row_of
from gempa.text import Text
from gempa.units import KN_PER_KGF

KN_PER_UNIT = {"kN": 1.0, "kg": KN_PER_KGF}
LOAD_RANGES = {3: (2.0, 90.0), 2: (0.01, 30.0), 0: (0.0, 1e6)}
"""In kN/m³, kN/m² and kN, by the number of sizes. Outside them, kg and kN have been mixed."""
MAX_SIZE = 10_000.0
MAX_LEAST_SIZE = 3.0
"""In m, for the thinnest of three sizes. A thicker member is in cm or mm."""


@dataclass(frozen=True)
class LoadKind:
    name: Text
    sizes: int
    """Three for a load per m³, two for a load per m², and none for a load per piece."""
    least: float = 0.0
    """In kN/m²: a lighter load counts as this much."""
    share: float = 1.0


KINDS = {
    "slab": LoadKind(Text("Slab", "Pelat"), 3),
    "beam": LoadKind(Text("Beam", "Balok"), 3),
    "column": LoadKind(Text("Column", "Kolom"), 3),
    "wall": LoadKind(Text("Wall", "Dinding"), 2),
    "finish": LoadKind(Text("Finish", "Finishing"), 2),
    "partition": LoadKind(Text("Partition", "Partisi"), 2, least=0.48),
    "storage": LoadKind(Text("Storage", "Penyimpanan"), 2, share=0.25),
    "equipment": LoadKind(Text("Equipment", "Peralatan"), 0),
}


@dataclass(frozen=True)
class TakeoffLine:
    kind: LoadKind
    load: float
    """In kN or kg. For storage it is the whole live load."""
    sizes: tuple[float, ...] = ()
    """In m."""
    count: float = 1.0


def line_weights(lines: Sequence[TakeoffLine], units: str = "kN") -> Array:
    """Count × sizes × load, in `units`: partitions at 0.48 kN/m² or more, and 25 % of storage.

    Storage is counted even where it is small enough to be left out. Refuses a line that lacks a
    size, and a load whose magnitude shows that it is not in `units`.
    """
    kN = guards.one_of("units", units, KN_PER_UNIT)
    for row, line in enumerate(lines):
        _refuse_bad_sizes(row, line)
        _refuse_bad_load(row, line, kN, units)
    return np.array([_weight(line, kN) for line in lines])


def _weight(line: TakeoffLine, kN: float) -> float:
    load = max(line.load, line.kind.least / kN)
    return line.count * math.prod(line.sizes) * load * line.kind.share


def _refuse_bad_sizes(row: int, line: TakeoffLine) -> None:
    place, needed, given = row_of("sizes", row), line.kind.sizes, len(line.sizes)
    guards.positive(row_of("counts", row), line.count)
    if given != needed:
        raise InputError(
            place,
            f"{line.kind.name.en} takes {needed} sizes, not {given}",
            f"{line.kind.name.id} memerlukan {needed} ukuran, bukan {given}",
        )
    for size in line.sizes:
        guards.between(place, guards.positive(place, size), 0, MAX_SIZE)
    if given == 3 and min(line.sizes) > MAX_LEAST_SIZE:
        raise InputError(
            place, "is too thick; give sizes in m", "terlalu tebal; isi ukuran dalam m"
        )


def _refuse_bad_load(row: int, line: TakeoffLine, kN: float, units: str) -> None:
    low, high = LOAD_RANGES[line.kind.sizes]
    if not low <= guards.positive(row_of("loads", row), line.load) * kN <= high:
        raise InputError(
            row_of("loads", row),
            f"{line.load:g} is not a likely value in {units}; check the units",
            f"{line.load:g} tidak wajar dalam {units}; periksa satuannya",
        )
