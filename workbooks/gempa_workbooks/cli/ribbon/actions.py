"""What each button does. An action yields what Excel must do next, and is sent Excel's answer."""

import io
import os
import re
from collections.abc import Generator, Sequence
from contextlib import redirect_stderr, redirect_stdout, suppress
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple, TypeAlias, TypeVar
from urllib.parse import unquote

from gempa.errors import InputError
from gempa.files.writing import scratch_folder, write_whole
from gempa.text import Text, joined
from gempa_addin import reference
from gempa_addin.hosts import settings
from gempa_addin.hosts.settings import Settings
from gempa_workbooks import cli


class Instruction(NamedTuple):
    """One case of `Done` in GempaInstructions.cls. A cancelled dialog answers False."""

    action: str
    words: Text | str = ""
    path: Path | str = ""
    file_filter: str = ""


class Cancelled(Exception):
    """The user has closed a dialog, or has been told why the action cannot go on."""


Outcome = TypeVar("Outcome")
Dialogue: TypeAlias = Generator[Instruction, Any, Outcome]

_LONGEST_MESSAGE = 1000
"""Excel's message box cuts a longer one."""
_LONGEST_QUESTION = 800
_WHICH_OPTION = Text(
    "Type each option with its value. Put a name with spaces in double quotes.",
    "Ketik tiap opsi beserta nilainya. Apit nama yang berspasi dengan tanda petik ganda.",
)
_FILE_FILTERS = {
    ".xlsx": "Excel (*.xlsx),*.xlsx",
    ".xlsm": "Excel (*.xlsm),*.xlsm",
    ".docx": "Word (*.docx),*.docx,PDF (*.pdf),*.pdf",
}
_REVISE = Text(
    "Put this model into a new revision of {name}? No starts a workbook of its own.",
    "Masukkan model ini ke revisi baru dari {name}? Pilih No untuk membuat buku kerja baru.",
)
_GRAVITY_OPTION = "--case gravity="
_WHICH_GRAVITY = Text(
    "For P-delta, type the dead and live cases with commas between, or cancel to go without.",
    "Untuk P-delta, ketik kasus beban mati dan hidup dipisah koma, atau batalkan untuk "
    "melewatinya.",
)
_SAVE_AS = Text("Save the new workbook as", "Simpan buku kerja baru sebagai")


def new() -> Dialogue[None]:
    yield from _new_workbook("gempa.xlsx", _language())


def example(name: str) -> Dialogue[None]:
    yield from _new_workbook(f"{name}.xlsx", ["--example", name, *_language()])


def etabs() -> Dialogue[None]:
    files = yield from _pick(
        Text("Tables exported by ETABS or SAP2000", "Tabel hasil ekspor ETABS atau SAP2000"),
        "ETABS (*.xlsx;*.xls;*.csv;*.txt;*.e2k),*.xlsx;*.xls;*.csv;*.txt;*.e2k;*.$et",
    )
    with scratch_folder() as folder:
        if str((yield Instruction("active"))).lower().endswith(".xlsx"):
            original, copy = yield from _active_workbook(folder)
            if _is_ours(copy) and (
                yield Instruction("confirm", _REVISE.format(name=original.name))
            ):
                options = ["--from", copy, "--etabs", *files]
                yield from _new_workbook(_beside(original, "-2.xlsx"), options, [original, *files])
                return
    options = ["--etabs", *files, *_language()]
    yield from _new_workbook(files[0].with_name("gempa.xlsx"), options, files)


def _is_ours(path: Path) -> bool:
    from gempa_workbooks.xlsx import package, structure

    with suppress(InputError):
        return "gempa_format" in structure.name_definitions(package.read_parts(path))
    return False


def records() -> Dialogue[None]:
    files = yield from _pick(Text("Ground-motion records", "Rekaman gerak tanah"), "(*.*),*.*")
    options = ["--sheets", "history,ida", "--records", *files, *_language()]
    yield from _new_workbook(files[0].with_name("gempa.xlsx"), options, files)


