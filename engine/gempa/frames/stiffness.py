"""The frame as a linear structure, by the direct stiffness method.

Each element has three forces: its axial compression and the bending moment at each end, sagging
positive (a column sags when its right face is in tension). The matching deformations are its
shortening and its two end rotations from the chord. Vectors hold these three for one element after
another: the members, then for each panel the strut that a push to the right compresses, then the
other struts.

The freedoms are each joint's rise and rotation, and then each floor's sway.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from gempa.arrays import Array, Indices
from gempa.errors import InputError
from gempa.frames.model import Frame, MemberKind
from gempa.levels import sum_from_top
from gempa.units import KPA_PER_MPA

_SINGULAR = 1e-12
"""A freedom that keeps less than this share of its own stiffness has none."""
ELASTIC_CONTRAST, PLASTIC_CONTRAST = 1e10, 1e6
"""A member this many times stiffer than the columns is rigid, and is taken as no stiffer. More
would change nothing but the rounding, which soon swamps the forces that hinges release."""
_REAL_COLUMN = 1e5
"""An EI in kN·m², to compare with where the columns too are stiffer."""
_AXIAL_OVER_BENDING = 100.0
"""A typical A/I, in 1/m²."""


class StaticResponse(NamedTuple):
    sway: Array
    """Of each floor, lowest first, in m."""
    forces: Array

    def plus(self, other: "StaticResponse") -> "StaticResponse":
        return StaticResponse(self.sway + other.sway, self.forces + other.forces)


class MemberForces(NamedTuple):
    """A row for each of `Frame.places`; shears and moments have a column for each end."""

    N: Array
    V: Array
    M: Array


class Elements:
    """The geometry and stiffness of every member and strut."""

    def __init__(self, frame: Frame, contrast: float = ELASTIC_CONTRAST) -> None:
        self.frame = frame
        self.storeys, self.lines = len(frame.heights), len(frame.bays) + 1
        self.size = self.storeys * (2 * self.lines + 1)
        self.members, self.panels = len(frame.members), len(frame.panels)

        floor, line = _ends(frame)
        run = np.diff(np.cumsum([0.0, *frame.bays])[line])[:, 0]
        rise = np.diff(np.cumsum([0.0, *frame.heights])[floor])[:, 0]
        self.length: Array = np.hypot(run, rise)
        self.cosine: Array = np.abs(run) / self.length
        self.w = np.zeros(len(run))
        self.w[: self.members] = [member.w for _, member in frame.members]
        self.freedoms = self._freedoms(floor, line)
        self.compatibility = _compatibility(run, rise, self.length)
        rigid = contrast * _column_stiffness(frame)
        self.EI: Array = np.minimum([member.EI for _, member in frame.members], rigid)
        EA = np.minimum([member.EA for _, member in frame.members], rigid * _AXIAL_OVER_BENDING)
        self.stiffness = _stiffness(frame, EA, self.EI, self.length)

    def _freedoms(self, floor: Indices, line: Indices) -> Indices:
        """Sway, rise and rotation at end i, then at end j. The ground is one past the last."""
        joint = 2 * ((floor - 1) * self.lines + line)
        freedoms = np.stack([self.size - self.storeys + floor - 1, joint, joint + 1], axis=2)
        freedoms[floor == 0] = self.size
        return freedoms.reshape(-1, 6)

    def lateral(self, forces: Array) -> Array:
        """The load vector of a force at each floor."""
        return np.concatenate([np.zeros(self.size - self.storeys), forces])

    def gravity(self, weights: Array) -> tuple[Array, Array]:
        """The loads and the free end rotations from `w`, and from `weights` at the joints.

        A floor's weight goes to its joints in proportion to the width that each supports.
        """
        bays = np.array(self.frame.bays)
        share = np.convolve(bays, [0.5, 0.5]) / bays.sum()
        loads = np.zeros(self.size + 1)
        loads[: self.size - self.storeys : 2] = -np.outer(weights, share).ravel()
        np.subtract.at(loads, self.freedoms[:, [1, 4]], (self.w * self.length / 2)[:, None])
        sag = np.zeros((len(self.w), 3))
        sag[: self.members, 1:] = ((self.w * self.length**3)[: self.members] / 24 / self.EI)[
            :, None
        ]
        return loads[:-1], sag.ravel()

    def storey_loads(self, loads: Array) -> Array:
        """The gravity load that each storey carries."""
        down = -loads[: self.size - self.storeys : 2]
        return sum_from_top(down.reshape(self.storeys, -1).sum(axis=1))

    def member_forces(self, forces: Array) -> MemberForces:
        """A panel has the N of its more compressed strut, and as V the storey shear it takes."""
        count = self.members + self.panels
        each, panels = forces.reshape(-1, 3), slice(self.members, count)
        N, M = each[:count, 0].copy(), each[:count, 1:]
        length, w = self.length[:count, None], self.w[:count, None]
        V = np.diff(M) / length + w * length * [0.5, -0.5]
        V[panels] = ((N[panels] - each[count:, 0]) * self.cosine[panels])[:, None]
        N[panels] = np.maximum(N[panels], each[count:, 0]).clip(min=0)
        return MemberForces(N, V, M)


def _ends(frame: Frame) -> tuple[Indices, Indices]:
    """The floor and the column line, from 0, at both ends of each element."""
    ends = [
        (storey - 1, storey, line - 1, line - 1)
        if kind is MemberKind.COLUMN
        else (storey, storey, line - 1, line)
        for (kind, storey, line), _ in frame.members
    ]
    panels = [panel.place for panel in frame.panels]
    ends += [(storey - 1, storey, bay, bay - 1) for _, storey, bay in panels]
    ends += [(storey - 1, storey, bay - 1, bay) for _, storey, bay in panels]
    table = np.array(ends, dtype=np.intp)
    return table[:, :2], table[:, 2:]


def _compatibility(run: Array, rise: Array, length: Array) -> Array:
    """For each element, the 3 × 6 matrix from the movement of its ends to its deformations."""
    cos, sin, zero = run / length, rise / length, np.zeros_like(run)
    shortening = np.stack([cos, sin, zero, -cos, -sin, zero], axis=1)
    chord = np.stack([sin, -cos, zero, -sin, cos, zero], axis=1) / length[:, None]
    turn = np.eye(6)
    return np.stack([shortening, chord - turn[2], turn[5] - chord], axis=1)


def _column_stiffness(frame: Frame) -> float:
    """The EI of the stiffest column in the softest storey."""
    stiffest = [0.0] * len(frame.heights)
    for (kind, storey, _), member in frame.members:
        if kind is MemberKind.COLUMN:
            stiffest[storey - 1] = max(stiffest[storey - 1], member.EI)
    return min(*stiffest, _REAL_COLUMN)


def _stiffness(frame: Frame, EA: Array, EI: Array, length: Array) -> Array:
    """For each element, the 3 × 3 matrix from its deformations to its forces."""
    members = [member for _, member in frame.members]
    struts = [panel.wall.E * KPA_PER_MPA * panel.wall.t * panel.width for panel in frame.panels]
    stiffness = np.zeros((len(length), 3, 3))
    stiffness[:, 0, 0] = np.append(EA, 2 * struts) / length

    bending = EI / length[: len(members)]
    with np.errstate(divide="ignore"):
        # An end's fixity runs from 0 for a pin to 1 for a rigid joint.
        i, j = 1 / (1 + 3 * bending / np.array([member.springs for member in members]).T)
    block = 6 * bending / (4 - i * j) * np.array([[2 * i, -i * j], [-i * j, 2 * j]])
    stiffness[: len(members), 1:, 1:] = block.transpose(2, 0, 1)
    return stiffness


@dataclass(frozen=True)
class AssembledFrame:
    """The elements assembled and factorised: the flexibility is `root.T @ root`.

    `root` is lower triangular and the sways come last, so its corner alone gives the floors'
    flexibility. Working through it keeps twice the digits where some members are nearly rigid.
    """

    elements: Elements
    stiffness: Array
    """Of each element, with zeros for a strut that is left out."""
    root: Array

    @classmethod
    def of(
        cls, elements: Elements, diagonals: int, storey_loads: Array | None = None
    ) -> "AssembledFrame":
        """With 0, 1 or 2 struts in each panel, and P-delta if `storey_loads` are given.

        Refuses a frame that is a mechanism, or that buckles, naming the storey.
        """
        stiffness = elements.stiffness.copy()
        stiffness[elements.members + diagonals * elements.panels :] = 0
        B, at = elements.compatibility, elements.freedoms
        K = np.zeros((elements.size + 1, elements.size + 1))
        np.add.at(K, (at[:, :, None], at[:, None, :]), B.transpose(0, 2, 1) @ stiffness @ B)
        K = K[:-1, :-1]
        # Nothing turns a joint at which every member is pinned.
        idle = np.flatnonzero(K.diagonal()[: -elements.storeys] == 0)
        K[idle, idle] = 1.0
        own = K.diagonal().copy()
        if storey_loads is not None:
            drift = np.eye(elements.storeys) - np.eye(elements.storeys, k=-1)
            K[-elements.storeys :, -elements.storeys :] -= (
                drift.T * (storey_loads / elements.frame.heights) @ drift
            )
        try:
            factor = np.linalg.cholesky(K)
        except np.linalg.LinAlgError:
            factor = np.zeros_like(K)
        if not np.all(factor.diagonal() ** 2 > _SINGULAR * own):
            if storey_loads is not None:
                cls.of(elements, diagonals)
            raise _unstable(K, own, elements.storeys, buckles=storey_loads is not None)
        return cls(elements, stiffness, np.tril(np.linalg.inv(factor)))

    @property
    def floor_root(self) -> Array:
        return self.root[-self.elements.storeys :, -self.elements.storeys :]

    def respond(self, loads: Array, imposed: Array | None = None) -> StaticResponse:
        """The response to joint loads, and to deformations that the elements take freely."""
        B, at = self.elements.compatibility, self.elements.freedoms
        free = np.zeros((len(B), 3, 1)) if imposed is None else imposed.reshape(-1, 3, 1)
        restraint = B.transpose(0, 2, 1) @ (self.stiffness @ free)
        loads = loads + np.bincount(at.ravel(), restraint.ravel(), len(loads) + 1)[:-1]
        moved = np.append(self.root @ loads @ self.root, 0.0)
        forces = self.stiffness @ (B @ moved[at][:, :, None] - free)
        return StaticResponse(moved[-1 - self.elements.storeys : -1], forces.ravel())

    def influence(self, rows: Indices) -> tuple[Array, Array]:
        """For unit deformations imposed at `rows`: the forces lost there, and the floors' sway."""
        element, part = np.divmod(rows, 3)
        restraint = np.zeros((len(rows), self.elements.size + 1))
        np.add.at(
            restraint,
            (np.arange(len(rows))[:, None], self.elements.freedoms[element]),
            (self.stiffness @ self.elements.compatibility)[element, part],
        )
        released = restraint[:, :-1] @ self.root.T
        lost = -(released @ released.T)
        one, other = np.nonzero(element[:, None] == element)
        lost[one, other] += self.stiffness[element[one], part[one], part[other]]
        return lost, released[:, -self.elements.storeys :] @ self.floor_root


def softest_storey(sway: Array) -> int:
    """The storey, from 1, that drifts most."""
    return int(np.abs(np.diff(sway, prepend=0.0)).argmax()) + 1


def _unstable(K: Array, own: Array, storeys: int, buckles: bool) -> InputError:
    scale = 1 / np.sqrt(np.where(own > 0, own, 1.0))
    shape = scale * np.linalg.eigh(K * np.outer(scale, scale)).eigenvectors[:, 0]
    storey = softest_storey(shape[-storeys:])
    if buckles:
        return InputError(
            "weights",
            f"the frame is unstable under gravity, at step 0: storey {storey} buckles (P-delta)",
            f"portal tidak stabil akibat gravitasi, pada langkah 0: tingkat {storey} tertekuk "
            "(P-delta)",
        )
    return InputError(
        "members",
        f"the frame is unstable: storey {storey} sways freely; check its releases and sections",
        f"portal tidak stabil: tingkat {storey} bergoyang bebas; periksa sendi dan penampangnya",
    )
