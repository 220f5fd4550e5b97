"""Whether the seismic base may lie where it does, and what a basement under it receives."""

from gempa.catalogue import elf as elf_q
from gempa.catalogue import foundations as q
from gempa.guards import MAX_ACCELERATION
from gempa.levels import MAX_STOREY
from gempa.sni1726.foundations import GROUND_SHARE
from gempa.text import Text
from gempa_workbooks.document import (
    DIRECTIONS,
    FAIL,
    Belongs,
    Blank,
    Book,
    Field,
    Number,
    Part,
    Sheet,
    Weight,
)
from gempa_workbooks.sheets import elf
from gempa_workbooks.sheets.answers import YES_NO
from gempa_workbooks.sheets.directions import along

_HAS_BASEMENT = "MIN([in_elevation:])<0"
_HOLDING = {
    "in_stiff_soil": (q.stiff_soil, Text("Over the basement's depth", "Sedalam besmen")),
    "in_basement_walls": (
        q.stiff_walls,
        Text(
            "With no large openings, and the slabs tied to them",
            "Tanpa bukaan besar, dan terikat pada pelat lantai",
        ),
    ),
    "in_basement_alone": (q.standing_alone, None),
}


def _inputs(book: Book) -> None:
    book.inputs.section(Text("Basement (optional)", "Besmen (opsional)"), Belongs.DESIGN)
    book.inputs.note(
        Text(
            "Type a basement in the storey table: the base at 0, and the levels under it at "
            "negative elevations, each with its weight.",
            "Isi besmen pada tabel lantai: dasar seismik pada elevasi 0, dan lantai di bawahnya "
            "berelevasi negatif, masing-masing dengan beratnya.",
        )
    )
    signed = Text("Negative where the ground is lower", "Negatif bila tanah lebih rendah")
    ground = Text("Blank: 0.4 SDS Ie", "Kosong: 0,4 SDS Ie")
    book.inputs.add(
        Field("in_grade", q.grade, Number(-MAX_STOREY, MAX_STOREY), Blank.SKIPS, signed),
        *(Field(name, x, YES_NO, Blank.SKIPS, hint) for name, (x, hint) in _HOLDING.items()),
        Field(
            "in_basement_coefficient",
            q.coefficient,
            Number(most=MAX_ACCELERATION),
            Blank.ALLOWED,
            ground,
        ),
    )


def _base(sheet: Sheet) -> None:
    sheet.section(Text("Where the base lies", "Letak dasar seismik"))
    elevations = "[in_elevation:]"
    sheet.step("basement_depth", q.depth, f'IF({_HAS_BASEMENT},-MIN({elevations}),"")', out=True)
    first_under = f'-LARGE({elevations},COUNTIF({elevations},">=0")+1)'
    sheet.step("top_storey", q.top_storey, f'IF({_HAS_BASEMENT},{first_under},"")')
    sheet.step("above_grade", q.above_grade, f'IF({_HAS_BASEMENT},MAX(0,-[in_grade]),"")')
    sheet.verdict(
        "base_ok",
        q.base_ok,
        "ROUND([above_grade]-[top_storey]/2,10)<=0",
        ratio="2*[above_grade]/[top_storey]",
        shown="[above_grade] ≤ [top_storey] / 2",
        when=_HAS_BASEMENT,
        asks="in_grade",
        out=True,
    )
    denied, stated = (",".join(f'[{x}?]="{word}"' for x in _HOLDING) for word in ("no", "yes"))
    sheet.hidden("is_held", f'IF(OR({denied}),FALSE,IF(AND({stated}),TRUE,""))')
    sheet.verdict(
        "base_held_ok",
        q.held_ok,
        "[is_held]",
        shown=Text(
            "Needs stiff soil, stiff walls, and no joint or neighbour",
            "Syarat: tanah kaku, dinding kaku, tanpa dilatasi atau besmen bangunan lain",
        ),
        when=_HAS_BASEMENT,
        asks="in_stiff_soil",
        out=True,
    )
    sheet.warning(
        f"OR([base_ok]={FAIL},[base_held_ok]={FAIL})",
        Text(
            "The seismic base should lie lower: count the elevations from a lower level, so that "
            "the weight above it enters W.",
            "Dasar seismik perlu diturunkan: ukur elevasi dari lantai yang lebih bawah, agar berat "
            "di atasnya masuk ke W.",
        ),
    )


