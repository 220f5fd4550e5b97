"""Evaluating a pushover curve."""

from collections.abc import Callable
from typing import Annotated, NamedTuple

from gempa.arrays import Array
from gempa.catalogue import Quantity, elf, site
from gempa.catalogue import pushover as q
from gempa.errors import InputError
from gempa.performance import atc40, coefficient, drifts, fema440
from gempa.performance.acceptance import Capacity, PerformanceLevel, performance_level
from gempa.performance.adrs import FirstMode, capacity_spectrum
from gempa.performance.cleaning import capacity_curve
from gempa.performance.coefficient import CoefficientMethod, Coefficients
from gempa.performance.curve import Curve
from gempa.performance.point import PerformancePoint, performance_point, trial_sequence
from gempa.performance.trial import DemandMethod, Trials
from gempa.sni1726.site import SITE_CLASS_NAMES, SiteClass
from gempa.spectra import Spectrum
from gempa.text import Text, bilingual, joined
from gempa_addin import arguments as arg
from gempa_addin import cells
from gempa_addin.arguments import ElevationsArg, SpectrumArg, WeightsArg
from gempa_addin.declaration import Argument, Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items

DisplacementsArg = Annotated[Array, arg.column(q.displacement)]
ShearsArg = Annotated[Array, arg.column(q.base_shear)]
ShapeArg = Annotated[
    Array,
    arg.column(
        Text(
            "First mode shape, at any scale. The roof is the ordinate of largest magnitude",
            "Bentuk ragam pertama, skala bebas. Atap adalah ordinat yang terbesar",
        )
    ),
]

_CURVE = ([0, 0.02, 0.05, 0.10, 0.20, 0.40], [0, 1200, 2250, 2850, 3150, 3250])
_BUILDING = (*_CURVE, [3000, 3000, 3000, 2400], [0.25, 0.55, 0.82, 1])


def _method(*documents: str) -> Argument:
    """A document's name, with or without its space. The first is the default."""
    names = {name.replace(" ", gap): name for name in documents for gap in ("", "-", " ")}
    return arg.choice(Text("Method; blank is the first", "Metode; kosong: yang pertama"), names)


class _Solved(NamedTuple):
    point: PerformancePoint[Trials]
    spectrum: Spectrum
    method: DemandMethod[Trials]


def _only_in(method: type[Trials], name: str, quantity: Quantity) -> Item[_Solved]:
    def get(solved: _Solved) -> object:
        if not isinstance(solved.point.trials, method):
            raise InputError(
                "item", f"{name} belongs to the other method", f"{name} milik metode yang lain"
            )
        return getattr(solved.point.trials, name)[0]

    return Item(quantity, get, in_table=False)


POINT_ITEMS = Items[_Solved](
    {
        "Sd": Item(q.Sd, lambda found: found.point.Sd),
        "Sa": Item(q.Sa, lambda found: found.point.Sa),
        "displacement": Item(q.displacement, lambda found: found.point.displacement),
        "base_shear": Item(q.base_shear, lambda found: found.point.base_shear),
        "beta_eff": Item(q.beta_eff, lambda found: found.point.trials.beta_eff[0]),
        "T_eff": Item(q.T_eff, lambda found: found.point.trials.T_eff[0]),
        "ductility": Item(q.ductility, lambda found: found.point.trials.fit.ductility[0]),
        "dy": Item(q.dy, lambda found: found.point.trials.fit.dy[0], in_table=False),
        "ay": Item(q.ay, lambda found: found.point.trials.fit.ay[0], in_table=False),
        "beta_0": _only_in(atc40.Reduction, "beta_0", q.beta_0),
        "kappa": _only_in(atc40.Reduction, "kappa", q.kappa),
        "SRA": _only_in(atc40.Reduction, "SRA", q.SRA),
        "SRV": _only_in(atc40.Reduction, "SRV", q.SRV),
        "B": _only_in(fema440.Linearisation, "B", q.B),
        "M": _only_in(fema440.Linearisation, "M", q.M),
        "crossings": Item(q.displacement, lambda found: found.point.crossings, in_table=False),
        "trials": Item(q.Sd, lambda found: trial_sequence(*found), in_table=False),
    }
)


