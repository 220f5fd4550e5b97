"""The manual says what the product does."""

import doctest
import json
import re
import shlex

import openpyxl
import pytest

from gempa_workbooks.create.examples import EXAMPLES
from gempa_workbooks.sheets import NAMED
from support.command import gempa
from support.needs import ROOT
from support.reports import Report
from support.results import flat
from support.workbooks import cells_of

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(page):
    return (ROOT / "docs" / page).read_text(encoding="utf-8")


def typed(word):
    return float(word.replace(",", ".")) if re.fullmatch(r"[\d.,]+", word) else word


@pytest.mark.parametrize("page", ["tutorial.md", "tutorial.id.md"])
def test_the_tutorial_word_for_word(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = text_of(page)
    new, check, report = (
        shlex.split(line) for line in re.findall(r"^\.venv/bin/gempa (.*)", text, re.M)
    )
    assert gempa(*new).status == 0
    workbook = openpyxl.load_workbook(new[1])
    rows = re.findall(r"^\| .* \| `(in_.*)` \| (.*) \|$", text, re.M)

    def results_after(steps):
        for names, words in steps:
            cells = flat([cells_of(workbook, name) for name in names.split("`, `")])
            for cell, word in zip(cells, words.split("; "), strict=False):
                cell.value = typed(word)
        workbook.save(new[1])
        return json.loads(gempa("calc", new[1], "--json").out)

    too_flexible = results_after(rows[:-1])
    assert too_flexible["out_V_x"] == pytest.approx(2017.09, abs=0.005)
    assert too_flexible["out_drift_x"][2] == pytest.approx(77)
    assert too_flexible["out_drift_allowed_x"][2] == pytest.approx(61.5, abs=0.05)
    assert too_flexible["out_failed_checks"] == 1
    stiffened = results_after(rows[-1:])
    ratio = max(stiffened["out_drift_x"]) / stiffened["out_drift_allowed_x"][0]
    assert (stiffened["out_failed_checks"], ratio) == (0, pytest.approx(0.938, abs=5e-4))
    assert gempa(*check).status == 0
    assert gempa(*report).status == 0
    assert re.search("0[.,]938", Report(report[-1]).text)


def test_the_python_page(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    outcome = doctest.testfile(
        str(ROOT / "docs" / "python.md"),
        module_relative=False,
        optionflags=doctest.NORMALIZE_WHITESPACE,
    )
    assert outcome.attempted > 0
    assert outcome.failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_sheet_and_example_is_listed():
    listed = set(re.findall(r"`([\w-]+)`", text_of("workbook.md")))
    assert {*NAMED, *EXAMPLES} - listed == set()
