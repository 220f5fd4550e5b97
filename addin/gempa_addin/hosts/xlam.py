"""Building gempa.xlam. It holds no path, so one file serves every user and can be signed."""

import io
import re
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from typing import get_args
from xml.etree.ElementTree import Element, SubElement, tostring

from pyopenvba import ExcelFile, VBAModuleKind
from pyopenvba.cfb import CFB

import gempa
from gempa.files.writing import SCRATCH, scratch_folder, writing_to
from gempa.text import Language, Text, say
from gempa_addin import functions
from gempa_addin.hosts import basic

FILE_NAME = "gempa.xlam"

_CLASSES = ("GempaWindows.cls", "GempaPython.cls", "GempaInstructions.cls")
_STANDARD = ("GempaCalls.bas", "GempaLinks.bas", "GempaOpening.bas", "GempaRibbon.bas")
_NO_COMPILED_CODE = bytes.fromhex("CC 61 FF FF 00 00 00")
"""The whole `_VBA_PROJECT` stream of a file that Office did not write (MS-OVBA, 2.3.4.1)."""
_LONGEST_HELP = 255
_RIBBON_PART = "customUI/customUI.xml"
_RIBBON_RELATIONSHIP = (
    f'<Relationship Id="ribbon" Target="{_RIBBON_PART}"'
    ' Type="http://schemas.microsoft.com/office/2006/relationships/ui/extensibility"/>'
)


@dataclass(frozen=True)
class Button:
    action: str
    """What Python is told when it is pressed."""
    label: Text | str
    tip: Text
    icon: str = ""
    """One of Office's own pictures."""
    menu: Sequence["Button"] = ()


@dataclass(frozen=True)
class Ribbon:
    module: str
    """The Python module whose `press` and `reply` answer the buttons."""
    groups: Mapping[Text, Sequence[Button]]


def _modules(ribbon: Ribbon) -> dict[str, str]:
    """The source of each VBA module, by its file's name."""
    fields = {
        "XLWINGS": version("xlwings"),
        "RELEASE": gempa.__version__,
        "RIBBON": ribbon.module,
        "FAMILIES": " ".join(sorted({name.upper().partition("_")[0] for name in functions.ALL})),
    }
    sources = {name: basic.source(f"excel/{name}", **fields) for name in _CLASSES + _STANDARD}
    return {**sources, "GempaFunctions.bas": basic.for_excel()}


def build(ribbon: Ribbon) -> bytes:
    with scratch_folder() as folder, writing_to(SCRATCH):
        path = folder / FILE_NAME
        with ExcelFile.create_new(path) as book:
            book.set_module("ThisWorkbook", _crlf(basic.source("excel/ThisWorkbook.cls")))
            book.set_module("Sheet1", _crlf("Option Explicit\n"))  # drops its compiled code
            project = book.vba_project()
            project.delete_module("Module1")
            for name, text in _modules(ribbon).items():
                kind = VBAModuleKind.other if name in _CLASSES else VBAModuleKind.standard
                project.add_module(Path(name).stem, _crlf(text), kind=kind)
            book.save()
        with zipfile.ZipFile(path) as package:
            parts = {name: package.read(name) for name in package.namelist()}
    end = b"</Relationships>"
    parts["_rels/.rels"] = parts["_rels/.rels"].replace(end, _RIBBON_RELATIONSHIP.encode() + end)
    parts["docProps/core.xml"] = re.sub(
        rb"(<dc:creator>|<cp:lastModifiedBy>)[^<]*", rb"\1Gempa", parts["docProps/core.xml"]
    )
    parts["xl/vbaProject.bin"] = _as_source_only(parts["xl/vbaProject.bin"])
    parts["xl/worksheets/sheet1.xml"] = _help_sheet()
    parts[_RIBBON_PART] = _ribbon_xml(ribbon)
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as package:
        for name, part in parts.items():
            package.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED)
    return data.getvalue()


def release_of(path: Path) -> str | None:
    """The release of Gempa that built an add-in; None for any other file."""
    try:
        with ExcelFile(path) as book:
            found = re.search(r'GEMPA_RELEASE As String = "(.*)"', book.get_module("GempaCalls"))
    except Exception:  # a damaged file fails in many ways
        return None
    return found and found[1]


def is_signed(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as package:
            return any("vbaProjectSignature" in name for name in package.namelist())
    except (OSError, zipfile.BadZipFile):
        return False


def _as_source_only(project: bytes) -> bytes:
    storage = CFB.from_bytes(project)
    storage.write_stream_in_storage("VBA", "_VBA_PROJECT", _NO_COMPILED_CODE)
    return bytes(storage.to_bytes())


def _crlf(text: str) -> str:
    return text.replace("\n", "\r\n")


def _help_sheet() -> bytes:
    """Help stands in cells, since VBA source can hold no Ω or φ."""
    sheet = Element("worksheet", xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main")
    SubElement(sheet, "sheetPr", codeName="Sheet1")  # ties the sheet to its module
    rows = SubElement(sheet, "sheetData")
    for language in get_args(Language):
        for function in functions.ALL.values():
            category = f"Gempa: {say(function.category.value, language)}"
            helps = (parameter.argument.help for parameter in function.parameters)
            number = len(rows) + 1
            row = SubElement(rows, "row", r=str(number))
            for place, text in enumerate(
                [language, function.name, category, function.help, *helps]
            ):
                cell = SubElement(row, "c", r=f"{chr(ord('A') + place)}{number}", t="inlineStr")
                SubElement(SubElement(cell, "is"), "t").text = _shortened(say(text, language))
    return _xml(sheet)


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_HELP else text[: _LONGEST_HELP - 1] + "…"


def _ribbon_xml(ribbon: Ribbon) -> bytes:
    """A tab for each language, of which one is on show."""
    root = Element(
        "customUI",
        xmlns="http://schemas.microsoft.com/office/2006/01/customui",
        onLoad="GempaRibbonLoaded",
    )
    tabs = SubElement(SubElement(root, "ribbon"), "tabs")
    for language in get_args(Language):
        tab = SubElement(tabs, "tab", id=f"gempa_{language}", label="Gempa")
        tab.attrib.update(tag=language, getVisible="GempaTabVisible")
        for number, (label, buttons) in enumerate(ribbon.groups.items()):
            group = SubElement(tab, "group", id=f"{language}_{number}", label=say(label, language))
            for button in buttons:
                _control(group, button, language).attrib.update(size="large", imageMso=button.icon)
    return _xml(root)


def _control(parent: Element, button: Button, language: Language) -> Element:
    control = SubElement(
        parent,
        "menu" if button.menu else "button",
        id=re.sub(r"\W", "_", f"{language}_{button.action}"),
        label=say(button.label, language),
        supertip=say(button.tip, language),
    )
    for entry in button.menu:
        _control(control, entry, language)
    if not button.menu:
        control.attrib.update(tag=button.action, onAction="GempaButton")
    return control


def _xml(root: Element) -> bytes:
    return bytes(tostring(root, "UTF-8", xml_declaration=True))
