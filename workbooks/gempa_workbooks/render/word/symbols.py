"""How a symbol that is spelt on one line, such as Cs,max or Δa/hsx, is set in type."""

import re
from functools import cache

from gempa_workbooks.render.word.blocks import Line, Span

WORD = re.compile(r"[^\W\d_²³⁴](?:,?[^\W_²³⁴]|(?<=\d)-\d)*")
"""One symbol: a letter, and what is written under it."""

_UPRIGHT = re.compile(
    r"(PG[AVD]|PS[AV]|MCE|PF|SF|SR(?=[AV](?:,|$))|SD$|PI$|IO$|LS$|CP$|EI$|SRSS$|CQC$|ABS$|ASD$|ELF$|RotD"
    r"|No$|sin$|cos$|max$|min$|[A-Z][a-z]{5,}$|[XY]$)(.*)"
)
"""Abbreviations and names, which are no letter with an index."""


def split(word: str) -> tuple[Span, str]:
    """The letter of one symbol, and its index."""
    if found := _UPRIGHT.match(word):
        return Span(found[1]), found[2]
    return Span(word[0], "italic"), word[1:].lstrip(",")


@cache
def typeset(symbol: str) -> Line:
    spans: list[Span] = []
    for piece in re.findall(rf"Σ|Δ(?=Sa|[tτ]\b)|\^\w+|{WORD.pattern}|.", symbol):
        if piece.startswith("^") and piece[1:]:
            spans.append(Span(piece[1:], "raised"))
        elif piece != "Σ" and WORD.fullmatch(piece):
            letter, index = split(piece)
            spans += [letter, Span(index, "lowered")] if index else [letter]
        else:
            spans.append(Span(piece))
    return tuple(spans)
