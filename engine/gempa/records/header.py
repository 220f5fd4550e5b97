"""Finding a fact in the header of a record file."""

import re
from collections.abc import Sequence

from gempa.errors import InputError
from gempa.files.numbers import readings
from gempa.records.number_table import DATA
from gempa.records.record import MAX_SAMPLES, too_many_samples

NUMBER = r"([0-9]*[.,]?[0-9]+(?:e[+-]?[0-9]+)?)"
HEADER_LINES = 150


def header_number(text: str) -> float:
    """A time step or a scale, which is never large enough to have its thousands grouped."""
    return min(readings(text).values(), default=0.0)


def find(pattern: str, lines: Sequence[str]) -> tuple[int, re.Match[str]] | None:
    for index, line in enumerate(lines[:HEADER_LINES]):
        if match := re.search(pattern, line[:300], re.IGNORECASE):
            return index, match
    return None


def _after(key: str, value: str) -> str:
    return rf"^\W*{re.escape(key)}[\s:;,\"]*{value}"


def required(key: str, value: str, lines: Sequence[str]) -> re.Match[str]:
    """The value after a key of the header."""
    found = find(_after(key, value), lines)
    if found is None:
        raise lacking(key)
    return found[1]


def stated(key: str, lines: Sequence[str]) -> str:
    """The words after a key, or nothing where the header has no such key."""
    found = find(_after(key, "(.*)"), lines)
    return found[1][1].strip(' \t,;"') if found else ""


def lacking(key: str) -> InputError:
    return InputError(
        DATA, f"the header has no usable {key}", f"kepala berkas tidak memuat {key} yang sah"
    )


def promised(count: str) -> int:
    """A count past the limit is refused before any value is read."""
    if int(count) > MAX_SAMPLES:
        raise too_many_samples(DATA)
    return int(count)
