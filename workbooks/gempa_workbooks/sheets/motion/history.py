"""The time-history sheet: the shear building under each scaled record."""

from dataclasses import replace

from gempa.catalogue import motion as q
from gempa.history.yielding import COLLAPSE_DRIFT_RATIO
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    Belongs,
    Blank,
    Book,
    Chart,
    Column,
    Field,
    Number,
    Part,
    Series,
    Sheet,
    words,
)
from gempa_workbooks.sheets.building import level_column, stairs
from gempa_workbooks.sheets.motion import records, shear_model, suite

_TITLE = Text("Time history", "Riwayat waktu")
_ENOUGH_FOR_A_MEAN = 7
_COLLAPSED = Text("collapsed", "runtuh")
_STANDS, _ELASTIC = Text("stands", "tidak runtuh"), Text("elastic", "elastik")
_MEAN, _LARGEST = Text("Mean", "Rata-rata"), Text("Largest", "Terbesar")
_MEAN_RATIO, _LARGEST_RATIO = Text("Mean θ", "θ rerata"), Text("Largest θ", "θ maks")
_ROOF, _BASE = Text("Roof", "Atap"), Text("V base", "V dasar")
_SHOWN = Text("Record shown", "Rekaman yang ditampilkan")
_STOREY_RATIO = replace(q.ductility, symbol="Δ/Δy")


def _call(record: str, factor: str, item: str) -> str:
    spring = 'IF([model_yields],[model_yield_shear:?],""),[model_hardening]'
    rest = f"[model_damping],{spring},[model_p_delta],{factor}"
    return f'THA_SHEAR({record},{shear_model.BUILDING},"{item}",{rest})'


def _shown(item: str) -> str:
    return _call(suite.SHOWN, "[shown_factor]", item)


def _every_record(book: Book, sheet: Sheet) -> None:
    numbers = suite.numbers(book)
    for n in numbers:
        record = f"[suite_record_{n}:],[in_record_dt@{n}]"
        # The whole table, under its row of headings: displacement, drift, drift ratio and shear.
        call = suite.may_collapse(_call(record, f"[record_factor@{n}]", ""))
        suite.add_result(book, f"run_{n}", call, book.storeys + 1, 4)

    def peak(column: int, rows: str = "MAX({})") -> list[str]:
        found = (rows.format(f"[run_{n}_{column}:?]") for n in numbers)
        return [f"IF([run_state]={words(_COLLAPSED)},{DASH},{one})" for one in found]

    survives = f"IF([model_yields],{words(_STANDS)},{words(_ELASTIC)})"
    states = [
        f'IF([run_{n}_1@1]="","",IF(MAX([run_{n}_3:?])>0,{survives},'
        f"IF(COUNT([run_{n}_3:?])<[storeys_count],{words(_COLLAPSED)},{DASH})))"
        for n in numbers
    ]
    first_storey = "INDEX({},1+MATCH(1,[storey_rank:],0))"
    roof = "INDEX({},1+MATCH(MAX([storey_rank:]),[storey_rank:],0))"
    sheet.section(Text("Peaks under each record", "Nilai puncak tiap rekaman"))
    sheet.prose(
        Text(
            "Each record is scaled by its factor SF, and applied at the base.",
            "Tiap rekaman dikalikan faktor skalanya (SF), lalu dikenakan pada dasar struktur.",
        )
    )
    sheet.table(
        [
            suite.name_column("run_label"),
            Column("run_factor", q.factor, "[record_factor]"),
            Column("run_state", q.state, states),
            Column("history_roof", q.peak_displacement, peak(1, roof), heading=_ROOF, out=True),
            Column("history_drift_ratio", q.drift_ratio, peak(3), out=True, main=True),
            Column(
                "history_base_shear", q.peak_shear, peak(4, first_storey), heading=_BASE, out=True
            ),
        ],
        len(numbers),
    )
    sheet.warning(
        "AND(COUNT([in_record_dt:])>0,COUNT([record_factor:?])=0)",
        Text(
            "Time history needs scale factors: give the site data, or type them on Input.",
            "Riwayat waktu memerlukan faktor skala: isi data situs, atau ketik faktornya di Input.",
        ),
    )
    sheet.note(
        Text(
            "A run has collapsed once a drift ratio passes 0.10. Nothing is multiplied by Ie/R.",
            "Struktur dinyatakan runtuh bila rasio simpangan melampaui 0,10. Hasil tidak "
            "dikalikan Ie/R.",
        )
    )


def _checks(sheet: Sheet) -> None:
    sheet.section(Text("Checks", "Pemeriksaan"))
    ran, runs = "COUNT([history_drift_ratio:?])", "COUNT([in_record_dt:])"
    fallen = f"SUMPRODUCT(--([run_state:]={words(_COLLAPSED)}))"
    sheet.hidden("history_collapses", f'IF({fallen}+{ran}={runs},{fallen},"")')
    by_mean = f"{runs}>={_ENOUGH_FOR_A_MEAN}"
    sheet.step(
        "history_drift",
        q.governing_drift,
        f"IF({by_mean},MAX([suite_mean_drift:?]),MAX([suite_largest_drift:?]))",
        shown=(
            by_mean,
            Text(
                "The mean, for seven records or more", "Rata-rata, untuk tujuh rekaman atau lebih"
            ),
            Text(
                "The largest, for under seven records", "Terbesar, bila kurang dari tujuh rekaman"
            ),
        ),
        when="[history_collapses]=0",
        out=True,
    )
    sheet.verdict(
        "history_stands",
        q.stands_ok,
        "[history_collapses]=0",
        shown=Text(
            "Records that cause collapse: [history_collapses]. Only for a model that yields",
            "Rekaman yang menyebabkan runtuh: [history_collapses]. Hanya untuk model inelastik",
        ),
        when='IF(OR([model_yields],[history_collapses]>0),TRUE,"")',
        out=True,
    )
    sheet.verdict(
        "history_drift_ok",
        q.drift_ok,
        "IF(ISNUMBER([history_drift]),[history_drift]<=[in_history_drift_limit],FALSE)",
        ratio=f"IF(ISNUMBER([history_drift]),[history_drift]/[in_history_drift_limit],{DASH})",
        shown="[history_drift] ≤ [in_history_drift_limit]",
        asks="in_history_drift_limit",
        out=True,
    )


