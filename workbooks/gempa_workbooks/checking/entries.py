"""What finding hands to judging: values and columns, each with what its label suggests."""

from dataclasses import dataclass, field

from gempa_workbooks.checking.cells import Cell, Location
from gempa_workbooks.checking.finding.grid import Numeral
from gempa_workbooks.checking.units import Unit

ALONE = -1
"""The row number of a value that stands in no table."""
MAPPED = 100.0
"""The weight of what the user has pointed out."""


@dataclass(frozen=True, slots=True, eq=False)
class Figure:
    """One value. A cell such as `R = 8; Cd = 5,5` holds several."""

    cell: Cell
    number: Numeral | None = None
    text: str = ""


@dataclass(eq=False)
class FoundTable:
    """Storeys are numbered upwards from 1, with the base as 0; other rows from the top."""

    kind: str
    """`column` for storeys, `spectrum`, or `parts` for what a weight is made of."""
    size: int
    names: dict[int, str] = field(default_factory=dict)
    columns: list["Entry"] = field(default_factory=list)
    is_other_check: bool = False
    """It has columns of P-delta, torsion or the like."""


@dataclass(eq=False)
class Entry:
    figures: dict[int, Figure]
    label: str
    hints: dict[str, float]
    """The quantities that the label suggests, with their weights."""
    otherwise: float = 0.0
    """The weight of any other quantity: below 0 where the label rules it out."""
    unit: Unit | None = None
    direction: str = ""
    table: FoundTable | None = None
    total_of: "Entry | None" = None
    """For the sum under a column, the column."""
    position: int = 0
    """Its place in the order of reading."""
    among_formulas: bool = False
    needs_g: bool = False
    """The workbook has both kN and kg or tonnes, so that it must have taken some value for g."""
    ideas: frozenset[str] = frozenset()
    """Those of its label."""

    @property
    def first(self) -> Figure:
        return next(iter(self.figures.values()))

    @property
    def place(self) -> Location:
        return self.first.cell.place

    @property
    def is_column(self) -> bool:
        return ALONE not in self.figures
