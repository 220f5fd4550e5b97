"""Muto's column stiffness, the modes of a shear building, and their combination."""

import math
from typing import Annotated

import numpy as np

from gempa import guards
from gempa.arrays import Array
from gempa.catalogue import elf
from gempa.catalogue import modal as q
from gempa.dynamics import combination, jacobi, muto
from gempa.dynamics.building import ShearBuilding, ShearModes
from gempa.dynamics.combination import DEFAULT_DAMPING, CombinationRule
from gempa.dynamics.modes import natural_modes
from gempa.dynamics.response_spectrum import StoreyResponse, spectrum_response
from gempa.errors import InputError
from gempa.levels import Levels
from gempa.text import Text, joined
from gempa.units import KN_PER_TONF
from gempa_addin import arguments as arg
from gempa_addin import cells
from gempa_addin.arguments import (
    CdArg,
    DampingArg,
    ElevationsArg,
    IeArg,
    RArg,
    SpectrumArg,
    StiffnessesArg,
    WeightsArg,
)
from gempa_addin.declaration import Argument, Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items, where_finite

_THREE_STOREY = (
    [mass * KN_PER_TONF for mass in (30, 30, 20)],
    [3, 6, 9],
    [tonf_per_cm * 100 * KN_PER_TONF for tonf_per_cm in (21.9, 10.69, 7.06)],
)
_ITS_DESIGN = ([0.6, 0.4], 5, 1.5, 4.5)
_TWO_EQUAL_STOREYS = ([980.665, 980.665], [3, 6], [10_000, 10_000])

ModesArg = Annotated[
    int | None,
    arg.whole_number(
        Text("How many modes at most; blank is all", "Jumlah ragam paling banyak; kosong: semua")
    ),
]


def _modes(weights: Array, elevations: Array, stiffnesses: Array, count: int | None) -> ShearModes:
    building = ShearBuilding.of(weights, Levels.of(elevations), stiffnesses)
    return natural_modes(building, count)


def _effective_heights(modes: ShearModes) -> list[float | None]:
    return where_finite(modes.effective_heights(modes.building.levels.elevations))


_FIXED_BASE = Text("blank is a fixed base", "kosong berarti dasar terjepit")


@worksheet_function(
    Category.MODAL,
    Text(
        "Lateral stiffness of one column by Muto's method (kN/m): Cm·12EI/h³",
        "Kekakuan lateral satu kolom menurut metode Muto (kN/m): Cm·12EI/h³",
    ),
    ExampleCall((25_000, 0.5**4 / 12, 4, 0.00104167, 0.00104167), 6975.4),
)
def MUTO_K(
    E: Annotated[float, arg.number(q.E)],
    I: Annotated[float, arg.number(q.column_inertia)],
    h: Annotated[float, arg.number(q.column_height)],
    beams_above: Annotated[float, arg.number(q.beams_above)],
    beams_below: Annotated[
        float | None, arg.number(joined("; ", q.beams_below.help, _FIXED_BASE))
    ] = None,
) -> float:
    return muto.column_stiffness(E, I, h, beams_above, beams_below).K


MODE_ITEMS = Items[ShearModes](
    {
        "T": Item(q.T, lambda modes: modes.T),
        "Gamma": Item(q.Gamma, lambda modes: modes.Gamma),
        "mass_ratio": Item(q.mass_ratio, lambda modes: modes.mass_ratio),
        "height": Item(q.height, _effective_heights),
        "mass_sum": Item(q.mass_sum, lambda modes: modes.mass_ratio.cumsum(), in_table=False),
        "omega": Item(q.omega, lambda modes: modes.omega, in_table=False),
    }
)


@worksheet_function(
    Category.MODAL,
    Text(
        "A row for each mode of a shear building: period, Γ with the roof at 1, "
        "effective mass ratio and effective height",
        "Satu baris tiap ragam bangunan geser: periode, Γ dengan atap bernilai 1, "
        "rasio massa efektif, dan tinggi efektif",
    ),
    ExampleCall((*_THREE_STOREY, "T"), [0.59476, 0.25403, 0.17643]),
)
def MODAL_MODES(
    weights: WeightsArg,
    elevations: ElevationsArg,
    stiffnesses: StiffnessesArg,
    item: Annotated[str | None, arg.item(MODE_ITEMS)] = None,
    modes: ModesArg = None,
) -> object:
    return MODE_ITEMS.pick(_modes(weights, elevations, stiffnesses, modes), item)


