"""Where a workbook's imported inputs came from, and what it held one revision ago.

A saved workbook carries its `History` in the outline, under the rule of `items.py`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from gempa.catalogue import Quantity
from gempa.text import Language, Text

Held = float | str | bool | None
Columns = Mapping[str, Sequence[Held]]
"""By workbook name. A single value is a column of one."""


@dataclass(frozen=True)
class ImportedFile:
    name: str
    saved: str
    """When it was last written, as 2026-03-01 14:05."""
    sha256: str


@dataclass(frozen=True)
class Origin:
    """One place in an export, and the inputs that it gave."""

    what: Text
    given: Columns
    file: ImportedFile
    table: str
    column: str
    cases: tuple[str, ...] = ()
    unit: str = ""


@dataclass(frozen=True)
class Provenance:
    origins: tuple[Origin, ...] = ()
    units: str = ""
    cases: tuple[str, ...] = ()
    """What `--units` and `--case` said, for the next import to reuse."""
    assumptions: tuple[Text, ...] = ()


@dataclass(frozen=True)
class Snapshot:
    """A workbook's inputs and results at one time."""

    file: str
    language: Language
    cells: Columns
    outcomes: Mapping[str, str]
    """The name of each verdict's `Outcome`, by its key."""
    origins: Mapping[str, str] = field(default_factory=dict)
    """For each imported input, its table and cases in words."""


@dataclass(frozen=True)
class History:
    provenance: Provenance = Provenance()
    previous: Snapshot | None = None


@dataclass(frozen=True)
class Change:
    place: Text | str
    """The sheet, or the section of the Input sheet."""
    label: Text | str
    old: Held | Text
    new: Held | Text
    unit: str = ""


@dataclass(frozen=True)
class ChangedColumn:
    label: Text
    quantity: Quantity
    key: Quantity
    """What tells its rows apart."""
    rows: Sequence[tuple[str, Held, Held]]
    """Each that changed: its name, and its old and new values."""


@dataclass(frozen=True)
class Changes:
    singles: Sequence[Change] = ()
    columns: Sequence[ChangedColumn] = ()

    def __bool__(self) -> bool:
        return bool(self.singles or self.columns)


@dataclass(frozen=True)
class Revision:
    """How a workbook differs from the one before."""

    previous: Snapshot
    verdicts: Sequence[Change]
    inputs: Changes
    results: Changes
    current: Mapping[str, Held]
    """Each single result now, by which the sheet can tell that it has gone out of date."""

    def __bool__(self) -> bool:
        return bool(self.verdicts or self.inputs or self.results)
