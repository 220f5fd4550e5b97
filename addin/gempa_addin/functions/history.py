"""Time history of an oscillator and of a shear building, incremental analysis and fragility."""

import math
from collections.abc import Callable
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from gempa.arrays import Array
from gempa.catalogue import motion as q
from gempa.catalogue import site
from gempa.dynamics.building import ShearBuilding, ShearModes
from gempa.dynamics.combination import DEFAULT_DAMPING
from gempa.dynamics.modes import natural_modes
from gempa.errors import row_of
from gempa.history import oscillator, shear
from gempa.history.fragility import Fragility, fit_fragility
from gempa.history.ida import Curves, incremental_analysis
from gempa.history.oscillator import Integration, OscillatorResponse, SingleMass
from gempa.history.shear import StoreyHistory
from gempa.history.yielding import YieldingBuilding
from gempa.levels import Levels
from gempa.records.record import Record, suite
from gempa.text import Text, joined
from gempa.units import G
from gempa_addin import arguments as arg
from gempa_addin import cells
from gempa_addin.arguments import DampingArg, ElevationsArg, StiffnessesArg, WeightsArg
from gempa_addin.declaration import Argument, Category, ExampleCall, worksheet_function
from gempa_addin.functions.records import STEP, AccelerationsArg, DtArg, DtsArg, RecordsArg
from gempa_addin.results import Item, Items

_ELASTIC = Text("blank is elastic", "kosong berarti elastik")
_METHODS = {method.value: method for method in Integration}

HardeningArg = Annotated[float, arg.number(arg.blank_is(q.hardening, 0))]
MethodArg = Annotated[
    Integration, arg.choice(arg.blank_is(Text("Method", "Metode"), "exact"), _METHODS)
]
PDeltaArg = Annotated[bool, arg.flag(arg.blank_is(q.p_delta, "FALSE"))]
IntensitiesArg = Annotated[Array, arg.column(joined(" ", q.intensity.symbol, q.intensity.help))]


def _unless_collapsed(values: Array) -> object:
    """A run that collapsed has no value."""
    finite = np.isfinite(values)
    return values if finite.all() else np.where(finite, values.astype(object), np.array(None))


def _response_items(force: str, **more: Item[OscillatorResponse]) -> Items[OscillatorResponse]:
    return Items[OscillatorResponse](
        {
            "peak": Item("m", lambda response: response.peak),
            "peak_force": Item(force, lambda response: response.peak_force),
            "ductility": Item(q.ductility, lambda response: response.ductility),
            "residual": Item("m", lambda response: response.residual),
            "time": Item(q.time, lambda response: response.times, in_table=False),
            "displacement": Item("m", lambda response: response.displacement, in_table=False),
            "velocity": Item("m/s", lambda response: response.velocity, in_table=False),
            "force": Item(force, lambda response: response.force, in_table=False),
            **more,
        }
    )


SDOF_ITEMS = _response_items(
    "×W", acceleration=Item("g", lambda response: response.total_acceleration, in_table=False)
)
FORCE_ITEMS = _response_items("kN")


@worksheet_function(
    Category.HISTORY,
    Text(
        "An elastic or bilinear oscillator under a record: its peaks, or a history",
        "Osilator elastik atau bilinear akibat suatu rekaman: nilai puncak, atau riwayatnya",
    ),
    ExampleCall((*STEP, 0.5, "peak", 0), 0.2 * G / (4 * math.pi) ** 2),
)
def THA_SDOF(
    accelerations: AccelerationsArg,
    dt: DtArg,
    T: Annotated[float, arg.number(site.period)],
    item: Annotated[str | None, arg.item(SDOF_ITEMS)] = None,
    damping: DampingArg = DEFAULT_DAMPING,
    yield_coefficient: Annotated[
        float | None,
        arg.number(
            joined(
                "; ", Text("Yield force over weight", "Rasio gaya leleh terhadap berat"), _ELASTIC
            )
        ),
    ] = None,
    hardening: HardeningArg = 0.0,
    method: MethodArg = Integration.EXACT,
) -> object:
    system = SingleMass.of_unit_weight(T, damping, yield_coefficient, hardening)
    response = oscillator.under_record(system, Record.of(accelerations, dt), method)
    return SDOF_ITEMS.pick(response, item)


