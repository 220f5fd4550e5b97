"""The independent freedoms of a model, once its supports and rigid floors have had their say."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from gempa.arrays import Array, Flags, Indices
from gempa.errors import InputError
from gempa.space.model import RZ, TOLERANCE, UX, UY, SpaceModel

IN_PLANE = [UX, UY, RZ]


@dataclass(frozen=True)
class Freedoms:
    """A rigid floor has three, at its centre of mass, so that the mass matrix stays diagonal."""

    to_joints: sparse.csr_array
    """Gives the six movements of every joint."""
    joint: Indices
    """The joint of each freedom; for a rigid floor, one of its joints."""
    axis: Indices
    position: Array
    is_own: Flags
    """A row of six for each joint: whether that movement is a freedom by itself."""

    @classmethod
    def of(cls, model: SpaceModel) -> "Freedoms":
        is_own = ~model.restraints
        for tied in model.diaphragms:
            is_own[tied[:, None], IN_PLANE] = False
        joint, axis = np.nonzero(is_own)
        joints, axes, positions = [joint], [axis], [model.joints[joint]]
        count = len(joint)
        entries = [(6 * joint + axis, np.arange(count), np.ones(count))]
        for tied in model.diaphragms:
            mass = model.masses[tied, UX] if model.masses[tied, UX].any() else np.ones(len(tied))
            centre = mass @ model.joints[tied] / mass.sum()
            dx, dy, _ = (model.joints[tied] - centre).T
            one = np.ones(len(tied))
            follow = {UX: {UX: one}, UY: {UY: one}, RZ: {UX: -dy, UY: dx, RZ: one}}
            for free in _free_in_plane(model, tied):
                column = np.full(len(tied), count)
                entries += [(6 * tied + each, column, by) for each, by in follow[free].items()]
                joints.append(tied[:1])
                axes.append(np.array([free]))
                positions.append(centre[None])
                count += 1
        rows, columns, values = map(np.concatenate, zip(*entries, strict=True))
        to_joints = sparse.csr_array((values, (rows, columns)), shape=(is_own.size, count))
        return cls(
            to_joints, np.concatenate(joints), np.concatenate(axes), np.vstack(positions), is_own
        )

    def __len__(self) -> int:
        return len(self.axis)

    def diagonal(self, of_joints: Array) -> Array:
        """What a diagonal matrix over the joints' movements gives each freedom."""
        return np.asarray(self.to_joints.power(2).T @ of_joints.ravel())

    def rigid_motion(self, axis: int, centre: Array) -> Array:
        """Each freedom's part in a unit movement along X or Y, or a unit turn about `centre`."""
        motion: Array = (self.axis == axis).astype(float)
        if axis == RZ:
            dx, dy = (self.position[:, :2] - centre).T
            motion += dx * (self.axis == UY) - dy * (self.axis == UX)
        return motion


def _free_in_plane(model: SpaceModel, tied: Indices) -> list[int]:
    """The movements that the supports of its joints leave to a rigid floor."""
    held = model.restraints[tied]
    x, y, _ = model.joints[tied].T
    levers = (y[held[:, UX]], x[held[:, UY]])
    if held[:, RZ].any() or any(len(at) and np.ptp(at) > TOLERANCE for at in levers):
        return [axis for axis in (UX, UY) if not held[:, axis].any()]
    if (pivots := tied[held[:, :2].any(axis=1)]).size:
        raise InputError(
            model.place(int(pivots[0])),
            "is a support that a rigid floor could swing about, which is not supported",
            "adalah tumpuan yang menjadi poros putar lantai kaku; ini tidak didukung",
        )
    return IN_PLANE
