"""The hidden table of every curve at every hazard. The engine finds each point; formulas prove it.

`at_found` is 1 where there is a point, 0 where the engine finds none, and blank for want of input.
"""

from collections.abc import Callable, Sequence

from gempa.catalogue import Quantity, pushover
from gempa.catalogue import evaluation as q
from gempa.performance import acceptance
from gempa.performance.curve import MIN_STRENGTH_LEFT
from gempa.text import Text
from gempa_workbooks.document import DASH, Book, Column, Sheet, Weight, words
from gempa_workbooks.sheets.pushover import atc40, level, trial
from gempa_workbooks.sheets.pushover.capacity import building_of
from gempa_workbooks.sheets.pushover.evaluation.curves import named
from gempa_workbooks.sheets.pushover.evaluation.naming import Point, points_of
from gempa_workbooks.sheets.pushover.refusals import Attempt, tell_refusals
from gempa_workbooks.sheets.spectrum import add_argument

_OBJECTIVES = {1: "[in_pushover_objective]", 2: "[in_pushover_objective_2]"}
_SCALES = {1: "push_scale", 2: "second_scale"}
_SPECTRA = {1: "push_spectrum", 2: "second_spectrum"}


def _call(point: Point, item: str) -> str:
    building = building_of(point.push.prefix, _SPECTRA[point.hazard])
    return f'PUSHOVER_PP({building},[curve_type@{point.push.number}],"{item}")'


def _proof(point: Point) -> list[trial.Line]:
    c = point.push.prefix
    return [
        *trial.bilinear("at", c),
        *atc40.damping("at", factors="at_type", scale="at_scale"),
        *trial.at_the_roof("at", pushover.displacement, pushover.base_shear, c),
        trial.ductility("at"),
        trial.Line("strength", pushover.strength_left, atc40.strength_left("at", c)),
        trial.Line("proved", q.hazard, f"IF({atc40.is_proved('at', c)},1,0)"),
    ]


def _drift(point: Point) -> str:
    if point.row == 1:
        return "[pushover_total_drift]"
    of_storeys = f"[largest_drift_{point.suffix}?]"
    return f"IF([push{point.push.number}_has_floors],{of_storeys},[at_displacement]/[push_H])"


def _source(point: Point) -> str:
    """Where the drift is from: a storey's name, the roof, or the engineer."""
    has, storey = f"[push{point.push.number}_has_floors]", f"[drifts_most_{point.suffix}?]"
    source = f"IF({has},{storey},{words(Text('Δ / H', 'Δ / H'))})"
    if point.row == 1:
        source = (
            f"IF(ISNUMBER([in_pushover_storey_drift]),{words(Text('typed', 'masukan'))},{source})"
        )
    return f'IF([at_drift]="","",{source})'


def _usage() -> str:
    """The drifts over the limits of the level sought; with none sought, over life safety's."""
    row = "IFERROR(MATCH([at_objective],[atc_limits_rows:],0),ROWS([atc_limits:]))"
    drifts = enumerate(("[at_drift]", "[at_inelastic]"), start=1)
    usage = f"MAX({','.join(f'{drift}/INDEX([atc_limits:],{row},{n})' for n, drift in drifts)})"
    stability = acceptance.Level.STRUCTURAL_STABILITY
    return f'IF([at_objective]="{stability}",MIN({usage},[at_stability]),{usage})'


