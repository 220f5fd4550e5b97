"""The Word file that a report is written into: a firm's template, or our own empty page."""

import io
import re
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import Path

import docx
from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.exceptions import OpcError
from docx.opc.part import XmlPart
from docx.oxml.exceptions import XmlchemyError
from docx.oxml.ns import nsdecls, qn
from lxml import etree

from gempa.errors import InputError
from gempa.files.reading import read_bytes
from gempa_workbooks.render.word.file import styles
from gempa_workbooks.render.word.file.markup import twips
from gempa_workbooks.xlsx import package
from gempa_workbooks.xlsx.markup import Element, legible, name_of, remove

_PLACE = "{report}"
_TEMPLATE_TYPE = CONTENT_TYPE.WML_DOCUMENT_MAIN.replace(".document.", ".template.")
_NARROWEST = 13.0
"""In cm. The steps need this much between the margins."""
_ROOTS = {
    CONTENT_TYPE.WML_SETTINGS: "settings",
    CONTENT_TYPE.WML_NUMBERING: "numbering",
    CONTENT_TYPE.WML_HEADER: "hdr",
    CONTENT_TYPE.WML_FOOTER: "ftr",
    CONTENT_TYPE.OPC_CORE_PROPERTIES: "coreProperties",
}
_UNREADABLE = (OpcError, XmlchemyError, etree.LxmlError, zipfile.BadZipFile, LookupError)


class Template:
    def __init__(self, document: Document, *, is_firms: bool) -> None:
        self.document, self.is_firms = document, is_firms
        self.body: Element = document.element.body
        self.styles: Element = document.styles.element
        self.place = next((x for x in self.body if _text(x).strip() == _PLACE), None)
        """The paragraph that says where the report goes. What stands around it is kept."""
        sections = self.body.iter(qn("w:sectPr"))
        if self.place is not None:
            sections = iter(self.place.xpath("following::w:sectPr"))
        self.section = next(sections) if self.place is not None else [*sections][-1]
        size, margins = self.section.find(qn("w:pgSz")), self.section.find(qn("w:pgMar"))
        if size is None or margins is None:
            raise LookupError("no page")
        sides = (float(margins.get(qn(f"w:{x}"), 0)) for x in ("left", "right", "gutter"))
        self.width = (float(size.attrib[qn("w:w")]) - sum(sides)) / twips(1)
        """Of the text, in cm."""

    @classmethod
    def own(cls) -> "Template":
        return cls(docx.Document(io.BytesIO(package.pack(_own_parts()))), is_firms=False)

    @classmethod
    def read(cls, path: Path) -> "Template":
        data = read_bytes(path)
        try:
            parts = package.unpack(path, data)
            types = parts[package.CONTENT_TYPES].decode()
            # python-docx opens no .dotx, which differs from a document only in this name.
            types = types.replace(_TEMPLATE_TYPE, CONTENT_TYPE.WML_DOCUMENT_MAIN)
            whole = package.pack(parts | {package.CONTENT_TYPES: types.encode()}, compressed=False)
            template = cls(docx.Document(io.BytesIO(whole)), is_firms=True)
            _refuse_foreign_parts(template.document)
        except (*_UNREADABLE, ValueError, AttributeError, TypeError, StopIteration):
            raise InputError(
                f"template {path}",
                "is not a Word .docx or .dotx file, or is damaged or has a password",
                "bukan berkas Word .docx atau .dotx, atau rusak, atau bersandi",
            ) from None
        template._refuse_unfit(f"template {path}")
        for key, link in list(template.document.part.rels.items()):
            if link.reltype.endswith("stylesWithEffects"):  # a copy of the styles, soon stale
                del template.document.part.rels[key]
        return template

    def _refuse_unfit(self, subject: str) -> None:
        for name in ("normal", *styles.HEADINGS):
            if self.style(name) is None:
                raise InputError(
                    subject,
                    f'lacks the style "{name.title()}"; use it once in Word, and save the template',
                    f'tidak memiliki gaya "{name.title()}"; pakai sekali di Word, lalu simpan',
                )
        if self.width < _NARROWEST:
            raise InputError(
                subject,
                f"has under {_NARROWEST:g} cm between its margins, too little for the equations",
                f"lebar teksnya kurang dari {_NARROWEST:g} cm, terlalu sempit untuk persamaan",
            )

    def style(self, name: str) -> Element | None:
        """By its English name, which Word stores in every language. Its id is translated."""
        for found in self.styles.iter(qn("w:name")):
            if found.get(qn("w:val"), "").casefold() == name.casefold():
                return found.getparent()
        return None

    def style_id(self, name: str) -> str:
        style = self.style(name)
        assert style is not None
        return style.get(qn("w:styleId"), "")

    @property
    def has_cover(self) -> bool:
        return self.place is not None and self.place.getprevious() is not None

    def fill(self, entries: Mapping[str, str]) -> None:
        """Replace each `{name}` in the headers, the footers and the body."""
        pattern = re.compile("|".join(rf"\{{{name}\}}" for name in entries))
        for root in (self.body, *self._margins()):
            for paragraph in root.iter(qn("w:p")):
                _replace(paragraph, pattern, entries)

    def _margins(self) -> Iterator[Element]:
        for link in self.document.part.rels.values():
            is_margin = link.reltype in (RELATIONSHIP_TYPE.HEADER, RELATIONSHIP_TYPE.FOOTER)
            if is_margin and isinstance(link.target_part, XmlPart):
                yield link.target_part.element

    def put(self, content: list[Element]) -> None:
        if self.place is None:
            self.body[:] = [*content, self.section]
            return
        at = self.body.index(self.place)
        self.body[at:at] = content
        if self.place.find(f".//{qn('w:sectPr')}") is None:
            remove(self.place)
        else:
            self.place[1:] = []


