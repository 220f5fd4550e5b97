"""Scaling a suite of records until its mean spectrum meets a target over a range of periods."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from gempa import guards
from gempa.arrays import Array
from gempa.clauses import Clause, earlier, sni2019
from gempa.errors import InputError, warn
from gempa.progress import tracked
from gempa.records.pairs import Pair, PairSpectra
from gempa.records.record import Record, member_name, no_motion, refuse_count, refuse_long_work
from gempa.records.response import MAX_PERIOD, response_spectrum
from gempa.records.targets import ordinates
from gempa.spectra import Spectrum
from gempa.text import Text

MCE_OVER_DESIGN = 1.5
MAX_T = 20.0
MAX_STEPS = 2e9
USUAL_FACTORS = (0.25, 4.0)
PERIODS = 301
"""How many are checked, evenly spaced on a logarithmic scale."""

ONE_PERIOD = Text(
    "The range rests on one period, which must be the longer direction's. The rule starts it at "
    "0.2 times the shorter direction's, or at the period that reaches 90 % of the mass if that is "
    "less: give this as T_min",
    "Rentang ini bertumpu pada satu periode, yang harus dari arah terpanjang. Aturan memulainya "
    "pada 0,2 kali periode arah terpendek, atau pada periode saat massa mencapai 90 % bila lebih "
    "kecil: isikan sebagai T_min",
)


@dataclass(frozen=True)
class ScalingRule:
    name: str
    about: Text
    clause: Clause
    shortest: float | None
    """Times T. None where it follows from the higher modes, and so has to be given."""
    longest: float
    level: float
    """The target over the design spectrum."""
    floor: float
    """The least that the mean may be, over the target."""
    least_count: int
    """Of records or, where the rule takes pairs, of pairs."""
    of_pair: Callable[[PairSpectra], Array] | None = None
    """The spectrum that stands for a pair, whose two components then share a factor."""
    ceiling: float | None = None
    """Set where each direction has its own mean, which must also stay under this."""

    @property
    def components(self) -> int:
        return 2 if self.of_pair or self.ceiling else 1


RULES = {
    rule.name: rule
    for rule in (
        ScalingRule(
            "2D",
            Text("Single components, on the design spectrum", "Komponen tunggal, spektrum desain"),
            earlier.records_2012,
            *(0.2, 1.5, 1.0, 1.0, 3),
        ),
        ScalingRule(
            "3D",
            Text("SRSS of pairs, on the design spectrum", "SRSS pasangan, spektrum desain"),
            earlier.records_2012,
            *(0.2, 1.5, 1.0, 1.0, 3),
            of_pair=lambda pair: pair.SRSS,
        ),
        ScalingRule(
            "near-fault",
            Text("Fault-normal components, on MCER", "Komponen normal patahan, spektrum MCER"),
            earlier.records_2012,
            *(0.2, 1.5, MCE_OVER_DESIGN, 1.0, 3),
            of_pair=lambda pair: pair.first,
        ),
        ScalingRule(
            "2019",
            Text("RotD100 of pairs, on MCER (chapter 11)", "RotD100 pasangan, MCER (pasal 11)"),
            sni2019.nonlinear_records,
            *(0.2, 2.0, MCE_OVER_DESIGN, 0.9, 11),
            of_pair=lambda pair: pair.RotD100,
        ),
        ScalingRule(
            "2019-matched",
            Text("RotD100 of matched pairs, on MCER", "RotD100 pasangan tercocokkan, MCER"),
            sni2019.nonlinear_records,
            *(0.2, 2.0, MCE_OVER_DESIGN, 1.1, 11),
            of_pair=lambda pair: pair.RotD100,
        ),
        ScalingRule(
            "2019-linear",
            Text(
                "Matched pairs, each direction (7.9.2)", "Pasangan tercocokkan, tiap arah (7.9.2)"
            ),
            sni2019.linear_range,
            *(None, 1.2, 1.0, 0.9, 3),
            ceiling=1.1,
        ),
    )
}


@dataclass(frozen=True)
class ScaledSuite:
    """Records scaled to a target. Spectra are in g.

    Members:
        factors: What multiplies each record.
        periods: Those that were checked, in s.
        target: At each of them.
        mean: The scaled suite's, at each of them.
        enough: Whether the rule has as many records as it asks for.
        fits: Whether the mean keeps within the rule's bounds.
    """

    rule: ScalingRule
    periods: Array
    target: Array
    factors: Array
    spectra: Array
    """Scaled, in g, a column for each record. Under `of_pair`, both columns hold the pair's."""

    @property
    def means(self) -> Array:
        """A row for each direction that has a mean of its own."""
        step = 2 if self.rule.ceiling else 1
        return np.array([self.spectra[:, first::step].mean(axis=1) for first in range(step)])

    @property
    def mean(self) -> Array:
        """Of two directions, at each period the one that is further from the target."""
        means = self.means
        further: Array = np.choose(np.abs(means - self.target).argmax(axis=0), means)
        return further

    @property
    def lowest(self) -> float:
        return float((self.means / self.target).min())

    @property
    def highest(self) -> float:
        return float((self.means / self.target).max())

    @property
    def enough(self) -> bool:
        return len(self.factors) >= self.rule.least_count * self.rule.components

    @property
    def fits(self) -> bool:
        return self.rule.floor - 1e-9 <= self.lowest and self.highest <= (
            self.rule.ceiling or np.inf
        )


