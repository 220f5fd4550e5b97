"""The project's entries, which every title block repeats."""

from gempa.catalogue import summary as q
from gempa.text import Text
from gempa_workbooks.document import Belongs, Blank, Book, Field, FreeText, Part

_REVISIONS = 8


def build(book: Book) -> None:
    book.inputs.section(q.TITLE_ENTRIES["project"].label, Belongs.DESIGN)
    for name, quantity in {**q.TITLE_ENTRIES, "remarks": q.remarks}.items():
        book.inputs.add(Field(f"in_{name}", quantity, FreeText(), Blank.SKIPS))
    book.summary.message("[in_remarks]")


def _revisions(book: Book) -> None:
    title = Text("Revisions of the report (optional)", "Riwayat revisi laporan (opsional)")
    book.inputs.section(title, Belongs.DESIGN)
    columns = zip(q.ISSUES.items(), (1, 2, 6), strict=True)
    fields = [Field(*named, FreeText(), Blank.ALLOWED, span=span) for named, span in columns]
    book.inputs.table("issues", fields, _REVISIONS)


PART = Part("project", build)
REVISIONS = Part("revisions", _revisions)
"""Apart from the project's entries, so that it comes late on the Input sheet."""
