"""Which irregularities the building has. Each type is found, ruled out, or not checked."""

from gempa.catalogue import drift
from gempa.catalogue import irregularity as q
from gempa.sni1726.irregularity import EXEMPTED, Irregularity
from gempa.text import Text, joined
from gempa_workbooks.document import (
    DASH,
    DIRECTIONS,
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
    Work,
    words,
)
from gempa_workbooks.sheets.answers import NO, YES, YES_NO, answer
from gempa_workbooks.sheets.building import STOREY_COUNT, level_column, upside_down
from gempa_workbooks.sheets.checks import measures
from gempa_workbooks.sheets.checks.measures import MEASURES, NONE, in_direction, types_of
from gempa_workbooks.sheets.directions import along, columns_xy

UNDECIDED = words(NOT_CHECKED)
DEGREES = Choice({**YES_NO.options, "extreme": Text("extreme", "berlebihan")})
TO_CONFIRM = "to confirm"
STANDINGS = Choice(
    {"confirmed": Text("confirmed", "berlaku"), TO_CONFIRM: Text(TO_CONFIRM, "perlu dikonfirmasi")}
)
_UNCONFIRMED = f'[in_declarations]="{TO_CONFIRM}"'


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
        kind = DEGREES if len(types_of(family)) > 1 else YES_NO
        name = f"in_irregular_{family}"
        book.inputs.add(Field(name, q.FAMILIES[family], kind, Blank.SKIPS, meaning))
    review = Text(
        "After a new import: review each, then confirm",
        "Setelah impor ulang: tinjau, lalu konfirmasi",
    )
    book.inputs.add(Field("in_declarations", q.standing, STANDINGS, Blank.ALLOWED, review))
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
    sheet.section(Text("Types of irregularity", "Tipe ketidakberaturan"))
    sheet.prose(
        Text(
            "The building is tested for the horizontal irregularities of Table 13 and the "
            "vertical ones of Table 14.",
            "Struktur diperiksa terhadap ketidakberaturan horizontal menurut Tabel 13 dan "
            "ketidakberaturan vertikal menurut Tabel 14.",
        )
    )
    steps = {}
    for family, quantity in q.FAMILIES.items():
        if family in q.MEANINGS:
            sheet.hidden(f"declared_{family}", _declared(family))
        if family in _measured(book):
            steps[family] = [_from_numbers(sheet, family, x) for x in MEASURES[family].directions]
        else:
            steps[family] = [f"type_{family}"]
            sheet.step(f"type_{family}", quantity, f"[declared_{family}]", shown=_source(family))
    _exemption(sheet)
    _types(sheet, steps)
    _plain_words(sheet)


def add_storeys(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("Ratios, storey by storey", "Rasio per tingkat"))
    sheet.note(
        Text(
            "+1: over that of the storey above. +3: over the mean of the three above. ±1: over "
            "that of the smaller neighbour.",
            "+1: terhadap tingkat di atasnya. +3: terhadap rata-rata tiga tingkat di atasnya. ±1: "
            "terhadap tingkat terdekat yang nilainya lebih kecil.",
        )
    )
    ratios = [column for family in _measured(book) for column in measures.ratio_columns(family)]
    drifts = map(measures.uneven_drift_column, "xy")
    torsion = [
        Column(
            f"H1_ratios_{x}",
            drift.torsion_ratio,
            f"IF([storey_rank]<1,{DASH},[in_torsion_ratio_{x}])",
            heading=joined(" ", drift.torsion_ratio.symbol, x.upper()),
        )
        for x in DIRECTIONS
    ]
    sheet.table([level_column("irregular_level"), *torsion, *ratios, *drifts], book.storeys)


def _declared(family: str) -> str:
    typed, kinds = f"[in_irregular_{family}?]", types_of(family)
    found = f'IF({typed}="extreme","{kinds[-1]}","{kinds[0]}")'
    return f'IF({typed}="","",IF({typed}="no",{NONE},{found}))'


