"""One component of ground motion, and the limits on its size."""

from collections.abc import Sequence, Sized
from dataclasses import dataclass
from itertools import cycle

import numpy as np

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.errors import InputError, Subject, row_of, warn
from gempa.text import Text, joined

MAX_SAMPLES = 1_000_000
MAX_RECORDS = 200
DT_RANGE = (1e-5, 0.5)
"""In s. A longer step is in ms, or is a sampling rate."""
MAX_PEAK = 20.0
"""In g. A larger peak is in another unit: the strongest motion ever recorded is about 4 g."""


@dataclass(frozen=True)
class Record:
    """One component of ground motion, linear between its samples. The first is at time 0.

    Members:
        of: From accelerations in g, `dt` seconds apart.
        acceleration: In g.
        dt: In s.
        times: Of the samples, in s.
        PGA: In g.
    """

    acceleration: Array
    dt: float

    @classmethod
    def of(cls, accelerations: Numbers, dt: float) -> "Record":
        """Refuses a size, a time step or a peak that no record has."""
        return cls.named("accelerations", accelerations, dt)

    @classmethod
    def named(
        cls, name: Subject, accelerations: Numbers, dt: float, dt_name: Subject = "dt"
    ) -> "Record":
        """The same, with what a refusal should call them."""
        record = cls(samples(name, accelerations), time_step(dt_name, dt))
        if (peak := record.PGA) > MAX_PEAK:
            raise InputError(
                name,
                f"the peak is {peak:.4g} g; is the record in another unit?",
                f"puncaknya {peak:.4g} g; apakah satuan rekaman ini lain?",
            )
        if peak > guards.MAX_ACCELERATION:
            warn(
                f"A record peaks at {peak:.3g} g, more than any ever recorded: check its unit",
                f"Puncak rekaman {peak:.3g} g, melebihi yang pernah terekam: periksa satuannya",
            )
        return record

    def __len__(self) -> int:
        return len(self.acceleration)

    @property
    def PGA(self) -> float:
        return float(np.abs(self.acceleration).max())

    @property
    def length(self) -> float:
        """In s."""
        return (len(self) - 1) * self.dt

    @property
    def times(self) -> Array:
        return times(len(self), self.dt)


def times(count: int, dt: float) -> Array:
    """Rounded, so that a look-up of 0.06 s finds it."""
    return np.round(np.arange(count, dtype=np.float64) * dt, 11)


def time_step(name: Subject, dt: float) -> float:
    low, high = DT_RANGE
    if not low <= dt <= high:
        raise InputError(
            name,
            f"the time step must be from {low:g} to {high:g} s, not {dt:g}",
            f"langkah waktu harus antara {low:g} dan {high:g} s, bukan {dt:g}",
        )
    return float(dt)


def samples(name: Subject, values: Numbers) -> Array:
    """A finite series of a usable length, as the kernels take it."""
    series = np.require(values, np.float64, ["C", "W"])
    if series.size > MAX_SAMPLES:
        raise too_many_samples(name)
    if series.ndim != 1 or series.size < 2:
        raise InputError(
            name, "needs a column of two samples or more", "perlu satu kolom, minimal dua sampel"
        )
    if not (finite := np.isfinite(series)).all():
        guards.finite(row_of(name, int(finite.argmin())), series[finite.argmin()])
    return series


def too_many_samples(name: Subject) -> InputError:
    return InputError(
        name,
        f"is over the limit of {MAX_SAMPLES:,} samples",
        f"melebihi batas {MAX_SAMPLES:,} sampel".replace(",", "."),
    )


def member_name(index: int) -> Text:
    """Name one record of a suite; `index` counts from 0."""
    return joined(", ", "records", Text("column {n}", "kolom {n}").format(n=index + 1))


def refuse_count(records: Sized) -> None:
    if not 1 <= len(records) <= MAX_RECORDS:
        raise InputError(
            "records",
            f"needs 1 to {MAX_RECORDS} records, a column each, not {len(records)}",
            f"perlu 1 sampai {MAX_RECORDS} rekaman, masing-masing satu kolom, bukan {len(records)}",
        )


def suite(records: Sequence[Numbers], dts: Numbers) -> list[Record]:
    """Records with a time step each, or with one for all."""
    refuse_count(records)
    if len(dts) not in (1, len(records)):
        raise InputError(
            "dts",
            f"has {len(dts)} time steps for {len(records)} records; give one each, or one for all",
            f"berisi {len(dts)} langkah waktu untuk {len(records)} rekaman; "
            "isi satu per rekaman, atau satu untuk semua",
        )
    steps = cycle(enumerate(dts))
    return [
        Record.named(member_name(index), values, dt, row_of("dts", row))
        for index, (values, (row, dt)) in enumerate(zip(records, steps, strict=False))
    ]


def refined(series: Array, parts: int) -> Array:
    """The same piecewise-linear series with each step split into `parts`."""
    if parts == 1:
        return series
    within = series[:-1, None] + np.diff(series)[:, None] * (np.arange(parts) / parts)
    return np.append(within, series[-1])


def refuse_long_work(name: Subject, steps: float, limit: float) -> None:
    """A cell should not hold Excel for minutes."""
    if steps > limit:
        raise InputError(
            name,
            f"this request needs {steps:.2g} steps, over the limit of {limit:.0g}; "
            "ask for less at once, or shorten the record",
            f"permintaan ini perlu {steps:.2g} langkah, melebihi batas {limit:.0g}; "
            "kurangi permintaannya, atau perpendek rekaman",
        )


def no_motion(name: Subject) -> InputError:
    return InputError(name, "holds no motion", "tidak berisi gerakan")
