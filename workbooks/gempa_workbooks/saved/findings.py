"""What there is to say of a calculated workbook."""

from typing import NamedTuple

from gempa.text import Text, joined
from gempa_workbooks.xlsx.structure import cell_name
from gempa_workbooks.xlsx.values import Value


class Fault(NamedTuple):
    """A wrong input, or a formula that gives an error."""

    sheet: str
    row: int
    column: int
    cause: Text
    is_input: bool = False

    @property
    def line(self) -> Text:
        return joined(": ", cell_name(self.sheet, self.row, self.column), self.cause)


class Headline(NamedTuple):
    label: Text | str
    symbol: str
    values: tuple[Value, ...]
    """One, or one for each direction."""
    unit: str


class FailedCheck(NamedTuple):
    label: Text | str
    ratio: Value
    cell: str


class Summary(NamedTuple):
    headlines: list[Headline]
    failed_checks: list[FailedCheck]
    messages: list[str]
    """In the workbook's language."""
