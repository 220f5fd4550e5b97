"""A space model's floors and modes, and its static and spectral response in each direction."""

from collections.abc import Sequence
from dataclasses import replace

from gempa.catalogue import Quantity, building, drift, elf, modal
from gempa.catalogue import space as q
from gempa.clauses import sni2019
from gempa.sni1726.distribution import ECCENTRICITY
from gempa.text import Text, joined
from gempa_workbooks.document import (
    DASH,
    DIRECTIONS,
    Book,
    Chart,
    Column,
    Series,
    Sheet,
    Weight,
    words,
)
from gempa_workbooks.sheets.answers import is_one_of
from gempa_workbooks.sheets.directions import along
from gempa_workbooks.sheets.space.calls import ModelCalls

MODES, SHOWN_MODES = 60, 3
MASSES = {"x": q.mass_x, "y": q.mass_y, "rz": q.mass_rz}

_SIDES = {"plus": ECCENTRICITY, "minus": -ECCENTRICITY}
_CASES = {"centred": 0.0, **_SIDES}
_STRAY_SHARE = 0.1
"""Of the base shear. Beyond it, walls and braces are part of the system."""


def _hidden(name: str, quantity: Quantity, call: str) -> Column:
    return Column(name, quantity, engine=call, hidden=True)


def _of_storey(formula: str) -> str:
    return f"IF([storey_rank]<1,{DASH},{formula})"


def _over(function: str, name: str, cases: Sequence[str] = tuple(_CASES)) -> str:
    return f"{function}({','.join(f'[{name}_{case}]' for case in cases)})"


def say_why(sheet: Sheet, result: str, call: str) -> None:
    """The engine's refusal while `result` is blank, and else its warnings."""
    sheet.engine_status(result, call)
    remarks = f"remarks_on_{result.partition('@')[0]}"
    why = f'GEMPA_WHY(IFERROR({call},"#VALUE!"),{words(Text("en", "id"))})'
    sheet.from_engine(remarks, why, q.equation)
    sheet.message(f'IF([{result}]<>"",[{remarks}])', Weight.WARNING, lines=2)


def add_floors(book: Book, sheet: Sheet, model: ModelCalls) -> None:
    sheet.section(Text("Weights and centres", "Berat, pusat massa, dan pusat kekakuan"))
    centres = {
        "x": q.mass_centre_x,
        "y": q.mass_centre_y,
        "rigidity_x": q.rigidity_x,
        "rigidity_y": q.rigidity_y,
    }
    sheet.table(
        [
            Column("building_level", elf.storey, 'IF([building_weight]>0,[level],"–")'),
            Column(
                "building_weight", elf.weight, engine=model.floors("weight"), out=True, total=True
            ),
            *(
                Column(f"building_at_{item}", quantity, engine=model.floors(item), out=True)
                for item, quantity in centres.items()
            ),
            *(
                Column(
                    f"building_offset_{x}",
                    quantity,
                    f"[building_at_{x}]-[building_at_rigidity_{x}]",
                )
                for x, quantity in zip(DIRECTIONS, (q.offset_x, q.offset_y), strict=True)
            ),
            *(
                _hidden(f"building_size_{x}", building.plan, model.floors(f"size_{x}"))
                for x in DIRECTIONS
            ),
        ],
        book.storeys,
    )


def add_modes(book: Book, sheet: Sheet, model: ModelCalls) -> None:
    every = {"T": modal.T, **{f"mass_{way}": quantity for way, quantity in MASSES.items()}}
    book.work.table(
        [
            Column(f"building_{item}", x, engine=model.modes(item), out=True)
            for item, x in every.items()
        ],
        MODES,
    )
    sheet.section(Text("First modes", "Ragam-ragam pertama"))
    sheet.step("building_T1", q.first_period, "[building_T@1]")
    for x in DIRECTIONS:
        masses = f"[building_mass_{x}:]"
        sheet.hidden(f"building_mode_{x}", f"MATCH(MAX({masses}),{masses},0)", modal.mode)
        most = Text("Mode {n}, with the most mass", "Ragam {n}, dengan massa terbesar")
        sheet.step(
            f"building_period_{x}",
            along(elf.T_model, x),
            f'IF(MAX({masses})>0,INDEX([building_T:],[building_mode_{x}]),"")',
            shown=most.format(n=f"[building_mode_{x}]"),
            out=True,
        )
    sheet.table(
        [
            Column("first_mode", modal.mode, 'IF([building_T]>0,[#],"")', heading=modal.mode.label),
            *(Column(f"first_{item}", x, f"[building_{item}]") for item, x in every.items()),
        ],
        SHOWN_MODES,
    )
    book.headline("building_T1")


