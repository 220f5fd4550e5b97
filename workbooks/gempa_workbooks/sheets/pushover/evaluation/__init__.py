"""Several pushover curves at two hazard levels: every point, its storey drifts, and which governs.

The first curve at the first hazard is the one that the pushover sheets work through.
"""

from gempa.text import Text
from gempa_workbooks.document import Book, Part
from gempa_workbooks.sheets import pushover
from gempa_workbooks.sheets.pushover.evaluation import curves, inputs, points, results, storeys


def build(book: Book) -> None:
    sheet = book.sheet(
        Text("Evaluation", "Evaluasi"),
        Text("Pushover: every curve and hazard", "Pushover: semua kurva dan level gempa"),
        landscape=True,
    )
    inputs.add_inputs(book)
    points.add_points(book)
    results.add_results(book, sheet)
    storeys.add_drifts(book, sheet)
    storeys.add_hinges(book, sheet)
    curves.add_curves(book, sheet)
    results.add_proof(book, sheet)


PART = Part(
    "evaluation",
    build,
    needs=(pushover.AMONG_OTHERS, pushover.PART),
    exports="first_has_floors first_storey_drift",
)
