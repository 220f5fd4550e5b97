import pytest

from gempa import InputError
from gempa.errors import collect_warnings
from gempa_addin.functions import (
    SNI_EXCEEDANCE,
    SNI_FPGA,
    SNI_RETURN_PERIOD,
    SNI_RISK,
    SNI_SITE_CLASS,
    SNI_Fa,
    SNI_Fv,
)


def site_class(thicknesses, **columns):
    return SNI_SITE_CLASS(thicknesses, item="class", **columns)


def warnings_of(thicknesses, **columns):
    with collect_warnings() as found:
        site_class(thicknesses, **columns)
    return " ".join(text.en for text in found)


@pytest.mark.parametrize(
    ("parameter", "classes"),
    [
        ("vs", {174.9: "SE", 175: "SD", 350: "SD", 350.1: "SC", 750: "SC", 750.1: "SB"}),
        ("vs", {1500: "SB", 1500.1: "SA"}),
        ("N", {14.9: "SE", 15: "SD", 50: "SD", 50.1: "SC"}),
        ("su", {49.9: "SE", 50: "SD", 99.9: "SD", 100: "SC"}),
    ],
)
def test_each_threshold_of_table_5_from_both_sides(parameter, classes):
    layers = [0.1, 7.3, 22.6]  # uneven, so that the average carries binary noise
    assert {x: site_class(layers, **{parameter: [x] * 3}) for x in classes} == classes


def test_the_average_is_harmonic_and_stops_at_30_m():
    found = SNI_SITE_CLASS([10, 30, 5], [100, 400, 50], item="vs")
    assert found == pytest.approx(30 / (10 / 100 + 20 / 400))


def test_the_worse_parameter_governs():
    assert site_class([30], vs=[400], N=[20], su=[120]) == "SD"


def test_counts_and_strengths_are_capped():
    assert SNI_SITE_CLASS([30], N=[400], item="N") == pytest.approx(90)
    assert SNI_SITE_CLASS([30], su=[900], item="su") == pytest.approx(250)


def test_su_is_averaged_over_the_cohesive_layers_alone():
    found = SNI_SITE_CLASS([10, 5, 15], None, [20, 8, 30], [None, 40, 120], "su")
    assert found == pytest.approx(20 / (5 / 40 + 15 / 120))


def test_clay_with_no_count_leaves_the_average_to_the_sand():
    assert SNI_SITE_CLASS([10, 20], None, [12], [None, 80], "N") == pytest.approx(12)


@pytest.mark.parametrize(
    ("sand", "su", "PI", "Nch", "expected"),
    [
        (10, [None, 120], None, 10, "SE"),
        (14.9, [None, 120], None, 14.9, "SE"),
        (15, [None, 120], None, 15, "SD"),
        (10, None, None, None, "SD"),
        (10, [120, 120], [20], 10, "SE"),
        (10, [120, 120], [21], None, "SD"),
    ],
)
def test_the_su_method_forms_nch_though_the_clay_has_counts(sand, su, PI, Nch, expected):
    def found(item):
        return SNI_SITE_CLASS([15, 15], N=[sand, 40], su=su, PI=PI, item=item)

    assert found("N") == pytest.approx(30 / (15 / sand + 15 / 40))
    assert (found("Nch"), found("class")) == (pytest.approx(Nch), expected)


def test_nch_is_not_a_second_parameter():
    assert warnings_of([15, 15], N=[20, 40], su=[None, 120]) == ""
    assert "at least two" in warnings_of([15, 15], N=[20, 40], su=[30, None], PI=[10])


def test_a_count_of_zero_makes_the_site_soft():
    assert SNI_SITE_CLASS([2, 28], N=[0, 40], item="N") == 0
    assert site_class([2, 28], N=[0, 40]) == "SE"


@pytest.mark.parametrize("logged", [">50", " > 50 ", "≥50", "50+", "50/10", "50/7,5 cm"])
def test_refusal_is_read_as_above_its_count(logged):
    assert site_class([30], N=[logged]) == "SC"
    assert SNI_SITE_CLASS([15, 15], N=[10, logged], item="N") == pytest.approx(50 / 3)


def test_every_assumption_is_stated():
    assert warnings_of([30], vs=[200], N=[20]) == ""
    assert "ends at 18 m" in warnings_of([18], vs=[200], N=[20])
    assert "at least two" in warnings_of([30], N=[20])
    assert "taken as soft clay" in warnings_of([4, 26], vs=[200, 300], su=[20])
    assert "if that is soil" in warnings_of([4, 26], vs=[500, 1500])


