"""Small ETABS text models, in kN and m, and the real ones."""

import json
from itertools import product

from gempa.e2k.building import building_of
from support.needs import shared_data

_DEFINITIONS = """\
  DIAPHRAGM "D1"  TYPE RIGID
  MATERIAL "C"  TYPE "Concrete"  WEIGHTPERVOLUME 24
  MATERIAL "C"  SYMTYPE "Isotropic"  E 2.5E+07  U 0.2  FC 30000
  FRAMESECTION "K"  MATERIAL "C"  SHAPE "Concrete Rectangular"  D 0.6 B 0.5
  FRAMESECTION "B"  MATERIAL "C"  SHAPE "Concrete Rectangular"  D 0.5 B 0.3
  FRAMESECTION "IPE300"  MATERIAL "C"  SHAPE "IPE300"
  SHELLPROP "S"  PROPTYPE "Slab"  MATERIAL "C"  MODELINGTYPE "ShellThin"  SLABTHICKNESS 0.15
  SHELLPROP "M"  PROPTYPE "Slab"  MATERIAL "C"  MODELINGTYPE "Membrane"  SLABTHICKNESS 0.15
  SHELLPROP "W"  PROPTYPE "Wall"  MATERIAL "C"  MODELINGTYPE "ShellThin"  WALLTHICKNESS 0.2
  LOADPATTERN "Dead"  TYPE "Dead"  SELFWEIGHT 1
  LOADPATTERN "SDL"  TYPE "Super Dead"  SELFWEIGHT 0
  LOADPATTERN "Live"  TYPE "Live"  SELFWEIGHT 0
  MASSSOURCE "Ms"  INCLUDEELEMENTS "No"  INCLUDEADDEDMASS "Yes"  INCLUDELOADS "Yes"
  MASSSOURCE "Ms"  LUMPATSTORIES "Yes"  ISDEFAULT "Yes"
  MASSSOURCELOAD "Ms"  "Dead"  1
  MASSSOURCELOAD "Ms"  "SDL"  1
  LOADCASE "Modal"  TYPE "Modal - Eigen"  INITCOND "PRESET"  MAXMODES 12"""


def real_model(name):
    """Its path, and what is known of it."""
    known = json.loads(shared_data("models", "expected.json").read_text("utf-8"))["models"]
    return shared_data("models", name), known[name]


class Sketch:
    """A point is (x, y), or (x, y, depth under its storey). Objects go on every storey."""

    def __init__(self, storeys=2, height=3.5):
        self.storeys = [f"L{n}" for n in range(1, storeys + 1)]
        self.lines = ['  PROGRAM "ETABS"  VERSION "21.0.0"', '  UNITS "KN" "M" "C"']
        self.lines += [f'  STORY "{name}"  HEIGHT {height}' for name in reversed(self.storeys)]
        self.lines += ['  STORY "Base"  ELEV 0', *_DEFINITIONS.splitlines()]
        self._points, self._count = {}, 0

    def add(self, *lines):
        self.lines += lines
        return self

    def point(self, at):
        if at not in self._points:
            self._points[at] = f'"{len(self._points) + 1}"'
            self.add(f"  POINT {self._points[at]}  {' '.join(map(str, at))}")
        return self._points[at]

    def _object(self, keyword, shape, fields):
        self._count += 1
        self.add(f'  {keyword} "O{self._count}"  {shape}')
        self.add(*(f'  {keyword}ASSIGN "O{self._count}" "{s}"  {fields}' for s in self.storeys))
        return f"O{self._count}"

    def fix(self, *points):
        for at in points:
            self.add(f'  POINTASSIGN {self.point(at)} "Base"  RESTRAINT "UX UY UZ RX RY RZ"')

    def column(self, at, fields='SECTION "K"'):
        self.fix(at)
        return self._object("LINE", f"COLUMN {self.point(at)} {self.point(at)} 1", fields)

    def beam(self, start, stop, fields='SECTION "B"'):
        return self._object("LINE", f"BEAM {self.point(start)} {self.point(stop)} 0", fields)

    def floor(self, corners, fields='SECTION "S" DIAPH "D1"'):
        named = " ".join(map(self.point, corners))
        return self._object("AREA", f"FLOOR {len(corners)} {named} {'0 ' * len(corners)}", fields)

    def wall(self, start, stop, fields='SECTION "W"'):
        self.fix(start, stop)
        a, b = self.point(start), self.point(stop)
        return self._object("AREA", f"PANEL 4 {a} {b} {b} {a} 1 1 0 0", fields)

    def frame(self, xs=(0, 6, 12), ys=(0, 5), place=lambda x, y: (x, y), columns='SECTION "K"'):
        for x, y in product(xs, ys):
            self.column(place(x, y), columns)
            if x != xs[0]:
                self.beam(place(xs[xs.index(x) - 1], y), place(x, y))
            if y != ys[0]:
                self.beam(place(x, ys[ys.index(y) - 1]), place(x, y))
        return self

    @property
    def text(self):
        return "\n".join([*self.lines, "  END", ""])

    @property
    def building(self):
        return building_of(self.text)

    @property
    def periods(self):
        return self.building.analysis.modes(3).T

    @property
    def weights(self):
        return self.building.analysis.floors.masses * 9.80665


def box(x0, y0, x1, y1):
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


WORDS = [
    "0",
    "-1",
    "1",
    "2",
    "7",
    "1E-09",
    "1E+15",
    "0,001",
    "999",
    '""',
    '"',
    "x",
    '"NONE"',
    '"Yes"',
]


def mutated(lines, chance):
    lines = list(lines)
    for _ in range(chance.choice([1, 1, 2, 5])):
        row, roll = chance.randrange(len(lines)), chance.random()
        words = lines[row].split() or [""]
        if roll < 0.15:
            words = []
        elif roll < 0.25:
            words = words[: chance.randrange(len(words))]
        elif roll < 0.5:
            words[chance.randrange(len(words))] = chance.choice(
                chance.choice(lines).split() or [""]
            )
        else:
            words[chance.randrange(len(words))] = chance.choice(WORDS)
        lines[row] = " ".join(words)
    return "\n".join(lines)
