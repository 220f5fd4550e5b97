"""The second hazard, the further curves, and each curve's floors and hinges step by step."""

from collections.abc import Sequence

from gempa.catalogue import elf, pushover, site
from gempa.catalogue import evaluation as q
from gempa.performance import atc40
from gempa.text import Text, joined
from gempa_workbooks.document import (
    DASH,
    Belongs,
    Blank,
    Book,
    Choice,
    Field,
    FreeText,
    Number,
    Rule,
    Sheet,
    Weight,
)
from gempa_workbooks.document.fields import column_of
from gempa_workbooks.sheets.pushover.evaluation import naming
from gempa_workbooks.sheets.pushover.evaluation.naming import MAX_CURVES, Push, pushes
from gempa_workbooks.sheets.pushover.inputs import ANY_NUMBER, LEVELS, shape_field

_BLANK_STEPS = 40


def steps_of(book: Book, push: Push) -> int:
    """The rows that a curve's tables start with. They stretch where rows are inserted."""
    return len(column_of(book.entries.get(push.input("displacement")))) or _BLANK_STEPS


def _second_hazard(book: Book) -> None:
    book.inputs.section(Text("Pushover: a second hazard", "Pushover: gempa kedua"), Belongs.DESIGN)
    second = q.hazard_name(2)
    book.inputs.add(
        Field(
            "in_pushover_scale_2",
            site.spectrum_factor,
            Number(most=2),
            Blank.ALLOWED,
            Text("For the MCE, 1.5. Blank: one hazard", "Untuk MCE, 1,5. Kosong: satu gempa"),
            heading=second,
            required_when='[typed_in_pushover_objective_2]<>""',
        ),
        Field(
            "in_pushover_objective_2",
            pushover.objective,
            LEVELS,
            Blank.ALLOWED,
            Text("Optional", "Opsional"),
            heading=second,
        ),
    )


def _curves(book: Book) -> None:
    inputs, further = book.inputs, pushes(book.entries)[1:]
    inputs.section(Text("Pushover: the curves", "Pushover: daftar kurva"), Belongs.MODEL)
    inputs.note(
        Text(
            "The first curve is at the end of this sheet, and the others are on Push data. For "
            "room for more, name them here and run gempa new --from. A blank type is the first's.",
            "Kurva pertama ada di akhir lembar ini, lainnya di Data pushover. Untuk menambah "
            "tempat, beri nama di sini lalu jalankan gempa new --from. Tipe kosong mengikuti "
            "kurva pertama.",
        )
    )
    first = Text(
        "must be blank: the building's state and the duration give the first curve's type",
        "harus kosong: tipe kurva pertama ditentukan oleh kondisi bangunan dan durasi",
    )
    too_many = Text("is past the last curve, number {n}", "melewati kurva terakhir, nomor {n}")
    beyond = Rule(f"[#]>{MAX_CURVES}", too_many.format(n=MAX_CURVES))
    inputs.numbered(
        "pushover_curves",
        [
            Field(naming.NAMES, q.curve, FreeText(), Blank.ALLOWED, rules=[beyond], span=5),
            Field(
                "in_pushover_curve_type",
                pushover.behaviour,
                Choice({name: name for name in atc40.BEHAVIOURS}),
                Blank.ALLOWED,
                rules=[Rule("[#]=1", first)],
                heading=Text("Type", "Tipe"),
            ),
        ],
        MAX_CURVES,
    )
    if not further:
        return
    inputs.note(
        Text(
            "The first mode of each further curve. Blank: a straight line.",
            "Ragam pertama tiap kurva lainnya. Kosong: garis lurus.",
        )
    )
    shapes = [shape_field(push.input("mode_shape"), f"φ {push.number}") for push in further]
    inputs.storey_table("pushover_shapes", shapes)
    inputs.note(
        Text(
            "The weights of a curve from another model. Blank: those of the storey table.",
            "Berat lantai untuk kurva dari model lain. Kosong: menurut tabel lantai.",
        )
    )
    weights = [
        Field(push.input("weight"), elf.weight, blank=Blank.SKIPS, heading=f"w {push.number}")
        for push in further
    ]
    inputs.storey_table("pushover_weights", weights)


def _data_sheet(book: Book) -> None:
    title = Text("Pushover: results step by step", "Pushover: hasil tiap langkah")
    sheet = book.sheet(Text("Push data", "Data pushover"), title)
    sheet.note(
        Text(
            "A row for each step, from step 0; insert rows for more. Floors and hinges are "
            "optional. Give a column for every row of the storey table, the lowest level first.",
            "Satu baris tiap langkah, mulai langkah 0; sisipkan baris bila kurang. Lantai dan "
            "sendi bersifat opsional. Isi satu kolom untuk tiap baris tabel lantai, dari bawah.",
        ),
        in_report=False,
    )
    typed = len(column_of(book.entries.get("in_elevation")))
    levels = range(1, (max(typed, naming.stored_levels(book.entries)) or book.storeys) + 1)
    for push in pushes(book.entries):
        if push.number > 1:
            fields = [
                Field(push.input("displacement"), pushover.displacement, ANY_NUMBER),
                Field(push.input("shear"), pushover.base_shear, ANY_NUMBER),
            ]
            _table(book, sheet, push, "curve", Text("capacity", "kapasitas"), fields)
        fields = [
            Field(push.floor(n), q.floor_displacement, ANY_NUMBER, heading=f"u {n}") for n in levels
        ]
        _table(book, sheet, push, "floors", Text("floors", "perpindahan lantai"), fields)
        fields = [
            Field(push.hinges(state), q.hinges, Number(0), heading=heading)
            for state, heading in q.HINGE_STATES.items()
        ]
        _table(book, sheet, push, "hinges", Text("hinges", "sendi plastis"), fields)


def _table(
    book: Book, sheet: Sheet, push: Push, what: str, title: Text, fields: Sequence[Field]
) -> None:
    """Declares `[<curve>_<what>:]`, and `[<curve>_has_<what>]` for whether it holds anything."""
    name = f"push{push.number}_{what}"
    sheet.section(joined(": ", q.curve_name(push.number), title), in_report=False)
    sheet.message(f"[said_{name}]", Weight.HINT)
    book.inputs.data(sheet, name, fields, steps_of(book, push))
    given = f'IFERROR(OR([{name}_fault]<>"",COUNTA([{name}:?])>0),TRUE)'
    book.work.unguarded(f"push{push.number}_has_{what}", given, constant=True)


def add_inputs(book: Book) -> None:
    _second_hazard(book)
    _curves(book)
    _data_sheet(book)
    work, every = book.work, pushes(book.entries)
    in_use = (f"{push.number}*[push{push.number}_has_curve]" for push in every[1:])
    work.unguarded("curves_in_use", f"MAX({','.join(['1', *in_use])})", constant=True)
    second = 'TRIM([typed_in_pushover_scale_2]&[typed_in_pushover_objective_2])<>""'
    work.unguarded("hazards_in_use", f"IF({second},2,1)", constant=True)
    for push in every:
        name = f"[{naming.NAMES}@{push.number}?]"
        label = f'"{push.number}"&IF(OR({name}="",{name}={DASH}),"","  "&{name})'
        work.unguarded(f"push{push.number}_label", label, q.curve, constant=True)
