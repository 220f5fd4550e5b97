"""Reading a workbook of format 1, which has no outline and no anchors. Its layout is history."""

from collections.abc import Iterator
from dataclasses import replace

from gempa.text import joined
from gempa_workbooks.calc import Calculation
from gempa_workbooks.document.formulas import FAILED, WRONG
from gempa_workbooks.saved.findings import FailedCheck, Fault, Headline, Summary
from gempa_workbooks.saved.identity import Identity
from gempa_workbooks.saved.tampering import overwritten_cells
from gempa_workbooks.xlsx.addresses import position
from gempa_workbooks.xlsx.structure import NamedRange, cell_name, parse_range
from gempa_workbooks.xlsx.values import Value

_HEADING_ROWS = 2


def _rows(calculation: Calculation, name: str) -> Iterator[tuple[int, list[Value]]]:
    if at := calculation.names.get(name):
        yield from enumerate(calculation.table(at), start=at.row)


def summary(calculation: Calculation) -> Summary:
    """From the columns of its Summary sheet."""
    headlines = [
        Headline(str(label), str(symbol or ""), (x, y), str(unit or ""))
        for _, (label, *_, symbol, x, _, y, _, unit, _, _) in _rows(calculation, "gempa_results")
    ]
    checks = calculation.names.get("gempa_checks")
    failed = [
        FailedCheck(str(label), ratio, cell_name(checks.sheet, row, 11))
        for row, (label, *_, ratio, _, verdict, _, _, _) in _rows(calculation, "gempa_checks")
        if checks and verdict in FAILED
    ]
    said = (str(cells[0]) for _, cells in _rows(calculation, "gempa_messages") if cells[0])
    return Summary(headlines, failed, list(dict.fromkeys(said)))


def wrong_inputs(calculation: Calculation) -> Iterator[Fault]:
    """From the messages beside them, such as "✗ C31 is not a number"."""
    first = calculation.names.get("in_project")
    for cell in calculation.formulas.get(first.sheet, ()) if first else ():
        assert first is not None
        message = str(calculation.value(first.sheet, cell.row, cell.column))
        if cell.row > first.row and message.startswith(f"{WRONG} "):
            _, entry, reason = message.split(" ", 2)
            yield Fault(first.sheet, *position(entry), joined("", reason), is_input=True)


def tables_by_heading(calculation: Calculation, identity: Identity) -> dict[str, NamedRange]:
    """Each input column, from under its heading: rows may have come between that and its name."""
    if identity.manifest is None:
        return {}
    labels = {
        (tab, row, column): text
        for tab, record in identity.manifest.sheets.items()
        for row, column, text in record.constants
    }
    found = {}
    for name, target in identity.manifest.names.items():
        made, now = parse_range(target), calculation.names.get(name)
        if not (name.startswith("in_") and made and now) or made.is_cell:
            continue
        heading = labels.get((made.sheet, made.row - _HEADING_ROWS, made.column))
        for top in range(now.row, _HEADING_ROWS, -1):
            if calculation.value(now.sheet, top - _HEADING_ROWS, now.column) == heading:
                found[name] = replace(now, row=top, rows=now.row + now.rows - top)
                break
    return found


def may_be_stale(calculation: Calculation, identity: Identity) -> bool:
    """It is a frozen copy, or cells have moved on a sheet that holds inputs."""
    if identity.format != 1 or identity.manifest is None:
        return False
    typed_on = {at.sheet for name, at in calculation.names.items() if at and name.startswith("in_")}
    return identity.is_frozen or any(
        cell.sheet in typed_on for cell in overwritten_cells(calculation, identity)
    )
