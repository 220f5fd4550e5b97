"""Scaling a dynamic base shear from another program to V."""

from gempa.catalogue import drift as q
from gempa.catalogue import elf
from gempa.sni1726.scaling import USUAL_RATIO
from gempa.text import Text
from gempa.units import G
from gempa_workbooks.document import Belongs, Blank, Book, Number, Sheet, words
from gempa_workbooks.sheets.directions import fields_xy

S1_GOVERNS = f"[Cs_governs]={words(elf.Cs_min_S1.symbol)}"


def add_inputs(book: Book) -> None:
    book.inputs.section(
        Text("Dynamic analysis (optional)", "Analisis dinamik (opsional)"), Belongs.MODEL
    )
    model = Text("From the spectrum case of your model", "Dari kasus spektrum pada model Anda")
    unscaled = Text("Blank means g·Ie/R", "Kosong berarti g·Ie/R")
    book.inputs.add(
        *fields_xy("in_V_dynamic", q.V_dynamic, Number(), Blank.SKIPS, model),
        *fields_xy("in_case_factor", q.factor_used, Number(most=100), Blank.ALLOWED, unscaled),
    )


def add_steps(sheet: Sheet) -> None:
    sheet.section(Text("Scaling of a dynamic analysis", "Penskalaan analisis dinamik"))
    sheet.step(
        "force_scale",
        q.force_scale,
        "MAX(1,[V]/[in_V_dynamic])",
        shown="max(1; [V] / [in_V_dynamic])",
        engine="SNI_SCALE([V],[in_V_dynamic])",
        out=True,
    )
    typed = "ISNUMBER([in_case_factor])"
    sheet.step(
        "case_factor",
        q.load_case_factor,
        f"IF({typed},[in_case_factor],{G}*[Ie]/[R])*[force_scale]",
        shown=(typed, "[in_case_factor] × [force_scale]", f"{G} × [Ie] / [R] × [force_scale]"),
        engine=f"IF({typed},[in_case_factor]*[force_scale],SNI_CASE_FACTOR([R],[Ie],[force_scale]))",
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
    sheet.verdict(
        "dynamic_shear_ok",
        q.dynamic_shear_ok,
        # A factor typed to four digits leaves the next run a hair short.
        "ROUND([force_scale],3)=1",
        ratio="[V]/[in_V_dynamic]",
        shown="[in_V_dynamic] ≥ [V]",
        asks="in_V_dynamic",
        out=True,
    )
    sheet.warning(
        f"MAX([V]/[in_V_dynamic],[in_V_dynamic]/[V])>{USUAL_RATIO:g}",
        Text(
            "Vt is far from V: check that it is in kN, and that its load case includes g·Ie/R.",
            "Vt jauh dari V: pastikan satuannya kN, dan kasus bebannya memuat g·Ie/R.",
        ),
    )
