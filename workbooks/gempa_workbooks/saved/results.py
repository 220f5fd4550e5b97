"""What the command line says about a calculated workbook."""

import sys
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gempa.text import Text, joined, say
from gempa_workbooks.calc import Calculation, CellError, Value
from gempa_workbooks.cli import terminal
from gempa_workbooks.layout.formulas import FAILED, NOT_APPLICABLE, WRONG
from gempa_workbooks.sheets.summary import CHECKS, MESSAGES, RESULTS
from gempa_workbooks.xlsx.structure import cell_name

Json = float | str | bool | None | list["Json"]

_MOST_LINES = 20
_UNKNOWN_FUNCTION = Text(
    "a function or name is not known in", "ada fungsi atau nama yang tidak dikenal dalam"
)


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


def rows_of(calculation: Calculation, name: str) -> list[list[Value]]:
    at = calculation.names.get(name)
    return calculation.table(at) if at else []


def faults(calculation: Calculation) -> Iterator[Text]:
    """A line for each wrong input, and for each formula that gives an error."""
    if (first_input := calculation.names.get("in_project")) and "gempa_format" in calculation.names:
        for cell in calculation.formulas.get(first_input.sheet, ()):
            message = calculation.value(first_input.sheet, cell.row, cell.column)
            if cell.row > first_input.row and str(message).startswith(f"{WRONG} "):
                entry, _, reason = str(message)[2:].partition(" ")
                yield joined(": ", f"{first_input.sheet}!{entry}", reason)
    errors, refusals = dict(calculation.errors()), calculation.host.refusals
    texts = {
        (sheet, cell.row, cell.column): cell.text
        for sheet, cells in calculation.formulas.items()
        for cell in (cells if errors else ())
    }
    for address, error in sorted(errors.items(), key=lambda entry: entry[0] not in refusals):
        cause = refusals.get(address)
        if error == CellError("Name"):
            cause = joined(" =", _UNKNOWN_FUNCTION, texts[address][:80])
        line = joined(": ", cell_name(*address), str(error))
        yield joined(": ", line, cause) if cause else line


def _shortened(lines: Sequence[Text]) -> list[Text]:
    more = Text("and {n} more", "dan {n} lagi").format(n=len(lines) - _MOST_LINES)
    return [*lines[:_MOST_LINES], more] if len(lines) > _MOST_LINES else list(lines)


def tell_warnings(calculation: Calculation) -> None:
    """What the functions warned of, each once, at the first cell that it concerns."""
    first_at = {
        text: cell_name(*address)
        for address, texts in reversed(calculation.host.warnings.items())
        for text in texts
    }
    for line in _shortened([joined(": ", cell, text) for text, cell in first_at.items()]):
        terminal.tell(line)


def tell_faults(calculation: Calculation) -> bool:
    found = list(faults(calculation))
    for line in _shortened(found):
        print(f"gempa: {calculation.path}, {say(line, terminal.language())}", file=sys.stderr)
    return bool(found)


class FailedCheck(NamedTuple):
    label: str
    ratio: Value
    clause: str
    cell: str


def failed_checks(calculation: Calculation) -> list[FailedCheck]:
    at = calculation.names.get(CHECKS)
    return [
        FailedCheck(str(row[0]), row[8], str(row[12]), cell_name(at.sheet, at.row + index, 11))
        for index, row in enumerate(rows_of(calculation, CHECKS))
        if at and row[10] in FAILED
    ]


def shown(value: object) -> str:
    if isinstance(value, list):
        return ", ".join(map(shown, value[:8])) + (", …" if len(value) > 8 else "")
    if isinstance(value, float):
        return f"{value:.2f}" if abs(value) >= 1000 else f"{value:.5g}"
    return "" if value is None else str(value)


def tell_summary(calculation: Calculation) -> None:
    outs = results(calculation)
    if RESULTS not in calculation.names:
        rows = ((name, shown(value)) for name, value in outs.items())
        terminal.show_table((Text("Name", "Nama"), Text("Value", "Nilai")), rows)
        tell_warnings(calculation)
        return
    headlines = [
        [shown(row[column]) for column in (0, 6, 7, 9, 11)]
        for row in rows_of(calculation, RESULTS)
        if row[7] not in ("", None)
    ]
    if headlines:
        terminal.show_table(
            (Text("Result", "Hasil"), "", "X", "Y", Text("Unit", "Satuan")), headlines
        )
    for check in failed_checks(calculation):
        ratio = f" ({check.ratio:.3f})" if isinstance(check.ratio, float) else ""
        terminal.tell(joined(": ", FAILED, check.label + ratio))
    for message in dict.fromkeys(row[0] for row in rows_of(calculation, MESSAGES) if row[0]):
        terminal.tell(str(message))
    state = Text(
        "{out_compared} values compared with the engine, {out_mismatches} differ. "
        "Inputs still to be typed: {out_missing_inputs}.",
        "{out_compared} nilai dibandingkan dengan mesin, {out_mismatches} berbeda. "
        "Masukan yang belum diisi: {out_missing_inputs}.",
    )
    counts = ("out_compared", "out_mismatches", "out_missing_inputs")
    terminal.tell(state.format(**{name: outs.get(name) for name in counts}))


def speak_its_language(calculation: Calculation, unless: str | None = None) -> None:
    """A workbook's labels are in its own language, so the lines around them follow it."""
    if unless is None and "gempa_language" in calculation.names:
        terminal.speak("id" if calculation.named("gempa_language") == "id" else "en")
