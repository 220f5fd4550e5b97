"""Finding out why the functions do not work. Each fault comes with its cause and its fix."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

import gempa
from gempa.errors import InputError
from gempa.text import Text, joined
from gempa_addin.hosts import settings, xlam
from gempa_addin.hosts.settings import Settings
from gempa_installer import excel, interpreter, libreoffice, policies


@dataclass(frozen=True)
class Diagnosis:
    what: Text
    fix: Text | None = None
    """None where all is well."""

    @property
    def line(self) -> Text:
        if self.fix is None:
            return joined(" ", "OK:", self.what)
        return joined(
            " ", Text("PROBLEM:", "MASALAH:"), self.what, Text("\n  Fix:", "\n  Solusi:"), self.fix
        )


_INSTALL = Text(
    "close Excel, then run the set-up program again, or `gempa install`",
    "tutup Excel, lalu jalankan lagi program pemasang, atau `gempa install`",
)
_INSTALL_CALC = Text(
    "close LibreOffice, then run `gempa install --libreoffice`",
    "tutup LibreOffice, lalu jalankan `gempa install --libreoffice`",
)
_ALLOW_MACROS = Text(
    "change that under File, Options, Trust Center, or ask your IT to allow or sign gempa.xlam",
    "ubah lewat File, Options, Trust Center, atau minta bagian TI mengizinkan atau"
    " menandatangani gempa.xlam",
)
_NO_CHILD_PROCESSES = Text(
    'Defender\'s rule "Block all Office applications from creating child processes" is on,'
    " and can stop Excel from starting Python",
    'aturan Defender "Block all Office applications from creating child processes" aktif,'
    " dan dapat menghalangi Excel menjalankan Python",
)
_EXCLUDE = Text(
    "if the functions give #VALUE!, ask your IT to exclude {python} from that rule",
    "bila fungsi memberi #VALUE!, minta bagian TI mengecualikan {python} dari aturan itu",
)


def examine_excel() -> Iterator[Diagnosis]:
    yield _registration(excel.registered_path())
    if policies.disabled_after_a_crash(xlam.FILE_NAME):
        yield Diagnosis(
            Text("Excel has disabled the add-in", "Excel menonaktifkan add-in ini"),
            Text(
                "enable it under File, Options, Add-ins, Manage: Disabled Items",
                "aktifkan lewat File, Options, Add-ins, Manage: Disabled Items",
            ),
        )
    for bar in policies.macro_bars(xlam.is_signed(excel.registered_path())):
        yield Diagnosis(bar, _ALLOW_MACROS)
    saved = Settings.read()
    if not saved.interpreter_win:
        unnamed = Text("no interpreter is named in {path}", "tidak ada interpreter di {path}")
        yield Diagnosis(unnamed.format(path=settings.folder() / settings.FILE_NAME), _INSTALL)
        return
    yield _python([saved.interpreter_win, *saved.interpreter_options.split(), "-P"], _INSTALL)
    if policies.defender_stops(saved.interpreter_win):
        yield Diagnosis(_NO_CHILD_PROCESSES, _EXCLUDE.format(python=saved.interpreter_win))
    yield from (_dll(Path(saved.dll_folder, name)) for name in excel.DLLS)
    if saved.firm and not Path(saved.firm).is_file():
        yield Diagnosis(
            joined(
                ": ", Text("the firm's profile is missing", "profil perusahaan hilang"), saved.firm
            ),
            Text("run `gempa install --firm FILE`", "jalankan `gempa install --firm BERKAS`"),
        )


def examine_libreoffice(profile: libreoffice.Profile) -> Iterator[Diagnosis]:
    try:
        command = json.loads(profile.setup.read_text("utf-8"))["command"]
        command = command[: command.index("-m")]
    except (OSError, ValueError, KeyError, TypeError):
        command = None
    if not (command and profile.lists_our_modules()):
        absent = Text(
            "the functions are not registered in LibreOffice's profile",
            "fungsi belum terdaftar di profil LibreOffice",
        )
        yield Diagnosis(joined(": ", absent, str(profile.root)), _INSTALL_CALC)
        return
    try:
        current = libreoffice.is_current(profile)
    except InputError as error:
        yield Diagnosis(error.text, Text("install it", "pasang dahulu"))
        return
    if current:
        yield Diagnosis(joined(": ", Text("registered in", "terdaftar di"), str(profile.root)))
    else:
        stale = Text(
            "version mismatch: LibreOffice's macros are not those of Gempa {release}",
            "versi tidak cocok: makro di LibreOffice bukan milik Gempa {release}",
        )
        yield Diagnosis(stale.format(release=gempa.__version__), _INSTALL_CALC)
    yield _python(command, _INSTALL_CALC)


def _registration(addin: Path) -> Diagnosis:
    if not addin.exists():
        absent = Text(
            "the add-in is not registered with Excel; there is no {path}",
            "add-in belum terdaftar di Excel; tidak ada {path}",
        )
        return Diagnosis(absent.format(path=addin), _INSTALL)
    release = xlam.release_of(addin)
    if release is None:
        return Diagnosis(
            joined(": ", Text("the add-in is damaged", "add-in rusak"), str(addin)), _INSTALL
        )
    if release != gempa.__version__:
        return _mismatch(str(addin), "Gempa", release, gempa.__version__, _INSTALL)
    return Diagnosis(joined(": ", f"add-in {release}", str(addin)))


def _python(command: list[str], fix: Text) -> Diagnosis:
    python = command[0]
    if not Path(python).is_absolute():
        found = interpreter.Probed(failure="not a full path")
    else:
        found = interpreter.probe(command)
    if found.failure:
        wrong = Text(
            "wrong interpreter: {python} cannot run Gempa ({failure})",
            "interpreter salah: {python} tidak dapat menjalankan Gempa ({failure})",
        )
        return Diagnosis(wrong.format(python=python, failure=found.failure), fix)
    if found.gempa != gempa.__version__:
        return _mismatch(python, "Gempa", found.gempa, gempa.__version__, fix)
    if found.xlwings != version("xlwings"):
        return _mismatch(python, "xlwings", found.xlwings, version("xlwings"), fix)
    return Diagnosis(joined(": ", Text("interpreter", "interpreter"), python))


def _mismatch(owner: str, package: str, found: str, wanted: str, fix: Text) -> Diagnosis:
    mismatch = Text(
        "version mismatch: {owner} has {package} {found}, not {wanted}",
        "versi tidak cocok: {owner} memuat {package} {found}, bukan {wanted}",
    )
    return Diagnosis(mismatch.format(owner=owner, package=package, found=found, wanted=wanted), fix)


def _dll(path: Path) -> Diagnosis:
    if path.is_absolute() and path.is_file():
        return Diagnosis(joined(": ", "DLL", str(path)))
    fix = Text(
        "a virus scanner may have removed it; allow it there, then run the set-up program again,"
        " or `pip install --force-reinstall --no-deps {xlwings}` and `gempa install`",
        "mungkin dihapus antivirus; izinkan di sana, lalu jalankan lagi program pemasang,"
        " atau `pip install --force-reinstall --no-deps {xlwings}` dan `gempa install`",
    )
    missing = joined(": ", Text("missing DLL", "DLL hilang"), str(path))
    return Diagnosis(missing, fix.format(xlwings=f"xlwings=={version('xlwings')}"))
