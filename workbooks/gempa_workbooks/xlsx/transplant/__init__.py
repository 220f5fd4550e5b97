"""Takes the engineer's own work from an old workbook into a new one that replaces it."""

from typing import NamedTuple

from gempa_workbooks.xlsx.markup import every, parse
from gempa_workbooks.xlsx.package import WORKBOOK, Parts
from gempa_workbooks.xlsx.structure import part_of, tabs_of
from gempa_workbooks.xlsx.transplant.additions import Additions
from gempa_workbooks.xlsx.transplant.carrying import Carrier
from gempa_workbooks.xlsx.transplant.terms import Drawing, Loss, Lost, Remade
from gempa_workbooks.xlsx.transplant.whole_sheets import WholeSheets

__all__ = ["Drawing", "Loss", "Lost", "Remade", "Transplanted", "transplant"]


class Transplanted(NamedTuple):
    parts: dict[str, bytes]
    """Still to be calculated."""
    tabs: dict[str, str]
    """Each sheet that was carried whole, with its new name."""
    losses: list[Loss]


def transplant(old: Parts, new: Parts, remade: Remade) -> Transplanted:
    """Every sheet and name that is not `remade`, and what was added to the sheets that are.

    A damaged part of `old` gives a ValueError or a LookupError.
    """
    carrier = Carrier(old, new, remade)
    whole = WholeSheets(carrier)
    for tab in tabs_of(old):
        if tab.name in carrier.tabs:
            whole.carry(tab, carrier.tabs[tab.name])
        elif tab.name in remade.sheets:
            Additions(carrier, tab.name).carry()
        else:
            carrier.lose(Lost.MACROS, tab.name, tab.kind)
    carrier.carry_names()
    carrier.carry_look()
    if part_of(old, "vbaProject"):
        carrier.lose(Lost.MACROS, "", "VBA")
    settings = every(parse(old[WORKBOOK]), "workbookPr")
    if carrier.tabs and any(one.get("date1904") in ("1", "true") for one in settings):
        carrier.lose(Lost.DATES, "", "1904")
    return Transplanted(carrier.editor.parts(), carrier.tabs, list(dict.fromkeys(carrier.losses)))