def _refuse_foreign_parts(document: Document) -> None:
    """python-docx takes any XML for a part, and fails only when it comes to use it."""
    for part in document.part.package.iter_parts():
        due = _ROOTS.get(part.content_type)
        if due and isinstance(part, XmlPart) and name_of(part.element) != due:
            raise ValueError(part.partname)


def _text(paragraph: Element) -> str:
    return "".join(piece.text or "" for piece in paragraph.iter(qn("w:t")))


def _replace(paragraph: Element, pattern: re.Pattern[str], entries: Mapping[str, str]) -> None:
    """Word may split a name over several runs. Its value takes the look of the first."""
    own = (x for x in paragraph.iter(qn("w:t")) if next(x.iterancestors(qn("w:p"))) is paragraph)
    pieces = list(own)
    owners = [piece for piece in pieces for _ in piece.text or ""]
    letters = [letter for piece in pieces for letter in piece.text or ""]
    for found in (matches := list(pattern.finditer("".join(letters)))):
        value = legible(entries[found[0][1:-1]])
        letters[found.start() : found.end()] = [value, *[""] * (len(found[0]) - 1)]
    for piece in pieces if matches else ():
        piece.text = "".join(x for x, owner in zip(letters, owners, strict=True) if owner is piece)
        piece.set(qn("xml:space"), "preserve")


def _own_parts() -> dict[str, bytes]:
    """An A4 page. python-docx's own template is large, and Microsoft's validator objects to it."""
    schemas, w = "http://schemas.openxmlformats.org/package/2006", nsdecls("w", "r")
    kinds = {
        "document": (CONTENT_TYPE.WML_DOCUMENT_MAIN, RELATIONSHIP_TYPE.OFFICE_DOCUMENT),
        "styles": (CONTENT_TYPE.WML_STYLES, RELATIONSHIP_TYPE.STYLES),
        "settings": (CONTENT_TYPE.WML_SETTINGS, RELATIONSHIP_TYPE.SETTINGS),
    }

    def links(*names: str) -> str:
        each = (
            f'<Relationship Id="{x}" Type="{kinds[x][1]}" Target="/word/{x}.xml"/>' for x in names
        )
        return f'<Relationships xmlns="{schemas}/relationships">{"".join(each)}</Relationships>'

    types = "".join(
        f'<Override PartName="/word/{name}.xml" ContentType="{kind}"/>'
        for name, (kind, _) in kinds.items()
    )
    parts = {
        package.CONTENT_TYPES: f'<Types xmlns="{schemas}/content-types">{types}</Types>',
        "_rels/.rels": links("document"),
        "word/_rels/document.xml.rels": links("styles", "settings"),
        "word/document.xml": f"""<w:document {w}><w:body><w:sectPr>
            <w:pgSz w:w="11906" w:h="16838"/>
            <w:pgMar w:top="1304" w:right="1021" w:bottom="1191" w:left="1247"
                w:header="680" w:footer="567" w:gutter="0"/>
            <w:titlePg/></w:sectPr></w:body></w:document>""",
        "word/styles.xml": f"""<w:styles {w}><w:docDefaults><w:rPrDefault><w:rPr>
            <w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/><w:sz w:val="20"/>
            </w:rPr></w:rPrDefault></w:docDefaults>
            <w:style w:type="paragraph" w:default="1" w:styleId="Normal">
            <w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>
            </w:styles>""",
        "word/settings.xml": f"""<w:settings {w}><w:compat>
            <w:compatSetting w:name="compatibilityMode" w:val="15"
                w:uri="http://schemas.microsoft.com/office/word"/></w:compat></w:settings>""",
    }
    return {name: part.encode() for name, part in parts.items()}
