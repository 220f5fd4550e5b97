"""Each quantity once: sheets, function help, messages and the checker all read it here.

There is one module for each topic, with one constant for each quantity.
"""

from dataclasses import dataclass

from gempa.clauses import Clause
from gempa.text import Text


@dataclass(frozen=True)
class Quantity:
    symbol: str
    label: Text
    unit: str = ""
    decimals: int | None = 3
    """Digits shown after the decimal mark; None for a quantity that is text."""
    clause: Clause | None = None

    @property
    def help(self) -> Text:
        """The label with its unit."""
        unit = f" ({self.unit})" if self.unit else ""
        return Text(self.label.en + unit, self.label.id + unit)

    @property
    def citation(self) -> str:
        return self.clause.citation if self.clause else ""

    @property
    def is_recalled(self) -> bool:
        return self.clause is not None and self.clause.is_recalled
