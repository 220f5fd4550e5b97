"""Two shear buildings by modal analysis: one with its stiffnesses given, and one from sizes."""

from gempa.text import Text
from gempa.units import KN_PER_TONF
from gempa_workbooks.create.examples.elf import PADANG
from gempa_workbooks.create.examples.example import Example
from gempa_workbooks.document.fields import Entries

_STIFFNESSES = [round(100 * KN_PER_TONF * tonf_per_cm, 6) for tonf_per_cm in (21.9, 10.69, 7.06)]

THREE_STOREY: Entries = {
    "in_project": Text("Three-storey shear building", "Bangunan geser tiga lantai"),
    "in_remarks": Text(
        "Textbook, chapter 6. SD1, S1 and direction Y are assumed. The book's SRPMM is kept, "
        "though category D does not permit it.",
        "Buku ajar, bab 6. SD1, S1, dan arah Y merupakan asumsi. SRPMM mengikuti buku, meskipun "
        "tidak diizinkan pada KDS D.",
    ),
    "in_SDS": 0.6,
    "in_SD1": 0.4,
    "in_S1": 0.3,
    "in_risk_category": "IV",
    "in_system_x": "SRPMM",
    "in_system_y": "SRPMM",
    "in_storey": ["1", "2", Text("Roof", "Atap")],
    "in_elevation": [3, 6, 9],
    "in_weight": [round(KN_PER_TONF * tonnes, 6) for tonnes in (30, 30, 20)],
    "in_stiffness_x": _STIFFNESSES,
    "in_stiffness_y": _STIFFNESSES,
}

_COLUMNS: Entries = {
    "storey": [1, 1, 1, 2, 2, 3, 3],
    "count": [8, 6, 2, 8, 8, 8, 8],
    "column_b": [0.5] * 7,
    "column_d": [0.5] * 7,
    "above_b": [0.3] * 7,
    "above_d": [0.5] * 7,
    "span_1": [6] * 7,
    "span_2": [6, None, None, 6, None, 6, None],
    "short": [None, None, 3],
}

MUTO: Entries = {
    **{name: entry for name, entry in PADANG.items() if not name.startswith("in_T_model")},
    "in_project": Text("Three-storey frame by Muto's method", "Portal tiga lantai, metode Muto"),
    "in_remarks": Text(
        "A made-up frame of three 6 m bays each way, on the Padang site, with gross sections.",
        "Portal hipotetis, tiga bentang 6 m tiap arah, pada situs Padang, dengan penampang bruto.",
    ),
    "in_storey": [Text("Roof", "Atap"), "2", "1"],
    "in_elevation": [12, 8, 4],
    "in_weight": [2000, 2900, 2900],
    "in_muto_E": 25_000,
    **{f"in_muto_{axis}_{name}": column for axis in "xy" for name, column in _COLUMNS.items()},
}

EXAMPLES = (Example("three-storey", THREE_STOREY), Example("muto", MUTO, ("default", "muto")))
