"""The modal response spectrum sheets, one for each direction."""

from dataclasses import replace

from gempa.catalogue import drift, site
from gempa.catalogue import modal as q
from gempa.dynamics.building import USUAL_PERIOD_PER_HEIGHT
from gempa.dynamics.combination import DEFAULT_DAMPING
from gempa.dynamics.response_spectrum import LEAST_MASS_RATIO
from gempa.text import Text
from gempa_workbooks.document import DIRECTIONS, Book, Column, Part, Sheet, Weight, sentence, words
from gempa_workbooks.sheets import checks
from gempa_workbooks.sheets.checks.scaling import S1_GOVERNS
from gempa_workbooks.sheets.modal import charts, storeys
from gempa_workbooks.sheets.modal.storeys import (
    ANALYSIS,
    BUILDING,
    MODES,
    SHOWN_MODES,
    where,
    zeroed,
)
from gempa_workbooks.sheets.spectrum import design_Sa

_LARGEST_MISFIT = "1E-6"
_IS_WANTED = "OR([filled_in_stiffness],NOT(ISNUMBER([in_V_dynamic?])))"
"""Beside a 3D model's own analysis, nobody need type stiffnesses for this one."""


def _of_modes(item: str) -> str:
    return f'MODAL_MODES({BUILDING},"{item}")'


def _of_leading(item: str) -> str:
    return f'MODAL_MODES({BUILDING},"{item}",{SHOWN_MODES})'


def _correlation(r: str) -> str:
    """Der Kiureghian's ρ for the ratio of periods `r`."""
    z = DEFAULT_DAMPING
    return f"8*{z}^2*(1+{r})*{r}^1.5/((1-{r}^2)^2+4*{z}^2*{r}*(1+{r})^2)"


def _lengths(block: str) -> str:
    """The length of each mode's column of a storey block, as a vector."""
    return f"MMULT(TRANSPOSE({block}^2),[mode_numbers:]^0)^0.5"


def _for_each_mode(formula: str) -> list[str]:
    """One formula a row; `_n` at the end of a name stands for that row's mode."""
    return [formula.replace("_n:]", f"_{n}:]") for n in MODES]


def _status(sheet: Sheet) -> None:
    sheet.engine_status("modal_period@1", _of_modes("T"))
    no_stiffness = Text(
        "This sheet needs the storey stiffnesses: type them on the Input sheet.",
        "Lembar ini memerlukan kekakuan tingkat: isi pada lembar Input.",
    )
    sheet.message(f'IF(COUNT([in_stiffness:?])=0,{words(no_stiffness)},"")', Weight.HINT)


def _doubts(sheet: Sheet) -> None:
    stale = Text(
        "✗ These modes do not solve K·φ = ω²·M·φ for the present inputs, so no result is given.",
        "✗ Ragam ini tidak memenuhi K·φ = ω²·M·φ untuk masukan sekarang, jadi tidak ada hasil.",
    )
    odd = Text(
        "A first period of [modal_T1] s is unusual at this height: are stiffnesses in kN/m?",
        "Periode pertama [modal_T1] s tidak lazim untuk tinggi ini: apakah kekakuan dalam kN/m?",
    )
    low, high = USUAL_PERIOD_PER_HEIGHT
    usual = f"AND([modal_T1]>={low}*[hn],[modal_T1]<={high}*[hn])"
    sheet.message(
        f'IF([modal_misfit]>={_LARGEST_MISFIT},{words(stale)},IF({usual},"",{sentence(odd)}))',
        Weight.WARNING,
    )
    no_substitute = Text(
        "This modal analysis is of a shear building, which cannot twist. It is no substitute for "
        "the three-dimensional analysis that 7.9.1 asks for.",
        "Analisis ragam ini memakai model bangunan geser, yang tidak memodelkan torsi. Hasilnya "
        "tidak menggantikan analisis tiga dimensi yang disyaratkan 7.9.1.",
    )
    sheet.warning("[modal_T1]>0", no_substitute, Weight.REMARK)
    at_Ta = Text(
        "V is the ELF shear at Ta. To scale to the shear at T1, held under Cu·Ta, type T1 as the "
        "period from the model on the Input sheet.",
        "V adalah geser statik pada Ta. Untuk memakai geser pada T1, dengan batas Cu·Ta, isi T1 "
        "sebagai periode hasil analisis model pada lembar Input.",
    )
    would_differ = "AND(NOT(ISNUMBER([in_T_model])),[modal_T1]>MAX([Ta],[Ts]),[modal_scale]>1)"
    sheet.message(f'IF({would_differ},{words(at_Ta)},"")', Weight.HINT)


