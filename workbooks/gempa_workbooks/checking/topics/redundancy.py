"""The redundancy factor (7.3.4)."""

from gempa.catalogue import building as of_building
from gempa.catalogue import checker as by_hand
from gempa.catalogue import drift as of_drift
from gempa.catalogue import elf as of_elf
from gempa.sni1726.category import HIGH_CATEGORIES
from gempa.sni1726.redundancy import RHO_RANGE
from gempa.text import Text
from gempa_workbooks.checking.topics.phrases import passes
from gempa_workbooks.checking.topics.topic import (
    AS_TYPED,
    LINE,
    STOREYS,
    Column,
    Sought,
    Topic,
    Words,
    borrowed,
)
from gempa_workbooks.checking.topics.torsion import EXTREME

topic = Topic(Text("Redundancy", "Redundansi"), about="redundan|35%")


topic.seeks(
    borrowed("storey_shear", of_elf.Vx, "", scales=AS_TYPED),
    Sought("shear_share", by_hand.shear_share, 0.005, 1.3, "ratio", 0.01, per_row=True, safer=0),
    Sought("redundant", of_building.redundant, dimension="words", read=passes, given=True),
    Sought("rho", of_drift.rho, 1, 1.3, step=0, given=True, often_shared=True),
)
topic.words(
    redundant=Words(
        stands=(),
        in_prose=r"^(?!.*\b(?:jika|bila|apabila|kecuali|if|unless)\b)"
        r".*(?:7\.3\.4\.2|35 ?%|redundan).{0,80}?"
        r"((?:tidak|belum|not) (?:terpenuhi|dipenuhi|memenuhi|met|satisfied)|\b(?:tidak|no)$)",
    ),
    rho=Words(
        symbols="Rho", sure="redundancy", also="factor building used", stands=(LINE, STOREYS)
    ),
)


topic.headed(
    STOREYS,
    shear_share=r"^(%|persen|percent|v[ixy]*/v).*(geser|shear|v)|^v[ixy]*/v",
    storey_shear=r"^(v[ixy]?|(gaya)?geser(tingkat|lantai)?|store?yshear)$",
)
topic.follows(
    "shear_share", lambda storey_shear, storey_shear_all: storey_shear / max(storey_shear_all)
)

UNEARNED = Text(
    "ρ is 1.0 in category D to F, which needs condition a or b of 7.3.4.2",
    "ρ bernilai 1,0 pada kategori D sampai F, yang mensyaratkan kondisi a atau b pada 7.3.4.2",
)


def _least(
    SDC: str,
    torsion_ratio_all: Column | None = None,
    redundant: bool | None = None,
    torsion_ratio: float | None = None,
) -> float | None:
    is_barred = max(torsion_ratio_all or (torsion_ratio or 1,)) > EXTREME or redundant is False
    return None if is_barred else RHO_RANGE[0]


topic.follows(
    "rho", lambda SDC: RHO_RANGE[1] if SDC in HIGH_CATEGORIES else list(RHO_RANGE), implies=False
)
topic.follows(
    "rho",
    _least,
    implies=False,
    remark=UNEARNED,
)
topic.mistake(
    "ρ is 1.3 in category D to F unless a condition of 7.3.4.2 is met",
    "ρ harus 1,3 pada kategori D sampai F bila syarat 7.3.4.2 tidak terpenuhi",
    rho=lambda SDC, redundant: RHO_RANGE[0],
)
topic.mistake(
    "ρ is 1.3 in category D to F with an extreme torsional irregularity",
    "ρ harus 1,3 pada kategori D sampai F dengan ketidakberaturan torsi berlebihan",
    rho=lambda SDC: RHO_RANGE[0],
)
