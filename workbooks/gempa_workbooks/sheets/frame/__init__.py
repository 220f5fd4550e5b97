"""The plane frame: its variants compared, and one of them with its hinges, drifts and forces.

That one's curve, weights and first mode feed the pushover sheet.
"""

from dataclasses import replace

from gempa.catalogue import elf
from gempa.catalogue import frames as q
from gempa.frames.capacity import STATES, Mechanism
from gempa.text import Text, joined
from gempa_workbooks.document import Book, Chart, Column, Part, Sheet, Weight, value_of, words
from gempa_workbooks.document.formulas import quoted
from gempa_workbooks.sheets import pushover
from gempa_workbooks.sheets.answers import is_one_of, translated
from gempa_workbooks.sheets.building import from_top, level_column, stairs
from gempa_workbooks.sheets.frame import calls, listings
from gempa_workbooks.sheets.frame.assembly import assemble_tables
from gempa_workbooks.sheets.frame.drawing import drawing
from gempa_workbooks.sheets.frame.inputs import add_inputs
from gempa_workbooks.sheets.frame.strut import work_through_strut
from gempa_workbooks.sheets.frame.variants import analyse_variants, compare_variants, of_shown
from gempa_workbooks.sheets.frame.wording import MECHANISMS, STATUSES

_BALANCE = 1e-5
"""The share of the peak shear by which a storey may seem out of balance."""

_INCOMPLETE = Text(
    "The frame needs its bays, sections and members on the Input sheet, with none of them wrong.",
    "Portal memerlukan bentang, penampang, dan batang di lembar Input, tanpa ada yang salah.",
)


def _strong_column(sheet: Sheet) -> None:
    """Proved only once beams have hinged, and only of columns that could have."""
    in_beams, in_columns = (
        is_one_of("[frame_mechanism]", kinds)
        for kinds in ([Mechanism.BEAM], [Mechanism.MIXED, Mechanism.STOREY])
    )
    variant = "[frame_member_variant:?]"
    elastic_columns = (
        'SUMPRODUCT(([frame_member_kind:?]="column")*([frame_member_My:?]="")'
        f'*(({variant}="")+({variant}=[frame_variant])))'
    )
    sheet.verdict(
        "frame_strong_column",
        q.strong_column_ok,
        in_beams,
        shown=Text(
            "Beams must hinge, and no column above its base, to δp or until a fifth of the "
            "strength is lost. Every column needs My",
            "Sendi plastis harus terbentuk pada balok, bukan pada kolom di atas dasar, sampai δp "
            "atau kekuatan turun 20 %. Tiap kolom memerlukan My",
        ),
        when=f'IF(OR({in_columns},AND({in_beams},{elastic_columns}=0)),TRUE,"")',
        out=True,
    )


def _analysis(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("The frame", "Portal"))
    sheet.prose(
        Text(
            "One plane frame, with plastic hinges at the ends of its members, is pushed "
            "sideways in steps from one event to the next.",
            "Satu portal bidang, dengan sendi plastis di ujung-ujung batangnya, didorong ke "
            "samping secara bertahap dari satu kejadian ke kejadian berikutnya.",
        )
    )
    sheet.hidden("frame_name", "INDEX([variant_name:],[frame_variant])")
    name = value_of("frame_name")
    sheet.step("frame_shown", q.variant, "[frame_variant]", shown=name, minor=True)
    sheet.step("frame_height", elf.hn, "MAX([in_elevation:])", out=True, minor=True)
    sheet.step(
        "frame_T", q.period, of_shown("T"), shown=Text("First mode", "Ragam pertama"), out=True
    )
    for key, quantity, names in (
        ("status", q.frame_status, STATUSES),
        ("mechanism", q.frame_mechanism, MECHANISMS),
    ):
        book.work.hidden(f"frame_{key}", of_shown(key), quantity, out=True)
        sheet.step(f"frame_{key}_said", quantity, translated(f"[frame_{key}]", names), minor=True)
    _strong_column(sheet)
    sheet.warning('[frame_variant?]=""', _INCOMPLETE)
    call = calls.pushover("status")
    sheet.engine_status("frame_status", call)
    remarks = f'GEMPA_WHY(IFERROR({call},"#VALUE!"),{words(Text("en", "id"))})'
    book.work.from_engine("frame_remarks", remarks, q.status)
    sheet.message('IF([frame_status]<>"",[frame_remarks])', Weight.WARNING, lines=2)
    book.headline("frame_T", "frame_status_said", "frame_mechanism_said")


