"""Questions that are answered yes or no, as inputs and as results."""

from collections.abc import Mapping, Sequence

from gempa.text import Text
from gempa_workbooks.document import Choice, words

_YES, _NO = Text("yes", "ya"), Text("no", "tidak")

YES_NO = Choice({"yes": _YES, "no": _NO}, {"true": "yes", "false": "no"})
YES, NO = words(_YES), words(_NO)
"""A result, in the workbook's language. An input reads as its key, "yes" or "no"."""


def answer(condition: str) -> str:
    """Also for a function's argument: a bare FALSE or 0 makes LibreOffice search every formula."""
    return f"IF({condition},{YES},{NO})"


def is_one_of(value: str, options: Sequence[str]) -> str:
    return "OR(" + ",".join(f'{value}="{option}"' for option in options) + ")"


def translated(key: str, wording: Mapping[str, Text | str]) -> str:
    """A formula for the wording of the key that the formula `key` gives."""
    keys = ",".join(f'"{name}"' for name in wording)
    return f"CHOOSE(MATCH({key},{{{keys}}},0),{','.join(map(words, wording.values()))})"
