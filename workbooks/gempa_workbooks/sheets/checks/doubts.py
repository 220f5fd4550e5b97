"""Results of a model that are possible, but more often a slip that would pass the checks."""

from gempa.catalogue import elf
from gempa.sni1726.drift import FALLING_DISPLACEMENT
from gempa.sni1726.scaling import USUAL_RATIO
from gempa.text import Text
from gempa_workbooks.document import Column, Sheet, Weight, words
from gempa_workbooks.sheets.building import below

_LEAST_GRAVITY = 0.9
"""Of W, which is part of that load, less a margin for two take-offs that differ."""
_LEAST_PERIOD = 0.5
"""Of the model's. Displacements in cm give 0.32."""

_LIGHT = Text(
    "P adds up to less than W, so θ is too small: check that it is in kN.",
    "Jumlah P kurang dari W, sehingga θ terlalu kecil: pastikan satuannya kN.",
)
_FAR_SHEARS = Text(
    "The typed storey shears are far from V: check that they are in kN.",
    "Geser tingkat yang diisi jauh dari V: pastikan satuannya kN.",
)
_STIFF = Text(
    "The displacements imply under half the period: check that they are in mm, and from these "
    "forces.",
    "Periode yang dihitung dari perpindahan kurang dari setengah T: pastikan perpindahan dalam "
    "mm, dan berasal dari gaya lateral ini.",
)


def column() -> Column:
    """For the storey table of the drift check: 1 where a level moves less than the one below."""
    falls = f"IF(ABS(N([sway]))<ABS({below('sway')}),1,0)"
    return Column("sway_falls", elf.displacement, falls, hidden=True)


def add_message(sheet: Sheet) -> None:
    shear = "MAX([in_storey_shear:])"
    period = "IF(ISNUMBER([in_T_model]),[in_T_model],[Ta])"
    doubts = {
        "falling": ("SUM([sway_falls:])>0", FALLING_DISPLACEMENT),
        "stiff": (f"[T_rayleigh]<{_LEAST_PERIOD}*{period}", _STIFF),
        "light": (f"MAX([Px:])<{_LEAST_GRAVITY}*[W]", _LIGHT),
        "shears": (f"MAX({shear}/[V],[V]/{shear})>{USUAL_RATIO:g}", _FAR_SHEARS),
    }
    for name, (condition, text) in doubts.items():
        sheet.hidden(f"is_{name}", f'IF({condition},{words(text)}&" ","")')
    sheet.message(f"TRIM({'&'.join(f'[is_{name}?]' for name in doubts)})", Weight.WARNING, lines=2)
