"""Periods and static response of a frame that stays elastic."""

from dataclasses import dataclass

import numpy as np

from gempa.arrays import Array
from gempa.dynamics.modes import Modes, Vibrations, natural_modes
from gempa.errors import InputError
from gempa.frames.flow import Flow, NoStableFlow
from gempa.frames.model import Frame
from gempa.frames.stiffness import AssembledFrame, Elements, MemberForces
from gempa.frames.yielding import Planes, strut_sites
from gempa.threads import one_thread
from gempa.units import G


@dataclass(frozen=True)
class SwayingFrame:
    """A frame with a mass in t on each floor, lowest first, and no P-delta.

    Only one diagonal of a panel is in compression at a time, so each has one strut.
    """

    frame: Frame
    masses: Array

    def vibrations(self, count: int | None) -> Vibrations:
        with one_thread():
            flexibility_root = AssembledFrame.of(Elements(self.frame), 1).floor_root
            _, values, vectors = np.linalg.svd(flexibility_root * np.sqrt(self.masses))
        with np.errstate(divide="ignore"):
            return Vibrations(1 / values, vectors.T)


@dataclass(frozen=True)
class Deflected:
    """A frame under load."""

    frame: Frame
    displacement: Array
    """Of each floor, lowest first, in m."""
    forces: MemberForces

    @property
    def drift(self) -> Array:
        return np.diff(self.displacement, prepend=0.0)

    @property
    def drift_ratio(self) -> Array:
        ratio: Array = self.drift / np.array(self.frame.heights)
        return ratio


def modes(frame: Frame, weights: Array) -> Modes[SwayingFrame]:
    """The sway modes, for the weight (kN) of each floor, lowest first."""
    return natural_modes(SwayingFrame(frame, weights / G))


def static(frame: Frame, forces: Array) -> Deflected:
    """The response to `w` on the bare frame, and then to a force (kN) at each floor.

    Forces act to the right. Struts take compression only, and nothing yields.
    """
    elements = Elements(frame)
    with one_thread():
        structure = AssembledFrame.of(elements, 0)
        settled = structure.respond(*elements.gravity(np.zeros_like(forces)))
        loads, gaps = elements.lateral(forces), None
        if frame.panels:
            structure = AssembledFrame.of(elements, 2)
            gaps = _gaps(structure, loads)
        total = settled.plus(structure.respond(loads, gaps))
    return Deflected(frame, total.sway, elements.member_forces(total.forces))


def _gaps(structure: AssembledFrame, loads: Array) -> Array:
    """The deformations that free the struts of all tension."""
    planes = Planes(strut_sites(structure.elements, crush=False), structure.elements)
    flow = Flow(planes, structure.influence(planes.rows)[0])
    bonded = structure.respond(loads).forces
    try:
        flow.solve(planes.along(bonded[planes.rows]), planes.is_gap, np.zeros_like(planes.is_gap))
    except NoStableFlow:
        raise InputError(
            "infills",
            "are too stiff beside the frame to be solved; check the units of E",
            "terlalu kaku dibanding portal untuk dihitung; periksa satuan E",
        ) from None
    return planes.spread(flow.deformation)
