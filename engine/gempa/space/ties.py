"""Holding a joint to the edge of a shell whose mesh has no joint there."""

from collections.abc import Sequence

import numpy as np

from gempa.arrays import Array, Indices
from gempa.space.model import Tie

_PENALTY = 1e3
"""A tie is this many times stiffer than the stiffest of its joints."""


def tie_stiffness(ties: Sequence[Tie], joints: Array, diagonal: Array) -> tuple[Indices, Array]:
    """The freedoms and the matrix of each. An edge turns linearly, and bows as a parabola."""
    three = np.array([tie[:3] for tie in ties], dtype=np.intp)
    s = np.array([tie.fraction for tie in ties])[:, None, None]
    edge = joints[three[:, 2]] - joints[three[:, 1]]
    misfit = np.concatenate([np.eye(6) * weight for weight in (s**0, s - 1, -s)], axis=2)
    bow = s * (1 - s) / 2 * np.cross(edge[:, None], np.eye(3))
    misfit[:, :3, 9:12], misfit[:, :3, 15:18] = -bow, bow
    # The joint may lie a hair off the edge, and must not resist a rigid turn for that.
    gap = joints[three[:, 0]] - joints[three[:, 1]] - s[:, 0] * edge
    misfit[:, :3, 3:6] = -np.cross(gap[:, None], np.eye(3))
    stiffest = diagonal.reshape(-1, 2, 3)[three].max(axis=(1, 3)).repeat(3, axis=1)
    freedoms = (6 * three[:, :, None] + np.arange(6)).reshape(-1, 18)
    return freedoms, misfit.mT @ (_PENALTY * stiffest[:, :, None] * misfit)
