"""The real 20-storey export, from its first import through a revision to the report."""

import csv
import hashlib
import shutil

import docx
import pytest

import gempa_workbooks
from gempa_workbooks.calc import calculate
from gempa_workbooks.document.reading import Outcome
from gempa_workbooks.saved.workbook import Workbook
from support.command import gempa
from support.etabs import rows_on
from support.needs import shared_data
from support.results import near
from support.workbooks import type_into

TONF = 9.80665
OPTIONS = ("--units", "tonf,m", "--case", "SEx", "SEy", "gravity=PP,TERP,TERT,SCP,SCT")
SITE = ("Ss=0,8", "S1=0.39", "site_class=SD", "risk_category=II", "system=D.3", "revision=01")
MASSES = "api-v21-Mass_Summary_by_Story.csv"


class Job:
    def __init__(self, path, done=None):
        assert done is None or done.status == 0, done.err
        self.path, self.done = path, done
        self.workbook = Workbook.of(calculate(path))
        self.reading, self.named = self.workbook.reading, self.workbook.named

    def rows(self, tab):
        return rows_on(self.reading, tab)

    def listed(self, tab):
        return {tuple(row[:2]): row[2:] for _, row in self.rows(tab)}

    def checks(self, outcome):
        verdicts = self.reading.contents.verdicts
        return {one.label.en for one in verdicts if self.reading.outcome(one) is outcome}


def rewrite(path, change):
    rows = list(csv.DictReader(path.read_text().splitlines()))
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, rows[0].keys())
        writer.writeheader()
        writer.writerows(row | change(row) for row in rows)


