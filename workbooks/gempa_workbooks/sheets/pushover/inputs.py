"""The pushover inputs, and the choice between a typed curve and the frame sheet's.

It places the curve as `push_typed_d` and `push_typed_V`, and the floors, lowest first, as
`push_source_w` and `push_source_shape`.
"""

from dataclasses import replace

from gempa.catalogue import Quantity, elf, site
from gempa.catalogue import pushover as q
from gempa.performance import atc40, coefficient
from gempa.performance.acceptance import Level
from gempa.performance.cleaning import MAX_DISPLACEMENT
from gempa.performance.curve import NOISE
from gempa.sni1726.period import MAX_PERIOD
from gempa.text import Text, joined
from gempa_workbooks.document import (
    Belongs,
    Blank,
    Book,
    Choice,
    Column,
    Field,
    Number,
    Part,
    Sheet,
    Weight,
    words,
)
from gempa_workbooks.sheets.building import upside_down
from gempa_workbooks.sheets.spectrum import add_argument, design_Sa

CURVE_ROWS = 200
FROM_FRAME = Part("frame_curve")
"""Where no curve is typed, take the frame's, with its weights and its mode."""
AMONG_OTHERS = Part("among_other_curves")
"""The evaluation sheet has further curves and hazards, and the storey drifts of this one."""
LEVELS = Choice({level.value: level.value for level in Level if level is not Level.NONE})

ANY_NUMBER = Number(-1e12)


def scaled_Sa(T: str, scale: str = "push_scale") -> str:
    """A formula for the 5 % spectrum of the evaluation, at the period that `T` refers to."""
    return f"[{scale}]*{design_Sa(T)}"


def of_first(book: Book, about: Text) -> Text:
    """A title or a label, which says whose it is where the workbook has other curves."""
    first = Text("(curve 1, hazard 1)", "(kurva 1, gempa 1)")
    return joined(" ", about, first) if book.has(AMONG_OTHERS) else about


def first_check(book: Book, check: Quantity) -> Quantity:
    return replace(check, label=of_first(book, check.label))


def shape_field(name: str, heading: str | None = None) -> Field:
    doubts = [upside_down(grows_upward=True)]
    return Field(name, q.mode_shape, ANY_NUMBER, Blank.SKIPS, heading=heading, doubts=doubts)


def _fields(book: Book) -> None:
    def optional(name: str, quantity: Quantity, kind: Number | Choice, en: str, id: str) -> Field:
        belongs = Belongs.MODEL if name in ("storey_drift", "V_design", "T") else None
        return Field(
            f"in_pushover_{name}", quantity, kind, Blank.ALLOWED, Text(en, id), belongs=belongs
        )

    book.inputs.section(Text("Pushover", "Pushover"), Belongs.DESIGN)
    book.inputs.add(
        Field(
            "in_pushover_building",
            q.building,
            Choice.of(atc40.BUILDINGS),
            hint=Text(
                "Essentially new; average or poor existing",
                "Baru; atau lama dengan kondisi sedang atau buruk",
            ),
        ),
        Field(
            "in_pushover_duration",
            q.duration,
            Choice.of(atc40.DURATIONS),
            hint=Text(
                "Long for soft soil or a distant source",
                "Lama untuk tanah lunak atau sumber yang jauh",
            ),
        ),
        optional(
            "scale",
            site.spectrum_factor,
            Number(most=2),
            "Blank: 1. For the MCE, 1.5",
            "Kosong: 1. Untuk MCE, 1,5",
        ),
        optional("objective", q.objective, LEVELS, "Optional", "Opsional"),
        optional(
            "storey_drift",
            q.storey_drift,
            Number(most=0.2),
            "Blank: the roof's drift ratio",
            "Kosong: rasio simpangan atap",
        ),
        optional(
            "V_design",
            q.V_design,
            Number(),
            "Optional, for overstrength",
            "Opsional, untuk kuat lebih",
        ),
        optional(
            "T",
            q.model_period,
            Number(most=MAX_PERIOD),
            "For Te. Blank: from the curve",
            "Untuk Te. Kosong: dari kurva",
        ),
        optional(
            "Cm",
            q.Cm,
            Number(*coefficient.CM_RANGE),
            "Frames 0.9, walls 0.8. Blank: 1",
            "Rangka 0,9; dinding 0,8. Kosong: 1",
        ),
        optional(
            "degrading",
            q.degrading,
            Choice({key: key for key in coefficient.DEGRADATION}),
            "FEMA 356. Blank: C2 = 1",
            "FEMA 356. Kosong: C2 = 1",
        ),
    )
    book.inputs.note(
        Text(
            "The first mode in the direction of the push, at any scale. Blank: a straight line.",
            "Ragam pertama pada arah dorongan, skala bebas. Kosong: garis lurus.",
        )
    )
    book.inputs.storey_table("pushover_floors", [shape_field("in_pushover_mode_shape")])


