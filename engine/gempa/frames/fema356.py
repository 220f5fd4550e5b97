"""FEMA 356's hinges for concrete beams and columns controlled by flexure (Tables 6-7 and 6-8).

The beam rows were seen in a secondary source. The column rows are recalled.
"""

from typing import NamedTuple

import numpy as np

from gempa import guards
from gempa.errors import InputError
from gempa.frames.model import MemberKind
from gempa.interpolation import interpolate

RESIDUAL = 0.2
SHEAR_RATIOS = (0.25, 0.5)
"""V / (bw·d·√fc′) in MPa units: the tables' 3 and 6 in psi units."""
RATIOS = {MemberKind.BEAM: (0.0, 0.5), MemberKind.COLUMN: (0.1, 0.4)}

# By (kind, conforming): a, b, IO, LS, CP at the low ratio with low and high shear, then the high.
TABLES = {
    (MemberKind.BEAM, True): (
        (0.025, 0.05, 0.010, 0.02, 0.025),
        (0.02, 0.04, 0.005, 0.01, 0.02),
        (0.02, 0.03, 0.005, 0.01, 0.02),
        (0.015, 0.02, 0.005, 0.005, 0.015),
    ),
    (MemberKind.BEAM, False): (
        (0.02, 0.03, 0.005, 0.01, 0.02),
        (0.01, 0.015, 0.0015, 0.005, 0.01),
        (0.01, 0.015, 0.005, 0.01, 0.01),
        (0.005, 0.01, 0.0015, 0.005, 0.005),
    ),
    (MemberKind.COLUMN, True): (
        (0.02, 0.03, 0.005, 0.015, 0.02),
        (0.016, 0.024, 0.005, 0.012, 0.016),
        (0.015, 0.025, 0.003, 0.012, 0.015),
        (0.012, 0.02, 0.003, 0.01, 0.012),
    ),
    (MemberKind.COLUMN, False): (
        (0.006, 0.015, 0.005, 0.005, 0.006),
        (0.005, 0.012, 0.005, 0.004, 0.005),
        (0.003, 0.01, 0.002, 0.002, 0.003),
        (0.002, 0.008, 0.002, 0.002, 0.002),
    ),
}


class HingeParameters(NamedTuple):
    """Plastic rotations in rad, but for the residual strength ratio `c`. For primary members."""

    a: float
    b: float
    c: float
    IO: float
    LS: float
    CP: float


def hinge_parameters(
    kind: MemberKind, ratio: float, shear_ratio: float, conforming: bool
) -> HingeParameters:
    """Interpolated both ways. `ratio` is (ρ - ρ′)/ρbal for a beam and P/(Ag·fc′) for a column.

    One column row has IO above LS, so IO is held to LS.
    """
    guards.between("ratio", ratio, -1, 1)
    if guards.not_negative("shear_ratio", shear_ratio) > 1.5:
        raise InputError(
            "shear_ratio",
            f"must be in MPa units; for {shear_ratio:g} in psi units type {shear_ratio / 12:.3g}",
            f"harus dalam satuan MPa; untuk {shear_ratio:g} dalam psi ketik {shear_ratio / 12:.3g}",
        )
    high = interpolate(ratio, RATIOS[kind], (0, 1))
    sheared = interpolate(shear_ratio, SHEAR_RATIOS, (0, 1))
    shares = np.outer([1 - high, high], [1 - sheared, sheared]).ravel()
    a, b, IO, LS, CP = (shares @ TABLES[kind, conforming]).round(12).tolist()
    return HingeParameters(a, b, RESIDUAL, min(IO, LS), LS, CP)
