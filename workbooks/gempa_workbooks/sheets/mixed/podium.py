"""A tower on a podium, analysed in two stages."""

from dataclasses import replace

from gempa.catalogue import Quantity, elf
from gempa.catalogue import mixed as q
from gempa.sni1726.mixed import PERIOD_RATIO, STIFFNESS_RATIO
from gempa.sni1726.period import MAX_PERIOD
from gempa.sni1726.redundancy import RHO_RANGE
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    DIRECTIONS,
    FAIL,
    PASS,
    Belongs,
    Blank,
    Book,
    Column,
    Number,
    Part,
    Sheet,
    Shown,
    Weight,
)
from gempa_workbooks.sheets import mixed
from gempa_workbooks.sheets.building import from_top, of_system
from gempa_workbooks.sheets.directions import fields_xy
from gempa_workbooks.sheets.elf import Cs_call, Cs_steps, k_formula

_ASKED = ("in_tower_stiffness", "in_podium_stiffness", "in_tower_period")


def _inputs(book: Book) -> None:
    book.inputs.section(
        Text("Two-stage analysis (optional)", "Analisis dua tahap (opsional)"), Belongs.MODEL
    )
    book.inputs.note(
        Text(
            "For a direction with a system of the lower part, and a period of the whole model. A "
            "part's stiffness is its base shear over its top displacement. The upper part's values "
            "are with it fixed at the transition.",
            "Untuk arah yang memiliki sistem bagian bawah, dan periode dari model utuh. Kekakuan "
            "suatu bagian adalah geser dasar dibagi perpindahan puncaknya. Nilai bagian atas "
            "dihitung dengan jepit pada peralihan.",
        )
    )
    same = Text("Blank: as the building's", "Kosong: sama dengan gedung")
    book.inputs.add(
        *fields_xy("in_tower_stiffness", q.K_upper, Number(), Blank.SKIPS),
        *fields_xy("in_podium_stiffness", q.K_lower, Number(), Blank.SKIPS),
        *fields_xy("in_tower_period", q.T_upper, Number(most=MAX_PERIOD), Blank.SKIPS),
        *fields_xy(
            "in_podium_rho", q.rho_lower, Number(*RHO_RANGE), Blank.ALLOWED, same, Belongs.DESIGN
        ),
    )


def _conditions(sheet: Sheet) -> None:
    x = sheet.scope.direction.upper()
    sheet.section(Text("Conditions", "Syarat"))
    sheet.unguarded("is_asked", "&".join(f"[entry_{name}]" for name in _ASKED) + '<>""')
    sheet.hidden("whole_period", 'IF(ISNUMBER([in_T_model]),[in_T_model],"")', elf.T_model)
    for name, quantity, demand, limit, shown, asks in (
        (
            "podium_stiff_ok",
            q.stiff_ok,
            f"{STIFFNESS_RATIO:g}*[in_tower_stiffness]",
            "[in_podium_stiffness]",
            f"[in_podium_stiffness] ≥ {STIFFNESS_RATIO:g} × [in_tower_stiffness]",
            "in_podium_stiffness",
        ),
        (
            "podium_period_ok",
            q.period_ok,
            "[whole_period]",
            f"({PERIOD_RATIO}*[in_tower_period])",
            f"[whole_period] ≤ {PERIOD_RATIO} × [in_tower_period]",
            "in_T_model",
        ),
    ):
        ratio = f"{demand}/{limit}"
        passes = f"ROUND({ratio},10)<=1"
        sheet.verdict(
            name, quantity, passes, ratio=ratio, shown=shown, when="[is_asked]", asks=asks, out=True
        )
    met = f"AND([is_stacked],[podium_stiff_ok]={PASS},[podium_period_ok]={PASS})"
    sheet.hidden("stage", f'IF({met},[in_transition],"")')
    refused = Text(
        "✗ The two-stage analysis is refused in direction {x}: it needs {what}.",
        "✗ Analisis dua tahap ditolak pada arah {x}: syaratnya {what}.",
    )
    for failed, what in (
        (
            "AND([is_asked],NOT([is_stacked]))",
            Text("a system of the lower part", "sistem bagian bawah diisi"),
        ),
        (
            f"[podium_stiff_ok]={FAIL}",
            Text("a lower part 10 times as stiff", "bagian bawah 10 kali lebih kaku"),
        ),
        (
            f"[podium_period_ok]={FAIL}",
            Text(
                "a period of at most 1.1 times the upper part's",
                "periode paling besar 1,1 kali periode bagian atas",
            ),
        ),
    ):
        sheet.warning(failed, refused.format(x=x, what=what))
    sheet.warning(
        "[stage]>0",
        Text(
            "Direction {x} may be designed in two stages (7.2.3.2), for the forces of the Podium "
            "sheet. The other sheets treat the building as one.",
            "Arah {x} boleh didesain dalam dua tahap (7.2.3.2), dengan gaya pada lembar Podium. "
            "Lembar lainnya memperlakukan gedung sebagai satu kesatuan.",
        ).format(x=x),
        Weight.REMARK,
    )


