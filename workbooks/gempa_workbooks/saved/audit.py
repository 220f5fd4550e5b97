"""The state of one of our workbooks: what was changed in it, what disagrees, and what fails."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from gempa.errors import InputError
from gempa.text import Text
from gempa_workbooks.calc import Calculation, Value, calculate
from gempa_workbooks.saved import results as report
from gempa_workbooks.saved.identity import FORMAT_NAME, Identity, identify
from gempa_workbooks.saved.results import FailedCheck
from gempa_workbooks.saved.tampering import Overwritten, overwritten_cells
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
    calculation: Calculation
    overwritten: list[Overwritten]
    compared: list[Compared]
    failed_checks: list[FailedCheck]
    faults: list[Text]
    """A line for each wrong input and each error cell."""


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
    return Audit(
        identity,
        calculation,
        overwritten=list(overwritten_cells(calculation, identity)),
        compared=list(_comparisons(calculation, identity)),
        failed_checks=report.failed_checks(calculation),
        faults=list(report.faults(calculation)),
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
