"""Putting the functions into a LibreOffice profile.

Plain files are written, because `unopkg` refuses a user's extension from root.
"""

import html
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from gempa.errors import InputError
from gempa.files.writing import make_folder, write_together
from gempa.text import Language
from gempa_addin.hosts import basic
from gempa_installer import interpreter
from gempa_installer.removal import remove

MODULES = ("GempaCalls", "GempaFunctions")
TIMEOUT = 300
"""Seconds after which a call is given up, and its worker stopped."""

_OUR_ELEMENTS = re.compile(rf'\s*<library:element library:name="(?:{"|".join(MODULES)})"/>')
_OUR_EVENT = re.compile(r"<item [^\n]*Standard\.GempaCalls\.[^\n]*</item>\n")
_ON_LOAD = (
    '<item oor:path="/org.openoffice.Office.Events/ApplicationEvents/Bindings">'
    '<node oor:name="OnLoadFinished" oor:op="replace">'
    '<prop oor:name="BindingURL" oor:op="fuse"><value>'
    "vnd.sun.star.script:Standard.GempaCalls.GempaOpened?language=Basic&amp;location=application"
    "</value></prop></node></item>\n"
)


class Profile:
    """The folder that `-env:UserInstallation` names; by default, the user's own."""

    def __init__(self, root: Path | None = None) -> None:
        self.root = (root or _default_root()).resolve()
        # Calc finds a cell's function only in the library named Standard.
        self.library = self.root / "user" / "basic" / "Standard"
        self.index = self.library / "script.xlb"
        self.registry = self.root / "user" / "registrymodifications.xcu"
        self.own = self.root / "user" / "gempa"
        self.setup = self.own / "bridge.json"

    def exists(self) -> bool:
        return self.index.exists() and self.registry.exists()

    def module(self, name: str) -> Path:
        return self.library / f"{name}.xba"

    def lists_our_modules(self) -> bool:
        return self.index.exists() and len(_OUR_ELEMENTS.findall(_read(self.index))) == len(MODULES)


def _default_root() -> Path:
    if sys.platform == "win32":
        return Path(os.environ["APPDATA"], "LibreOffice", "4")
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Application Support" / "LibreOffice" / "4"
    return Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config", "libreoffice", "4")


def program_path() -> Path | None:
    usual = (
        Path(os.environ.get("PROGRAMFILES", "/"), "LibreOffice", "program"),
        Path("/Applications/LibreOffice.app/Contents/MacOS"),
    )
    search = os.pathsep.join([os.environ.get("PATH", os.defpath), *map(str, usual)])
    found = shutil.which("soffice", path=search) or shutil.which("libreoffice", path=search)
    return Path(found).resolve() if found else None


def uno_python() -> Path:
    """LibreOffice's own Python, or the system's where a Linux distribution uses that."""
    program = program_path()
    beside = ("python.exe", "python", "../Resources/python")
    for python in (
        *(program.parent / name for name in beside if program),
        Path("/usr/bin/python3"),
    ):
        if python.is_file() and _runs(python, "-c", "import uno"):
            return python
    raise InputError(
        "LibreOffice",
        "is not installed, or lacks Python support (on Debian: libreoffice-calc, python3-uno)",
        "belum terpasang, atau tanpa dukungan Python (di Debian: libreoffice-calc, python3-uno)",
    )


def _runs(*command: Path | str) -> bool:
    try:
        subprocess.run(command, capture_output=True, timeout=120, check=True)
    except (OSError, subprocess.SubprocessError):
        return False
    return True


def _code(profile: Profile) -> dict[Path, str]:
    """The code that this release puts into a profile."""
    calls = basic.source("calc/GempaCalls.bas", UNO_PYTHON=uno_python().as_uri())
    sources = (calls, basic.for_libreoffice())
    return {
        profile.own / "bridge.py": basic.source("calc/bridge.py"),
        **{
            profile.module(name): (
                '<?xml version="1.0" encoding="UTF-8"?>\n'
                '<script:module xmlns:script="http://openoffice.org/2000/script"'
                f' script:name="{name}" script:language="StarBasic">'
                f"{html.escape(text)}</script:module>"
            )
            for name, text in zip(MODULES, sources, strict=True)
        },
    }


def is_current(profile: Profile) -> bool:
    """LibreOffice may rewrite the XML round a module, so only the code inside is compared."""

    def inside(path: Path, text: str) -> object:
        if path.suffix != ".xba":
            return text
        found = re.search(r"<script:module\b[^>]*>(.*)</script:module>", text, re.DOTALL)
        return found and html.unescape(found[1]).strip()

    return all(
        path.exists() and inside(path, _read(path)) == inside(path, text)
        for path, text in _code(profile).items()
    )


def install(profile: Profile, language: Language) -> None:
    """The user's own macros and settings stay as they are."""
    code = _code(profile)
    if not profile.exists():
        _create(profile)
    make_folder(profile.own)
    worker = [sys.executable, *interpreter.options(), "-m", "gempa_addin.hosts.calc.worker"]
    setup = json.dumps({"command": [*worker, language], "timeout": TIMEOUT}, indent=2)
    texts = {**code, profile.setup: setup}
    elements = "".join(f' <library:element library:name="{name}"/>\n' for name in MODULES)
    index = _OUR_ELEMENTS.sub("", _read(profile.index))
    index = re.sub(r"(<library:library\b[^>]*)/>", r"\1>\n</library:library>", index)
    texts[profile.index] = index.replace("</library:library>", f"{elements}</library:library>")
    # An event has one macro, so a macro of the user's own keeps its place.
    registry = _OUR_EVENT.sub("", _read(profile.registry))
    if not re.search(r"ApplicationEvents/Bindings[^\n]*OnLoadFinished[^\n]*<value>[^<]", registry):
        texts[profile.registry] = registry.replace("</oor:items>", f"{_ON_LOAD}</oor:items>")
    _write(texts)


def uninstall(profile: Profile) -> list[Path]:
    for path, ours in ((profile.index, _OUR_ELEMENTS), (profile.registry, _OUR_EVENT)):
        if path.exists() and ours.search(text := _read(path)):
            _write({path: ours.sub("", text)})
    return remove(profile.own, *map(profile.module, MODULES))


def _create(profile: Profile) -> None:
    """LibreOffice fills a new profile at its first start, over whatever is there."""
    make_folder(profile.root)
    if program := program_path():
        where = f"-env:UserInstallation={profile.root.as_uri()}"
        _runs(program, where, "--headless", "--terminate_after_init")
    if not profile.exists():
        raise InputError(
            str(profile.root),
            "holds no profile; install LibreOffice, start it once, close it, and try again",
            "tidak berisi profil; pasang LibreOffice, jalankan sekali, tutup, lalu ulangi",
        )


def _read(path: Path) -> str:
    return path.read_text("utf-8", "surrogateescape")


def _write(texts: dict[Path, str]) -> None:
    files = {path: text.encode("utf-8", "surrogateescape") for path, text in texts.items()}
    write_together(files, force=True)
