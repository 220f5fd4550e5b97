"""The ATC-40 sheet: the engine finds the point, and native formulas prove it."""

from dataclasses import replace

from gempa.catalogue import pushover as q
from gempa.performance import atc40
from gempa.performance.curve import MIN_STRENGTH_LEFT
from gempa.performance.point import MAX_TRIALS, ON_SPECTRUM
from gempa.performance.trial import INHERENT_DAMPING
from gempa.text import Text
from gempa_workbooks.document import Book, Column, Sheet
from gempa_workbooks.document.formulas import quoted
from gempa_workbooks.sheets.pushover.capacity import secant_period, spectral_displacement
from gempa_workbooks.sheets.pushover.chart import add_chart
from gempa_workbooks.sheets.pushover.inputs import AMONG_OTHERS, first_check, of_first, scaled_Sa
from gempa_workbooks.sheets.pushover.level import add_level
from gempa_workbooks.sheets.pushover.methods import CALLS, tell_of_no_point
from gempa_workbooks.sheets.pushover.trial import (
    Line,
    add_steps,
    aside,
    at_the_roof,
    bilinear,
    ductility,
    reduced_Sa,
    tell_crossings,
)

_FACTORS = {
    "kappa": "κ0",
    "beta_0_limit": "β0,lim",
    "intercept": "a",
    "slope": "b",
    "SRA_min": "SRA,min",
    "SRV_min": "SRV,min",
}
"""A behaviour type's row of the tables, each with its symbol."""


def _call(item: str) -> str:
    return CALLS["pushover"].format(item)


def _tables(tables: Sheet, sheet: Sheet) -> None:
    tables.section(Text("ATC-40. Structural behaviour type", "ATC-40. Tipe perilaku struktur"))
    tables.matrix(
        "atc_types",
        q.building.label,
        atc40.DURATIONS,
        [(state, [*atc40.BEHAVIOUR_TYPES[state.en].values()]) for state in atc40.BUILDINGS],
    )
    tables.section(
        Text(
            "ATC-40. κ is κ0, or a − b·r beyond β0,lim; least SRA and SRV",
            "ATC-40. κ = κ0, atau a − b·r setelah β0,lim; SRA dan SRV minimum",
        )
    )
    rows = [(name, [getattr(row, f) for f in _FACTORS]) for name, row in atc40.BEHAVIOURS.items()]
    tables.matrix("atc_factors", Text("Type", "Tipe"), [*_FACTORS.values()], rows)
    for name, formula in factors_of("[pushover_behaviour]").items():
        sheet.hidden(f"atc_{name}", formula, replace(q.kappa, symbol=_FACTORS[name], decimals=3))


def factors_of(behaviour: str) -> dict[str, str]:
    row = f"MATCH({behaviour},[atc_factors_rows:],0)"
    return {name: f"INDEX([atc_factors:],{row},{n})" for n, name in enumerate(_FACTORS, start=1)}


