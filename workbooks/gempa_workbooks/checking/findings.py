"""What a check found."""

from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path

from gempa.text import Text
from gempa_workbooks.checking.cells import Location, Passage

Stated = float | str | None

FINDINGS_SHEET = "Gempa check"
"""What a marked copy gains."""
NOT_FOUND = Text("not found", "tidak ditemukan")


class Status(StrEnum):
    WRONG = "wrong"
    OVERWRITTEN = "overwritten"
    DOUBTFUL = "doubtful"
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
    """Its value with every mistake mended."""
    cause: Text | None = None
    clause: str = ""
    from_inputs: Stated | Text = None
    """What its inputs give as they stand."""
    is_input: bool = False
    """It only repeats an input, so that its being right shows little."""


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
class PassedOver:
    """A block of numbers of which nothing was recognised."""

    first: Location
    last: Location
    numbers: int
    title: str = ""
    is_pasted: bool = False
    """It is too long to be anybody's calculation, and so is not counted among the results."""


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
    passed_over: list[PassedOver] = field(default_factory=list)
    taken_as_given: int = 0
    """Results that could not be worked out again."""
    passages: dict[int, Passage] = field(default_factory=dict)
    """For a report, what stands in each row of its places."""

    def name(self, place: Location) -> str:
        return self.passages[place.row].name(place.column) if self.passages else str(place)

    @property
    def judged(self) -> int:
        return sum(cell.status != Status.DOUBTFUL and not cell.is_input for cell in self.cells)

    @property
    def numbers(self) -> int:
        """All that the calculation holds, but for its inputs."""
        left = self.taken_as_given + sum(
            block.numbers for block in self.passed_over if not block.is_pasted
        )
        return self.judged + self.count(Status.DOUBTFUL) + left

    def count(self, status: Status) -> int:
        return sum(cell.status == status for cell in self.cells)

    @property
    def passed(self) -> bool:
        return not self.mistakes