@worksheet_function(
    Category.PUSHOVER,
    Text(
        "Performance point of a pushover curve, by ATC-40's capacity spectrum method or FEMA 440."
        " An error where the curve ends before the demand",
        "Titik kinerja kurva pushover, dengan metode spektrum kapasitas ATC-40 atau FEMA 440. "
        "Galat bila kurva berakhir sebelum kebutuhan terpenuhi",
    ),
    ExampleCall((*_BUILDING, [0.752, 0.55], "A", "displacement"), 0.10850),
)
def PUSHOVER_PP(
    displacements: DisplacementsArg,
    base_shears: ShearsArg,
    weights: WeightsArg,
    mode_shape: ShapeArg,
    spectrum: SpectrumArg,
    behaviour: Annotated[atc40.Behaviour, arg.choice(q.behaviour, atc40.BEHAVIOURS)],
    item: Annotated[str | None, arg.item(POINT_ITEMS)] = None,
    method: Annotated[str, _method("ATC 40", "FEMA 440")] = "ATC 40",
) -> object:
    capacity = capacity_spectrum(displacements, base_shears, weights, mode_shape)
    rule: DemandMethod[Trials] = behaviour if method == "ATC 40" else fema440.linearise
    point = performance_point(capacity, spectrum, rule)
    return POINT_ITEMS.pick(_Solved(point, spectrum, rule), item)


Target = PerformancePoint[Coefficients]


def _step(quantity: Quantity, get: Callable[[Coefficients], Array]) -> Item[Target]:
    return Item(quantity, lambda target: get(target.trials)[0])


def _Vy(target: Target) -> float:
    return target.capacity.base_shear(float(target.trials.fit.ay[0]))


def _Ke(target: Target) -> float:
    return _Vy(target) / target.capacity.roof_displacement(float(target.trials.fit.dy[0]))


TARGET_ITEMS = Items[Target](
    {
        "displacement": Item(q.target, lambda target: target.displacement),
        "base_shear": Item(q.base_shear, lambda target: target.base_shear),
        "Vy": Item(q.Vy, _Vy),
        "Ke": Item(q.Ke, _Ke),
        "post_yield": _step(q.post_yield, lambda step: step.post_yield),
        "Te": _step(q.Te, lambda step: step.T_eff),
        "Sa": _step(q.Sa, lambda step: step.Sa),
        "R": _step(q.R, lambda step: step.R),
        "C0": Item(q.C0, lambda target: target.capacity.mode.PF1),
        "C1": _step(q.C1, lambda step: step.C1),
        "C2": _step(q.C2, lambda step: step.C2),
        "C3": _step(q.C3, lambda step: step.C3),
        "R_max": Item(q.R_max, coefficient.strength_ratio_limit, in_table=False),
        "crossings": Item(q.displacement, lambda target: target.crossings, in_table=False),
    }
)
_SITE = joined(
    "; ",
    site.site_class.help,
    Text("FEMA 440 only, blank is soft", "hanya FEMA 440, kosong berarti lunak"),
)
_CM = Text(
    "Effective mass factor: 0.9 for frames, 0.8 for walls; blank is 1",
    "Faktor massa efektif: 0,9 untuk rangka, 0,8 untuk dinding; kosong 1",
)
_DEGRADING = Text(
    "For FEMA 356's C2, the level sought for framing that degrades; blank is C2 = 1",
    "Untuk C2 FEMA 356, level kinerja rangka yang terdegradasi; kosong berarti C2 = 1",
)
_PERIOD = Text(
    "Elastic period from a modal analysis (s); blank is the curve's initial period",
    "Periode elastik dari analisis ragam (s); kosong berarti periode awal kurva",
)


