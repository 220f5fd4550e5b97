import csv

import numpy as np
import openpyxl
import pytest

import gempa_workbooks
from gempa_workbooks.create.examples.elf import BUKITTINGGI, PADANG
from support.command import gempa
from support.etabs import as_csv, as_workbook, export
from support.needs import shared_data
from support.results import near
from support.workbooks import Saved, cells_of, save_uncalculated

G = 9.80665
SMALL = ("--lang", "en", "--storeys", "5")


def rows_of(path):
    return list(csv.reader(path.read_text("utf-8-sig").splitlines()))


class TestNew:
    def test_several_files_replace_the_building_and_keep_the_site(self, tmp_path):
        tables = export(("EQX", "EQY", "RSX"))
        del tables["Modal Participating Mass Ratios"]
        masses = {"Mass Summary by Story": tables.pop("Mass Summary by Story")}
        files = as_workbook(tables, tmp_path / "a.xlsx") + as_csv(masses, tmp_path / "b.csv")
        out = tmp_path / "out.xlsx"
        done = gempa("new", out, "--etabs", *files, "--example", "padang", *SMALL)
        assert done.status == 0, done.err
        assert 'Period from the model, X: export "Modal Participating Mass Ratios"' in done.out
        assert "Cleared, as they were of the old model: in_T_model_x" in done.out
        book = Saved(out)
        assert [book.named(name) for name in ("out_SDS", "out_W", "out_mismatches")] == near(
            [0.752, 300 * G, 0]
        )
        assert book.named("out_drift_x") == near([5.5 * drift for drift in (2.7, 4.2, 3.6)])
        assert len(book.named("out_modal_T_y")) == 3
        assert book.named("in_T_model_x") == book.named("in_project") == ""

    def test_from_keeps_typed_weights_only_for_the_same_storeys(self, tmp_path):
        typed = {
            "in_project": "Kantor",
            "in_storey": ["story1", "story2", "roof"],
            "in_elevation": [3, 6, 9],
            "in_weight": [300, 200, 100],
            "in_stiffness_x": [1e4] * 3,
        }
        old = save_uncalculated(tmp_path / "old.xlsx", PADANG | typed, "elf", storeys=3)
        files = as_csv({"Story Definitions": export()["Story Definitions"]}, tmp_path / "a.csv")
        assert gempa("new", tmp_path / "new.xlsx", "--from", old, "--etabs", *files).status == 0
        book = Saved(tmp_path / "new.xlsx")
        assert book.named("in_weight") == [100, 200, 300]
        assert (book.named("in_stiffness_x"), book.named("in_project")) == ([], "Kantor")

    def test_from_clears_the_old_buildings_member_forces(self, tmp_path):
        forces = {f"in_effect_{load}": [100] for load in ("D", "L", "Ex", "Ey")}
        old = save_uncalculated(tmp_path / "old.xlsx", PADANG | forces, "combinations", storeys=4)
        files = as_workbook(export(), tmp_path / "a.xlsx")
        assert gempa("new", tmp_path / "new.xlsx", "--from", old, "--etabs", *files).status == 0
        book = Saved(tmp_path / "new.xlsx")
        assert [book.named(name) for name in (*forces, "out_envelope_max")] == [[]] * 5
        assert (book.named("in_Ss"), book.named("in_risk_category")) == (1.2, "II")

    def test_a_pushover_with_no_weights_brings_its_sheet_and_asks_for_the_rest(self, tmp_path):
        command = ("new", tmp_path / "a.xlsx", "--etabs", shared_data("etabs", "v22-pushover.xlsx"))
        assert gempa(*command, "--case", "Push Modal X", *SMALL).status == 0
        book = Saved(tmp_path / "a.xlsx")
        assert book.named("in_pushover_displacement")[-1] == pytest.approx(0.291198)
        assert (len(book.named("in_storey")), book.errors()) == (9, [])

    def test_a_case_without_an_export_is_refused(self, tmp_path):
        assert "needs --etabs" in gempa("new", tmp_path / "a.xlsx", "--case", "EQX").err


