"""The buildings of `support.buildings` in OpenSees, from the cells and with none of Gempa's code.

Each member and each panel needs a row of its own.
"""

import math
import os

import numpy as np
import openseespy.opensees as ops

G = 9.80665
RELEASES = {"none": 0, "i": 1, "j": 2, "both": 3}


class Model:
    def __init__(self, building, mass_shift=(0, 0)):
        """`mass_shift` moves each floor's mass by those fractions of its size along X and Y."""
        ops.wipe()
        ops.logFile(os.devnull, "-noEcho")
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self.building, self.nodes, self.elements = building, {}, {}
        self.x, self.y = (np.cumsum([0.0, 0.0, *b]) for b in (building.bays_x, building.bays_y))
        self.z = [0.0, *building.elevations]
        self.lumps = [[] for _ in self.z]
        for row in building.members:
            self._member(row)
        for row in building.floors:
            (x0, x1), (y0, y1) = self.x[row["x"] :][:2], self.y[row["y"] :][:2]
            mass = row["load"] * (x1 - x0) * (y1 - y0) / G
            own = mass * ((x1 - x0) ** 2 + (y1 - y0) ** 2) / 12
            self.lumps[row["storey"]].append((mass, (x0 + x1) / 2, (y0 + y1) / 2, own))
        floors = [self._floor(level, mass_shift) for level in range(1, len(self.z))]
        self.masters, self.masses, self.inertias, self.centres, self.sizes = map(
            np.array, zip(*floors, strict=True)
        )
        self.masters = self.masters.tolist()
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("UmfPack")
        ops.algorithm("Linear")
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")

    def node(self, level, x, y):
        if (level, x, y) not in self.nodes:
            tag = self.nodes[level, x, y] = len(self.nodes) + 1
            ops.node(tag, self.x[x], self.y[y], self.z[level])
            if level == 0:
                ops.fix(tag, *[1] * 6)
        return self.nodes[level, x, y]

    def _floor(self, level, shift):
        mass, x, y, own = np.array(self.lumps[level]).T
        centre = np.array([mass @ x, mass @ y]) / mass.sum()
        inertia = (own + mass * ((x - centre[0]) ** 2 + (y - centre[1]) ** 2)).sum()
        tied = [tag for at, tag in self.nodes.items() if at[0] == level]
        size = np.ptp([ops.nodeCoord(tag)[:2] for tag in tied], axis=0)
        master = 100_000 + level
        ops.node(master, *(centre + size * shift), self.z[level])
        ops.fix(master, 0, 0, 1, 1, 1, 0)
        ops.mass(master, mass.sum(), mass.sum(), 0, 0, 0, inertia)
        ops.rigidDiaphragm(3, master, *tied)
        return master, mass.sum(), inertia, centre, size

    def _member(self, row):
        kind, top, x, y = (row[name] for name in ("kind", "storey", "x", "y"))
        foot = top if kind.startswith("beam") else top - 1
        ends = self.node(foot, x, y), self.node(top, x + ("_x" in kind), y + ("_y" in kind))
        tag, E = len(self.elements) + 1, row["E"] * 1000.0
        points = np.array([ops.nodeCoord(end) for end in ends])
        A = row.get("A") or row["b"] * row["h"]
        line_load = row.get("unit_weight", 0) * A + row.get("w", 0)
        self.elements[kind, top, x, y] = tag, line_load
        for level, point in zip((foot, top), points, strict=True):
            self.lumps[level].append((line_load * math.dist(*points) / 2 / G, *point[:2], 0))
        if kind.startswith("brace"):
            ops.uniaxialMaterial("Elastic", tag, E)
            ops.element("Truss", tag, *ends, A, tag)
            return
        turn = math.radians(row.get("angle", 0))
        third = {"beam_x": (0, -1, 0), "beam_y": (1, 0, 0)}
        ops.geomTransf("Linear", tag, *third.get(kind, (-math.sin(turn), math.cos(turn), 0)))
        factor = row.get("I_factor", 1)
        if "A" in row:
            pins = RELEASES[row.get("release", "none")]
            section = A, E, E / 2.4, row["J"], row["I_minor"] * factor, row["I_major"] * factor
            releases = ("-releasez", pins, "-releasey", pins)
            ops.element("elasticBeamColumn", tag, *ends, *section, tag, *releases)
        else:
            b, h = row["b"], row["h"]
            long, short = max(b, h), min(b, h)
            J = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - short**4 / long**4 / 12))
            section = A, J, h * b**3 / 12 * factor, b * h**3 / 12 * factor, A / 1.2, A / 1.2
            ops.element("ElasticTimoshenkoBeam", tag, *ends, E, E / 2.4, *section, tag)

    def periods(self, count):
        return 2 * np.pi / np.sqrt(ops.eigen(count))

    def solve(self, floor_loads=(), self_weight=False):
        """`floor_loads` has Fx, Fy and Mz for each floor. Gives each floor's ux, uy and rz."""
        ops.remove("loadPattern", 1)
        ops.remove("timeSeries", 1)
        ops.reset()
        ops.timeSeries("Constant", 1)
        ops.pattern("Plain", 1, 1)
        for master, (Fx, Fy, Mz) in zip(self.masters, floor_loads, strict=False):
            ops.load(master, Fx, Fy, 0, 0, 0, Mz)
        for (kind, *_), (tag, load) in self.elements.items():
            if self_weight and load:
                along = (0, 0, -load) if kind == "column" else (-load, 0, 0)
                ops.eleLoad("-ele", tag, "-type", "-beamUniform", *along)
        assert ops.analyze(1) == 0
        return np.array([ops.nodeDisp(master) for master in self.masters])[:, [0, 1, 5]]

    def forces(self, places):
        """Ni, Vi, Vi_minor, T, Mi_minor, Mi, Nj, Vj, Vj_minor, Mj_minor and Mj."""
        found = []
        for place in places:
            tag = self.elements[place][0]
            if place[0].startswith("brace"):
                f = np.zeros(12)
                f[6] = ops.eleResponse(tag, "axialForce")[0]
                f[0] = -f[6]
            else:
                f = ops.eleResponse(tag, "localForce")
            found.append([*f[:3], -f[3], f[4], -f[5], -f[6], -f[7], -f[8], -f[10], f[11]])
        return np.array(found)

    def column_drifts(self, axis):
        """For each storey, each column's place across `axis` and its drift along it."""
        found = [[] for _ in self.masters]
        for kind, top, x, y in self.elements:
            if kind == "column":
                foot, head = (ops.nodeDisp(self.nodes[n, x, y])[axis] for n in (top - 1, top))
                found[top - 1].append(((y, x)[axis], head - foot))
        return [np.array(sorted(storey)) for storey in found]

    def modes(self):
        """ω and the floors' shapes, from the flexibility that unit loads give."""
        count = 3 * len(self.masters)
        flexibility = np.array([self.solve(unit.reshape(-1, 3)).ravel() for unit in np.eye(count)])
        root = np.sqrt(np.column_stack([self.masses, self.masses, self.inertias]).ravel())
        values, vectors = np.linalg.eigh(flexibility * np.outer(root, root))
        return 1 / np.sqrt(values[::-1]), vectors[:, ::-1] / root[:, None], root**2
