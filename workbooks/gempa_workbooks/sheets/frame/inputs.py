"""The inputs of the frame: bays, variants, sections, hinges, members and walls."""

from gempa.catalogue import Quantity
from gempa.catalogue import frames as q
from gempa.frames import sizes
from gempa.frames.hinges import MAX_ROTATION
from gempa.frames.model import FAILURE_DRIFT, MAX_FAILURE_DRIFT, MAX_I_FACTOR, MemberKind
from gempa.text import Text
from gempa_addin.frame_tables import MEMBER_COLUMNS
from gempa_workbooks.document import Belongs, Blank, Book, Choice, Field, FreeText, Number, Rule
from gempa_workbooks.sheets.answers import YES_NO
from gempa_workbooks.sheets.frame.wording import KINDS

BAYS, VARIANTS = 12, 5
_ROWS = {"section": 12, "hinge": 6, "member": 24, "infill": 20}

_KINDS = Choice({kind.value: KINDS[kind] for kind in (MemberKind.COLUMN, MemberKind.BEAM)})
_RELEASES = Choice({"both": Text("both", "keduanya"), "i": "i", "j": "j"})
_PATTERNS = Choice(
    {"mode": Text("mode", "ragam"), "uniform": Text("uniform", "seragam"), "elf": "ELF"}
)


_WHOLE, _ZERO_UP, _FRACTION = Number(1, whole=True), Number(0), Number(0, 0.99)
_ROTATION = Number(most=MAX_ROTATION)
_NO_STOREY = Rule(
    "AND(COUNT([storey_rank:])>0,[this]>MAX([storey_rank:]))",
    Text("is above the top storey", "di atas tingkat teratas"),
)
_NO_VARIANT = Rule(
    "[this]>MAX(1,[variants_count])",
    Text("is not in the list of variants", "tidak ada di daftar varian"),
)


def _within(real: sizes.Real) -> Number:
    return Number(real.least or None, real.most)


def _no_line(extra: str = "0") -> Rule:
    beyond = Text("lies beyond the last bay", "di luar bentang terakhir")
    return Rule(f"AND([bays_count]>0,[this]>[bays_count]+{extra})", beyond)


def _optional(
    name: str,
    quantity: Quantity,
    kind: Number | Choice | FreeText | None = None,
    *rules: Rule,
    hint: Text | None = None,
    heading: Text | str | None = None,
) -> Field:
    return Field(name, quantity, kind or Number(), Blank.ALLOWED, hint, rules, heading)


def _same_name(column: str, name: str) -> str:
    """Unlike MATCH, this takes no wildcards: a section may be called 40*60."""
    return f"SUMPRODUCT(--(TRIM([typed_{column}:])=TRIM({name}))"


def _name_field(table: str) -> Field:
    twice = Rule(
        f"{_same_name(f'in_{table}_name', '[this]')})>1", Text("is used twice", "dipakai dua kali")
    )
    return Field(f"in_{table}_name", q.name, FreeText(), rules=[twice])


def _listed_in(table: str) -> Rule:
    unknown = Text("is not in the table above", "tidak ada di tabel di atas")
    return Rule(f"{_same_name(f'in_{table}_name', '[this]')})=0", unknown)


