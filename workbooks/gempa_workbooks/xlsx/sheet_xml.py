"""The cells of a sheet, read and replaced in its XML.

All else in the part stays byte for byte. Loading and saving with a library would lose what the
library does not know, such as text boxes and sparklines.
"""

import html
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from types import MappingProxyType
from typing import NamedTuple

from gempa_workbooks.xlsx.addresses import Bounds, Position, address, column_number
from gempa_workbooks.xlsx.formula_text import filled
from gempa_workbooks.xlsx.markup import MAIN, legible
from gempa_workbooks.xlsx.values import CellError, Value

EMPTY_SHEET = f'<worksheet xmlns="{MAIN}"><sheetData></sheetData></worksheet>'

# The group is not possessive, since before Python 3.11.5 such a group matches too much.
_CONTENT = r"(?:/>|>[^<]*+(?:<(?!/c>)[^<]*+)*</c>)"
_FORMULA_CELL = re.compile(r"<c\s([^>]*+)(?<!/)>\s*<f\b([^>]*?)(?:/>|>([^<]*+)</f>)")
_ROW = re.compile(r"<row\b([^>]*?)(?:/>|>(.*?)</row>)", re.DOTALL)
_CELL = re.compile(rf"<c\b([^>]*?){_CONTENT}")
_USUAL_CELL = re.compile(rf'<c r="(\w+)"( s="\d+")?(?: (?:t|cm)="\w+")* ?{_CONTENT}')
_ADDRESS = re.compile(r"""\br=["']([A-Z]*)(\d+)""")
_ATTRIBUTE = re.compile(r"""(\w+)=["']([^"']*)""")
_STYLE = re.compile(r"""\ss=["']\d+["']""")
_NO_ATTRIBUTES: Mapping[str, str] = MappingProxyType({})


class FormulaCell(NamedTuple):
    row: int
    column: int
    text: str
    """Without the "=". Empty in a cell that shares another's formula."""
    attributes: Mapping[str, str] = _NO_ATTRIBUTES
    """Of the formula's element."""
    spills: str = ""
    """The metadata index of a dynamic array, or empty."""

    @property
    def element(self) -> str:
        return formula_element(self.text, self.attributes)

    @property
    def array(self) -> tuple[int, int] | None:
        """The rows and columns that an array formula fills."""
        if self.attributes.get("t") != "array":
            return None
        return Bounds.of(self.attributes["ref"]).size

    def bounds(self, size: tuple[int, int] | None = None) -> Bounds:
        rows, columns = size or self.array or (1, 1)
        return Bounds(self.row, self.column, self.row + rows - 1, self.column + columns - 1)

    def covers(self, size: tuple[int, int] | None = None) -> list[Position]:
        return list(self.bounds(size).positions())


class NewCell(NamedTuple):
    value: Value = None
    formula: str = ""
    """A whole `<f>` element."""
    spills: str = ""


def decode(part: bytes) -> str:
    """The XML with the sheet's namespace as its default, as Excel itself writes it."""
    xml = part.decode("utf-8-sig")
    if prefixed := re.search(r"<(\w+):worksheet\b", xml[:2000]):
        xml = re.sub(f"(</?){prefixed[1]}:", r"\1", xml)
        xml = xml.replace(f"xmlns:{prefixed[1]}=", "xmlns=", 1)
    return xml


def _position(attributes: str) -> Position:
    found = _ADDRESS.search(attributes)
    if found is None:
        raise ValueError("a row or cell has no address")
    return int(found[2]), column_number(found[1])


def formula_cells(xml: str) -> Iterator[FormulaCell]:
    for cell, attributes, text in _FORMULA_CELL.findall(xml):
        row, column = _position(cell)
        if "&" in text:
            text = _unescaped(text)
        if attributes:
            spills = _attributes(cell).get("cm", "") if "cm=" in cell else ""
            yield FormulaCell(row, column, text, _attributes(attributes), spills)
        else:
            yield FormulaCell(row, column, text)


@lru_cache(maxsize=4096)
def _attributes(text: str) -> Mapping[str, str]:
    return MappingProxyType(dict(_ATTRIBUTE.findall(text)))


def unshared(cells: Iterable[FormulaCell]) -> Iterator[FormulaCell]:
    """Each with its own text. Excel saves a filled formula only in its first cell."""
    firsts: dict[str, FormulaCell] = {}
    for cell in cells:
        if cell.attributes.get("t") == "shared":
            first = firsts.setdefault(cell.attributes.get("si", ""), cell)
            text = cell.text or filled(first.text, cell.row - first.row, cell.column - first.column)
            cell = FormulaCell(cell.row, cell.column, text)
        yield cell


