"""The charts of a modal sheet. Their points run up from the base, whatever the order typed."""

from gempa.catalogue import drift, elf
from gempa.catalogue import modal as q
from gempa.text import Text
from gempa_workbooks.document import Book, Chart, Column, Series, Sheet
from gempa_workbooks.sheets.modal.storeys import zeroed

_SHAPES_DRAWN = 3


def add_heights(book: Book) -> None:
    """The level of each point of a line, and of a stair. Spare points repeat the roof."""
    top = "MAX([modal_rank:])"
    for name, rows, rank, at_foot in (
        ("modal_line", book.storeys + 1, "[modal_line_point:]-1", "0"),
        ("modal_stair", 2 * book.storeys, "[modal_stair_storey:]", "[modal_stair_foot:]"),
    ):
        points = range(1, rows + 1)
        book.work.table(
            [
                Column(f"{name}_point", q.mode, values=points),
                Column(f"{name}_storey", q.mode, values=[(n + 1) // 2 for n in points]),
                Column(f"{name}_foot", q.mode, values=[n % 2 for n in points]),
                Column(f"{name}_rank", q.mode, f"IF({rank}>{top},{top},{rank})", array=1),
                Column(
                    f"{name}_h",
                    elf.elevation,
                    _at(f"[{name}_rank:]-{at_foot}*({rank}<={top})", "in_elevation"),
                    array=1,
                ),
            ],
            rows,
        )


def _at(ranks: str, column: str) -> str:
    """The column's value at each of these levels. It is 0 while blank, so never text."""
    values = zeroed(column).replace(":]", ":?]")
    return f"MMULT(--({ranks}=TRANSPOSE([modal_rank:])),([modal_rank:]>0)*{values})"


def _series(
    book: Book, sheet: Sheet, path: str, column: str, label: Text | str, dashed: bool = False
) -> Series:
    source = sheet.in_full(column)
    rows = book.rows_of(f"{path}_h")
    points = Column(f"{source}_drawn", q.shape, _at(f"[{path}_rank:]", source), array=1)
    book.work.table([points], rows)
    return Series(label, points.name, f"{path}_h", "dashed" if dashed else "solid", complete=True)


def add_charts(book: Book, sheet: Sheet) -> None:
    shapes = [
        _series(book, sheet, "modal_line", f"modal_shape_{n}", f"φ{n}")
        for n in range(1, _SHAPES_DRAWN + 1)
    ]
    shears = [
        _series(
            book, sheet, "modal_stair", "modal_shear_scaled", Text("CQC, scaled", "CQC terskala")
        ),
        _series(book, sheet, "modal_stair", "Vx", Text("ELF", "Statik ekivalen"), dashed=True),
    ]
    drifts = [
        _series(book, sheet, "modal_stair", "modal_drift_scaled", drift.drift.symbol),
        _series(book, sheet, "modal_stair", "modal_drift_allowed", drift.allowed.symbol, True),
    ]
    upward = (0, None)
    sheet.charts(
        Chart(q.shape.label, "φ", "h (m)", shapes, y_range=upward),
        Chart(elf.Vx.label, "Vx (kN)", "h (m)", shears, x_range=upward, y_range=upward),
        Chart(drift.drift.label, "Δ (mm)", "h (m)", drifts, x_range=upward, y_range=upward),
        rows=17,
    )
