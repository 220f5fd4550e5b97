"""The workbook on paper, as LibreOffice prints it; and what recedes on screen."""

import subprocess

import openpyxl
import pytest

import gempa_workbooks
from gempa.text import Text
from gempa_workbooks.create.examples.elf import PADANG
from gempa_workbooks.document.citing import Citer
from gempa_workbooks.render.xlsx.grid import Grid
from gempa_workbooks.render.xlsx.printing import set_up_page
from support import needs
from support.workbooks import cells_of, recalculated_by_libreoffice, type_into

SITE = {"in_site_class": "SD", "in_Ss": 0.8, "in_S1": 0.4, "in_TL": 20, "in_risk_category": "II"}
DUAL = {"in_system_x": "D.3", "in_system_y": "D.3"}
TITLE_LINES, FOOTER_LINES, ROWS_ON_A_PAGE = 4, 1, 74
SIX_LEVELS = {"in_storey": [], "in_elevation": [4, 8, 12, 16, 20, 24], "in_weight": [5000] * 6}
TWELVE_LEVELS = {"in_storey": [], "in_elevation": [*range(4, 52, 4)], "in_weight": [5000] * 12}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("printing")


@pytest.fixture(scope="module")
def padang(folder):
    gempa_workbooks.new(folder / "padang.xlsx", example="padang", lang="id")
    return folder / "padang.xlsx"


@pytest.fixture(scope="module")
def tower(folder):
    gempa_workbooks.new(
        folder / "tower.xlsx",
        lang="en",
        sheets=["default", "static"],
        inputs=SITE | DUAL,
        etabs=sorted(needs.shared_data("etabs").glob("api-v21-*.csv")),
        units="tonf,m",
        cases=["SEx", "SEy"],
    )
    return folder / "tower.xlsx"


def printed(path):
    """The lines of each page."""
    profile = f"-env:UserInstallation={(path.parent / 'profile').as_uri()}"
    convert = ["--headless", "--convert-to", "pdf", "--outdir", path.parent, path]
    soffice = ["timeout", "-s", "KILL", "300", needs.program("soffice"), profile]
    subprocess.run([*soffice, *convert], check=True, capture_output=True)
    read = [needs.program("pdftotext"), "-layout", path.with_suffix(".pdf"), "-"]
    text = subprocess.run(read, check=True, capture_output=True, encoding="utf-8").stdout
    return [[x for x in page.splitlines() if x.strip()] for page in text.split("\f")[:-1]]


def empty(pages):
    """The numbers of those with no figure between the title block and the footer."""
    bodies = ("".join(page[TITLE_LINES:-FOOTER_LINES]) for page in pages)
    return [n for n, body in enumerate(bodies, start=1) if not any(map(str.isdigit, body))]


def test_the_last_page_of_a_long_table_never_holds_only_its_spare_rows():
    for rows in range(70, 240):
        grid = Grid(None, Citer(), Text("", ""), Text("", ""))
        grid.band("A table")
        grid.take(rows)
        set_up_page(sheet := openpyxl.Workbook().active, grid)
        if sheet.page_setup.fitToHeight:
            continue
        start = max((one.id for one in sheet.row_breaks.brk), default=TITLE_LINES)
        on_the_last = (grid.next_row - 1 - start - 1) % ROWS_ON_A_PAGE + 1
        assert on_the_last > 6, rows


def test_padang_takes_at_most_twelve_pages_and_none_is_empty(padang):
    pages = printed(padang)
    assert len(pages) <= 12
    assert empty(pages) == []
    assert [page[0].split("  ")[0].strip() for page in pages[:2]] == ["Data masukan", "Ringkasan"]
    assert any("tidak dicetak: Tabel 12" in line for page in pages for line in page)


def test_the_tower_prints_every_storey_and_no_empty_page(tower):
    pages = printed(tower)
    assert empty(pages) == []
    for title in ("Input", "Equivalent lateral force, direction Y"):
        lines = [line for page in pages if page[0].startswith(title) for line in page]
        assert {f"Story{n}" for n in range(1, 21)} <= {line.split()[0] for line in lines}


@pytest.mark.parametrize("job", ["padang", "tower"])
def test_no_result_is_in_a_hidden_row_or_outside_the_print_area(job, request):
    book = openpyxl.load_workbook(request.getfixturevalue(job), data_only=True)
    seen = 0
    for name in (name for name in book.defined_names if name.startswith("out_")):
        found = cells_of(book, name)
        for cell in found if isinstance(found, list) else [found]:
            sheet = cell.parent
            if isinstance(cell.value, int | float) and sheet.title not in ("Work", "Kerja"):
                seen += 1
                assert sheet.sheet_state == "visible", name
                assert not sheet.row_dimensions[cell.row].hidden, name
                assert cell.coordinate in sheet._print_area, name
    assert seen > 100


def test_what_is_not_in_use_recedes_and_the_summary_names_it(tower):
    book = openpyxl.load_workbook(tower, data_only=True)
    assert book.sheetnames[:2] == ["Input", "Summary"]
    hidden = {sheet.title for sheet in book if sheet.sheet_state == "hidden"} - {"Work"}
    assert hidden >= {"Site", "Weight", "Earlier X", "Earlier Y", "Modal X", "Modal Y"}
    said = [str(cell.value) for cell in book["Summary"]["A"]]
    (note,) = (line for line in said if line.startswith("Not in use"))
    assert hidden == set(note.rpartition(": ")[2].split(", "))

    def is_folded(name):
        found = cells_of(book, name)
        first = found[0] if isinstance(found, list) else found
        return book["Input"].row_dimensions[first.row].hidden

    assert all(map(is_folded, ("in_layer_depth", "in_item_kind", "in_zone_2002")))
    assert not any(map(is_folded, ("in_project", "in_Ss", "in_weight", "in_drift_x")))


def test_the_summary_says_what_to_type_next_with_a_link(padang):
    shown, formulas = (openpyxl.load_workbook(padang, data_only=x) for x in (True, False))
    asked = [cell for cell in shown["Ringkasan"]["A"] if str(cell.value).startswith("▸")]
    assert len({cell.value.partition(",")[0] for cell in asked}) == len(asked) == 5
    assert any("Gaya geser dasar dinamik" in cell.value for cell in asked)
    assert all("HYPERLINK" in formulas["Ringkasan"][cell.coordinate].value for cell in asked)


def test_the_sheets_say_so_when_what_was_hidden_comes_into_use(padang, folder):
    later = {
        "spare": SIX_LEVELS,
        "rows": TWELVE_LEVELS,
        "section": {"in_V_dynamic_x": 1500},
        "sheet": {"in_stiffness_x": [4e5] * len(PADANG["in_weight"])},
    }
    paths = [type_into(padang, folder / f"{name}.xlsx", typed) for name, typed in later.items()]

    def told(book):
        state = book["ELF X"]["A4"].value
        lines = (str(cell.value) for cell in book["Ringkasan"]["A"])
        return "tersembunyi" in state, " ".join(line for line in lines if " kini " in line)

    spare, rows, section = (
        told(x.workbook) for x in recalculated_by_libreoffice(paths[:3], folder)
    )
    assert spare == (False, "")
    assert rows[0]
    assert "Input, ELF X, ELF Y" in rows[1]
    assert section[0]
    assert "lembar Input." in section[1]
    gempa_workbooks.calculate(paths[3], folder / "modal.xlsx")
    warned, sheet = told(openpyxl.load_workbook(folder / "modal.xlsx", data_only=True))
    assert warned
    assert sheet.strip().endswith("Ragam X.")
