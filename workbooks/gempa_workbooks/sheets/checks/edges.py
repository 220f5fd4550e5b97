"""With a torsional irregularity, drift is checked at the edge (7.8.6), in one direction."""

from gempa.catalogue import drift as q
from gempa.sni1726.irregularity import THRESHOLDS
from gempa.text import Text
from gempa_workbooks.document import DASH, Chart, Column, Series, Sheet, Weight
from gempa_workbooks.sheets.answers import YES
from gempa_workbooks.sheets.checks.measures import types_of
from gempa_workbooks.sheets.checks.model import AT_THE_EDGE

_SCALED = Text(
    "With a torsional irregularity, drift is checked at the edge: in {axis}, Δ is the mass "
    "centre's times Δmax/Δavg.",
    "Karena ada ketidakberaturan torsi, simpangan diperiksa di tepi: Δ arah {axis} adalah "
    "simpangan pusat massa dikali Δmax/Δavg.",
)
_UNPROVEN = Text(
    "With a torsional irregularity, drift is checked at the edge. In {axis}, type Δmax/Δavg, or "
    "give the edge's values and say so.",
    "Karena ada ketidakberaturan torsi, simpangan diperiksa di tepi. Untuk arah {axis}, isi "
    "Δmax/Δavg, atau isi nilai tepi dan nyatakan letaknya.",
)


def unless_unproven(usage: str, required: str = "TRUE") -> str:
    """When a check of drift applies. One that passes at the mass centre alone proves nothing."""
    return f'IF({required},IF(AND([edge_unproven],ROUND(N({usage}),10)<=1),"",TRUE),FALSE)'


def add_messages(sheet: Sheet) -> None:
    axis = sheet.scope.direction.upper()
    due = f"[edge_drift?]={YES},NOT({AT_THE_EDGE})"
    sheet.unguarded("edge_scaled", f"AND({due},COUNT([in_torsion_ratio:])>0)")
    sheet.unguarded("edge_unproven", f"AND({due},NOT([edge_scaled]))")
    has_drift = "[drift_greatest]>0"
    sheet.warning(f"AND([edge_scaled],{has_drift})", _SCALED.format(axis=axis), Weight.REMARK)
    sheet.warning(f"AND([edge_unproven],{has_drift})", _UNPROVEN.format(axis=axis))


def columns() -> list[Column]:
    """Hidden, for the storey table of the drift check."""
    factor = "IF(AND([edge_scaled],[hsx]>0),[in_torsion_ratio?],1)"
    drawn = {"ratio": "[in_torsion_ratio]", **{x.value: THRESHOLDS[x] for x in types_of("H1")}}
    return [
        Column("edge_factor", q.torsion_ratio, factor, hidden=True),
        *(
            Column(
                f"drawn_{name}",
                q.torsion_ratio,
                f"IF([hsx]*[in_torsion_ratio]>0,{value},{DASH})",
                hidden=True,
            )
            for name, value in drawn.items()
        ),
    ]


def chart() -> Chart:
    series = [
        Series(q.torsion_ratio.symbol, "drawn_ratio", "h", marker="circle"),
        *(Series(kind.value, f"drawn_{kind}", "h", line="dashed") for kind in types_of("H1")),
    ]
    title = Text("Torsion ratio", "Rasio torsi")
    return Chart(
        title, q.torsion_ratio.symbol, "h (m)", series, x_range=(1, None), y_range=(0, None)
    )
