"""A report for the terminal, as one line, and as JSON."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from gempa.text import Language, Text, joined, say
from gempa_workbooks.checking.findings import NOT_FOUND, Mistake, Report, Status
from gempa_workbooks.checking.reporting import wording

INDENT = "   "
FAILED_CHECKS = Text("Design checks that fail", "Pemeriksaan desain yang tidak memenuhi")


def lines(report: Report) -> Iterator[Text | str]:
    made_by = f" (Gempa {report.release})" if report.release else ""
    yield joined(": ", f"{report.path}{made_by}", wording.summary(report))
    for number, mistake in enumerate(report.mistakes, start=1):
        yield ""
        places = wording.ranges([cell.place for cell in mistake.cells])
        yield joined("", f"{number}. {places}  ", wording.heading(mistake))
        yield from (joined("", INDENT, line) for line in _details(mistake))
    yield from _section(FAILED_CHECKS, report.failed_checks)
    yield from _section(Text("Notes", "Catatan"), report.remarks)
    absent = [gap.label for gap in report.gaps if gap.reason == NOT_FOUND]
    gaps = [
        joined("", f"{gap.place}  ", gap.label, ": ", gap.reason)
        for gap in report.gaps
        if gap.place
    ]
    if absent:
        gaps.append(joined(": ", NOT_FOUND, joined("; ", *absent)))
    yield from _section(wording.NOT_CHECKED, gaps)


def _details(mistake: Mistake) -> Iterator[Text]:
    examples = {cell.quantity: cell for cell in reversed(mistake.cells)}
    for cell in reversed([cell for cell in examples.values() if cell.expected is not None]):
        place = f"{cell.place.address}: " if len(mistake.cells) > 1 else ""
        yield joined("", place, wording.difference(cell))
    if cause := mistake.cells[0].cause:
        yield wording.sentence(cause)
    yield from wording.consequences(mistake)


def _section(title: Text, items: list[Text]) -> Iterator[Text | str]:
    if items:
        yield ""
        yield joined("", title, ":")
        yield from (joined("", INDENT, item) for item in items)


def one_line(report: Report) -> Text:
    """For a workbook in a folder."""
    if report.release is None:
        return joined(": ", str(report.path), wording.summary(report))
    counts = (
        wording.counted(report.count(Status.OVERWRITTEN), "changed cell", "sel diubah"),
        wording.counted(report.count(Status.WRONG), "mismatch", "selisih", "mismatches"),
        wording.counted(len(report.failed_checks), "failed check", "pemeriksaan gagal"),
    )
    return joined("", f"{report.path}: Gempa {report.release}; ", joined(", ", *counts))


def as_json(report: Report, language: Language) -> str:
    return json.dumps(as_data(report, language))


def as_data(report: Report, language: Language) -> dict[str, Any]:
    def plain(value: object) -> object:
        return say(value, language) if isinstance(value, Text) else value

    cells = [
        {
            "cell": str(cell.place),
            "quantity": cell.quantity,
            "status": cell.status.value,
            "found": cell.found,
            "expected": plain(cell.expected),
            "cause": plain(cell.cause),
            "clause": cell.clause,
        }
        for cell in report.cells
    ]
    unchecked = [
        {
            "cell": gap.place and str(gap.place),
            "quantity": gap.quantity,
            "reason": plain(gap.reason),
        }
        for gap in report.gaps
    ]
    mistakes = [
        {
            "cells": [str(cell.place) for cell in mistake.cells],
            "effects": list(map(plain, mistake.effects)),
            "unsafe": mistake.unsafe,
        }
        for mistake in report.mistakes
    ]
    line = {"file": str(report.path), "cells": cells, "unchecked": unchecked, "mistakes": mistakes}
    more = {
        "notes": list(map(plain, report.remarks)),
        "release": report.release,
        "failed_checks": list(map(plain, report.failed_checks)),
    }
    return {**line, **more}


def refusal_as_json(path: Path, reason: str) -> str:
    return json.dumps({"file": str(path), "cells": [], "unchecked": [], "error": reason})