def add_responses(book: Book, model: ModelCalls, tab: Text, title: Text) -> None:
    """A sheet for each direction."""
    for direction in DIRECTIONS:
        sheet = book.sheet(tab, title, direction)
        _static(book, sheet, model)
        _spectral(book, sheet, model)
        _against_the_system(sheet)
        _charts(sheet)


def _static(book: Book, sheet: Sheet, model: ModelCalls) -> None:
    x = sheet.scope.direction
    sheet.section(Text("Under the ELF forces", "Akibat gaya lateral ekivalen"))
    sheet.note(
        Text(
            "The forces act at the centres of mass, and K is the storey's shear over its drift "
            "there. The two ratios are the worse of those with the forces moved by 5 % of the plan "
            "to either side.",
            "Gaya bekerja di pusat massa, dan K adalah gaya geser tingkat dibagi simpangannya di "
            "titik itu. Kedua rasio diambil yang terbesar, dengan gaya digeser 5 % ukuran denah ke "
            "kedua sisi.",
        )
    )
    ratios = {"torsion_ratio": drift.torsion_ratio, "edge_ratio": building.edge_ratio}
    plain = ("displacement", "drift", "rotation", "stiffness", "wall_shear", "brace_shear")
    sheet.table(
        [
            Column("pushed_level", elf.storey, 'IF([pushed_drift]<>"",[level])'),
            Column("pushed_force", elf.Fx, 'IF([pushed_level]<>"",[model_forces])'),
            Column("building_sway", elf.displacement, "1000*[pushed_displacement]", out=True),
            Column("building_static_drift", q.centre_drift, "1000*[pushed_drift]", out=True),
            Column("pushed_turn", q.rotation, "1000*[pushed_rotation]"),
            Column("building_stiffness", elf.stiffness, "[pushed_stiffness]", span=2, out=True),
            Column("pushed_columns", q.frame_shear, engine=model.static(x, "frame_shear")),
            Column("pushed_walls", q.wall_shear, "[pushed_wall_shear]+[pushed_brace_shear]"),
            *(
                Column(
                    f"building_{item}",
                    quantity,
                    _of_storey(_over("MAX", item, tuple(_SIDES))),
                    span=2,
                    out=True,
                )
                for item, quantity in ratios.items()
            ),
            *(_hidden(f"pushed_{item}", elf.Fx, model.static(x, item)) for item in plain),
            *(
                _hidden(f"{item}_{side}", quantity, model.static(x, item, shift))
                for item, quantity in ratios.items()
                for side, shift in _SIDES.items()
            ),
        ],
        book.storeys,
    )


def _spectral(book: Book, sheet: Sheet, model: ModelCalls) -> None:
    x = sheet.scope.direction
    sheet.section(Text("Under the design spectrum", "Akibat spektrum desain"))
    how = Text(
        "The modes are combined by CQC with 5 % damping, and multiplied by Ie/R. The masses stand "
        "at their centres, and then 5 % of the plan to either side, so Ax is not applied "
        "({clause}). The checks take the greatest drift and the least shear of these three cases.",
        "Ragam dikombinasikan dengan CQC pada redaman 5 %, lalu dikalikan Ie/R. Massa ditempatkan "
        "di pusatnya, lalu digeser 5 % ukuran denah ke kedua sisi, sehingga Ax tidak diterapkan "
        "({clause}). Pemeriksaan memakai simpangan terbesar dan gaya geser terkecil dari ketiga "
        "kasus ini.",
    )
    sheet.note(how.format(clause=sheet.cite(sni2019.displaced_mass)))
    say_why(sheet, "shaken_shear_centred@1", model.spectral(x, "shear"))
    sheet.table(
        [
            Column(
                "shaken_case", q.mass_shift, [f"IF([shaken_Vt]>=0,{e:g})" for e in _CASES.values()]
            ),
            Column(
                "shaken_Vt",
                drift.V_dynamic,
                [f"SUMIF([storey_rank:],1,[shaken_shear_{case}:])" for case in _CASES],
                span=2,
            ),
            Column("shaken_V", elf.V, "IF([shaken_Vt]>0,[V])", span=2),
            Column(
                "shaken_scale",
                drift.force_scale,
                "MAX(1,[shaken_V]/[shaken_Vt])",
                heading="max(1; V/Vt)",
                span=2,
            ),
        ],
        len(_CASES),
        caption=Text("Base shear of each case", "Gaya geser dasar tiap kasus"),
    )
    sheet.hidden("building_Vt", "MIN([shaken_Vt:])", drift.V_dynamic, out=True)
    farthest = ",".join(f"[shaken_edge_displacement_{case}:]" for case in _CASES)
    sheet.hidden("building_edge_sway", f"1000*MAX({farthest})", drift.edge_displacement, out=True)
    _spectral_storeys(book, sheet, model)


