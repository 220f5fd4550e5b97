"""Natural modes of a shear building: K·φ = ω²·M·φ."""

from dataclasses import dataclass, replace

import numpy as np

from gempa.arrays import Array
from gempa.dynamics.building import ShearBuilding
from gempa.errors import InputError, warn
from gempa.threads import one_thread

USUAL_PERIOD_PER_HEIGHT = (0.003, 0.5)
"""In s/m. Stiffnesses in N/m or kN/mm put the first period of most buildings outside this."""

_MAX_FREQUENCY_RATIO = 1e9
"""Beyond it, rounding in the highest mode reaches the sixth digit of the lowest."""
_FAINT = 1e-6
"""An ordinate this small in a unit vector has lost six of its digits to rounding."""


@dataclass(frozen=True)
class Modes:
    """Longest period first. A matrix has a row for each level, lowest first."""

    building: ShearBuilding
    omega: Array
    """Circular frequencies, rad/s."""
    shapes: Array
    """A column for each mode, scaled so that φᵀ·M·φ = 1, with the roof positive."""

    def __len__(self) -> int:
        return len(self.omega)

    def leading(self, count: int | None) -> "Modes":
        """The first `count` modes, or as many as there are. None keeps them all."""
        if count is not None and count < 1:
            raise InputError(
                "modes", f"must be 1 or more, not {count}", f"harus 1 atau lebih, bukan {count}"
            )
        return replace(self, omega=self.omega[:count], shapes=self.shapes[:, :count])

    @property
    def T(self) -> Array:
        return 2 * np.pi / self.omega

    @property
    def participation(self) -> Array:
        """φᵀ·M·1, the participation factor that goes with `shapes`."""
        # The inertia forces add up to the first storey's shear, and that has no cancellation.
        first_storey_shear: Array = self.building.stiffnesses[0] * self.shapes[0]
        return first_storey_shear / self.omega**2

    @property
    def Gamma(self) -> Array:
        """The participation factor that goes with `roof_shapes`."""
        roof: Array = self.shapes[-1]
        return self.participation * roof

    @property
    def mass_ratio(self) -> Array:
        """Effective mass over total mass."""
        return self.participation**2 / float(self.building.masses.sum())

    @property
    def roof_shapes(self) -> Array:
        """Shapes with the roof at 1. Not finite for a mode that dies out under the roof."""
        return _quotient(self.shapes, self.shapes[-1])

    @property
    def height(self) -> Array:
        """Effective height in m. Not finite for a mode that dies out above the base."""
        building = self.building
        moments = (building.masses * building.levels.elevations) @ self.shapes
        return _quotient(moments, self.participation)


def natural_modes(building: ShearBuilding) -> Modes:
    """Every mode, by LAPACK. Warns where the first period suggests a wrong unit."""
    # M^-½·K·M^-½ = B·Bᵀ for a bidiagonal B. Its singular values are ω, and they keep the digits
    # that the eigenvalues ω² would lose beside a nearly rigid storey.
    root_mass = np.sqrt(building.masses)[:, None]
    root_stiffness = np.sqrt(building.stiffnesses)
    B = (np.diag(root_stiffness) - np.diag(root_stiffness[1:], 1)) / root_mass
    with one_thread():
        vectors, omega, _ = np.linalg.svd(B)
    if not omega[0] < _MAX_FREQUENCY_RATIO * omega[-1]:
        raise InputError(
            "stiffnesses",
            "the storeys differ too widely in stiffness or weight to be solved; check their units",
            "kekakuan atau berat antartingkat terlalu jauh berbeda; periksa satuannya",
        )
    vectors, omega = vectors[:, ::-1], omega[::-1]
    A = building.scaled_stiffness_matrix
    _mend_faint_tails(vectors, A, omega**2)
    _mend_faint_tails(vectors[::-1], A[::-1, ::-1], omega**2)
    modes = Modes(building, omega, vectors * np.copysign(1.0, vectors[-1]) / root_mass)
    _warn_of_odd_period(float(modes.T[0]), float(building.levels.elevations[-1]))
    return modes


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


def _quotient(numerator: Array, denominator: Array) -> Array:
    with np.errstate(all="ignore"):
        return numerator / denominator


def _warn_of_odd_period(T: float, hn: float) -> None:
    low, high = USUAL_PERIOD_PER_HEIGHT
    if not low <= T / hn <= high:
        warn(
            f"A first period of {T:.3g} s is unusual for a building {hn:g} m high; "
            "check that weights are in kN and stiffnesses in kN/m",
            f"Periode pertama {T:.3g} s tidak lazim untuk gedung setinggi {hn:g} m; "
            "pastikan berat dalam kN dan kekakuan dalam kN/m",
        )
