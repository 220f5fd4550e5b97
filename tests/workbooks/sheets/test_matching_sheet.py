"""Records turned and matched on their sheet, and what the other sheets then take."""

import numpy as np
import pytest

from gempa_addin import functions as f
from gempa_workbooks.etabs.record_files import function_files
from support.motions import G, by_scipy, column
from support.pairs import RECORDS, STOREYS, TYPED
from support.workbooks import assert_clean, calculated, faults

PADDED = np.pad(RECORDS[1], (0, 20))
NORMAL, PARALLEL = (
    RECORDS[0] * np.cos(angle) + PADDED * np.sin(angle) for angle in np.radians([120, 30])
)


def book(*sheets, **changes):
    return calculated(TYPED | changes, "matching", *sheets, storeys=2)


def exported(found, number):
    title, _, *rows = (
        function_files(found.workbook)[0][f"record-0{number}.txt"].decode().splitlines()
    )
    return title, np.loadtxt(rows)[:, 1]


def messages(found):
    return " ".join(found.named("gempa_messages"))


def test_a_turned_pair_is_what_is_scaled_analysed_and_exported():
    found = book("history")
    assert_clean(found)
    for number, expected in enumerate((NORMAL, PARALLEL, *RECORDS[2:]), start=1):
        assert found.named(f"out_record_adjusted_{number}") == pytest.approx(expected)
    suite = np.array([NORMAL, PARALLEL, *RECORDS[2:]]).T
    factors = column(f.GM_SCALE(suite, 0.02, [0.8, 0.6], 0.8, "factor", "near-fault"))
    assert found.named("out_record_factor") == pytest.approx(factors)
    title, values = exported(found, 2)
    assert "fault-parallel" in title
    assert "matched" not in title
    assert values == pytest.approx(factors[1] * PARALLEL, abs=1e-7)
    drifts = column(f.THA_SHEAR(NORMAL * factors[0], 0.02, *STOREYS, "drift_ratio"))
    assert found.named("out_history_drift_ratio")[0] == pytest.approx(drifts.max())


def test_matched_records_follow_the_rules_target():
    found = book(in_matching="ya")
    assert_clean(found)
    assert (
        0.9 < min(found.named("out_matched_lowest")) < max(found.named("out_matched_highest")) < 1.1
    )
    title, values = exported(found, 1)
    assert "fault-normal, matched" in title
    values /= found.named("out_record_factor")[0]
    for T in (0.3, 0.6, 1.1):
        PSA = np.abs(by_scipy(values, 0.02, T)).max() * (2 * np.pi / T) ** 2 / G
        assert pytest.approx(1.5 * min(0.8, 0.6 / T), rel=0.1) == PSA
    assert np.corrcoef(values, NORMAL)[0, 1] > 0.7


def test_a_record_that_cannot_be_matched_is_named_and_nothing_is_exported():
    found = book(in_matching="yes", in_record_4=RECORDS[3][:100].tolist(), in_record_name=[*"abcd"])
    assert faults(found) == []
    assert "Record 4  d: accelerations: is too short to match" in messages(found)
    assert function_files(found.workbook)[0] == {}


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"in_record_strike": [None, 30]}, "goes in the first row of a pair"),
        ({"in_record_azimuth": [0, 80]}, "needs components at right angles"),
        ({"in_record_dt": [0.02, 0.01, 0.02, 0.02]}, "needs one time step"),
    ],
)
def test_a_pair_that_cannot_be_turned_is_not_used_unturned(changes, told):
    found = book(**changes)
    assert told in " ".join(fault.en for fault in faults(found))
    assert found.named("out_record_factor") == []
