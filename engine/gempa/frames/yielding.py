"""Where a frame can give way, as planes that bound its element forces (Maier's formulation).

A site is a hinge, or a strut. Each has two planes, which bound its moment or its axial force from
above and from below. A column hinge with an interaction diagram has one more for each side of that
diagram. Deformation flows normal to a plane, and only while the forces lie on it.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from gempa.arrays import Array
from gempa.frames.hinges import Hinge
from gempa.frames.model import GridPlace, Panel
from gempa.frames.stiffness import Elements


class Site(NamedTuple):
    place: GridPlace
    row: int
    """Of its force, in a vector of element forces."""
    strengths: Callable[[float], tuple[float, float]]
    """How far that force can go each way, given the element's axial force."""
    drops: tuple[tuple[float, float], ...] = ()
    """Each plastic deformation at which strength is lost, with the share that then remains."""
    hardening: float = 0.0
    """Force gained for each unit of plastic deformation."""
    hinge: Hinge | None = None
    """None for a strut."""

    @property
    def end(self) -> int:
        """0 for a hinge at end i, and 1 for one at end j."""
        return self.row % 3 - 1


def hinge_sites(elements: Elements) -> list[Site]:
    sites = []
    for index, (place, member) in enumerate(elements.frame.members):
        if (hinge := member.hinge) is not None:
            elastic = 6 * float(elements.EI[index] / elements.length[index])
            hardening = elastic * hinge.hardening / (1 - hinge.hardening)
            sites += [
                Site(place, 3 * index + 1 + end, hinge.strengths, hinge.drops, hardening, hinge)
                for end in (0, 1)
                if member.springs[end]
            ]
    return sites


def strut_sites(elements: Elements, crush: bool) -> list[Site]:
    """The struts, which open under tension; only if `crush` do they have a strength."""
    return [
        _crushing_strut(elements, panel, index)
        if crush
        else Site(panel.place, 3 * index, lambda _: (math.inf, 0.0))
        for index, panel in enumerate(2 * elements.frame.panels, start=elements.members)
    ]


def _crushing_strut(elements: Elements, panel: Panel, index: int) -> Site:
    strength, wall = panel.strength, panel.wall
    elastic = strength / elements.stiffness[index, 0, 0]
    drift = wall.failure_drift * elements.frame.heights[panel.place.storey - 1]
    # A strut still whole at that drift fails as soon as it has begun to crush.
    plastic = max(drift * elements.cosine[index] - elastic, 1e-6 * elastic)
    drops = ((plastic, wall.residual),) if wall.residual < 1 else ()
    return Site(panel.place, 3 * index, lambda _: (strength, 0.0), drops)


class Planes:
    """The planes of some sites. Site s owns planes 2s and 2s + 1; the diagrams' sides follow.

    Only the forces at `rows` matter to them: each site's own, then the axial forces of columns
    with a diagram. Each normal is scaled to unit elastic stiffness, so that hinges and struts
    can share one tolerance.
    """

    def __init__(self, sites: list[Site], elements: Elements) -> None:
        self.sites = sites
        self._forces = 3 * len(elements.length)
        self.axial: dict[int, int] = {}
        """For a site with a diagram, where in `rows` its axial force is."""
        position = {site.row: index for index, site in enumerate(sites)}
        plain, sides = [], []
        for index, site in enumerate(sites):
            upper, lower = site.strengths(0.0)
            size = upper if math.isfinite(upper) else 1.0
            if site.hinge and site.hinge.interaction:
                upper = lower = math.inf
                axial = position.setdefault(site.row - site.row % 3, len(position))
                self.axial[index] = axial
                sides += [
                    (index, axial, sign, -slope, intercept, size)
                    for slope, intercept in site.hinge.interaction.sides(site.hinge.My)
                    for sign in (1, -1)
                ]
            plain += [(index, index, 1, 0, upper, size), (index, index, -1, 0, lower, size)]
        table = np.array(plain + sides, dtype=np.float64).reshape(-1, 6).T

        self.rows = np.array(list(position), dtype=np.intp)
        self.at = table[:2].astype(np.intp)
        self.site = self.at[0]
        elastic = elements.stiffness.diagonal(axis1=1, axis2=2).ravel()[self.rows]
        self.scale: Array = 1 / np.sqrt((table[2:4] ** 2 * elastic[self.at]).sum(axis=0))
        self.normal: Array = table[2:4] * self.scale
        self.bound: Array = table[4] * self.scale
        self.size: Array = table[5] * self.scale
        """The site's strength, against which a distance from the plane is judged."""
        self.is_gap = table[4] == 0
        """A strut's tension side: flow opens a gap, and the gap can close again."""

    def __len__(self) -> int:
        return len(self.bound)

    def along(self, forces: Array) -> Array:
        """The component of the forces at `rows` along each normal."""
        parts = self.normal * forces[self.at]
        along: Array = parts[0] + parts[1]
        return along

    def deformation(self, flow: Array) -> Array:
        """The deformations at `rows` that a flow on each plane amounts to."""
        total = np.bincount(self.at.ravel(), (self.normal * flow).ravel(), len(self.rows))
        return total.astype(np.float64, copy=False)

    def spread(self, deformation: Array) -> Array:
        """Deformations at `rows`, as a vector for all the elements."""
        whole = np.zeros(self._forces)
        whole[self.rows] = deformation
        return whole
