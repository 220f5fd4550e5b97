"""Opening a workbook file: every reader of workbooks starts here."""

import io
import zipfile
import zlib
from collections.abc import Iterable, Mapping
from pathlib import Path

from gempa.errors import InputError
from gempa.files.reading import MAX_FILE_BYTES, read_bytes, too_large

WORKBOOK, CONTENT_TYPES = "xl/workbook.xml", "[Content_Types].xml"

Parts = Mapping[str, bytes]
"""The contents of an `.xlsx` or `.xlsm` file, by their names in the package."""

_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")
_ENCRYPTED_STREAM = "EncryptedPackage".encode("utf-16-le")


def damaged(path: Path) -> InputError:
    return InputError(
        str(path), "is not a workbook, or is damaged", "bukan buku kerja, atau berkasnya rusak"
    )


def _protected(path: Path) -> InputError:
    return InputError(
        str(path),
        "is protected by a password; save a copy without one",
        "dilindungi kata sandi; simpan salinan tanpa kata sandi",
    )


def is_old_format(data: bytes) -> bool:
    """An `.xls` file, which is not a zip package."""
    return data.startswith(_COMPOUND_FILE)


def read_workbook(path: Path) -> bytes:
    """The bytes of an `.xlsx`, `.xlsm`, `.ods` or `.xls` file that is safe to hand to a parser."""
    return _opened(path)[0]


def read_parts_if_any(path: Path) -> dict[str, bytes] | None:
    """None for an `.xls` or `.ods` file."""
    parts = _opened(path)[1]
    return parts if WORKBOOK in parts else None


def read_parts(path: Path) -> dict[str, bytes]:
    if (parts := read_parts_if_any(path)) is None:
        raise InputError(
            str(path),
            "is not an .xlsx or .xlsm workbook; save it as one",
            "bukan buku kerja .xlsx atau .xlsm; simpan dalam format itu",
        )
    return parts


def _opened(path: Path) -> tuple[bytes, dict[str, bytes]]:
    data = read_bytes(path)
    if not is_old_format(data):
        return data, unpack(path, data)
    if _ENCRYPTED_STREAM in data:
        raise _protected(path)
    return data, {}


def unpack(path: Path, data: bytes) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as package:
            members = package.infolist()
            if sum(member.file_size for member in members) > MAX_FILE_BYTES:
                raise too_large(str(path))
            if any(member.flag_bits & 1 for member in members):
                raise _protected(path)
            parts = {member.filename: package.read(member) for member in members}
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, NotImplementedError, ValueError):
        raise damaged(path) from None
    if b"encryption-data" in parts.get("META-INF/manifest.xml", b""):
        raise _protected(path)
    # No spreadsheet program writes entities, and they can expand without bound.
    if any(b"<!ENTITY" in part for name, part in parts.items() if name.endswith(".xml")):
        raise damaged(path)
    return parts


def pack(parts: Parts, *, compressed: bool = True) -> bytes:
    """The parts as a package. The same parts always give the same bytes."""
    return pack_each(parts.items(), compressed=compressed)


def pack_each(parts: Iterable[tuple[str, bytes]], *, compressed: bool = True) -> bytes:
    """For parts that are made one by one, and need not all be in memory."""
    data = io.BytesIO()
    method = zipfile.ZIP_DEFLATED if compressed else zipfile.ZIP_STORED
    with zipfile.ZipFile(data, "w") as package:
        for name, part in parts:
            package.writestr(zipfile.ZipInfo(name), part, method, compresslevel=3)
    return data.getvalue()
