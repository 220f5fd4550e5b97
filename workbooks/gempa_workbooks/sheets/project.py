"""The project's entries, which every title block repeats."""

from gempa.catalogue import summary as q
from gempa_workbooks.document import Belongs, Blank, Book, Field, FreeText, Part


def build(book: Book) -> None:
    book.inputs.section(q.TITLE_ENTRIES["project"].label, Belongs.DESIGN)
    for name, quantity in {**q.TITLE_ENTRIES, "remarks": q.remarks}.items():
        book.inputs.add(Field(f"in_{name}", quantity, FreeText(), Blank.SKIPS))
    book.summary.message("[in_remarks]")


PART = Part("project", build)
