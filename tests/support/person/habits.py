"""What people do to a workbook, whatever its manual says. Each habit is one step of a play."""

from support.person.desk import address, whole_rows

_OTHER_ENTRIES = {
    "in_site_class": ["SC", "SD", "SE"],
    "in_risk_category": ["II", "III", "IV"],
    "in_system_x": ["SRPMK", "C.6", "C.1"],
    "in_TL": [6, 20],
    "in_T_model_x": [0.45, 0.8],
    "in_rho": [1, 1.3],
    "in_p_delta": ["yes", "no"],
    "in_pushover_building": ["new", "average", "poor"],
    "in_pushover_objective": ["IO", "LS", "CP"],
    "in_pushover_scale": [0.7, 1.5],
}
# A row's place in these means something (an instant, a record, a bay, a variant), so a gap may
# have no right reading.
_NUMBERED_BY_PLACE = {"in_record_1", "in_record_name", "in_bay", "in_variant_name"}


class Person:
    def __init__(self, desk, random, folder):
        self.desk, self.random, self.folder = desk, random, folder
        self.regrets = False

    def step(self):
        if self.regrets and self.random.random() < 0.7:
            habit = Person.undo  # or most of a play would be spent with nothing on show
        else:
            [habit] = self.random.choices(list(_HABITS), list(_HABITS.values()))
        self.regrets = False
        habit(self)

    def type_single(self):
        entries = self._singles() | dict.fromkeys(_OTHER_ENTRIES.keys() & self.desk.form.singles)
        name = self.random.choice(sorted(entries))
        self.desk.enter(name, self._like(name, entries[name]))

    def type_in_table(self):
        table, used = self._table()
        row = self.random.choice(list(used))
        name = self.random.choice(list(used[row]))
        self.desk.fill(table, row, {name: self._like(name, used[row][name])})

    def type_wrongly(self):
        place, entry = self._filled_cell()
        slips = ["abc", 0, "1,5 m"]
        if not isinstance(entry, str):
            slips += [-entry, entry * 1000, f"'{entry}"]
        self.desk.type(*place, self.random.choice(slips))
        self.regrets = True

    def clear_cell(self):
        (sheet, row, column), _ = self._filled_cell()
        self.desk.clear(sheet, address(row, column))
        self.regrets = True

    def clear_row(self):
        table, used = self._table()
        row = self.random.choice(list(used))
        self.desk.clear(table.sheet, self.desk.block(table, row, row))
        self._rows_changed(table)
        self.regrets = True

    def move_single(self):
        source, target = self.random.sample(sorted(self._singles()), 2)
        (sheet, *here), (_, *there) = self.desk.place(source), self.desk.place(target)
        self.desk.move(sheet, address(*here), address(*there))
        self.desk.note_awkward(sheet)
        self.regrets = True

    def move_rows_down(self):
        table, used = self._table()
        rows, top, bottom = self.desk.rows(table), self.random.choice(list(used)), max(used)
        if bottom == rows[-1]:
            return self.insert_row()
        how = self.random.choice(["cells", "cells", "whole rows", "whole table"])
        if how == "whole table":
            top, bottom = rows[0], rows[-1]
        if how == "whole rows":
            self.desk.move(table.sheet, whole_rows(top, bottom), address(top + 1, 1))
        else:
            target = address(top + 1, min(table.columns.values()))
            self.desk.move(table.sheet, self.desk.block(table, top, bottom), target)
        self._rows_changed(table)
        return self._perhaps_fill(table, top)

    def insert_row(self):
        table, used = self._table()
        rows = self.desk.rows(table)
        row = self.random.choice(
            [rows[0], self.random.choice(list(used)), max(used) + 1, rows.stop]
        )
        self.desk.insert_row(table.sheet, row)
        self._rows_changed(table)
        self._perhaps_fill(table, row)

    def insert_row_above_table(self):
        table, _ = self._table()
        self.desk.insert_row(table.sheet, self.desk.row_now(table.sheet, table.heading - 1))

    def delete_row(self):
        table, used = self._table()
        rows = self.desk.rows(table)
        row = self.random.choice([rows[0], self.random.choice(list(used)), max(used), rows[-1]])
        if len(rows) > 1:
            self.desk.delete_row(table.sheet, row)
            self._rows_changed(table)

    def sort(self):
        table, used = self._table()
        name = self.random.choice(list(used[min(used)]))
        if "in_elevation" in table.columns and self.random.random() < 0.8:
            name = "in_elevation"
        self.desk.sort(table, name, self.random.random() < 0.5)
        self._rows_changed(table)

    def undo(self):
        self.desk.undo() if self.desk.depth else self.type_in_table()

    def reopen(self):
        self.desk.reopen(self.folder / f"saved-{len(self.desk.story)}.xlsx")
        if self.random.random() < 0.7:
            self.type_in_table()  # before any result has been looked at

    def _singles(self):
        """Those that are filled in, less the title block."""
        typed, places = self.desk.typed(), self.desk.form.singles
        entries = {name: typed.get(self.desk.place(name)) for name in places}
        return {
            name: entry
            for name, entry in entries.items()
            if entry is not None and name not in ("in_project", "in_remarks")
        }

    def _table(self):
        """One that is in use, with its rows. The storey table is as likely as all the others."""
        typed = self.desk.typed()
        tables = [(table, self.desk.used_rows(table, typed)) for table in self.desk.form.tables]
        tables = [(table, used) for table, used in tables if used]
        weights = [max(1, len(tables) - 1) if "in_elevation" in t.columns else 1 for t, _ in tables]
        return self.random.choices(tables, weights)[0]

    def _filled_cell(self):
        if self.random.random() < 0.4:
            name, entry = self.random.choice(list(self._singles().items()))
            return self.desk.place(name), entry
        table, used = self._table()
        row = self.random.choice(list(used))
        name, entry = self.random.choice(list(used[row].items()))
        return (table.sheet, row, table.columns[name]), entry

    def _like(self, name, entry):
        if name in _OTHER_ENTRIES:
            return self.random.choice(_OTHER_ENTRIES[name])
        if isinstance(entry, str):
            return entry
        if name == "in_elevation":
            return round(entry + self.random.choice([-0.5, 0.25, 0.5]), 3)
        if isinstance(entry, int) and 0 < entry < 10:
            return max(1, entry + self.random.choice([-1, 1]))
        return float(f"{entry * self.random.uniform(0.5, 1.4):.3g}")

    def _rows_changed(self, table):
        if _NUMBERED_BY_PLACE & table.columns.keys():
            self.desk.note_awkward(table.sheet)

    def _perhaps_fill(self, table, row):
        """An empty row, with what its neighbours suggest."""
        used = self.desk.used_rows(table)
        if self.random.random() < 0.3 or len(used) >= table.room:
            return
        nearest = sorted(used, key=lambda other: abs(other - row))
        entries = dict(used[nearest[0]])
        heights = {other: used[other].get("in_elevation") for other in used}
        if len(used) > 1 and all(isinstance(height, int | float) for height in heights.values()):
            entries |= {"in_storey": f"New {row}", "in_elevation": _between(heights, row)}
        self.desk.fill(table, row, entries)


def _between(heights, row):
    above = [height for other, height in heights.items() if other < row]
    below = [height for other, height in heights.items() if other > row]
    if above and below:
        return (above[-1] + below[0]) / 2
    end = above[-1] if above else below[0]
    return end + 3.5 if end == max(heights.values()) else end / 2


_HABITS = {
    Person.type_single: 2,
    Person.type_in_table: 3,
    Person.type_wrongly: 2,
    Person.clear_cell: 1,
    Person.clear_row: 1,
    Person.move_single: 1,
    Person.move_rows_down: 4,
    Person.insert_row: 4,
    Person.insert_row_above_table: 1,
    Person.delete_row: 2,
    Person.sort: 2,
    Person.undo: 1,
    Person.reopen: 2,
}
