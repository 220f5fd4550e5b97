"""Pushover of a plane frame: gravity first, then a push to the right up to a roof displacement."""

from enum import Enum
from functools import lru_cache

import numpy as np

from gempa import guards
from gempa.arrays import Array
from gempa.errors import InputError, warn
from gempa.frames.capacity import CapacityCurve, PushStep
from gempa.frames.elastic import modes
from gempa.frames.flow import NoStableFlow
from gempa.frames.model import Frame
from gempa.frames.stepping import FrameStepper
from gempa.frames.stiffness import (
    PLASTIC_CONTRAST,
    AssembledFrame,
    Elements,
    StaticResponse,
    softest_storey,
)
from gempa.frames.yielding import Planes, hinge_sites, strut_sites
from gempa.sni1726.elf import distribution_exponent
from gempa.text import Text
from gempa.threads import one_thread

MAX_EVENTS = 30_000

_SAME = 1e-9
"""Displacements or shears that differ by less than this share are the same."""

_PARTIAL = Text(
    "The curve is partial: it ends at step {step}, at a roof displacement of {roof} m, "
    "where {cause}. Storey {storey} drifts most",
    "Kurva tidak mencapai target: berakhir pada langkah {step}, pada perpindahan atap {roof} m, "
    "saat {cause}. Simpangan terbesar terjadi di tingkat {storey}",
)
_COLLAPSE = Text(
    "the frame loses all its lateral strength", "portal kehilangan seluruh kekuatan lateralnya"
)
_UNSTABLE = Text(
    "the frame becomes unstable and gives way with no further push",
    "portal menjadi tidak stabil dan runtuh tanpa dorongan tambahan",
)
_STALLED = Text("the solver cannot go on", "perhitungan tidak dapat dilanjutkan")


class LoadPattern(Enum):
    MODE = "mode"
    """Weight times the first mode's shape."""
    UNIFORM = "uniform"
    """The same acceleration at every floor."""
    ELF = "elf"
    """w·h^k, with k from the frame's own first period (7.8.3)."""


def pushover(
    frame: Frame,
    weights: Array,
    target: float,
    pattern: LoadPattern | Array = LoadPattern.MODE,
    p_delta: bool = False,
    w_included: bool = False,
) -> CapacityCurve:
    """Push the roof by `target` (m). Columns are for each floor, lowest first, in kN.

    The gravity load is the beams' `w`, and `weights` at the joints: less `w`, if `w_included`.
    The bare frame carries it, since walls are built afterwards. Refuses a frame that cannot; one
    that fails before the target gives a partial curve, with a warning.
    """
    if guards.positive("target", target) > (height := sum(frame.heights)):
        raise InputError(
            "target",
            f"must be in m: {target:g} exceeds the frame's height of {height:g} m",
            f"harus dalam m: {target:g} melebihi tinggi portal {height:g} m",
        )
    forces = _forces(frame, weights, pattern) if isinstance(pattern, LoadPattern) else pattern
    if forces.min() < 0 or not forces.any():
        raise InputError(
            "pattern",
            "needs forces of 0 or more, and one above 0",
            "memerlukan gaya 0 atau lebih, dan satu yang lebih dari 0",
        )
    joint_loads = _less_beam_loads(frame, weights) if w_included else weights
    with one_thread():
        shares = tuple(forces / forces.sum())
        capacity = _analyse(frame, tuple(joint_loads), shares, target, p_delta)
    for warning in capacity.warnings:
        warn(*warning)
    return capacity


def _less_beam_loads(frame: Frame, weights: Array) -> Array:
    for storey, (w, weight) in enumerate(zip(frame.beam_loads, weights, strict=True), start=1):
        if w > weight * (1 + _SAME):
            raise InputError(
                "weights",
                f"w puts {w:g} kN on storey {storey}, more than its weight of {weight:g} kN",
                f"w membebani tingkat {storey} dengan {w:g} kN, melebihi beratnya {weight:g} kN",
            )
    return weights - frame.beam_loads


def _forces(frame: Frame, weights: Array, pattern: LoadPattern) -> Array:
    if pattern is LoadPattern.UNIFORM:
        return weights
    sway = modes(frame, weights)
    periods, shape = sway.T, sway.roof_shapes[:, 0]
    if pattern is LoadPattern.ELF:
        shape = np.cumsum(frame.heights) ** distribution_exponent(float(periods[0]))
    forces: Array = weights * shape.clip(min=0)
    return forces


