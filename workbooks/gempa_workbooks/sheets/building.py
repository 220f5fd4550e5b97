"""The building's inputs, its system and its storeys, and what every storey table builds on.

For each row of the storey table: `level` (its name), `storey_height`, `elevation_below`, and
`storey_rank`, which counts up from 1 and is -1 at or below the base.
"""

from gempa.catalogue import elf as q
from gempa.levels import (
    DATUM_ALONE,
    DATUM_LEAST,
    DATUM_RATIO,
    MAX_HEIGHT,
    MAX_STOREY,
    MIN_MEDIAN_STOREY,
)
from gempa.sni1726 import period, systems
from gempa.text import Text, joined
from gempa_workbooks.document import (
    DASH,
    DIRECTIONS,
    Belongs,
    Blank,
    Book,
    Choice,
    Column,
    Field,
    FreeText,
    Number,
    Part,
    Rule,
    Series,
    Sheet,
    words,
)

STRUCTURES = Choice({key: row.name for key, row in period.STRUCTURES.items()})
SYSTEMS = Choice(
    {system.id: system.label for system in systems.all_systems()},
    {name: system.id for name, system in systems.unique_names().items()},
)

STOREY_COUNT = "MAX([storey_rank:])"
"""A formula for the number of storeys above the base."""

_NOT_ELEVATIONS = Text(
    "give heights above the base, not storey heights", "isi elevasi, bukan tinggi tingkat"
)
_ELEVATION_RULES = (
    Rule(
        "IFERROR(AND([#]>1,ISNUMBER([this@-1]),([this]-[this@-1])*([this@2]-[this@1])<=0),FALSE)",
        joined(
            ": ", Text("is repeated or out of order", "berulang atau tidak urut"), _NOT_ELEVATIONS
        ),
    ),
    Rule(
        f"N([typed_height])>{MAX_STOREY:g}",
        Text(
            "makes too tall a storey; use m, from the base",
            "menghasilkan tingkat terlalu tinggi; pakai m, dari dasar",
        ),
    ),
    Rule(
        f"AND([typed_height]<{MIN_MEDIAN_STOREY}-1E-9,[storeys_too_low])",
        joined(": ", Text("makes too low a storey", "tingkat terlalu rendah"), _NOT_ELEVATIONS),
    ),
    Rule(
        "AND([#]=1,COUNT([typed_height:])=0)",
        Text("no level is above the base", "tidak ada lantai di atas dasar"),
    ),
)
_FROM_A_DATUM = Rule(
    "IF([storey_rank]=1,[lowest_is_lofty],FALSE)",
    Text(
        "is far above the base. Count elevations from the base, not from a survey datum",
        "jauh di atas dasar. Ukur elevasi dari dasar bangunan, bukan dari titik ikat survei",
    ),
)
_ON_BASE = Text(
    "At or below the base: no force, not in W", "Pada atau di bawah dasar: tanpa gaya, di luar W"
)


def below(column: str) -> str:
    """A formula for the column's value at the level under this one; 0 at the base."""
    return f"SUMIF([storey_rank:],[storey_rank]-1,[{column}:])"


def above(column: str, levels: int = 1) -> str:
    """A formula for the column's value so many levels up; 0 past the roof."""
    return f"SUMIF([storey_rank:],[storey_rank]+{levels},[{column}:])"


def from_top(column: str) -> str:
    """A formula for the column's sum over this level and all above it."""
    return f'SUMIF([storey_rank:],">="&[storey_rank],[{column}:])'


def upside_down(*, grows_upward: bool) -> Rule:
    """A doubt for a column by storey, which may have been typed or sorted the other way round."""
    roof, lowest = (f"ABS(SUMIF([storey_rank:],{rank},[this:]))" for rank in (STOREY_COUNT, 1))
    return Rule(
        f"IF([#]=1,{roof}{'<' if grows_upward else '>'}{lowest},FALSE)",
        Text(
            "starts a column that looks upside down: its rows must follow the storey table's",
            "mengawali kolom yang tampak terbalik: urutan barisnya harus mengikuti tabel lantai",
        ),
    )


