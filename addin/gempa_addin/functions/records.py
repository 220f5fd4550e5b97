"""Ground motions: reading, measuring, spectra, scaling, matching, and artificial records."""

import math
from typing import Annotated

from gempa.arrays import Array
from gempa.catalogue import motion as q
from gempa.catalogue import site
from gempa.dynamics.combination import DEFAULT_DAMPING
from gempa.records import artificial, scaling
from gempa.records.matching import Match, matched
from gempa.records.measures import Measures, baseline_corrected
from gempa.records.pairs import Pair, PairSpectra
from gempa.records.reading import read_record
from gempa.records.record import Record, suite
from gempa.records.response import ResponseSpectrum, response_spectrum
from gempa.text import Text, joined
from gempa_addin import arguments as arg
from gempa_addin import cells
from gempa_addin.arguments import DampingArg, SpectrumArg
from gempa_addin.calling import context
from gempa_addin.declaration import Argument, Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items

AccelerationsArg = Annotated[
    Array,
    arg.column(
        Text("Ground accelerations (g), from time 0", "Percepatan tanah (g), mulai dari waktu 0")
    ),
]
DtArg = Annotated[float, arg.number(q.dt)]
RecordsArg = Annotated[
    list[Array],
    Argument(
        cells.columns,
        Text(
            "Ground accelerations (g), a column for each record; they may differ in length",
            "Percepatan tanah (g), satu kolom per rekaman; panjangnya boleh berbeda",
        ),
    ),
]
DtsArg = Annotated[
    Array,
    arg.column(
        Text(
            "Time step of each record (s), or one for all",
            "Langkah waktu tiap rekaman (s), atau satu untuk semua",
        )
    ),
]
SpectrumPeriodsArg = Annotated[
    Array,
    arg.column(
        Text("Periods (s); 0 gives the ground's peak", "Periode (s); 0 memberi puncak tanah")
    ),
]
FirstArg = Annotated[
    Array, arg.column(Text("One horizontal component (g)", "Satu komponen horizontal (g)"))
]
SecondArg = Annotated[
    Array, arg.column(Text("The other, at right angles (g)", "Komponen tegak lurusnya (g)"))
]

STEP = ([0.1] * 6, 0.1)
"""For the examples: 0.1 g, applied suddenly. An undamped oscillator swings to twice as much."""

RECORD_ITEMS = Items[Record](
    {
        "time": Item(q.time, lambda record: record.times),
        "acceleration": Item(q.acceleration, lambda record: record.acceleration),
        "dt": Item(q.dt, lambda record: record.dt),
    }
)
_UNLESS_STATED = Text("blank where the file states it", "kosong bila tercantum di berkas")


@worksheet_function(
    Category.RECORDS,
    Text(
        "A record from a file, in g: PEER AT2, ESM, K-NET, CSMIP or COSMOS V2, text or CSV",
        "Rekaman dari berkas, dalam g: PEER AT2, ESM, K-NET, CSMIP atau COSMOS V2, teks atau CSV",
    ),
    ExampleCall(
        ("pulse.txt", "acceleration"),
        [0, 0.1, -0.05],
        files={"pulse.txt": "time (s);acceleration (gal)\n0;0\n0,02;98,0665\n0,04;-49,03325\n"},
    ),
    volatile=True,
)
def GM_READ(
    path: Annotated[
        str,
        arg.text(
            Text(
                "The file; a name alone is looked for beside the workbook",
                "Berkas; nama saja dicari di folder buku kerja",
            )
        ),
    ],
    item: Annotated[str | None, arg.item(RECORD_ITEMS)] = None,
    units: Annotated[
        str | None,
        arg.text(joined("; ", "g, m/s2, cm/s2, gal, mm/s2, in/s2, ft/s2", _UNLESS_STATED)),
    ] = None,
    dt: Annotated[float | None, arg.number(joined("; ", q.dt.help, _UNLESS_STATED))] = None,
    channel: Annotated[
        int | None,
        arg.whole_number(
            Text(
                "Which component, from 1, in a file of several",
                "Komponen ke berapa, mulai 1, pada berkas berisi beberapa",
            )
        ),
    ] = None,
) -> object:
    # Windows' "Copy as path" puts quotes round it.
    record = read_record(context().locate(path.strip('"')), units, dt, channel)
    return RECORD_ITEMS.pick(record, item)