def _state(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Hinges and drifts", "Sendi plastis dan simpangan"))
    book.work.hidden("frame_point_at", of_shown("displacement"))
    typed, found = "ISNUMBER([in_frame_at])", "ISNUMBER([frame_point_at?])"
    last = "MAX([frame_displacement:])"
    as_typed = Text("As typed", "Sesuai masukan")
    point = Text("The performance point", "Titik kinerja")
    end = Text("The curve's end: no performance point", "Ujung kurva: tanpa titik kinerja")
    sheet.step(
        "frame_at",
        q.shown_at,
        f"IF({typed},[in_frame_at],IF({found},MIN([frame_point_at?],{last}),{last}))",
        shown=(typed, as_typed, (found, point, end)),
        out=True,
    )
    sheet.step("frame_V", q.base_shear, engine=calls.state("shear"), out=True)
    reached = [f'IF(COUNTIF([hinge_state:?],"{state}")>0,[#],1)' for state in STATES]
    book.work.table([Column("state_reached", q.step, reached)], len(STATES))
    worst = f"CHOOSE(MAX([state_reached:]),{','.join(map(quoted, STATES))})"
    legend = " < ".join(STATES)
    sheet.step(
        "frame_worst",
        q.worst_state,
        f'IF([frame_V]<>"",{worst})',
        shown=joined("", legend),
        out=True,
        minor=True,
    )
    sheet.warning(
        f"AND({typed},[frame_at]>{last})",
        Text(
            "✗ The frame's curve ends before the roof displacement that was typed.",
            "✗ Kurva portal berakhir sebelum perpindahan atap yang diisi.",
        ),
    )


def _storeys(book: Book, sheet: Sheet) -> None:
    sheet.section(
        Text("Storeys, and the proof of their balance", "Simpangan dan keseimbangan tiap tingkat")
    )
    sheet.verdict(
        "frame_balance",
        q.balance_ok,
        f"AND([frame_forces_whole],MAX([frame_imbalance:])<={_BALANCE:G}*MAX([frame_base_shear:]))",
        shown=Text("ΣVi must equal Vx + P·Δ/h", "ΣVi harus sama dengan Vx + P·Δ/h"),
        out=True,
    )
    sheet.note(
        Text(
            "F* is the load pattern, and Vx its share of the base shear above a storey. ΣVi adds "
            "up the columns and walls on the sheet of member forces.",
            "F* adalah pola beban, dan Vx bagian gaya geser dasar di atas tiap tingkat. ΣVi "
            "menjumlahkan kolom dan dinding di lembar gaya batang.",
        )
    )
    k = "MEDIAN(1,1+([frame_T]-0.5)/2,2)"
    shape = (
        '[frame_weight]*IF([in_frame_pattern]="mode",MAX([frame_mode_shape],0),'
        f'IF([in_frame_pattern]="elf",MAX([in_elevation],0)^{k},1))'
    )
    lean = f'IF([in_frame_p_delta]="yes",{from_top("frame_weight")}*[frame_drift_ratio],0)'
    shear = f"IF([storey_rank]>0,[frame_V]*{from_top('frame_pattern')}/SUM([frame_pattern:]),0)"
    resisted = 'SUMIFS([force_Vi:],[force_storey:],[storey_rank],[force_key:],"<>beam")'
    sheet.table(
        [
            level_column("frame_level"),
            Column("frame_h", elf.elevation, "[in_elevation]"),
            Column(
                "frame_weight",
                elf.weight,
                "IF([in_elevation]>0,[in_frame_share]*[in_weight],0)",
                out=True,
            ),
            Column("frame_mode_shape", q.mode_shape, engine=calls.pushover("mode_shape"), out=True),
            Column("frame_pattern", q.pattern_force, shape),
            Column(
                "frame_floor_displacement",
                q.displacement,
                engine=calls.state("floor_displacement"),
                out=True,
            ),
            Column("frame_drift", q.drift, engine=calls.state("drift"), out=True),
            Column("frame_drift_ratio", q.drift_ratio, engine=calls.state("drift_ratio"), out=True),
            Column("frame_shear", replace(elf.Vx, decimals=1), shear, span=2),
            Column("frame_lean", q.p_delta_shear, lean, span=2),
            Column("frame_resisted", q.resisted_shear, resisted, span=2),
            Column(
                "frame_imbalance",
                q.V,
                "ABS([frame_resisted]-[frame_shear]-[frame_lean])",
                hidden=True,
            ),
        ],
        book.storeys,
    )


def build(book: Book) -> None:
    add_inputs(book)
    assemble_tables(book)
    sheet = book.sheet(
        Text("Frame", "Portal"), Text("Plane frame pushover", "Pushover portal bidang")
    )
    listings.list_hinges(book)
    listings.list_forces(book)
    listings.list_curve(book)
    analyse_variants(book)

    _analysis(book, sheet)
    _state(book, sheet)
    drifts = stairs(book, sheet, q.drift_ratio.symbol, "frame_drift_ratio")
    profile = Chart(
        q.drift_ratio.label, "Δ/h", "h (m)", [drifts], x_range=(0, None), y_range=(0, None)
    )
    sheet.charts(drawing(book), profile, rows=22)
    compare_variants(sheet)
    work_through_strut(book, sheet)
    _storeys(book, sheet)


PART = Part(
    "frame",
    build,
    needs=(pushover.PART, pushover.FROM_FRAME),
    exports="frame_displacement frame_base_shear frame_weight frame_mode_shape frame_status",
)
