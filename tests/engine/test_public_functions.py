"""The published functions, as a program calls them: with names, lists and pandas columns."""

import math

import numpy as np
import pandas as pd
import pytest

from gempa import InputError, dynamics, performance, records, sni1726

G = 9.80665
SPECTRUM = sni1726.DesignSpectrum(0.8, 0.6)


@pytest.mark.parametrize("site", ["SE", "se", "E", "tanah lunak", sni1726.SiteClass.SE])
def test_a_site_class_by_any_name(site):
    spectrum = sni1726.design_spectrum(site, 1.25, 0.5, TL=20)  # Tables 6 and 7: 0.9 and 2.2
    assert pytest.approx((0.75, 2.2 / 3, 20)) == (spectrum.SDS, spectrum.SD1, spectrum.TL)
    assert (sni1726.Fa(site, 1.25), sni1726.Fv(site, 0.5)) == (0.9, 2.2)


@pytest.mark.parametrize("risk", ["IV", "iv", "4"])
def test_a_risk_category_by_any_name(risk):
    assert sni1726.importance_factor(risk) == 1.5
    assert sni1726.design_category(1, 1, 0.75, risk) == "F"
    check = sni1726.check_drifts([0.01], sni1726.Levels.of([4]), 5.5, 1.5, risk, 1, "Low-Rise")
    assert check.allowed == pytest.approx([0.015 * 4])


def test_a_pandas_column_counts_by_position_and_not_by_its_index():
    table = pd.DataFrame({"z": [6, 3], "w": [100, 100]}, index=[1, 0])
    forces = sni1726.storey_forces(90, table.w, sni1726.Levels.of(table.z), 1)
    assert forces.Fx == pytest.approx([60, 30])


def test_periods_and_response_of_two_equal_storeys():
    building = dynamics.ShearBuilding.of([10 * G] * 2, sni1726.Levels.of([3, 6]), [1e4] * 2)
    omega = np.sqrt(1000 * (3 + np.array([-1, 1]) * math.sqrt(5)) / 2)
    assert dynamics.natural_periods(building) == pytest.approx(2 * math.pi / omega)
    flat = sni1726.TabulatedSpectrum.of([0, 1], [0.8, 0.8])
    shares = 0.5 + np.array([1, -1]) / math.sqrt(5)
    for rule, share in (("abs", 1), ("SRSS", math.hypot(*shares))):
        response = dynamics.spectrum_response(building, flat, 8, 1, 5.5, rule=rule)
        assert response.shear[0] == pytest.approx(share * 20 * G * 0.8 / 8)


def test_modes_of_one_period_add_up_under_cqc():
    assert dynamics.combine_modes([3, 4], [1, 1]) == pytest.approx(7)
    assert dynamics.combine_modes([3, -4], [1, 0.1], "SRSS") == pytest.approx(5)


def test_a_building_that_stays_elastic_has_the_spectrums_own_displacement():
    stiffness = 1000 / G * (2 * math.pi) ** 2  # a period of 1 s
    capacity = performance.capacity_spectrum([0, 0.5], [0, 0.5 * stiffness], [1000], [1])
    elastic = 0.6 * G / (2 * math.pi) ** 2
    for point in (
        performance.atc40_point(capacity, SPECTRUM, "b"),
        performance.fema440_point(capacity, SPECTRUM),
        performance.target_displacement(capacity, SPECTRUM, performance.CoefficientMethod()),
    ):
        # The methods' rounded constants leave 0.3 % at 5 % damping.
        assert point.displacement == pytest.approx(elastic, rel=0.003)
        assert (point.T_eff, point.beta_eff) == pytest.approx((1, 0.05))


def test_a_record_from_a_path_given_as_text(tmp_path):
    (tmp_path / "record.txt").write_text("0.1\n0.3\n-0.2\n")
    assert records.read_record(str(tmp_path / "record.txt"), "g", 0.01).PGA == 0.3


SHAKE = records.Record.of([0, 0.1, 0], 0.01)


@pytest.mark.parametrize(
    ("name", "call"),
    [
        ("site_class", lambda: sni1726.Fa("SX", 1)),
        ("site_class", lambda: sni1726.design_spectrum(math.nan, 1, 0.5)),
        ("site_class", lambda: performance.CoefficientMethod(site_class="SX")),
        ("degrading", lambda: performance.CoefficientMethod(degrading="much")),
        ("risk", lambda: sni1726.design_category(1, 1, 0.5, "V")),
        ("structure", lambda: sni1726.approximate_period("timber", 10)),
        ("elevations", lambda: sni1726.Levels.of([[3, 6], [9, 12]])),
        ("elevations", lambda: sni1726.Levels.of(["roof", 3])),
        ("weights, row 2", lambda: sni1726.seismic_weight([1, None], sni1726.Levels.of([3, 6]))),
        ("rule", lambda: dynamics.combine_modes([1], [1], "sum")),
        ("peaks, row 2", lambda: dynamics.combine_modes([1], [1, 0.5])),
        ("rule", lambda: records.scale_suite([SHAKE], SPECTRUM, 1, "4D")),
        ("records", lambda: records.scale_suite([], SPECTRUM, 1)),
        ("periods", lambda: records.response_spectrum(SHAKE, 1.0)),
        ("end", lambda: records.Measures.of(SHAKE).significant_duration(5, 95)),
    ],
)
def test_bad_input_is_refused_by_name(name, call):
    with pytest.raises(InputError, match=f"^{name}: "):
        call()
