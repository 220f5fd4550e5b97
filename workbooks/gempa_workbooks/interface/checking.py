"""`gempa_workbooks.check`."""

from collections.abc import Iterator, Sequence
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any

from gempa.e2k import is_text_model
from gempa.errors import InputError
from gempa.text import Language
from gempa_workbooks.checking import checker
from gempa_workbooks.checking.findings import Report
from gempa_workbooks.checking.reporting.printing import as_data


def check(
    path: str | PathLike[str],
    *,
    map_file: str | PathLike[str] | None = None,
    lang: Language = "en",
    workbook: str | PathLike[str] | None = None,
) -> dict[str, Any]:
    """Check a workbook, a Word file or a PDF, and return what `gempa check --json` prints of it.

    The calculation has passed if `mistakes` is empty. A file that cannot be read, or that holds no
    calculation, raises `gempa.InputError`.

    An ETABS text model is reviewed, against `workbook` if that is given. Where it cannot be
    analysed, `not_analysed` says why.
    """
    if is_text_model(Path(path)):
        from gempa_workbooks.interface.reviewing import design_in, not_for_a_model
        from gempa_workbooks.review.reviewing import review

        if map_file:
            raise not_for_a_model("map_file")
        return review(Path(path), design_in(Path(workbook)) if workbook else None).as_data(lang)
    if workbook:
        raise InputError("workbook", "goes only with an ETABS model", "hanya untuk model ETABS")
    [outcome] = check_each([Path(path)], None if map_file is None else Path(map_file))
    if isinstance(outcome, InputError):
        raise outcome
    return as_data(outcome, lang)


def check_each(paths: Sequence[Path], map_file: Path | None) -> Iterator[Report | InputError]:
    """A report on each workbook, Word file or PDF in turn, or why there is none."""
    return checker.in_parallel(partial(checker.outcome, map_file=map_file), paths)
