"""Interpolation between the nodes of the hazard grid that stand around the site.

The nodes are inputs, so the workbook travels without the grid. While they do not surround the
site, the engine looks others up in the grid's file.
"""

from dataclasses import replace

from gempa.catalogue import location as q
from gempa.catalogue import site, soil
from gempa.guards import MAX_ACCELERATION
from gempa.sni1726.coordinates import LATITUDES, LONGITUDES
from gempa.sni1726.hazard_grid import NODES_PER_DEGREE
from gempa.sni1726.spectrum import TL_RANGE
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    SAME_CALL,
    Belongs,
    Blank,
    Book,
    Column,
    Field,
    FreeText,
    Number,
    Rule,
    Sheet,
)

MAPPED = {"Ss": site.Ss, "S1": site.S1, "PGA": soil.PGA, "TL": site.TL}
COLUMNS = {"longitude": q.longitude, "latitude": q.latitude, **MAPPED}
"""Of a node, in the order of SNI_HAZARD's item `nodes`."""

_CORNERS = 4
_LOOK_UP = 'SNI_HAZARD([in_longitude],[in_latitude],[grid_to_read],"nodes")'
_OFF_THE_GRID = Rule(
    f"ABS([this]*{NODES_PER_DEGREE}-ROUND([this]*{NODES_PER_DEGREE},0))>1E-6",
    Text("is not a multiple of 0.1°", "bukan kelipatan 0,1°"),
)
_REPEATED = Rule(
    "SUMPRODUCT(([this:]=[this])*([typed_in_node_longitude:]=[typed_in_node_longitude]))>1",
    Text("repeats a node", "mengulang suatu titik"),
)


def add_inputs(book: Book) -> None:
    book.inputs.section(
        Text("Hazard grid (optional)", "Grid bahaya gempa (opsional)"), Belongs.SITE
    )
    book.inputs.note(
        Text(
            "Name your copy of the official grid, or type the nodes of 0.1° around the site. They "
            "fill in Ss, S1, PGA and TL where those are blank.",
            "Isi lokasi salinan grid resmi, atau ketik titik-titik grid 0,1° di sekeliling situs. "
            "Nilainya mengisi Ss, S1, PGA, dan TL yang dikosongkan.",
        )
    )
    book.inputs.add(Field("in_hazard_grid", q.grid_file, FreeText(), Blank.SKIPS))
    acceleration = Number(most=MAX_ACCELERATION)
    book.inputs.table(
        "nodes",
        [
            Field(
                "in_node_longitude",
                q.longitude,
                Number(*LONGITUDES),
                rules=[_OFF_THE_GRID],
                heading=q.longitude.label,
            ),
            Field(
                "in_node_latitude",
                q.latitude,
                Number(*LATITUDES),
                rules=[_OFF_THE_GRID, _REPEATED],
                heading=q.latitude.label,
            ),
            Field("in_node_Ss", site.Ss, acceleration),
            Field("in_node_S1", site.S1, acceleration),
            Field("in_node_PGA", soil.PGA, acceleration, Blank.SKIPS),
            Field("in_node_TL", site.TL, Number(*TL_RANGE), Blank.SKIPS),
        ],
        _CORNERS,
    )


def _key(of: str) -> Column:
    """One number for a node's two coordinates."""
    x, y = (f"ROUND([{of}_{name}]*{NODES_PER_DEGREE},0)" for name in ("longitude", "latitude"))
    return Column(f"{of}_key", q.longitude, f"1000*{x}+{y}", hidden=True)


