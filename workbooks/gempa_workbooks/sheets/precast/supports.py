"""The steps of a corbel, and of the length that a member bears on."""

from gempa.catalogue import Quantity
from gempa.catalogue import precast as q
from gempa.sni2847 import corbel
from gempa.text import Text
from gempa_workbooks.document import Sheet
from gempa_workbooks.sheets.precast.inputs import LIGHT, STRENGTHS


def _by_choice(name: str, values: dict[str, float]) -> str:
    keys, numbers = ",".join(f'"{key}"' for key in values), ",".join(map(str, values.values()))
    return f"CHOOSE(MATCH([{name}],{{{keys}}},0),{numbers})"


def _corbel_call(item: str, loads: str = "[in_corbel_Vu],[in_corbel_Nuc]") -> str:
    return (
        f"PRECAST_CORBEL({loads},[in_corbel_av],[in_corbel_b],[in_corbel_h],[in_corbel_d],"
        f'{STRENGTHS},"{item}",[in_corbel_surface],[in_precast_lightweight],[in_corbel_lever_arm])'
    )


def _corbel_size(sheet: Sheet) -> None:
    sheet.section(Text("Corbel: size", "Konsol pendek: dimensi"))
    sheet.step(
        "corbel_mu",
        q.friction,
        f"{_by_choice('in_corbel_surface', corbel.FRICTION)}*[precast_lambda]",
        shown=Text("By the surface, × λ", "Menurut permukaan, × λ"),
        minor=True,
    )
    sheet.step(
        "corbel_span_ratio",
        q.span_ratio,
        "[in_corbel_av]/[in_corbel_d]",
        shown="[in_corbel_av] / [in_corbel_d]",
        minor=True,
    )
    fc, ratio = "[in_precast_fc]", "[corbel_span_ratio]"
    normal = f"MIN(0.2*{fc},3.3+0.08*{fc},IF([corbel_mu]<1,5.5,11))"
    sheet.step(
        "corbel_stress",
        q.stress_limit,
        f"IF({LIGHT},MIN((0.2-0.07*{ratio})*{fc},5.5-1.9*{ratio}),{normal})",
        shown=(
            LIGHT,
            "min((0.2 − 0.07 av/d) f'c; 5.5 − 1.9 av/d)",
            ("[corbel_mu]<1", "min(0.2 f'c; 5.5)", "min(0.2 f'c; 3.3 + 0.08 f'c; 11)"),
        ),
        minor=True,
    )
    sheet.step(
        "corbel_Vu_max",
        q.Vu_max,
        f"{corbel.PHI}*[corbel_stress]*[in_corbel_b]*[in_corbel_d]/1000",
        shown=f"{corbel.PHI} × [corbel_stress] × [in_corbel_b] × [in_corbel_d] / 1000",
        # The function refuses a load beyond this limit, which does not depend on the load.
        engine=_corbel_call("Vu_max", loads="1,1"),
        out=True,
    )
    sheet.verdict(
        "corbel_size",
        q.size_ok,
        "ROUND([in_corbel_Vu]-[corbel_Vu_max],10)<=0",
        ratio="[in_corbel_Vu]/[corbel_Vu_max]",
        shown="[in_corbel_Vu] ≤ [corbel_Vu_max]",
        out=True,
    )


