"""What goes on paper."""

from gempa.catalogue import elf
from gempa.text import Text
from gempa_workbooks.create.assembly import Request, lay_out
from gempa_workbooks.layout import Column
from gempa_workbooks.layout.grid import PRINTED_ROWS

TITLE = Text("Trial", "Coba")


def titled_sheet():
    sheet = lay_out(Request({}, ("spectrum",), "en", 2)).sheet(TITLE, TITLE)
    sheet.section(TITLE)
    return sheet


def test_a_page_never_ends_between_a_title_with_its_note_and_their_table():
    sheet = titled_sheet()
    title_row = sheet.grid.next_row - 1
    sheet.note(TITLE)
    sheet.table([Column("trial", elf.weight, "[#]")], 40)
    assert sheet.grid.blocks == [title_row]


def test_a_listing_prints_its_first_rows_only():
    sheet = titled_sheet()
    sheet.listing([Column("trial", elf.weight, "[#]")], 200)
    top = sheet.grid.names.find("trial").row
    assert sheet.grid.unprinted == set(range(top + PRINTED_ROWS, top + 200))
