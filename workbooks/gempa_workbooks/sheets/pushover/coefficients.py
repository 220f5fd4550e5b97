"""The target displacement by the coefficient methods of FEMA 356 and FEMA 440, step by step."""

from gempa.catalogue import pushover as q
from gempa.performance import coefficient
from gempa.text import Text
from gempa_workbooks.document import DASH, Book, Sheet
from gempa_workbooks.sheets.pushover.capacity import spectral_displacement
from gempa_workbooks.sheets.pushover.inputs import scaled_Sa
from gempa_workbooks.sheets.pushover.methods import CALLS, FROM_ENGINE, METHODS, tell_about
from gempa_workbooks.sheets.pushover.trial import Line, add_steps, aside


def _fema356_coefficients(Te: str, R: str) -> list[Line]:
    def between(short: object, long: object) -> str:
        """From its value at 0.1 s to its value at Ts."""
        sloping = f"{short}+({long}-{short})*({Te}-0.1)/([plateau_end]-0.1)"
        return f"IF({Te}>=[plateau_end],{long},IF({Te}<=0.1,{short},{sloping}))"

    row = (
        f'MATCH(IF([in_pushover_degrading]={DASH},"IO",[in_pushover_degrading]),[fema_C2_rows:],0)'
    )
    tabulated = Text("Table 3-3; 1 unless it degrades", "Tabel 3-3; 1 kecuali terdegradasi")
    return [
        aside(
            "C1_cap",
            q.C1_cap,
            between(1.5, 1),
            Text("1.5 at 0.1 s; 1 from Ts on", "1,5 pada 0,1 detik; 1 mulai Ts"),
        ),
        Line(
            "C1",
            q.C1,
            f"MEDIAN(1,(1+({R}-1)*[plateau_end]/{Te})/{R},[fema356_C1_cap])",
            f"min(max((1 + ({R} − 1) × [plateau_end] / {Te}) / {R}; 1); [fema356_C1_cap])",
        ),
        aside("C2_short", q.C2_short, f"INDEX([fema_C2:],{row},1)", tabulated),
        aside("C2_long", q.C2_long, f"INDEX([fema_C2:],{row},2)", tabulated),
        Line(
            "C2",
            q.C2,
            between("[fema356_C2_short]", "[fema356_C2_long]"),
            Text("Between the two, at Te", "Interpolasi linear pada Te"),
        ),
        Line(
            "C3",
            q.C3,
            f"1+MAX(-[fema356_post_yield],0)*({R}-1)^1.5/{Te}",
            f"1 + max(−([fema356_post_yield]); 0) × ({R} − 1)^1.5 / {Te}",
        ),
    ]


def _fema440_coefficients(Te: str, R: str) -> list[Line]:
    a, T = f"{coefficient.SOFT_SITE_FACTOR:g}", f"MAX({Te},0.2)"
    for site, factor in coefficient.SITE_FACTORS.items():
        a = f'IF([in_site_class]="{site}",{factor:g},{a})'
    return [
        Line("a", q.site_factor, a, Text("By site class", "Menurut kelas situs"), compared=False),
        Line(
            "C1",
            q.C1_440,
            f"IF({Te}>1,1,1+({R}-1)/([fema440_a]*{T}^2))",
            (
                f"{Te}>1",
                Text("Te is over 1 s", "Te > 1 detik"),
                f"1 + ({R} − 1) / ([fema440_a] × max({Te}; 0.2)²)",
            ),
        ),
        Line(
            "C2",
            q.C2_440,
            f"IF({Te}>0.7,1,1+(({R}-1)/{T})^2/800)",
            (
                f"{Te}>0.7",
                Text("Te is over 0.7 s", "Te > 0,7 detik"),
                f"1 + (({R} − 1) / max({Te}; 0.2))² / 800",
            ),
        ),
    ]


