"""Fitting a result to the range of an array formula."""

from typing import Annotated

from gempa import guards
from gempa.text import Text
from gempa_addin import arguments as arg
from gempa_addin import cells
from gempa_addin.declaration import Argument, Category, ExampleCall, worksheet_function

_MOST_CELLS = 1_000_000


def _read_result(name: str, value: object) -> cells.Rows:
    """A refusal is passed on. One entry with no value becomes a dash."""
    if not cells.is_range(value):
        cells.single(name, value)
    return [[_entry(name, cell) for cell in row] for row in cells.rows(name, value)]


def _entry(name: str, cell: object) -> object:
    if cell is None or cells.is_error(cell):
        return "–"
    return cell if isinstance(cell, str | bool) else cells.number(name, cell)


@worksheet_function(
    Category.GEMPA,
    Text(
        "A result cut or padded with empty text to a given size, so that no cell shows #N/A",
        "Hasil yang dipotong atau diisi teks kosong sampai ukuran tertentu, agar tidak ada #N/A",
    ),
    ExampleCall(([1.5, 2.5], 3), [1.5, 2.5, ""]),
)
def GEMPA_FILL(
    values: Annotated[
        cells.Rows, Argument(_read_result, Text("A function's result", "Hasil suatu fungsi"))
    ],
    height: Annotated[int, arg.whole_number(Text("Rows to fill", "Jumlah baris"))],
    width: Annotated[
        int, arg.whole_number(Text("Columns to fill; blank is 1", "Jumlah kolom; kosong 1"))
    ] = 1,
) -> cells.Rows:
    guards.between("width", width, 1, 1000)
    guards.between("height", height, 1, _MOST_CELLS // width)
    padding: list[object] = [""] * width
    filled = [(row + padding)[:width] for row in values[:height]]
    return filled + [padding] * (height - len(filled))
