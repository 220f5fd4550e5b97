"""Where a system may be used (Table 12), and what its moment frames must carry (7.2.5)."""

from enum import StrEnum

from gempa import guards
from gempa.errors import warn
from gempa.interpolation import settled
from gempa.levels import building_height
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
