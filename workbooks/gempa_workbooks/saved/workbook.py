"""A calculated workbook, with all that it knows about itself."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from gempa.errors import InputError
from gempa_workbooks.calc import Calculation
from gempa_workbooks.document.anchors import ENTRY_COLUMN, HEADING_ROWS
from gempa_workbooks.document.formulas import Ref
from gempa_workbooks.document.items import Input, InputTable
from gempa_workbooks.document.reading import Reading
from gempa_workbooks.render.xlsx.inputs import anchor_name
from gempa_workbooks.render.xlsx.outline import Outline
from gempa_workbooks.render.xlsx.twins import UNLISTED_HAND
from gempa_workbooks.saved import format_1
from gempa_workbooks.saved.identity import Identity, identify
from gempa_workbooks.xlsx.structure import NamedRange
from gempa_workbooks.xlsx.values import Value, Values

TYPED = ("in_", "hand_", UNLISTED_HAND)
"""How the names of cells to type in begin."""


@dataclass(frozen=True)
class Workbook:
    calculation: Calculation
    identity: Identity | None
    """None for one that Gempa did not make."""
    outline: Outline | None
    """None for that, and for one of format 1."""

    @classmethod
    def of(cls, calculation: Calculation) -> "Workbook":
        """One of a later format is taken for what its names say, like anybody's workbook."""
        identity = None
        with suppress(InputError):
            identity = identify(calculation)
        return cls.known(calculation, identity)

    @classmethod
    def known(cls, calculation: Calculation, identity: Identity | None) -> "Workbook":
        manifest = identity.manifest if identity else None
        return cls(calculation, identity, manifest.outline if manifest else None)

    @cached_property
    def reading(self) -> Reading | None:
        if self.identity is None or self.outline is None:
            return None
        return self.outline.reading(self.identity.language, self._value_as_made)

    def tab(self, made_as: str) -> str:
        """A sheet's name now."""
        return self.identity.tabs.get(made_as, made_as) if self.identity else made_as

    def _value_as_made(self, sheet: str, row: int, column: int) -> Value:
        tab = self.tab(sheet)
        return self.calculation.value(tab, row, column) if tab in self.calculation.sheets else None

    @cached_property
    def entries(self) -> dict[str, NamedRange | None]:
        """Where each input and Your value stands now. None where its cells were deleted.

        An input's own name cannot say: it misses a row inserted above it, and follows a cut cell.
        """
        calculation, names = self.calculation, self.calculation.names
        found = {
            name: at if at and at.sheet in calculation.sheets else None
            for name, at in names.items()
            if name.startswith(TYPED)
        }
        if self.outline is not None:
            for item in self.outline.contents.input_items:
                found |= self._anchored(item)
        elif self.identity is not None:
            found |= format_1.tables_by_heading(calculation, self.identity)
        return found

    def is_intact(self, item: Input | InputTable) -> bool:
        assert self.reading is not None
        return bool(self.reading.value(Ref(f"intact_{item.name}")))

    def _anchored(self, item: Input | InputTable) -> dict[str, NamedRange]:
        anchor = self.calculation.names.get(anchor_name(item.name))
        if anchor is None or not self.is_intact(item):
            return {}
        if isinstance(item, Input):
            at = anchor.column + ENTRY_COLUMN - 1
            return {item.name: replace(anchor, column=at, columns=1, is_cell=True)}
        body = replace(anchor, row=anchor.row + HEADING_ROWS, rows=anchor.rows - HEADING_ROWS)
        return {
            field.name: replace(body, column=anchor.column + offset - 1, columns=1)
            for field, offset in zip(item.fields, item.offsets, strict=False)
        }

    def named(self, name: str) -> Values:
        """An input or a result; None if the workbook has no such name."""
        at = self.entries.get(name) or self.calculation.names.get(name)
        return (
            at.read(self.calculation.value) if at and at.sheet in self.calculation.sheets else None
        )
