"""The sheet of precast connections: a corbel, a bearing length and development lengths."""

from gempa.catalogue import precast as q
from gempa.sni2847 import materials
from gempa.text import Text
from gempa_workbooks.document import Book, Part
from gempa_workbooks.sheets.precast import bars, inputs, supports


def build(book: Book) -> None:
    inputs.add_inputs(book)
    title = Text("Precast connections, SNI 2847:2019", "Sambungan pracetak, SNI 2847:2019")
    sheet = book.sheet(Text("Precast", "Pracetak"), title)
    sheet.section(Text("Concrete", "Beton"))
    sheet.step(
        "precast_lambda",
        q.lightweight_factor,
        f"IF({inputs.LIGHT},{materials.LIGHTWEIGHT},1)",
        shown=(inputs.LIGHT, q.lightweight.label, Text("Normal concrete", "Beton normal")),
        minor=True,
    )
    supports.add_steps(sheet)
    bars.add_steps(sheet)
    book.headline("corbel_Asc", "corbel_Ah", "bearing_length", "bar_ld", "hook_ldh")


PART = Part("precast", build)