def _curve_fields(book: Book, has_frame: bool) -> None:
    inputs = book.inputs
    inputs.section(Text("Pushover curve", "Kurva pushover"), Belongs.MODEL)
    if has_frame:
        inputs.note(
            Text(
                "Leave it empty to use the frame sheet's curve, weights and mode.",
                "Kosongkan untuk memakai kurva, berat, dan ragam dari lembar portal.",
            )
        )
    roof = Number(-MAX_DISPLACEMENT, MAX_DISPLACEMENT)
    blank = Blank.SKIPS if has_frame else Blank.REFUSED
    inputs.listing(
        "pushover_curve",
        [
            Field(
                "in_pushover_displacement",
                q.displacement,
                roof,
                blank,
                heading=q.displacement.label,
            ),
            Field("in_pushover_shear", q.base_shear, ANY_NUMBER, blank, heading=q.base_shear.label),
        ],
        CURVE_ROWS,
    )


def of_floor(column: str) -> str:
    """A storey column, lowest floor first and without the levels at or below the base."""
    exists = f"AND(COUNT([{column}:?])>0,[#]<=MAX([storey_rank:?]))"
    return f'IF({exists},SUMIF([storey_rank:?],[#],[{column}:?]),"")'


def typed_shape(column: str) -> str:
    """A mode shape, lowest floor first; a straight line where none is typed."""
    return f"IF([filled_{column}],{of_floor(column)},{of_floor('in_elevation')})"


def _sources(book: Book, has_frame: bool) -> None:
    def chosen(typed: str, from_frame: str) -> str:
        return f"IF([push_from_frame],{from_frame},{typed})" if has_frame else typed

    def point(typed: str, from_frame: str) -> str:
        return chosen(f"[{typed}?]", f'IFERROR(INDEX([{from_frame}:?],[#]),"")')

    work = book.work
    work.hidden("push_from_frame", "[pushover_curve_count]=0" if has_frame else "FALSE")
    work.hidden("push_scale", "IF(ISNUMBER([in_pushover_scale]),[in_pushover_scale],1)")
    work.table(
        [
            Column(
                "push_typed_d",
                q.displacement,
                point("in_pushover_displacement", "frame_displacement"),
            ),
            Column("push_typed_V", q.base_shear, point("in_pushover_shear", "frame_base_shear")),
        ],
        curve_rows(book),
    )
    shape = typed_shape("in_pushover_mode_shape")
    work.table(
        [
            Column(
                "push_source_w",
                elf.weight,
                chosen(of_floor("in_weight"), of_floor("frame_weight")),
            ),
            Column("push_source_shape", q.mode_shape, chosen(shape, of_floor("frame_mode_shape"))),
        ],
        book.storeys,
    )
    add_argument(book, "push_spectrum", "push_scale")


def curve_rows(book: Book) -> int:
    return book.rows_of("in_pushover_displacement")


def tell_sources(book: Book, sheet: Sheet) -> None:
    sheet.hidden("push_first_V", "[push_typed_V@1]", q.base_shear)
    first = "ABS([push_first_V])"
    sheet.warning(
        f"AND({first}>{NOISE}*[push_peak],{first}<>[push_V@2])",
        Text(
            "The curve starts at a base shear of [push_first_V] kN, which is taken as its zero.",
            "Kurva dimulai pada gaya geser [push_first_V] kN, yang diambil sebagai titik nol.",
        ),
    )
    sheet.warning(
        "AND(NOT([push_from_frame]),NOT([filled_in_pushover_mode_shape]),[push_PF1]>0)",
        Text(
            "No mode shape was typed: a straight line from the base is assumed.",
            "Bentuk ragam tidak diisi, sehingga diasumsikan linear terhadap tinggi.",
        ),
    )
    if book.has(FROM_FRAME):
        partial = Text(
            "The frame's curve is partial, and is not extended. The frame sheet says why.",
            "Kurva kapasitas portal berhenti sebelum target dan tidak diekstrapolasi. "
            "Penyebabnya tercantum pada hasil analisis portal.",
        )
        shown = f'IF(AND([push_from_frame],[frame_status]="partial"),{words(partial)},"")'
        sheet.message(shown, Weight.HINT)


def add_inputs(book: Book) -> None:
    has_frame = book.has(FROM_FRAME)
    _fields(book)
    _curve_fields(book, has_frame)
    _sources(book, has_frame)
