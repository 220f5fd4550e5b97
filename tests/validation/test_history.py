import math

import numpy as np

from gempa_addin import functions as f
from gempa_workbooks.create.examples import EXAMPLES
from support.motions import INCH, column, el_centro
from support.workbooks import assert_clean, calculated

NEWMARK = ("Newmark's method, a half-sine pulse", "Chopra, Dynamics of Structures, chapter 5")
ELASTOPLASTIC = ("Elastoplastic oscillator, El Centro", "Chopra, Dynamics of Structures, chapter 7")
TOWER = ("Water tower under a blast", "Textbook, chapter 7, after Clough and Penzien")

PULSE = [10 * math.sin(math.pi * step / 6) if step < 6 else 0 for step in range(11)]
BLAST = [19.32 * max(5 - abs(step - 5), 0) for step in range(19)]


def test_average_acceleration(verify):
    ours = f.THA_FORCE(PULSE, 0.1, 0.2533, 10, "displacement", method="newmark")[1:]
    printed = [0.0437, 0.2326, 0.6121, 1.0825, 1.4309, 1.4231, 0.9622, 0.1908, -0.6044, -1.1442]
    verify(NEWMARK, "Displacements (in), elastic", ours, published=printed, abs=1.5e-4)


def test_average_acceleration_with_yielding(verify):
    ours = f.THA_FORCE(PULSE, 0.1, 0.2533, 10, "displacement", 0.05, 7.5, 0, "newmark")[1:10]
    printed = [0.0437, 0.2326, 0.6121, 1.1143, 1.6214, 1.9891, 2.0951, 1.9240, 1.5602]
    verify(NEWMARK, "Displacements (in), elastoplastic", ours, published=printed, abs=1.5e-4)


def test_elastoplastic_peaks(verify):
    elastic = column(f.GM_SPECTRUM(el_centro(), 0.02, 0.5, "PSA"))[0]
    ours = np.array(
        [f.THA_SDOF(el_centro(), 0.02, 0.5, "peak", 0.05, elastic / R) for R in (2, 4, 8)]
    )
    quantity = "Peak (in) at 1/2, 1/4, 1/8 of the elastic force"
    verify(ELASTOPLASTIC, quantity, ours / INCH, recomputed=[1.62, 1.75, 2.07], abs=0.008)


def test_water_tower(verify):
    history = column(f.THA_FORCE(BLAST, 0.005, 3, 2700, "displacement"))
    quantity = "Exact displacement (ft) at 0.05 and 0.08 s"
    verify(TOWER, quantity, history[[10, 16]], recomputed=[0.01673, 0.02355], abs=6e-6)
    table = dict(f.THA_FORCE(BLAST, 0.005, 3, 2700))
    verify(TOWER, "Peak (ft)", table["peak (m)"], recomputed=0.02372, abs=6e-6)
    verify(TOWER, "Peak force (kips)", table["peak_force (kN)"], recomputed=64.05, abs=0.006)


def test_the_duhamel_sheet(verify):
    tower = calculated(EXAMPLES["water-tower"].typed(), "duhamel")
    assert_clean(tower)
    feet = [tower.named("out_duhamel_v")[row] / 304.8 for row in (10, 16)]
    quantity = "Displacement (ft) by Simpson's rule at 0.05 and 0.08 s"
    verify(TOWER, quantity, feet, published=[0.0169, 0.0238], abs=1e-4)
