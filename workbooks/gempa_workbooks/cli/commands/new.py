"""`gempa new`."""

from pathlib import Path
from typing import Annotated

import typer

import gempa_workbooks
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
        list[Path] | None,
        typer.Option(
            help="Ground motions: files, or a download's zip or folder. FILE#2 is a second channel."
        ),
    ] = None,
    record_units: Annotated[
        str | None, typer.Option(help="Of records that do not say: g, m/s2, cm/s2, ...")
    ] = None,
    record_dt: Annotated[
        float | None, typer.Option(help="Time step in s, of records that do not say.")
    ] = None,
    etabs: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="FILE...", help="Take the building from ETABS or SAP2000 tables, or an .e2k."
        ),
    ] = None,
    units: Annotated[
        str | None, typer.Option(help="Of ETABS columns that state none, such as tonf,m.")
    ] = None,
    case: Annotated[
        list[str] | None,
        typer.Option(help="ETABS load cases to use; gravity=NAME,NAME gives those for P-delta."),
    ] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE...", help="Single inputs, such as Ss=1.2."),
    ] = None,
    site: Annotated[
        str | None, typer.Option(metavar="LAT,LON", help="The site, in decimal degrees.")
    ] = None,
    hazard_grid: Annotated[
        Path | None, typer.Option(help="Your copy of the official grid, for Ss, S1, PGA and TL.")
    ] = None,
    force: terminal.Force = False,
) -> None:
    """Write a calculation workbook, and print its summary."""
    from gempa_workbooks.cli.settings import inputs_from

    terminal.speak(lang)
    results = gempa_workbooks.new(
        out,
        example=example,
        inputs=inputs_from(settings or ()),
        lang=lang,
        sheets=sheets or (),
        storeys=storeys,
        firm=firm,
        carry=old,
        records=records or (),
        record_units=record_units,
        record_dt=record_dt,
        etabs=etabs or (),
        units=units,
        cases=case or (),
        site=site,
        hazard_grid=hazard_grid,
        force=force,
        strict=False,
    )
    terminal.speak(results.language)
    terminal.tell_all([*results.account, Text("Wrote {out}", "Ditulis: {out}").format(out=out)])
    terminal.stop_at_faults(results)
