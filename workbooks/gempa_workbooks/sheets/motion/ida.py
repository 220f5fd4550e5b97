"""The sheet of incremental dynamic analysis: curves, their fractiles, and a fragility curve."""

from dataclasses import replace

from gempa.catalogue import motion as q
from gempa.history.yielding import COLLAPSE_DRIFT_RATIO
from gempa.records.scaling import MCE_OVER_DESIGN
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
)
from gempa_workbooks.sheets.motion import records, shear_model, suite
from gempa_workbooks.sheets.spectrum import design_Sa

_ROWS, _USUAL_ROWS = 40, 20
_PERCENTS = (16, 50, 84)
_RECORDS_ACROSS = 12

_OBSERVED, _FITTED = Text("Records", "Rekaman"), Text("Lognormal", "Lognormal")
_RUNS_OF_ROW = "INDEX([ida_runs:?],[#],0)"
_SA = "Sa(T1, 5 %) (g)"


def _call(item: str) -> str:
    model = f"{shear_model.BUILDING},[model_yield_shear:]"
    rest = "[model_damping],[model_hardening],[model_p_delta]"
    return f'IDA_CURVES({suite.SUITE},[ida_intensity:],{model},"{item}",{rest})'


def _fit(item: str) -> str:
    return f'IDA_FRAGILITY([ida_intensity:],[ida_exceeded:],"{item}")'


def _inputs(book: Book) -> None:
    count = Text(f"Blank means {_USUAL_ROWS}", f"Kosong berarti {_USUAL_ROWS}")
    limit = Text("For fragility. Blank means collapse", "Untuk fragilitas. Kosong berarti runtuh")
    book.inputs.section(Text("IDA", "IDA"), Belongs.DESIGN)
    book.inputs.add(
        Field("in_ida_step", q.intensity_step, Number(most=1)),
        Field("in_ida_steps", q.step_count, Number(1, _ROWS, whole=True), Blank.ALLOWED, count),
        Field(
            "in_ida_drift_limit",
            q.limit_state,
            Number(most=COLLAPSE_DRIFT_RATIO),
            Blank.ALLOWED,
            limit,
        ),
    )


