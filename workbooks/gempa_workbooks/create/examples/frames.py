"""A frame with five arrangements of infill, and a precast frame beside a cast one."""

from collections.abc import Mapping

from gempa.frames.fema356 import hinge_parameters
from gempa.frames.model import MemberKind
from gempa.text import Text
from gempa_workbooks.create.examples.example import Example
from gempa_workbooks.create.examples.performance import CONNECTIONS
from gempa_workbooks.document.fields import Entries, Entry


def _table(name: str, *rows: Mapping[str, Entry]) -> Entries:
    columns = dict.fromkeys(column for row in rows for column in row)
    return {f"in_{name}_{column}": [row.get(column) for row in rows] for column in columns}


def _rectangle(name: str, b: float, h: float, **more: float) -> dict[str, Entry]:
    return {"name": name, "A": round(b * h, 6), "I": round(b * h**3 / 12, 6), **more}


_HINGES = _table(
    "hinge",
    *(
        {"name": name, "hardening": 0.01, **hinge_parameters(kind, ratio, 0.25, True)._asdict()}
        for name, kind, ratio in (("HK", MemberKind.COLUMN, 0.1), ("HB", MemberKind.BEAM, 0))
    ),
)
_COMMON: Entries = {
    "in_risk_category": "II",
    "in_frame_pattern": "mode",
    "in_pushover_building": "new",
    "in_pushover_duration": "long",
    "in_pushover_objective": "LS",
    **_HINGES,
}


def _walls(variant: int, opening: float | None = None) -> list[dict[str, Entry]]:
    masonry = {"t": 0.1, "E": 2478, "fm": 3.54, "opening": opening, "variant": variant}
    return [
        {"storey": storey, "line": bay, "height": height, "length": length, **masonry}
        for storey, height in ((None, 2.9), (1, 3.4))
        for bay, length in ((None, 4.4), (2, 2.4))
    ]


INFILL: Entries = {
    **_COMMON,
    "in_project": Text("Six-storey frame with brick infill", "Portal enam lantai berdinding bata"),
    "in_remarks": Text(
        "The frame and masonry are a conference paper's. Concrete, wall thickness, strengths, "
        "weights and site are assumed, so only its stiffnesses and trends can be matched.",
        "Portal dan pasangan bata dari sebuah makalah. Beton, tebal dinding, kekuatan, berat, "
        "dan situs merupakan asumsi, sehingga hanya kekakuan dan kecenderungannya yang sebanding.",
    ),
    "in_site_class": "SD",
    "in_Ss": 0.9,
    "in_S1": 0.4,
    "in_system_x": "SRPMK",
    "in_system_y": "SRPMK",
    "in_storey": [Text("Roof", "Atap"), "5", "4", "3", "2", "1"],
    "in_elevation": [21.5, 18, 14.5, 11, 7.5, 4],
    "in_weight": [2000, *[2800] * 5],
    "in_frame_share": 0.25,
    "in_frame_target": 0.5,
    "in_frame_p_delta": "no",
    "in_frame_variant": 2,
    "in_frame_panel_storey": 2,
    "in_bay": [5, 3, 5],
    "in_variant_name": [
        Text("Open frame", "Portal terbuka"),
        Text("Full infill", "Dinding penuh"),
        Text("16 % openings", "Bukaan 16 %"),
        Text("40 % openings", "Bukaan 40 %"),
        Text("Open first storey", "Tingkat pertama terbuka"),
    ],
    **_table(
        "section",
        _rectangle("K60x60", 0.6, 0.6, E=23500, My=450, Pc=9200, Pt=2200, Pb=3000, Mb=850),
        _rectangle("B40x60", 0.4, 0.6, E=23500, My=130, My_neg=220),
    ),
    **_table(
        "member",
        {"kind": "column", "section": "K60x60", "hinge": "HK"},
        {"kind": "beam", "section": "B40x60", "hinge": "HB"},
    ),
    **_table(
        "infill",
        *_walls(2),
        *_walls(3, 0.16),
        *_walls(4, 0.4),
        *_walls(5)[:2],
        {**_walls(5)[0], "storey": 1, "t": 0, "height": None, "length": None},
    ),
}

_BEAM: dict[str, Entry] = {"kind": "beam", "section": "B30x55", "hinge": "HB", "w": 20}

PRECAST: Entries = {
    **_COMMON,
    **CONNECTIONS,
    "in_project": Text(
        "Four-storey flats, cast or precast", "Rusun empat lantai, cor atau pracetak"
    ),
    "in_remarks": Text(
        "A made-up frame. As in a thesis on precast flats, precast beams are pinned; a semi-rigid "
        "connection is added.",
        "Portal hipotetis. Seperti dalam sebuah skripsi tentang rusun pracetak, balok pracetak "
        "bersendi; sambungan semi-kaku ditambahkan.",
    ),
    "in_site_class": "SD",
    "in_Ss": 0.758,
    "in_S1": 0.324,
    "in_system_x": "SRPMK",
    "in_system_y": "SRPMK",
    "in_storey": [Text("Roof", "Atap"), "3", "2", "1"],
    "in_elevation": [14.5, 11, 7.5, 4],
    "in_weight": [2500, *[3500] * 3],
    "in_frame_share": 0.2,
    "in_frame_target": 0.4,
    "in_frame_p_delta": "yes",
    "in_frame_variant": 2,
    "in_bay": [6, 6, 6],
    "in_variant_name": [
        Text("Cast in place", "Cor di tempat"),
        Text("Precast, semi-rigid", "Pracetak, semi-kaku"),
        Text("Precast, pinned", "Pracetak, sendi"),
    ],
    **_table(
        "section",
        _rectangle("K55x55", 0.55, 0.55, E=27800, I_factor=0.7, My=480)
        | {"Pc": 11000, "Pt": 2400, "Pb": 3600, "Mb": 880},
        _rectangle("B30x55", 0.3, 0.55, E=27800, I_factor=0.35, My=170, My_neg=260),
        _rectangle("B30x55-P", 0.3, 0.55, E=27800, I_factor=0.35, My=130, My_neg=200),
    ),
    **_table(
        "member",
        {"kind": "column", "section": "K55x55", "hinge": "HK"},
        _BEAM,
        {**_BEAM, "section": "B30x55-P", "release": "both", "spring": 60000, "variant": 2},
        {**_BEAM, "release": "both", "variant": 3},
    ),
}

EXAMPLES = (
    Example("infill", INFILL, ("frame",)),
    Example("precast", PRECAST, ("frame", "precast")),
)
