"""The model's displacements and drifts, and storey drift against Table 20, in one direction."""

from gempa.catalogue import drift as q
from gempa.catalogue import elf, site
from gempa.sni1726.category import RiskCategory
from gempa.sni1726.drift import DRIFT_LIMITS, LOW_RISE_STOREYS, OTHER_STRUCTURES
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    FAIL,
    NOT_CHECKED,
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
    words,
)
from gempa_workbooks.sheets.building import STOREY_COUNT, level_column
from gempa_workbooks.sheets.checks import doubts, edges, model, p_delta, separation
from gempa_workbooks.sheets.checks.model import HAS_DRIFTS
from gempa_workbooks.sheets.checks.scaling import S1_GOVERNS
from gempa_workbooks.sheets.checks.system_limits import HIGH_CATEGORY, MOMENT_FRAME

STRUCTURES = Choice({key: row.name for key, row in DRIFT_LIMITS.items()})
_ROW = f'IF([in_drift_structure]={DASH},"{OTHER_STRUCTURES.key}",[in_drift_structure])'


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
    sheet.prose(
        Text(
            "The design drift of each storey is its elastic drift times Cd/Ie, and may not "
            "exceed the allowed drift Δa.",
            "Simpangan desain tiap tingkat adalah simpangan elastiknya dikalikan Cd/Ie, dan "
            "tidak boleh melebihi simpangan izin Δa.",
        )
    )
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
        f"IF(AND({MOMENT_FRAME},{HIGH_CATEGORY}),[rho_along],1)",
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
        out=True,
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
        when=edges.unless_unproven("[drift_greatest]"),
        asks="in_displacement",
        out=True,
    )
    scaled = "[drift_greatest]*[drift_scale]"
    sheet.verdict(
        "scaled_drift_ok",
        q.scaled_drift_ok,
        f"ROUND({scaled},10)<=1",
        ratio=scaled,
        shown="[drift_greatest] × [drift_scale] ≤ 1",
        when=edges.unless_unproven(
            "N([drift_greatest?])*N([drift_scale?])", f"AND({HAS_DRIFTS},{S1_GOVERNS})"
        ),
        out=True,
    )
    edges.add_messages(sheet)


def _call(item: str) -> str:
    return (
        "SNI_DRIFT([typed_m:],[in_elevation:],[Cd],[Ie],[in_risk_category],[divisor],"
        f'"{item}",[in_drift_structure],{HAS_DRIFTS},[edge_factor:])'
    )


def _storeys(book: Book, sheet: Sheet) -> None:
    drifts = [
        Series(q.drift.symbol, "drift", "h", marker="circle"),
        Series(q.allowed.symbol, "drawn_allowed", "h", line="dashed"),
    ]
    sheet.charts(
        Chart(q.drift.label, "Δ (mm)", "h (m)", drifts, x_range=(0, None), y_range=(0, None)),
        p_delta.chart(),
        edges.chart(),
        rows=20,
    )
    sheet.section(Text("Storey by storey; Δ = Cd × Δe / Ie", "Per tingkat; Δ = Cd × Δe / Ie"))
    sheet.prose(
        Text(
            "The critical drift is in the storey under level [worst_level], at [drift_greatest]"
            " of the allowed drift.",
            "Simpangan paling kritis terjadi pada tingkat di bawah lantai [worst_level], "
            "sebesar [drift_greatest] kali simpangan izin.",
        )
    )
    passed = f"IF([edge_unproven],{words(NOT_CHECKED)},{PASS})"
    drawn = f"IF([hsx]*([drift]>=0)=0,{DASH},[drift_allowed])"
    sheet.table(
        [
            level_column("drift_level"),
            Column("hsx", elf.storey_height, "[storey_height]"),
            *model.movement_columns(),
            Column(
                "drift",
                q.drift,
                "[Cd]*[elastic_drift]*[edge_factor]/[Ie]",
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
                f"IF([hsx]=0,{DASH},IF(ROUND([utilisation],10)<=1,{passed},{FAIL}))",
                out=True,
            ),
            *p_delta.columns(),
            *edges.columns(),
            doubts.column(),
            Column(
                "utilisation", q.utilisation, "IF([hsx]=0,0,[drift]/[drift_allowed])", hidden=True
            ),
            Column("drawn_allowed", q.allowed, drawn, hidden=True),
        ],
        book.storeys,
    )
