import json
import sys
import venv
from pathlib import Path

import pytest
from PIL import Image

from gempa_addin.hosts import xlam
from gempa_addin.hosts.settings import Settings
from gempa_installer import excel, libreoffice
from gempa_workbooks.cli.ribbon.buttons import RIBBON
from gempa_workbooks.create.firm import read_firm
from support import needs
from support.addin import change_settings, move_home
from support.command import gempa


@pytest.fixture(autouse=True)
def home(monkeypatch, tmp_path):
    return move_home(monkeypatch, tmp_path / "Nama Ma'ruf")


def files_in(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file()}


def test_to_only_writes_the_files(tmp_path, home):
    for _ in range(2):
        assert gempa("install", "--to", tmp_path / "out", "--lang", "en").status == 0
    assert files_in(tmp_path / "out") == {"gempa.xlam", "gempa.conf"}
    assert f'"INTERPRETER_WIN","{sys.executable}"' in (tmp_path / "out" / "gempa.conf").read_text()
    assert files_in(home) == set()


def test_to_replaces_another_file_only_by_force(tmp_path):
    (tmp_path / "gempa.xlam").write_text("somebody's own")
    refused = gempa("install", "--to", tmp_path)
    assert (refused.status, "--force" in refused.err) == (2, True)
    assert gempa("install", "--to", tmp_path, "--force").status == 0
    assert xlam.release_of(tmp_path / "gempa.xlam")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--to", "file"], "cannot be made a folder"),
        (["--libreoffice", "--to", "out"], "--to"),
        (["--to", "out", "--firm", "absent.toml"], "absent.toml"),
        (["--to", "out", "--firm", "file"], "did you mean name"),
    ],
)
def test_bad_options_get_one_line_and_write_nothing(tmp_path, monkeypatch, options, cause):
    monkeypatch.chdir(tmp_path)
    Path("file").write_text('nane = "PT Contoh"')
    refused = gempa("install", *options)
    assert (refused.status, refused.err.count("\n")) == (2, 1)
    assert cause in refused.err
    assert files_in(tmp_path) == {"file"}


@pytest.mark.skipif(sys.platform == "win32", reason="Excel runs here")
def test_without_windows_it_names_the_choices():
    refused = gempa("install")
    assert (refused.status, "--libreoffice" in refused.err) == (2, True)


def test_uninstall_removes_ours_and_nothing_else(home):
    excel.install(RIBBON, None, None)
    (excel.registered_path().parent / "PERSONAL.XLSB").touch()
    assert "Removed" in gempa("uninstall").out
    assert files_in(home) == {"AppData/Roaming/Microsoft/Excel/XLSTART/PERSONAL.XLSB"}
    assert "Nothing" in gempa("uninstall").out


@pytest.mark.parametrize("logo", ["logo.png", "pictures/logo.png", "../pictures/logo.png"])
def test_a_firms_profile_and_logo_outlast_their_folder_and_an_upgrade(tmp_path, logo):
    profile = tmp_path / "stick" / "it" / "firm.toml"
    profile.parent.mkdir(parents=True)
    profile.write_text(f'name = "PT Contoh"\nLogo = "{logo}"\n')
    (profile.parent / logo).parent.mkdir(exist_ok=True)
    Image.new("RGB", (8, 8)).save(profile.parent / logo)
    wanted = read_firm(profile)
    excel.install(RIBBON, "en", profile)
    (tmp_path / "stick").rename(tmp_path / "unplugged")
    excel.install(RIBBON, None, None)
    excel.install(RIBBON, None, Path(Settings.read().firm))
    assert read_firm(Path(Settings.read().firm)) == wanted
    assert Settings.read().language == "en"


def test_a_path_beyond_the_code_page_is_refused_before_anything_is_written(monkeypatch, home):
    monkeypatch.setattr("locale.getencoding", lambda: "cp1252")
    monkeypatch.setattr("sys.executable", "/地震/python")
    with pytest.raises(ValueError, match="letters that Excel cannot pass"):
        excel.install(RIBBON, None, None)
    assert files_in(home) == set()


@pytest.fixture
def dlls(tmp_path):
    excel.install(RIBBON, None, None)
    change_settings(dll_folder=str(tmp_path))
    for name in excel.DLLS:
        (tmp_path / name).touch()
    return [tmp_path / name for name in excel.DLLS]


