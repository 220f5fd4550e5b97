"""Native scatter charts of named columns."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from gempa.catalogue import Quantity
from gempa.text import Text
from gempa_workbooks.layout.formulas import Formula, Place
from gempa_workbooks.layout.grid import Grid


@dataclass(frozen=True)
class Series:
    label: Text | str
    x: str
    y: str
    """Names of two columns with the same number of rows."""
    line: Literal["solid", "dashed", "thin", "none"] = "solid"
    marker: Literal["circle", "square", "diamond", "triangle", "x", "none"] = "none"
    colour: str | None = None
    """By default, the next of the family."""
    complete: bool = False
    """Every row always holds a number, so the chart can read the columns themselves."""
    in_legend: bool = True
    labelled_at: int | None = None
    """The point, from 0, at which the label is written in the chart itself."""


@dataclass(frozen=True)
class Chart:
    title: Text | str
    x: Quantity | Text | str | None
    y: Quantity | Text | str | None
    """What each axis shows. None hides the axis, for a drawing."""
    series: Sequence[Series]
    logarithmic: bool = False
    x_range: tuple[float | None, float | None] = (None, None)
    y_range: tuple[float | None, float | None] = (None, None)


def _nowhere(chart: Chart) -> tuple[float, float]:
    """Where a series with no point lies: under the chart's edge, so that no marker is seen."""
    left, bottom = chart.x_range[0], chart.y_range[0]
    if chart.logarithmic:
        return left or 1, (bottom or 10) / 10
    return left or 0, 0 if bottom is None else bottom - 1


def plotted(work: Grid, scope: str, series: Series, chart: Chart) -> tuple[Place, Place]:
    """The cells that a series reads: a copy in which an unused row repeats the last point.

    In an Excel scatter chart `""` spoils the whole series, and `NA()` would be an error cell.
    """
    x, y = (work.names.find(name, scope) for name in (series.x, series.y))
    if series.complete:
        return x, y
    rows = min(x.rows or 1, y.rows or 1)
    seed = work.take(rows + 1)
    # Text compares above every number.
    numeric = "*".join(f'([{name}:]<>"")*([{name}:]<1E+300)' for name in (series.x, series.y))
    first = f"MATCH(1,{numeric},0)"
    copies = []
    axes = zip((series.x, series.y), (x, y), _nowhere(chart), strict=True)
    for column, (name, place, nowhere) in enumerate(axes, start=1):
        # The copy's row 1 is the seed, so this row of it is the point before.
        copy = f"chart_{seed}_{column}"
        work.names.add(copy, Place(work.tab, seed, column, rows + 1))
        start = f"IFERROR(INDEX([{name}:],{first}),{nowhere:G})"
        work.put(seed, column, Formula(start, array=(1, 1), scope=scope))
        point = f"IF(COUNT([{series.x}],[{series.y}])=2,[{name}],[{copy}])"
        for index in range(rows):
            work.put(seed + 1 + index, column, Formula(point, index, scope=scope))
        copies.append(replace(place, sheet=work.tab, row=seed + 1, column=column, rows=rows))
    return copies[0], copies[1]
