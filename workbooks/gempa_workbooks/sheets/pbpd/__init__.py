"""Performance-based plastic design in native formulas: the base shear, then the members."""

from gempa_workbooks.document import Book, Part
from gempa_workbooks.sheets import elf
from gempa_workbooks.sheets.pbpd import inputs, members, shear


def build(book: Book) -> None:
    inputs.add_inputs(book)
    shear.add_sheet(book)
    members.add_sheet(book)


PART = Part("pbpd", build, needs=(elf.PART,))
