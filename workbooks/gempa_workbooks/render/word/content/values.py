"""A table of single values, as the conclusion and the design basis have."""

from collections.abc import Sequence
from typing import NamedTuple

from gempa.catalogue import Quantity
from gempa.catalogue import summary as q
from gempa.text import Text
from gempa_workbooks.render.word.blocks import Role, TableRow, Tabulation, cell, plain
from gempa_workbooks.render.word.content.tables import DIRECTION, head_row
from gempa_workbooks.render.word.content.voice import Voice

_PARAMETER, _SYMBOL = Text("Parameter", "Parameter"), Text("Symbol", "Simbol")
_VALUE, _UNIT = Text("Value", "Nilai"), Text("Unit", "Satuan")
_SHARES = (0.375, 0.075, 0.18, 0.18, 0.075, 0.115)


class Stated(NamedTuple):
    quantity: Quantity
    values: Sequence[str]
    """One, or one for each direction."""


def value_table(voice: Voice, stated: Sequence[Stated], caption: Text | str) -> Tabulation:
    """X and Y have a column each only if they differ somewhere."""
    differs = any(len(set(values)) > 1 for _, values in stated)
    widths = [share * voice.width for share in _SHARES]
    if not differs:
        widths[2:4] = [widths[2] + widths[3]]
    titles = [DIRECTION.format(x=x) for x in "XY"] if differs else [_VALUE]
    rows = [
        head_row(
            voice,
            (_PARAMETER, "left"),
            (_SYMBOL, "left"),
            *((title, "center") for title in titles),
            (_UNIT, "left"),
            (q.clause.label, "right"),
        )
    ]
    for quantity, values in stated:
        shown = list(dict.fromkeys(values))
        cells = [
            cell(voice.line(quantity.label)),
            cell(voice.symbol(quantity)),
            *(cell(voice.line(x), "center", columns=len(titles) // len(shown)) for x in shown),
            cell(plain(quantity.unit)),
            cell(plain(voice.cite(quantity.clause)), "right", Role.ASIDE),
        ]
        rows.append(TableRow(cells))
    return Tabulation(widths, rows, voice.line(caption))
