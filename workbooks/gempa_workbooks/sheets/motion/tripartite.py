"""The tripartite chart: pseudo-velocity against period, with diagonals for PSA and SD."""

import math
import re
from dataclasses import replace

from gempa.catalogue import motion as q
from gempa.text import Text
from gempa.units import G
from gempa_workbooks.document import Book, Chart, Column, Series
from gempa_workbooks.sheets.motion.suite import GREY

PERIODS = (0.01, 10.0)
_VELOCITIES = (0.001, 10.0)
_ACCELERATIONS = {0.001: "0.001 g", 0.01: "0.01 g", 0.1: "0.1 g", 1: "1 g", 10: "10 g"}
_DISPLACEMENTS = {1e-4: "0.1 mm", 1e-3: "1 mm", 0.01: "10 mm", 0.1: "100 mm", 1: "1 m"}


def tripartite_chart(book: Book, curves: list[Series]) -> Chart:
    diagonals = [
        *(_diagonal(book, label, PSA * G / math.tau, 1) for PSA, label in _ACCELERATIONS.items()),
        *(_diagonal(book, label, SD * math.tau, -1) for SD, label in _DISPLACEMENTS.items()),
    ]
    title = Text("Tripartite spectrum, 5 %", "Spektrum tripartit, 5 %")
    return Chart(title, "T (s)", "PSV (m/s)", [*diagonals, *curves], True, PERIODS, _VELOCITIES)


def _diagonal(book: Book, label: str, at_one_second: float, slope: int) -> Series:
    """PSV = at_one_second·T^slope, across the chart, labelled near its upper end."""
    low, high = sorted((PSV / at_one_second) ** slope for PSV in _VELOCITIES)
    foot, head = (max(low, PERIODS[0]), min(high, PERIODS[1]))[::slope]
    periods = [foot, head / 1.6**slope, head]
    name = "diagonal_" + re.sub(r"\W", "_", label)
    book.work.table(
        [
            Column(f"{name}_T", q.T1, values=periods),
            Column(f"{name}_PSV", q.PSV, values=[at_one_second * T**slope for T in periods]),
        ],
        len(periods),
    )
    text = Text(label, label.replace(".", ","))
    line = Series(text, f"{name}_T", f"{name}_PSV", "thin", colour=GREY, complete=True)
    return replace(line, in_legend=False, labelled_at=1)
