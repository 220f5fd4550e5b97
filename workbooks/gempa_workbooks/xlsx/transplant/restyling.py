"""Takes the old workbook's styles into the new one, as they are needed."""

import copy
from functools import cache

from gempa_workbooks.xlsx.markup import Element, every, remove, section
from gempa_workbooks.xlsx.styles import Stylesheet, own_formats

_PARTS_OF_A_STYLE = {"fontId": "fonts", "fillId": "fills", "borderId": "borders"}


class Restyler:
    def __init__(self, old: Element, new: Stylesheet) -> None:
        self._old, self._new = old, new
        self._formats = own_formats(old)
        self.index = cache(self._index)

    def _index(self, collection: str, old: int) -> int:
        """Where a member of `cellXfs`, `dxfs` or the like is in the new workbook."""
        members = section(self._old, collection)
        if old >= len(members):
            return 0
        member = copy.deepcopy(members[old])
        for key, parts in _PARTS_OF_A_STYLE.items():
            if key in member.attrib:
                member.set(key, str(self.index(parts, int(member.get(key, 0)))))
        if "xfId" in member.attrib:
            member.set("xfId", "0")  # it holds all of its named style's look itself
        for holder in every(member, "xf", "numFmt"):
            number = int(holder.get("numFmtId", 0))
            if code := holder.get("formatCode") or self._formats.get(number):
                holder.set("numFmtId", str(self._new.number_format(code)))
        for extension in every(member, "extLst"):  # it refers to parts that stay behind
            remove(extension)
        return self._new.add(collection, member)

    def follow_differences(self, root: Element) -> None:
        """Of conditional formats, filters and tables."""
        for element in root.xpath("//*[@*[contains(name(), 'xfId')]]"):
            for key, value in element.items():
                if key.lower().endswith("dxfid"):
                    element.set(key, str(self.index("dxfs", int(value))))

    def take_table_style(self, name: str) -> None:
        known = {style.get("name") for style in every(self._new.root, "tableStyle")}
        for style in every(self._old, "tableStyle"):
            if style.get("name") == name and name not in known:
                self.follow_differences(style := copy.deepcopy(style))
                self._new.add("tableStyles", style)

    def take_palette(self) -> None:
        if (palette := self._old.find("{*}colors")) is not None:
            section(self._new.root, "colors")[:] = list(copy.deepcopy(palette))
