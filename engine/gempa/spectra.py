"""What an analysis needs of a response spectrum, and a spectrum given as a table."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.errors import InputError, row_of


class Spectrum(Protocol):
    """What an analysis needs of a spectrum. Any object with this method will do.

    Members:
        Sa: Pseudo-acceleration in g at the period T in s, for 5 % damping.
    """

    def Sa(self, T: float) -> float:
        """Pseudo-acceleration in g at the period T, for 5 % damping."""


@dataclass(frozen=True)
class TabulatedSpectrum:
    """A spectrum that is linear between its points. It is never extrapolated.

    Members:
        of: From rising periods in s, and accelerations in g.
        Sa: In g, at the period T in s.
    """

    periods: Array
    accelerations: Array

    @classmethod
    def of(cls, periods: Numbers, accelerations: Numbers) -> "TabulatedSpectrum":
        T = guards.each("spectrum", periods, guards.not_negative)
        Sa = guards.each("spectrum", accelerations, guards.acceleration)
        guards.same_length(T=T, Sa=Sa)
        steps = np.diff(T)
        # A point listed twice is harmless: tables often repeat T0 or Ts.
        broken = np.flatnonzero((steps < 0) | ((steps == 0) & (np.diff(Sa) != 0)))
        if broken.size:
            raise InputError(
                row_of("spectrum", int(broken[0]) + 1),
                "the periods must increase",
                "periode harus makin besar",
            )
        return cls(T, Sa)

    def Sa(self, T: float) -> float:
        first, last = self.periods[0], self.periods[-1]
        if not first <= T <= last:
            raise InputError(
                "spectrum",
                f"the table runs from {first:g} to {last:g} s, but Sa is needed at {T:.4g} s",
                f"tabel berisi {first:g} sampai {last:g} s, padahal Sa diperlukan pada {T:.4g} s",
            )
        return float(np.interp(T, self.periods, self.accelerations))
