"""A workbook's engine calls through the real COM server, under Wine: `python benchmarks/addin.py`.

It makes every call of the example, so no one changed input can cost more. Excel's own share is not
in it. Set GEMPA_SETUP to a built set-up program to save building one.
"""

import sys
import tempfile
from pathlib import Path
from statistics import median
from unittest.mock import patch

from timing import report, seconds

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from gempa.errors import InputError
from gempa_addin import functions
from gempa_addin.declaration import WorksheetFunction
from gempa_workbooks.create.examples import EXAMPLES
from support import wine
from support.workbooks import calculated

FOLDER = r"C:\Gempa"
Calls = list[tuple[str, tuple[object, ...]]]


def engine_calls(example: str) -> Calls:
    calls: Calls = []
    call = WorksheetFunction.__call__

    def noted(function: WorksheetFunction, *arguments: object) -> object:
        omitted = (None,) * (len(function.parameters) - len(arguments))
        calls.append((function.name, arguments + omitted))
        return call(function, *arguments)

    entries = EXAMPLES[example].typed()
    with patch.object(WorksheetFunction, "__call__", noted):
        calculated(entries)
    return calls


def directly(calls: Calls) -> None:
    for name, arguments in calls:
        try:
            functions.ALL[name](*arguments)
        except InputError:
            continue


def main() -> None:
    calls = engine_calls("padang")
    with tempfile.TemporaryDirectory() as scratch:
        program = wine.set_up_program(Path(scratch))
        with wine.Wine(Path(scratch, "wine")) as windows:
            if windows.set_up(program, into=FOLDER):
                sys.exit("the set-up program failed")
            windows.play_excel(FOLDER, "timing", calls[:1], scratch)  # Python compiles its modules
            start, _, *rounds = windows.play_excel(FOLDER, "timing", calls, scratch)
    taken = median(rounds)
    report(
        f"padang's {len(calls)} engine calls, through COM", f"{taken:.3f} s", "< 0.5 s", taken < 0.5
    )
    print(f"  the same calls with no COM, on this system: {seconds(lambda: directly(calls)):.3f} s")
    print(f"  starting the COM server: {start:.1f} s")


if __name__ == "__main__":
    main()