def _spectral_storeys(book: Book, sheet: Sheet, model: ModelCalls) -> None:
    x = sheet.scope.direction
    carriers = ("frame_shear", "wall_shear", "brace_shear")
    sheet.table(
        [
            Column("shaken_level", elf.storey, 'IF([building_shear]<>"",[level])'),
            Column(
                "building_drift", q.centre_drift, f"1000*{_over('MAX', 'shaken_drift')}", out=True
            ),
            Column(
                "building_edge_drift",
                q.edge_drift,
                f"1000*{_over('MAX', 'shaken_edge_drift')}",
                out=True,
            ),
            *(
                Column(
                    f"shaken_shear_{case}",
                    elf.Vx,
                    engine=model.spectral(x, "shear", shift),
                    heading=f"Vx {100 * shift:+g} %".replace("-", "−") if shift else None,
                )
                for case, shift in _CASES.items()
            ),
            Column("building_shear", elf.Vx, _over("MIN", "shaken_shear"), hidden=True, out=True),
            Column("building_frame_shear", q.frame_shear, "[shaken_frame_shear]", out=True),
            Column(
                "building_wall_shear",
                q.wall_shear,
                "[shaken_wall_shear]+[shaken_brace_shear]",
                out=True,
            ),
            *(_hidden(f"shaken_{item}", elf.Vx, model.spectral(x, item)) for item in carriers),
            *(
                _hidden(f"shaken_{item}_{case}", drift.drift, model.spectral(x, item, shift))
                for item in ("drift", "edge_drift", "edge_displacement")
                for case, shift in _CASES.items()
            ),
        ],
        book.storeys,
        caption=Text(
            "Drifts and shears, before scaling", "Simpangan dan gaya geser, sebelum diskalakan"
        ),
    )


def _against_the_system(sheet: Sheet) -> None:
    """R comes from the system that was chosen, which the model may belie."""
    axis, group = sheet.scope.direction.upper(), "LEFT([system],1)"
    sheet.hidden(
        "walls_percent",
        "100*SUMPRODUCT(--([storey_rank:]=1),[pushed_walls:])/SUM([model_forces:])",
        replace(q.wall_shear, decimals=0),
    )
    has_walls = f"[walls_percent]>{100 * _STRAY_SHARE:g}"
    unwanted = Text(
        "In {axis} the system is a moment frame, but walls or braces take [walls_percent] % of the "
        "base shear. Choose the system that the model has.",
        "Sistem arah {axis} adalah rangka pemikul momen, padahal dinding atau bresing memikul "
        "[walls_percent] % gaya geser dasar. Pilih sistem yang sesuai dengan model.",
    )
    lacking = Text(
        "In {axis} the system needs walls or braces, but in the model they take only "
        "[walls_percent] % of the base shear.",
        "Sistem arah {axis} memerlukan dinding atau bresing, padahal pada model keduanya hanya "
        "memikul [walls_percent] % gaya geser dasar.",
    )
    sheet.warning(f'AND({group}="C",{has_walls})', unwanted.format(axis=axis))
    sheet.warning(f"AND({is_one_of(group, 'ABDEF')},NOT({has_walls}))", lacking.format(axis=axis))


def _charts(sheet: Sheet) -> None:
    static, spectral = Text("ELF", "Statik"), Text("Spectrum", "Spektrum")
    edge = joined(", ", spectral, Text("edge", "tepi"))
    sway = [Series(static, "building_sway", "h", marker="circle")]
    drifts = [
        Series(static, "building_static_drift", "h", "dashed"),
        Series(spectral, "building_drift", "h", marker="circle"),
        Series(edge, "building_edge_drift", "h", marker="square"),
    ]
    sheet.charts(
        *(
            Chart(
                quantity.label,
                f"{quantity.symbol} (mm)",
                "h (m)",
                series,
                y_range=(0, None),
                x_range=(0, None),
            )
            for quantity, series in ((elf.displacement, sway), (elf.elastic_drift, drifts))
        )
    )
