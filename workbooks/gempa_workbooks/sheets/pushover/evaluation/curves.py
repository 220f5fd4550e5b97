"""Each further curve in ADRS form, under the names that the capacity sheet gives the first."""

from gempa.catalogue import elf, pushover
from gempa.catalogue import evaluation as q
from gempa.text import Text
from gempa_workbooks.document import DASH, Book, Column, Sheet, sentence, words
from gempa_workbooks.sheets.pushover import capacity
from gempa_workbooks.sheets.pushover.evaluation.inputs import steps_of
from gempa_workbooks.sheets.pushover.evaluation.naming import Push, pushes
from gempa_workbooks.sheets.pushover.inputs import of_floor, typed_shape
from gempa_workbooks.sheets.pushover.refusals import Attempt, tell_refusals

_SPARE_STEPS = 20
_TOO_LONG = Text(
    "It has outgrown the room for its calculation; gempa new --from gives more.",
    "Barisnya melebihi tempat perhitungannya; gempa new --from memberi tempat lebih.",
)


def typed_curve(push: Push) -> str:
    """The first two arguments of a pushover function, as they were typed."""
    if push.number == 1:
        return capacity.TYPED
    return f"[{push.input('displacement')}:],[{push.input('shear')}:]"


def named(push: Push) -> str:
    """A formula for what a message calls the curve."""
    return f'{words(q.curve.label)}&" "&[push{push.number}_label]'


def _further_curve(book: Book, sheet: Sheet, push: Push) -> None:
    work, c, weights = book.work, push.prefix, push.input("weight")
    own_weights = f"IF([filled_{weights}],{of_floor(weights)},{of_floor('in_weight')})"
    work.table(
        [
            Column(f"{c}_source_w", elf.weight, own_weights),
            Column(f"{c}_source_shape", pushover.mode_shape, typed_shape(push.input("mode_shape"))),
            *capacity.floor_columns(c, totals=False),
        ],
        book.storeys,
    )
    capacity.add_roof(work, c)
    work.hidden(f"{c}_W", f"SUM([{c}_w:])", elf.W)
    work.hidden(f"{c}_PF1", f"SUM([{c}_w_phi:])/SUM([{c}_w_phi2:])", pushover.PF1)
    work.hidden(f"{c}_alpha1", f"[{c}_PF1]*SUM([{c}_w_phi:])/[{c}_W]", pushover.alpha1)

    # The result is cut to the rows here, and a curve that is cut would be another curve.
    room, typed = steps_of(book, push) + _SPARE_STEPS, f"[{push.input('displacement')}:?]"
    work.unguarded(f"{c}_too_long", f"IFERROR(COUNTA({typed})>={room},FALSE)", constant=True)
    fits = f'AND(NOT([{c}_too_long]),[{c}_curve_fault]="")'
    work.table(capacity.adrs_columns(c, typed_curve(push), fits), room)
    slope = f"MAX([{c}_secant:])*[{c}_PF1]/([{c}_alpha1]*[{c}_W])"
    work.hidden(f"{c}_k0", slope, pushover.slope)

    call = f"IF([{c}_has_curve],PUSHOVER_CURVE({typed_curve(push).replace(':]', ':?]')}),0)"
    tell_refusals(sheet, [Attempt(f"{c}_curve", named(push), f"{c}_d@1", call)])
    for condition, said in (
        (f"[{c}_too_long]", _TOO_LONG),
        (capacity.is_no_first_mode(c), capacity.NO_FIRST_MODE),
    ):
        told = Text("✗ {curve}: {said}", "✗ {curve}: {said}")
        sheet.warning(condition, told.format(curve=q.curve_name(push.number), said=said))


def _tell_of_straight_lines(book: Book, sheet: Sheet) -> None:
    assumed = "&".join(
        f"IF(AND([push{push.number}_has_curve],NOT([filled_{push.input('mode_shape')}])),"
        f'", {push.number}","")'
        for push in pushes(book.entries)[1:]
    )
    book.work.unguarded("straight_curves", f"MID({assumed},3,99)")
    said = Text(
        "No mode shape was typed for curve [straight_curves]: a straight line is assumed.",
        "Bentuk ragam kurva [straight_curves] tidak diisi, sehingga diasumsikan linear.",
    )
    sheet.message(f'IF([straight_curves]="","",{sentence(said)})')


def add_curves(book: Book, sheet: Sheet) -> None:
    every = pushes(book.entries)
    sheet.section(Text("The curves", "Data tiap kurva"))

    def each(formula: str) -> list[str]:
        return [formula.format(c=push.prefix, n=push.number) for push in every]

    typed = "[in_pushover_curve_type?]"
    own_type = f'IF(OR({typed}="",{typed}={DASH}),[pushover_behaviour],{typed})'
    period = capacity.secant_period("1", "[{c}_k0]")
    sheet.table(
        [
            Column(
                "curve_label", q.curve, each('IF([#]<=[curves_in_use],[push{n}_label],"")'), span=4
            ),
            Column(
                "curve_type",
                pushover.behaviour,
                f'IF(AND([curve_label]<>"",[usable_in_pushover_curve_type]),{own_type},"")',
                heading=Text("Type", "Tipe"),
            ),
            *(
                Column(
                    f"curve_{name}", quantity, each(f'IF([curve_label]="","",{formula})'), span=span
                )
                for name, quantity, formula, span in (
                    ("W", elf.W, "[{c}_W]", 2),
                    ("PF1", pushover.PF1, "[{c}_PF1]", 1),
                    ("alpha1", pushover.alpha1, "[{c}_alpha1]", 1),
                    ("Ti", pushover.initial_period, period, 1),
                    ("peak", pushover.peak_shear, "MAX([{c}_V:])", 2),
                    ("end", q.end, "MAX([{c}_d:])", 1),
                )
            ),
        ],
        len(every),
    )
    for push in every[1:]:
        _further_curve(book, sheet, push)
    if every[1:]:
        _tell_of_straight_lines(book, sheet)
