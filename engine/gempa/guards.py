"""Small named checks on inputs. Each returns what it checked, or raises InputError."""

import math
from collections.abc import Callable, Mapping, Sized
from contextlib import suppress
from difflib import get_close_matches
from typing import TypeVar

import numpy as np

from gempa.arrays import Array, Numbers
from gempa.errors import InputError, Subject, row_of
from gempa.text import folded

Option = TypeVar("Option")

MAX_ACCELERATION = 5.0
"""In g. No mapped or design value comes near it, so a larger one is in another unit."""


def finite(name: Subject, value: float) -> float:
    if not math.isfinite(value):
        raise InputError(name, "must be a finite number", "harus berupa angka berhingga")
    return value


def positive(name: Subject, value: float) -> float:
    if finite(name, value) <= 0:
        raise InputError(
            name, f"must be above 0, not {value:g}", f"harus lebih dari 0, bukan {value:g}"
        )
    return value


def not_negative(name: Subject, value: float) -> float:
    if finite(name, value) < 0:
        raise InputError(
            name, f"must be 0 or more, not {value:g}", f"harus 0 atau lebih, bukan {value:g}"
        )
    return value


def between(name: Subject, value: float, low: float, high: float) -> float:
    if not low <= value <= high:
        raise InputError(
            name,
            f"must be from {low:g} to {high:g}, not {value:g}",
            f"harus antara {low:g} dan {high:g}, bukan {value:g}",
        )
    return value


def fraction(name: Subject, value: float) -> float:
    """A ratio from 0 up to, but not including, 1. A percentage is refused with its fraction."""
    if not_negative(name, value) >= 1:
        raise InputError(
            name,
            f"must be a fraction below 1; for {value:g} % type {value / 100:g}",
            f"harus berupa pecahan di bawah 1; untuk {value:g} % ketik {value / 100:g}",
        )
    return value


def acceleration(name: Subject, value: float) -> float:
    """A spectral acceleration in g."""
    if positive(name, value) > MAX_ACCELERATION:
        raise InputError(
            name,
            f"must be in g, at most {MAX_ACCELERATION:g}, not {value:g}",
            f"harus dalam g, paling besar {MAX_ACCELERATION:g}, bukan {value:g}",
        )
    return value


def as_column(name: Subject, values: Numbers) -> Array:
    with suppress(TypeError, ValueError):
        if (column := np.asarray(values, dtype=np.float64)).ndim == 1:
            return column
    raise InputError(name, "must be one column of numbers", "harus berupa satu kolom angka")


def each(name: Subject, values: Numbers, guard: Callable[[Subject, float], float]) -> Array:
    """A column whose every row passes `guard`; a refusal names the row."""
    column = as_column(name, values)
    for index, value in enumerate(column.tolist()):
        try:
            guard(name, value)
        except InputError as error:
            raise InputError(row_of(name, index), *error.reason) from None
    return column


def same_length(**columns: Sized) -> None:
    """Parallel columns have as many rows as the first."""
    (first, expected), *others = ((name, len(column)) for name, column in columns.items())
    for name, found in others:
        if found != expected:
            short = name if found < expected else first
            raise InputError(
                row_of(short, min(found, expected)),
                f"is missing: {first} has {expected} rows and {name} has {found}",
                f"tidak ada: {first} berisi {expected} baris dan {name} berisi {found}",
            )


def one_of(name: Subject, typed: str, options: Mapping[str, Option]) -> Option:
    """The option that was typed. Letter case counts only where it tells two options apart."""
    if typed in options:
        return options[typed]
    matches = [option for key, option in options.items() if folded(key) == folded(typed)]
    if len(matches) == 1:
        return matches[0]
    many = len(options) > 30
    listed = ", ".join(get_close_matches(typed, options, cutoff=0) if many else options)
    raise InputError(
        name,
        f'"{typed}" is not known; {"the nearest are" if many else "choose from"} {listed}',
        f'"{typed}" tidak dikenal; {"yang terdekat:" if many else "pilih dari"} {listed}',
    )