@worksheet_function(
    Category.PUSHOVER,
    Text(
        "Target displacement by the coefficient method of FEMA 356 or FEMA 440",
        "Perpindahan target dengan metode koefisien FEMA 356 atau FEMA 440",
    ),
    # One mass at T = 1 s: every coefficient is 1, and the target is 0.6·g/4π².
    ExampleCall(
        ([0, 0.0496811, 0.3], [0, 200, 200], 1000, 1, [0.8, 0.6], "displacement"), 0.149043
    ),
)
def PUSHOVER_TARGET(
    displacements: DisplacementsArg,
    base_shears: ShearsArg,
    weights: WeightsArg,
    mode_shape: ShapeArg,
    spectrum: SpectrumArg,
    item: Annotated[str | None, arg.item(TARGET_ITEMS)] = None,
    method: Annotated[str, _method("FEMA 356", "FEMA 440")] = "FEMA 356",
    site_class: Annotated[SiteClass, arg.choice(_SITE, SITE_CLASS_NAMES)] = SiteClass.UNKNOWN,
    Cm: Annotated[float, arg.number(_CM)] = 1.0,
    degrading: Annotated[
        str, arg.choice(_DEGRADING, {n: n for n in coefficient.DEGRADATION})
    ] = "IO",
    T: Annotated[float | None, arg.number(_PERIOD)] = None,
) -> object:
    capacity = capacity_spectrum(displacements, base_shears, weights, mode_shape)
    rule = CoefficientMethod(
        improved=method == "FEMA 440", site_class=site_class, Cm=Cm, degrading=degrading, T=T
    )
    return TARGET_ITEMS.pick(coefficient.target_displacement(capacity, spectrum, rule), item)


FACTOR_ITEMS = Items[FirstMode](
    {
        "PF1": Item(q.PF1, lambda mode: mode.PF1),
        "alpha1": Item(q.alpha1, lambda mode: mode.alpha1),
        "W": Item(elf.W, lambda mode: mode.W),
    }
)


@worksheet_function(
    Category.PUSHOVER,
    Text(
        "The factors to ADRS form: Sd = Δ/PF1, with φroof = 1, and Sa = V/(α1·W)",
        "Faktor ke format ADRS: Sd = Δ/PF1, dengan φatap = 1, dan Sa = V/(α1·W)",
    ),
    ExampleCall(([1000, 1000], [0.5, 1], "PF1"), 1.2),
)
def PUSHOVER_FACTORS(
    weights: WeightsArg,
    mode_shape: ShapeArg,
    item: Annotated[str | None, arg.item(FACTOR_ITEMS)] = None,
) -> object:
    return FACTOR_ITEMS.pick(FirstMode.of(weights, mode_shape), item)


CURVE_ITEMS = Items[Curve](
    {
        "displacement": Item(q.displacement, lambda curve: curve.d),
        "base_shear": Item(q.base_shear, lambda curve: curve.f),
    }
)


@worksheet_function(
    Category.PUSHOVER,
    Text(
        "The curve as it is used: from zero, positive, with no repeats, until its strength is gone",
        "Kurva sebagaimana dipakai: dari nol, positif, tanpa ulangan, sampai kekuatannya habis",
    ),
    ExampleCall(
        ([0.01, -0.01, -0.01, -0.09], [0, -600, -600, -900], "displacement"), [0, 0.02, 0.1]
    ),
)
def PUSHOVER_CURVE(
    displacements: DisplacementsArg,
    base_shears: ShearsArg,
    item: Annotated[str | None, arg.item(CURVE_ITEMS)] = None,
) -> object:
    return CURVE_ITEMS.pick(capacity_curve(displacements, base_shears), item)


CAPACITY_ITEMS = Items[Capacity](
    {
        "stiffness": Item(q.stiffness, lambda found: found.stiffness),
        "peak_shear": Item(q.peak_shear, lambda found: found.peak_shear),
        "yield_displacement": Item(q.yield_displacement, lambda found: found.yield_displacement),
        "ultimate_displacement": Item(
            q.ultimate_displacement, lambda found: found.ultimate_displacement
        ),
        "ductility": Item(q.ductility_capacity, lambda found: found.ductility),
        "overstrength": Item(q.overstrength, lambda found: found.overstrength),
    }
)


