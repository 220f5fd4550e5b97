"""The storey results of the engineer's model, and the one place where each is read.

The checks take `sway`, `elastic_drift`, `case_shear`, `case_force` and `Px` from here.
"""

from gempa.catalogue import drift as q
from gempa.catalogue import elf
from gempa.sni1726.distribution import MAX_EDGE_RATIO
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    Belongs,
    Blank,
    Book,
    Choice,
    Column,
    Field,
    Number,
    Rule,
    Sheet,
    Work,
)
from gempa_workbooks.sheets.answers import YES_NO
from gempa_workbooks.sheets.building import below, from_top, upside_down
from gempa_workbooks.sheets.directions import columns_xy, fields_xy

HAS_DRIFTS = "[filled_in_drift]"
"""A condition: drifts are given, and so win over displacements."""
HAS_SHEARS = "[filled_in_storey_shear]"
OF_SPECTRUM_CASE = f"AND({HAS_DRIFTS},ISNUMBER([in_V_dynamic?]))"
"""A condition. That case's drifts over the ELF shears, which are larger, would understate θ."""
INCLUDES_P_DELTA = '[in_includes_p_delta]="yes"'
AT_THE_EDGE = '[in_drift_place]="edge"'

_PLACES = Choice({"centre": Text("mass centre", "pusat massa"), "edge": Text("edge", "tepi")})
MOVEMENT = Number(-5000, 5000)
"""In mm."""

_IN_METRES = Text("is too small; give it in mm, not m", "terlalu kecil; isi dalam mm, bukan m")


def _in_mm(least: str) -> list[Rule]:
    """A column in m would pass every check. No building is so stiff as `least` mm."""
    tiny = f"AND(COUNT([entered:])>0,MAX(MAX([entered:]),-MIN([entered:]))<{least})"
    return [Rule(f"IFERROR({tiny},FALSE)", _IN_METRES)]


DRIFT_RULES = _in_mm("0.03")
_DISPLACEMENT_RULES = _in_mm("0.01*MAX([in_elevation:])")


def add_inputs(book: Book) -> None:
    book.inputs.section(
        Text("Results of the model (optional)", "Hasil analisis model (opsional)"), Belongs.MODEL
    )
    included = Text("Blank means no", "Kosong berarti tidak")
    centre = Text("Blank: the mass centre", "Kosong: pusat massa")
    book.inputs.add(
        Field("in_includes_p_delta", q.includes_p_delta, YES_NO, Blank.ALLOWED, included),
        *fields_xy("in_drift_place", q.place, _PLACES, Blank.ALLOWED, centre),
    )
    book.inputs.note(
        Text(
            "δe: elastic displacements of a static case. Δe: elastic storey drifts; a spectrum "
            "case needs these, and they win. Vx: that case's storey shears; blank takes the ELF "
            "shears. P: unfactored dead and live load at each level, for P-delta. Δmax/Δavg: "
            "greatest over mean edge drift, with accidental torsion.",
            "δe: perpindahan elastik kasus statik. Δe: simpangan tingkat elastik; wajib untuk "
            "kasus spektrum, dan diutamakan. Vx: geser tingkat kasus tersebut; kosong berarti "
            "geser statik ekivalen. P: beban mati dan hidup tak terfaktor tiap lantai, untuk "
            "P-delta. Δmax/Δavg: rasio simpangan tepi maksimum terhadap rata-rata, dengan torsi "
            "tak terduga.",
        )
    )
    book.inputs.storey_table(
        "responses",
        [
            *columns_xy("in_displacement", elf.displacement, MOVEMENT, *_DISPLACEMENT_RULES),
            *columns_xy("in_drift", elf.elastic_drift, MOVEMENT, *DRIFT_RULES),
            *columns_xy(
                "in_storey_shear", elf.Vx, Number(), doubts=[upside_down(grows_upward=False)]
            ),
            Field("in_gravity_load", q.gravity_load, blank=Blank.SKIPS),
            *columns_xy("in_torsion_ratio", q.torsion_ratio, Number(1, MAX_EDGE_RATIO)),
        ],
    )


def at_the_base(column: str) -> str:
    """A formula for the column's value in the lowest storey."""
    return f"SUMIF([storey_rank:],1,[{column}:])"


def add_shears(book: Book, sheet: Sheet) -> None:
    """The storey shears and forces of the case that gave the drifts: as typed, or else ELF's."""
    shear = f'IF({HAS_SHEARS},[in_storey_shear?],IF({OF_SPECTRUM_CASE},"",[shears_for_drift?]))'
    above = "SUMIF([storey_rank:],[storey_rank]+1,[in_storey_shear:?])"
    typed = f'IF([in_storey_shear?]="","",[in_storey_shear?]-{above})'
    force = f"IF([storey_rank]<1,0,IF({HAS_SHEARS},{typed},[forces_for_drift?]))"
    columns = [Column("case_shear", elf.Vx, shear), Column("case_force", elf.Fx, force)]
    Work.table(sheet, columns, book.storeys)


def movement_columns() -> list[Column]:
    """For the storey table of the drift check."""
    under = f"{below('sway')}+IF([storey_rank]=1,SUMIF([in_elevation:],0,[sway:]),0)"
    typed = 'IF([in_drift?]="","",ABS([in_drift?]))'
    sway = f'IF({HAS_DRIFTS},IF([in_drift?]="","",{DASH}),[in_displacement?])'
    elastic = f"IF([storey_rank]<1,0,IF({HAS_DRIFTS},{typed},ABS([sway]-[sway_below?])))"
    typed_m = f"IF({HAS_DRIFTS},[elastic_drift],[sway])/1000"
    return [
        Column("sway", elf.displacement, sway),
        Column("elastic_drift", elf.elastic_drift, elastic),
        Column("sway_below", elf.displacement, under, hidden=True),
        Column("typed_m", q.drift, typed_m, hidden=True),
        Column("drift_m", q.drift, "[elastic_drift]/1000", hidden=True),
    ]


def gravity_column() -> Column:
    return Column("Px", q.Px, f'IF([in_gravity_load]="","",{from_top("in_gravity_load")})')
