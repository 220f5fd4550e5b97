"""`gempa check`, where it is given an ETABS text model."""

import json
import sys
from pathlib import Path

from gempa.e2k import is_text_model
from gempa.errors import InputError
from gempa.text import say
from gempa_workbooks.cli import terminal
from gempa_workbooks.interface.reviewing import design_in, not_for_a_model
from gempa_workbooks.review.reviewing import review


def review_models(
    paths: list[Path], output: Path | None, map_file: Path | None, *, as_json: bool
) -> int:
    """Gives the exit status."""
    if output or map_file:
        raise not_for_a_model("-o" if output else "--map")
    models = [path for path in paths if is_text_model(path)]
    others = [path for path in paths if not is_text_model(path)]
    if len(others) > 1:
        raise InputError(
            str(others[1]),
            "a model is checked against one workbook at most",
            "model hanya dapat diperiksa terhadap satu buku kerja",
        )
    design, language, status = design_in(others[0]) if others else None, terminal.language(), 0
    for path in models:
        outcome = review(path, design)
        if as_json:
            print(json.dumps(outcome.as_data(language)))
        else:
            terminal.tell_all([*outcome.lines()])
        if outcome.refusal:
            print("gempa:", say(outcome.refusal.text, language), file=sys.stderr)
        status = max(status, outcome.status)
    return status
