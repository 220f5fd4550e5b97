"""Modal response spectrum analysis (7.9.1): its common steps, and those of a shear building."""

from dataclasses import dataclass

import numpy as np

from gempa import guards
from gempa.arrays import Array
from gempa.dynamics.building import ShearBuilding, ShearModes
from gempa.dynamics.combination import (
    DEFAULT_DAMPING,
    CombinationRule,
    combine,
    rule_named,
    warn_of_close_modes,
)
from gempa.dynamics.modes import Modes, Vibrating, natural_modes
from gempa.errors import warn
from gempa.levels import sum_from_top
from gempa.sni1726.category import checked_Ie
from gempa.sni1726.drift import amplification
from gempa.sni1726.elf import R_RANGE
from gempa.spectra import Spectrum
from gempa.units import G

LEAST_MASS_RATIO = 0.9
"""7.9.1.1 asks for all of the mass, and allows this much as an exception."""


@dataclass(frozen=True)
class StoreyResponse:
    """Rows in the order of the elevations. One at or below the base has its shear and moment.

    Members:
        force: At each level, in kN.
        shear: In the storey under it, in kN.
        overturning: At the foot of that storey, in kN·m.
        drift: Of that storey, in m.
        displacement: Of each level, in m.
    """

    force: Array
    shear: Array
    overturning: Array
    drift: Array
    displacement: Array


def design_accelerations(modes: Modes[Vibrating], spectrum: Spectrum, R: float, Ie: float) -> Array:
    """What each mode's shape is multiplied by to give its peak accelerations × Ie/R, in m/s²."""
    reduction = guards.between("R", R, *R_RANGE) / checked_Ie(Ie)
    Sa = np.array([spectrum.Sa(T) for T in modes.T.tolist()])
    return np.asarray(modes.participation * Sa * G / reduction)


def warn_of_missing_mass(modes: Modes[Vibrating]) -> None:
    if (held := float(modes.mass_ratio.sum())) < LEAST_MASS_RATIO:
        warn(
            f"The modes used hold only {100 * held:.1f} % of the mass; use more (7.9.1.1)",
            f"Ragam yang dipakai hanya mencakup {100 * held:.1f} % massa; tambah ragam (7.9.1.1)",
        )


def modal_peaks(
    modes: ShearModes, spectrum: Spectrum, R: float, Ie: float, Cd: float
) -> StoreyResponse:
    """Signed peaks, a column for each mode: forces × Ie/R, then deformations × Cd/Ie (7.9.1.2)."""
    acceleration = modes.shapes * design_accelerations(modes, spectrum, R, Ie)
    amplified = amplification(Cd, Ie)
    building, levels = modes.building, modes.building.levels
    force = building.masses[:, None] * acceleration
    shear = sum_from_top(force)
    overturning = sum_from_top(shear * levels.heights[:, None])
    drift = shear / building.stiffnesses[:, None] * amplified

    def carried_down(upward: Array) -> Array:
        typed = levels.as_typed(upward)
        typed[levels.typed <= 0] = upward[0]
        return typed

    return StoreyResponse(
        force=levels.as_typed(force),
        shear=carried_down(shear),
        overturning=carried_down(overturning),
        drift=levels.as_typed(drift),
        displacement=levels.as_typed(acceleration / modes.omega**2 * amplified),
    )


def combined_response(
    modes: ShearModes,
    peaks: StoreyResponse,
    rule: CombinationRule,
    damping: float = DEFAULT_DAMPING,
) -> StoreyResponse:
    """Each response combined last, from its own modal peaks. Not scaled to the ELF shear.

    Warns where the modes hold too little mass, and where SRSS meets close modes.
    """
    warn_of_missing_mass(modes)
    if rule is CombinationRule.SRSS:
        warn_of_close_modes(peaks.shear, modes.T, damping)
    return StoreyResponse(*combine(np.array([*vars(peaks).values()]), modes.T, rule, damping))


def spectrum_response(
    building: ShearBuilding,
    spectrum: Spectrum,
    R: float,
    Ie: float,
    Cd: float,
    *,
    rule: str = "CQC",
    damping: float = DEFAULT_DAMPING,
    modes: int | None = None,
) -> StoreyResponse:
    """Modal response spectrum analysis: forces × Ie/R, and then deformations × Cd/Ie (7.9.1).

    Each response is combined last, by `rule`: "CQC", "SRSS" or "ABS". `modes` is how many to use
    at most. The result is not scaled to the static base shear: see `sni1726.force_scale`.
    """
    used = natural_modes(building, modes)
    peaks = modal_peaks(used, spectrum, R, Ie, Cd)
    return combined_response(used, peaks, rule_named(rule), damping)
