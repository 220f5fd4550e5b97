"""Mapped values at a site, from the user's copy of the official grid of 0.1° (6.1.2)."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import product

from gempa.errors import InputError
from gempa.sni1726.coordinates import check_site
from gempa.text import Text

NODES_PER_DEGREE = 10

NodeIndex = tuple[int, int]
"""Longitude and latitude, in steps of the grid."""


@dataclass(frozen=True)
class Mapped:
    """In g and s. A table of nodes may lack the last two."""

    Ss: float
    S1: float
    PGA: float | None = None
    TL: float | None = None


HazardGrid = Callable[[NodeIndex], Mapped | None]
"""None where it has no such node."""


@dataclass(frozen=True)
class GridNode:
    longitude: float
    latitude: float
    weight: float
    values: Mapped


def _sides(degrees: float) -> list[tuple[int, float]]:
    """The lines of the grid on either side, with their weights; one line, for a site on it."""
    steps = round(degrees * NODES_PER_DEGREE, 8)
    lower = math.floor(steps)
    share = steps - lower
    return [(lower, 1 - share), (lower + 1, share)] if share else [(lower, 1.0)]


def _corners(longitude: float, latitude: float) -> list[tuple[NodeIndex, float]]:
    pairs = product(_sides(longitude), _sides(latitude))
    return [((x, y), along * across) for (x, along), (y, across) in pairs]


def nodes_around(grid: HazardGrid, longitude: float, latitude: float) -> list[GridNode]:
    """The one, two or four nodes that bear on the site. None may be missing."""
    check_site(longitude, latitude)
    nodes = []
    for index, weight in _corners(longitude, latitude):
        x, y = (steps / NODES_PER_DEGREE for steps in index)
        if (values := grid(index)) is None:
            is_mirrored = all(grid(other) for other, _ in _corners(longitude, -latitude))
            raise _gap(x, y, is_mirrored and latitude > 0)
        nodes.append(GridNode(x, y, weight, values))
    return nodes


def _gap(longitude: float, latitude: float, is_mirrored: bool) -> InputError:
    advice = (
        Text("south takes a minus sign", "lintang selatan bertanda minus")
        if is_mirrored
        else Text("no value is guessed across a gap", "nilai tidak ditaksir melintasi celah")
    )
    reason = Text(
        "has no node at longitude {x}, latitude {y}, next to the site; {advice}",
        "tidak memuat titik pada bujur {x}, lintang {y}, di sebelah situs; {advice}",
    )
    return InputError("grid", *reason.format(x=f"{longitude:g}", y=f"{latitude:g}", advice=advice))


def interpolated(nodes: Sequence[GridNode]) -> Mapped:
    """Bilinear. TL comes in zones, so it is the nearest node's; of equally near, the longest."""

    def given(name: str) -> list[tuple[float, float]]:
        pairs = [(node.weight, getattr(node.values, name)) for node in nodes]
        return pairs if all(value is not None for _, value in pairs) else []

    def mean(name: str) -> float:
        return sum(weight * value for weight, value in given(name))

    nearest = max(((round(weight, 8), TL) for weight, TL in given("TL")), default=(0, None))
    return Mapped(mean("Ss"), mean("S1"), mean("PGA") or None, nearest[1])