_SECTIONS = [
    _name_field("section"),
    Field("in_section_E", q.E, _within(sizes.FRAME_MODULUS)),
    Field("in_section_A", q.A, _within(sizes.AREA)),
    Field("in_section_I", q.I, _within(sizes.INERTIA)),
    _optional("in_section_I_factor", q.I_factor, Number(most=MAX_I_FACTOR), heading="Ie/I"),
    *(
        _optional(f"in_section_{n}", MEMBER_COLUMNS[n])
        for n in ("My", "My_neg", "Pc", "Pt", "Pb", "Mb")
    ),
]
_HINGES = [
    _name_field("hinge"),
    _optional("in_hinge_hardening", q.hardening, _FRACTION),
    _optional("in_hinge_a", q.hinge_a, _ROTATION),
    _optional("in_hinge_b", q.hinge_b, _ROTATION),
    _optional("in_hinge_c", q.hinge_c, Number(0, 1)),
    *(_optional(f"in_hinge_{n}", MEMBER_COLUMNS[n], _ROTATION) for n in ("IO", "LS", "CP")),
]
_IS_COLUMN = "({})".format(
    "+".join(f'(TRIM([typed_in_member_kind])="{name}")' for name in KINDS[MemberKind.COLUMN])
)
_MEMBERS = [
    Field("in_member_kind", q.kind, _KINDS),
    _optional("in_member_storey", q.storey, _WHOLE, _NO_STOREY),
    _optional("in_member_line", q.line, _WHOLE, _no_line(f"IFERROR({_IS_COLUMN},1)")),
    Field("in_member_section", q.section, FreeText(), rules=[_listed_in("section")], span=2),
    _optional("in_member_hinge", q.hinge, FreeText(), _listed_in("hinge")),
    _optional("in_member_w", q.w, _ZERO_UP),
    _optional("in_member_release", q.release, _RELEASES),
    _optional("in_member_spring", q.spring, _ZERO_UP),
    _optional("in_member_variant", q.variant, _WHOLE, _NO_VARIANT),
]
_INFILLS = [
    _optional("in_infill_storey", q.storey, _WHOLE, _NO_STOREY),
    _optional("in_infill_line", q.line, _WHOLE, _no_line(), heading=Text("Bay", "Bentang")),
    Field("in_infill_t", q.t, Number(0, sizes.THICKNESS.most)),
    Field("in_infill_E", q.E_masonry, _within(sizes.MASONRY_MODULUS)),
    Field("in_infill_fm", q.fm, _within(sizes.MASONRY_STRENGTH)),
    _optional("in_infill_opening", q.opening, _FRACTION, heading=Text("Opening", "Bukaan")),
    _optional("in_infill_height", q.h_infill, _within(sizes.SPAN)),
    _optional("in_infill_length", q.L_infill, _within(sizes.SPAN)),
    _optional("in_infill_failure_drift", q.failure_drift, Number(0, MAX_FAILURE_DRIFT)),
    _optional("in_infill_residual", q.hinge_c, Number(0, 1)),
    _optional("in_infill_variant", q.variant, _WHOLE, _NO_VARIANT),
]

_TABLES = {
    "section": (
        _SECTIONS,
        Text("Sections", "Penampang"),
        Text(
            "Ie/I is the cracked-section factor; blank is 1. With no My a member stays elastic. "
            "My⁻ is for a beam that is stronger in hogging. For a column's strength to follow its "
            "axial force, give Pc (steel), or Pc, Pt, Pb and Mb (concrete).",
            "Ie/I adalah faktor penampang retak; kosong berarti 1. Tanpa My batang tetap elastik. "
            "My⁻ untuk momen negatif balok. Agar kekuatan kolom mengikuti gaya aksialnya, isi Pc "
            "(baja), atau Pc, Pt, Pb, dan Mb (beton).",
        ),
    ),
    "hinge": (
        _HINGES,
        Text("Hinges", "Sendi plastis"),
        Text(
            "Optional. α is the stiffness after yield over that before. At plastic rotation a the "
            "strength drops to c × My, and at b to 0. FRAME_HINGE gives FEMA 356's values.",
            "Opsional. α adalah rasio kekakuan setelah leleh. Pada rotasi plastis a kekuatan turun "
            "ke c × My, dan pada b ke 0. FRAME_HINGE memberi nilai FEMA 356.",
        ),
    ),
    "member": (
        _MEMBERS,
        Text("Members", "Batang"),
        Text(
            "Storey 1 is the lowest, with its beams on top; lines and bays count from the left. A "
            "blank storey, line or variant means all, and a later row replaces an earlier one. "
            "With no hinge named, My is held for ever. w is part of the floor's weight. A released "
            "end (i: left or foot) is a pin, or a spring kθ.",
            "Tingkat 1 paling bawah, dengan balok di atasnya; as dan bentang dihitung dari kiri. "
            "Tingkat, as, atau varian kosong berarti semua, dan baris bawah mengganti baris "
            "atas. Tanpa nama sendi, kekuatan tetap sebesar My. w termasuk dalam berat lantai. "
            "Ujung yang dilepas (i: kiri atau kaki) menjadi sendi, atau pegas kθ.",
        ),
    ),
    "infill": (
        _INFILLS,
        Text("Infill walls", "Dinding pengisi"),
        Text(
            "Optional; rows work as for members, and t = 0 takes a wall away. The opening is a "
            "fraction of the panel. Blank clear sizes are those between centre lines. At drift "
            f"ratio d (blank: {FAILURE_DRIFT:g}) a crushed strut drops to c × its strength "
            "(blank: 0).",
            "Opsional; barisnya seperti pada batang, dan t = 0 meniadakan dinding. Bukaan berupa "
            "pecahan luas panel. Ukuran bersih kosong berarti as ke as. Pada rasio simpangan d "
            f"(kosong: {str(FAILURE_DRIFT).replace('.', ',')}) strut yang hancur turun ke c × "
            "kekuatannya (kosong: 0).",
        ),
    ),
}


