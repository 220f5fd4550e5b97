"""What a record's accelerations add up to: velocity, displacement, peaks, energy and duration."""

import math
from dataclasses import dataclass

import numpy as np

from gempa import guards
from gempa.arrays import Array
from gempa.errors import InputError
from gempa.records.record import Record, no_motion
from gempa.units import G

MAX_BASELINE_ORDER = 6


def running_integral(series: Array, dt: float) -> Array:
    """By the trapezoidal rule, from 0."""
    return np.append(0.0, np.cumsum(series[1:] + series[:-1]) * (dt / 2))


@dataclass(frozen=True)
class Measures:
    """What a record's accelerations add up to, from rest.

    Members:
        of: From a record.
        velocity: At each sample, in m/s.
        displacement: At each sample, in m.
        PGV: In m/s.
        PGD: In m.
        arias: The Arias intensity π/(2g)·∫a²dt, in m/s.
        significant_duration: The time in s between two shares of that intensity.
    """

    record: Record
    velocity: Array
    displacement: Array
    arias_history: Array
    """The Arias intensity so far."""

    @classmethod
    def of(cls, record: Record) -> "Measures":
        acceleration = record.acceleration * G
        velocity = running_integral(acceleration, record.dt)
        energy = running_integral(acceleration**2, record.dt) * math.pi / (2 * G)
        return cls(record, velocity, running_integral(velocity, record.dt), energy)

    @property
    def PGV(self) -> float:
        return float(np.abs(self.velocity).max())

    @property
    def PGD(self) -> float:
        return float(np.abs(self.displacement).max())

    @property
    def arias(self) -> float:
        return float(self.arias_history[-1])

    @property
    def husid(self) -> Array:
        """The share of the Arias intensity that has arrived by each sample."""
        if not self.arias:
            raise no_motion("accelerations")
        return self.arias_history / self.arias

    def significant_duration(self, start: float = 0.05, end: float = 0.95) -> float:
        """The time in s between two shares of the Arias intensity."""
        guards.between("start", start, 0, guards.between("end", end, 0, 1))
        first, last = np.interp([start, end], self.husid, self.record.times)
        return float(last - first)


def baseline_corrected(record: Record, order: int = 2) -> Record:
    """The record less a polynomial of this order in time.

    The polynomial is the one that leaves the least displacement, by least squares, while the
    ground ends at rest where it started. Order 0 can only bring the velocity back to zero.
    """
    guards.between("order", order, 0, MAX_BASELINE_ORDER)
    if len(record) < order + 4:
        raise InputError(
            "accelerations",
            f"needs at least {order + 4} samples for a baseline of order {order}",
            f"perlu minimal {order + 4} sampel untuk garis dasar orde {order}",
        )
    shapes = np.polynomial.legendre.legvander(np.linspace(-1, 1, len(record)), order).T
    step = 1 / (len(record) - 1)
    velocities = np.array([running_integral(one, step) for one in (*shapes, record.acceleration)])
    displacements = np.array([running_integral(one, step) for one in velocities])
    ends = np.array([velocities[:, -1], displacements[:, -1]])[: order + 1]
    products = displacements[:-1] @ displacements.T * step
    # Lagrange's equations; the last column of `products` and of `ends` is the record's own.
    system = np.block(
        [[products[:, :-1], ends[:, :-1].T], [ends[:, :-1], np.zeros([len(ends)] * 2)]]
    )
    weights = np.linalg.solve(system, np.append(products[:, -1], ends[:, -1]))[: order + 1]
    return Record(record.acceleration - weights @ shapes, record.dt)