@worksheet_function(
    Category.PUSHOVER,
    Text(
        "Stiffness, strength and ductility of a curve, up to the loss of a fifth of its strength",
        "Kekakuan, kekuatan, dan daktilitas kurva, sampai kekuatannya turun 20 %",
    ),
    ExampleCall(([0, 0.02, 0.1], [0, 600, 600], "ductility"), 5),
)
def PUSHOVER_CAPACITY(
    displacements: DisplacementsArg,
    base_shears: ShearsArg,
    item: Annotated[str | None, arg.item(CAPACITY_ITEMS)] = None,
    V_design: Annotated[float | None, arg.number(q.V_design)] = None,
) -> object:
    if item == "overstrength" and V_design is None:
        raise InputError("V_design", "is needed for overstrength", "diperlukan untuk kuat lebih")
    return CAPACITY_ITEMS.pick(
        Capacity.of(capacity_curve(displacements, base_shears), V_design), item
    )


@worksheet_function(
    Category.PUSHOVER,
    Text(
        "ATC-40's structural behaviour type, A, B or C",
        "Tipe perilaku struktur menurut ATC-40: A, B, atau C",
    ),
    ExampleCall(("new", "long"), "B"),
)
def PUSHOVER_BEHAVIOUR(
    building: Annotated[str, arg.choice(q.building, bilingual(*atc40.BUILDINGS))],
    duration: Annotated[str, arg.choice(q.duration, bilingual(*atc40.DURATIONS))],
) -> str:
    return atc40.BEHAVIOUR_TYPES[building][duration]


@worksheet_function(
    Category.PUSHOVER,
    Text(
        "ATC-40's performance level from drift ratios: IO, DC, LS, SS, or none",
        "Level kinerja ATC-40 dari rasio simpangan: IO, DC, LS, SS, atau none",
    ),
    ExampleCall((0.012, 0.008, 0.25), "DC"),
)
def PUSHOVER_LEVEL(
    total_drift: Annotated[float, arg.number(q.total_drift)],
    inelastic_drift: Annotated[float, arg.number(q.inelastic_drift)],
    shear_ratio: Annotated[float, arg.number(q.shear_ratio)],
) -> PerformanceLevel:
    return performance_level(total_drift, inelastic_drift, shear_ratio)


PointArg = Annotated[float, arg.number(q.point_displacement)]


@worksheet_function(
    Category.PUSHOVER,
    Text(
        "The step, counted from 0, at which the roof passes a displacement: 2.5 is halfway",
        "Langkah, dihitung dari 0, saat atap melewati suatu perpindahan: 2,5 berarti di tengah",
    ),
    ExampleCall((*_CURVE, 0.075), 2.5),
)
def PUSHOVER_STEP(
    displacements: DisplacementsArg, base_shears: ShearsArg, displacement: PointArg
) -> float:
    return drifts.step_at(displacements, base_shears, displacement)


_FLOORS = Text(
    "Displacements (m): a column for each level, lowest first, and a row for each step",
    "Perpindahan (m): satu kolom per lantai, dari yang terbawah, dan satu baris per langkah",
)


@worksheet_function(
    Category.PUSHOVER,
    Text(
        "Storey drift ratios at a roof displacement, from the floors' displacements step by step",
        "Rasio simpangan antartingkat pada suatu perpindahan atap, dari perpindahan tiap langkah",
    ),
    ExampleCall(([0, 0.1], [0, 900], [[0, 0], [0.08, 0.1]], [4, 8], 0.05), [0.01, 0.0025]),
)
def PUSHOVER_DRIFTS(
    displacements: DisplacementsArg,
    base_shears: ShearsArg,
    floors: Annotated[list[Array], Argument(cells.columns, _FLOORS)],
    elevations: ElevationsArg,
    displacement: PointArg,
) -> Array:
    return drifts.storey_drifts(displacements, base_shears, floors, elevations, displacement)
