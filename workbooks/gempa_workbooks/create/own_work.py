"""Takes the engineer's own sheets, names, pictures, comments and headers into the new workbook."""

import html
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from gempa.errors import InputError
from gempa.text import Text, joined, say
from gempa_workbooks.calc import calculate
from gempa_workbooks.document.formulas import Ref
from gempa_workbooks.render.xlsx.layout import Layout
from gempa_workbooks.render.xlsx.places import Place
from gempa_workbooks.render.xlsx.printing import footer_of
from gempa_workbooks.render.xlsx.writer import RECORD_SHEET
from gempa_workbooks.saved.workbook import TYPED, Workbook
from gempa_workbooks.xlsx import frozen
from gempa_workbooks.xlsx.structure import NamedRange
from gempa_workbooks.xlsx.transplant import Drawing, Remade, transplant

Cell = tuple[str, int, int]

_CARRIED = Text("Your own sheets were carried over", "Lembar Anda sendiri ikut dibawa")
_DAMAGED = Text(
    "the old file is damaged, so your own sheets, pictures and comments were not carried",
    "berkas lama rusak, jadi lembar, gambar dan komentar Anda tidak dibawa",
)


def with_own_work(
    parts: dict[str, bytes], new: Layout, old: Workbook, path: Path
) -> tuple[dict[str, bytes], list[Text], list[Text]]:
    """The new package; what to say of what was carried; and a line for each thing that was not."""
    try:
        done = transplant(old.calculation.parts, parts, _Remaking(old, new).remade())
    except (ValueError, LookupError):
        return parts, [], [_DAMAGED]
    lost = [
        joined(": ", ", ".join(filter(None, [loss.sheet, loss.what])), loss.kind.value)
        for loss in done.losses
    ]
    if not done.tabs:
        return done.parts, [], lost
    parts = done.parts
    with suppress(InputError):  # a formula that only Excel reads is calculated when it opens
        parts = calculate(path, parts).saved_parts()
    return parts, [joined(": ", _CARRIED, ", ".join(done.tabs.values()))], lost


class _Remaking:
    """Which of the old workbook is Gempa's own, and where that stands in the new one."""

    def __init__(self, old: Workbook, new: Layout) -> None:
        assert old.identity is not None
        self._old, self._new, self._identity = old, new, old.identity
        self._went = dict(self._cells())

    def remade(self) -> Remade:
        return Remade(
            self._sheets(),
            lambda *cell: self._went.get(cell),
            self._is_our_name,
            self._is_our_drawing,
            ["&L{}&R{}".format(*footer_of(self._identity.release))],
        )

    def _is_our_name(self, name: str) -> bool:
        if manifest := self._identity.manifest:
            return name in manifest.names or name.startswith("gempa_")
        return name.startswith((*TYPED, "out_", "gempa_"))

    def _cells(self) -> Iterator[tuple[Cell, Cell]]:
        old, places = self._old, self._new.places
        unmoved = {made_as for made_as in self._identity.tabs if self._is_unmoved(made_as)}
        for ref, was in old.outline.places.items() if old.outline else ():
            if was.sheet in unmoved and (now := self._place_now(ref)):
                yield from _paired(old.tab(was.sheet), was, now)
        for name, at in (old.calculation.names | old.entries).items():
            if at and name in places.defined and not name.startswith("gempa_"):
                yield from _paired(at.sheet, at, places.defined[name])

    def _place_now(self, ref: Ref) -> Place | None:
        try:
            return self._new.places[ref]
        except (LookupError, ValueError):
            return None

    def _is_unmoved(self, made_as: str) -> bool:
        """No row or column has been inserted, so the outline's addresses still hold."""
        assert self._identity.manifest is not None
        value, tab = self._old.calculation.value, self._old.tab(made_as)
        constants = self._identity.manifest.sheets[made_as].constants
        return all(value(tab, row, column) == text for row, column, text in constants if text)

    def _sheets(self) -> dict[str, str | None]:
        """Each of ours goes to the sheet of the same title, or to the one that took its names."""
        votes = Counter((old[0], new[0]) for old, new in self._went.items())
        found: dict[str, str | None] = {old: new for (old, new), _ in votes.most_common()[::-1]}
        titles = {say(grid.name, self._identity.language): grid.tab for grid in self._new.grids}
        tabs = self._identity.tabs or {tab: tab for tab in titles}
        for made_as, tab in tabs.items():
            found[tab] = titles.get(made_as) or found.get(tab)
        hidden = (x for x in self._old.calculation.sheets if x.startswith(frozen.SHEET))
        return found | dict.fromkeys((RECORD_SHEET, *hidden))

    def _is_our_drawing(self, drawing: Drawing) -> bool:
        if drawing.kind == "picture":
            return bool(self._identity.manifest) and drawing.content == self._logo()
        if drawing.kind != "chart":
            return False
        xml = html.unescape(drawing.content.decode(errors="replace"))
        language = self._identity.language
        work = self._old.tab(say(self._new.work.name, language))
        titles = {say(one.chart.title, language) for x in self._new.grids for one in x.drawn}
        first_words = re.findall(r"<a:t>([^<]*)", xml)[:1]
        return bool(re.search(rf">'?{re.escape(work)}'?!", xml) or titles & {*first_words})

    def _logo(self) -> bytes | None:
        return self._identity.manifest.look.logo if self._identity.manifest else None


def _paired(sheet: str, old: Place | NamedRange, new: Place) -> Iterator[tuple[Cell, Cell]]:
    for down in range(min(old.rows or 1, new.rows or 1)):
        for across in range(min(old.columns, new.columns)):
            was = sheet, old.row + down, old.column + across
            yield was, (new.sheet, new.row + down, new.column + across)
