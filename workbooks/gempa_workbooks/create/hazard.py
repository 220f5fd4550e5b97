"""The nodes around a site, on their way from the hazard grid into a workbook."""

from collections.abc import Sequence
from dataclasses import astuple, replace
from pathlib import Path

from gempa.errors import InputError, collect_warnings
from gempa.sni1726.coordinates import check_site, read_degrees
from gempa.sni1726.hazard_files import read_grid, table_grid
from gempa.sni1726.hazard_grid import GridNode, nodes_around
from gempa.text import Text
from gempa_workbooks.create.assembly import Request, parts_of
from gempa_workbooks.document.fields import Entries, Entry, column_of
from gempa_workbooks.saved.results import Account
from gempa_workbooks.sheets import location
from gempa_workbooks.sheets.location.nodes import COLUMNS

_STORED = Text(
    "The nodes around the site are stored, from {file}.",
    "Titik grid di sekeliling situs disimpan, dari {file}.",
)


def at_site(request: Request, site: str | None, grid: Path | None) -> Request:
    """With the location's sheet, for `--site` and `--hazard-grid`. Maps put the latitude first."""
    entries = dict(request.entries)
    if site is not None:
        entries["in_latitude"], entries["in_longitude"] = _coordinates(site)
    if grid is not None:
        kept = {name: value for name, value in entries.items() if not name.startswith("in_node_")}
        entries = {**kept, "in_hazard_grid": str(grid.absolute())}
    if site is None and grid is None:
        return request
    return replace(request, entries=entries, sheets=(*request.sheets, "location"))


def _coordinates(site: str) -> tuple[float, float]:
    """A decimal comma needs a semicolon, or a space, between the two."""
    typed = next(
        (pair for mark in (";", ", ", ",", None) if len(pair := site.split(mark)) == 2), None
    )
    try:
        if typed is None:
            raise InputError(site, "is not LATITUDE,LONGITUDE", "bukan LINTANG,BUJUR")
        latitude, longitude = map(read_degrees, ("latitude", "longitude"), typed)
        with collect_warnings():  # the workbook gives them
            check_site(longitude, latitude)
    except InputError as error:
        raise error.within("--site") from None
    return latitude, longitude


def with_nodes(
    request: Request, folder: Path, firm_grid: Path | None, *, may_fail: bool
) -> tuple[Request, Account]:
    """The nodes that the site needs, in place of any that do not surround it.

    With `may_fail`, a grid that cannot serve is told of and not refused: an old workbook must
    still carry over on a computer that lacks the file.
    """
    if location.PART not in parts_of(request.sheets):
        return request, []
    entries = dict(request.entries)
    if firm_grid is not None and not _single(entries, "in_hazard_grid"):
        entries["in_hazard_grid"] = str(firm_grid)
    request = replace(request, entries=entries)
    typed = _single(entries, "in_hazard_grid")
    with collect_warnings():  # the workbook gives them
        site = _site(entries)
        if not typed or site is None or _is_surrounded(entries, site):
            return request, []
        path = folder / str(typed).strip().strip('"')
        try:
            nodes = nodes_around(read_grid(path), *site)
        except InputError as error:
            named = InputError(str(path), *error.reason) if error.subject == "grid" else error
            if may_fail:
                return request, [named.text]
            raise named from None
    return replace(request, entries={**entries, **_as_entries(nodes)}), [
        _STORED.format(file=path.name)
    ]


def _single(entries: Entries, name: str) -> Entry:
    return next(iter(column_of(entries.get(name))), None)


def _site(entries: Entries) -> tuple[float, float] | None:
    """None for coordinates that are missing or wrong, which the workbook itself points out."""
    longitude, latitude = (_single(entries, f"in_{name}") for name in ("longitude", "latitude"))
    if not (isinstance(longitude, float | int) and isinstance(latitude, float | int)):
        return None
    try:
        check_site(longitude, latitude)
    except InputError:
        return None
    return longitude, latitude


def _is_surrounded(entries: Entries, site: tuple[float, float]) -> bool:
    names = ("longitude", "latitude", "Ss", "S1")
    columns = (column_of(entries.get(f"in_node_{name}")) for name in names)
    rows = [
        [x if isinstance(x, float | int) else "" for x in row]
        for row in zip(*columns, strict=False)
    ]
    try:
        nodes_around(table_grid("nodes", [names, *rows]), *site)
    except InputError:
        return False
    return True


def _as_entries(nodes: Sequence[GridNode]) -> Entries:
    """PGA or TL is left out whole, unless every node has it."""
    rows = ((node.longitude, node.latitude, *astuple(node.values)) for node in nodes)
    return {
        f"in_node_{name}": [] if None in column else list(column)
        for name, column in zip(COLUMNS, zip(*rows, strict=True), strict=True)
    }
