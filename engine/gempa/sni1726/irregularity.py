"""The irregularities of Tables 13 and 14 that follow from numbers (7.3.2)."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from itertools import compress

import numpy as np

from gempa.arrays import Array, Flags, Numbers
from gempa.interpolation import exceeds
from gempa.levels import Levels
from gempa.sni1726.distribution import edge_ratio
from gempa.sni1726.drift import drifts_upward


class Irregularity(StrEnum):
    """H for horizontal (Table 13) and V for vertical (Table 14), with the table's number."""

    H1a = "H1a"
    H1b = "H1b"
    H2 = "H2"
    H3 = "H3"
    H4 = "H4"
    H5 = "H5"
    V1a = "V1a"
    V1b = "V1b"
    V2 = "V2"
    V3 = "V3"
    V4 = "V4"
    V5a = "V5a"
    V5b = "V5b"


THRESHOLDS = {
    Irregularity.H1a: 1.2,
    Irregularity.H1b: 1.4,
    Irregularity.V1a: 0.7,
    Irregularity.V1b: 0.6,
    Irregularity.V2: 1.5,
    Irregularity.V3: 1.3,
    Irregularity.V5a: 0.8,
    Irregularity.V5b: 0.65,
}
MEAN_THRESHOLDS = {Irregularity.V1a: 0.8, Irregularity.V1b: 0.7}
"""For stiffness against the mean of the three storeys above."""
PROJECTION = 0.15
"""H2: both projections past a re-entrant corner are over this share of the plan."""
OPEN_SHARE = 0.5
"""H3: over this share of a floor's enclosed area is open."""
EXEMPT_DRIFT_RATIO = 1.3
EXEMPTED = (Irregularity.V1a, Irregularity.V1b, Irregularity.V2)


@dataclass(frozen=True)
class Findings:
    """Columns in the order typed. A ratio is 1 where there is nothing to compare with."""

    ratio: Array
    types: list[Irregularity | None]
    mean_ratio: Array | None = None

    @property
    def worst(self) -> Irregularity | None:
        return max(filter(None, self.types), default=None)


def torsion(ratios: Numbers, levels: Levels) -> Findings:
    """From each storey's greatest edge drift over the mean of its two edge drifts."""
    ratio = levels.as_typed(levels.upward("values", ratios, edge_ratio), below_base=1)
    return _over(ratio, Irregularity.H1a, Irregularity.H1b)


def soft_storey(stiffnesses: Numbers, levels: Levels, name: str = "values") -> Findings:
    """Against the storey above, and against the mean of three where there are three above."""
    K = levels.upward(name, stiffnesses)
    to_mean = np.ones_like(K)
    to_mean[:-3] = K[:-3] / np.array([K[i + 1 : i + 4].mean() for i in range(len(K) - 3)])
    ratio, mean_ratio = (levels.as_typed(r, below_base=1) for r in (_to_above(K), to_mean))
    found = {
        kind: exceeds(THRESHOLDS[kind], ratio) | exceeds(threshold, mean_ratio)
        for kind, threshold in MEAN_THRESHOLDS.items()
    }
    return Findings(ratio, _types(found), mean_ratio)


def mass(weights: Numbers, levels: Levels, name: str = "values") -> Findings:
    """Against the lighter neighbour. A floor is not compared with a lighter roof."""
    w = levels.upward(name, weights)
    above = _to_above(w)
    above[-2:] = 1
    return _over(levels.as_typed(np.maximum(above, _to_below(w)), below_base=1), Irregularity.V2)


def geometry(widths: Numbers, levels: Levels) -> Findings:
    """The width of the resisting system against that of the narrower neighbour."""
    width = levels.upward("values", widths)
    ratio = np.maximum(_to_above(width), _to_below(width))
    return _over(levels.as_typed(ratio, below_base=1), Irregularity.V3)


def weak_storey(strengths: Numbers, levels: Levels) -> Findings:
    """Lateral strength against the storey above."""
    ratio = levels.as_typed(_to_above(levels.upward("values", strengths)), below_base=1)
    kinds = Irregularity.V5a, Irregularity.V5b
    return Findings(ratio, _types({kind: exceeds(THRESHOLDS[kind], ratio) for kind in kinds}))


TESTS: Mapping[str, Callable[[Numbers, Levels], Findings]] = {
    "torsion": torsion,
    "soft": soft_storey,
    "mass": mass,
    "geometry": geometry,
    "weak": weak_storey,
}


def exempt(category: str, levels: Levels, drifts: Mapping[str, Numbers] | None = None) -> bool:
    """Whether types V1a, V1b and V2 do not apply (7.3.2.2).

    That is so for one storey, for two storeys up to category D, and where no drift ratio is over
    130 % of the one above, the top two storeys apart. `drifts` names the elastic storey drifts in
    m of each direction.
    """
    if len(levels) <= 2:
        return len(levels) == 1 or category <= "D"
    ratios = [
        drifts_upward(name, column, levels) / levels.heights
        for name, column in (drifts or {}).items()
    ]
    return bool(ratios) and not any(
        exceeds(ratio[:-2], EXEMPT_DRIFT_RATIO * ratio[1:-1]).any() for ratio in ratios
    )


def _to_above(upward: Array) -> Array:
    return np.append(upward[:-1] / upward[1:], 1.0)


def _to_below(upward: Array) -> Array:
    return _to_above(upward[::-1])[::-1]


def _over(ratio: Array, *kinds: Irregularity) -> Findings:
    return Findings(ratio, _types({kind: exceeds(ratio, THRESHOLDS[kind]) for kind in kinds}))


def _types(found: Mapping[Irregularity, Flags]) -> list[Irregularity | None]:
    """For each row the most severe of the types found there."""
    return [max(compress(found, row), default=None) for row in zip(*found.values(), strict=True)]
