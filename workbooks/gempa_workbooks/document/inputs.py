"""What a part asks its inputs with."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from gempa.text import Text
from gempa_workbooks.document import anchors
from gempa_workbooks.document.fields import Belongs, Choice, Entries, Field, Rule, column_of
from gempa_workbooks.document.formulas import WRONG, Scope, words
from gempa_workbooks.document.items import Input, InputTable, Note
from gempa_workbooks.document.screening import STOREYS, Screening
from gempa_workbooks.document.sheet import Bookkeeping, Draft, Sheet, Work

_LEFT_BEHIND = Text(
    "did not move with the storey table. Sort, insert or delete rows here alike, or undo",
    "tidak ikut berpindah bersama tabel lantai. Ubah baris tabel ini juga, atau batalkan",
)


@dataclass
class InputDraft(Draft):
    """The Input sheet, to which every part adds."""

    belongs: Belongs = Belongs.DESIGN
    fields: dict[str, Field] = field(default_factory=dict)
    unscreened: set[str] = field(default_factory=set)
    lists: dict[int, str] = field(default_factory=dict)
    phrases: dict[str, str] = field(default_factory=dict)
    feeds: Counter[str] = field(default_factory=Counter)


class Inputs:
    def __init__(
        self, draft: InputDraft, kept: Bookkeeping, scope: Scope, entries: Entries, storeys: int
    ) -> None:
        self._draft, self._names, self._scope = draft, kept.names, scope
        self._entries, self._storeys = entries, storeys
        self._work = Work(kept, scope, shared=True)
        self._screening = Screening(self._work, kept.names, draft.lists, draft.phrases)

    def __contains__(self, name: str) -> bool:
        return name in self._draft.fields

    def __getitem__(self, name: str) -> Field:
        return self._draft.fields[name]

    def as_entered(self, name: str) -> str:
        """The name under which a formula reads what is typed, right or wrong; a choice's key."""
        is_screened = name not in self._draft.unscreened
        return f"entry_{name}" if is_screened and not isinstance(self[name].kind, Choice) else name

    def section(self, title: Text, belongs: Belongs) -> None:
        self._draft.headings.append((title, []))
        self._draft.belongs = belongs

    def note(self, text: Text) -> None:
        self._draft.add(Note(text, in_report=False))

    def add(self, *fields: Field) -> None:
        """Single inputs, a row each."""
        for one in self._enlisted(fields, self._draft.belongs):
            self._anchor(one.name)
            self._draft.add(Input(one))
            self._screening.single(one)

    def table(self, name: str, fields: Sequence[Field], rows: int) -> None:
        """Parallel columns; `[<name>_count]` is the last row in use.

        It grows to fit its entries; but not the storey table, whose rows every sheet repeats.
        """
        room = rows if name == STOREYS else self._room(fields, rows)
        self._table(InputTable(name, tuple(fields), room))

    def numbered(self, name: str, fields: Sequence[Field], rows: int) -> None:
        """A table whose rows are known by their place, so that an empty one is not passed over."""
        self._table(InputTable(name, tuple(fields), self._room(fields, rows), "numbered"))

    def listing(
        self, name: str, fields: Sequence[Field], rows: int, *, in_report: bool = True
    ) -> None:
        """A long table that is seldom read to its end."""
        room = self._room(fields, rows)
        self._table(InputTable(name, tuple(fields), room, "listing", in_report))

    def storey_table(self, name: str, fields: Sequence[Field]) -> None:
        """Further columns for each level. One at or below the base may be blank, and reads as 0."""
        watched = (replace(one, rules=[*self._left_behind(one), *one.rules]) for one in fields)
        modelled = tuple(replace(one, belongs=Belongs.MODEL) for one in watched)
        self._table(InputTable(name, modelled, self._storeys, "by storey"))

    def data(self, sheet: Sheet, name: str, fields: Sequence[Field], rows: int) -> None:
        """Long columns on any sheet, which only the engine checks. `[<name>:]` is them all."""
        listed = self._enlisted(fields, self._draft.belongs)
        table = InputTable(name, listed, self._room(fields, rows), "data")
        self._anchor(name)
        sheet.draft.add(table)
        self._draft.unscreened.update(one.name for one in listed)
        self._screening.frame(table)
        for spelt, one in ((name, listed[0]), *((one.name, one) for one in listed)):
            self._names.declare(self._scope.ref(spelt), one.quantity, table.rows, shared=True)
        said = words(Text(f"{WRONG} The table ", f"{WRONG} Tabel ini "))
        self._work.unguarded(f"said_{name}", f'IF([{name}_fault]="","",{said}&[{name}_fault])')

    def feed(self, name: str, formula: str) -> str:
        """Where nothing is typed in an input (in no row of a column), take it from `formula`.

        An earlier feed that has a value wins too. Returns a condition: the formula is overruled.
        """
        self._draft.feeds[name] += 1
        return self._screening.feed(name, formula, self._draft.feeds[name])

    def _table(self, table: InputTable) -> None:
        table = replace(table, fields=self._enlisted(table.fields, self._draft.belongs))
        self._anchor(table.name)
        self._draft.add(table)
        self._screening.table(table)

    def _enlisted(self, fields: Sequence[Field], belongs: Belongs) -> tuple[Field, ...]:
        listed = tuple(replace(one, belongs=one.belongs or belongs) for one in fields)
        for one in listed:
            self._names.require_public(one.name, self._scope.part)
            self._draft.fields[one.name] = one
        return listed

    def _anchor(self, name: str) -> None:
        self._names.declare(self._scope.ref(anchors.anchor_of(name)), constant=True, shared=True)

    def _room(self, fields: Sequence[Field], least: int) -> int:
        return max(least, *(len(column_of(self._entries.get(one.name))) for one in fields))

    def _numbers(self, name: str) -> list[float]:
        entries = column_of(self._entries.get(name))
        if name == "in_elevation":
            entries = [entry for entry in entries if entry is not None]
        return [entry if isinstance(entry, float | int) else 0.0 for entry in entries]

    def _left_behind(self, one: Field) -> list[Rule]:
        """Moving rows of the storey table alone would pair levels with one another's values.

        No formula remembers, so this knows only the entries with which the workbook was made.
        """
        values, levels = self._numbers(one.name), self._numbers("in_elevation")
        if (
            len({*values}) < 2
            or not 2 <= len(levels) <= self._storeys
            or len(values) > self._storeys
        ):
            return []
        elevations = "[typed_in_elevation"
        turned = f"({elevations}@1]-{elevations}@2])*({levels[0] - levels[1]:G})<0"
        last = f"ABS(N({elevations}@{len(levels)}])-({levels[-1]:.15G}))>1E-9"
        shifted = f"AND([storeys_count]>{len(levels)},{last},COUNT([this:])<[storeys_count])"
        moves = [shifted] if values == values[::-1] else [shifted, turned]
        # Both ends, and the first row at which the column differs from its own reverse.
        odd = next((row for row, value in enumerate(values) if value != values[-1 - row]), 0)
        rows = dict.fromkeys((0, odd, len(values) - 1))
        same = ",".join(f"ABS(N([this@{row + 1}])-({values[row]:.15G}))<1E-9" for row in rows)
        return [Rule(f"IFERROR(AND([#]=1,OR({','.join(moves)}),{same}),FALSE)", _LEFT_BEHIND)]
