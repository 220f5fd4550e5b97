"""The sheet that scales the records. The engine proposes factors; native formulas prove them."""

from dataclasses import replace
from functools import partial

from gempa.catalogue import motion as q
from gempa.catalogue import site
from gempa.records.scaling import MAX_T, PERIODS, RULES, USUAL_FACTORS
from gempa.text import Text, joined
from gempa_workbooks.document import (
    DASH,
    Belongs,
    Blank,
    Book,
    Chart,
    Choice,
    Column,
    Field,
    Number,
    Series,
    Sheet,
    value_of,
)
from gempa_workbooks.sheets import elf
from gempa_workbooks.sheets.answers import translated
from gempa_workbooks.sheets.motion import shear_model, suite
from gempa_workbooks.sheets.spectrum import design_Sa

_RULES = Choice({name: joined(": ", name, rule.about) for name, rule in RULES.items()})
_RULE_COLUMNS = {
    "shortest": q.c_min,
    "longest": q.c_max,
    "level": q.target_level,
    "floor": q.floor,
    "ceiling": q.ceiling,
    "components": q.components,
    "least_count": q.least_count,
}
_MEAN, _SECOND_MEAN = Text("Mean", "Rata-rata"), Text("Mean 2", "Rata-rata 2")
_OWN_FACTORS = "[filled_in_record_factor]"
_TWO_MEANS = "ISNUMBER([rule_ceiling])"


def _call(item: str) -> str:
    rest = "[scaling_rule],[scaling_T_min],[scaling_T_max]"
    return f'GM_SCALE({suite.SUITE},[spectrum:],[scaling_T],"{item}",{rest})'


def _of_rule(column: str) -> str:
    return f"INDEX([rules_{column}:],MATCH([scaling_rule],[rules_name:],0))"


def add_inputs(book: Book) -> None:
    period, optional = Number(0.01, MAX_T), Text("Blank: the rule's own", "Kosong: menurut aturan")
    if book.has(shear_model.PART):
        usual = "[model_T1]", Text("Blank: the shear building's", "Kosong: dari bangunan geser")
    elif book.has(elf.PART):
        usual = (
            "MAX([T_x],[T_y])",
            Text("Blank: the longer T of ELF", "Kosong: T statik ekivalen terpanjang"),
        )
    else:
        usual = None
    of_model = partial(Field, belongs=Belongs.MODEL)
    book.inputs.add(
        Field("in_scaling_rule", q.rule, _RULES, Blank.ALLOWED, Text("Blank: 2D", "Kosong: 2D")),
        of_model(
            "in_scaling_T",
            q.T1,
            period,
            *((Blank.ALLOWED, usual[1]) if usual else (Blank.REFUSED,)),
        ),
        of_model(
            "in_scaling_T_min",
            q.T_min,
            period,
            Blank.ALLOWED,
            optional,
            required_when='[in_scaling_rule]="2019-linear"',
        ),
        of_model("in_scaling_T_max", q.T_max, Number(0.01, 100), Blank.ALLOWED, optional),
    )
    book.work.hidden("usual_scaling_T", usual[0] if usual else '""')


def _table_of_rules(tables: Sheet) -> None:
    tables.section(Text("Rules for scaling records", "Aturan penskalaan rekaman"))
    rules = RULES.values()
    tables.table(
        [
            Column("rules_name", q.rule, values=list(RULES)),
            Column("rules_about", q.rule, values=[r.about for r in rules], heading=" ", span=5),
            Column("rules_clause", q.citation, values=[tables.cite(r.clause) for r in rules]),
            *(
                Column(f"rules_{name}", quantity, values=[getattr(r, name) or "–" for r in rules])
                for name, quantity in _RULE_COLUMNS.items()
            ),
        ],
        len(RULES),
    )
    tables.note(
        Text("The range runs from cmin·T to cmax·T.", "Rentangnya dari cmin·T sampai cmax·T.")
    )