def scale_suite(
    records: Sequence[Record],
    design: Spectrum,
    T: float,
    rule: str = "2D",
    T_min: float | None = None,
    T_max: float | None = None,
) -> ScaledSuite:
    """Fits each record or pair to the target, then raises all alike until the mean meets the rule.

    `design` is the design spectrum under every rule, and T the building's period in s. `rule` is
    "2D", "3D" or "near-fault" (the 2012 edition), or "2019", "2019-matched" (chapter 11) or
    "2019-linear" (7.9.2). All but "2D" take pairs, as neighbours in `records`. T_min and T_max
    replace the rule's range of periods.
    """
    chosen = guards.one_of("rule", rule, RULES)
    refuse_count(records)
    if (count := len(records)) % chosen.components:
        raise InputError(
            "records",
            f"the rule {chosen.name} takes pairs side by side, but there are {count} records",
            f"aturan {chosen.name} memakai pasangan berdampingan, tetapi ada {count} rekaman",
        )
    periods = np.geomspace(*_range(chosen, T, T_min, T_max), PERIODS)
    refuse_long_work("records", PERIODS * sum(map(len, records)), MAX_STEPS)
    target = chosen.level * ordinates(design, periods)
    spectra = _spectra(records, periods, chosen)
    factors = np.exp(np.log(target[:, None] / spectra).mean(axis=0))
    if not chosen.ceiling:
        ratio = (spectra * factors).mean(axis=1) / target
        # A mean that may dip under the target must still meet it on average.
        factors *= max(chosen.floor / ratio.min(), 1 / ratio.mean())
    suite = ScaledSuite(chosen, periods, target, factors, spectra * factors)
    _warn_of_shortcomings(suite)
    if T_min is None and chosen.clause is sni2019.nonlinear_records:
        warn(*ONE_PERIOD)
    return suite


def _range(
    rule: ScalingRule, T: float, T_min: float | None, T_max: float | None
) -> tuple[float, float]:
    guards.between("T", T, 0.01, MAX_T)
    if T_min is None:
        if rule.shortest is None:
            raise InputError(
                "T_min",
                f"the rule {rule.name} needs it: 0.8 times the period at 90 % of the mass",
                f"diperlukan aturan {rule.name}: 0,8 kali periode saat massa mencapai 90 %",
            )
        T_min = rule.shortest * T
    T_max = rule.longest * T if T_max is None else T_max
    return guards.between("T_min", T_min, 0.001, T), guards.between("T_max", T_max, T, MAX_PERIOD)


def _spectra(records: Sequence[Record], periods: Array, rule: ScalingRule) -> Array:
    spectra = np.empty((len(periods), len(records)))
    step = 2 if rule.of_pair else 1
    firsts = range(0, len(records), step)
    for first in tracked(Text("Scaling records", "Menskalakan rekaman"), firsts, len(firsts)):
        if rule.of_pair:
            pair = Pair.of(records[first], records[first + 1], member_name(first + 1))
            spectrum = rule.of_pair(PairSpectra(pair, periods))
        else:
            spectrum = response_spectrum(records[first], periods).PSA
        if not spectrum.min() > 0:
            raise no_motion(member_name(first))
        spectra[:, first : first + step] = spectrum[:, None]
    return spectra


def _warn_of_shortcomings(suite: ScaledSuite) -> None:
    rule, (low, high) = suite.rule, USUAL_FACTORS
    if not suite.enough:
        what = Text("pairs", "pasang") if rule.components == 2 else Text("records", "rekaman")
        warn(
            f"The rule {rule.name} asks for at least {rule.least_count} {what.en}",
            f"Aturan {rule.name} mensyaratkan paling sedikit {rule.least_count} {what.id}",
        )
    if not suite.fits:
        warn(
            f"The mean runs from {suite.lowest:.0%} to {suite.highest:.0%} of the target: "
            "match the records first (GM_MATCH)",
            f"Rata-ratanya {suite.lowest:.0%} sampai {suite.highest:.0%} dari target: "
            "cocokkan dahulu rekamannya (GM_MATCH)",
        )
    if not low <= suite.factors.min() <= suite.factors.max() <= high:
        warn(
            f"A scale factor lies outside {low:g} to {high:g}: that record may not suit the site",
            f"Ada faktor skala di luar {low:g} sampai {high:g}: rekaman tersebut mungkin tidak "
            "sesuai",
        )
