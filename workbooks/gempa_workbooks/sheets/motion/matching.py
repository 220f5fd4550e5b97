"""The sheet that turns pairs to a fault and matches records to the target, before they are scaled.

The adjusted records stand on the hidden sheet. Scaling, time history and the export then take
them in place of those on the data sheet.
"""

from dataclasses import replace

from gempa.catalogue import Quantity
from gempa.catalogue import motion as q
from gempa.records.pairs import SKEW_TOLERANCE
from gempa.records.scaling import PERIODS
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    Belongs,
    Blank,
    Book,
    Chart,
    Column,
    Field,
    Number,
    Rule,
    Series,
    Sheet,
    Weight,
    words,
)
from gempa_workbooks.document.formulas import WRONG, guarded
from gempa_workbooks.sheets.answers import YES_NO
from gempa_workbooks.sheets.motion import suite
from gempa_workbooks.sheets.spectrum import design_Sa

AZIMUTH = "in_record_azimuth"

_BEFORE, _AFTER = Text("Before", "Sebelum"), Text("After", "Sesudah")
_SEED_FACTOR = Text(
    "Fits it to the target in the mean of the logarithms; 1 without matching",
    "Menyesuaikan rata-rata logaritmanya ke target; 1 tanpa pencocokan",
)
_TITLE = Text("Rotation and spectral matching", "Rotasi dan pencocokan spektral")
_MATCHES = '[in_matching]="yes"'
_ANGLE = Number(-360, 360)
_APART = f"ABS(MOD([typed_{AZIMUTH}@+1]-[typed_{AZIMUTH}],180)-90)"
_STRIKE_RULES = (
    Rule(
        "OR(MOD([#],2)=0,[#]>=[records_count])",
        Text("goes in the first row of a pair", "diisi pada baris pertama suatu pasangan"),
    ),
    Rule(
        f"NOT(AND(ISNUMBER([typed_{AZIMUTH}]),ISNUMBER([typed_{AZIMUTH}@+1])))",
        Text("needs the azimuths of both components", "memerlukan azimut kedua komponen"),
    ),
    Rule(
        f"{_APART}>{SKEW_TOLERANCE:g}",
        Text("needs components at right angles", "memerlukan komponen yang saling tegak lurus"),
    ),
    Rule(
        "[typed_in_record_dt]<>[typed_in_record_dt@+1]",
        Text("needs one time step for the pair", "memerlukan langkah waktu yang sama"),
    ),
)


def _inputs(book: Book) -> None:
    book.inputs.section(_TITLE, Belongs.SITE)
    hint = Text(
        "Blank: no. It takes a second or more for each record",
        "Kosong: tidak. Perlu satu detik atau lebih tiap rekaman",
    )
    book.inputs.add(Field("in_matching", q.matching, YES_NO, Blank.ALLOWED, hint))
    book.inputs.note(
        Text(
            "A row for each record, in degrees clockwise from north. A pair is turned to "
            "fault-normal and fault-parallel where its first row has the strike of its own fault.",
            "Satu baris tiap rekaman, dalam derajat searah jarum jam dari utara. Pasangan diputar "
            "ke arah normal dan sejajar sesar bila jurus sesarnya diisi pada baris pertama.",
        )
    )
    fields = [
        Field(AZIMUTH, q.azimuth, _ANGLE, Blank.ALLOWED),
        Field("in_record_strike", q.strike, _ANGLE, Blank.ALLOWED, rules=_STRIKE_RULES),
    ]
    book.inputs.numbered("record_angles", fields, len(suite.numbers(book)))


def _data(number: int) -> str:
    return f"[{suite.data_name(number)}:]"


def _adjusted(number: int) -> str:
    return f"[record_adjusted_{number}:]"


def _is_turned(number: int) -> str:
    return f"ISNUMBER([in_record_strike@{number - 1 + number % 2}?])"