def _range(sheet: Sheet) -> None:
    sheet.section(Text("Rule and range", "Aturan dan rentang"))
    rule = f'IF([in_scaling_rule]={DASH},"2D",[in_scaling_rule])'
    cited = translated("[scaling_rule]", {name: sheet.cite(r.clause) for name, r in RULES.items()})
    sheet.hidden("rule_said", f'{_of_rule("about")}&"; "&{cited}')
    sheet.step("scaling_rule", q.rule, rule, shown=value_of("rule_said"))
    for name, quantity in _RULE_COLUMNS.items():
        sheet.hidden(f"rule_{name}", _of_rule(name), quantity)
    period = "IF(ISNUMBER([in_scaling_T]),[in_scaling_T],[usual_scaling_T?])"
    sheet.step("scaling_T", q.T1, period, out=True)
    given = Text("As typed", "Sesuai masukan")
    for end, column, quantity in (("min", "shortest", q.T_min), ("max", "longest", q.T_max)):
        typed = f"[in_scaling_T_{end}]"
        sheet.step(
            f"scaling_T_{end}",
            quantity,
            f"IF(ISNUMBER({typed}),{typed},[rule_{column}]*[scaling_T])",
            shown=(f"ISNUMBER({typed})", given, f"[rule_{column}] × [scaling_T]"),
        )
    sheet.warning(
        'AND(LEFT([scaling_rule],4)="2019",NOT(ISNUMBER([in_scaling_T_min])))',
        Text(
            "The range rests on one period, which must be the longer direction's. Type as Tmin the "
            "lesser of 0.2 times the shorter direction's and the period at 90 % of the mass.",
            "Rentang ini bertumpu pada satu periode, yang harus dari arah terpanjang. Isi Tmin "
            "dengan yang terkecil dari 0,2 kali periode arah terpendek dan periode 90 % massa.",
        ),
    )


