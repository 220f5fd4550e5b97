"""Combining peaks that do not occur together: of modes (7.9.1.3) and of directions (7.5.3)."""

from enum import StrEnum

import numpy as np

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.errors import warn
from gempa.threads import one_thread

DEFAULT_DAMPING = 0.05
OTHER_DIRECTION_SHARE = 0.3
MAX_COMBINED_MODES = 2000

CLOSE_PERIODS = 0.85
"""Two modes are close when the shorter period is above this share of the longer."""
NOTICEABLE_COUPLING = 0.05
"""The share of a squared response that close modes may add or take away unremarked."""


class CombinationRule(StrEnum):
    CQC = "CQC"
    SRSS = "SRSS"
    ABS = "ABS"


def rule_named(name: str) -> CombinationRule:
    return guards.one_of("rule", name, CombinationRule.__members__)


def correlation(periods: Array, damping: float = DEFAULT_DAMPING) -> Array:
    """Der Kiureghian's ρ for each pair of modes, all with the same damping."""
    zeta_squared = guards.fraction("damping", damping) ** 2
    r = _period_ratios(periods)
    numerator = 8 * zeta_squared * (1 + r) * r * np.sqrt(r)
    denominator = (1 - r**2) ** 2 + 4 * zeta_squared * r * (1 + r) ** 2
    rho: Array = np.divide(numerator, denominator, out=np.ones_like(r), where=r < 1)
    return rho


def combine(
    peaks: Array, periods: Array, rule: CombinationRule, damping: float = DEFAULT_DAMPING
) -> Array:
    """One combined peak for each response. The last axis of the signed `peaks` is the modes."""
    if rule is CombinationRule.ABS:
        return np.asarray(np.abs(peaks).sum(axis=-1))
    with one_thread():
        coupled = peaks @ correlation(periods, damping) if rule is CombinationRule.CQC else peaks
    # Equal and opposite peaks at one period cancel, and rounding can leave the sum below 0.
    return np.asarray(np.sqrt(np.maximum((coupled * peaks).sum(axis=-1), 0.0)))


def combine_modes(
    peaks: Numbers, periods: Numbers, rule: str = "CQC", damping: float = DEFAULT_DAMPING
) -> float:
    """One response from its signed peak in each mode, and those modes' periods in s (7.9.1.3).

    `rule` is "CQC", "SRSS" or "ABS". Warns where SRSS meets close modes.
    """
    row, chosen = guards.each("peaks", peaks, guards.finite)[None], rule_named(rule)
    T = guards.each("periods", periods, guards.positive)
    guards.between("periods (rows)", len(T), 1, MAX_COMBINED_MODES)
    guards.same_length(periods=T, peaks=row[0])
    if chosen is CombinationRule.SRSS:
        warn_of_close_modes(row, T, damping)
    return float(combine(row, T, chosen, damping)[0])


def warn_of_close_modes(peaks: Array, periods: Array, damping: float = DEFAULT_DAMPING) -> None:
    """Warn where SRSS would miss the coupling of close modes in a row of `peaks`."""
    close = np.triu(_period_ratios(periods) > CLOSE_PERIODS, 1) * correlation(periods, damping)
    with one_thread():
        coupling = 2 * np.abs(((peaks @ close) * peaks).sum(axis=1))
    noticeable = coupling > NOTICEABLE_COUPLING * (peaks**2).sum(axis=1)
    if noticeable.any():
        response = peaks[noticeable.argmax()]
        terms = np.abs(np.outer(response, response) * close)
        pair = periods[list(np.unravel_index(terms.argmax(), terms.shape))]
        warn(
            f"SRSS does not suit close modes ({pair[0]:.4g} s and {pair[1]:.4g} s); use CQC",
            f"SRSS tidak cocok untuk ragam yang berdekatan ({pair[0]:.4g} s dan {pair[1]:.4g} s); "
            "gunakan CQC",
        )


def both_directions(x: Array, y: Array) -> Array:
    """The larger of 100 % X + 30 % Y and 30 % X + 100 % Y, each with its worse sign (7.5.3)."""
    x, y = np.abs(x), np.abs(y)
    return np.maximum(x + OTHER_DIRECTION_SHARE * y, OTHER_DIRECTION_SHARE * x + y)


def _period_ratios(periods: Array) -> Array:
    """The shorter period over the longer, for each pair of modes."""
    return np.minimum.outer(periods, periods) / np.maximum.outer(periods, periods)
