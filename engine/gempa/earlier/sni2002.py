"""SNI 03-1726-2002. Every figure here is recalled, and was not read in a source."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from gempa import guards
from gempa.arrays import Array, Flags, Numbers
from gempa.interpolation import exceeds
from gempa.levels import Levels
from gempa.sni1726.drift import drifts_upward


class Soil(StrEnum):
    HARD = "hard"
    MEDIUM = "medium"
    SOFT = "soft"


SOIL_NAMES = {
    name: soil
    for soil, word in zip(Soil, ("keras", "sedang", "lunak"), strict=True)
    for name in (soil.value, word, f"tanah {word}")
}

PLATEAU_START = 0.2
CORNER_PERIODS = {Soil.HARD: 0.5, Soil.MEDIUM: 0.6, Soil.SOFT: 1.0}
ZONES = {  # A0, Am and Ar on hard, medium and soft soil
    1: ((0.04, 0.10, 0.05), (0.05, 0.13, 0.08), (0.08, 0.20, 0.20)),
    2: ((0.12, 0.30, 0.15), (0.15, 0.38, 0.23), (0.20, 0.50, 0.50)),
    3: ((0.18, 0.45, 0.23), (0.23, 0.55, 0.33), (0.30, 0.75, 0.75)),
    4: ((0.24, 0.60, 0.30), (0.28, 0.70, 0.42), (0.34, 0.85, 0.85)),
    5: ((0.28, 0.70, 0.35), (0.32, 0.83, 0.50), (0.36, 0.90, 0.90)),
    6: ((0.33, 0.83, 0.42), (0.36, 0.90, 0.54), (0.38, 0.95, 0.95)),
}
ZETA = {1: 0.20, 2: 0.19, 3: 0.18, 4: 0.17, 5: 0.16, 6: 0.15}
R_RANGE = (1.6, 8.5)
I_RANGE = (0.8, 2.0)

SERVICE_RATIO, SERVICE_CAP = 0.03, 0.030
ULTIMATE_FACTOR, ULTIMATE_RATIO = 0.7, 0.02


@dataclass(frozen=True)
class ZoneSpectrum:
    A0: float
    Am: float
    Ar: float
    Tc: float

    @classmethod
    def of(cls, zone: int, soil: Soil) -> "ZoneSpectrum":
        """Zone 6 is the most severe."""
        return cls(*ZONES[_zone(zone)][list(Soil).index(soil)], Tc=CORNER_PERIODS[soil])

    def Sa(self, T: float) -> float:
        """The response factor C, in g."""
        if guards.not_negative("T", T) < PLATEAU_START:
            return self.A0 + (self.Am - self.A0) * T / PLATEAU_START
        return self.Am if self.Tc >= T else self.Ar / T


def _zone(zone: int) -> int:
    return int(guards.between("zone", zone, min(ZONES), max(ZONES)))


def period_limit(zone: int, levels: Levels) -> float:
    """ζ·n in s: the fundamental period must stay under it."""
    return ZETA[_zone(zone)] * len(levels)


def base_shear(C: float, I: float, R: float, W: float) -> float:
    """V = C·I·W/R in kN."""
    reduction = guards.between("R", R, *R_RANGE) / guards.between("I", I, *I_RANGE)
    return guards.acceleration("C", C) * guards.positive("W", W) / reduction


@dataclass(frozen=True)
class DriftCheck2002:
    """Columns in m, in the order typed; zeros at or below the base."""

    service: Array
    service_allowed: Array
    ultimate: Array
    ultimate_allowed: Array

    @property
    def ok(self) -> Flags:
        service = exceeds(self.service, self.service_allowed)
        return ~(service | exceeds(self.ultimate, self.ultimate_allowed))


def check_drifts(
    drifts: Numbers, levels: Levels, R: float, force_scale: float = 1.0
) -> DriftCheck2002:
    """Elastic storey drifts in m, at the service and the ultimate limit.

    For an irregular building, `force_scale` is what its dynamic forces were multiplied by.
    """
    service = drifts_upward("drifts", drifts, levels)
    guards.between("R", R, *R_RANGE)
    factor = ULTIMATE_FACTOR * R / guards.between("force_scale", force_scale, 1, 100)
    service_allowed = np.minimum(SERVICE_RATIO / R * levels.heights, SERVICE_CAP)
    columns = service, service_allowed, factor * service, ULTIMATE_RATIO * levels.heights
    return DriftCheck2002(*map(levels.as_typed, columns))
