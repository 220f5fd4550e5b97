"""Buildings on a grid, as the cells that the `BUILDING_*` functions take."""

import random
from dataclasses import dataclass
from itertools import product

import numpy as np

from gempa_addin import functions


def table(rows, *required):
    header = list(dict.fromkeys([*required, *(name for row in rows for name in row)]))
    return [header, *([row.get(name) for name in header] for row in rows)]


@dataclass
class Building:
    bays_x: list
    bays_y: list
    elevations: list
    members: list
    floors: list

    @property
    def cells(self):
        members = table(self.members, "kind", "storey", "x", "y", "E")
        floors = table(self.floors, "storey", "x", "y", "load")
        return self.bays_x, self.bays_y, self.elevations, members, floors

    def __call__(self, function, *arguments):
        """A column comes back flat."""
        found = getattr(functions, f"BUILDING_{function}")(*self.cells, *arguments)
        return np.array(found)[:, 0] if len(found[0]) == 1 else found


def regular(storeys=3, bays_x=(6, 6), bays_y=(5,), members=(), floors=(), **extra):
    frame = [
        {"kind": "column", "E": 25000, "b": 0.5, "h": 0.6, **extra},
        {"kind": "beam_x", "E": 25000, "b": 0.3, "h": 0.6, **extra},
        {"kind": "beam_y", "E": 25000, "b": 0.3, "h": 0.5, **extra},
    ]
    elevations = [3.5 * storey for storey in range(1, storeys + 1)]
    return Building(
        list(bays_x), list(bays_y), elevations, [*frame, *members], [{"load": 8}, *floors]
    )


def irregular(seed):
    """L-shaped, with a setback, turned columns, pins and braces. Each member has its own row."""
    chance = random.Random(seed)
    between = chance.uniform
    bays_x, bays_y = ([between(3, 8) for _ in range(chance.randint(2, 4))] for _ in "xy")
    storeys = chance.randint(2, 5)
    elevations = np.cumsum([between(3, 5) for _ in range(storeys)]).tolist()
    members, floors = [], []
    for storey in range(1, storeys + 1):
        panels = {
            (x, y)
            for x, y in product(range(1, len(bays_x) + 1), range(1, len(bays_y) + 1))
            if (x, y) != (len(bays_x), len(bays_y)) and (storey < storeys or x > 1)
        }
        floors += [{"storey": storey, "x": x, "y": y, "load": between(4, 12)} for x, y in panels]
        around = {"column": ((0, 0), (1, 0), (0, 1), (1, 1))}
        around |= {"beam_x": ((0, 0), (0, 1)), "beam_y": ((0, 0), (1, 0))}
        for kind, steps in around.items():
            for x, y in sorted({(x + dx, y + dy) for x, y in panels for dx, dy in steps}):
                place = {"kind": kind, "storey": storey, "x": x, "y": y}
                members.append(place | _any_section(chance, kind))
        for kind in ("brace_x", "brace_y"):
            place = {"kind": kind, "storey": storey, "x": 2, "y": 1}
            if kind == "brace_y" or len(bays_x) > 2:
                members.append(place | {"E": 200000, "A": between(0.001, 0.003)})
    return Building(bays_x, bays_y, elevations, members, floors)


def _any_section(chance, kind):
    between = chance.uniform
    row = {"E": between(20000, 30000), "I_factor": between(0.35, 1), "unit_weight": 24}
    row |= {"angle": between(0, 90)} if kind == "column" else {"w": between(0, 10)}
    if chance.random() < 0.6:
        return row | {"b": between(0.25, 0.6), "h": between(0.3, 0.8)}
    row |= {"A": between(0.1, 0.3), "J": between(0.001, 0.004)}
    row |= {"I_major": between(0.002, 0.01), "I_minor": between(0.001, 0.004)}
    return row | (
        {} if kind == "column" else {"release": chance.choice(["none", "i", "j", "both"])}
    )
