"""Carries what the engineer added to one of the remade sheets over to its counterpart."""

import re
from functools import partial

from gempa_workbooks.xlsx.comments import Comment, add_comments, comments_of
from gempa_workbooks.xlsx.editing import OFFICE
from gempa_workbooks.xlsx.markup import LINKS, Element, every, link_id, name_of, parse, section
from gempa_workbooks.xlsx.structure import cell_name, links_of
from gempa_workbooks.xlsx.transplant.carrying import Carrier
from gempa_workbooks.xlsx.transplant.copying import follow_in_drawing
from gempa_workbooks.xlsx.transplant.terms import Drawing, Lost

_NOT_LOST = ("drawing", "vmlDrawing", "comments", "printerSettings")
_NO_DRAWINGS = '<wsDr xmlns="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing"/>'
_SHEET_DATA = re.compile(rb"<((?:\w+:)?sheetData)>.*</\1>", re.DOTALL)
_LETTERING = re.compile(r'&"[^"]*"|&K[\w+-]{6}|&\d+|&[BIU]|\s')
"""What a program may change in a header by merely saving it."""


class Additions:
    def __init__(self, carrier: Carrier, old_tab: str) -> None:
        self._carrier, self._editor = carrier, carrier.editor
        self._old_tab, self._old = old_tab, carrier.old_sheets[old_tab]
        self._tab = carrier.remade.sheets[old_tab] or old_tab
        self._new = carrier.new_sheets.get(carrier.remade.sheets[old_tab] or "")
        self._links = links_of(carrier.old, self._old)

    def carry(self) -> None:
        for link in self._links.values():
            if link.kind == "drawing":
                self._drawings(link.target)
            elif link.kind not in _NOT_LOST:
                what = link.target if link.is_external else link.kind
                self._carrier.lose(Lost.OTHER, self._tab, what)
        self._comments()
        self._headers(parse(_SHEET_DATA.sub(b"", self._carrier.old[self._old])))

    def _drawings(self, part: str) -> None:
        carrier, root = self._carrier, parse(self._carrier.old[part])
        for anchor in list(root):
            drawing = self._described(anchor, part)
            if carrier.remade.has_drawing(drawing):
                continue
            if self._new is None:
                carrier.lose(Lost.DRAWING, self._tab, drawing.name)
                continue
            like, content_type = "xl/drawings/drawing.xml", f"{OFFICE}.drawing+xml"
            new = self._editor.attach(
                self._new, "drawing", "drawing", like, _NO_DRAWINGS, content_type
            )
            follow = partial(carrier.follow, sheet=self._tab, what=drawing.name)
            carrier.copier.relink(anchor, part, new, follow)
            self._move(anchor)
            _add_with_free_ids(self._editor.tree(new), anchor)
            follow_in_drawing(anchor, follow)
            carrier.has_carried = True

    def _described(self, anchor: Element, part: str) -> Drawing:
        name = next((one.get("name", "") for one in every(anchor, "cNvPr")), "")
        links = links_of(self._carrier.old, part)
        for element in () if list(every(anchor, "grpSp")) else every(anchor, "chart", "blip"):
            if link := links.get(link_id(element) or element.get(f"{{{LINKS}}}embed", "")):
                kind = "chart" if name_of(element) == "chart" else "picture"
                return Drawing(kind, name, self._carrier.old.get(link.target, b""))
        return Drawing("shape", name, b"")

    def _move(self, anchor: Element) -> None:
        """With the nearest cell at or left of its corner that has moved. Else it stays."""
        rows, columns = (list(every(anchor, name)) for name in ("row", "col"))
        if not (rows and columns):
            return
        row, column = int(rows[0].text or 0) + 1, int(columns[0].text or 0) + 1
        for beside in range(column, 0, -1):
            to = self._carrier.remade.moved(self._old_tab, row, beside)
            if to and to[0] == self._tab:
                for edges, step in ((rows, to[1] - row), (columns, to[2] - beside)):
                    for edge in edges:
                        edge.text = str(int(edge.text or 0) + step)
                return

    def _comments(self) -> None:
        carrier = self._carrier
        for at, author, text in comments_of(carrier.old, self._old):
            if to := carrier.remade.moved(self._old_tab, *at):
                comment = Comment(to[1:], author, text)
                add_comments(self._editor, carrier.new_sheets[to[0]], [comment])
            else:
                carrier.lose(Lost.COMMENT, self._tab, f"{cell_name(self._old_tab, *at)}: {text}")

    def _headers(self, sheet: Element) -> None:
        carrier, old = self._carrier, section(sheet, "headerFooter")
        plain = {"", *map(_wording, carrier.remade.headers)}
        changed = [one for one in old if _wording(one.text or "") not in plain]
        if not changed:
            return
        if self._new is None:
            for one in changed:
                carrier.lose(Lost.HEADER, self._tab, one.text or "")
            return
        root = self._editor.tree(self._new)
        new = section(root, "headerFooter")
        new.attrib.update(dict(old.attrib))
        for one in changed:
            section(new, name_of(one)).text = one.text
        if (pictures := sheet.find("{*}legacyDrawingHF")) is not None:
            carrier.copier.relink(pictures, self._old, self._new, str)
            section(root, "legacyDrawingHF").attrib.update(dict(pictures.attrib))


def _wording(header: str) -> str:
    text = _LETTERING.sub("", header)
    return re.sub(r"&[LCR](?=&[LCR]|$)", "", text)


def _add_with_free_ids(drawings: Element, anchor: Element) -> None:
    """A connector between two shapes is left lying where it is, and no longer holds to them."""
    last = max((int(one.get("id", 0)) for one in every(drawings, "cNvPr")), default=0)
    for number, one in enumerate(every(anchor, "cNvPr"), start=last + 1):
        one.set("id", str(number))
    for connector in every(anchor, "cNvCxnSpPr"):
        connector[:] = [one for one in connector if name_of(one) not in ("stCxn", "endCxn")]
    drawings.append(anchor)
