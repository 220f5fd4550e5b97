"""Charts with their points: X and Y in one chart where each has one curve, or else side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from gempa.text import Text, joined
from gempa_workbooks.document.formulas import Scope
from gempa_workbooks.document.items import Chart, Figure
from gempa_workbooks.render.word.blocks import Illustration, Line, Plot, Points
from gempa_workbooks.render.word.content.tables import DIRECTION
from gempa_workbooks.render.word.content.voice import Voice

_CM_IN_A_ROW, _LOWEST, _HIGHEST = 0.38, 6.4, 9.5
_LEGEND = 1.6
_MOST_ABREAST = 3


def illustrations(voice: Voice, twins: Sequence[Figure]) -> Iterator[Illustration]:
    """Of one figure, or of the same one in each direction."""
    height = min(max(_CM_IN_A_ROW * twins[0].height, _LOWEST), _HIGHEST)
    if any(len(chart.series) > 1 for chart in twins[0].charts):
        height = min(height + _LEGEND, _HIGHEST)
    singles: list[Plot] = []
    for charts in zip(*(figure.charts for figure in twins), strict=True):
        sides = {
            figure.scope.direction.upper(): plot
            for figure, chart in zip(twins, charts, strict=True)
            if chart.in_report and (plot := _plot(voice, figure.scope, chart))
        }
        plots = _joined(sides, len(twins)) if sides else []
        if len(plots) > 1:
            yield Illustration(plots, voice.line(charts[0].title), height)
        elif plots and not (singles and _shows_the_same(singles[-1], plots[0])):
            singles += plots
    abreast = len(singles) if len(singles) <= _MOST_ABREAST else 2
    for start in range(0, len(singles), abreast or 1):
        plots = singles[start : start + abreast]
        yield Illustration(*_lettered(voice, plots), height)


def _plot(voice: Voice, scope: Scope, chart: Chart) -> Plot | None:
    drawn = []
    for series in chart.series:
        xs, ys = (voice.reading.cells(scope.ref(name)) for name in (series.x, series.y))
        pairs = zip(xs, ys, strict=False)
        points: Points = tuple((x, y) for x, y in pairs if type(x) is float and type(y) is float)
        if points:
            drawn.append((series, points))
    # A grid or a limit makes no chart, once the curve that it serves is missing.
    serve = (series.complete or series.line == "dashed" for series, _ in drawn)
    if all(serve) and len(drawn) < len(chart.series):
        return None
    return Plot(replace(chart, series=[x for x, _ in drawn]), tuple(x for _, x in drawn))


def _shows_the_same(before: Plot, plot: Plot) -> bool:
    """A chart may be a close view of its neighbour, and leave nothing out."""
    end = before.chart.x_range[1]
    is_whole = end is None or all(x <= end + 1e-9 for curve in plot.points for x, _ in curve)
    return before.points == plot.points and is_whole


def _joined(sides: dict[str, Plot], directions: int) -> list[Plot]:
    first, *others = sides.values()
    if len(sides) == directions and all(other.points == first.points for other in others):
        return [first]
    if others and all(len(plot.points) == 1 for plot in sides.values()):
        series = [replace(first.chart.series[0], label=DIRECTION.format(x=x)) for x in sides]
        series[1] = replace(series[1], line="dashed", colour=None)
        points = tuple(plot.points[0] for plot in sides.values())
        return [Plot(replace(first.chart, series=series), points)]
    if not others:
        return [_titled(first, joined(", ", first.chart.title, *sides))]
    return [_titled(plot, DIRECTION.format(x=x)) for x, plot in sides.items()]


def _titled(plot: Plot, title: Text | str) -> Plot:
    return replace(plot, chart=replace(plot.chart, title=title))


def _lettered(voice: Voice, plots: Sequence[Plot]) -> tuple[list[Plot], Line]:
    """The titles go into the caption; several are told apart by (a), (b) and (c)."""
    if len(plots) == 1:
        return [_titled(plots[0], "")], voice.line(plots[0].chart.title)
    marks = [f"({letter})" for letter in "abc"[: len(plots)]]
    titles = (f"{x}\xa0{voice.say(plot.chart.title)}" for x, plot in zip(marks, plots, strict=True))
    return [*map(_titled, plots, marks)], voice.line("; ".join(titles))
