"""The space model: its modes beside OpenSeesPy's, a changed size, and real ETABS models.

The times are CPU times.
"""

import resource
import subprocess
import sys
import time
import warnings
from itertools import count, product
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import numpy as np
import openseespy.opensees as ops

from timing import report

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.buildings import regular
from support.e2k import Sketch, box
from support.needs import ROOT
from support.opensees_buildings import Model

_nudges = count(1)
_SOLVE = "import sys, pathlib, gempa.e2k.building as b; b.read_building(pathlib.Path(sys.argv[1]))"


def cpu_seconds(work, repeats=5):
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return median(times)


def changed(storeys):
    """With a size never used before, so that no remembered solution answers."""
    column = {"kind": "column", "E": 25000, "b": 0.5, "h": 0.6 + 1e-12 * next(_nudges)}
    return regular(storeys, [6] * 6, [5] * 4, [column])


def row_by_row(building):
    places = product(range(1, len(building.elevations) + 1), range(1, 8), range(1, 6))
    places = [dict(zip(("storey", "x", "y"), place, strict=True)) for place in places]
    reach = {"column": (7, 5), "beam_x": (6, 5), "beam_y": (7, 4), None: (6, 4)}

    def spread(rows):
        return [
            row | at
            for row in rows
            for at in places
            if at["x"] <= reach[row.get("kind")][0] and at["y"] <= reach[row.get("kind")][1]
        ]

    building.members, building.floors = spread(building.members[:3]), spread(building.floors)
    return building


def beside_opensees():
    building = row_by_row(changed(20))
    ours = changed(20)("MODES", "T", 12)
    we = cpu_seconds(lambda: changed(20)("MODES", "T", 12), 15)
    times = {}
    for numberer, system in (("RCM", "BandGeneral"), ("RCM", "UmfPack"), ("AMD", "UmfPack")):
        start = time.process_time()
        model = Model(building)
        ops.numberer(numberer)
        ops.system(system)
        theirs = model.periods(12)
        times[f"{numberer}, {system}"] = time.process_time() - start
        assert np.allclose(ours, theirs, rtol=1e-6)
    best = min(times, key=times.get)
    print("OpenSeesPy:", "; ".join(f"{name} {taken:.2f} s" for name, taken in times.items()))
    work = f"12 modes, 20 storeys, 6 × 4 bays: {we * 1000:.0f} ms"
    report(work, f"{times[best] / we:.0f} times", "20 times", times[best] > 20 * we)


def after_a_change():
    """What a workbook asks again: floors, modes, gravity, and each case with its member forces."""
    building, forces = changed(10), [100] * 10
    building("FLOORS"), building("MODES"), building("GRAVITY", "dead")
    for direction, eccentricity in product("xy", (0.05, -0.05)):
        for item in (None, "Mi"):
            building("STATIC", forces, direction, item, eccentricity)
            building("CQC", [0.8, 0.6], 8, 1, 5.5, direction, item, eccentricity)


def whole_process(name, path, most_seconds):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([sys.executable, "-c", _SOLVE, path], check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    taken = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    megabytes = after.ru_maxrss / 1024
    met = taken < most_seconds and megabytes < 1024
    report(name, f"{taken:.1f} s {megabytes:.0f} MB", f"< {most_seconds} s, 1 GB", met)


def tower(folder):
    """Thirty storeys of 6 × 4 bays, with shell slabs on a 1.25 m mesh and four walls."""
    xs, ys = tuple(range(0, 37, 6)), tuple(range(0, 25, 6))
    sketch = Sketch(30).frame(xs, ys)
    for x, y in product(xs[:-1], ys[:-1]):
        sketch.floor(box(x, y, x + 6, y + 6))
    for start, stop in (
        ((12, 0), (18, 0)),
        ((12, 24), (18, 24)),
        ((0, 6), (0, 12)),
        ((36, 6), (36, 12)),
    ):
        sketch.wall(start, stop)
    sketch.add('PDELTA METHOD "ITERATIVE"', 'PDELTA LOAD "Dead" FACTOR 1')
    (path := folder / "tower.e2k").write_text(sketch.text)
    return path


def main():
    warnings.simplefilter("ignore")
    if (largest := ROOT.parent / "shared/data/models/offset5-v21.e2k").exists():
        whole_process("offset5-v21.e2k, 4,861 joints: 12 modes, whole process", largest, 10)
    with TemporaryDirectory() as folder:
        whole_process("30 storeys with slabs, walls and P-delta: the same", tower(Path(folder)), 30)
    after_a_change()
    taken = cpu_seconds(after_a_change)
    report(
        "A changed size in 10 storeys of 6 × 4 bays: 19 calls",
        f"{taken:.2f} s",
        "< 0.5 s",
        taken < 0.5,
    )
    beside_opensees()


if __name__ == "__main__":
    main()
