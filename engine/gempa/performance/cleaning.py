"""A pushover curve as programs give it, made ready for use."""

import numpy as np

from gempa import guards
from gempa.arrays import Array, Indices, Numbers
from gempa.errors import InputError, row_of, warn
from gempa.performance.curve import NOISE, Curve

MAX_POINTS = 20_000
MAX_DISPLACEMENT = 15.0
"""In m. Beyond it, the column is in mm or cm."""
_NIL = 1e-6
"""A share of the greatest shear that counts as none."""


def capacity_curve(displacements: Numbers, base_shears: Numbers) -> Curve:
    """Roof displacement (m) and base shear (kN): re-zeroed, positive, and without repeats.

    A snap-back becomes a vertical drop. The curve ends where its strength is gone, or at the top
    of a last vertical drop. Refused: a step backwards that is not unloading, and mm for m.
    """
    d, V = _finite("displacements", displacements), _finite("base_shears", base_shears)
    guards.same_length(displacements=d, base_shears=V)
    rows = np.arange(len(d))
    for name, column in (("displacements", d), ("base_shears", V)):
        if not 2 <= len(column) <= MAX_POINTS or np.ptp(column) == 0:
            raise InputError(
                name,
                f"a curve needs 2 to {MAX_POINTS} points that differ",
                f"kurva memerlukan 2 sampai {MAX_POINTS} titik yang berbeda",
            )
    if _origin_is_left_out(d, V):
        d, V, rows = np.append(0.0, d), np.append(0.0, V), np.append(-1, rows)
    elif abs(V[0]) > NOISE * np.ptp(V):
        warn(
            f"The curve starts at a base shear of {V[0]:g} kN, which was taken as its zero",
            f"Kurva dimulai pada gaya geser {V[0]:g} kN, yang diambil sebagai titik nol",
        )
    start = _start_of_push(V)
    d, V = _positive(d[start:] - d[start]), _positive(V[start:] - V[start])
    d, V = _while_standing(d, V)
    _refuse_steps_back(d, V, rows[start:])
    return _checked(Curve(*_envelope(d, V)))


def roof_movement(displacements: Numbers, base_shears: Numbers) -> tuple[int, Array]:
    """The row at which the push starts, and how far the roof has moved at each row from there."""
    capacity_curve(displacements, base_shears)  # for its refusals
    d, V = _finite("displacements", displacements), _finite("base_shears", base_shears)
    if _origin_is_left_out(d, V):
        raise InputError(
            "displacements",
            "must start at step 0, before the push, for its steps to be counted",
            "harus dimulai dari langkah 0, sebelum didorong, agar langkahnya dapat dihitung",
        )
    start = _start_of_push(V)
    return start, _positive(d[start:] - d[start])


def _start_of_push(V: Array) -> int:
    """The last row before the base shear moves; those before it apply gravity."""
    return int(np.argmax(np.abs(V - V[0]) > _NIL * np.ptp(V))) - 1


def _finite(name: str, values: Numbers) -> Array:
    column = guards.as_column(name, values)
    return column if np.isfinite(column).all() else guards.each(name, column, guards.finite)


def _origin_is_left_out(d: Array, V: Array) -> bool:
    """The first point lies on a curve that rises from the origin, so it is not an offset."""
    moved = int(np.argmax(d != d[0]))
    step_d, step_V = d[moved] - d[0], V[moved] - V[0]
    if d[0] * step_d <= 0 or V[0] == 0:
        return False
    slope_over_secant = (step_V / step_d) / (V[0] / d[0])
    large = abs(V[0]) > 0.1 * np.abs(V).max()
    return bool(slope_over_secant < 1.1 and (large or slope_over_secant > 0.9))


def _positive(column: Array) -> Array:
    """The column with the sign that makes its first real movement positive."""
    size = np.abs(column)
    return column if column[np.argmax(size >= 0.05 * size.max())] >= 0 else -column


def _while_standing(d: Array, V: Array) -> tuple[Array, Array]:
    """The curve up to where the base shear returns to zero."""
    gone = np.flatnonzero((_NIL * V.max() >= V) & (np.maximum.accumulate(V) >= 0.05 * V.max()))
    if not gone.size:
        return d, V
    last = int(gone[0])
    zero = np.interp(0.0, V[[last, last - 1]], d[[last, last - 1]])
    return np.append(d[:last], zero), np.append(V[:last], 0.0)


def _refuse_steps_back(d: Array, V: Array, rows: Indices) -> None:
    back = np.flatnonzero((np.diff(d) < -NOISE * np.abs(d[:-1])) & (np.diff(V) >= 0))
    if back.size:
        raise InputError(
            row_of("displacements", int(rows[back[0] + 1])),
            "goes back while the base shear does not fall; give the steps in order",
            "mundur padahal gaya geser tidak turun; susun langkahnya berurutan",
        )


def _envelope(d: Array, V: Array) -> tuple[Array, Array]:
    reached = np.maximum.accumulate(d)
    behind = d < reached
    # After a snap-back, the curve resumes where reloading passes the displacement reached.
    resumes = np.flatnonzero(behind[:-1] & ~behind[1:])
    part = (reached[resumes] - d[resumes]) / (d[resumes + 1] - d[resumes])
    V = V.copy()
    V[resumes] += part * (V[resumes + 1] - V[resumes])
    behind[resumes] = False
    keep = ~behind & (reached > 0) & (V >= 0)
    keep[np.argmax(d) + 1 :] = False
    d, V = np.append(0.0, reached[keep]), np.append(0.0, V[keep])
    new = np.append(True, (np.diff(d) != 0) | (np.diff(V) != 0))
    return d[new], V[new]


def _checked(curve: Curve) -> Curve:
    if curve.end < 1 or (curve.f[1:-1] <= 0).any() or curve.f[1] <= 0:
        raise InputError(
            "base_shears",
            "must rise as the roof starts to move",
            "harus naik ketika atap mulai bergerak",
        )
    if curve.d[-1] > MAX_DISPLACEMENT:
        raise InputError(
            "displacements",
            f"the roof moves {curve.d[-1]:g} m; give displacements in m",
            f"atap berpindah {curve.d[-1]:g} m; isi perpindahan dalam m",
        )
    return curve
