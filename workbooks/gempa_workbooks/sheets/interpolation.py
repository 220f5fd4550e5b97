"""The rows that show how a coefficient is read between two columns of a table."""

from dataclasses import replace

from gempa.catalogue import Quantity
from gempa.catalogue import site as q
from gempa.text import Text
from gempa_workbooks.layout import Sheet, sentence

_LOWER = Text("Value in that column", "Nilai pada kolom itu")
_UPPER = Text("Value in the next", "Nilai pada kolom berikutnya")


def interpolation(
    sheet: Sheet,
    name: str,
    quantity: Quantity,
    *,
    table: str,
    row: str,
    at: str,
    source: Text,
    when: str | None = None,
) -> tuple[str, str]:
    """Place the rows that lead to `name`, and return its formula and its working.

    `table` is a matrix, `row` a formula for the row's number, and `at` the name of the value
    that is looked up among the columns. Beyond the ends, the end value holds.
    """
    columns, i = f"[{table}_columns:]", f"[{name}_column]"
    x1, x2 = f"INDEX({columns},{i})", f"INDEX({columns},{i}+1)"
    find = f"MIN(MATCH(MAX([{at}],MIN({columns})),{columns},1),COUNT({columns})-1)"
    sheet.step(f"{name}_column", q.table_column, find, shown=source, when=when, minor=True)
    for number, label, x, column in ((1, _LOWER, x1, i), (2, _UPPER, x2, f"{i}+1")):
        sheet.step(
            f"{name}_{number}",
            replace(quantity, symbol=f"{quantity.symbol},{number}", label=label, clause=None),
            f"INDEX([{table}:],{row},{column})",
            shown=f'=IF(ISNUMBER({i}),{sentence(Text("at ", "pada "))}&FIXED({x},2),"")',
            when=when,
            minor=True,
        )
    numbers = f'"("&{sentence(f"[{at}]")}&" − "&FIXED({x1},2)&") / "&FIXED({x2}-{x1},2)'
    held = sentence(Text(", held from 0 to 1", ", dibatasi 0 sampai 1"))
    sheet.step(
        f"{name}_position",
        q.table_position,
        f"MEDIAN(0,([{at}]-{x1})/({x2}-{x1}),1)",
        shown=f'=IF(ISNUMBER({i}),{numbers}&{held},"")',
        when=when,
        minor=True,
    )
    y1, y2, t = (f"[{name}_{part}]" for part in (1, 2, "position"))
    return f"{y1}+{t}*({y2}-{y1})", f"{y1} + {t} × ({y2} − {y1})"
