"""Storey forces in plan: frames, accidental torsion (7.8.4) and diaphragms (7.10.1.1)."""

from dataclasses import dataclass

import numpy as np

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.errors import Subject
from gempa.levels import Levels, sum_from_top
from gempa.sni1726.category import checked_Ie

MAX_BAYS = 100
MAX_PLAN = 1000.0
"""In m. A longer plan is in mm or cm."""
ECCENTRICITY = 0.05
AX_ONSET = 1.2
AX_RANGE = (1.0, 3.0)
MAX_EDGE_RATIO = 20.0
DIAPHRAGM_LIMITS = (0.2, 0.4)
"""Times SDS·Ie·wpx."""


@dataclass(frozen=True)
class FrameForces:
    interior: Array
    exterior: Array


def frame_forces(forces: Numbers, bays: int) -> FrameForces:
    """Each frame's share by tributary width, for equal bays counted across the load.

    An interior frame takes one bay and an exterior frame half of one. With a single bay there is
    no interior frame, and that column is 0.
    """
    share = guards.each("forces", forces, guards.finite) / guards.between("bays", bays, 1, MAX_BAYS)
    return FrameForces(interior=share * (bays > 1), exterior=share / 2)


def plan_dimension(name: Subject, value: float) -> float:
    """Guard for a length or width of the plan, in m."""
    return guards.between(name, guards.positive(name, value), 0, MAX_PLAN)


def edge_ratio(name: Subject, value: float) -> float:
    """Guard for the greatest edge movement over the mean of both edges, which is at least 1."""
    return guards.between(name, value, 1, MAX_EDGE_RATIO)


def torsion_amplifier(ratio: float) -> float:
    """Ax = (δmax / (1.2·δavg))², kept from 1 to 3, for the ratio δmax/δavg (7.8.4.3)."""
    least, greatest = AX_RANGE
    return min(max((edge_ratio("ratio", ratio) / AX_ONSET) ** 2, least), greatest)


def accidental_torsion(forces: Numbers, width: float, Ax: Numbers | None = None) -> Array:
    """Mta in kN·m: each force, moved by 5 % of the plan `width` across it, times Ax (7.8.4.2)."""
    eccentricity = ECCENTRICITY * plan_dimension("width", width)
    moments = guards.each("forces", forces, guards.finite) * eccentricity
    if Ax is None:
        return moments
    guards.same_length(forces=forces, Ax=Ax)
    return moments * guards.each("Ax", Ax, lambda name, A: guards.between(name, A, *AX_RANGE))


@dataclass(frozen=True)
class DiaphragmForces:
    """Columns in kN, in the order typed; 0 at or below the base."""

    basic: Array
    lower: Array
    upper: Array

    @property
    def Fpx(self) -> Array:
        return np.clip(self.basic, self.lower, self.upper)


def diaphragm_forces(
    forces: Numbers,
    weights: Numbers,
    levels: Levels,
    SDS: float,
    Ie: float,
    diaphragm_weights: Numbers | None = None,
) -> DiaphragmForces:
    """Fpx = wpx·ΣF/Σw, summed from each level up, with its limits. wpx defaults to the weight."""
    w = levels.upward("weights", weights)
    wpx = w if diaphragm_weights is None else levels.upward("diaphragm_weights", diaphragm_weights)
    shears = sum_from_top(levels.upward("forces", forces, guards.not_negative))
    reference = guards.acceleration("SDS", SDS) * checked_Ie(Ie) * wpx
    lower, upper = (levels.as_typed(share * reference) for share in DIAPHRAGM_LIMITS)
    return DiaphragmForces(levels.as_typed(wpx * shears / sum_from_top(w)), lower, upper)
