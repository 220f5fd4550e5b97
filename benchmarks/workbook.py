"""Writing a workbook, beside release 0.1.0; the first function call; and one scalar call."""

import io
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from gempa_addin import functions
from timing import process_seconds, report, seconds

FIRST_CALL = "from gempa_addin import functions; functions.SNI_Fa('SE', 1.2)"
FIRST_RELEASE = "c1db007"
SOURCES = ("engine", "addin", "installer", "workbooks")
ITS_SHEETS = "static,muto,modal,records,history,ida,duhamel,frame,pbpd,precast,pushover"


def cost(*command: object, **settings: str) -> tuple[float, float]:
    """Seconds of processor time, and the peak of memory in MB."""
    words = [str(word) for word in command]
    process = subprocess.Popen(words, stdout=subprocess.DEVNULL, env=os.environ | settings)
    _, status, used = os.wait4(process.pid, 0)
    assert status == 0, words
    return used.ru_utime + used.ru_stime, used.ru_maxrss / 1024


def first_release(folder: Path) -> str:
    """A search path for its packages, which are taken from the history."""
    git = ["git", "-C", str(Path(__file__).parents[1])]
    command = [*git, "archive", "--format=zip", FIRST_RELEASE, *SOURCES]
    zipfile.ZipFile(io.BytesIO(subprocess.check_output(command))).extractall(folder)
    return os.pathsep.join(str(folder / source) for source in SOURCES)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        new = (sys.executable, "-m", "gempa_workbooks", "new", Path(folder, "a.xlsx"), "--force")
        padang = (*new, "--example", "padang", "--sheets")
        for work, sheets, target in (("spectrum and ELF", "elf", 2), ("default", "default", 2.5)):
            taken = process_seconds(*padang, sheets)
            report(f"gempa new, {work} sheets", f"{taken:.2f} s", f"< {target} s", taken < target)
        tall = (*padang, ITS_SHEETS, "--storeys", 200)
        costs = zip(cost(*tall), cost(*tall, PYTHONPATH=first_release(Path(folder))), strict=True)
        for unit, (now, then) in zip(("s", "MB"), costs, strict=True):
            work = f"200 storeys, the sheets of 0.1.0, which takes {then:.0f} {unit}"
            report(work, f"{now:.0f} {unit}", "half", now <= then / 2)
        taken, memory = cost(*padang, "all", "--storeys", 200)
        print(f"200 storeys, all of today's sheets: {taken:.0f} s, {memory:.0f} MB")
    taken = process_seconds(sys.executable, "-c", FIRST_CALL)
    report("First call, with Python's start and imports", f"{taken:.2f} s", "< 1 s", taken < 1)
    for function in (functions.SNI_Fa, functions.SNI_Cs):
        arguments = [float(a) if isinstance(a, int) else a for a in function.example.arguments]
        taken = 1e6 * seconds(lambda f=function, a=arguments: f(*a), calls=5000)
        report(function.name, f"{taken:.1f} µs", "< 50 µs", taken < 50)


if __name__ == "__main__":
    main()
