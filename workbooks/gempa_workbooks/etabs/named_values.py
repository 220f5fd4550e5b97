"""A calculated workbook's inputs and results, as the files for ETABS read them."""

from dataclasses import dataclass

from gempa_workbooks.saved.workbook import Workbook

Rows = list[list[str | float]]


@dataclass(frozen=True)
class NamedValues:
    workbook: Workbook

    def get(self, name: str) -> object:
        return self.workbook.named(name)

    def number(self, name: str) -> float | None:
        return value if isinstance(value := self.get(name), float) else None

    def column(self, name: str) -> dict[int, object]:
        """By row, without the blanks."""
        cells = value if isinstance(value := self.get(name), list) else [value]
        return {row: cell for row, cell in enumerate(cells) if cell not in (None, "")}
