"""`gempa calc`."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

import gempa_workbooks
from gempa.errors import InputError
from gempa_workbooks.cli import progress_bar, terminal


@progress_bar.shown()
def calc(
    workbook: Annotated[Path, typer.Argument(metavar="IN.xlsx")],
    output: Annotated[
        Path | None, typer.Option("-o", "--output", help="Save a copy with the new values.")
    ] = None,
    freeze: Annotated[
        bool, typer.Option("--freeze", help="Make the copy one that needs no add-in.")
    ] = False,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print each out_ name with its value.")
    ] = False,
    lang: terminal.Lang = None,
    force: terminal.Force = False,
) -> None:
    """Calculate a workbook that uses Gempa's functions, without Excel."""
    terminal.speak(lang)
    if freeze and output is None:
        raise InputError(
            "--freeze", "needs -o, to name the copy", "memerlukan -o untuk nama salinan"
        )
    results = gempa_workbooks.calculate(workbook, output, freeze=freeze, force=force, strict=False)
    if as_json:
        print(json.dumps(dict(results)))
        if not results:
            print(f"gempa: {workbook}: no name starts with out_", file=sys.stderr)
    else:
        # A workbook's messages are in its own language, so the lines around them follow it.
        terminal.speak(lang or results.language)
        terminal.tell_all(results.account)
    terminal.stop_at_faults(results)
