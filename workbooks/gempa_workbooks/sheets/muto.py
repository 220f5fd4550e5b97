"""Storey stiffness from column and beam sizes by Muto's method, a sheet for each direction."""

from dataclasses import replace

from gempa.catalogue import elf
from gempa.catalogue import modal as q
from gempa.dynamics.muto import E_RANGE
from gempa.levels import MAX_LEVELS, MAX_STOREY
from gempa.text import Text, joined
from gempa.units import KPA_PER_MPA
from gempa_workbooks.document import (
    DASH,
    DIRECTIONS,
    Belongs,
    Blank,
    Book,
    Column,
    Field,
    Number,
    Part,
    Rule,
    Sheet,
    words,
)
from gempa_workbooks.sheets import building
from gempa_workbooks.sheets.building import level_column

_SIZE = Number(0.05, 5)
_SPAN = Number(0.5, 50)
_ALL_COLUMNS = replace(q.Km, symbol="n·Km")


def _material_inputs(book: Book) -> None:
    book.inputs.section(Text("Muto", "Muto"), Belongs.DESIGN)
    gross = Text("For cracking. Blank: 1", "Untuk penampang retak. Kosong: 1")
    book.inputs.add(
        Field("in_muto_E", q.E, Number(*E_RANGE)),
        Field("in_muto_column_factor", q.column_factor, Number(most=1), Blank.ALLOWED, gross),
        Field("in_muto_beam_factor", q.beam_factor, Number(most=3), Blank.ALLOWED, gross),
    )
    book.inputs.note(
        Text(
            "A row for each kind of column in each storey; storey 1 is the lowest. A column's d "
            "lies along the direction. No L2 is an edge column. Blank beams below are those "
            "above, or in storey 1 a fixed base. h′ is for a short column only.",
            "Satu baris tiap jenis kolom pada tiap tingkat; tingkat 1 yang terbawah. d kolom "
            "searah tinjauan. Tanpa L2 berarti kolom tepi. Balok bawah yang kosong sama dengan "
            "balok atas, atau pada tingkat 1 berarti jepit. h′ hanya untuk kolom pendek.",
        )
    )


def _column_inputs(book: Book, axis: str) -> None:
    def typed(name: str) -> str:
        return f"[typed_in_muto_{axis}_{name}]"

    def length(name: str, heading: Text | str, kind: Number, *rules: Rule) -> Field:
        blank = Blank.ALLOWED if rules or name == "span_2" else Blank.REFUSED
        quantity = replace(q.member_size, label=joined("", heading))
        return Field(f"in_muto_{axis}_{name}", quantity, kind, blank, rules=rules, heading=heading)

    no_storey = Rule(
        "AND(COUNT([storey_rank:])>0,[this]>MAX([storey_rank:]))",
        Text("is above the roof", "di atas atap"),
    )
    height = f"SUMIF([storey_rank:],{typed('storey')},[storey_height:])"
    too_tall = Rule(
        f"IFERROR(AND({height}>0,[this]>{height}+1E-9),FALSE)",
        Text("exceeds the storey height", "melebihi tinggi tingkat"),
    )

    def needs(other: str) -> Rule:
        return Rule(f"NOT(ISNUMBER({typed(other)}))", Text("needs b and d", "perlu b dan d"))

    def size(symbol: str, en: str, id: str) -> Text:
        return Text(f"{symbol} {en}", f"{symbol} {id}")

    whole = Number(1, MAX_LEVELS, whole=True)
    book.inputs.section(
        Text("Muto, columns in {axis}", "Muto, kolom arah {axis}").format(axis=axis.upper()),
        Belongs.MODEL,
    )
    book.inputs.table(
        f"muto_{axis}",
        [
            Field(f"in_muto_{axis}_storey", q.storey_number, whole, rules=[no_storey]),
            Field(f"in_muto_{axis}_count", q.column_count, Number(1, 1e4, whole=True)),
            length("column_b", size("b", "column", "kolom"), _SIZE),
            length("column_d", size("d", "column", "kolom"), _SIZE),
            length("above_b", size("b", "beam above", "balok atas"), _SIZE),
            length("above_d", size("d", "beam above", "balok atas"), _SIZE),
            length("below_b", size("b", "beam below", "balok bawah"), _SIZE, needs("below_d")),
            length("below_d", size("d", "beam below", "balok bawah"), _SIZE, needs("below_b")),
            length("span_1", "L1", _SPAN),
            length("span_2", "L2", _SPAN),
            length("short", "h′", Number(0.1, MAX_STOREY), too_tall),
        ],
        book.storeys,
    )


