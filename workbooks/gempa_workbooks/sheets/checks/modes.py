"""The modes of the engineer's 3D model: their mass (7.9.1.1), torsion and closeness (7.9.1.3)."""

from gempa.catalogue import modal
from gempa.catalogue import model_results as q
from gempa.dynamics.combination import CLOSE_PERIODS
from gempa.dynamics.response_spectrum import LEAST_MASS_RATIO
from gempa.sni1726.participation import (
    FIRST_MODES,
    GREATEST_SUM,
    MAIN_MODE,
    TORSION_COUPLES,
    TORSION_LEADS,
)
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    DIRECTIONS,
    Belongs,
    Blank,
    Book,
    Column,
    Field,
    Number,
    Rule,
    Sheet,
    Weight,
    words,
)
from gempa_workbooks.sheets.directions import along

_ROWS = 60
_ROUNDED_PERIOD = 0.02
"""How far the period that ELF is given may lie from its mode's."""
_OUT_OF_ORDER = Rule(
    "AND([#]>1,ISNUMBER([this@-1]),[this]>N([this@-1]))",
    Text(
        "is longer than the one before; list the modes in their order",
        "lebih panjang dari periode sebelumnya; susun ragam menurut urutannya",
    ),
)
_TOO_MUCH = Rule(
    f"SUM([this:@])>{GREATEST_SUM}+1E-10",
    Text(
        "takes the sum past 1; give each mode's own fraction, not per cent or a running sum",
        "membuat jumlahnya lebih dari 1; isi pecahan tiap ragam, bukan persen atau nilai kumulatif",
    ),
)


def add_inputs(book: Book) -> None:
    book.inputs.section(
        Text("Modes of the model (optional)", "Ragam getar model (opsional)"), Belongs.MODEL
    )
    book.inputs.note(
        Text(
            "A row for each mode, from Modal Participating Mass Ratios: its period, and its "
            "fraction of the mass in X, Y and rotation.",
            "Satu baris tiap ragam, dari Modal Participating Mass Ratios: periode, serta pecahan "
            "massanya pada arah X, arah Y, dan rotasi.",
        )
    )
    masses = (
        Field(
            f"in_mode_mass_{way}",
            quantity,
            Number(0),
            Blank.REFUSED if way in DIRECTIONS else Blank.SKIPS,
            rules=[_TOO_MUCH],
        )
        for way, quantity in q.MASS.items()
    )
    period = Field("in_mode_period", q.period, Number(most=100), rules=[_OUT_OF_ORDER])
    book.inputs.listing("model_modes", [period, *masses], _ROWS, in_report=False)


def _call(item: str) -> str:
    masses = "[in_mode_mass_x:],[in_mode_mass_y:],[in_mode_mass_rz:?]"
    return f'SNI_MODAL_MASS([in_mode_period:],{masses},"{item}")'


def add_sheet(book: Book) -> None:
    sheet = book.sheet(Text("Modes", "Ragam 3D"), Text("Modes of the model", "Ragam getar model"))
    sheet.section(Text("Mass and periods", "Partisipasi massa dan periode"))
    sheet.prose(
        Text(
            "The three-dimensional model was analysed with [model_modes_count] modes, which must "
            "hold at least 90 % of the mass in each direction.",
            "Model tiga dimensi dianalisis dengan [model_modes_count] ragam, yang harus mencakup "
            "sedikitnya 90 % massa pada tiap arah.",
        )
    )
    for x in DIRECTIONS:
        _mass(sheet, x)
    for x in DIRECTIONS:
        _main_period(sheet, x)
    sheet.section(Text("Torsion and close modes", "Torsi dan ragam berdekatan"))
    _torsion(sheet)
    _closeness(sheet)
    _table(book, sheet)


def _mass(sheet: Sheet, x: str) -> None:
    held = f"[model_mass_{x}]"
    sheet.step(
        f"model_mass_{x}",
        q.MASS_SUM[x],
        f'IF([in_mode_period@1]>0,SUM([in_mode_mass_{x}:]),"")',
        shown=Text("Over [model_modes_count] modes", "Dari [model_modes_count] ragam"),
        engine=f"MAX({_call(f'sum_{x}')})",
        out=True,
    )
    has_run = f'IF([V_{x}?]="","",ISNUMBER([in_V_dynamic_{x}?]))'
    sheet.verdict(
        f"model_mass_ok_{x}",
        along(q.mass_ok, x),
        f"ROUND({held},10)>={LEAST_MASS_RATIO}",
        ratio=f"IF({held}>0,{LEAST_MASS_RATIO}/{held},{DASH})",
        shown=f"{held} ≥ {LEAST_MASS_RATIO}",
        when=f"IF([model_modes_count]>0,TRUE,{has_run})",
        asks=f"in_mode_mass_{x}",
        out=True,
    )


