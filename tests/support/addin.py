"""An installed add-in in a home of its own, for the tests that run its VBA on any system."""

from dataclasses import replace

import pytest

from gempa_addin.hosts.settings import Settings
from gempa_installer import excel
from gempa_workbooks.cli.ribbon.buttons import RIBBON
from support import xlwings_server
from support.vba import Excel

PYTHON = r"C:\Users\Nama Ma'ruf\Proyek Gedung A\python.exe"


class Dll:
    """In place of xlwings' DLL: it notes what it is asked, and gives a server in this process."""

    def __init__(self):
        self.loaded, self.commands, self.present, self.failure = [], [], True, None

    def load(self, path):
        self.loaded.append(path)
        return self.present

    def activate(self, command):
        self.commands.append(command)
        if self.failure:
            raise OSError(self.failure)
        return xlwings_server.server()

    def deactivate(self, command):
        self.commands.append(f"stop {command}")


def move_home(monkeypatch, folder):
    folder.mkdir(exist_ok=True)
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(folder))
    monkeypatch.setenv("APPDATA", str(folder / "AppData" / "Roaming"))
    monkeypatch.delenv("XDG_CONFIG_HOME", raising=False)
    return folder


def change_settings(**changes):
    replace(Settings.read(), **changes).write()


def started_excel(monkeypatch: pytest.MonkeyPatch, home):
    move_home(monkeypatch, home)
    excel.install(RIBBON, "en", None)
    change_settings(interpreter_win=PYTHON, dll_folder=PYTHON.removesuffix(r"\python.exe"))
    return Excel(excel.registered_path(), Dll())


def write_example_files(folder, functions):
    for function in functions:
        for name, text in function.example.files.items():
            (folder / name).write_text(text, "utf-8")