def _inertia(sheet: Sheet) -> None:
    sheet.section(Text("The basement's own inertia", "Gaya inersia besmen"))
    typed = "ISNUMBER([in_basement_coefficient])"
    sheet.step(
        "basement_coefficient",
        q.coefficient,
        f'IF({_HAS_BASEMENT},IF({typed},[in_basement_coefficient],{GROUND_SHARE}*[SDS]*[Ie]),"")',
        shown=(typed, Text("As typed", "Sesuai masukan"), f"{GROUND_SHARE} × [SDS] × [Ie]"),
    )
    weight = 'SUMIF([in_elevation:],"<=0",[in_weight:])'
    under = Text("Σ w, at and under the base", "Σ w, pada dan di bawah dasar")
    negative = 'COUNTIF([in_weight:],"<0")>0'
    known = f"AND({_HAS_BASEMENT},NOT({negative}))"
    sheet.step("basement_weight", q.weight, f'IF({known},{weight},"")', shown=under)
    sheet.step(
        "basement_inertia",
        q.inertia,
        "[basement_coefficient]*[basement_weight]",
        shown="[basement_coefficient] × [basement_weight]",
        engine=f'SNI_BASEMENT(1,1,{_LEVELS},"inertia")',
        out=True,
    )
    first_moment = "SUMPRODUCT(--([in_elevation:]<=0),[in_weight:],[in_elevation:])"
    sheet.step(
        "inertia_moment",
        q.inertia_moment,
        f"[basement_coefficient]*({first_moment}+[basement_weight]*[basement_depth])",
        shown="Cb × Σ (w × (h + D))",
    )
    sheet.warning(
        f'AND({_HAS_BASEMENT},OR(COUNTIFS([in_elevation:],"<=0",[in_weight:],"<=0")>0,'
        "COUNTIF([in_elevation:],0)=0))",
        Text(
            "The basement's inertia is incomplete: type the level at 0, and a weight for it and "
            "for each level under it.",
            "Inersia besmen belum lengkap: isi lantai pada elevasi 0, serta berat lantai itu dan "
            "tiap lantai di bawahnya.",
        ),
    )
    sheet.warning(
        "[basement_inertia]>=0",
        Text(
            "The basement's forces leave out seismic earth pressure and kinematic effects: add "
            "them from the geotechnical report.",
            "Gaya pada besmen belum mencakup tekanan tanah seismik dan efek kinematik: tambahkan "
            "dari laporan geoteknik.",
        ),
        Weight.REMARK,
    )


_LEVELS = "[in_weight:],[in_elevation:],[basement_coefficient]"


def _handed_down(sheet: Sheet, x: str) -> None:
    title = Text("Handed down, direction {x}", "Gaya yang diteruskan, arah {x}")
    sheet.section(title.format(x=x.upper()))
    V, M = f"[handed_V_{x}]", f"[handed_M_{x}]"
    sheet.step(f"handed_V_{x}", along(elf_q.V, x), f'IF({_HAS_BASEMENT},[V_{x}],"")')
    sheet.step(
        f"handed_M_{x}", along(q.base_moment, x), f'IF({_HAS_BASEMENT},MAX([elf_Mx_{x}:]),"")'
    )
    for name, shear, moment, factor in (
        ("foundation", q.shear, q.moment, ""),
        ("foundation_strong", q.strong_shear, q.strong_moment, f"[Omega0_{x}]"),
    ):
        times = f"{factor} × " if factor else ""
        for symbol, quantity, item, shown in (
            ("V", shear, "shear", f"{times}{V} + [basement_inertia]"),
            (
                "M",
                moment,
                "overturning",
                f"{times}({M} + {V} × [basement_depth]) + [inertia_moment]",
            ),
        ):
            sheet.step(
                f"{name}_{symbol}_{x}",
                along(quantity, x),
                shown.replace(" × ", "*").replace(" + ", "+"),
                shown=shown,
                engine=f'SNI_BASEMENT({V},{M},{_LEVELS},"{item}",{factor or 1})',
                out=True,
            )


def build(book: Book) -> None:
    _inputs(book)
    sheet = book.sheet(
        Text("Basement", "Besmen"), Text("Base and basement", "Dasar seismik dan besmen")
    )
    _base(sheet)
    _inertia(sheet)
    for x in DIRECTIONS:
        _handed_down(sheet, x)
    sheet.note(
        Text(
            "The basement must not fail before the structure above it. The values with Ω0 are for "
            "showing that.",
            "Struktur bawah tidak boleh gagal lebih dahulu daripada struktur atas. Syarat ini "
            "diperiksa dengan gaya yang memuat Ω0.",
        )
    )


PART = Part("basement", build, needs=(elf.PART,))
