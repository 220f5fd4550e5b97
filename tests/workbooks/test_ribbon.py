"""Each button, from its VBA through xlwings' `CallUDF` to the command."""

import zipfile
from pathlib import Path

import openpyxl
import pytest

import gempa_workbooks
from gempa_addin.hosts.settings import Settings
from support import etabs
from support.addin import change_settings, started_excel
from support.command import gempa
from support.reports import Report
from support.workbooks import Saved, type_into


@pytest.fixture
def excel(monkeypatch, tmp_path):
    excel = started_excel(monkeypatch, tmp_path / "home")
    excel.answers["GetSaveAsFilename"] = str(tmp_path / "out.xlsx")
    return excel


@pytest.fixture(scope="module")
def padang(tmp_path_factory):
    path = tmp_path_factory.mktemp("ribbon") / "Gedung A.xlsx"
    assert gempa("new", path, "--example", "padang", "--sheets", "elf").status == 0
    return path


def opened(excel):
    ((path,),) = excel.calls_of("Open")
    return Saved(path)


def told(excel):
    """What the user reads: a message box, or the text file that a long report becomes."""
    browsed = [path for (path,) in excel.calls_of("FollowHyperlink") if path.endswith(".txt")]
    return "".join(excel.messages + [Path(path).read_text("utf-8") for path in browsed])


def test_an_example_opens_calculated(excel):
    excel.press("example:padang")
    assert opened(excel).named("out_V_x") == pytest.approx(2017.09, abs=0.01)
    assert "Summary" in opened(excel).workbook.sheetnames
    assert excel.messages == []


def test_a_new_workbook_follows_the_firms_profile(excel, tmp_path):
    (tmp_path / "firm.toml").write_text('language = "id"\nsheets = ["elf"]\n[inputs]\nSs = 1.23')
    change_settings(firm=str(tmp_path / "firm.toml"))
    excel.press("new")
    assert opened(excel).named("in_Ss") == 1.23
    assert "Summary" not in opened(excel).workbook.sheetnames


def test_nothing_is_written_after_cancel_or_no(excel, tmp_path):
    (tmp_path / "out.xlsx").write_text("mine")
    excel.app.answer_dialogs(7)
    excel.press("new")
    assert "Replace it?" in excel.messages[0]
    excel.answers.update(GetSaveAsFilename=False, GetOpenFilename=False)
    for tag in ("new", "etabs", "records"):
        excel.press(tag)
    assert (tmp_path / "out.xlsx").read_text() == "mine"
    assert (len(excel.messages), excel.calls_of("Open")) == (1, [])


def test_a_refusal_is_shown_and_nothing_opens(excel, tmp_path):
    excel.answers["GetSaveAsFilename"] = str(tmp_path / "absent" / "out.xlsx")
    excel.press("new")
    assert "its folder does not exist" in told(excel)
    assert excel.calls_of("Open") == []


def test_etabs_fills_the_storeys_and_says_what_it_took(excel, tmp_path):
    etabs.as_workbook(etabs.export(), tmp_path / "tables.xlsx")
    excel.answers["GetOpenFilename"] = [str(tmp_path / "tables.xlsx")]
    excel.app.answer_dialogs("")
    excel.press("etabs")
    assert opened(excel).named("in_storey") == list(etabs.STOREYS)
    assert "Mass Summary" in told(excel)


def test_etabs_revises_the_open_workbook_and_asks_for_its_cases(excel, tmp_path):
    forces = [["Story", "Output Case", "Case Type", "P", "VX", "VY"], ["", "", "", *["kN"] * 3]]
    for count, storey in enumerate(etabs.STOREYS, start=1):
        forces += [
            [storey, "RS", "LinRespSpec", 0, 90, 80],
            [storey, "D", "LinStatic", 900 * count, 0, 0],
        ]
    tables = dict([*etabs.export().items()][:2]) | {"Story Forces": forces}
    excel.answers["GetOpenFilename"] = [*map(str, etabs.as_workbook(tables, tmp_path / "t.xlsx"))]
    excel.pretend_open(gempa_workbooks.new(tmp_path / "a.xlsx", example="padang", storeys=4).path)
    excel.app.answer_dialogs(6, '--case "RS"', "Mati", "D")
    excel.press("etabs")
    book = opened(excel)
    assert [book.named(f"in_V_dynamic_{x}") for x in "xy"] == [90, 80]
    assert (book.named("in_gravity_load"), book.named("in_Ss")) == ([900] * 3, 1.2)
    assert "Revisi" in book.workbook.sheetnames


