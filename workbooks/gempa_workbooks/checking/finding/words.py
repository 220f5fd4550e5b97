"""Finding values that are words: the site class, the categories and the system."""

import re
from collections.abc import Iterator

from gempa_workbooks.checking.entries import ALONE, Entry, Figure
from gempa_workbooks.checking.finding import captions
from gempa_workbooks.checking.finding.choices import read_choice
from gempa_workbooks.checking.finding.grid import TokenGrid
from gempa_workbooks.checking.finding.headings import Headings
from gempa_workbooks.checking.finding.labels import label_of
from gempa_workbooks.checking.finding.vocabulary import SURE

WORD_QUANTITIES = ("site_class", "risk", "system", "SDC", "SDC_short", "SDC_1s")
UNLABELLED = 3.0
"""The weight of a text that says what it is, such as `tanah lunak`."""
_SELF_EVIDENT = {
    "site_class": r"(kelas situs|site class|situs|tanah|soil)\b|^s[a-e]$"
    r"|(batuan|rock).{1,10}\bs[ab]\b|\bs[ab]\W+(batuan|rock|hard)",
    "risk": r"(risiko|resiko|risk category|\bkr)\W+(iv|i{1,3})\b",
    "system": r"srpm|\b[sio]mr?f\b|pemikul momen|moment.{1,12}frame|ganda|dual|bresing|braced"
    r"|shear wall|dinding geser|\b(ebf|[so]cbf|brbf)\b",
}


def word_entries(
    grid: TokenGrid, headings: Headings, position: tuple[int, int], before: list[str]
) -> Iterator[Entry]:
    """A site class, a category or a system, with a label or without."""
    token = grid.tokens[position]
    if len(token.text) > 160:
        return
    own, _, value = re.sub("[=:]", ":", token.text).rpartition(":")
    row, column = position
    if token.text == "I" and grid.has_number(row, column + 1) and not before:
        return  # the importance factor's symbol
    labels = [
        label_of([text for text in (*before, own) if text and text not in captions.EQUALS]),
        captions.word_caption(grid, row, column, is_alone=not before),
    ]
    behind = label_of([token.text for c, token in grid.line(row) if c > column][:1])
    if not before and behind.strength("line") >= SURE:
        labels.append(behind)
    for text in dict.fromkeys((value.strip(), token.text)):
        hints = {}
        for quantity in WORD_QUANTITIES:
            if read_choice(quantity, text):
                evident = re.search(_SELF_EVIDENT.get(quantity, "$^"), text.lower())
                weight = max(label.suggests("line").get(quantity, 0.0) for label in labels)
                hints[quantity] = weight + UNLABELLED * bool(evident)
                if not before and len(text) > 4:
                    hints[quantity] = max(hints[quantity], _named_within(text, quantity))
        if read_choice("drift_limit", text):
            hints["drift_limit"] = SURE
        if hints and (any(hints.values()) or (labels[0].text and len(text) < 30)):
            entry = Entry({ALONE: Figure(token.cell, text=text)}, labels[0].text, hints, -3.0)
            over = captions.column_heading(grid, row, column)
            entry.direction = labels[0].direction or over.direction
            entry.direction = entry.direction or headings.direction_of(token.cell.place)
            yield entry
            return


def _named_within(text: str, quantity: str) -> float:
    """For text such as `Kategori desain seismik D`."""
    weight = label_of([text.rpartition(" ")[0]]).suggests("line").get(quantity, 0.0)
    return weight if quantity.startswith("SDC") else min(weight, UNLABELLED)
