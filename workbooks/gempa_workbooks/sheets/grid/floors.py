"""Each floor's loads, and what the grid's shape says of irregularity and redundancy."""

from gempa.catalogue import elf, irregularity, model_results
from gempa.catalogue import space as q
from gempa.sni1726.irregularity import OPEN_SHARE, PROJECTION
from gempa.text import Text, joined
from gempa_workbooks.document import DIRECTIONS, Book, Column, Sheet
from gempa_workbooks.sheets.answers import is_one_of
from gempa_workbooks.sheets.grid.assembly import MODEL
from gempa_workbooks.sheets.space.feeding import Feed


def add_loads(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Gravity loads", "Beban gravitasi"))
    sheet.note(
        Text(
            "Members weigh between centre lines, and slabs over the whole panel. Here a storey has "
            "its whole columns and walls; in its seismic weight, half of those above and below.",
            "Berat batang dihitung dari as ke as, dan pelat seluas panel. Di sini kolom dan "
            "dinding dihitung penuh pada tingkatnya; dalam berat seismik, setengah dari atas dan "
            "bawah.",
        )
    )

    def load(item: str, name: str = "") -> Column:
        quantity = getattr(q, name or item)
        return Column(f"laid_{item}", quantity, engine=MODEL.floors(item), total=True)

    dead = "[laid_self_weight]+[laid_line_load]+[laid_panel_dead]"
    sheet.table(
        [
            Column("laid_level", elf.storey, 'IF([laid_area]<>"",[level])'),
            *map(load, ("area", "self_weight", "line_load", "panel_dead")),
            Column("laid_dead", q.dead_load, dead, total=True),
            load("live", "live_load"),
            load("roof_live", "roof_load"),
            Column("lumped_dead", q.dead_load, engine=MODEL.floors("dead"), hidden=True),
        ],
        book.storeys,
    )


def _measure(item: str, *, hidden: bool = False) -> Column:
    call = MODEL.of("LAYOUT", f'"{item}"')
    if item.startswith("width"):
        heading = joined(" ", irregularity.system_width.symbol, item[-1].upper())
        return Column(f"shape_{item}", irregularity.system_width, engine=call, heading=heading)
    return Column(f"shape_{item}", getattr(q, item, q.line), engine=call, hidden=hidden)


def _resisting_bays(x: str) -> str:
    """Only those of the system count. A dual system is given the better of its two parts."""
    group, frames, walls = (
        f"LEFT([in_system_{x}],1)",
        f"[shape_frame_bays_{x}]",
        f"[shape_wall_bays_{x}]",
    )
    dual = f"IF({is_one_of(group, 'DEF')},MAX({frames},{walls}),0)"
    return f'IF({group}="C",{frames},IF({is_one_of(group, "AB")},{walls},{dual}))'


def add_shape(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Shape of the building", "Konfigurasi struktur"))
    sheet.note(
        Text(
            "H2 is found where p/B is over 0.15, and H3 where Ao/Ag is over 0.5. H4 and V4 are "
            "found from the columns, walls and braces that do not go on down. A grid has no H5. A "
            "weak storey (V5) depends on the reinforcement, so the model cannot rule it out.",
            "H2 ada bila p/B lebih dari 0,15, dan H3 bila Ao/Ag lebih dari 0,5. H4 dan V4 "
            "ditentukan dari kolom, dinding, dan bresing yang tidak menerus ke bawah. Grid "
            "ortogonal tidak memiliki H5. Tingkat lemah (V5) bergantung pada penulangan, sehingga "
            "tidak dapat ditentukan dari model.",
        )
    )
    shown = ("projection", "opening", "out_of_plane", "discontinued", "width_x", "width_y")
    bays = [f"{sort}_bays_{x}" for sort in ("frame", "wall") for x in DIRECTIONS]
    sheet.table(
        [
            Column("shape_level", elf.storey, 'IF([shape_opening]<>"",[level])'),
            *map(_measure, shown),
            Column(
                "shape_bays",
                model_results.perimeter_bays,
                f"MIN({','.join(map(_resisting_bays, DIRECTIONS))})",
            ),
            *(_measure(item, hidden=True) for item in bays),
        ],
        book.storeys,
    )


def feeds() -> list[Feed]:
    def declared(family: str, item: str, limit: float) -> Feed:
        found = f'IF(ROUND(MAX([shape_{item}:]),10)>{limit:g},"yes","no")'
        return Feed(joined("", family), {f"in_irregular_{family}": found})

    widths = {f"in_system_width_{x}": f"[shape_width_{x}]" for x in DIRECTIONS}
    has_widths = ",".join(
        f'COUNTIFS([storey_rank:],">0",[shape_width_{x}:],0)=0' for x in DIRECTIONS
    )
    return [
        Feed(
            Text("gravity loads", "beban gravitasi"),
            {"in_gravity_load": "[lumped_dead]+[laid_live]+[laid_roof_live]"},
        ),
        declared("H2", "projection", PROJECTION),
        declared("H3", "opening", OPEN_SHARE),
        declared("H4", "out_of_plane", 0),
        Feed(joined("", "H5"), {"in_irregular_H5": 'IF([shape_opening@1]<>"","no")'}),
        declared("V4", "discontinued", 0),
        Feed(
            Text("widths of the system", "lebar sistem"),
            {name: f'IF(AND({has_widths}),{width},"")' for name, width in widths.items()},
        ),
        Feed(Text("perimeter bays", "bentang perimeter"), {"in_perimeter_bays": "[shape_bays]"}),
    ]
