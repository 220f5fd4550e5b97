"""The shear building that the time-history and IDA sheets share, in the direction chosen."""

from gempa.catalogue import elf
from gempa.catalogue import motion as q
from gempa.dynamics.combination import DEFAULT_DAMPING
from gempa.text import Text
from gempa_workbooks.document import (
    DIRECTIONS,
    Belongs,
    Blank,
    Book,
    Choice,
    Column,
    Field,
    Number,
    Part,
    Sheet,
)
from gempa_workbooks.sheets import building
from gempa_workbooks.sheets.answers import YES_NO, answer
from gempa_workbooks.sheets.building import upside_down

BUILDING = "[in_weight:],[in_elevation:],[model_stiffness:]"
"""Arguments for a worksheet function."""

_FRACTION = Number(0, 0.99)


def build(book: Book) -> None:
    book.inputs.section(Text("Shear building", "Bangunan geser"), Belongs.DESIGN)
    for name, quantity, kind, usual in (
        ("history_direction", q.direction, Choice({"X": "X", "Y": "Y"}), Text("X", "X")),
        ("history_damping", q.damping, _FRACTION, Text("0.05", "0,05")),
        ("hardening", q.hardening, _FRACTION, Text("0", "0")),
        ("p_delta", q.p_delta, YES_NO, Text("no", "tidak")),
    ):
        hint = Text("Blank means {usual}", "Kosong berarti {usual}").format(usual=usual)
        book.inputs.add(Field(f"in_{name}", quantity, kind, Blank.ALLOWED, hint))
    book.inputs.note(
        Text(
            "The stiffnesses come from the storey table. With no yield shears the building is "
            "elastic; IDA needs them.",
            "Kekakuan diambil dari tabel lantai. Tanpa geser leleh, gedung bersifat elastik; "
            "IDA memerlukannya.",
        )
    )
    book.inputs.storey_table(
        "yield_shears",
        [
            Field(
                f"in_yield_shear_{x}",
                q.yield_shear,
                blank=Blank.SKIPS,
                heading=f"Vy {x.upper()}",
                doubts=[upside_down(grows_upward=False)],
            )
            for x in DIRECTIONS
        ],
    )

    def of_direction(name: str) -> str:
        return f'IF([in_history_direction]="Y",[{name}_y?],[{name}_x?])'

    work = book.work
    work.table(
        [
            Column("model_stiffness", elf.stiffness, of_direction("in_stiffness")),
            Column("model_yield_shear", q.yield_shear, of_direction("in_yield_shear")),
        ],
        book.storeys,
    )
    # A column with a wrong entry is blank too, and must not pass for an elastic building.
    wrong = f"AND({of_direction('filled_in_yield_shear')},COUNT([model_yield_shear:?])=0)"
    work.hidden("model_yields", f'IF({wrong},"",COUNT([model_yield_shear:?])>0)')
    typed = "[in_history_damping]"
    work.hidden("model_damping", f"IF(ISNUMBER({typed}),{typed},{DEFAULT_DAMPING})", q.damping)
    work.hidden("model_hardening", "N([in_hardening])", q.hardening)
    work.hidden("model_p_delta", '[in_p_delta]="yes"')
    period = f'IFERROR(GEMPA_FILL(MODAL_MODES({BUILDING},"T"),1),"")'
    work.hidden("model_T1", f'IF([engine]="","",{period})', q.T1)


def describe(sheet: Sheet, prefix: str) -> None:
    """The model, as the first steps of a sheet."""
    sheet.section(Text("Shear building", "Bangunan geser"))
    model = Text(
        "The building is modelled as a shear building in direction [{at}_direction], with a"
        " damping ratio of [{at}_damping].",
        "Struktur dimodelkan sebagai bangunan geser pada arah [{at}_direction], dengan "
        "rasio redaman [{at}_damping].",
    )
    springs = Text(
        "Its storeys are bilinear, with a stiffness after yield of [{at}_hardening] times "
        "the initial one.",
        "Tiap tingkat berperilaku bilinear, dengan kekakuan pascaleleh [{at}_hardening] "
        "kali kekakuan awal.",
    )
    sheet.prose(model.format(at=prefix))
    sheet.prose(springs.format(at=prefix))
    sheet.prose(
        Text("Its storeys stay elastic.", "Semua tingkat dianggap tetap elastik."),
        when="NOT([model_yields])",
    )
    sheet.prose(
        Text("P-delta is included.", "Pengaruh P-delta diperhitungkan."), when="[model_p_delta]"
    )
    sheet.step(
        f"{prefix}_direction", q.direction, 'IF([in_history_direction]="Y","Y","X")', minor=True
    )
    sheet.step(f"{prefix}_T1", q.T1, "[model_T1]", out=True)
    rayleigh = Text("Rayleigh, at modes 1 and 3", "Rayleigh, pada ragam 1 dan 3")
    modal = Text("Elastic: the same in every mode", "Elastik: sama pada semua ragam")
    for name, quantity, formula, shown in (
        ("damping", q.damping, "[model_damping]", ("[model_yields]", rayleigh, modal)),
        ("hardening", q.hardening, 'IF([model_yields],[model_hardening],"–")', ""),
        ("p_delta", q.p_delta, answer("[model_p_delta]"), ""),
    ):
        sheet.step(f"{prefix}_{name}", quantity, formula, shown=shown, minor=True)
    sheet.warning(
        "AND([storeys_count]>0,COUNT([model_stiffness:?])=0)",
        Text(
            "Time history and IDA need the storey stiffnesses of this direction, on Input.",
            "Riwayat waktu dan IDA memerlukan kekakuan tingkat arah ini, di Input.",
        ),
    )


PART = Part("shear_building", build, needs=(building.PART,), exports="model_*")