class TestExport:
    def book(self, tmp_path, entries, part="checks"):
        return save_uncalculated(tmp_path / "b.xlsx", entries, part, storeys=5)

    def test_padang(self, tmp_path):
        typed = {
            "in_TL": 6,
            "in_storey": ["Base", "=1+1", "2", "3", "Roof"],
            "in_elevation": [0, 4, 8, 12, 16],
            "in_weight": [5364.6] * 5,
            "in_V_dynamic_x": 2017.09 / 1.25,
        }
        book, folder = self.book(tmp_path, PADANG | typed), tmp_path / "b-etabs"
        done = gempa("export", book)
        assert f"in Y, for a first run: g*Ie/R = {G / 8:.6f} m/s2" in done.out
        assert "in X, for a first run" not in done.out
        assert "in X, multiply the model's present factor by 1.2500" in done.out

        lines = (folder / "spectrum.txt").read_bytes().decode("ascii").splitlines()
        assert all(lines)
        assert any(line.startswith("$") and f"{G / 8:.6f}" in line for line in lines)
        T, Sa = np.array([line.split("\t") for line in lines if line[0] != "$"], dtype=float).T
        assert (T[0], T[-1], np.diff(T).min() > 0) == (0, 20, True)
        t = np.linspace(0.001, 20, 20_000)
        exact = np.min([0.752 * (0.4 + 0.6 * t * 4.7), 0.752 + 0 * t, 0.8 / t, 4.8 / t**2], axis=0)
        np.testing.assert_allclose(np.interp(t, T, Sa), exact, rtol=2e-3)

        heading, *forces = rows_of(folder / "storey-forces.csv")
        assert heading == ["Story", "Elevation (m)", "FX (kN)", "FY (kN)"]
        assert [row[0] for row in forces] == ["Roof", "3", "2", "'=1+1"]
        assert [float(row[2]) for row in forces] == near(
            [849.09, 610.71, 383.81, 173.49], abs=0.005
        )
        cell = openpyxl.load_workbook(folder / "tables.xlsx")["storey-forces"]["A5"]
        assert (cell.value, cell.data_type) == ("=1+1", "s")

        factors = {}
        for name, _, load, factor in rows_of(folder / "load-combinations.csv")[1:]:
            factors.setdefault(name, {})[load] = float(factor)
        assert {"D": 1.3504, "L": 1, "Ex": 1.3, "Ey": -0.39} in factors.values()
        assert {"D": 0.7496, "Ex": 0.39, "Ey": -1.3} in factors.values()

        again = gempa("export", book)
        assert (again.status, "--force" in again.err) == (2, True)

    def test_combinations_in_the_engineers_names_and_in_the_form_of_etabs(self, tmp_path):
        names = {"in_case_D": "PP", "in_case_SDL": "TERP, TERT", "in_case_Ex": "SEx", "in_rho_x": 1}
        run = {"in_V_dynamic_x": 2017.0896 / 1.25, "in_case_factor_x": 1.6}
        book = self.book(tmp_path, PADANG | names | run, "combinations")
        assert "That is 2.000000 m/s2" in gempa("export", book).out
        (sheet,) = openpyxl.load_workbook(tmp_path / "b-etabs" / "combinations.xlsx")
        title, headings, _, *rows = sheet.values
        assert title[0] == "TABLE:  Load Combination Definitions"
        assert headings[:5] == ("Name", "Type", "Is Auto", "Load Name", "SF")
        assert [row[:5] for row in rows[:2]] == [
            ("U1", "Linear Add", "No", "PP", 1.4),
            ("U1", None, None, "TERP", 1.4),
        ]
        factors = {}
        for name, _, _, case, factor, *_ in rows:
            factors.setdefault(name, {})[case] = factor
        dead = dict.fromkeys(("PP", "TERP", "TERT"), 1.3504)
        assert dead | {"L": 1, "SEx": 1, "Ey": -0.39} in factors.values()
        written = gempa_workbooks.calculate(book)
        on_the_sheet = zip(written["out_strength_name"], written["out_strength_text"], strict=True)
        assert [*factors] == [name for name, text in on_the_sheet if text]

    def test_a_site_alone_gives_its_spectrum_and_says_what_is_lacking(self, tmp_path):
        done = gempa("export", self.book(tmp_path, BUKITTINGGI, "spectrum"), "-o", tmp_path / "o")
        assert "No storey forces in X" in done.out
        assert (tmp_path / "o" / "spectrum.txt").exists()
        assert not (tmp_path / "o" / "storey-forces.csv").exists()

    @pytest.mark.parametrize(
        ("entries", "message"),
        [({}, "has no design spectrum"), (PADANG | {"in_Ss": -1}, "must be above 0")],
    )
    def test_a_blank_or_wrong_workbook_gives_no_file(self, tmp_path, entries, message):
        done = gempa("export", self.book(tmp_path, entries, "elf"))
        assert (done.status, message in done.err) == (2, True)
        assert not (tmp_path / "b-etabs").exists()

    def test_an_overwritten_force_is_not_exported(self, tmp_path):
        workbook = openpyxl.load_workbook(book := self.book(tmp_path, PADANG, "elf"))
        cells_of(workbook, "out_Fx_x")[0].value = 900
        workbook.save(book)
        assert "differ from the engine" in gempa("export", book).err
