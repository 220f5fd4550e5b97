"""What names and references to tables stand for, written out where formualizer cannot follow."""

import re
from collections.abc import Iterator
from itertools import combinations

from gempa_workbooks.xlsx.addresses import Bounds
from gempa_workbooks.xlsx.formula_text import BROKEN, Reference, with_references
from gempa_workbooks.xlsx.markup import Element, every
from gempa_workbooks.xlsx.package import Parts
from gempa_workbooks.xlsx.structure import (
    Definition,
    definitions,
    parse_range,
    sheet_parts,
    tables_of,
)

_MOST_SPANNED_COLUMNS = 50


class Shorthands:
    def __init__(self, parts: Parts) -> None:
        tables = [
            Definition(shorthand, meaning, "", False)
            for sheet, part in sheet_parts(parts).items()
            for table in tables_of(parts, part)
            for shorthand, meaning in _table_references(table, sheet)
        ]
        names = [one for one in definitions(parts) if not one.name.startswith("_xlnm.")]
        self._known = {(one.sheet.upper(), one.name.upper()): one for one in (*names, *tables)}
        # formualizer follows a workbook's name for a plain range, and no other kind reliably.
        others = [*tables, *(one for one in names if one.sheet or not parse_range(one.formula))]
        self._written_out = set(others)
        words = {re.escape(one.name.partition("[")[0].upper()) for one in others}
        self._mentions = re.compile("|".join(words)) if words else None

    def meaning(self, reference: Reference, sheet: str) -> Definition | None:
        """For a formula on `sheet`."""
        name = (reference.name + reference.columns).upper()
        scope = (reference.sheet or sheet).upper()
        return self._known.get((scope, name)) or self._known.get(("", name))

    def expand(self, formula: str, sheet: str, within: tuple[Definition, ...] = ()) -> str:
        if not (self._mentions and self._mentions.search(formula.upper())):
            return formula

        def written_out(reference: Reference) -> Reference | str:
            meaning = self.meaning(reference, sheet) if reference.name else None
            if meaning is None or meaning not in self._written_out or meaning in within:
                return reference
            if BROKEN in meaning.formula and "(" not in meaning.formula:
                return BROKEN
            text = self.expand(meaning.formula, meaning.sheet or sheet, (*within, meaning))
            return text if parse_range(text) else f"({text})"

        return with_references(formula, written_out)


def _table_references(table: Element, sheet: str) -> Iterator[tuple[str, str]]:
    name = table.get("displayName", "")
    top, left, bottom, right = Bounds.of(table.get("ref", "A1"))
    top += int(table.get("headerRowCount", 1))
    bottom -= int(table.get("totalsRowCount", 0))

    def body(first: int, last: int) -> str:
        return str(Reference(sheet, Bounds(top, first, bottom, last).spelled("$")))

    yield from ((name + whole, body(left, right)) for whole in ("", "[]", "[#Data]"))
    columns = list(enumerate((one.get("name") for one in every(table, "tableColumn")), start=left))
    for at, heading in columns:
        yield f"{name}[{heading}]", body(at, at)
        yield f"{name}[[{heading}]]", body(at, at)
        yield f"{name}[[#This Row],[{heading}]]", f"INDEX({body(at, at)},ROW()-{top - 1})"
    for (first, start), (last, end) in combinations(columns[:_MOST_SPANNED_COLUMNS], 2):
        yield f"{name}[[{start}]:[{end}]]", body(first, last)
