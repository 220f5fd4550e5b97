"""Workbooks to sit down at, in the three ways that they are met."""

import os
from contextlib import ExitStack
from functools import cache

from gempa_workbooks.create.examples import EXAMPLES
from support import needs
from support.calc import running
from support.command import gempa
from support.person.desk import Desk
from support.person.form import Form
from support.person.judging import afresh, objections, on_screen, printed

MODES = ADD_IN, NO_ADD_IN, FROZEN = ("add-in", "no-add-in", "frozen")
SEEDS = os.environ.get("GEMPA_SEEDS")


class Office(ExitStack):
    """It starts each LibreOffice, and makes each workbook, when that is first wanted."""

    def __init__(self, folder):
        super().__init__()
        needs.program("soffice")
        self.folder = folder
        self.calc, self.book, self.form = cache(self._calc), cache(self._book), cache(Form)

    def _calc(self, has_add_in):
        profile = self.folder / f"profile-{has_add_in}"
        if has_add_in:
            succeed("install", "--libreoffice", "--profile", profile, "--lang", "en")
        return self.enter_context(running(profile, seconds=86_400 if SEEDS else 1500))

    def _book(self, example, storeys, mode):
        path = self.folder / f"{example}-{storeys}-{mode}.xlsx"
        if mode == ADD_IN:
            succeed("new", path, "--example", example, "--storeys", storeys, "--lang", "en")
        elif mode == FROZEN:
            succeed("calc", self.book(example, storeys, ADD_IN), "--freeze", "-o", path)
        else:  # a copy, since each LibreOffice locks the file that it has open
            path.write_bytes(self.book(example, storeys, ADD_IN).read_bytes())
        return path

    def sit(self, example, mode, storeys=8):
        path, form = (
            self.book(example, storeys, mode),
            self.form(self.book(example, storeys, ADD_IN)),
        )
        return Sitting(self.calc(mode == ADD_IN), path, form, EXAMPLES[example].sheets, mode)


class Sitting(Desk):
    """A desk at which what is seen can be judged."""

    def __init__(self, calc, path, form, sheets, mode):
        super().__init__(calc, path, form)
        self.sheets, self.mode = sheets, mode

    def look(self):
        """What is on show, each part of it being right or else fairly withdrawn."""
        seen = on_screen(self.calc)
        self._judge("The screen", seen, has_engine=self.mode == ADD_IN)
        return seen

    def hand_in(self, folder):
        """Save, and see that the commands make the same of the file as the screen does."""
        saved, carried = self.save(folder / "handed-in.xlsx"), folder / "carried.xlsx"
        results = self._run("calc", saved, "--json")
        if results.out:
            self._judge("gempa calc", printed(results.out), has_engine=self.mode != FROZEN)
        findings = self._run("check", saved, "--lang", "en", allowed=(0, 1))
        if self.inputs()[1]:
            self._object(
                "gempa check", [s for s in findings.out.splitlines() if "overwritten" in s]
            )
        self._run("new", carried, "--from", saved)
        if carried.exists():
            results = self._run("calc", carried, "--json")
            self._judge("gempa new --from", printed(results.out), has_engine=True)
        return carried

    def _due(self):
        entries, is_plain = self.inputs()
        tables = [table for table in self.form.tables if table.repeats_levels]
        storeys = self.form.table_of("in_elevation")
        lengths = (len(entries.get(name, ())) for t in (storeys, *tables) for name in t.columns)
        due = afresh(entries, self.sheets, max(storeys.room, *lengths))
        return due, is_plain and not on_screen(self.calc).has_parted_tables

    def _run(self, *command, allowed=(0,)):
        """A command may refuse only wrong inputs or an awkward edit, and has to give its reason."""
        outcome, (due, is_plain) = gempa(*command), self._due()
        may_refuse = not is_plain or due.value("out_wrong_inputs")
        if outcome.status not in allowed and not (may_refuse and outcome.err):
            self._object(f"gempa {command[0]}", [f"exit {outcome.status}", outcome.err])
        if may_refuse or outcome.out:
            return outcome
        return self._object(f"gempa {command[0]}", ["printed nothing"])

    def _judge(self, what, seen, has_engine):
        due, is_plain = self._due()
        self._object(what, objections(seen, due, is_plain=is_plain, has_engine=has_engine), seen)

    def _object(self, what, lines, seen=None):
        if lines:
            state = seen.states.get("Summary", "") if seen else ""
            story = [f"Open {self.path}", *self.story]
            heading = f"{what} has {len(lines)} faults. {state}"
            raise AssertionError("\n  ".join([heading, *lines[:8], *story]))


def succeed(*command):
    outcome = gempa(*command)
    assert outcome.status == 0, outcome.err
