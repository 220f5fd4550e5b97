"""A workbook with 44 records of 8,000 samples, beside release 0.1.0."""

import sys
import tempfile
from pathlib import Path

import numpy as np

from timing import for_avx2, report
from workbook import cost, first_release

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from support.motions import shaking

HEADER = "PEER\nSeeded noise\nACCELERATION IN UNITS OF G\nNPTS= 8000, DT= .0050 SEC"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, f"{seed}.AT2") for seed in range(44)]
        for seed, file in enumerate(files):
            values = shaking(seed, 0.005, 7999 * 0.005).reshape(-1, 5)
            np.savetxt(file, values, "%15.7E", header=HEADER, comments="")
        new = (sys.executable, "-m", "gempa_workbooks", "new", Path(folder, "a.xlsx"), "--force")
        command = (*new, "--example", "padang", "--records", *files)
        old = first_release(Path(folder))
        now = np.min([cost(*command) for _ in range(2)], 0)
        then = np.min([cost(*command, PYTHONPATH=old) for _ in range(2)], 0)
    for unit, ours, theirs, target in zip(("s", "MB"), now, then, (10, 500), strict=True):
        work = f"44 records, for which 0.1.0 takes {theirs:.0f} {unit}"
        report(work, f"{ours:.1f} {unit}", f"< {target} {unit}", ours < target)


if __name__ == "__main__":
    for_avx2()
    main()
