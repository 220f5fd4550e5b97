"""The tables of load factors, and the envelope of a few member forces."""

from gempa.catalogue import Quantity
from gempa.catalogue import combinations as q
from gempa.sni1726.combinations import LOADS, REDUCED_LIVE, VERTICAL, Combination, Method, spelt_out
from gempa.text import Text
from gempa_workbooks.document import (
    Belongs,
    Blank,
    Book,
    Column,
    Field,
    FreeText,
    Number,
    Part,
    Sheet,
)
from gempa_workbooks.sheets import checks
from gempa_workbooks.sheets.answers import YES_NO

_MEMBERS = 12
_TITLES = {
    Method.STRENGTH: Text("Strength design (4.2.2, 7.4)", "Metode ultimit (4.2.2, 7.4)"),
    Method.ALLOWABLE: Text(
        "Allowable stress design (4.2.3, 7.4)", "Metode tegangan izin (4.2.3, 7.4)"
    ),
}


def _inputs(book: Book) -> None:
    book.inputs.section(
        Text("Load combinations (optional)", "Kombinasi beban (opsional)"), Belongs.DESIGN
    )
    light = Text(
        "Up to 4.78 kPa; no garage or assembly",
        "Sampai 4,78 kPa; bukan garasi atau ruang pertemuan",
    )
    book.inputs.add(Field("in_reduced_live", q.reduced_live, YES_NO, Blank.ALLOWED, light))
    book.inputs.note(
        Text(
            "Unfactored member forces for the envelope, in any one unit. A blank load does not "
            "act.",
            "Gaya dalam tak terfaktor untuk selubung, satuan bebas. Beban yang kosong tidak "
            "bekerja.",
        )
    )
    effects = (
        Field(
            f"in_effect_{load}", q.LOADS[load], Number(-1e12), Blank.ALLOWED, belongs=Belongs.MODEL
        )
        for load in LOADS
    )
    name = Field("in_effect", q.member, FreeText(), Blank.ALLOWED, span=2, belongs=Belongs.MODEL)
    book.inputs.table("member_forces", [name, *effects], _MEMBERS)


def _factor(row: Combination, load: str, method: Method, on_quake: str = "[rho]") -> str:
    factor = row.factors[load]
    if load == "D" and row.Ev:
        return f"{factor:g}{row.Ev:+g}*[Ev]"
    if load == "L" and factor == 1 and method == Method.STRENGTH:
        return "[live_factor]"
    return f"{factor:g}*{on_quake}" if factor and load in ("Ex", "Ey") else f"{factor:g}"


def _table(sheet: Sheet, method: Method) -> None:
    rows = spelt_out(method)

    def twin(load: str, Omega0: str = '""') -> str:
        return f'SNI_COMBINATIONS([SDS],[rho],"{method}","{load}",{Omega0},"",[in_reduced_live])'

    def factors(load: str) -> Column:
        formulas = [_factor(row, load, method) for row in rows]
        engine = twin(load) if load in ("D", "L", "Ex", "Ey") else None
        return Column(f"{method}_{load}", q.LOADS[load], formulas, engine, out=True)

    def overstrength(load: str) -> Column:
        Omega0 = f"[Omega0_{load[1]}]"
        formulas = [_factor(row, load, method, Omega0) for row in rows]
        name, heading = f"{method}_{load}_Omega0", f"{load}, Ω0"
        return Column(name, q.LOADS[load], formulas, twin(load, Omega0), heading=heading, out=True)

    sheet.section(_TITLES[method])
    sheet.table(
        [
            Column(f"{method}_name", q.combination, values=[row.name for row in rows], out=True),
            *map(factors, LOADS),
            *map(overstrength, ("Ex", "Ey")),
        ],
        len(rows),
    )


def _envelope(book: Book, sheet: Sheet) -> None:
    rows = book.rows_of("in_effect")
    with_header = [
        Column(
            f"effects_{load}",
            q.LOADS[load],
            [f'"{load}"', *(f"N([in_effect_{load}@{row}])" for row in range(1, rows + 1))],
        )
        for load in LOADS
    ]
    book.work.table(with_header, rows + 1)
    book.work.block("effects", "effects_D", "effects_Ey")
    plain = sum(not row.seismic for row in spelt_out(Method.STRENGTH))
    for load in LOADS:
        book.work.block(f"plain_{load}", f"strength_{load}", f"strength_{load}", plain)

    def extreme(item: str, quantity: Quantity, table: str) -> Column:
        combined = "+".join(f"[{table}_{load}:]*N([in_effect_{load}])" for load in LOADS)
        return Column(
            f"envelope_{item}",
            quantity,
            f'IF(COUNT([Ev],[rho],[live_factor])=3,SUMPRODUCT({item[:3].upper()}({combined})),"")',
            f'SNI_ENVELOPE([effects:],[SDS],[rho],"","{item}","","",[in_reduced_live])',
            span=2,
            out=True,
        )

    sheet.section(Text("Envelope for strength design", "Selubung metode ultimit"))
    sheet.table(
        [
            Column("envelope_member", q.member, "[in_effect]", span=3),
            extreme("max", q.greatest, "strength"),
            extreme("min", q.least, "strength"),
            extreme("max_without", q.greatest_without, "plain"),
            extreme("min_without", q.least_without, "plain"),
        ],
        rows,
    )


def build(book: Book) -> None:
    _inputs(book)
    sheet = book.sheet(
        Text("Combinations", "Kombinasi"), Text("Load combinations", "Kombinasi beban")
    )
    sheet.section(Text("Factors", "Faktor"))
    sheet.step("Ev", q.Ev, f"{VERTICAL}*[SDS]", shown=f"{VERTICAL} × [SDS]")
    sheet.step("live_factor", q.live_factor, f'IF([in_reduced_live]="yes",{REDUCED_LIVE},1)')
    sheet.note(
        Text(
            "D: dead. L: live. Lr: roof live. R: rain. W: wind. The factor on D includes Ev; those "
            "on Ex and Ey include ρ and 100 % + 30 %. For the overstrength cases (7.4.3), take the "
            "columns marked Ω0 in their place.",
            "D: mati. L: hidup. Lr: hidup atap. R: hujan. W: angin. Faktor D sudah memuat Ev; "
            "faktor Ex dan Ey sudah memuat ρ dan 100 % + 30 %. Untuk kasus kuat lebih (7.4.3), "
            "pakai kolom bertanda Ω0 sebagai gantinya.",
        )
    )
    for method in Method:
        _table(sheet, method)
    _envelope(book, sheet)


PART = Part("combinations", build, needs=(checks.PART,))
