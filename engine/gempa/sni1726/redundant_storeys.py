"""Conditions a and b for ρ = 1, storey by storey (7.3.4.2)."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.errors import row_of
from gempa.interpolation import settled
from gempa.levels import Levels
from gempa.sni1726.distribution import MAX_EDGE_RATIO
from gempa.sni1726.irregularity import THRESHOLDS, Irregularity

TESTED_SHARE = 0.35
"""A storey is tested where it carries more than this of the base shear."""
GREATEST_LOSS = 0.33
LEAST_BAYS = 2


class StoreyCondition(StrEnum):
    """How a storey stands with 7.3.4.2."""

    UNTESTED = "-"
    A = "a"
    B = "b"
    NOT_MET = "not met"
    OPEN = "not checked"


@dataclass(frozen=True)
class StoreyEvidence:
    """What is known of one storey; None for what is not."""

    loss: float | None = None
    """The greatest share of its strength that goes with one element of Table 15."""
    torsion_ratio: float | None = None
    """The greatest Δmax/Δavg with one such element gone."""
    bays: float | None = None
    """The fewest bays of resisting frame on any side of the perimeter."""

    def condition(self, regular_plan: bool | None) -> StoreyCondition:
        extreme = THRESHOLDS[Irregularity.H1b]
        strong = None if self.loss is None else settled(self.loss) <= GREATEST_LOSS
        steady = None if self.torsion_ratio is None else settled(self.torsion_ratio) <= extreme
        if self.loss == 0 and steady is None:  # there is no element to lose
            steady = True
        framed = None if self.bays is None else settled(self.bays) >= LEAST_BAYS
        a, b = (strong, steady), (framed, regular_plan)
        if all(a) or all(b):
            return StoreyCondition.A if all(a) else StoreyCondition.B
        return StoreyCondition.NOT_MET if False in a and False in b else StoreyCondition.OPEN


@dataclass(frozen=True)
class RedundancyCheck:
    """Columns in the order of the elevations."""

    shares: Array
    """Of the base shear."""
    conditions: list[StoreyCondition]

    @property
    def is_met(self) -> bool:
        return not {StoreyCondition.NOT_MET, StoreyCondition.OPEN} & {*self.conditions}


def check_redundancy(
    shears: Numbers, levels: Levels, evidence: Sequence[StoreyEvidence], regular_plan: bool | None
) -> RedundancyCheck:
    """Condition a or b of 7.3.4.2, for each storey that carries over 35 % of the base shear."""
    upward = levels.upward("shears", shears)
    shares = levels.as_typed(upward / upward[0])
    for row, storey in enumerate(evidence):
        for name, value, low, high in (
            ("losses", storey.loss, 0, 1),
            ("torsion_ratios", storey.torsion_ratio, 1, MAX_EDGE_RATIO),
            ("bays", storey.bays, 0, 1000),
        ):
            if value is not None:
                guards.between(row_of(name, row), value, low, high)
    conditions = [
        storey.condition(regular_plan)
        if settled(share) > TESTED_SHARE
        else StoreyCondition.UNTESTED
        for share, storey in zip(shares.tolist(), evidence, strict=True)
    ]
    return RedundancyCheck(shares, conditions)
