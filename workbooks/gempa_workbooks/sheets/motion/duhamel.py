"""The Duhamel integral by Simpson's rule, in native formulas, as Clough and Penzien set it out."""

from dataclasses import replace

from gempa.catalogue import motion as q
from gempa.text import Text
from gempa_workbooks.document import (
    Belongs,
    Book,
    Chart,
    Column,
    Field,
    Number,
    Part,
    Series,
    Sheet,
)
from gempa_workbooks.document.fields import column_of

_LEAST_ROWS = 41

_STEP = replace(q.dt, symbol="Δτ")
_SIMPSON, _EXACT = Text("Simpson", "Simpson"), Text("Exact", "Eksak")


def _call(item: str, method: str = "exact") -> str:
    system = "[in_duhamel_dt],[in_duhamel_mass],[in_duhamel_stiffness]"
    return f'THA_FORCE([in_duhamel_load:],{system},"{item}",[in_duhamel_damping],"","","{method}")'


def _inputs(book: Book, rows: int) -> None:
    book.inputs.section(Text("Duhamel integral", "Integral Duhamel"), Belongs.DESIGN)
    book.inputs.add(
        Field("in_duhamel_mass", q.mass),
        Field("in_duhamel_stiffness", q.spring),
        Field("in_duhamel_damping", q.damping, Number(0, 0.99)),
        Field("in_duhamel_dt", _STEP, Number(most=100)),
    )
    book.inputs.note(
        Text(
            "The force at time 0 and after each step. Type zeros to follow the free vibration.",
            "Gaya pada waktu 0 dan setelah tiap langkah. Isi nol untuk mengikuti getaran bebas.",
        )
    )
    book.inputs.numbered("duhamel_loads", [Field("in_duhamel_load", q.load, Number(-1e12))], rows)


def _constants(sheet: Sheet) -> None:
    sheet.section(Text("The oscillator", "Osilator"))
    m, k, xi, dt = (f"[in_duhamel_{name}]" for name in ("mass", "stiffness", "damping", "dt"))
    omega, damped = "[duhamel_omega]", "[duhamel_damped]"
    for name, quantity, formula, shown in (
        ("omega", q.omega, f"SQRT({k}/{m})", f"√({k} / {m})"),
        ("T", q.period, f"2*PI()/{omega}", f"2π / {omega}"),
        ("damped", q.omega_damped, f"{omega}*SQRT(1-{xi}^2)", f"{omega} × √(1 − {xi}²)"),
        ("M1", q.M1, f"4*EXP(-{xi}*{omega}*{dt})", f"4 × exp(−{xi} × {omega} × {dt})"),
        ("M2", q.M2, f"EXP(-2*{xi}*{omega}*{dt})", f"exp(−2 × {xi} × {omega} × {dt})"),
        (
            "F",
            q.simpson_factor,
            f"1000*{dt}/(3*{m}*{damped})",
            f"1000 × {dt} / (3 × {m} × {damped})",
        ),
    ):
        sheet.step(f"duhamel_{name}", quantity, formula, shown=shown)
    sheet.warning(
        f"{dt}>[duhamel_T]/10",
        Text(
            "Simpson's rule needs a step of at most a tenth of the period.",
            "Aturan Simpson memerlukan langkah paling besar sepersepuluh periode.",
        ),
    )


def _peaks(sheet: Sheet) -> None:
    sheet.section(Text("Peak response", "Respons puncak"))
    sheet.prose(
        Text(
            "Duhamel's integral gives a peak displacement of [duhamel_peak] mm.",
            "Integral Duhamel menghasilkan perpindahan puncak [duhamel_peak] mm.",
        )
    )
    largest = Text("The largest in the table", "Terbesar dalam tabel")
    peak = "MAX(MAX([duhamel_v:]),-MIN([duhamel_v:]))"
    sheet.step("duhamel_peak", q.simpson_peak, peak, shown=largest, out=True)
    force = "[in_duhamel_stiffness]*[duhamel_peak]/1000"
    shown = "[in_duhamel_stiffness] × [duhamel_peak] / 1000"
    sheet.step("duhamel_peak_force", q.peak_force, force, shown=shown, out=True)
    between = Text(
        "For a force that is linear between its values; between the steps too",
        "Untuk gaya yang linear di antara nilainya; juga di antara langkah",
    )
    exact = f"1000*{_call('peak')}"
    sheet.step("duhamel_exact_peak", q.exact_peak, shown=between, engine=exact, out=True)
    sheet.engine_status("duhamel_exact_peak", _call("peak"))