def _leading_modes(sheet: Sheet) -> None:
    sheet.section(
        Text(
            "Leading modes:  Γ = Σw·φ / Σw·φ²;  M*/M = Γ·Σw·φ / W;  h* = Σw·φ·h / Σw·φ;  "
            "A = Sa·Ie/R",
            "Ragam utama:  Γ = Σw·φ / Σw·φ²;  M*/M = Γ·Σw·φ / W;  h* = Σw·φ·h / Σw·φ;  A = Sa·Ie/R",
        )
    )
    sheet.prose(
        Text(
            "The first mode has a period of [modal_T1] s.",
            "Periode ragam pertama adalah [modal_T1] detik.",
        )
    )
    w_phi = "SUMPRODUCT([in_weight:],[modal_shape_n:]"
    elastic, inertia = zeroed("modal_elastic"), zeroed("modal_inertia")
    misfit = f"{_lengths(f'({elastic}-{inertia})')}/{_lengths(inertia)}"
    both = '([modal_period:]="")+(TRANSPOSE([modal_period:])="")'
    ratios = f'IF({both}>0,"",[modal_period:]/TRANSPOSE([modal_period:]))'
    sheet.array("modal_ratios", ratios, q.correlation, SHOWN_MODES, SHOWN_MODES)
    sheet.table(
        [
            Column("modal_mode", q.mode, 'IF([modal_period]>0,[#],"")', heading=q.mode.label),
            Column("modal_period", q.T, engine=_of_modes("T")),
            Column("modal_omega", q.omega, "2*PI()/[modal_period]"),
            Column("modal_L", q.excitation, _for_each_mode(f"{w_phi})")),
            Column("modal_M", q.generalised_weight, _for_each_mode(f"{w_phi},[modal_shape_n:])")),
            Column("modal_Gamma", q.Gamma, "[modal_L]/[modal_M]", _of_leading("Gamma"), main=True),
            Column(
                "modal_mass", q.mass_ratio, "[modal_Gamma]*[modal_L]/[W]", _of_leading("mass_ratio")
            ),
            Column("modal_held", q.mass_sum, "[modal_mass]+N([modal_held@-1])"),
            Column(
                "modal_height",
                q.height,
                _for_each_mode(f"{w_phi},[in_elevation:])/[modal_L]"),
                _of_leading("height"),
            ),
            Column("modal_Sa", site.Sa, design_Sa("[modal_period]")),
            Column("modal_A", q.design_acceleration, "[modal_Sa]*[modal_reduction]"),
            Column("modal_base_shear", q.base_shear, "[modal_mass]*[W]*[modal_A]"),
            Column(
                "modal_misfits", q.residual, where("modal_period", misfit), array=1, hidden=True
            ),
            Column(
                "modal_rho_1",
                q.correlation,
                where("modal_ratios", _correlation("[modal_ratios:]")),
                heading="ρn1",
                in_report=False,
                array=SHOWN_MODES,
            ),
            *(
                Column(f"modal_rho_{n}", q.correlation, heading=f"ρn{n}", in_report=False)
                for n in MODES[1:]
            ),
        ],
        SHOWN_MODES,
    )
    storeys.name_blocks(sheet, "modal_rho")
    sheet.hidden("modal_count", "COUNT([modal_T:])", q.mode)
    sheet.hidden("modal_shown_mass", "100*SUM([modal_mass:])", replace(q.mass_sum, decimals=1))
    more = Text(
        f"The {SHOWN_MODES} modes shown hold [modal_shown_mass] % of the mass. The base shear and "
        "the design values use all [modal_count] modes.",
        f"{SHOWN_MODES} ragam yang ditampilkan mencakup [modal_shown_mass] % massa. Geser dasar "
        "dan nilai desain memakai semua [modal_count] ragam.",
    )
    sheet.message(f'IF([modal_count]>{SHOWN_MODES},{sentence(more)},"")')


