"""Puts a reading's values and sentences into the report's language and notation."""

import re
from collections.abc import Iterable, Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cached_property

from gempa import clauses
from gempa.catalogue import Quantity
from gempa.clauses import Clause
from gempa.text import Text, say
from gempa_workbooks.document.fields import FreeText
from gempa_workbooks.document.formulas import NAME_IN_TEXT, NOT_APPLICABLE, Ref, Scope
from gempa_workbooks.document.reading import Reading, Reads, is_result
from gempa_workbooks.render.word import symbols
from gempa_workbooks.render.word.blocks import Line, Span

_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)
_INDONESIAN = str.maketrans(".,", ",.")
_MORE_DIGITS = 2
_YES, _NO = Text("yes", "ya"), Text("no", "tidak")
_AND = Text("and", "dan")

_DECIMAL = r"(?<![\w.])(?<!\d,)\d+\.\d+(?!\.?\d)"
_CITING = r"(?:[Pp]asal|Tabel|Gambar|Persamaan|Gempa|ATC-40|FEMA \d+|2847:) ?\d[\d.]*"
_SHORT_CLAUSES = "|".join({re.escape(f"({one.number})") for one in clauses.ALL if one.number})
_ALSO_WORDS = {"As", "An", "Am", "Di", "Ia", "Ke", "No", "di", "ke", "in", "an", "as", "at", "ln"}


class Voice:
    def __init__(self, reading: Reading, width: float) -> None:
        """`width` is that of the text on a page, in cm."""
        self.reading, self.language, self.width = reading, reading.language, width
        self.cited: dict[Clause, None] = {}
        """Each rule that the report has used so far."""

    def say(self, wording: Text | str) -> str:
        return say(wording, self.language)

    def listed(self, wordings: Iterable[Text | str]) -> str:
        """As "a, b and c"."""
        *first, last = map(self.say, wordings)
        return f"{', '.join(first)} {self.say(_AND)} {last}" if first else last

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

    def value(self, ref: Ref) -> str:
        value, quantity = self.reading.value(ref), self.reading.quantities.get(ref)
        decimals = quantity.decimals if quantity else None
        if ref.name.startswith("in_"):
            decimals = typed_digits([value], decimals)
        return self.shown(value, decimals)

    def filled(self, text: Text, scope: Scope) -> str | None:
        """With each `[name]` as its value; None while one of them has none."""
        said = self.say(text)
        if not all(is_result(self.reading.value(scope.ref(x))) for x in NAME_IN_TEXT.findall(said)):
            return None
        return NAME_IN_TEXT.sub(lambda found: self.value(scope.ref(found[1])), said)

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
        text = self.say(wording)
        if text in self._users_texts:
            return (Span(text),)
        spans: list[Span] = []
        for at, piece in enumerate(re.split(f"({symbols.WORD.pattern})", text)):
            if at % 2 and piece in self._symbols and piece not in self._users_texts:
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
        return {word for word in words if len(word) > 1} - _ALSO_WORDS

    def symbol(self, quantity: Quantity) -> Line:
        is_name = quantity.decimals is None
        return (Span(quantity.symbol),) if is_name else symbols.typeset(quantity.symbol)


def typed_digits(values: Sequence[Reads], decimals: int | None) -> int | None:
    """An input keeps a digit or two more than usual, where that shows it exactly."""
    if decimals is None:
        return None
    numbers = [value for value in values if isinstance(value, float)]
    tried = range(decimals, decimals + _MORE_DIGITS + 1)
    return next((n for n in tried if all(abs(round(x, n) - x) < 1e-11 for x in numbers)), decimals)
