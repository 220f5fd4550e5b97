"""Mixed systems, and each allowance on both sides of each condition. Values are worked by hand."""

import pytest

from gempa import InputError
from gempa_addin import functions as f


def factors(*given):
    return [value for _, value in f.SNI_MIXED(*given[:3], None, *given[3:])]


def test_side_by_side_the_least_R_brings_its_own_factors():
    assert factors("C.5", "B.4", "beside") == factors("B.4", "C.5", "beside") == [6, 2.5, 5, 1]
    assert factors("B.1", "C.5", "beside") == [8, 3, 5.5, 1]  # equal R: B.1 has 2 and 4


@pytest.mark.parametrize(
    ("upper", "lower", "roof", "expected"),
    [
        ("C.5", "A.1", (), [5, 2.5, 5, 1.6]),
        ("A.1", "C.5", (), [5, 2.5, 5, 1]),
        ("C.4", "C.5", (2, 0.1), [8, 3, 5.5, 1]),
        ("C.4", "C.5", (3, 0.1), [3.5, 3, 3, 1]),
        ("C.4", "C.5", (2, 0.101), [3.5, 3, 3, 1]),
        ("C.5", "A.1", (1, 0.05), [5, 2.5, 5, 1]),
    ],
)
def test_stacked(upper, lower, roof, expected):
    assert factors(upper, lower, "below", *roof) == pytest.approx(expected)


def test_two_stages():
    assert f.SNI_TWO_STAGE(8, 1.3, 5, 1, 1e5, 1e6, 1, 1.1) == pytest.approx(1.231, rel=1e-3)
    assert f.SNI_TWO_STAGE(5, 1.3, 5, 1, 1e5, 1e6, 1, 1.1) == 1
    with pytest.raises(InputError, match=r"K_lower: .*at least 10 times"):
        f.SNI_TWO_STAGE(8, 1.3, 5, 1, 1e5, 0.999e6, 1, 1.1)
    with pytest.raises(InputError, match=r"T_whole: .*at most 1\.1 times"):
        f.SNI_TWO_STAGE(8, 1.3, 5, 1, 1e5, 1e6, 1, 1.101)


def test_the_waiver_for_liquefiable_soil():
    assert f.SNI_SF_WAIVER(0.5) is True
    with pytest.raises(InputError, match=r"5\.3\.1: is refused: it needs a period of at most 0\.5"):
        f.SNI_SF_WAIVER(0.501)


SHORT = {"SDS": 0.4, "SD1": 0.3, "S1": 0.749, "risk_category": "II", "Ta": 0.599, "T": 0.749}


@pytest.mark.parametrize(
    ("change", "condition"),
    [
        ({"S1": 0.75}, "S1 under"),
        ({"Ta": 0.6}, "Ta under"),
        ({"T": 0.75}, "period for drift"),
        ({"flexible_span": 12.01}, "diaphragms"),
    ],
)
def test_table_8_alone(change, condition):
    assert f.SNI_SDC(0.4, 0.3, 0.749, "II") == "D"
    assert f.SNI_SDC_SHORT(**SHORT, flexible_span=12) == "C"
    with pytest.raises(InputError, match=f"it needs [^;]*{condition}[^;]*$"):
        f.SNI_SDC_SHORT(**SHORT | {"flexible_span": 12} | change)


LOW = {"site_class": "SD", "risk_category": "II", "storeys": 5, "T": 0.5, "rho": 1, "regular": True}


@pytest.mark.parametrize(("SDS", "capped"), [(0.9, 0.9), (1.01, 1), (1.42, 1), (1.5, 1.05)])
def test_the_cap_on_SDS(SDS, capped):
    assert f.SNI_SDS_CAP(SDS, **LOW) == pytest.approx(capped)


@pytest.mark.parametrize(
    ("change", "condition"),
    [
        ({"regular": False}, "irregularity"),
        ({"storeys": 6}, "five storeys"),
        ({"T": 0.501}, "period"),
        ({"rho": 1.3}, "ρ"),
        ({"site_class": "SE"}, "site class"),
        ({"site_class": "SF"}, "site class"),
        ({"site_class": "unknown"}, "site class"),
        ({"risk_category": "III"}, "risk"),
    ],
)
def test_the_cap_is_refused_with_its_condition(change, condition):
    with pytest.raises(InputError, match=f"it needs [^;]*{condition}[^;]*$"):
        f.SNI_SDS_CAP(1.2, **LOW | change)


def test_drift_drops_the_general_lower_limit_and_keeps_that_from_S1():
    assert f.SNI_Cs(1, 0.6, 0.59, 4, 8, 1) == pytest.approx(0.044)
    assert f.SNI_Cs_DRIFT(1, 0.6, 0.59, 4, 8, 1) == pytest.approx(0.01875)
    assert f.SNI_Cs_DRIFT(1, 0.6, 0.6, 4, 8, 1) == pytest.approx(0.0375)


def test_reduced_overturning():
    assert f.SNI_OVERTURNING(100, "C.5", "ELF") == 75
    assert f.SNI_OVERTURNING(100, "G.3", "modal") == 90
    for refused in (("G.3", "ELF"), ("C.5", "ELF", True)):
        with pytest.raises(InputError, match="no cantilever columns"):
            f.SNI_OVERTURNING(100, *refused)
