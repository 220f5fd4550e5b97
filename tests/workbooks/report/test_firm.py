"""A firm's template, logo and compared clauses in its reports."""

import zipfile

import docx
import PIL.Image
import pytest
from docx.shared import Cm

import gempa_workbooks
from gempa import InputError
from gempa.clauses import DAGGER
from gempa_workbooks.create.firm import read_firm
from gempa_workbooks.render.word.file.template import Template
from gempa_workbooks.xlsx import package
from support import validator
from support.command import gempa
from support.reports import Report, Sheets, W

COMPARED = '[[compared]]\nclauses = ["{}"]\nby = "Reviewer"\non = 2026-03-05\n'


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    path = tmp_path_factory.mktemp("firm") / "office.xlsx"
    gempa_workbooks.new(path, example="padang", sheets=["elf"], storeys=4, lang="en")
    return path


def template(path, *, cover=False, without=None):
    document = docx.Document()
    header = document.sections[0].header.paragraphs[0]
    for piece in ("Example Consulting: {pro", "ject}", " {unknown}"):  # as Word splits a name
        header.add_run(piece)
    for text in ("Our cover for {project}", "{report}", "Our last page") if cover else ("Sample",):
        document.add_paragraph(text)
    if without:
        document.styles[without].delete()
    document.save(path)
    with zipfile.ZipFile(path) as saved:
        parts = {name: saved.read(name) for name in saved.namelist()}
    if path.suffix == ".dotx":
        types = parts[package.CONTENT_TYPES]
        parts[package.CONTENT_TYPES] = types.replace(b"document.main", b"template.main")
    # As a Word in Indonesian names its styles' ids.
    parts["word/styles.xml"] = parts["word/styles.xml"].replace(b'"Heading1"', b'"Judul1"')
    path.write_bytes(package.pack(parts))
    return path


def reported(book, folder, profile):
    (folder / "firm.toml").write_text(profile)
    return gempa("report", book, "-o", folder / "out.docx", "--firm", folder / "firm.toml")


def test_a_template_gives_the_page_the_header_and_the_styles(book, tmp_path):
    template(tmp_path / "t.dotx", without="Caption")
    PIL.Image.new("RGB", (300, 90), "green").save(tmp_path / "logo.png")
    profile = 'name = "Example Consulting"\nlogo = "logo.png"\ntemplate = "t.dotx"'
    assert reported(book, tmp_path, profile).status == 0
    report = Report(tmp_path / "out.docx")
    header = report.part_text(r"word/header\d*\.xml")
    assert header == "Example Consulting: Four-storey office, Padang {unknown}"
    assert report.paragraphs("Judul1")[0] == "Conclusion"
    assert "Sample" not in report.text
    assert "word/media/image1.png" in report.parts
    widths = [int(width.get(f"{W}w")) for width in report.body.iter(f"{W}tblW")]
    assert max(widths) == pytest.approx(6 * 1440, abs=5), "Letter paper, less its margins"
    assert validator.schema_errors([tmp_path / "out.docx"]) == []


def test_what_stands_around_the_mark_replaces_our_cover(book, tmp_path):
    template(tmp_path / "t.docx", cover=True)
    assert reported(book, tmp_path, 'template = "t.docx"').status == 0
    lines = Report(tmp_path / "out.docx").text.splitlines()
    assert lines[:2] == ["Our cover for Four-storey office, Padang", "Contents"]
    assert lines[-1] == "Our last page"


@pytest.mark.parametrize(
    ("profile", "cause"),
    [
        ('template = "absent.docx"', "absent.docx: there is no such file"),
        ('template = "cut.docx"', "cut.docx: is not a Word"),
        ('template = "sheet.docx"', "sheet.docx: is not a Word"),
        ('template = "bare.docx"', 'bare.docx: lacks the style "Heading 2"'),
        ('logo = "absent.png"', "absent.png: there is no such file"),
    ],
)
def test_a_template_or_logo_that_cannot_be_used(book, tmp_path, profile, cause):
    bare = template(tmp_path / "bare.docx", without="Heading 2")
    (tmp_path / "cut.docx").write_bytes(bare.read_bytes()[:9000])
    (tmp_path / "sheet.docx").write_bytes(book.read_bytes())
    done = reported(book, tmp_path, profile)
    assert (done.status, done.err.count("\n")) == (2, 1)
    assert cause in done.err
    assert not (tmp_path / "out.docx").exists()


