"""Writes out what formualizer cannot follow: references to tables, and names of formulas."""

import posixpath
import re
from collections.abc import Iterator, Mapping
from itertools import combinations

from defusedxml.ElementTree import fromstring
from openpyxl.utils import get_column_letter, quote_sheetname, range_boundaries

from gempa_workbooks.xlsx.formula_text import BROKEN
from gempa_workbooks.xlsx.structure import name_definitions

_OPERAND = re.compile(
    r""" "(?:[^"]|"")*" | '(?:[^']|'')*'
    | (?<![\w.!$\]]) (?P<name>[^\W\d][\w.]*(?:\[(?:[^\[\]]|\[[^\[\]]*\])*\])?) (?![\w.(!])""",
    re.VERBOSE,
)
_ARITHMETIC = re.compile(r"[-+*/^&](?=[^']*(?:'[^']*'[^']*)*$)")
_MOST_SPANNED_COLUMNS = 50


class Shorthands:
    def __init__(self, parts: Mapping[str, bytes], sheets: Mapping[str, str]) -> None:
        self._meanings = {
            shorthand.upper(): meaning
            for sheet, part in sheets.items()
            for table in _tables_of(parts, part)
            for shorthand, meaning in _table_references(table, sheet)
        }
        for name, formula in name_definitions(parts).items():
            if BROKEN in formula and "(" not in formula:
                self._meanings[name.upper()] = BROKEN
            elif "(" in formula or self.expand(formula) != formula or _ARITHMETIC.search(formula):
                self._meanings[name.upper()] = f"({self.expand(formula)})"

    def expand(self, formula: str) -> str:
        if not self._meanings:
            return formula
        return _OPERAND.sub(
            lambda found: self._meanings.get((found["name"] or "").upper(), found[0]), formula
        )


def _tables_of(parts: Mapping[str, bytes], sheet_part: str) -> Iterator[bytes]:
    folder, name = posixpath.split(sheet_part)
    links = parts.get(f"{folder}/_rels/{name}.rels")
    for link in fromstring(links) if links else ():
        if link.attrib["Type"].endswith("/table"):
            yield parts[posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"]))[1:]]


def _table_references(part: bytes, sheet: str) -> Iterator[tuple[str, str]]:
    table = fromstring(part)
    name = table.attrib["displayName"]
    left, top, right, bottom = (edge or 1 for edge in range_boundaries(table.attrib["ref"]))
    top += int(table.get("headerRowCount", 1))
    bottom -= int(table.get("totalsRowCount", 0))

    def body(first: int, last: int) -> str:
        corners = f"${get_column_letter(first)}${top}:${get_column_letter(last)}${bottom}"
        return f"{quote_sheetname(sheet)}!{corners}"

    yield from ((name + whole, body(left, right)) for whole in ("", "[]", "[#Data]"))
    found = table.iterfind("{*}tableColumns/{*}tableColumn")
    columns = list(enumerate((column.attrib["name"] for column in found), start=left))
    for at, heading in columns:
        yield f"{name}[{heading}]", body(at, at)
        yield f"{name}[[{heading}]]", body(at, at)
        yield f"{name}[[#This Row],[{heading}]]", f"INDEX({body(at, at)},ROW()-{top - 1})"
    for (first, start), (last, end) in combinations(columns[:_MOST_SPANNED_COLUMNS], 2):
        yield f"{name}[[{start}]:[{end}]]", body(first, last)
