"""Two made-up buildings on a grid: a corner shophouse that twists, and an office with walls."""

from collections.abc import Mapping

from gempa.text import Text
from gempa_workbooks.create.examples.example import Example
from gempa_workbooks.document.fields import Entries, Entry


def _table(name: str, *rows: Mapping[str, Entry]) -> Entries:
    columns = dict.fromkeys(column for row in rows for column in row)
    return {f"in_grid_{name}_{column}": [row.get(column) for row in rows] for column in columns}


def _sections(**sizes: tuple[float, ...]) -> Entries:
    rows = (dict(zip(("fc", "b", "h"), row, strict=False)) for row in sizes.values())
    return {"in_grid_section_name": [*sizes], **_table("section", *rows)}


def _member(kind: str, section: str, **cells: float) -> Mapping[str, Entry]:
    return {"kind": kind, "section": section, **cells}


def _floor(kind: str, **cells: float) -> Mapping[str, Entry]:
    return {"kind": kind, **cells}


# Open to the street on two sides, with brick party walls on the others and a roof terrace in front.
SHOPHOUSE: Entries = {
    "in_project": Text("Three-storey corner shophouse", "Ruko sudut tiga lantai"),
    "in_remarks": Text(
        "A made-up building. The site, the gaps and the absence of a weak storey are assumed.",
        "Bangunan hipotetis. Situs, jarak pemisahan, dan ketiadaan tingkat lemah diasumsikan.",
    ),
    "in_site_class": "SD",
    "in_Ss": 0.8,
    "in_S1": 0.4,
    "in_TL": 20,
    "in_risk_category": "II",
    "in_system_x": "SRPMK",
    "in_system_y": "SRPMK",
    "in_storey": [Text("Roof", "Atap"), "3", "2"],
    "in_elevation": [11, 7.5, 4],
    "in_irregular_V5": "no",
    "in_gap_x": 150,
    "in_gap_y": 150,
    "in_grid_bay_x": [5, 5],
    "in_grid_bay_y": [4, 4, 4, 3],
    **_sections(K1=(25, 0.45, 0.45), K2=(25, 0.4, 0.4), B1=(25, 0.3, 0.5), B2=(25, 0.25, 0.45)),
    **_table(
        "member",
        _member("column", "K1"),
        _member("column", "K2", storey=3),
        _member("beam_x", "B1"),
        _member("beam_y", "B2"),
        _member("beam_x", "B1", storey=1, storey_to=2, y=5, w=7.35),
        _member("beam_y", "B2", storey=1, storey_to=2, x=3, w=7.35),
    ),
    **_table(
        "floor",
        _floor("floor", slab=0.12, dead=1.5, live=2.4),
        _floor("roof", storey=3, slab=0.12, dead=0.8, live=0.96),
        _floor("void", storey=1, storey_to=2, x=2, y=4),
        _floor("outside", storey=3, y=1),
    ),
}

EIGHT_STOREY: Entries = {
    "in_project": Text("Eight-storey office with walls", "Kantor delapan lantai berdinding geser"),
    "in_remarks": Text(
        "A made-up building. The site, the gaps, the strength of the frames alone and the absence "
        "of a weak storey are assumed.",
        "Bangunan hipotetis. Situs, jarak pemisahan, kapasitas rangka tanpa dinding, dan ketiadaan "
        "tingkat lemah merupakan asumsi.",
    ),
    "in_site_class": "SD",
    "in_Ss": 1.0,
    "in_S1": 0.45,
    "in_TL": 20,
    "in_risk_category": "II",
    "in_system_x": "D.3",
    "in_system_y": "D.3",
    "in_storey": [Text("Roof", "Atap"), *map(str, range(8, 1, -1))],
    "in_elevation": [30.4, 26.7, 23, 19.3, 15.6, 11.9, 8.2, 4.5],
    "in_irregular_V5": "no",
    "in_frame_shear_x": 1500,
    "in_frame_shear_y": 1500,
    "in_gap_x": 500,
    "in_gap_y": 500,
    "in_grid_bay_x": [6, 6, 6, 6, 6],
    "in_grid_bay_y": [6, 6, 6],
    **_sections(K1=(35, 0.7, 0.7), K2=(30, 0.6, 0.6), B1=(30, 0.35, 0.6), W1=(35, 0.3)),
    **_table(
        "member",
        _member("column", "K1", storey=1, storey_to=4),
        _member("column", "K2", storey=5, storey_to=8),
        _member("beam_x", "B1"),
        _member("beam_y", "B1"),
        *(_member("beam_x", "B1", storey=1, storey_to=7, y=line, w=4) for line in (1, 4)),
        *(_member("beam_y", "B1", storey=1, storey_to=7, x=line, w=4) for line in (1, 6)),
        *(_member("wall_x", "W1", x=3, y=line) for line in (1, 4)),
        *(_member("wall_y", "W1", x=line, y=2) for line in (1, 6)),
    ),
    **_table(
        "floor",
        _floor("floor", slab=0.13, dead=1.6, live=2.4),
        _floor("roof", storey=8, slab=0.13, dead=1, live=0.96),
        _floor("void", storey=1, storey_to=7, x=3, y=2),
    ),
}

EXAMPLES = (
    Example("shophouse", SHOPHOUSE, ("3d",)),
    Example("eight-storey", EIGHT_STOREY, ("3d",)),
)