def level_column(name: str) -> Column:
    """The first column of a storey table."""
    return Column(name, q.storey, "[level]")


def stairs(book: Book, sheet: Sheet, label: Text | str, column: str) -> Series:
    """A storey quantity against elevation, constant over each storey, as a shear diagram is."""
    name = sheet.in_full(column)
    at = f"SUMIF([storey_rank:],[stair_rank],[{name}:])"
    book.work.table([Column(f"{name}_stairs", q.Vx, at)], 2 * book.storeys)
    return Series(label, f"{name}_stairs", "stair_elevation")


def _system_inputs(book: Book) -> None:
    book.inputs.section(Text("Structural system", "Sistem struktur"), Belongs.DESIGN)
    no_model = Text("Optional. Blank means Ta", "Opsional. Kosong berarti Ta")
    for name, quantity, kind, blank, hint in (
        ("in_system", q.system, SYSTEMS, Blank.REFUSED, None),
        ("in_T_model", q.T_model, Number(most=period.MAX_PERIOD), Blank.ALLOWED, no_model),
        (
            "in_period_structure",
            q.period_structure,
            STRUCTURES,
            Blank.ALLOWED,
            Text("Optional", "Opsional"),
        ),
    ):
        belongs = Belongs.MODEL if name == "in_T_model" else None
        for axis in DIRECTIONS:
            book.inputs.add(
                Field(
                    f"{name}_{axis}",
                    quantity,
                    kind,
                    blank,
                    hint,
                    heading=axis.upper(),
                    belongs=belongs,
                )
            )


def _storey_inputs(book: Book) -> None:
    book.inputs.section(Text("Storeys", "Lantai"), Belongs.MODEL)
    book.inputs.note(
        Text(
            "A row for each level, roof first or ground first. Elevations count from the seismic "
            "base. Stiffnesses are optional.",
            "Satu baris tiap lantai, dari atap atau dari bawah. Elevasi diukur dari dasar "
            "seismik. Kekakuan bersifat opsional.",
        )
    )
    height = Number(-MAX_HEIGHT, MAX_HEIGHT)
    book.inputs.table(
        "storeys",
        [
            Field("in_storey", q.storey, FreeText(), Blank.ALLOWED),
            Field(
                "in_elevation",
                q.elevation,
                height,
                rules=_ELEVATION_RULES,
                doubts=[_FROM_A_DATUM],
                heading=Text("Elevation", "Elevasi"),
            ),
            Field("in_weight", q.weight, heading=Text("Weight", "Berat")),
            *(
                Field(
                    f"in_stiffness_{axis}",
                    q.stiffness,
                    blank=Blank.SKIPS,
                    heading=Text(f"Stiffness {axis.upper()}", f"Kekakuan {axis.upper()}"),
                )
                for axis in DIRECTIONS
            ),
        ],
        book.storeys,
    )