def _analysis(book: Book) -> None:
    first = Text("Blank means 1", "Kosong berarti 1")
    book.inputs.section(Text("Frame", "Portal"), Belongs.MODEL)
    book.inputs.add(
        Field(
            "in_frame_share",
            q.share,
            Number(most=1),
            hint=Text(
                "Of the weight: 0.25 for one of four frames",
                "Dari berat: 0,25 untuk satu dari empat portal",
            ),
        ),
        Field("in_frame_target", q.target, Number(most=20)),
        Field("in_frame_pattern", q.pattern, _PATTERNS),
        Field("in_frame_p_delta", q.p_delta, YES_NO),
        _optional("in_frame_variant", q.variant_to_show, _WHOLE, _NO_VARIANT, hint=first),
        _optional(
            "in_frame_at",
            q.show_at,
            Number(0, 20),
            hint=Text("Blank means the performance point", "Kosong berarti titik kinerja"),
        ),
        _optional(
            "in_frame_panel_storey",
            q.panel,
            _WHOLE,
            _NO_STOREY,
            hint=first,
            heading=Text("storey", "tingkat"),
        ),
        _optional(
            "in_frame_panel_bay",
            q.panel,
            _WHOLE,
            _no_line(),
            hint=first,
            heading=Text("bay", "bentang"),
        ),
    )
    book.inputs.note(Text("The bays, from the left.", "Bentang, dari kiri."))
    book.inputs.numbered("bays", [Field("in_bay", q.bay, _within(sizes.SPAN))], BAYS)
    book.inputs.note(
        Text(
            "Optional: name variants 1, 2 and so on, to compare them. A row of members or walls "
            "may then belong to one variant.",
            "Opsional: beri nama varian 1, 2, dan seterusnya untuk membandingkannya. Baris batang "
            "atau dinding lalu dapat berlaku untuk satu varian saja.",
        )
    )
    book.inputs.numbered(
        "variants", [Field("in_variant_name", q.name, FreeText(), span=3)], VARIANTS
    )


def are_sound() -> str:
    """A condition: there are bays and members, and no table holds a wrong or missing entry."""
    conditions = ["[usable_in_bay?]", "[members_count]>0"]
    for table, (fields, *_) in _TABLES.items():
        usable = ",".join(f"[usable_{field.name}?]" for field in fields)
        conditions.append(f"OR([{table}s_count]=0,AND({usable}))")
    return f"AND({','.join(conditions)})"


def add_inputs(book: Book) -> None:
    _analysis(book)
    for name, (fields, title, note) in _TABLES.items():
        book.inputs.section(title, Belongs.MODEL)
        book.inputs.note(note)
        book.inputs.table(f"{name}s", fields, _ROWS[name])
