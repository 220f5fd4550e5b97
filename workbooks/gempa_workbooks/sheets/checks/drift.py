"""The model's displacements and drifts, and storey drift against Table 20, in one direction."""

from gempa.catalogue import drift as q
from gempa.catalogue import elf, site
from gempa.sni1726.category import RiskCategory
from gempa.sni1726.distribution import MAX_EDGE_RATIO
from gempa.sni1726.drift import DRIFT_LIMITS, LOW_RISE_STOREYS, OTHER_STRUCTURES
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    FAIL,
    PASS,
    Belongs,
    Blank,
    Book,
    Chart,
    Choice,
    Column,
    Field,
    Number,
    Rule,
    Series,
    Sheet,
)
from gempa_workbooks.sheets.answers import YES
from gempa_workbooks.sheets.building import STOREY_COUNT, below, level_column, upside_down
from gempa_workbooks.sheets.checks import doubts, p_delta, separation
from gempa_workbooks.sheets.checks.scaling import S1_GOVERNS
from gempa_workbooks.sheets.checks.system_limits import HIGH_CATEGORY, MOMENT_FRAME
from gempa_workbooks.sheets.directions import columns_xy

STRUCTURES = Choice({key: row.name for key, row in DRIFT_LIMITS.items()})
MOVEMENT = Number(-5000, 5000)
"""In mm."""

_ROW = f'IF([in_drift_structure]={DASH},"{OTHER_STRUCTURES.key}",[in_drift_structure])'
_IN_METRES = Text("is too small; give it in mm, not m", "terlalu kecil; isi dalam mm, bukan m")


def _in_mm(least: str) -> list[Rule]:
    """A column in m would pass every check. No building is so stiff as `least` mm."""
    return [Rule(f"IFERROR(MAX(MAX([this:]),-MIN([this:]))<{least},FALSE)", _IN_METRES)]


DRIFT_RULES = _in_mm("0.03")
_DISPLACEMENT_RULES = _in_mm("0.01*MAX([in_elevation:])")


