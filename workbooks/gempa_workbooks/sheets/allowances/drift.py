"""The lower forces with which drift may be found."""

from gempa.catalogue import allowances as q
from gempa.catalogue import elf
from gempa.sni1726.allowances import Condition
from gempa.text import Text, joined
from gempa_workbooks.document import DIRECTIONS, Book, Column, Sheet, Weight
from gempa_workbooks.sheets.allowances.choosing import offer
from gempa_workbooks.sheets.building import from_top
from gempa_workbooks.sheets.directions import along
from gempa_workbooks.sheets.elf import Cs_call, Cs_steps, k_formula

_EITHER = "[for_drift]"


def _base_shear(sheet: Sheet, x: str, no_floor: str, no_cap: str) -> None:
    T, R, Cs = f"[sway_T_{x}]", f"[R_{x}]", f"[sway_Cs_{x}]"
    uncapped = f"AND({no_cap},N([in_T_model_{x}])>[T_{x}])"
    sheet.step(
        f"sway_T_{x}",
        along(q.T, x),
        f"IF({uncapped},[in_T_model_{x}],[T_{x}])",
        shown=(uncapped, f"[in_T_model_{x}]", f"[T_{x}]"),
        when=_EITHER,
        out=f"drift_T_{x}",
    )
    formula, shown = Cs_steps(sheet, f"sway_{x}", T, R, when=_EITHER, floor=f"NOT({no_floor})")
    sheet.step(
        f"sway_Cs_{x}",
        along(q.Cs, x),
        formula,
        shown=shown,
        engine=f"IF({no_floor},{Cs_call(T, R, 'SNI_Cs_DRIFT')},{Cs_call(T, R)})",
        when=_EITHER,
        out=f"drift_Cs_{x}",
    )
    sheet.step(
        f"sway_V_{x}",
        along(q.V, x),
        f"{Cs}*[W_{x}]",
        shown=f"{Cs} × [W_{x}]",
        engine=f"SNI_V({Cs},[W_{x}])",
        when=_EITHER,
        out=f"drift_V_{x}",
    )
    sheet.step(f"sway_k_{x}", along(elf.k, x), k_formula(T), engine=f"SNI_k({T})", when=_EITHER)


def _columns(x: str) -> list[Column]:
    V, k = f"[sway_V_{x}]", f"[sway_k_{x}]"
    shear = f'IF([drift_Fx_{x}]="","",{from_top(f"drift_Fx_{x}")})'
    return [
        Column(
            f"sway_wh_{x}", elf.w_h_k, f'IF({_EITHER},[w_{x}]*MAX(0,[h_{x}])^{k},"")', hidden=True
        ),
        Column(
            f"drift_Fx_{x}",
            q.Fx,
            f"{V}*[sway_wh_{x}]/SUM([sway_wh_{x}:])",
            f"SNI_Fx({V},[in_weight:],[in_elevation:],{k})",
            heading=joined(" ", q.Fx.symbol, x.upper()),
            out=True,
        ),
        Column(f"drift_Vx_{x}", q.V, shear, heading=joined(" ", q.V.symbol, x.upper()), out=True),
        *(
            Column(
                f"case_{name}_{x}",
                elf.Fx,
                f"IF({_EITHER},[drift_{name}_{x}?],[{name}_{x}?])",
                hidden=True,
            )
            for name in ("Fx", "Vx")
        ),
    ]


def add_steps(book: Book, sheet: Sheet) -> None:
    no_floor = offer(book, sheet, "drift_forces", q.drift_forces, {})
    modelled = {Condition.MODEL_PERIOD: "COUNT([in_T_model_x],[in_T_model_y])>0"}
    no_cap = offer(book, sheet, "drift_period", q.drift_period, modelled)
    sheet.unguarded("for_drift", f"OR({no_floor},{no_cap})", constant=True)
    sheet.section(Text("Forces for drift", "Gaya untuk simpangan"))
    for x in DIRECTIONS:
        _base_shear(sheet, x, no_floor, no_cap)
    sheet.warning(
        _EITHER,
        Text(
            "The displacements of a static case are taken to come from the forces for drift, FΔ. "
            "Strength is still designed for the full forces.",
            "Perpindahan kasus statik dianggap akibat gaya untuk simpangan, FΔ. Kekuatan tetap "
            "didesain terhadap gaya penuh.",
        ),
        Weight.REMARK,
    )
    level = Column("sway_level", elf.storey, f'IF({_EITHER},[level],"")')
    sheet.table([level, *(column for x in DIRECTIONS for column in _columns(x))], book.storeys)
    for x in DIRECTIONS:
        sheet.stand_in(f"forces_for_drift_{x}", f"case_Fx_{x}")
        sheet.stand_in(f"shears_for_drift_{x}", f"case_Vx_{x}")