def add_points(book: Book) -> None:
    work, points = book.work, points_of(book.entries)
    work.hidden("second_scale", 'IF(ISNUMBER([in_pushover_scale_2]),[in_pushover_scale_2],"")')
    add_argument(book, _SPECTRA[2], _SCALES[2])
    for point in points:
        found = f"IF(ISNUMBER({_call(point, 'Sd')}),1,0)"
        work.from_engine(f"found_{point.suffix}", found, q.hazard)
        for name, item in (("dpi", "Sd"), ("api", "Sa")):
            work.from_engine(f"{name}_{point.suffix}", _call(point, item), pushover.dpi)
        count = f"COUNT({_call(point, 'crossings')})"
        work.from_engine(f"crossings_{point.suffix}", count, q.hazard)

    def each(name: str, quantity: Quantity, formula: Callable[[Point], str]) -> Column:
        return Column(f"at_{name}", quantity, [formula(point) for point in points])

    def own(name: str, quantity: Quantity) -> Column:
        return each(name, quantity, lambda point: f"[{name}_{point.suffix}]")

    def of_curve(name: str, quantity: Quantity, formula: str) -> Column:
        return each(name, quantity, lambda point: formula.replace("[c_", f"[{point.push.prefix}_"))

    proofs = zip(*map(_proof, points), strict=True)
    stable = f"{acceptance.STABILITY_FACTOR}*[at_shear_ratio]"
    work.table(
        [
            Column("at_curve", q.hazard, values=[point.push.number for point in points]),
            Column("at_hazard", q.hazard, values=[point.hazard for point in points]),
            Column(
                "at_used", q.hazard, "([at_curve]<=[curves_in_use])*([at_hazard]<=[hazards_in_use])"
            ),
            each("label", q.curve, lambda point: f"[push{point.push.number}_label]"),
            each("scale", q.factor, lambda point: f"[{_SCALES[point.hazard]}]"),
            each("objective", q.sought, lambda point: _OBJECTIVES[point.hazard]),
            each("type", pushover.behaviour, lambda point: f"[curve_type@{point.push.number}]"),
            *(
                Column(f"at_type_{name}", pushover.kappa, formula)
                for name, formula in atc40.factors_of("[at_type]").items()
            ),
            own("found", q.hazard),
            own("crossings", q.hazard),
            own("dpi", pushover.dpi),
            own("api", pushover.api),
            *(
                Column(f"at_{lines[0].item}", lines[0].quantity, [line.formula for line in lines])
                for lines in proofs
            ),
            Column("at_convergence", pushover.demand_ratio, "[at_demand]/[at_dpi]"),
            each("drift", pushover.total_drift, _drift),
            each("source", q.where, _source),
            of_curve("yield_drift", pushover.yield_drift, "[at_dy]*[c_PF1]/[push_H]"),
            Column(
                "at_inelastic",
                pushover.inelastic_drift,
                level.inelastic_drift("[at_drift]", "[at_yield_drift]", "[at_ductility]"),
            ),
            of_curve("shear_ratio", pushover.shear_ratio, "[at_base_shear]/[c_W]"),
            Column(
                "at_level",
                pushover.level,
                level.best_level("[at_drift]", "[at_inelastic]", "[at_shear_ratio]"),
            ),
            Column("at_rank", q.hazard, level.rank_of("[at_level]")),
            Column("at_stability", q.usage, f"[at_drift]/({stable})"),
            Column("at_weakness", q.usage, f"{MIN_STRENGTH_LEFT}/[at_strength]"),
            Column("at_usage", q.usage, _usage()),
            Column(
                "at_meets",
                q.hazard,
                f"IF([at_objective]={DASH},{DASH},"
                f"IF([at_rank]<={level.rank_of('[at_objective]')},1,0))",
            ),
        ],
        len(points),
    )


def about(point: Point) -> str:
    """A formula for what a message calls the point."""
    return f'{named(point.push)}&", "&{words(q.hazard_name(point.hazard))}'


def tell_of_points(sheet: Sheet, points: Sequence[Point]) -> None:
    """The Pushover sheet speaks for the first point, so the Summary does not hear of it twice."""
    first, *others = (
        Attempt(f"point_{one.suffix}", about(one), f"dpi_{one.suffix}", _call(one, "Sd"))
        for one in points
    )
    method = f"{words(Text('ATC-40. ', 'ATC-40. '))}&"
    tell_refusals(sheet, [first], method, Weight.HINT)
    tell_refusals(sheet, others, method)
    several = "&".join(
        f'IF(N([at_crossings@{one.row}?])>1,"; "&{about(one)},"")' for one in points[1:]
    )
    sheet.unguarded("crossing_again", f"MID({several},3,999)")
    sheet.warning(
        '[crossing_again]<>""',
        Text(
            "ATC-40: several crossings, of which the first is used. [crossing_again].",
            "ATC-40: ada beberapa perpotongan, dan yang pertama dipakai. [crossing_again].",
        ),
    )
