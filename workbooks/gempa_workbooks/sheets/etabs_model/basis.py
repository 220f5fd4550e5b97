"""What the model assumes, for the report's design basis."""

from collections.abc import Mapping

from gempa.catalogue import Quantity, space
from gempa.catalogue import etabs_model as q
from gempa.text import Text
from gempa_workbooks.document import DASH, SAME_CALL, Book, Column, Sheet, Weight
from gempa_workbooks.sheets.etabs_model.calls import MODEL

_TABLES: Mapping[str, tuple[Text, int, tuple[Quantity, ...]]] = {
    "materials": (
        Text("Materials of the model", "Material pada model"),
        20,
        (q.name, space.E, q.poisson, space.unit_weight, q.strength),
    ),
    "frames": (
        Text("Frame sections and their modifiers", "Penampang batang dan faktor pengubahnya"),
        150,
        (
            *(q.name, q.material, q.width, space.h, q.count),
            *(q.major_factor, q.minor_factor, q.torsion_factor, q.weight_factor),
        ),
    ),
    "shells": (
        Text("Slabs, walls and their modifiers", "Pelat, dinding, dan faktor pengubahnya"),
        40,
        (
            q.name,
            q.material,
            q.thickness,
            q.shell_weight,
            q.count,
            q.membrane_factor,
            q.bending_factor,
        ),
    ),
    "loads": (
        Text("Gravity loads and the mass source", "Beban gravitasi dan sumber massa"),
        40,
        (q.pattern, q.self_weight, q.total_load, q.mass_factor, q.p_delta_factor),
    ),
}
"""The title of each, its rows and its columns."""


def add_sheet(book: Book) -> None:
    sheet = book.sheet(
        Text("Model basis", "Dasar model"),
        Text("What the ETABS model assumes", "Asumsi model ETABS"),
        is_basis=True,
    )
    sheet.from_engine("model_settings", MODEL.basis("settings"), None)
    sheet.message("[model_settings]", Weight.REMARK, lines=2)
    for name, (title, rows, quantities) in _TABLES.items():
        sheet.section(title)
        _table(book, sheet, name, rows, quantities)


def _table(
    book: Book, sheet: Sheet, name: str, rows: int, quantities: tuple[Quantity, ...]
) -> None:
    # The call gives a header first, and one row more than is shown tells that some are left out.
    book.work.table(
        [
            Column(f"headed_{name}_{n}", quantity, engine=SAME_CALL if n else MODEL.basis(name))
            for n, quantity in enumerate(quantities)
        ],
        rows + 2,
    )
    sheet.warning(
        f'[headed_{name}_0@{rows + 2}]<>""',
        Text(
            f"The model has more than the {rows} rows that this table lists.",
            f"Model memiliki lebih dari {rows} baris yang dimuat tabel ini.",
        ),
        Weight.REMARK,
    )

    def column(n: int, quantity: Quantity) -> Column:
        first, own = f"[headed_{name}_0@+1]", f"[headed_{name}_{n}@+1?]"
        formula = f'IF({first}="","",IF({own}="",{DASH},{own}))'
        span = 3 if n == 0 else 2 if not quantity.symbol else 1
        return Column(f"model_{name}_{n}", quantity, formula, span=span)

    sheet.table([column(n, quantity) for n, quantity in enumerate(quantities)], rows)
