"""The state of one of our workbooks: what was changed in it, what disagrees, and what fails."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from gempa.errors import InputError
from gempa_workbooks.calc import Calculation, Value, calculate
from gempa_workbooks.saved.faults import faults
from gempa_workbooks.saved.findings import FailedCheck, Fault
from gempa_workbooks.saved.identity import FORMAT_NAME, Identity, identify
from gempa_workbooks.saved.summary import summarise
from gempa_workbooks.saved.tampering import Overwritten, overwritten_cells
from gempa_workbooks.saved.workbook import Workbook
from gempa_workbooks.xlsx import package
from gempa_workbooks.xlsx.structure import defined_names


@dataclass(frozen=True)
class Compared:
    """A Value against the engine's, or a user's own value against the Value."""

    sheet: str
    row: int
    column: int
    quantity: str
    clause: str
    found: Value
    expected: Value
    by_hand: bool
    agrees: bool


@dataclass(frozen=True)
class Audit:
    identity: Identity
    workbook: Workbook
    overwritten: list[Overwritten]
    compared: list[Compared]
    failed_checks: list[FailedCheck]
    faults: list[Fault]

    @property
    def displaced_names(self) -> list[str]:
        """Inputs whose names no longer cover what is typed. Only users' formulas read those."""
        calculation = self.workbook.calculation
        return [
            name
            for name, at in self.workbook.entries.items()
            if at is not None and self.identity.format > 1
            if (own := calculation.names[name]) is None
            or own.read(calculation.value) != at.read(calculation.value)
        ]


def audit(path: Path) -> Audit | None:
    """Recalculate and examine a workbook. None for one that Gempa did not make."""
    if path.suffix.lower() in (".xls", ".ods"):
        return None
    parts = package.read_parts(path)
    try:
        if FORMAT_NAME not in defined_names(parts):
            return None
    except (KeyError, ValueError):
        raise package.damaged(path) from None
    calculation = calculate(path, parts, ignore_shadowing=True)
    identity = identify(calculation)
    if identity is None or identity.manifest is None:
        raise InputError(
            str(path),
            "was made by Gempa, but its record of formulas is gone; renew it with new --from",
            "dibuat oleh Gempa, tetapi catatan rumusnya hilang; perbarui dengan new --from",
        )
    return examined(Workbook.known(calculation, identity))


def examined(workbook: Workbook) -> Audit:
    """Of one of ours that has its record."""
    calculation, identity, summary = workbook.calculation, workbook.identity, summarise(workbook)
    assert identity is not None
    return Audit(
        identity,
        workbook,
        overwritten=list(overwritten_cells(calculation, identity)),
        compared=list(_comparisons(calculation, identity)),
        failed_checks=summary.failed_checks if summary else [],
        faults=faults(workbook),
    )


def _comparisons(calculation: Calculation, identity: Identity) -> Iterator[Compared]:
    assert identity.manifest is not None
    for made_as, sheet in identity.tabs.items():
        for one in identity.manifest.sheets[made_as].comparisons:
            state = calculation.value(sheet, one.row, one.state)
            if not isinstance(state, float):
                continue
            judged, against = (one.other, one.value) if one.by_hand else (one.value, one.other)
            found, expected = (calculation.value(sheet, one.row, at) for at in (judged, against))
            yield Compared(
                sheet,
                one.row,
                judged,
                one.name,
                one.clause,
                found,
                expected,
                one.by_hand,
                not state,
            )
