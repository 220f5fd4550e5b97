"""Adding to a package. All that was in it stays, and a part that is not edited is not parsed."""

import posixpath
from collections.abc import Container, Iterator
from itertools import count

from gempa_workbooks.xlsx.markup import (
    LINK_ID,
    LINKS,
    Element,
    child,
    every,
    name_of,
    parse,
    section,
    serialised,
)
from gempa_workbooks.xlsx.package import CONTENT_TYPES, WORKBOOK, Parts
from gempa_workbooks.xlsx.structure import links_in, links_part

OFFICE = "application/vnd.openxmlformats-officedocument"
LONGEST_TAB = 31

_NO_LINKS = b'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>'


def unused(name: str, taken: Container[str], joint: str = " ", longest: int = 255) -> str:
    """The name, with a number after it if it is among those `taken`, which are in lower case."""
    endings = (f"{joint}{number}" if number > 1 else "" for number in count(1))
    names = (name[: longest - len(ending)] + ending for ending in endings)
    return next(name for name in names if name.lower() not in taken)


class Editor:
    def __init__(self, parts: Parts) -> None:
        self._parts = dict(parts)
        self._trees: dict[str, Element] = {}

    def parts(self) -> dict[str, bytes]:
        return self._parts | {name: serialised(tree) for name, tree in self._trees.items()}

    def tree(self, part: str) -> Element:
        """Whatever is done to it is done to the part."""
        if part not in self._trees:
            self._trees[part] = parse(self._parts[part])
        return self._trees[part]

    def read(self, part: str) -> bytes:
        return serialised(self._trees[part]) if part in self._trees else self._parts[part]

    def write(self, part: str, content: bytes) -> None:
        self._trees.pop(part, None)
        self._parts[part] = content

    def add_part(self, like: str, content: bytes, content_type: str) -> str:
        """Under a free name such as `like`, which it gives."""
        stem, extension = posixpath.splitext(like)
        taken = {name.lower() for name in self._parts}
        names = (f"{stem.rstrip('0123456789')}{number}{extension}" for number in count(1))
        part = next(name for name in names if name.lower() not in taken)
        self._parts[part] = content
        child(self.tree(CONTENT_TYPES), "Override", PartName=f"/{part}", ContentType=content_type)
        return part

    def links(self, owner: str) -> Element:
        self._parts.setdefault(links_part(owner), _NO_LINKS)
        return self.tree(links_part(owner))

    def link(self, owner: str, kind: str, target: str, *, external: bool = False) -> str:
        """A new relationship's id. `kind` is a whole address, or the end of a usual one."""
        links = self.links(owner)
        taken = {link.get("Id") for link in links}
        new = next(f"rId{n}" for n in count(1) if f"rId{n}" not in taken)
        link = child(links, "Relationship", Id=new, Type=kind if "/" in kind else f"{LINKS}/{kind}")
        link.attrib.update(
            {"Target": target, "TargetMode": "External"} if external else {"Target": f"/{target}"}
        )
        return new

    def part_of(self, owner: str, kind: str, like: str, empty: str, content_type: str = "") -> str:
        """The owner's part of this kind, made from `empty` if it has none."""
        for link in links_in(self.links(owner), owner).values():
            if link.kind == kind and link.target in self._parts:
                return link.target
        content_type = content_type or f"{OFFICE}.spreadsheetml.{kind}+xml"
        part = self.add_part(like, empty.encode(), content_type)
        self.link(owner, kind, part)
        return part

    def attach(self, sheet: str, name: str, kind: str, like: str, empty: str, content: str) -> str:
        """The part that a sheet's element of this name leads to. Both are made if need be."""
        element = section(self.tree(sheet), name)
        if link := links_in(self.links(sheet), sheet).get(element.get(LINK_ID, "")):
            return link.target
        part = self.add_part(like, empty.encode(), content)
        element.set(LINK_ID, self.link(sheet, kind, part))
        return part

    def tabs(self) -> list[str]:
        return [sheet.get("name", "") for sheet in self._sheets()]

    def free_tab(self, name: str) -> str:
        return unused(name, {tab.lower() for tab in self.tabs()}, longest=LONGEST_TAB)

    def add_sheet(self, tab: str, xml: bytes, state: str = "", kind: str = "worksheet") -> str:
        """As the last sheet, so that none is renumbered. It gives the new part."""
        part = self.add_part(f"xl/{kind}s/sheet.xml", xml, f"{OFFICE}.spreadsheetml.{kind}+xml")
        number = 1 + max((int(sheet.get("sheetId", 0)) for sheet in self._sheets()), default=0)
        new = child(section(self.tree(WORKBOOK), "sheets"), "sheet", name=tab, sheetId=number)
        new.attrib.update({"state": state} if state else {})
        new.set(LINK_ID, self.link(WORKBOOK, kind, part))
        return part

    def open_at_last_sheet(self) -> None:
        for view in every(self.tree(WORKBOOK), "workbookView"):
            view.set("activeTab", str(len(self.tabs()) - 1))
        links = links_in(self.links(WORKBOOK), WORKBOOK).values()
        *others, _ = (link.target for link in links if link.kind.endswith("sheet"))
        for other in others:
            # Two selected sheets are a group, and what is typed in one would go into both.
            if b"tabSelected" in self._parts[other]:
                for view in self.tree(other).iterfind("{*}sheetViews/{*}sheetView"):
                    view.attrib.pop("tabSelected", "")

    def drop(self, kind: str) -> None:
        """The workbook's parts of this kind."""
        links = self.links(WORKBOOK)
        for element, link in zip(list(links), links_in(links, WORKBOOK).values(), strict=True):
            if link.kind == kind:
                links.remove(element)
                self._parts.pop(link.target, None)
                types = self.tree(CONTENT_TYPES)
                types[:] = [one for one in types if one.get("PartName") != f"/{link.target}"]

    def _sheets(self) -> Iterator[Element]:
        return (e for e in section(self.tree(WORKBOOK), "sheets") if name_of(e) == "sheet")
