"""The comments that Excel calls notes: reading a sheet's, and adding to them."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from gempa_workbooks.xlsx.addresses import Position, address, position
from gempa_workbooks.xlsx.editing import OFFICE, Editor
from gempa_workbooks.xlsx.markup import MAIN, child, every, parse, section, text_of
from gempa_workbooks.xlsx.package import Parts
from gempa_workbooks.xlsx.structure import part_of

_NONE = f'<comments xmlns="{MAIN}"><authors/><commentList/></comments>'
_NAMESPACES = " ".join(
    f'xmlns:{prefix}="urn:schemas-microsoft-com:{name}"'
    for prefix, name in (("v", "vml"), ("o", "office:office"), ("x", "office:excel"))
)
_BOX_TYPE = """<v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202"
 path="m,l,21600r21600,l21600,xe"><v:stroke joinstyle="miter"/>
<v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>"""
_BOX = """<v:shape {namespaces} id="gempa_{row}_{column}" type="#_x0000_t202"
 style="position:absolute;width:280pt;height:{height}pt;visibility:hidden" fillcolor="#ffffe1">
<v:textbox/><x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/>
<x:AutoFill>False</x:AutoFill><x:Row>{row}</x:Row><x:Column>{column}</x:Column></x:ClientData>
</v:shape>"""


class Comment(NamedTuple):
    at: Position
    author: str
    text: str


def comments_of(parts: Parts, sheet_part: str) -> Iterator[Comment]:
    root = parse(part_of(parts, "comments", sheet_part) or _NONE)
    authors = {str(n): author.text or "" for n, author in enumerate(every(root, "author"))}
    for comment in every(root, "comment"):
        author = authors.get(comment.get("authorId", ""), "")
        yield Comment(position(comment.get("ref", "A1")), author, text_of(comment))


def add_comments(editor: Editor, sheet_part: str, comments: Iterable[Comment]) -> None:
    """A cell that has a comment keeps it, with the new one after it."""
    root = editor.tree(editor.part_of(sheet_part, "comments", "xl/comments.xml", _NONE))
    authors, listed = section(root, "authors"), section(root, "commentList")
    texts = {comment.get("ref"): section(comment, "text") for comment in listed}
    boxes = []
    for (row, column), author, words in comments:
        if (text := texts.get(cell := address(row, column))) is not None:
            for plain in text.findall("{*}t"):
                child(text, "r").append(plain)
            child(child(text, "r"), "t", f"\n\n{words}")
            continue
        if author not in (known := [one.text or "" for one in authors]):
            child(authors, "author", author)
        new = child(listed, "comment", ref=cell, authorId=[*known, author].index(author))
        texts[cell] = child(new, "text")
        child(texts[cell], "t", words)
        height = 16 + 14 * sum(1 + len(line) // 55 for line in words.splitlines())
        boxes.append(
            _BOX.format(namespaces=_NAMESPACES, row=row - 1, column=column - 1, height=height)
        )
    _draw(editor, sheet_part, boxes)


def _draw(editor: Editor, sheet_part: str, boxes: Iterable[str]) -> None:
    """Excel shows a comment only if the sheet's legacy drawing has a box for it."""
    like, empty = "xl/drawings/vmlDrawing.vml", f"<xml {_NAMESPACES}></xml>"
    part = editor.attach(
        sheet_part, "legacyDrawing", "vmlDrawing", like, empty, f"{OFFICE}.vmlDrawing"
    )
    # Edited as text: what Excel writes there is not always well-formed.
    head, end, tail = editor.read(part).rpartition(b"</xml>")
    added = "".join([_BOX_TYPE * (b'id="_x0000_t202"' not in head), *boxes])
    editor.write(part, head + added.encode() + end + tail)