def _main_period(sheet: Sheet, x: str) -> None:
    masses, T = f"[in_mode_mass_{x}:]", f"[main_period_{x}]"
    sheet.hidden(
        f"main_mode_{x}", f'IF(MAX({masses})>0,MATCH(MAX({masses}),{masses},0),"")', modal.mode
    )
    sheet.step(
        f"main_period_{x}",
        q.MAIN_PERIOD[x],
        f"INDEX([in_mode_period:],[main_mode_{x}])",
        shown=Text(
            f"Mode [main_mode_{x}], with the most mass",
            f"Ragam [main_mode_{x}], dengan massa terbesar",
        ),
    )
    differs = Text(
        "The period from the model in {axis} is not that of its main mode, {T} s.",
        "Periode hasil analisis model arah {axis} berbeda dari periode ragam dominannya, {T} s.",
    )
    sheet.warning(
        f"ABS(N([in_T_model_{x}])/{T}-1)>{_ROUNDED_PERIOD}", differs.format(axis=x.upper(), T=T)
    )


def _torsion(sheet: Sheet) -> None:
    share = "[first_torsion_share]"
    sheet.hidden("twisting_mode", f"MATCH({share},[first_share:],0)", modal.mode)
    sheet.step(
        "first_torsion_share",
        q.first_torsion_share,
        "MAX([first_share:])",
        shown=Text(
            "RZ / (UX + UY + RZ) of mode [twisting_mode]",
            "RZ / (UX + UY + RZ) ragam [twisting_mode]",
        ),
        engine=_call("first_torsion_share"),
        out=True,
    )
    leads = Text(
        "Torsion leads mode [twisting_mode]: the building twists before it has swayed in both "
        "directions. Stiffen its perimeter, or justify the layout.",
        "Ragam [twisting_mode] didominasi torsi: struktur berotasi sebelum bertranslasi pada "
        "kedua arah. Tambah kekakuan di perimeter, atau berikan justifikasi tata letak struktur.",
    )
    coupled = Text(
        "Mode [twisting_mode] couples sway with torsion: rotation is [first_torsion_share] of its "
        "mass. Look at the edge drifts, and at where the stiffness lies.",
        "Pada ragam [twisting_mode], translasi terkopel dengan torsi: porsi rotasinya "
        "[first_torsion_share]. Tinjau simpangan tepi dan letak pusat kekakuan.",
    )
    is_led = f"ROUND({share},10)>{TORSION_LEADS}"
    sheet.warning(is_led, leads)
    sheet.warning(f"AND(ROUND({share},10)>{TORSION_COUPLES},NOT({is_led}))", coupled)


def _closeness(sheet: Sheet) -> None:
    sheet.step(
        "close_pairs",
        q.close_pairs,
        "SUM([is_close:])",
        shown=Text("Periods within 15 % of each other", "Selisih periode kurang dari 15 %"),
        engine=_call("close_pairs"),
        out=True,
    )
    sheet.hidden("close_mode", 'IF([close_pairs]>0,MATCH(1,[is_close:],0),"")', modal.mode)
    close = Text(
        "Mode [close_mode] is within 15 % of the main mode before it, so the modes must be "
        "combined by CQC, not SRSS (7.9.1.3).",
        "Periode ragam [close_mode] berselisih kurang dari 15 % dari ragam utama sebelumnya, "
        "sehingga ragam harus dikombinasikan dengan CQC, bukan SRSS (7.9.1.3).",
    )
    sheet.warning("[close_mode]>0", close, Weight.REMARK)


def _table(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Every mode", "Periode dan partisipasi massa tiap ragam"))
    ux, uy, rz = "[mode_UX]", "[mode_UY]", "N([mode_RZ?])"
    moved = f"({ux}+{uy}+{rz})"
    torsion = words(Text("torsion", "torsi"))
    leads = f'IF(N([torsion_share?])>{TORSION_LEADS},{torsion},IF({ux}>={uy},"X","Y"))'
    before = "N([main_T@-1])"
    near = f"ROUND([mode_T]/{before},10)>{CLOSE_PERIODS}"
    hidden = {
        "is_main": f"IF(ROUND({moved},10)>={MAIN_MODE},1,0)",
        "main_rank": "[is_main]+N([main_rank@-1])",
        "first_share": f"IF([main_rank]<={FIRST_MODES},[is_main]*[torsion_share],0)",
        "main_T": f"IF([is_main]=1,[mode_T],{before})",
        "is_close": f"IF([is_main]*{before}=0,0,IF({near},1,0))",
    }
    sheet.table(
        [
            Column(
                "mode_number", modal.mode, 'IF([in_mode_period]>0,[#],"")', heading=modal.mode.label
            ),
            Column("mode_T", q.period, "[in_mode_period]"),
            *(Column(f"mode_{x.symbol}", x, f"[in_mode_mass_{way}]") for way, x in q.MASS.items()),
            *(
                Column(
                    f"mode_sum_{way}",
                    q.MASS_SUM[way],
                    f"[mode_{x.symbol}]+N([mode_sum_{way}@-1])",
                    _call(f"sum_{way}"),
                    out=True,
                )
                for way, x in q.MASS.items()
            ),
            Column("torsion_share", q.torsion_share, f"IF({moved}>0,[mode_RZ]/{moved},0)"),
            Column("mode_leads", q.motion, f"IF([is_main]=1,{leads},{DASH})"),
            *(Column(name, q.torsion_share, text, hidden=True) for name, text in hidden.items()),
        ],
        book.rows_of("in_mode_period"),
        hand=False,
        is_listing=True,
    )