def _adjusting(book: Book, number: int, around: str) -> str:
    """The call that gives a record, within the formula `around`, which has `{}` for it.

    IF chooses between whole calls, since it would turn the blanks of a range into zeros.
    """

    def matched(seed: str) -> str:
        rest = "[matched_to:?],[scaling_T_min?],[scaling_T_max?]"
        call = f'GM_MATCH({seed},[in_record_dt@{number}],{rest},"acceleration")'
        return f"IF({_MATCHES},{around.format(call)},{around.format(seed)})"

    first = number - 1 + number % 2
    if first + 1 not in suite.numbers(book):
        return matched(_data(number))
    angles = f"[{AZIMUTH}@{first}?],[{AZIMUTH}@{first + 1}?],[in_record_strike@{first}?]"
    pair = f"{_data(first)},{_data(first + 1)}".replace(":]", ":?]")
    turned = f'GM_ROTATE({pair},{angles},"{"normal" if number == first else "parallel"}")'
    return f"IF({_is_turned(number)},{matched(turned)},{matched(_data(number))})"


def _adjust(book: Book) -> None:
    work, numbers, rows = book.work, suite.numbers(book), suite.rows(book)
    cells = ["[rule_level]*[SDS]", "[rule_level]*[SD1]", "[spectrum@3?]"]
    work.table([Column("matched_to", q.target, cells)], len(cells))
    known = f"OR(NOT({_MATCHES}),COUNT([spectrum@1?],[scaling_T_min?],[scaling_T_max?])=3)"
    usable = f"AND([usable_{AZIMUTH}],[usable_in_record_strike],{known})"
    work.hidden("adjustable", f'IF({usable},1,"")')
    filled = f"GEMPA_FILL({{}},{rows})"
    adjusted = [
        Column(
            f"record_adjusted_{n}",
            q.acceleration,
            guarded(f'IFERROR({_adjusting(book, n, filled)},"")', also="engine adjustable"),
            array=1,
            out=True,
        )
        for n in numbers
    ]
    work.table(adjusted, rows)
    work.block("adjusted_data", adjusted[0].name, adjusted[-1].name)


def _table(book: Book, sheet: Sheet) -> None:
    numbers = suite.numbers(book)
    for n in numbers:
        spectrum = f'GM_SPECTRUM({_adjusted(n)},[in_record_dt@{n}],[scaling_period:],"PSA")'
        ratios = f'IF(AND([engine]<>"",{_MATCHES}),IFERROR({spectrum}/[scaling_target:],""),"")'
        suite.add_array(book, f"matched_ratio_{n}", ratios, PERIODS, '""')

    after = suite.measured(book, "adjusted_measures", [_adjusted(n) for n in numbers])

    def compared(item: str) -> list[Column]:
        quantity: Quantity = getattr(q, item)
        return [
            Column(f"seed_{item}", quantity, f"[record_{item}]", heading=f"{quantity.symbol}0"),
            Column(f"adjusted_{item}", quantity, after[item], out=True),
        ]

    normal, parallel = words(Text("normal", "normal")), words(Text("parallel", "sejajar"))
    turned = [
        f'IF([in_record_dt]>0,IF({_is_turned(n)},{normal if n % 2 else parallel},{DASH}),"")'
        for n in numbers
    ]
    extremes = (
        Column(
            f"matched_{name}",
            quantity,
            [f"{pick}([matched_ratio_{n}:])" for n in numbers],
            out=True,
        )
        for name, quantity, pick in (("lowest", q.lowest, "MIN"), ("highest", q.highest, "MAX"))
    )
    sheet.section(Text("The records, before and after", "Rekaman sebelum dan sesudah disesuaikan"))
    sheet.table(
        [
            suite.name_column("adjusted_label"),
            Column("adjusted_direction", q.turned, turned),
            *(column for item in ("PGA", "PGV", "PGD") for column in compared(item)),
            *extremes,
        ],
        len(numbers),
    )
    sheet.note(
        Text(
            "0: as recorded. rmin and rmax: a matched record over the target, in the range of the "
            "scaling rule. Scaling, time history and the export use the adjusted records.",
            "0: sesuai rekaman asli. rmin dan rmax: rasio rekaman tercocokkan terhadap target, "
            "dalam rentang aturan penskalaan. Penskalaan, riwayat waktu, dan ekspor memakai "
            "rekaman yang telah disesuaikan.",
        )
    )


