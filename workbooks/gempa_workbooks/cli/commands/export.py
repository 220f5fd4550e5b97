"""`gempa export`."""

from pathlib import Path
from typing import Annotated

import typer

from gempa.files.writing import make_folder, refuse_to_replace, write_together
from gempa.text import Text
from gempa_workbooks.cli import terminal


def export(
    workbook: Annotated[Path, typer.Argument(metavar="IN.xlsx")],
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", help="The folder to write in; else IN-etabs, beside it."),
    ] = None,
    lang: terminal.Lang = None,
    force: terminal.Force = False,
) -> None:
    """Write the spectrum, storey forces and load combinations for ETABS and SAP2000."""
    from gempa_workbooks.etabs.exporting import export_files
    from gempa_workbooks.interface.calculating import opened
    from gempa_workbooks.saved.results import Results

    terminal.speak(lang)
    book, stale = opened(workbook)
    results = Results(book, stale=stale)
    terminal.speak(lang or results.language)
    terminal.stop_at_faults(results)
    exported = export_files(book)
    folder = output or workbook.with_name(f"{workbook.stem}-etabs")
    for name in exported.files:
        refuse_to_replace(folder / name, force=force, inputs=[workbook])
    make_folder(folder)
    write_together({folder / name: data for name, data in exported.files.items()}, force=force)
    for name in exported.files:
        terminal.tell(Text("Wrote {out}", "Ditulis: {out}").format(out=folder / name))
    for remark in exported.remarks:
        terminal.tell(remark)
