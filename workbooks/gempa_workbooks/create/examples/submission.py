"""An office from its coordinates to its non-structural parts."""

from gempa.text import Text
from gempa_workbooks.create.examples.example import Example
from gempa_workbooks.document.fields import Entries, Entry

_PARTS: list[tuple[Entry, ...]] = [
    (Text("Brick wall, 1 m²", "Dinding bata, 1 m²"), "masonry-partition", "4", 2.5),
    (Text("Parapet, 1 m", "Parapet, 1 m"), "parapet", "5", 3),
    (Text("Precast panel", "Panel pracetak"), "cladding", "5", 18),
    (Text("Its fasteners", "Pengencang panel"), "cladding-fastener", "5", 18),
    (Text("Ceiling, 1 m²", "Plafon, 1 m²"), "ceiling", "5", 0.2),
    (Text("Roof tank", "Tangki atap"), "tank", "5", 55),
]
_REGULAR = ("H1", "H2", "H3", "H4", "H5", "V1", "V3", "V4", "V5")

BANDUNG: Entries = {
    "in_project": Text("Office with a basement, Bandung", "Kantor dengan besmen, Bandung"),
    "in_remarks": Text(
        "The building is made up. Ss and S1 are those of the official grid.",
        "Gedung ini rekaan. Ss dan S1 diambil dari grid resmi.",
    ),
    "in_address": Text("Bandung, West Java", "Bandung, Jawa Barat"),
    "in_hazard_source": Text("the ministry's site", "situs web Kementerian PU"),
    **dict.fromkeys(("in_latitude", "in_node_latitude"), -6.9),
    **dict.fromkeys(("in_longitude", "in_node_longitude"), 107.6),
    "in_node_Ss": 1.189,
    "in_node_S1": 0.515,
    "in_site_class": "SD",
    "in_risk_category": "II",
    **dict.fromkeys(("in_system_x", "in_system_y"), "C.5"),
    "in_storey": ["5", "4", "3", "2", "1", "B1"],
    "in_elevation": [16, 12, 8, 4, 0, -3.5],
    "in_weight": [4200, 5400, 5400, 5400, 6500, 7000],
    **{f"in_irregular_{kind}": "no" for kind in _REGULAR},
    "in_deck": "concrete",
    "in_diaphragm_span_x": 6,
    "in_diaphragm_depth_x": 30,
    "in_diaphragm_span_y": 6,
    "in_diaphragm_depth_y": 18,
    "in_grade": -0.5,
    **dict.fromkeys(("in_stiff_soil", "in_basement_walls", "in_basement_alone"), "yes"),
    "in_tie": ["TB1", "TB2"],
    "in_tie_load": [2600, 1500],
    "in_tie_strength": [450, 300],
    **{
        name: [part[place] for part in _PARTS]
        for place, name in enumerate(("in_part", "in_part_kind", "in_part_level", "in_part_weight"))
    },
}

EXAMPLES = (
    Example("bandung", BANDUNG, ("location", "diaphragms", "basement", "ties", "nonstructural")),
)
