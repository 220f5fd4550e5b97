"""Hands that give the commands of Calc's menus, and eyes that read the inputs by where they stand.

Nothing here recalculates, and no result is read until it is asked for: either would wake cells
that had stopped following their inputs, and hide that they had.
"""

from typing import NamedTuple

from openpyxl.utils import get_column_letter

_LAST_COLUMN = 1024


def address(top, left, bottom=None, right=None):
    corners = (top, left), (bottom or top, right or left)
    return ":".join(dict.fromkeys(f"{get_column_letter(j)}{i}" for i, j in corners))


def whole_rows(top, bottom=None):
    return address(top, 1, bottom, _LAST_COLUMN)


class Edit(NamedTuple):
    """One that is in force, and that the eye has to allow for."""

    depth: int  # in Calc's list of what can be undone
    sheet: str
    row: int = 0
    rows_added: int = 0
    is_awkward: bool = False


class Desk:
    def __init__(self, calc, path, form):
        self.calc, self.form, self.path = calc, form, path
        self.edits, self.depth, self.story = [], 0, []
        calc.configure("/org.openoffice.Office.Common/Undo", "Steps", 1000)
        calc.open(path.as_uri(), False)

    def press(self, sheet, cells, command, **arguments):
        """Whether Calc did something that can be undone."""
        if not self.calc.is_in_view(sheet, cells):
            self.depth = self.calc.press(sheet, cells, "ShowRow", {})
        before, self.depth = self.depth, self.calc.press(sheet, cells, command, arguments)
        self.story.append(" ".join(map(str, [command, f"{sheet}!{cells}", *arguments.values()])))
        return self.depth > before

    def type(self, sheet, row, column, entry):
        assert self.press(sheet, address(row, column), "EnterString", StringName=str(entry))

    def enter(self, name, entry, index=0):
        self.type(*self.place(name, index), entry)

    def fill(self, table, row, entries):
        for name, entry in entries.items():
            self.type(table.sheet, row, table.columns[name], entry)

    def clear(self, sheet, cells):
        self.press(sheet, cells, "ClearContents")

    def move(self, sheet, cells, target):
        assert self.press(sheet, cells, "Cut"), self.story
        assert self.press(sheet, target, "Paste"), self.story

    def insert_row(self, sheet, row):
        assert self.press(sheet, whole_rows(row), "InsertRowsBefore"), self.story
        self.edits.append(Edit(self.depth, sheet, row, +1))

    def delete_row(self, sheet, row):
        assert self.press(sheet, whole_rows(row), "DeleteRows"), self.story
        self.edits.append(Edit(self.depth, sheet, row, -1))

    def sort(self, table, name, ascending):
        """Whether Calc would: it sorts no merged cells."""
        used = list(self.used_rows(table))
        cells = self.block(table, used[0], used[-1])
        key = {"Col1": table.columns[name], "Ascending1": ascending}
        return self.press(table.sheet, cells, "DataSort", ByRows=True, HasHeader=False, **key)

    def undo(self):
        self.press(self.form.sheets[0], "A1", "Undo")
        self.edits = [edit for edit in self.edits if edit.depth <= self.depth]

    def note_awkward(self, sheet):
        """The last edit is one for which the workbook may withdraw its results, if it says so."""
        self.edits.append(Edit(self.depth, sheet, is_awkward=True))

    def save(self, path):
        self.calc.save(path.as_uri())
        self.story.append(f"Save {path}")
        return path

    def reopen(self, path):
        self.calc.open(self.save(path).as_uri(), False)
        self.story.append("Reopen")
        self.edits, self.depth = [edit._replace(depth=0) for edit in self.edits], 0

    def row_now(self, sheet, row):
        for edit in self.edits:
            if edit.sheet == sheet and edit.row <= row:
                row += edit.rows_added
        return row

    def rows(self, table):
        """All that lie between the headings and the closing row."""
        heading, closing = (self.row_now(table.sheet, i) for i in (table.heading, table.closing))
        return range(heading + 1, closing)

    def block(self, table, top, bottom):
        return address(top, min(table.columns.values()), bottom, table.width)

    def place(self, name, index=0):
        if single := self.form.singles.get(name):
            return single.sheet, self.row_now(single.sheet, single.row), single.column
        table = self.form.table_of(name)
        return table.sheet, self.rows(table)[index], table.columns[name]

    def typed(self):
        return {
            (sheet, row, column): int(value) if _is_whole(value) else value
            for sheet in self.form.sheets
            for row, column, value in self.calc.typed(sheet)
        }

    def used_rows(self, table, typed=None):
        """From each row that holds something, to what it holds."""
        typed = typed or self.typed()
        rows = {
            row: {
                name: typed[table.sheet, row, column]
                for name, column in table.columns.items()
                if (table.sheet, row, column) in typed
            }
            for row in self.rows(table)
        }
        return {row: entries for row, entries in rows.items() if entries}

    def inputs(self):
        """The entries as they stand, and whether the workbook has no excuse to withdraw results."""
        typed = self.typed()
        places = {name: self.place(name) for name in self.form.singles}
        entries = {name: typed[place] for name, place in places.items() if place in typed}
        is_plain = not any(edit.is_awkward for edit in self.edits)
        for table in self.form.tables:
            used = self.used_rows(table, typed)
            rows = list(used.values())
            is_plain &= max(used, default=0) < self.rows(table).start + table.room
            if table.repeats_levels and used:
                rows, all_have_levels = self._by_level(table, used, typed)
                is_plain &= all_have_levels
            for name in table.columns:
                column = [row.get(name) for row in rows]
                while column and column[-1] is None:
                    column.pop()
                entries |= {name: column} if column else {}
        return entries, is_plain

    def _by_level(self, table, used, typed):
        """A row for each storey: the one beside which its level is shown. Strays come last."""
        storeys = list(self.used_rows(self.form.table_of("in_elevation"), typed).values())
        rows = self.rows(table)
        shown = self.calc.shown(table.sheet, address(rows[0], 1, rows[-1], 2))
        labelled = [row for row, label in zip(rows, shown, strict=True) if any(label)]
        found, strays = [{} for _ in storeys], []
        for row, entries in used.items():
            elevation = shown[row - rows[0]][1]
            fits = [
                i for i, storey in enumerate(storeys) if storey.get("in_elevation") == elevation
            ]
            if len(fits) != 1 and row in labelled[: len(storeys)]:
                fits = [labelled.index(row)]
            if len(fits) == 1 and not found[fits[0]]:
                found[fits[0]] = entries
            else:
                strays.append(entries)
        return found + strays, not strays


def _is_whole(value):
    return isinstance(value, float) and value.is_integer()