def _columns(book: Book, sheet: Sheet, axis: str) -> None:
    def given(name: str) -> str:
        return f"[in_muto_{axis}_{name}]"

    def inertia(member: str, factor: str) -> str:
        return f"[muto_{factor}_factor]*{given(f'{member}_b')}*{given(f'{member}_d')}^3/12"

    def beams(member: str) -> str:
        return f"{inertia(member, 'beam')}*[muto_spans]"

    spans = f"1/{given('span_1')}+IF(ISNUMBER({given('span_2')}),1/{given('span_2')},0)"

    is_short, is_fixed = f"ISNUMBER({given('short')})", f"[muto_below]={DASH}"
    kind = (
        f"IF(ISNUMBER({given('span_2')}),{words(Text('interior', 'tengah'))},"
        f"{words(Text('edge', 'tepi'))})"
        f'&IF({is_fixed},{words(Text(", fixed base", ", dasar terjepit"))},"")'
        f'&IF({is_short},{words(Text(", short", ", pendek"))},"")'
    )
    storey_height = "SUMIF([storey_rank:],[muto_storey],[storey_height:])"
    below = (
        f"IF(ISNUMBER({given('below_b')}),{beams('below')},IF([muto_storey]=1,{DASH},[muto_above]))"
    )
    k_prime = f"IF({is_fixed},[muto_above]/[muto_kc],([muto_above]+[muto_below])/(2*[muto_kc]))"
    call = f'MUTO_K([in_muto_E],[muto_I],[muto_h],[muto_above],IF({is_fixed},"",[muto_below]))'
    rows = book.rows_of(f"in_muto_{axis}_storey")
    sheet.section(Text("Columns", "Kolom"))
    sheet.prose(
        Text(
            "The stiffness of each column is that of one with fixed ends, reduced for the "
            "rotation of its joints.",
            "Kekakuan tiap kolom adalah kekakuan kolom jepit-jepit yang direduksi akibat rotasi"
            " titik buhulnya.",
        )
    )
    sheet.note(
        Text(
            "kc = Ic/h;  Σkb = ΣIb/L;  k′ = (Σkba + Σkbb)/(2·kc) and Cm = k′/(k′ + 2);  on a fixed "
            "base k′ = Σkba/kc and Cm = (k′ + 0.5)/(k′ + 2);  Km = Cm·12EI/h³. A short column "
            "takes its own height.",
            "kc = Ic/h;  Σkb = ΣIb/L;  k′ = (Σkba + Σkbb)/(2·kc) dan Cm = k′/(k′ + 2);  pada dasar "
            "terjepit k′ = Σkba/kc dan Cm = (k′ + 0,5)/(k′ + 2);  Km = Cm·12EI/h³. Kolom pendek "
            "memakai tingginya sendiri.",
        )
    )
    sheet.table(
        [
            Column("muto_kind", q.column_kind, kind, span=3),
            Column("muto_storey", q.storey_number, given("storey")),
            Column("muto_h", q.column_height, f"IF({is_short},{given('short')},{storey_height})"),
            Column("muto_I", q.column_inertia, inertia("column", "column")),
            Column("muto_kc", q.kc, "[muto_I]/[muto_h]"),
            Column("muto_spans", q.kc, spans, hidden=True),
            Column("muto_above", q.beams_above, beams("above")),
            Column("muto_below", q.beams_below, below),
            Column("muto_k_prime", q.k_prime, k_prime, out=True),
            Column(
                "muto_Cm",
                q.Cm,
                f"([muto_k_prime]+IF({is_fixed},0.5,0))/([muto_k_prime]+2)",
                out=True,
            ),
            Column("muto_Kf", q.Kf, f"12*{KPA_PER_MPA:g}*[in_muto_E]*[muto_I]/[muto_h]^3"),
            Column("muto_Km", q.Km, "[muto_Cm]*[muto_Kf]", "[muto_called:]", out=True, main=True),
            Column("muto_count", q.column_count, given("count")),
            Column("muto_all", _ALL_COLUMNS, "[muto_count]*[muto_Km]", span=2),
            Column("muto_called", q.Km, f'IF([engine]="","",{call})', hidden=True),
        ],
        rows,
    )


def _storeys(book: Book, sheet: Sheet, axis: str) -> None:
    sheet.section(Text("Storeys:  K = Σ n·Km", "Tingkat:  K = Σ n·Km"))
    has_columns = "COUNTIF([muto_storey:],[storey_rank])>0"
    total = "SUMIF([muto_storey:],[storey_rank],[muto_all:])"
    sheet.table(
        [
            level_column("muto_level"),
            Column("muto_rank", q.storey_number, f"IF([storey_rank]>0,[storey_rank],{DASH})"),
            Column(
                "muto_K",
                elf.stiffness,
                f'IF([storey_rank]<0,0,IF({has_columns},{total},""))',
                out=True,
                main=True,
                span=2,
            ),
        ],
        book.storeys,
    )
    book.inputs.feed(f"in_stiffness_{axis}", f"[muto_K_{axis}]")


def build(book: Book) -> None:
    _material_inputs(book)
    for member in ("column", "beam"):
        typed_factor = f"[in_muto_{member}_factor]"
        book.work.hidden(f"muto_{member}_factor", f"IF(ISNUMBER({typed_factor}),{typed_factor},1)")
    for axis in DIRECTIONS:
        _column_inputs(book, axis)
        title = Text("Storey stiffness by Muto's method", "Kekakuan tingkat dengan metode Muto")
        sheet = book.sheet(Text("Muto", "Muto"), title, axis, landscape=True)
        typed = Text(
            f"Stiffnesses in {axis.upper()} are typed on the Input sheet, so Muto's are not used.",
            f"Kekakuan arah {axis.upper()} diisi pada lembar Input, jadi hasil Muto tidak dipakai.",
        )
        sheet.warning(f"AND(COUNT([muto_K:])>0,[overruled_in_stiffness_{axis}])", typed)
        _columns(book, sheet, axis)
        _storeys(book, sheet, axis)


PART = Part("muto", build, needs=(building.PART,))
