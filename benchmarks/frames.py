"""FRAME_PUSHOVER, from cells to curve, beside OpenSeesPy on the same frames."""

import os
import sys
import warnings
from itertools import count
from pathlib import Path

import numpy as np
import openseespy.opensees as ops

from timing import for_avx2, quickest, report, seconds

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.frames import random_frame
from support.opensees_frames import Model

DRIFT = 0.025
_nudges = count()


def ours(case):
    # A target never used before, so that no remembered analysis answers.
    target = DRIFT * case.elevations[-1] + 1e-9 * next(_nudges)
    return np.array(case.push(target, "curve", pattern=case.elevations, p_delta=True)).T


def theirs(case):
    model = Model(case, hinges=True, p_delta=True)
    model.gravity(case.weights, steps=1)
    return model.push(case.elevations, DRIFT * case.elevations[-1], steps=500)


def main():
    warnings.simplefilter("ignore")
    ops.logFile(os.devnull, "-noEcho")
    small = random_frame(1, storeys=6, bays=3, hardening=0.02)
    curve, reference = ours(small), theirs(small)
    apart = np.abs(np.interp(reference[0], *curve) - reference[1]).max() / curve[1].max()
    whole = reference.shape[1] == 501
    report("6 storeys, 3 bays: gap to OpenSeesPy", f"{apart:.2%}", "< 1 %", whole and apart < 0.01)
    we, they = seconds(lambda: ours(small), 15), seconds(lambda: theirs(small))
    work = f"6 storeys, 3 bays: {we * 1000:.1f} ms, OpenSeesPy {they * 1000:.0f} ms"
    report(work, f"{they / we:.1f} times", "3 times", they > 3 * we)

    loss = {"hinge_a": 0.02, "hinge_b": 0.03, "hinge_c": 0.2}
    for name, extra in {"bare": {}, "walls, strength loss": {"walls": True, **loss}}.items():
        tall = random_frame(1, storeys=20, bays=5, hardening=0.02, **extra)
        taken = seconds(lambda tall=tall: ours(tall))
        report(f"20 storeys, 5 bays, {name}", f"{taken:.2f} s", "< 2 s", taken < 2)
    for storeys, bays in ((49, 9), (35, 13)):
        large = random_frame(1, storeys, bays, hardening=0.02, walls=True, **loss)
        taken = quickest(lambda large=large: ours(large), 3)
        work = f"490 joints: {storeys} storeys, {bays} bays, walls, strength loss"
        report(work, f"{taken:.2f} s", "< 5 s", taken < 5)


if __name__ == "__main__":
    for_avx2()
    main()
