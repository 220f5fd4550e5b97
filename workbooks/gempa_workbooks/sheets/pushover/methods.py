"""The four methods by name, their calls, and what they say alike."""

from gempa.performance.point import ON_SPECTRUM
from gempa.text import Text
from gempa_workbooks.document import Book, Sheet, words
from gempa_workbooks.sheets.pushover.capacity import BUILDING
from gempa_workbooks.sheets.pushover.inputs import of_first
from gempa_workbooks.sheets.pushover.refusals import Attempt, tell_refusal
from gempa_workbooks.sheets.pushover.trial import tell_crossings

FROM_ENGINE = Text("From the engine", "Hasil iterasi")
METHODS: dict[str, Text] = {
    "pushover": Text("ATC-40, capacity spectrum", "ATC-40, spektrum kapasitas"),
    "linearised": Text("FEMA 440, linearisation", "FEMA 440, linearisasi"),
    "fema356": Text("FEMA 356, coefficients", "FEMA 356, koefisien"),
    "fema440": Text("FEMA 440, coefficients", "FEMA 440, koefisien"),
}
_OPTIONS = "[in_site_class],[in_pushover_Cm],[in_pushover_degrading],[in_pushover_T]"
CALLS = {
    "pushover": f'PUSHOVER_PP({BUILDING},[pushover_behaviour],"{{}}")',
    "linearised": f'PUSHOVER_PP({BUILDING},[pushover_behaviour],"{{}}","FEMA440")',
    **{
        at: f'PUSHOVER_TARGET({BUILDING},"{{}}","{at}",{_OPTIONS})' for at in ("fema356", "fema440")
    },
}
"""Each has `{}` for its item."""


def tell_of_no_point(book: Book, sheet: Sheet, at: str) -> None:
    """Methods that fail for the same cause are named together, where the first of them stands."""
    attempts = [
        Attempt(
            name,
            words(of_first(book, label)),
            f"{name}_displacement",
            CALLS[name].format("displacement"),
        )
        for name, label in METHODS.items()
    ]
    place = [*METHODS].index(at)
    tell_refusal(sheet, attempts[place], attempts[:place], attempts[place + 1 :])


def tell_about(book: Book, sheet: Sheet, at: str) -> None:
    tell_of_no_point(book, sheet, at)
    tell_crossings(book, sheet, at, CALLS[at].format("crossings"), METHODS[at])
    sheet.warning(
        f"ABS([{at}_demand_ratio]-1)>{ON_SPECTRUM}",
        Text(
            "{method}: the demand jumps past the curve without meeting it, so the point is the "
            "jump.",
            "{method}: spektrum kebutuhan diskontinu dan tidak memotong kurva kapasitas, "
            "sehingga titik kinerja diambil pada diskontinuitas tersebut.",
        ).format(method=METHODS[at]),
    )
