"""Carries the engineer's own sheets over whole."""

import copy
from functools import cached_property, partial

from gempa_workbooks.xlsx.addresses import Position, address
from gempa_workbooks.xlsx.formula_text import filled
from gempa_workbooks.xlsx.markup import MAIN, Element, child, every, link_id, name_of, remove
from gempa_workbooks.xlsx.package import WORKBOOK
from gempa_workbooks.xlsx.saved_cells import placed_cells, shared_strings
from gempa_workbooks.xlsx.structure import Tab, links_in, links_of
from gempa_workbooks.xlsx.transplant.carrying import Carrier
from gempa_workbooks.xlsx.transplant.terms import Lost

_CARRIED = frozenset(
    {"drawing", "vmlDrawing", "comments", "table", "hyperlink", "image", "printerSettings"}
    | {"oleObject", "package", "ctrlProp", "control", "customProperty"}
)
"""The others, such as pivot tables and slicers, rest on parts of the old workbook."""
_FORMULAS = ("f", "formula", "formula1", "formula2")
_DYNAMIC = "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray"
_METADATA = f"""<metadata xmlns="{MAIN}" xmlns:xda="{_DYNAMIC}"><metadataTypes count="1">
<metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" pasteValues="1"
 merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1"
 cellMeta="1"/></metadataTypes><futureMetadata name="XLDAPR" count="1"><bk><extLst>
<ext uri="{{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}}">
<xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>
<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>"""
"""What marks an array formula as one that spills."""


class WholeSheets:
    def __init__(self, carrier: Carrier) -> None:
        self._carrier, self._editor = carrier, carrier.editor

    def carry(self, old: Tab, tab: str) -> None:
        carrier = self._carrier
        part = self._editor.add_sheet(tab, carrier.old[old.part], old.state, old.kind)
        root = self._editor.tree(part)
        self._links(old, tab, part)
        self._cells(root, tab)
        self._rules(root, tab)
        self._styles(root)
        for element in every(root, "sheetPr", "sheetView"):
            element.attrib.pop("codeName", "")
            element.attrib.pop("tabSelected", "")
            if int(element.get("workbookViewId", 0)):
                remove(element)
        for views in every(root, "customSheetViews"):
            remove(views)

    def _links(self, old: Tab, tab: str, part: str) -> None:
        carrier, links = self._carrier, links_of(self._carrier.old, old.part)
        left = {key: link.kind for key, link in links.items() if link.kind not in _CARRIED}
        for kind in left.values():
            carrier.lose(Lost.OTHER, tab, kind)
        for extension in every(self._editor.tree(part), "ext"):
            if any(link_id(element) in left for element in extension.iter()):
                remove(extension)
        carried = {key: link for key, link in links.items() if key not in left}
        carrier.copier.links(carried, part, partial(carrier.follow, sheet=tab, what="drawing"))
        for link in links_in(self._editor.links(part), part).values() if carried else ():
            if link.kind == "table":
                self._table(self._editor.tree(link.target), tab)

    def _cells(self, root: Element, tab: str) -> None:
        shared: dict[str, tuple[str, Position]] = {}
        for at, cell in placed_cells(root):
            cell.set("r", address(*at))
            if (formula := cell.find("{*}f")) is not None:
                text = formula.text or ""
                if formula.get("t") == "shared":
                    first_text, first = shared.setdefault(formula.get("si", ""), (text, at))
                    text = text or filled(first_text, at[0] - first[0], at[1] - first[1])
                    formula.attrib.clear()
                formula.text = self._carrier.follow(text, tab, address(*at))
            elif cell.get("t") == "s" and (index := cell.findtext("{*}v")):
                del cell[:]
                cell.set("t", "inlineStr")
                child(cell, "is").extend(copy.deepcopy(self._strings[int(index)]))
            if cell.attrib.pop("vm", ""):  # a picture or a data type in the cell
                self._carrier.lose(Lost.OTHER, tab, address(*at))
            if cell.get("cm"):
                cell.set("cm", "1")
                self._editor.part_of(WORKBOOK, "sheetMetadata", "xl/metadata.xml", _METADATA)

    def _rules(self, root: Element, tab: str) -> None:
        """Conditional formats, validations, sparklines and hyperlinks."""
        follow = self._carrier.follow
        for rule in every(root, "conditionalFormatting", "dataValidation", "sparklineGroup"):
            cells = rule.get("sqref") or rule.findtext(".//{*}sqref") or ""
            is_filled = name_of(rule) != "sparklineGroup" and (":" in cells or " " in cells)
            for formula in every(rule, *_FORMULAS):
                if formula.text and not len(formula):
                    formula.text = follow(formula.text, tab, cells, is_filled=is_filled)
            for limit in every(rule, "cfvo"):
                if value := limit.get("val"):
                    limit.set("val", follow(value, tab, cells))
        for link in every(root, "hyperlink"):
            if (location := link.get("location")) and not link_id(link):
                link.set("location", follow(location, tab, link.get("ref", "")))

    def _styles(self, root: Element) -> None:
        styles = self._carrier.styles
        for element in every(root, "c", "row", "col"):
            key = "style" if name_of(element) == "col" else "s"
            if key in element.attrib or name_of(element) == "c":
                element.set(key, str(styles.index("cellXfs", int(element.get(key, 0)))))
        for phonetic in every(root, "phoneticPr"):
            phonetic.set("fontId", "0")
        styles.follow_differences(root)

    def _table(self, table: Element, tab: str) -> None:
        carrier, old = self._carrier, table.get("displayName", "")
        name = carrier.names.get(old.lower()) or old
        table.attrib.update({"id": str(next(carrier.table_ids)), "name": name, "displayName": name})
        for element in table.iter():
            for key in ("headerRowCellStyle", "dataCellStyle", "totalsRowCellStyle"):
                element.attrib.pop(key, "")
        for formula in every(table, "calculatedColumnFormula", "totalsRowFormula"):
            formula.text = carrier.follow(formula.text or "", tab, name, is_filled=True)
        for style in every(table, "tableStyleInfo"):
            carrier.styles.take_table_style(style.get("name", ""))
        carrier.styles.follow_differences(table)
        if table.attrib.pop("tableType", "") not in ("", "worksheet"):  # fed by a query
            carrier.lose(Lost.OTHER, tab, f"{name}: queryTable")
            self._disconnect(table)

    def _disconnect(self, table: Element) -> None:
        for element in table.iter():
            for key in ("connectionId", "queryTableFieldId", "uniqueName"):
                element.attrib.pop(key, "")
        for mapping in every(table, "xmlColumnPr"):
            remove(mapping)

    @cached_property
    def _strings(self) -> list[Element]:
        return shared_strings(self._carrier.old)
