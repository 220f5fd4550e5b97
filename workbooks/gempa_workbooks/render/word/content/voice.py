"""Puts a reading's values and sentences into the report's language and notation."""

import math
import re
from collections.abc import Iterable, Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cached_property

from gempa import clauses
from gempa.catalogue import Quantity
from gempa.clauses import Clause
from gempa.text import Text, say
from gempa_workbooks.document.fields import FreeText
from gempa_workbooks.document.formulas import NAME_IN_TEXT, NOT_APPLICABLE, WRONG, Ref, Scope
from gempa_workbooks.document.items import Step, Verdict, Weight
from gempa_workbooks.document.reading import Outcome, Reading, Reads, is_result
from gempa_workbooks.render.word import symbols
from gempa_workbooks.render.word.blocks import Line, Span

_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)
_INDONESIAN = str.maketrans(".,", ",.")
_MORE_DIGITS, _RATIO_DIGITS = 2, 3
_YES, _NO = Text("yes", "ya"), Text("no", "tidak")
_AND, _IN_DIRECTION = Text("and", "dan"), Text("In direction", "Pada arah")

_DECIMAL = r"(?<![\w.])(?<!\d,)\d+\.\d+(?!\.?\d)"
_CITING = r"(?:[Pp]asal|Tabel|Gambar|Persamaan|Gempa|ATC-40|FEMA \d+|2847:) ?\d[\d.]*"
_SHORT_CLAUSES = "|".join({re.escape(f"({one.number})") for one in clauses.ALL if one.number})
_ALSO_SYMBOLS = {"MCER", "Cs,min", "Fpx", "Fpx,0", "Fpx,min", "Mta", "Ax", "Δmax", "Δavg"}
_ALSO_WORDS = {"As", "An", "Am", "Di", "Ia", "Ke", "No", "di", "ke", "in", "an", "as", "at", "ln"}


