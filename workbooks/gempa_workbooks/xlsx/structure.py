"""Which sheets a package has, how its parts are linked, and where its defined names point."""

import posixpath
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from gempa_workbooks.xlsx.addresses import Bounds, address
from gempa_workbooks.xlsx.markup import Element, every, link_id, parse
from gempa_workbooks.xlsx.package import WORKBOOK, Parts
from gempa_workbooks.xlsx.values import Value, Values

MOST_CELLS = 2_000_000
"""In one named range, and in all of a workbook's array formulas."""

_TARGET = re.compile(r"(?:'((?:[^']|'')+)'|([^'!]+))!(\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?)")


@dataclass(frozen=True)
class NamedRange:
    sheet: str
    row: int
    column: int
    rows: int
    columns: int
    is_cell: bool

    def table(self, value: Callable[[str, int, int], Value]) -> list[list[Value]]:
        return [
            [
                value(self.sheet, self.row + down, self.column + right)
                for right in range(self.columns)
            ]
            for down in range(self.rows)
        ]

    def read(self, value: Callable[[str, int, int], Value]) -> Values:
        """A cell's value, a column's values, or a block's rows; less the unused rows at its end."""
        rows = self.table(value)
        if self.is_cell:
            return rows[0][0]
        while rows and all(cell in (None, "") for cell in rows[-1]):
            rows.pop()
        return rows if self.columns > 1 and self.rows > 1 else [c for row in rows for c in row]


def cell_name(sheet: str, row: int, column: int) -> str:
    return f"{sheet}!{address(row, column)}"


class Link(NamedTuple):
    """A relationship."""

    type: str
    target: str
    """A part, or the address of what is external."""
    is_external: bool

    @property
    def kind(self) -> str:
        """Such as `worksheet`."""
        return self.type.rpartition("/")[2]


def links_part(owner: str) -> str:
    folder, name = posixpath.split(owner)
    return f"{folder}/_rels/{name}.rels"


def links_in(root: Element, owner: str) -> dict[str, Link]:
    links = {}
    for link in every(root, "Relationship"):
        target, is_external = link.get("Target", ""), link.get("TargetMode") == "External"
        if not is_external:
            target = posixpath.normpath(posixpath.join("/", owner, "..", target))[1:]
        links[link.get("Id", "")] = Link(link.get("Type", ""), target, is_external)
    return links


def links_of(parts: Parts, owner: str) -> dict[str, Link]:
    """By their ids."""
    return links_in(parse(parts.get(links_part(owner), "<_/>")), owner)


def part_of(parts: Parts, kind: str, owner: str = WORKBOOK) -> bytes | None:
    targets = (link.target for link in links_of(parts, owner).values() if link.kind == kind)
    return parts.get(next(targets, ""))


class Tab(NamedTuple):
    name: str
    kind: str
    """`worksheet`, `chartsheet`, or a kind of macro sheet."""
    part: str
    state: str
    """Empty, `visible`, `hidden` or `veryHidden`."""


def tabs_of(parts: Parts) -> list[Tab]:
    links, tabs = links_of(parts, WORKBOOK), []
    for sheet in parse(parts[WORKBOOK]).iterfind("{*}sheets/{*}sheet"):
        link = links[link_id(sheet)] if link_id(sheet) else Link("module", "", False)
        tabs.append(Tab(sheet.get("name", ""), link.kind, link.target, sheet.get("state", "")))
    return tabs


def sheet_parts(parts: Parts) -> dict[str, str]:
    """From each worksheet's name to its part, in the workbook's order."""
    return {tab.name: tab.part for tab in tabs_of(parts) if tab.kind == "worksheet"}


class Definition(NamedTuple):
    name: str
    formula: str
    sheet: str
    """The one sheet on which the name is known, or empty."""
    is_hidden: bool


def definitions(parts: Parts) -> list[Definition]:
    workbook = parse(parts[WORKBOOK])
    sheets = enumerate(workbook.iterfind("{*}sheets/{*}sheet"))
    tabs = {str(index): sheet.get("name", "") for index, sheet in sheets}
    return [
        Definition(
            name.get("name", ""),
            name.text or "",
            tabs.get(name.get("localSheetId", ""), ""),
            name.get("hidden") in ("1", "true"),
        )
        for name in workbook.iterfind("{*}definedNames/{*}definedName")
    ]


def name_definitions(parts: Parts) -> dict[str, str]:
    """From each workbook-level name to its formula."""
    return {one.name: one.formula for one in definitions(parts) if not one.sheet}


def defined_names(parts: Parts) -> dict[str, NamedRange | None]:
    """None for a name that is not a plain range, such as a deleted one."""
    return {name: parse_range(target) for name, target in name_definitions(parts).items()}


def parse_range(target: str) -> NamedRange | None:
    found = _TARGET.fullmatch(target)
    if found is None:
        return None
    cells, sheet = Bounds.of(found[3]), found[2] or found[1].replace("''", "'")
    rows, columns = cells.size
    if rows * columns > MOST_CELLS:
        return None
    return NamedRange(sheet, cells.top, cells.left, rows, columns, ":" not in found[3])


def tables_of(parts: Parts, sheet_part: str) -> list[Element]:
    links = links_of(parts, sheet_part).values()
    return [parse(parts[link.target]) for link in links if link.kind == "table"]
