"""The copy of a Word file, with a comment on each finding."""

import io

import docx
from docx.text.paragraph import Paragraph

from gempa.errors import InputError
from gempa.text import Language, Text, joined, say
from gempa_workbooks.checking.findings import Report, Status
from gempa_workbooks.checking.reading.word import W
from gempa_workbooks.checking.reporting import wording


def commented_copy(report: Report, language: Language) -> bytes:
    try:
        document = docx.Document(str(report.path))
    except (LookupError, ValueError, SyntaxError):
        raise InputError(
            str(report.path),
            "cannot take comments; save it again in Word",
            "tidak dapat diberi komentar; simpan ulang di Word",
        ) from None
    paragraphs = list(document.element.body.iter(f"{W}p"))

    def comment(index: int, text: Text) -> None:
        paragraph = Paragraph(paragraphs[index], document)
        runs = paragraph.runs or [paragraph.add_run()]  # an equation has none
        document.add_comment(runs, say(text, language), author="Gempa", initials="G")

    comment(
        0,
        joined(
            "\n", wording.sentence(wording.summary(report)), *map(wording.sentence, report.remarks)
        ),
    )
    effects = {cell: list(wording.consequences(m)) for m in report.mistakes for cell in m.cells[:1]}
    for cell in report.cells:
        if cell.status != Status.RIGHT:
            anchors = report.passages[cell.place.row].anchors
            comment(
                anchors.get(cell.place.column, min(anchors.values())),
                wording.note(cell, effects.get(cell, [])),
            )
    copy = io.BytesIO()
    document.save(copy)
    return copy.getvalue()
