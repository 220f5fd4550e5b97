"""Reduced overturning between the foundation and the soil."""

from gempa.catalogue import allowances as q
from gempa.sni1726.allowances import CANTILEVER_GROUP, OVERTURNING_SHARES, Condition, Procedure
from gempa.text import Text
from gempa_workbooks.document import DIRECTIONS, Belongs, Blank, Book, Field, Number, Sheet
from gempa_workbooks.sheets import switches
from gempa_workbooks.sheets.allowances.choosing import offer
from gempa_workbooks.sheets.answers import YES, YES_NO
from gempa_workbooks.sheets.directions import along, fields_xy


def _under_elf(book: Book, sheet: Sheet) -> str:
    names = ("in_system", "second") if book.has(switches.MIXED) else ("in_system",)
    groups = (f'LEFT([{name}_{x}],1)="{CANTILEVER_GROUP}"' for name in names for x in DIRECTIONS)
    cantilever = f'OR({",".join(groups)},[in_inverted_pendulum]="yes")'
    allowed = offer(
        book,
        sheet,
        "overturning",
        q.overturning,
        {
            Condition.NO_CANTILEVER: f"NOT({cantilever})",
            Condition.ELF_PERMITTED: f"[elf_permitted]={YES}",
        },
    )
    no = Text("Blank means no", "Kosong berarti tidak")
    book.inputs.add(Field("in_inverted_pendulum", q.inverted_pendulum, YES_NO, Blank.ALLOWED, no))
    return allowed


def _under_modal(book: Book, sheet: Sheet) -> str:
    given = {Condition.MODAL_MOMENT: "COUNT([in_M_dynamic_x?],[in_M_dynamic_y?])>0"}
    allowed = offer(book, sheet, "modal_overturning", q.modal_overturning, given)
    hint = Text("At the underside of the foundation", "Pada dasar fondasi")
    book.inputs.add(
        *fields_xy("in_M_dynamic", q.dynamic_moment, Number(), Blank.SKIPS, hint, Belongs.MODEL)
    )
    return allowed


def _reduce(sheet: Sheet, name: str, x: str, M: str, procedure: Procedure, allowed: str) -> None:
    share = OVERTURNING_SHARES[procedure]
    sheet.step(
        f"{name}_{x}",
        along(q.soil_moment, x),
        f"{share}*{M}",
        shown=f"{share} × {M}",
        engine=f'SNI_OVERTURNING({M},[in_system_{x}],"{procedure}")',
        when=allowed,
        out=True,
    )


def add_steps(book: Book, sheet: Sheet) -> None:
    allowed = _under_elf(book, sheet)
    for x in DIRECTIONS:
        sheet.step(
            f"whole_moment_{x}",
            along(q.lowest_moment, x),
            f"MAX([elf_Mx_{x}:])-[V_{x}]*MIN(0,[in_elevation:])",
            shown=Text("Of Fx, about the lowest level", "Akibat Fx, terhadap lantai terbawah"),
            when=allowed,
        )
        _reduce(sheet, "soil_moment", x, f"[whole_moment_{x}]", Procedure.ELF, allowed)
    allowed = _under_modal(book, sheet)
    for x in DIRECTIONS:
        _reduce(sheet, "modal_soil_moment", x, f"[in_M_dynamic_{x}]", Procedure.MODAL, allowed)