def _part(sheet: Sheet, part: str, title: Text, suffix: str) -> None:
    """The equivalent lateral force procedure for the tower, or for the podium, standing alone."""
    is_tower = part == "tower"
    system, R = ("[in_system]", "[R_first]") if is_tower else ("[second]", "[R_second]")
    hn, Ta, T, Cs, W = (f"[{part}_{name}]" for name in ("hn", "Ta", "T", "Cs", "W"))

    def step(name: str, formula: str, shown: Shown, engine: str | None = None) -> None:
        quantity: Quantity = getattr(elf, name)
        own = replace(quantity, symbol=f"{quantity.symbol},{suffix}")
        sheet.step(f"{part}_{name}", own, formula, shown=shown, engine=engine, out=name == "V")

    sheet.section(title)
    above = Text("Above the transition", "Di atas peralihan")
    up_to = Text("Up to the transition", "Sampai peralihan")
    step("hn", "[hn]-[stage]" if is_tower else "[stage]", above if is_tower else up_to)
    own = of_system("structure", system)
    structure = f"IF([overruled_in_period_structure],[in_period_structure],{own})"
    row = f"MATCH({structure},[structures_key:],0)"
    sheet.hidden(f"{part}_row", f"IF([stage]>0,{row})")
    for name, quantity in (("Ct", elf.Ct), ("x", elf.x)):
        read = f"INDEX([structures_{name}:],[{part}_row])"
        sheet.step(f"{part}_{name}_used", quantity, read, minor=True)
    Ct, x = f"[{part}_Ct_used]", f"[{part}_x_used]"
    step("Ta", f"{Ct}*{hn}^{x}", f"{Ct} × {hn}^{x}", f"SNI_Ta({system},{hn},{structure})")
    if is_tower:
        shown = f"min(max([in_tower_period]; {Ta}); [Cu] × {Ta})"
        twin = f"SNI_T({Ta},[Cu],[in_tower_period])"
        step("T", f"MEDIAN({Ta},[in_tower_period],[Cu]*{Ta})", shown, twin)
    else:
        step("T", Ta, Ta)
    sheet.hidden(f"{part}_R", f"IF([stage]>0,{R})", replace(elf.R, symbol=f"R,{suffix}"))
    formula, working = Cs_steps(sheet, part, T, f"[{part}_R]", when="[stage]>0")
    step("Cs", formula, working, Cs_call(T, R))
    step("W", f"SUM([{part}_w:])", above if is_tower else up_to)
    step("V", f"{Cs}*{W}", f"{Cs} × {W}", f"SNI_V({Cs},{W})")
    step("k", k_formula(T), f"min(max(1; 1 + ({T} − 0.5) / 2); 2)", f"SNI_k({T})")


def _handed_down(sheet: Sheet) -> None:
    sheet.section(Text("Handed down", "Gaya yang diteruskan"))
    rho = "IF(ISNUMBER([in_podium_rho]),[in_podium_rho],[rho_along])"
    sheet.step("podium_rho", q.rho_lower, f"IF([stage]>0,{rho})")
    factors = "[R_first],[rho_along],[R_second],[podium_rho]"
    given = "[in_tower_stiffness],[in_podium_stiffness],[in_tower_period],[whole_period]"
    sheet.step(
        "reaction_factor",
        q.reaction_factor,
        "MAX(1,([R_first]/[rho_along])/([R_second]/[podium_rho]))",
        shown="max(1; ([R_first] / [rho_along]) / ([R_second] / [podium_rho]))",
        engine=f"SNI_TWO_STAGE({factors},{given})",
        out=True,
    )
    sheet.step(
        "two_stage_V",
        q.total_shear,
        "[reaction_factor]*[tower_V]+[podium_V]",
        shown="[reaction_factor] × [tower_V] + [podium_V]",
        out=True,
    )


def _storeys(book: Book, sheet: Sheet) -> None:
    is_tower = "[h]>[stage]+1E-6"
    tower, podium = (f"[{part}_V]*[{part}_wh]/SUM([{part}_wh:])" for part in ("tower", "podium"))
    handed = f"IF({is_tower},0,([reaction_factor]-1)*[tower_V])"
    shear = f"{from_top('stage_force')}+{handed}"
    sheet.section(Text("Forces of the two stages", "Gaya lateral kedua tahap"))
    sheet.table(
        [
            Column("stage_level", elf.storey, "IF([stage]>0,[level])"),
            Column("stage_h", elf.elevation, f"IF({is_tower},[h]-[stage],[h])"),
            Column("tower_w", elf.weight, f"IF({is_tower},[w],{DASH})", heading="w,a"),
            Column("podium_w", elf.weight, f"IF({is_tower},{DASH},[w])", heading="w,b"),
            Column("stage_force", elf.Fx, f"IF({is_tower},{tower},{podium})", out=True),
            Column("stage_shear", q.design_shear, f'IF([stage_force]="","",{shear})', out=True),
            *(
                Column(
                    f"{part}_wh",
                    elf.w_h_k,
                    f"N([{part}_w])*MAX(0,[stage_h])^[{part}_k]",
                    hidden=True,
                )
                for part in ("tower", "podium")
            ),
        ],
        book.storeys,
    )


def build(book: Book) -> None:
    _inputs(book)
    for x in DIRECTIONS:
        title = Text("Two-stage analysis", "Analisis dua tahap")
        sheet = book.sheet(Text("Podium", "Podium"), title, x)
        _conditions(sheet)
        _part(sheet, "tower", Text("The upper part alone", "Bagian atas saja"), "a")
        _part(sheet, "podium", Text("The lower part alone", "Bagian bawah saja"), "b")
        _handed_down(sheet)
        _storeys(book, sheet)


PART = Part("podium", build, needs=(mixed.PART,))