@worksheet_function(
    Category.HISTORY,
    Text(
        "An elastic or bilinear oscillator under a force: its peaks, or a history",
        "Osilator elastik atau bilinear akibat gaya dinamik: nilai puncak, atau riwayatnya",
    ),
    ExampleCall(([0, 96.6, 0, 0, 0], 0.025, 3, 2700, "peak_force"), 64.05, 1e-3),
)
def THA_FORCE(
    forces: Annotated[
        Array,
        arg.column(
            Text("Force on the mass (kN), from time 0", "Gaya pada massa (kN), dari waktu 0")
        ),
    ],
    dt: DtArg,
    mass: Annotated[float, arg.number(q.mass)],
    stiffness: Annotated[float, arg.number(q.spring)],
    item: Annotated[str | None, arg.item(FORCE_ITEMS)] = None,
    damping: DampingArg = DEFAULT_DAMPING,
    yield_force: Annotated[
        float | None,
        arg.number(joined("; ", Text("Yield force (kN)", "Gaya leleh (kN)"), _ELASTIC)),
    ] = None,
    hardening: HardeningArg = 0.0,
    method: MethodArg = Integration.EXACT,
) -> object:
    system = SingleMass(mass, stiffness, damping, yield_force, hardening)
    return FORCE_ITEMS.pick(oscillator.under_force(system, forces, dt, method), item)


def _modes(weights: Array, elevations: Array, stiffnesses: Array) -> ShearModes:
    return natural_modes(ShearBuilding.of(weights, Levels.of(elevations), stiffnesses))


def _peaks(unit: str, get: Callable[[StoreyHistory], Array]) -> Item[StoreyHistory]:
    return Item(unit, lambda run: _unless_collapsed(run.levels.as_typed(get(run))))


def _histories(unit: str, get: Callable[[StoreyHistory], Array]) -> Item[StoreyHistory]:
    return Item(
        unit, lambda run: _unless_collapsed(run.levels.as_typed(get(run).T).T), in_table=False
    )


SHEAR_ITEMS = Items[StoreyHistory](
    {
        "displacement": _peaks("m", lambda run: run.peak_displacement),
        "drift": _peaks("m", lambda run: run.peak_drift),
        "drift_ratio": _peaks("", lambda run: run.peak_drift / run.levels.heights),
        "shear": _peaks("kN", lambda run: run.peak_shear),
        "collapsed": Item("", lambda run: run.collapsed, in_table=False),
        "time": Item(q.time, lambda run: run.record.times, in_table=False),
        "roof": Item("m", lambda run: _unless_collapsed(run.drifts.sum(axis=1)), in_table=False),
        "base_shear": Item("kN", lambda run: _unless_collapsed(run.shears[:, 0]), in_table=False),
        "displacement_history": _histories("m", lambda run: run.displacements),
        "drift_history": _histories("m", lambda run: run.drifts),
        "shear_history": _histories("kN", lambda run: run.shears),
    }
)

_ONE_STOREY = ([100 * G], [4], [100 * (4 * math.pi) ** 2])
"""For the examples: 100 t, with a period of 0.5 s."""


@worksheet_function(
    Category.HISTORY,
    Text(
        "A shear building under a record, elastic or yielding: each storey's peaks, or histories. "
        "After a collapse they are #N/A",
        "Bangunan geser akibat suatu rekaman, elastik atau leleh: puncak tiap tingkat, atau "
        "riwayatnya. Setelah runtuh nilainya #N/A",
    ),
    ExampleCall((*STEP, *_ONE_STOREY, "shear", 0), [0.2 * 100 * G], 2e-3),
)
def THA_SHEAR(
    accelerations: AccelerationsArg,
    dt: DtArg,
    weights: WeightsArg,
    elevations: ElevationsArg,
    stiffnesses: StiffnessesArg,
    item: Annotated[str | None, arg.item(SHEAR_ITEMS)] = None,
    damping: DampingArg = DEFAULT_DAMPING,
    yield_shears: Annotated[
        Array | None, arg.column(joined("; ", q.yield_shear.help, _ELASTIC))
    ] = None,
    hardening: HardeningArg = 0.0,
    p_delta: PDeltaArg = False,
    factor: Annotated[float, arg.number(arg.blank_is(q.factor, 1))] = 1.0,
) -> object:
    record, modes = Record.of(accelerations * factor, dt), _modes(weights, elevations, stiffnesses)
    if yield_shears is None:
        run = shear.elastic_response(modes, record, damping, p_delta)
    else:
        model = YieldingBuilding.of(modes, yield_shears, damping, hardening, p_delta)
        run = shear.yielding_response(model, record)
    return SHEAR_ITEMS.pick(run, item)


