"""Kinds of argument, and the arguments that several topics share."""

import re
from collections.abc import Callable, Mapping, Sequence
from itertools import zip_longest
from typing import Annotated, Any

import numpy as np

from gempa import guards
from gempa.arrays import Array
from gempa.catalogue import Quantity, elf, site
from gempa.errors import InputError, Subject, row_of
from gempa.sni1726.category import CATEGORIES, RISK_CATEGORY_NAMES, RiskCategory
from gempa.sni1726.site import SITE_CLASS_NAMES, SiteClass
from gempa.sni1726.spectrum import DesignSpectrum
from gempa.sni1726.systems import System, find_system
from gempa.spectra import Spectrum, TabulatedSpectrum
from gempa.text import Text, joined
from gempa_addin import cells
from gempa_addin.declaration import Argument
from gempa_addin.results import Items

NONE = "-"

About = Quantity | Text
Sparse = list[float | None] | None


def _help(about: About) -> Text:
    return about.help if isinstance(about, Quantity) else about


def blank_is(about: About, default: object) -> Text:
    """The help of an optional argument, with its default."""
    return joined("; ", _help(about), Text(f"blank is {default}", f"kosong berarti {default}"))


def number(about: About, guard: Callable[[Subject, float], float] | None = None) -> Argument:
    if guard is None:
        return Argument(cells.number, _help(about))
    return Argument(lambda name, value: guard(name, cells.number(name, value)), _help(about))


def whole_number(about: About) -> Argument:
    return Argument(cells.whole_number, _help(about))


def text(about: About) -> Argument:
    return Argument(cells.text, _help(about))


def flag(about: About) -> Argument:
    return Argument(cells.flag, _help(about))


def column(about: About) -> Argument:
    return Argument(cells.column, _help(about))


def sparse(about: About) -> Argument:
    """An optional column with blanks in it, of type `Sparse`, for `beside`."""
    return Argument(cells.sparse_column, _help(about))


def beside(name: str, full: Array, **columns: Sequence[object] | None) -> list[tuple[Any, ...]]:
    """The rows of a full column and of sparse ones, which may stop short of it but not pass it."""
    for other, column in columns.items():
        if column and len(column) > len(full):
            guards.same_length(**{other: column}, **{name: full})
    return list(zip_longest(full.tolist(), *(column or [] for column in columns.values())))


def choice(about: About, options: Mapping[str, object]) -> Argument:
    """One of `options`, by any of its names. The help lists the first name of each."""
    first_names: dict[int, str] = {}
    for name, option in options.items():
        first_names.setdefault(id(option), name)
    return Argument(
        lambda name, value: guards.one_of(name, cells.text(name, value), options),
        joined(": ", _help(about), ", ".join(first_names.values())),
    )


def choices(about: About, options: Mapping[str, object]) -> Argument:
    """A set of `options`, listed in one cell or several. NONE stands for the empty set."""

    def read(name: str, value: object) -> set[object]:
        typed = (c for row in cells.rows(name, value) for c in row if not cells.is_blank(c))
        words = {word for c in typed for word in re.findall(r"[^\s,;]+", cells.text(name, c))}
        return {guards.one_of(name, word, options) for word in sorted(words - {NONE})}

    return Argument(read, _help(about))


def listed(
    about: About, options: Callable[[], Mapping[str, object]], *, blanks: bool = False
) -> Argument:
    """A column of choices. With `blanks`, a blank in it is None."""

    def read(name: str, value: object) -> list[object]:
        rows = ((row_of(name, row), cell) for row, cell in enumerate(cells.line(name, value)))
        return [
            None
            if blanks and cells.is_blank(cell)
            else guards.one_of(place, cells.text(place, cell), options())
            for place, cell in rows
        ]

    return Argument(read, _help(about))


def item(items: Items[Any], blank: str | None = None) -> Argument:
    """The `item` argument, and what a blank gives. A wrong name is refused before any work."""
    names = {name: name for name in items.items}
    headings = ", ".join(map(items.heading, names))
    return Argument(
        lambda name, value: guards.one_of(name, cells.text(name, value), names),
        Text(
            f"{headings}. Blank: {blank or 'the whole table'}",
            f"{headings}. Kosong: {blank or 'seluruh tabel'}",
        ),
    )


