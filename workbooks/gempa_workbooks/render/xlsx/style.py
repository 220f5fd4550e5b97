"""How cells look. Every sheet draws on this one family of styles."""

from dataclasses import dataclass, replace
from typing import Literal

from gempa.catalogue import Quantity
from gempa_workbooks.document import items

INK, GREY, RULE, WHITE = items.INK, items.GREY, "D5DAE0", "FFFFFF"
GOOD, BAD, BAD_FILL, CAUTION, TYPED = "1B7A3D", "B3261E", "FDE3E1", "9A5B00", "0B3FA8"


@dataclass(frozen=True)
class Style:
    size: float = 10
    bold: bool = False
    italic: bool = False
    colour: str = INK
    fill: str | None = None
    align: Literal["left", "center", "right"] = "left"
    indent: int = 0
    wrap: bool = False
    shrink: bool = False
    rule: str | None = None
    """The colour of a line under the cell."""
    number_format: str = "General"
    unlocked: bool = False

    def showing(self, quantity: Quantity) -> "Style":
        """With the digits and alignment of a quantity. A wide value shrinks, never shows ####."""
        if quantity.decimals is None:
            return replace(self, align="center", shrink=True)
        digits = "#,##0" + ("." + "0" * quantity.decimals if quantity.decimals else "")
        return replace(self, align="right", shrink=True, number_format=digits)


PLAIN = Style()
TITLE = Style(size=14, bold=True, colour="primary", shrink=True)
SECTION = Style(bold=True, colour=WHITE, fill="primary")
CLOSED_SECTION = Style(colour="primary", fill="pale")
SECTION_HEADING = Style(size=9, colour=WHITE, fill="primary", align="center", shrink=True)
HEADING = Style(size=9, bold=True, colour="primary", fill="pale", align="center", wrap=True)
UNIT_HEADING = Style(size=9, colour=GREY, fill="pale", align="center", shrink=True)
LABEL = Style(rule=RULE, wrap=True)
SYMBOL = Style(rule=RULE, italic=True, align="center", shrink=True)
WORKING = Style(size=9, rule=RULE, wrap=True)
VALUE = Style(rule=RULE, bold=True)
ASIDE = Style(size=9, colour=GREY, rule=RULE, align="center", shrink=True)
TOTAL = Style(bold=True, rule=GREY)
NOTE = Style(size=9, colour=GREY, italic=True, wrap=True)
MESSAGE = Style(size=9, colour=CAUTION, wrap=True)
ENTRY = Style(colour=TYPED, fill="input", rule=WHITE, unlocked=True)
MARK = Style(align="center", colour=GOOD, bold=True)


@dataclass(frozen=True)
class Highlight:
    """What a conditional format changes."""

    colour: str | None = None
    fill: str | None = None
    rule: str | None = None


ALARM = Highlight(BAD, BAD_FILL)
LINK = Style(size=9, colour=TYPED, shrink=True)
