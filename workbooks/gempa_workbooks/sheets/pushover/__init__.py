"""The evaluation of a pushover curve: its capacity spectrum, then ATC-40, then FEMA."""

from gempa_workbooks.document import Book, Part
from gempa_workbooks.sheets import building, spectrum
from gempa_workbooks.sheets.pushover import atc40, capacity, fema, inputs


def build(book: Book) -> None:
    inputs.add_inputs(book)
    capacity.add_sheet(book)
    atc40.add_sheet(book)
    fema.add_sheet(book)


PART = Part(
    "pushover",
    build,
    needs=(spectrum.PART, building.PART),
    exports="push_* pushover_behaviour pushover_total_drift atc_*",
)
FROM_FRAME = inputs.FROM_FRAME
AMONG_OTHERS = inputs.AMONG_OTHERS
