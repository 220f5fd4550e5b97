"""Inputs that come in pairs, one for each direction."""

from collections.abc import Sequence
from dataclasses import replace

from gempa.catalogue import Quantity
from gempa.text import Text, joined
from gempa_workbooks.document import DIRECTIONS, Belongs, Blank, Choice, Field, Number, Rule


def along(quantity: Quantity, direction: str) -> Quantity:
    """With the direction in its label, for a sheet that holds both."""
    return replace(quantity, label=joined(", ", quantity.label, direction.upper()))


def fields_xy(
    name: str,
    quantity: Quantity,
    kind: Number | Choice,
    blank: Blank,
    hint: Text | None = None,
    belongs: Belongs | None = None,
) -> list[Field]:
    """Two single inputs."""
    return [
        Field(f"{name}_{x}", quantity, kind, blank, hint, heading=x.upper(), belongs=belongs)
        for x in DIRECTIONS
    ]


def columns_xy(
    name: str, quantity: Quantity, kind: Number, *rules: Rule, doubts: Sequence[Rule] = ()
) -> list[Field]:
    """Two optional columns of a storey table."""
    headings = {x: joined(" ", quantity.symbol, x.upper()) for x in DIRECTIONS}
    return [
        Field(
            f"{name}_{x}", quantity, kind, Blank.SKIPS, rules=rules, heading=heading, doubts=doubts
        )
        for x, heading in headings.items()
    ]
