"""Natural modes, K·φ = ω²·M·φ, of a shear building, a plane frame or a space model."""

from dataclasses import dataclass, replace
from typing import Generic, NamedTuple, Protocol, Self, TypeVar

import numpy as np

from gempa.arrays import Array
from gempa.errors import InputError


class Vibrations(NamedTuple):
    """What a model finds by the method that suits its stiffness, longest period first."""

    omega: Array
    vectors: Array
    """A column of M^½·φ for each mode, of unit length."""
    participation: Array | None = None
    """From a model that knows φᵀ·M·1 better than that sum gives it."""


class Vibrating(Protocol):
    """A model with lumped masses."""

    @property
    def masses(self) -> Array: ...
    def vibrations(self, count: int | None) -> Vibrations: ...


Building = TypeVar("Building", bound=Vibrating, covariant=True)
Given = TypeVar("Given", bound=Vibrating)


@dataclass(frozen=True)
class Modes(Generic[Building]):
    """Longest period first. A matrix has a row for each mass: in a plane, the levels upward."""

    building: Building
    omega: Array
    """Circular frequencies, rad/s."""
    shapes: Array
    """A column for each mode, scaled so that φᵀ·M·φ = 1."""
    participation: Array
    """φᵀ·M·r, where r is how the ground moves each mass: all by 1, until `along` says otherwise."""
    total_mass: float
    """rᵀ·M·r."""

    def __len__(self) -> int:
        return len(self.omega)

    def along(self, influence: Array) -> Self:
        """The same modes, under a ground motion that moves the masses by `influence`."""
        inertia = self.building.masses * influence
        total = float(inertia @ influence)
        return replace(self, participation=inertia @ self.shapes, total_mass=total)

    @property
    def T(self) -> Array:
        return 2 * np.pi / self.omega

    @property
    def mass_ratio(self) -> Array:
        """Effective mass over total mass; 0 in a direction in which nothing can move."""
        return self.participation**2 / (self.total_mass or 1.0)

    @property
    def Gamma(self) -> Array:
        """The participation factor that goes with `roof_shapes`."""
        roof: Array = self.shapes[-1]
        return self.participation * roof

    @property
    def roof_shapes(self) -> Array:
        """In a plane, shapes with the roof at 1. Not finite for a mode that dies out under it."""
        return _quotient(self.shapes, self.shapes[-1])

    def effective_heights(self, elevations: Array) -> Array:
        """In a plane, in m. Not finite for a mode that dies out above the base."""
        return _quotient((self.building.masses * elevations) @ self.shapes, self.participation)


def natural_modes(building: Given, count: int | None = None) -> Modes[Given]:
    """The first `count` modes, or as many as there are. None asks for them all."""
    if count is not None and count < 1:
        raise InputError(
            "modes", f"must be 1 or more, not {count}", f"harus 1 atau lebih, bukan {count}"
        )
    omega, vectors, participation = building.vibrations(count)
    root_mass = np.sqrt(building.masses)
    if participation is None:
        participation = root_mass @ vectors
    shapes = vectors[:, :count] / root_mass[:, None]
    total = float(building.masses.sum())
    return Modes(building, omega[:count], shapes, participation[:count], total)


def _quotient(numerator: Array, denominator: Array) -> Array:
    with np.errstate(all="ignore"):
        return numerator / denominator
