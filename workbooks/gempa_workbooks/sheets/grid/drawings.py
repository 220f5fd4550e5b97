"""Plans, elevations and modes as scatter charts, from the engine's points."""

from dataclasses import replace

from gempa.catalogue import space as q
from gempa.text import Text, joined
from gempa_workbooks.document import (
    DIRECTIONS,
    SAME_CALL,
    Book,
    Chart,
    Column,
    Series,
    Sheet,
    Weight,
)
from gempa_workbooks.document.items import GREY, INK
from gempa_workbooks.sheets.building import STOREY_COUNT
from gempa_workbooks.sheets.grid.assembly import MODEL
from gempa_workbooks.sheets.grid.inputs import SORTS
from gempa_workbooks.sheets.space.results import SHOWN_MODES

_OUT_OF_SIGHT = -9
_RED, _BLUE, _AMBER, _PALE = "D0211C", "1F6FD0", "E08A00", "CFD6DE"
_LOOKS = {
    "slabs": Series(Text("slab", "pelat"), "", "", "none", "square", _PALE),
    "members": Series("", "", "", colour=GREY, in_legend=False),
    "loose": Series("", "", "", "none", "circle", GREY, in_legend=False),
    "columns": Series(SORTS["column"], "", "", "none", "square", INK),
    "walls": Series(SORTS["wall"], "", "", "none", "square", _AMBER),
    "braces": Series(SORTS["brace"], "", "", "none", "triangle", _AMBER),
    "mass": Series(Text("centre of mass", "pusat massa"), "", "", "none", "circle", _RED),
    "rigidity": Series(Text("of rigidity", "pusat kekakuan"), "", "", "none", "x", _BLUE),
    "rest": Series("", "", "", "dashed", colour=GREY, in_legend=False),
}


class _View:
    """One chart. `number` is a formula for its storey, line or mode."""

    def __init__(self, book: Book, name: str, view: str, number: str) -> None:
        self._book, self._name, self._view, self._number = book, name, view, number
        self.last_points: list[str] = []

    def _points(self, item: str, rows: int, *also: Column) -> tuple[str, str]:
        x, y = (f"{self._name}_{item}_{axis}" for axis in ("across", "up"))
        call = MODEL.of("DRAWING", f'"{self._view}",{self._number},"{item}"')
        columns = [Column(x, q.position_x, engine=call), Column(y, q.position_y, engine=SAME_CALL)]
        self._book.work.table([*columns, *also], rows)
        return x, y

    def series(self, item: str, rows: int, *, may_overflow: bool = False) -> Series:
        x, y = self._points(item, rows)
        self.last_points += [f"[{x}@{rows}?]"] * may_overflow
        return replace(_LOOKS[item], x=x, y=y)

    def labels(self, direction: str) -> list[Series]:
        """A series for each grid line, since a chart can write nothing but a series' name."""
        item, lines = f"lines_{direction}", self._book.rows_of("in_grid_bay_x") + 1
        stem = f"{self._name}_{item}"
        parked = [
            Column(
                f"{stem}_{a}_at",
                q.position_x,
                f'IF([{stem}_{a}?]="",{_OUT_OF_SIGHT},[{stem}_{a}?])',
            )
            for a in ("across", "up")
        ]
        self._points(item, lines, *parked)
        x, y = (column.name for column in parked)
        label = Series("", x, y, "none", colour=GREY, complete=True, in_legend=False)
        return [replace(label, label=f"{direction}{n + 1}", labelled_at=n) for n in range(lines)]


def _chart(title: Text, series: list[Series]) -> Chart:
    return Chart(title, None, None, series, x_range=(0, 1), y_range=(0, 1))


def _plan(book: Book, view: _View, title: Text) -> Chart:
    bays = book.rows_of("in_grid_bay_x")
    series = [
        view.series("slabs", bays**2),
        view.series("members", 16 * bays, may_overflow=True),
        view.series("loose", 3 * bays, may_overflow=True),
        view.series("columns", (bays + 1) ** 2),
        view.series("walls", 3 * bays, may_overflow=True),
        view.series("braces", 2 * bays, may_overflow=True),
    ]
    centres = [view.series("mass", 1), view.series("rigidity", 1)]
    # Excel draws the last series on top, and LibreOffice the first.
    first = [replace(one, in_legend=False) for one in reversed(centres)]
    return _chart(title, [*first, *series, *centres, *view.labels("x"), *view.labels("y")])