def _one_record(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Histories under one record", "Riwayat respons akibat satu rekaman"))
    sheet.hidden("shown_factor", "INDEX([record_factor:],[shown_record])", q.factor)
    suite.say_which(sheet)
    sheet.engine_status("history_storey_drift@1", _shown("drift"))
    for item in ("roof", "base_shear"):
        suite.add_result(
            book, f"{item}_history", suite.may_collapse(_shown(item)), suite.rows(book)
        )
        suite.trace(book, f"{item}_trace", f"{item}_history")
    roof = Text("Roof displacement", "Perpindahan atap")
    shear = Text("Base shear", "Gaya geser dasar")
    sheet.charts(Chart(roof, "t (s)", "u (m)", [suite.against_time(roof, "roof_trace")]), rows=12)
    loops = Series(shear, "roof_trace", "base_shear_trace", "thin", complete=True)
    sheet.charts(
        Chart(shear, "t (s)", "V (kN)", [suite.against_time(shear, "base_shear_trace")]),
        Chart(
            Text("Shear against roof", "Gaya geser terhadap perpindahan atap"),
            "u (m)",
            "V (kN)",
            [loops],
        ),
        rows=14,
    )


def _storeys(book: Book, sheet: Sheet) -> None:
    def standing(formula: str) -> str:
        return f"IF(ISNUMBER([history_storey_drift]),{formula},{DASH})"

    def across(function: str) -> str:
        ratios = ",".join(f"[run_{n}_3@+1]" for n in suite.numbers(book))
        return f'IF([in_elevation]="","",IF([history_collapses]=0,{function}({ratios}),{DASH}))'

    def peaks(item: str) -> str:
        return suite.may_collapse(_shown(item))

    elastic = "[model_stiffness]*[history_storey_drift]"
    yielded = f"[model_hardening]*{elastic}+(1-[model_hardening])*[model_yield_shear?]"
    backbone = f"IF([model_yields],MIN({elastic},{yielded}),{elastic})"
    ductility = f"IF(N([model_yield_shear?])>0,{elastic}/[model_yield_shear?],{DASH})"
    ratio = "IF([storey_height]>0,[history_storey_drift]/[storey_height],0)"
    columns = [
        level_column("history_level"),
        Column("history_displacement", q.peak_displacement, engine=peaks("displacement"), out=True),
        Column("history_storey_drift", q.peak_drift, engine=peaks("drift"), out=True),
        Column("history_storey_ratio", q.drift_ratio, standing(ratio)),
        Column("history_ductility", _STOREY_RATIO, standing(ductility)),
        Column("suite_mean_drift", q.drift_ratio, across("AVERAGE"), heading=_MEAN_RATIO, out=True),
        Column("suite_largest_drift", q.drift_ratio, across("MAX"), heading=_LARGEST_RATIO),
        Column(
            "history_shear", q.peak_shear, standing(backbone), peaks("shear"), out=True, main=True
        ),
    ]
    sheet.section(Text("Peaks in each storey", "Nilai puncak tiap tingkat"))
    sheet.note(
        Text(
            "u, Δ, θ and V are under the record shown; the mean and the largest θ are of all "
            "records. V is read from the storey's backbone at Δ, and checked against the engine's.",
            "u, Δ, θ, dan V akibat rekaman yang ditampilkan; θ rata-rata dan terbesar dari semua "
            "rekaman. V dibaca dari kurva tingkat pada Δ, lalu dibandingkan dengan hasil program.",
        )
    )
    profiles = [
        stairs(book, sheet, label, column)
        for label, column in (
            (_MEAN, "suite_mean_drift"),
            (_LARGEST, "suite_largest_drift"),
            (_SHOWN, "history_storey_ratio"),
        )
    ]
    shears = [stairs(book, sheet, _SHOWN, "history_shear")]
    sheet.charts(
        Chart(q.drift_ratio.label, "θ", "h (m)", profiles, False, (0, None), (0, None)),
        Chart(q.peak_shear.label, "V (kN)", "h (m)", shears, False, (0, None), (0, None)),
    )
    sheet.section(Text("Table of the storeys", "Hasil tiap tingkat"))
    sheet.table(columns, book.storeys)


def build(book: Book) -> None:
    book.inputs.section(_TITLE, Belongs.DESIGN)
    hint = Text("Optional. Chapter 11: twice Table 20", "Opsional. Pasal 11: dua kali Tabel 20")
    limit = Number(most=COLLAPSE_DRIFT_RATIO)
    book.inputs.add(Field("in_history_drift_limit", q.drift_limit, limit, Blank.SKIPS, hint))
    sheet = book.sheet(Text("Time history", "Riwayat waktu"), _TITLE)
    shear_model.describe(sheet, "history")
    _every_record(book, sheet)
    _checks(sheet)
    _one_record(book, sheet)
    _storeys(book, sheet)
    book.headline("history_drift")


PART = Part("history", build, needs=(records.PART, shear_model.PART))
