"""Ties between footings or pile caps."""

from gempa.catalogue import foundations as q
from gempa.sni1726.foundations import TIE_SHARE
from gempa.text import Text
from gempa_workbooks.document import DASH, Belongs, Blank, Book, Column, Field, FreeText, Part
from gempa_workbooks.sheets import spectrum

_TIES = 12


def _inputs(book: Book) -> None:
    book.inputs.section(
        Text("Foundation ties (optional)", "Pengikat fondasi (opsional)"), Belongs.MODEL
    )
    book.inputs.note(
        Text(
            "Pu: the larger factored dead and live load of the two columns that a tie joins. φPn: "
            "the lesser of its design strengths in tension and compression.",
            "Pu: beban mati dan hidup terfaktor terbesar dari kedua kolom yang diikat. φPn: yang "
            "terkecil dari kuat tarik dan kuat tekan desain pengikat.",
        )
    )
    fields = [
        Field("in_tie", q.tie, FreeText(), Blank.ALLOWED, span=3),
        Field("in_tie_load", q.load),
        Field("in_tie_strength", q.strength, blank=Blank.SKIPS),
    ]
    book.inputs.table("ties", fields, _TIES)


def build(book: Book) -> None:
    _inputs(book)
    sheet = book.sheet(Text("Ties", "Pengikat"), Text("Foundation ties", "Pengikat fondasi"))
    sheet.section(Text("Force in each tie", "Gaya pada tiap pengikat"))
    sheet.note(
        Text(
            "Ft = 0.10 × SDS × Pu, in tension and in compression. It is required in design "
            "categories D to F.",
            "Ft = 0,10 × SDS × Pu, sebagai tarik maupun tekan. Ini disyaratkan pada KDS D–F.",
        )
    )
    force = f"{TIE_SHARE}*[SDS]*[tie_load]"
    sheet.table(
        [
            Column("tie_name", q.tie, f"IF([in_tie]={DASH},[#],[in_tie])", span=3),
            Column("tie_load", q.load, "[in_tie_load]"),
            Column("tie_force", q.tie_force, force, "SNI_TIE([SDS],[in_tie_load:])", out=True),
            Column("tie_strength", q.strength, "[in_tie_strength]"),
            Column("tie_usage", q.usage, "[tie_force]/[tie_strength]"),
        ],
        book.rows_of("in_tie"),
    )
    sheet.section(Text("Strength", "Kekuatan"))
    sheet.verdict(
        "ties_ok",
        q.ties_ok,
        "ROUND(MAX([tie_usage:]),10)<=1",
        ratio="MAX([tie_usage:])",
        shown=Text("Every tie needs Ft ≤ φPn", "Syarat tiap pengikat: Ft ≤ φPn"),
        when='[SDC]>="D"',
        asks="in_tie_strength",
        out=True,
    )


PART = Part("ties", build, needs=(spectrum.PART,))