def test_records_asks_for_a_unit_that_the_file_does_not_state(excel, tmp_path):
    (tmp_path / "gempa 1.txt").write_text("\n".join(f"{0.1 * (i % 7 - 3):.1f}" for i in range(99)))
    excel.answers["GetOpenFilename"] = [str(tmp_path / "gempa 1.txt")]
    excel.app.answer_dialogs('--record-units "g" --record-dt 0.01')
    excel.press("records")
    assert "--record-units" in excel.messages[0]
    assert any("gempa 1" in str(cell.value) for cell in opened(excel).cells())


def test_records_takes_a_download_as_it_comes(excel, tmp_path):
    record = "PEER\nKobe, Takatori, {}\nACCELERATION IN G\nNPTS= 3, DT= .01 SEC\n0 0.{} 0\n"
    with zipfile.ZipFile(tmp_path / "PEER.zip", "w") as download:
        for peak, name in enumerate(("090.AT2", "-UP.AT2", "000.AT2", "000.VT2"), start=1):
            download.writestr(f"RSN1120_TAK{name}", record.format(name[:3], peak))
    excel.answers["GetOpenFilename"] = [str(tmp_path / "PEER.zip")]
    excel.press("records")
    names = opened(excel).named("in_record_name")
    assert [name for name in names if name] == ["RSN1120_TAK000.AT2", "RSN1120_TAK090.AT2"]
    assert "RSN1120_TAK-UP.AT2: verti" in told(excel)


def test_upgrade_carries_the_workbook_on_screen(excel, padang, tmp_path):
    excel.pretend_open(type_into(padang, tmp_path / "old.xlsx", {"in_risk_category": "IV"}))
    excel.press("upgrade")
    assert excel.calls_of("GetSaveAsFilename")[0][0] == str(tmp_path / "old-2.xlsx")
    assert opened(excel).named("out_V_x") == pytest.approx(1.5 * 2017.09, abs=0.02)


def test_check_opens_a_marked_copy_and_never_replaces_the_original(excel, padang):
    before = padang.read_bytes()
    excel.pretend_open(padang)
    excel.press("check")
    assert len(opened(excel).workbook.sheetnames) > len(Saved(padang).workbook.sheetnames)
    assert "Gedung A.xlsx" in told(excel)
    excel.answers["GetSaveAsFilename"] = str(padang)
    excel.press("check")
    assert excel.messages[-1] == "Choose a name of its own."
    assert padang.read_bytes() == before


def test_export_writes_a_folder_and_shows_it(excel, padang, tmp_path):
    excel.pretend_open(padang)
    excel.answers["GetSaveAsFilename"] = f"{tmp_path / 'for etabs'}."
    excel.press("export")
    assert gempa("export", padang, "-o", tmp_path / "by command").status == 0
    by_button, by_command = (
        sorted(p.name for p in (tmp_path / n).iterdir()) for n in ("for etabs", "by command")
    )
    assert by_button == by_command != []
    assert excel.calls_of("FollowHyperlink")[-1] == [str(tmp_path / "for etabs")]


def test_function_help_opens_in_the_language_chosen(excel):
    excel.press("language")
    assert Settings.read().language == "id"
    assert excel.app.run("GempaSay", "English", "Indonesia") == "Indonesia"
    excel.press("function_help")
    ((page,),) = excel.calls_of("FollowHyperlink")
    assert "Fungsi lembar kerja" in Path(page).read_text("utf-8")


def test_repair_counts_what_it_mended(excel, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["=_xludf.SNI_k(1)", "=SNI_k(2)", "=1+1"])
    book.save(tmp_path / "received.xlsx")
    excel.open(tmp_path / "received.xlsx")
    excel.press("repair")
    assert excel.messages == ["Formulas linked to Gempa: 2."]
    assert excel.sheet.formula("A1") == "=SNI_k(1)"


def test_diagnose_gives_the_doctors_findings_or_why_python_did_not_start(excel):
    excel.press("diagnose")
    assert "missing DLL" in told(excel)
    excel.server, excel.dll.failure = None, "Could not create Python process."
    excel.press("diagnose")
    assert "Gempa doctor" in excel.messages[-1]
    assert excel.dll.failure in excel.messages[-1]


def test_a_report_opens_and_a_refusal_names_the_users_own_file(excel, padang, tmp_path):
    excel.answers["GetSaveAsFilename"] = str(out := tmp_path / "out.docx")
    excel.pretend_open(padang)
    excel.press("report")
    assert excel.calls_of("FollowHyperlink") == [[str(out)]]
    assert "2.017,09 kN" in Report(out).text
    out.unlink()
    excel.pretend_open(type_into(padang, tmp_path / "Gedung B.xlsx", {"in_Ss": -1}))
    excel.press("report")
    assert told(excel).startswith("gempa: Gedung B.xlsx: no report is written: Input!")
    assert not out.exists()
