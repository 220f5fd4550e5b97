"""From exported files to a workbook's inputs."""

from collections.abc import Sequence
from pathlib import Path

from gempa.errors import InputError
from gempa.text import Text, joined
from gempa_workbooks.etabs.cases import Analysis, Choice, choose_cases
from gempa_workbooks.etabs.kinds import AXES
from gempa_workbooks.etabs.pushover import take_pushovers
from gempa_workbooks.etabs.reading import read_export
from gempa_workbooks.etabs.report import Imported
from gempa_workbooks.etabs.responses import Direction, take_period
from gempa_workbooks.etabs.rival_models import as_one_model, without
from gempa_workbooks.etabs.storeys import take_storeys
from gempa_workbooks.etabs.tables import Export
from gempa_workbooks.etabs.units import CHOICES, Units


def import_etabs(
    paths: Sequence[Path], units: str | None = None, cases: Sequence[str] = ()
) -> Imported:
    """Read tables exported by ETABS or SAP2000.

    `units`, such as "tonf,m", serves the columns that state none. `cases` names load cases where
    several could be meant. Whatever is still uncertain is refused, all in one message.
    """
    export, passed_over = read_export(paths, Units.parse(units) if units else None)
    export, others = as_one_model(export)
    choice = choose_cases(export, cases)
    _refuse_to_guess(export, choice)
    imported = Imported()
    storeys = take_storeys(without(export, others), imported)
    for axis in AXES:
        take_period(export, choice, axis, imported)
        Direction(export, storeys, axis, imported).take_responses(choice)
    take_pushovers(export, storeys, choice.of(Analysis.PUSHOVER), others, imported)
    if not imported.inputs:
        lacking = (joined(": ", *entry) for entry in imported.missing)
        nothing = Text("gives no input of the workbook", "tidak memberi satu pun masukan")
        raise InputError(_files(export), *joined("; ", nothing, *lacking))
    _note_the_rest(choice, passed_over, imported)
    return imported


def _refuse_to_guess(export: Export, choice: Choice) -> None:
    questions = list(choice.questions)
    if bare := ", ".join(f'"{table.title}"' for table in export.tables if table.lacks_units):
        text = Text("No unit is stated in {bare}: {how}.", "Tidak ada satuan di {bare}: {how}.")
        questions.insert(0, text.format(bare=bare, how=CHOICES))
    if questions:
        raise InputError(_files(export), *joined(" ", *questions))


def _files(export: Export) -> str:
    first, *others = dict.fromkeys(table.file for table in export.tables)
    return f"{first}, …" if others else first


def _note_the_rest(choice: Choice, passed_over: Sequence[str], imported: Imported) -> None:
    for axis in AXES:
        cases = choice.of(Analysis.STATIC, Analysis.SPECTRUM, axis=axis)
        if len(cases) > 1:
            static, spectrum = (case.name for case in cases)
            imported.note(
                f'In {axis.upper()}, both "{static}" and "{spectrum}" are used, as listed; '
                "--case NAME takes everything from one.",
                f'Pada arah {axis.upper()}, "{static}" dan "{spectrum}" sama-sama dipakai, sesuai '
                "daftar; --case NAMA mengambil semuanya dari satu kasus.",
            )
    if names := ", ".join(passed_over):
        imported.note(f"Tables not used: {names}.", f"Tabel yang tidak dipakai: {names}.")
