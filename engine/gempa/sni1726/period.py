"""The fundamental period for design (7.8.2)."""

from dataclasses import dataclass

from gempa import guards
from gempa.interpolation import interpolate
from gempa.levels import building_height
from gempa.text import Text

MAX_PERIOD = 100.0


@dataclass(frozen=True)
class Structure:
    """A row of Table 18.

    Members:
        Ct: The coefficient, for a height in m.
        x: The exponent.
    """

    key: str
    name: Text
    Ct: float
    x: float


STRUCTURES = {
    row.key: row
    for row in (
        Structure("steel-frame", Text("Steel moment frame", "Rangka momen baja"), 0.0724, 0.8),
        Structure(
            "concrete-frame", Text("Concrete moment frame", "Rangka momen beton"), 0.0466, 0.9
        ),
        Structure(
            "braced",
            Text(
                "Eccentric or buckling-restrained steel bracing",
                "Bresing baja eksentris atau terkekang tekuk",
            ),
            0.0731,
            0.75,
        ),
        Structure("other", Text("All other systems", "Semua sistem lainnya"), 0.0488, 0.75),
    )
}

CU_SD1 = (0.1, 0.15, 0.2, 0.3, 0.4)  # Table 17
CU_VALUES = (1.7, 1.6, 1.5, 1.4, 1.4)


def checked_period(name: str, T: float) -> float:
    return guards.between(name, guards.positive(name, T), 0, MAX_PERIOD)


def approximate_period(structure: Structure | str, hn: float) -> float:
    """Ta = Ct·hn^x in s, for a height in m (7.8.2.1).

    `structure` is a system's, or "steel-frame", "concrete-frame", "braced" or "other".
    """
    if isinstance(structure, str):
        structure = guards.one_of("structure", structure, STRUCTURES)
    building_height("hn", hn)
    return structure.Ct * float(hn**structure.x)


def Cu(SD1: float) -> float:
    """Coefficient for the upper limit on the period, for SD1 in g, interpolated in Table 17."""
    return interpolate(guards.acceleration("SD1", SD1), CU_SD1, CU_VALUES)


def period_used(Ta: float, Cu: float, T_model: float | None = None) -> float:
    """The model's period in s, held between Ta and Cu·Ta; Ta where there is no model (7.8.2)."""
    checked_period("Ta", Ta)
    guards.between("Cu", Cu, min(CU_VALUES), max(CU_VALUES))
    if T_model is None:
        return Ta
    return min(max(checked_period("T_model", T_model), Ta), Cu * Ta)