def upgrade() -> Dialogue[None]:
    with scratch_folder() as folder:
        original, copy = yield from _active_workbook(folder)
        yield from _new_workbook(_beside(original, "-2.xlsx"), ["--from", copy], [original])


def check() -> Dialogue[None]:
    with scratch_folder() as folder:
        original, copy = yield from _active_workbook(folder)
        title = Text("Save the marked copy as", "Simpan salinan yang ditandai sebagai")
        ending = "-check.xlsm" if copy.suffix.lower() == ".xlsm" else "-check.xlsx"
        marked = yield from _save_as(title, _beside(original, ending), [original])
        yield from _write_and_open(marked, ["check", copy, "-o", marked, *_spoken()])


def report() -> Dialogue[None]:
    with scratch_folder() as folder:
        original, copy = yield from _active_workbook(folder)
        title = Text("Save the report as", "Simpan laporan sebagai")
        target = yield from _save_as(title, _beside(original, ".docx"), [original])
        firm = Settings.read().firm
        command = ["report", copy, "-o", target, "--force", *(["--firm", firm] if firm else [])]
        status, printed = _run(command)
    if status:
        yield from _tell(printed.replace(str(copy), original.name))
    else:
        yield Instruction("browse", path=target)


def export() -> Dialogue[None]:
    with scratch_folder() as folder:
        original, copy = yield from _active_workbook(folder)
        title = Text("Name a folder for the files", "Beri nama folder untuk berkas ekspor")
        target = yield from _save_as(title, _beside(original, "-etabs"), [original])
        status, report = _run(["export", copy, "-o", target, "--force", *_spoken()])
    yield from _tell(report)
    if status == 0:
        yield Instruction("browse", path=target)


def function_help() -> Dialogue[None]:
    page = settings.folder() / "functions.html"
    write_whole(page, reference.html(Settings.read().language).encode(), force=True)
    yield Instruction("browse", path=page)


def repair() -> Dialogue[None]:
    yield from _active_path()
    mended, refused = yield Instruction("repair")
    done = Text("Formulas linked to Gempa: {mended}.", "Rumus yang ditautkan ke Gempa: {mended}.")
    if refused:
        done = Text(
            done.en + " Not linked: {refused}; unprotect their sheets and try again.",
            done.id + " Gagal: {refused}; buka proteksi lembarnya, lalu ulangi.",
        )
    yield Instruction("tell", done.format(mended=mended, refused=refused))


def diagnose() -> Dialogue[None]:
    yield from _tell(_run(["doctor", *_spoken()])[1])


def language() -> Dialogue[None]:
    before = Settings.read()
    replace(before, language="en" if before.language == "id" else "id").write()
    yield Instruction("relabel")


def _new_workbook(
    suggested: Path | str, options: Sequence[object], inputs: Sequence[Path] = ()
) -> Dialogue[None]:
    out = yield from _save_as(_SAVE_AS, suggested, inputs)
    firm = Settings.read().firm
    yield from _write_and_open(out, ["new", out, *options, *(["--firm", firm] if firm else [])])


def _write_and_open(out: Path, command: Sequence[object]) -> Dialogue[None]:
    """A command may write its workbook and still have faults to report."""
    before = _stamp(out)
    words: list[str] = []
    status, report = _run([*command, "--force"])
    # An import names the option that settles a doubtful unit or load case; here it can be typed.
    while _stamp(out) == before and {"--etabs", "--records"} & {*command} and " --" in report:
        if not report.isascii():  # the box that takes an answer cannot show every letter
            yield from _tell(report)
        typed = yield Instruction("ask", joined("\n\n", report[:_LONGEST_QUESTION], _WHICH_OPTION))
        if not typed:
            raise Cancelled
        words = [word.strip('"') for word in re.findall(r'"[^"]*"|\S+', typed)]
        status, report = _run([*command, "--force", *words])
    if _stamp(out) != before:
        status, report = yield from _with_gravity([*command, "--force", *words], status, report)
    if _stamp(out) != before:
        yield Instruction("open", path=out)
    # A plain new workbook speaks for itself; an import must say what it took and what it missed.
    if status or {"check", "--etabs", "--records", "--from"} & {*command}:
        yield from _tell(report)