def _sources(book: Book, sheet: Sheet) -> None:
    book.work.table([_key("in_node")], book.rows_of("in_node_longitude"))
    sheet.hidden("is_stored", "SUM([corner_is_absent:])=0")
    sheet.hidden("grid_to_read", 'IF([is_stored],"",[in_hazard_grid])')
    found = (
        Column(f"found_{name}", quantity, engine=SAME_CALL if number else _LOOK_UP)
        for number, (name, quantity) in enumerate(COLUMNS.items())
    )
    book.work.table([*found, _key("found")], _CORNERS)
    sheet.engine_status("found_longitude@1", _LOOK_UP)
    sheet.warning(
        "[found_longitude@1]>0",
        Text(
            "The mapped values are read from the grid's file, which does not travel with this "
            "workbook. To store them in it, use gempa new --from.",
            "Nilai terpetakan dibaca dari berkas grid, yang tidak ikut terkirim bersama buku kerja "
            "ini. Simpan nilainya dengan gempa new --from.",
        ),
    )
    sheet.warning(
        'AND([nodes_count]>0,NOT([is_stored]),[in_hazard_grid?]="")',
        Text(
            "The nodes on the Input sheet do not surround the site, so they give no mapped values.",
            "Titik grid pada lembar Input tidak mengelilingi situs, sehingga tidak memberi nilai "
            "terpetakan.",
        ),
    )


def _corners(sheet: Sheet) -> None:
    shares = []
    columns = []
    for name, is_far in (("longitude", "MOD([#]-1,2)"), ("latitude", "INT(([#]-1)/2)")):
        sheet.hidden(f"steps_{name}", f"ROUND([in_{name}]*{NODES_PER_DEGREE},8)")
        steps = f"[steps_{name}]"
        shares.append(f"ABS(1-{is_far}-({steps}-INT({steps})))")
        at = f"(INT({steps})+{is_far})/{NODES_PER_DEGREE}"
        quantity = replace(COLUMNS[name], symbol="", decimals=1)
        columns.append(Column(f"corner_{name}", quantity, at))

    def value(name: str) -> Column:
        stored, found = (
            f"INDEX([{of}_{name}:?],MATCH([corner_key],[{of}_key:?],0))"
            for of in ("in_node", "found")
        )
        read = f'IFERROR(IF([is_stored],{stored},{found})+0,"")'
        return Column(f"corner_{name}", MAPPED[name], f"IF([corner_weight]=0,{DASH},{read})")

    absent = "IF(AND([corner_weight]>0,ISNA(MATCH([corner_key],[in_node_key:?],0))),1,0)"
    nearest = "IF(ROUND([corner_weight]-MAX([corner_weight:]),8)=0,[corner_TL],0)"
    has_nodes = 'IF(COUNT([corner_Ss:?])=0,"",[#])'
    sheet.table(
        [
            Column("corner", q.node, has_nodes, heading=q.node.label),
            *columns,
            Column("corner_weight", q.node_weight, "*".join(shares)),
            *map(value, MAPPED),
            _key("corner"),
            Column("corner_is_absent", q.node, absent, hidden=True),
            Column("nearest_TL", site.TL, nearest, hidden=True),
        ],
        _CORNERS,
        caption=Text("Nodes of the grid around the site", "Titik grid di sekeliling situs"),
    )


def add_steps(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Nodes of the grid", "Titik grid"))
    _corners(sheet)
    _sources(book, sheet)
    with_header = [
        Column(
            f"cell_{name}",
            quantity,
            [
                f'"{name}"',
                *(f'IF([corner_weight@{n}]>0,[corner_{name}@{n}],"")' for n in range(1, 5)),
            ],
        )
        for name, quantity in COLUMNS.items()
    ]
    book.work.table(with_header, _CORNERS + 1)
    book.work.block("cell", with_header[0].name, with_header[-1].name)
    sheet.section(Text("Mapped values", "Parameter terpetakan"))
    for name, quantity in MAPPED.items():
        column = f"[corner_{name}:]"
        is_zoned = name == "TL"
        value = "MAX([nearest_TL:])" if is_zoned else f"SUMPRODUCT([corner_weight:],{column})"
        sheet.step(
            f"mapped_{name}",
            quantity,
            f'IF(COUNT({column})=COUNTIF([corner_weight:],">0"),{value},"")',
            shown=Text("The nearest node", "Titik terdekat") if is_zoned else f"Σ (w × {name})",
            engine=f'SNI_HAZARD([in_longitude],[in_latitude],[cell:],"{name}")',
            out=True,
        )
