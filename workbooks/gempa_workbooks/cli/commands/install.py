"""`gempa install`, `gempa uninstall` and `gempa doctor`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from gempa.errors import InputError
from gempa.text import Text, joined
from gempa_workbooks.cli import terminal

LibreOffice = Annotated[
    bool, typer.Option("--libreoffice", help="For LibreOffice Calc, not for Excel.")
]
ProfileDir = Annotated[
    Path | None,
    typer.Option("--profile", metavar="DIR", help="A LibreOffice profile other than your own."),
]


def install(
    to: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Only write Excel's add-in files there.")
    ] = None,
    libreoffice: LibreOffice = False,
    profile: ProfileDir = None,
    firm: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The firm's profile, for the ribbon.")
    ] = None,
    lang: terminal.Lang = None,
    force: terminal.Force = False,
) -> None:
    """Add the functions to Excel or LibreOffice, for this user."""
    from gempa_installer import excel
    from gempa_installer import libreoffice as calc
    from gempa_workbooks.cli.ribbon.buttons import RIBBON
    from gempa_workbooks.create.firm import read_firm

    terminal.speak(lang)
    if firm:
        read_firm(firm)  # refused now, and not at each press of a button
    if libreoffice or profile:
        if to or firm:
            raise InputError(
                "--to" if to else "--firm",
                "is for Excel, and cannot go with --libreoffice",
                "hanya untuk Excel, tidak bersama --libreoffice",
            )
        calc.install(chosen := calc.Profile(profile), lang or "id")
        _tell_each(Text("Installed in", "Terpasang di"), [chosen.root])
        terminal.tell(_RESTART.format(program="LibreOffice"))
    elif to:
        _tell_each(_WROTE, excel.write_to(to, RIBBON, lang, firm, force))
    elif sys.platform == "win32":
        _tell_each(_WROTE, excel.install(RIBBON, lang, firm))
        terminal.tell(_RESTART.format(program="Excel"))
    else:
        raise InputError(
            "install",
            "Excel runs the functions on Windows only; give --libreoffice, or --to DIR",
            "Excel menjalankan fungsi ini hanya di Windows; beri --libreoffice, atau --to DIR",
        )


def uninstall(
    libreoffice: LibreOffice = False, profile: ProfileDir = None, lang: terminal.Lang = None
) -> None:
    """Remove the functions from Excel or LibreOffice. Your workbooks stay."""
    from gempa_installer import excel
    from gempa_installer import libreoffice as calc

    terminal.speak(lang)
    removed = calc.uninstall(calc.Profile(profile)) if libreoffice or profile else excel.uninstall()
    _tell_each(Text("Removed", "Dihapus"), removed)
    if not removed:
        terminal.tell(Text("Nothing was installed there.", "Tidak ada yang terpasang di sana."))


def doctor(
    libreoffice: LibreOffice = False, profile: ProfileDir = None, lang: terminal.Lang = None
) -> None:
    """Find out why the functions do not work. Exits with 1 where something is wrong."""
    from gempa_addin.hosts import settings
    from gempa_installer import libreoffice as calc
    from gempa_installer.doctor import examine_excel, examine_libreoffice

    terminal.speak(lang)
    has_excel = sys.platform == "win32" or (settings.folder() / settings.FILE_NAME).exists()
    if libreoffice or profile or not has_excel:
        findings = list(examine_libreoffice(calc.Profile(profile)))
    else:
        findings = list(examine_excel())
    for finding in findings:
        terminal.tell(finding.line)
    if any(finding.fix for finding in findings):
        raise typer.Exit(1)


_WROTE = Text("Wrote", "Ditulis")
_RESTART = Text("If {program} is open, start it again.", "Bila {program} terbuka, jalankan ulang.")


def _tell_each(what: Text, paths: list[Path]) -> None:
    for path in paths:
        terminal.tell(joined(": ", what, str(path)))
