"""Storey forces in plan: on frames, as accidental torsion, and in diaphragms."""

from gempa.catalogue import building as q
from gempa.catalogue import elf
from gempa.sni1726 import distribution
from gempa.sni1726.distribution import AX_ONSET, AX_RANGE, DIAPHRAGM_LIMITS, ECCENTRICITY
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    DIRECTIONS,
    Belongs,
    Blank,
    Book,
    Column,
    Number,
    Part,
    Sheet,
    Weight,
    words,
)
from gempa_workbooks.sheets import checks
from gempa_workbooks.sheets.answers import YES
from gempa_workbooks.sheets.building import from_top, level_column
from gempa_workbooks.sheets.directions import columns_xy, fields_xy

_AMPLIFIED = f"[amplified_torsion]={YES}"


def _plan_inputs(book: Book) -> None:
    book.inputs.section(Text("Plan (optional)", "Denah (opsional)"), Belongs.MODEL)
    book.inputs.add(*fields_xy("in_plan", q.plan, Number(most=distribution.MAX_PLAN), Blank.SKIPS))


PLAN = Part("plan", _plan_inputs)
"""The plan's sizes, which the earlier codes need too."""


def _inputs(book: Book) -> None:
    bays = Number(1, distribution.MAX_BAYS, whole=True)
    book.inputs.add(*fields_xy("in_bays", q.bays_along, bays, Blank.SKIPS))
    book.inputs.note(
        Text(
            "For Ax: each level's greatest edge displacement over the mean of its two edges.",
            "Untuk Ax: rasio perpindahan tepi maksimum tiap lantai terhadap rata-rata kedua "
            "tepinya.",
        )
    )
    ratio = Number(1, distribution.MAX_EDGE_RATIO)
    book.inputs.storey_table("edges", columns_xy("in_edge_ratio", q.edge_ratio, ratio))


def _steps(sheet: Sheet, across: str) -> None:
    sheet.section(Text("Plan, across the load", "Denah, tegak lurus beban"))
    halves = Text("Fint = Fx / n; Fext is half of that", "Fint = Fx / n; Fext setengahnya")
    sheet.step("bays", q.bays, f"[in_bays_{across}]", shown=halves)
    sheet.step(
        "eccentricity",
        q.eccentricity,
        f"{ECCENTRICITY}*[in_plan_{across}]",
        shown=f"{ECCENTRICITY} × [in_plan_{across}]",
    )
    sheet.note(
        Text(
            "Mta = Fx × e. Ax = (δmax / 1.2 δavg)², from 1 to 3, where the irregularity sheet "
            "calls for it. Fpx,0 = w × Vx / Σw; Fpx is held from 0.2 to 0.4 × SDS × Ie × w.",
            "Mta = Fx × e. Ax = (δmax / 1,2 δavg)², dari 1 sampai 3, bila disyaratkan lembar "
            "ketidakberaturan. Fpx,0 = w × Vx / Σw; Fpx dibatasi 0,2 sampai 0,4 × SDS × Ie × w.",
        )
    )
    needs_ratio = Text(
        "Accidental torsion must be amplified: type δmax/δavg to get Ax.",
        "Torsi tak terduga harus diperbesar: isi δmax/δavg untuk mendapat Ax.",
    )
    needs_type = Text(
        "Ax applies only with a torsional irregularity: type Δmax/Δavg, or declare H1.",
        "Ax hanya berlaku bila ada ketidakberaturan torsi: isi Δmax/Δavg, atau nyatakan H1.",
    )
    sheet.message(
        f'IF([filled_in_edge_ratio],IF([amplified_torsion?]="",{words(needs_type)},""),'
        f'IF([amplified_torsion?]={YES},{words(needs_ratio)},""))',
        Weight.WARNING,
    )


def _storeys(book: Book, sheet: Sheet, across: str) -> None:
    def frames(item: str) -> str:
        return f'SNI_FRAME_SHARE([Fx:],[bays],"{item}")'

    def diaphragm(item: str) -> str:
        return f'SNI_Fpx([Fx:],[in_weight:],[in_elevation:],[SDS],[Ie],"{item}")'

    lower, upper = (f"{share}*[SDS]*[Ie]*[w]" for share in DIAPHRAGM_LIMITS)
    Ax = f"MEDIAN({AX_RANGE[0]:g},([edge_ratio?]/{AX_ONSET})^2,{AX_RANGE[1]:g})"
    torsion = f"SNI_Mta([Fx:],[in_plan_{across}]"
    sheet.section(Text("Storey by storey", "Per lantai"))
    sheet.table(
        [
            level_column("plan_level"),
            Column("plan_force", elf.Fx, "[Fx]"),
            Column(
                "interior", q.interior, "IF([bays]>1,[Fx]/[bays],0)", frames("interior"), out=True
            ),
            Column("exterior", q.exterior, "[Fx]/[bays]/2", frames("exterior"), out=True),
            Column("Mta", q.Mta, "[Fx]*[eccentricity]", f"{torsion})", out=True),
            Column(
                "Ax",
                q.Ax,
                f'IF([Fx]=0,1,IF({_AMPLIFIED},IF([edge_ratio?]="","",{Ax}),1))',
                f"IF(AND({_AMPLIFIED},COUNT([edge_ratio:?])>0),SNI_Ax([edge_ratio:?]),{DASH})",
                out=True,
            ),
            Column("Ax_Mta", q.Mta, "[Ax]*[Mta]", heading="Ax·Mta", out=True),
            Column(
                "Fpx_basic",
                q.Fpx_basic,
                f"IF([w]=0,0,[w]*[Vx]/{from_top('w')})",
                diaphragm("basic"),
            ),
            Column("Fpx_min", q.Fpx_min, lower),
            Column("Fpx_max", q.Fpx_max, upper),
            Column(
                "Fpx",
                q.Fpx,
                "MEDIAN([Fpx_min],[Fpx_basic],[Fpx_max])",
                diaphragm("force"),
                out=True,
                main=True,
            ),
            Column("edge_ratio", q.edge_ratio, "MAX(1,[in_edge_ratio])", hidden=True),
        ],
        book.storeys,
    )


def build(book: Book) -> None:
    _inputs(book)
    for direction, across in zip(DIRECTIONS, reversed(DIRECTIONS), strict=True):
        title = Text("Frames, torsion and diaphragms", "Portal, torsi, dan diafragma")
        sheet = book.sheet(Text("Plan", "Denah"), title, direction)
        _steps(sheet, across)
        _storeys(book, sheet, across)


PART = Part("distribution", build, needs=(checks.PART, PLAN), exports="Fpx Fpx_basic Fpx_min")
