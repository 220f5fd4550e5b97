"""A full disk gets one line and exit status 2, and leaves every file as it was."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from support.addin import started_excel
from support.command import gempa

resource = pytest.importorskip("resource")

SMALL = ("--sheets", "elf", "--storeys", "4")


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    path = tmp_path_factory.mktemp("full") / "book.xlsx"
    assert gempa("new", path, "--example", "padang", *SMALL).status == 0
    return path


def python(*arguments, room=resource.RLIM_INFINITY, **options):
    """In a process whose files cannot grow past `room` bytes."""
    return subprocess.run(
        [sys.executable, "-B", *map(str, arguments)],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
        **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True} | options,
    )


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("command", "room"),
    [
        (("new", "old.xlsx", *SMALL), 0),
        (("new", "old.xlsx", *SMALL), 4000),
        (("calc", "BOOK", "-o", "old.xlsx"), 4000),
        (("check", "BOOK", "-o", "old.xlsx"), 4000),
        (("export", "BOOK", "-o", "."), 4000),  # the spectrum fits, and the workbook does not
        (("install", "--to", "."), 0),
        (("install", "--to", "."), 4000),
    ],
    ids=lambda part: part[0] if isinstance(part, tuple) else part,
)
def test_a_file_that_does_not_fit(book, tmp_path, command, room):
    for name in ("old.xlsx", "spectrum.txt", "gempa.conf"):
        (tmp_path / name).write_text("mine")
    before = files_in(tmp_path)
    words = [book if word == "BOOK" else word for word in command]
    ran = python("-m", "gempa_workbooks", *words, "--force", room=room, cwd=tmp_path)
    (line,) = ran.stderr.splitlines()
    assert ran.returncode == 2
    assert line.endswith((": cannot be written: the disk is full", "ditulis: disk penuh"))
    assert files_in(tmp_path) == before


@pytest.mark.parametrize(
    "command", ["--version", "--help", "calc BOOK", "calc BOOK --json", "check BOOK"]
)
def test_output_that_does_not_fit(book, command):
    words = [book if word == "BOOK" else word for word in command.split()]
    with Path("/dev/full").open("w") as full:
        ran = python("-m", "gempa_workbooks", *words, stdout=full)
    assert ran.returncode == 2
    assert ran.stderr in (
        "gempa: the output: cannot be written: the disk is full\n",
        "gempa: keluaran: tidak dapat ditulis: disk penuh\n",
    )


def test_a_refusal_that_does_not_fit_keeps_its_status():
    with Path("/dev/full").open("w") as full:
        assert python("-m", "gempa_workbooks", "calc", "absent.xlsx", stderr=full).returncode == 2


def test_a_kernel_runs_where_its_compiled_code_does_not_fit(tmp_path):
    (tmp_path / "twice.py").write_text(
        "from gempa.kernels.compiling import kernel\n"
        "@kernel\ndef twice(x): return 2 * x\n"
        "print(twice(21))"
    )
    cache = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}
    ran = python(tmp_path / "twice.py", room=100, env=cache)
    assert (ran.stdout, ran.stderr) == ("42\n", "")


@pytest.mark.parametrize("button", ["function_help", "language"])
def test_a_button_says_so(monkeypatch, tmp_path, button):
    excel = started_excel(monkeypatch, tmp_path / "home")
    before, write = files_in(tmp_path), Path.write_bytes
    monkeypatch.setattr(Path, "write_bytes", lambda _, data: write(Path("/dev/full"), data))
    excel.press(button)
    (message,) = excel.messages
    assert message.startswith(str(tmp_path))
    assert message.endswith(": cannot be written: the disk is full")
    assert files_in(tmp_path) == before