def _factors(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Scale factors", "Faktor skala"))
    sheet.engine_status("proposed_factor@1", _call("factor"))
    used = f'IF([in_record_dt]>0,IF({_OWN_FACTORS},[in_record_factor?],[proposed_factor?]),"")'
    sheet.table(
        [
            suite.name_column("scaled_label"),
            Column(
                "proposed_factor", q.factor, engine=_call("factor"), heading=Text("Fit", "Hitungan")
            ),
            Column(
                "record_factor",
                q.factor,
                used,
                heading=Text("Used", "Dipakai"),
                out=True,
                main=True,
            ),
            Column("scaled_PGA", q.PGA, "[suite_PGA]*[record_factor]"),
        ],
        len(suite.numbers(book)),
    )
    sheet.note(
        Text(
            "Each record, or pair, is fitted to the target in the mean of the logarithms. All are "
            "then raised alike until their mean meets the rule.",
            "Tiap rekaman, atau pasangan, disesuaikan ke target menurut rata-rata logaritma. "
            "Seluruh rekaman kemudian dikalikan faktor yang sama sampai spektrum rata-ratanya "
            "memenuhi ketentuan.",
        )
    )
    low, high = USUAL_FACTORS
    sheet.warning(
        f"OR(MIN([record_factor:])<{low},MAX([record_factor:])>{high})",
        Text(
            f"A scale factor lies outside {low:g} to {high:g}: that record may not suit the site.",
            f"Ada faktor skala di luar 1/4 sampai {high:g}: rekaman tersebut mungkin tidak sesuai.",
        ),
    )


def _verdicts(sheet: Sheet) -> None:
    sheet.section(Text("Checks", "Pemeriksaan"))
    for item, pick, quantity in (("lowest", "MIN", q.lowest), ("highest", "MAX", q.highest)):
        sheet.step(
            f"scaling_{item}",
            quantity,
            f"{pick}([scaling_ratio:],[scaling_ratio_2:?])",
            engine=f"IF({_OWN_FACTORS},{DASH},{_call(item)})",
            out=True,
        )
    too_high = f"IF({_TWO_MEANS},[scaling_highest]/[rule_ceiling],0)"
    sheet.hidden("scaling_usage", f"MAX([rule_floor]/[scaling_lowest],{too_high})")
    ceiling_governs = f"{too_high}>[rule_floor]/[scaling_lowest]"
    sheet.verdict(
        "scaling_ok",
        q.scaling_ok,
        "ROUND([scaling_usage],9)<=1",
        ratio="[scaling_usage]",
        shown=(
            ceiling_governs,
            "[scaling_highest] ≤ [rule_ceiling]",
            "[scaling_lowest] ≥ [rule_floor]",
        ),
        asks="in_record_dt",
        out=True,
    )
    sheet.hidden("records_given", "COUNT([in_record_dt:])", q.records_given)
    sheet.hidden("records_wanted", "[rule_least_count]*[rule_components]", q.records_wanted)
    sheet.verdict(
        "record_count_ok",
        q.count_ok,
        "[records_given]>=[records_wanted]",
        shown="[records_given] ≥ [records_wanted]",
        asks="in_record_dt",
        out=True,
    )


def _spectra(book: Book, sheet: Sheet) -> None:
    numbers = suite.numbers(book)
    suite.add_result(book, "fitted_spectra", _call("spectra"), PERIODS, len(numbers))
    for n in numbers:
        rescaled = f"[fitted_spectra_{n}:]*[record_factor@{n}]/[proposed_factor@{n}]"
        suite.add_array(book, f"scaled_spectrum_{n}", rescaled, PERIODS, "0")

    def total(some: range) -> str:
        return "SUM({})".format(",".join(f"[scaled_spectrum_{n}?]" for n in some) or 0)

    count = "COUNT([record_factor:])"
    mean = f"IF({_TWO_MEANS},2*{total(numbers[::2])},{total(numbers)})/{count}"
    mean_2 = f'IF({_TWO_MEANS},2*{total(numbers[1::2])}/{count},"")'
    spaced = f"[scaling_T_min]*([scaling_T_max]/[scaling_T_min])^(([#]-1)/{PERIODS - 1})"
    columns = [
        Column("scaling_period", site.period, spaced),
        Column("scaling_target", q.target, f"[rule_level]*{design_Sa('[scaling_period]')}"),
        Column("scaling_mean", q.mean, _once_fitted(mean), heading=_MEAN),
        Column("scaling_ratio", q.ratio, "[scaling_mean]/[scaling_target]"),
        Column("scaling_mean_2", q.mean, _once_fitted(mean_2), heading=_SECOND_MEAN),
        Column("scaling_ratio_2", q.ratio, "[scaling_mean_2]/[scaling_target]"),
    ]
    book.work.table(columns, PERIODS)

    sheet.section(Text("Mean spectrum and target", "Spektrum rata-rata dan target"))
    _chart(book, sheet)
    sheet.note(
        Text(
            f"Every tenth of the {PERIODS} periods that are checked. Only the rule 2019-linear "
            "has a mean for each direction.",
            f"Ditampilkan satu dari tiap sepuluh periode; yang diperiksa {PERIODS} periode. Hanya "
            "aturan 2019-linear yang memakai rata-rata tiap arah.",
        )
    )
    listed = range(1, PERIODS + 1, 10)
    sheet.table(
        [
            replace(one, name=f"listed_{one.name}", formula=[f"[{one.name}@{n}]" for n in listed])
            for one in columns
        ],
        len(listed),
    )


def _chart(book: Book, sheet: Sheet) -> None:
    for name in ("period", "mean", "target"):
        suite.add_array(book, f"plotted_{name}", f"[scaling_{name}:]", PERIODS, "0")
    line = partial(Series, x="plotted_period", complete=True)
    series = [
        *(
            line(str(n), y=f"scaled_spectrum_{n}", line="thin", colour=suite.GREY, in_legend=False)
            for n in suite.numbers(book)
        ),
        line(_MEAN, y="plotted_mean"),
        line(q.target.label, y="plotted_target", line="dashed"),
    ]
    title = Text("Scaled records, 5 % damping", "Rekaman terskala, redaman 5 %")
    sheet.charts(Chart(title, "T (s)", "Sa (g)", series, y_range=(0, None)), rows=20)


def _once_fitted(formula: str) -> str:
    return f'IF([proposed_factor@1]>0,{formula},"")'


def add_sheet(book: Book) -> None:
    _table_of_rules(book.tables)
    sheet = book.sheet(Text("Scaling", "Penskalaan"), Text("Scaling records", "Penskalaan rekaman"))
    _range(sheet)
    _factors(book, sheet)
    _verdicts(sheet)
    _spectra(book, sheet)
