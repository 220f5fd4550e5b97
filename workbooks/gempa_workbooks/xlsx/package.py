"""Opening a workbook file: every reader of workbooks starts here."""

import io
import zipfile
import zlib
from pathlib import Path

from gempa.errors import InputError
from gempa.files.reading import MAX_FILE_BYTES, read_bytes, too_large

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
    data = read_bytes(path)
    if is_old_format(data):
        if _ENCRYPTED_STREAM in data:
            raise _protected(path)
    else:
        _unpack(path, data)
    return data


def read_parts(path: Path) -> dict[str, bytes]:
    """The parts of an `.xlsx` or `.xlsm` file, by their names in the package."""
    data = read_bytes(path)
    if is_old_format(data) and _ENCRYPTED_STREAM in data:
        raise _protected(path)
    parts = {} if is_old_format(data) else _unpack(path, data)
    if "xl/workbook.xml" not in parts:
        raise InputError(
            str(path),
            "is not an .xlsx or .xlsm workbook; save it as one",
            "bukan buku kerja .xlsx atau .xlsm; simpan dalam format itu",
        )
    return parts


def _unpack(path: Path, data: bytes) -> dict[str, bytes]:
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


def pack(parts: dict[str, bytes], *, compressed: bool = True) -> bytes:
    """The parts as a package. The same parts always give the same bytes."""
    data = io.BytesIO()
    method = zipfile.ZIP_DEFLATED if compressed else zipfile.ZIP_STORED
    with zipfile.ZipFile(data, "w") as package:
        for name, part in parts.items():
            package.writestr(zipfile.ZipInfo(name), part, method, compresslevel=3)
    return data.getvalue()