def _tell(book: Book, sheet: Sheet) -> None:
    """One message, for the first record that is refused: a suite may have 200."""
    reasons = []
    for n in suite.numbers(book):
        call = f"IF([adjustable]=1,{_adjusting(book, n, 'GEMPA_FILL({},1)')},0)"
        sheet.refusal(f"refused_{n}", f"record_adjusted_{n}@1", call)
        reasons.append(f'IF([refused_{n}]="","",[record_label]&": "&[refused_{n}])')
    book.work.table(
        [
            Column("refused_record", q.record, reasons),
            Column("refused_row", q.samples, 'IF([refused_record]="","",[#])'),
        ],
        len(reasons),
    )
    first = "INDEX([refused_record:],MIN([refused_row:]))"
    sheet.message(f'"{WRONG} "&{words(q.record.label)}&" "&{first}', Weight.WARNING, lines=2)


def _charts(book: Book, sheet: Sheet) -> None:
    sheet.section(Text("One record, before and after", "Satu rekaman, sebelum dan sesudah"))
    suite.say_which(sheet)
    work, rows = book.work, suite.rows(book)
    periods = book.rows_of("shown_T")
    spectrum = f'GM_SPECTRUM({suite.SHOWN},[shown_T:],"PSA")'
    suite.add_result(book, "after_PSA", spectrum, periods)
    in_range = "AND([shown_T]>=[scaling_T_min],[shown_T]<=[scaling_T_max])"
    shortfall = f'IF(AND({in_range},[shown_PSA]>0),LN([shown_target]/[shown_PSA]),"")'
    work.table(
        [
            Column("shown_target", q.target, f"[rule_level]*{design_Sa('[shown_T]')}"),
            Column("shown_shortfall", q.ratio, shortfall),
            Column("before_PSA", q.PSA, "[seed_factor]*[shown_PSA]"),
        ],
        periods,
    )
    fitted = f"IF({_MATCHES},IFERROR(EXP(AVERAGE([shown_shortfall:?])),1),1)"
    sheet.step("seed_factor", q.seed_factor, fitted, shown=_SEED_FACTOR, minor=True)
    spectra = [
        Series(_BEFORE, "shown_T", "before_PSA", "thin", colour=suite.GREY),
        Series(_AFTER, "shown_T", "after_PSA"),
        Series(q.target.label, "shown_T", "shown_target", "dashed"),
    ]
    sheet.charts(Chart(q.PSA.label, "T (s)", "PSA (g)", spectra, x_range=(0, 4)), rows=18)

    sources = {
        "before": (suite.RECORDED_DATA, "[seed_factor]*"),
        "after": (suite.SHOWN_DATA, ""),
    }
    for item, title, axis in (
        ("acceleration", q.acceleration.label, "üg (g)"),
        ("velocity", Text("Ground velocity", "Kecepatan tanah"), "v (m/s)"),
        ("displacement", Text("Ground displacement", "Perpindahan tanah"), "u (m)"),
    ):
        for when, (data, factor) in sources.items():
            name = f"{when}_{item}"
            if item == "acceleration":
                suite.add_array(book, name, f"IFERROR({factor}{data}+0,0)", rows, "0")
            else:
                call = f'{factor}GM_MEASURES({data},[shown_dt],"{item}")'
                suite.add_result(book, f"{name}_found", call, rows)
                suite.trace(book, name, f"{name}_found")
        histories = [
            replace(suite.against_time(_BEFORE, f"before_{item}"), colour=suite.GREY),
            suite.against_time(_AFTER, f"after_{item}"),
        ]
        sheet.charts(Chart(title, "t (s)", axis, histories), rows=13)


def add_sheet(book: Book) -> None:
    _inputs(book)
    sheet = book.sheet(Text("Matching", "Pencocokan"), _TITLE)
    _adjust(book)
    _table(book, sheet)
    _tell(book, sheet)
    _charts(book, sheet)
