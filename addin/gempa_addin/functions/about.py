"""Functions about the add-in itself."""

from collections.abc import Sequence
from typing import Annotated

import gempa
from gempa.text import Language, Text, say
from gempa_addin import arguments as arg
from gempa_addin import cells
from gempa_addin.calling import Answer, context
from gempa_addin.declaration import Argument, Category, ExampleCall, worksheet_function

_ELSEWHERE = Text(
    "No function of Gempa gives this error now: look at the cells that the formula uses,"
    " or recalculate with Ctrl+Alt+F9",
    "Galat ini sekarang tidak berasal dari fungsi Gempa: periksa sel yang dipakai rumusnya,"
    " atau hitung ulang dengan Ctrl+Alt+F9",
)
_GAP = Text(
    "#N/A marks an entry of the result that has no value, such as a run that collapsed",
    "#N/A menandai isi hasil yang tidak bernilai, misalnya analisis yang runtuh",
)


@worksheet_function(
    Category.GEMPA,
    Text("The release of Gempa that is calculating", "Versi Gempa yang sedang menghitung"),
    ExampleCall((), gempa.__version__),
)
def GEMPA_VERSION() -> str:
    return gempa.__version__


_CELL = Argument(
    lambda _, value: cells.corner(value),
    Text("A cell that calls a function of Gempa", "Sel yang memanggil fungsi Gempa"),
)
_LANGUAGE = arg.choice(
    Text("Language; blank is the user's own", "Bahasa; kosong berarti bahasa pengguna"),
    {"id": "id", "en": "en"},
)


@worksheet_function(
    Category.GEMPA,
    Text(
        "Why a cell shows an error, or the warnings behind its result. Empty where all is well",
        "Sebab galat pada suatu sel, atau peringatan atas hasilnya. Kosong bila tidak ada masalah",
    ),
    ExampleCall((0.752, "en"), ""),
)
def GEMPA_WHY(
    cell: Annotated[object, _CELL], language: Annotated[Language | None, _LANGUAGE] = None
) -> str:
    reasons = _reasons(cell, context().behind)
    return " | ".join(say(reason, language or context().language) for reason in reasons)


def _reasons(shown: object, answers: Sequence[Answer]) -> list[Text]:
    # The first refusal is the cause; those after it only pass its error on.
    if refusal := next((each.refusal for each in answers if each.refusal), None):
        return [refusal]
    warnings = list(dict.fromkeys(text for each in answers for text in each.warnings))
    if not cells.is_error(shown):
        return warnings
    return [_GAP, *warnings] if any(each.has_gaps for each in answers) else [_ELSEWHERE]