def _base_shear(sheet: Sheet) -> None:
    sheet.section(Text("Base shear, from every mode", "Gaya geser dasar, dari semua ragam"))
    sheet.step("modal_T1", q.first_period, "[modal_period@1]", minor=True)
    worst = Text("The worst of the modes shown, relative", "Terbesar dari ragam yang ditampilkan")
    sheet.step("modal_misfit", q.residual, "MAX([modal_misfits:])", shown=worst, minor=True)
    reduction = f'IF([modal_misfit]<{_LARGEST_MISFIT},[Ie]/[R],"")'
    sheet.step("modal_reduction", q.reduction, reduction, shown="[Ie] / [R]", minor=True)

    def at_base(function: str) -> str:
        return f'INDEX({function}({ANALYSIS},"shear"),MATCH(1,[storey_rank:],0))'

    peaks = "[modal_Vn:]"
    sheet.step(
        "modal_V_SRSS",
        q.V_SRSS,
        f"SQRT(SUMSQ({peaks}))",
        shown="√(Σ Vn²)",
        engine=at_base("MODAL_SRSS"),
        out=True,
    )
    sheet.step(
        "modal_V_ABS",
        q.V_ABS,
        f"SUM({peaks})",
        shown="Σ |Vn|",
        engine=f'MODAL_COMBINE({peaks},[modal_T:],"ABS")',
        out=True,
    )
    sheet.step(
        "modal_V",
        q.V_CQC,
        f"SQRT(SUMPRODUCT({peaks},[modal_coupled:]))",
        shown=Text("√(Σ Σ ρnm·Vn·Vm), with 5 % damping", "√(Σ Σ ρnm·Vn·Vm), dengan redaman 5 %"),
        engine=at_base("MODAL_CQC"),
        out=True,
    )


def _scaling_and_checks(sheet: Sheet) -> None:
    sheet.section(Text("Scaling and checks", "Penskalaan dan pemeriksaan"))
    sheet.prose(
        Text(
            "The modal base shear of [modal_V] kN is less than the static one, so all forces "
            "are scaled up by [modal_scale].",
            "Geser dasar ragam [modal_V] kN lebih kecil dari geser dasar statik, sehingga semua"
            " gaya dikalikan [modal_scale].",
        ),
        when="[modal_scale]>1",
    )
    sheet.prose(
        Text(
            "The modal base shear of [modal_V] kN reaches the static one, so no force is scaled.",
            "Geser dasar ragam [modal_V] kN tidak kurang dari geser dasar statik, sehingga gaya"
            " tidak perlu diskalakan.",
        ),
        when="[modal_scale]=1",
    )
    sheet.step(
        "modal_scale",
        drift.force_scale,
        "MAX(1,[V]/[modal_V])",
        shown="max(1; [V] / [modal_V])",
        engine="SNI_SCALE([V],[modal_V])",
        out=True,
    )
    sheet.step(
        "modal_drift_scale",
        drift.drift_scale,
        f"IF({S1_GOVERNS},[modal_scale],1)",
        shown=Text(
            "As on forces where Cs,S1 governs; else 1",
            "Seperti gaya bila Cs,S1 menentukan; selain itu 1",
        ),
        out=True,
    )
    sheet.hidden("modal_mass_held", "MAX([modal_mass_sum:])", q.mass_sum)
    held = "[modal_mass_held]"
    sheet.verdict(
        "modal_mass_ok",
        q.mass_check,
        f"{held}>={LEAST_MASS_RATIO}",
        ratio=f"{LEAST_MASS_RATIO}/{held}",
        shown=f"{held} ≥ {LEAST_MASS_RATIO}",
        when=_IS_WANTED,
        asks="in_stiffness",
        out=True,
    )
    sheet.hidden("modal_drift_greatest", "MAX([modal_drift_ratio:])", drift.utilisation)
    worst = "[modal_drift_greatest]"
    sheet.verdict(
        "modal_drift_ok",
        q.drift_check,
        f"{worst}<=1+1E-10",
        ratio=worst,
        shown=f"{worst} ≤ 1",
        when=_IS_WANTED,
        asks="in_stiffness",
        out=True,
    )


