"""Copies parts from the old package to the new one, with all that they link to."""

import html
import posixpath
import re
from collections.abc import Callable

from gempa_workbooks.xlsx.editing import Editor
from gempa_workbooks.xlsx.markup import LINKS, Element, every, name_of, parse, remove
from gempa_workbooks.xlsx.package import CONTENT_TYPES, Parts
from gempa_workbooks.xlsx.structure import Link, links_of

Follow = Callable[[str], str]
"""Rewrites a formula."""

_WITH_FORMULAS = ("drawing", "chart", "chartEx", "chartUserShapes", "ctrlProp")
_CONTROL_FORMULA = re.compile(r"(<x:Fmla(?:Link|Range|TxbX|Pict)>)([^<]+)")


class Copier:
    def __init__(self, old: Parts, editor: Editor) -> None:
        self._old, self._editor = old, editor
        self._types = {
            (entry.get("PartName") or entry.get("Extension", "")).lower(): entry.get("ContentType")
            for entry in parse(old[CONTENT_TYPES])
        }
        self._copies: dict[str, str] = {}

    def link(self, owner: str, link: Link, follow: Follow) -> str:
        """Gives the id of the same link from a part of the new package."""
        target = link.target if link.is_external else self.part(link, follow)
        return self._editor.link(owner, link.type, target, external=link.is_external)

    def relink(self, root: Element, old_owner: str, new_owner: str, follow: Follow) -> None:
        """For an element that has been taken from one part into another."""
        links = links_of(self._old, old_owner)
        for element in root.iter():
            for key, value in element.items():
                if key.startswith(f"{{{LINKS}}}") and value in links:
                    element.set(key, self.link(new_owner, links[value], follow))

    def part(self, link: Link, follow: Follow) -> str:
        old = link.target
        if old not in self._old:  # a link within the workbook, such as `#Sheet1!A1`
            return old
        if old not in self._copies:
            extension = posixpath.splitext(old)[1][1:].lower()
            content_type = self._types.get(f"/{old}".lower()) or self._types.get(extension)
            new = self._editor.add_part(old, self._old[old], content_type or "application/xml")
            self._copies[old] = new
            self.links(links_of(self._old, old), new, follow)
            if link.kind in _WITH_FORMULAS:
                follow_in_drawing(self._editor.tree(new), follow)
            elif link.kind == "vmlDrawing":
                self._editor.write(new, _follow_in_controls(self._old[old], follow))
        return self._copies[old]

    def links(self, links: dict[str, Link], new_owner: str, follow: Follow) -> None:
        """Under the ids that they had, for a part that is new."""
        for old_id, link in links.items():
            self.link(new_owner, link, follow)
            self._editor.links(new_owner)[-1].set("Id", old_id)


def follow_in_drawing(root: Element, follow: Follow) -> None:
    for formula in every(root, "f"):
        formula.text = follow(formula.text or "")
    for element in root.iter():
        for key, value in element.items():
            if value and (key == "textlink" or key.startswith("fmla")) and name_of(element) != "gd":
                element.set(key, follow(value))
        if element.get("macro"):
            element.set("macro", "")
    for pivot in every(root, "pivotSource"):
        remove(pivot)
    for graphic in every(root, "graphicData"):
        if graphic.get("uri", "").endswith("slicer"):  # its cache stays behind
            *_, anchor, _ = graphic.iterancestors()
            remove(anchor)


def _follow_in_controls(vml: bytes, follow: Follow) -> bytes:
    """As text: what Excel writes there is not always well-formed."""
    text = _CONTROL_FORMULA.sub(
        lambda found: found[1] + html.escape(follow(html.unescape(found[2])), quote=False),
        vml.decode(errors="surrogateescape"),
    )
    return text.encode(errors="surrogateescape")
