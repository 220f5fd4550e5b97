"""The equivalent lateral force sheets, one for each direction."""

from dataclasses import replace

from gempa.catalogue import allowances, site
from gempa.catalogue import elf as q
from gempa.sni1726.elf import HIGH_S1, Limit
from gempa.sni1726.period import MAX_PERIOD
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    DIRECTIONS,
    Book,
    Chart,
    Column,
    Part,
    Series,
    Sheet,
    Shown,
    Weight,
    value_of,
    words,
)
from gempa_workbooks.sheets import building, spectrum, switches
from gempa_workbooks.sheets.building import from_top, level_column, of_system, stairs

_STOREYS = "[in_weight:],[in_elevation:]"
_CS_ARGUMENTS = "[SDS_for_Cs],[SD1],[in_S1],[T],[R],[Ie]"
_K_AT_THE_ENDS = Text("1 up to 0.5 s; 2 from 2.5 s", "1 untuk T ≤ 0,5 detik; 2 untuk T ≥ 2,5 detik")
_PERIOD_TAKEN = {
    "[in_T_model]>[T_max]": Text(
        "The model's period of [in_T_model] s exceeds the upper limit, so T = Cu·Ta = [T] s.",
        "Periode model [in_T_model] detik melampaui batas atas, sehingga digunakan T = "
        "Cu·Ta = [T] detik.",
    ),
    "[in_T_model]<[Ta]": Text(
        "The model's period of [in_T_model] s is below Ta, so T = Ta = [T] s.",
        "Periode model [in_T_model] detik lebih kecil dari Ta, sehingga digunakan T = Ta = "
        "[T] detik.",
    ),
    "[in_T_model]=[T]": Text(
        "The model's period lies between Ta and Cu·Ta, so T = [T] s is used.",
        "Periode model berada di antara Ta dan Cu·Ta, sehingga digunakan T = [T] detik.",
    ),
}
_LIMITS = {
    Limit.BASIC: ("Cs_basic", q.Cs_basic),
    Limit.UPPER: ("Cs_max", q.Cs_max),
    Limit.LOWER: ("Cs_min", q.Cs_min),
    Limit.LOWER_S1: ("Cs_min_S1", q.Cs_min_S1),
}


def _limit(item: str) -> str:
    return f'SNI_CS_LIMITS({_CS_ARGUMENTS},"{item}",[in_TL])'


def Cs_steps(
    sheet: Sheet, name: str, T: str, R: str, *, when: str | None = None, floor: str = ""
) -> tuple[str, Shown]:
    """Place the rows that lead to Cs at another period or R; return its formula and its working.

    The general lower limit counts only while `floor` holds, if that is given.
    """
    SDS, reduction = "[SDS_for_Cs]", f"({R} / [Ie])"
    basic, upper, lower, near_fault = (f"[{name}_{limit}]" for limit in _LIMITS)
    falling = f"MIN([SD1]/{T},[SD1]*[TL_used]/{T}^2)/({R}/[Ie])"
    beyond = (f"{T}>[TL_used]", f"[SD1] × [TL_used] / ({T}² × {R} / [Ie])")
    rows: dict[Limit, tuple[str, Shown, str]] = {
        Limit.BASIC: (f"{SDS}/({R}/[Ie])", f"{SDS} / {reduction}", ""),
        Limit.UPPER: (falling, (*beyond, f"[SD1] / ({T} × {R} / [Ie])"), ""),
        Limit.LOWER: (f"MAX(0.044*{SDS}*[Ie],0.01)", f"max(0.044 × {SDS} × [Ie]; 0.01)", floor),
        Limit.LOWER_S1: (
            f"0.5*[in_S1]/({R}/[Ie])",
            f"0.5 × [in_S1] / {reduction}",
            f"ROUND([in_S1],10)>={HIGH_S1}",
        ),
    }
    for limit, (formula, shown, applies) in rows.items():
        conditions = ",".join(filter(None, (when, applies)))
        given = f"AND({conditions})" if conditions else None
        sheet.step(
            f"{name}_{limit}", _LIMITS[limit][1], formula, shown=shown, when=given, minor=True
        )
    limited = f"min({basic}; {upper})"

    def with_near_fault(terms: str, alone: str) -> Shown:
        return f"ISNUMBER({near_fault})", f"max({terms}; {near_fault})", alone

    working = (
        f"ISNUMBER({lower})",
        with_near_fault(f"{limited}; {lower}", f"max({limited}; {lower})"),
        with_near_fault(limited, limited),
    )
    return f"MAX(MIN({basic},{upper}),N({lower}),N({near_fault}))", working


