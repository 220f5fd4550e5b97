"""The report's styles. A template that has one of the same name keeps its own."""

from collections.abc import Iterator
from dataclasses import dataclass

from gempa_workbooks.render.look import Look
from gempa_workbooks.render.word.blocks import Role, Tone
from gempa_workbooks.render.word.file.markup import style_id, twips
from gempa_workbooks.render.xlsx.style import BAD, CAUTION, GOOD, RULE

HEADINGS, CONTENTS = ("heading 1", "heading 2"), ("toc 1", "toc 2")
CAPTION, HEADER, FOOTER = "caption", "header", "footer"

GREY = "515B66"
"""Darker than on a sheet, since a report is photocopied."""
_INDENTED = '<w:ind w:left="170"/>'
_FLUSH = '<w:ind w:firstLine="0"/><w:jc w:val="left"/>'


@dataclass(frozen=True)
class _Style:
    size: float | None = None
    before: float = 0
    after: float = 0
    """All in points."""
    colour: str | None = None
    bold: bool = False
    early: str = ""
    late: str = ""
    """Settings that Word wants before the spacing, and after it."""
    leading: float = 1


def _rule(side: str, colour: str, eighths: int = 4, space: int = 4) -> str:
    line = f'w:val="single" w:sz="{eighths}" w:space="{space}" w:color="{colour}"'
    return f"<w:pBdr><w:{side} {line}/></w:pBdr>"


def _paragraph_styles(look: Look, width: float) -> dict[str, _Style]:
    ink, keep = look.primary, "<w:keepNext/><w:keepLines/>"
    right = f'<w:tab w:val="right" w:pos="{twips(width)}"/>'
    dotted = right.replace("w:pos", 'w:leader="dot" w:pos')

    def entry(start: int, indent: int) -> tuple[str, str]:
        tabs = f'<w:tabs><w:tab w:val="left" w:pos="{indent}"/>{dotted}</w:tabs>'
        return tabs, f'<w:ind w:left="{indent}" w:hanging="{indent - start}"/>'

    return {
        HEADINGS[0]: _Style(14, 18, 6, ink, True, keep, '<w:outlineLvl w:val="0"/>'),
        HEADINGS[1]: _Style(11.5, 11, 4, ink, True, keep, '<w:outlineLvl w:val="1"/>'),
        CONTENTS[0]: _Style(10, 5, 0, None, True, *entry(0, 440)),
        CONTENTS[1]: _Style(9.5, 0, 0, None, False, *entry(440, 1020)),
        CAPTION: _Style(9, 7, 3, ink, True, "<w:keepLines/>"),
        HEADER: _Style(8.5, 0, 0, GREY, early=f"{_rule('bottom', RULE)}<w:tabs>{right}</w:tabs>"),
        FOOTER: _Style(8.5, 0, 0, GREY, early=f"{_rule('top', RULE)}<w:tabs>{right}</w:tabs>"),
        Role.BODY.value: _Style(None, 4, 5, leading=1.05),
        Role.ITEM.value: _Style(None, 0, 3),
        Role.ALARM.value: _Style(9.5, 3, 3, None, False, _rule("left", CAUTION, 18, 6), _INDENTED),
        Role.LEGEND.value: _Style(8, 3, 5, GREY),
        Role.CELL.value: _Style(9),
        Role.HEAD.value: _Style(9, colour=ink, bold=True),
        Role.ASIDE.value: _Style(8.5, colour=GREY),
        Role.EQUATION.value: _Style(10, 1, 1),
        Role.FIGURE.value: _Style(None, 6, 0, early=keep, late='<w:jc w:val="center"/>'),
        Role.FIRM.value: _Style(14, 6, 120, ink, True),
        Role.TITLE.value: _Style(28, 0, 14, ink, True, _rule("bottom", look.accent, 12, 8)),
        Role.PROJECT.value: _Style(18, 0, 14),
        Role.SUBTITLE.value: _Style(12, 0, 3, GREY),
        Role.LEAD.value: _Style(12, 0, 150, GREY),
        Role.CONTENTS.value: _Style(14, 0, 6, ink, True, f"{keep}<w:pageBreakBefore/>"),
    }


def definitions(look: Look, width: float, normal: str) -> Iterator[tuple[str, str]]:
    """Each style's name, and its XML. `normal` is the id of the style that they build on."""
    for name, style in _paragraph_styles(look, width).items():
        spacing = (
            f'<w:spacing w:before="{style.before * 20:.0f}" w:after="{style.after * 20:.0f}" '
            f'w:line="{style.leading * 240:.0f}" w:lineRule="auto"/>'
        )
        # A firm's Normal may be justified, or indent its first line. Only running text follows it.
        late = style.late or ("" if name == Role.BODY.value else _FLUSH)
        yield (
            name,
            f'<w:style w:type="paragraph" w:styleId="{name.title().replace(" ", "")}">'
            f'<w:name w:val="{name}"/><w:basedOn w:val="{normal}"/><w:qFormat/>'
            f"<w:pPr>{style.early}{spacing}{late}</w:pPr>{_letters(style)}</w:style>",
        )
    for tone, colour in ((Tone.PASSED, GOOD), (Tone.FAILED, BAD), (Tone.OPEN, CAUTION)):
        letters = _letters(_Style(colour=colour, bold=tone != Tone.OPEN))
        yield (
            tone.value,
            f'<w:style w:type="character" w:styleId="{style_id(tone)}">'
            f'<w:name w:val="{tone.value}"/>{letters}</w:style>',
        )


def _letters(style: _Style) -> str:
    colour = f'<w:color w:val="{style.colour}"/>' if style.colour else ""
    size = f'<w:sz w:val="{style.size * 2:.0f}"/>' if style.size else ""
    return f"<w:rPr>{'<w:b/>' * style.bold}{colour}{size}</w:rPr>"
