"""The table and the chart of every performance point, the checks, and the point that governs."""

from dataclasses import replace

from gempa.catalogue import Quantity, pushover
from gempa.catalogue import evaluation as q
from gempa.performance.acceptance import Level
from gempa.text import Text, joined
from gempa_workbooks.document import (
    DASH,
    FAIL,
    NOT_CHECKED,
    PASS,
    Book,
    Chart,
    Column,
    Series,
    Sheet,
    Weight,
    value_of,
    words,
)
from gempa_workbooks.document.items import INK
from gempa_workbooks.sheets.pushover import level
from gempa_workbooks.sheets.pushover.evaluation.naming import HAZARDS, points_of, pushes
from gempa_workbooks.sheets.pushover.evaluation.points import tell_of_points

_NO_POINT = 1e6
"""The severity of a curve that never meets its demand, which governs whatever the others do."""
_POINT = Text("Point", "Titik")


def listed(name: str, quantity: Quantity, source: str, row: str = "listed_row") -> Column:
    """A column of the hidden table of points, without the rows that are not in use."""
    return Column(name, quantity, f"INDEX([at_{source}:],[{row}])")


def point_columns(prefix: str, row: str = "listed_row") -> list[Column]:
    """Those that lead a table with a row for each point."""
    return [
        Column(f"{prefix}_number", pushover.number, f"[#]+0*[{row}]"),
        replace(listed(f"{prefix}_curve", q.curve, "label", row), span=4),
        listed(f"{prefix}_hazard", q.hazard, "hazard", row),
    ]


def _bookkeeping(book: Book) -> None:
    work, rows = book.work, len(points_of(book.entries))
    row = f"INT(([#]-1)/[curves_in_use])*{rows // len(HAZARDS)}+MOD([#]-1,[curves_in_use])+1"
    severity = (
        f'IF([at_used]=0,0,IF([at_found?]="","",IF([at_found?]=0,{_NO_POINT:G},[at_usage?])))'
    )
    judged = f"IF([at_meets?]={DASH},{DASH},IF([at_meets?]=1,{PASS},{FAIL}))"
    outcome = f'IF([at_severity?]="",{words(NOT_CHECKED)},IF([at_found?]=0,{FAIL},{judged}))'
    work.table(
        [
            Column("listed_row", q.hazard, f'IF([#]<=[curves_in_use]*[hazards_in_use],{row},"")'),
            Column("at_severity", q.usage, severity),
            Column("at_outcome", q.outcome, outcome),
            Column("at_missed", q.hazard, f"IF([at_severity?]={_NO_POINT:G},1,0)"),
            Column("at_unknown", q.hazard, 'IF([at_severity?]="",1,0)'),
            Column("listed_severity", q.usage, "INDEX([at_severity:],[listed_row])"),
        ],
        rows,
    )


def _table(book: Book, sheet: Sheet) -> None:
    def result(name: str, quantity: Quantity, source: str = "") -> Column:
        return replace(listed(f"evaluation_{name}", quantity, source or name), out=True)

    number, curve, hazard = point_columns("evaluation")
    sheet.table(
        [
            number,
            replace(curve, out=True),
            replace(hazard, out=True),
            result("displacement", pushover.displacement),
            result("base_shear", pushover.base_shear),
            result("drift", pushover.total_drift),
            result("storey", q.where, "source"),
            result("inelastic_drift", pushover.inelastic_drift, "inelastic"),
            replace(result("level", pushover.level), heading=Text("Level", "Level"), main=True),
            listed("evaluation_sought", q.sought, "objective"),
            result("ratio", q.usage, "usage"),
            replace(result("check", q.outcome, "outcome"), span=2),
            Column("evaluation_governs", q.governs, 'IF([#]=[evaluation_governing],"◄","")'),
        ],
        len(points_of(book.entries)),
    )
    sheet.note(
        Text(
            "By ATC-40. θ is the largest storey drift ratio where the floors' displacements are "
            "given. The ratio is of θ or θp to the limit of the level sought, or else of LS. The "
            "largest ratio governs, unless a curve has no point.",
            "Menurut ATC-40. θ adalah rasio simpangan antar tingkat terbesar bila perpindahan "
            "lantai diisi. Rasio adalah θ atau θp terhadap batas level sasaran, atau batas LS bila "
            "tanpa sasaran. Rasio terbesar menentukan, kecuali ada kurva tanpa titik kinerja.",
        )
    )


def _chart(book: Book, sheet: Sheet) -> None:
    series = [
        Series(q.curve_name(push.number), f"{push.prefix}_d", f"{push.prefix}_V")
        for push in pushes(book.entries)
    ]
    for hazard in HAZARDS:
        marked = Column(
            f"marked_{hazard}",
            pushover.displacement,
            f'IF([at_hazard]={hazard},[at_displacement],"")',
        )
        book.work.table([marked], len(points_of(book.entries)))
        label = joined(", ", _POINT, q.hazard_name(hazard))
        series.append(
            Series(label, marked.name, "at_base_shear", "none", ("circle", "x")[hazard - 1], INK)
        )
    title = Text("Capacity curves and performance points", "Kurva kapasitas dan titik kinerja")
    sheet.charts(
        Chart(title, "Δ (m)", "V (kN)", series, x_range=(0, None), y_range=(0, None)), rows=22
    )