@worksheet_function(
    Category.MODAL,
    Text(
        "Mode shapes with the roof at 1: a row for each level, a column for each mode",
        "Bentuk ragam dengan atap bernilai 1: satu baris tiap lantai, satu kolom tiap ragam",
    ),
    ExampleCall(_TWO_EQUAL_STOREYS, [[0.618034, -1.618034], [1, 1]]),
)
def MODAL_SHAPES(
    weights: WeightsArg,
    elevations: ElevationsArg,
    stiffnesses: StiffnessesArg,
    modes: ModesArg = None,
) -> object:
    found = _modes(weights, elevations, stiffnesses, modes)
    return [where_finite(row) for row in found.building.levels.as_typed(found.roof_shapes)]


RESPONSE_ITEMS = Items[StoreyResponse](
    {
        "force": Item(elf.Fx, lambda response: response.force),
        "shear": Item(elf.Vx, lambda response: response.shear),
        "overturning": Item(elf.Mx, lambda response: response.overturning),
        "drift": Item("m", lambda response: response.drift),
        "displacement": Item("m", lambda response: response.displacement),
    }
)
ResponseItemArg = Annotated[str | None, arg.item(RESPONSE_ITEMS)]

_RESPONSE_HELP = Text(
    "Storey responses of a shear building, each combined last by {rule}. Forces × Ie/R, "
    "then deformations × Cd/Ie; not scaled to the ELF shear (7.9.1)",
    "Respons tiap tingkat bangunan geser, masing-masing dikombinasi terakhir dengan {rule}. "
    "Gaya × Ie/R, lalu deformasi × Cd/Ie; belum diskalakan ke geser statik (7.9.1)",
)


@worksheet_function(
    Category.MODAL,
    _RESPONSE_HELP.format(rule=CombinationRule.SRSS),
    ExampleCall((*_THREE_STOREY, *_ITS_DESIGN, "shear"), [114.864, 95.972, 49.834]),
)
def MODAL_SRSS(
    weights: WeightsArg,
    elevations: ElevationsArg,
    stiffnesses: StiffnessesArg,
    spectrum: SpectrumArg,
    R: RArg,
    Ie: IeArg,
    Cd: CdArg,
    item: ResponseItemArg = None,
    modes: ModesArg = None,
) -> object:
    building = ShearBuilding.of(weights, Levels.of(elevations), stiffnesses)
    response = spectrum_response(building, spectrum, R, Ie, Cd, rule="SRSS", modes=modes)
    return RESPONSE_ITEMS.pick(response, item)


@worksheet_function(
    Category.MODAL,
    _RESPONSE_HELP.format(rule=CombinationRule.CQC),
    ExampleCall((*_THREE_STOREY, *_ITS_DESIGN, "shear"), [115.223, 95.936, 49.613]),
)
def MODAL_CQC(
    weights: WeightsArg,
    elevations: ElevationsArg,
    stiffnesses: StiffnessesArg,
    spectrum: SpectrumArg,
    R: RArg,
    Ie: IeArg,
    Cd: CdArg,
    item: ResponseItemArg = None,
    modes: ModesArg = None,
    damping: DampingArg = DEFAULT_DAMPING,
) -> object:
    building = ShearBuilding.of(weights, Levels.of(elevations), stiffnesses)
    response = spectrum_response(building, spectrum, R, Ie, Cd, damping=damping, modes=modes)
    return RESPONSE_ITEMS.pick(response, item)


def _read_peaks(name: str, value: object) -> Array:
    """A rectangle, less its trailing blank rows and columns."""
    table = cells.rows(name, value)
    width = len(cells.rows(name, list(zip(*table, strict=True))))
    return cells.grid(name, [row[:width] for row in table])


_PEAKS = Text(
    "Signed peaks, a row for each mode; several columns give a result for each column",
    "Nilai puncak bertanda, satu baris tiap ragam; beberapa kolom memberi hasil tiap kolom",
)
_RULE = Text("Rule, CQC if blank", "Aturan, CQC bila kosong")