MEASURE_ITEMS = Items[Measures](
    {
        "PGA": Item(q.PGA, lambda found: found.record.PGA),
        "PGV": Item(q.PGV, lambda found: found.PGV),
        "PGD": Item(q.PGD, lambda found: found.PGD),
        "arias": Item(q.arias, lambda found: found.arias),
        "duration": Item(q.duration, lambda found: found.significant_duration()),
        "duration_5_75": Item(q.duration, lambda found: found.significant_duration(end=0.75)),
        "length": Item(q.time, lambda found: found.record.length),
        "time": Item(q.time, lambda found: found.record.times, in_table=False),
        "velocity": Item(q.PGV, lambda found: found.velocity, in_table=False),
        "displacement": Item(q.PGD, lambda found: found.displacement, in_table=False),
        "husid": Item("", lambda found: found.husid, in_table=False),
    }
)


@worksheet_function(
    Category.RECORDS,
    Text(
        "A record's peaks, Arias intensity and 5-95 % duration; or its velocity and displacement",
        "Nilai puncak, intensitas Arias, dan durasi 5-95 %; atau kecepatan dan perpindahan tanah",
    ),
    ExampleCall((*STEP, "PGV"), 0.1 * 9.80665 * 0.5),
)
def GM_MEASURES(
    accelerations: AccelerationsArg,
    dt: DtArg,
    item: Annotated[str | None, arg.item(MEASURE_ITEMS)] = None,
) -> object:
    return MEASURE_ITEMS.pick(Measures.of(Record.of(accelerations, dt)), item)


@worksheet_function(
    Category.RECORDS,
    Text(
        "The accelerations (g) less a polynomial baseline, so that the ground ends at rest",
        "Percepatan (g) dikurangi garis dasar polinomial, sehingga tanah berakhir diam",
    ),
    ExampleCall(([0.01, 0.11, -0.09, 0.01], 0.02, 0), [0, 0.1, -0.1, 0]),
)
def GM_BASELINE(
    accelerations: AccelerationsArg,
    dt: DtArg,
    order: Annotated[
        int, arg.whole_number(arg.blank_is(Text("Order, 0 to 6", "Orde, 0 sampai 6"), 2))
    ] = 2,
) -> Array:
    return baseline_corrected(Record.of(accelerations, dt), order).acceleration


SPECTRUM_ITEMS = Items[ResponseSpectrum](
    {
        "T": Item(site.period, lambda spectrum: spectrum.periods),
        "SD": Item(q.SD, lambda spectrum: spectrum.SD),
        "PSV": Item(q.PSV, lambda spectrum: spectrum.PSV),
        "PSA": Item(q.PSA, lambda spectrum: spectrum.PSA),
    }
)


@worksheet_function(
    Category.RECORDS,
    Text(
        "The response spectrum of a record, by the exact piecewise-linear method",
        "Spektrum respons suatu rekaman, dengan metode eksak linear bertahap (piecewise)",
    ),
    ExampleCall((*STEP, [0, 1], "PSA", 0), [0.1, 0.2]),
)
def GM_SPECTRUM(
    accelerations: AccelerationsArg,
    dt: DtArg,
    periods: SpectrumPeriodsArg,
    item: Annotated[str | None, arg.item(SPECTRUM_ITEMS)] = None,
    damping: DampingArg = DEFAULT_DAMPING,
) -> object:
    spectrum = response_spectrum(Record.of(accelerations, dt), periods, damping)
    return SPECTRUM_ITEMS.pick(spectrum, item)


