"""The same building under the codes of 2012, 2002 and 1983, with their base shears side by side."""

from gempa.catalogue import Quantity, elf
from gempa.catalogue import earlier as q
from gempa.earlier.forces import SLENDER, TOP_SHARE
from gempa.text import Text
from gempa_workbooks.document import DIRECTIONS, Belongs, Blank, Book, Column, Field, Part, Sheet
from gempa_workbooks.sheets.building import STOREY_COUNT, level_column
from gempa_workbooks.sheets.distribution import PLAN
from gempa_workbooks.sheets.earlier import code_1983, code_2002, code_2012
from gempa_workbooks.sheets.elf import PART as ELF

_CODES = {
    "V": "SNI 1726:2019",
    "V_2012": "SNI 1726:2012",
    "V_2002": "SNI 03-1726-2002",
    "V_1983": "PPTGIUG 1983",
}


def _comparison(sheet: Sheet) -> None:
    sheet.section(Text("Base shear under each code", "Gaya geser dasar menurut tiap peraturan"))
    # Until another code has a shear there is nothing to compare, and the sheet is not in use.
    compared = 'IF(COUNT([code_V:])>1,[code_V],"")'
    sheet.table(
        [
            Column("code", q.code, values=[*_CODES.values()], span=3),
            Column("code_V", elf.V, [f"[{name}]" for name in _CODES], hidden=True, out=True),
            Column("code_shear", elf.V, compared, span=2),
            Column("code_ratio", q.to_current, "[code_shear]/[V]", span=2),
        ],
        len(_CODES),
    )


def _forces(year: int, quantity: Quantity) -> Column:
    V, top = f"[V_{year}]", f"IF([storey_rank]={STOREY_COUNT},[roof_share],0)"
    share = f"(1-[roof_share])*[w]*[h]/[sum_wh]+{top}"
    return Column(
        f"Fx_{year}",
        quantity,
        f"{V}*({share})",
        f"SNI2002_Fx({V},[in_weight:],[in_elevation:],[in_plan])",
        out=True,
    )


def _distribution(sheet: Sheet) -> None:
    sheet.step(
        "roof_share",
        q.roof_share,
        f"IF(ROUND([hn]/[in_plan],10)>={SLENDER:g},{TOP_SHARE},0)",
        shown=Text("0.1 where H / B ≥ 3; else 0", "0,1 bila H / B ≥ 3; selain itu 0"),
        minor=True,
    )
    sheet.step("sum_wh", q.sum_wh, "SUMPRODUCT([w:],[h:])", minor=True)


def build(book: Book) -> None:
    book.inputs.section(
        Text("Earlier codes (optional)", "Peraturan terdahulu (opsional)"), Belongs.DESIGN
    )
    same = Text("For 2002 and 1983. Blank takes W", "Untuk 2002 dan 1983. Kosong berarti W")
    book.inputs.add(Field("in_Wt", q.W, blank=Blank.ALLOWED, hint=same, belongs=Belongs.MODEL))
    for code in (code_2012, code_1983, code_2002):
        code.add_inputs(book)
        code.add_tables(book.tables)
    site = book.sheet(
        Text("Site 2012", "Situs 2012"), Text("The site in 2012", "Situs menurut 2012")
    )
    code_2012.add_site(site)
    for direction in DIRECTIONS:
        title = Text("Earlier codes", "Peraturan terdahulu")
        sheet = book.sheet(Text("Earlier", "Terdahulu"), title, direction)
        sheet.hidden("Wt", "IF(ISNUMBER([in_Wt]),[in_Wt],[W])", q.W)
        _comparison(sheet)
        for code in (code_2012, code_2002, code_1983):
            code.add_steps(sheet)
        sheet.section(Text("Storey forces, and drift to 2002", "Gaya lateral, dan simpangan 2002"))
        _distribution(sheet)
        forces = _forces(1983, q.Fx_1983), _forces(2002, q.Fx_2002)
        sheet.table(
            [level_column("earlier_level"), *forces, *code_2002.drift_columns(sheet)], book.storeys
        )


PART = Part("earlier", build, needs=(ELF, PLAN))
