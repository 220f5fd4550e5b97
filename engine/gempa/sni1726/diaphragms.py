"""A diaphragm's class (7.3.1), and the forces on it, its connections and its collectors (7.10)."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.errors import InputError
from gempa.interpolation import settled
from gempa.sni1726.distribution import DiaphragmForces, plan_dimension
from gempa.sni1726.irregularity import Irregularity
from gempa.sni1726.restrictions import (
    OMEGA0_RANGE,
    OVERSTRONG_COLLECTORS,
    Irregularities,
    connection_factor,
)
from gempa.sni1726.systems import System
from gempa.text import Text

RIGID_ASPECT = 3.0
FLEXIBLE_RATIO = 2.0
STIFF_GROUPS = ("A", "B")
"""Of Table 12: walls and braced frames, beside which a light deck counts as flexible."""


class Deck(StrEnum):
    CONCRETE = "concrete"
    PRECAST = "precast"
    LIGHT = "light"


DECKS = {
    Deck.CONCRETE: Text("Concrete slab or filled steel deck", "Pelat beton atau dek baja berbeton"),
    Deck.PRECAST: Text("Precast concrete", "Beton pracetak"),
    Deck.LIGHT: Text("Bare steel deck or timber", "Dek baja tanpa beton, atau kayu"),
}


class DiaphragmClass(StrEnum):
    RIGID = "rigid"
    SEMI_RIGID = "semi-rigid"
    """Its stiffness must be in the model."""
    FLEXIBLE = "flexible"


def diaphragm_class(
    deck: Deck,
    span: float,
    depth: float,
    system: System,
    found: Irregularities,
    deflection: float | None = None,
    drift: float | None = None,
) -> DiaphragmClass:
    """`deflection` is the diaphragm's own, and `drift` the mean of its supports', in one unit."""
    aspect = plan_dimension("span", span) / plan_dimension("depth", depth)
    if (deflection is None) != (drift is None):
        raise InputError(
            "deflection" if deflection is None else "drift",
            "is blank; give both the deflection and the drift, or neither",
            "kosong; isi lendutan dan simpangan sekaligus, atau kosongkan keduanya",
        )
    if deflection is not None and drift is not None:
        ratio = guards.positive("deflection", deflection) / guards.positive("drift", drift)
        if settled(ratio) > FLEXIBLE_RATIO:
            return DiaphragmClass.FLEXIBLE
    if deck == Deck.LIGHT:
        on_walls = system.id[0] in STIFF_GROUPS
        return DiaphragmClass.FLEXIBLE if on_walls else DiaphragmClass.SEMI_RIGID
    regular = not any(kind.startswith("H") for kind in found)
    is_rigid = regular and settled(aspect) <= RIGID_ASPECT
    return DiaphragmClass.RIGID if is_rigid else DiaphragmClass.SEMI_RIGID


@dataclass(frozen=True)
class DiaphragmDesign:
    """Columns in kN, each for a whole level, in the order typed."""

    diaphragm: Array
    connection: Array
    collector: Array


def diaphragm_design(
    forces: Numbers,
    inertia: DiaphragmForces,
    transfers: Numbers,
    category: str,
    found: Irregularities,
    Omega0: float,
) -> DiaphragmDesign:
    """`forces` are the analysis's. The 25 % for irregularity never falls on a force with Ω0."""
    guards.same_length(forces=forces, transfers=transfers)
    guards.between("Omega0", Omega0, *OMEGA0_RANGE)
    analysed = guards.each("forces", forces, guards.not_negative)
    transferred = guards.each("transfers", transfers, guards.not_negative)
    inertial = np.maximum(analysed, inertia.Fpx)
    increase, is_offset = connection_factor(category, found), Irregularity.H4 in found
    passed_on = transferred * (Omega0 if is_offset else increase)
    collected = inertial
    if category in OVERSTRONG_COLLECTORS:
        overstrong = Omega0 * np.maximum(analysed, inertia.basic)
        collected = np.maximum(overstrong, increase * inertia.lower)
    return DiaphragmDesign(
        diaphragm=inertial + transferred * (Omega0 if is_offset else 1),
        connection=increase * inertial + passed_on,
        collector=collected + passed_on,
    )
