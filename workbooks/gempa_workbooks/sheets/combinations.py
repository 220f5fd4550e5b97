"""Load factors, each combination in the engineer's own case names, and an envelope."""

from gempa.catalogue import Quantity, drift
from gempa.catalogue import combinations as q
from gempa.sni1726.combinations import (
    ALWAYS_PRESENT,
    FACTOR_OF,
    LOADS,
    REDUCED_LIVE,
    SUPERIMPOSED,
    VERTICAL,
    Combination,
    Method,
    spelt_out,
)
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    DIRECTIONS,
    Belongs,
    Blank,
    Book,
    Column,
    Field,
    FreeText,
    Number,
    Part,
    Sheet,
    Weight,
    words,
)
from gempa_workbooks.sheets import checks
from gempa_workbooks.sheets.answers import YES_NO

_MEMBERS = 12
_TITLES = {
    Method.STRENGTH: Text("Strength design (4.2.2, 7.4.2)", "Metode ultimit (4.2.2, 7.4.2)"),
    Method.ALLOWABLE: Text(
        "Allowable stress design (4.2.3, 7.4.2)", "Metode tegangan izin (4.2.3, 7.4.2)"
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
            "The names of your model's load cases; several for one load take commas. Once the dead "
            "load is named, SDL, Lr, R and W are left out unless they are named too.",
            "Nama kasus beban pada model Anda; pisahkan dengan koma bila lebih dari satu. Bila "
            "beban mati diberi nama, SDL, Lr, R, dan W yang tidak diberi nama tidak disertakan.",
        )
    )
    book.inputs.add(
        *(Field(f"in_case_{load}", q.CASES[load], FreeText(), Blank.ALLOWED) for load in FACTOR_OF)
    )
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
        for load in FACTOR_OF
    )
    name = Field("in_effect", q.member, FreeText(), Blank.ALLOWED, span=2, belongs=Belongs.MODEL)
    book.inputs.table("member_forces", [name, *effects], _MEMBERS)


def _factor(row: Combination, load: str, method: Method, on_quake: str = "") -> str:
    factor = row.factors[load]
    if load == "D" and row.Ev:
        return f"{factor:g}{row.Ev:+g}*[Ev]"
    if load == "L" and factor == 1 and method == Method.STRENGTH:
        return "[live_factor]"
    if factor and load in ("Ex", "Ey"):
        return f"{factor:g}*{on_quake or f'[rho_along_{load[1]}]'}"
    return f"{factor:g}"


def _case_names(sheet: Sheet) -> None:
    """`[case_D]` and so on: what stands after each factor, or a dash for a load that is absent."""
    for load in FACTOR_OF:
        typed, unnamed = f"[in_case_{load}]", f'"{load}"'
        if load not in ALWAYS_PRESENT:
            unnamed = DASH if load == SUPERIMPOSED else f"IF([in_case_D]={DASH},{unnamed},{DASH})"
        summed = f'TRIM(SUBSTITUTE(SUBSTITUTE({typed},";",","),","," + "))'
        sheet.hidden(f"cases_{load}", f"IF({typed}={DASH},{unnamed},{summed})")
    dead = f'[cases_D]&IF([cases_{SUPERIMPOSED}]={DASH},""," + "&[cases_{SUPERIMPOSED}])'
    for load in LOADS:
        cases = dead if load == "D" else f"[cases_{load}]"
        sheet.hidden(f"case_{load}", f'IF(ISNUMBER(FIND(" + ",{cases})),"("&{cases}&")",{cases})')
    absent = "&".join(
        f'IF([cases_{load}]={DASH},", {load}","")' for load in LOADS if load not in ALWAYS_PRESENT
    )
    lead = Text(
        "Loads with no case named, and so left out of the written combinations: ",
        "Beban yang tidak diberi nama kasus, sehingga tidak ditulis dalam kombinasi: ",
    )
    sheet.hidden("absent_loads", f"MID({absent},3,99)")
    sheet.message(f'{words(lead)}&[absent_loads]&"."', Weight.REMARK)


def _in_words(method: Method) -> list[Column]:
    """Such as 1.35D + L + 1.3Ex − 0.39Ey; a dash where absent loads make it a repetition."""

    def term(load: str) -> Column:
        factor, case = f"[{method}_{load}]", f"[case_{load}]"
        # A name such as 2DL or SEx must not run into its factor.
        size = f'IF(ABS({factor})=1,"",ROUND(ABS({factor}),3)&IF({case}="{load}",""," "))'
        text = f'IF(OR({factor}=0,{case}={DASH})," ",IF({factor}<0," − "," + ")&{size}&{case})'
        return Column(f"{method}_term_{load}", q.in_words, text, hidden=True)

    terms = "&".join(f"[{method}_term_{load}]" for load in LOADS)
    whole = f"[{method}_whole]"
    is_first = f"SUMPRODUCT(--([{method}_whole:@]={whole}))=1"
    return [
        Column(f"{method}_text", q.in_words, f"IF({is_first},{whole},{DASH})", span=7, out=True),
        Column(f"{method}_whole", q.in_words, f"MID(TRIM({terms}),3,999)", hidden=True),
        *map(term, LOADS),
    ]


