"""A shear building under a record, elastic or yielding: its peaks and its histories."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from gempa import guards
from gempa.arrays import Array
from gempa.dynamics.building import ShearBuilding, ShearModes
from gempa.dynamics.combination import DEFAULT_DAMPING
from gempa.dynamics.modes import natural_modes
from gempa.errors import InputError, row_of, warn
from gempa.history.yielding import (
    COLLAPSE_DRIFT_RATIO,
    EVERY_STOREY,
    FALLS,
    HistoryStepper,
    YieldingBuilding,
    geometric_stiffnesses,
)
from gempa.levels import Levels
from gempa.records.record import Record, refined, refuse_long_work
from gempa.records.response import Oscillator
from gempa.threads import one_thread
from gempa.units import G

MAX_HISTORY = 1e7
"""Samples times storeys."""
MAX_STEPS = 1e9
"""Steps times storeys."""

_VALUES_AT_ONCE = 200_000
_ELASTIC_ANGLE = 0.1
"""How far the third mode may turn between two looks for a peak, which then is within 0.13 %."""
_MOST_ELASTIC_PARTS = 40

Advance = Callable[[Array], tuple[Array, Array]]
"""From the next piece of a record, the storeys' drifts and shears after each of its sub-steps."""


@dataclass(frozen=True)
class StoreyHistory:
    """Storeys run lowest first, in m and kN. A shear is the spring's: no damping, no P-delta.

    Peaks take in the sub-steps. Histories have a row for each sample. After a collapse they are
    NaN, and so is every peak.
    """

    record: Record
    levels: Levels
    peak_displacement: Array
    peak_drift: Array
    peak_shear: Array
    drifts: Array
    shears: Array

    @property
    def displacements(self) -> Array:
        return np.cumsum(self.drifts, axis=1)

    @property
    def collapsed(self) -> bool:
        return bool(np.isnan(self.peak_drift[0]))


def elastic_response(
    modes: ShearModes, record: Record, damping: float = DEFAULT_DAMPING, p_delta: bool = False
) -> StoreyHistory:
    """Every mode with the same damping, each solved exactly, and added up at each instant."""
    guards.fraction("damping", damping)
    building = modes.building
    if p_delta:
        modes = natural_modes(_softened(building))
    parts = min(math.ceil(record.dt * modes.omega[:3][-1] / _ELASTIC_ANGLE), _MOST_ELASTIC_PARTS)
    oscillators = [Oscillator(T, damping, record.dt / parts) for T in modes.T]
    drifts_per_g = np.diff(modes.shapes, axis=0, prepend=0.0) * modes.participation / modes.omega**2

    def advance(ground: Array) -> tuple[Array, Array]:
        fine = G * refined(ground, parts)
        drifts = (drifts_per_g @ np.array([one.shake(fine)[1:] for one in oscillators])).T
        return drifts, drifts * building.stiffnesses

    with one_thread():
        return _followed(record, building.levels, advance, parts, np.inf)


def _softened(building: ShearBuilding) -> ShearBuilding:
    left = building.stiffnesses - geometric_stiffnesses(building)
    if not left.min() > 0:
        raise InputError(row_of("stiffnesses", int(building.levels.rows[left.argmin()])), *FALLS)
    return replace(building, stiffnesses=left)


def yielding_response(model: YieldingBuilding, record: Record) -> StoreyHistory:
    """A drift ratio past 0.10 in any storey is a collapse, and ends the run."""
    parts = model.parts(record.dt, EVERY_STOREY)
    stepper = HistoryStepper(model, record, np.ones(1), parts)
    limit = COLLAPSE_DRIFT_RATIO if model.stands else 0.0
    return _followed(record, model.modes.building.levels, stepper.drifts_and_shears, parts, limit)


def _followed(
    record: Record, levels: Levels, advance: Advance, parts: int, drift_ratio_limit: float
) -> StoreyHistory:
    """Runs the record in pieces, so that the sub-steps never fill the memory."""
    count, limits = len(levels), drift_ratio_limit * levels.heights
    refuse_long_work("accelerations", len(record) * count, MAX_HISTORY)
    refuse_long_work("accelerations", len(record) * count * parts, MAX_STEPS)
    peaks = np.zeros((3, count))
    histories = np.zeros((2, len(record), count))
    piece = max(_VALUES_AT_ONCE // (parts * count), 1)
    for start in range(0, len(record) - 1, piece):
        drifts, shears = advance(record.acceleration[start : start + piece + 1])
        kept = drifts[parts - 1 :: parts], shears[parts - 1 :: parts]
        histories[:, start + 1 : start + 1 + piece] = kept
        if not (standing := np.abs(drifts) < limits).all():
            step, storey = divmod(int(standing.argmin()), count)
            histories[:, start + 1 + step // parts :] = peaks[:] = np.nan
            _warn_of_collapse(storey, (start + (step + 1) / parts) * record.dt)
            break
        for peak, values in zip(peaks, (drifts.cumsum(axis=1), drifts, shears), strict=True):
            np.maximum(peak, np.abs(values).max(axis=0), out=peak)
    return StoreyHistory(record, levels, peaks[0], peaks[1], peaks[2], histories[0], histories[1])


def _warn_of_collapse(storey: int, time: float) -> None:
    warn(
        f"The building collapses at {time:.2f} s, in storey {storey + 1} from the base, "
        "so it has no peaks",
        f"Gedung runtuh pada {time:.2f} s, di tingkat {storey + 1} dari dasar, "
        "sehingga tidak ada nilai puncak",
    )
