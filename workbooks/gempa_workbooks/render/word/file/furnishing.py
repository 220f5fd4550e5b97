"""What a template may lack and a report needs: styles, numbering, margins' text and settings."""

from collections.abc import Mapping
from datetime import UTC, datetime

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.numbering import NumberingPart

from gempa.text import Language, Text, say
from gempa_workbooks.render.look import Look
from gempa_workbooks.render.word.file import markup, styles
from gempa_workbooks.render.word.file.template import Template
from gempa_workbooks.xlsx.markup import Element, legible, name_of

APPENDIX = Text("Appendix", "Lampiran")

_PAGE, _OF = Text("Page ", "Halaman "), Text(" of ", " dari ")
_LOCALES = {"id": "id-ID", "en": "en-GB"}
_LONGEST_PROPERTY = 255
_AFTER_UPDATE_FIELDS = """hdrShapeDefaults footnotePr endnotePr compat docVars rsids mathPr
    attachedSchema themeFontLang clrSchemeMapping doNotIncludeSubdocsInStats
    doNotAutoCompressPictures forceUpgrade captions readModeInkLockDown smartTagType schemaLibrary
    shapeDefaults doNotEmbedSmartTags decimalSymbol listSeparator docId chartTrackingRefBased
    defaultImageDpi discardImageEditingData"""


def add_styles(template: Template, look: Look, language: Language) -> None:
    normal = template.style_id("normal")
    for name, xml in styles.definitions(look, template.width, normal):
        if template.style(name) is None:
            (style,) = markup.elements(xml)
            # So that Word checks the spelling in the report's language.
            style[-1].extend(markup.elements(f'<w:lang w:val="{_LOCALES[language]}"/>'))
            template.styles.append(style)


class Numbering:
    """The settings that number a paragraph as a chapter, a section, an appendix or an item."""

    def __init__(self, template: Template, language: Language) -> None:
        self._root = _numbering(template)
        chapters = self._list(("decimal", "%1", 624), ("decimal", "%1.%2", 624))
        heading = template.style(styles.HEADINGS[0])
        self.is_firms = heading is not None and heading.find(f".//{qn('w:numPr')}") is not None
        self.headings = ["" if self.is_firms else _numbered(chapters, level) for level in (0, 1)]
        lettered = ("upperLetter", f"{say(APPENDIX, language)} %1", 1644)
        self.appendix = _numbered(self._list(lettered), 0)
        self.item = _numbered(self._list(("bullet", "•", 284)), 0)

    def _list(self, *levels: tuple[str, str, int]) -> int:
        ids = (x.get(qn("w:abstractNumId")) or x.get(qn("w:numId")) or "" for x in self._root)
        number = 1 + max((int(one) for one in ids if one.isdecimal()), default=0)
        each = "".join(
            f'<w:lvl w:ilvl="{at}"><w:start w:val="1"/><w:numFmt w:val="{kind}"/>'
            f'<w:lvlText w:val="{text}"/><w:lvlJc w:val="left"/>'
            f'<w:pPr><w:ind w:left="{indent}" w:hanging="{indent}"/></w:pPr></w:lvl>'
            for at, (kind, text, indent) in enumerate(levels)
        )
        pattern, use = markup.elements(
            f'<w:abstractNum w:abstractNumId="{number}">{each}</w:abstractNum>'
            f'<w:num w:numId="{number}"><w:abstractNumId w:val="{number}"/></w:num>'
        )
        _insert(self._root, pattern, before="num numIdMacAtCleanup")
        _insert(self._root, use, before="numIdMacAtCleanup")
        return number


def _numbered(number: int, level: int) -> str:
    return f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{number}"/></w:numPr>'


def _numbering(template: Template) -> Element:
    document = template.document.part
    if all(link.reltype != RELATIONSHIP_TYPE.NUMBERING for link in document.rels.values()):
        empty, name = parse_xml(f"<w:numbering {nsdecls('w')}/>"), PackURI("/word/numbering.xml")
        part = NumberingPart(name, CONTENT_TYPE.WML_NUMBERING, empty, document.package)
        document.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
    root: Element = document.numbering_part.element
    return root


def _insert(parent: Element, element: Element, before: str) -> None:
    """Word calls a file damaged whose elements are out of order."""
    later = (at for at, child in enumerate(parent) if name_of(child) in before.split())
    parent.insert(next(later, len(parent)), element)


def add_margins(template: Template, title: Mapping[str, str], language: Language) -> None:
    """A header and a footer, each unless the template has its own."""
    revision = f"Rev. {title['revision']}" if title["revision"] else ""
    issue = "  |  ".join(
        filter(None, (title["firm"], title["job_number"], revision, title["date"]))
    )
    page = markup.run(say(_PAGE, language)) + markup.field("PAGE", "1")
    page += markup.run(say(_OF, language)) + markup.field("NUMPAGES", "")
    for name, left, right in (
        (styles.HEADER, title["project"], markup.run(title["title"])),
        (styles.FOOTER, issue, page),
    ):
        if template.body.find(f".//{qn(f'w:{name}Reference')}") is None:
            margin = getattr(template.document.sections[0], name)
            content = markup.run(" ".join(left.split())) + markup.TAB + right
            margin._element[:] = markup.elements(markup.paragraph(template.style_id(name), content))


def add_settings(template: Template, title: Mapping[str, str], language: Language) -> None:
    """Word is to fill in the page numbers as it opens the file."""
    settings = template.document.settings.element
    if settings.find(qn("w:updateFields")) is None:
        (update,) = markup.elements('<w:updateFields w:val="true"/>')
        _insert(settings, update, before=_AFTER_UPDATE_FIELDS)
    properties = template.document.core_properties
    properties.title, properties.subject, properties.author = (
        legible(text)[:_LONGEST_PROPERTY]
        for text in (title["title"], title["project"], title["prepared"] or title["firm"])
    )
    properties.language, properties.last_modified_by = _LOCALES[language], "Gempa"
    properties.created = properties.modified = datetime.now(UTC)
