"""A tall building's table that is cut in two, and goes on beside itself or on another page."""

import math
from itertools import permutations

from gempa_workbooks.checking.entries import Entry, FoundTable
from gempa_workbooks.checking.finding.levels import level_rank
from gempa_workbooks.checking.topics.topic import STOREYS


def with_tables_joined(entries: list[Entry]) -> list[Entry]:
    tables = dict.fromkeys(e.table for e in entries if e.table and e.table.kind == STOREYS)
    for lower, upper in permutations(tables, 2):
        if _goes_on(lower, upper):
            joined = _join(lower, upper)
            for entry in entries:
                if entry.total_of in joined:
                    entry.total_of, entry.table = joined[entry.total_of], lower
            return with_tables_joined([entry for entry in entries if entry not in joined])
    return entries


def _goes_on(lower: FoundTable, upper: FoundTable) -> bool:
    last, first = level_rank(lower.names.get(lower.size, "")), level_rank(upper.names.get(1, ""))
    if last is None or not math.isfinite(last) or first != last + 1:
        return False
    one, other = ([(c.ideas, c.direction) for c in table.columns] for table in (lower, upper))
    return one == other


def _join(lower: FoundTable, upper: FoundTable) -> dict[Entry, Entry]:
    """Put the upper rows on the lower ones, and say which column each went into."""
    joined = dict(zip(upper.columns, lower.columns, strict=True))
    for top, column in joined.items():
        column.figures |= {lower.size + row: figure for row, figure in top.figures.items() if row}
    lower.names |= {lower.size + row: name for row, name in upper.names.items() if row}
    lower.size += upper.size
    return joined
