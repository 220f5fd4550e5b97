"""What a check found."""

from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path

from gempa.text import Text
from gempa_workbooks.checking.cells import Location

Stated = float | str | None

FINDINGS_SHEET = "Gempa check"
"""What a marked copy gains."""
NOT_FOUND = Text("not found", "tidak ditemukan")


class Status(StrEnum):
    WRONG = "wrong"
    OVERWRITTEN = "overwritten"
    CARRIED = "carried"
    RIGHT = "right"


@dataclass(frozen=True)
class Finding:
    """One judged cell. Its values are in the workbook's own unit."""

    place: Location
    quantity: str
    label: Text
    status: Status
    found: Stated
    expected: Stated | Text
    """For a wrong cell, what its inputs give; for a carried one, its value once they are mended."""
    cause: Text | None = None
    clause: str = ""


@dataclass(frozen=True)
class Mistake:
    """One mistake, with the cells that show it and what it does to the design."""

    cells: list[Finding]
    effects: list[Text] = field(default_factory=list)
    unsafe: bool | None = None
    """None where it is on neither side."""
    carried: int = 0


@dataclass(frozen=True)
class Gap:
    """Something that was not checked."""

    quantity: str
    label: Text
    reason: Text
    place: Location | None = None


@dataclass(frozen=True)
class Report:
    path: Path
    cells: list[Finding]
    mistakes: list[Mistake]
    gaps: list[Gap] = field(default_factory=list)
    remarks: list[Text] = field(default_factory=list)
    release: str | None = None
    """For one of Gempa's own workbooks, the release that made it."""
    failed_checks: list[Text] = field(default_factory=list)

    def count(self, status: Status) -> int:
        return sum(cell.status == status for cell in self.cells)

    @property
    def passed(self) -> bool:
        return not self.mistakes