def _corbel_steel(sheet: Sheet) -> None:
    sheet.section(Text("Corbel: reinforcement", "Konsol pendek: tulangan"))
    sheet.prose(
        Text(
            "The corbel needs [corbel_Asc] mm² of main steel, and [corbel_Ah] mm² of closed ties.",
            "Konsol pendek memerlukan tulangan utama [corbel_Asc] mm² dan sengkang tertutup "
            "[corbel_Ah] mm².",
        )
    )
    sheet.hidden("corbel_fits", "ROUND([in_corbel_Vu]-[corbel_Vu_max],10)<=0")
    fits = "[corbel_fits]"

    def step(item: str, quantity: Quantity, formula: str, shown: str) -> None:
        sheet.step(
            f"corbel_{item}",
            quantity,
            formula,
            shown=shown,
            engine=_corbel_call(item),
            when=fits,
            out=True,
        )

    Vu, fc, fy, phi = "[in_corbel_Vu]", "[in_precast_fc]", "[in_precast_fy]", corbel.PHI
    b, d, least = "[in_corbel_b]", "[in_corbel_d]", corbel.MIN_TENSION
    step(
        "Nuc",
        q.tension,
        f"MAX([in_corbel_Nuc],{least}*{Vu})",
        f"max([in_corbel_Nuc]; {least} × {Vu})",
    )
    step(
        "Mu",
        q.Mu,
        f"({Vu}*[in_corbel_av]+[corbel_Nuc]*([in_corbel_h]-{d}))/1000",
        f"({Vu} × [in_corbel_av] + [corbel_Nuc] × ([in_corbel_h] − {d})) / 1000",
    )
    step("An", q.An, f"1000*[corbel_Nuc]/({phi}*{fy})", f"1000 × [corbel_Nuc] / ({phi} × {fy})")
    cap = f"{corbel.MAX_FRICTION_FY:g}"
    step(
        "Avf",
        q.Avf,
        f"1000*{Vu}/({phi}*[corbel_mu]*MIN({fy},{cap}))",
        f"1000 × {Vu} / ({phi} × [corbel_mu] × min({fy}; {cap}))",
    )
    sheet.step(
        "corbel_Rn",
        q.flexural_stress,
        f"1E6*[corbel_Mu]/({phi}*{b}*{d}^2)",
        shown=f"10⁶ × [corbel_Mu] / ({phi} × {b} × {d}²)",
        when=fits,
        minor=True,
    )
    typed = "ISNUMBER([in_corbel_lever_arm])"
    sheet.step(
        "corbel_j",
        q.lever_arm,
        f"IF({typed},[in_corbel_lever_arm],(1+SQRT(1-2*[corbel_Rn]/(0.85*{fc})))/2)",
        shown=(
            typed,
            Text("As typed", "Sesuai masukan"),
            f"(1 + √(1 − 2 × [corbel_Rn] / (0.85 × {fc}))) / 2",
        ),
        when=fits,
        minor=True,
    )
    step(
        "Af",
        q.Af,
        f"1E6*[corbel_Mu]/({phi}*{fy}*[corbel_j]*{d})",
        f"10⁶ × [corbel_Mu] / ({phi} × {fy} × [corbel_j] × {d})",
    )
    step("Asc_min", q.Asc_min, f"0.04*{fc}/{fy}*{b}*{d}", f"0.04 × {fc} / {fy} × {b} × {d}")
    step(
        "Asc",
        q.Asc,
        "MAX([corbel_Af]+[corbel_An],2/3*[corbel_Avf]+[corbel_An],[corbel_Asc_min])",
        "max([corbel_Af] + [corbel_An]; 2/3 × [corbel_Avf] + [corbel_An]; [corbel_Asc_min])",
    )
    step("Ah", q.Ah, "0.5*([corbel_Asc]-[corbel_An])", "0.5 × ([corbel_Asc] − [corbel_An])")
    sheet.note(
        Text(
            "Spread Ah over the upper two thirds of d, anchor Asc at the front face, and keep a "
            "depth of at least d/2 at the outer edge of the bearing.",
            "Sebarkan Ah pada dua pertiga atas d, angkurkan Asc di muka depan, dan jaga tinggi "
            "paling sedikit d/2 di tepi luar landasan.",
        )
    )


def _bearing(sheet: Sheet) -> None:
    sheet.section(Text("Bearing", "Landasan"))
    slab, beam = (f"max([in_bearing_span] / 180; {mm:g})" for mm in corbel.MIN_BEARING.values())
    sheet.step(
        "bearing_length",
        q.bearing,
        f"MAX([in_bearing_span]/180,{_by_choice('in_bearing_member', corbel.MIN_BEARING)})",
        shown=('[in_bearing_member]="slab"', slab, beam),
        engine="PRECAST_BEARING([in_bearing_span],[in_bearing_member])",
        out=True,
    )


def add_steps(sheet: Sheet) -> None:
    _corbel_size(sheet)
    _corbel_steel(sheet)
    _bearing(sheet)