@pytest.fixture(scope="module")
def export(tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    for path in shared_data("etabs").glob("api-v21-*.csv"):
        shutil.copyfile(path, folder / path.name)
    return folder


@pytest.fixture(scope="module")
def first(export, tmp_path_factory):
    path = tmp_path_factory.mktemp("job") / "a.xlsx"
    small = ("--lang", "en", "--storeys", 20)
    return Job(path, gempa("new", path, "--etabs", export, *OPTIONS, "--set", *SITE, *small))


@pytest.fixture(scope="module")
def worked_on(first):
    typed = {"in_irregular_H2": "yes", "in_irregular_V5": "no", "in_case_factor_x": 1.6207}
    return Job(type_into(first.path, first.path.with_name("b.xlsx"), typed | {"in_T_model_y": 1.2}))


@pytest.fixture(scope="module")
def revised(export, worked_on, tmp_path_factory):
    """One floor is heavier, the run in X falls short, and Y drifts three times as far."""
    folder = shutil.copytree(export, tmp_path_factory.mktemp("revised") / "export")

    def scaled(case, column, factor):
        return lambda row: (
            {column: factor * float(row[column])} if row["OutputCase"] == case else {}
        )

    rewrite(folder / MASSES, lambda row: {"UX": 60, "UY": 60} if row["Story"] == "Story7" else {})
    rewrite(folder / "api-v21-Base_Reactions.csv", scaled("SEx", "FX", 0.8))
    rewrite(folder / "api-v21-Story_Forces.csv", scaled("SEx", "VX", 0.8))
    rewrite(folder / "api-v21-Story_Drifts.csv", scaled("SEy", "Drift", 3))
    path = worked_on.path.with_name("c.xlsx")
    job = Job(path, gempa("new", path, "--from", worked_on.path, "--etabs", folder))
    job.export = folder
    return job


def test_one_command_settles_all_that_the_export_can(first):
    assert first.checks(Outcome.NOT_CHECKED) == {
        "Limits on irregularity",
        *(
            f"{check}, {x}"
            for x in "XY"
            for check in ("Building separation", "25 % on a dual system's frames")
        ),
    }
    assert (first.named("out_mismatches"), first.named("in_revision")) == (0, "01")
    said = " ".join(first.reading.remarks)
    for remark in ("Mode 1 couples sway with torsion", "by CQC", "not yet checked: H2, H3"):
        assert remark in said


def test_the_modes_and_the_gravity_load_are_those_that_etabs_sums(first, export):
    *_, last = csv.DictReader(
        (export / "api-v21-Modal_Participating_Mass_Ratios.csv").read_text().splitlines()
    )
    for x in "xy":
        assert first.named(f"out_model_mass_{x}") == pytest.approx(
            float(last[f"SumU{x.upper()}"]), abs=5e-4
        )
    reactions = 8827.6084 + 1251.4547 + 47.0472 + 2234.7405 + 47.0472
    assert sum(first.named("in_gravity_load")) == pytest.approx(reactions * TONF)


def test_each_imported_input_has_its_source_and_says_when_it_is_typed_over(
    first, worked_on, export
):
    sources = {row[0]: row[1:] for _, row in first.rows("Sources")}
    *place, file, state = sources["Storey shear, X"]
    assert (place, state) == (["Story Forces: VX", "SEx", "tonf"], "as imported")
    name, saved, digest = sources[file]
    assert digest == hashlib.sha256((export / name).read_bytes()).hexdigest()
    assert (name, len(saved)) == ("api-v21-Story_Forces.csv", len("2026-03-01 14:05"))
    assert set(first.named("out_import_state")) == {"as imported"}
    assert "Typed over since the import: Period from the model, Y." in worked_on.reading.remarks


def test_the_revision_sheet_has_each_change(revised):
    listed = revised.listed("Revision")
    assert listed["Checks Y", "Storey drift, Y"][1:] == ("OK", "NOT OK")
    assert listed["Shears X", "Dynamic base shear against V, X"][1:] == ("OK", "NOT OK")
    for place, label, old, new in (
        ("Input", "Seismic weight, level Story7", 54.34264 * TONF**2, 60 * TONF**2),
        ("Input", "Dynamic base shear, X", 740.7709 * TONF, 0.8 * 740.7709 * TONF),
        ("Input", "Period from the model, Y", 1.2, 1.094),
        ("ELF X", "Effective seismic weight", 103226.74, 103226.74 + (60 - 54.34264) * TONF**2),
    ):
        assert [*listed[place, label][1:]] == near([old, new], abs=0.05), label
    assert listed["Input", "Scale factor of that run, X"] == ("m/s²", 1.6207, "–")
    assert listed["H2 Re-entrant corner", "yes"] == ("to confirm",)
    drifts = [
        row[at : at + 2]
        for headings, row in revised.rows("Revision")
        for at, heading in enumerate(headings)
        if heading == "Elastic storey drift, Y: old"
    ]
    assert [new / old for old, new in drifts] == near([3] * 20)
    assert not any("Elastic storey drift, X" in " ".join(x) for x, _ in revised.rows("Revision"))


def test_nothing_of_the_old_model_is_left(revised):
    assert '--units tonf,m --case "SEx" --case "SEy" --case "gravity=PP"' in revised.done.out
    assert revised.named("out_force_scale_x") > 1
    assert revised.named("out_case_factor_x") == ""
    assert set(revised.named("out_import_state")) == {"as imported"}
    files = {row[1]: row[3] for _, row in revised.rows("Sources") if len(row) == 4}
    assert files[MASSES] == hashlib.sha256((revised.export / MASSES).read_bytes()).hexdigest()
    assert any("earlier model" in remark for remark in revised.reading.remarks)
    assert not any("list of revisions" in remark for remark in revised.reading.remarks)


def test_the_list_says_when_it_is_out_of_date_and_a_plain_upgrade_renews_it(revised, tmp_path):
    edited = type_into(revised.path, tmp_path / "d.xlsx", {"in_S1": 0.4})
    assert any("list of revisions" in said for said in gempa_workbooks.calculate(edited).messages)
    gempa_workbooks.calculate(edited, saved := tmp_path / "e.xlsx")
    renewed = Job(path := tmp_path / "f.xlsx", gempa("new", path, "--from", saved))
    assert "No result changed" in renewed.done.out
    listed = renewed.listed("Revision")
    assert ("Input", "Seismic weight, level Story7") in listed
    assert (0.39, 0.4) in [row[1:] for row in listed.values()]


def test_a_second_command_gives_the_report(revised, tmp_path):
    done = gempa("report", revised.path, "-o", tmp_path / "c.docx", "--lang", "id")
    assert done.status == 0, done.err
    text = "".join(docx.Document(tmp_path / "c.docx").element.xpath("//w:t/text()"))
    digest = hashlib.sha256((revised.export / MASSES).read_bytes()).hexdigest()
    for printed in (
        digest,
        "Berat seismik, lantai Story7",
        "perlu dikonfirmasi",
        "Ragam getar model",
    ):
        assert printed in text
