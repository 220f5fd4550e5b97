"""Each variant of the frame analysed, and all of them side by side."""

from gempa.catalogue import Quantity, pushover
from gempa.catalogue import frames as q
from gempa.text import Text, joined
from gempa_addin.functions.frames import CURVE_POINTS
from gempa_workbooks.document import (
    DASH,
    SAME_CALL,
    Book,
    Chart,
    Column,
    Series,
    Sheet,
    words,
)
from gempa_workbooks.document.items import INK
from gempa_workbooks.sheets.answers import translated
from gempa_workbooks.sheets.frame import calls
from gempa_workbooks.sheets.frame.inputs import VARIANTS
from gempa_workbooks.sheets.frame.wording import MECHANISMS, STATUSES

NUMBERS = range(1, VARIANTS + 1)

_POINT = Text("performance point", "titik kinerja")
_RESULTS: dict[str, tuple[Quantity, Text | str | None]] = {
    "T": (q.period, None),
    "stiffness": (q.roof_stiffness, None),
    "peak_shear": (q.base_shear, "Vmax"),
    "ductility": (pushover.ductility_capacity, None),
    "displacement": (q.roof, "δp"),
    "base_shear": (q.base_shear, "Vp"),
    "status": (q.status, None),
    "mechanism": (q.mechanism, None),
}


def _analyse(book: Book, n: int) -> None:
    work, name, variant = book.work, f"variant{n}", f"[variant{n}]"
    work.hidden(name, f'IF({n}<=MAX([frame_variant],[variants_count]),{n},"")')
    work.table(
        [
            Column(f"{name}_d", q.roof, engine=calls.pushover("curve", variant)),
            Column(f"{name}_V", q.base_shear, engine=SAME_CALL),
        ],
        CURVE_POINTS,
    )
    shape = Column(f"{name}_shape", q.mode_shape, engine=calls.pushover("mode_shape", variant))
    work.table([shape], book.storeys)

    curve = f"[{name}_d:],[{name}_V:]"
    point = (
        f"PUSHOVER_PP({curve},[frame_weight:],[{name}_shape:],[push_spectrum:],[pushover_behaviour]"
    )
    # The beams' load alone may make the frame lean, so that is taken off.
    pushed, leaning = (
        f"INDEX({calls.static(forces, 'displacement', variant)},[frame_roof_row],1)"
        for forces in ("frame_roof_force", "frame_no_force")
    )
    # Hinges that form while the frame falls apart say nothing about its design.
    ultimate = f'IFERROR(PUSHOVER_CAPACITY({curve},"ultimate_displacement"),MAX([{name}_d:]))'
    useful_end = f"MAX({ultimate},N([{name}_displacement?]))"
    for result, call in {
        "T": f"INDEX({calls.periods(variant)},1,1)",
        "stiffness": f"1/({pushed}-{leaning})",
        "peak_shear": f'PUSHOVER_CAPACITY({curve},"peak_shear")',
        "ductility": f'PUSHOVER_CAPACITY({curve},"ductility")',
        "displacement": f'{point},"displacement")',
        "base_shear": f'{point},"base_shear")',
        "status": calls.pushover("status", variant),
        "mechanism": calls.pushover("mechanism", variant, at=useful_end),
    }.items():
        work.from_engine(f"{name}_{result}", call, _RESULTS[result][0])


def of_shown(result: str) -> str:
    """A formula for one result of the variant that is shown; it may be blank."""
    return f"CHOOSE([frame_variant],{','.join(f'[variant{n}_{result}?]' for n in NUMBERS)})"


def analyse_variants(book: Book) -> None:
    is_roof = "[in_elevation]=MAX([in_elevation:])"
    book.work.table(
        [
            Column("frame_roof_force", q.V, f"IF({is_roof},1,0)"),
            Column("frame_no_force", q.V, "0*[frame_roof_force]"),
        ],
        book.storeys,
    )
    book.work.hidden("frame_roof_row", "MATCH(1,[frame_roof_force:],0)")
    for n in NUMBERS:
        _analyse(book, n)


def _column(result: str) -> Column:
    quantity, heading = _RESULTS[result]
    names = {"mechanism": MECHANISMS, "status": STATUSES}.get(result)
    formulas = []
    for n in NUMBERS:
        cell = f"[variant{n}_{result}?]"
        value = translated(cell, names) if names else cell
        formulas.append(f'IF([variant_name]="","",IF({cell}="",{DASH},{value}))')
    span = 3 if result == "mechanism" else 1
    return Column(f"variant_{result}", quantity, formulas, heading=heading, span=span, out=True)


def compare_variants(sheet: Sheet) -> None:
    sheet.section(Text("Variants compared", "Perbandingan varian"))
    unnamed = words(Text("The frame", "Portal"))
    names = [
        f'[variant{n}]&". "&IF([in_variant_name?]="",{unnamed},[in_variant_name?])' for n in NUMBERS
    ]
    sheet.table([Column("variant_name", q.name, names, span=4), *map(_column, _RESULTS)], VARIANTS)
    sheet.warning(
        f'AND([frame_status]<>"",COUNTIF([variant_status:],{DASH})>0)',
        Text(
            "✗ A variant cannot be analysed. Choose it as the one to show, to see why.",
            "✗ Ada varian yang tidak dapat dianalisis. Pilih varian itu untuk melihat sebabnya.",
        ),
    )
    sheet.note(
        Text(
            "K is a force at the roof over the roof's displacement. δp and Vp are the ATC-40 "
            "performance point: a dash means that the curve ends before the demand. The mechanism "
            "is that when a fifth of the strength is lost, or at δp if that comes later.",
            "K adalah gaya lateral di atap dibagi perpindahan atap. δp dan Vp adalah titik "
            "kinerja ATC-40: tanda – berarti titik kinerja tidak tercapai. Mekanisme diambil "
            "saat kekuatan turun 20 %, atau pada δp bila lebih jauh.",
        )
    )
    curves = [
        Series(joined(" ", q.variant.label, str(n)), f"variant{n}_d", f"variant{n}_V")
        for n in NUMBERS
    ]
    points = Series(_POINT, "variant_displacement", "variant_base_shear", "none", "diamond", INK)
    title = Text("Capacity curves", "Kurva kapasitas")
    from_zero = (0, None)
    sheet.charts(
        Chart(title, q.roof, q.base_shear, [*curves, points], False, from_zero, from_zero), rows=18
    )
