"""How strongly a label suggests each quantity. The words themselves are in `vocabulary.toml`."""

import re
import tomllib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

SYMBOL = 5.0
SURE = 4.0
MAYBE = 2.0
FAINT = 1.0
"""The weight of a symbol, of two grades of description, and of a word in common."""
FOREIGN = "foreign"
MEMBER = "member"

Pattern = tuple[frozenset[str], ...]


@dataclass(frozen=True)
class Wording:
    places: frozenset[str]
    written: re.Pattern[str] | None
    patterns: tuple[tuple[float, Pattern], ...]
    telling: frozenset[str]
    """The ideas in its patterns."""
    known: frozenset[str]
    never: frozenset[str]


@dataclass(frozen=True)
class Vocabulary:
    symbols: Mapping[str, str]
    phrases: Mapping[tuple[str, ...], tuple[str, ...]]
    directions: Mapping[tuple[str, ...], str]
    sharp: frozenset[str]
    quantities: Mapping[str, Wording]


def _listed(text: str) -> list[str]:
    return [" ".join(item.split()) for item in text.split(",")]


def _wording(entry: dict[str, Any]) -> Wording:
    patterns = tuple(
        (weight, tuple(frozenset(part.split("|")) for part in pattern.split()))
        for grade, weight in (("symbols", SYMBOL), ("sure", SURE), ("maybe", MAYBE))
        for pattern in entry.get(grade, ())
    )
    telling = frozenset(idea for _, pattern in patterns for part in pattern for idea in part)
    return Wording(
        places=frozenset(entry.get("in", ["line"])),
        written=re.compile("|".join(entry["written"])) if "written" in entry else None,
        patterns=patterns,
        telling=telling,
        known=telling | frozenset(entry.get("also", "").split()) | {"bound"},
        never=frozenset(entry.get("never", "").split()),
    )


@cache
def vocabulary() -> Vocabulary:
    source = tomllib.loads(files(__package__).joinpath("vocabulary.toml").read_text("utf-8"))
    phrases = defaultdict(list)
    for idea, listed in source["words"].items():
        for phrase in _listed(listed):
            phrases[tuple(phrase.split())].append(idea)
    return Vocabulary(
        symbols={form: idea for idea, text in source["symbols"].items() for form in _listed(text)},
        phrases={phrase: tuple(ideas) for phrase, ideas in phrases.items()},
        directions={
            tuple(phrase.split()): direction
            for direction, listed in source["directions"].items()
            for phrase in _listed(listed)
        },
        sharp=frozenset(source["sharp"].split()),
        quantities={name: _wording(entry) for name, entry in source["quantities"].items()},
    )


def quantities_in(place: str) -> Iterable[str]:
    return (name for name, wording in vocabulary().quantities.items() if place in wording.places)


@cache
def suggestions(ideas: frozenset[str], formulas: tuple[str, ...], place: str) -> dict[str, float]:
    """A weight for each quantity that a label with these ideas and written formulas may name."""
    weights = {}
    for name in quantities_in(place):
        wording = vocabulary().quantities[name]
        weight = _described(wording, ideas)
        if wording.written and any(map(wording.written.fullmatch, formulas)):
            # A symbol says what the cell is meant to be; a formula only how it was worked out.
            by_formula = SURE + 0.5 if weight > 0 else MAYBE
            weight = max(weight + 1, by_formula if ideas & _symbol_ideas() else SYMBOL + 0.5)
        if weight > 0:
            # In a storey table, a slab or a column is often just a way of naming the storey.
            is_foreign = FOREIGN in ideas or (MEMBER in ideas and place != "column")
            doubt = 3 if is_foreign else 1 if MEMBER in ideas else 0
            weights[name] = weight - doubt - 6 * bool(ideas & wording.never)
    return weights


def says_only(ideas: frozenset[str], name: str) -> bool:
    """The label has the quantity's symbol, and nothing that belongs to another."""
    wording = vocabulary().quantities.get(name)
    return wording is not None and ideas <= wording.known and _described(wording, ideas) >= SYMBOL


@cache
def _symbol_ideas() -> frozenset[str]:
    return frozenset(vocabulary().symbols.values())


def _described(wording: Wording, ideas: frozenset[str]) -> float:
    if ideas.isdisjoint(wording.known):
        return 0.0
    matched = (
        weight + 0.25 * (len(pattern) - 1)
        for weight, pattern in wording.patterns
        if not any(map(ideas.isdisjoint, pattern))
    )
    weight = max(matched, default=FAINT if ideas & wording.telling else 0.0)
    strays = {
        idea for idea in ideas - wording.known - {FOREIGN, MEMBER} if not idea.startswith("@")
    }
    sharp, symbols = len(strays & vocabulary().sharp), len(strays & _symbol_ideas())
    if weight >= SYMBOL:
        return weight - min(1.5, 0.75 * sharp + 0.5 * symbols)
    return weight - 1.0 * sharp - 1.25 * symbols - 0.35 * (len(strays) - sharp - symbols)