def _unescaped(text: str) -> str:
    if "&#" in text:
        return html.unescape(text)
    text = text.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", '"')
    return text.replace("&apos;", "'").replace("&amp;", "&")


def _escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def formula_element(text: str, attributes: Mapping[str, str] = _NO_ATTRIBUTES) -> str:
    if text and not attributes:
        return f"<f>{_escaped(text)}</f>"
    listed = "".join([f' {name}="{value}"' for name, value in attributes.items()])
    return f"<f{listed}>{_escaped(text)}</f>" if text else f"<f{listed}/>"


def without_saved_values(xml: str) -> str:
    xml = re.sub(r"</f>\s*<v(?: [^>]*)?(?<!/)>[^<]*</v>", "</f>", xml)
    return re.sub(r"(<f [^>]*/>)\s*<v(?: [^>]*)?(?<!/)>[^<]*</v>", r"\1", xml)


def filled_cells(xml: str) -> Iterator[Position]:
    for cell in re.findall(r"<c(\s[^>]*)(?<!/)>\s*<(?:f|v>[^<]|is)", xml):
        yield _position(cell)


def cell_styles(xml: str) -> Iterator[tuple[Position, int]]:
    for cell, style in re.findall(r"""<c(?=(\s[^>]*))[^>]*\ss=["'](\d+)""", xml):
        yield _position(cell), int(style)


def without_empty_cells(xml: str) -> str:
    """For a reader, to which a million rows that are merely formatted are only a burden."""
    xml = re.sub(r"<c\s[^>]*+(?:(?<=/)>|></c>)", "", xml)
    xml = re.sub(r"<row\s[^>]*+(?:(?<=/)>|></row>)", "", xml)
    return re.sub(r"<dimension\s[^>]*/>", "", xml, count=1)


def with_cells(xml: str, cells: Mapping[Position, NewCell]) -> str:
    """The sheet with these cells' contents replaced and their styles kept."""
    absent = {address(*at): at for at in cells}

    def replaced(found: re.Match[str]) -> str:
        at = absent.pop(found[1], None)
        return found[0] if at is None else _cell(found[1], found[2] or "", cells[at])

    xml = _USUAL_CELL.sub(replaced, xml) if cells else xml
    return _with_new_cells(xml, {at: cells[at] for at in absent.values()}) if absent else xml


def _with_new_cells(xml: str, cells: Mapping[Position, NewCell]) -> str:
    """The slow way, row by row, for cells that the XML lacks or writes in an unusual way."""
    by_row: dict[int, dict[int, NewCell]] = defaultdict(dict)
    for (row, column), cell in cells.items():
        by_row[row][column] = cell
    waiting = sorted(by_row, reverse=True)
    xml = xml.replace("<sheetData/>", "<sheetData></sheetData>", 1)
    start = xml.index(">", xml.index("<sheetData")) + 1
    pieces, end = [xml[:start]], start
    for found in _ROW.finditer(xml):
        if not waiting:
            break
        pieces.append(xml[end : found.start()])
        end, row = found.end(), _position(found[1])[0]
        while waiting and waiting[-1] < row:
            absent = waiting.pop()
            pieces.append(_row(absent, f' r="{absent}"', "", by_row[absent]))
        if waiting and waiting[-1] == row:
            pieces.append(_row(waiting.pop(), found[1], found[2] or "", by_row[row]))
        else:
            pieces.append(found[0])
    pieces += (_row(row, f' r="{row}"', "", by_row[row]) for row in reversed(waiting))
    return "".join((*pieces, xml[end:]))


def _row(row: int, attributes: str, content: str, new: Mapping[int, NewCell]) -> str:
    cells = {_position(found[1])[1]: found[0] for found in _CELL.finditer(content)}
    for column, cell in new.items():
        style = _STYLE.search(cells.get(column, "").partition(">")[0])
        cells[column] = _cell(address(row, column), style[0] if style else "", cell)
    return f"<row{attributes}>{''.join(cells[column] for column in sorted(cells))}</row>"


def _cell(address: str, style: str, cell: NewCell) -> str:
    value, formula, spills = cell
    start = f'<c r="{address}"{style} cm="{spills}"' if spills else f'<c r="{address}"{style}'
    if value is None:
        return f"{start}>{formula}</c>" if formula else f"{start}/>"
    if isinstance(value, str):
        spaces = "" if value == value.strip() else ' xml:space="preserve"'
        return f'{start} t="str">{formula}<v{spaces}>{value and _escaped(legible(value))}</v></c>'
    if isinstance(value, bool):
        return f'{start} t="b">{formula}<v>{value:d}</v></c>'
    if isinstance(value, CellError):
        return f'{start} t="e">{formula}<v>{value}</v></c>'
    return f'{start} t="n">{formula}<v>{repr(value).removesuffix(".0")}</v></c>'
