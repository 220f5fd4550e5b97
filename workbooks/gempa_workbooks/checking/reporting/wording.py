"""The sentences that the terminal and the marked copy share."""

import re
from collections.abc import Iterator
from itertools import groupby

from gempa.text import Text, joined
from gempa_workbooks.checking.cells import Location
from gempa_workbooks.checking.findings import Finding, Mistake, PassedOver, Report, Stated, Status
from gempa_workbooks.checking.numerals import numeral

STATUSES = {
    Status.WRONG: Text("wrong", "salah"),
    Status.OVERWRITTEN: Text("overwritten", "ditimpa"),
    Status.DOUBTFUL: Text("doubtful", "meragukan"),
    Status.CARRIED: Text("carried", "terbawa"),
    Status.RIGHT: Text("right", "benar"),
}
SIDES = {
    True: Text("On the UNSAFE side.", "Di sisi TIDAK AMAN."),
    False: Text("On the safe side.", "Di sisi aman."),
}
PASSED_OVER = Text("Passed over", "Dilewati")
_PLACES = {
    "page": "halaman",
    "line": "baris",
    "row": "baris",
    "column": "kolom",
    "table": "tabel",
    "paragraph": "paragraf",
}
NOT_CHECKED = Text("Not checked", "Tidak diperiksa")


def counted(count: int, one: str, id: str, many: str = "") -> Text:
    return Text(f"{count} {one if count == 1 else many or one + 's'}", f"{count} {id}")


def summary(report: Report) -> Text:
    found = (
        counted(len(report.mistakes), "mistake", "kesalahan")
        if report.mistakes
        else Text("no mistake found", "tidak ditemukan kesalahan")
    )
    counts = [
        joined(" ", str(n), word)
        for status, word in STATUSES.items()
        if (n := sum(cell.status == status and not cell.is_input for cell in report.cells))
    ]
    judged = counted(len(report.cells), "cell judged", "sel dinilai", "cells judged")
    if report.release is None:
        judged = Text(
            "{n} of {all} results judged ({share} %)", "{n} dari {all} hasil dinilai ({share} %)"
        ).format(
            n=report.judged, all=report.numbers, share=100 * report.judged // max(report.numbers, 1)
        )
    return joined("", found, "; ", judged, *((": ", joined(", ", *counts)) if counts else ()))


def shown(value: Stated | Text, digits: int = 6) -> Text | str:
    if value is None:
        return Text("nothing", "kosong")
    return numeral(value, digits) if isinstance(value, float | int) else value


def difference(finding: Finding) -> Text:
    """What the cell holds, what it should, and by how much they differ."""
    found, expected = finding.found, finding.expected
    wording = Text("{found} should be {expected}", "{found} seharusnya {expected}")
    if finding.status == Status.DOUBTFUL:
        wording = Text(
            "{found}, where {expected} was expected", "{found}, padahal diperkirakan {expected}"
        )
    values = wording.format(found=shown(found), expected=shown(expected))
    if (
        not (isinstance(found, float) and isinstance(expected, float) and expected)
        or found == expected
    ):
        return values
    excess = found / expected - 1
    if excess > 2:
        return joined("", values, " (× ", numeral(excess + 1, 3), ")")
    return joined("", values, " (", "+" if excess > 0 else "", numeral(100 * excess, 2), " %)")


def ranges(places: list[Location]) -> str:
    """`Sheet!C5:C9, D12`."""
    parts = []
    for sheet, on_sheet in groupby(
        sorted(places, key=lambda p: (p.sheet, p.column, p.row)), lambda p: p.sheet
    ):
        runs = groupby(enumerate(on_sheet), lambda pair: (pair[1].column, pair[1].row - pair[0]))
        ends = ([place.address for _, place in run] for _, run in runs)
        parts.append(f"{sheet}!" + ", ".join(":".join(dict.fromkeys((e[0], e[-1]))) for e in ends))
    return ", ".join(parts)


def where(report: Report, places: list[Location]) -> Text | str:
    if not report.passages:
        return ranges(places)
    name = " … ".join(dict.fromkeys(report.name(place) for place in (places[0], places[-1])))
    return Text(name, re.sub("[a-z]+", lambda word: _PLACES[word[0]], name))


def extent(report: Report, block: PassedOver) -> Text | str:
    if report.passages:
        return where(report, [block.first, block.last])
    return ":".join([str(block.first), *[block.last.address] * (block.last != block.first)])


def explanation(cell: Finding, effects: list[Text]) -> list[Text]:
    return [sentence(cell.cause), *effects] if cell.cause else effects


def note(cell: Finding, effects: list[Text]) -> Text:
    title = joined("", "Gempa: ", STATUSES[cell.status], ". ", cell.label)
    return joined("\n", title, difference(cell), *explanation(cell, effects))


def heading(mistake: Mistake) -> Text:
    labels = dict.fromkeys(cell.label for cell in mistake.cells)
    clauses = ", ".join(dict.fromkeys(cell.clause for cell in mistake.cells if cell.clause))
    return joined("", joined("; ", *labels), f" ({clauses})" if clauses else "")


def sentence(text: Text) -> Text:
    """With a capital, unless it begins with a symbol, and a full stop."""

    def one(words: str) -> str:
        first = words.partition(" ")[0]
        is_word = first.isascii() and first.islower() and (len(first) > 2 or first in ("a", "no"))
        return (words[0].upper() + words[1:] if is_word else words).rstrip(".") + "."

    return Text(one(text.en), one(text.id))


def consequences(mistake: Mistake) -> Iterator[Text]:
    yield from map(sentence, mistake.effects)
    closing = [SIDES[mistake.unsafe]] if mistake.unsafe is not None else []
    if mistake.carried:
        closing.append(
            sentence(
                counted(mistake.carried, "cell carries it", "sel ikut terbawa", "cells carry it")
            )
        )
    if closing:
        yield joined(" ", *closing)
