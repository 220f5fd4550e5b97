"""Checking workbooks: somebody's own calculation, or one that Gempa made."""

import os
import re
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from types import ModuleType

from gempa.errors import InputError, collect_warnings
from gempa.text import Text
from gempa_workbooks.checking.cells import Location, Worksheet
from gempa_workbooks.checking.finding.mapping import read_map
from gempa_workbooks.checking.finding.search import find_entries
from gempa_workbooks.checking.findings import FINDINGS_SHEET, Finding, Mistake, Report, Status
from gempa_workbooks.checking.judging.outcome import report
from gempa_workbooks.checking.judging.settling import settle
from gempa_workbooks.checking.reading import read_sheets
from gempa_workbooks.xlsx.package import WORKBOOK, Parts, read_parts_if_any
from gempa_workbooks.xlsx.structure import definitions

FEWEST_FOR_A_PROCESS = 6
"""Files. For fewer, starting another process costs more than it saves."""
MOST_PROCESSES = 8


def check(path: Path, map_file: Path | None = None) -> Report:
    """Judge every cell that can be recognised. A workbook with none is refused."""
    parts = read_parts_if_any(path)
    # A first look by name spares other workbooks the time it takes to load the calculator.
    if parts is not None and b"gempa_" in parts[WORKBOOK]:
        from gempa_workbooks.checking.own import own_report
        from gempa_workbooks.saved.audit import audit

        if found := audit(path):
            return own_report(path, found)
    judged = check_sheets(path, read_sheets(path, parts), map_file)
    return judged if parts is None else _with_shadowing(judged, parts)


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


def check_sheets(path: Path, sheets: list[Worksheet], map_file: Path | None = None) -> Report:
    theirs = [sheet for sheet in sheets if not sheet.name.startswith(FINDINGS_SHEET)]
    entries = find_entries(theirs, read_map(map_file) if map_file else ())
    with collect_warnings():  # those of trial calculations mean nothing
        found = report(path, settle(entries))
    if not found.cells:
        raise InputError(
            str(path),
            "no step of a seismic calculation was recognised, so nothing is checked; "
            "point at the cells with --map",
            "tidak ada langkah hitungan gempa yang dikenali, jadi tidak ada yang diperiksa; "
            "tunjuk sel-selnya dengan --map",
        )
    return found


def check_each(
    paths: Sequence[Path], map_file: Path | None = None
) -> Iterator[Report | InputError]:
    """A report on each workbook in turn, or why there is none."""
    work = partial(_outcome, map_file=map_file)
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


def _outcome(path: Path, map_file: Path | None) -> Report | InputError:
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
