"""The `members` and `infills` tables that the frame functions take, made of the inputs.

`[frame_variant]` is blank while any input of the frame is wrong, and every call waits for it.
"""

from collections.abc import Mapping, Sequence

from gempa.catalogue import frames as q
from gempa_addin.frame_tables import INFILL_COLUMNS, MEMBER_COLUMNS
from gempa_workbooks.document import DASH, Book, Column
from gempa_workbooks.sheets.frame.inputs import are_sound


def _assemble(
    book: Book, table: str, cells: Mapping[str, str], also: Sequence[Column] = ()
) -> None:
    """`[frame_<table>s:]`: a header, and under it each column's formula for each input row."""
    rows = book.rows_of(f"in_{table}_storey")
    book.work.table(
        [
            *also,
            *(
                Column(
                    f"frame_{table}_{name}",
                    q.name,
                    f'IF([#]=1,"{name}",IF([#]>[{table}s_count]+1,"",IF({cell}={DASH},"",{cell})))',
                )
                for name, cell in cells.items()
            ),
        ],
        rows + 1,
    )
    first, *_, last = cells
    book.work.block(f"frame_{table}s", f"frame_{table}_{first}", f"frame_{table}_{last}")


def _member_cells(book: Book) -> None:
    cells, found = {}, []
    for table in ("section", "hinge"):
        rows = book.rows_of(f"in_{table}_name")
        book.work.table([Column(f"frame_{table}_number", q.step, "[#]")], rows)
        same = f"TRIM([in_{table}_name:?])=TRIM([in_member_{table}@-1])"
        row = f"SUMPRODUCT(--({same}),[frame_{table}_number:?])"
        found.append(Column(f"frame_{table}_row", q.step, f'IF([in_member_{table}@-1]="",0,{row})'))
    for name in MEMBER_COLUMNS:
        cells[name] = f"[in_member_{name}@-1]"
        for table in ("section", "hinge"):
            if (field := f"in_{table}_{name.removeprefix('hinge_')}") in book.inputs:
                row = f"[frame_{table}_row?]"
                cells[name] = f"IF({row}=0,{DASH},INDEX([{field}:?],{row}))"
    _assemble(book, "member", cells, found)


def assemble_tables(book: Book) -> None:
    _member_cells(book)
    walls = (name for name in INFILL_COLUMNS if f"in_infill_{name}" in book.inputs)
    _assemble(book, "infill", {name: f"[in_infill_{name}@-1]" for name in walls})
    shown = f'IF({are_sound()},MAX(1,N([in_frame_variant])),"")'
    book.work.hidden("frame_variant", shown, q.variant)
