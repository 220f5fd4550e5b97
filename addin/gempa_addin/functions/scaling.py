"""Scaling a dynamic analysis to the static base shear."""

from typing import Annotated

from gempa.catalogue import drift as q
from gempa.catalogue import elf
from gempa.sni1726 import scaling
from gempa.text import Text
from gempa_addin import arguments as arg
from gempa_addin.arguments import IeArg, RArg
from gempa_addin.declaration import Category, ExampleCall, worksheet_function

_EDITION = Text(
    "2019 (default, 100 %), 2012 (85 %) or 2002 (80 %)",
    "2019 (baku, 100 %), 2012 (85 %), atau 2002 (80 %)",
)


@worksheet_function(
    Category.CHECKS,
    Text(
        "Scale on the forces of a dynamic analysis: V/Vt, and at least 1 (7.9.1.4.1)",
        "Faktor skala gaya hasil analisis dinamik: V/Vt, paling kecil 1 (7.9.1.4.1)",
    ),
    ExampleCall((5122.0133, 4947.2835), 1.0353),
)
def SNI_SCALE(
    V: Annotated[float, arg.number(elf.V)],
    Vt: Annotated[float, arg.number(q.V_dynamic)],
    edition: Annotated[int, arg.whole_number(_EDITION)] = 2019,
) -> float:
    return scaling.force_scale(V, Vt, edition)


@worksheet_function(
    Category.CHECKS,
    Text(
        "Scale factor of a spectrum load case in ETABS or SAP2000 (m/s²): g·Ie/R times the scale",
        "Faktor skala kasus beban spektrum di ETABS atau SAP2000 (m/s²): g·Ie/R kali skala gaya",
    ),
    ExampleCall((8, 1.5, 1.0353), 1.90365),
)
def SNI_CASE_FACTOR(
    R: RArg, Ie: IeArg, force_scale: Annotated[float, arg.number(q.force_scale)] = 1.0
) -> float:
    return scaling.load_case_factor(R, Ie, force_scale)
