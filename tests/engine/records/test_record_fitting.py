import numpy as np
import pytest

from gempa import InputError
from gempa.errors import collect_warnings
from gempa_addin import functions as f
from support import needs
from support.motions import G, at2, column, el_centro, shaking, side_by_side

SPECTRUM = [0.752, 0.8]
SUITE = [shaking(seed, 0.02, 8 + seed // 2, 0.1 + 0.05 * seed) for seed in range(6)]
ROWS = side_by_side(SUITE)


def psa(record, dt, periods):
    return column(f.GM_SPECTRUM(record, dt, periods, "PSA"))


def design(periods):
    return column(f.SNI_Sa(periods, *SPECTRUM))


def integrated(record, dt):
    from scipy.integrate import cumulative_trapezoid

    velocity = cumulative_trapezoid(record * G, dx=dt, initial=0)
    return velocity, cumulative_trapezoid(velocity, dx=dt, initial=0)


def of_pairs(item):
    return lambda records, periods: [
        column(f.GM_PAIR(*records[at : at + 2], 0.02, periods, item)) for at in (0, 2, 4)
    ]


def singly(step):
    return lambda records, periods: [psa(record, 0.02, periods) for record in records[::step]]


@pytest.mark.parametrize(
    ("rule", "measure", "longest", "least"),
    [
        ("2D", singly(1), 1.5, 1),
        ("3D", of_pairs("SRSS"), 1.5, 1),
        ("near-fault", singly(2), 1.5, 1.5),
        ("2019", of_pairs("RotD100"), 2, 0.9 * 1.5),
        ("2019-matched", of_pairs("RotD100"), 2, 1.1 * 1.5),
    ],
)
def test_the_scaled_mean_just_meets_the_rule(rule, measure, longest, least):
    factors = column(f.GM_SCALE(ROWS, 0.02, SPECTRUM, 0.8, "factor", rule))
    periods = np.linspace(0.2 * 0.8, longest * 0.8, 500)
    scaled = [record * factor for record, factor in zip(SUITE, factors, strict=True)]
    ratio = np.mean(measure(scaled, periods), axis=0) / design(periods)
    assert ratio.min() == pytest.approx(least, 3e-3)
    assert (factors[::2] == factors[1::2]).all() == (rule != "2D")


def test_matched_records_under_2019_meet_the_target_on_average_and_are_too_few():
    records = [column(f.GM_ARTIFICIAL(SPECTRUM, s, "acceleration", 10, 0.02)) for s in range(3)]
    given = (side_by_side(np.repeat(records, 2, axis=0)), 0.02, SPECTRUM, 0.8)
    with collect_warnings() as said:
        mean, target = (column(f.GM_SCALE(*given, item, "2019")) for item in ("mean", "target"))
    assert (mean / target).mean() == pytest.approx(1)
    assert "at least 11 pairs" in said[0].en
    assert f.GM_SCALE(*given, "ok", "2019") is False
    assert f.GM_SCALE(*given, "ok", "2019-linear", 0.15) is True


def test_unmatched_records_fail_the_linear_rule():
    with collect_warnings() as said:
        assert f.GM_SCALE(ROWS, 0.02, SPECTRUM, 0.8, "ok", "2019-linear", 0.15) is False
    assert "GM_MATCH" in said[0].en


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((side_by_side(SUITE[:3]), 0.02, SPECTRUM, 1, "", "3D"), "pairs side by side"),
        ((ROWS, [0.02, 0.01] * 3, SPECTRUM, 1, "", "3D"), "column 2: a pair needs one time step"),
        ((ROWS, [0.02] * 5, SPECTRUM, 1), "5 time steps for 6 records"),
        ((ROWS, 0.02, SPECTRUM, 1, "", "2019-linear"), "T_min"),
        ((side_by_side([SUITE[0], np.zeros(9)]), 0.02, SPECTRUM, 1), "column 2: holds no motion"),
        ((ROWS, 0.02, [[0, 0.3], [1, 0.7]], 1), "the table runs from 0 to 1 s"),
    ],
)
def test_scaling_refusals(arguments, cause):
    with pytest.raises(InputError, match=cause):
        f.GM_SCALE(*arguments)


