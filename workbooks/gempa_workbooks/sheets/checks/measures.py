"""The tests of Tables 13 and 14 as native formulas: a step for each, and their ratios by storey."""

from collections.abc import Callable
from dataclasses import dataclass

from gempa.catalogue import Quantity
from gempa.catalogue import irregularity as q
from gempa.sni1726.irregularity import EXEMPT_DRIFT_RATIO, MEAN_THRESHOLDS, THRESHOLDS
from gempa.sni1726.irregularity import Irregularity as Type
from gempa.text import Text, joined
from gempa_workbooks.document import DASH, DIRECTIONS, Column, Sheet, words
from gempa_workbooks.sheets.building import STOREY_COUNT, above, below

NONE = words(Text("none", "tidak ada"))


@dataclass(frozen=True)
class Measure:
    """How one kind of irregularity follows from a column of numbers."""

    test: str
    """Its name in SNI_IRREGULARITY."""
    source: str
    """The input column, without its direction."""
    extreme: str
    """MAX or MIN: which end of the ratios is the bad one."""
    ratios: Callable[[str], dict[str, str]] | None
    """From the column to a formula for each ratio; None where the column holds the ratio."""
    directions: tuple[str, ...] = DIRECTIONS


def _to_above(column: str) -> str:
    return f"IF([storey_rank]={STOREY_COUNT},{DASH},[{column}]/{above(column)})"


def _soft(column: str) -> dict[str, str]:
    next_three = '[storey_rank:],">"&[storey_rank],[storey_rank:],"<="&([storey_rank]+3)'
    total = f"SUMIFS([{column}:],{next_three})"
    to_mean = f"IF([storey_rank]>{STOREY_COUNT}-3,{DASH},3*[{column}]/{total})"
    return {"": _to_above(column), "mean_": to_mean}


def _to_neighbours(column: str, spared: int) -> dict[str, str]:
    """Over the smaller neighbour; the top `spared` levels are not compared with the one above."""
    upper = f"IF([storey_rank]>{STOREY_COUNT}-{spared},1,[{column}]/{above(column)})"
    return {"": f"MAX({upper},IF([storey_rank]=1,1,[{column}]/[under_{column}]))"}


MEASURES = {
    "H1": Measure("torsion", "in_torsion_ratio", "MAX", None),
    "V1": Measure("soft", "in_stiffness", "MIN", _soft),
    "V2": Measure("mass", "in_weight", "MAX", lambda column: _to_neighbours(column, 2), ("",)),
    "V3": Measure("geometry", "in_system_width", "MAX", lambda column: _to_neighbours(column, 1)),
    "V5": Measure("weak", "in_strength", "MIN", lambda column: {"": _to_above(column)}),
}
_HEADINGS = {
    "V1": q.stiffness_ratio,
    "V2": q.weight_ratio,
    "V3": q.width_ratio,
    "V5": q.strength_ratio,
}


def in_direction(name: str, direction: str) -> str:
    return f"{name}_{direction}" if direction else name


def types_of(family: str) -> list[Type]:
    """Such as H1a and H1b for H1; the milder first."""
    return [kind for kind in Type if kind.startswith(family)]


def worst(family: str, direction: str, prefix: str = "") -> str:
    """The storey ratio that is furthest on the bad side of 1; blank with no numbers."""
    return f"[{in_direction(f'{prefix}{family}_worst', direction)}?]"


def measured_type(family: str, direction: str) -> str:
    """A formula for the most severe type that any storey has."""
    side = ">" if MEASURES[family].extreme == "MAX" else "<"
    formula = NONE
    for kind in types_of(family):
        found = f"ROUND({worst(family, direction)},10){side}{THRESHOLDS[kind]}"
        if kind in MEAN_THRESHOLDS:
            mean = worst(family, direction, "mean_")
            found = f"OR({found},ROUND({mean},10)<{MEAN_THRESHOLDS[kind]})"
        formula = f'IF({found},"{kind}",{formula})'
    return formula


def thresholds_shown(sheet: Sheet, family: str, direction: str) -> Text:
    """The worst ratio beside the thresholds."""
    source = in_direction(MEASURES[family].source, direction)

    def against(prefix: str, thresholds: dict[Type, float]) -> Text:
        name = in_direction(f"{prefix}{family}_worst", direction)
        ratios = in_direction(f"{prefix}{family}_ratios", direction)
        furthest = f"{MEASURES[family].extreme}(1,[{ratios}:?])"
        sheet.hidden(name, f'IF(COUNT([{source}:?])=0,"",{furthest})', q.weight_ratio)
        limits = "/".join(f"{thresholds[kind]:.2f}" for kind in types_of(family))
        return Text(f"[{name}], limit {limits}", f"[{name}], batas {limits.replace('.', ',')}")

    if family == "V1":
        return joined("; ", against("", THRESHOLDS), against("mean_", MEAN_THRESHOLDS))
    return against("", THRESHOLDS)


def ratio_columns(family: str) -> list[Column]:
    measure, columns = MEASURES[family], []
    for direction in measure.directions if measure.ratios else ():
        assert measure.ratios is not None
        source = in_direction(measure.source, direction)
        for prefix, ratio in measure.ratios(source).items():
            if f"[under_{source}]" in ratio:
                columns.append(
                    Column(f"under_{source}", q.weight_ratio, below(source), hidden=True)
                )
            quantity: Quantity = q.mean_stiffness_ratio if prefix else _HEADINGS[family]
            columns.append(
                Column(
                    in_direction(f"{prefix}{family}_ratios", direction),
                    quantity,
                    f"IF([storey_rank]<1,{DASH},{ratio})",
                    heading=joined(" ", quantity.symbol, direction.upper()),
                )
            )
    return columns


def uneven_drift_column(direction: str) -> Column:
    """1 where a storey's drift ratio is over 130 % of the one above; the top two are not tested."""
    drift = f"elastic_drift_{direction}"
    upper = f"{EXEMPT_DRIFT_RATIO}*{above(drift)}/{above('storey_height')}"
    uneven = f"IF(ROUND([{drift}]/[storey_height]-{upper},7)>0,1,0)"
    tested = f"AND([storey_rank]>0,[storey_rank]<={STOREY_COUNT}-2)"
    return Column(f"uneven_{direction}", q.weight_ratio, f"IF({tested},{uneven},0)", hidden=True)
