"""Putting the add-in where Excel loads it, for one user and with no administrator's rights."""

import ctypes
import locale
import os
import sys
from importlib.metadata import distribution, version
from pathlib import Path

from gempa.errors import InputError
from gempa.files.writing import make_folder, refuse_to_replace, write_together
from gempa.text import Language
from gempa_addin.hosts import settings, xlam
from gempa_addin.hosts.settings import Settings
from gempa_installer import firm, interpreter
from gempa_installer.removal import remove

DLLS = tuple(f"xlwings{bits}-{version('xlwings')}.dll" for bits in (32, 64))
"""One for each kind of Excel. Either can start a 64-bit Python."""


def registered_path() -> Path:
    """Excel trusts its start-up folder, and opens what is there in every release."""
    roaming = os.environ.get("APPDATA") or Path.home() / "AppData" / "Roaming"
    return Path(roaming, "Microsoft", "Excel", "XLSTART", xlam.FILE_NAME)


def install(ribbon: xlam.Ribbon, language: Language | None, profile: Path | None) -> list[Path]:
    """What is not given stays as the last install set it."""
    if not _in_code_page(home := str(settings.folder())):
        raise _beyond_code_page(home)
    return _write(registered_path(), settings.folder(), ribbon, language, profile)


def write_to(
    folder: Path, ribbon: xlam.Ribbon, language: Language | None, profile: Path | None, force: bool
) -> list[Path]:
    """Only write the files. Those of an earlier install are replaced without `force`."""
    addin = folder / xlam.FILE_NAME
    if xlam.release_of(addin) is None:
        for name in (xlam.FILE_NAME, settings.FILE_NAME, *(["firm"] if profile else [])):
            refuse_to_replace(folder / name, force=force)
    return _write(addin, folder.resolve(), ribbon, language, profile)


def uninstall() -> list[Path]:
    return remove(registered_path(), settings.folder())


def _write(
    addin: Path, home: Path, ribbon: xlam.Ribbon, language: Language | None, profile: Path | None
) -> list[Path]:
    before = Settings.read(home)
    chosen = Settings(
        interpreter_win=_for_ansi(sys.executable),
        interpreter_options=" ".join(interpreter.options()),
        dll_folder=_for_ansi(_dll_folder()),
        language=language or before.language,
        firm=_for_ansi(firm.keep(profile, home / "firm")) if profile else before.firm,
    )
    make_folder(addin.parent)
    make_folder(home)
    files = {addin: xlam.build(ribbon), home / settings.FILE_NAME: chosen.encoded()}
    write_together(files, force=True)
    return list(files)


def _dll_folder() -> Path:
    """Where pip put xlwings' DLLs; beside Python where its record does not tell."""
    recorded = (Path(str(file.locate())) for file in distribution("xlwings").files or ())
    found = (path.resolve().parent for path in recorded if path.name in DLLS and path.exists())
    return next(found, Path(sys.prefix))


def _for_ansi(path: Path | str) -> str:
    """The DLL takes its command in the system's code page; other letters need the 8.3 name."""
    if sys.platform == "win32" and not _in_code_page(str(path)):
        short = ctypes.create_unicode_buffer(1024)
        ctypes.windll.kernel32.GetShortPathNameW(str(path), short, len(short))
        path = short.value or path
    if not _in_code_page(str(path)):
        raise _beyond_code_page(str(path))
    return str(path)


def _in_code_page(text: str) -> bool:
    encoding = locale.getencoding()
    return text.encode(encoding, "replace").decode(encoding) == text


def _beyond_code_page(path: str) -> InputError:
    return InputError(
        path,
        "has letters that Excel cannot pass to Python; set Windows' language for non-Unicode"
        " programs to match them, or use another folder",
        "memuat huruf yang tidak dapat diteruskan Excel ke Python; sesuaikan bahasa program"
        " non-Unicode di Windows, atau pakai folder lain",
    )
