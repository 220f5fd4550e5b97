"""The stability coefficient θ, its limit, and drift amplified by it, in one direction."""

from gempa.catalogue import drift as q
from gempa.catalogue import elf
from gempa.sni1726.stability import NEGLIGIBLE, THETA_CAP
from gempa.text import Text
from gempa_workbooks.document import DASH, FAIL, Chart, Column, Series, Sheet, Weight, words
from gempa_workbooks.sheets.answers import answer
from gempa_workbooks.sheets.checks import edges, model
from gempa_workbooks.sheets.checks.model import (
    HAS_DRIFTS,
    HAS_SHEARS,
    INCLUDES_P_DELTA,
    OF_SPECTRUM_CASE,
)

_THETA = ("[edge_scaled]", "Px × Δe / (Vx × hsx)", "Px × Δ × Ie / (Vx × hsx × Cd)")
"""θ takes the mass centre's drift, also where Δ has been taken to the edge."""


def _stability(item: str) -> str:
    return (
        "SNI_PDELTA([drift_m:],[in_elevation:],[in_gravity_load:],[case_shear:],[Cd],"
        f'"{item}",[in_beta],{answer(INCLUDES_P_DELTA)})'
    )


def add_steps(sheet: Sheet) -> None:
    sheet.section(Text("P-delta", "P-delta"))
    sheet.step(
        "theta_max",
        q.theta_max,
        f"MIN(0.5/(IF(ISNUMBER([in_beta]),[in_beta],1)*[Cd]),{THETA_CAP})",
        shown=(
            "ISNUMBER([in_beta])",
            f"min(0.5 / ([in_beta] × [Cd]); {THETA_CAP})",
            f"min(0.5 / [Cd]; {THETA_CAP})",
        ),
        engine=f"IF(COUNT([theta:?])=0,{DASH},{_stability('theta_max')})",
    )
    sheet.step(
        "theta_greatest",
        q.theta_greatest,
        "MAX([theta:])",
        shown=(INCLUDES_P_DELTA, "Px × Δe / (Vx × hsx + Px × Δe)", _THETA),
        out=True,
    )
    stable = "ROUND([theta_greatest]-[theta_max],10)<=0"
    sheet.verdict(
        "stability_ok",
        q.stability_ok,
        stable,
        ratio="[theta_greatest]/[theta_max]",
        shown="[theta_greatest] ≤ [theta_max]",
        asks="in_gravity_load",
        out=True,
    )
    scale = f"IF({HAS_DRIFTS},MAX(1,N([drift_scale?])),1)"
    sheet.hidden("amplified_greatest", f"MAX([amplified:])*{scale}", q.utilisation)
    amplified = "[amplified_greatest]"
    counts = f"AND(ROUND([theta_greatest],10)>{NEGLIGIBLE},NOT({INCLUDES_P_DELTA}))"
    sheet.verdict(
        "amplified_drift_ok",
        q.amplified_drift_ok,
        f"AND({stable},ROUND({amplified},10)<=1)",
        ratio=f"IF({stable},{amplified},{DASH})",
        shown=Text(
            "Needs Δ / (1 − θ) ≤ Δa, where θ > 0.10", "Syarat: Δ / (1 − θ) ≤ Δa, bila θ > 0,10"
        ),
        when=edges.unless_unproven("[amplified_greatest?]", counts),
        asks="in_gravity_load",
        out=True,
    )
    needed = Text(
        "θ needs the storey shears of the spectrum case that gave the drifts.",
        "θ memerlukan geser tingkat dari kasus spektrum yang menghasilkan simpangan tersebut.",
    )
    assumed = Text(
        "θ uses the ELF shears. For drifts from a spectrum case, type that case's shears too.",
        "θ memakai geser statik ekivalen. Untuk simpangan dari kasus spektrum, isi juga geser "
        "kasus tersebut.",
    )
    no_shears = f"AND({HAS_DRIFTS},NOT({HAS_SHEARS}),COUNT([Px:])>0)"
    sheet.message(
        f'IF({no_shears},IF({OF_SPECTRUM_CASE},{words(needed)},{words(assumed)}),"")',
        Weight.WARNING,
    )
    included = Text(
        "The results include P-delta, so θ is divided by 1 + θ, and drift is not amplified again.",
        "Hasil analisis sudah memuat P-delta, sehingga θ dibagi 1 + θ dan simpangan tidak "
        "diperbesar lagi.",
    )
    sheet.warning(f"AND({INCLUDES_P_DELTA},[theta_greatest]>=0)", included, Weight.REMARK)
    sheet.prose(
        Text(
            "No storey has θ over 0.10, so P-delta effects need not be included.",
            "Tidak ada tingkat dengan θ di atas 0,10, sehingga pengaruh P-delta tidak perlu "
            "diperhitungkan.",
        ),
        when=f"ROUND([theta_greatest],10)<=MIN({NEGLIGIBLE},[theta_max])",
    )
    sheet.prose(
        Text(
            "The stability coefficient reaches [theta_greatest], so P-delta effects must be "
            "included.",
            "Koefisien stabilitas mencapai [theta_greatest], sehingga pengaruh P-delta harus "
            "diperhitungkan.",
        ),
        when=f"ROUND([theta_greatest],10)>{NEGLIGIBLE}",
    )


def columns() -> list[Column]:
    """For the storey table of the drift check."""
    counts = f"AND(ROUND([theta],10)>{NEGLIGIBLE},NOT({INCLUDES_P_DELTA}))"
    moment = "[Px]*[elastic_drift]"
    resisting = f"[theta_shear]*1000*[hsx]+IF({INCLUDES_P_DELTA},{moment},0)"
    return [
        model.gravity_column(),
        Column("theta_shear", elf.Vx, 'IF([Px]="","",[case_shear])'),
        Column(
            "theta", q.theta, f"IF([hsx]=0,0,{moment}/({resisting}))", _stability("theta"), out=True
        ),
        Column(
            "amplifier",
            q.amplifier,
            f"IF(ROUND([theta]-[theta_max],10)>0,{FAIL},IF({counts},1/(1-[theta]),1))",
        ),
        Column("amplified", q.utilisation, "[utilisation]*N([amplifier])", hidden=True),
        Column("drawn_theta_max", q.theta_max, 'IF([theta]="","",[theta_max])', hidden=True),
    ]


def chart() -> Chart:
    series = [
        Series(q.theta.symbol, "theta", "h", marker="circle"),
        Series(q.theta_max.symbol, "drawn_theta_max", "h", line="dashed"),
    ]
    return Chart(q.theta.label, "θ", "h (m)", series, x_range=(0, None), y_range=(0, None))
