"""The schedule as it is typed, and the table of kinds."""

from gempa.catalogue import components as q
from gempa.catalogue import elf
from gempa.levels import MAX_STOREY
from gempa.sni1726.components import (
    HEAVIEST_SHARE,
    MOUNTINGS,
    ORDINARY_IP,
    VITAL_IP,
    all_kinds,
)
from gempa.text import Text
from gempa_workbooks.document import (
    Belongs,
    Blank,
    Book,
    Choice,
    Column,
    Field,
    FreeText,
    Number,
    Rule,
    Sheet,
)
from gempa_workbooks.document.formulas import NOT_APPLICABLE
from gempa_workbooks.sheets.answers import is_one_of

_PARTS = 30
_KINDS = Choice(
    {kind.key: kind.name for kind in all_kinds()},
    {alias: kind.key for kind in all_kinds() for alias in kind.aliases},
)
_MOUNTINGS = Choice({mounting.value: label for mounting, label in MOUNTINGS.items()})


def levels_named(name: str) -> str:
    """A formula for an array with 1 at each level of that name. MATCH would take wildcards."""
    return f"--([level_name:]=TRIM({name}))"


def _level_rules() -> list[Rule]:
    count = f"SUMPRODUCT({levels_named('[this]')})"
    on_the_base = is_one_of("TRIM([this])", ("0", "base", "dasar"))
    return [
        Rule(
            f"AND(COUNT([in_elevation:])>0,{count}=0,NOT({on_the_base}))",
            Text("is no level of the storey table", "tidak ada di tabel lantai"),
        ),
        Rule(f"{count}>1", Text("names several levels", "adalah nama beberapa lantai")),
    ]


def add_inputs(book: Book) -> None:
    book.inputs.section(
        Text("Non-structural parts (optional)", "Elemen nonstruktural (opsional)"), Belongs.DESIGN
    )
    book.inputs.note(
        Text(
            "Level: that of the part's highest fixing, as the storey table names it, or base. Wp: "
            "of the whole part, or of 1 m or 1 m² of it. Ip: 1.5 for life safety, hazardous "
            "contents, or what a risk IV building needs in order to work; blank is 1. hp: from "
            "that fixing down to the lowest; blank is one storey for walls, cladding and stairs.",
            "Lantai: tempat titik ikat tertinggi, sesuai nama di tabel lantai, atau dasar. Wp: "
            "seluruh elemen, atau per m atau per m². Ip: 1,5 untuk keselamatan jiwa, isi "
            "berbahaya, atau yang diperlukan agar gedung risiko IV berfungsi; kosong berarti 1. "
            "hp: dari titik ikat itu ke yang terendah; kosong berarti satu tingkat untuk dinding, "
            "fasad, dan tangga.",
        )
    )
    book.inputs.note(
        Text(
            "Mounting is only for an exemption. Movable: furniture. Fixed: positively attached, Wp "
            "being its whole weight. Low: also with flexible connections, and its mass centre at "
            "most 1.22 m up. Per metre: a fixed run of pipe, duct or cable.",
            "Pemasangan hanya untuk pengecualian. Lepas: perabot. Terikat: diangkur, dan Wp adalah "
            "berat seluruhnya. Rendah: juga bersambungan fleksibel, dengan pusat massa paling "
            "tinggi 1,22 m. Per meter: jalur pipa, saluran, atau kabel yang terikat.",
        )
    )
    W = 'SUMIF([in_elevation:],">0",[in_weight:])'
    too_heavy = Rule(
        f"AND({W}>0,ROUND([this]-{HEAVIEST_SHARE}*{W},10)>=0)",
        Text("is 25 % of W or more: see chapter 10", "mencapai 25 % W: lihat pasal 10"),
    )
    two_values = Rule(
        f"AND([this]<>{ORDINARY_IP:g},[this]<>{VITAL_IP})",
        Text("must be 1 or 1.5", "harus 1 atau 1,5"),
    )
    book.inputs.table(
        "parts",
        [
            Field("in_part", q.part, FreeText(), Blank.ALLOWED, span=2),
            Field("in_part_kind", q.kind, _KINDS, span=4),
            Field("in_part_level", elf.storey, FreeText(), rules=_level_rules()),
            Field("in_part_weight", q.Wp, rules=[too_heavy]),
            Field(
                "in_part_Ip", q.Ip, Number(ORDINARY_IP, VITAL_IP), Blank.ALLOWED, rules=[two_values]
            ),
            Field("in_part_height", q.height, Number(most=MAX_STOREY), Blank.ALLOWED),
            Field("in_part_mounting", q.mounting, _MOUNTINGS, Blank.ALLOWED),
        ],
        _PARTS,
    )
    book.work.table([Column("level_name", elf.storey, "TRIM([level])")], book.storeys)


def add_table(tables: Sheet) -> None:
    kinds = all_kinds()

    def flags(name: str, holds: list[bool]) -> Column:
        return Column(f"kinds_{name}", q.kind, values=[float(x) for x in holds], hidden=True)

    tables.section(Text("Non-structural parts", "Elemen nonstruktural"))
    tables.table(
        [
            Column("kinds_name", q.kind, values=[kind.name for kind in kinds], span=6),
            Column("kinds_ap", q.ap, values=[kind.ap for kind in kinds]),
            Column("kinds_Rp", q.Rp, values=[kind.Rp for kind in kinds]),
            Column("kinds_Omega0", q.Omega0, values=[x.Omega0 or NOT_APPLICABLE for x in kinds]),
            Column("kinds_key", q.kind, values=[kind.key for kind in kinds], hidden=True),
            flags("service", [kind.is_service for kind in kinds]),
            *(
                flags(trait, [trait in kind.traits for kind in kinds])
                for trait in ("spans", "parapet", "cladding", "vital", "gap")
            ),
        ],
        len(kinds),
    )