class Voice:
    def __init__(self, reading: Reading, width: float) -> None:
        """`width` is that of the text on a page, in cm."""
        self.reading, self.language, self.width = reading, reading.language, width
        self.cited: dict[Clause, None] = {}
        """Each rule that the report has used so far."""
        self.spoken: set[str] = set()
        """All its running text so far."""

    def say(self, wording: Text | str) -> str:
        return say(wording, self.language)

    def listed(self, wordings: Iterable[Text | str]) -> str:
        """As "a, b and c"."""
        *first, last = map(self.say, wordings)
        comma = "," if self.language == "id" and first[1:] else ""
        return f"{', '.join(first)}{comma} {self.say(_AND)} {last}" if first else last

    def cite(self, clause: Clause | None) -> str:
        if clause is not None:
            self.cited[clause] = None
        return self.reading.contents.citer(clause)

    def number(self, value: float, decimals: int | None) -> str:
        """Rounded as a spreadsheet does: from 15 digits, and a half away from zero."""
        exact = Decimal(f"{value:.15g}")
        if decimals is None:
            text = f"{exact:f}"
        else:
            rounded = exact.quantize(Decimal(1).scaleb(-decimals), context=_ROUNDING)
            text = f"{rounded or abs(rounded):,f}"
        return self.notated(text).replace("-", "−")

    def notated(self, number: str) -> str:
        """From the English notation of one number."""
        return number.translate(_INDONESIAN) if self.language == "id" else number

    def shown(self, value: Reads, decimals: int | None) -> str:
        if isinstance(value, bool):
            return self.say(_YES if value else _NO)
        if isinstance(value, str):
            return self.with_commas(value)
        return NOT_APPLICABLE if value is None else self.number(value, decimals)

    def value(self, ref: Ref, margin: float = 0) -> str:
        """With as many more digits as show a change of `margin` times itself."""
        value, quantity = self.reading.value(ref), self.reading.quantities.get(ref)
        decimals = quantity.decimals if quantity else None
        if ref.name.startswith("in_"):
            decimals = typed_digits([value], decimals)
        if margin and decimals and isinstance(value, float) and value:
            decimals = max(decimals, _digits_showing(margin * value))
        return self.shown(value, decimals)

    def margin(self, verdict: Verdict) -> float:
        """By how much of its limit a check fails, or 0. A near miss must not read as a pass."""
        ratio = self.reading.value(verdict.ratio)
        fails = self.reading.outcome(verdict) == Outcome.FAILED and isinstance(ratio, float)
        return max(round(float(ratio or 0) - 1, 9), 0) if fails else 0

    def ratio(self, verdict: Verdict) -> str:
        margin = self.margin(verdict)
        digits = max(_RATIO_DIGITS, _digits_showing(margin)) if margin else _RATIO_DIGITS
        return self.shown(self.reading.value(verdict.ratio), digits)

    def in_words(self, step: Step) -> str:
        """A code, such as a system's, goes with its name where its working is just that name."""
        value, working = self.value(step.ref), self.reading.chosen(step.working)
        if isinstance(working, Text) and NAME_IN_TEXT.fullmatch(working.en):
            name = self.filled(working, step.ref.scope) or value
            return name if name.startswith(value) else f"{value}: {name}"
        return value

    def filled(self, text: Text, scope: Scope) -> str | None:
        """With each `[name]` as its value; None while one of them has none."""
        said = self.say(text)
        if not all(is_result(self.reading.value(scope.ref(x))) for x in NAME_IN_TEXT.findall(said)):
            return None
        return NAME_IN_TEXT.sub(lambda found: self.value(scope.ref(found[1])), said)

    def of_direction(self, sentence: str, direction: str) -> str:
        """Led by its direction, unless it names that itself."""
        x = direction.upper()
        if not x or re.search(rf"\b(?i:direction|arah|in) {x}\b", sentence):
            return sentence
        return f"{self.say(_IN_DIRECTION)} {x}, {in_a_sentence(sentence)}"

    def remarks(self, weight: Weight) -> list[str]:
        """Each message of this weight that is in force, once."""
        directions: dict[str, set[str]] = {}
        for message in self.reading.contents.remarks:
            if message.weight == weight and (said := self.reading.value(message.ref)):
                text = self.with_commas(str(said)).removeprefix(f"{WRONG} ")
                directions.setdefault(text, set()).add(message.ref.scope.direction)
        return [
            self.of_direction(text, *found) if len(found) == 1 else text
            for text, found in directions.items()
        ]

    def with_commas(self, made: str) -> str:
        """Text that a formula made, whose numbers have the calculator's decimal point."""
        if self.language != "id" or "." not in made:
            return made
        return self._numbers.sub(lambda x: x[0].replace(".", ",") if x["number"] else x[0], made)

    @cached_property
    def _numbers(self) -> re.Pattern[str]:
        dotted = (text for text in self._users_texts if re.search(r"\d\.\d", text))
        kept = (rf"(?<!\d){re.escape(x)}(?!\d)" for x in sorted(dotted, key=len, reverse=True))
        return re.compile("|".join([*kept, _CITING, _SHORT_CLAUSES, f"(?P<number>{_DECIMAL})"]))

    @cached_property
    def _users_texts(self) -> set[str]:
        fields = self.reading.contents.fields.values()
        names = (field.name for field in fields if isinstance(field.kind, FreeText))
        cells = (cell for name in names for cell in self.reading.cells(Ref(name)))
        return {cell for cell in cells if isinstance(cell, str)}

    def line(self, wording: Text | str) -> Line:
        """Running text, with the symbols in it set as symbols."""
        self.spoken.add(text := self.say(wording))
        if text in self._users_texts:
            return (Span(text),)
        spans: list[Span] = []
        text = text.replace(" = ", "\xa0=\xa0")
        for at, piece in enumerate(pieces := re.split(f"({symbols.WORD.pattern})", text)):
            is_equated = at % 2 and len(piece) == 1 and pieces[at + 1].lstrip().startswith("=")
            if is_equated or (piece in self._symbols and piece not in self._users_texts):
                spans += symbols.typeset(piece)
            elif spans and spans[-1].form == "plain":
                spans[-1] = Span(spans[-1].text + piece)
            elif piece:
                spans.append(Span(piece))
        return tuple(spans)

    @cached_property
    def _symbols(self) -> set[str]:
        """Those with an index. A lone letter could as well be a category or a direction."""
        numeric = (x for x in self.reading.quantities.values() if x and x.decimals is not None)
        words = {word for one in numeric for word in symbols.WORD.findall(one.symbol)}
        return ({word for word in words if len(word) > 1} | _ALSO_SYMBOLS) - _ALSO_WORDS

    def symbol(self, quantity: Quantity) -> Line:
        is_name = quantity.decimals is None
        return (Span(quantity.symbol),) if is_name else symbols.typeset(quantity.symbol)


def in_a_sentence(label: str) -> str:
    """Without its capital, unless it starts with a symbol, an abbreviation or a name."""
    is_word = re.match(
        r"(?!Rayleigh|Muto|Arias|Duhamel)(?:[A-Z][a-z]{2,}|No|In|It|At)\b(?!\.)", label
    )
    return label[0].lower() + label[1:] if is_word else label


def _digits_showing(change: float) -> int:
    return -math.floor(math.log10(abs(change)))


def typed_digits(values: Sequence[Reads], decimals: int | None) -> int | None:
    """An input keeps a digit or two more than usual, where that shows it exactly."""
    if decimals is None:
        return None
    numbers = [value for value in values if isinstance(value, float)]
    tried = range(decimals, decimals + _MORE_DIGITS + 1)
    return next((n for n in tried if all(abs(round(x, n) - x) < 1e-11 for x in numbers)), decimals)
