"""Opening a file, and decoding and splitting text, for every reader alike."""

import codecs
import csv
import re
from pathlib import Path

from gempa.errors import InputError

MAX_FILE_BYTES = 200_000_000

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0e-\x19]")


def read_bytes(path: Path) -> bytes:
    """The whole file, or one clear line on why it cannot be had."""
    name = str(path)
    try:
        if not path.exists():
            raise InputError(name, "there is no such file", "berkas tidak ditemukan")
        if not path.is_file():
            raise InputError(name, "is a folder or device, not a file", "bukan sebuah berkas")
        if path.stat().st_size > MAX_FILE_BYTES:
            raise too_large(name)
        data = path.read_bytes()
    except PermissionError:
        raise InputError(
            name,
            "is locked by another program, or you may not read it",
            "dikunci program lain, atau tidak boleh dibaca",
        ) from None
    except OSError as error:
        raise InputError(
            name, f"cannot be read ({error.strerror})", f"tidak dapat dibaca ({error.strerror})"
        ) from None
    if not data:
        raise InputError(name, "the file is empty", "berkas kosong")
    return data


def too_large(name: str) -> InputError:
    limit = MAX_FILE_BYTES // 1_000_000
    return InputError(name, f"is over the limit of {limit} MB", f"melebihi batas {limit} MB")


def read_text(path: Path) -> str:
    """A text file in UTF-8, UTF-16 or Windows-1252, with `\\n` for every kind of line end."""
    return text_of(str(path), read_bytes(path))


def text_of(name: str, data: bytes) -> str:
    """The same, from a file's bytes."""
    text = _decoded(data)
    if _CONTROL_CHARACTER.search(text):
        raise InputError(name, "is not a text file, or is damaged", "bukan berkas teks, atau rusak")
    # DOS programs end a file with Ctrl-Z.
    return text.rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _decoded(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding, errors="replace")
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        high_bytes = data[start:200:2]
        if high_bytes.count(0) > 0.9 * len(high_bytes):
            return data.decode(encoding, errors="replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")


def delimiter_of(lines: list[str]) -> str:
    """Tab or semicolon where most rows have one, else a comma. Titles and quotes do not count."""
    sample = [re.sub(r'"[^"]*"', "", line).strip(" ") for line in lines[:500] if line.strip()]
    counts = {mark: sum(mark in line for line in sample) for mark in "\t;"}
    mark = max(counts, key=counts.__getitem__)
    return mark if counts[mark] and 2 * counts[mark] >= len(sample) else ","


def split_rows(name: str, text: str) -> list[list[str]]:
    """Delimited text as rows of trimmed fields. Empty rows stay, so that row numbers hold."""
    lines = text.split("\n")
    if declared := re.fullmatch(r"sep=([^\w\"])", lines[0].strip(" "), re.IGNORECASE):
        delimiter, lines[0] = declared[1], ""
    else:
        delimiter = delimiter_of(lines)
    try:
        rows = csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != " ")
        return [[field.strip() for field in row] for row in rows]
    except csv.Error as error:
        raise InputError(
            name, f"is not readable as a table ({error})", f"tidak terbaca sebagai tabel ({error})"
        ) from None
