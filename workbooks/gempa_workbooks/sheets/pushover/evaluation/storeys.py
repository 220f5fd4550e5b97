"""The storeys at each performance point: their drifts, and the hinges by state."""

from dataclasses import replace

from gempa.catalogue import elf
from gempa.catalogue import evaluation as q
from gempa.text import Text, joined
from gempa_workbooks.document import Book, Chart, Column, Series, Sheet
from gempa_workbooks.document.items import GREY
from gempa_workbooks.sheets.building import below, stairs
from gempa_workbooks.sheets.pushover.evaluation.curves import typed_curve
from gempa_workbooks.sheets.pushover.evaluation.naming import HAZARDS, Point, points_of, pushes
from gempa_workbooks.sheets.pushover.evaluation.points import about
from gempa_workbooks.sheets.pushover.evaluation.results import listed, point_columns
from gempa_workbooks.sheets.pushover.refusals import Attempt, tell_refusals

_DRIFTS = Text("Storey drift ratios", "Rasio simpangan antar tingkat")


def _floors(point: Point) -> str:
    return f"[push{point.push.number}_floors:]"


def _call(point: Point) -> str:
    given = f"{typed_curve(point.push)},{_floors(point)},[in_elevation:]"
    return f"PUSHOVER_DRIFTS({given},{point.cell('displacement')})"


def _attempt(point: Point) -> Attempt:
    """It does not wait for the floors to hold a number, since they may hold nothing but text."""
    call = _call(point).replace("_floors:]", "_floors:?]")
    given = f"IF([push{point.push.number}_has_floors],{call},0)"
    return Attempt(f"floors_{point.suffix}", about(point), f"accepted_{point.suffix}", given)


def _find_steps(book: Book, points: list[Point]) -> None:
    """`step_*` is where each point lies; `accepted_*` is blank where the floors are refused."""
    work = book.work
    for push in pushes(book.entries):
        work.from_engine(f"start_{push.number}", f"PUSHOVER_STEP({typed_curve(push)},0)", q.step)
    for point in points:
        call = f"PUSHOVER_STEP({typed_curve(point.push)},{point.cell('displacement')})"
        work.from_engine(f"step_{point.suffix}", call, q.step)
        intact = f'[push{point.push.number}_floors_fault]=""'
        work.from_engine(
            f"accepted_{point.suffix}", f'IF({intact},0*MAX({_call(point)}),"")', q.step
        )


def _movement(point: Point) -> Column:
    """Of each level since the push began, straight between the two steps round the point."""
    step, start = f"[step_{point.suffix}]", f"[start_{point.push.number}]"
    before, after, zero = (
        f"INDEX({_floors(point)},{row}+1,[floor_column])"
        for row in (f"ROUNDDOWN({step},0)", f"ROUNDUP({step},0)", f"ROUND({start},0)")
    )
    moved = f"{before}+({after}-{before})*MOD({step},1)-{zero}+[accepted_{point.suffix}]"
    return Column(f"moved_{point.suffix}", q.floor_displacement, moved)


def _drift(point: Point) -> Column:
    moved = f"moved_{point.suffix}"
    under = f"IF([storey_rank]=1,SUMIF([in_elevation:?],0,[{moved}:]),{below(moved)})"
    return Column(
        f"evaluation_drifts_{point.suffix}",
        q.drift,
        f"IF([storey_rank]>0,ABS([{moved}]-{under})/[storey_height],0)",
        engine=_call(point),
        heading=q.curve_name(point.push.number),
        out=True,
    )


def _at_hazard(book: Book, sheet: Sheet, hazard: int, points: list[Point]) -> Chart:
    drifts = [_drift(point) for point in points]
    known = ",".join(f"[{column.name}?]" for column in drifts)
    title = joined(", ", _DRIFTS, q.hazard_name(hazard))
    sheet.section(title)
    storey = Column(f"drift_level_{hazard}", elf.storey, f'IF(COUNT({known})>0,[level],"")', span=2)
    sheet.table([storey, *drifts], book.storeys, hand=False)
    series = []
    for point, column in zip(points, drifts, strict=True):
        largest, ratios = f"largest_drift_{point.suffix}", f"[{column.name}:]"
        book.work.hidden(largest, f"MAX({ratios})", q.drift)
        most = f"INDEX([level:],MATCH([{largest}],{ratios},0))"
        book.work.hidden(f"drifts_most_{point.suffix}", most, q.where)
        series.append(stairs(book, sheet, q.curve_name(point.push.number), column.name))

    sought = f"MATCH({points[0].cell('objective')},[atc_limits_rows:],0)"
    limit = f'IF(COUNT({known.replace("?", "@1?")})>0,INDEX([atc_limits:],{sought},1),"")'
    book.work.table(
        [
            Column(f"drift_limit_{hazard}", q.drift, f'IFERROR({limit},"")'),
            Column(f"limit_height_{hazard}", elf.elevation, "([#]-1)*[push_H]"),
        ],
        2,
    )
    line = (f"drift_limit_{hazard}", f"limit_height_{hazard}")
    series.append(Series(Text("Limit", "Batas"), *line, "dashed", colour=GREY))
    return Chart(title, "θ", elf.elevation, series, x_range=(0, None), y_range=(0, None))