def _even(formula: str) -> str:
    """Simpson's rule gives a value at every second step."""
    return f'IF(MOD([duhamel_N],2)=0,{formula},"")'


def _integral(letter: str, wave: str) -> list[Column]:
    y, one_back, two_back, total = (f"duhamel_{letter}{part}" for part in ("y", "1", "2", ""))
    return [
        Column(y, q.term, f"[duhamel_p]*[duhamel_{wave}]", heading=f"y = p·{wave}"),
        Column(one_back, q.term, _even(f"[duhamel_M1]*[{y}@-1]"), heading="M1·y(N−1)"),
        Column(
            two_back,
            q.term,
            _even(f"[duhamel_M2]*([{y}@-2]+[{total}@-2])"),
            heading=f"M2·(y + {letter}/F)(N−2)",
        ),
        Column(
            total,
            q.term,
            f"IF([duhamel_N]=0,0,[{y}]+[{one_back}]+[{two_back}])",
            heading=f"{letter}/F",
        ),
    ]


def _table(sheet: Sheet, rows: int) -> None:
    sheet.section(Text("Simpson's rule", "Aturan Simpson"))
    swing = "[duhamel_A]*[duhamel_sin]-[duhamel_B]*[duhamel_cos]"
    angle = "[duhamel_damped]*[duhamel_time]"
    history = "1000*" + _call("displacement", "{}")
    sheet.table(
        [
            Column("duhamel_N", q.step_number, "[#]-1+0*[in_duhamel_load]"),
            Column("duhamel_time", q.time, "[duhamel_N]*[in_duhamel_dt]", out=True),
            Column("duhamel_p", q.load, "[in_duhamel_load]"),
            Column("duhamel_sin", q.ratio, f"SIN({angle})", heading="sin ωD·t"),
            Column("duhamel_cos", q.ratio, f"COS({angle})", heading="cos ωD·t"),
            *_integral("A", "cos"),
            *_integral("B", "sin"),
            Column("duhamel_swing", q.term, swing, heading="v/F"),
            Column("duhamel_v", q.displacement, "[duhamel_F]*[duhamel_swing]", out=True, main=True),
            Column(
                "duhamel_fs", q.spring_force, "[in_duhamel_stiffness]*[duhamel_v]/1000", out=True
            ),
            Column(
                "duhamel_exact",
                q.displacement,
                engine=history.format("exact"),
                heading=_EXACT,
                out=True,
            ),
            Column(
                "duhamel_newmark",
                q.displacement,
                engine=history.format("newmark"),
                heading="Newmark",
            ),
        ],
        rows,
    )


def build(book: Book) -> None:
    rows = max(_LEAST_ROWS, len(column_of(book.entries.get("in_duhamel_load"))))
    _inputs(book, rows)
    title = Text("Duhamel integral", "Integral Duhamel")
    sheet = book.sheet(Text("Duhamel", "Duhamel"), title, landscape=True)
    _constants(sheet)
    _peaks(sheet)
    response = [
        Series(_EXACT, "duhamel_time", "duhamel_exact"),
        Series(_SIMPSON, "duhamel_time", "duhamel_v", "none", "circle"),
    ]
    sheet.note("A/F = y + M1·y(N−1) + M2·(y + A/F)(N−2);   v/F = A/F·sin − B/F·cos;   fs = k·v")
    sheet.charts(
        Chart(q.load.label, "t (s)", "p (kN)", [Series("p", "duhamel_time", "duhamel_p")]),
        Chart(q.displacement.label, "t (s)", "v (mm)", response),
        rows=14,
    )
    _table(sheet, rows)
    book.headline("duhamel_peak", "duhamel_peak_force")


PART = Part("duhamel", build)
