"""A workbook's inputs and results, in the form in which two revisions are compared."""

import zlib
from collections.abc import Mapping, Sequence

from gempa.levels import MAX_LEVELS
from gempa_workbooks.document.history import Held, Snapshot
from gempa_workbooks.document.names import key_of
from gempa_workbooks.saved import results
from gempa_workbooks.saved.results import Json
from gempa_workbooks.saved.workbook import Workbook


def snapshot_of(workbook: Workbook, shown: Mapping[str, Json] | None = None) -> Snapshot:
    """`shown` gives the results, where those in the file are wanted and not fresh ones."""
    assert workbook.identity is not None
    typed = (name for name in workbook.entries if name.startswith("in_"))
    found = {name: results.plain(workbook.named(name)) for name in typed}
    found |= results.results(workbook.calculation) if shown is None else shown
    outcomes, origins = {}, {}
    if reading := workbook.reading:
        contents = reading.contents
        outcomes = {key_of(x.ref): reading.outcome(x).name for x in contents.verdicts}
        origins = {
            next(iter(x.given)): ", ".join(filter(None, (x.table, " + ".join(x.cases))))
            for x in contents.history.provenance.origins
        }
    cells = {name: _column(value) for name, value in found.items()}
    file, language = workbook.calculation.path.name, workbook.identity.language
    return Snapshot(file, language, cells, outcomes, origins)


def _column(value: Json) -> tuple[Held, ...]:
    flat = (
        [x for row in value for x in _column(row) or [None]] if isinstance(value, list) else [value]
    )
    cells = [float(x) if type(x) is int else x for x in flat]
    while cells and cells[-1] is None:
        cells.pop()
    return (digest(cells),) if len(cells) > MAX_LEVELS else tuple(cells)


def digest(cells: Sequence[Held]) -> str:
    """A column that is too long to list, such as a record: its length, peak and checksum."""
    numbers = [cell for cell in cells if isinstance(cell, float)]
    checksum = zlib.crc32(" ".join(f"{number:.6g}" for number in numbers).encode())
    return f"n = {len(cells)}; max {max(map(abs, numbers), default=0):.5g}; #{checksum:08x}"
