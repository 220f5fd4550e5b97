"""The shear building: one mass on each level, and one spring in each storey."""

from dataclasses import dataclass

import numpy as np

from gempa.arrays import Array, Numbers
from gempa.dynamics.modes import Modes, Vibrations, natural_modes
from gempa.errors import InputError, warn
from gempa.levels import Levels
from gempa.threads import one_thread
from gempa.units import G

USUAL_PERIOD_PER_HEIGHT = (0.003, 0.5)
"""In s/m. Stiffnesses in N/m or kN/mm put the first period of most buildings outside this."""

_MAX_FREQUENCY_RATIO = 1e9
"""Beyond it, rounding in the highest mode reaches the sixth digit of the lowest."""
_FAINT = 1e-6
"""An ordinate this small in a unit vector has lost six of its digits to rounding."""


@dataclass(frozen=True)
class ShearBuilding:
    """A building with one mass on each level, and one spring in each storey.

    Inside, columns run lowest first; `levels.as_typed` puts a result back in the order typed.

    Members:
        of: From the weights in kN, the levels, and the storey stiffnesses in kN/m.
    """

    levels: Levels
    masses: Array
    """In t, which is kN·s²/m."""
    stiffnesses: Array
    """Of the storey under each level, kN/m."""

    @classmethod
    def of(cls, weights: Numbers, levels: Levels, stiffnesses: Numbers) -> "ShearBuilding":
        """From typed columns in kN and kN/m. Above the base, each entry must be above 0."""
        masses = levels.upward("weights", weights) / G
        return cls(levels, masses, levels.upward("stiffnesses", stiffnesses))

    def __len__(self) -> int:
        return len(self.masses)

    @property
    def stiffness_matrix(self) -> Array:
        """K in kN/m. The mass matrix is the diagonal of `masses`."""
        above = self.stiffnesses[1:]
        diagonal = self.stiffnesses + np.append(above, 0.0)
        K: Array = np.diag(diagonal) - np.diag(above, 1) - np.diag(above, -1)
        return K

    @property
    def scaled_stiffness_matrix(self) -> Array:
        """M^-½·K·M^-½ in 1/s²: symmetric, and its eigenvalues are ω²."""
        root_mass = np.sqrt(self.masses)
        A: Array = self.stiffness_matrix / np.outer(root_mass, root_mass)
        return A

    def vibrations(self, count: int | None) -> Vibrations:
        """Every mode, with the roof positive. Warns where the first suggests a wrong unit."""
        # M^-½·K·M^-½ = B·Bᵀ for a bidiagonal B. Its singular values are ω, and they keep the
        # digits that the eigenvalues ω² would lose beside a nearly rigid storey.
        root_mass = np.sqrt(self.masses)[:, None]
        root_stiffness = np.sqrt(self.stiffnesses)
        B = (np.diag(root_stiffness) - np.diag(root_stiffness[1:], 1)) / root_mass
        with one_thread():
            vectors, omega, _ = np.linalg.svd(B)
        if not omega[0] < _MAX_FREQUENCY_RATIO * omega[-1]:
            raise InputError(
                "stiffnesses",
                "the storeys differ too widely in stiffness or weight to be solved; "
                "check their units",
                "kekakuan atau berat antartingkat terlalu jauh berbeda; periksa satuannya",
            )
        vectors, omega = vectors[:, ::-1], omega[::-1]
        A = self.scaled_stiffness_matrix
        _mend_faint_tails(vectors, A, omega**2)
        _mend_faint_tails(vectors[::-1], A[::-1, ::-1], omega**2)
        vectors = vectors * np.copysign(1.0, vectors[-1])
        _warn_of_odd_period(2 * np.pi / float(omega[0]), float(self.levels.elevations[-1]))
        # The inertia forces add up to the first storey's shear, and that has no cancellation.
        first_storey_shear = self.stiffnesses[0] * (vectors[0] / root_mass[0])
        return Vibrations(omega, vectors, first_storey_shear / omega**2)


ShearModes = Modes[ShearBuilding]


def natural_periods(building: ShearBuilding) -> Array:
    """In s, longest first. Warns where the first suggests a wrong unit."""
    return natural_modes(building).T


def _mend_faint_tails(vectors: Array, A: Array, eigenvalues: Array) -> None:
    """Redo, in place, the first rows of each eigenvector of the tridiagonal A, while faint.

    A high mode of an irregular building can be 1e-40 at the roof or the base, where LAPACK
    leaves noise or 0, and `roof_shapes` and `height` divide by those ordinates. The equations
    of motion give the ratio of each ordinate to the next with all its digits.
    """
    faint = np.logical_and.accumulate(np.abs(vectors) < _FAINT)
    depth = int(faint.sum(axis=0).max())
    ratios = np.zeros((depth, len(eigenvalues)))
    with np.errstate(all="ignore"):
        for row in range(depth):
            behind = A[row, row - 1] * ratios[row - 1] if row else 0.0
            ratios[row] = A[row, row + 1] / (eigenvalues - A[row, row] - behind)
        for row in reversed(range(depth)):
            mended = ratios[row] * vectors[row + 1]
            np.copyto(vectors[row], mended, where=faint[row] & (np.abs(mended) < _FAINT))


def _warn_of_odd_period(T: float, hn: float) -> None:
    low, high = USUAL_PERIOD_PER_HEIGHT
    if not low <= T / hn <= high:
        warn(
            f"A first period of {T:.3g} s is unusual for a building {hn:g} m high; "
            "check that weights are in kN and stiffnesses in kN/m",
            f"Periode pertama {T:.3g} s tidak lazim untuk gedung setinggi {hn:g} m; "
            "pastikan berat dalam kN dan kekakuan dalam kN/m",
        )
