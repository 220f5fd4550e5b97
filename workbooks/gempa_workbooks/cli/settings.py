"""`--set NAME=VALUE`: single inputs from the command line."""

import re
from collections.abc import Sequence

from gempa.catalogue.summary import TITLE_ENTRIES
from gempa.errors import InputError
from gempa.sni1726.combinations import FACTOR_OF
from gempa_workbooks.document import DIRECTIONS
from gempa_workbooks.sheets import public_names

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)")
_TEXTS = {f"in_{name}" for name in (*TITLE_ENTRIES, "remarks", *(f"case_{x}" for x in FACTOR_OF))}


def inputs_from(settings: Sequence[str]) -> dict[str, float | str | None]:
    """A name may lack its `in_`; without its `_x` or `_y` it sets both. No value clears it."""
    known = frozenset[str]().union(*public_names().values())
    inputs: dict[str, float | str | None] = {}
    for setting in settings:
        typed, equals, text = (part.strip() for part in setting.partition("="))
        if not (typed and equals):
            raise InputError(
                "--set",
                f'"{setting}" is not NAME=VALUE, such as Ss=1.2',
                f'"{setting}" bukan NAMA=NILAI, misalnya Ss=1,2',
            )
        name = f"in_{typed.removeprefix('in_')}"
        is_number = _NUMBER.fullmatch(text) and name not in _TEXTS
        is_pair = name not in known and f"{name}_*" in known
        names = [f"{name}_{x}" for x in DIRECTIONS] if is_pair else [name]
        inputs |= dict.fromkeys(names, float(text.replace(",", ".")) if is_number else text or None)
    return inputs
