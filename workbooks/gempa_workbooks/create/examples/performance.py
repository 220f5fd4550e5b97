"""A pushover curve evaluated, and a steel frame by plastic design."""

from gempa.text import Text
from gempa_workbooks.create.examples.example import Example
from gempa_workbooks.document.fields import Entries

ATC40: Entries = {
    "in_project": Text("Pushover of a four-storey building", "Pushover gedung empat lantai"),
    "in_remarks": Text(
        "A made-up building, to show the method.",
        "Bangunan hipotetis, untuk menunjukkan metodenya.",
    ),
    "in_SDS": 0.752,
    "in_SD1": 0.55,
    "in_site_class": "SD",
    "in_S1": 0.45,
    "in_risk_category": "II",
    "in_system_x": "SRPMK",
    "in_system_y": "SRPMK",
    "in_elevation": [4, 7.5, 11, 14.5],
    "in_weight": [3000, 3000, 3000, 2400],
    "in_pushover_building": "new",
    "in_pushover_duration": "long",
    "in_pushover_objective": "LS",
    "in_pushover_V_design": 1071.6,
    "in_pushover_mode_shape": [0.25, 0.55, 0.82, 1],
    "in_pushover_displacement": [0, 0.02, 0.05, 0.10, 0.20, 0.40],
    "in_pushover_shear": [0, 1200, 2250, 2850, 3150, 3250],
}

NIAS: Entries = {
    "in_project": Text("Three-storey steel frame, Nias", "Portal baja tiga lantai, Nias"),
    "in_remarks": Text(
        "The paper's spectrum is from SNI 1726:2012 (Fa 0.9, Fv 2.4). Storeys, bays and loads are "
        "assumed.",
        "Spektrum makalah dari SNI 1726:2012 (Fa 0,9; Fv 2,4). Tingkat, bentang, dan beban "
        "merupakan asumsi.",
    ),
    "in_site_class": "SE",
    "in_Ss": 1.5,
    "in_S1": 0.6,
    "in_SDS": 0.9,
    "in_SD1": 0.96,
    "in_risk_category": "II",
    "in_system_x": "C.1",
    "in_system_y": "C.1",
    "in_T_model_x": 0.8,
    "in_T_model_y": 0.8,
    "in_storey": [Text("Roof", "Atap"), "2", "1"],
    "in_elevation": [11, 7.5, 4],
    "in_weight": [1800, 2520, 2520],
    "in_pbpd_direction": "X",
    "in_pbpd_material": "steel",
    "in_pbpd_yield_drift": 0.01,
    "in_pbpd_target_drift": 0.025,
    "in_pbpd_compared_drift": [0.015, 0.025, 0.03],
    "in_pbpd_frames": 4,
    "in_pbpd_bays": 3,
    "in_pbpd_span": 6,
    "in_pbpd_hinge_span": 5.1,
    "in_pbpd_beam_load": 35,
}

CONNECTIONS: Entries = {
    "in_precast_fc": 35,
    "in_precast_fy": 415,
    "in_corbel_Vu": 370,
    "in_corbel_Nuc": 75,
    "in_corbel_av": 100,
    "in_corbel_b": 300,
    "in_corbel_h": 500,
    "in_corbel_d": 450,
    "in_corbel_surface": "monolithic",
    "in_corbel_lever_arm": 0.85,
    "in_bearing_span": 5400,
    "in_bearing_member": "beam",
    "in_bar_db": 22,
    "in_bar_cover": 50,
    "in_bar_spacing": 100,
}
"""For the sheet `precast`, in any example that has it."""

EXAMPLES = (Example("atc40", ATC40, ("pushover",)), Example("nias", NIAS, ("pbpd",)))
