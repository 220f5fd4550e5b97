"""Seeded random buildings with every input of the static procedure filled in."""

import random
from itertools import accumulate

from gempa.earlier.pptgiug1983 import TABLES
from gempa.sni1726.occupancy import all_occupancies

SYSTEMS = ("C.1", "C.3", "C.5", "C.5", "C.6", "B.1", "B.4", "D.3", "E.2", "G.3")


def random_entries(seed):
    """For `--sheets static`. The site class, risk category and weights come from their sheets."""
    pick = random.Random(seed)
    heights = [round(pick.uniform(2.8, 6.5), 2) for _ in range(pick.choice((1, 2, 4, 7, 12)))]
    entries = {**_site(pick), **_takeoff(pick), **_building(pick), **_members(pick)}
    entries |= _modes(pick)
    storeys = {"in_elevation": [round(h, 2) for h in accumulate(heights)]}
    storeys["in_floor_type"] = [pick.randint(1, 2) for _ in heights]
    storeys["in_gravity_load"] = [pick.uniform(3000, 30_000) for _ in heights]
    storeys["in_perimeter_bays"] = [pick.choice((None, 1.5, 2, 4)) for _ in heights]
    for x in "xy":
        entries |= {f"in_{name}_{x}": value for name, value in _direction(pick).items()}
        storeys |= {f"in_{name}_{x}": value for name, value in _columns(pick, heights).items()}
    if seed % 2:
        storeys = {name: [0 if name == "in_elevation" else None, *v] for name, v in storeys.items()}
    step = pick.choice((1, -1))
    return entries | {name: column[::step] for name, column in storeys.items()}


def _site(pick):
    layers = range(pick.randint(1, 9))
    stiffness, hazard = pick.uniform(0.6, 3), pick.choice((0.15, 0.4, 1, 1.6))
    counts = (">50", "50/10", 8, 17, 24, 35, 120)
    return {
        "in_layer_thickness": [round(pick.uniform(1, 9), 1) for _ in layers],
        "in_layer_vs": [pick.uniform(150, 400) * stiffness for _ in layers],
        "in_layer_N": [pick.choice(counts) for _ in layers],
        "in_layer_su": [pick.choice((None, None, 22, 70, 300)) for _ in layers],
        "in_layer_PI": [pick.choice((None, 15, 40)) for _ in layers],
        "in_layer_water": [pick.choice((None, 30, 55)) for _ in layers],
        "in_occupancy": [use.name.id for use in pick.sample(all_occupancies()[:28], 2)],
        "in_Ss": pick.uniform(0.7, 1.3) * hazard,
        "in_S1": pick.uniform(0.2, 0.6) * hazard,
        "in_PGA": pick.uniform(0.05, 0.7),
        "in_probability": pick.uniform(0.01, 0.9),
        "in_return_period": pick.uniform(20, 3000),
        "in_years": pick.choice((None, 75)),
        "in_Ss_2012": pick.uniform(0.2, 1.6),
        "in_S1_2012": pick.uniform(0.05, 0.7),
        "in_zone_2002": pick.randint(1, 6),
        "in_soil_2002": pick.choice(("keras", "medium", "tanah lunak")),
    }


def _takeoff(pick):
    unit, per_kN = pick.choice((("kN", 1), ("kg", 100)))
    lines = [
        (floor, kind, count, *sizes, load * per_kN * pick.uniform(0.7, 1.3))
        for floor in (1, 2)
        for kind, count, sizes, load in (
            ("slab", None, (30, pick.uniform(10, 30), 0.12), 24),
            ("column", 24, (4, 0.5, 0.5), 24),
            ("partition", None, (30, 18, None), 0.48),
            ("storage", 2, (6, None, 6), 6),
            ("equipment", 3, (None, None, None), 20),
        )
    ]
    names = ("floor", "kind", "count", "length", "width", "depth", "load")
    columns = zip(names, zip(*lines, strict=True), strict=True)
    return {"in_load_unit": unit, **{f"in_item_{name}": list(column) for name, column in columns}}


