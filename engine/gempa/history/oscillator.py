"""One mass on an elastic or bilinear spring, under a record or a force."""

import math
from dataclasses import dataclass
from enum import Enum

import numpy as np

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.dynamics.combination import DEFAULT_DAMPING
from gempa.errors import InputError, warn
from gempa.records.record import Record, refuse_long_work, samples, times
from gempa.records.response import MAX_PERIOD
from gempa.units import G

MIN_PERIOD = 0.001
MAX_CYCLES = 1e6
"""The number of the oscillator's periods that a history may last."""

_STEPS_PER_PERIOD = 16
"""The exact method has no step error; this only keeps two turning points out of one step."""
_NEWMARK_STEPS_PER_PERIOD = 20
_LINEAR_ACCELERATION_LIMIT = math.sqrt(3) / math.pi


class Integration(Enum):
    EXACT = "exact"
    """Exact for a load that is linear between its samples, through each yield and unloading."""
    NEWMARK = "newmark"
    """Constant average acceleration (β = 1/4), at the load's own time step."""
    NEWMARK_LINEAR = "newmark-linear"
    """Linear acceleration (β = 1/6), at the load's own time step."""


@dataclass(frozen=True)
class SingleMass:
    """In t, kN/m and kN, or in any other consistent units. With no yield force it is elastic."""

    mass: float
    stiffness: float
    damping: float = DEFAULT_DAMPING
    yield_force: float | None = None
    hardening: float = 0.0
    """The stiffness after yield over the initial one."""

    def __post_init__(self) -> None:
        guards.positive("mass", self.mass)
        guards.positive("stiffness", self.stiffness)
        guards.fraction("damping", self.damping)
        guards.fraction("hardening", self.hardening)
        if self.yield_force is not None:
            guards.positive("yield_force", self.yield_force)

    @classmethod
    def of_unit_weight(
        cls,
        T: float,
        damping: float = DEFAULT_DAMPING,
        yield_coefficient: float | None = None,
        hardening: float = 0.0,
    ) -> "SingleMass":
        """The oscillator of period T whose forces are fractions of its weight."""
        guards.between("T", T, MIN_PERIOD, MAX_PERIOD)
        if yield_coefficient is not None:
            guards.acceleration("yield_coefficient", yield_coefficient)
        return cls(1 / G, (math.tau / T) ** 2 / G, damping, yield_coefficient, hardening)

    @property
    def omega(self) -> float:
        return math.sqrt(self.stiffness / self.mass)

    @property
    def T(self) -> float:
        return math.tau / self.omega

    @property
    def dashpot(self) -> float:
        """The damping constant c, on the initial stiffness."""
        return 2 * self.damping * self.omega * self.mass


@dataclass(frozen=True)
class OscillatorResponse:
    """Histories have a value at each sample, relative to the ground."""

    system: SingleMass
    times: Array
    displacement: Array
    velocity: Array
    force: Array
    """In the spring."""
    peak: float
    """The largest displacement; by the exact method, between the samples too."""
    peak_force: float

    @property
    def ductility(self) -> float | None:
        """The peak over the yield displacement; None for an elastic spring."""
        system = self.system
        return system.yield_force and self.peak * system.stiffness / system.yield_force

    @property
    def residual(self) -> float:
        """Where the mass would come to rest if it unloaded elastically from its last position."""
        if (self.ductility or 0) <= 1:
            return 0.0
        return float(self.displacement[-1] - self.force[-1] / self.system.stiffness)

    @property
    def total_acceleration(self) -> Array:
        """Under a record: the mass's acceleration with the ground's, in g."""
        system = self.system
        return -(self.force + system.dashpot * self.velocity) / (system.mass * G)


def under_record(
    system: SingleMass, record: Record, method: Integration = Integration.EXACT
) -> OscillatorResponse:
    return _respond(system, -G * record.acceleration, record.dt, method)


def under_force(
    system: SingleMass, forces: Numbers, dt: float, method: Integration = Integration.EXACT
) -> OscillatorResponse:
    """`forces` are `dt` seconds apart and linear in between. The first is at time 0."""
    load = samples("forces", forces) / system.mass
    return _respond(system, load, guards.positive("dt", dt), method)


def _respond(system: SingleMass, load: Array, dt: float, method: Integration) -> OscillatorResponse:
    """`load` is per unit mass."""
    from gempa.kernels import bilinear

    mass, k, soft = system.mass, system.omega**2, 1 - system.hardening
    z_max = soft * (system.yield_force or math.inf) / mass
    spring = (system.dashpot / mass, system.hardening * k, soft * k, z_max)
    history = np.zeros((3, len(load)))
    if method is Integration.EXACT:
        refuse_long_work("dt", len(load) * dt / system.T, MAX_CYCLES)
        parts = math.ceil(_STEPS_PER_PERIOD * dt / system.T)
        peak, peak_force = bilinear.exact(load, float(dt), parts, *spring, history)
    else:
        beta = _newmark_beta(method, dt, system.T)
        peak, peak_force = bilinear.newmark(load, float(dt), beta, *spring, history)
    displacement, velocity, force = history
    response = OscillatorResponse(
        system, times(len(load), dt), displacement, velocity, force * mass, peak, peak_force * mass
    )
    _warn_of_later_peak(response)
    return response


def _newmark_beta(method: Integration, dt: float, T: float) -> float:
    if method is Integration.NEWMARK_LINEAR and dt > _LINEAR_ACCELERATION_LIMIT * T:
        raise InputError(
            "method",
            f"linear acceleration diverges where dt is over 0.551·T; T is {T:.3g} s. Use exact",
            f"percepatan linear divergen bila dt melebihi 0,551·T; T = {T:.3g} s. Pakai exact",
        )
    if dt * _NEWMARK_STEPS_PER_PERIOD > T:
        warn(
            f"Newmark's method is coarse at {T / dt:.3g} steps a period; the exact method is not",
            f"Metode Newmark kurang teliti pada {T / dt:.3g} langkah per periode; gunakan metode "
            "exact",
        )
    return 1 / 4 if method is Integration.NEWMARK else 1 / 6


def _warn_of_later_peak(response: OscillatorResponse) -> None:
    """A short pulse has its peak in the free vibration that follows it."""
    system, centre = response.system, response.residual
    swing = math.hypot(response.displacement[-1] - centre, response.velocity[-1] / system.omega)
    if abs(centre) + swing > 1.01 * response.peak:
        warn(
            "The load ends while the mass still swings hard, so the peak may come later: "
            "add zeros to the end of the load",
            "Beban berakhir saat massa masih berayun kuat, sehingga puncaknya bisa terjadi "
            "sesudahnya: tambahkan nol di akhir beban",
        )
