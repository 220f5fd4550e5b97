"""The older list of nine conditions for a regular building, as the textbook gives it."""

from gempa.catalogue import Quantity
from gempa.catalogue import earlier as q
from gempa.earlier.regularity import GREATEST_HEIGHT, MOST_STOREYS
from gempa.sni1726.irregularity import THRESHOLDS, Irregularity
from gempa.text import Text
from gempa_workbooks.document import (
    DASH,
    NOT_CHECKED,
    Belongs,
    Blank,
    Book,
    Field,
    Part,
    Sheet,
    words,
)
from gempa_workbooks.sheets import checks
from gempa_workbooks.sheets.answers import NO, YES, YES_NO, answer, is_one_of, translated
from gempa_workbooks.sheets.building import STOREY_COUNT
from gempa_workbooks.sheets.checks.measures import NONE

_ANSWERS = {**YES_NO.options, NOT_CHECKED.en: NOT_CHECKED}
_CONDITIONS = {
    "a": Text("At most 10 storeys and 40 m", "Paling banyak 10 tingkat dan 40 m"),
    "b": Text(
        "A rectangle, or projections within 25 % of the plan",
        "Persegi panjang, atau tonjolan paling besar 25 % denah",
    ),
    "c": Text("None, or within 15 % of the plan", "Tidak ada, atau paling besar 15 % denah"),
    "d": Text(
        "Frames and walls lie along the two main axes",
        "Portal dan dinding sejajar kedua sumbu utama",
    ),
    "e": Text(
        "The tower keeps 75 % of the plan below it",
        "Bagian menjulang sedikitnya 75 % denah di bawahnya",
    ),
    "f": Text("No soft storey", "Tanpa tingkat lunak"),
    "g": Text(
        "No floor over 150 % of a neighbour, the roof apart",
        "Tiap lantai ≤ 150 % lantai terdekat, kecuali atap",
    ),
    "h": Text(
        "No shift over half the element's size", "Tanpa pergeseran di atas setengah ukuran unsur"
    ),
    "i": Text(
        "Openings within 50 %, on at most 20 % of floors",
        "Bukaan ≤ 50 %, pada paling banyak 20 % lantai",
    ),
}
_HEAVY = f'">"&({THRESHOLDS[Irregularity.V2]}+1E-10)'
_UNDER_ROOF = f'COUNTIFS([storey_rank:],"<"&{STOREY_COUNT},[V2_ratios:?],{_HEAVY})'
_SOFT = 'OR(LEFT([type_V1_x?],2)="V1",LEFT([type_V1_y?],2)="V1")'
_COMPUTED = {
    "a": answer(f"AND({STOREY_COUNT}<={MOST_STOREYS},ROUND([hn_x],10)<={GREATEST_HEIGHT:g})"),
    "f": f'IF({_SOFT},{NO},IF(AND([type_V1_x?]={NONE},[type_V1_y?]={NONE}),{YES},""))',
    "g": f'IF([type_V2]="","",IF({_UNDER_ROOF}=0,{YES},{NO}))',
}


def _call(item: str) -> str:
    stiffnesses = "[in_stiffness_x:?],[in_stiffness_y:?]"
    declared = "[regular_met],[regular_unmet]"
    call = f'SNI2002_REGULAR([in_weight:],[in_elevation:],{declared},"{item}",{stiffnesses})'
    return translated(call, _ANSWERS)


def _declarations(sheet: Sheet) -> None:
    """The letters as SNI2002_REGULAR takes them. f is declared as the soft-storey type."""
    typed = {x: f"[in_regular_{x}?]" for x in _CONDITIONS if x not in _COMPUTED}
    soft = "[in_irregular_V1?]"
    for name, key, f in (
        ("regular_met", "yes", f'{soft}="no"'),
        ("regular_unmet", "no", is_one_of(soft, ("yes", "extreme"))),
    ):
        tests = {letter: f'{cell}="{key}"' for letter, cell in typed.items()} | {"f": f}
        sheet.hidden(name, '"-"' + "".join(f'&IF({t}," {x}","")' for x, t in tests.items()))


def _condition(sheet: Sheet, name: str, quantity: Quantity, formula: str, shown: Text) -> None:
    """A step that says "not checked" where the formula is blank."""
    known = f"[met_{name}?]"
    sheet.hidden(f"met_{name}", formula)
    sheet.step(
        f"regular_{name}",
        quantity,
        f'IF({known}="",{words(NOT_CHECKED)},{known})',
        shown=shown,
        engine=f'IF({known}="",{DASH},{_call(name if name in _CONDITIONS else "regular")})',
        out=True,
    )


def build(book: Book) -> None:
    book.inputs.section(
        Text(
            "Older conditions of regularity (optional)",
            "Syarat gedung beraturan SNI 2002 (opsional)",
        ),
        Belongs.DESIGN,
    )
    sheet = book.sheet(
        Text("Regularity", "Keberaturan"),
        Text("The older list for a regular building", "Syarat gedung beraturan menurut SNI 2002"),
    )
    _declarations(sheet)
    sheet.section(Text("Is the condition met?", "Pemenuhan syarat"))
    for letter, condition in _CONDITIONS.items():
        quantity = q.CONDITIONS[letter]
        formula = _COMPUTED.get(letter)
        if formula is None:
            name = f"in_regular_{letter}"
            book.inputs.add(Field(name, quantity, YES_NO, Blank.SKIPS, condition))
            formula = answer(f'[{name}]="yes"')
        _condition(sheet, letter, quantity, formula, condition)
    answers = [f"[regular_{letter}?]" for letter in _CONDITIONS]
    unmet, met = (",".join(f"{found}={word}" for found in answers) for word in (NO, YES))
    _condition(
        sheet,
        "all",
        q.regular,
        f'IF(OR({unmet}),{NO},IF(AND({met}),{YES},""))',
        Text("All nine are met", "Kesembilan syarat dipenuhi"),
    )
    sheet.verdict("regular_ok", q.regular_ok, f"[met_all]={YES}", out=True, for_comparison=True)
    sheet.note(
        Text(
            "This list is for comparison. Under SNI 1726:2019, Tables 13, 14 and 16 decide.",
            "Daftar ini untuk pembanding. Menurut SNI 1726:2019, yang berlaku Tabel 13, 14, dan "
            "16.",
        )
    )


PART = Part("regularity", build, needs=(checks.PART,))