def _building(pick):
    answers = ("no", "no", "no", "yes")
    return {
        "in_rho": pick.choice((None, 1, 1.3)),
        "in_rho_y": pick.choice((None, None, 1)),
        "in_includes_p_delta": pick.choice((None, "yes")),
        "in_case_D": pick.choice((None, "Dead", "PP, 2nd")),
        "in_case_SDL": pick.choice((None, "SIDL")),
        "in_raised_limit": pick.choice((None, "yes")),
        "in_beta": pick.choice((None, 0.7)),
        "in_drift_structure": pick.choice((None, "masonry", "masonry-cantilever")),
        "in_reduced_live": pick.choice((None, "yes", "no")),
        "in_I_2002": pick.choice((1, 1.4)),
        "in_Wt": pick.choice((None, 30_000)),
        "in_use_1983": pick.choice(TABLES["I"]).name.en,
        **{f"in_irregular_{kind}": pick.choice(answers) for kind in ("H2", "H3", "H4", "H5", "V4")},
        **{f"in_regular_{letter}": pick.choice(("yes", "no")) for letter in "bcdehi"},
    }


def _members(pick):
    def forces():
        return [pick.choice((None, pick.uniform(-300, 300))) for _ in range(3)]

    loads = ("SDL", "L", "Lr", "R", "W", "Ex", "Ey")
    return {"in_effect_D": [100, -40, 0], **{f"in_effect_{load}": forces() for load in loads}}


def _modes(pick):
    count = pick.choice((3, 12))
    periods = accumulate(range(count - 1), lambda T, _: T * pick.uniform(0.6, 1), initial=1.5)
    modes = {"in_mode_period": list(periods)}
    for way in ("x", "y", "rz"):
        parts = [pick.random() ** 4 for _ in range(count)]
        held = pick.uniform(0.85, 1) / sum(parts)
        modes[f"in_mode_mass_{way}"] = [held * part for part in parts]
    return modes


def _direction(pick):
    return {
        "system": pick.choice(SYSTEMS),
        "T_model": pick.choice((None, pick.uniform(0.1, 2.5))),
        "frame_shear": pick.uniform(100, 1500),
        "V_dynamic": pick.choice((None, pick.uniform(500, 4000))),
        "case_factor": pick.choice((None, 1.5)),
        "drift_place": pick.choice((None, "edge", "centre")),
        "edge_displacement": pick.uniform(10, 80),
        "neighbour": pick.choice((None, 120)),
        "gap": 250,
        "plan": pick.choice((6, 24)),
        "bays": pick.randint(1, 6),
        "R_2002": pick.uniform(3, 8.5),
        "structure_1983": pick.choice(TABLES["K"]).name.en,
        "period_1983": pick.choice(("concrete", "steel", "other")),
        "C_1983": pick.uniform(0.03, 0.13),
    }


def _columns(pick, heights):
    spread = pick.choice((0.05, 0.4))

    def around(value):
        return [value * pick.uniform(1 - spread, 1 + spread) for _ in heights]

    drifts = [ratio * height for ratio, height in zip(around(2.5), heights, strict=True)]
    columns = {
        "displacement": list(accumulate(drifts)),
        "stiffness": around(2e5),
        "torsion_ratio": [1 + pick.uniform(0, 1.2 * spread) for _ in heights],
        "edge_ratio": [pick.uniform(1, 2.3) for _ in heights],
        "system_width": around(20),
        "strength": around(5000),
        "drift_2002": around(12),
        "strength_loss": [pick.choice((0, 0.2, 0.2, 0.5)) for _ in heights],
        "torsion_after": [pick.choice((None, 1.1, 1.1, 1.5)) for _ in heights],
    }
    for name in pick.choice(
        (["wall_shear"], ["frame_storey_shear"], ["wall_shear", "frame_storey_shear"])
    ):
        columns[name] = around(700)
    if pick.random() < 0.5:
        columns |= {"drift": around(9), "storey_shear": around(1500)}
    return columns
