"""The gap to the next building or the property line, in one direction."""

from gempa.catalogue import drift as q
from gempa.text import Text
from gempa_workbooks.document import Belongs, Blank, Book, Number, Sheet
from gempa_workbooks.sheets.directions import fields_xy

LEAST_GAP = 0.5
"""In mm. Less has been typed in m."""


def add_inputs(book: Book) -> None:
    contact = Text("At the level of contact, with torsion", "Pada elevasi kritis, termasuk torsi")
    alone = Text("Blank at a property line", "Kosong untuk batas lahan")
    for name, quantity, blank, hint, belongs in (
        ("in_edge_displacement", q.edge_displacement, Blank.SKIPS, contact, Belongs.MODEL),
        ("in_neighbour", q.neighbour, Blank.ALLOWED, alone, Belongs.SITE),
        ("in_gap", q.gap, Blank.SKIPS, None, Belongs.DESIGN),
    ):
        book.inputs.add(
            *fields_xy(name, quantity, Number(LEAST_GAP, 100_000), blank, hint, belongs)
        )


def add_steps(sheet: Sheet) -> None:
    sheet.section(Text("Building separation", "Pemisahan struktur"))
    given = "[in_edge_displacement]/1000,[Cd],[Ie]"
    sheet.step(
        "delta_M",
        q.delta_M,
        "[Cd]*[in_edge_displacement]/[Ie]",
        shown="[Cd] × [in_edge_displacement] / [Ie]",
        engine=f"1000*SNI_SEPARATION({given})",
    )
    sheet.step(
        "separation",
        q.separation,
        "SQRT([delta_M]^2+N([in_neighbour])^2)",
        shown=("ISNUMBER([in_neighbour])", "√([delta_M]² + [in_neighbour]²)", "[delta_M]"),
        engine=f'1000*SNI_SEPARATION({given},IF(N([in_neighbour])>0,[in_neighbour]/1000,""))',
        out=True,
    )
    sheet.verdict(
        "separation_ok",
        q.separation_ok,
        "ROUND([separation]-[in_gap],10)<=0",
        ratio="[separation]/[in_gap]",
        shown="[separation] ≤ [in_gap]",
        asks="in_gap",
        out=True,
    )