def add_inputs(book: Book) -> None:
    book.inputs.section(
        Text("Drift and separation (optional)", "Simpangan dan dilatasi (opsional)"), Belongs.DESIGN
    )
    too_tall = Rule(
        f'AND([chosen]="low-rise",{STOREY_COUNT}>{LOW_RISE_STOREYS})',
        Text("is only for 4 storeys or fewer", "hanya untuk 4 tingkat atau kurang"),
    )
    other = Text("Blank: all other structures", "Kosong: struktur lainnya")
    one = Text("Blank means 1", "Kosong berarti 1")
    book.inputs.add(
        Field("in_drift_structure", q.structure, STRUCTURES, Blank.ALLOWED, other, [too_tall]),
        Field("in_beta", q.beta, Number(most=1), Blank.ALLOWED, one),
    )
    separation.add_inputs(book)
    book.inputs.section(
        Text("Results of your model (optional)", "Hasil model Anda (opsional)"), Belongs.MODEL
    )
    book.inputs.note(
        Text(
            "δe: elastic displacements of a static case. Δe: elastic storey drifts; a spectrum "
            "case needs these, and they win. Vx: that case's storey shears; blank takes the ELF "
            "shears. P: unfactored dead and live load at each level, for P-delta. Δmax/Δavg: "
            "greatest over mean edge drift, with accidental torsion.",
            "δe: perpindahan elastik kasus statik. Δe: simpangan tingkat elastik; wajib untuk "
            "kasus spektrum, dan diutamakan. Vx: geser tingkat kasus itu; kosong berarti geser "
            "statik ekivalen. P: beban mati dan hidup tak terfaktor tiap lantai, untuk P-delta. "
            "Δmax/Δavg: rasio simpangan tepi maksimum terhadap rata-rata, dengan torsi tak "
            "terduga.",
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


def add_table(tables: Sheet) -> None:
    tables.section(
        Text(
            "Table 20. Allowed drift over storey height",
            "Tabel 20. Rasio simpangan antar tingkat izin",
        )
    )
    rows = DRIFT_LIMITS.values()
    tables.table(
        [
            Column(
                "drift_rows",
                q.structure,
                values=[row.name for row in rows],
                span=5,
                heading=site.risk_category.label,
            ),
            *(
                Column(
                    f"drift_{risk}",
                    q.limit_ratio,
                    values=[row.ratios[risk] for row in rows],
                    heading=risk.value,
                )
                for risk in RiskCategory
            ),
            Column("drift_keys", q.structure, values=list(DRIFT_LIMITS), hidden=True),
        ],
        len(rows),
    )
    tables.block("drift_ratios", "drift_I", "drift_IV")


def add_steps(book: Book, sheet: Sheet) -> None:
    _drift(sheet)
    p_delta.add_steps(sheet)
    doubts.add_message(sheet)
    separation.add_steps(sheet)
    _storeys(book, sheet)


def _drift(sheet: Sheet) -> None:
    sheet.section(Text("Storey drift", "Simpangan antar tingkat"))
    row = f"MATCH({_ROW},[drift_keys:],0)"
    risk = "MATCH([in_risk_category],[Ie_table_columns:],0)"
    sheet.hidden("drift_row", f"INDEX([drift_rows:],{row})")
    sheet.step(
        "limit_ratio",
        q.limit_ratio,
        f"INDEX([drift_ratios:],{row},{risk})",
        shown=Text("Table 20: [drift_row]", "Tabel 20: [drift_row]"),
    )
    sheet.step(
        "divisor",
        q.divisor,
        f"IF(AND({MOMENT_FRAME},{HIGH_CATEGORY}),[rho],1)",
        shown=Text(
            "ρ for moment frames in D to F; else 1",
            "ρ untuk rangka momen pada KDS D–F; selain itu 1",
        ),
    )
    sheet.step(
        "drift_limit",
        q.limit,
        "[limit_ratio]/[divisor]",
        shown="[limit_ratio] / [divisor]",
        out=True,
    )
    sheet.hidden("worst_level", "INDEX([drift_level:],MATCH([drift_greatest],[utilisation:],0))")
    sheet.step(
        "drift_greatest",
        q.utilisation,
        "MAX([utilisation:])",
        shown=Text("Greatest under level [worst_level]", "Terbesar di bawah lantai [worst_level]"),
        engine=f"MAX({_call('utilisation')})",
    )
    sheet.hidden("failing_storeys", f"COUNTIF([storey_drift_ok:],{FAIL})")
    sheet.verdict(
        "drift_ok",
        q.drift_ok,
        "ROUND([drift_greatest],10)<=1",
        ratio="[drift_greatest]",
        shown=Text(
            "Storeys that fail: [failing_storeys]",
            "Jumlah tingkat yang tidak memenuhi: [failing_storeys]",
        ),
        asks="in_displacement",
        out=True,
    )
    scaled = "[drift_greatest]*[drift_scale]"
    sheet.verdict(
        "scaled_drift_ok",
        q.scaled_drift_ok,
        f"ROUND({scaled},10)<=1",
        ratio=scaled,
        shown="[drift_greatest] × [drift_scale]",
        when=f"AND([filled_in_drift],{S1_GOVERNS})",
    )
    sheet.warning(
        f"AND([amplified_torsion]={YES},[drift_greatest]>0)",
        Text(
            "With a torsional irregularity, drift is checked at the edges (7.8.6): type the "
            "values there.",
            "Dengan ketidakberaturan torsi, simpangan diperiksa di tepi (7.8.6): isi nilai di "
            "tepi.",
        ),
    )


def _call(item: str) -> str:
    return (
        "SNI_DRIFT([typed_m:],[in_elevation:],[Cd],[Ie],[in_risk_category],[divisor],"
        f'"{item}",[in_drift_structure],[filled_in_drift])'
    )


def _storeys(book: Book, sheet: Sheet) -> None:
    sheet.charts(
        Chart(
            q.drift.label,
            "Δ (mm)",
            "h (m)",
            [
                Series(q.drift.label, "drift", "h", marker="circle"),
                Series(q.allowed.label, "drift_allowed", "h", line="dashed"),
            ],
            x_range=(0, None),
            y_range=(0, None),
        ),
        rows=22,
    )
    sheet.section(Text("Storey by storey; Δ = Cd × Δe / Ie", "Per tingkat; Δ = Cd × Δe / Ie"))
    under = f"{below('sway')}+IF([storey_rank]=1,SUMIF([in_elevation:],0,[sway:]),0)"
    typed_drift = 'IF([in_drift?]="","",ABS([in_drift?]))'
    elastic = f"IF([storey_rank]<1,0,IF([filled_in_drift],{typed_drift},ABS([sway]-({under}))))"
    shear_above = "SUMIF([storey_rank:],[storey_rank]+1,[in_storey_shear:?])"
    typed_force = f'IF([in_storey_shear?]="","",[in_storey_shear?]-{shear_above})'
    case_force = f"IF([storey_rank]<1,0,IF([filled_in_storey_shear],{typed_force},[Fx?]))"
    sheet.table(
        [
            level_column("drift_level"),
            Column("hsx", elf.storey_height, "[storey_height]"),
            Column(
                "sway",
                elf.displacement,
                f'IF([filled_in_drift],IF([in_drift?]="","",{DASH}),[in_displacement?])',
            ),
            Column("elastic_drift", elf.elastic_drift, elastic),
            Column(
                "drift",
                q.drift,
                "[Cd]*[elastic_drift]/[Ie]",
                f"1000*{_call('drift')}",
                out=True,
                main=True,
            ),
            Column(
                "drift_allowed",
                q.allowed,
                "1000*[drift_limit]*[hsx]",
                f"IF(COUNT([drift:?])=0,{DASH},1000*{_call('allowed')})",
                out=True,
            ),
            Column(
                "storey_drift_ok",
                q.storey_drift_ok,
                f"IF([hsx]=0,{DASH},IF(ROUND([utilisation],10)<=1,{PASS},{FAIL}))",
                out=True,
            ),
            *p_delta.columns(),
            doubts.column(),
            Column(
                "utilisation", q.utilisation, "IF([hsx]=0,0,[drift]/[drift_allowed])", hidden=True
            ),
            Column(
                "typed_m", q.drift, "IF([filled_in_drift],[elastic_drift],[sway])/1000", hidden=True
            ),
            Column("drift_m", q.drift, "[elastic_drift]/1000", hidden=True),
            Column("case_force", elf.Fx, case_force, hidden=True),
        ],
        book.storeys,
    )
