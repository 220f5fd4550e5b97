"""Rewrites the engineer's formulas for the new workbook. None may point at a wrong cell."""

import re
from collections.abc import Callable, Mapping

from gempa_addin.hosts.formulas import bare
from gempa_workbooks.xlsx.addresses import Bounds
from gempa_workbooks.xlsx.formula_text import BROKEN, Reference, pieces
from gempa_workbooks.xlsx.saved_cells import SavedValues
from gempa_workbooks.xlsx.transplant.terms import Loss, Lost, Remade

_MOST_CELLS = 100_000
_OTHER_FILE = re.compile(r"(?<=^\[)[1-9]\d*(?=\][^!]*!)|(?<=^'\[)[1-9]\d*(?=\])")


class Follower:
    def __init__(
        self,
        remade: Remade,
        saved: SavedValues,
        tabs: Mapping[str, str],
        names: Mapping[str, str | None],
        other_file: Callable[[int], int],
    ) -> None:
        """`tabs` are those carried. `names`, in lower case, are those renamed or gone."""
        self._remade, self._saved, self._names, self._other_file = remade, saved, names, other_file
        self._tabs = {old.lower(): new for old, new in tabs.items()}
        self._ours = {old.lower(): old for old in remade.sheets}
        self.losses: list[Loss] = []

    def follow(self, formula: str, sheet: str, what: str, *, is_filled: bool = False) -> str:
        """`is_filled`: it applies to many cells, so a relative reference stands for many too."""
        found = list(pieces(bare(formula)))
        functions = {piece.upper() for piece, _ in found if piece.endswith("(")}
        new = [self._piece(piece, reference, functions, is_filled) for piece, reference in found]
        if None in new:
            self.losses.append(Loss(Lost.REFERENCE, sheet, what))
        elif "INDIRECT(" in functions:
            self.losses.append(Loss(Lost.INDIRECT, sheet, what))
        return "".join(BROKEN if piece is None else piece for piece in new)

    def _piece(
        self, piece: str, old: Reference | None, functions: set[str], is_filled: bool
    ) -> str | None:
        if other := _OTHER_FILE.search(piece):
            return piece.replace(other[0], str(self._other_file(int(other[0]))), 1)
        if old is None:
            is_address = "INDIRECT(" in functions and piece.startswith('"')
            return None if is_address and self._spells_a_changed_sheet(piece) else piece
        if old.area and old.sheet.lower() in self._ours:
            is_relative = old.area.count("$") < 2 * len(old.area.split(":"))
            if "OFFSET(" in functions or (is_filled and is_relative):
                return None
            new = self._cells(self._ours[old.sheet.lower()], old.area)
        else:
            new = self._renamed(old)
        return piece if new == old else new and str(new)

    def _spells_a_changed_sheet(self, text: str) -> bool:
        renamed = (old for old, new in self._tabs.items() if new.lower() != old)
        text = text.lower().replace("'", "")
        return any(f"{old}!".replace("'", "") in text for old in (*self._ours, *renamed))

    def _renamed(self, old: Reference) -> Reference | None:
        name = self._names.get(old.name.lower(), old.name)
        sheets = old.sheet.split(":")
        if name is None or (len(sheets) > 1 and self._spans_ours(*sheets)):
            return None
        if ours := self._ours.get(old.sheet.lower()):
            return old._replace(sheet=self._remade.sheets[ours] or "", name=name)
        return old._replace(sheet=":".join(self._tabs.get(x.lower(), x) for x in sheets), name=name)

    def _spans_ours(self, *ends: str) -> bool:
        order = [tab.lower() for tab in self._saved.sheets]
        places = [order.index(end.lower()) for end in ends if end.lower() in order] or [0]
        return any(tab in self._ours for tab in order[min(places) : max(places) + 1])

    def _cells(self, sheet: str, area: str) -> Reference | None:
        """A range is followed if it moved as one block. A column may lose its blank end."""
        old = Bounds.of(area)
        rows, columns = old.size
        start = self._remade.moved(sheet, old.top, old.left)
        if start is None or rows * columns > _MOST_CELLS:
            return None
        down, across = start[1] - old.top, start[2] - old.left
        went = {at: self._remade.moved(sheet, *at) for at in old.positions()}
        kept = {at for at, to in went.items() if to == (start[0], at[0] + down, at[1] + across)}
        last = max(kept)
        if last != (old.bottom, old.right) and columns > 1:
            return None
        for at in went.keys() - kept:
            value = self._saved.value(sheet, *at)
            is_filler = value in (None, "") or (at < last and isinstance(value, str))
            if not is_filler or (at < last and went[at]):
                return None
        corners = [start[1:], (last[0] + down, last[1] + across)]
        spelled = (
            _like(corner, Bounds(*at, *at).spelled("$"))
            for corner, at in zip(area.split(":"), corners, strict=False)
        )
        return Reference(start[0], ":".join(spelled))


def _like(corner: str, absolute: str) -> str:
    """With a `$` where the old corner had one."""
    _, letters, row = absolute.split("$")
    return "$" * corner.startswith("$") + letters + "$" * ("$" in corner[1:]) + row
