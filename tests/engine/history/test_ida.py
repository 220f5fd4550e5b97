import numpy as np
import pytest

from gempa import InputError
from gempa.progress import watched_by
from gempa_addin import functions as f
from support import opensees_history
from support.motions import by_scipy, column, shaking, side_by_side

DTS = [0.02, 0.01, 0.005, 0.02, 0.01]
RECORDS = [shaking(seed, dt, 6 + seed) for seed, dt in enumerate(DTS)]
BUILDING = ([4000] * 4, [4, 7.5, 11, 14.5], [3e5, 2.6e5, 2e5, 1.2e5], [2200, 1900, 1500, 900])
LEVELS = np.arange(1, 21) * 0.2


def ida(item, levels=LEVELS, building=BUILDING):
    return f.IDA_CURVES(side_by_side(RECORDS), DTS, levels, *building, item, 0.05, 0.01, True)


def test_drifts_and_collapses_against_opensees():
    ops = pytest.importorskip("openseespy.opensees")
    T1 = opensees_history.periods(BUILDING[0], BUILDING[2])[0]
    ours, collapsed, seen = ida("drift_ratio"), ida("collapsed"), set()
    for place, (record, dt) in enumerate(zip(RECORDS, DTS, strict=True)):
        own = np.abs(by_scipy(record, dt, T1)).max() * (2 * np.pi / T1) ** 2 / 9.80665
        for row in (0, 5, 17):
            options = {"hardening": 0.01, "p_delta": True, "parts": round(dt / 0.001)}
            peer = opensees_history.peaks(ops, record * LEVELS[row] / own, dt, BUILDING, **options)
            ratio = (peer["drift"] / np.diff(BUILDING[1], prepend=0)).max()
            assert collapsed[row][place] == (ratio > 0.1)
            assert ours[row][place] == (None if ratio > 0.1 else pytest.approx(ratio, 0.01))
            seen.add(collapsed[row][place])
    assert seen == {True, False}


def test_fractiles_count_a_collapse_as_the_largest_drift():
    ratios = np.nan_to_num(np.array(ida("drift_ratio"), float), nan=1e9)
    for percent in (16, 50, 84):
        expected = np.percentile(ratios, percent, axis=1)
        assert ida(f"p{percent}") == [[None if x > 1 else pytest.approx(x)] for x in expected]
    fell = ratios > 1
    first = [[LEVELS[one.argmax()] if one.any() else None] for one in fell.T]
    assert ida("collapse_intensity") == first
    head, *rows = ida("")
    assert head[4:6] == ["collapses", "drift_ratio 1"]
    assert [row[4] for row in rows] == fell.sum(axis=1).tolist()


def test_a_run_that_overflows_is_a_collapse_and_spares_its_neighbours():
    long_after = np.append(RECORDS[0], np.zeros(50_000))
    given = (long_after, 0.02, [0, 0.01, 50], *BUILDING, "drift_ratio", 0.05, 0, True)
    rest, slight, wild = f.IDA_CURVES(*given)
    assert (rest, wild) == ([0], [None])
    assert 0 < slight[0] < 1e-3


def test_a_building_that_cannot_stand_collapses_in_every_run():
    building = (*BUILDING[:2], [3000, 2.6e5, 2e5, 1.2e5], BUILDING[3])
    assert ida("collapsed", [1e-6], building) == [[True] * 5]


def test_progress_is_reported():
    reports = []
    with watched_by(lambda work, done, total: reports.append((done, total))):
        ida("p50")
    assert reports == [(done, 5) for done in range(6)]


def test_refusals():
    with pytest.raises(InputError, match="intensities, row 2"):
        ida("p50", [1, 981])
    with pytest.raises(InputError, match="1 to 200 intensities"):
        ida("p50", np.ones(201))
    with pytest.raises(InputError, match="column 2: holds no motion"):
        f.IDA_CURVES(side_by_side([RECORDS[0], [0, 0]]), 0.02, 1, *BUILDING)
    with pytest.raises(InputError, match="over the limit"):
        f.IDA_CURVES(np.zeros((200_000, 10)), 0.5, np.ones(200), *BUILDING)


def test_fragility_against_scipy_with_survivors_and_resurrection():
    from scipy import stats

    capacities = np.exp(np.random.default_rng(4).normal(np.log(2.5), 0.5, 40))
    exceeded = LEVELS[:, None] >= capacities
    exceeded[-1, capacities.argmin()] = False
    above = np.ceil(capacities / 0.2) * 0.2
    survived = capacities > 4
    data = stats.CensoredData(
        interval=np.log([above - 0.2, above]).T[~survived], right=np.log([4] * survived.sum())
    )
    mean, spread = stats.norm.fit(data)
    assert survived.any()
    assert f.IDA_FRAGILITY(LEVELS, exceeded, "median") == pytest.approx(np.exp(mean), 1e-3)
    assert f.IDA_FRAGILITY(LEVELS[::-1], exceeded[::-1], "dispersion") == pytest.approx(
        spread, 1e-3
    )
    probability = column(f.IDA_FRAGILITY(LEVELS, exceeded, "probability"))
    assert probability == pytest.approx(stats.norm.cdf(np.log(LEVELS), mean, spread), abs=1e-3)
    assert f.IDA_FRAGILITY(LEVELS, exceeded, "observed")[-1] == [1 - survived.mean()]


@pytest.mark.parametrize("capacities", [[9, 9, 9], [0.1, 0.1, 0.1], [1.1, 1.1, 1.3], [0.1, 9, 9]])
def test_no_fragility_where_the_scatter_is_unknown(capacities):
    with pytest.raises(InputError, match="scatter is unknown"):
        f.IDA_FRAGILITY(LEVELS, LEVELS[:, None] >= capacities)
