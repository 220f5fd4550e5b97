"""Reading what is typed by its position, so that moving cells about cannot mislead a formula.

No formula refers to an input cell, since such a reference would follow the cell when it is cut,
and miss a row that is inserted. Each refers to an anchor: a range from a table's heading to the
thin row that closes it, or from a single input's label to its unit. An anchor stretches as rows
come and go, and stays put as the cells inside it move. Where it no longer starts with its own
heading, the sheet has been changed past understanding, and the entry reads as `UNREADABLE`.
"""

from gempa.text import Text
from gempa_workbooks.document.fields import Field
from gempa_workbooks.document.formulas import words
from gempa_workbooks.document.items import InputTable

HEADING_ROWS = 2
ENTRY_COLUMN = 6
"""Of a single input, whose anchor ends one column later."""
UNREADABLE = '"#?"'
"""Stands for an error too, so that none spreads."""

MOVED = Text(
    "has been moved or deleted. Undo that, or renew the workbook with gempa new --from",
    "telah dipindah atau dihapus. Batalkan, atau perbarui buku kerja dengan gempa new --from",
)
_FULL = Text(
    "runs past its end or its {n} rows. Undo that; gempa new --from gives more room",
    "melewati ujungnya atau {n} barisnya. Batalkan; gempa new --from memberi tempat lebih",
)


def anchor_of(name: str) -> str:
    """Of a table or a single input."""
    return f"anchor_{name}"


def _copy(cell: str) -> str:
    """Blank stays blank. TRUE becomes text, since to LibreOffice it would be a number."""
    return f'IFERROR(IF(OR(ISBLANK({cell}),ISLOGICAL({cell})),{cell}&"",{cell}),{UNREADABLE})'


def single_cell(field: Field) -> str:
    return f"INDEX([{anchor_of(field.name)}],1,{ENTRY_COLUMN})"


def single_is_intact(field: Field) -> str:
    anchor = f"[{anchor_of(field.name)}]"
    shaped = f"COLUMNS({anchor})={ENTRY_COLUMN + 1},INDEX({anchor},1,1)={words(field.label)}"
    return f"IFERROR(AND({shaped}),FALSE)"


def single_entry(field: Field) -> str:
    return f"IF([intact_{field.name}],{_copy(single_cell(field))},{UNREADABLE})"


def typed_row(table: InputTable) -> str:
    """A formula for where this row of the table stands under its heading."""
    return f"[{table.name}_row]" if table.closes_gaps else "[#]"


def gaps_closed(table: InputTable) -> dict[str, str]:
    """Two hidden columns: how many rows so far hold something, and where the nth of them is."""
    name, anchor = table.name, f"[{anchor_of(table.name)}]"
    ends = (f"INDEX({anchor},[#]+{HEADING_ROWS},{at})" for at in (1, table.offsets[-1] - 1))
    holds = f"IF([#]>[{name}_room],0,MIN(1,COUNTA({':'.join(ends)})))"
    nth = f"IF([#]>[{name}_held@1],MATCH([#]-0.5,[{name}_held:],1),0)+1"
    return {
        f"{name}_held": f"[{name}_held@-1]+{holds}",
        f"{name}_row": f"IF([#]>[{name}_held@{table.rows}],[{name}_row@-1]+1,{nth})",
    }


def table_cell(table: InputTable, offset: int) -> str:
    return f"INDEX([{anchor_of(table.name)}],{typed_row(table)}+{HEADING_ROWS},{offset})"


def table_is_intact(table: InputTable) -> str:
    anchor, width = f"[{anchor_of(table.name)}]", table.offsets[-1] - 1
    headed = list(zip(table.fields, table.offsets, strict=False))
    if table.form == "data":
        headed = [headed[0], headed[-1]]
    headings = ",".join(
        f"INDEX({anchor},1,{at})={words(field.column_heading)},"
        f'INDEX({anchor},2,{at})&""={words(field.quantity.unit)}'
        for field, at in headed
    )
    shaped = f"ROWS({anchor})>{HEADING_ROWS},COLUMNS({anchor})={width}"
    return f"IFERROR(AND({shaped},{headings}),FALSE)"


def table_fault(table: InputTable) -> str:
    """A formula for what is wrong with the table as a whole, or ""."""
    anchor, width = f"[{anchor_of(table.name)}]", table.offsets[-1] - 1
    first_beyond = f"ROWS({anchor})"
    if table.form != "data":
        first_beyond = f"MIN({first_beyond},{table.rows + HEADING_ROWS + 1})"
    beyond = f"INDEX({anchor},{first_beyond},1):INDEX({anchor},ROWS({anchor}),{width})"
    full = words(_FULL.format(n=table.rows))
    return f'IF([intact_{table.name}],IF(COUNTA({beyond})>0,{full},""),{words(MOVED)})'


def table_room(table: InputTable) -> str:
    """A formula for the rows that the table has now; 0 where it cannot be read."""
    rows = f"ROWS([{anchor_of(table.name)}])-{HEADING_ROWS + 1}"
    return f'IF([{table.name}_fault]="",{rows},0)'


def table_entry(table: InputTable, offset: int) -> list[str]:
    """A formula for each row. A table that cannot be read must not pass for an empty one."""
    copy = f'IF({typed_row(table)}>[{table.name}_room],"",{_copy(table_cell(table, offset))})'
    return [f'IF([{table.name}_fault]="",{copy},{UNREADABLE})', *[copy] * (table.rows - 1)]
