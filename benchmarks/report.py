"""Writing a report: the example `padang`, and how the time grows with the storeys.

Windows does not tell a child's processor time, so run this elsewhere.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

import gempa_workbooks
from timing import report


def tower(storeys: int) -> dict[str, object]:
    """With a modal analysis and drifts that differ in X and Y, so that every table is printed."""
    levels = range(storeys, 0, -1)
    return {
        "in_storey": [f"L{level}" for level in levels],
        "in_elevation": [3.0 * level for level in levels],
        "in_weight": [5000.0] * storeys,
        "in_stiffness_x": [2e6 + 4e4 * (storeys - level) for level in levels],
        "in_stiffness_y": [3e6 + 4e4 * (storeys - level) for level in levels],
        "in_displacement_x": [4.0 * level for level in levels],
        "in_displacement_y": [3.0 * level for level in levels],
    }


def seconds_for(book: Path) -> float:
    """The median processor time of the whole command, which other work disturbs little."""
    command = [sys.executable, "-m", "gempa_workbooks", "report", book, "--force"]
    times = []
    for _ in range(3):
        before = os.times()
        subprocess.run(command, check=True, capture_output=True)
        after = os.times()
        times.append(sum(after[2:4]) - sum(before[2:4]))
    return median(times)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        gempa_workbooks.new(book := Path(folder, "padang.xlsx"), example="padang")
        taken = seconds_for(book)
        report("gempa report, padang", f"{taken:.2f} s", "< 4 s", taken < 4)
        times = []
        for storeys in (40, 200):
            gempa_workbooks.new(book, example="padang", inputs=tower(storeys), force=True)
            times.append(seconds_for(book))
        growth = times[1] / times[0]
        work = f"200 storeys ({times[1]:.1f} s) over 40 ({times[0]:.1f} s)"
        report(work, f"{growth:.1f} times", "≤ 5 times", growth <= 5)


if __name__ == "__main__":
    main()