def test_no_soil_data_gives_the_default_class():
    assert "Fa at least 1.2" in warnings_of([30])
    assert SNI_Fa(site_class([30]), 1.5) == 1.2


@pytest.mark.parametrize(
    ("depth", "su", "PI", "water", "expected"),
    [
        (3.1, 24, 21, 40, "SE"),
        (3.0, 24, 21, 40, "SD"),
        (3.1, 25, 21, 40, "SD"),
        (3.1, 24, 20, 40, "SD"),
        (3.1, 24, 21, 39, "SD"),
        (3.1, 24, None, None, "SE"),
    ],
)
def test_soft_clay(depth, su, PI, water, expected):
    log = {"vs": [200, 300], "su": [su, 90], "PI": [PI], "water": [water]}
    assert site_class([depth, 30], **log) == expected


@pytest.mark.parametrize(
    ("thicknesses", "columns", "special"),
    [
        ([30], {"peat": 3.0}, False),
        ([30], {"peat": 3.1}, True),
        ([30], {"liquefiable": "ya"}, True),
        ([7.5, 30], {"PI": [76]}, False),
        ([7.6, 30], {"PI": [75]}, False),
        ([7.6, 30], {"PI": [76]}, True),
        ([35], {"su": [49]}, False),
        ([36], {"su": [50]}, False),
        ([36], {"su": [49]}, True),
    ],
)
def test_triggers_of_class_sf(thicknesses, columns, special):
    assert (site_class(thicknesses, vs=[200] * len(thicknesses), **columns) == "SF") == special


def test_rock_under_soil_is_not_rock():
    assert site_class([3, 27], vs=[300, 1500]) == "SB"
    assert site_class([3.1, 27], vs=[300, 1500]) == "SC"


@pytest.mark.parametrize(
    ("thicknesses", "columns", "named"),
    [
        ([10, 10, 10], {"vs": [200, None, 300]}, "vs, row 2"),
        ([10, 10, 10], {"N": [20, 30]}, "N, row 3"),
        ([10, 20], {"su": [60]}, "su, row 2"),
        ([10, 20], {"N": [20, "#N/A"]}, "N, row 2"),
        ([10, 20], {"N": [-1, 5]}, "N, row 1"),
        ([10, 20], {"vs": [0.2, 0.3]}, "vs, row 1"),
        ([10, 0], {"N": [20, 30]}, "thicknesses, row 2"),
        ([1000, 2000], {"N": [20, 30]}, "thicknesses, row 1"),
        ([30], {"N": [20, 30]}, "thicknesses, row 2"),
    ],
)
def test_a_bad_log_is_refused_by_its_row(thicknesses, columns, named):
    with pytest.raises(InputError, match=named):
        site_class(thicknesses, **columns)


def test_f_pga_holds_its_end_values_and_refuses_sf():
    assert [SNI_FPGA("SD", PGA) for PGA in (0.05, 0.25, 0.9)] == pytest.approx([1.6, 1.35, 1.1])
    with pytest.raises(InputError, match="site-specific"):
        SNI_FPGA("SF", 0.3)


def test_rock_with_no_measured_velocity_has_coefficients_of_one():
    assert [f("SB-estimated", 0.4) for f in (SNI_Fa, SNI_Fv, SNI_FPGA)] == [1, 1, 1]


def test_return_period_and_exceedance_undo_each_other():
    assert SNI_EXCEEDANCE(SNI_RETURN_PERIOD(0.1, 75), 75) == pytest.approx(0.1)
    with pytest.raises(InputError, match=r"type 0\.02"):
        SNI_RETURN_PERIOD(2)


def test_the_highest_use_sets_the_risk_category():
    assert SNI_RISK(["Guard house", None, " SEKOLAH ", "stadion"]) == "IV"
    with pytest.raises(InputError, match=r"nearest are .*hospital"):
        SNI_RISK("hospitl")


def test_depths_in_place_of_thicknesses_are_refused():
    with pytest.raises(InputError, match="as depths do"):
        site_class(list(range(2, 32, 2)), N=[5] * 5 + [40] * 10)
    for thickening in ([1, 2, 4, 8, 15, 30], [5, 10, 15, 20, 25]):
        assert site_class(thickening, N=[20] * len(thickening)) == "SD"
