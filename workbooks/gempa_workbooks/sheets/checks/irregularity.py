"""Which irregularities the building has, and what follows from them.

Each type is found, ruled out, or not checked. A rule is in force if a type that brings it is found,
and stays undecided while such a type is not checked.
"""

from dataclasses import replace

from gempa.catalogue import irregularity as q
from gempa.sni1726 import restrictions
from gempa.sni1726.irregularity import EXEMPTED, Irregularity
from gempa.sni1726.restrictions import ELF_HEIGHT, ELF_PERIOD_RATIO, ELF_STOREYS, WEAK_STOREY_LIMIT
from gempa.text import Text, joined
from gempa_workbooks.document import (
    DASH,
    NOT_CHECKED,
    Belongs,
    Blank,
    Book,
    Choice,
    Column,
    Field,
    Number,
    Part,
    Sheet,
    Shown,
    words,
)
from gempa_workbooks.sheets.answers import NO, YES, YES_NO, answer, is_one_of
from gempa_workbooks.sheets.building import STOREY_COUNT, level_column, upside_down
from gempa_workbooks.sheets.checks import measures
from gempa_workbooks.sheets.checks.measures import MEASURES, NONE, in_direction, types_of
from gempa_workbooks.sheets.directions import columns_xy

_UNDECIDED = words(NOT_CHECKED)
_DEGREES = Choice({**YES_NO.options, "extreme": Text("extreme", "berlebihan")})
_RULES = {
    "prohibited": (restrictions.PROHIBITED, Text("Prohibited", "Tidak diizinkan")),
    "limited": (restrictions.LIMITED_IN_HEIGHT, Text("Height limited", "Tinggi dibatasi")),
    "no_elf": (restrictions.ELF_RULED_OUT, Text("No ELF", "Tanpa ELF")),
    "connections": (restrictions.STRONGER_CONNECTIONS, Text("+25 %", "+25 %")),
    "overstrength": (restrictions.OVERSTRENGTH, Text("Ω0", "Ω0")),
    "accidental_torsion": (restrictions.ACCIDENTAL_TORSION, Text("Mta", "Mta")),
    "amplified_torsion": (restrictions.AMPLIFIED_TORSION, Text("Ax", "Ax")),
}
_HEIGHT = "ROUND(MAX([in_elevation:]),10)"
_BUILDING = "[types_found:],[SDC],[in_elevation:]"


def _status(kind: str) -> str:
    return f"[type_status@{list(Irregularity).index(Irregularity(kind)) + 1}]"


def has(kind: str) -> str:
    """A condition: the building is known to have this type."""
    return f"{_status(kind)}={YES}"


def may_have(kind: str) -> str:
    return f"{_status(kind)}<>{NO}"


EVERY_MEASURE = Part("widths_and_strengths")
"""They are seldom at hand, so only the full static workbook has columns for them."""


def _measured(book: Book) -> list[str]:
    return list(MEASURES) if book.has(EVERY_MEASURE) else ["H1", "V1", "V2"]


def add_inputs(book: Book) -> None:
    book.inputs.section(
        Text("Irregularities (optional)", "Ketidakberaturan (opsional)"), Belongs.DESIGN
    )
    book.inputs.note(
        Text(
            "A blank is not checked. Numbers such as torsion ratios and stiffnesses replace these "
            "answers.",
            "Yang kosong tidak diperiksa. Angka seperti rasio torsi dan kekakuan menggantikan "
            "jawaban ini.",
        )
    )
    for family, meaning in q.MEANINGS.items():
        kind = _DEGREES if len(types_of(family)) > 1 else YES_NO
        name = f"in_irregular_{family}"
        book.inputs.add(Field(name, q.FAMILIES[family], kind, Blank.SKIPS, meaning))
    if "V3" in _measured(book):
        book.inputs.note(
            joined("; ", *(joined(": ", x.symbol, x.label) for x in (q.system_width, q.strength)))
        )
        book.inputs.storey_table(
            "shapes",
            [
                *columns_xy("in_system_width", q.system_width, Number()),
                *columns_xy(
                    "in_strength", q.strength, Number(), doubts=[upside_down(grows_upward=False)]
                ),
            ],
        )


