"""Records on their way into a workbook from files."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from gempa.errors import InputError, collect_warnings
from gempa.progress import tracked
from gempa.records.reading import read_record
from gempa.records.record import MAX_RECORDS, Record
from gempa.text import Text, joined
from gempa_workbooks.create.assembly import Request
from gempa_workbooks.saved.results import Account, Listing
from gempa_workbooks.sheets.motion.suite import data_name

MAX_STORED_SAMPLES = 100_000
MAX_STORED_CELLS = 1_000_000
"""The number of records times the length of the longest."""

_OPTIONS = {"units": "--record-units", "dt": "--record-dt", "channel": "FILE#N"}


def with_records(
    request: Request, files: Sequence[Path], units: str | None, dt: float | None
) -> tuple[Request, Account]:
    """The request with these records in place of any that it had, and the sheet that holds them.

    `units` and `dt` serve the files that do not state their own. `FILE#2` is a second channel.
    """
    paths = [path for typed in files for path in _matching(typed)]
    if len(paths) > MAX_RECORDS:
        raise InputError(
            "--records",
            f"takes at most {MAX_RECORDS} records, not {len(paths)}",
            f"menerima paling banyak {MAX_RECORDS} rekaman, bukan {len(paths)}",
        )
    records, notes = [], []
    for path in tracked(Text("Reading records", "Membaca rekaman"), paths, len(paths)):
        with collect_warnings() as warnings:
            records.append(_read(path, units, dt))
        notes += [joined(": ", path.name, warning) for warning in warnings]
        _refuse_bulk(path, len(records[-1]), len(paths))
    kept = {name: v for name, v in request.entries.items() if not name.startswith("in_record_")}
    if len(kept) < len(request.entries):
        notes.append(Text("They replace the earlier records.", "Rekaman sebelumnya diganti."))
    stored = {
        # Eight digits are all that any file has, and they keep the workbook small.
        data_name(number): [float(f"{value:.8g}") for value in record.acceleration.tolist()]
        for number, record in enumerate(records, start=1)
    }
    names, steps = [path.name for path in paths], [record.dt for record in records]
    request = replace(
        request,
        entries={**kept, **stored, "in_record_name": names, "in_record_dt": steps},
        sheets=(*request.sheets, "records"),
        named=(*request.named, "records"),
    )
    return request, [_listed(paths, records), *notes]


def _matching(typed: Path) -> list[Path]:
    """Windows' command prompt leaves `*.AT2` for the program to expand."""
    if re.search(r"[*?]", typed.name) and not typed.exists():
        return sorted(typed.parent.glob(re.sub(r"\*+", "*", typed.name))) or [typed]
    return [typed]


def _read(path: Path, units: str | None, dt: float | None) -> Record:
    channel = None
    if (parts := re.fullmatch(r"(.+)#([0-9]{1,3})", path.name)) and not path.exists():
        path, channel = path.with_name(parts[1]), int(parts[2])
    try:
        return read_record(path, units, dt, channel, must_agree=False)
    except InputError as error:
        argument = str(error.subject).rpartition(", ")[2]
        if argument not in _OPTIONS:
            raise
        raise InputError(f"{path}, {_OPTIONS[argument]}", *error.reason) from None


def _refuse_bulk(path: Path, samples: int, count: int) -> None:
    room = min(MAX_STORED_SAMPLES, MAX_STORED_CELLS // count)
    if samples > room:
        raise InputError(
            str(path),
            f"has {samples} samples; a workbook of {count} records holds at most {room} of each",
            f"berisi {samples} sampel; buku kerja dengan {count} rekaman memuat paling banyak "
            f"{room} per rekaman",
        )


def _listed(paths: Sequence[Path], records: Sequence[Record]) -> Listing:
    return Listing(
        ("No.", Text("Record", "Rekaman"), Text("Samples", "Sampel"), "dt (s)", "PGA (g)"),
        [
            (str(number), path.name, str(len(record)), f"{record.dt:g}", f"{record.PGA:.4g}")
            for number, (path, record) in enumerate(zip(paths, records, strict=True), start=1)
        ],
    )
