"""What an import took from where, what it did not find, and what the engineer should know."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from gempa.catalogue import Quantity
from gempa.text import Text, joined
from gempa_workbooks.etabs import kinds
from gempa_workbooks.etabs.kinds import Axis, Column, Kind
from gempa_workbooks.etabs.tables import Table

Cell = str | float | None
Input = Cell | list[Cell]


def label(quantity: Quantity | Text, axis: Axis | None = None) -> Text:
    about = quantity.label if isinstance(quantity, Quantity) else quantity
    return joined(", ", about, axis.upper()) if axis else about


def _tidy(cell: Cell) -> Cell:
    """Without the binary noise of a change of units, which would show in the formula bar."""
    return float(f"{cell:.13g}") if isinstance(cell, float) else cell


@dataclass
class Imported:
    """Inputs by their `in_` names, storeys roof first, and the account of them."""

    inputs: dict[str, Input] = field(default_factory=dict)
    taken: list[tuple[Text, Text]] = field(default_factory=list)
    """What, and from where."""
    missing: list[tuple[Text, Text]] = field(default_factory=list)
    """What, and what would supply it."""
    notes: list[Text] = field(default_factory=list)

    def take(
        self, name: str, value: Input, what: Text, table: Table, column: Column, detail: str = ""
    ) -> None:
        self.inputs[name] = [*map(_tidy, value)] if isinstance(value, list) else _tidy(value)
        unit = table.units[column.name] if column.dimension else ""
        parts = [table.title, f"{column.name} ({unit})" if unit else column.name]
        if table.has(kinds.CASE) and len(cases := table.names(kinds.CASE)) == 1:
            parts.append(f'"{next(iter(cases.values()))}"')
        where = ", ".join([*parts, detail] if detail else parts)
        self.taken.append((what, joined("", where, f" [{Path(table.file).name}]")))

    def take_all(
        self, columns: Mapping[str, Sequence[float]], what: Text, table: Table, column: Column
    ) -> None:
        """Several inputs from one place, with one line in the account."""
        (first, values), *others = columns.items()
        self.take(first, [*values], what, table, column)
        self.inputs |= {name: [*map(_tidy, values)] for name, values in others}

    def lack(self, what: Text, remedy: Kind | Text) -> None:
        if isinstance(remedy, Kind):
            remedy = Text('export "{title}"', 'ekspor "{title}"').format(title=remedy.title)
        self.missing.append((what, remedy))

    def note(self, en: str, id: str) -> None:
        if Text(en, id) not in self.notes:
            self.notes.append(Text(en, id))

    def lines(self) -> list[Text]:
        """The account, to print."""
        lines = []
        for heading, entries in (
            (Text("Taken from the export:", "Diambil dari hasil ekspor:"), self.taken),
            (Text("Missing from the export:", "Tidak ada dalam hasil ekspor:"), self.missing),
        ):
            if entries:
                lines += [heading, *(joined("", "  ", what, ": ", how) for what, how in entries)]
        return lines + [joined(": ", Text("Note", "Catatan"), note) for note in self.notes]
