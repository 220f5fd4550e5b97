"""`gempa_workbooks.check`."""

from os import PathLike
from pathlib import Path
from typing import Any

from gempa.text import Language
from gempa_workbooks.checking import checker
from gempa_workbooks.checking.reporting.printing import as_data


def check(
    path: str | PathLike[str], *, map_file: str | PathLike[str] | None = None, lang: Language = "en"
) -> dict[str, Any]:
    """Check a seismic calculation, and return what `gempa check --json` prints of it.

    The calculation has passed if `mistakes` is empty. A file that cannot be read, or that holds no
    calculation, raises `gempa.InputError`.
    """
    return as_data(checker.check(Path(path), None if map_file is None else Path(map_file)), lang)