@worksheet_function(
    Category.MODAL,
    Text(
        "Combines modal peaks from another program by CQC, SRSS or the absolute sum (7.9.1.3)",
        "Mengombinasikan puncak ragam dari program lain dengan CQC, SRSS, atau jumlah mutlak "
        "(7.9.1.3)",
    ),
    ExampleCall(([0.3679, 0.0011, 0.3069], [1.105, 1.094, 1.011]), 0.597, tolerance=1e-3),
)
def MODAL_COMBINE(
    values: Annotated[Array, Argument(_read_peaks, _PEAKS)],
    periods: Annotated[Array, arg.column(q.T)],
    rule: Annotated[
        CombinationRule, arg.choice(_RULE, CombinationRule.__members__)
    ] = CombinationRule.CQC,
    damping: DampingArg = DEFAULT_DAMPING,
) -> object:
    guards.between("periods (rows)", len(periods), 1, combination.MAX_COMBINED_MODES)
    guards.each("periods", periods, guards.positive)
    # Modes run down the rows, unless only the columns are as many as the periods.
    across = len(values) != len(periods) == values.shape[1]
    peaks = values if across else values.T
    guards.same_length(periods=periods, values=peaks[0])
    if rule is CombinationRule.SRSS:
        combination.warn_of_close_modes(peaks, periods, damping)
    combined = combination.combine(peaks, periods, rule, damping)
    if len(combined) == 1:
        return combined[0]
    return combined if across else combined[None]


_DUE_TO = Text("Response to the earthquake along {axis}", "Respons akibat gempa arah {axis}")


@worksheet_function(
    Category.MODAL,
    Text(
        "The larger of 100 % X + 30 % Y and 30 % X + 100 % Y, as a magnitude (7.5.3)",
        "Yang terbesar dari 100 % X + 30 % Y dan 30 % X + 100 % Y, sebagai nilai mutlak (7.5.3)",
    ),
    ExampleCall((100, -40), 112),
)
def MODAL_100_30(
    x: Annotated[float | Array, arg.numbers(_DUE_TO.format(axis="X"))],
    y: Annotated[float | Array, arg.numbers(_DUE_TO.format(axis="Y"))],
) -> object:
    along_x, along_y = np.atleast_2d(x), np.atleast_2d(y)
    guards.same_length(x=along_x, y=along_y)
    if along_x.shape != along_y.shape:
        raise InputError(
            "y", "must have as many columns as x", "jumlah kolomnya harus sama dengan x"
        )
    combined = combination.both_directions(along_x, along_y)
    return combined if combined.size > 1 else combined.item()


ROTATION_ITEMS = Items[list[jacobi.Rotation]](
    {
        "p": Item("", lambda steps: [step.p for step in steps]),
        "q": Item("", lambda steps: [step.q for step in steps]),
        "pivot": Item("1/s²", lambda steps: [step.pivot for step in steps]),
        "angle": Item("rad", lambda steps: [step.angle for step in steps]),
        "cos": Item("", lambda steps: [math.cos(step.angle) for step in steps]),
        "sin": Item("", lambda steps: [math.sin(step.angle) for step in steps]),
        "remainder": Item("1/s²", lambda steps: [step.remainder for step in steps]),
        "diagonal": Item("1/s²", lambda steps: [step.diagonal for step in steps], in_table=False),
        "T": Item(q.T, lambda steps: steps[-1].periods, in_table=False),
    }
)
_TOLERANCE = Text(
    "Stop when the remainder is this share of the smallest diagonal term; blank is 1E-10",
    "Berhenti bila sisa sebesar bagian ini dari suku diagonal terkecil; kosong 1E-10",
)


@worksheet_function(
    Category.MODAL,
    Text(
        "A row for each rotation of Jacobi's method on M^-½·K·M^-½, for following a hand "
        "solution. Level 1 is the lowest",
        "Satu baris tiap rotasi metode Jacobi pada M^-½·K·M^-½, untuk menelusuri hitungan "
        "tangan. Lantai 1 adalah yang terbawah",
    ),
    ExampleCall((*_THREE_STOREY, "T"), [0.59476, 0.25403, 0.17643]),
)
def MODAL_JACOBI(
    weights: WeightsArg,
    elevations: ElevationsArg,
    stiffnesses: StiffnessesArg,
    item: Annotated[str | None, arg.item(ROTATION_ITEMS)] = None,
    tolerance: Annotated[float, arg.number(_TOLERANCE)] = jacobi.DEFAULT_TOLERANCE,
) -> object:
    building = ShearBuilding.of(weights, Levels.of(elevations), stiffnesses)
    return ROTATION_ITEMS.pick(jacobi.jacobi_rotations(building, tolerance), item)