def _storey_bookkeeping(book: Book) -> None:
    h = "[typed_in_elevation?]"
    lower = ",".join(
        f"N([typed_in_elevation@{step}])*(N([typed_in_elevation@{step}])<{h})"
        for step in ("-1", "+1")
    )
    rank = "SUMPRODUCT(([in_elevation:]>0)*([in_elevation:]<=[in_elevation]))"
    unnamed = f'IF([in_elevation]>0,[storey_rank]&"",{DASH})'
    book.work.table(
        [
            Column(
                "typed_height", q.storey_height, f'IFERROR(IF(N({h})>0,{h}-MAX(0,{lower}),""),"")'
            ),
            Column("storey_rank", q.storey_number, f"IF([in_elevation]>0,{rank},-1)"),
            Column("storey_height", q.storey_height, "IF([in_elevation]>0,[typed_height?],0)"),
            Column("upper_height", q.storey_height, "IF([storey_rank]>1,[storey_height],0)"),
            Column("elevation_below", q.elevation, below("in_elevation")),
            Column(
                "level",
                q.storey,
                f'IF(OR([in_storey?]={DASH},[in_storey?]=""),{unnamed},[in_storey?])',
            ),
            Column("level_note", q.storey, f'IF([in_elevation]>0,"",{words(_ON_BASE)})'),
        ],
        book.storeys,
    )
    low = f"SUMPRODUCT(--([typed_height:?]<{MIN_MEDIAN_STOREY}-1E-9))"
    book.work.hidden("storeys_too_low", f"2*{low}>=COUNT([typed_height:?])")
    lowest = "SUMIF([storey_rank:],1,[storey_height:])"
    lofty = f"MAX({DATUM_LEAST:g},{DATUM_RATIO:g}*MAX([upper_height:]))"
    book.work.hidden(
        "lowest_is_lofty", f"{lowest}>IF({STOREY_COUNT}=1,{DATUM_ALONE:g},{lofty})+1E-9"
    )
    elevation = "SUMIF([storey_rank:],[stair_rank]-MOD([#],2),[in_elevation:])"
    book.work.table(
        [
            Column(
                "stair_rank", q.storey_number, 'IF([#]<=2*MAX([storey_rank:]),INT(([#]+1)/2),"")'
            ),
            Column("stair_elevation", q.elevation, elevation),
        ],
        2 * book.storeys,
    )


def _tables(tables: Sheet) -> None:
    rows = period.STRUCTURES.values()
    tables.section(Text("Table 18. Approximate period", "Tabel 18. Periode pendekatan"))
    tables.table(
        [
            Column(
                "structures_name",
                q.structure,
                values=[row.name for row in rows],
                span=5,
            ),
            Column("structures_Ct", q.Ct, values=[row.Ct for row in rows]),
            Column("structures_x", q.x, values=[row.x for row in rows]),
            Column(
                "structures_key", q.period_structure, values=[row.key for row in rows], hidden=True
            ),
        ],
        len(rows),
    )
    tables.section(Text("Table 12. Structural systems", "Tabel 12. Sistem struktur"))
    tables.note(joined("; ", *(joined(": ", key, name) for key, name in systems.GROUPS.items())))
    tables.note(
        Text(
            "Columns B to F: the height limit in that design category. TB: no limit. TI: not "
            "permitted.",
            "Kolom B sampai F: batas tinggi pada KDS tersebut. TB: tidak dibatasi. TI: tidak "
            "diizinkan.",
        )
    )
    every = systems.all_systems()
    tables.table(
        [
            Column("systems_id", q.system, values=[s.id for s in every], heading="No."),
            Column("systems_name", q.system, values=[s.full_name for s in every], span=5),
            *(
                Column(f"systems_{f}", getattr(q, f), values=[getattr(s, f) for s in every])
                for f in ("R", "Omega0", "Cd")
            ),
            *(
                Column(
                    f"systems_h{c}",
                    q.height_limit,
                    values=[s.height_limits[c] for s in every],
                    heading=joined(" ", Text("SDC", "KDS"), c),
                )
                for c in "BCDEF"
            ),
            Column("systems_label", q.system, values=[s.label for s in every], hidden=True),
            Column(
                "systems_structure",
                q.period_structure,
                values=[s.structure.key for s in every],
                hidden=True,
            ),
        ],
        len(every),
    )
    tables.block("systems_limits", "systems_hB", "systems_hF")


def of_system(column: str, system: str = "[in_system]") -> str:
    """A formula for a column of Table 12, such as `R` or `name`, in this direction's system."""
    return f"INDEX([systems_{column}:],MATCH({system},[systems_id:],0))"


def build(book: Book) -> None:
    _system_inputs(book)
    _storey_inputs(book)
    _storey_bookkeeping(book)
    _tables(book.tables)


PART = Part(
    "building",
    build,
    exports="level storey_rank storey_height elevation_below stair_* structures_* systems_*",
)
