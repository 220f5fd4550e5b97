"""A workbook's main results, its failed checks and its messages."""

from gempa_workbooks.document.formulas import Ref
from gempa_workbooks.document.reading import Outcome
from gempa_workbooks.render.xlsx.summary import OUT_OF_SIGHT
from gempa_workbooks.saved import format_1
from gempa_workbooks.saved.findings import FailedCheck, Headline, Summary
from gempa_workbooks.saved.workbook import Workbook
from gempa_workbooks.xlsx.structure import cell_name


def summarise(workbook: Workbook) -> Summary | None:
    """None for a workbook that is not one of ours."""
    reading, outline = workbook.reading, workbook.outline
    if reading is None or outline is None:
        is_first = workbook.identity is not None and workbook.identity.format == 1
        return format_1.summary(workbook.calculation) if is_first else None
    contents = reading.contents
    headlines = [
        Headline(quantity.label, quantity.symbol, tuple(map(reading.value, refs)), quantity.unit)
        for refs in contents.headlines
        if (quantity := reading.quantities[refs[0]])
    ]
    failed = [
        FailedCheck(
            verdict.label,
            reading.value(verdict.ratio),
            cell_name(workbook.tab(at.sheet), at.row, at.column),
        )
        for verdict in contents.verdicts
        if reading.outcome(verdict) == Outcome.FAILED
        for at in [outline.places[verdict.ref]]
    ]
    hidden = reading.value(Ref(OUT_OF_SIGHT))
    return Summary(
        headlines, failed, [*reading.doubts, *reading.remarks, *([str(hidden)] if hidden else [])]
    )
