"""`gempa check`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from gempa.e2k import is_text_model
from gempa.errors import InputError
from gempa.files.writing import refuse_to_replace, write_whole
from gempa.text import joined, say
from gempa_workbooks.cli import terminal

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".docx", ".pdf")


def check(
    paths: Annotated[list[Path], typer.Argument(metavar="FILE_OR_FOLDER...")],
    output: Annotated[
        Path | None, typer.Option("-o", "--output", help="Save a copy with the findings marked.")
    ] = None,
    map_file: Annotated[
        Path | None,
        typer.Option("--map", help="A file of lines such as Fa = Sheet1!C12, for missed cells."),
    ] = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print a line for each file, with every judged cell.")
    ] = False,
    lang: terminal.Lang = None,
    force: terminal.Force = False,
) -> None:
    """Check a seismic calculation: a workbook, Word file or PDF. Exit 1 if a mistake is found.

    An ETABS text model (.e2k or .$et) is reviewed, and compared with a workbook named after it.
    """
    from gempa_workbooks.checking.reporting import printing
    from gempa_workbooks.interface.checking import check_each

    terminal.speak(lang)
    if any(map(is_text_model, paths)):
        from gempa_workbooks.cli.commands.review import review_models

        raise typer.Exit(review_models(paths, output, map_file, as_json=as_json))
    language = terminal.language()
    files = [(file, path.is_dir()) for path in paths for file in _files(path)]
    if output is not None:
        _refuse_output(output, [file for file, _ in files], force)
    status = 0
    outcomes = check_each([file for file, _ in files], map_file)
    for index, ((file, in_folder), outcome) in enumerate(zip(files, outcomes, strict=True)):
        if isinstance(outcome, InputError):
            status, reason = 2, say(outcome.text, language)
            if as_json:
                print(printing.refusal_as_json(file, reason))
            if in_folder and not as_json:
                terminal.tell(reason)
            else:
                print("gempa:", reason, file=sys.stderr)
            continue
        status = max(status, int(not outcome.passed))
        if output is not None:
            from gempa_workbooks.checking.reporting.marking import marked_copy

            write_whole(output, marked_copy(outcome, language), force=force)
        if as_json:
            print(printing.as_json(outcome, language))
        elif in_folder:
            terminal.tell(printing.one_line(outcome))
        else:
            terminal.tell(joined("\n", *[""] * (index > 0), *printing.lines(outcome)))
    raise typer.Exit(status)


def _files(path: Path) -> list[Path]:
    """A file; or those in a folder and under it, without Office's lock files."""
    if not path.is_dir():
        return [path]
    found = (file for file in path.rglob("*") if file.suffix.lower() in SUFFIXES)
    files = sorted(file for file in found if not file.name.startswith(("~$", ".")))
    if not files:
        raise InputError(
            str(path), "holds no workbook or report", "tidak berisi buku kerja atau laporan"
        )
    return files


def _refuse_output(output: Path, files: list[Path], force: bool) -> None:
    from gempa_workbooks.checking.reporting.marking import refuse_other_format

    if len(files) > 1:
        raise InputError("-o", "takes one workbook or report at a time", "hanya untuk satu berkas")
    if output.exists() and files[0].exists() and output.samefile(files[0]):
        raise InputError(
            str(output),
            "is the file being checked, which is never changed; choose another name",
            "adalah berkas yang diperiksa, yang tidak pernah diubah; pilih nama lain",
        )
    refuse_other_format(files[0], output)
    refuse_to_replace(output, force=force)
