"""Elastic response spectra, by the exact solution for a piecewise-linear ground motion."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from gempa import guards
from gempa.arrays import Array, Indices, Numbers
from gempa.dynamics.combination import DEFAULT_DAMPING
from gempa.errors import InputError, row_of
from gempa.records.record import Record, refined, refuse_long_work
from gempa.units import G

MAX_PERIOD = 100.0
MAX_PERIODS = 10_000
MAX_PARTS = 100
"""An oscillator that would need more sub-steps follows the ground, whose peak is at a sample."""
MAX_STEPS = 2e10
_LEAST_TURN = 1e-3
"""In radians a step. The quicker kernel loses digits with its square: here six of sixteen."""

Complexes = NDArray[np.complex128]


@dataclass(frozen=True)
class ResponseSpectrum:
    """The elastic response spectrum of a record.

    Members:
        periods: In s, in the order given.
        PSA: Pseudo-acceleration in g.
        PSV: Pseudo-velocity in m/s.
        SD: Peak relative displacement in m.
    """

    periods: Array
    PSA: Array

    @property
    def PSV(self) -> Array:
        """Pseudo-velocity in m/s."""
        return self.PSA * G * self.periods / math.tau

    @property
    def SD(self) -> Array:
        """Peak relative displacement in m."""
        return self.PSV * self.periods / math.tau


def response_spectrum(
    record: Record, periods: Numbers, damping: float = DEFAULT_DAMPING
) -> ResponseSpectrum:
    """The exact elastic spectrum at `periods` in s: peaks over the record's length, from rest.

    A period of 0 gives the ground's own peak.
    """
    T = checked_periods(periods)
    guards.fraction("damping", damping)
    PSA = np.full(len(T), 0.0 if T.all() else record.PGA)
    # Neighbours in a pack then need about as many sub-steps.
    swinging = np.argsort(T)[np.count_nonzero(T == 0) :]
    if swinging.size:
        PSA[swinging] = _peaks(record, T[swinging], damping)
    return ResponseSpectrum(T, PSA)


def checked_periods(periods: Numbers) -> Array:
    T = guards.as_column("periods", periods)
    if not 1 <= len(T) <= MAX_PERIODS:
        raise InputError(
            "periods",
            f"needs 1 to {MAX_PERIODS} periods, not {len(T)}",
            f"perlu 1 sampai {MAX_PERIODS} periode, bukan {len(T)}",
        )
    if not (usable := (T >= 0) & (T <= MAX_PERIOD)).all():
        row = int(usable.argmin())
        guards.between(row_of("periods", row), T[row], 0, MAX_PERIOD)
    return T


def sub_steps(dt: float, periods: Array) -> Indices:
    """Each step is split so that a period holds ten, as in PEER's published spectra."""
    return np.clip(np.ceil(10 * dt / periods - 1e-9), 1, MAX_PARTS).astype(np.intp)


def exact_step(
    periods: Array, damping: float, dt: float, share: Array | float = 1.0
) -> tuple[Complexes, Complexes, Complexes]:
    """Decay, from_start and from_end (see `kernels.elastic`) over a `share` of the step.

    The state obeys s' = λ·s − (ω/r)·ground, where r = √(1 − ξ²) and λ = ω·(−ξ + i·r).
    """
    root = math.sqrt(1 - damping**2)
    direction = complex(-damping, root)
    exponent = math.tau * dt * share / periods * direction
    growth = np.expm1(exponent)
    gain = -1 / (root * direction)
    from_end = gain * share * (growth - exponent) / exponent
    return growth + 1, gain * growth - from_end, from_end


def _peaks(record: Record, periods: Array, damping: float) -> Array:
    """`periods` rise."""
    from gempa.kernels import lanes

    packs = lanes.packed(periods)
    parts = sub_steps(record.dt, packs)
    refuse_long_work("periods", float(parts[:, 0].sum()) * lanes.WIDTH * len(record), MAX_STEPS)
    plain = (parts[:, 0] == 1) & (packs[:, -1] * _LEAST_TURN <= math.tau * record.dt)
    found = np.empty(packs.shape)
    if plain.any():
        found[plain] = _at_samples(record, packs[plain], damping)
    if not plain.all():
        found[~plain] = _between_samples(record, packs[~plain], parts[~plain], damping)
    return found.ravel()[: len(periods)]


def _at_samples(record: Record, packs: Array, damping: float) -> Array:
    from gempa.kernels import elastic

    decay, from_start, from_end = exact_step(packs, damping, record.dt)
    back, (first, second) = decay.conj(), record.acceleration[:2]
    unit = (from_start - back * from_end).imag
    after_one = from_start.imag * first + from_end.imag * second
    forced = np.array([from_end.imag, -(back * from_start).imag, after_one]) / unit
    table = np.array([2 * decay.real, -(decay * back).real, *forced]).swapaxes(0, 1).copy()
    found = np.zeros(packs.shape)
    elastic.sample_peaks(record.acceleration, table, found)
    return found * np.abs(unit)


def _between_samples(record: Record, packs: Array, parts: Indices, damping: float) -> Array:
    from gempa.kernels import elastic, lanes

    entries = parts[:, 0]
    bounds = np.append(0, np.cumsum(entries))
    pack = np.repeat(np.arange(len(packs)), entries)
    ordinal = np.arange(1, len(pack) + 1) - bounds[pack]
    share = np.minimum(ordinal[:, None] / parts[pack], 1.0)
    table = lanes.zeros(len(pack), 3, 2)
    for place, factor in enumerate(exact_step(packs[pack], damping, record.dt, share)):
        table[:, place, 0], table[:, place, 1] = factor.real, factor.imag

    strongest = np.zeros(math.ceil((len(record) - 1) / elastic.BLOCK))
    found, blocks = np.zeros(packs.shape), lanes.zeros(len(strongest), 4)
    elastic.peaks(record.acceleration, strongest, table, bounds, blocks, found)
    return found


class Oscillator:
    """A linear oscillator that is fed a ground motion, in one piece or in several."""

    def __init__(self, period: float, damping: float, dt: float) -> None:
        self._step = [complex(factor[0]) for factor in exact_step(np.array([period]), damping, dt)]
        self._state = 0j

    def shake(self, ground: Array) -> Array:
        """ω²·u in the ground's unit, at each sample. A next piece starts with this one's last."""
        from gempa.kernels import elastic

        response = np.empty(len(ground))
        decay, from_start, from_end = self._step
        self._state = elastic.trace(ground, decay, from_start, from_end, self._state, response)
        return response


def response_history(record: Record, period: float, damping: float) -> Array:
    """The pseudo-acceleration in g at every sub-step. Its peak is the spectrum's ordinate."""
    if period == 0:
        return record.acceleration
    parts = int(sub_steps(record.dt, np.array(period)))
    return Oscillator(period, damping, record.dt / parts).shake(refined(record.acceleration, parts))
