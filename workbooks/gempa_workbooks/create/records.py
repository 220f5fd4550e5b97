"""Records on their way into a workbook from files."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from gempa.errors import InputError, collect_warnings
from gempa.records.downloads import NamedRecord, read_records
from gempa.records.record import MAX_RECORDS
from gempa.text import Text
from gempa_workbooks.create.assembly import Request, parts_of
from gempa_workbooks.saved.results import Account, Listing
from gempa_workbooks.sheets.motion.matching import AZIMUTH
from gempa_workbooks.sheets.motion.records import MATCHING
from gempa_workbooks.sheets.motion.suite import data_name

MAX_STORED_SAMPLES = 100_000
MAX_STORED_CELLS = 1_000_000
"""The number of records times the length of the longest."""

_OPTIONS = {"units": "--record-units", "dt": "--record-dt", "channel": "FILE#N"}


def with_records(
    request: Request, files: Sequence[Path], units: str | None, dt: float | None
) -> tuple[Request, Account]:
    """The request with these records in place of any that it had, and the sheet that holds them.

    A file may be a download, as a zip or a folder. `units` and `dt` serve the files that do not
    state their own.
    """
    paths = [path for typed in files for path in _matching(typed)]
    with collect_warnings() as notes:
        records = _read(paths, units, dt)
    _refuse_bulk(records)
    kept = {name: v for name, v in request.entries.items() if not name.startswith("in_record_")}
    if len(kept) < len(request.entries):
        notes.append(Text("They replace the earlier records.", "Rekaman sebelumnya diganti."))
    stored = {
        # Eight digits are all that any file has, and they keep the workbook small.
        data_name(number): [float(f"{value:.8g}") for value in record.acceleration.tolist()]
        for number, (_, record, _) in enumerate(records, start=1)
    }
    names, steps = [one.name for one in records], [one.record.dt for one in records]
    if MATCHING in parts_of(request.sheets):
        kept[AZIMUTH] = [one.azimuth for one in records]
    request = replace(
        request,
        entries={**kept, **stored, "in_record_name": names, "in_record_dt": steps},
        sheets=(*request.sheets, "records"),
        named=(*request.named, "records"),
    )
    return request, [_listed(records), *notes]


def _matching(typed: Path) -> list[Path]:
    """Windows' command prompt leaves `*.AT2` for the program to expand."""
    if re.search(r"[*?]", typed.name) and not typed.exists():
        return sorted(typed.parent.glob(re.sub(r"\*+", "*", typed.name))) or [typed]
    return [typed]


def _read(paths: Sequence[Path], units: str | None, dt: float | None) -> list[NamedRecord]:
    try:
        return read_records(paths, units, dt)
    except InputError as error:
        file, comma, argument = str(error.subject).rpartition(", ")
        if argument not in _OPTIONS:
            raise
        raise InputError(file + comma + _OPTIONS[argument], *error.reason) from None


def _refuse_bulk(records: Sequence[NamedRecord]) -> None:
    if (count := len(records)) > MAX_RECORDS:
        raise InputError(
            "--records",
            f"takes at most {MAX_RECORDS} records, not {count}",
            f"menerima paling banyak {MAX_RECORDS} rekaman, bukan {count}",
        )
    for name, record, _ in records:
        if (samples := len(record)) > (room := min(MAX_STORED_SAMPLES, MAX_STORED_CELLS // count)):
            raise InputError(
                name,
                f"has {samples} samples; with {count} records a workbook holds at most {room}",
                f"berisi {samples} sampel; buku kerja dengan {count} rekaman memuat paling banyak "
                f"{room} per rekaman",
            )


def _listed(records: Sequence[NamedRecord]) -> Listing:
    return Listing(
        ("No.", Text("Record", "Rekaman"), Text("Samples", "Sampel"), "dt (s)", "PGA (g)"),
        [
            (str(number), name, str(len(record)), f"{record.dt:g}", f"{record.PGA:.4g}")
            for number, (name, record, _) in enumerate(records, start=1)
        ],
    )
