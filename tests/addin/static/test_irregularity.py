import pytest

from gempa import InputError
from gempa.errors import collect_warnings
from gempa.sni1726.systems import all_systems
from gempa_addin.functions import SNI_ELF_PERMITTED, SNI_EXEMPT, SNI_IRREGULARITY, SNI_RESTRICTIONS
from support.results import flat


def ground_first(storeys, height=4.0):
    return [height * level for level in range(1, storeys + 1)]


@pytest.mark.parametrize(
    ("test", "values", "types"),
    [
        ("torsion", [1.2, 1.201, 1.4, 1.401], "- H1a H1a H1b"),
        ("soft", [70, 100], "- -"),
        ("soft", [69.9, 100], "V1a -"),
        ("soft", [60, 100], "V1a -"),
        ("soft", [59.9, 100], "V1b -"),
        ("soft", [80, 90, 100, 110], "- - - -"),
        ("soft", [79.9, 90, 100, 110], "V1a - - -"),
        ("soft", [70, 90, 100, 110], "V1a - - -"),
        ("soft", [69.9, 90, 100, 110], "V1b - - -"),
        ("soft", [75, 100, 100], "- - -"),
        ("mass", [100, 150, 100, 100], "- - - -"),
        ("mass", [100, 150.1, 150, 150], "- V2 - -"),
        ("mass", [150.1, 100, 100], "V2 - -"),
        ("mass", [100, 100, 20], "- - -"),
        ("mass", [100, 100, 151], "- - V2"),
        ("mass", [100], "-"),
        ("geometry", [13, 10, 13], "- - -"),
        ("geometry", [13.1, 10, 13.1], "V3 - V3"),
        ("weak", [80, 100], "- -"),
        ("weak", [79.9, 100], "V5a -"),
        ("weak", [65, 100], "V5a -"),
        ("weak", [64.9, 100], "V5b -"),
    ],
)
def test_each_threshold_from_both_sides_in_either_order(test, values, types):
    elevations = ground_first(len(values))
    assert flat(SNI_IRREGULARITY(test, values, elevations, "type")) == types.split()
    roof_first = SNI_IRREGULARITY(test, [*values[::-1], 0], [*elevations[::-1], 0], "type")
    assert flat(roof_first) == [*types.split()[::-1], "-"]
    assert SNI_IRREGULARITY(test, values, elevations, "worst") == max(types.split())


def test_a_short_column_is_a_message_and_not_a_verdict():
    with pytest.raises(InputError, match="values, row 3"):
        SNI_IRREGULARITY("soft", [100, 90], ground_first(3))


@pytest.mark.parametrize(
    ("category", "drifts", "exempt"),
    [
        ("F", [9], True),
        ("D", [9, 1], True),
        ("E", [1, 1], False),
        ("D", [13, 10, 1], True),
        ("D", [13.1, 10, 10], False),
    ],
)
def test_exemption(category, drifts, exempt):
    even, x = [0.001] * len(drifts), [drift / 1000 for drift in drifts]
    assert SNI_EXEMPT(category, ground_first(len(drifts)), x, even) is exempt
    assert SNI_EXEMPT(category, ground_first(len(drifts)), even, x) is exempt


def test_one_direction_earns_no_exemption():
    assert SNI_EXEMPT("D", ground_first(3), [0.001] * 3) is False


@pytest.mark.parametrize(
    ("category", "elevations", "prohibited"),
    [
        ("C", [4.5, 9], "-"),
        ("C", [4.5, 9.1], "V5b"),
        ("B", [3, 6, 9], "V5b"),
        ("D", [4], "V5b"),
        ("E", [4], "H1b V1b V5a V5b"),
    ],
)
def test_prohibited_types(category, elevations, prohibited):
    found = [["H1b, v1b", None], ["V5a V5b", "-"]]
    assert SNI_RESTRICTIONS(found, category, elevations, "prohibited") == prohibited


@pytest.mark.parametrize(
    ("types", "category", "expected"),
    [
        ("-", "D", [1, False, False, False]),
        ("H1a", "B", [1, False, False, False]),
        ("H1b", "B", [1, False, True, False]),
        ("H1a", "C", [1, False, True, True]),
        ("H1a", "D", [1.25, False, True, True]),
        ("V4", "C", [1, True, False, False]),
        ("H5", "D", [1, False, False, False]),
    ],
)
def test_other_consequences(types, category, expected):
    connections = SNI_RESTRICTIONS(types, category, [4, 8], "connection_factor")
    table = SNI_RESTRICTIONS(types, category, [4, 8])
    assert [connections, *(value for _, value in table[2:])] == expected


@pytest.mark.parametrize("types", ["-", "H1a H2"])
def test_collectors_take_overstrength_from_category_c_and_no_25_per_cent_on_top(types):
    factors = [SNI_RESTRICTIONS(types, SDC, [4, 8], "collector_factor", 2.5) for SDC in "ABCDEF"]
    assert factors == [1, 1, 2.5, 2.5, 2.5, 2.5]


@pytest.mark.parametrize(("category", "warns"), [("B", False), ("C", True)])
def test_with_no_overstrength_collectors_take_the_greatest_and_say_so(category, warns):
    with collect_warnings() as said:
        factor = SNI_RESTRICTIONS("H2", category, [4, 8], "collector_factor")
    assert factor == (max(system.Omega0 for system in all_systems()) if warns else 1)
    assert bool(said) == warns


@pytest.mark.parametrize("Omega0", [0.9, 8])
def test_an_overstrength_that_no_system_has_is_refused(Omega0):
    with pytest.raises(InputError, match="Omega0"):
        SNI_RESTRICTIONS("-", "D", [4, 8], "collector_factor", Omega0)


@pytest.mark.parametrize(
    ("types", "category", "storeys", "hn", "risk", "T", "permitted"),
    [
        ("H1b", "C", 20, 80, "II", 4, True),
        ("H1b", "D", 2, 8, "II", 0.3, True),
        ("H1b", "D", 2, 8, "III", 0.3, False),
        ("H1b", "D", 3, 9, "II", 0.3, False),
        ("H2 H3 H4 H5 V4 V5a", "D", 12, 48.8, "IV", 4, True),
        ("H2", "D", 12, 48.9, "II", 1, False),
        ("V2", "E", 5, 20, "II", 1, False),
        ("-", "D", 12, 48.9, "II", 2.09, True),
        ("-", "D", 12, 48.9, "II", 2.1, False),
    ],
)
def test_table_16(types, category, storeys, hn, risk, T, permitted):
    elevations = ground_first(storeys, hn / storeys)
    assert SNI_ELF_PERMITTED(types, category, elevations, risk, T, 0.6) is permitted


@pytest.mark.parametrize("types", [None, "H9", "#N/A"])
def test_unknown_types_are_never_taken_as_regular(types):
    with pytest.raises(InputError, match="types"):
        SNI_ELF_PERMITTED(types, "D", [4, 8, 12], "II", 0.5, 0.6)
