"""A workbook's scaled records, as function files for ETABS."""

from collections.abc import Callable
from itertools import chain, repeat

from gempa.records.record import Record
from gempa.records.writing import function_file
from gempa.text import Text
from gempa_addin import cells
from gempa_workbooks.saved.workbook import Workbook
from gempa_workbooks.sheets.motion.suite import data_name

_UNSCALED = Text(
    "No records: their scale factors are not yet known.",
    "Tidak ada rekaman: faktor skalanya belum diketahui.",
)
_SCALED = Text(
    "The records are time and value pairs in g, already scaled. The load case's factor is g, "
    "or g*Ie/R for a linear design.",
    "Rekaman berupa pasangan waktu dan nilai dalam g, sudah terskala. Faktor kasus bebannya g, "
    "atau g*Ie/R untuk desain linear.",
)


def _adjustments(column: Callable[[str], list[object]], number: int) -> str:
    """What the matching sheet did to a record, for the title of its file."""

    def has(name: str, row: int) -> bool:
        return any(isinstance(cell, float) for cell in column(name)[row - 1 : row])

    turned = has("in_record_strike", number - 1 + number % 2)
    direction = f", its pair turned to fault-{'normal' if number % 2 else 'parallel'}"
    return direction * turned + ", matched" * has("out_matched_lowest", number)


def function_files(workbook: Workbook) -> tuple[dict[str, bytes], list[Text]]:
    """A function file for each scaled record, by its name; and what to say of them."""

    def column(name: str) -> list[object]:
        found = workbook.named(name)
        return [*found] if isinstance(found, list) else [found]

    steps = [dt for dt in column("in_record_dt") if isinstance(dt, float)]
    factors = [factor for factor in column("out_record_factor") if isinstance(factor, float)]
    if not steps or len(factors) != len(steps):
        return {}, [_UNSCALED] if steps else []
    files = {}
    rows = zip(steps, factors, chain(column("in_record_name"), repeat(None)), strict=False)
    for number, (dt, factor, name) in enumerate(rows, start=1):
        adjusted = f"out_record_adjusted_{number}"
        source = adjusted if adjusted in workbook.calculation.names else data_name(number)
        values = cells.column(source, column(source))
        title = f"{name or number}{_adjustments(column, number)}, times {factor:.6g}"
        files[f"record-{number:02}.txt"] = function_file(Record.of(values * factor, dt), title)
    return files, [_SCALED]