def _elevation(book: Book, view: _View, direction: str) -> Chart:
    bays = book.rows_of("in_grid_bay_x")
    series = [
        view.series("members", 10 * (bays + book.storeys), may_overflow=True),
        view.series("loose", 2 * bays, may_overflow=True),
        view.series("walls", book.storeys + bays, may_overflow=True),
    ]
    title = Text("Frame along {x}", "Portal arah {x}").format(x=direction.upper())
    return _chart(title, [*series, *view.labels(direction)])


def add_views(book: Book, sheet: Sheet) -> None:
    for name in ("storey", *DIRECTIONS):
        sheet.hidden(f"drawn_{name}_number", f"MAX(1,N([in_grid_shown_{name}]))", q.line)
    sheet.hidden("drawn_top", STOREY_COUNT, q.line)
    plans = {
        _View(book, "plan", "plan", "[drawn_storey_number]"): Text("Plan", "Denah"),
        _View(book, "roof", "plan", "[drawn_top]"): Text("Plan of the roof", "Denah atap"),
    }
    frames = {
        _View(book, f"frame_{x}", f"frame_{x}", f"[drawn_{across}_number]"): x
        for x, across in zip(DIRECTIONS, reversed(DIRECTIONS), strict=True)
    }
    sheet.section(Text("Plans and elevations", "Denah dan potongan"))
    which = Text(
        "The first plan shows the floor on storey [drawn_storey_number], with what stands under "
        "it. The frames are those on lines y[drawn_y_number] and x[drawn_x_number].",
        "Denah pertama menunjukkan lantai di atas tingkat [drawn_storey_number] beserta elemen di "
        "bawahnya. Portal yang digambar terletak pada as y[drawn_y_number] dan x[drawn_x_number].",
    )
    sheet.warning("[is_sound]", which, Weight.HINT)
    sheet.prose(which)
    sheet.charts(*(_plan(book, view, title) for view, title in plans.items()), rows=31)
    sheet.charts(*(_elevation(book, view, x) for view, x in frames.items()), rows=29)
    last_points = ",".join(cell for view in (*plans, *frames) for cell in view.last_points)
    cut = Text(
        "A drawing has more members than its chart holds, and leaves some out. The model is whole.",
        "Batang pada salah satu gambar melebihi kapasitas grafik, sehingga sebagian tidak "
        "tergambar. Modelnya tetap utuh.",
    )
    sheet.warning(f"COUNT({last_points})>0", cut, Weight.REMARK)
    _grid_lines(book, sheet)


def _grid_lines(book: Book, sheet: Sheet) -> None:
    def position(x: str) -> Column:
        along = f"IF([#]=1,0,N([line_at_{x}@-1])+N([sound_bay_{x}@-1]))"
        formula = f'IF([#]<=COUNT([sound_bay_{x}:])+1,{along},IF([line_number?]="","","–"))'
        return Column(f"line_at_{x}", getattr(q, f"position_{x}"), formula)

    number = 'IF([#]<=MAX(COUNT([sound_bay_x:]),COUNT([sound_bay_y:]))+1,[#],"")'
    sheet.table(
        [Column("line_number", q.line, number), *map(position, DIRECTIONS)],
        book.rows_of("in_grid_bay_x") + 1,
        caption=Text("Grid lines", "Letak as"),
    )


def add_modes(book: Book, sheet: Sheet) -> None:
    def chart(number: int) -> Chart:
        view = _View(book, f"mode_{number}", "mode", str(number))
        moved = replace(view.series("members", 5), colour=_BLUE)
        return _chart(
            joined(" ", Text("Mode", "Ragam"), str(number)), [view.series("rest", 5), moved]
        )

    sheet.note(
        Text(
            "Each mode is drawn as the rectangle around the roof, seen from above; dashed is at "
            "rest.",
            "Tiap ragam digambar sebagai persegi keliling atap, dilihat dari atas; garis "
            "putus-putus adalah posisi diam.",
        )
    )
    sheet.charts(*map(chart, range(1, SHOWN_MODES + 1)), rows=17)
