"""What an entry may be before any number is compared: by its label, its unit and its shape."""

from collections.abc import Iterator
from itertools import pairwise

from gempa_workbooks.checking.entries import MAPPED, Entry
from gempa_workbooks.checking.finding.vocabulary import MAYBE, SURE, quantities_in
from gempa_workbooks.checking.judging import figures
from gempa_workbooks.checking.judging.kinds import KINDS, Sought
from gempa_workbooks.checking.units import USUAL_STOREY

RULED_OUT = -2.0

_LOOSELY_USED = {"time", "acceleration", "gravity", "ratio", ""}
"""Engineers write `g` after Fa, and even `detik` after SD1."""
_LOOK_ALIKES = {"V_target", "Cs_min_SDS", "allowed_basic"}
"""These often equal another quantity, so that agreeing with them shows nothing."""


def priors(entry: Entry) -> Iterator[tuple[str, float]]:
    place = entry.table.kind if entry.table and entry.is_column else "line"
    for name in dict.fromkeys([*entry.hints, *quantities_in(place)]):
        kind, weight = KINDS[name], entry.hints.get(name, entry.otherwise)
        if weight <= RULED_OUT or not _may_be(entry, kind):
            continue
        for scale in figures.scales(entry, kind)[:1]:
            if weight < MAPPED:
                weight += _by_unit(entry, kind, scale) + _by_shape(entry, kind, scale)
            if weight > RULED_OUT:
                yield name, weight


def _may_be(entry: Entry, kind: Sought) -> bool:
    hint = entry.hints.get(kind.name)
    if kind.dimension == "words":
        return hint is not None and hint >= (SURE if entry.first.number else 0)
    if kind.name in _LOOK_ALIKES or (entry.is_column and not kind.per_row):
        return hint is not None and hint >= MAYBE - 0.5
    return True


def _by_unit(entry: Entry, kind: Sought, scale: float) -> float:
    if entry.unit is None or kind.dimension in ("any", "words"):
        return 0.0
    if entry.unit.dimension != kind.dimension:
        return -1.0 if {entry.unit.dimension, kind.dimension} <= _LOOSELY_USED else -4.0
    if kind.dimension == "length" and scale != entry.unit.scale:
        # It could only be this quantity if its heading gave the wrong unit.
        return -1.0 if entry.hints.get(kind.name, 0) >= SURE else -3.0
    return 0.5


def _by_shape(entry: Entry, kind: Sought, scale: float) -> float:
    """What a column's run of values says, from the lowest storey up."""
    if not entry.is_column:
        return -1.0 if kind.per_row else 0.0
    values = [abs(f.number.value) * scale for row, f in entry.figures.items() if row and f.number]
    if len(values) < 2:
        return 0.0
    if not kind.per_row:
        return 0.0 if len(set(values)) <= 1 + len(values) // 3 else -6.0
    steps = [upper - lower for lower, upper in pairwise([0.0, *values])]
    rising = sum(step > 0 for step in steps) / len(steps)
    match kind.name:
        case "elevation":
            return 1.5 if _are_storeys(steps) else 0.0 if rising > 0.7 else -1.0
        case "storey_height":
            return 1.5 if _are_storeys(values) and not _are_storeys(steps) else -1.0
        case "displacement" | "amplified_displacement":
            return 0.25 if rising == 1 else -1.5 if rising > 0.6 else -3.0
        case "elastic_drift":
            return -1.0 if rising == 1 and len(values) > 3 else 0.0
        case "weight":
            return 0.5 if max(values) < 20 * sorted(values)[len(values) // 4] else -1.0
        case "period":
            is_rising = sum(step >= 0 for step in steps) > 0.8 * len(steps)
            return -3.0 if not is_rising else 3.0 if values[0] == 0 else 2.0
    return 0.0


def _are_storeys(heights: list[float]) -> bool:
    low, high = USUAL_STOREY
    return sum(low <= height <= high for height in heights) > 0.7 * len(heights)
