"""The checks that follow the storey forces: irregularity, then a sheet for each direction."""

from gempa.text import Text
from gempa_workbooks.document import DIRECTIONS, Book, Part
from gempa_workbooks.sheets import elf
from gempa_workbooks.sheets.checks import drift, irregularity, periods, scaling, system_limits


def build(book: Book) -> None:
    system_limits.add_inputs(book)
    scaling.add_inputs(book)
    drift.add_inputs(book)
    irregularity.add_inputs(book)
    drift.add_table(book.tables)

    building = book.sheet(
        Text("Irregularity", "Ketidakberaturan"),
        Text("Irregularity and redundancy", "Ketidakberaturan dan redundansi"),
    )
    irregularity.add_findings(book, building)
    system_limits.add_redundancy(building)
    irregularity.add_storeys(book, building)
    for direction in DIRECTIONS:
        title = Text("System, scaling and drift", "Sistem, penskalaan, dan simpangan")
        sheet = book.sheet(Text("Checks", "Cek"), title, direction)
        system_limits.add_limits(sheet)
        periods.add_steps(sheet)
        scaling.add_steps(sheet)
        drift.add_steps(book, sheet)
    book.headline("rho", "drift_greatest")


PART = Part(
    "checks",
    build,
    needs=(elf.PART,),
    exports="rho drift_limit amplified_torsion type_V1_? type_V2 V2_ratios",
)
