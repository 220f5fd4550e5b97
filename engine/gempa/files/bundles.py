"""The files of a folder or of a zip, each read only when it is wanted. Nothing is written."""

import io
import os
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from gempa.errors import InputError
from gempa.files.reading import MAX_FILE_BYTES, read_bytes

MAX_FILES = 5000

_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, NotImplementedError, ValueError)


class BundledFile(NamedTuple):
    name: str
    """Without its folders."""
    place: str
    """What a refusal calls it."""
    read: Callable[[], bytes]

    @classmethod
    def at(cls, path: Path) -> "BundledFile":
        return cls(path.name, str(path), partial(read_bytes, path))


def folder_files(folder: Path) -> list[BundledFile]:
    """Those of its subfolders too."""

    def walk() -> Iterator[BundledFile]:
        for parent, folders, names in os.walk(folder, onerror=_unreadable):
            folders[:] = sorted(name for name in folders if not _is_hidden(name))
            yield from (BundledFile.at(Path(parent, name)) for name in sorted(names))

    return _listed(folder, walk())


def zip_files(path: Path, data: bytes) -> list[BundledFile]:
    """They are unpacked in memory, and together to no more than one file may hold."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except _DAMAGE:
        raise _damaged(str(path)) from None
    room = MAX_FILE_BYTES

    def unpack(entry: zipfile.ZipInfo, place: str) -> bytes:
        nonlocal room
        if (room := room - entry.file_size) < 0:
            limit = MAX_FILE_BYTES // 1_000_000
            raise InputError(
                str(path),
                f"unpacks to more than the limit of {limit} MB",
                f"isinya melebihi batas {limit} MB setelah diekstrak",
            )
        return _unpacked(archive, entry, place)

    def entries() -> Iterator[BundledFile]:
        for entry in archive.infolist():
            *folders, name = entry.filename.replace("\\", "/").split("/")
            if name and "__MACOSX" not in folders:
                place = f"{path}, {entry.filename}"
                yield BundledFile(name, place, partial(unpack, entry, place))

    return _listed(path, entries())


def _unpacked(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, place: str) -> bytes:
    # Python cannot stop the other methods at a size, so a false one could fill the memory.
    if entry.flag_bits & 1 or entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise InputError(
            place,
            "has a password or an unusual compression; unpack the zip, and give its folder",
            "berkata sandi atau kompresinya tidak lazim; ekstrak zip itu, lalu pakai foldernya",
        )
    try:
        with archive.open(entry) as stream:
            return stream.read(entry.file_size + 1)
    except _DAMAGE:
        raise _damaged(place) from None


def _listed(bundle: Path, files: Iterable[BundledFile]) -> list[BundledFile]:
    found = list(islice(files, MAX_FILES + 1))
    if len(found) > MAX_FILES:
        raise InputError(
            str(bundle), f"holds over {MAX_FILES} files", f"berisi lebih dari {MAX_FILES} berkas"
        )
    return [file for file in found if not _is_hidden(file.name)]


def _is_hidden(name: str) -> bool:
    return name.startswith((".", "~$")) or name.lower() in ("__macosx", "desktop.ini", "thumbs.db")


def _damaged(place: str) -> InputError:
    return InputError(
        place,
        "the zip is damaged or cut off; download it again",
        "zip rusak atau terpotong; unduh sekali lagi",
    )


def _unreadable(error: OSError) -> None:
    raise InputError(
        str(error.filename),
        f"cannot be read ({error.strerror})",
        f"tidak dapat dibaca ({error.strerror})",
    )
