import io
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from gempa import InputError
from gempa_workbooks.create.firm import read_firm
from support.command import gempa
from support.needs import ROOT
from support.workbooks import Saved, cells_of

PROFILE = """
name = "=Konsultan Ré & Rekan"
logo = "logo.png"
language = "en"
sheets = ["elf"]
storeys = 12
locked = true

[colours]
primary = "#14532d"

[title]
job_number = "J-104"
revision = 2

[inputs]
in_risk_category = "IV"
Ss = "0,815"
in_elevation = [4, 8]
"""


@pytest.fixture
def profile(tmp_path):
    Image.new("RGB", (900, 300), "teal").save(tmp_path / "logo.png")
    (tmp_path / "firm.toml").write_text(PROFILE, encoding="utf-8")
    return tmp_path / "firm.toml"


def test_a_profile_sets_the_look_title_and_defaults(profile, tmp_path):
    text = PROFILE.replace("in_elevation = [4, 8]", "")
    profile.write_text(text, encoding="utf-8")
    assert gempa("new", tmp_path / "b.xlsx", "--firm", profile).status == 0
    workbook, saved = openpyxl.load_workbook(tmp_path / "b.xlsx"), Saved(tmp_path / "b.xlsx")
    sheet = workbook["ELF X"]
    assert {"=Konsultan Ré & Rekan", "J-104"} <= {cell.value for cell in saved.cells()}
    assert sheet["A5"].fill.fgColor.rgb.endswith("14532D")
    assert [saved.named(name) for name in ("in_Ss", "out_Ie", "in_revision")] == [0.815, 1.5, "2"]
    assert len(cells_of(workbook, "in_weight")) == 12
    assert all(sheet.protection.sheet for sheet in workbook if sheet.sheet_state == "visible")
    assert [
        cells_of(workbook, name).protection.locked for name in ("out_V_x", "in_Ss", "hand_V_x")
    ] == [True, False, False]
    with zipfile.ZipFile(tmp_path / "b.xlsx") as parts:
        assert Image.open(io.BytesIO(parts.read("xl/media/image1.png"))).size == (408, 136)


def test_an_example_and_an_option_win_over_the_profile(profile, tmp_path):
    assert (
        gempa(
            "new", tmp_path / "a.xlsx", "--firm", profile, "--example", "padang", "--lang", "id"
        ).status
        == 0
    )
    saved = Saved(tmp_path / "a.xlsx")
    assert saved.named("out_V_x") == pytest.approx(2017.09, abs=0.005)
    assert "Spektrum" in saved.workbook.sheetnames


def test_the_shipped_sample_is_valid():
    assert read_firm(ROOT / "workbooks/examples/firm.toml").look.locked


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_profile_as_windows_saves_it(profile, encoding):
    expected = read_firm(profile)
    text = PROFILE.replace("name =", "  Name  =").replace("[title]", "[TITLE]")
    profile.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert read_firm(profile) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("langauge = 'en'", "langauge: .*did you mean language"),
        ("[colors]", "did you mean colours"),
        ("[title]\nlocked = true", "title.locked: .*above the first"),
        ("revision = 'A'", r"revision, under \[title\]"),
        ("[inputs]\nin_risk_categry = 2", "did you mean in_risk_category"),
        ("[inputs]\nSs = 0,8", "line 2"),
        ("[inputs]\nSs = -1", "inputs.in_Ss: must be above 0"),
        ("[inputs]\nsite_class = 'SX'", "inputs.in_site_class"),
        ("[colours]\nprimary = 'navy'", "colours.primary"),
        ("logo = 'absent.png'", "absent.png: there is no such file"),
        ("logo = 'firm.toml'", "not a PNG"),
        ("sheets = ['elff']", "sheets: .*elf"),
        ("storeys = 500", "storeys"),
        ("locked = 'perhaps'", "locked"),
        ("title = 3", "must be a table"),
        ("# nothing", "no settings"),
    ],
)
def test_a_wrong_profile_is_refused_by_file_and_key(profile, text, message):
    profile.write_text(text)
    with pytest.raises(InputError, match=f"firm.toml.*{message}"):
        read_firm(profile)


VALUES = st.sampled_from(
    ["1", "-1", "nan", "true", "''", "'x'", '"\\u0000"', "[]", "[[1]]", "{}", "{a=1}", "2020-01-01"]
)
KEYS = st.sampled_from(
    [
        "name",
        "logo",
        "language",
        "sheets",
        "storeys",
        "locked",
        "colours",
        "colours.input",
        "title.project",
        "inputs",
        "inputs.Ss",
        "inputs.weight",
    ]
)


@given(KEYS, VALUES)
def test_any_setting_is_read_or_refused(tmp_path_factory, key, value):
    path = tmp_path_factory.mktemp("firm") / "firm.toml"
    path.write_text(f"{key} = {value}")
    try:
        firm = read_firm(path)
    except InputError:
        return
    assert isinstance(firm.look.firm, str)