def assert_follows_and_ends_at_rest(record, dt, shortest, longest):
    periods = np.linspace(shortest, longest, 1500)
    assert np.abs(psa(record, dt, periods) / design(periods) - 1).max() < 0.1
    for history in integrated(record, dt):
        assert abs(history[-1]) < 1e-3 * np.abs(history).max()


@pytest.mark.parametrize(
    ("seed", "dt", "shortest", "longest"),
    [
        (el_centro, 0.02, 0.05, 4),
        (lambda: at2("NIS090.AT2"), 0.01, 0.2, 2),
        (lambda: at2("RSN175_IMPVALL.H_H-E12140.AT2"), 0.005, 0.1, 3),
        (lambda: shaking(3) + 0.003, 0.01, 0.1, 2),
        (lambda: shaking(3, length=30)[500:1300], 0.01, 0.05, 1),
    ],
    ids=["El Centro", "Kobe", "Imperial Valley", "with an offset", "cut in mid-shaking"],
)
def test_a_matched_record(seed, dt, shortest, longest):
    record = column(f.GM_MATCH(seed(), dt, SPECTRUM, shortest, longest, "acceleration"))
    assert_follows_and_ends_at_rest(record, dt, shortest, longest)
    assert np.corrcoef(record, seed())[0, 1] > 0.6


@pytest.mark.parametrize("points", [60, 1000])
def test_a_subduction_record_matched_to_its_own_spectrum_keeps_its_peaks(points):
    seed = np.loadtxt(needs.shared_data("records", "KNG007_NS_X.txt"))[:, 1]
    periods = np.geomspace(0.1, 5, points)
    own = np.column_stack([periods, psa(seed, 0.02, periods)])
    record = column(f.GM_MATCH(seed, 0.02, own, 0.1, 5, "acceleration"))
    for before, after in zip(integrated(seed, 0.02), integrated(record, 0.02), strict=True):
        assert np.abs(after).max() == pytest.approx(
            np.abs(before).max(), 1e-9 if points > 60 else 0.03
        )


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((SUITE[0], 0.02, SPECTRUM, 0.1, 6), "too short"),
        ((SUITE[0], 0.02, SPECTRUM, 2, 1), "T_max"),
        ((np.zeros(500), 0.02, SPECTRUM, 0.1, 1), "no motion"),
        ((SUITE[0], 0.02, [[0.5, 0.1], [0.51, 2], [0.52, 0.1]], 0.5, 0.52), "cannot be matched"),
    ],
)
def test_matching_refusals(arguments, cause):
    with pytest.raises(InputError, match=cause):
        f.GM_MATCH(*arguments)


def test_artificial_records_follow_the_target_and_their_seed():
    first, again, other = (column(f.GM_ARTIFICIAL(SPECTRUM, s, "acceleration")) for s in (1, 1, 2))
    assert len(first) == 3001
    assert first == pytest.approx(again)
    assert abs(np.corrcoef(first, other)[0, 1]) < 0.3
    assert_follows_and_ends_at_rest(first, 0.01, 0.05, 4)
    assert np.abs(first[-100:]).max() < 0.2 * np.abs(first).max()


@pytest.mark.parametrize(
    ("rule", "T_min", "warned"),
    [("2019", None, True), ("2019-matched", None, True), ("2019", 0.1, False), ("3D", None, False)],
)
def test_a_range_from_one_period_is_warned_of_where_the_rule_needs_more(rule, T_min, warned):
    with collect_warnings() as said:
        f.GM_SCALE(ROWS, 0.02, SPECTRUM, 0.8, "factor", rule, T_min)
    assert any("one period" in text.en and "90 % of the mass" in text.en for text in said) == warned
