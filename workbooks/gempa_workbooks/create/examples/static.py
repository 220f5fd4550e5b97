"""A drift check that fails, and a weight take-off that feeds the storey table."""

from gempa.text import Text
from gempa_workbooks.create.examples.elf import LAMPUNG, PADANG
from gempa_workbooks.create.examples.example import Example
from gempa_workbooks.document.fields import Entries, Entry, column_of

LAMPUNG_DRIFT: Entries = {
    **LAMPUNG,
    "in_project": Text("Drift check, Lampung", "Pemeriksaan simpangan, Lampung"),
    "in_remarks": Text(
        "The paper's drift table, with SRPMK and T = Ta assumed. The same three storeys fail with "
        "ρ = 1. The paper passes them, because it takes the limit from the elevation.",
        "Tabel simpangan makalah, dengan asumsi SRPMK dan T = Ta. Dengan ρ = 1 pun ketiga "
        "tingkat tersebut tidak memenuhi. Makalah menyatakannya memenuhi, karena batasnya "
        "dihitung dari elevasi.",
    ),
    "in_storey": [Text("Roof", "Atap"), "6", "5", "4", "3", "2"],
    "in_elevation": [23.25, 19.45, 15.65, 11.85, 7.55, 3.75],
    "in_weight": column_of(LAMPUNG["in_weight"])[:6],
    "in_displacement_x": [57.509, 53.279, 46.079, 35.676, 20.699, 7.584],
}

_FINISHES = (
    (Text("Ceiling", "Plafon"), 11),
    (Text("Screed", "Spesi"), 21),
    (Text("Tiles", "Keramik"), 24),
    (Text("Services", "Mekanikal dan elektrikal"), 25),
)
_TAKEOFF_COLUMNS = ("kind", "name", "count", "length", "width", "depth", "load")
_TAKEOFF: list[tuple[Entry, ...]] = [
    ("slab", None, None, 30, 18, 0.12, 2400),
    ("beam", "30 × 50", None, 204, 0.3, 0.5, 2400),
    ("column", "50 × 50", 24, 4, 0.5, 0.5, 2400),
    ("wall", None, None, 204, 4, None, 250),
    *(("finish", name, None, 30, 18, None, load) for name, load in _FINISHES),
]

PADANG_TAKEOFF: Entries = {
    **{name: entry for name, entry in PADANG.items() if name != "in_weight"},
    "in_remarks": Text(
        "Textbook, chapter 5. A floor's parts add up to 534,300 kg; the book prints 536,460 kg "
        "and takes g as 10. The model period is assumed.",
        "Buku ajar, bab 5. Jumlah bagian satu lantai adalah 534.300 kg; buku mencetak 536.460 kg "
        "dan memakai g = 10. Periode model merupakan asumsi.",
    ),
    "in_load_unit": "kg",
    "in_item_floor": [1] * len(_TAKEOFF),
    **{
        f"in_item_{name}": [line[place] for line in _TAKEOFF]
        for place, name in enumerate(_TAKEOFF_COLUMNS)
    },
    "in_floor_type": [1] * 4,
    "in_plan_x": 30,
    "in_plan_y": 18,
    "in_bays_x": 5,
    "in_bays_y": 3,
}

EXAMPLES = (
    Example("lampung-drift", LAMPUNG_DRIFT),
    Example("padang-takeoff", PADANG_TAKEOFF, ("default", "takeoff", "distribution")),
)