def damping(at: str, factors: str = "atc", scale: str = "push_scale") -> list[Line]:
    """From the bilinear fit to the demand that it leaves. `factors` starts the type's names."""
    dpi, api, loop, beta_0, beta, T = (
        f"[{at}_{name}]" for name in ("dpi", "api", "loop", "beta_0", "beta_eff", "T_eff")
    )
    small = f"{beta_0}<=[{factors}_beta_0_limit]"
    return [
        Line(
            "loop",
            q.loop,
            f"MEDIAN(0,2*[{at}_area]/({api}*{dpi})-1,1)",
            f"2 × [{at}_area] / ({api} × {dpi}) − 1",
            compared=False,
        ),
        Line("beta_0", q.beta_0, f"{atc40.LOOP_DAMPING}*{loop}", f"{atc40.LOOP_DAMPING} × {loop}"),
        Line(
            "kappa",
            q.kappa,
            f"IF({small},[{factors}_kappa],[{factors}_intercept]-[{factors}_slope]*{loop})",
            (
                small,
                Text("κ0, as β0 ≤ β0,lim", "κ0, karena β0 ≤ β0,lim"),
                f"[{factors}_intercept] − [{factors}_slope] × {loop}",
            ),
        ),
        Line(
            "beta_eff",
            q.beta_eff,
            f"[{at}_kappa]*{beta_0}+{INHERENT_DAMPING}",
            f"[{at}_kappa] × {beta_0} + {INHERENT_DAMPING}",
        ),
        *(
            Line(
                name,
                quantity,
                f"MAX(({a}-{b}*LN(100*{beta}))/{c},[{factors}_{name}_min])",
                f"max(({a} − {b} × ln(100 × {beta})) / {c}; [{factors}_{name}_min])",
            )
            for name, quantity, a, b, c in (
                ("SRA", q.SRA, 3.21, 0.68, 2.12),
                ("SRV", q.SRV, 2.31, 0.41, 1.65),
            )
        ),
        Line("T_eff", q.T_eff, secant_period(dpi, api), f"2π √({dpi} / ({api} × g))"),
        aside("Sa", q.elastic_Sa, scaled_Sa(T, scale), "Sa(Teff)"),
        Line(
            "reduced",
            q.reduced_Sa,
            reduced_Sa(T, f"[{at}_Sa]", at, scale),
            "min(SRA × SDS; SRV × Sa(Teff))",
            compared=False,
        ),
        Line(
            "demand",
            q.demand,
            spectral_displacement(f"[{at}_reduced]", T),
            f"[{at}_reduced] × g × {T}² / 4π²",
            compared=False,
        ),
    ]


def _is_on_curve(at: str, c: str = "push") -> str:
    dpi, api = f"[{at}_dpi]", f"[{at}_api]"
    on_drop = f"SUMPRODUCT(([{c}_Sd:]>{dpi}*(1-1E-12))*([{c}_Sd:]<{dpi}*(1+1E-12)))>1"
    return f"OR(ABS([{at}_on_curve]/{api}-1)<1E-6,{on_drop})"


def _is_on_spectrum(at: str) -> str:
    return f"ABS([{at}_demand]/[{at}_dpi]-1)<={ON_SPECTRUM}"


def is_proved(at: str, c: str = "push") -> str:
    """A condition: the point lies on its own reduced spectrum, and on the curve or a drop of it."""
    return f"AND({_is_on_spectrum(at)},{_is_on_curve(at, c)})"


def strength_left(at: str, c: str = "push") -> str:
    return f"[{at}_api]/MAX(INDEX([{c}_highest:],[{at}_i]),[{at}_on_curve],[{at}_api])"


