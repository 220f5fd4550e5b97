"""The steps of straight and hooked development lengths."""

from gempa.catalogue import Quantity
from gempa.catalogue import precast as q
from gempa.sni2847 import development
from gempa.text import Text
from gempa_workbooks.document import Sheet
from gempa_workbooks.sheets.precast.inputs import STRENGTHS

_EPOXY = '[in_bar_epoxy]="yes"'


def _straight(sheet: Sheet) -> None:
    sheet.section(Text("Straight bar in tension", "Penyaluran tulangan lurus dalam kondisi tarik"))

    def step(item: str, quantity: Quantity, formula: str, shown: Text | str) -> None:
        call = (
            f'PRECAST_LD([in_bar_db],{STRENGTHS},[in_bar_cover],[in_bar_spacing],"{item}",'
            "[in_bar_top],[in_bar_stirrups],[in_bar_Ktr],[in_bar_epoxy],[in_precast_lightweight])"
        )
        sheet.step(
            f"bar_{item}", quantity, formula, shown=shown, engine=call, out=item.startswith("ld")
        )

    db, cover, gap = "[in_bar_db]", "[in_bar_cover]", "[in_bar_spacing]-[in_bar_db]"
    small, root = f"{db}<={development.LARGEST_SMALL_BAR:g}", development.MAX_ROOT_FC
    sheet.step(
        "bar_basic",
        q.basic_length,
        f"[in_precast_fy]*{db}/([precast_lambda]*MIN(SQRT([in_precast_fc]),{root}))",
        shown=f"[in_precast_fy] × {db} / ([precast_lambda] × min(√[in_precast_fc]; {root}))",
    )
    step(
        "psi_t",
        q.psi_t,
        'IF([in_bar_top]="yes",1.3,1)',
        Text("1.3 for a top bar", "1,3 untuk tulangan atas"),
    )
    step(
        "psi_e",
        q.psi_e,
        f"IF({_EPOXY},IF(OR({cover}<3*{db},{gap}<6*{db}),1.5,1.2),1)",
        Text(
            "Epoxy: 1.2, or 1.5 if cover or gap is small",
            "Epoksi: 1,2; atau 1,5 bila selimut atau celah kecil",
        ),
    )
    step("psi_s", q.psi_s, f"IF({small},0.8,1)", Text("0.8 up to D19", "0,8 sampai D19"))
    step(
        "cb",
        q.cb,
        f"MIN({cover}+{db}/2,[in_bar_spacing]/2)",
        f"min({cover} + {db} / 2; [in_bar_spacing] / 2)",
    )
    step(
        "confinement",
        q.confinement,
        f"MIN(([bar_cb]+N([in_bar_Ktr]))/{db},2.5)",
        "min((cb + Ktr) / db; 2.5)",
    )
    length, least = "[bar_basic]*MIN([bar_psi_t]*[bar_psi_e],1.7)", f"{development.MIN_STRAIGHT:g}"
    shown = "[bar_basic] × min([bar_psi_t] × [bar_psi_e]; 1.7)"
    step(
        "ld",
        q.ld,
        f"MAX({length}*[bar_psi_s]/(1.1*[bar_confinement]),{least})",
        f"max({shown} × [bar_psi_s] / (1.1 × [bar_confinement]); {least})",
    )
    roomy = f'AND({cover}>={db},{gap}>=IF([in_bar_stirrups]="yes",1,2)*{db})'
    sheet.step(
        "bar_divisor",
        q.divisor,
        f"IF({roomy},IF({small},2.1,1.7),IF({small},1.4,1.1))",
        shown=Text("By bar size, cover and gap", "Menurut diameter, selimut, dan celah"),
        minor=True,
    )
    step(
        "ld_table",
        q.ld_table,
        f"MAX({length}/[bar_divisor],{least})",
        f"max({shown} / [bar_divisor]; {least})",
    )


def _hook(sheet: Sheet) -> None:
    sheet.section(Text("Standard hook in tension", "Penyaluran kait standar dalam kondisi tarik"))

    def step(item: str, quantity: Quantity, formula: str, shown: Text | str) -> None:
        call = (
            f'PRECAST_LDH([in_bar_db],{STRENGTHS},"{item}",[in_hook_covered],[in_hook_confined],'
            "[in_bar_epoxy],[in_precast_lightweight])"
        )
        sheet.step(f"hook_{item}", quantity, formula, shown=shown, engine=call, out=item == "ldh")

    reducible, least = (
        f"[in_bar_db]<={development.LARGEST_REDUCED_HOOK:g}",
        f"{development.MIN_HOOKED:g}",
    )
    step("psi_e", q.hook_psi_e, f"IF({_EPOXY},1.2,1)", Text("1.2 with epoxy", "1,2 dengan epoksi"))
    step(
        "psi_c",
        q.psi_c,
        f'IF(AND([in_hook_covered]="yes",{reducible}),0.7,1)',
        Text("0.7 if well covered, up to D36", "0,7 bila selimut cukup, sampai D36"),
    )
    step(
        "psi_r",
        q.psi_r,
        f'IF(AND([in_hook_confined]="yes",{reducible}),0.8,1)',
        Text("0.8 if confined, up to D36", "0,8 bila terkekang, sampai D36"),
    )
    step(
        "ldh",
        q.ldh,
        f"MAX(0.24*[bar_basic]*[hook_psi_e]*[hook_psi_c]*[hook_psi_r],8*[in_bar_db],{least})",
        "max(0.24 × [bar_basic] × [hook_psi_e] × [hook_psi_c] × [hook_psi_r]; "
        f"8 × [in_bar_db]; {least})",
    )
    sheet.note(
        Text(
            "Either straight length may be used. Bars in the joints of special moment frames "
            "follow 18.8.5, which this sheet does not cover.",
            "Salah satu panjang lurus boleh dipakai. Tulangan pada joint SRPMK mengikuti 18.8.5, "
            "yang tidak dicakup lembar ini.",
        )
    )


def add_steps(sheet: Sheet) -> None:
    _straight(sheet)
    _hook(sheet)
