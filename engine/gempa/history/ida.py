"""Incremental dynamic analysis: every record of a suite at every intensity."""

import math
import os
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.dynamics.combination import DEFAULT_DAMPING
from gempa.errors import InputError
from gempa.history.yielding import (
    COLLAPSE_DRIFT_RATIO,
    WORST_STOREY,
    HistoryStepper,
    YieldingBuilding,
)
from gempa.progress import tracked
from gempa.records.record import Record, member_name, no_motion, refuse_long_work
from gempa.records.response import MAX_PERIOD, response_history
from gempa.text import Text

MAX_INTENSITIES = 200
MAX_INTENSITY = 50.0
"""In g. A stiff, strong building may need ten to collapse; more is in another unit."""
MAX_STEPS = 1e10
"""Steps times storeys, where each 8 intensities count as one."""
_AT_ONCE = 32
"""Intensities to a thread's job."""


@dataclass(frozen=True)
class Curves:
    intensities: Array
    """Sa(T1, 5 %) in g."""
    own_intensities: Array
    """Sa(T1, 5 %) of each record as it was given."""
    drift_ratios: Array
    """The largest of any storey: a row for each intensity, a column for each record.
    Infinite where the building collapsed."""

    @property
    def collapsed(self) -> NDArray[np.bool_]:
        return np.isinf(self.drift_ratios)

    @property
    def factors(self) -> Array:
        return self.intensities[:, None] / self.own_intensities

    def fractile(self, share: float) -> Array:
        """At each intensity, linear between the ranked records; infinite if it needs a collapse."""
        ranked = np.sort(self.drift_ratios, axis=1)
        below, beyond = divmod(round(share * (ranked.shape[1] - 1), 9), 1)
        if not beyond:
            return ranked[:, int(below)]
        between: Array = (1 - beyond) * ranked[:, int(below)] + beyond * ranked[:, int(below) + 1]
        return between

    @property
    def collapse_intensities(self) -> Array:
        """For each record, the lowest intensity at which it collapsed; infinite if at none."""
        lowest: Array = np.where(self.collapsed, self.intensities[:, None], np.inf).min(axis=0)
        return lowest


def checked_intensities(intensities: Numbers) -> Array:
    if not 1 <= len(intensities) <= MAX_INTENSITIES:
        raise InputError(
            "intensities",
            f"needs 1 to {MAX_INTENSITIES} intensities, not {len(intensities)}",
            f"perlu 1 sampai {MAX_INTENSITIES} intensitas, bukan {len(intensities)}",
        )
    return guards.each(
        "intensities", intensities, lambda name, Sa: guards.between(name, Sa, 0, MAX_INTENSITY)
    )


def incremental_analysis(
    model: YieldingBuilding, records: Sequence[Record], intensities: Numbers
) -> Curves:
    """Scales each record to each Sa(T1, 5 %). A run past a drift ratio of 0.10 has collapsed."""
    from gempa.kernels.lanes import WIDTH

    levels = checked_intensities(intensities)
    T1 = guards.between("T1", float(model.modes.T[0]), 0, MAX_PERIOD)
    parts = [model.parts(record.dt, WORST_STOREY) for record in records]
    steps = [len(record) * split for record, split in zip(records, parts, strict=True)]
    # The longest go first, so that the threads finish together.
    jobs = [
        (slice(first, first + _AT_ONCE), index)
        for index in np.argsort(steps)[::-1].tolist()
        for first in range(0, len(levels), _AT_ONCE)
    ]
    work = len(model.yield_shears) * sum(steps) * math.ceil(len(levels) / WIDTH)
    refuse_long_work("records", work, MAX_STEPS)

    own = np.array(
        [np.abs(response_history(record, T1, DEFAULT_DAMPING)).max() for record in records]
    )
    if not own.min() > 0:
        raise no_motion(member_name(int(own.argmin())))
    if not model.stands:
        return Curves(levels, own, np.full((len(levels), len(records)), np.inf))

    def run(job: tuple[slice, int]) -> Array:
        rows, index = job
        stepper = HistoryStepper(model, records[index], levels[rows] / own[index], parts[index])
        return stepper.peak_drift_ratios(records[index].acceleration)

    ratios = np.empty((len(levels), len(records)))
    # Threads that end with the call leave nothing behind in Excel's server, or across a fork.
    with ThreadPoolExecutor(os.cpu_count()) as threads:
        found = tracked(Text("IDA", "IDA"), threads.map(run, jobs), len(jobs))
        for job, peaks in zip(jobs, found, strict=True):
            ratios[job] = peaks
    return Curves(levels, own, np.where(ratios <= COLLAPSE_DRIFT_RATIO, ratios, np.inf))