def add_drifts(book: Book, sheet: Sheet) -> None:
    points = points_of(book.entries)
    _find_steps(book, points)
    column = Column("floor_column", q.hazard, "SUMPRODUCT(--([in_elevation:]<=[in_elevation]))")
    book.work.table([column, *map(_movement, points)], book.storeys)
    book.work.unguarded("first_has_floors", "[push1_has_floors]", constant=True)
    book.work.hidden("first_storey_drift", "[largest_drift_1_1]", q.drift)
    charts = [
        _at_hazard(book, sheet, hazard, [point for point in points if point.hazard == hazard])
        for hazard in HAZARDS
    ]
    sheet.section(Text("Drift up the building", "Simpangan sepanjang tinggi gedung"))
    sheet.charts(*charts, rows=22)
    for push in pushes(book.entries):
        tell_refusals(sheet, [_attempt(point) for point in points if point.push == push])
    _tell_of_roofs(book, sheet)


def _tell_of_roofs(book: Book, sheet: Sheet) -> None:
    """The Pushover sheet says it of the first curve."""
    lacking = "&".join(
        f'IF(AND([push{n}_has_curve],NOT([push{n}_has_floors])),", {n}","")'
        for (n,) in pushes(book.entries)[1:]
    )
    if lacking:
        book.work.unguarded("roof_curves", f"MID({lacking},3,99)")
        sheet.warning(
            '[roof_curves]<>""',
            Text(
                "The level of curve [roof_curves] is from the roof's drift ratio. The worst storey "
                "drifts more.",
                "Level kinerja kurva [roof_curves] dihitung dari rasio simpangan atap. Simpangan "
                "antar tingkat maksimum lebih besar.",
            ),
        )


def add_hinges(book: Book, sheet: Sheet) -> None:
    points = points_of(book.entries)
    sheet.section(Text("Hinges by state", "Kondisi sendi plastis"))
    for push in pushes(book.entries):
        n, curve = push.number, typed_curve(push).split(",")[0].replace(":]", ":?]")
        counts = f"[push{n}_hinges:?]"
        whole = f"COUNT({counts})={len(q.HINGE_STATES)}*COUNT({curve})"
        first = f"COUNT([{push.hinges(next(iter(q.HINGE_STATES)))}:?])=COUNT({curve})"
        complete = f'IFERROR(AND({whole},{first},[push{n}_hinges_fault]=""),FALSE)'
        book.work.unguarded(f"hinges_whole_{n}", complete, constant=True)
        lacking = Text(
            "✗ {curve}: the hinges need a count in every state, at every step of the curve.",
            "✗ {curve}: jumlah sendi harus diisi untuk tiap kondisi, pada tiap langkah kurva.",
        )
        sheet.warning(
            f"AND([push{n}_has_hinges],NOT([hinges_whole_{n}]))",
            lacking.format(curve=q.curve_name(n)),
        )
    steps = [
        f'IF([hinges_whole_{one.push.number}],ROUNDUP(ROUND([step_{one.suffix}],9),0),"")'
        for one in points
    ]
    counted = (
        Column(
            f"at_hinges_{state}",
            q.hinges,
            [f"INDEX([{one.push.hinges(state)}:],[at_hinge_step]+1)" for one in points],
        )
        for state in q.HINGE_STATES
    )
    row = Column("hinge_row", q.hazard, 'IF(COUNT([at_hinge_step:])>0,[listed_row],"")')
    book.work.table([Column("at_hinge_step", q.hinge_step, steps), *counted, row], len(points))
    states = (
        replace(
            listed(f"evaluation_hinges_{state}", q.hinges, f"hinges_{state}", row.name),
            heading=heading,
            out=True,
        )
        for state, heading in q.HINGE_STATES.items()
    )
    step = listed("hinge_step", q.hinge_step, "hinge_step", row.name)
    sheet.table([*point_columns("hinge", row.name), step, *states], len(points))
    sheet.note(
        Text(
            "At the first step at or beyond the point. A–B, still elastic, is counted in A–IO too.",
            "Pada langkah pertama yang mencapai titik kinerja. A–B, yang masih elastik, juga "
            "terhitung dalam A–IO.",
        )
    )
