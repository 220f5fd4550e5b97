"""Writing a file so that it appears whole or not at all."""

import errno
import os
import secrets
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from gempa.errors import InputError, Subject
from gempa.text import Text

SCRATCH = Text("the temporary folder", "folder sementara")
NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def refuse_to_replace(path: Path, *, force: bool, inputs: Iterable[Path] = ()) -> None:
    """Stop before any work is done where the output would replace a file unasked."""
    if force or not os.path.lexists(path):
        return
    if path.exists() and any(source.exists() and source.samefile(path) for source in inputs):
        raise InputError(
            str(path),
            "is also the input; choose another name, or give --force",
            "juga merupakan berkas masukan; pilih nama lain, atau beri --force",
        )
    raise InputError(
        str(path), "exists; give --force to replace it", "sudah ada; beri --force untuk menimpanya"
    )


def write_whole(path: Path, data: bytes, *, force: bool = False) -> None:
    write_together({path: data}, force=force)


def write_together(files: Mapping[Path, bytes], *, force: bool = False) -> None:
    """Write each beside its target, then rename all, so that a full disk changes none of them."""
    partial = {path: path.parent / f".gempa-{secrets.token_hex(6)}.tmp" for path in files}
    try:
        for path, data in files.items():
            refuse_to_replace(path, force=force)
            with writing_to(str(path)):
                partial[path].write_bytes(data)
        for path in files:
            with writing_to(str(path)):
                partial[path].replace(path)
    finally:
        for leftover in partial.values():
            with suppress(OSError):
                leftover.unlink()


@contextmanager
def writing_to(place: Subject) -> Iterator[None]:
    """Turn a failure to write into a refusal that names the place."""
    try:
        yield
    except OSError as error:
        raise not_written(place, error) from None


def not_written(place: Subject, error: OSError) -> InputError:
    if error.errno in NO_ROOM:
        return InputError(
            place, "cannot be written: the disk is full", "tidak dapat ditulis: disk penuh"
        )
    if isinstance(error, FileNotFoundError):
        return InputError(place, "its folder does not exist", "foldernya tidak ada")
    if isinstance(error, PermissionError):
        return InputError(
            place,
            "is open in another program, or you may not write there",
            "sedang dibuka program lain, atau tidak boleh ditulis",
        )
    return InputError(
        place, f"cannot be written ({error.strerror})", f"tidak dapat ditulis ({error.strerror})"
    )


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A temporary folder, which goes with all that is in it."""
    with writing_to(SCRATCH):
        try:
            folder = tempfile.TemporaryDirectory(prefix="gempa-", ignore_cleanup_errors=True)
        except FileNotFoundError:  # what tempfile raises when no folder takes its trial file
            raise OSError(errno.ENOSPC, "") from None
    with folder as name:
        yield Path(name)


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            str(folder),
            f"cannot be made a folder ({error.strerror})",
            f"tidak dapat dijadikan folder ({error.strerror})",
        ) from None


def inert(text: str) -> str:
    """Users' text for a CSV field, marked so that a spreadsheet does not run it as a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
