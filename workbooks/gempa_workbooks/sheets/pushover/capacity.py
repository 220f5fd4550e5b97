"""The capacity sheet: the first mode's factors, the curve in ADRS form, and its ductility."""

from dataclasses import replace

from gempa.catalogue import Quantity, elf
from gempa.catalogue import pushover as q
from gempa.performance.curve import NOISE
from gempa.text import Text, joined
from gempa.units import G
from gempa_workbooks.document import DASH, Book, Chart, Column, Series, Sheet, Work
from gempa_workbooks.document.formulas import WRONG
from gempa_workbooks.sheets.pushover.inputs import curve_rows, of_first, tell_sources

CURVE = "[push_d:],[push_V:]"
TYPED = "[push_typed_d:],[push_typed_V:]"
NO_FIRST_MODE = Text(
    "The mode shape is zero or changes sign, so it is not a first mode.",
    "Bentuk ragam nol atau berganti tanda, jadi bukan ragam pertama.",
)


def building_of(c: str, spectrum: str) -> str:
    """The first arguments of the pushover functions, for the curve whose names start with `c`."""
    return f"[{c}_d:],[{c}_V:],[{c}_w:],[{c}_shape:],[{spectrum}:]"


BUILDING = building_of("push", "push_spectrum")


def secant_period(Sd: str, Sa: str) -> str:
    return f"2*PI()*SQRT({Sd}/({Sa}*{G}))"


def spectral_displacement(Sa: str, T: str) -> str:
    return f"{Sa}*{G}*({T}/(2*PI()))^2"


def _factors(sheet: Sheet) -> None:
    sheet.section(Text("First mode", "Ragam pertama"))
    sheet.prose(
        Text(
            "The pushover curve is converted to a capacity spectrum through the factors of the "
            "first mode.",
            "Kurva pushover diubah menjadi spektrum kapasitas dengan faktor-faktor ragam pertama.",
        )
    )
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


def floor_columns(c: str, *, totals: bool) -> list[Column]:
    def summed(name: str, quantity: Quantity, formula: str) -> Column:
        return Column(f"{c}_{name}", quantity, formula, total=totals, span=2)

    return [
        summed("w", elf.weight, f"IF([{c}_source_shape]=0,0,[{c}_source_w])"),
        Column(f"{c}_shape", q.mode_shape, f"[{c}_source_shape]/[{c}_roof]"),
        summed("w_phi", q.w_phi, f"[{c}_w]*[{c}_shape]"),
        summed("w_phi2", replace(q.w_phi, symbol="w·φ²"), f"[{c}_w_phi]*[{c}_shape]"),
    ]


def add_roof(work: Work, c: str) -> None:
    """`[<c>_roof]` is the shape's ordinate there, and blank unless the shape is a first mode."""
    high, low = f"MAX([{c}_source_shape:])", f"MIN([{c}_source_shape:])"
    work.hidden(f"{c}_roof_ordinate", f"IF({high}>=-{low},{high},{low})")
    roof = f"[{c}_roof_ordinate]"
    first_mode = f"IFERROR(MIN({high}/{roof},{low}/{roof})>=-{NOISE},FALSE)"
    work.hidden(f"{c}_roof", f'IF({first_mode},{roof},"")')


def is_no_first_mode(c: str) -> str:
    return f'AND(ISNUMBER([{c}_roof_ordinate]),[{c}_roof?]="")'


def _floors(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Weights and mode shape", "Berat dan bentuk ragam"))
    floor = Column("push_floor", q.floor, "[#]+0*[push_w]")
    sheet.table([floor, *floor_columns("push", totals=True)], book.storeys)
    add_roof(sheet, "push")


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
    sheet.prose(
        Text(
            "The structure resists at most [push_peak] kN, and has a ductility capacity of "
            "[pushover_ductility_capacity].",
            "Struktur mampu menahan gaya geser dasar maksimum [push_peak] kN, dengan kapasitas "
            "daktilitas [pushover_ductility_capacity].",
        )
    )


def adrs_columns(c: str, typed: str, when: str | None = None) -> list[Column]:
    """The curve that the arguments `typed` give; with `when`, only while that holds."""
    d, V, Sd, Sa = (f"[{c}_{name}]" for name in ("d", "V", "Sd", "Sa"))
    strip = f"({Sd}-[{c}_Sd@-1])*({Sa}+[{c}_Sa@-1])/2"
    sound = f"{V}>={NOISE}*MAX([{c}_V:])"

    def cleaned(item: str) -> str:
        call = f'PUSHOVER_CURVE({typed},"{item}")'
        return call if when is None else f'IF({when},{call},"")'

    return [
        Column(f"{c}_d", q.displacement, engine=cleaned("displacement")),
        Column(f"{c}_V", q.base_shear, engine=cleaned("base_shear")),
        Column(f"{c}_Sd", q.Sd, f"{d}/[{c}_PF1]"),
        Column(f"{c}_Sa", q.Sa, f"{V}/([{c}_alpha1]*[{c}_W])"),
        Column(f"{c}_area", q.area, f"[{c}_area@-1?]+{strip}"),
        Column(
            f"{c}_T", replace(q.T_eff, symbol="T"), f"IF({Sa}>0,{secant_period(Sd, Sa)},{DASH})"
        ),
        Column(f"{c}_secant", q.stiffness, f"IF({sound},{V}/{d},0)", hidden=True),
        Column(f"{c}_highest", q.Sa, f"MAX({Sa},[{c}_highest@-1?])", hidden=True),
    ]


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
    sheet.table(
        [Column("push_point", q.number, "[#]+0*[push_d]"), *adrs_columns("push", TYPED)],
        curve_rows(book) + 1,  # the origin, where it was left out
        is_listing=True,
    )
    curve = [Series(q.base_shear.symbol, "push_d", "push_V")]
    title = Text("Capacity curve", "Kurva kapasitas")
    sheet.chart_beside(Chart(title, "Δ (m)", "V (kN)", curve, x_range=(0, None), y_range=(0, None)))


def add_sheet(book: Book) -> None:
    sheet = book.sheet(
        Text("Capacity", "Kapasitas"),
        of_first(book, Text("Pushover: capacity spectrum", "Pushover: spektrum kapasitas")),
    )
    _factors(sheet)
    sheet.warning(is_no_first_mode("push"), joined(" ", WRONG, NO_FIRST_MODE))
    _capacity(sheet)
    sheet.engine_status("push_d@1", f"PUSHOVER_CURVE({TYPED})")
    tell_sources(book, sheet)
    _floors(book, sheet)
    _curve(book, sheet)
