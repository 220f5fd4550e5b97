"""Seeded random buildings with every input of `--sheets submission` filled in."""

import random
from itertools import accumulate, product

from gempa.sni1726.components import Mounting, all_kinds

SYSTEMS = ("C.1", "C.4", "C.5", "B.1", "B.4", "A.1", "D.3")
IRREGULARITIES = ("H1", "H2", "H3", "H4", "H5", "V1", "V3", "V4", "V5")


def random_entries(seed):
    pick = random.Random(seed)
    above = [*accumulate(round(pick.uniform(3, 5), 1) for _ in range(pick.randint(3, 6)))]
    storeys = {"in_elevation": [-6.5, -3, 0, *above]}
    storeys["in_weight"] = [pick.uniform(3000, 6000) for _ in storeys["in_elevation"]]
    for x in "xy":
        storeys[f"in_transfer_{x}"] = [None] * 3 + [pick.choice((None, 150)) for _ in above]
    storeys["in_drift_x"] = [None] * 3 + [pick.uniform(2, 15) for _ in above]
    storeys["in_drift_y"] = [None] * 3 + [pick.uniform(2, 9) for _ in above]
    step = pick.choice((1, -1))
    entries = {name: column[::step] for name, column in storeys.items()}
    entries |= _site(pick, seed) | _systems(pick, above) | _schedules(pick, len(above))
    return entries | {
        "in_risk_category": ("III", "II", "IV", "II")[seed % 4],
        "in_grade": pick.uniform(-3, 1),
        "in_deck": pick.choice(("concrete", "light")),
        "in_allow_drift_forces": pick.choice(("yes", "no")),
        "in_allow_drift_period": "yes",
        "in_allow_modal_overturning": "yes",
        "in_M_dynamic_x": 50_000,
        **{f"in_irregular_{kind}": "no" for kind in IRREGULARITIES},
        **{f"in_irregular_{kind}": pick.choice(("no", "yes")) for kind in ("H2", "H4")},
    }


def _site(pick, seed):
    hazard = (1.2, 0.09, 0.19, 0.8)[seed % 4]  # with the class and the risk: D, B, C and D
    longitudes, latitudes = zip(*product((110.0, 110.1), (-7.1, -7.0)), strict=True)
    entries = {
        "in_site_class": ("SE", "SD", "SC", "SD")[seed % 4],
        "in_longitude": pick.uniform(110, 110.1),
        "in_latitude": pick.choice((-7.1, pick.uniform(-7.1, -7))),
        "in_node_longitude": longitudes,
        "in_node_latitude": latitudes,
        "in_node_Ss": [hazard * pick.uniform(1.4, 1.7) for _ in latitudes],
        "in_node_S1": [hazard * pick.uniform(0.4, 0.55) for _ in latitudes],
        "in_node_TL": [pick.choice((6, 12)) for _ in latitudes],
    }
    if hazard > 0.5:
        entries["in_vertical_period"] = pick.uniform(0.02, 1)
    if seed % 4 == 3:
        periods = [0, 0.15, 0.4, 0.9, 1.6, 3, 5.5]
        shape = (0.4, 1, 1, 0.7, 0.4, 0.2, 0.1)
        entries["in_study_T"] = periods
        entries["in_study_Sa"] = [Sa * pick.uniform(0.8, 1.2) for Sa in shape]
    return entries


def _systems(pick, above):
    period = pick.uniform(0.3, 3)
    entries = {
        "in_system_beside_y": pick.choice(SYSTEMS),
        "in_system_below_x": pick.choice(SYSTEMS),
        "in_transition": pick.choice(above[:-1]),
        "in_T_model_x": period,
        "in_tower_period_x": period / 1.05,
        "in_tower_stiffness_x": 1e5,
        "in_podium_stiffness_x": 2e6,
        "in_podium_rho_x": pick.choice((None, 1)),
    }
    for x in "xy":
        entries |= {
            f"in_system_{x}": pick.choice(SYSTEMS),
            f"in_diaphragm_span_{x}": pick.uniform(10, 60),
            f"in_diaphragm_depth_{x}": 12,
            f"in_diaphragm_deflection_{x}": pick.choice((None, 5, 30)),
            f"in_support_drift_{x}": 10,
            f"in_collector_share_{x}": pick.random(),
        }
    return entries


def _schedules(pick, storeys):
    parts, walls = range(24), range(5)
    mountings = (None, *(mounting.value for mounting in Mounting))
    return {
        "in_part_kind": [pick.choice(all_kinds()).name.id for _ in parts],
        "in_part_level": [pick.choice(("dasar", *map(str, range(1, storeys + 1)))) for _ in parts],
        "in_part_weight": [pick.choice((0.05, 0.08, 1.5, pick.uniform(2, 90))) for _ in parts],
        "in_part_Ip": [pick.choice((None, 1, 1.5)) for _ in parts],
        "in_part_height": [pick.choice((None, None, 0.4, 7)) for _ in parts],
        "in_part_mounting": [pick.choice(mountings) for _ in parts],
        "in_wall_weight": [pick.uniform(5, 40) for _ in walls],
        "in_wall_span": [pick.choice((None, 0, 12, 40)) for _ in walls],
        "in_wall_elevation": [pick.choice((None, -3, 5, 99)) for _ in walls],
        "in_tie_load": [pick.uniform(500, 5000) for _ in walls],
    }