def Cs_call(T: str, R: str, function: str = "SNI_Cs") -> str:
    return f"{function}([SDS_for_Cs],[SD1],[in_S1],{T},{R},[Ie],[in_TL])"


def k_formula(T: str) -> str:
    return f"MEDIAN(1,1+({T}-0.5)/2,2)"


def _system(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Structural system", "Sistem struktur"))
    sheet.hidden("system_name", of_system("label"))
    sheet.step(
        "system",
        q.system,
        "[in_system]",
        shown=value_of("system_name"),
        engine='SNI_SYSTEM([in_system],"id")',
        out=True,
    )
    for name, quantity in (("R", q.R), ("Omega0", q.Omega0), ("Cd", q.Cd)):
        formula, engine = of_system(name), f'SNI_SYSTEM([in_system],"{name}")'
        shown: Shown = Text("Table 12", "Tabel 12")
        if book.has(switches.MIXED):
            formula, engine = (f"IF([is_mixed],[mixed_{name}?],{x})" for x in (formula, engine))
            shown = ("[is_mixed]", Text("Mixed systems (7.2.3)", "Kombinasi sistem (7.2.3)"), shown)
        sheet.step(name, quantity, formula, shown=shown, engine=engine, out=True)


def _period(sheet: Sheet) -> None:
    sheet.section(Text("Period", "Periode"))
    structure = f"IF([in_period_structure]={DASH},{of_system('structure')},[in_period_structure])"
    sheet.hidden("structure_row", f"MATCH({structure},[structures_key:],0)")
    row = "[structure_row]"
    sheet.hidden("structure_name", f"INDEX([structures_name:],{row})")
    named = Text("Table 18: [structure_name]", "Tabel 18: [structure_name]")
    sheet.step("Ct", q.Ct, f"INDEX([structures_Ct:],{row})", shown=named, minor=True)
    sheet.step("Ta_exponent", q.x, f"INDEX([structures_x:],{row})", minor=True)
    highest = Text("The highest elevation", "Elevasi tertinggi")
    sheet.step("hn", q.hn, "MAX([in_elevation:])", shown=highest, engine="SNI_hn([in_elevation:])")
    sheet.step(
        "Ta",
        q.Ta,
        "[Ct]*[hn]^[Ta_exponent]",
        shown="[Ct] × [hn]^[Ta_exponent]",
        engine="SNI_Ta([in_system],[hn],[in_period_structure])",
        out=True,
    )
    sheet.step(
        "T_max",
        q.T_max,
        "[Cu]*[Ta]",
        shown="[Cu] × [Ta]",
        engine=f"SNI_T([Ta],[Cu],{MAX_PERIOD:g})",
        out=True,
    )
    no_model = Text("Ta: there is no model period", "Ta: periode hasil analisis tidak diisi")
    sheet.step(
        "T",
        q.T,
        "IF(ISNUMBER([in_T_model]),MEDIAN([Ta],[in_T_model],[T_max]),[Ta])",
        shown=("ISNUMBER([in_T_model])", "min(max([in_T_model]; [Ta]); [T_max])", no_model),
        engine="SNI_T([Ta],[Cu],[in_T_model])",
        out=True,
    )
    for condition, text in _PERIOD_TAKEN.items():
        sheet.prose(text, when=f"AND(ISNUMBER([in_T_model]),{condition})")
    sheet.prose(
        Text(
            "No period from a model is given, so T = Ta = [T] s.",
            "Periode hasil analisis model tidak tersedia, sehingga digunakan T = Ta = [T] detik.",
        ),
        when="NOT(ISNUMBER([in_T_model]))",
    )


def _coefficient(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Base shear", "Gaya geser dasar"))
    if book.has(switches.ALLOWANCES):
        capped = replace(allowances.capped_SDS, symbol=site.SDS.symbol)
        sheet.step("SDS_in_Cs", capped, "[SDS_for_Cs]", when="[allowed_SDS_cap]")
    long_period = "AND(ISNUMBER([in_TL]),[T]>[in_TL])"
    sheet.step(
        "Cs_basic",
        q.Cs_basic,
        "[SDS_for_Cs]/([R]/[Ie])",
        shown="[SDS_for_Cs] / ([R] / [Ie])",
        engine=_limit("basic"),
    )
    sheet.step(
        "Cs_max",
        q.Cs_max,
        f"IF({long_period},[SD1]*[in_TL]/[T]^2,[SD1]/[T])/([R]/[Ie])",
        shown=(long_period, "[SD1] × [in_TL] / ([T]² × [R] / [Ie])", "[SD1] / ([T] × [R] / [Ie])"),
        engine=_limit("upper"),
    )
    sheet.step(
        "Cs_min",
        q.Cs_min,
        "MAX(0.044*[SDS_for_Cs]*[Ie],0.01)",
        shown="max(0.044 × [SDS_for_Cs] × [Ie]; 0.01)",
        engine=_limit("lower"),
    )
    sheet.step(
        "Cs_min_S1",
        q.Cs_min_S1,
        "0.5*[in_S1]/([R]/[Ie])",
        shown="0.5 × [in_S1] / ([R] / [Ie])",
        engine=_limit("lower_S1"),
        when=f"ROUND([in_S1],10)>={HIGH_S1}",
    )
    limited = "min([Cs_basic]; [Cs_max]); [Cs_min]"
    sheet.step(
        "Cs",
        q.Cs,
        "MAX(MIN([Cs_basic],[Cs_max]),[Cs_min],N([Cs_min_S1]))",
        shown=("ISNUMBER([Cs_min_S1])", f"max({limited}; [Cs_min_S1])", f"max({limited})"),
        engine=Cs_call("[T]", "[R]"),
        out=True,
    )
    native = words(q.Cs_min_S1.symbol)
    for name, quantity in reversed(list(_LIMITS.values())[:-1]):
        native = f"IF(ROUND([{name}]-[Cs],10)=0,{words(quantity.symbol)},{native})"
    keys = ",".join(words(limit.value) for limit in _LIMITS)
    symbols = ",".join(words(quantity.symbol) for _, quantity in _LIMITS.values())
    engine = f"INDEX({{{symbols}}},MATCH({_limit('governs')},{{{keys}}},0))"
    sheet.step("Cs_governs", q.Cs_governs, native, engine=engine, out=True)


def _base_shear(sheet: Sheet) -> None:
    sheet.step(
        "W",
        q.W,
        'SUMIF([in_elevation:],">0",[in_weight:])',
        shown=Text("Σ w, above the base", "Σ w, di atas dasar"),
        engine=f"SNI_W({_STOREYS})",
        out="W" if sheet.scope.direction == DIRECTIONS[0] else False,
    )
    sheet.step("V", q.V, "[Cs]*[W]", shown="[Cs] × [W]", engine="SNI_V([Cs],[W])", out=True)
    sheet.step(
        "k",
        q.k,
        k_formula("[T]"),
        shown=("AND([T]>0.5,[T]<2.5)", "1 + ([T] − 0.5) / 2", _K_AT_THE_ENDS),
        engine="SNI_k([T])",
        out=True,
    )
    sheet.prose(
        Text(
            "Cs is governed by [Cs_governs], and the base shear is V = [V] kN.",
            "Nilai Cs ditentukan oleh [Cs_governs], dan gaya geser dasar V = [V] kN.",
        )
    )


def _distribution(book: Book, sheet: Sheet) -> None:
    sheet.section(
        Text("Vertical distribution (7.8.3 to 7.8.5)", "Distribusi vertikal (7.8.3 sampai 7.8.5)")
    )
    sheet.prose(
        Text(
            "Each level takes Fx = Cvx·V, in proportion to its weight times its elevation to "
            "the power k.",
            "Tiap lantai menerima Fx = Cvx·V, sebanding dengan berat lantai dikalikan "
            "elevasinya pangkat k.",
        )
    )
    given = f"[V],{_STOREYS},[k]"
    moment = "SUMPRODUCT(--([h:]>=[h]),[Fx:],[h:])-[Vx]*[elevation_below]"
    sheet.table(
        [
            level_column("elf_level"),
            Column("h", q.elevation, "[in_elevation]"),
            Column("h_k", q.h_k, "MAX([h],0)^[k]"),
            Column("w", q.weight, "IF([h]>0,[in_weight],0)", total=True),
            Column("w_h_k", q.w_h_k, "[w]*[h_k]", total=True, span=2),
            Column("Cvx", q.Cvx, "[w_h_k]/[w_h_k_total]", f'SNI_ELF({given},"Cvx")', total=True),
            Column("Fx", q.Fx, "[Cvx]*[V]", f"SNI_Fx({given})", out=True, total=True, main=True),
            Column("Vx", q.Vx, from_top("Fx"), f'SNI_ELF({given},"shear")', out=True),
            Column("Mx", q.Mx, moment, f'SNI_ELF({given},"overturning")', out=True, span=2),
        ],
        book.storeys,
    )


def _charts(book: Book, sheet: Sheet) -> None:
    force = Series(q.Fx.symbol, "Fx", "h", marker="circle")
    shear = stairs(book, sheet, q.Vx.symbol, "Vx")
    sheet.charts(
        Chart(q.Fx.label, "Fx (kN)", "h (m)", [force], x_range=(0, None), y_range=(0, None)),
        Chart(q.Vx.label, "Vx (kN)", "h (m)", [shear], x_range=(0, None), y_range=(0, None)),
        rows=13,
    )


def build(book: Book) -> None:
    for direction in DIRECTIONS:
        title = Text("Equivalent lateral force", "Gaya lateral ekivalen")
        sheet = book.sheet(Text("ELF", "ELF"), title, direction)
        sheet.prose(
            Text(
                "The base shear follows from the structural system, the fundamental period and the "
                "seismic weight. It is then distributed over the height.",
                "Gaya geser dasar dihitung dari sistem struktur, periode fundamental, dan berat "
                "seismik efektif, kemudian didistribusikan ke tiap lantai.",
            )
        )
        _system(book, sheet)
        _period(sheet)
        _coefficient(book, sheet)
        _base_shear(sheet)
        _charts(book, sheet)
        _distribution(book, sheet)
        # The forces under which a static case's displacements were found.
        sheet.stand_in("forces_for_drift", "Fx")
        sheet.stand_in("shears_for_drift", "Vx")
        sheet.stand_in("model_forces", "Fx")  # those with which a 3D model is pushed
        sheet.stand_in("elf_Cs", "Cs")
        sheet.stand_in("elf_Mx", "Mx")
    on_base = Text(
        "A level at or below the base takes no force, and is left out of W.",
        "Lantai pada atau di bawah dasar tidak menerima gaya, dan tidak dihitung dalam W.",
    )
    book.summary.warning("MIN([in_elevation:])<=0", on_base, Weight.REMARK)
    book.headline("system", "R", "Ta", "T", "Cs", "Cs_governs", "W", "V", "k")


PART = Part(
    "elf",
    build,
    needs=(spectrum.PART, building.PART),
    exports="system R Omega0 Cd hn Ta T Cs_governs W V h w Cvx Fx Vx",
)