def _governing(book: Book, sheet: Sheet) -> None:
    worst = "MATCH(MAX([listed_severity:]),[listed_severity:],0)"
    settled = "OR(SUM([at_missed:])>0,SUM([at_unknown:])=0)"
    curve, hazard = (
        f"INDEX([evaluation_{name}:],[evaluation_governing])" for name in ("curve", "hazard")
    )
    sheet.hidden("governing_curve", curve, q.curve)
    sheet.hidden("governing_hazard", hazard, q.hazard)
    which = Text(
        "Curve [governing_curve], hazard [governing_hazard]",
        "Kurva [governing_curve], gempa [governing_hazard]",
    )
    sheet.step(
        "evaluation_governing",
        q.governing,
        f'IF({settled},{worst},"")',
        shown=which,
        out=True,
        in_report=False,
    )
    sheet.warning(
        "[evaluation_governing]*([curves_in_use]*[hazards_in_use]-1)>0",
        joined("", Text("The pushover that governs: ", "Pushover yang menentukan: "), which, "."),
        Weight.REMARK,
    )
    for name, quantity in (
        ("displacement", pushover.point_displacement),
        ("base_shear", pushover.point_shear),
        ("drift", pushover.total_drift),
    ):
        there = f"INDEX([evaluation_{name}:],[evaluation_governing])"
        sheet.step(f"governing_{name}", q.where_it_governs(quantity), there)
        book.headline(f"governing_{name}")
    book.headline(*(f"evaluation_worst_level_{hazard}" for hazard in HAZARDS))


def _at_hazard(book: Book, sheet: Sheet, hazard: int) -> None:
    points = [point for point in points_of(book.entries) if point.hazard == hazard]

    def cells(column: str) -> str:
        return ",".join(f"[at_{column}@{point.row}?]" for point in points)

    missed, in_use = f"SUM({cells('missed')})>0", f"[hazards_in_use]>={hazard}"
    name = f"evaluation_worst_level_{hazard}"
    sheet.hidden(f"{name}_rank", f"MAX({cells('rank')})")
    lowest = level.level_at(f"[{name}_rank?]")
    worst = f'IF(SUM({cells("unknown")})>0,"",{lowest})'
    sheet.hidden(f"{name}_said", f'IF({in_use},{level.name_of(f"[{name}]")},"")')
    sheet.step(
        name,
        q.at_hazard(q.worst_level, hazard),
        f'IF({missed},"{Level.NONE}",{worst})',
        shown=value_of(f"{name}_said"),
        when=in_use,
        out=True,
    )
    sought = points[0].cell("objective")
    sheet.verdict(
        f"evaluation_objective_{hazard}",
        q.at_hazard(q.of_every_curve(pushover.objective_ok), hazard),
        f"{level.rank_of(f'[{name}]')}<={level.rank_of(sought)}",
        ratio=f"IF({missed},{DASH},MAX({cells('usage')}))",
        when=f"AND({in_use},{sought}<>{DASH})",
        out=True,
    )


def _checks(sheet: Sheet) -> None:
    sheet.hidden("all_found", 'IF(SUM([at_missed:])>0,0,IF(SUM([at_unknown:])=0,1,""))')
    sheet.verdict(
        "evaluation_exists", q.of_every_curve(pushover.point_ok), "[all_found]=1", out=True
    )
    for name, quantity, column in (
        ("strength", pushover.strength_ok, "weakness"),
        ("stability", pushover.stability_ok, "stability"),
    ):
        # One failure settles it, but it is met only once every point is known.
        largest = f"MAX([at_{column}:])"
        settled = f"OR(ROUND({largest},9)>1,N([all_found?])=1)"
        sheet.hidden(f"worst_{name}", f'IF({settled},{largest},"")', q.usage)
        sheet.verdict(
            f"evaluation_{name}",
            q.of_every_curve(quantity),
            f"ROUND([worst_{name}],9)<=1",
            ratio=f"[worst_{name}]",
            out=True,
        )


def add_results(book: Book, sheet: Sheet) -> None:
    _bookkeeping(book)
    sheet.section(Text("Performance points", "Titik kinerja"))
    _table(book, sheet)
    _chart(book, sheet)
    tell_of_points(sheet, points_of(book.entries))
    sheet.section(Text("Levels and checks", "Level kinerja dan pemeriksaan"))
    _governing(book, sheet)
    for hazard in HAZARDS:
        _at_hazard(book, sheet, hazard)
    _checks(sheet)


def add_proof(book: Book, sheet: Sheet) -> None:
    title = Text("Damping and demand at each point", "Redaman dan kebutuhan di tiap titik kinerja")
    sheet.section(title)
    shown = {
        "scale": q.factor,
        "dpi": pushover.dpi,
        "api": pushover.api,
        "dy": pushover.dy,
        "ductility": pushover.ductility,
        "beta_eff": pushover.beta_eff,
        "SRA": pushover.SRA,
        "SRV": pushover.SRV,
        "T_eff": pushover.T_eff,
        "convergence": pushover.demand_ratio,
        "strength": pushover.strength_left,
    }
    columns = (listed(f"proof_{name}", quantity, name) for name, quantity in shown.items())
    sheet.table([*point_columns("proof"), *columns], len(points_of(book.entries)))
    sheet.verdict(
        "evaluation_proof", q.of_every_curve(pushover.proof_ok), "MIN([at_proved:])=1", out=True
    )
    sheet.note(
        Text(
            "The sheets Capacity, Pushover and FEMA work through the first point step by step.",
            "Lembar Kapasitas, Pushover, dan FEMA menguraikan titik pertama langkah demi langkah.",
        )
    )