def _target(book: Book, sheet: Sheet, at: str) -> str:
    """The engine gives the target and its fit; the coefficients then give the target again."""
    sheet.section(METHODS[at])
    call = CALLS[at]
    fit = Text(
        "Equal areas; Ke is the secant at 0.6 Vy",
        "Prinsip luas sama; Ke adalah kekakuan sekan pada 0,6 Vy",
    )
    for item, quantity, shown in (
        ("displacement", q.target, FROM_ENGINE),
        ("base_shear", q.base_shear, FROM_ENGINE),
        ("Vy", q.Vy, fit),
        ("Ke", q.Ke, FROM_ENGINE),
        ("post_yield", q.post_yield, FROM_ENGINE),
    ):
        sheet.step(f"{at}_{item}", quantity, shown=shown, engine=call.format(item), out=True)
    Te, R, Sa = f"[{at}_Te]", f"[{at}_R]", f"[{at}_Sa]"
    factors = (_fema356_coefficients if at == "fema356" else _fema440_coefficients)(Te, R)
    product = ["[push_PF1]", *(f"[{at}_{line.item}]" for line in factors if line.compared), Sa]
    lines = [
        Line(
            "Te",
            q.Te,
            f"[fema_Ti]*SQRT([push_Ki]/[{at}_Ke])",
            f"[fema_Ti] × √([push_Ki] / [{at}_Ke])",
        ),
        Line("Sa", q.elastic_Sa, scaled_Sa(Te), "Sa(Te)"),
        Line(
            "R",
            q.R,
            f"MAX([fema_Cm]*{Sa}*[push_W]/[{at}_Vy],1)",
            f"max([fema_Cm] × {Sa} × [push_W] / [{at}_Vy]; 1)",
        ),
        *factors,
        Line(
            "demand_ratio",
            q.target_ratio,
            f"{spectral_displacement('*'.join(product), Te)}/[{at}_displacement]",
            f"{' × '.join(product)} × g × {Te}² / (4π² × [{at}_displacement])",
            compared=False,
        ),
    ]
    add_steps(sheet, at, lines, call)
    sheet.hidden(f"{at}_T_eff", Te)
    tell_about(book, sheet, at)
    return call


def _common(sheet: Sheet) -> None:
    sheet.section(Text("For both coefficient methods", "Untuk kedua metode koefisien"))
    typed = "ISNUMBER([in_pushover_T])"
    sheet.step(
        "fema_Ti",
        q.initial_period,
        f"IF({typed},[in_pushover_T],[push_Ti])",
        shown=(typed, Text("From the model", "Dari model"), Text("From the curve", "Dari kurva")),
    )
    storeys = "COUNT([push_shape:])-COUNTIF([push_shape:],0)"
    sheet.step(
        "fema_Cm",
        q.Cm,
        f"IF(AND(ISNUMBER([in_pushover_Cm]),{storeys}>2,[fema_Ti]<=1),[in_pushover_Cm],1)",
        shown=Text(
            "1 for up to two storeys, or Ti over 1 s",
            "1 untuk paling banyak dua lantai, atau Ti > 1 s",
        ),
    )
    sheet.step("fema_C0", q.C0, "[push_PF1]", shown="PF1")


def _limits(sheet: Sheet, call: str) -> None:
    sheet.section(Text("Limits of the methods", "Batas keberlakuan metode"))
    sheet.step(
        "fema440_R_max",
        q.R_max,
        shown=Text(
            "Only for a curve that falls; its whole fall counts",
            "Hanya untuk kurva yang turun; seluruh penurunan dihitung",
        ),
        engine=call.format("R_max"),
        when="INDEX([push_V:],COUNT([push_V:]))<[push_peak]*(1-1E-9)",
        out=True,
    )
    sheet.verdict(
        "fema440_stability",
        q.dynamic_stability_ok,
        "[fema440_R]<=[fema440_R_max]",
        ratio="[fema440_R]/[fema440_R_max]",
        shown="[fema440_R] ≤ [fema440_R_max]",
        when="ISNUMBER([fema440_R_max])",
        out=True,
    )
    far = coefficient.PUSH_BEYOND
    sheet.warning(
        f"MAX([push_d:])<{far}*[fema356_displacement]",
        Text(
            "The curve ends before 1.5 times the target displacement, which FEMA 356 asks for.",
            "Kurva berakhir sebelum 1,5 kali perpindahan target, yang disyaratkan FEMA 356.",
        ),
    )


def add_coefficient_methods(book: Book, sheet: Sheet) -> None:
    book.tables.section(
        Text("FEMA 356. C2 of framing that degrades", "FEMA 356. C2 untuk rangka yang terdegradasi")
    )
    book.tables.matrix(
        "fema_C2", q.level.label, ("0.1 s", "Ts"), [*coefficient.DEGRADATION.items()], "0.0"
    )
    _common(sheet)
    _target(book, sheet, "fema356")
    _limits(sheet, _target(book, sheet, "fema440"))
