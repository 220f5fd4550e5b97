"""`gempa calc`."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from gempa.errors import InputError
from gempa.files.writing import refuse_to_replace, write_whole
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
    from gempa_workbooks.calc import calculate
    from gempa_workbooks.saved import results as report

    terminal.speak(lang)
    if freeze and output is None:
        raise InputError(
            "--freeze", "needs -o, to name the copy", "memerlukan -o untuk nama salinan"
        )
    if output is not None:
        _refuse_unsuitable(output, workbook, freeze)
        refuse_to_replace(output, force=force, inputs=[workbook])
    calculation = calculate(workbook, freeze=freeze)
    if output is not None:
        write_whole(output, calculation.saved(), force=force)
    if as_json:
        print(json.dumps(report.results(calculation)))
        if not report.results(calculation):
            print(f"gempa: {workbook}: no name starts with out_", file=sys.stderr)
    else:
        report.speak_its_language(calculation, unless=lang)
        report.tell_summary(calculation)
    if report.tell_faults(calculation):
        raise typer.Exit(2)


def _refuse_unsuitable(output: Path, workbook: Path, freeze: bool) -> None:
    if output.suffix.lower() != workbook.suffix.lower():
        raise InputError(
            str(output),
            f"the name must end in {workbook.suffix}, or Excel will not open it",
            f"nama harus berakhiran {workbook.suffix}, agar dapat dibuka Excel",
        )
    if freeze and output.resolve() == workbook.resolve():
        raise InputError(
            str(output),
            "is the input, whose formulas a frozen copy would lose; choose another name",
            "adalah berkas masukan, dan rumusnya akan hilang; pilih nama lain",
        )
