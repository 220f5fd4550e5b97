"""What a calculated workbook gives to a program, and what a command says of it."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from gempa.errors import InputError
from gempa.text import Language, Text, joined
from gempa_workbooks.calc import Calculation
from gempa_workbooks.document.formulas import FAILED, NOT_APPLICABLE
from gempa_workbooks.saved.faults import faults
from gempa_workbooks.saved.findings import Summary
from gempa_workbooks.saved.summary import summarise
from gempa_workbooks.saved.workbook import Workbook
from gempa_workbooks.xlsx.structure import cell_name

Json = float | str | bool | None | list["Json"]

_MOST_LINES, _MOST_VALUES = 20, 8
_STATE = Text(
    "{out_compared} values compared with the engine, {out_mismatches} differ. "
    "Inputs still to be typed: {out_missing_inputs}.",
    "{out_compared} nilai dibandingkan dengan program, {out_mismatches} berbeda. Masukan yang "
    "belum diisi: {out_missing_inputs}.",
)


class Listing(NamedTuple):
    """A table for people to read."""

    headings: Sequence[Text | str]
    rows: Sequence[Sequence[Text | str]]


Account = list[Text | str | Listing]
"""What a command tells, in order."""


class Results(Mapping[str, Any]):
    """A calculated workbook: from each `out_` name to a number, text, None, or a list of those.

    None is a result that is blank or does not apply. A list leaves out its unused rows.

    Members:
        path: The workbook's file.
        failed_checks: The name of each design check that fails, as `.en` and `.id`.
        messages: The workbook's warnings and remarks, in its own language.
        faults: A line for each wrong input and each cell in error. Empty unless `strict` is off.
    """

    path: Path
    failed_checks: tuple[Text, ...]
    messages: tuple[str, ...]
    faults: tuple[Text, ...]

    def __init__(self, workbook: Workbook, stale: Text | None = None) -> None:
        """`stale` says that the file itself shows other results than these."""
        calculation, summary = workbook.calculation, summarise(workbook)
        self._values = results(calculation)
        self.path = calculation.path
        failed = summary.failed_checks if summary else ()
        self.failed_checks = tuple(joined("", check.label) for check in failed)
        self.messages = tuple(summary.messages if summary else ())
        self.faults = (*filter(None, [stale]), *(fault.line for fault in faults(workbook)))
        self.language: Language | None = workbook.identity.language if workbook.identity else None
        self.account = (
            _told(summary, self._values) if summary else _listed(calculation, self._values)
        )

    def __getitem__(self, name: str) -> Any:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        return f"<{len(self)} results of {self.path}>"

    def refuse_faults(self) -> None:
        if self.faults:
            raise InputError(str(self.path), *joined("; ", *shortened(self.faults)))


def results(calculation: Calculation) -> dict[str, Json]:
    """Each `out_` name with its value or values."""
    names = (name for name in calculation.names if name.startswith("out_"))
    return {name: plain(calculation.named(name)) for name in names}


def plain(value: object) -> Json:
    """A blank, a dash or an error is null."""
    if isinstance(value, list):
        return [plain(item) for item in value]
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return int(value)
    if isinstance(value, float | str | bool) and value not in ("", NOT_APPLICABLE):
        return value
    return None


def shown(value: object) -> str:
    if isinstance(value, list):
        return ", ".join(map(shown, value[:_MOST_VALUES])) + ", …" * (len(value) > _MOST_VALUES)
    if isinstance(value, float):
        return f"{value:.2f}" if abs(value) >= 1000 else f"{value:.5g}"
    return "" if value is None else str(value)


def shortened(lines: Sequence[Text], most: int = _MOST_LINES) -> list[Text]:
    more = Text("and {n} more", "dan {n} lagi").format(n=len(lines) - most)
    return [*lines[:most], more] if len(lines) > most else list(lines)


def _told(summary: Summary, values: Mapping[str, Json]) -> Account:
    rows = [
        (label, symbol, *map(shown, (*found, None)[:2]), unit)
        for label, symbol, found, unit in summary.headlines
        if found[0] not in ("", None)
    ]
    headings = (Text("Result", "Hasil"), "", "X", "Y", Text("Unit", "Satuan"))
    account: Account = [Listing(headings, rows)] if rows else []
    for label, ratio, _ in summary.failed_checks:
        usage = f" ({ratio:.3f})" if isinstance(ratio, float) else ""
        account.append(joined("", FAILED, ": ", label, usage))
    counts = ("out_compared", "out_mismatches", "out_missing_inputs")
    return [*account, *summary.messages, _STATE.format(**{n: values.get(n) for n in counts})]


def _listed(calculation: Calculation, values: Mapping[str, Json]) -> Account:
    """For anybody's workbook: its results, and each warning at the first cell that it concerns."""
    first_at = {
        text: cell_name(*address)
        for address, texts in reversed(calculation.host.warnings.items())
        for text in texts
    }
    rows = [(name, shown(value)) for name, value in values.items()]
    warnings = shortened([joined(": ", cell, text) for text, cell in first_at.items()])
    return [Listing((Text("Name", "Nama"), Text("Value", "Nilai")), rows), *warnings]
