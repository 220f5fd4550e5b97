"""A shear building with bilinear kinematic storeys, and how it is stepped through a record."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.dynamics.building import ShearBuilding, ShearModes
from gempa.dynamics.combination import DEFAULT_DAMPING
from gempa.errors import InputError, warn
from gempa.levels import sum_from_top
from gempa.records.record import Record
from gempa.text import Text
from gempa.units import G

COLLAPSE_DRIFT_RATIO = 0.10
MAX_PARTS = 2000

FALLS = Text(
    "P-delta takes all the stiffness of a storey: the building falls under its own weight",
    "Pengaruh P-delta melebihi kekakuan suatu tingkat: struktur tidak stabil akibat beban "
    "gravitasi",
)

_AMPLE_PARTS = 200


class Fineness(NamedTuple):
    """The most, in radians, that a mode may turn in one step. Stability needs less than 2."""

    third_mode: float
    highest_mode: float


EVERY_STOREY = Fineness(0.02, 0.2)
"""Fine enough for the peak of each storey, however slight."""
WORST_STOREY = Fineness(0.15, 1.4)
"""Fine enough for the largest drift in the building, which the low modes decide."""


def geometric_stiffnesses(building: ShearBuilding) -> Array:
    """What P-delta takes from each storey, P/h in kN/m. P is the seismic weight above it."""
    return G * sum_from_top(building.masses) / building.levels.heights


@dataclass(frozen=True)
class YieldingBuilding:
    """Columns run lowest first. The modes, and so the damping, are those without P-delta."""

    modes: ShearModes
    yield_shears: Array
    damping: float
    hardening: float
    geometric: Array
    """Zeros without P-delta."""

    @classmethod
    def of(
        cls,
        modes: ShearModes,
        yield_shears: Numbers,
        damping: float = DEFAULT_DAMPING,
        hardening: float = 0.0,
        p_delta: bool = False,
    ) -> "YieldingBuilding":
        """`yield_shears` are in kN, in the order typed."""
        building = modes.building
        model = cls(
            modes,
            building.levels.upward("yield_shears", yield_shears),
            guards.fraction("damping", damping),
            guards.fraction("hardening", hardening),
            p_delta * geometric_stiffnesses(building),
        )
        if not model.stands:
            warn(*FALLS)
        return model

    @property
    def rayleigh(self) -> tuple[float, float]:
        """a0 and a1 of C = a0·M + a1·K, at modes 1 and 3 (or the last, in a lower building)."""
        first, third = self.modes.omega[:3][[0, -1]].tolist()
        a1 = 2 * self.damping / (first + third)
        return a1 * first * third, a1

    @property
    def stands(self) -> bool:
        """False where P-delta leaves a storey no stiffness even before it yields."""
        return bool((self.modes.building.stiffnesses > self.geometric).all())

    def parts(self, dt: float, fineness: Fineness) -> int:
        """Into how many steps each of a record's is split, for stability and for accuracy."""
        third, highest = dt * self.modes.omega[:3][-1], dt * self.modes.omega[-1]
        if highest / WORST_STOREY.highest_mode > MAX_PARTS:
            raise InputError(
                "stiffnesses",
                f"a storey is too stiff to step through (a period of {self.modes.T[-1]:.2g} s); "
                "check the units, or leave a rigid storey out",
                f"ada tingkat yang terlalu kaku untuk dihitung (periode {self.modes.T[-1]:.2g} s); "
                "periksa satuannya, atau hilangkan tingkat yang kaku sempurna",
            )
        wanted = max(third / fineness.third_mode, highest / fineness.highest_mode)
        # An oscillation far quicker than the record is hardly excited: it need only be stable.
        return math.ceil(max(min(wanted, _AMPLE_PARTS), highest / WORST_STOREY.highest_mode))


class HistoryStepper:
    """The building at rest under several scales of one record, to be advanced piece by piece."""

    def __init__(self, model: YieldingBuilding, record: Record, scales: Array, parts: int) -> None:
        from gempa.kernels import lanes, storeys

        h = record.dt / parts
        self._parts = parts
        self._model = model
        self._storeys = _coefficients(model, h)
        self._scales = lanes.packed(scales * G * h**2 / 2)
        self._lanes_used = len(scales)
        self._peak_ratios = lanes.zeros(len(self._scales))
        self._state = lanes.zeros(len(self._scales), len(self._storeys), storeys.STATE_ROWS)
        # The movement over the step before time 0 that leaves the floors at rest at time 0.
        self._state[:, :, storeys.MOVEMENT] = self._scales[:, None] * record.acceleration[0]

    def peak_drift_ratios(self, ground: Array) -> Array:
        """Advance, keeping only the largest drift ratio of any storey under each scale."""
        self._advance(ground, 0)
        return self._peak_ratios.ravel()[: self._lanes_used]

    def drifts_and_shears(self, ground: Array) -> tuple[Array, Array]:
        """Advance, keeping the first scale's storeys after every step, a row for each step."""
        trace = self._advance(ground, (len(ground) - 1) * self._parts)
        drifts, z = trace[..., 0], trace[..., 1]
        return drifts, z + self._model.hardening * self._model.modes.building.stiffnesses * drifts

    def _advance(self, ground: Array, kept_steps: int) -> Array:
        from gempa.kernels import storeys

        trace = np.empty((kept_steps, len(self._storeys), 2))
        for pack in range(len(self._scales))[::-1]:  # the first scale's trace is written last
            scales, peaks = self._scales[pack : pack + 1], self._peak_ratios[pack : pack + 1]
            storeys.advance(
                ground, self._parts, self._storeys, scales, self._state[pack], peaks, trace
            )
        return trace


def _coefficients(model: YieldingBuilding, h: float) -> Array:
    """The kernel's table, with (M + h·C/2)/h² factored from the roof down."""
    building, (a0, a1), soft = model.modes.building, model.rayleigh, 1 - model.hardening
    link = a1 * building.stiffnesses / (2 * h)
    pivots = building.masses * (1 + a0 * h / 2) / h**2 + link
    for storey in range(len(building) - 1, 0, -1):
        pivots[storey - 1] += link[storey] * (1 - link[storey] / pivots[storey])
    return np.column_stack(
        [
            2 * building.masses / h**2,
            model.hardening * building.stiffnesses - model.geometric,
            soft * building.stiffnesses,
            soft * model.yield_shears,
            link / pivots,
            1 / pivots,
            1 / building.levels.heights,
        ]
    )
