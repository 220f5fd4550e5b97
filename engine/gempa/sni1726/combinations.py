"""Load combinations for strength and allowable stress (4.2.2, 4.2.3, 7.4, 7.5.3)."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import product

import numpy as np

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.dynamics.combination import OTHER_DIRECTION_SHARE
from gempa.sni1726.redundancy import redundancy_factor

LOADS = ("D", "L", "Lr", "R", "W", "Ex", "Ey")
"""Dead, live, roof live, rain, wind, and the earthquake QE in each direction."""
SUPERIMPOSED = "SDL"
"""Superimposed dead load: a case of its own in a model, with the factor of D."""
FACTOR_OF = {"D": "D", SUPERIMPOSED: "D", **{load: load for load in LOADS}}
"""From each load that can act to the one of LOADS whose factor it takes."""
ALWAYS_PRESENT = ("D", "L", "Ex", "Ey")
"""A model may do without any of the others."""
VERTICAL = 0.2
"""Ev = 0.2·SDS·D."""
OMEGA0_RANGE = (1.0, 3.0)
REDUCED_LIVE = 0.5


class Method(StrEnum):
    STRENGTH = "strength"
    ALLOWABLE = "allowable"


METHOD_NAMES = {
    "strength": Method.STRENGTH,
    "allowable": Method.ALLOWABLE,
    "LRFD": Method.STRENGTH,
    "ultimit": Method.STRENGTH,
    "ASD": Method.ALLOWABLE,
    "tegangan izin": Method.ALLOWABLE,
}


@dataclass(frozen=True)
class CombinationTemplate:
    """A combination as the standard writes it, before its alternatives are spelt out."""

    D: float
    L: float = 0.0
    roof: float = 0.0
    """On Lr or R."""
    W: float = 0.0
    Ev: float = 0.0
    Eh: float = 0.0


PATTERNS = {
    Method.STRENGTH: (
        CombinationTemplate(1.4),
        CombinationTemplate(1.2, L=1.6, roof=0.5),
        CombinationTemplate(1.2, L=1.0, roof=1.6),
        CombinationTemplate(1.2, roof=1.6, W=0.5),
        CombinationTemplate(1.2, L=1.0, roof=0.5, W=1.0),
        CombinationTemplate(0.9, W=1.0),
        CombinationTemplate(1.2, L=1.0, Ev=1.0, Eh=1.0),
        CombinationTemplate(0.9, Ev=-1.0, Eh=1.0),
    ),
    Method.ALLOWABLE: (
        CombinationTemplate(1.0),
        CombinationTemplate(1.0, L=1.0),
        CombinationTemplate(1.0, roof=1.0),
        CombinationTemplate(1.0, L=0.75, roof=0.75),
        CombinationTemplate(1.0, W=0.6),
        CombinationTemplate(1.0, L=0.75, roof=0.75, W=0.45),
        CombinationTemplate(0.6, W=0.6),
        CombinationTemplate(1.0, Ev=0.7, Eh=0.7),
        CombinationTemplate(1.0, L=0.75, Ev=0.525, Eh=0.525),
        CombinationTemplate(0.6, Ev=-0.7, Eh=0.7),
    ),
}


@dataclass(frozen=True)
class Combination:
    name: str
    factors: Mapping[str, float]
    """On each of LOADS."""
    Ev: float = 0.0
    """The multiple of Ev that belongs in the factor on D."""

    @property
    def seismic(self) -> bool:
        return bool(self.factors["Ex"] or self.factors["Ey"])


def spelt_out(method: Method, orthogonal: bool = True) -> list[Combination]:
    """Every alternative and sign, before SDS and ρ or Ω0 are put in. Named U1… or A1…."""
    prefix = "U" if method == Method.STRENGTH else "A"
    rows = [(pattern, row) for pattern in PATTERNS[method] for row in _rows(pattern, orthogonal)]
    return [
        Combination(f"{prefix}{number}", dict(zip(LOADS, row, strict=True)), pattern.Ev)
        for number, (pattern, row) in enumerate(rows, start=1)
    ]


def _rows(pattern: CombinationTemplate, orthogonal: bool) -> Iterator[tuple[float, ...]]:
    def signs(factor: float) -> tuple[float, ...]:
        return (factor, -factor) if factor else (0.0,)

    roofs = dict.fromkeys([(pattern.roof, 0.0), (0.0, pattern.roof)])
    main, other = signs(pattern.Eh), signs(pattern.Eh * OTHER_DIRECTION_SHARE * orthogonal)
    quakes = dict.fromkeys(
        [*product(main, other), *((x, y) for y, x in product(main, other))],
    )
    for roof, wind, quake in product(roofs, signs(pattern.W), quakes):
        yield pattern.D, pattern.L, *roof, wind, *quake


def combinations(
    SDS: float,
    rho: float | tuple[float, float],
    method: Method = Method.STRENGTH,
    Omega0: tuple[float, float] | None = None,
    orthogonal: bool = True,
    reduced_live: bool = False,
) -> list[Combination]:
    """The table of factors, with Ev folded into D, and ρ into Ex and Ey.

    `rho` is one value, or one each for X and Y. `Omega0`, for X and Y, takes its place (7.4.3).
    `orthogonal` adds 30 % of the other direction. `reduced_live` takes 0.5·L where a strength
    combination has 1.0·L: for live loads up to 4.78 kPa outside garages and places of assembly.
    """
    vertical = VERTICAL * guards.acceleration("SDS", SDS)
    on_x, on_y = map(redundancy_factor, rho if isinstance(rho, tuple) else (rho, rho))
    if Omega0 is not None:
        on_x, on_y = (guards.between("Omega0", value, *OMEGA0_RANGE) for value in Omega0)
    found = []
    for row in spelt_out(method, orthogonal):
        factors = dict(row.factors)
        factors["D"] += row.Ev * vertical
        factors["Ex"] *= on_x
        factors["Ey"] *= on_y
        if reduced_live and method == Method.STRENGTH and factors["L"] == 1:
            factors["L"] = REDUCED_LIVE
        found.append(Combination(row.name, factors, row.Ev))
    return found


@dataclass(frozen=True)
class Envelope:
    """For each member force, its extremes and the names of the combinations that give them."""

    greatest: Array
    least: Array
    greatest_by: list[str]
    least_by: list[str]

    @property
    def magnitude(self) -> Array:
        return np.maximum(np.abs(self.greatest), np.abs(self.least))


def envelope(forces: Mapping[str, Numbers], table: Sequence[Combination]) -> Envelope:
    """`forces` holds a column of unfactored member forces for each load that acts."""
    guards.same_length(**forces)
    loads = [guards.one_of("forces", load, FACTOR_OF) for load in forces]
    effects = np.array(
        [guards.each(load, column, guards.finite) for load, column in forces.items()]
    )
    combined = np.array([[row.factors[load] for load in loads] for row in table]) @ effects
    return Envelope(
        greatest=combined.max(axis=0),
        least=combined.min(axis=0),
        greatest_by=[table[row].name for row in combined.argmax(axis=0)],
        least_by=[table[row].name for row in combined.argmin(axis=0)],
    )
