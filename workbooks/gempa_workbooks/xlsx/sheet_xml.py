"""The cells of a sheet, read and replaced in its XML.

All else in the part stays byte for byte. Loading and saving with a library would lose what the
library does not know, such as text boxes and sparklines.
"""

import html
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from xml.sax.saxutils import escape

from openpyxl.utils import column_index_from_string, get_column_letter, range_boundaries

from gempa_workbooks.xlsx.values import CellError, Value

Position = tuple[int, int]
"""Row and column, from 1."""

_FORMULA_CELL = re.compile(r"<c\s([^>]*)(?<!/)>\s*(<f\b([^>]*?)(?:/>|>([^<]*)</f>))")
_ROW = re.compile(r"<row\b([^>]*?)(?:/>|>(.*?)</row>)", re.DOTALL)
_CELL = re.compile(r"<c\b([^>]*?)(?:/>|>.*?</c>)", re.DOTALL)
_USUAL_CELL = re.compile(r'<c r="(\w+)"( s="\d+")?(?: (?:t|cm)="\w+")* ?(?:/>|>.*?</c>)', re.DOTALL)
_ADDRESS = re.compile(r"""\br=["']([A-Z]*)(\d+)""")
_ATTRIBUTE = re.compile(r"""(\w+)=["']([^"']*)""")
_STYLE = re.compile(r"""\ss=["']\d+["']""")
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


@dataclass(frozen=True)
class FormulaCell:
    row: int
    column: int
    text: str
    """Without the "=". Empty in a cell that shares another's formula."""
    attributes: Mapping[str, str]
    """Of the formula's element."""
    element: str
    spills: str
    """The metadata index of a dynamic array, or empty."""

    @property
    def array(self) -> tuple[int, int] | None:
        """The rows and columns that an array formula fills."""
        if self.attributes.get("t") != "array":
            return None
        left, top, right, bottom = (n or 1 for n in range_boundaries(self.attributes["ref"]))
        return bottom - top + 1, right - left + 1

    def covers(self, size: tuple[int, int] | None = None) -> list[Position]:
        rows, columns = size or self.array or (1, 1)
        return [(self.row + r, self.column + c) for r in range(rows) for c in range(columns)]


@dataclass(frozen=True)
class NewCell:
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
    return int(found[2]), column_index_from_string(found[1]) if found[1] else 0


def formula_cells(xml: str) -> Iterator[FormulaCell]:
    for cell, element, attributes, text in _FORMULA_CELL.findall(xml):
        yield FormulaCell(
            *_position(cell),
            text=html.unescape(text),
            attributes=dict(_ATTRIBUTE.findall(attributes)) if attributes else {},
            element=element,
            spills=dict(_ATTRIBUTE.findall(cell)).get("cm", "") if attributes else "",
        )


def formula_element(text: str, attributes: Mapping[str, str]) -> str:
    listed = "".join(f' {name}="{value}"' for name, value in attributes.items())
    return f"<f{listed}>{escape(text)}</f>"


def without_saved_values(xml: str) -> str:
    return re.sub(r"(</f>|<f [^>]*/>)\s*<v(?: [^>]*)?(?<!/)>[^<]*</v>", r"\1", xml)


def without_formulas(xml: str) -> str:
    return without_empty_cells(re.sub(r"<f\b[^>]*(?:/>|>[^<]*</f>)|<v ?/>|<v></v>", "", xml))


def filled_cells(xml: str) -> Iterator[Position]:
    for cell in re.findall(r"<c(\s[^>]*)(?<!/)>\s*<(?:f|v>[^<]|is)", xml):
        yield _position(cell)


def cell_styles(xml: str) -> Iterator[tuple[Position, int]]:
    for cell, style in re.findall(r"""<c(?=(\s[^>]*))[^>]*\ss=["'](\d+)""", xml):
        yield _position(cell), int(style)


def without_empty_cells(xml: str) -> str:
    """For a reader, to which a million rows that are merely formatted are only a burden."""
    xml = re.sub(r"<c\s[^>]*(?:/>|></c>)", "", xml)
    return re.sub(r"<row\s[^>]*(?:/>|></row>)|<dimension\s[^>]*/>", "", xml)


def with_cells(xml: str, cells: Mapping[Position, NewCell]) -> str:
    """The sheet with these cells' contents replaced and their styles kept."""
    absent = {f"{get_column_letter(at[1])}{at[0]}": at for at in cells}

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
    pieces, end = [], 0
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
        cells[column] = _cell(f"{get_column_letter(column)}{row}", style[0] if style else "", cell)
    return f"<row{attributes}>{''.join(cells[column] for column in sorted(cells))}</row>"


def _cell(address: str, style: str, cell: NewCell) -> str:
    start = f'<c r="{address}"{style}' + (f' cm="{cell.spills}"' if cell.spills else "")
    value = cell.value
    if value is None:
        return f"{start}>{cell.formula}</c>" if cell.formula else f"{start}/>"
    if isinstance(value, str):
        kind, text = "str", escape(_NOT_XML.sub(" ", value))
    elif isinstance(value, bool):
        kind, text = "b", str(int(value))
    elif isinstance(value, CellError):
        kind, text = "e", str(value)
    else:
        kind, text = (
            "n",
            f"{value:.0f}" if value.is_integer() and abs(value) < 1e15 else repr(value),
        )
    return f'{start} t="{kind}">{cell.formula}<v>{text}</v></c>'
