"""Scaling a dynamic base shear from another program to V, and its storey shears beside ELF's."""

from dataclasses import replace

from gempa.catalogue import drift as q
from gempa.catalogue import elf, model_results
from gempa.sni1726.scaling import USUAL_RATIO
from gempa.text import Text
from gempa.units import G
from gempa_workbooks.document import (
    DASH,
    Belongs,
    Blank,
    Book,
    Chart,
    Column,
    Number,
    Sheet,
    Weight,
    words,
)
from gempa_workbooks.sheets.building import stairs
from gempa_workbooks.sheets.checks.model import HAS_DRIFTS, HAS_SHEARS, at_the_base
from gempa_workbooks.sheets.directions import fields_xy

S1_GOVERNS = f"[Cs_governs]={words(elf.Cs_min_S1.symbol)}"

_SCALED_HERE = '[entry_in_V_dynamic?]=""'
"""A condition: Vt is that of the workbook's own model, whose forces the workbook scales."""
_ROUNDED_G = 0.995
"""Allows for g taken as 9.8, and a factor typed to three digits."""
_SAME_RUN = 0.05
"""How far the lowest storey's shear may lie from Vt: springs and sloping ground take a little."""


def add_inputs(book: Book) -> None:
    book.inputs.section(
        Text("Dynamic analysis (optional)", "Analisis dinamik (opsional)"), Belongs.MODEL
    )
    model = Text("From the spectrum case of your model", "Dari kasus spektrum pada model Anda")
    unknown = Text(
        "Blank: only the multiplier is given", "Kosong: hanya faktor pengali yang dihitung"
    )
    book.inputs.add(
        *fields_xy("in_V_dynamic", q.V_dynamic, Number(), Blank.SKIPS, model),
        *fields_xy("in_case_factor", q.factor_used, Number(most=100), Blank.SKIPS, unknown),
    )


def add_steps(book: Book, sheet: Sheet) -> None:
    _scales(sheet)
    _plain_words(sheet)
    _storeys(book, sheet)


def _scales(sheet: Sheet) -> None:
    sheet.section(Text("Scaling of a dynamic analysis", "Penskalaan analisis dinamik"))
    sheet.prose(
        Text(
            "The base shear of the dynamic analysis must reach the whole of the static one. "
            "Where it does not, all its forces are scaled up.",
            "Gaya geser dasar hasil analisis dinamik harus mencapai 100 % gaya geser dasar "
            "statik. Bila kurang, semua gayanya diperbesar dengan faktor skala.",
        )
    )
    sheet.step(
        "force_scale",
        q.force_scale,
        "MAX(1,[V]/[in_V_dynamic])",
        shown="max(1; [V] / [in_V_dynamic])",
        engine="SNI_SCALE([V],[in_V_dynamic])",
        out=True,
    )
    sheet.step(
        "case_factor",
        q.load_case_factor,
        "[in_case_factor]*[force_scale]",
        shown="[in_case_factor] × [force_scale]",
        engine="[in_case_factor]*SNI_SCALE([V],[in_V_dynamic])",
        out=True,
    )
    sheet.step(
        "drift_scale",
        q.drift_scale,
        f"IF({S1_GOVERNS},[force_scale],1)",
        shown=Text(
            "As on forces if Cs,S1 governs; else 1", "Sama bila Cs,S1 menentukan; selain itu 1"
        ),
    )
    scaled_here = Text(
        "The 3D model's forces are scaled up to V", "Gaya model 3D telah diskalakan ke V"
    )
    sheet.verdict(
        "dynamic_shear_ok",
        q.dynamic_shear_ok,
        # A factor typed to four digits leaves the next run a hair short.
        f"OR(ROUND([force_scale],3)=1,{_SCALED_HERE})",
        ratio=f"[V]/[in_V_dynamic]/IF({_SCALED_HERE},[force_scale],1)",
        shown=(_SCALED_HERE, scaled_here, "[in_V_dynamic] ≥ [V]"),
        asks="in_V_dynamic",
        out=True,
    )


def _plain_words(sheet: Sheet) -> None:
    axis = sheet.scope.direction.upper()
    short = f"AND(ROUND([force_scale],3)>1,NOT({_SCALED_HERE}))"
    multiply = Text(
        "Multiply the present scale factor of the spectrum case in {axis} by [force_scale], and "
        "run the model again.",
        "Faktor skala kasus spektrum arah {axis} yang sekarang harus dikalikan [force_scale], lalu "
        "analisis diulang.",
    )
    sheet.warning(short, multiply.format(axis=axis), Weight.REMARK)
    under = Text(
        "The run's scale factor in {axis} is under g·Ie/R. That is right only if its spectrum is "
        "already reduced, or is not in g.",
        "Faktor skala analisis arah {axis} kurang dari g·Ie/R. Ini hanya benar bila spektrumnya "
        "sudah direduksi atau tidak dalam g.",
    )
    sheet.warning(f"[in_case_factor]<{_ROUNDED_G}*{G}*[Ie]/[R]", under.format(axis=axis))
    sheet.warning(
        f"MAX([V]/[in_V_dynamic],[in_V_dynamic]/[V])>{USUAL_RATIO:g}",
        Text(
            "Vt is far from V: check that it is in kN, and that its load case includes g·Ie/R.",
            "Vt jauh dari V: pastikan satuannya kN, dan kasus bebannya memuat g·Ie/R.",
        ),
    )


def _storeys(book: Book, sheet: Sheet) -> None:
    # Beside displacements alone, the typed shears are those of a static case.
    given = f"{HAS_SHEARS},OR({HAS_DRIFTS},NOT([filled_in_displacement]))"
    gap = f"ABS({at_the_base('in_storey_shear')}/[in_V_dynamic]-1)"
    sheet.hidden("shears_are_dynamic", f'IF(AND({given}),{gap}<={_SAME_RUN},"")')
    strangers = Text(
        "The lowest storey's shear in {axis} is not Vt: check that both come from the same run.",
        "Gaya geser tingkat terbawah arah {axis} berbeda dari Vt: pastikan keduanya berasal dari "
        "analisis yang sama.",
    )
    sheet.warning("NOT([shears_are_dynamic])", strangers.format(axis=sheet.scope.direction.upper()))

    r = model_results
    sheet.section(Text("Dynamic against static", "Perbandingan dinamik dan statik"))
    sheet.table(
        [
            Column("shear_level", elf.storey, 'IF([shears_are_dynamic],[level],"")'),
            Column("static_shear", r.static_shear, 'IF([shear_level]="","",[Vx])'),
            Column("dynamic_shear", r.dynamic_shear, 'IF([shear_level]="","",[case_shear])'),
            Column("scaled_shear", r.scaled_shear, "[force_scale]*[dynamic_shear]", out=True),
            Column(
                "shear_ratio",
                r.scaled_to_static,
                f"IF([static_shear]=0,{DASH},[scaled_shear]/[static_shear])",
            ),
        ],
        book.storeys,
    )
    series = [
        replace(stairs(book, sheet, r.static_shear.label, "static_shear"), line="dashed"),
        replace(stairs(book, sheet, r.dynamic_shear.label, "dynamic_shear"), line="thin"),
        stairs(book, sheet, r.scaled_shear.label, "scaled_shear"),
    ]
    sheet.chart_beside(
        Chart(elf.Vx.label, "Vx (kN)", "h (m)", series, x_range=(0, None), y_range=(0, None))
    )
