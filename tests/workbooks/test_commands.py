import json
import random
import zipfile

import openpyxl
import pandas as pd
import pytest

from gempa_workbooks.create.examples.elf import PADANG
from gempa_workbooks.xlsx import package
from support.command import gempa
from support.workbooks import Saved, save_uncalculated, type_into


@pytest.fixture(scope="module")
def padang(tmp_path_factory):
    path = tmp_path_factory.mktemp("commands") / "Proyek Ma'ruf é.xlsx"
    outcome = gempa("new", path, "--example", "padang", "--sheets", "spectrum", "elf")
    assert outcome.status == 0
    assert "2017.09" in outcome.out
    return path


def refused(*arguments):
    status, out, err = gempa(*arguments)
    assert (status, out, err.count("\n")) == (2, "", 1), err
    return err


def test_every_formula_is_saved_with_its_value(padang):
    table = pd.read_excel(padang, "ELF X", header=None, engine="calamine")
    assert pytest.approx(2017.0896) in [cell for cell in table[8] if isinstance(cell, float)]
    parts = package.read_parts(padang)
    for part in (parts[name] for name in parts if name.startswith("xl/worksheets/sheet")):
        assert part.count(b"</f>") == part.count(b"</f><v")


def test_json_has_each_result_without_unused_rows(padang):
    results = json.loads(gempa("calc", padang, "--json").out)
    assert results["out_Fx_y"] == pytest.approx([849.09, 610.71, 383.81, 173.49], abs=0.005)
    assert (results["out_SDC"], results["out_mismatches"]) == ("D", 0)


def test_sheets_are_in_indonesian_unless_english_is_asked_for(padang, tmp_path):
    gempa("new", tmp_path / "en.xlsx", "--lang", "en", "--sheets", "elf")
    for path, tabs in (
        (padang, ["Input", "Ringkasan", "Spektrum", "ELF X", "ELF Y", "Tabel"]),
        (tmp_path / "en.xlsx", ["Input", "Summary", "Spectrum", "ELF X", "ELF Y", "Tables"]),
    ):
        sheets = [sheet for sheet in openpyxl.load_workbook(path) if sheet.sheet_state == "visible"]
        assert [sheet.title for sheet in sheets] == tabs
        assert all(sheet.freeze_panes and sheet.page_setup.paperSize == 9 for sheet in sheets)


def test_two_hundred_storeys(tmp_path):
    assert gempa("new", tmp_path / "a.xlsx", "--storeys", 200, "--sheets", "elf").status == 0
    storeys = {"in_storey": [], "in_elevation": list(range(3, 603, 3)), "in_weight": [1000] * 200}
    typed = {name: entry for name, entry in PADANG.items() if isinstance(entry, str | float)}
    path = type_into(tmp_path / "a.xlsx", tmp_path / "b.xlsx", typed | storeys)
    results = json.loads(gempa("calc", path, "--json").out)
    assert sum(results["out_Fx_x"]) == pytest.approx(0.0375 * 200_000)
    assert results["out_mismatches"] == 0


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--example", "jakarta"], "padang"),
        (["--sheets", "spektrum"], "spectrum"),
        (["--storeys", 201], "--storeys"),
        (["--storeys", 0], "--storeys"),
        (["--example", "lampung", "--storeys", 3], "room for 3; raise --storeys"),
    ],
)
def test_a_bad_option_writes_nothing(tmp_path, options, cause):
    assert cause in refused("new", tmp_path / "a.xlsx", *options)
    assert list(tmp_path.iterdir()) == []


def test_no_file_is_replaced_without_force(padang, tmp_path):
    other = tmp_path / "other.xlsx"
    other.write_text("mine")
    assert "--force" in refused("new", other)
    assert "--force" in refused("calc", padang, "-o", other)
    assert "--force" in refused("calc", padang, "-o", padang)
    assert other.read_text() == "mine"
    assert gempa("calc", padang, "-o", other, "--force").status == 0
    assert Saved(other).named("out_SDS") == pytest.approx(0.752)


def test_a_wrong_input_is_named_by_file_and_cell(padang, tmp_path):
    path = type_into(padang, tmp_path / "wrong.xlsx", {"in_Ss": -1})
    status, out, err = gempa("calc", path, "--json")
    ((_, cell),) = openpyxl.load_workbook(path).defined_names["in_Ss"].destinations
    assert (status, json.loads(out)["out_V_x"]) == (2, None)
    assert err == f"gempa: {path}, Input!{cell.replace('$', '')}: harus lebih dari 0\n"


def unusable_files(padang, folder):
    protected = bytes.fromhex("d0cf11e0a1b11ae1") + "EncryptedPackage".encode("utf-16-le")
    parts = package.read_parts(padang)
    entity = b'<!DOCTYPE a [<!ENTITY b "c">]>' + parts["xl/workbook.xml"]
    for name, data, cause in (
        ("empty", b"", "empty"),
        ("text", b"a;b\n", "damaged"),
        ("cut", padang.read_bytes()[:5000], "damaged"),
        ("protected", protected, "password"),
        ("entity", package.pack(parts | {"xl/workbook.xml": entity}), "damaged"),
        ("index", package.pack(parts | {"xl/workbook.xml": b"<workbook"}), "damaged"),
        (
            "sheet",
            package.pack(
                parts | {"xl/worksheets/sheet1.xml": parts["xl/worksheets/sheet1.xml"][:9000]}
            ),
            "damaged",
        ),
    ):
        (folder / f"{name}.xlsx").write_bytes(data)
        yield folder / f"{name}.xlsx", cause
    with zipfile.ZipFile(folder / "huge.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as huge:
        huge.writestr("xl/workbook.xml", bytes(200_000_001))
    yield folder / "huge.xlsx", "200 MB"
    yield folder / "absent.xlsx", "no such file"


def test_an_unusable_file_gets_one_clear_line(padang, tmp_path):
    for path, cause in unusable_files(padang, tmp_path):
        for command in (("calc", path), ("new", tmp_path / "out.xlsx", "--from", path)):
            line = refused(*command)
            assert path.name in line
            assert cause in line
    assert not (tmp_path / "out.xlsx").exists()


def test_random_damage_inside_a_package_never_gives_a_traceback(tmp_path):
    parts = package.read_parts(save_uncalculated(tmp_path / "a.xlsx", {}, "spectrum"))
    chance = random.Random(1)
    for _ in range(60):
        name = chance.choice(
            [name for name in parts if "theme" not in name and "chart" not in name]
        )
        at = chance.randrange(len(parts[name]))
        damage = chance.choice([b"", b"<", b'"', b"9" * 12, b"\xff", b"&"])
        part = parts[name][:at] + damage + parts[name][at + chance.randrange(1, 30) :]
        (tmp_path / "b.xlsx").write_bytes(package.pack(parts | {name: part}))
        assert gempa("calc", tmp_path / "b.xlsx").status in (0, 2)


def test_charts_carry_their_points_for_previews(padang):
    (chart, _) = openpyxl.load_workbook(padang)["ELF X"]._charts
    points = [float(point.v) for point in chart.series[0].xVal.numRef.numCache.pt]
    assert points == pytest.approx([849.09, 610.71, 383.81, *[173.49] * 37], abs=0.006)
