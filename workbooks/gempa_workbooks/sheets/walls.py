"""Structural walls out of their plane, and their anchors."""

from gempa.catalogue import walls as q
from gempa.levels import MAX_HEIGHT
from gempa.sni1726.distribution import MAX_PLAN
from gempa.sni1726.walls import DOUBLING_SPAN, LEAST_ANCHOR, LEAST_WALL, STEEL_FACTOR
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    Belongs,
    Blank,
    Book,
    Column,
    Field,
    FreeText,
    Number,
    Part,
    Sheet,
)
from gempa_workbooks.sheets import building, spectrum

_WALLS = 12


def _inputs(book: Book) -> None:
    book.inputs.section(
        Text("Structural walls (optional)", "Dinding struktural (opsional)"), Belongs.DESIGN
    )
    book.inputs.note(
        Text(
            "Wp: the wall's weight that one anchor, or 1 m of anchorage, holds. Lf: the span of a "
            "flexible diaphragm; blank for a rigid one. z: the anchor's elevation; blank for the "
            "roof, and wherever the building has a flexible diaphragm.",
            "Wp: berat dinding yang ditahan satu angkur, atau 1 m pengangkuran. Lf: bentang "
            "diafragma fleksibel; kosongkan bila kaku. z: elevasi angkur; kosongkan untuk atap, "
            "dan bila gedung memiliki diafragma fleksibel.",
        )
    )
    book.inputs.table(
        "walls",
        [
            Field("in_wall", q.wall, FreeText(), Blank.ALLOWED, span=3),
            Field("in_wall_weight", q.Wp),
            Field("in_wall_span", q.flexible_span, Number(0, MAX_PLAN), Blank.ALLOWED),
            Field("in_wall_elevation", q.z, Number(-MAX_HEIGHT, MAX_HEIGHT), Blank.ALLOWED),
        ],
        _WALLS,
    )


def _call(item: str) -> str:
    optional = "[in_wall_span:?],[in_wall_elevation:?],[roof]"
    return f'SNI_WALL_FORCE([SDS],[Ie],[in_wall_weight:],"{item}",{optional})'


def _table(book: Book, sheet: Sheet) -> None:
    span, z = "N([in_wall_span])", "[in_wall_elevation]"
    lower_down = f"IF(OR({span}>0,{z}={DASH}),1,(1+2*MEDIAN(0,{z}/[roof],1))/3)"
    anchor = f"MAX(0.4*[SDS],{LEAST_ANCHOR})*[wall_ka]*[Ie]*[wall_lower_down]"
    steel = f'IF([SDC]>="C",{STEEL_FACTOR}*[wall_anchor],{DASH})'
    sheet.table(
        [
            Column("wall_name", q.wall, f"IF([in_wall]={DASH},[#],[in_wall])", span=3),
            Column("wall_weight", q.Wp, "[in_wall_weight]"),
            Column("wall_force", q.force, "[out_of_plane]*[wall_weight]", _call("wall"), out=True),
            Column("wall_ka", q.ka, f"MIN(1+{span}/{DOUBLING_SPAN},2)", _call("ka")),
            Column("wall_lower_down", q.lower_down, lower_down),
            Column(
                "wall_anchor",
                q.anchor,
                f"MAX({anchor},{LEAST_ANCHOR})*[wall_weight]",
                _call("anchor"),
                out=True,
                main=True,
            ),
            Column("wall_steel", q.steel, steel, out=True),
        ],
        book.rows_of("in_wall"),
    )


def build(book: Book) -> None:
    _inputs(book)
    title = Text("Walls out of plane, and their anchors", "Dinding struktural dan pengangkurannya")
    sheet = book.sheet(Text("Walls", "Dinding"), title)
    sheet.section(Text("Out of plane", "Tegak lurus bidang"))
    sheet.hidden("roof", "MAX([in_elevation:])")
    sheet.step(
        "out_of_plane",
        q.coefficient,
        f'IF([walls_count]>0,MAX(0.4*[SDS]*[Ie],{LEAST_WALL}),"")',
        shown=f"max(0.4 × [SDS] × [Ie]; {LEAST_WALL})",
        engine='SNI_WALL_FORCE([SDS],[Ie],1,"wall")',
    )
    sheet.section(Text("Forces on walls and anchors", "Gaya pada dinding dan angkur"))
    sheet.note(
        Text(
            "Fp,a = max(0.4 SDS; 0.2) × ka × kz × Ie × Wp, and at least 0.2 Wp. ka = 1 + Lf / "
            "30.48, at most 2. kz = (1 + 2 z/h) / 3 at a rigid diaphragm. In categories C to F, "
            "steel parts other than bolts and bars take 1.4 Fp,a. Where anchors are over 1.2 m "
            "apart, design the wall for bending between them.",
            "Fp,a = max(0,4 SDS; 0,2) × ka × kz × Ie × Wp, dan sedikitnya 0,2 Wp. ka = 1 + Lf / "
            "30,48, paling besar 2. kz = (1 + 2 z/h) / 3 pada diafragma kaku. Pada KDS C–F, bagian "
            "baja selain baut dan tulangan memikul 1,4 Fp,a. Bila jarak angkur melebihi 1,2 m, "
            "dinding didesain terhadap lentur di antaranya.",
        )
    )
    _table(book, sheet)


PART = Part("walls", build, needs=(spectrum.PART, building.PART))
