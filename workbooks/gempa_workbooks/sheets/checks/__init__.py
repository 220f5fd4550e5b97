"""The checks that follow the storey forces: the model's results, irregularity, then drift."""

from gempa.text import Text
from gempa_workbooks.document import DIRECTIONS, Book, Part
from gempa_workbooks.sheets import elf
from gempa_workbooks.sheets.checks import (
    consequences,
    drift,
    dual_system,
    irregularity,
    model,
    modes,
    periods,
    redundancy,
    scaling,
    system_limits,
)


def build(book: Book) -> None:
    for topic in (system_limits, scaling, drift, model, irregularity, redundancy, dual_system):
        topic.add_inputs(book)
    modes.add_inputs(book)
    drift.add_table(book.tables)

    modes.add_sheet(book)
    for direction in DIRECTIONS:
        title = Text("Storey shears of the model", "Gaya geser tingkat hasil analisis")
        sheet = book.sheet(Text("Shears", "Geser"), title, direction)
        model.add_shears(book, sheet)
        scaling.add_steps(book, sheet)
        dual_system.add_storeys(book, sheet)

    building = book.sheet(
        Text("Irregularity", "Ketidakberaturan"),
        Text("Irregularity and redundancy", "Ketidakberaturan dan redundansi"),
    )
    irregularity.add_findings(book, building)
    consequences.add_steps(building)
    redundancy.add_steps(building)
    irregularity.add_storeys(book, building)
    redundancy.add_sheet(book)

    for direction in DIRECTIONS:
        title = Text("System, drift and P-delta", "Sistem, simpangan, dan P-delta")
        sheet = book.sheet(Text("Checks", "Cek"), title, direction)
        system_limits.add_limits(sheet)
        dual_system.add_check(sheet)
        periods.add_steps(sheet)
        drift.add_steps(book, sheet)
    book.headline("rho", "drift_greatest")


PART = Part(
    "checks",
    build,
    needs=(elf.PART,),
    exports="rho rho_along_? drift_limit amplified_torsion type_V1_? type_V2 V2_ratios "
    "rho_is_earned type_status types_found elf_permitted connection_factor "
    "limit_ratio utilisation amplifier drift_scale edge_unproven "
    "case_force elastic_drift",
)