def numbers(about: About) -> Argument:
    """One number or a range of them, for `over`."""
    return Argument(
        lambda name, value: (cells.grid if cells.is_range(value) else cells.number)(name, value),
        joined("; ", _help(about), Text("one cell or a range", "satu sel atau rentang")),
    )


def over(name: str, values: float | Array, function: Callable[[float], float]) -> float | Array:
    """A scalar function of one number, or of each cell of a range in the same shape."""
    if not isinstance(values, np.ndarray):
        return function(values)
    result = np.empty_like(values)
    for (row, place), value in np.ndenumerate(values):
        try:
            result[row, place] = function(float(value))
        except InputError as error:
            if error.subject != name or values.size == 1:
                raise
            raise InputError(row_of(name, row), *error.reason) from None
    return result


def _read_spectrum(name: str, value: object) -> Spectrum:
    table = cells.rows(name, value)
    if len(table) > 1 and cells.is_blank([row[2:] for row in table]):
        table = [row[:2] for row in table]
    if len(table) > 1 and len(table[0]) == 2:
        points = cells.grid(name, table)
        return TabulatedSpectrum.of(points[:, 0], points[:, 1])
    if 1 in (len(table), len(table[0])) and len(found := cells.column(name, table)) in (2, 3):
        return DesignSpectrum(*found.tolist())
    raise InputError(
        name,
        "must be two or three cells (SDS, SD1, TL), or two columns (T, Sa)",
        "harus dua atau tiga sel (SDS, SD1, TL), atau dua kolom (T, Sa)",
    )


def spectrum(about: About) -> Argument:
    return Argument(_read_spectrum, _help(about))


SiteClassArg = Annotated[SiteClass, choice(site.site_class, SITE_CLASS_NAMES)]
RiskArg = Annotated[RiskCategory, choice(site.risk_category, RISK_CATEGORY_NAMES)]
SystemArg = Annotated[
    System,
    Argument(
        lambda name, value: find_system(cells.text(name, value)),
        Text(
            "A row of Table 12: its id (C.5), name or alias (SRPMK)",
            "Baris Tabel 12: nomor (C.5), nama, atau singkatannya (SRPMK)",
        ),
    ),
]
SpectrumArg = Annotated[
    Spectrum,
    spectrum(
        Text(
            "Cells SDS (g), SD1 (g) and optional TL (s); or two columns, T (s) and Sa (g)",
            "Sel SDS (g), SD1 (g), dan TL (s) bila ada; atau dua kolom, T (s) dan Sa (g)",
        ),
    ),
]
SsArg = Annotated[float, number(site.Ss)]
S1Arg = Annotated[float, number(site.S1)]
SDSArg = Annotated[float, number(site.SDS)]
SD1Arg = Annotated[float, number(site.SD1)]
TLArg = Annotated[float | None, number(site.TL)]
RArg = Annotated[float, number(elf.R)]
IeArg = Annotated[float, number(site.Ie)]
CdArg = Annotated[float, number(elf.Cd)]
PeriodsArg = Annotated[float | Array, numbers(site.period)]
WeightsArg = Annotated[Array, column(elf.weight)]
ElevationsArg = Annotated[Array, column(elf.elevation)]
StiffnessesArg = Annotated[Array, column(elf.stiffness)]
ForcesArg = Annotated[Array, column(elf.Fx)]
DisplacementsArg = Annotated[
    Array,
    column(
        Text(
            "Elastic displacement of each level, from a static case (m)",
            "Perpindahan elastik tiap lantai, dari kasus statik (m)",
        )
    ),
]
ElasticDriftsArg = Annotated[
    Array, column(Text("Elastic storey drifts (m)", "Simpangan tingkat elastik (m)"))
]
SDCArg = Annotated[str, choice(site.SDC, {name: name for name in CATEGORIES})]
DampingArg = Annotated[
    float,
    number(
        Text("Damping ratio, as a fraction; blank is 0.05", "Rasio redaman, pecahan; kosong 0,05"),
        guards.fraction,
    ),
]
