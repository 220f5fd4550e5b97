"""The FEMA sheet: equivalent linearisation and the coefficient methods, beside ATC-40."""

from gempa.catalogue import pushover as q
from gempa.text import Text
from gempa_workbooks.document import Book, Column, Sheet
from gempa_workbooks.sheets.pushover.coefficients import add_coefficient_methods
from gempa_workbooks.sheets.pushover.inputs import of_first
from gempa_workbooks.sheets.pushover.linearisation import add_linearisation
from gempa_workbooks.sheets.pushover.methods import METHODS


def _comparison(sheet: Sheet) -> None:
    sheet.section(Text("The four methods", "Perbandingan keempat metode"))
    sheet.prose(
        Text(
            "Three further methods estimate the roof displacement from the same curve and "
            "spectrum, as a check on ATC-40.",
            "Sebagai pembanding ATC-40, perpindahan atap juga dihitung dengan tiga metode lain,"
            " dari kurva dan spektrum yang sama.",
        )
    )

    def each(formula: str) -> list[str]:
        return [formula.format(at=at) for at in METHODS]

    sheet.table(
        [
            Column("push_method", q.method, values=[*METHODS.values()], span=6),
            Column("push_each_d", q.displacement, each("[{at}_displacement]"), span=2),
            Column("push_each_V", q.base_shear, each("[{at}_base_shear]"), span=2),
            Column("push_each_T", q.T_eff, each("[{at}_T_eff]"), span=2),
            Column(
                "push_each_drift", q.total_drift, "[push_each_d]/[push_H]", heading="Δ / H", span=2
            ),
        ],
        len(METHODS),
    )


def add_sheet(book: Book) -> None:
    sheet = book.sheet(
        Text("FEMA", "FEMA"),
        of_first(book, Text("Pushover: FEMA 356 and FEMA 440", "Pushover: FEMA 356 dan FEMA 440")),
    )
    _comparison(sheet)
    add_linearisation(book, sheet)
    add_coefficient_methods(book, sheet)
