"""The floors of a space model: their masses and sizes, and how each moves as a whole."""

from functools import cached_property

import numpy as np
from scipy import sparse

from gempa.arrays import Array, Indices
from gempa.errors import InputError
from gempa.space.freedoms import IN_PLANE, Freedoms
from gempa.space.model import RZ, TOLERANCE, UX, UY, SpaceModel


class Floors:
    """Arrays have a row for each floor, lowest first. Mass between floors counts with the upper.

    A floor that is not rigid moves as the mean of its masses, and shares a force among them.
    """

    def __init__(self, model: SpaceModel, freedoms: Freedoms) -> None:
        self._model, self._freedoms = model, freedoms
        self.count = len(model.levels) - 1
        self.elevations: Array = model.levels[1:] - model.levels[0]
        self.heights = np.diff(model.levels)
        self.of_joint = model.level_of(model.joints[:, 2])
        is_held = model.restraints[:, [UX, UY]].all(axis=1)
        self._joints = np.flatnonzero((self.of_joint >= 0) & ~is_held)
        self._floor = self.of_joint[self._joints]
        mass, own_inertia = model.masses[self._joints][:, [UX, RZ]].T
        self.masses = self._sum(mass)
        if not self.masses.any():
            raise InputError("model", "has no mass above its base", "tidak bermassa di atas dasar")
        weight = np.where(self.masses[self._floor] > 0, mass, 1.0)
        self._share = weight / self._sum(weight)[self._floor]
        plan = model.joints[self._joints, :2]
        self.centres = np.column_stack([self._sum(self._share * along) for along in plan.T])
        self._levers = plan - self.centres[self._floor]
        self.inertias = self._sum(mass * (self._levers**2).sum(axis=1) + own_inertia)
        """About the vertical through each floor's centre of mass, in t·m²."""
        self._own_share = own_inertia / self._sum(weight)[self._floor]

    @cached_property
    def extents(self) -> Array:
        """For each floor, the least x and y of its joints, and then the greatest."""
        found = np.zeros((self.count, 2, 2))
        for floor in np.unique(self.of_joint[self.of_joint >= 0]):
            plan = self._model.joints[self.of_joint == floor, :2]
            found[floor] = plan.min(axis=0), plan.max(axis=0)
        return found

    @property
    def sizes(self) -> Array:
        return self.extents[:, 1] - self.extents[:, 0]

    @cached_property
    def spreading(self) -> sparse.csr_array:
        """Loads on the joints from each floor's Fx, Fy and Mz at its centre of mass.

        Its transpose gives each floor's movement there from the joints' movements.
        """
        dx, dy = self._levers.T
        gyration = self._sum(self._share * (dx**2 + dy**2) + self._own_share)[self._floor]
        is_point = gyration < TOLERANCE**2
        per_gyration = np.divide(1, gyration, out=np.zeros_like(gyration), where=~is_point)
        parts = [
            (UX, 0, self._share),
            (UY, 1, self._share),
            (UX, 2, -dy * self._share * per_gyration),
            (UY, 2, dx * self._share * per_gyration),
            (RZ, 2, np.where(is_point, self._share, self._own_share * per_gyration)),
        ]
        rows = np.concatenate([6 * self._joints + axis for axis, _, _ in parts])
        columns = np.concatenate([3 * self._floor + load for _, load, _ in parts])
        values = np.concatenate([value for _, _, value in parts])
        shape = (self._model.restraints.size, 3 * self.count)
        return sparse.csr_array((values, (rows, columns)), shape=shape)

    def motion(self, moved: Array) -> Array:
        """Each floor's ux, uy and rz at its centre of mass, for each column of `moved`."""
        return np.asarray(self.spreading.T @ moved).reshape(self.count, 3, -1)

    def resultants(self, loads: Array) -> Array:
        """Each floor's Fx, Fy and Mz about its centre of mass, from loads on the freedoms."""
        floor = self.of_freedom
        found = np.zeros((self.count + 1, 3, loads.shape[1]))
        for row, axis in enumerate(IN_PLANE):
            motion = self._freedoms.rigid_motion(axis, self.centres[floor])
            loaded = np.flatnonzero(motion)
            np.add.at(found[:, row], floor[loaded], motion[loaded, None] * loads[loaded])
        return found[:-1]

    @cached_property
    def of_freedom(self) -> Indices:
        return self.of_joint[self._freedoms.joint]

    def shifts(self, axis: int, eccentricity: float) -> Array:
        """The moment about each centre of mass, of a unit force that is moved across `axis`."""
        return np.asarray(eccentricity * self.sizes[:, 1 - axis] * (-1 if axis == UX else 1))

    def _sum(self, values: Array) -> Array:
        return np.bincount(self._floor, values, self.count).astype(float)
