"""`gempa report`: what the report holds, and what is refused."""

import re
import shutil
import subprocess
import sys
from types import SimpleNamespace
from unittest.mock import MagicMock

import openpyxl
import pytest

import gempa_workbooks
from gempa_addin import functions
from gempa_workbooks.render.word import pdf
from gempa_workbooks.xlsx import package
from support import needs
from support.command import gempa
from support.reports import M, Report, W
from support.workbooks import cells_of, type_into

FORMAT_1 = needs.ROOT / "tests/workbooks/formats/format-1.xlsx"
AWKWARD = '<b>Tower</b> & "Ts" {date} [SDS] =1+1 v1.5'


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    """Its drift in X fails by a hair: 5.5 × 11.19 = 61.545 mm, over 0.02 × 4000 / 1.3 = 61.538."""
    path = tmp_path_factory.mktemp("report") / "office.xlsx"
    typed = {
        "in_displacement_x": [30, 26, 20, 11.19],
        "in_displacement_y": [20, 17, 12, 6],
        "in_storey": ["Atap", "3", "2", "Lt 1.5"],
        "in_project": AWKWARD,
        "in_remarks": AWKWARD,
        "in_revision": "B",
        "in_issue_revision": ["A"],
        "in_issue_date": ["3.5.2026"],
        "in_issue_description": ["First issue"],
        "in_checked": "Checker",
    }
    gempa_workbooks.new(path, example="padang", inputs=typed, sheets=["checks"], storeys=5)
    return path


@pytest.fixture(scope="module")
def report(book):
    done = gempa("report", book)
    assert done.status == 0
    assert "TIDAK OK: Simpangan antar tingkat, X" in done.out
    return Report(book.with_suffix(".docx"))


def refusal(book, out, *options):
    before = sorted(out.parent.iterdir())
    done = gempa("report", book, "-o", out, *options)
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)
    assert sorted(out.parent.iterdir()) == before
    return done.err


def test_the_order_of_a_report(report):
    chapters = report.paragraphs("Heading1")
    assert chapters[:3] == ["Kesimpulan", "Dasar perencanaan", "Spektrum desain"]
    assert len(chapters) == len(set(chapters)), "X and Y share a chapter"
    assert [entry.split(" ", 1)[1].strip() for entry in report.paragraphs("Toc1")] == chapters
    revisions, signatures, *_ = report.tables
    assert revisions.rows[0] == ["A", "3.5.2026", "First issue"]
    assert [row[0] for row in revisions.rows] == ["A", "B"]
    assert report.text.count("First issue") == 1
    assert signatures.rows[-1] == ["", "Checker", ""]
    assert len(re.findall(r"dihitung dua kali", report.text)) == 1


def test_tables_and_figures_are_numbered_in_their_chapters(report):
    last = {}
    for caption in report.paragraphs("Caption"):
        kind, chapter, number = re.match(r"(Tabel|Gambar) (\w+)\.(\d+) ", caption).groups()
        assert int(number) == last.get((kind, chapter), 0) + 1
        last[kind, chapter] = int(number)
    captions = " ".join(report.paragraphs("Caption"))
    referred = re.findall(r"\(((?:Tabel|Gambar) \d+\.\d+)\)", report.text)
    assert all(f"{label} " in captions for label in referred)


def test_a_step_is_an_equation_with_symbols_numbers_result_and_unit(report):
    lines = dict(report.steps())["Gaya geser dasar seismik"]
    assert "".join(lines) == "V=C_s×W=0,09400×21.458,40=2.017,09 kN"
    assert report.body.find(f".//{M}f") is not None
    assert not any(name.startswith("word/media") for name in report.parts), "nothing is a picture"


def test_a_failure_comes_first_and_a_near_miss_does_not_read_as_a_pass(report):
    assert "tidak memenuhi" in report.paragraphs("GempaText")[0]
    rows = report.table("Hasil pemeriksaan").rows
    assert rows[0][:5] == ["Simpangan antar tingkat", "1,0001", "TIDAK OK", "0,536", "OK"]
    ranks = [("TIDAK OK" not in row, "tidak diperiksa" not in " ".join(row)) for row in rows]
    assert ranks[1:] == sorted(ranks[1:])


def test_users_text_stays_as_it_was_typed(report):
    assert report.paragraphs("GempaProject") == [AWKWARD]
    assert AWKWARD in report.paragraphs("GempaList")
    assert AWKWARD in report.part_text(r"word/header\d*\.xml")
    assert "Lt 1.5" in report.text
    assert "Lt 1,5" not in report.text


def test_no_twin_column_and_no_row_without_a_value(report):
    for table in report.tables:
        assert not {"Program", "Nilai Anda"} & {cell for row in table.head for cell in row}
        assert not table.caption or all(any(row) for row in table.rows)
        assert not table.caption or table.element.find(f".//{W}tblHeader") is not None


def test_another_language_has_the_same_numbers_and_none_of_the_first(book, tmp_path):
    assert gempa("report", book, "-o", tmp_path / "en.docx", "--lang", "en").status == 0
    english = Report(tmp_path / "en.docx")
    assert "".join(dict(english.steps())["Seismic base shear"]).endswith("=2,017.09 kN")
    assert "Special reinforced concrete moment frames" in english.text
    assert not re.search("tidak|TIDAK|Rangka", english.text)


def test_a_workbook_of_format_1(tmp_path):
    saved = openpyxl.load_workbook(FORMAT_1, data_only=True, read_only=True)
    ((sheet, address),) = saved.defined_names["out_V_x"].destinations
    V = saved[sheet][address.replace("$", "")].value
    assert gempa("report", FORMAT_1, "-o", tmp_path / "old.docx", "--lang", "en").status == 0
    assert f"={V:,.2f} kN" in Report(tmp_path / "old.docx").text


