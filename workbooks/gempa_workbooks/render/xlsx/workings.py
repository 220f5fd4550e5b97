"""A working as the text of a cell: its symbols, and then its numbers."""

import re
from collections.abc import Callable, Iterator
from itertools import groupby

from gempa.text import Text
from gempa_workbooks.document.expressions import (
    Constant,
    Expression,
    Named,
    comparisons_in,
    in_line,
    names_in,
    negated,
)
from gempa_workbooks.document.formulas import (
    FAIL,
    NAME_IN_TEXT,
    PASS,
    Ref,
    quoted,
    sentence,
    shown,
    words,
)
from gempa_workbooks.document.items import Cases, Step, Verdict, Working
from gempa_workbooks.document.names import Names
from gempa_workbooks.document.reading import refs_in_working

_MORE_LETTERS = 4
"""That a number takes than its symbol."""
_LETTERS_IN_A_NAME = 60
"""Such as a system's."""


class WorkingText:
    def __init__(self, item: Step | Verdict, names: Names) -> None:
        self.item, self.names, self.scope = item, names, item.ref.scope

    @property
    def fixed(self) -> Text | str | None:
        """The text, where it is always the same and needs no formula."""
        working = self.item.working
        if isinstance(working, Cases) or any(refs_in_working(working, self.scope)):
            return None
        if working is None or isinstance(working, Text):
            return working or ""
        has_decimals = any(isinstance(x, Constant) and "." in x.text for x in in_line(working))
        return None if has_decimals else self._plain(working)

    @property
    def formula(self) -> str:
        return self._formula(self.item.working)

    @property
    def longest(self) -> str:
        """Text as long as the cell's can be."""
        return max(self._samples(self.item.working), key=len)

    def _samples(self, working: Working) -> Iterator[str]:
        if isinstance(working, Cases):
            yield from (*self._samples(working.holds), *self._samples(working.otherwise))
        elif working is None or isinstance(working, Text):
            yield from (self._with_room(version) for version in working or [""])
        else:
            count = len(names_in(working))
            yield self._plain(working) * (2 if count else 1) + "0" * _MORE_LETTERS * count

    def _with_room(self, text: str) -> str:
        def sample(name: re.Match[str]) -> str:
            is_words = self.names.find(Ref(name[1], self.scope)).quantity is None
            return "0" * (_LETTERS_IN_A_NAME if is_words else 2 * _MORE_LETTERS)

        return NAME_IN_TEXT.sub(sample, text)

    def _formula(self, working: Working) -> str:
        if isinstance(working, Cases):
            either = (self._formula(one) for one in (working.holds, working.otherwise))
            return "IF([{}?],{},{})".format(working.condition.name, *either)
        if working is None:
            return '""'
        if not isinstance(working, Text):
            return self._mathematics(working)
        needed = dict.fromkeys(ref.name for ref in refs_in_working(working, self.scope))
        blank = ",".join(f'[{name}?]=""' for name in needed)
        return f'IFERROR(IF(OR({blank}),"",{sentence(working)}),"")' if needed else words(working)

    def _mathematics(self, tree: Expression) -> str:
        symbols = _line(tree, lambda name: quoted(self._symbol(name)))
        if not names_in(tree):
            return symbols
        own, numbers = f"[{self.item.ref.name}?]", f'" = "&{_line(tree, shown)}'
        ready = f'{own}<>""' if self.item.quantity.decimals is None else f"ISNUMBER({own})"
        if isinstance(self.item, Verdict):
            ready = f"OR({own}={PASS},{own}={FAIL})"
            if (failing := negated(tree)) is not None:
                told = (_line(one, self._told_apart) for one in (tree, failing))
                numbers = '":  "&IF({}={},{},{})'.format(own, PASS, *told)
            elif comparisons_in(tree):  # it is not known which of them fails
                ready, numbers = f"{own}={PASS}", f'":  "&{_line(tree, shown)}'
        return f'{symbols}&IFERROR(IF({ready},{numbers},""),"")'

    def _told_apart(self, name: str) -> str:
        """A value with enough digits that a near miss does not read as 0.020 > 0.020."""
        quantity = self.names.find(Ref(name, self.scope)).quantity
        if not isinstance(self.item, Verdict) or quantity is None or not quantity.decimals:
            return shown(name)
        margin = f"ABS([{name}?]*ROUND([{self.item.ratio.name}?]-1,9))"
        digits = f"MAX({quantity.decimals},IFERROR(-INT(LOG10({margin})),0))"
        return f"FIXED([{name}?],{digits},TRUE)"

    def _symbol(self, name: str) -> str:
        quantity = self.names.find(Ref(name, self.scope)).quantity
        if quantity is None or not quantity.symbol:
            raise ValueError(f"[{name}] has no symbol to show in {self.item.ref.name}'s working")
        return quantity.symbol

    def _plain(self, tree: Expression) -> str:
        leaves = in_line(tree)
        return "".join(self._symbol(x.name) if isinstance(x, Named) else x.text for x in leaves)


def _line(tree: Expression, named: Callable[[str], str]) -> str:
    """A constant takes the reader's decimal mark, like the values beside it."""
    pieces = []
    for leaf in in_line(tree):
        if isinstance(leaf, Named):
            pieces.append(named(leaf.name))
        elif isinstance(leaf, Constant) and "." in leaf.text:
            pieces.append(f"FIXED({leaf.text},{len(leaf.text.partition('.')[2])})")
        else:
            pieces.append(quoted(leaf.text))
    runs = groupby(pieces, key=lambda piece: piece.startswith('"'))
    return "&".join(
        '"' + "".join(piece[1:-1] for piece in run) + '"' if is_text else "&".join(run)
        for is_text, run in runs
    )
