"""The capacity sheet: the first mode's factors, the curve in ADRS form, and its ductility."""

from dataclasses import replace

from gempa.catalogue import elf
from gempa.catalogue import pushover as q
from gempa.performance.curve import NOISE
from gempa.text import Text
from gempa.units import G
from gempa_workbooks.document import DASH, Book, Chart, Column, Series, Sheet
from gempa_workbooks.sheets.pushover.inputs import curve_rows, tell_sources

CURVE = "[push_d:],[push_V:]"
BUILDING = f"{CURVE},[push_w:],[push_shape:],[push_spectrum:]"
"""The first arguments of the pushover functions."""

_TYPED = "[push_typed_d:],[push_typed_V:]"


def secant_period(Sd: str, Sa: str) -> str:
    return f"2*PI()*SQRT({Sd}/({Sa}*{G}))"


def spectral_displacement(Sa: str, T: str) -> str:
    return f"{Sa}*{G}*({T}/(2*PI()))^2"


def _factors(sheet: Sheet) -> None:
    sheet.section(Text("First mode", "Ragam pertama"))
    excited, modal = "[push_excited]", "[push_modal]"
    sheet.hidden("push_excited", "[push_w_phi_total]", replace(q.w_phi, symbol="Σw·φ"))
    sheet.hidden("push_modal", "[push_w_phi2_total]", replace(q.w_phi, symbol="Σw·φ²"))
    for item, quantity, formula, shown in (
        ("W", elf.W, "[push_w_total]", "Σ w"),
        ("PF1", q.PF1, f"{excited}/{modal}", f"{excited} / {modal}"),
        (
            "alpha1",
            q.alpha1,
            f"[push_PF1]*{excited}/[push_W]",
            f"[push_PF1] × {excited} / [push_W]",
        ),
    ):
        engine = f'PUSHOVER_FACTORS([push_w:],[push_shape:],"{item}")'
        sheet.step(f"push_{item}", quantity, formula, shown=shown, engine=engine)


