"""The strengths that make a frame of equal bays yield only in its beams and column bases."""

from dataclasses import dataclass

import numpy as np

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.errors import InputError, row_of
from gempa.levels import Levels, sum_from_top
from gempa.plastic.shear import force_shares

PSI = 1.1
"""Margin of the column bases against a first-storey mechanism; 1.5 suits a tall frame."""
XI = 1.25
"""A strain-hardened beam hinge's moment over its design moment."""
PSI_RANGE = (1.0, 1.9)
"""At 2 the column bases would do all the work of a one-storey frame."""
XI_RANGE = (1.0, 2.0)
MOMENT_RATIO_RANGE = (1.0, 5.0)
SPAN_RANGE = (1.0, 50.0)
MAX_BAYS = 50


@dataclass(frozen=True)
class Bays:
    """Equal bays: spans in m, between column centres and between a beam's two hinges."""

    count: int
    span: float
    hinge_span: float

    @classmethod
    def of(cls, count: int, span: float, hinge_span: float | None = None) -> "Bays":
        """With no `hinge_span`, the hinges are at the column centres: the stronger beam."""
        guards.between("bays", count, 1, MAX_BAYS)
        guards.between("span", span, *SPAN_RANGE)
        hinge_span = span if hinge_span is None else hinge_span
        return cls(count, span, guards.between("hinge_span", hinge_span, span / 2, span))


@dataclass(frozen=True)
class YieldMechanism:
    """Required plastic moments in kN·m. Columns are lowest first."""

    levels: Levels
    bays: Bays
    beta: Array
    Mpc: float
    """At the base of an exterior column. An interior one needs twice as much."""
    sagging: Array
    hogging: Array


def mechanism(
    forces: Numbers,
    beta: Numbers,
    levels: Levels,
    bays: Bays,
    moment_ratio: float = 1.0,
    psi: float = PSI,
) -> YieldMechanism:
    """By virtual work on one bay. `forces` (kN) act on one frame and include P-delta;
    `moment_ratio` is a beam's hogging strength over its sagging strength."""
    F, shape = levels.upward("forces", forces) / bays.count, _falling(beta, levels)
    Mpc = guards.between("psi", psi, *PSI_RANGE) * float(F.sum() * levels.heights[0]) / 4
    both_ends = 1 + guards.between("moment_ratio", moment_ratio, *MOMENT_RATIO_RANGE)
    rotations = float(shape.sum()) * bays.span / bays.hinge_span
    sagging = shape * (float(F @ levels.elevations) - 2 * Mpc) / (both_ends * rotations)
    return YieldMechanism(levels, bays, shape, Mpc, sagging, moment_ratio * sagging)


def _falling(beta: Numbers, levels: Levels) -> Array:
    upward = levels.upward("beta", beta)
    if (rising := np.flatnonzero(np.diff(upward) > 0)).size:
        raise InputError(
            row_of("beta", int(levels.rows[rising[0] + 1])),
            "is larger than in the storey below; check the order of the column",
            "lebih besar daripada tingkat di bawahnya; periksa urutan kolomnya",
        )
    return upward


@dataclass(frozen=True)
class ColumnTree:
    """One column with its beam stubs at the target drift, in kN and kN·m, lowest first.

    The end moments of a storey are both positive where it bends in double curvature.
    """

    levels: Levels
    joint_moment: Array
    force: Array
    """The lateral forces that balance the hinge moments."""
    shear: Array
    M_top: Array
    M_bottom: Array
    axial: Array
    """Compression from this frame's beams only."""


def column_tree(
    frame: YieldMechanism, *, interior: bool, xi: float = XI, beam_load: Numbers | None = None
) -> ColumnTree:
    """`beam_load` is the gravity load along the beams in kN/m: one value, or a typed column.

    The exterior column is the leeward one, where hogging and gravity shear add to the sway.
    """
    levels, span, hinge_span = frame.levels, frame.bays.span, frame.bays.hinge_span
    if interior and frame.bays.count == 1:
        raise InputError(
            "bays", "one bay has no interior column", "satu bentang tidak memiliki kolom dalam"
        )
    if beam_load is None:
        w = np.zeros(len(levels))
    elif len(beam_load) == 1:
        w = np.full(len(levels), guards.not_negative("beam_load", *beam_load))
    else:
        w = levels.upward("beam_load", beam_load, guards.not_negative)
    hogging = guards.between("xi", xi, *XI_RANGE) * frame.hogging
    both_ends, stub = hogging + xi * frame.sagging, (span - hinge_span) / 2
    sway_shear = both_ends / hinge_span
    if interior:
        joint, base, reaction = both_ends + 2 * sway_shear * stub, 2 * frame.Mpc, w * span
    else:
        joint = hogging + (sway_shear + w * hinge_span / 2) * stub
        base, reaction = frame.Mpc, sway_shear + w * span / 2
    shares = force_shares(frame.beta)
    force = shares * (joint.sum() + base) / (shares @ levels.elevations)
    shear = sum_from_top(force)
    M_bottom = sum_from_top(shear * levels.heights - joint)
    M_top = shear * levels.heights - M_bottom
    return ColumnTree(levels, joint, force, shear, M_top, M_bottom, sum_from_top(reaction))
