"""Site class from a bore log (5.1, 5.3, 5.4)."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from itertools import accumulate, pairwise

from gempa import guards
from gempa.errors import InputError, Subject, row_of, warn
from gempa.interpolation import settled
from gempa.sni1726.site import SiteClass
from gempa.text import Text

DEPTH = 30.0
"""In m: the averages are taken over this much of the profile."""
MAX_LAYERS = 500
MAX_THICKNESS = 200.0
"""In m. A thicker layer is in cm."""
RISING_LAYERS, RISING_TOTAL = 6, 2 * DEPTH
"""So many values, each above the last and adding up to more than this in m, are depths."""
DOUBTFUL_LAYER = 20.0
"""In m. Fewer values that rise to this, and add up to more than DEPTH, may be depths too."""
VS_RANGE = (10.0, 6000.0)
"""In m/s. Outside it the velocity is in another unit."""

N_CAP = 90.0
"""The standard's 300 blows per metre, in a field log's blows per 0.3 m."""
SU_CAP = 250.0
COHESIVE_PI = 20.0
JUST_ABOVE = 1e-6
"""Added to a count logged as `>50`: all that is known is that it lies above 50."""

ROCK_VS, SOIL_VS = 750.0, 350.0
SOIL_OVER_ROCK = 3.0

SOFT_CLAY_SU, SOFT_CLAY_PI, SOFT_CLAY_WATER, SOFT_CLAY_DEPTH = 25.0, 20.0, 40.0, 3.0
PEAT_DEPTH = 3.0
PLASTIC_CLAY_PI, PLASTIC_CLAY_DEPTH = 75.0, 7.5
THICK_CLAY_SU, THICK_CLAY_DEPTH = 50.0, 35.0

LIKE_DEPTHS = Text(
    "rises in every row, as depths do; give each layer's own thickness",
    "terus naik seperti kedalaman; isi tebal tiap lapisan",
)
MAYBE_DEPTHS = Text(
    "The thicknesses rise in every row: check that they are not depths",
    "Tebal lapisan terus naik di tiap baris: pastikan itu bukan kedalaman",
)
ONE_PARAMETER = Text(
    "Only one of vs, N and su is given; 5.1 asks for at least two",
    "Hanya satu dari vs, N, dan su yang diberikan; 5.1 mensyaratkan paling sedikit dua",
)
SHORT_LOG = Text(
    "The log ends at {depth} m: its averages are assumed to hold down to 30 m",
    "Log berakhir pada {depth} m: nilai rata-ratanya dianggap berlaku sampai 30 m",
)
ASSUMED_SOFT_CLAY = Text(
    "A layer with su under 25 kPa lacks PI or water content: it is taken as soft clay",
    "Lapisan dengan su di bawah 25 kPa tanpa PI atau kadar air: dianggap lempung lunak",
)
DOUBTFUL_ROCK = Text(
    "Over 3 m has vs up to 750 m/s: if that is soil and not soft rock, the class is SC",
    "Lebih dari 3 m memiliki vs sampai 750 m/s: bila itu tanah, kelasnya SC",
)


PARAMETERS = ("vs", "N", "su")
"""What a log measures."""


@dataclass(frozen=True)
class Band:
    """A class of Table 5 begins at `least`, or just above it."""

    site_class: SiteClass
    least: float
    inclusive: bool

    def holds(self, average: float) -> bool:
        return settled(average) >= self.least if self.inclusive else settled(average) > self.least


_COUNT_BANDS = (Band(SiteClass.SC, 50, False), Band(SiteClass.SD, 15, True))
# Stiffest first. Where the table puts a value in two rows, it takes the softer.
BANDS = {
    "vs": (
        Band(SiteClass.SA, 1500, False),
        Band(SiteClass.SB, ROCK_VS, False),
        Band(SiteClass.SC, SOIL_VS, False),
        Band(SiteClass.SD, 175, True),
    ),
    "N": _COUNT_BANDS,
    "su": (Band(SiteClass.SC, 100, True), Band(SiteClass.SD, 50, True)),
    "Nch": _COUNT_BANDS,
}


@dataclass(frozen=True)
class Layer:
    """One layer of a log; None is a value that was not measured."""

    thickness: float
    vs: float | None = None
    N: float | None = None
    """Uncorrected blows per 0.3 m."""
    su: float | None = None
    """In kPa."""
    PI: float | None = None
    water: float | None = None
    """Water content in per cent, as PI is."""

    @property
    def counts_in_Nch(self) -> bool:
        """It has a count and is not cohesive. With no PI, a layer that has su is cohesive."""
        cohesive = self.su is not None if self.PI is None else self.PI > COHESIVE_PI
        return self.N is not None and not cohesive


@dataclass(frozen=True)
class Classification:
    site_class: SiteClass
    vs: float | None
    N: float | None
    """Over the layers that have a count."""
    su: float | None
    Nch: float | None
    """The other half of the su method: N over the layers that are not cohesive."""
    depth: float
    """What the averages cover: 30 m, or all of a shorter log."""
    soft_clay: float
    """Thickness in m; over 3 m makes the site SE."""


_REFUSAL = re.compile(r"(?:>=?|≥)\s*(\d{1,3})|(\d{1,3})\s*(?:\+|/\s*\d+(?:[.,]\d+)?\s*(?:cm)?)")


def refusal_count(logged: str) -> float | None:
    """A count logged as `>50`, `50+` or `50/10` (stopped short); None for any other text."""
    match = _REFUSAL.fullmatch(logged.strip())
    return float(match[1] or match[2]) + JUST_ABOVE if match else None


def class_from(parameter: str, average: float) -> SiteClass:
    """Table 5 for the average of `vs`, `N`, `su` or `Nch` alone."""
    return next((band.site_class for band in BANDS[parameter] if band.holds(average)), SiteClass.SE)


def classify(log: Sequence[Layer], peat: float = 0, liquefiable: bool = False) -> Classification:
    """The worst class that any parameter or trigger gives, for layers listed top down.

    `peat` is the thickness in m of peat and highly organic clay. `liquefiable` also stands for
    sensitive clay and collapsible soil. A log with no measurement gives the class `unknown`.
    Every assumption is given as a warning.
    """
    _refuse_bad_values(log)
    top = _top_layers(log)
    _refuse_gaps(top)
    su = _average([layer for layer in top if not layer.counts_in_Nch], "su", SU_CAP)
    cohesionless = [layer for layer in top if layer.counts_in_Nch]
    averages = {
        "vs": _average(top, "vs", VS_RANGE[1]),
        "N": _average(top, "N", N_CAP),
        "su": su,
        "Nch": None if su is None else _average(cohesionless, "N", N_CAP),
    }
    classes = [class_from(name, value) for name, value in averages.items() if value is not None]
    depth = _thickness(top, lambda _: True)
    _warn_of_thin_data(sum(averages[name] is not None for name in PARAMETERS), depth)
    soft_clay = _soft_clay(top)
    if soft_clay > SOFT_CLAY_DEPTH:
        classes.append(SiteClass.SE)
    if _needs_site_study(log, peat, liquefiable):
        classes.append(SiteClass.SF)
    site_class = _under_soil(max(classes), top) if classes else SiteClass.UNKNOWN
    return Classification(site_class, **averages, depth=depth, soft_clay=soft_clay)


def _refuse_bad_values(log: Sequence[Layer]) -> None:
    def thickness(name: Subject, value: float) -> float:
        return guards.between(name, guards.positive(name, value), 0, MAX_THICKNESS)

    guards.between("thicknesses", len(log), 1, MAX_LAYERS)
    typed = [layer.thickness for layer in log]
    rising = len(typed) > 1 and all(a < b for a, b in pairwise(typed))
    if rising and len(typed) >= RISING_LAYERS and settled(sum(typed)) > RISING_TOTAL:
        raise InputError("thicknesses", *LIKE_DEPTHS)
    if rising and typed[-1] >= DOUBTFUL_LAYER and settled(sum(typed)) > DEPTH:
        warn(*MAYBE_DEPTHS)
    guards.each("thicknesses", typed, thickness)
    for row, layer in enumerate(log):
        if layer.vs is not None:
            guards.between(row_of("vs", row), layer.vs, *VS_RANGE)
        for field in fields(Layer):
            guards.not_negative(row_of(field.name, row), getattr(layer, field.name) or 0)


def _top_layers(log: Sequence[Layer]) -> list[Layer]:
    tops = accumulate((layer.thickness for layer in log), initial=0.0)
    return [
        replace(layer, thickness=min(layer.thickness, DEPTH - top))
        for layer, top in zip(log, tops, strict=False)
        if settled(top) < DEPTH
    ]


def _refuse_gaps(top: Sequence[Layer]) -> None:
    """vs covers every layer. N may skip those that have su, and su those that have another."""
    has_vs, has_N, has_su = (
        any(getattr(layer, name) is not None for layer in top) for name in PARAMETERS
    )
    for row, layer in enumerate(top):
        gaps = {
            "vs": has_vs and layer.vs is None,
            "N": has_N and layer.N is None and layer.su is None,
            "su": has_su and layer.su is None and not (has_N or has_vs),
        }
        for name, gap in gaps.items():
            if gap:
                raise InputError(
                    row_of(name, row),
                    "is blank within the top 30 m",
                    "kosong pada kedalaman 30 m teratas",
                )


def _average(top: Sequence[Layer], parameter: str, cap: float) -> float | None:
    """Σd / Σ(d/x). It tends to 0 as any x does, so a layer with no resistance gives 0."""
    measured: list[tuple[float, float]] = [
        (layer.thickness, min(value, cap))
        for layer in top
        if (value := getattr(layer, parameter)) is not None
    ]
    if not measured:
        return None
    if any(value == 0 for _, value in measured):
        return 0.0
    return sum(d for d, _ in measured) / sum(d / value for d, value in measured)


def _thickness(layers: Sequence[Layer], test: Callable[[Layer], bool]) -> float:
    return settled(sum((layer.thickness for layer in layers if test(layer)), 0.0))


def _warn_of_thin_data(parameters: int, depth: float) -> None:
    if parameters == 0:
        warn(
            "There is no soil data: the site is taken as SE, with Fa at least 1.2",
            "Tidak ada data tanah: digunakan kelas situs SE, dengan Fa paling kecil 1,2",
        )
        return
    if parameters == 1:
        warn(*ONE_PARAMETER)
    if depth < DEPTH:
        warn(*SHORT_LOG.format(depth=f"{depth:g}"))


def _soft_clay(top: Sequence[Layer]) -> float:
    """5.3.2. A layer weak enough counts unless its PI or water content shows that it does not."""
    soft = [
        layer
        for layer in top
        if layer.su is not None
        and layer.su < SOFT_CLAY_SU
        and (layer.PI is None or layer.PI > SOFT_CLAY_PI)
        and (layer.water is None or layer.water >= SOFT_CLAY_WATER)
    ]
    if any(None in (layer.PI, layer.water) for layer in soft):
        warn(*ASSUMED_SOFT_CLAY)
    return _thickness(soft, lambda _: True)


def _needs_site_study(log: Sequence[Layer], peat: float, liquefiable: bool) -> bool:
    """The triggers of class SF (5.3.1), which look at the whole log."""
    plastic = _thickness(log, lambda layer: (layer.PI or 0) > PLASTIC_CLAY_PI)
    weak = _thickness(log, lambda layer: layer.su is not None and layer.su < THICK_CLAY_SU)
    return (
        guards.not_negative("peat", peat) > PEAT_DEPTH
        or plastic > PLASTIC_CLAY_DEPTH
        or weak > THICK_CLAY_DEPTH
        or liquefiable
    )


def _under_soil(site_class: SiteClass, top: Sequence[Layer]) -> SiteClass:
    """Rock under more than 3 m of soil is not SA or SB (5.1)."""
    if site_class not in (SiteClass.SA, SiteClass.SB):
        return site_class
    if _thickness(top, lambda layer: (layer.vs or 0) <= SOIL_VS) > SOIL_OVER_ROCK:
        warn(
            "Over 3 m of soil lies on the rock, so the class is SC",
            "Ada lebih dari 3 m tanah di atas batuan, sehingga kelasnya SC",
        )
        return SiteClass.SC
    if _thickness(top, lambda layer: (layer.vs or 0) <= ROCK_VS) > SOIL_OVER_ROCK:
        warn(*DOUBTFUL_ROCK)
    return site_class
