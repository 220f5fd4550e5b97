"""Two other estimates of the period, to set beside Ta and the model's."""

from gempa.catalogue import building as q
from gempa.sni1726.period_estimates import (
    FRAME_STRUCTURES,
    MAX_STOREYS,
    MIN_MEAN_STOREY,
    PERIOD_PER_STOREY,
)
from gempa.text import Text
from gempa.units import G
from gempa_workbooks.document import DASH, Sheet
from gempa_workbooks.sheets.answers import is_one_of
from gempa_workbooks.sheets.building import STOREY_COUNT, of_system
from gempa_workbooks.sheets.checks.model import HAS_DRIFTS
from gempa_workbooks.sheets.checks.system_limits import MOMENT_FRAME


def add_steps(sheet: Sheet) -> None:
    sheet.section(Text("Other estimates of the period", "Perkiraan periode lainnya"))
    frame = f"{MOMENT_FRAME},{is_one_of(of_system('structure'), FRAME_STRUCTURES)}"
    low = f"{STOREY_COUNT}<={MAX_STOREYS},ROUND([hn]/{STOREY_COUNT},10)>={MIN_MEAN_STOREY:g}"
    sheet.hidden("counts_storeys", f"AND({frame},{low})")
    sheet.step(
        "Ta_storeys",
        q.Ta_storeys,
        f"{PERIOD_PER_STOREY}*{STOREY_COUNT}",
        shown=Text(
            "0.1 × N: moment frames to 12 storeys of 3 m or more",
            "0,1 × N: rangka momen sampai 12 tingkat, rata-rata ≥ 3 m",
        ),
        engine="SNI_Ta_STOREYS([system],[in_elevation:])",
        when="[counts_storeys]",
        out=True,
    )
    sheet.hidden("rayleigh_work", "ABS(SUMPRODUCT([case_force:],[typed_m:]))")
    sheet.hidden("rayleigh_inertia", f"SUMPRODUCT([w:],[typed_m:],[typed_m:])/{G}")
    sheet.step(
        "T_rayleigh",
        q.T_rayleigh,
        f"IF([rayleigh_work]=0,{DASH},2*PI()*SQRT([rayleigh_inertia]/[rayleigh_work]))",
        shown=Text(
            "2π √(Σ w δe² / (g Σ F δe)), δe from F", "2π √(Σ w δe² / (g Σ F δe)), δe akibat F"
        ),
        engine="SNI_T_RAYLEIGH([in_weight:],[in_elevation:],[case_force:],[typed_m:])",
        when=f"NOT({HAS_DRIFTS})",
        out=True,
    )
