"""Two other estimates of the fundamental period: 0.1·N (7.8.2.1), and Rayleigh's."""

import math

import numpy as np

from gempa import guards
from gempa.arrays import Numbers
from gempa.errors import InputError
from gempa.interpolation import settled
from gempa.levels import Levels
from gempa.sni1726.drift import elastic_drifts
from gempa.sni1726.systems import System
from gempa.units import G

PERIOD_PER_STOREY = 0.1
MAX_STOREYS = 12
MIN_MEAN_STOREY = 3.0
FRAME_STRUCTURES = ("concrete-frame", "steel-frame")


def period_from_storeys(system: System, levels: Levels) -> float:
    """Ta = 0.1·N in s, N being the storeys above the base.

    Refused unless the system is a concrete or steel moment frame of at most 12 storeys that are
    on average at least 3 m high.
    """
    if not (system.is_moment_frame and system.structure.key in FRAME_STRUCTURES):
        raise InputError(
            "system",
            "0.1·N is only for moment frames wholly of concrete or wholly of steel",
            "0,1·N hanya untuk rangka momen yang seluruhnya beton atau seluruhnya baja",
        )
    mean = settled(float(levels.heights.mean()))
    if len(levels) > MAX_STOREYS or mean < MIN_MEAN_STOREY:
        raise InputError(
            "elevations",
            "0.1·N needs at most 12 storeys averaging 3 m or more, "
            f"not {len(levels)} of {mean:g} m",
            "0,1·N perlu paling banyak 12 tingkat dengan rata-rata sedikitnya 3 m, "
            f"bukan {len(levels)} tingkat setinggi {mean:g} m",
        )
    return PERIOD_PER_STOREY * len(levels)


def rayleigh_period(
    weights: Numbers, forces: Numbers, displacements: Numbers, levels: Levels
) -> float:
    """2π·√(Σw·δ² / (g·ΣF·δ)) in s, from the displacements in m that the forces cause.

    The older codes print 6.3 for 2π, which gives 0.3 % more.
    """
    elastic_drifts(displacements, levels)  # refuses a column in mm
    sway = levels.upward("displacements", displacements, guards.finite)
    work = abs(np.dot(levels.upward("forces", forces, guards.finite), sway))
    if work == 0:
        raise InputError(
            "displacements", "the forces do no work on them", "tidak searah dengan gaya lateral"
        )
    return 2 * math.pi * math.sqrt(np.dot(levels.upward("weights", weights), sway**2) / (G * work))
