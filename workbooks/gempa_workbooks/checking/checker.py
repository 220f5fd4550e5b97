"""Checking files: somebody's own workbook or report, or a workbook that Gempa made."""

import os
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from multiprocessing import get_context
from pathlib import Path
from types import ModuleType

from gempa.errors import InputError
from gempa.text import Text
from gempa_workbooks.checking.calculation import check_sheets
from gempa_workbooks.checking.cells import Location, Worksheet
from gempa_workbooks.checking.findings import Finding, Mistake, Report, Status
from gempa_workbooks.checking.reading.workbook import read_sheets
from gempa_workbooks.xlsx.package import WORKBOOK, Parts, read_parts_if_any
from gempa_workbooks.xlsx.structure import definitions

FEWEST_FOR_A_PROCESS = 6
"""Files. For fewer, starting another process costs more than it saves."""
MOST_PROCESSES = 8


def check(path: Path, map_file: Path | None = None) -> Report:
    """Judge every cell that can be recognised. A file with none is refused."""
    if (sheet := _read_report(path)) is not None:
        return check_sheets(path, [sheet], map_file)
    parts = read_parts_if_any(path)
    # A first look by name spares other workbooks the time it takes to load the calculator.
    if parts is not None and b"gempa_" in parts[WORKBOOK]:
        from gempa_workbooks.checking.own import own_report
        from gempa_workbooks.saved.audit import audit

        if found := audit(path):
            return own_report(path, found)
    judged = check_sheets(path, read_sheets(path, parts), map_file)
    return judged if parts is None else _with_shadowing(judged, parts)


def _read_report(path: Path) -> Worksheet | None:
    if path.suffix.lower() == ".pdf":
        from gempa_workbooks.checking.reading.pdf import read_pdf

        return read_pdf(path)
    if path.suffix.lower() in (".docx", ".doc"):
        from gempa_workbooks.checking.reading.word import read_word

        return read_word(path)
    return None


def _with_shadowing(judged: Report, parts: Parts) -> Report:
    """A name in the place of one of our functions: a mistake where it is called, else a remark."""
    if not any(re.match(r"[A-Za-z\d]+_", one.name) for one in definitions(parts)):
        return judged
    from gempa_workbooks.calc.shadowing import callers, shadowing_names, takes_its_place

    for name in shadowing_names(parts):
        cause, label = takes_its_place(name), Text("Formula", "Rumus")
        cells = [
            Finding(Location(*at), "formula", label, Status.OVERWRITTEN, None, None, cause)
            for at in callers(parts, name)
        ]
        if cells:
            mistakes = [Mistake(cells), *judged.mistakes]
            judged = replace(judged, cells=[*cells, *judged.cells], mistakes=mistakes)
        else:
            judged = replace(judged, remarks=[*judged.remarks, cause])
    return judged


def in_parallel(
    work: Callable[[Path], Report | InputError], paths: Sequence[Path]
) -> Iterator[Report | InputError]:
    processes = min(os.cpu_count() or 1, len(paths) // FEWEST_FOR_A_PROCESS, MOST_PROCESSES)
    if processes < 2:
        yield from map(work, paths)
        return
    # Not forked: the calculator's threads would not survive it.
    pool = ProcessPoolExecutor(processes, get_context("spawn"))
    try:
        with _main_hidden():
            outcomes = pool.map(work, paths)
        yield from outcomes
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def _main_hidden() -> Iterator[None]:
    """A new process first runs its parent's main script again, which ours have no need of."""
    main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = main


def outcome(path: Path, map_file: Path | None) -> Report | InputError:
    try:
        return check(path, map_file)
    except InputError as error:
        return error
    except Exception as fault:  # one file that trips us must not stop the rest
        return InputError(
            str(path),
            f"could not be checked, through a fault in Gempa: {fault!r}",
            f"tidak dapat diperiksa karena kesalahan pada Gempa: {fault!r}",
        )
