"""What the benchmarks share: timing, and a line of the report."""

import os
import platform
import subprocess
import sys
import time
from collections.abc import Callable
from statistics import median

_AVX2 = {
    "NUMBA_CPU_NAME": "x86-64-v3",
    "NUMBA_CPU_FEATURES": "+avx2,+fma",
    "OPENBLAS_CORETYPE": "Haswell",
}


def for_avx2() -> None:
    """Start this script again with no wider vectors than an ordinary laptop has."""
    if platform.machine().lower() not in ("x86_64", "amd64"):
        print("This is no x86 processor, so the figures are not those of AVX2.")
    elif not _AVX2.items() <= os.environ.items():
        sys.exit(subprocess.call([sys.executable, *sys.argv], env=os.environ | _AVX2))


def quickest(work: Callable[[], object], repeats: int) -> float:
    """The least processor time of one call, since a busy neighbour only ever adds to it."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def seconds(work: Callable[[], object], repeats: int = 5, calls: int = 1) -> float:
    """The median time of one call, after one call to warm up."""
    work()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        for _ in range(calls):
            work()
        times.append((time.perf_counter() - start) / calls)
    return median(times)


def process_seconds(*command: object, repeats: int = 5) -> float:
    """The median time of a whole process, its start-up included."""
    words = [str(word) for word in command]
    return seconds(lambda: subprocess.run(words, check=True, capture_output=True), repeats)


def report(work: str, measured: str, target: str, met: bool) -> None:
    print(f"{work:<58}{measured:>14}   target {target:<14}{'met' if met else 'MISSED'}")
