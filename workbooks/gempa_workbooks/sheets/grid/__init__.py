"""A building in three dimensions, typed on a grid. Its results feed the inputs left blank."""

from gempa.text import Text
from gempa_workbooks.document import Book, Part, Sheet, Weight
from gempa_workbooks.sheets import combinations, distribution, elf
from gempa_workbooks.sheets.checks.irregularity import EVERY_MEASURE
from gempa_workbooks.sheets.grid import assembly, drawings, floors, forces, inputs
from gempa_workbooks.sheets.grid.assembly import MODEL
from gempa_workbooks.sheets.space import feeding, results

_INCOMPLETE = Text(
    "The 3D model needs elevations, bays both ways, sections, members and floors on the Input "
    "sheet, with none of them wrong.",
    "Model 3D memerlukan elevasi, bentang kedua arah, penampang, batang, dan pelat pada lembar "
    "Input, tanpa ada yang salah.",
)
_MODEL = Text(
    "The model is linear, on fixed bases, with no P-delta. Members meet at their centre lines. "
    "Floors are rigid in their plane, have no bending stiffness, and shed their load on the beams "
    "at 45°. Masonry is a load, and adds no stiffness.",
    "Model bersifat linear, terjepit di dasar, dan tanpa P-delta. Batang bertemu pada asnya. "
    "Lantai merupakan diafragma kaku tanpa kekakuan lentur, dan bebannya disalurkan ke balok "
    "dengan pola 45°. Dinding bata hanya menjadi beban, tanpa kekakuan.",
)
_RUNS = Text(
    "In the design data, a row of members or floors with no storey, x or y holds for all of them, "
    "and a later row replaces an earlier one.",
    "Pada data perencanaan, baris batang atau pelat tanpa tingkat, x, atau y berlaku untuk "
    "semuanya, dan baris bawah mengganti baris atas.",
)
_WALLS = Text(
    "Each wall panel of the 3D model is one element, which is somewhat stiffer than a fine mesh, "
    "and its forces leave out its end columns. A whole building with walls has not been compared "
    "with ETABS.",
    "Tiap panel dinding pada model 3D berupa satu elemen, yang sedikit lebih kaku daripada mesh "
    "halus, dan gaya dalamnya tidak mencakup kolom tepinya. Gedung utuh berdinding belum "
    "dibandingkan dengan ETABS.",
)


def _status(sheet: Sheet) -> None:
    sheet.note(_MODEL)
    sheet.prose(_RUNS)
    is_wanting = "NOT(AND([is_sound],COUNT([in_elevation:?])>0))"
    sheet.warning(f"AND({inputs.IS_BEGUN},{is_wanting})", _INCOMPLETE)
    sheet.warning(f"NOT({inputs.IS_BEGUN})", _INCOMPLETE, Weight.HINT)
    results.say_why(sheet, "building_T@1", MODEL.modes("T"))
    sheet.warning("COUNT([factor_of_wall:])*[building_T1]>0", _WALLS, Weight.REMARK)


def build(book: Book) -> None:
    inputs.add_inputs(book)
    assembly.assemble_tables(book)
    title = Text("Three-dimensional model", "Model struktur tiga dimensi")
    sheet = book.sheet(Text("3D model", "Model 3D"), title)
    _status(sheet)
    drawings.add_views(book, sheet)
    assembly.add_sections(book, sheet)
    floors.add_loads(book, sheet)
    floors.add_shape(book, sheet)
    results.add_floors(book, sheet, MODEL)
    results.add_modes(book, sheet, MODEL)
    drawings.add_modes(book, sheet)

    tab, title = Text("Response", "Respons"), Text("Response of the 3D model", "Respons model 3D")
    book.later(lambda: results.add_responses(book, MODEL, tab, title), after=elf.PART)
    book.later(lambda: forces.add_sheets(book), after=combinations.PART)
    book.later(lambda: feeding.feed_inputs(book, sheet, *floors.feeds()))


PART = Part("3d", build, needs=(EVERY_MEASURE, distribution.PART, combinations.PART))
