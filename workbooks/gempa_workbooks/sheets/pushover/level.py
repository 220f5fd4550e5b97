"""The performance level at ATC-40's point, from total and inelastic drift."""

from gempa.catalogue import pushover as q
from gempa.performance import acceptance
from gempa.performance.acceptance import Level
from gempa.text import Text
from gempa_workbooks.document import DASH, Book, Sheet, value_of
from gempa_workbooks.document.formulas import quoted
from gempa_workbooks.sheets.answers import translated

_LEVEL_NAMES: dict[str, Text] = {
    Level.IMMEDIATE_OCCUPANCY: Text("Immediate Occupancy", "Segera dihuni (Immediate Occupancy)"),
    Level.DAMAGE_CONTROL: Text("Damage Control", "Kerusakan terkendali (Damage Control)"),
    Level.LIFE_SAFETY: Text("Life Safety", "Keselamatan jiwa (Life Safety)"),
    Level.STRUCTURAL_STABILITY: Text(
        "Structural Stability", "Stabilitas struktur (Structural Stability)"
    ),
    Level.NONE: Text("Beyond every level", "Melampaui semua level kinerja"),
}


def _table(tables: Sheet) -> None:
    tables.section(Text("ATC-40. Limits on the drift ratio", "ATC-40. Batas rasio simpangan"))
    limits = [(level.value, pair) for level, pair in acceptance.DRIFT_LIMITS.items()]
    tables.matrix("atc_limits", q.level.label, ("θ", "θp"), limits, "0.000")


def add_level(book: Book, sheet: Sheet) -> None:
    _table(book.tables)
    sheet.section(Text("Performance level", "Level kinerja"))
    total, inelastic = "[pushover_total_drift]", "[pushover_inelastic_drift]"
    typed, factor = "ISNUMBER([in_pushover_storey_drift])", acceptance.STABILITY_FACTOR
    sheet.step("push_H", q.height, "MAX([in_elevation:])", minor=True)
    sheet.step(
        "pushover_total_drift",
        q.total_drift,
        f"IF({typed},[in_pushover_storey_drift],[pushover_displacement]/[push_H])",
        shown=(
            typed,
            Text("The largest storey's, as typed", "Maksimum antar tingkat, sesuai masukan"),
            "[pushover_displacement] / [push_H]",
        ),
        out=True,
    )
    sheet.step(
        "push_yield_drift",
        q.yield_drift,
        "[pushover_dy]*[push_PF1]/[push_H]",
        shown="[pushover_dy] × [push_PF1] / [push_H]",
    )
    sheet.step(
        "pushover_inelastic_drift",
        q.inelastic_drift,
        f"IF([pushover_ductility]>1,MAX({total}-[push_yield_drift],0),0)",
        shown=f"{total} − [push_yield_drift]",
        out=True,
    )
    sheet.step(
        "push_shear_ratio",
        q.shear_ratio,
        "[pushover_base_shear]/[push_W]",
        shown="[pushover_base_shear] / [push_W]",
    )
    stable = f"ROUND({total}-{factor}*[push_shear_ratio],10)<=0"
    level = f'IF({stable},"{Level.STRUCTURAL_STABILITY}","{Level.NONE}")'
    for row, name in reversed(list(enumerate(acceptance.DRIFT_LIMITS, start=1))):
        within = (
            f"ROUND({drift}-INDEX([atc_limits:],{row},{n}),10)<=0"
            for n, drift in enumerate((total, inelastic), 1)
        )
        level = f'IF(AND({",".join(within)}),"{name}",{level})'
    keys = ",".join(map(quoted, _LEVEL_NAMES))
    sheet.hidden("level_name", translated("[pushover_level]", _LEVEL_NAMES))
    sheet.step(
        "pushover_level",
        q.level,
        level,
        shown=value_of("level_name"),
        engine=f"PUSHOVER_LEVEL({total},{inelastic},[push_shear_ratio])",
        out=True,
    )
    sheet.verdict(
        "pushover_stability",
        q.stability_ok,
        stable,
        ratio=f"{total}/({factor}*[push_shear_ratio])",
        shown=f"{total} ≤ {factor} × [push_shear_ratio]",
        out=True,
    )
    sheet.verdict(
        "pushover_objective",
        q.objective_ok,
        f"MATCH([pushover_level],{{{keys}}},0)<=MATCH([in_pushover_objective],{{{keys}}},0)",
        when=f"[in_pushover_objective]<>{DASH}",
        out=True,
    )
    sheet.warning(
        f"AND(NOT({typed}),{total}>0)",
        Text(
            "The level is from the roof's drift ratio. ATC-40's limits are for the worst storey, "
            "which drifts more.",
            "Level kinerja dihitung dari rasio simpangan atap. Batas ATC-40 berlaku untuk "
            "simpangan antar tingkat maksimum, yang nilainya lebih besar.",
        ),
    )
