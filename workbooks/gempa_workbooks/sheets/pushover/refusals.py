"""Says once why the engine gives no result, and for which methods or points."""

from collections.abc import Sequence
from typing import NamedTuple

from gempa_workbooks.document import Sheet, Weight, Work
from gempa_workbooks.document.formulas import WRONG


class Attempt(NamedTuple):
    name: str
    about: str
    """A formula for what the message calls it."""
    result: str
    """The name that is blank where the call is refused."""
    call: str

    def declare(self, work: Work) -> None:
        work.refusal(f"{self.name}_why", self.result, self.call)

    @property
    def why(self) -> str:
        return f"[{self.name}_why?]"


def tell_refusal(
    sheet: Sheet,
    attempt: Attempt,
    before: Sequence[Attempt] = (),
    after: Sequence[Attempt] = (),
    lead: str = "",
    weight: Weight = Weight.WARNING,
) -> None:
    """It speaks for those `after` it with the same cause, unless one `before` it has done so."""
    why = attempt.why
    silent = ",".join([f'{why}=""', *(f"{why}={other.why}" for other in before)])
    alike = "".join(f'&IF({why}={other.why},"; "&{other.about},"")' for other in after)
    # The function's name for the curve means nothing on a sheet.
    cause = f'SUBSTITUTE({why},"displacements: ","")'
    attempt.declare(sheet)
    said = f'"{WRONG} "&{lead}{attempt.about}{alike}&": "&{cause}'
    sheet.message(f'IF(OR({silent}),"",{said})', weight)


def tell_refusals(
    sheet: Sheet, attempts: Sequence[Attempt], lead: str = "", weight: Weight = Weight.WARNING
) -> None:
    for at, attempt in enumerate(attempts):
        tell_refusal(sheet, attempt, attempts[:at], attempts[at + 1 :], lead, weight)
