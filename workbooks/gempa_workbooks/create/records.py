"""Records on their way into a workbook from files, and out of it for ETABS."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, repeat
from pathlib import Path

from gempa.errors import InputError, collect_warnings
from gempa.progress import tracked
from gempa.records.reading import read_record
from gempa.records.record import MAX_RECORDS, Record
from gempa.records.writing import function_file
from gempa.text import Text, joined
from gempa_addin import cells
from gempa_workbooks.calc import Calculation
from gempa_workbooks.cli import terminal
from gempa_workbooks.create.assembly import Request
from gempa_workbooks.sheets.motion.suite import data_name

MAX_STORED_SAMPLES = 100_000
MAX_STORED_CELLS = 1_000_000
"""The number of records times the length of the longest."""

_OPTIONS = {"units": "--record-units", "dt": "--record-dt", "channel": "FILE#N"}
_UNSCALED = Text(
    "No records: their scale factors are not yet known.",
    "Tidak ada rekaman: faktor skalanya belum diketahui.",
)
_SCALED = Text(
    "The records are time and value pairs in g, already scaled. The load case's factor is g, "
    "or g*Ie/R for a linear design.",
    "Rekaman berupa pasangan waktu dan nilai dalam g, sudah terskala. Faktor kasus bebannya g, "
    "atau g*Ie/R untuk desain linear.",
)


def with_records(
    request: Request, files: Sequence[Path], units: str | None, dt: float | None
) -> Request:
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
    _tell(paths, records, notes)
    stored = {
        # Eight digits are all that any file has, and they keep the workbook small.
        data_name(number): [float(f"{value:.8g}") for value in record.acceleration.tolist()]
        for number, record in enumerate(records, start=1)
    }
    names, steps = [path.name for path in paths], [record.dt for record in records]
    return replace(
        request,
        entries={**kept, **stored, "in_record_name": names, "in_record_dt": steps},
        sheets=(*request.sheets, "records"),
    )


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


def _tell(paths: Sequence[Path], records: Sequence[Record], notes: Sequence[Text]) -> None:
    terminal.show_table(
        ("No.", Text("Record", "Rekaman"), Text("Samples", "Sampel"), "dt (s)", "PGA (g)"),
        (
            (str(number), path.name, str(len(record)), f"{record.dt:g}", f"{record.PGA:.4g}")
            for number, (path, record) in enumerate(zip(paths, records, strict=True), start=1)
        ),
    )
    for note in notes:
        terminal.tell(note)


def function_files(calculation: Calculation) -> tuple[dict[str, bytes], list[Text]]:
    """A function file for each scaled record, by its name; and what to say of them."""

    def column(name: str) -> list[object]:
        found = calculation.named(name) if name in calculation.names else None
        return [*found] if isinstance(found, list) else [found]

    steps = [dt for dt in column("in_record_dt") if isinstance(dt, float)]
    factors = [factor for factor in column("out_record_factor") if isinstance(factor, float)]
    if not steps or len(factors) != len(steps):
        return {}, [_UNSCALED] if steps else []
    files = {}
    rows = zip(steps, factors, chain(column("in_record_name"), repeat(None)), strict=False)
    for number, (dt, factor, name) in enumerate(rows, start=1):
        values = cells.column(data_name(number), column(data_name(number)))
        title = f"{name or number}, times {factor:.6g}"
        files[f"record-{number:02}.txt"] = function_file(Record.of(values * factor, dt), title)
    return files, [_SCALED]
