"""`gempa_workbooks.calculate`."""

from os import PathLike
from pathlib import Path

from gempa.errors import InputError
from gempa.files.writing import refuse_to_replace, write_whole
from gempa.text import Text
from gempa_workbooks import calc
from gempa_workbooks.saved import format_1
from gempa_workbooks.saved.results import Json, Results, results
from gempa_workbooks.saved.workbook import Workbook

_STALE = Text(
    "its results no longer follow its inputs, since cells were moved or it is a frozen copy; "
    "renew it with gempa new --from",
    "hasilnya tidak lagi mengikuti masukannya, karena sel dipindah atau hasil programnya "
    "tersimpan sebagai nilai; perbarui dengan gempa new --from",
)


def calculate(
    path: str | PathLike[str],
    output: str | PathLike[str] | None = None,
    *,
    freeze: bool = False,
    force: bool = False,
    strict: bool = True,
) -> Results:
    """Calculate any workbook that uses Gempa's functions, as `gempa calc` does.

    `output` names a copy to save with the new values. With `freeze`, that copy needs no add-in.
    A wrong input or a cell in error raises `gempa.InputError`. With `strict=False` the results
    list them as `faults`, and give None for whatever depends on them.
    """
    source, copy = Path(path), None if output is None else Path(output)
    if copy is not None:
        _refuse_unsuitable(copy, source, freeze)
        refuse_to_replace(copy, force=force, inputs=[source])
    elif freeze:
        raise InputError("freeze", "needs an output", "memerlukan output")
    workbook, stale = opened(source, freeze=freeze)
    if stale and copy is not None:
        raise InputError(str(source), *stale)
    found = Results(workbook, stale)
    if strict:
        found.refuse_faults()
    if copy is not None:
        write_whole(copy, workbook.calculation.saved(), force=force)
    return found


def opened(path: Path, *, freeze: bool = False) -> tuple[Workbook, Text | None]:
    """The workbook, calculated; or a fresh one of its inputs, and why, where its own would mislead.

    In format 1 a formula follows a cell that is cut, misses a row that is inserted, and a frozen
    result stays whatever is typed.
    """
    workbook = Workbook.of(calc.calculate(path, freeze=freeze))
    identity = workbook.identity
    if identity is None or not format_1.may_be_stale(workbook.calculation, identity):
        return workbook, None
    from gempa_workbooks.create import upgrade
    from gempa_workbooks.create.assembly import make

    fresh = make(upgrade.carried_from(workbook.calculation).request, path)
    due = results(fresh.calculation)
    for name, shown in results(workbook.calculation).items():
        is_count = name in ("out_compared", "out_failed_checks")
        if not is_count and not upgrade.same_result(_numbers(shown), _numbers(due.get(name))):
            return fresh, _STALE
    return workbook, None


def _numbers(result: Json) -> Json:
    """Words may differ between releases."""
    if isinstance(result, list):
        return [_numbers(item) for item in result]
    return None if isinstance(result, str) else result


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