def _fractile(percent: int) -> Item[Curves]:
    return Item("", lambda curves: _unless_collapsed(curves.fractile(percent / 100)))


IDA_ITEMS = Items[Curves](
    {
        "intensity": Item(q.intensity, lambda curves: curves.intensities),
        **{f"p{percent}": _fractile(percent) for percent in (16, 50, 84)},
        "collapses": Item("", lambda curves: curves.collapsed.sum(axis=1)),
        "drift_ratio": Item("", lambda curves: _unless_collapsed(curves.drift_ratios)),
        "collapsed": Item("", lambda curves: curves.collapsed, in_table=False),
        "factor": Item(q.factor, lambda curves: curves.factors, in_table=False),
        "collapse_intensity": Item(
            q.intensity,
            lambda curves: _unless_collapsed(curves.collapse_intensities),
            in_table=False,
        ),
    }
)


@worksheet_function(
    Category.HISTORY,
    Text(
        "Incremental dynamic analysis: the largest drift ratio, a row for each intensity and a "
        "column for each record, and its 16, 50 and 84 % curves. Past 0.10 is a collapse, #N/A",
        "Analisis dinamik inkremental: rasio simpangan terbesar, baris per intensitas, kolom per "
        "rekaman, serta kurva 16, 50, dan 84 %. Lewat 0,10 berarti runtuh, #N/A",
    ),
    # While it is elastic, one storey drifts by the spectral displacement.
    ExampleCall(
        ([0.1] * 11, 0.05, [0.2], *_ONE_STOREY, [400], "drift_ratio"),
        [0.2 * G / (4 * math.pi) ** 2 / 4],
        2e-3,
    ),
)
def IDA_CURVES(
    records: RecordsArg,
    dts: DtsArg,
    intensities: IntensitiesArg,
    weights: WeightsArg,
    elevations: ElevationsArg,
    stiffnesses: StiffnessesArg,
    yield_shears: Annotated[Array, arg.column(q.yield_shear)],
    item: Annotated[str | None, arg.item(IDA_ITEMS)] = None,
    damping: DampingArg = DEFAULT_DAMPING,
    hardening: HardeningArg = 0.0,
    p_delta: PDeltaArg = False,
) -> object:
    modes = _modes(weights, elevations, stiffnesses)
    model = YieldingBuilding.of(modes, yield_shears, damping, hardening, p_delta)
    return IDA_ITEMS.pick(incremental_analysis(model, suite(records, dts), intensities), item)


def _read_flags(name: str, value: object) -> NDArray[np.bool_]:
    """Trailing blank rows and columns are left out."""
    columns = cells.rows(name, list(zip(*cells.rows(name, value), strict=True)))
    rows = zip(*columns, strict=True)
    return np.array(
        [[cells.flag(row_of(name, index), cell) for cell in row] for index, row in enumerate(rows)]
    )


FRAGILITY_ITEMS = Items[Fragility](
    {
        "median": Item(q.median, lambda fit: fit.median),
        "dispersion": Item(q.dispersion, lambda fit: fit.dispersion),
        "intensity": Item(q.intensity, lambda fit: fit.intensities),
        "observed": Item(q.probability, lambda fit: fit.observed),
        "probability": Item(q.probability, lambda fit: list(map(fit.probability, fit.intensities))),
    }
)


@worksheet_function(
    Category.HISTORY,
    Text(
        "A lognormal fragility curve, fitted to an incremental analysis by maximum likelihood",
        "Kurva fragilitas lognormal dari analisis inkremental, dengan metode maximum likelihood",
    ),
    # The capacities lie evenly, on a logarithmic scale, about √(1·2).
    ExampleCall(
        ([0.5, 1, 2, 4], [[0, 0, 0], [1, 0, 0], [1, 1, 0], [1, 1, 1]], "median"), math.sqrt(2)
    ),
)
def IDA_FRAGILITY(
    intensities: IntensitiesArg,
    exceeded: Annotated[
        NDArray[np.bool_],
        Argument(
            _read_flags,
            Text(
                "TRUE where a run passed the limit, such as IDA_CURVES' collapsed: "
                "a row for each intensity, a column for each record",
                "TRUE bila batas terlewati, misalnya collapsed dari IDA_CURVES: "
                "baris per intensitas, kolom per rekaman",
            ),
        ),
    ],
    item: Annotated[str | None, arg.item(FRAGILITY_ITEMS)] = None,
) -> object:
    return FRAGILITY_ITEMS.pick(fit_fragility(intensities, exceeded), item)