def _fragility(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Fragility", "Fragilitas"))
    sheet.prose(
        Text(
            "Each record is applied at rising intensities. The median at the limit state "
            "is Sa(T1) = [ida_median] g.",
            "Tiap rekaman dikenakan dengan intensitas yang terus dinaikkan. Median intensitas "
            "saat keadaan batas tercapai adalah Sa(T1) = [ida_median] g.",
        )
    )
    typed = "[in_ida_drift_limit]"
    limit = f"IF(ISNUMBER({typed}),{typed},{COLLAPSE_DRIFT_RATIO})"
    shown = (f"ISNUMBER({typed})", Text("As typed", "Sesuai masukan"), Text("Collapse", "Runtuh"))
    sheet.step("ida_limit", q.limit_state, limit, shown=shown)
    runs = "[ida_runs:?]"
    exceeded = f'IF([ida_ran],IF({runs}="","",IF(ISNUMBER({runs}),0+({runs}>[ida_limit]),1)),"")'
    suite.add_array(book, "ida_exceeded", exceeded, _ROWS, '""', len(suite.numbers(book)))
    likelihood = Text("Lognormal, by maximum likelihood", "Lognormal, metode maximum likelihood")
    sheet.step("ida_median", q.median, shown=likelihood, engine=_fit("median"), out=True)
    sheet.step("ida_dispersion", q.dispersion, engine=_fit("dispersion"), out=True)
    sheet.step("ida_MCE", q.MCE, f"{MCE_OVER_DESIGN}*{design_Sa('[ida_T1]')}", shown="1.5 × Sa(T1)")
    margin = "[ida_median]/[ida_MCE]"
    sheet.step("ida_margin", q.margin, margin, shown=margin.replace("/", " / "), out=True)
    at_MCE = _probability("[ida_MCE]")
    sheet.step(
        "ida_probability", q.probability_at_MCE, at_MCE, shown="Φ(ln(SMT / Ŝa) / β)", out=True
    )
    sheet.engine_status("ida_median", _fit("median"))
    sheet.note(
        Text(
            "β is the scatter between these records alone; it holds no uncertainty of the model.",
            "β hanya mencakup variasi antarrekaman; ketidakpastian model tidak termasuk.",
        )
    )


def _probability(intensity: str) -> str:
    return f"NORMSDIST(LN({intensity}/[ida_median])/[ida_dispersion])"


def _curve(book: Book, label: str, column: str) -> Series:
    """From the origin. At the first collapse it runs flat, from the last intensity that stood."""
    name = f"{column}_curve"
    # Row 1 is the origin, so each later row draws the run that stands a row higher.
    run, stood = f"[{column}@-1]", f"[{name}_stood]"
    fell = f"IF({run}={DASH},{COLLAPSE_DRIFT_RATIO},[{name}_x@-1])"
    book.work.unguarded_table(
        [
            Column(f"{name}_stood", q.ratio, f"IF([#]=1,1,[{name}_stood@-1]*ISNUMBER({run}))"),
            Column(f"{name}_x", q.drift_ratio, f"IF({stood}=1,{run},{fell})"),
            Column(f"{name}_y", q.intensity, f"IF({stood}=1,[ida_intensity@-1],[{name}_y@-1])"),
        ],
        _ROWS + 1,
    )
    return Series(label, f"{name}_x", f"{name}_y", complete=True)


def _charts(book: Book, sheet: Sheet) -> None:
    thin = [_curve(book, str(n), f"ida_runs_{n}") for n in suite.numbers(book)]
    fractiles = [_curve(book, f"{percent} %", f"ida_p{percent}") for percent in _PERCENTS]
    curves = [
        *(replace(one, line="thin", colour=suite.GREY, in_legend=False) for one in thin),
        fractiles[1],
        *(replace(one, line="dashed") for one in fractiles[::2]),
    ]
    fragility = [
        Series(_FITTED, "ida_intensity", "ida_fitted"),
        Series(_OBSERVED, "ida_intensity", "ida_observed", "none", "circle"),
    ]
    drifts = (0, COLLAPSE_DRIFT_RATIO)
    sheet.charts(
        Chart(
            Text("IDA curves", "Kurva IDA"), q.drift_ratio, _SA, curves, False, drifts, (0, None)
        ),
        Chart(Text("Fragility", "Fragilitas"), _SA, "P", fragility, False, (0, None), (0, 1)),
        rows=20,
    )


def _fractile(sheet: Sheet, percent: int) -> Column:
    """Linear between the ranked records, of which those that collapsed rank last."""
    sheet.hidden(f"ida_rank_{percent}", f"ROUND(1+{percent / 100}*([ida_count]-1),9)")
    row, rank = _RUNS_OF_ROW, f"[ida_rank_{percent}]"
    below, above = f"SMALL({row},INT({rank}))", f"SMALL({row},ROUNDUP({rank},0))"
    value = f"(1-MOD({rank},1))*{below}+MOD({rank},1)*{above}"
    formula = f"IF({rank}>[ida_count?]-[ida_collapses],{DASH},{value})"
    engine = suite.may_collapse(_call(f"p{percent}"))
    return Column(
        f"ida_p{percent}",
        q.drift_ratio,
        formula,
        engine,
        heading=f"θ {percent} %",
        out=True,
        main=percent == 50,
    )


def _summary_table(book: Book, sheet: Sheet) -> None:
    sheet.hidden("ida_count", "COUNT([in_record_dt:])")
    sheet.hidden("ida_ran", 'IF([ida_runs_1@1]="","",TRUE)')
    steps = f"IF(ISNUMBER([in_ida_steps]),[in_ida_steps],{_USUAL_ROWS})"
    fallen = f'IF([ida_runs_1]="","",[ida_count]-COUNT({_RUNS_OF_ROW}))'
    so_far = ",".join(f"MAX([ida_exceeded_{n}:@?])" for n in suite.numbers(book))
    reached, observed = f'IF([ida_exceeded_1]="","",SUM({so_far}))', "[ida_reached]/[ida_count]"
    sheet.table(
        [
            Column(
                "ida_intensity", q.intensity, f'IF([#]<={steps},[#]*[in_ida_step],"")', out=True
            ),
            Column("ida_collapses", q.collapses, fallen, out=True),
            Column("ida_reached", q.collapses, reached, hidden=True),
            Column("ida_observed", q.probability, observed, heading=_OBSERVED),
            Column("ida_fitted", q.probability, _probability("[ida_intensity]"), heading=_FITTED),
            *(_fractile(sheet, percent) for percent in _PERCENTS),
        ],
        _ROWS,
        hand=False,
    )


def _runs(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Largest drift ratio of each run", "Rasio simpangan terbesar tiap analisis"))
    numbers = suite.numbers(book)
    for start in range(0, len(numbers), _RECORDS_ACROSS):
        runs = [
            Column(f"ida_drift_{n}", q.drift_ratio, f"[ida_runs_{n}]", heading=f"No. {n}", out=True)
            for n in numbers[start : start + _RECORDS_ACROSS]
        ]
        sheet.table([Column(f"ida_level_{start}", q.intensity, "[ida_intensity]"), *runs], _ROWS)


def build(book: Book) -> None:
    _inputs(book)
    title = Text("Incremental dynamic analysis", "Analisis dinamik inkremental")
    sheet = book.sheet(Text("IDA", "IDA"), title)
    shear_model.describe(sheet, "ida")
    sheet.warning(
        "AND(COUNT([model_stiffness:])>0,NOT([model_yields]))",
        Text("IDA needs the storeys' yield shears.", "IDA memerlukan geser leleh tiap tingkat."),
    )
    drifts = suite.may_collapse(_call("drift_ratio"))
    suite.add_result(book, "ida_runs", drifts, _ROWS, len(suite.numbers(book)))
    sheet.engine_status("ida_runs_1@1", _call("drift_ratio"))
    _fragility(book, sheet)
    sheet.section(Text("Curves", "Kurva"))
    _charts(book, sheet)
    sheet.note(
        Text(
            "A dash is a collapse: a drift ratio past 0.10. Records and Lognormal are the "
            "probabilities of having passed the limit state.",
            "Tanda – berarti runtuh: rasio simpangan melampaui 0,10. Kolom Rekaman dan Lognormal "
            "adalah probabilitas terlampauinya kondisi batas.",
        )
    )
    sheet.section(Text("Fractiles and fragility", "Fraktil dan fragilitas"))
    _summary_table(book, sheet)
    _runs(book, sheet)
    book.headline("ida_median", "ida_probability")


PART = Part("ida", build, needs=(records.PART, shear_model.PART))