def test_a_frozen_copy_is_calculated_afresh(book, report, tmp_path):
    gempa_workbooks.calculate(book, tmp_path / "frozen.xlsx", freeze=True)
    gempa_workbooks.report(tmp_path / "frozen.xlsx", tmp_path / "frozen.docx")
    assert Report(tmp_path / "frozen.docx").text == report.text


def test_a_wrong_input_is_refused_and_a_missing_one_is_stated(book, tmp_path):
    wrong = type_into(book, tmp_path / "wrong.xlsx", {"in_Ss": "1.2 g"})
    assert re.search(r"Input!\w+: bukan angka", refusal(wrong, tmp_path / "a.docx"))
    type_into(book, wrong, {"in_weight": []})
    gempa_workbooks.report(wrong, tmp_path / "a.docx")
    assert "Perhitungan belum lengkap" in Report(tmp_path / "a.docx").paragraphs("GempaAlarm")[0]


def test_an_overwritten_formula_is_refused_though_its_value_is_right(book, tmp_path):
    workbook = openpyxl.load_workbook(book)
    cell = cells_of(workbook, "out_Fv")
    cell.value = 2
    workbook.save(tmp_path / "typed.xlsx")
    said = refusal(tmp_path / "typed.xlsx", tmp_path / "a.docx")
    assert f"Spektrum!{cell.coordinate}: the formula has been overwritten" in said


def test_a_mismatch_with_the_engine_is_refused(book, tmp_path, monkeypatch):
    from gempa.sni1726 import elf

    monkeypatch.setattr(elf, "distribution_exponent", lambda T: 1.5)
    assert functions.SNI_k(0.7) == 1.5
    assert "but the engine gives 1.5" in refusal(book, tmp_path / "a.docx")


def test_files_that_cannot_be_reported_on(book, tmp_path):
    out = tmp_path / "a.docx"
    assert "no such file" in refusal(tmp_path / "absent.xlsx", out)
    assert "that Gempa made" in refusal(needs.ROOT / "workbooks/examples/hand/padang.xlsx", out)
    gempa_workbooks.new(tmp_path / "blank.xlsx", sheets=["elf"], storeys=2)
    assert "no results to report" in refusal(tmp_path / "blank.xlsx", out)
    assert ".docx or .pdf" in refusal(book, tmp_path / "a.doc")
    (tmp_path / "cut.xlsx").write_bytes(book.read_bytes()[:5000])
    assert "damaged" in refusal(tmp_path / "cut.xlsx", out)


@pytest.mark.parametrize(
    ("name", "lock"),
    [("a.docx", "~$a.docx"), ("laporan.docx", "~$aporan.docx"), ("building.docx", "~$ilding.docx"),
     ("a.docx", ".~lock.a.docx#")],
)  # fmt: skip
def test_a_report_that_exists_or_is_open_is_left_alone(book, tmp_path, name, lock):
    (out := tmp_path / name).write_text("mine")
    assert "--force" in refusal(book, out)
    (tmp_path / lock).touch()
    assert "is open in Word" in refusal(book, out, "--force")
    assert out.read_text() == "mine"


def test_a_pdf_through_libreoffice(tmp_path):
    needs.program("soffice")
    gempa_workbooks.new(tmp_path / "padang.xlsx", example="padang", storeys=4)
    assert gempa("report", tmp_path / "padang.xlsx", "-o", tmp_path / "padang.pdf").status == 0
    command = [needs.program("pdftotext"), "-layout", tmp_path / "padang.pdf", "-"]
    *pages, _ = subprocess.run(command, capture_output=True, text=True).stdout.split("\f")
    assert len(pages) <= 16
    assert "¿" not in "".join(pages), "an equation was not understood"
    assert re.search(r"0,09400\W+21\.458,40\W+2\.017,09", "".join(pages))
    entries = re.findall(r"^ *\d+ +(\w.+?)\.{3,} ?(\d+)$", pages[1], re.M)
    assert len(entries) > 3
    assert all(title.strip() in pages[int(page) - 1] for title, page in entries)


def test_a_pdf_with_no_program_to_make_it(book, tmp_path, monkeypatch):
    monkeypatch.setattr(pdf, "program_path", lambda: None)
    assert "needs Word or LibreOffice" in refusal(book, tmp_path / "a.pdf")


def test_a_libreoffice_that_would_drop_the_equations_or_that_fails(tmp_path, monkeypatch):
    monkeypatch.setattr(pdf, "program_path", lambda: tmp_path / "soffice")
    with pytest.raises(ValueError, match="did not make the PDF"):
        pdf.as_pdf(b"", "a.pdf")
    (tmp_path / "libswlo.so").touch()
    with pytest.raises(ValueError, match="Math is not installed"):
        pdf.as_pdf(b"", "a.pdf")


def test_word_is_asked_first_and_is_closed_again(monkeypatch):
    word = MagicMock()
    document = word.Documents.Open.return_value
    document.ExportAsFixedFormat.side_effect = lambda target, _: shutil.copy(__file__, target)
    client = SimpleNamespace(DispatchEx=lambda _: word)
    monkeypatch.setitem(sys.modules, "win32com.client", client)
    monkeypatch.setitem(sys.modules, "pywintypes", SimpleNamespace(com_error=OSError))
    assert pdf.as_pdf(package.pack({}), "a.pdf").startswith(b'"""`gempa report`')
    assert [call[0] for call in document.mock_calls] == ["Fields.Update", "ExportAsFixedFormat"]
    word.Quit.assert_called_once_with(0)
