"""The XML of a package's parts, as trees."""

import re
from collections.abc import Iterator

from lxml import etree

Element = etree._Element

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
LINK_ID = f"{{{LINKS}}}id"

_PARSER = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True)
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_ORDER = {
    "workbook": """fileVersion fileSharing workbookPr AlternateContent revisionPtr
        workbookProtection bookViews sheets functionGroups externalReferences definedNames""",
    "worksheet": """sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr
        sheetProtection protectedRanges scenarios autoFilter sortState dataConsolidate
        customSheetViews mergeCells phoneticPr conditionalFormatting dataValidations hyperlinks
        printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties
        cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF""",
    "headerFooter": "oddHeader oddFooter evenHeader evenFooter firstHeader firstFooter",
    "styleSheet": """numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles
        colors""",
}
"""Of children, as far as we add any. Excel calls a file with another order damaged."""


def parse(xml: bytes | str) -> Element:
    try:
        return etree.fromstring(xml, _PARSER)
    except etree.XMLSyntaxError as error:
        raise ValueError(error) from None


def serialised(root: Element) -> bytes:
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)


def name_of(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def every(root: Element, *names: str) -> Iterator[Element]:
    """The elements of these names, at any depth and in any namespace."""
    return iter(list(root.iter(*(f"{{*}}{name}" for name in names))))


def link_id(element: Element) -> str:
    return next((str(value) for key, value in element.items() if str(key).endswith("}id")), "")


def legible(text: str) -> str:
    """Without the characters that XML cannot hold."""
    return _NOT_XML.sub(" ", text)


def text_of(item: Element) -> str:
    """Of a string or a note, whose runs may each have a font."""
    return "".join(run.text or "" for run in item.iter("{*}t"))


def child(parent: Element, name: str, text: str | None = None, /, **attributes: object) -> Element:
    """A new last child, in its parent's namespace."""
    tag = etree.QName(etree.QName(parent).namespace, name)
    element = etree.SubElement(parent, tag, {key: str(value) for key, value in attributes.items()})
    if text is not None:
        element.text = legible(text)
        if name == "t":
            element.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
    return element


def section(parent: Element, name: str) -> Element:
    """The parent's one child of this name, which is made in its due place if there is none."""
    found = parent.find(f"{{*}}{name}")
    if found is None:
        order = _ORDER.get(name_of(parent), "").split()
        earlier = order[: order.index(name)] if name in order else [name_of(e) for e in parent]
        place = next((n for n, e in enumerate(parent) if name_of(e) not in earlier), len(parent))
        parent.insert(place, found := child(parent, name))
    return found


def remove(element: Element) -> None:
    if (parent := element.getparent()) is not None:
        parent.remove(element)