def _table(sheet: Sheet, method: Method) -> None:
    rows = spelt_out(method)

    def twin(load: str, Omega0: str = '""') -> str:
        rest = f'"{method}","{load}",{Omega0},"",[in_reduced_live]'
        return f"SNI_COMBINATIONS([SDS_for_Ev],[rhos:],{rest})"

    def factors(load: str) -> Column:
        formulas = [_factor(row, load, method) for row in rows]
        engine = twin(load) if load in ("D", "L", "Ex", "Ey") else None
        return Column(
            f"{method}_{load}", q.LOADS[load], formulas, engine, out=True, in_report=False
        )

    def overstrength(load: str) -> Column:
        Omega0 = f"[Omega0_{load[1]}]"
        formulas = [_factor(row, load, method, Omega0) for row in rows]
        name, heading = f"{method}_{load}_Omega0", f"{load}, Ω0"
        return Column(
            name,
            q.LOADS[load],
            formulas,
            twin(load, Omega0),
            heading=heading,
            out=True,
            in_report=False,
        )

    sheet.section(_TITLES[method])
    sheet.table(
        [
            Column(f"{method}_name", q.combination, values=[row.name for row in rows], out=True),
            *_in_words(method),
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
        for load in FACTOR_OF
    ]
    book.work.table(with_header, rows + 1)
    book.work.block("effects", "effects_D", "effects_Ey")
    acting = {
        load: "+".join(f"N([in_effect_{own}])" for own in FACTOR_OF if FACTOR_OF[own] == load)
        for load in LOADS
    }
    book.work.table([Column(f"acting_{x}", q.LOADS[x], total) for x, total in acting.items()], rows)
    forces = ",".join(f"[acting_{load}]" for load in LOADS)
    known = f"COUNT([Ev],[rho],[live_factor],{forces})={3 + len(LOADS)}"
    book.work.table([Column("can_combine", q.greatest, known)], rows)
    plain = sum(not row.seismic for row in spelt_out(Method.STRENGTH))
    for load in LOADS:
        book.work.block(f"plain_{load}", f"strength_{load}", f"strength_{load}", plain)

    def extreme(item: str, quantity: Quantity, table: str) -> Column:
        combined = "+".join(f"[{table}_{load}:?]*[acting_{load}?]" for load in LOADS)
        return Column(
            f"envelope_{item}",
            quantity,
            f'IF([can_combine],SUMPRODUCT({item[:3].upper()}({combined})),"")',
            f'SNI_ENVELOPE([effects:],[SDS_for_Ev],[rhos:],"","{item}","","",[in_reduced_live])',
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
        Text("Combinations", "Kombinasi"),
        Text("Load combinations", "Kombinasi beban"),
        landscape=True,
    )
    sheet.section(Text("Factors", "Faktor"))
    sheet.step("Ev", q.Ev, f"{VERTICAL}*[SDS_for_Ev]", shown=f"{VERTICAL} × [SDS_for_Ev]")
    sheet.step("live_factor", q.live_factor, f'IF([in_reduced_live]="yes",{REDUCED_LIVE},1)')
    sheet.note(
        Text(
            "D: dead, with SDL. L: live. Lr: roof live. R: rain. W: wind. The factor on D includes "
            "Ev; those on Ex and Ey include ρ and 100 % + 30 %. For the overstrength cases "
            "(7.4.3), take the columns marked Ω0 in their place.",
            "D: mati, termasuk SDL. L: hidup. Lr: hidup atap. R: hujan. W: angin. Faktor D sudah "
            "memuat Ev; faktor Ex dan Ey sudah memuat ρ dan 100 % + 30 %. Untuk kasus kuat lebih "
            "(7.4.3), pakai kolom bertanda Ω0 sebagai gantinya.",
        ),
        in_report=False,
    )
    sheet.prose(
        Text(
            "D is dead load, L live, Lr roof live, R rain and W wind. The factor on D includes Ev, "
            "and those on the earthquake include ρ and 100 % + 30 %. For the overstrength cases "
            "(7.4.3), Ω0 takes the place of ρ: [Omega0_x] in X and [Omega0_y] in Y.",
            "D adalah beban mati, L hidup, Lr hidup atap, R hujan, dan W angin. Faktor D sudah "
            "memuat Ev, dan faktor gempa sudah memuat ρ serta 100 % + 30 %. Untuk kasus kuat lebih "
            "(7.4.3), ρ diganti Ω0, yaitu [Omega0_x] pada arah X dan [Omega0_y] pada arah Y.",
        )
    )
    book.work.table([Column("rhos", drift.rho, [f"[rho_along_{x}]" for x in DIRECTIONS])], 2)
    _case_names(sheet)
    for method in Method:
        _table(sheet, method)
    _envelope(book, sheet)


PART = Part("combinations", build, needs=(checks.PART,))