def _pair(first: Array, second: Array, dt: float) -> Pair:
    return Pair.of(Record.named("first", first, dt), Record.named("second", second, dt))


PAIR_ITEMS = Items[PairSpectra](
    {
        "T": Item(site.period, lambda spectra: spectra.periods),
        "SRSS": Item(q.PSA, lambda spectra: spectra.SRSS),
        "RotD50": Item(q.PSA, lambda spectra: spectra.RotD50),
        "RotD100": Item(q.PSA, lambda spectra: spectra.RotD100),
    }
)


@worksheet_function(
    Category.RECORDS,
    Text(
        "Pseudo-acceleration of a horizontal pair: SRSS, and the median and worst direction",
        "Percepatan semu sepasang komponen horizontal: SRSS, serta arah median dan terbesar",
    ),
    ExampleCall(([0.3] * 6, [0.4] * 6, 0.1, [1], "RotD100", 0), [1.0]),
)
def GM_PAIR(
    first: FirstArg,
    second: SecondArg,
    dt: DtArg,
    periods: SpectrumPeriodsArg,
    item: Annotated[str | None, arg.item(PAIR_ITEMS)] = None,
    damping: DampingArg = DEFAULT_DAMPING,
) -> object:
    return PAIR_ITEMS.pick(PairSpectra(_pair(first, second, dt), periods, damping), item)


ROTATED_ITEMS = Items[Pair](
    {
        "normal": Item(q.acceleration, lambda pair: pair.first.acceleration),
        "parallel": Item(q.acceleration, lambda pair: pair.second.acceleration),
    }
)


def _azimuth(en: str, id: str) -> Argument:
    return arg.number(Text(f"{en} (degrees clockwise from north)", f"{id} (derajat dari utara)"))


@worksheet_function(
    Category.RECORDS,
    Text(
        "A horizontal pair turned to fault-normal (strike + 90°) and fault-parallel",
        "Sepasang komponen yang diputar ke arah normal (jurus + 90°) dan sejajar patahan",
    ),
    ExampleCall(([0.1, 0], [0, 0.1], 0, 90, 30, "normal"), [-0.05, 0.05 * math.sqrt(3)]),
)
def GM_ROTATE(
    first: FirstArg,
    second: SecondArg,
    azimuth_first: Annotated[float, _azimuth("Direction of the first", "Arah komponen pertama")],
    azimuth_second: Annotated[float, _azimuth("Direction of the second", "Arah komponen kedua")],
    strike: Annotated[float, _azimuth("Strike of the fault", "Jurus patahan")],
    item: Annotated[str | None, arg.item(ROTATED_ITEMS)] = None,
) -> object:
    any_step = 0.01
    pair = _pair(first, second, any_step).rotated(azimuth_first, azimuth_second, strike)
    return ROTATED_ITEMS.pick(pair, item)


SCALE_ITEMS = Items[scaling.ScaledSuite](
    {
        "factor": Item(q.factor, lambda scaled: scaled.factors),
        "lowest": Item(q.lowest, lambda scaled: scaled.lowest),
        "highest": Item(q.highest, lambda scaled: scaled.highest),
        "ok": Item("", lambda scaled: scaled.fits and scaled.enough),
        "T": Item(site.period, lambda scaled: scaled.periods),
        "target": Item(q.target, lambda scaled: scaled.target),
        "mean": Item(q.mean, lambda scaled: scaled.mean),
        "spectra": Item(q.PSA, lambda scaled: scaled.spectra, in_table=False),
    }
)
_RULES_OWN = Text("blank is the rule's own", "kosong berarti menurut aturan")


