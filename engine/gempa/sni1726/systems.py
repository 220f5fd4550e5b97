"""Seismic force-resisting systems (Table 12). The rows are in `systems.csv`."""

import csv
import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from gempa import guards
from gempa.errors import InputError
from gempa.sni1726.period import STRUCTURES, Structure
from gempa.text import Text, folded, joined

NO_LIMIT = "TB"
NOT_PERMITTED = "TI"

GROUPS = {
    "A": Text("Bearing wall", "Dinding penumpu"),
    "B": Text("Building frame", "Rangka bangunan"),
    "C": Text("Moment frame", "Rangka pemikul momen"),
    "D": Text("Dual with special moment frame", "Ganda dengan rangka pemikul momen khusus"),
    "E": Text("Dual with intermediate moment frame", "Ganda dengan rangka pemikul momen menengah"),
    "F": Text("Shear wall-frame interaction", "Interaktif dinding geser-rangka"),
    "G": Text("Cantilever column", "Kolom kantilever"),
    "H": Text("Steel without seismic detailing", "Baja tanpa detail seismik"),
}
_GROUPS_IN_BRIEF = {
    **{letter: GROUPS[letter] for letter in "ABG"},
    "D": Text("Dual system with SMF", "Sistem ganda SRPMK"),
    "E": Text("Dual system with IMF", "Sistem ganda SRPMM"),
}
"""Short enough for a drop-down list. In the other groups, each row's name says its group."""


@dataclass(frozen=True)
class System:
    """A seismic force-resisting system: a row of Table 12. `find_system` gives it.

    Members:
        id: Its number in the table, such as "C.5".
        R: The response modification coefficient.
        Omega0: The overstrength factor.
        Cd: The deflection amplification factor.
        structure: Its row of Table 18, for `approximate_period`.
        is_moment_frame: Whether moment frames alone resist the seismic force.
    """

    id: str
    name: Text
    R: float
    Omega0: float
    Cd: float
    height_limits: Mapping[str, float | str]
    """For categories B to F, as printed: a height in m, NO_LIMIT or NOT_PERMITTED."""
    structure: Structure
    aliases: tuple[str, ...]
    footnotes: tuple[str, ...]
    sources: int
    """How many independent reproductions of the table give this row."""

    @property
    def group(self) -> Text:
        return GROUPS[self.id[0]]

    @property
    def full_name(self) -> Text:
        """With its group: the same wall has another R in a dual system."""
        group = _GROUPS_IN_BRIEF.get(self.id[0])
        return joined(": ", group, self.name) if group else self.name

    @property
    def label(self) -> Text:
        """The id and the full name."""
        return joined(" ", self.id, self.full_name)

    @property
    def is_moment_frame(self) -> bool:
        """Moment frames alone resist the seismic force."""
        return self.id[0] == "C"

    @property
    def is_dual(self) -> bool:
        return self.id[0] in "DE"

    def height_limit(self, category: str) -> float:
        """In m: infinite where there is no limit, and 0 where the system is not permitted."""
        limit = NO_LIMIT if category == "A" else self.height_limits[category]
        if isinstance(limit, float):
            return limit
        return math.inf if limit == NO_LIMIT else 0.0


@cache
def all_systems() -> tuple[System, ...]:
    table = files(__package__).joinpath("systems.csv").read_text(encoding="utf-8")
    return tuple(_system(row) for row in csv.DictReader(table.splitlines()))


def _system(row: Mapping[str, str]) -> System:
    limits = {category: row[f"h{category}"] for category in "BCDEF"}
    return System(
        id=row["id"],
        name=Text(row["name_en"], row["name_id"]),
        R=float(row["R"]),
        Omega0=float(row["Omega0"]),
        Cd=float(row["Cd"]),
        height_limits={key: float(h) if h.isdigit() else h for key, h in limits.items()},
        structure=STRUCTURES[row["structure"]],
        aliases=tuple(filter(None, row["aliases"].split(";"))),
        footnotes=tuple(row["footnotes"].split()),
        sources=int(row["sources"]),
    )


@cache
def _by_name() -> Mapping[str, list[System]]:
    found = defaultdict(list)
    for system in all_systems():
        names = (*system.label, *system.full_name, *joined(" ", system.id, system.name))
        for name in dict.fromkeys(map(folded, (system.id, *names, *system.name, *system.aliases))):
            found[name].append(system)
    return dict(found)


def unique_names() -> dict[str, System]:
    """Every id, name and alias that stands for one system only."""
    return {name: found[0] for name, found in _by_name().items() if len(found) == 1}


def find_system(name: str) -> System:
    """A row of Table 12 by its id ("C.5"), its name or its alias ("SRPMK").

    A name that stands in several groups is refused: their R differ.
    """
    matches = _by_name().get(folded(name)) or guards.one_of("system", name, _by_name())
    if len(matches) > 1:
        rows = joined("; ", *(joined(" ", system.id, system.group) for system in matches))
        raise InputError(
            "system",
            f'"{name}" stands in several rows of Table 12; give its id: {rows.en}',
            f'"{name}" ada di beberapa baris Tabel 12; beri nomornya: {rows.id}',
        )
    return matches[0]
