"""The shear building: one mass on each level, and one spring in each storey."""

from dataclasses import dataclass

import numpy as np

from gempa.arrays import Array, Numbers
from gempa.levels import Levels
from gempa.units import G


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
