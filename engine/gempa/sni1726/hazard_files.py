"""The two forms of the hazard grid: a table of nodes, and the ministry's TABVAL.BIN."""

import re
from collections.abc import Mapping, Sequence
from functools import cache, partial
from pathlib import Path

import numpy as np

from gempa import guards
from gempa.errors import InputError, Subject, row_of
from gempa.files.numbers import decimal_mark, parse_number
from gempa.files.reading import read_bytes, read_text, split_rows
from gempa.sni1726.coordinates import EXCHANGED, LATITUDES, LONGITUDES
from gempa.sni1726.hazard_grid import NODES_PER_DEGREE, HazardGrid, Mapped, NodeIndex
from gempa.sni1726.spectrum import TL_RANGE
from gempa.text import joined

Cell = float | str
"""Of a table. A blank is ""."""

_ORIGIN = (940, -120)
_SHAPE = (481, 201, 6)
"""Longitudes, latitudes, and at each node PGA, Ss, S1, two zeros and TL."""
_KNOWN_NODES = {
    (1068, -62): (0.381, 0.799, 0.390),  # Jakarta
    (1076, -69): (0.522, 1.189, 0.515),  # Bandung
}
"""PGA, Ss and S1, as the ministry's site gives them."""
_AGREEMENT = 0.003

_HEADINGS = {
    **dict.fromkeys(("longitude", "lon", "long", "lng", "bujur"), "longitude"),
    **dict.fromkeys(("latitude", "lat", "lintang"), "latitude"),
    **{name.lower(): name for name in ("Ss", "S1", "PGA", "TL")},
}
_NEEDED = {"longitude", "latitude", "Ss", "S1"}
_HEADER_WITHIN = 50
_SAMPLED_ROWS = 200


def read_grid(path: Path) -> HazardGrid:
    name = str(path)
    if path.suffix.lower() == ".bin":
        return _binary_grid(name, read_bytes(path))
    return table_grid(name, split_rows(name, read_text(path)))


def _binary_grid(name: str, data: bytes) -> HazardGrid:
    """Its layout is known only from a description, so the file must prove that it has it."""
    size = 8 * int(np.prod(_SHAPE))
    if len(data) != size:
        raise InputError(
            name,
            f"has {len(data)} bytes, and TABVAL.BIN has {size}",
            f"berukuran {len(data)} bita, sedangkan TABVAL.BIN {size}",
        )
    nodes = np.frombuffer(data, "<f8").reshape(_SHAPE)
    for (x, y), known in _KNOWN_NODES.items():
        found = nodes[x - _ORIGIN[0], y - _ORIGIN[1]].tolist()
        if not all(abs(a - b) <= _AGREEMENT for a, b in zip(found, known, strict=False)):
            raise InputError(
                name,
                "does not give the official values at Jakarta and Bandung, so it is not the grid "
                "of SNI 1726:2019 as Gempa knows it; use a table of nodes",
                "tidak memberi nilai resmi di Jakarta dan Bandung, jadi bukan grid SNI 1726:2019 "
                "yang dikenal Gempa; pakai tabel titik grid",
            )

    def node(index: NodeIndex) -> Mapped | None:
        x, y = index[0] - _ORIGIN[0], index[1] - _ORIGIN[1]
        if not (0 <= x < _SHAPE[0] and 0 <= y < _SHAPE[1]):
            return None
        PGA, Ss, S1, _, _, TL = nodes[x, y].tolist()
        return _mapped(name, {"Ss": Ss, "S1": S1, "PGA": PGA, "TL": TL}) if TL else None

    return node


def _mapped(place: Subject, values: Mapping[str, float]) -> Mapped | None:
    """An Ss of 0, or none, marks a node with no data."""
    if not values.get("Ss"):
        return None
    try:
        for name in ("Ss", "S1", *{"PGA"} & values.keys()):
            guards.acceleration(name, values.get(name, 0))
        if "TL" in values:
            guards.between("TL", values["TL"], *TL_RANGE)
    except InputError as error:
        raise error.within(place) from None
    return Mapped(**values)


def table_grid(name: str, rows: Sequence[Sequence[Cell]]) -> HazardGrid:
    """Under a header, in any order. A node's values are read only when a site needs them."""
    top, columns = _header(name, rows)
    sample = (
        row[at]
        for row in rows[top + 1 :][:_SAMPLED_ROWS]
        for at in columns.values()
        if at < len(row)
    )
    mark = decimal_mark(cell for cell in sample if isinstance(cell, str))

    @cache
    def number(heading: str, cell: Cell) -> float:
        return parse_number(heading, cell, mark) if isinstance(cell, str) else cell

    def read(row: int, headings: Sequence[str]) -> dict[str, float]:
        cells = {x: rows[row][columns[x]] for x in headings if columns[x] < len(rows[row])}
        try:
            return {x: number(x, cell) for x, cell in cells.items() if cell != ""}
        except InputError as error:
            raise error.within(row_of(name, row)) from None

    listed: dict[NodeIndex, list[int]] = {}
    for row in range(top + 1, len(rows)):
        if place := read(row, ("longitude", "latitude")):
            listed.setdefault(_index(name, row, place), []).append(row)
    values = partial(read, headings=[x for x in columns if x not in ("longitude", "latitude")])

    def node(index: NodeIndex) -> Mapped | None:
        found = {_mapped(row_of(name, row), values(row)): row for row in listed.get(index, ())}
        if len(found) > 1:
            raise InputError(
                row_of(name, max(found.values())),
                "repeats a node with other values",
                "mengulang suatu titik dengan nilai lain",
            )
        return next(iter(found), None)

    return node


def _header(name: str, rows: Sequence[Sequence[Cell]]) -> tuple[int, dict[str, int]]:
    for top, row in enumerate(rows[:_HEADER_WITHIN]):
        words = (re.sub(r"[(\[].*|[\s_.]", "", str(cell)).lower() for cell in row)
        found = [(_HEADINGS[word], at) for at, word in enumerate(words) if word in _HEADINGS]
        if (columns := dict(found)).keys() >= _NEEDED:
            if len(columns) < len(found):
                raise InputError(row_of(name, top), "repeats a heading", "mengulang judul kolom")
            return top, columns
    raise InputError(
        name,
        "needs a header with longitude, latitude, Ss and S1; PGA and TL may follow",
        "memerlukan judul kolom bujur, lintang, Ss, dan S1; PGA dan TL boleh menyusul",
    )


def _index(name: str, row: int, place: Mapping[str, float]) -> NodeIndex:
    if len(place) < 2:
        raise InputError(row_of(name, row), "lacks a coordinate", "salah satu koordinatnya kosong")
    longitude, latitude = place["longitude"], place["latitude"]
    if LONGITUDES[0] <= latitude <= LONGITUDES[1] and LATITUDES[0] <= longitude <= LATITUDES[1]:
        raise InputError(row_of(name, row), *EXCHANGED)
    x, y = longitude * NODES_PER_DEGREE, latitude * NODES_PER_DEGREE
    # A grid that was kept in single precision has 106.800003.
    if not all(abs(steps) < 1e4 and abs(steps - round(steps)) < 1e-3 for steps in (x, y)):
        raise InputError(
            joined(", ", row_of(name, row), f"{longitude:g}; {latitude:g}"),
            "is not a node of the grid, whose steps are 0.1°",
            "bukan titik grid, yang berjarak 0,1°",
        )
    return round(x), round(y)
