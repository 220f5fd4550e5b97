"""The seismic weight of each type of floor, line by line. It can fill the storey table."""

from dataclasses import replace

from gempa.catalogue import elf
from gempa.catalogue import takeoff as q
from gempa.sni1726.takeoff import KINDS, KN_PER_UNIT, LOAD_RANGES, MAX_LEAST_SIZE, MAX_SIZE
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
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
    Sheet,
    Work,
    value_of,
)
from gempa_workbooks.sheets import building

_LINES, _FLOOR_TYPES = 40, 8
_KINDS = Choice({key: kind.name for key, kind in KINDS.items()})
_UNITS = Choice({unit: unit for unit in KN_PER_UNIT})
_SIZES = ("length", "width", "depth")
_TYPED_SIZES = ",".join(f"[typed_in_item_{size}]" for size in _SIZES)


def _of_kind(column: str, kind: str = "[in_item_kind]") -> str:
    return f"INDEX([kinds_{column}:],MATCH({kind},[kinds_key:],0))"


def _inputs(book: Book) -> None:
    book.inputs.section(
        Text("Weight take-off (optional)", "Rincian berat (opsional)"), Belongs.DESIGN
    )
    book.inputs.add(
        Field("in_load_unit", q.units, _UNITS, Blank.ALLOWED, required_when="[items_count]>0")
    )
    book.inputs.note(
        Text(
            "A line for each item, n times. Slab, beam and column take three sizes and a load q "
            "per m³. Wall, finish, partition and storage (the whole live load) take two sizes and "
            "q per m². Equipment takes q per piece.",
            "Satu baris tiap butir, sebanyak n. Pelat, balok, dan kolom perlu tiga ukuran dan "
            "beban q per m³. Dinding, finishing, partisi, dan penyimpanan (seluruh beban hidup) "
            "perlu dua ukuran dan q per m². Peralatan cukup q per buah.",
        )
    )
    size_rules = [
        Rule(
            f"COUNT({_TYPED_SIZES})<>{_of_kind('sizes', '[chosen]')}",
            Text("has the wrong number of sizes", "jumlah ukurannya tidak sesuai"),
        ),
        Rule(
            f"IFERROR(AND(COUNT({_TYPED_SIZES})=3,MIN({_TYPED_SIZES})>{MAX_LEAST_SIZE:g}),FALSE)",
            Text("is too thick; use m", "terlalu tebal; pakai m"),
        ),
    ]
    in_kN = "[this]*[kN_per_unit]"
    likely = Rule(
        f"IFERROR(OR({in_kN}<{_of_kind('low')},{in_kN}>{_of_kind('high')}),FALSE)",
        Text("is unlikely in this unit", "tidak wajar dalam satuan ini"),
    )
    too_many = Rule(
        f"[item_slot]>{_FLOOR_TYPES}",
        Text("is one floor type too many: {n} fit", "melebihi batas {n} tipe lantai").format(
            n=_FLOOR_TYPES
        ),
    )
    book.inputs.table(
        "items",
        [
            Field("in_item_kind", q.kind, _KINDS, rules=size_rules),
            Field("in_item_name", q.description, FreeText(), Blank.ALLOWED, span=3),
            Field("in_item_floor", q.floor_type, FreeText(), rules=[too_many]),
            Field("in_item_count", q.count, blank=Blank.ALLOWED),
            *(
                Field(f"in_item_{size}", getattr(q, size), Number(most=MAX_SIZE), Blank.ALLOWED)
                for size in _SIZES
            ),
            Field("in_item_load", q.load, rules=[likely]),
        ],
        _LINES,
    )
    book.inputs.section(Text("Floor types (optional)", "Tipe lantai (opsional)"), Belongs.MODEL)
    book.inputs.note(
        Text(
            "Give each level the name or number of its floor type, such as Roof or Typical, and "
            "leave every weight in the storey table blank.",
            "Isi nama atau nomor tipe tiap lantai, misalnya Atap atau Tipikal, dan kosongkan semua "
            "berat pada tabel lantai.",
        )
    )
    listed = Rule(
        "[level_slot]=0",
        Text("has no lines above", "belum dirinci di atas"),
    )
    field = Field("in_floor_type", q.floor_type, FreeText(), Blank.SKIPS, rules=[listed], span=2)
    book.inputs.storey_table("floor_types", [field])