def _with_gravity(command: Sequence[object], status: int, report: str) -> Dialogue[tuple[int, str]]:
    """An import that lists cases for P-delta has written its workbook, and can do without them."""
    offer = next((line for line in report.splitlines() if f"{_GRAVITY_OPTION}NAM" in line), None)
    question = offer and offer[offer.index('"') :]
    while question:
        typed = yield Instruction(
            "ask", joined("\n\n", _WHICH_GRAVITY, question[:_LONGEST_QUESTION])
        )
        if not typed:
            break
        again, said = _run([*command, "--case", f"gravity={typed.removeprefix(_GRAVITY_OPTION)}"])
        if not said.startswith("gempa: "):
            return again, said
        question = said
    return status, report


def _stamp(path: Path) -> object:
    return path.exists() and (path.stat().st_ino, path.stat().st_mtime_ns)


def _run(command: Sequence[object]) -> tuple[int, str]:
    printed = io.StringIO()
    try:
        with redirect_stdout(printed), redirect_stderr(printed):
            cli.main([str(word) for word in command])
    except SystemExit as ended:
        return int(ended.code or 0), printed.getvalue()
    return 0, printed.getvalue()


def _tell(report: str) -> Dialogue[None]:
    """In a message box, whose letters differ in width; a long report opens as a text file."""
    lines = (re.sub(" {3,}", "   ", line.strip(" ─")) for line in report.splitlines())
    message = "\n".join(filter(None, lines))
    if len(message) <= _LONGEST_MESSAGE:
        yield Instruction("tell", message)
    else:
        path = settings.folder() / "report.txt"
        write_whole(path, report.replace("\n", os.linesep).encode("utf-8-sig"), force=True)
        yield Instruction("browse", path=path)


def _pick(title: Text, file_filter: str) -> Dialogue[list[Path]]:
    chosen = yield Instruction("pick_files", title, file_filter=file_filter)
    if not chosen:
        raise Cancelled
    return [Path(name) for name in chosen]


def _save_as(title: Text, suggested: Path | str, inputs: Sequence[Path]) -> Dialogue[Path]:
    kind = Path(suggested).suffix
    file_filter = _FILE_FILTERS.get(kind, "(*.*),*.*")
    chosen = yield Instruction("save_as", title, suggested, file_filter)
    if not chosen:
        raise Cancelled
    path = Path(chosen.removesuffix("."))
    if path in inputs:
        yield Instruction("tell", Text("Choose a name of its own.", "Pilih nama yang lain."))
        raise Cancelled
    question = Text("{path} exists. Replace it?", "{path} sudah ada. Timpa?")
    if path.exists() and not (yield Instruction("confirm", question.format(path=path))):
        raise Cancelled
    return path


def _active_path() -> Dialogue[Path]:
    """Just a name for a workbook that is unsaved, or in the cloud."""
    full_name = yield Instruction("active")
    if not full_name:
        yield Instruction(
            "tell", Text("Open a workbook first.", "Buka buku kerja terlebih dahulu.")
        )
        raise Cancelled
    return Path(PureWindowsPath(unquote(full_name)).name if "://" in full_name else full_name)


def _active_workbook(folder: Path) -> Dialogue[tuple[Path, Path]]:
    """Where it is, and a copy of it as it stands on screen."""
    original = yield from _active_path()
    copy = folder / (original.name if original.suffix else f"{original.name}.xlsx")
    yield Instruction("copy_active", path=copy)
    return original, copy


def _beside(original: Path, ending: str) -> Path:
    return original.with_name(original.stem + ending)


def _spoken() -> list[str]:
    return ["--lang", Settings.read().language]


def _language() -> list[str]:
    """For a new workbook. A firm's profile chooses the language itself."""
    return [] if Settings.read().firm else _spoken()
