"""The four methods by name, and what the FEMA ones say alike."""

from gempa.performance.point import ON_SPECTRUM
from gempa.text import Text
from gempa_workbooks.document import Book, Sheet
from gempa_workbooks.sheets.pushover.trial import tell_crossings

FROM_ENGINE = Text("From the engine", "Hasil iterasi")
METHODS: dict[str, Text] = {
    "pushover": Text("ATC-40, capacity spectrum", "ATC-40, spektrum kapasitas"),
    "linearised": Text("FEMA 440, linearisation", "FEMA 440, linearisasi"),
    "fema356": Text("FEMA 356, coefficients", "FEMA 356, koefisien"),
    "fema440": Text("FEMA 440, coefficients", "FEMA 440, koefisien"),
}


def tell_about(book: Book, sheet: Sheet, at: str, call: str) -> None:
    """`call` has `{}` for its item."""
    sheet.engine_status(f"{at}_displacement", call.format("displacement"))
    tell_crossings(book, sheet, at, call.format("crossings"), METHODS[at])
    sheet.warning(
        f"ABS([{at}_demand_ratio]-1)>{ON_SPECTRUM}",
        Text(
            "{method}: the demand jumps past the curve without meeting it, so the point is the "
            "jump.",
            "{method}: spektrum kebutuhan diskontinu dan tidak memotong kurva kapasitas, "
            "sehingga titik kinerja diambil pada diskontinuitas tersebut.",
        ).format(method=METHODS[at]),
    )