@pytest.mark.parametrize("name", ["document", "styles", "settings", "numbering", "header1"])
def test_a_template_with_one_damaged_part(tmp_path, name):
    parts = package.unpack(path := template(tmp_path / "t.docx"), path.read_bytes())
    whole = parts[f"word/{name}.xml"]
    for damaged in (whole[: len(whole) // 2], b"<other/>"):
        path.write_bytes(package.pack(parts | {f"word/{name}.xml": damaged}))
        with pytest.raises(InputError, match=r"is damaged|lacks the style"):
            Template.read(path)


def test_a_page_too_narrow_for_the_equations(tmp_path):
    document = docx.Document()
    document.sections[0].page_width = Cm(14.8)
    document.save(tmp_path / "a5.docx")
    with pytest.raises(InputError, match="between its margins"):
        Template.read(tmp_path / "a5.docx")


def test_the_template_is_never_the_output(book, tmp_path):
    before = template(tmp_path / "t.docx").read_bytes()
    (tmp_path / "firm.toml").write_text('template = "t.docx"')
    with pytest.raises(InputError, match="is the firm's template"):
        gempa_workbooks.report(book, tmp_path / "t.docx", firm=tmp_path / "firm.toml", force=True)
    assert (tmp_path / "t.docx").read_bytes() == before


def test_a_compared_clause_loses_its_dagger_in_the_report_and_on_the_sheets(tmp_path):
    def written(name, **options):
        book = tmp_path / f"{name}.xlsx"
        gempa_workbooks.new(book, example="precast", sheets=["precast"], lang="en", **options)
        gempa_workbooks.report(book, book.with_suffix(".docx"))
        return Report(book.with_suffix(".docx")), Sheets(book).texts

    report, texts = written("plain")
    rules = report.table("Rules still to be compared").rows
    assert len({tuple(rule) for rule in rules}) == len(rules) > 1
    marked = f"{rules[0][0]} {DAGGER}"
    assert marked in report.text
    assert marked in texts

    (tmp_path / "firm.toml").write_text(COMPARED.format(rules[0][0]))
    carried, texts = written("compared", firm=tmp_path / "firm.toml")
    assert not any(marked in text for text in texts)
    assert reported(tmp_path / "plain.xlsx", tmp_path, COMPARED.format(rules[0][0])).status == 0
    for report in (carried, Report(tmp_path / "out.docx")):
        assert marked not in report.text
        assert report.table("have been compared").rows[0] == [*rules[0], "Reviewer", "5 March 2026"]
        assert report.table("still to be compared").rows[-1] == rules[-1]


@pytest.mark.parametrize(
    ("record", "cause"),
    [
        (COMPARED.format("7.8.55"), 'no "7.8.55"; did you mean 7.8.5'),
        (COMPARED.format("7.6").replace('"7.6"', "7.6"), "quotes"),
        (COMPARED.format("7.6").replace('"Reviewer"', '" "'), r"compared\[1\].by: is missing"),
        (COMPARED.format("7.6").replace("2026-03-05", '"5/3/2026"'), "must be a date"),
        (COMPARED.format("7.6").replace("by", "bye"), "did you mean by"),
        ('compared = "7.6"', "must be a table"),
    ],
)
def test_a_record_that_is_wrong(tmp_path, record, cause):
    (tmp_path / "firm.toml").write_text(record)
    with pytest.raises(InputError, match=cause):
        read_firm(tmp_path / "firm.toml")