def _every_mode(book: Book, sheet: Sheet) -> None:
    sheet.section(
        Text("Every mode:  Vn = M*/M · W · Sa·Ie/R", "Semua ragam:  Vn = M*/M · W · Sa·Ie/R"),
        in_report=False,
    )
    earlier = "--([mode_numbers:]>=TRANSPOSE([mode_numbers:]))"
    rho = _correlation("([modal_T]/[modal_T_padded:?])")
    coupled = f"SUMPRODUCT({rho},[modal_Vn:])"
    arrays = {
        "modal_mass_sum": (q.mass_sum, f"MMULT({earlier},{zeroed('modal_mass_ratio')})"),
        "modal_Vn": (q.base_shear, "[modal_mass_ratio:]*[W]*[modal_every_Sa:]*[modal_reduction]"),
    }
    mass_sum, Vn = (
        Column(name, quantity, where("modal_T", formula), array=1)
        for name, (quantity, formula) in arrays.items()
    )
    numbers = where("modal_T", "[mode_numbers:]")
    sheet.table(
        [
            Column("modal_n", q.mode, numbers, heading=q.mode.label, array=1),
            Column("modal_T", q.T, engine=_of_modes("T"), out=True),
            Column("modal_mass_ratio", q.mass_ratio, engine=_of_modes("mass_ratio"), out=True),
            mass_sum,
            Column("modal_every_Sa", site.Sa, design_Sa("[modal_T]")),
            Vn,
            Column("modal_coupled", replace(q.base_shear, symbol="Σρ·Vm"), coupled),
            Column("modal_T_padded", q.T, 'IF([modal_T:]="",1,[modal_T:])', array=1, hidden=True),
        ],
        book.storeys,
    )


def build(book: Book) -> None:
    storeys.add_ranks(book)
    charts.add_heights(book)
    for direction in DIRECTIONS:
        title = Text("Modal response spectrum analysis", "Analisis spektrum respons ragam")
        sheet = book.sheet(Text("Modal", "Ragam"), title, direction, landscape=True)
        sheet.prose(
            Text(
                "The building is modelled as a shear building, with one mass at each level and one "
                "spring in each storey. Its modes are combined by CQC.",
                "Struktur dimodelkan sebagai bangunan geser, dengan satu massa di tiap lantai dan "
                "satu pegas di tiap tingkat. Respons ragam digabungkan dengan metode CQC.",
            )
        )
        _status(sheet)
        _leading_modes(sheet)
        _base_shear(sheet)
        _scaling_and_checks(sheet)
        _doubts(sheet)
        charts.add_charts(book, sheet)
        storeys.design_responses(book, sheet)
        storeys.shapes_and_proof(book, sheet)
        storeys.modal_responses(book, sheet)
        _every_mode(book, sheet)
    book.headline("modal_T1", "modal_V", "modal_scale")


PART = Part("modal", build, needs=(checks.PART,))
