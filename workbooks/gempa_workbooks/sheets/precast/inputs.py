"""The inputs of the precast connections. A connection left empty is skipped."""

from dataclasses import replace

from gempa.catalogue import Quantity
from gempa.catalogue import precast as q
from gempa.sni2847 import corbel, development, materials
from gempa.text import Text
from gempa_workbooks.document import Belongs, Blank, Book, Choice, Field, Number, Rule
from gempa_workbooks.sheets.answers import YES_NO

_NO = Text("Blank means no", "Kosong berarti tidak")
LIGHT = '[in_precast_lightweight]="yes"'
STRENGTHS = "[in_precast_fc],[in_precast_fy]"


def _flag(name: str, quantity: Quantity) -> Field:
    return Field(name, quantity, YES_NO, Blank.ALLOWED, _NO)


def _together(*fields: Field) -> list[Field]:
    """Inputs that may all be left out; once one is typed, the others are asked for."""
    started = "&".join(f"[entry_{field.name}]" for field in fields) + '<>""'
    return [replace(field, blank=Blank.SKIPS, required_when=started) for field in fields]


def _at_most(other: str, message: Text) -> list[Rule]:
    return [Rule(f"AND(ISNUMBER([{other}]),[this]>[{other}])", message)]


def add_inputs(book: Book) -> None:
    inputs, size = book.inputs, Number(*corbel.SIZE_RANGE)
    inputs.section(Text("Precast: materials", "Pracetak: material"), Belongs.DESIGN)
    inputs.add(
        Field("in_precast_fc", q.fc, Number(*materials.FC_RANGE)),
        Field("in_precast_fy", q.fy, Number(*materials.FY_RANGE)),
        _flag("in_precast_lightweight", q.lightweight),
    )
    inputs.section(Text("Precast: corbel", "Pracetak: konsol pendek"), Belongs.DESIGN)
    beyond = Text("is more than {n}: 16.5 does not apply", "melebihi {n}: 16.5 tidak berlaku")
    depth = Rule(
        "IFERROR(OR([this]>[in_corbel_h]*1,[this]<[in_corbel_h]/2),FALSE)",
        Text("must be from h/2 to h", "harus antara h/2 dan h"),
    )
    inputs.add(
        *_together(
            Field("in_corbel_Vu", q.Vu, belongs=Belongs.MODEL),
            Field(
                "in_corbel_Nuc",
                q.Nuc,
                Number(0),
                rules=_at_most("in_corbel_Vu", beyond.format(n="Vu")),
                belongs=Belongs.MODEL,
            ),
            Field(
                "in_corbel_av",
                q.av,
                Number(corbel.MIN_SHEAR_SPAN),
                rules=_at_most("in_corbel_d", beyond.format(n="d")),
            ),
            Field("in_corbel_b", q.b, size),
            Field("in_corbel_h", q.h, size),
            Field("in_corbel_d", q.d, size, rules=[depth]),
            Field("in_corbel_surface", q.surface, Choice.of(corbel.SURFACES)),
        ),
        Field(
            "in_corbel_lever_arm",
            q.lever_arm,
            Number(*corbel.LEVER_ARM_RANGE),
            Blank.ALLOWED,
            Text("Blank: from the stress block", "Kosong: dari blok tegangan"),
        ),
    )
    inputs.section(
        Text("Precast: bearing and bars", "Pracetak: landasan dan tulangan"), Belongs.DESIGN
    )
    overlap = Rule(
        "AND(ISNUMBER([in_bar_db]),[this]<[in_bar_db])", Text("is less than db", "kurang dari db")
    )
    inputs.add(
        *_together(
            Field("in_bearing_span", q.clear_span, Number(*corbel.CLEAR_SPAN_RANGE)),
            Field("in_bearing_member", q.member, Choice.of(corbel.MEMBERS)),
        ),
        *_together(
            Field("in_bar_db", q.db, Number(*development.DIAMETER_RANGE)),
            Field("in_bar_cover", q.cover, Number(*development.COVER_RANGE)),
            Field(
                "in_bar_spacing", q.spacing, Number(most=development.MAX_SPACING), rules=[overlap]
            ),
        ),
        Field(
            "in_bar_Ktr", q.Ktr, Number(0), Blank.ALLOWED, Text("Blank means 0", "Kosong berarti 0")
        ),
        _flag("in_bar_top", q.top),
        _flag("in_bar_epoxy", q.epoxy),
        _flag("in_bar_stirrups", q.stirrups),
        _flag("in_hook_covered", q.covered),
        _flag("in_hook_confined", q.confined),
    )
