"""Where a system may be used (Table 12), and what its moment frames must carry (7.2.5)."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from gempa import guards
from gempa.arrays import Array, Numbers
from gempa.errors import InputError, warn
from gempa.interpolation import settled
from gempa.levels import Levels, building_height
from gempa.sni1726.category import HIGH_CATEGORIES
from gempa.sni1726.systems import System

RAISABLE = ("A.1", "B.1", "B.2", "B.4", "B.25", "B.26")
RAISED_LIMITS = {"D": 72.0, "E": 72.0, "F": 48.0}
"""In m, from the notes to Table 12. The clause itself prints 75 and 50; these are the lower."""
EXCEPTIONS = frozenset("ijkl")
"""Footnotes that allow more for light or one-storey buildings. Gempa does not apply them."""
FRAME_SHARE = 0.25


class Permission(StrEnum):
    PERMITTED = "permitted"
    TOO_TALL = "too tall"
    NOT_PERMITTED = "not permitted"


def height_limit(system: System, category: str, raised: bool = False) -> float:
    """In m: infinite with no limit, 0 where not permitted.

    `raised` declares the conditions of 7.2.5.4: no extreme torsional irregularity, and no plane
    that takes over 60 % of the force. It changes nothing for a system outside that clause.
    """
    if raised and system.id in RAISABLE and category in HIGH_CATEGORIES:
        return RAISED_LIMITS[category]
    return system.height_limit(category)


def permission(system: System, category: str, hn: float, raised: bool = False) -> Permission:
    building_height("hn", hn)
    limit = height_limit(system, category, raised)
    if settled(hn) <= limit:
        return Permission.PERMITTED
    if notes := ", ".join(sorted(EXCEPTIONS.intersection(system.footnotes))):
        warn(
            f"Footnote {notes} of Table 12 has an exception for light or one-storey buildings",
            f"Catatan {notes} Tabel 12 memuat pengecualian untuk bangunan ringan atau satu tingkat",
        )
    return Permission.TOO_TALL if limit else Permission.NOT_PERMITTED


def frame_share(frame_shear: float, V: float) -> float:
    """The part of the design shear that a dual system's moment frames can carry (7.2.5.1)."""
    return guards.not_negative("frame_shear", frame_shear) / guards.positive("V", V)


def frames_suffice(share: float) -> bool:
    return settled(share) >= FRAME_SHARE


@dataclass(frozen=True)
class StoreyShares:
    """Of each storey's shear, in the order of the elevations; 0 at or below the base."""

    frames: Array
    walls: Array
    least: float
    """The frames' least share."""


def storey_shares(
    shears: Numbers, levels: Levels, frames: Numbers | None, walls: Numbers | None
) -> StoreyShares:
    """From the shear in the frames, in the walls and braces, or in both, which then make the whole.

    Near the roof a wall may push back, so its shear may be negative.
    """
    total = levels.upward("shears", shears)
    in_walls = None if walls is None else levels.upward("wall_shears", walls, guards.finite)
    if frames is not None:
        in_frames = levels.upward("frame_shears", frames, guards.not_negative)
        if in_walls is not None:
            total = levels.upward("wall_shears", levels.as_typed(in_frames + in_walls))
    elif in_walls is not None:
        in_frames = np.maximum(total - in_walls, 0)
    else:
        raise InputError(
            "frame_shears",
            "is blank, and so is wall_shears; give either",
            "kosong, begitu pula wall_shears; isi salah satunya",
        )
    share = in_frames / total
    return StoreyShares(levels.as_typed(share), levels.as_typed(1 - share), float(share.min()))
