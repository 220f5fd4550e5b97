"""What one of our workbooks says about itself: its format, its release and how it was made."""

from dataclasses import dataclass, field

import gempa
from gempa.errors import InputError
from gempa.text import Language
from gempa_workbooks.calc import Calculation
from gempa_workbooks.calc.calculation import FROZEN
from gempa_workbooks.render.xlsx.layout import sheet_name
from gempa_workbooks.render.xlsx.manifest import Manifest
from gempa_workbooks.render.xlsx.writer import RECORD_NAME
from gempa_workbooks.xlsx import frozen

FORMAT = 2
"""Raise it when an earlier release would misread a workbook, and keep reading every earlier one."""
FORMAT_NAME = "gempa_format"


@dataclass(frozen=True)
class Identity:
    language: Language
    sheets: tuple[str, ...]
    storeys: int
    format: int = FORMAT
    release: str = gempa.__version__
    is_frozen: bool = False
    manifest: Manifest | None = None
    tabs: dict[str, str] = field(default_factory=dict)
    """From each sheet's name as it was made to its name now, for those that are still there."""

    @property
    def facts(self) -> dict[str, float | str]:
        """As a workbook holds them, each under its own name."""
        return {
            FORMAT_NAME: self.format,
            "gempa_release": self.release,
            "gempa_language": self.language,
            "gempa_sheets": ",".join(self.sheets),
            "gempa_storeys": self.storeys,
            FROZEN: self.is_frozen,
            frozen.WITHDRAWN: 0,
        }


def identify(calculation: Calculation) -> Identity | None:
    """None for a workbook that Gempa did not make. One of a later format is refused."""
    if FORMAT_NAME not in calculation.names:
        return None

    def fact(name: str) -> object:
        return calculation.named(name) if name in calculation.names else None

    version, storeys, cells = fact(FORMAT_NAME), fact("gempa_storeys"), fact(RECORD_NAME)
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
        anchor = calculation.names.get(sheet_name(number))
        if (tab := anchor.sheet if anchor else made_as) in calculation.sheets:
            tabs[made_as] = tab
    return Identity(
        language="en" if fact("gempa_language") == "en" else "id",
        sheets=tuple(str(fact("gempa_sheets")).split(",")),
        storeys=int(storeys),
        format=int(version),
        release=release,
        is_frozen=bool(fact(FROZEN)),
        manifest=record,
        tabs=tabs,
    )
