"""A defined name such as `SNI_Fa = LAMBDA(…)`, which in Excel takes the place of our function."""

from collections.abc import Iterator
from pathlib import Path

from gempa.errors import InputError
from gempa.text import Text
from gempa_addin.hosts.formulas import calls
from gempa_workbooks.calc.shorthands import Shorthands
from gempa_workbooks.xlsx import sheet_xml
from gempa_workbooks.xlsx.package import Parts
from gempa_workbooks.xlsx.structure import Definition, cell_name, definitions, sheet_parts


def shadowing_names(parts: Parts) -> list[Definition]:
    return [one for one in definitions(parts) if calls(f"{one.name}(")]


def takes_its_place(name: Definition) -> Text:
    return Text(
        "the defined name {name} takes the place of Gempa's function; delete it in Name Manager",
        "nama {name} menggantikan fungsi Gempa; hapus nama itu di Name Manager",
    ).format(name=name.name)


def callers(parts: Parts, name: Definition) -> Iterator[tuple[str, int, int]]:
    """The cells whose call goes to the name."""
    (function,), shorthands = calls(f"{name.name}("), Shorthands(parts)
    for sheet, part in sheet_parts(parts).items():
        if name.sheet in ("", sheet):
            for cell in sheet_xml.formula_cells(sheet_xml.decode(parts[part])):
                if "_" in (text := shorthands.expand(cell.text, sheet)) and function in calls(text):
                    yield sheet, cell.row, cell.column


def refuse_shadowed_calls(path: Path, parts: Parts) -> None:
    for name in shadowing_names(parts):
        for cell in callers(parts, name):
            raise InputError(f"{path}, {cell_name(*cell)}", *takes_its_place(name))