def add_findings(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Tables 13 and 14", "Tabel 13 dan 14"))
    steps = {}
    for family, quantity in q.FAMILIES.items():
        if family in _measured(book):
            steps[family] = [_from_numbers(sheet, family, x) for x in MEASURES[family].directions]
        else:
            steps[family] = [f"type_{family}"]
            sheet.step(f"type_{family}", quantity, _declared(family), shown=_source(family))
    _exemption(sheet)
    _types(sheet, steps)
    sheet.section(Text("What follows", "Konsekuensi"))
    _prohibition(sheet)
    _procedure(sheet)
    _detailing(sheet)
    _plain_words(sheet)


def add_storeys(book: Book, sheet: Sheet) -> None:
    sheet.section(
        Text(
            "Ratios to the storey above (+1), the mean of three above (+3), the smaller neighbour "
            "(±1)",
            "Rasio terhadap tingkat di atas (+1), rata-rata tiga di atas (+3), tetangga terkecil "
            "(±1)",
        )
    )
    ratios = [column for family in _measured(book) for column in measures.ratio_columns(family)]
    drifts = map(measures.uneven_drift_column, "xy")
    sheet.table([level_column("irregular_level"), *ratios, *drifts], book.storeys)


def _declared(family: str) -> str:
    typed, kinds = f"[in_irregular_{family}?]", types_of(family)
    found = f'IF({typed}="extreme","{kinds[-1]}","{kinds[0]}")'
    return f'IF({typed}="","",IF({typed}="no",{NONE},{found}))'


def _source(family: str) -> Shown:
    return f'[in_irregular_{family}]=""', NOT_CHECKED, Text("As declared", "Sesuai pernyataan")


def _from_numbers(sheet: Sheet, family: str, direction: str) -> str:
    measure, quantity = MEASURES[family], q.FAMILIES[family]
    name, column = (
        in_direction(f"type_{family}", direction),
        in_direction(measure.source, direction),
    )
    if direction:
        quantity = replace(quantity, label=joined(", ", quantity.label, direction.upper()))

    def either(numbers: str, otherwise: str) -> str:
        usable = f'IF(COUNT([{column}:?])=0,"",{numbers})'
        return f"IF([filled_{column}],{usable},{otherwise})" if family in q.MEANINGS else usable

    measured = measures.thresholds_shown(sheet, family, direction)
    call = f'SNI_IRREGULARITY("{measure.test}",[{column}:?],[in_elevation:],"worst")'
    sheet.step(
        name,
        quantity,
        either(measures.measured_type(family, direction), _declared(family)),
        shown=(f"[filled_{column}]", measured, _source(family) if family in q.MEANINGS else ""),
        engine=either(f'SUBSTITUTE({call},"-",{NONE})', DASH),
        out=True,
    )
    return name


def _exemption(sheet: Sheet) -> None:
    given = "COUNT([uneven_x:?])*COUNT([uneven_y:?])>0"
    even = f"AND({given},SUM([uneven_x:?],[uneven_y:?])=0)"
    sheet.step(
        "exempt",
        q.exempt,
        answer(f'IF({STOREY_COUNT}<=2,OR({STOREY_COUNT}=1,[SDC]<="D"),{even})'),
        shown=Text(
            "A very low building, or no drift ratio over 130 % of the one above",
            "Bangunan sangat rendah, atau rasio simpangan ≤ 130 % tingkat di atasnya",
        ),
        engine=answer("SNI_EXEMPT([SDC],[in_elevation:],[drift_m_x:?],[drift_m_y:?])"),
    )


def _types(sheet: Sheet, steps: dict[str, list[str]]) -> None:
    def status(kind: Irregularity) -> str:
        results = [f"[{step}?]" for step in steps[kind[:2]]]
        found = ",".join(f'{result}="{kind}"' for result in results)
        unknown = ",".join(f'{result}=""' for result in results)
        formula = f"IF(OR({found}),{YES},IF(OR({unknown}),{_UNDECIDED},{NO}))"
        return f"IF([exempt?]={YES},{NO},{formula})" if kind in EXEMPTED else formula

    def categories(rule: restrictions.Rule) -> list[str]:
        return ["".join(c for c in rule if kind in rule[c]) or "·" for kind in Irregularity]

    sheet.section(
        Text(
            "Types, and the design categories in which each has an effect",
            "Tipe, dan KDS tempat masing-masing berakibat",
        )
    )
    listed = '[types_listed@-1]&IF([types_found]="-",""," "&[types_found])'
    sheet.table(
        [
            Column("type_name", q.kind, values=[kind.value for kind in Irregularity]),
            Column("type_status", q.present, [*map(status, Irregularity)], span=2),
            *(
                Column(f"rule_{name}", q.kind, values=categories(rule), heading=heading)
                for name, (rule, heading) in _RULES.items()
            ),
            Column("types_found", q.kind, f'IF([type_status]={YES},[type_name],"-")', hidden=True),
            Column("types_listed", q.kind, listed, hidden=True),
        ],
        len(Irregularity),
    )


def _count(rule: str, status: str) -> str:
    return f'COUNTIFS([type_status:],{status},[rule_{rule}:],"*"&[SDC]&"*")'


def _brought_by(rule: str) -> str:
    """A formula for how many types would bring the rule into force in this design category."""
    return f'COUNTIF([rule_{rule}:],"*"&[SDC]&"*")'


def _decided(found: str, unknown: str, if_found: str = YES, if_not: str = NO) -> str:
    return f'IF({found}>0,{if_found},IF({unknown}>0,"",{if_not}))'


def _in_force(rule: str, if_found: str = YES, if_not: str = NO) -> str:
    return _decided(_count(rule, YES), _count(rule, _UNDECIDED), if_found, if_not)


def _prohibition(sheet: Sheet) -> None:
    storeys, height = WEAK_STOREY_LIMIT
    tall = f"OR({STOREY_COUNT}>{storeys},{_HEIGHT}>{height:g})"
    found, unknown = (
        f"{_count('prohibited', status)}+IF({tall},{_count('limited', status)},0)"
        for status in (YES, _UNDECIDED)
    )
    sheet.step(
        "prohibited",
        q.prohibited,
        _decided(found, unknown),
        shown=Text(
            "Where height is limited: two storeys or 9 m",
            "Bila tinggi dibatasi: dua tingkat atau 9 m",
        ),
        engine=answer(f'SNI_RESTRICTIONS({_BUILDING},"prohibited")<>"-"'),
    )
    sheet.verdict(
        "irregularity_ok",
        q.irregularity_ok,
        f"[prohibited]={NO}",
        when=f"{_brought_by('prohibited')}+IF({tall},{_brought_by('limited')},0)>0",
        out=True,
    )


def _procedure(sheet: Sheet) -> None:
    T = "MAX([T_x],[T_y])"
    small = f"AND({is_one_of('[in_risk_category]', ('I', 'II'))},{STOREY_COUNT}<={ELF_STOREYS})"
    too_slow = f"IF(ROUND({T}/[Ts],10)>={ELF_PERIOD_RATIO},1,0)"
    found, unknown = (f"COUNTIF([type_status:],{status})" for status in (YES, _UNDECIDED))
    tall = _decided(f"{too_slow}+{found}", unknown, NO, YES)
    sheet.step(
        "elf_permitted",
        q.elf_permitted,
        f'IF(OR([SDC]<"D",{small}),{YES},'
        f"IF({_HEIGHT}<={ELF_HEIGHT},{_in_force('no_elf', NO, YES)},{tall}))",
        shown=Text(
            "Table 16. Above 48.8 m: regular, and T < 3.5 Ts",
            "Tabel 16. Di atas 48,8 m: beraturan, dan T < 3,5 Ts",
        ),
        engine=answer(f"SNI_ELF_PERMITTED({_BUILDING},[in_risk_category],{T},[Ts])"),
    )
    sheet.verdict(
        "procedure_ok",
        q.procedure_ok,
        f"[elf_permitted]={YES}",
        shown=Text("Not needed with a dynamic analysis", "Tidak perlu bila ada analisis dinamik"),
        when="COUNT([in_V_dynamic_x?],[in_V_dynamic_y?])<2",
        out=True,
    )


def _detailing(sheet: Sheet) -> None:
    Omega0 = "MAX([Omega0_x],[Omega0_y])"
    sheet.step(
        "collector_factor",
        q.collector_factor,
        f"IF({is_one_of('[SDC]', restrictions.OVERSTRONG_COLLECTORS)},{Omega0},1)",
        shown=Text(
            "Ω0 in C to F, the greater of X and Y; on Fx and on Fpx,0",
            "Ω0 pada KDS C–F, terbesar dari X dan Y; pada Fx dan Fpx,0",
        ),
        engine=f'SNI_RESTRICTIONS({_BUILDING},"collector_factor",{Omega0})',
        out=True,
    )
    sheet.step(
        "connection_factor",
        q.connection_factor,
        _in_force("connections", str(restrictions.CONNECTION_FACTOR), "1"),
        shown=Text(
            "Also on Fpx,min, the least collector force, which lacks Ω0",
            "Juga pada Fpx,min, gaya kolektor terkecil, yang tanpa Ω0",
        ),
        engine=f'SNI_RESTRICTIONS({_BUILDING},"connection_factor")',
        out=True,
    )
    for name in ("overstrength", "accidental_torsion", "amplified_torsion"):
        engine = answer(f'SNI_RESTRICTIONS({_BUILDING},"{name}")')
        sheet.step(name, getattr(q, name), _in_force(name), engine=engine)


def _plain_words(sheet: Sheet) -> None:
    # The list starts from the 0 that stands for the row before the first.
    listed = f"MID([types_listed@{len(Irregularity)}],2,99)"
    found = words(Text("Irregularities found:", "Ketidakberaturan yang ada:"))
    sheet.message(f'IF({listed}="","",{found}&{listed}&".")')
    sheet.warning(
        f"[elf_permitted]={NO}",
        Text(
            "Table 16 does not permit ELF here: design needs a dynamic analysis. The ELF forces "
            "are still shown, as the base to which it is scaled.",
            "Menurut Tabel 16, prosedur gaya lateral ekivalen tidak diizinkan untuk struktur "
            "ini, sehingga diperlukan analisis dinamik. Gaya statik tetap dihitung sebagai acuan "
            "penskalaan.",
        ),
    )
