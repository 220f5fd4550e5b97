"""The set-up program, the real DLL and the real COM server, under Wine: `pytest -m wine`."""

import time

import openpyxl
import pytest

import gempa
from gempa_addin import functions
from gempa_addin.calling import Context, answer
from support import needs, wine
from support.addin import write_example_files
from support.results import flat, near

FOLDER = r"C:\Nama Ma'ruf\Proyek Gedung é"
ENTRY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\Gempa"


@pytest.mark.wine
def test_install_calculate_upgrade_and_uninstall(tmp_path):
    """One test, since each step needs the last and building takes minutes."""
    for program in wine.PROGRAMS:
        needs.program(program)
    program = wine.set_up_program(tmp_path)
    with wine.Wine(tmp_path / "wine") as windows:
        before = files_of(windows)
        install(windows, program, tmp_path)
        calculate(windows, program, tmp_path)
        upgrade(windows, program)
        uninstall(windows)
        assert files_of(windows) - before == {windows.path(FOLDER) / "my notes.txt"}


def files_of(windows):
    """Less the uninstaller's copy of itself, which Windows removes at its next start."""
    folders = (windows.drive / "users", windows.path(FOLDER))
    found = {path for folder in folders for path in folder.rglob("*") if path.is_file()}
    return {path for path in found if not path.parent.name.startswith("~nsu")}


def settings_of(windows):
    return next(windows.drive.glob("users/*/.gempa/gempa.conf")).read_text("cp1252")


def install(windows, program, tmp_path):
    (tmp_path / "our firm.toml").write_text('name = "PT Contoh"\n')
    assert windows.set_up(program, "/LANG=en", "/FIRM=our firm.toml", into=FOLDER) == 0
    (tmp_path / "our firm.toml").unlink()
    assert f'"INTERPRETER_WIN","{FOLDER}\\gempa-runtime\\python.exe"' in settings_of(windows)
    assert gempa.__version__ in windows.run("reg", "query", ENTRY)[1]

    runtime = windows.path(FOLDER) / "gempa-runtime"
    machines = {
        "xlwings32-0.37.8.dll": b"PE\0\0\x4c\x01",
        "xlwings64-0.37.8.dll": b"PE\0\0\x64\x86",
    }
    assert f'"DLL_FOLDER","{FOLDER}\\gempa-runtime"' in settings_of(windows)
    assert all(
        machine in (runtime / name).read_bytes()[:1024] for name, machine in machines.items()
    )
    assert not (runtime / "Lib/site-packages/xlwings/pro").exists()
    licences = {
        folder.name.lower().rpartition("-")[0]: folder for folder in runtime.glob("licences/*")
    }
    assert {"python", "xlwings", "numpy", "scipy", "pywin32", "llvmlite"} <= set(licences)
    assert [name for name, folder in licences.items() if not any(folder.iterdir())] == []


def calculate(windows, program, tmp_path):
    received = tmp_path / "received"
    received.mkdir()
    write_example_files(received, functions.ALL.values())
    for stray in ("gempa", "gempa_addin", "xlwings", "numpy", "sitecustomize"):
        (received / f"{stray}.py").write_text("raise SystemExit('a stray file was imported')")
    calls = [(name, function.example.arguments) for name, function in functions.ALL.items()]
    found = windows.play_excel(
        FOLDER, "session", {"calls": calls, "set-up": f"Z:{program}"}, received
    )

    for name, arguments in calls:
        on_linux = answer(functions.ALL[name], arguments, Context(received)).value
        assert flat(found["examples"][name]) == near(on_linux, rel=1e-7, abs=1e-10), name
    assert found["command"].startswith(f'"{FOLDER}\\gempa-runtime\\python.exe" -I')
    assert [path for path in found["path"] if not path.startswith(FOLDER)] == []
    assert found["refused"] == "#VALUE!"
    assert found["why"] == "weights, row 2: holds an error value"
    assert found["upgrade in use"] == 3
    assert found["restarted"]
    assert found["after a crash"] == pytest.approx(0.94)

    assert found["opened"] == ["padang.xlsx"]
    book = openpyxl.load_workbook(received / "padang.xlsx", data_only=True)
    ((sheet, cell),) = book.defined_names["out_V_x"].destinations
    assert book[sheet][cell].value == pytest.approx(2017.09, abs=0.01)
    (diagnosis,) = found["messages"]
    assert [line[:3] for line in diagnosis.splitlines()] == ["OK:"] * 4


def upgrade(windows, program):
    folder, before = windows.path(FOLDER), settings_of(windows)
    (stale := folder / "gempa-runtime" / "Lib" / "of_the_last_release.py").touch()
    (folder / "my notes.txt").touch()
    assert windows.set_up(program) == 0
    assert not stale.exists()
    assert settings_of(windows) == before
    status, report = windows.run("cmd", "/C", "gempa.cmd", "doctor", cwd=folder)
    assert (status, report.count("OK:")) == (0, 4), report

    rules = r"HKLM\Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard"
    rule = ("/v", "D4F940AB-401B-4EFC-AADC-AD5F3C50688A", "/d", "1", "/f")
    assert windows.run("reg", "add", rf"{rules}\ASR\Rules", *rule)[0] == 0
    status, report = windows.run("cmd", "/C", "gempa.cmd", "doctor", cwd=folder)
    assert (status, "creating child processes" in report) == (1, True), report


def uninstall(windows):
    folder = windows.path(FOLDER)
    assert windows.run(folder / "uninstall.exe", "/S")[0] == 0
    deadline = time.monotonic() + 120  # it carries on in a copy of itself
    while (folder / "uninstall.exe").exists() and time.monotonic() < deadline:
        time.sleep(0.2)
    assert windows.run("reg", "query", ENTRY)[0] != 0
    assert not list(windows.drive.glob("users/*/.gempa"))
