"""A report for the terminal, as one line, and as JSON."""

import json
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from textwrap import shorten
from typing import Any

from gempa.text import Language, Text, joined, say
from gempa_workbooks.checking.cells import Location
from gempa_workbooks.checking.findings import NOT_FOUND, Mistake, Report, Status
from gempa_workbooks.checking.reporting import wording

INDENT = "   "
FAILED_CHECKS = Text("Design checks that fail", "Pemeriksaan desain yang tidak memenuhi")


def lines(report: Report) -> Iterator[Text | str]:
    made_by = f" (Gempa {report.release})" if report.release else ""
    yield joined(": ", f"{report.path}{made_by}", wording.summary(report))
    for number, mistake in enumerate(report.mistakes, start=1):
        yield ""
        places = wording.where(report, [cell.place for cell in mistake.cells])
        yield joined("", f"{number}. ", places, "  ", wording.heading(mistake))
        yield from (joined("", INDENT, line) for line in _details(report, mistake))
    yield from _section(Text("Doubtful", "Meragukan"), list(_doubtful(report)))
    yield from _section(FAILED_CHECKS, report.failed_checks)
    yield from _section(Text("Notes", "Catatan"), report.remarks)
    absent = [gap.label for gap in report.gaps if gap.reason == NOT_FOUND]
    gaps = [
        joined("", wording.where(report, [gap.place]), "  ", gap.label, ": ", gap.reason)
        for gap in report.gaps
        if gap.place
    ]
    if absent:
        gaps.append(joined(": ", NOT_FOUND, joined("; ", *absent)))
    yield from _section(wording.NOT_CHECKED, gaps)
    blocks = [
        joined(
            "",
            wording.extent(report, block),
            "  ",
            f"{block.title}: " * bool(block.title),
            wording.counted(block.numbers, "number", "angka"),
        )
        for block in report.passed_over
    ]
    yield from _section(wording.PASSED_OVER, blocks)


def _doubtful(report: Report) -> Iterator[Text]:
    """A column is told by its first cell."""
    cells = (cell for cell in report.cells if cell.status == Status.DOUBTFUL)
    for _, group in groupby(cells, lambda cell: (cell.quantity, cell.cause)):
        first, *others = group
        places = wording.where(report, [cell.place for cell in (first, *others)])
        yield joined(
            "", places, "  ", first.label, ": ", wording.difference(first), "; ", first.cause or ""
        )


def _details(report: Report, mistake: Mistake) -> Iterator[Text | str]:
    if passage := report.passages.get(mistake.cells[0].place.row):
        yield f"{passage.heading}: " * bool(passage.heading) + f'"{shorten(passage.text, 200)}"'
    examples = {cell.quantity: cell for cell in reversed(mistake.cells)}
    for cell in reversed([cell for cell in examples.values() if cell.expected is not None]):
        place = f"{cell.place.address}: " if len(mistake.cells) > 1 and not passage else ""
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
            **_place(report, cell.place),
            "quantity": cell.quantity,
            "status": cell.status.value,
            "found": cell.found,
            "expected": plain(cell.expected),
            **({"from_inputs": plain(cell.from_inputs)} if cell.status == Status.WRONG else {}),
            "cause": plain(cell.cause),
            "clause": cell.clause,
        }
        for cell in report.cells
    ]
    unchecked = [
        {
            **_place(report, gap.place),
            "quantity": gap.quantity,
            "reason": plain(gap.reason),
        }
        for gap in report.gaps
    ]
    mistakes = [
        {
            "cells": [report.name(cell.place) for cell in mistake.cells],
            "effects": list(map(plain, mistake.effects)),
            "unsafe": mistake.unsafe,
        }
        for mistake in report.mistakes
    ]
    line = {"file": str(report.path), "cells": cells, "unchecked": unchecked, "mistakes": mistakes}
    more = {
        "notes": list(map(plain, report.remarks)),
        "judged": report.judged,
        "results": report.numbers,
        "passed_over": [
            {
                "cells": say(wording.extent(report, block), "en"),
                "numbers": block.numbers,
                "title": block.title,
            }
            for block in report.passed_over
        ],
        "release": report.release,
        "failed_checks": list(map(plain, report.failed_checks)),
    }
    return {**line, **more}


def _place(report: Report, place: Location | None) -> dict[str, Any]:
    if place is None or not report.passages:
        return {"cell": place and str(place)}
    passage = report.passages[place.row]
    return {
        "cell": report.name(place),
        "page": passage.page or None,
        "heading": passage.heading,
        "text": passage.text,
    }


def refusal_as_json(path: Path, reason: str) -> str:
    return json.dumps({"file": str(path), "cells": [], "unchecked": [], "error": reason})
