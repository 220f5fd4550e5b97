"""The frame with its walls and hinges, drawn as a scatter chart.

A series is one unbroken line, so each piece is reached along the members and left the same way. A
marker with nothing to mark lies below the chart's edge.
"""

from gempa.catalogue import elf
from gempa.catalogue import frames as q
from gempa.text import Text
from gempa_workbooks.document import Book, Chart, Column, Series
from gempa_workbooks.document.items import GREY

_MARGIN = 0.5
_OUT_OF_SIGHT = -99
_FROM_JOINT = 0.13
"""How far along its member a hinge is drawn."""
_COLOURS = {
    "B": "4C8BD0",
    "IO": "2A9D8F",
    "LS": "E0B400",
    "CP": "F07818",
    "C D": "D0211C",
    "E": "000000",
}


def _x(line: str) -> str:
    return f"INDEX([frame_line_x:?],{line})"


def _y(floor: str) -> str:
    return f"SUMIF([storey_rank:?],{floor},[in_elevation:?])"


def _path(book: Book, name: str, pieces: int, drawn: str, corners: list[tuple[str, str]]) -> None:
    """A line through the `corners` of each piece, `[<name>_n]`, for which `drawn` holds."""
    count = len(corners)
    columns = [Column(f"{name}_n", q.step, f"INT(([#]-1)/{count})+1")]
    for axis, values in zip("xy", zip(*corners, strict=True), strict=True):
        corner = f"CHOOSE(MOD([#]-1,{count})+1,{','.join(values)})"
        columns.append(Column(f"{name}_{axis}", q.bay, f"IF(IFERROR({drawn},FALSE),{corner},0)"))
    book.work.table(columns, count * pieces)


def _members(book: Book) -> list[Series]:
    lines = book.rows_of("in_bay") + 1
    position = "IF([#]=1,0,[frame_line_x@-1]+N([in_bay@-1]))"
    book.work.table([Column("frame_line_x", q.bay, position)], lines)
    x, top = _x("[drawn_column_n?]"), "MAX([in_elevation:?])"
    _path(book, "drawn_column", lines, "TRUE", [(x, "0"), (x, top), (x, "0")])
    y, width = _y("[drawn_beam_n?]"), "MAX([frame_line_x:?])"
    _path(book, "drawn_beam", book.storeys, "TRUE", [("0", y), (width, y), ("0", y)])
    return [
        Series("", f"{name}_x", f"{name}_y", colour=GREY, complete=True, in_legend=False)
        for name in ("drawn_column", "drawn_beam")
    ]


def _struts(book: Book) -> Series:
    """The panels follow the members in the table of forces, and are at most a third of it."""
    row = "[frame_first_panel?]+[drawn_strut_n?]-1"
    book.work.hidden("frame_first_panel", 'IFERROR(MATCH("infill",[force_key:?],0),"")')
    storey, bay = (f"INDEX([force_{column}:?],{row})" for column in ("storey", "line"))
    top, head = _y(storey), _x(bay)
    corners = [
        ("0", top),
        (head, top),
        (_x(f"{bay}+1"), _y(f"{storey}-1")),
        (head, top),
        ("0", top),
    ]
    is_panel = f'INDEX([force_key:?],{row})="infill"'
    _path(book, "drawn_strut", book.rows_of("force_key") // 3, is_panel, corners)
    return Series("strut", "drawn_strut_x", "drawn_strut_y", "thin", colour=GREY, complete=True)


def _hinges(book: Book) -> list[Series]:
    along = f'IF([hinge_end?]="i",{_FROM_JOINT},IF([hinge_end?]="j",{1 - _FROM_JOINT},0.5))'
    left, floor, below = _x("[hinge_line]"), _y("[hinge_storey]"), _y("[hinge_storey]-1")
    bay = f"({_x('[hinge_line]+1')}-{left})"
    x = f'{left}+IF([hinge_key]="column",0,[drawn_along]*{bay})'
    y = f'IF([hinge_key]="beam",{floor},{below}+[drawn_along]*({floor}-{below}))'
    columns = [
        Column("drawn_along", q.bay, along),
        Column("drawn_hinge_at", q.bay, x),
        Column("drawn_hinge_x", q.bay, "N([drawn_hinge_at?])"),
        Column("drawn_hinge_y", elf.elevation, y),
    ]
    series = []
    for states, colour in _COLOURS.items():
        name = f"drawn_{states.replace(' ', '')}"
        chosen = ",".join(f'[hinge_state?]="{state}"' for state in states.split())
        columns.append(Column(name, q.bay, f"IF(OR({chosen}),[drawn_hinge_y?],{_OUT_OF_SIGHT})"))
        label = states.replace(" ", ", ")
        series.append(Series(label, "drawn_hinge_x", name, "none", "circle", colour, complete=True))
    book.work.table(columns, book.rows_of("hinge_key"))
    return series


def drawing(book: Book) -> Chart:
    members = _members(book)
    return Chart(
        Text("Hinges and walls", "Sendi dan dinding"),
        None,
        None,
        [_struts(book), *members, *_hinges(book)],
        x_range=(-_MARGIN, None),
        y_range=(-_MARGIN, None),
    )
