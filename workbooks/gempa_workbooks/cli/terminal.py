"""What the commands share: their common options, and printing for people."""

import sys
from collections.abc import Iterable, Sequence
from contextvars import ContextVar
from typing import TYPE_CHECKING, Annotated

import typer
from rich import box
from rich.console import Console
from rich.table import Table

from gempa.text import Language, Text, say

if TYPE_CHECKING:
    from gempa_workbooks.saved.results import Account, Results

Force = Annotated[bool, typer.Option("--force", help="Replace a file that exists.")]
Lang = Annotated[
    Language | None, typer.Option("--lang", case_sensitive=False, help="Indonesian or English.")
]

_language: ContextVar[Language] = ContextVar("gempa_language", default="en")


def speak(chosen: Language | None) -> None:
    """Print in this language from here on, refusals too. None leaves it as it is."""
    if chosen is not None:
        _language.set(chosen)


def language() -> Language:
    return _language.get()


def console() -> Console:
    # No markup: brackets in a file name or a user's label are text.
    return Console(markup=False, highlight=False, emoji=False)


def tell(line: Text | str) -> None:
    console().print(say(line, language()), soft_wrap=True)


def show_table(headings: Sequence[Text | str], rows: Iterable[Sequence[Text | str]]) -> None:
    table = Table(box=box.SIMPLE_HEAD)
    for heading in headings:
        table.add_column(say(heading, language()), overflow="fold")
    for row in rows:
        table.add_row(*(say(cell, language()) for cell in row))
    console().print(table)


def tell_all(account: "Account") -> None:
    for entry in account:
        if isinstance(entry, Text | str):
            tell(entry)
        else:
            show_table(*entry)


def stop_at_faults(results: "Results") -> None:
    """Name each on the error stream, and end with status 2."""
    from gempa_workbooks.saved.results import shortened

    for line in shortened(results.faults):
        print(f"gempa: {results.path}, {say(line, language())}", file=sys.stderr)
    if results.faults:
        raise typer.Exit(2)