def _source(family: str) -> Shown:
    declared = (
        _UNCONFIRMED,
        Text("As declared; to confirm", "Sesuai pernyataan; perlu dikonfirmasi"),
        Text("As declared", "Sesuai pernyataan"),
    )
    blank: Shown = NOT_CHECKED
    if types_of(family)[0] in EXEMPTED:
        blank = f"[exempt]={YES}", Text("Waived", "Dikecualikan"), NOT_CHECKED
    return f'[in_irregular_{family}]=""', blank, declared


def _from_numbers(sheet: Sheet, family: str, direction: str) -> str:
    measure, quantity = MEASURES[family], q.FAMILIES[family]
    name, column = (
        in_direction(f"type_{family}", direction),
        in_direction(measure.source, direction),
    )
    if direction:
        quantity = along(quantity, direction)

    def either(numbers: str, otherwise: str) -> str:
        usable = f'IF({measures.worst(family, direction)}="","",{numbers})'
        return f"IF([filled_{column}],{usable},{otherwise})" if family in q.MEANINGS else usable

    measured = measures.thresholds_shown(sheet, family, direction)
    call = f'SNI_IRREGULARITY("{measure.test}",[{column}:?],[in_elevation:],"worst")'
    sheet.step(
        name,
        quantity,
        either(measures.measured_type(family, direction), f"[declared_{family}?]"),
        shown=(f"[filled_{column}]", measured, _source(family) if family in q.MEANINGS else ""),
        engine=either(f'SUBSTITUTE({call},"-",{NONE})', DASH),
        out=True,
    )
    return name


def _exemption(sheet: Sheet) -> None:
    given = "COUNT([uneven_x:?])*COUNT([uneven_y:?])>0"
    sheet.hidden("drift_is_even", f"AND({given},SUM([uneven_x:?],[uneven_y:?])=0)")
    even = "[drift_is_even]"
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
    """A hidden row for each type, which says whether the building has it."""

    def status(kind: Irregularity) -> str:
        results = [f"[{step}?]" for step in steps[kind[:2]]]
        found = ",".join(f'{result}="{kind}"' for result in results)
        unknown = ",".join(f'{result}=""' for result in results)
        formula = f"IF(OR({found}),{YES},IF(OR({unknown}),{UNDECIDED},{NO}))"
        return f"IF([exempt?]={YES},{NO},{formula})" if kind in EXEMPTED else formula

    Work.table(
        sheet,
        [
            Column("type_name", q.kind, values=[kind.value for kind in Irregularity]),
            Column("type_status", q.kind, [*map(status, Irregularity)]),
            Column("types_found", q.kind, f'IF([type_status]={YES},[type_name],"-")'),
            listing("all_found", f"[type_status]={YES}"),
            listing("all_open", f"[type_status]={UNDECIDED}"),
        ],
        len(Irregularity),
    )


def listing(name: str, condition: str) -> Column:
    """For a table with a row for each type: those so far for which the condition holds."""
    return Column(name, q.kind, f'[{name}@-1]&IF({condition},", "&[type_name],"")')


def listed(name: str) -> str:
    """A formula for all of such a list. It starts from the 0 that stands before the first row."""
    return f"MID([{name}@{len(Irregularity)}],4,99)"


def _plain_words(sheet: Sheet) -> None:
    of_old_model = Text(
        "The declared irregularities are those of the earlier model, and are still to confirm.",
        "Pernyataan ketidakberaturan berasal dari model sebelumnya, dan masih perlu dikonfirmasi.",
    )
    sheet.warning(_UNCONFIRMED, of_old_model)
    for name, lead, only in (
        ("all_found", Text("Irregularities found: ", "Ketidakberaturan yang ada: "), "TRUE"),
        (
            "all_open",
            Text("Irregularities not yet checked: ", "Ketidakberaturan yang belum diperiksa: "),
            "[W_x]>0",
        ),
    ):
        types = listed(name)
        sheet.message(f'IF(AND({only},{types}<>""),{words(lead)}&{types}&".","")')
