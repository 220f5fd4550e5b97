"""Points, segments and polygons, each compared within a tolerance."""

from itertools import chain
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from gempa.arrays import Array, Flags, Indices
from gempa.errors import InputError

MAX_PAIRS = 20_000_000


class OnSegments(NamedTuple):
    """Points that lie between the ends of segments, by segment and then from its start."""

    segment: Indices
    point: Indices
    fraction: Array


def pieces(count: int, links: Indices) -> Indices:
    """A number for each of `count` things, shared by those that pairs of `links` join."""
    starts, stops = links.reshape(-1, 2).T
    graph = sparse.coo_array((np.ones(len(starts)), (starts, stops)), shape=(count, count))
    return connected_components(graph, directed=False)[1].astype(np.intp)


def merged(points: Array, tolerance: float) -> tuple[Array, Indices]:
    """The distinct points, each as it first came, and which of them each given point is."""
    _, first, alike = np.unique(points, axis=0, return_index=True, return_inverse=True)
    close = KDTree(points[first]).query_pairs(tolerance, output_type="ndarray")
    _, kept, number = np.unique(
        pieces(len(first), close)[alike], return_index=True, return_inverse=True
    )
    return points[kept], number


def on_segments(points: Array, segments: Array, tolerance: float) -> OnSegments:
    along = segments[:, 1] - segments[:, 0]
    lengths = np.linalg.norm(along, axis=1)
    segment, point = _within(points, segments.mean(axis=1), lengths / 2)
    offset, length = points[point] - segments[segment, 0], lengths[segment]
    fraction = (offset * along[segment]).sum(axis=1) / length**2
    gap = np.linalg.norm(offset - fraction[:, None] * along[segment], axis=1)
    kept = np.flatnonzero(
        (gap <= tolerance) & (np.minimum(fraction, 1 - fraction) * length > tolerance)
    )
    kept = kept[np.lexsort((fraction[kept], segment[kept]))]
    return OnSegments(segment[kept], point[kept], fraction[kept])


def crossings(segments: Array, tolerance: float) -> Array:
    """The points at which two segments cross, away from their ends."""
    along = segments[:, 1] - segments[:, 0]
    lengths, middles = np.linalg.norm(along, axis=1), segments.mean(axis=1)
    one, other = _within(middles, middles, lengths)
    a, b, apart = along[one], along[other], segments[other, 0] - segments[one, 0]
    aa, bb, ab, a_apart, b_apart = (
        (p * q).sum(axis=1) for p, q in ((a, a), (b, b), (a, b), (a, apart), (b, apart))
    )
    skew = np.where(aa * bb - ab**2 > 1e-6 * aa * bb, aa * bb - ab**2, np.inf)
    s, t = (a_apart * bb - b_apart * ab) / skew, (a_apart * ab - b_apart * aa) / skew
    meet = np.linalg.norm(s[:, None] * a - t[:, None] * b - apart, axis=1) <= tolerance
    meet &= np.minimum(s, 1 - s) * lengths[one] > tolerance
    meet &= np.minimum(t, 1 - t) * lengths[other] > tolerance
    return np.asarray(segments[one[meet], 0] + s[meet, None] * a[meet])


def sides(polygon: Array) -> Array:
    return np.stack([polygon, np.concatenate([polygon[1:], polygon[:1]])], axis=1)


def cross(a: Array, b: Array) -> Array:
    """Of vectors in a plane."""
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def distance_to(points: Array, segments: Array) -> Array:
    """From each point to the nearest segment."""
    along, offset = segments[:, 1] - segments[:, 0], points[:, None] - segments[:, 0]
    fraction = np.clip((offset * along).sum(axis=2) / (along**2).sum(axis=1), 0, 1)
    gaps = np.linalg.norm(offset - fraction[..., None] * along, axis=2)
    return np.asarray(gaps.min(axis=1, initial=np.inf))


def is_inside(points: Array, polygon: Array) -> Flags:
    """In a plane. A point on the boundary may go either way."""
    start, stop = np.moveaxis(sides(polygon)[None] - points[:, None, None], 2, 0)
    straddles = (start[..., 1] > 0) != (stop[..., 1] > 0)
    is_to_the_right = (cross(start, stop) > 0) == (stop[..., 1] > 0)
    return np.asarray((straddles & is_to_the_right).sum(axis=1) % 2 == 1)


def clipped(segments: Array, polygon: Array, tolerance: float) -> Array:
    """The parts of segments that run through a polygon, clear of its boundary."""
    edges = sides(polygon)
    along, edge = (segments[:, 1] - segments[:, 0])[:, None], edges[:, 1] - edges[:, 0]
    apart, turn = edges[:, 0] - segments[:, None, 0], cross(along, edge)
    turn = np.where(np.abs(turn) > 1e-12, turn, np.inf)
    s, t = cross(apart, edge) / turn, cross(apart, along) / turn
    s = np.where((t > -1e-6) & (t < 1 + 1e-6), np.clip(s, 0, 1), 0.0)
    stops = np.sort(np.column_stack([s, np.zeros(len(s)), np.ones(len(s))]), axis=1)
    points = segments[:, :1] + stops[..., None] * along
    parts = np.stack([points[:, :-1], points[:, 1:]], axis=2).reshape(-1, 2, 2)
    parts = parts[np.linalg.norm(parts[:, 1] - parts[:, 0], axis=1) > tolerance]
    middles = parts.mean(axis=1)
    return np.asarray(
        parts[is_inside(middles, polygon) & (distance_to(middles, edges) > tolerance)]
    )


def _within(points: Array, centres: Array, radii: Array) -> tuple[Indices, Indices]:
    """Each pair of a centre and a point within its radius."""
    tree = KDTree(points)
    counts = tree.query_ball_point(centres, radii, return_length=True)
    if counts.sum() > MAX_PAIRS:
        raise InputError(
            "model",
            "has too many long members among its joints to be meshed; check their coordinates",
            "memiliki terlalu banyak batang panjang di antara jointnya; periksa koordinatnya",
        )
    found = chain.from_iterable(tree.query_ball_point(centres, radii))
    return np.repeat(np.arange(len(centres)), counts), np.fromiter(found, dtype=np.intp)
