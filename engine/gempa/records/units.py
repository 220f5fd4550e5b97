"""Units of acceleration, as people and files spell them."""

import re

from gempa.errors import InputError, Subject
from gempa.units import G

IN_G = {
    "g": 1.0,
    "m/s2": 1 / G,
    "cm/s2": 0.01 / G,
    "mm/s2": 0.001 / G,
    "in/s2": 0.0254 / G,
    "ft/s2": 0.3048 / G,
    "mg": 0.001,
    "%g": 0.01,
}

_LENGTH = r"(?<![a-z])(mm|cm|m|in|ft)"
_SECOND = r"(?:seconds?|secs?|detik|det|dtk|dt|s)"
_PER_SECOND_SQUARED = re.compile(
    rf"{_LENGTH}(?:\s*[/_]\s*{_SECOND}\s*(?:(?:\^|\*\*)?\s*[2²]|/\s*{_SECOND}(?![a-z]))"
    r"|[ .·]?s\^?(?:-2|⁻²))"
)
_GAL = re.compile(r"(?<![a-z])gals?(?![a-z])")
# A lone g is a unit only in brackets, after a word that announces one, or as a whole field.
_OF_GRAVITY = re.compile(
    r"(?:\b(?:in|of|dalam|units?|satuan|acc\w*|percepatan)[ :=]+|_(?=m?g\b))(mg|% ?g|g)\b(?! *=)"
    r"|(?:^|[(\[,;\t])[ \"]*(mg|% ?g|g)(?:'s)?[ \"]*(?=$|[)\],;\t])",
    re.MULTILINE,
)
_NOT_ACCELERATION = re.compile(rf"{_LENGTH}\s*/\s*{_SECOND}(?![a-z])|[(\[](?:mm|cm|m|in|ft)[)\]]")


def units_in(text: str) -> set[str]:
    """Every unit of acceleration that the text names."""
    text = text.lower()
    found = {f"{length}/s2" for length in _PER_SECOND_SQUARED.findall(text)}
    found |= {"".join(groups).replace(" ", "") for groups in _OF_GRAVITY.findall(text)}
    return found | ({"cm/s2"} if _GAL.search(text) else set())


def sole_unit(text: str) -> str | None:
    found = units_in(text)
    return found.pop() if len(found) == 1 else None


def names_another_unit(text: str) -> bool:
    """Whether the text names a unit of velocity or displacement, and none of acceleration."""
    return not units_in(text) and bool(_NOT_ACCELERATION.search(text.lower()))


def unit_named(name: Subject, typed: str) -> str:
    """The key of `IN_G` that a user means."""
    found = units_in(typed.strip())
    if len(found) != 1:
        listed, shown = ", ".join([*IN_G, "gal"]), typed[:40]
        raise InputError(
            name,
            f'"{shown}" is not a unit of acceleration; choose from {listed}',
            f'"{shown}" bukan satuan percepatan; pilih dari {listed}',
        )
    return found.pop()
