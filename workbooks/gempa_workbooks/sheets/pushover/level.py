"""The performance level at ATC-40's point, from total and inelastic drift."""

from gempa.catalogue import pushover as q
from gempa.performance import acceptance
from gempa.performance.acceptance import Level
from gempa.text import Text
from gempa_workbooks.document import DASH, Book, Column, Sheet, Shown, value_of
from gempa_workbooks.document.formulas import quoted
from gempa_workbooks.sheets.answers import translated
from gempa_workbooks.sheets.pushover.inputs import AMONG_OTHERS, first_check

_LEVEL_NAMES: dict[str, Text] = {
    Level.IMMEDIATE_OCCUPANCY: Text("Immediate Occupancy", "Segera dihuni (Immediate Occupancy)"),
    Level.DAMAGE_CONTROL: Text("Damage Control", "Kerusakan terkendali (Damage Control)"),
    Level.LIFE_SAFETY: Text("Life Safety", "Keselamatan jiwa (Life Safety)"),
    Level.STRUCTURAL_STABILITY: Text(
        "Structural Stability", "Stabilitas struktur (Structural Stability)"
    ),
    Level.NONE: Text("Beyond every level", "Melampaui semua level kinerja"),
}


def _table(book: Book) -> None:
    tables = book.tables
    tables.section(Text("ATC-40. Limits on the drift ratio", "ATC-40. Batas rasio simpangan"))
    limits = [(level.value, pair) for level, pair in acceptance.DRIFT_LIMITS.items()]
    tables.matrix("atc_limits", q.level.label, ("θ", "θp"), limits, "0.000")
    for n in (1, 2):
        column = Column(f"atc_limits_{n}", q.total_drift, f"INDEX([atc_limits:],[#],{n})")
        book.work.table([column], len(limits))


_KEYS = "{" + ",".join(map(quoted, _LEVEL_NAMES)) + "}"


def rank_of(level: str) -> str:
    """A formula for a level's place among them all, from 1 for the best."""
    return f"MATCH({level},{_KEYS},0)"


def level_at(rank: str) -> str:
    return f"CHOOSE({rank},{_KEYS[1:-1]})"


def name_of(level: str) -> str:
    return translated(level, _LEVEL_NAMES)


def inelastic_drift(total: str, at_yield: str, ductility: str) -> str:
    return f"IF({ductility}>1,MAX({total}-{at_yield},0),0)"


def _is_stable(total: str, shear_ratio: str) -> str:
    return f"ROUND({total}-{acceptance.STABILITY_FACTOR}*{shear_ratio},10)<=0"


def best_level(total: str, inelastic: str, shear_ratio: str) -> str:
    """The limits widen from level to level, so it is enough to count those that are exceeded."""
    over = "+".join(
        f"({drift}>[atc_limits_{column}:?]+5E-11)"
        for column, drift in enumerate((total, inelastic), start=1)
    )
    beyond = f'IF({_is_stable(total, shear_ratio)},"{Level.STRUCTURAL_STABILITY}","{Level.NONE}")'
    within = ",".join(map(quoted, acceptance.DRIFT_LIMITS))
    return f"CHOOSE(1+SUMPRODUCT(--({over}>0)),{within},{beyond})"


def _total_drift(book: Book, sheet: Sheet) -> str:
    """Returns the condition under which it is a storey's, and not the roof's."""
    typed, formula = "ISNUMBER([in_pushover_storey_drift])", "[pushover_displacement]/[push_H]"
    shown: Shown = "[pushover_displacement] / [push_H]"
    known = typed
    if book.has(AMONG_OTHERS):
        formula = f"IF([first_has_floors],[first_storey_drift?],{formula})"
        largest = Text(
            "The largest storey's, from Evaluation", "Maksimum antar tingkat, dari Evaluasi"
        )
        shown, known = ("[first_has_floors]", largest, shown), f"OR({typed},[first_has_floors])"
    as_typed = Text("The largest storey's, as typed", "Maksimum antar tingkat, sesuai masukan")
    sheet.step(
        "pushover_total_drift",
        q.total_drift,
        f"IF({typed},[in_pushover_storey_drift],{formula})",
        shown=(typed, as_typed, shown),
        out=True,
    )
    return known


def add_level(book: Book, sheet: Sheet) -> None:
    _table(book)
    sheet.section(Text("Performance level", "Level kinerja"))
    sheet.prose(
        Text(
            "With a total drift ratio of [pushover_total_drift] and an inelastic one of "
            "[pushover_inelastic_drift], the performance level is: [level_name].",
            "Dengan rasio simpangan total [pushover_total_drift] dan rasio simpangan inelastik "
            "[pushover_inelastic_drift], level kinerja struktur adalah: [level_name].",
        )
    )
    total, inelastic = "[pushover_total_drift]", "[pushover_inelastic_drift]"
    factor = acceptance.STABILITY_FACTOR
    sheet.step("push_H", q.height, "MAX([in_elevation:])", minor=True)
    of_a_storey = _total_drift(book, sheet)
    sheet.step(
        "push_yield_drift",
        q.yield_drift,
        "[pushover_dy]*[push_PF1]/[push_H]",
        shown="[pushover_dy] × [push_PF1] / [push_H]",
    )
    sheet.step(
        "pushover_inelastic_drift",
        q.inelastic_drift,
        inelastic_drift(total, "[push_yield_drift]", "[pushover_ductility]"),
        shown=f"{total} − [push_yield_drift]",
        out=True,
    )
    sheet.step(
        "push_shear_ratio",
        q.shear_ratio,
        "[pushover_base_shear]/[push_W]",
        shown="[pushover_base_shear] / [push_W]",
    )
    sheet.hidden("level_name", name_of("[pushover_level]"))
    sheet.step(
        "pushover_level",
        q.level,
        best_level(total, inelastic, "[push_shear_ratio]"),
        shown=value_of("level_name"),
        engine=f"PUSHOVER_LEVEL({total},{inelastic},[push_shear_ratio])",
        out=True,
    )
    sheet.verdict(
        "pushover_stability",
        first_check(book, q.stability_ok),
        _is_stable(total, "[push_shear_ratio]"),
        ratio=f"{total}/({factor}*[push_shear_ratio])",
        shown=f"{total} ≤ {factor} × [push_shear_ratio]",
        out=True,
    )
    sheet.verdict(
        "pushover_objective",
        first_check(book, q.objective_ok),
        f"{rank_of('[pushover_level]')}<={rank_of('[in_pushover_objective]')}",
        shown=Text(
            "Reached: [pushover_level]. Sought: [in_pushover_objective]",
            "Tercapai: [pushover_level]. Sasaran: [in_pushover_objective]",
        ),
        when=f"[in_pushover_objective]<>{DASH}",
        out=True,
    )
    sheet.warning(
        f"AND(NOT({of_a_storey}),{total}>0)",
        Text(
            "The level is from the roof's drift ratio. ATC-40's limits are for the worst storey, "
            "which drifts more.",
            "Level kinerja dihitung dari rasio simpangan atap. Batas ATC-40 berlaku untuk "
            "simpangan antar tingkat maksimum, yang nilainya lebih besar.",
        ),
    )
