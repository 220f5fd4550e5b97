"""The stability coefficient θ, its limit, and drift amplified by it, in one direction."""

from gempa.catalogue import drift as q
from gempa.catalogue import elf
from gempa.sni1726.stability import NEGLIGIBLE, THETA_CAP
from gempa.text import Text
from gempa_workbooks.document import DASH, FAIL, Column, Sheet, Weight, words
from gempa_workbooks.sheets.building import from_top

_OF_SPECTRUM_CASE = "AND([filled_in_drift],ISNUMBER([in_V_dynamic?]))"
"""Its drifts over the ELF shears, which are larger, would give too small a θ."""


def _stability(item: str) -> str:
    return (
        "SNI_PDELTA([drift_m:],[in_elevation:],[in_gravity_load:],[case_shear:],[Cd],"
        f'"{item}",[in_beta])'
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
        shown="Px × Δ × Ie / (Vx × hsx × Cd)",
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
    amplified = "MAX([amplified:])*IF([filled_in_drift],MAX(1,N([drift_scale?])),1)"
    sheet.verdict(
        "amplified_drift_ok",
        q.amplified_drift_ok,
        f"AND({stable},ROUND({amplified},10)<=1)",
        ratio=f"IF({stable},{amplified},{DASH})",
        shown=Text("Δ / (1 − θ) ≤ Δa, where θ > 0.10", "Δ / (1 − θ) ≤ Δa, bila θ > 0,10"),
        when=f"ROUND([theta_greatest],10)>{NEGLIGIBLE}",
        asks="in_gravity_load",
        out=True,
    )
    needed = Text(
        "θ needs the storey shears of the spectrum case that gave the drifts.",
        "θ memerlukan geser tingkat dari kasus spektrum yang memberi simpangan itu.",
    )
    assumed = Text(
        "θ uses the ELF shears. For drifts from a spectrum case, type that case's shears too.",
        "θ memakai geser statik ekivalen. Untuk simpangan dari kasus spektrum, isi juga geser "
        "kasus itu.",
    )
    no_shears = "AND([filled_in_drift],NOT([filled_in_storey_shear]),COUNT([Px:])>0)"
    sheet.message(
        f'IF({no_shears},IF({_OF_SPECTRUM_CASE},{words(needed)},{words(assumed)}),"")',
        Weight.WARNING,
    )


def columns() -> list[Column]:
    """For the storey table of the drift check."""
    amplifier = f"IF(ROUND([theta],10)>{NEGLIGIBLE},1/(1-[theta]),1)"
    return [
        Column("Px", q.Px, f'IF([in_gravity_load]="","",{from_top("in_gravity_load")})'),
        Column(
            "case_shear",
            elf.Vx,
            'IF([Px]="","",IF([filled_in_storey_shear],[in_storey_shear?],'
            f'IF({_OF_SPECTRUM_CASE},"",[Vx?])))',
        ),
        Column(
            "theta",
            q.theta,
            "IF([hsx]=0,0,[Px]*[drift]*[Ie]/([case_shear]*1000*[hsx]*[Cd]))",
            _stability("theta"),
            out=True,
        ),
        Column("amplifier", q.amplifier, f"IF(ROUND([theta]-[theta_max],10)>0,{FAIL},{amplifier})"),
        Column("amplified", q.utilisation, "[utilisation]*N([amplifier])", hidden=True),
    ]
