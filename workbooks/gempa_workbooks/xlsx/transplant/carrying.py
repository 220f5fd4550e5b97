"""What the steps of a transplant share: both packages, the new names of things, and the losses."""

from functools import cache
from itertools import count

from gempa_addin.hosts.formulas import calls
from gempa_workbooks.xlsx.editing import LONGEST_TAB, OFFICE, Editor, unused
from gempa_workbooks.xlsx.markup import LINK_ID, child, every, link_id, parse, section
from gempa_workbooks.xlsx.package import WORKBOOK, Parts
from gempa_workbooks.xlsx.saved_cells import SavedValues
from gempa_workbooks.xlsx.structure import (
    Definition,
    definitions,
    links_of,
    part_of,
    sheet_parts,
    tables_of,
    tabs_of,
)
from gempa_workbooks.xlsx.styles import Stylesheet, styles_of
from gempa_workbooks.xlsx.transplant.copying import Copier
from gempa_workbooks.xlsx.transplant.following import Follower
from gempa_workbooks.xlsx.transplant.restyling import Restyler
from gempa_workbooks.xlsx.transplant.terms import Loss, Lost, Remade


class Carrier:
    def __init__(self, old: Parts, new: Parts, remade: Remade) -> None:
        self.old, self.remade, self.editor = old, remade, Editor(new)
        self.old_sheets, self.new_sheets = sheet_parts(old), sheet_parts(new)
        self.copier = Copier(old, self.editor)
        self.styles = Restyler(styles_of(old), Stylesheet(self.editor))
        self.tabs = self._new_tabs()
        self.names = self._new_names(new)
        tables = (table for part in self.new_sheets.values() for table in tables_of(new, part))
        self.table_ids = count(1 + max((int(table.get("id", 0)) for table in tables), default=0))
        self.has_carried = bool(self.tabs)
        follower = Follower(
            remade, SavedValues(old), self.tabs, self.names, cache(self._other_file)
        )
        self.follow, self.losses = follower.follow, follower.losses

    def lose(self, kind: Lost, sheet: str, what: str) -> None:
        self.losses.append(Loss(kind, sheet, what))

    def _new_tabs(self) -> dict[str, str]:
        theirs = [
            tab.name
            for tab in tabs_of(self.old)
            if tab.name not in self.remade.sheets and tab.kind in ("worksheet", "chartsheet")
        ]
        return _apart(theirs, self.editor.tabs(), " ", LONGEST_TAB)

    def _new_names(self, new: Parts) -> dict[str, str | None]:
        """Of names and tables, in lower case: those that clash, and ours that no longer exist."""
        tables = [
            (sheet, table.get("displayName", ""))
            for sheet, part in self.old_sheets.items()
            for table in tables_of(self.old, part)
        ]
        ours = [one.name for one in definitions(new) if not one.sheet]
        theirs = [one.name for one in self._own_names() if not one.sheet]
        theirs += [name for sheet, name in tables if sheet in self.tabs]
        before = [*(one.name for one in definitions(self.old)), *(name for _, name in tables)]
        after = [*ours, *theirs, *(one.name for one in self._own_names())]
        gone = {name.lower() for name in before} - {name.lower() for name in after}
        renamed = _apart(theirs, ours, "_", 255).items()
        return dict.fromkeys(gone) | {old.lower(): new for old, new in renamed if new != old}

    def _own_names(self) -> list[Definition]:
        def is_theirs(one: Definition) -> bool:
            if one.sheet in self.tabs:
                return True
            has_home = not one.sheet or self.remade.sheets.get(one.sheet)
            is_excels = one.name.startswith("_xl")
            return bool(has_home) and not (is_excels or self.remade.has_name(one.name))

        return list(filter(is_theirs, definitions(self.old)))

    def carry_names(self) -> None:
        workbook, order = self.editor.tree(WORKBOOK), self.editor.tabs()
        for name, formula, sheet, is_hidden in self._own_names():
            tab = self.tabs.get(sheet) or self.remade.sheets.get(sheet) or ""
            if calls(f"{name}("):
                self.lose(Lost.NAME, tab, name)
                continue
            text = self.follow(formula, tab, name, is_filled=True)
            new_name = self.names.get(name.lower()) or name
            new = child(section(workbook, "definedNames"), "definedName", text, name=new_name)
            new.attrib.update({"localSheetId": str(order.index(tab))} if tab else {})
            new.attrib.update({"hidden": "1"} if is_hidden else {})

    def carry_look(self) -> None:
        """The new workbook's own sheets state their colours, so the theme can be the old one."""
        if self.has_carried and (theme := part_of(self.old, "theme")):
            like, content_type = "xl/theme/theme.xml", f"{OFFICE}.theme+xml"
            part = self.editor.part_of(WORKBOOK, "theme", like, "", content_type)
            self.editor.write(part, theme)
        if self.has_carried:
            self.styles.take_palette()

    def _other_file(self, number: int) -> int:
        """A link to another workbook is carried when a formula needs it, and renumbered."""
        old = list(every(parse(self.old[WORKBOOK]), "externalReference"))
        if number > len(old):
            return number
        link = links_of(self.old, WORKBOOK)[link_id(old[number - 1])]
        listed = section(self.editor.tree(WORKBOOK), "externalReferences")
        child(listed, "externalReference").set(LINK_ID, self.copier.link(WORKBOOK, link, str))
        return len(listed)


def _apart(theirs: list[str], ours: list[str], joint: str, longest: int) -> dict[str, str]:
    """Each of `theirs`, renamed if it is one of `ours`."""
    clashing = {name.lower() for name in ours}
    taken, renamed = clashing | {name.lower() for name in theirs}, {}
    for name in theirs:
        renamed[name] = unused(name, taken, joint, longest) if name.lower() in clashing else name
        taken.add(renamed[name].lower())
    return renamed
