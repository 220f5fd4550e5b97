import re
import zipfile
from typing import Annotated
from xml.etree import ElementTree

import pytest
from pyopenvba import ExcelFile
from pyopenvba.cfb import CFB
from pyvbaanalysis import analyze_office_file

import gempa
from gempa.text import Text
from gempa_addin import arguments, functions
from gempa_addin.declaration import Category, ExampleCall, worksheet_function
from gempa_addin.hosts import basic, xlam
from gempa_workbooks.cli.ribbon import actions
from gempa_workbooks.cli.ribbon.buttons import RIBBON


@pytest.fixture(scope="module")
def addin(tmp_path_factory):
    path = tmp_path_factory.mktemp("xlam") / "gempa.xlam"
    path.write_bytes(xlam.build(RIBBON))
    return path


@pytest.fixture(scope="module")
def modules(addin):
    with ExcelFile(addin) as book:
        assert book.validate() == []
        return {name: book.get_module(name) for name in book.module_names()}


def test_the_vba_lints_clean(addin):
    found = analyze_office_file(addin)
    assert {"GempaFunctions", "ThisWorkbook"} <= set(found)
    assert [(name, problem.message) for name in found for problem in found[name]] == []


def test_every_function_has_a_wrapper_with_legal_names(modules):
    wrappers = dict(re.findall(r"Public Function (\w+)\((.*)\)\r\n", modules["GempaFunctions"]))
    assert list(wrappers) == list(functions.ALL)
    assert len({name.lower() for name in wrappers}) == len(wrappers)
    for name, header in wrappers.items():
        declared = [part.split() for part in header.split(",") if part]
        names = [words[-1] for words in declared]
        parameters = functions.ALL[name].parameters
        assert re.fullmatch(r"[A-Z][A-Z0-9]*_\w+", name), "links are found by the part before _"
        assert [each.rstrip("_") for each in names] == [
            each.name.rstrip("_") for each in parameters
        ]
        assert [len(words) == 2 for words in declared] == [each.optional for each in parameters]
        assert all(re.fullmatch(r"[A-Za-z]\w*", each, re.ASCII) for each in names), name
        assert len({each.lower() for each in [name, *names]}) == len(names) + 1, name
        assert len(",".join(names)) < 240, f"{name} would break the Function Wizard"
    lines = [line for source in modules.values() for line in source.split("\r\n")]
    assert max(map(len, lines)) < 1024
    assert all(line.isascii() and "\n" not in line for line in lines)


def test_a_name_that_vba_refuses_is_made_legal():
    number = Annotated[float, arguments.number(Text("", ""))]

    @worksheet_function(Category.GEMPA, Text("", ""), ExampleCall((), 0))
    def A_B(T: number, t: number, type: number, scale: number, a_b: number):
        return T + t + type + scale + a_b

    assert basic.argument_names(A_B) == ["T", "t_", "type_", "scale_", "a_b_"]


def test_both_kinds_of_excel_name_their_own_dll(modules):
    wide, narrow = re.search(r"(?s)#If Win64(.*)#Else(.*)#End If", modules["GempaWindows"]).groups()
    assert set(re.findall(r"xlwings.*?dll", wide)) == {"xlwings64-0.37.8.dll"}
    assert wide.replace("xlwings64", "xlwings32").removeprefix(" Then") == narrow


def test_a_formula_can_reach_nothing_that_starts_or_opens_anything(modules):
    standard = {name: text for name, text in modules.items() if "VB_Base" not in text}
    assert [name for name, text in standard.items() if "Option Private Module" not in text] == [
        "GempaFunctions"
    ]
    code = re.sub(r"(?m)^\s*'.*$", "", "".join(standard.values()))
    assert not re.findall(
        r"Declare|CallUDF|Shell|FollowHyperlink|\bOpen\b|SaveCopyAs|GempaWindows", code
    )
    assert set(re.findall(r"Python\.Ask\((\w+)", code)) == {"GEMPA_UDFS", "PYTHON_SIDE"}


def test_the_ribbon_has_the_same_working_buttons_in_both_languages(addin, modules):
    with zipfile.ZipFile(addin) as package:
        assert b"customUI/customUI.xml" in package.read("_rels/.rels")
        ribbon = ElementTree.fromstring(package.read("customUI/customUI.xml"))
    ids = [control.get("id") for control in ribbon.iter() if control.get("id")]
    assert len(set(ids)) == len(ids)
    callbacks = {c.get(key) for c in ribbon.iter() for key in ("onLoad", "onAction", "getVisible")}
    assert all(f"Public Sub {name}(" in modules["GempaRibbon"] for name in callbacks - {None})
    indonesian, english = (
        {button.get("tag"): button.get("label") for button in tab.iterfind(".//{*}button")}
        for tab in ribbon.iterfind(".//{*}tab")
    )
    assert list(indonesian) == list(english)
    assert (indonesian["new"], english["new"]) == ("Buku kerja baru", "New workbook")
    assert all(callable(getattr(actions, tag.partition(":")[0])) for tag in english)


def test_the_file_is_the_same_for_everyone_and_knows_its_release(addin):
    assert addin.read_bytes() == xlam.build(RIBBON)
    assert xlam.release_of(addin) == gempa.__version__


def test_the_project_holds_source_only_and_each_document_module_has_its_owner(addin):
    with zipfile.ZipFile(addin) as package:
        storage = CFB.from_bytes(package.read("xl/vbaProject.bin"))
        owners = package.read("xl/workbook.xml") + package.read("xl/worksheets/sheet1.xml")
    assert storage.get_stream_in_storage("VBA", "_VBA_PROJECT").hex() == "cc61ffff000000"
    with ExcelFile(addin) as book:
        assert {module.text_offset for module in book.vba_project().modules} == {0}
    documents = re.findall(rb"Document=(\w+)", storage.get_stream("PROJECT"))
    assert documents == re.findall(rb'Pr codeName="(\w+)"', owners) == [b"ThisWorkbook", b"Sheet1"]
