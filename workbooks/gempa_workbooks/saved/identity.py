"""What one of our workbooks says about itself: its format, its release and how it was made."""

from dataclasses import dataclass

from gempa.errors import InputError
from gempa.text import Language
from gempa_workbooks.calc import Calculation
from gempa_workbooks.calc.calculation import FROZEN
from gempa_workbooks.layout import Book, manifest
from gempa_workbooks.layout.formulas import Place
from gempa_workbooks.layout.manifest import Manifest

FORMAT = 1
"""Raise it when an `in_` or `hand_` name changes its meaning, and migrate the old entries."""
FORMAT_NAME = "gempa_format"


@dataclass(frozen=True)
class Identity:
    format: int
    release: str
    language: Language
    sheets: tuple[str, ...]
    storeys: int
    frozen: bool
    manifest: Manifest | None
    tabs: dict[str, str]
    """From each sheet's name as it was made to its name now, for those that are still there."""


def stamp(book: Book, release: str) -> None:
    facts: dict[str, float | str | bool] = {
        FORMAT_NAME: FORMAT,
        "gempa_release": release,
        "gempa_language": book.language,
        "gempa_sheets": ",".join(book.parts),
        "gempa_storeys": book.storeys,
        FROZEN: False,
    }
    work = book.work.grid
    for name, fact in facts.items():
        place = Place(work.tab, work.take(), 2, constant=True)
        work.put(place.row, 1, name)
        work.put(place.row, 2, fact)
        book.names.publish(name, place)
    book.names.add("frozen", book.names.published[FROZEN])


def identify(calculation: Calculation) -> Identity | None:
    """None for a workbook that Gempa did not make. One of a later format is refused."""
    if FORMAT_NAME not in calculation.names:
        return None

    def fact(name: str) -> object:
        return calculation.named(name) if name in calculation.names else None

    version, storeys, cells = fact(FORMAT_NAME), fact("gempa_storeys"), fact(manifest.NAME)
    if not isinstance(version, float) or not isinstance(storeys, float):
        raise InputError(
            str(calculation.path),
            "was made by Gempa, but its hidden sheet has been removed or changed",
            "dibuat oleh Gempa, tetapi lembar tersembunyinya telah dihapus atau diubah",
        )
    release = str(fact("gempa_release"))
    if version > FORMAT:
        raise InputError(
            str(calculation.path),
            f"has format {version:g}, from Gempa {release}; install that release or a later one",
            f"berformat {version:g}, dari Gempa {release}; pasang versi itu atau yang lebih baru",
        )
    record = Manifest.read(cells) if isinstance(cells, list) else None
    tabs = {}
    for number, made_as in enumerate(record.sheets if record else ()):
        anchor = calculation.names.get(manifest.anchor_name(number))
        if (tab := anchor.sheet if anchor else made_as) in calculation.sheets:
            tabs[made_as] = tab
    return Identity(
        format=int(version),
        release=release,
        language="en" if fact("gempa_language") == "en" else "id",
        sheets=tuple(str(fact("gempa_sheets")).split(",")),
        storeys=int(storeys),
        frozen=bool(fact(FROZEN)),
        manifest=record,
        tabs=tabs,
    )
