"""Telling a step on the way from the result, where only the rest of the workbook shows which.

`Cs` may be the coefficient before its limits or after them, and `Δa` the limit before or after
dividing by ρ. The last of its kind is the result, and must meet every condition.
"""

from collections.abc import Iterator
from itertools import chain

from gempa.text import Text
from gempa_workbooks.checking.entries import MAPPED, Entry
from gempa_workbooks.checking.finding.labels import OPPOSITE
from gempa_workbooks.checking.judging.ledger import Ledger, Reading, read_by
from gempa_workbooks.checking.judging.mistakes import (
    ELEVATION_FOR_HEIGHT,
    HEIGHT_FOR_ELEVATION,
    WITHOUT_RHO,
    WITHOUT_S1,
)


def recast(ledger: Ledger) -> dict[Entry, str]:
    """The entries that are another quantity than they seemed."""
    found = dict(
        chain(
            _results(ledger),
            _limits(ledger),
            _drifts(ledger),
            _steps(ledger),
            _mislabelled(ledger, HEIGHT_FOR_ELEVATION, "storey_height", "elevation"),
            _mislabelled(ledger, ELEVATION_FOR_HEIGHT, "elevation", "storey_height"),
        )
    )
    return {entry: name for entry, name in found.items() if MAPPED not in entry.hints.values()}


def _facing(ledger: Ledger, name: str, entry: Entry) -> list[Entry]:
    others = (reading.entry for reading in ledger.of(name))
    return [other for other in others if other.direction != OPPOSITE.get(entry.direction)]


def _may_be(entry: Entry, result: str, step: str) -> bool:
    return entry.hints.get(result, entry.otherwise) >= entry.hints.get(step, 0) - 0.1


def _results(ledger: Ledger) -> Iterator[tuple[Entry, str]]:
    for reading in ledger.of("Cs_basic"):
        entry = reading.entry
        later = [
            other
            for name in ("Cs_basic", "Cs_max", "Cs_min")
            for other in _facing(ledger, name, entry)
            if other.position > entry.position
        ]
        has_period = ledger.of("T") or ledger.of("Ta")
        if (
            has_period
            and not later
            and not _facing(ledger, "Cs", entry)
            and _may_be(entry, "Cs", "Cs_basic")
        ):
            yield entry, "Cs"


def _limits(ledger: Ledger) -> Iterator[tuple[Entry, str]]:
    """With no other limit beside it, Δa is the one that the drifts are held against."""
    for entry in (reading.entry for reading in ledger.of("allowed_basic")):
        others = _facing(ledger, "allowed", entry)
        is_last = not any(other.table in (entry.table, None) for other in others)
        if is_last and not _reads(ledger, "verdict", "rho"):
            yield entry, "allowed"


def _drifts(ledger: Ledger) -> Iterator[tuple[Entry, str]]:
    """The last column before the limit is what is held against it."""
    disputed = [
        r.entry.table for r in ledger.of("verdict") if any(c.slip for c in r.cells.values())
    ]
    for name in ("elastic_drift", "amplified_displacement"):
        for entry in (reading.entry for reading in ledger.of(name)):
            beside = {
                other: [e for e in _facing(ledger, other, entry) if e.table is entry.table]
                for other in ("drift", "drift_ratio", "allowed", "elastic_drift", name)
            }
            later = (
                e for e in (*beside[name], *beside["elastic_drift"]) if e.position > entry.position
            )
            if any(later) or not beside["allowed"] or beside["drift"] or beside["drift_ratio"]:
                continue
            is_elastic = not entry.ideas.isdisjoint({"elastic", "BigE", "SmallE"})
            if not is_elastic if name == "elastic_drift" else entry.table in disputed:
                yield entry, "drift"


def _is_wrong_by(reading: Reading, cause: Text) -> bool:
    return any(cell.slip and cell.slip.cause == cause for cell in reading.cells.values())


def _reads(ledger: Ledger, user: str, name: str) -> bool:
    places = {cell.figure.cell.place for r in ledger.of(name) for cell in r.cells.values()}
    return any(read_by(reading.entry) & places for reading in ledger.of(user))


def _mislabelled(ledger: Ledger, cause: Text, held: str, meant: str) -> Iterator[tuple[Entry, str]]:
    """A column that is called and used as elevation but holds heights, or the reverse."""
    tables = [reading.entry.table for reading in ledger if _is_wrong_by(reading, cause)]
    for table in tables:
        if not any(reading.entry.table is table for reading in ledger.of(meant)):
            entries = (reading.entry for reading in ledger.of(held) if reading.entry.table is table)
            named = [entry for entry in entries if entry.is_column and _may_be(entry, meant, held)]
            yield from ((entry, meant) for entry in named[-1:] if not _is_used(ledger, entry))


def _is_used(ledger: Ledger, entry: Entry) -> bool:
    """Another column of its table rightly follows from it, as what it is taken for."""
    return any(
        all(cell.follows and cell.basis and entry in cell.basis.sources for cell in cells)
        for reading in ledger
        if reading.entry.table is entry.table and reading.entry.is_column
        if (cells := [cell for row, cell in reading.cells.items() if row > 0])
    )


def _steps(ledger: Ledger) -> Iterator[tuple[Entry, str]]:
    for reading in ledger.of("Cs_min"):
        cells = (cell for each in ledger.of("Cs") for cell in each.cells.values())
        dues = [cell.due.value for cell in reading.cells.values() if cell.due]
        is_met = any(
            cell.follows and abs(cell.known.value / due - 1) < 0.01
            for cell in cells
            for due in dues
        )
        elsewhere = ledger.of("Cs_min_S1") or is_met or _reads(ledger, "Cs", "S1")
        if elsewhere and _is_wrong_by(reading, WITHOUT_S1):
            yield reading.entry, "Cs_min_SDS"
    for reading in ledger.of("allowed"):
        if _is_wrong_by(reading, WITHOUT_RHO) and _reads(ledger, "verdict", "rho"):
            yield reading.entry, "allowed_basic"
