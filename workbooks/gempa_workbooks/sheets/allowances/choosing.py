"""An allowance is an input that is refused, with the condition, unless all its conditions hold."""

from collections.abc import Mapping
from dataclasses import replace

from gempa.catalogue import Quantity
from gempa.sni1726.allowances import NEEDS, Condition
from gempa.text import Text
from gempa_workbooks.document import Blank, Book, Field, Rule, Sheet, Weight, value_of
from gempa_workbooks.sheets.answers import YES_NO, answer

_UNPROVEN = Text(
    "is refused until the inputs show {what}", "ditolak sampai masukan membuktikan {what}"
)
_EVIDENCE: Mapping[Condition, Text | str] = {
    Condition.FAR_FROM_FAULTS: "[in_S1]",
    Condition.SHORT_TA: Text(
        "Ta = [Ta_x] and [Ta_y] s; Ts = [Ts] s", "Ta = [Ta_x] dan [Ta_y] detik; Ts = [Ts] detik"
    ),
    Condition.STIFF_DIAPHRAGMS: "[in_flexible_span]",
    Condition.FIRM_SITE: value_of("in_site_class"),
    Condition.ORDINARY_RISK: value_of("in_risk_category"),
}
_USED = Text("An allowance is used ({clause}): {what}.", "Keringanan digunakan ({clause}): {what}.")


def _capitalised(words: str) -> str:
    """A symbol such as ρ keeps its case."""
    return words[0].upper() + words[1:] if words[0].isascii() else words


def offer(
    book: Book,
    sheet: Sheet,
    name: str,
    quantity: Quantity,
    conditions: Mapping[Condition, str],
    *,
    hint: Text | None = None,
) -> str:
    """Ask for `in_allow_<name>`, and start its section. Returns the condition that it applies.

    Each of `conditions` is a formula for TRUE or FALSE, or for "" while that is unknown.
    """
    entry, holds = f"in_allow_{name}", {x: f"{name}_{x.name.lower()}" for x in conditions}
    failed, unproven = (
        [
            Rule(f'AND([chosen]<>"no",[holds_{held}?]&""="{state}")', said.format(what=x.value))
            for x, held in holds.items()
        ]
        for state, said in (("0", NEEDS), ("", _UNPROVEN))
    )
    book.inputs.add(Field(entry, quantity, YES_NO, Blank.SKIPS, hint, [*failed, *unproven]))
    sheet.unguarded(f"allowed_{name}", f'AND([{entry}]<>"",[{entry}]<>"no")', constant=True)
    allowed = f"[allowed_{name}]"
    asked = f'OR({allowed},[problem_{entry}?]<>"")'

    sheet.section(quantity.label)
    for condition, held in holds.items():
        sheet.hidden(f"test_{held}", conditions[condition])
        sheet.hidden(f"holds_{held}", f"IF([test_{held}],1,0)")
        tested = replace(quantity, label=Text(*map(_capitalised, condition.value)))
        shown = _EVIDENCE.get(condition, "")
        sheet.step(held, tested, answer(f"[holds_{held}]=1"), shown=shown, when=asked)
    used = replace(quantity, label=Text("The allowance is used", "Keringanan digunakan"))
    sheet.step(f"{name}_used", used, answer(allowed), when=asked, out=True)
    assert quantity.clause is not None
    said = _USED.format(clause=sheet.cite(quantity.clause), what=quantity.label)
    sheet.warning(allowed, said, Weight.REMARK)
    return allowed