def _floors(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Weights and mode shape", "Berat dan bentuk ragam"))
    sheet.table(
        [
            Column("push_floor", q.floor, "[#]+0*[push_w]"),
            Column(
                "push_w",
                elf.weight,
                "IF([push_source_shape]=0,0,[push_source_w])",
                total=True,
                span=2,
            ),
            Column("push_shape", q.mode_shape, "[push_source_shape]/[push_roof]"),
            Column("push_w_phi", q.w_phi, "[push_w]*[push_shape]", total=True, span=2),
            Column(
                "push_w_phi2",
                replace(q.w_phi, symbol="w·φ²"),
                "[push_w_phi]*[push_shape]",
                total=True,
                span=2,
            ),
        ],
        book.storeys,
    )
    high, low = "MAX([push_source_shape:])", "MIN([push_source_shape:])"
    sheet.hidden("push_roof_ordinate", f"IF({high}>=-{low},{high},{low})")
    roof = "[push_roof_ordinate]"
    first_mode = f"IFERROR(MIN({high}/{roof},{low}/{roof})>=-{NOISE},FALSE)"
    sheet.hidden("push_roof", f'IF({first_mode},{roof},"")')


def _capacity(sheet: Sheet) -> None:
    sheet.section(Text("Capacity", "Kapasitas"))

    def twin(item: str) -> str:
        return f'PUSHOVER_CAPACITY({CURVE},"{item}",[in_pushover_V_design])'

    steepest = Text("The steepest secant", "Kekakuan sekan terbesar")
    sheet.step(
        "push_Ki", q.stiffness, "MAX([push_secant:])", shown=steepest, engine=twin("stiffness")
    )
    sheet.step(
        "push_k0",
        q.slope,
        "[push_Ki]*[push_PF1]/([push_alpha1]*[push_W])",
        shown="[push_Ki]·[push_PF1]/([push_alpha1]·[push_W])",
    )
    sheet.step(
        "push_Ti", q.initial_period, secant_period("1", "[push_k0]"), shown="2π / √([push_k0] × g)"
    )
    sheet.step(
        "push_peak", q.peak_shear, "MAX([push_V:])", shown="max(V)", engine=twin("peak_shear")
    )
    sheet.step(
        "push_ultimate",
        q.ultimate_displacement,
        shown=Text(
            "At 0.8 Vmax after the peak, or the curve's end",
            "Pada 0,8 Vmax setelah puncak, atau ujung kurva",
        ),
        engine=twin("ultimate_displacement"),
    )
    sheet.step(
        "push_yield",
        q.yield_displacement,
        shown=Text("Equal areas up to Δu", "Prinsip luas sama, sampai Δu"),
        engine=twin("yield_displacement"),
    )
    sheet.step(
        "pushover_ductility_capacity",
        q.ductility_capacity,
        "[push_ultimate]/[push_yield]",
        shown="[push_ultimate] / [push_yield]",
        engine=twin("ductility"),
        out=True,
    )
    sheet.step(
        "pushover_overstrength",
        q.overstrength,
        "[push_peak]/[in_pushover_V_design]",
        shown="[push_peak] / [in_pushover_V_design]",
        engine=twin("overstrength"),
        when="ISNUMBER([in_pushover_V_design])",
        out=True,
    )


def _curve(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("The curve in ADRS form", "Kurva dalam format ADRS"))
    sheet.note(
        Text(
            "Re-zeroed, positive and without repeats. Sd = Δ / PF1; Sa = V / (α1 W); A is the "
            "area under Sa.",
            "Kurva dimulai dari nol, bernilai positif, dan tanpa titik berulang. Sd = Δ / PF1; "
            "Sa = V / (α1 W); A adalah luas di bawah Sa.",
        )
    )
    strip = "([push_Sd]-[push_Sd@-1])*([push_Sa]+[push_Sa@-1])/2"
    sound = f"[push_V]>={NOISE}*MAX([push_V:])"
    sheet.table(
        [
            Column("push_point", q.number, "[#]+0*[push_d]"),
            Column("push_d", q.displacement, engine=f'PUSHOVER_CURVE({_TYPED},"displacement")'),
            Column("push_V", q.base_shear, engine=f'PUSHOVER_CURVE({_TYPED},"base_shear")'),
            Column("push_Sd", q.Sd, "[push_d]/[push_PF1]"),
            Column("push_Sa", q.Sa, "[push_V]/([push_alpha1]*[push_W])"),
            Column("push_area", q.area, f"[push_area@-1?]+{strip}"),
            Column(
                "push_T",
                replace(q.T_eff, symbol="T"),
                f"IF([push_Sa]>0,{secant_period('[push_Sd]', '[push_Sa]')},{DASH})",
            ),
            Column("push_secant", q.stiffness, f"IF({sound},[push_V]/[push_d],0)", hidden=True),
            Column("push_highest", q.Sa, "MAX([push_Sa],[push_highest@-1?])", hidden=True),
        ],
        curve_rows(book) + 1,  # the origin, where it was left out
        is_listing=True,
    )
    curve = [Series(q.base_shear.symbol, "push_d", "push_V")]
    title = Text("Capacity curve", "Kurva kapasitas")
    sheet.chart_beside(Chart(title, "Δ (m)", "V (kN)", curve, x_range=(0, None), y_range=(0, None)))


def add_sheet(book: Book) -> None:
    sheet = book.sheet(
        Text("Capacity", "Kapasitas"),
        Text("Pushover: capacity spectrum", "Pushover: spektrum kapasitas"),
    )
    _factors(sheet)
    sheet.warning(
        'AND(ISNUMBER([push_roof_ordinate]),[push_roof?]="")',
        Text(
            "✗ The mode shape is zero or changes sign, so it is not a first mode.",
            "✗ Bentuk ragam nol atau berganti tanda, jadi bukan ragam pertama.",
        ),
    )
    _capacity(sheet)
    sheet.engine_status("push_d@1", f"PUSHOVER_CURVE({_TYPED})")
    tell_sources(book, sheet)
    _floors(book, sheet)
    _curve(book, sheet)