def _number_floor_types(book: Book) -> None:
    """Give each line and each level the row of its floor type: `item_slot` and `level_slot`.

    Types that are all numbered keep their numbers; names take rows in the order of the lines.
    """
    digits = "".join(str(n) for n in range(1, _FLOOR_TYPES + 1))
    is_first = 'AND([item_key]<>"",SUMPRODUCT(--([item_key:@]=[item_key]))=1)'
    digit = f'IF(LEN([item_key])=1,IFERROR(FIND([item_key],"{digits}"),0),0)'
    by_name = "SUMPRODUCT(([item_key:]=[item_key])*[item_order:])"
    columns = {
        "item_key": 'UPPER(TRIM([typed_in_item_floor]&""))',
        "item_is_first": f"IF({is_first},1,0)",
        "item_order": "[item_is_first]*SUM([item_is_first:@])",
        "item_digit": digit,
        "item_slot": f"IF([types_are_numbered],[item_digit],{by_name})",
    }
    book.work.unguarded_table(
        [Column(name, q.floor_type, formula) for name, formula in columns.items()],
        book.rows_of("in_item_floor"),
    )
    book.work.unguarded("types_are_numbered", "SUMIF([item_digit:],0,[item_is_first:])=0")
    same = '([item_key:]=UPPER(TRIM([typed_in_floor_type]&"")))'
    slot = Column("level_slot", q.floor_type, f"SUMPRODUCT({same}*[item_is_first:]*[item_slot:])")
    book.work.unguarded_table([slot], book.storeys)


def _kinds(work: Work) -> None:
    kinds = KINDS.values()
    columns: dict[str, list[float | str | Text]] = {
        "key": list(KINDS),
        "name": [kind.name for kind in kinds],
        **{name: [getattr(kind, name) for kind in kinds] for name in ("sizes", "least", "share")},
        "low": [LOAD_RANGES[kind.sizes][0] for kind in kinds],
        "high": [LOAD_RANGES[kind.sizes][1] for kind in kinds],
    }
    work.table(
        [Column(f"kinds_{name}", q.kind, values=v) for name, v in columns.items()], len(kinds)
    )


def _floors(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Weight of each type of floor", "Berat tiap tipe lantai"))
    sheet.step(
        "kN_per_unit",
        q.to_kN,
        f'IF([in_load_unit]="kg",{KN_PER_UNIT["kg"]!r},1)',
        shown=value_of("in_load_unit"),
        when=f"[in_load_unit]<>{DASH}",
        minor=True,
    )
    total = "SUMIF([item_slot:],[floor_slot],[item_weight:])"
    named = "IFERROR(INDEX([in_item_floor:],MATCH([floor_slot],[item_slot:],0)),[floor_slot])"
    slot = 'IF(AND([in_item_floor@1]<>"",[#]<=MAX([item_slot:])),[#],"")'
    as_typed = Text("In the unit of the loads", "Dalam satuan beban")
    sheet.table(
        [
            Column("floor_type", q.floor_type, named),
            Column("floor_slot", q.floor_type, slot, hidden=True),
            Column("floor_total", q.weight, total, heading=as_typed, span=3, out=True),
            Column("floor_weight", elf.weight, "[floor_total]*[kN_per_unit]", span=2, out=True),
        ],
        _FLOOR_TYPES,
    )
    fed = 'IF([in_floor_type]<>"",SUMIF([floor_slot:],[level_slot],[floor_weight:]))'
    book.inputs.feed("in_weight", fed)
    sheet.warning(
        "AND(COUNT([fed_in_weight:])>0,[overruled_in_weight])",
        Text(
            "The weights typed in the storey table are used, and not the take-off.",
            "Yang dipakai adalah berat pada tabel lantai, bukan rincian ini.",
        ),
    )


def _lines(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Line by line (7.7.2)", "Rincian (7.7.2)"))
    sheet.note(
        Text(
            "Partitions count as at least 0.48 kN/m², and storage as 25 % of its live load.",
            "Partisi dihitung sedikitnya 0,48 kN/m², dan penyimpanan 25 % dari beban hidupnya.",
        )
    )
    factors = ("count", *_SIZES)
    amount = "PRODUCT(1," + ",".join(f"[in_item_{name}]" for name in factors) + ")"
    sizes = (f'IF(ISNUMBER([in_item_{name}])," × "&[in_item_{name}],"")' for name in factors)
    columns = ",".join(f"[in_item_{name}:?]" for name in (*_SIZES, "count"))
    sheet.table(
        [
            Column("item_kind", q.kind, _of_kind("name")),
            Column("item_name", q.description, "[in_item_name]", span=3),
            Column("item_factors", q.sizes, f'"="&{"&".join(sizes)}', hidden=True),
            Column("item_sizes", q.sizes, "MID([item_factors],5,99)", span=2),
            Column("item_floor", q.floor_type, "[in_item_floor]"),
            Column("item_amount", q.amount, amount),
            Column("item_load", q.load, f"MAX([in_item_load],{_of_kind('least')}/[kN_per_unit])"),
            Column("item_share", q.share, _of_kind("share")),
            Column(
                "item_weight",
                replace(q.weight, decimals=1),
                "[item_amount]*[item_load]*[item_share]",
                f"SNI_TAKEOFF([in_item_kind:],[in_item_load:],{columns},[in_load_unit])",
                main=True,
            ),
        ],
        book.rows_of("in_item_load"),
    )


def build(book: Book) -> None:
    _inputs(book)
    _number_floor_types(book)
    _kinds(book.work)
    sheet = book.sheet(Text("Weight", "Berat"), Text("Seismic weight", "Berat seismik efektif"))
    _floors(book, sheet)
    _lines(book, sheet)


PART = Part("takeoff", build, needs=(building.PART,))
