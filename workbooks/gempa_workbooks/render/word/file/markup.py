"""The small pieces of Word's XML, as text: a long report is too many elements to build singly."""

from functools import cache
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from gempa_workbooks.render.word.blocks import Line, Role, Span, Tone
from gempa_workbooks.xlsx.markup import Element, legible

_NAMESPACES = nsdecls("w", "m", "r", "wp", "a", "c")
_FORMS = {
    "plain": "",
    "bold": "<w:b/>",
    "italic": "<w:i/>",
    "lowered": '<w:vertAlign w:val="subscript"/>',
    "raised": '<w:vertAlign w:val="superscript"/>',
}
_TEXT = '<w:t xml:space="preserve">'
TAB = "<w:r><w:tab/></w:r>"


def elements(xml: str) -> list[Element]:
    return list(parse_xml(f"<w:body {_NAMESPACES}>{xml}</w:body>"))


def twips(cm: float) -> int:
    return round(cm * 567)


def escaped(text: str) -> str:
    return escape(legible(text), {'"': "&quot;"})


def style_id(style: Role | Tone) -> str:
    return str(style.value).replace(" ", "")


@cache
def _opening(form: str, tone: Tone | None) -> str:
    look = (f'<w:rStyle w:val="{style_id(tone)}"/>' if tone else "") + _FORMS[form]
    return f"<w:r><w:rPr>{look}</w:rPr>{_TEXT}" if look else f"<w:r>{_TEXT}"


def runs(line: Line, tone: Tone | None = None) -> str:
    return "".join(
        _opening(form, tone) + escaped(text).replace("\n", f"</w:t><w:br/>{_TEXT}") + "</w:t></w:r>"
        for text, form in line
    )


def run(text: str) -> str:
    return runs((Span(text),))


def paragraph(style: str, content: str, settings: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{settings}</w:pPr>{content}</w:p>'


def bookmarked(content: str, number: int, name: str) -> str:
    start = f'<w:bookmarkStart w:id="{number}" w:name="{name}"/>'
    return f'{start}{content}<w:bookmarkEnd w:id="{number}"/>'


def field_marks(instruction: str) -> tuple[str, str, str, str]:
    """What the four runs around a field's result hold."""
    begin, separate, end = (
        f'<w:fldChar w:fldCharType="{kind}"/>' for kind in ("begin", "separate", "end")
    )
    code = f'<w:instrText xml:space="preserve"> {escaped(instruction)} </w:instrText>'
    return begin, code, separate, end


def field(instruction: str, shown: str) -> str:
    *opening, end = (f"<w:r>{mark}</w:r>" for mark in field_marks(instruction))
    return "".join(opening) + run(shown) + end
