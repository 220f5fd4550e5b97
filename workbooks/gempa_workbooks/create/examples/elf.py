"""A design spectrum and two buildings by the equivalent lateral force procedure."""

from gempa.text import Text
from gempa_workbooks.create.examples.example import Example
from gempa_workbooks.document.fields import Entries

BUKITTINGGI: Entries = {
    "in_project": Text("Design spectrum, Bukittinggi", "Spektrum desain, Bukittinggi"),
    "in_remarks": Text(
        "Textbook, chapter 4. Risk category II is assumed.",
        "Buku ajar, bab 4. Kategori risiko II merupakan asumsi.",
    ),
    "in_site_class": "SD",
    "in_Ss": 2.0,
    "in_S1": 0.8,
    "in_TL": 8,
    "in_risk_category": "II",
}

PADANG: Entries = {
    "in_project": Text("Four-storey office, Padang", "Kantor empat lantai, Padang"),
    "in_remarks": Text(
        "Textbook, chapter 5. The model period is assumed, so that T = Cu·Ta as in the book.",
        "Buku ajar, bab 5. Periode model merupakan asumsi, agar T = Cu·Ta seperti di buku.",
    ),
    "in_site_class": "SE",
    "in_Ss": 1.2,
    "in_S1": 0.6,
    "in_risk_category": "II",
    "in_system_x": "SRPMK",
    "in_system_y": "SRPMK",
    "in_T_model_x": 0.9,
    "in_T_model_y": 0.9,
    "in_storey": [Text("Roof", "Atap"), "3", "2", "1"],
    "in_elevation": [16, 12, 8, 4],
    "in_weight": [5364.6] * 4,
}

LAMPUNG: Entries = {
    "in_project": Text("Seven-storey building, Lampung", "Gedung tujuh lantai, Lampung"),
    "in_remarks": Text(
        "The paper gives neither R nor T: SRPMK and T = Ta are assumed.",
        "Makalah tidak memberi R maupun T: diasumsikan SRPMK dan T = Ta.",
    ),
    "in_site_class": "SE",
    "in_Ss": 0.758,
    "in_S1": 0.324,
    "in_risk_category": "IV",
    "in_system_x": "SRPMK",
    "in_system_y": "SRPMK",
    "in_storey": [Text("Roof", "Atap"), "6", "5", "4", "3", "2", "1"],
    "in_elevation": [27.045, 23.245, 19.445, 15.645, 11.845, 7.55, 3.85],
    "in_weight": [4741.9654, *[7973.7988] * 4, 8626.2211, 7710.8492],
}

EXAMPLES = (
    Example("bukittinggi", BUKITTINGGI),
    Example("padang", PADANG),
    Example("lampung", LAMPUNG),
)