@worksheet_function(
    Category.RECORDS,
    Text(
        "Factors that bring a suite's mean spectrum up to the target. Give the design spectrum: "
        "a rule on MCER takes 1.5 times it. Pairs stand side by side",
        "Faktor skala agar rata-rata spektrum rekaman mencapai target. Isi spektrum desain: "
        "aturan MCER memakai 1,5 kalinya. Pasangan diletakkan berdampingan",
    ),
    # A step of 0.1 g, damped by 5 %, overshoots by exp(−π·0.05/√(1 − 0.05²)) = 0.8545.
    ExampleCall(([0.1] * 11, 0.02, [0.8, 0.8], 0.4, "factor", "2D", 0.4, 0.4), [0.8 / 0.18545]),
)
def GM_SCALE(
    records: RecordsArg,
    dts: DtsArg,
    spectrum: SpectrumArg,
    T: Annotated[float, arg.number(q.T1)],
    item: Annotated[str | None, arg.item(SCALE_ITEMS)] = None,
    rule: Annotated[
        scaling.ScalingRule, arg.choice(arg.blank_is(q.rule, "2D"), scaling.RULES)
    ] = scaling.RULES["2D"],
    T_min: Annotated[float | None, arg.number(joined("; ", q.T_min.help, _RULES_OWN))] = None,
    T_max: Annotated[float | None, arg.number(joined("; ", q.T_max.help, _RULES_OWN))] = None,
) -> object:
    scaled = scaling.scale_suite(suite(records, dts), spectrum, T, rule.name, T_min, T_max)
    return SCALE_ITEMS.pick(scaled, item)


MATCH_ITEMS = Items[Match](
    {
        "time": Item(q.time, lambda match: match.record.times),
        "acceleration": Item(q.acceleration, lambda match: match.record.acceleration),
        "lowest": Item(q.lowest, lambda match: match.ratio.min()),
        "highest": Item(q.highest, lambda match: match.ratio.max()),
    }
)
MatchItemArg = Annotated[str | None, arg.item(MATCH_ITEMS)]


@worksheet_function(
    Category.RECORDS,
    Text(
        "A record changed to follow a spectrum within 10 % from T_min to T_max, with no drift",
        "Rekaman yang dicocokkan ke spektrum dalam 10 % dari T_min sampai T_max, dengan koreksi "
        "garis dasar",
    ),
    ExampleCall(([0, 0.1, 0, -0.1] * 8, 0.05, [0.8, 0.6], 0.18, 0.22, "lowest"), 1, 0.1),
)
def GM_MATCH(
    accelerations: AccelerationsArg,
    dt: DtArg,
    spectrum: SpectrumArg,
    T_min: Annotated[float, arg.number(q.T_min)],
    T_max: Annotated[float, arg.number(q.T_max)],
    item: MatchItemArg = None,
) -> object:
    return MATCH_ITEMS.pick(matched(Record.of(accelerations, dt), spectrum, T_min, T_max), item)


@worksheet_function(
    Category.RECORDS,
    Text(
        "An artificial record within 10 % of a spectrum. The same seed gives the same record",
        "Rekaman buatan dalam 10 % dari suatu spektrum. Seed yang sama memberi rekaman yang sama",
    ),
    ExampleCall(([0.8, 0.6], 1, "lowest", 6, 0.02, 0.5), 1, 0.1),
)
def GM_ARTIFICIAL(
    spectrum: SpectrumArg,
    seed: Annotated[
        int, arg.whole_number(Text("Any whole number from 0", "Bilangan bulat dari 0"))
    ],
    item: MatchItemArg = None,
    duration: Annotated[
        float, arg.number(arg.blank_is(Text("Length (s)", "Panjang (s)"), 30))
    ] = artificial.DURATION,
    dt: Annotated[float, arg.number(arg.blank_is(q.dt, artificial.DT))] = artificial.DT,
    T_max: Annotated[
        float | None,
        arg.number(
            Text(
                "Longest period matched (s), at most a quarter of the length; blank is up to 4",
                "Periode terpanjang yang dicocokkan (s), maksimum 1/4 panjang; kosong: sampai 4",
            )
        ),
    ] = None,
) -> object:
    return MATCH_ITEMS.pick(artificial.artificial_record(spectrum, seed, duration, dt, T_max), item)