def _point(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Performance point", "Titik kinerja"))
    sheet.prose(
        Text(
            "The performance point is where the capacity spectrum meets the demand spectrum, "
            "once that is reduced for the damping at the same point. It is found by iteration, "
            "and then verified step by step.",
            "Titik kinerja adalah perpotongan spektrum kapasitas dengan spektrum kebutuhan yang"
            " telah direduksi menurut redaman pada titik tersebut. Titik ini dicari dengan "
            "iterasi, kemudian diverifikasi langkah demi langkah.",
        )
    )
    state, duration = (
        f"MATCH([{name}],{{{','.join(quoted(option.en) for option in options)}}},0)"
        for name, options in (
            ("in_pushover_building", atc40.BUILDINGS),
            ("in_pushover_duration", atc40.DURATIONS),
        )
    )
    sheet.step(
        "pushover_behaviour",
        q.behaviour,
        f"INDEX([atc_types:],{state},{duration})",
        shown=Text("By the building and the duration", "Menurut bangunan dan durasi"),
        engine="PUSHOVER_BEHAVIOUR([in_pushover_building],[in_pushover_duration])",
        out=True,
    )
    found = Text("From the engine; proved below", "Hasil iterasi; diverifikasi di bawah")
    sheet.step("pushover_dpi", q.dpi, shown=found, engine=_call("Sd"), out=True)
    sheet.step("pushover_api", q.api, shown=found, engine=_call("Sa"), out=True)
    # A blank point would not do: it is blank too without the add-in, and once it is withdrawn.
    sheet.from_engine("pushover_meets", f"IF(ISNUMBER({_call('Sd')}),1,0)", q.point_ok)
    sheet.verdict(
        "pushover_exists",
        first_check(book, q.point_ok),
        "[pushover_meets]=1",
        shown=Text(
            "The curve must meet the reduced demand",
            "Kurva kapasitas harus memotong spektrum kebutuhan",
        ),
        out=True,
    )


def _proof(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Bilinear fit", "Idealisasi bilinear"))
    add_steps(sheet, "pushover", bilinear("pushover"), _call("{}"))
    sheet.section(Text("Damping and reduced spectrum", "Redaman dan spektrum tereduksi"))
    add_steps(sheet, "pushover", damping("pushover"), _call("{}"))
    sheet.hidden("pushover_lies_on", _is_on_curve("pushover"))
    sheet.verdict(
        "pushover_proof",
        first_check(book, q.proof_ok),
        f"AND({_is_on_spectrum('pushover')},[pushover_lies_on])",
        shown=(
            "[pushover_lies_on]=FALSE",
            Text("The point is off the curve", "Titik tidak terletak pada kurva kapasitas"),
            f"|[pushover_demand] / [pushover_dpi] − 1| ≤ {ON_SPECTRUM}",
        ),
        out=True,
    )


def _results(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("The building at the point", "Respons struktur pada titik kinerja"))
    sheet.prose(
        Text(
            "At the performance point the roof has moved [pushover_displacement] m, under a "
            "base shear of [pushover_base_shear] kN.",
            "Pada titik kinerja, perpindahan atap sebesar [pushover_displacement] m dengan gaya"
            " geser dasar [pushover_base_shear] kN.",
        )
    )
    at_the_point = at_the_roof("pushover", q.point_displacement, q.point_shear)
    add_steps(sheet, "pushover", [*at_the_point, ductility("pushover")], _call("{}"))
    sheet.step(
        "pushover_strength_left",
        q.strength_left,
        strength_left("pushover"),
        shown=Text("Over the greatest V so far", "Terhadap V maksimum sebelumnya"),
        out=True,
    )
    sheet.verdict(
        "pushover_strength",
        first_check(book, q.strength_ok),
        f"[pushover_strength_left]>={MIN_STRENGTH_LEFT}",
        ratio=f"{MIN_STRENGTH_LEFT}/[pushover_strength_left]",
        shown=f"[pushover_strength_left] ≥ {MIN_STRENGTH_LEFT}",
        out=True,
    )


def _trials(sheet: Sheet) -> None:
    sheet.section(Text("Trials of Procedure A", "Iterasi Prosedur A"))
    sheet.note(
        Text(
            "The first trial is the elastic displacement. Each next one lies between the last and "
            "its demand, inside the bracket found so far.",
            "Iterasi pertama memakai perpindahan elastik. Titik coba berikutnya diambil di "
            "antara titik coba terakhir dan kebutuhannya, di dalam selang yang sudah diketahui.",
        )
    )
    unseen = ("area", "loop", "reduced")
    sheet.table(
        [
            Column("trial_number", q.trial, "[#]+0*[trial_dpi]"),
            Column("trial_dpi", q.dpi, engine=_call("trials")),
            Column(
                "trial_api", q.api, "IF([trial_dpi]=[pushover_dpi],[pushover_api],[trial_on_curve])"
            ),
            *(
                Column(
                    f"trial_{line.item}",
                    line.quantity,
                    line.formula,
                    hidden=line.minor or line.item in unseen,
                )
                for line in (*bilinear("trial"), *damping("trial"))
            ),
            Column("trial_ratio", q.demand_ratio, "[trial_demand]/[trial_dpi]", span=2),
        ],
        MAX_TRIALS,
    )


def add_sheet(book: Book) -> None:
    sheet = book.sheet(
        Text("Pushover", "Pushover"),
        of_first(book, Text("Pushover: ATC-40, Procedure A", "Pushover: ATC-40, Prosedur A")),
    )
    _tables(book.tables, sheet)
    _point(book, sheet)
    tell_of_no_point(book, sheet, "pushover")
    tell_crossings(book, sheet, "pushover", _call("crossings"), "ATC-40")
    _proof(book, sheet)
    _results(book, sheet)
    add_level(book, sheet)
    add_chart(book, sheet)
    _trials(sheet)
    if not book.has(AMONG_OTHERS):
        book.headline(
            "pushover_displacement",
            "pushover_base_shear",
            "pushover_beta_eff",
            "pushover_ductility",
            "pushover_level",
        )
