"""Scoring the checker against a key."""

import json
import tempfile
import zipfile
from dataclasses import dataclass, field
from pathlib import Path

from gempa import InputError
from gempa_workbooks.checking.calculation import check_sheets
from gempa_workbooks.checking.cells import Location
from gempa_workbooks.checking.checker import check
from gempa_workbooks.xlsx.addresses import position

from .workbook import HandCalculation

KEYED = sorted(Path(__file__).with_name("keyed").glob("*.zip"))
"""Sets of workbooks, each written by a model that had not seen the checker."""


def _place(cell):
    sheet, _, address = cell.rpartition("!")
    return Location(sheet, *position(address))


@dataclass
class Score:
    mistakes: int = 0
    calculated: int = 0
    missed: list = field(default_factory=list)
    unjudged: list = field(default_factory=list)
    false_alarms: list = field(default_factory=list)

    def add(self, layout, seed):
        """Every third building has no mistake, and the others one or two."""
        hand = HandCalculation(layout, seed, mistakes=seed % 3)
        try:
            cells = check_sheets(Path(layout.name), hand.sheets()).cells
        except InputError:
            cells = []
        self._count((layout.name, seed), cells, hand.wrong, hand.right, hand.touched)

    def add_file(self, path):
        """Its key stands beside it, as with the samples in `../shared/data/hand-calcs`."""
        key = json.loads(path.with_suffix(".json").read_text(encoding="utf-8"))
        wrong = [list(map(_place, mistake["cells"])) for mistake in key["wrong"]]
        right = list(map(_place, key["right"]))
        touched = {place for places in wrong for place in places}
        self._count((path.name,), check(path).cells, wrong, right, touched)

    def _count(self, case, cells, wrong, right, touched):
        judged = {cell.place for cell in cells}
        blamed = {cell.place for cell in cells if cell.status == "wrong"}
        self.mistakes += len(wrong)
        self.calculated += len(right)
        self.missed += [(*case, places[0]) for places in wrong if blamed.isdisjoint(places)]
        self.unjudged += [(*case, place) for place in right if place not in judged]
        self.false_alarms += [(*case, place) for place in sorted(blamed - touched)]

    @property
    def found(self):
        return 1 - len(self.missed) / self.mistakes

    @property
    def judged(self):
        return 1 - len(self.unjudged) / self.calculated

    @property
    def alarms_per_1000(self):
        return 1000 * len(self.false_alarms) / self.calculated

    def __str__(self):
        return (
            f"{self.found:.1%} of {self.mistakes} mistakes found, "
            f"{self.judged:.1%} of {self.calculated} cells judged, "
            f"{self.alarms_per_1000:.2f} false alarms in 1000"
        )


def score(layouts, seeds):
    total = Score()
    for layout in layouts:
        for seed in seeds:
            total.add(layout, seed)
    return total


def score_keyed(archive):
    total = Score()
    with zipfile.ZipFile(archive) as files, tempfile.TemporaryDirectory() as folder:
        files.extractall(folder)
        for path in sorted(Path(folder).glob("*.xlsx")):
            total.add_file(path)
    return total
