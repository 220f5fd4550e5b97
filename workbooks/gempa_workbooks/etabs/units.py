"""The units that ETABS and SAP2000 print, as factors to kN, m and t."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum

from gempa.errors import InputError
from gempa.text import Text
from gempa.units import KN_PER_KGF, KN_PER_TONF

_KG_PER_LB = 0.45359237

FORCES = {
    "N": 0.001,
    "kN": 1.0,
    "kgf": KN_PER_KGF,
    "tonf": KN_PER_TONF,
    "lb": _KG_PER_LB * KN_PER_KGF,
    "kip": _KG_PER_LB * KN_PER_TONF,
}
LENGTHS = {"mm": 0.001, "cm": 0.01, "m": 1.0, "in": 0.0254, "ft": 0.3048}
MASSES = {"kg": 0.001, "ton": 1.0, "lb": _KG_PER_LB / 1000}

_FORCE_SPELLINGS = {name.lower(): factor for name, factor in FORCES.items()} | {
    "kg": KN_PER_KGF,
    "ton": KN_PER_TONF,
    "kips": FORCES["kip"],
}
_STIFFNESSES = {
    f"{force}/{length}": kN / m
    for force, kN in _FORCE_SPELLINGS.items()
    for length, m in LENGTHS.items()
}
_MASS_SPELLINGS = {
    **MASSES,
    "t": 1.0,
    **{unit.replace("/", "s2/"): factor for unit, factor in _STIFFNESSES.items()},
}


class Dimension(Enum):
    FORCE = Text("force", "gaya")
    LENGTH = Text("length", "panjang")
    MASS = Text("mass", "massa")
    STIFFNESS = Text("stiffness", "kekakuan")
    ACCELERATION = Text("acceleration", "percepatan")

    def factor(self, unit: str) -> float | None:
        """What turns a value in this unit into ours, or None for a unit that is not known."""
        spelled = re.sub(r"[\s\-·*.^â()\[\]]", "", unit.lower()).replace("²", "2")
        return _SPELLINGS[self].get(spelled.replace("sec", "s"))


_SPELLINGS: Mapping[Dimension, Mapping[str, float]] = {
    Dimension.FORCE: _FORCE_SPELLINGS,
    Dimension.LENGTH: LENGTHS,
    Dimension.MASS: _MASS_SPELLINGS,
    Dimension.STIFFNESS: _STIFFNESSES,
    Dimension.ACCELERATION: {f"{length}/s2": m for length, m in LENGTHS.items()},
}

CHOICES = Text(
    "give --units FORCE,LENGTH, such as --units tonf,m (force: {forces}; length: {lengths})",
    "beri --units GAYA,PANJANG, misalnya --units tonf,m (gaya: {forces}; panjang: {lengths})",
).format(forces=", ".join(FORCES), lengths=", ".join(LENGTHS))


@dataclass(frozen=True)
class Units:
    """What the engineer says of the columns that state no unit."""

    names: Mapping[Dimension, str]

    @classmethod
    def parse(cls, typed: str) -> "Units":
        """`tonf,m`, where mass is then tonf·s²/m; or with its own unit, `kN,m,kg`."""
        # ETABS writes its units as "kN, m, C", and the temperature means nothing here.
        words = [w for w in re.split(r"[\s,;_-]+", typed.strip()) if w.upper() not in ("C", "F")]
        if len(words) in (2, 3):
            force, length, *mass = words
            names = {
                Dimension.FORCE: force,
                Dimension.LENGTH: length,
                Dimension.MASS: mass[0] if mass else f"{force}·s²/{length}",
                Dimension.STIFFNESS: f"{force}/{length}",
                Dimension.ACCELERATION: f"{length}/s²",
            }
            if all(dimension.factor(name) for dimension, name in names.items()):
                return cls(names)
        raise InputError(
            "--units",
            f'"{typed}" is not understood; {CHOICES.en}',
            f'"{typed}" tidak dipahami; {CHOICES.id}',
        )