@lru_cache(maxsize=16)  # A sheet asks for one item after another of the same analysis.
def _analyse(
    frame: Frame,
    joint_loads: tuple[float, ...],
    shares: tuple[float, ...],
    target: float,
    p_delta: bool,
) -> CapacityCurve:
    elements = Elements(frame, PLASTIC_CONTRAST)
    loads, sag = elements.gravity(np.array(joint_loads))
    storey_loads = elements.storey_loads(loads) if p_delta else None
    planes = Planes(hinge_sites(elements) + strut_sites(elements, crush=True), elements)
    stepper = FrameStepper(planes)

    structure = AssembledFrame.of(elements, 0, storey_loads)
    settled = _settle(stepper, structure, loads, sag)
    if frame.panels:
        structure = AssembledFrame.of(elements, 2, storey_loads)
    pattern = np.array(shares)
    stepper.apply_push(structure, pattern)
    steps, cause = _push(stepper, target)

    stop = None
    if cause is not None:
        imposed = planes.spread(stepper.plastic - steps[0].plastic)
        sway = structure.respond(elements.lateral(stepper.point[1] * pattern), imposed).sway
        stop = _PARTIAL.format(
            step=len(steps) - 1,
            roof=f"{steps[-1].roof:.4g}",
            cause=cause,
            storey=softest_storey(sway),
        )
    return CapacityCurve(structure, planes, pattern, settled, steps, stop)


def _settle(
    stepper: FrameStepper, structure: AssembledFrame, loads: Array, sag: Array
) -> StaticResponse:
    """Apply the gravity load, under which hinges may already form."""
    stepper.apply_gravity(structure, loads, sag)
    planes, left = stepper.planes, 1.0
    try:
        for _ in range(MAX_EVENTS):
            left -= stepper.advance(most=left)
            if stepper.dropped.any():
                break
            if left <= 0:
                return structure.respond(loads, sag + planes.spread(stepper.plastic))
        worst = stepper.dropped
    except NoStableFlow as failure:
        worst = np.abs(stepper.plastic if failure.runaway is None else failure.runaway)
    place = structure.elements.frame.places[planes.rows[worst.argmax()] // 3].name
    raise InputError(
        "members",
        f"the frame is unstable under gravity, at step 0: the {place.en} fails at "
        f"{1 - left:.0%} of the load",
        f"portal tidak stabil akibat gravitasi, pada langkah 0: {place.id} gagal pada "
        f"{1 - left:.0%} beban",
    )


def _push(stepper: FrameStepper, target: float) -> tuple[list[PushStep], Text | None]:
    """The steps of the curve, and why it ends early if it does."""
    steps = [last := _snapshot(stepper)]
    peak = 0.0
    for _ in range(MAX_EVENTS):
        try:
            if stepper.advance(roof=target) == np.inf:
                return steps, _STALLED
        except NoStableFlow as failure:
            return steps, _STALLED if failure.runaway is None else _UNSTABLE
        step = _snapshot(stepper)
        peak = max(peak, step.shear)
        if step.roof >= target * (1 - _SAME):
            step = step._replace(roof=target)
        if spent := peak > 0 and step.shear <= _SAME * peak:
            step = step._replace(shear=0.0)
        _record(steps, last, step)
        if step.roof == target:
            return steps, None
        if spent:
            return steps, _COLLAPSE
        last = step
    return steps, _STALLED


def _snapshot(stepper: FrameStepper) -> PushStep:
    roof, shear = stepper.point.tolist()
    return PushStep(
        roof,
        shear,
        stepper.plastic.copy(),
        stepper.yielded.copy(),
        stepper.dropped.copy(),
    )


def _record(steps: list[PushStep], last: PushStep, step: PushStep) -> None:
    """Add a step, but never one that takes the roof back.

    Where the roof springs back as strength is lost, the curve drops straight down to where the
    path regains that displacement, as it would with the roof held.
    """
    reach = steps[-1].roof
    if step.roof < reach * (1 - _SAME):
        return
    if step.roof <= reach * (1 + _SAME):
        step = step._replace(roof=reach)
        unmoved = abs(step.shear - steps[-1].shear) <= _SAME * step.shear
        if len(steps) > 1 and (unmoved or steps[-2].roof == reach):
            steps.pop()
        elif unmoved:
            return
    elif last.roof < reach * (1 - _SAME):
        _record(steps, last, last.toward(step, reach))
    steps.append(step)
