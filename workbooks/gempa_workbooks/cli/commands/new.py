"""`gempa new`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from gempa.errors import InputError
from gempa.files.writing import refuse_to_replace, write_whole
from gempa.text import Text
from gempa_workbooks.cli import progress_bar, terminal


@progress_bar.shown()
def new(
    out: Annotated[Path, typer.Argument(metavar="OUT.xlsx")],
    example: Annotated[str | None, typer.Option(help="Fill it with a worked example.")] = None,
    lang: terminal.Lang = None,
    sheets: Annotated[
        list[str] | None, typer.Option(help="The sheets to have, by name; or default, or all.")
    ] = None,
    storeys: Annotated[int | None, typer.Option(help="Storey rows: 40, or up to 200.")] = None,
    firm: Annotated[Path | None, typer.Option(help="A firm's profile (TOML).")] = None,
    old: Annotated[
        Path | None, typer.Option("--from", help="Carry over all that is typed in this workbook.")
    ] = None,
    records: Annotated[
        list[Path] | None, typer.Option(help="Ground motions to store; FILE#2 is a second channel.")
    ] = None,
    record_units: Annotated[
        str | None, typer.Option(help="Of records that do not say: g, m/s2, cm/s2, ...")
    ] = None,
    record_dt: Annotated[
        float | None, typer.Option(help="Time step in s, of records that do not say.")
    ] = None,
    etabs: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE...", help="Take the building from ETABS or SAP2000 tables."),
    ] = None,
    units: Annotated[
        str | None, typer.Option(help="Of ETABS columns that state none, such as tonf,m.")
    ] = None,
    case: Annotated[
        list[str] | None, typer.Option(help="ETABS load cases to use, where several could be.")
    ] = None,
    force: terminal.Force = False,
) -> None:
    """Write a calculation workbook, and print its summary."""
    from gempa_workbooks.create import drafting, upgrade
    from gempa_workbooks.create.assembly import Request, make
    from gempa_workbooks.create.firm import read_firm
    from gempa_workbooks.create.records import with_records
    from gempa_workbooks.saved import results as report

    terminal.speak(lang)
    if out.suffix.lower() != ".xlsx":
        raise InputError(str(out), "the name must end in .xlsx", "nama harus berakhiran .xlsx")
    if example and old:
        raise InputError("--example", "cannot go with --from", "tidak dapat dipakai bersama --from")
    if (units or case) and not etabs:
        raise InputError("--units" if units else "--case", "needs --etabs", "memerlukan --etabs")
    refuse_to_replace(out, force=force, inputs=[*([old] if old else []), *(etabs or [])])

    carried = upgrade.read_old(old) if old else None
    request = (
        carried.request if carried else drafting.from_example(example) if example else Request()
    )
    if firm:
        request = drafting.for_firm(request, read_firm(firm), is_carried=carried is not None)
    request = replace(
        request,
        sheets=tuple(sheets or request.sheets),
        language=lang or request.language,
        storeys=request.storeys if storeys is None else storeys,
    )
    if records:
        request = with_records(request, records, record_units, record_dt)
    account: list[Text] = []
    if etabs:
        from gempa_workbooks.etabs.importing import import_etabs
        from gempa_workbooks.etabs.replacing import with_import

        imported = import_etabs(etabs, units, case or ())
        request = with_import(request, imported, sheets_were_named=bool(sheets))
        account = imported.lines()

    calculation = make(request, out)
    write_whole(out, calculation.saved(), force=force)
    terminal.speak(request.language)
    for line in account:
        terminal.tell(line)
    report.tell_summary(calculation)
    upgrade.tell_differences(request, calculation, carried)
    terminal.tell(Text("Wrote {out}", "Ditulis: {out}").format(out=out))
    if report.tell_faults(calculation):
        raise typer.Exit(2)
