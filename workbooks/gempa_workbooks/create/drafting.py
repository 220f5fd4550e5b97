"""From the choices of `gempa new` to the request for a workbook: which source wins over which."""

from dataclasses import replace

from gempa import guards
from gempa_workbooks.create.assembly import Request
from gempa_workbooks.create.examples import EXAMPLES
from gempa_workbooks.create.firm import Firm


def from_example(name: str) -> Request:
    example = guards.one_of("--example", name, EXAMPLES)
    return Request(example.typed(), example.sheets)


def for_firm(request: Request, firm: Firm, *, is_carried: bool) -> Request:
    """The firm's look, with its defaults where the request has nothing of its own.

    A carried workbook keeps its sheets and gains no default input: that would change a finished
    calculation. An example keeps its sheets too, and takes the firm's title block.
    """
    request = replace(request, look=firm.look, language=firm.language or request.language)
    if is_carried:
        return replace(request, entries={**firm.title, **request.entries})
    usual = request.sheets == Request().sheets
    return replace(
        request,
        entries={**firm.inputs, **request.entries, **firm.title},
        sheets=firm.sheets if usual and firm.sheets else request.sheets,
        storeys=firm.storeys,
    )
