"""Making workbooks, typing into them, and having LibreOffice recalculate them."""

import subprocess
from pathlib import Path

import openpyxl

from gempa_workbooks.create.assembly import Making, Request
from gempa_workbooks.document.formulas import Ref
from gempa_workbooks.saved import faults as found
from gempa_workbooks.saved.workbook import Workbook
from gempa_workbooks.xlsx import package
from support import needs


class Made:
    """A new workbook, calculated with the engine. Read it with `.named("out_V_x")`."""

    def __init__(self, request):
        self.making = Making(request)
        self.workbook = self.making.calculated(Path("book.xlsx"))

    def __getattr__(self, name):
        return getattr(self.workbook.calculation, name)

    def saved(self):
        return package.pack(self.making.parts(self.workbook))

    def checks(self):
        """The Summary's list as it shows: each check's label, ratio and verdict."""
        places = (
            self.making.layout.places[Ref(f"listed_{x}")] for x in ("check", "ratio", "verdict")
        )
        columns = (
            [self.value(at.sheet, at.row + n, at.column) for n in range(at.rows)] for at in places
        )
        return list(zip(*columns, strict=True))


def calculated(entries, *sheets, language="en", storeys=None):
    return Made(Request(entries, sheets or ("default",), language, storeys))


def faults(book):
    """A line for each wrong input and each error cell, of a made workbook or a calculation."""
    workbook = book.workbook if isinstance(book, Made) else Workbook.of(book)
    return [fault.line for fault in found.faults(workbook)]


def assert_clean(calculation):
    """No wrong input, no error cell, and every native value agrees with the engine."""
    assert [fault.en for fault in faults(calculation)] == []
    assert calculation.named("out_mismatches") == 0, calculation.host.refusals


def save_uncalculated(path, entries, *sheets, language="en", storeys=None):
    """With no saved values, so that whatever opens it has to calculate it."""
    request = Request(entries, sheets or ("default",), language, storeys)
    path.write_bytes(package.pack(Making(request).parts()))
    return path


def cells_of(workbook, name):
    ((sheet, address),) = workbook.defined_names[name].destinations
    found = workbook[sheet.replace("''", "'")][address.replace("$", "")]
    return [cell for row in found for cell in row] if isinstance(found, tuple) else found


def type_into(source, target, entries):
    """Type as a user would, through the names. Saving with openpyxl drops the saved values."""
    workbook = openpyxl.load_workbook(source)
    for name, entry in entries.items():
        cells = cells_of(workbook, name)
        if isinstance(cells, list):
            for index, cell in enumerate(cells):
                cell.value = entry[index] if index < len(entry) else None
        else:
            cells.value = entry
    workbook.save(target)
    return target


class Saved:
    """The values that a file holds."""

    def __init__(self, path):
        self.path = path
        self.workbook = openpyxl.load_workbook(path, data_only=True)

    def named(self, name):
        cells = cells_of(self.workbook, name)
        if not isinstance(cells, list):
            return "" if cells.value is None else cells.value
        values = ["" if cell.value is None else cell.value for cell in cells]
        while values and values[-1] == "":
            values.pop()
        return values

    def cells(self):
        return (cell for sheet in self.workbook for row in sheet.iter_rows() for cell in row)

    def errors(self):
        # Not through `cells`, which makes every empty cell of a wide sheet.
        held = (cell for sheet in self.workbook for cell in sheet._cells.values())
        return [f"{c.parent.title}!{c.coordinate}" for c in held if c.data_type == "e"]


_LOCALE = """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/L10N">
<prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>{}</value></prop></item></oor:items>"""


def resaved_by_libreoffice(paths, folder, locale="en-US"):
    """Open and save each file, in one run, with no add-in. Only unsaved values are calculated."""
    profile = folder / f"profile-{locale}"
    (profile / "user").mkdir(parents=True, exist_ok=True)
    (profile / "user" / "registrymodifications.xcu").write_text(_LOCALE.format(locale))
    out = folder / f"libreoffice-{locale}"
    soffice = [needs.program("soffice"), f"-env:UserInstallation={profile.as_uri()}", "--headless"]
    convert = ["--convert-to", "xlsx", "--outdir", out, *paths]
    subprocess.run(
        ["timeout", "-s", "KILL", "600", *soffice, *convert], check=True, capture_output=True
    )
    return [out / path.name for path in paths]


def recalculated_by_libreoffice(paths, folder, locale="en-US"):
    """For files with no saved values: what the native formulas alone give."""
    return [Saved(path) for path in resaved_by_libreoffice(paths, folder, locale)]