def only_problem(*options):
    examined = gempa("doctor", *options)
    assert (examined.status, examined.out.count("PROBLEM"), examined.out.count("Fix:")) == (1, 1, 1)
    return examined.out.partition("PROBLEM")[2]


def test_doctor_finds_nothing_wrong_with_a_sound_install(dlls):
    examined = gempa("doctor")
    assert (examined.status, examined.out.count("OK:")) == (0, 4)


def test_doctor_names_what_stops_excel_though_python_starts(dlls, monkeypatch):
    barred = {"vbaoff": 1, "d4f940ab-401b-4efc-aadc-ad5f3c50688a": "1"}
    monkeypatch.setattr("gempa_installer.policies.registry", lambda _: barred)
    status, out, _ = gempa("doctor")
    assert (status, out.count("PROBLEM")) == (1, 2)
    assert "creating child processes" in out
    assert "VBA is turned off" in out


def test_doctor_names_a_missing_dll(dlls):
    dlls[0].unlink()
    assert f"missing DLL: {dlls[0]}" in only_problem()
    assert "DLL hilang" in gempa("doctor", "--lang", "id").out


def test_doctor_names_an_add_in_that_is_damaged_or_not_registered(dlls):
    excel.registered_path().write_bytes(b"PK")
    assert "damaged" in only_problem()
    excel.registered_path().unlink()
    assert "not registered" in only_problem()


def test_doctor_names_a_wrong_interpreter(dlls, tmp_path):
    venv.create(tmp_path / "other")
    causes = {
        tmp_path / "other" / "bin" / "python": "No module named 'gempa'",
        tmp_path / "gone.exe": "No such file",
        "python": "not a full path",
    }
    for python, cause in causes.items():
        change_settings(interpreter_win=str(python))
        assert f"wrong interpreter: {python}" in (problem := only_problem())
        assert cause in problem


def test_doctor_names_each_version_mismatch(dlls, monkeypatch):
    with monkeypatch.context() as earlier:
        earlier.setattr("gempa.__version__", "0.0.1")
        excel.registered_path().write_bytes(xlam.build(RIBBON))
    assert "gempa.xlam has Gempa 0.0.1" in only_problem()
    monkeypatch.setattr("gempa.__version__", "0.0.1")
    assert f"version mismatch: {sys.executable} has Gempa" in only_problem()


@pytest.mark.parametrize("content", [b"", b"\xff\xfe\0junk", b"INTERPRETER_WIN,/usr/bin/python3"])
def test_doctor_survives_damaged_settings(dlls, home, content):
    (home / ".gempa" / "gempa.conf").write_bytes(content)
    assert "no interpreter is named" in only_problem()


def test_libreoffice_install_doctor_and_uninstall(tmp_path):
    needs.program("soffice")
    profile = libreoffice.Profile()
    assert "not registered" in only_problem("--libreoffice")
    assert gempa("install", "--libreoffice").status == 0
    assert gempa("uninstall", "--libreoffice").status == 0
    before = {path: path.read_bytes() for path in (profile.index, profile.registry)}
    assert b"Module1" in before[profile.index]

    for _ in range(2):
        assert gempa("install", "--libreoffice").status == 0
    assert profile.registry.read_text().count("GempaOpened") == 1
    assert gempa("doctor", "--libreoffice").status == 0
    functions = profile.module("GempaFunctions")
    functions.write_text(functions.read_text().replace("SNI_Fa", "SNI_Old"))
    assert "version mismatch" in only_problem("--libreoffice")
    gempa("install", "--libreoffice")
    profile.setup.write_text(json.dumps({"command": [str(tmp_path / "gone"), "-m", "worker"]}))
    assert "wrong interpreter" in only_problem("--libreoffice")

    gempa("uninstall", "--libreoffice")
    assert {path: path.read_bytes() for path in before} == before
    assert [name for name in files_in(profile.root) if "gempa" in name.lower()] == []


def test_a_macro_of_the_users_own_keeps_its_event(tmp_path):
    needs.program("soffice")
    profile = libreoffice.Profile(tmp_path / "profile")
    libreoffice.install(profile, "id")
    own = profile.registry.read_text().replace("GempaCalls.GempaOpened", "Module1.Main")
    profile.registry.write_text(own)
    libreoffice.install(profile, "id")
    libreoffice.uninstall(profile)
    assert profile.registry.read_text() == own
