"""The rows that show how a coefficient is read between two columns of a table."""

from dataclasses import replace

from gempa.catalogue import Quantity
from gempa.catalogue import site as q
from gempa.text import Text
from gempa_workbooks.document import DASH, Sheet

_LOWER = Text("Value in that column", "Nilai pada kolom itu")
_UPPER = Text("Value in the next", "Nilai pada kolom berikutnya")
_BEYOND = Text("Beyond the table: its end holds", "Di luar tabel: dipakai nilai ujungnya")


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
    find = f"MIN(MATCH(MAX([{at}],MIN({columns})),{columns},1),COUNT({columns})-1)"
    sheet.step(f"{name}_column", q.table_column, find, shown=source, when=when, minor=True)
    x1, x2 = f"[{name}_at_1]", f"[{name}_at_2]"
    for number, label, column in ((1, _LOWER, i), (2, _UPPER, f"{i}+1")):
        heading = replace(q.table_column, symbol=f"x{number}", decimals=2)
        sheet.hidden(f"{name}_at_{number}", f'IF({i}={DASH},"",INDEX({columns},{column}))', heading)
        sheet.step(
            f"{name}_{number}",
            replace(quantity, symbol=f"{quantity.symbol},{number}", label=label, clause=None),
            f"INDEX([{table}:],{row},{column})",
            shown=Text("at x{n} = {x}", "pada x{n} = {x}").format(
                n=number, x=f"[{name}_at_{number}]"
            ),
            when=when,
            minor=True,
        )
    share = f"([{at}] − {x1}) / ({x2} − {x1})"
    free = f"([{at}]-[{name}_at_1?])/([{name}_at_2?]-[{name}_at_1?])"
    sheet.step(
        f"{name}_position",
        q.table_position,
        f'IF({i}="","",MEDIAN(0,{free},1))',
        shown=(f"ABS({free}-0.5)>0.5", _BEYOND, share),
        when=when,
        minor=True,
    )
    y1, y2, t = (f"[{name}_{part}]" for part in (1, 2, "position"))
    return f"{y1}+{t}*({y2}-{y1})", f"{y1} + {t} × ({y2} − {y1})"
