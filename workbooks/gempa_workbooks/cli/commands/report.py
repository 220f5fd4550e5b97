"""`gempa report`."""

from pathlib import Path
from typing import Annotated

import typer

import gempa_workbooks
from gempa.text import Text, joined
from gempa_workbooks.cli import progress_bar, terminal
from gempa_workbooks.document.formulas import FAILED


@progress_bar.shown()
def report(
    workbook: Annotated[Path, typer.Argument(metavar="BOOK.xlsx")],
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", help="A .docx or .pdf file. By default, BOOK.docx."),
    ] = None,
    lang: terminal.Lang = None,
    firm: Annotated[Path | None, typer.Option(help="A firm's profile (TOML).")] = None,
    force: terminal.Force = False,
) -> None:
    """Write a workbook's calculation as a report to sign, for Word or as a PDF."""
    terminal.speak(lang)
    out = output or workbook.parent / f"{workbook.stem}.docx"
    results = gempa_workbooks.report(workbook, out, lang=lang, firm=firm, force=force)
    terminal.speak(results.language)
    terminal.tell_all([joined(": ", FAILED, check) for check in results.failed_checks])
    terminal.tell(Text("Wrote {out}", "Ditulis: {out}").format(out=out))
