"""Each size that docs/limits.md states, in each function that it reaches: at it, and just past."""

import numpy as np
import pytest

from gempa import InputError
from gempa.errors import collect_warnings
from gempa_addin import functions as f

LIMITS = {
    **dict.fromkeys(("hn", "H"), (None, 1000)),
    **dict.fromkeys(("h_column", "MUTO_K h"), (None, 100)),
    **dict.fromkeys(("Ss", "S1", "SDS", "SD1", "PGA", "Sa"), (None, 5)),
    **dict.fromkeys(("T", "Ta", "T_model", "Ts"), (None, 100)),
    **dict.fromkeys(("SNI_Sa T", "SNI2002_C T"), (None, None)),  # a chart runs beyond TL
    **dict.fromkeys(("SPECTRUM_Sa T", "SNI_Sav T"), (None, None)),  # to where the spectrum ends
    "GM_SCALE T": (None, 20),
    **dict.fromkeys(("SNI2002_V R", "SNI2002_DRIFT R"), (1.6, 8.5)),
    "TL": (1, 100),
    "R": (1, 8.5),
    "Ie": (1, 1.5),
    "k": (1, 2),
}


def called(function, **changed):
    names = [parameter.name for parameter in function.parameters]
    return function(**dict(zip(names, function.example.arguments, strict=False)) | changed)


def refusal(function, **changed):
    try:
        called(function, **changed)
    except InputError as error:
        return str(error)
    return ""


def edges():
    for function in f.ALL.values():
        for name in (parameter.name for parameter in function.parameters):
            least, most = LIMITS.get(f"{function.name} {name}") or LIMITS.get(name, (None, None))
            for limit, step in ((least, -0.01), (most, 0.01)):
                if limit:
                    label = f"{function.name}-{name}-{limit}"
                    yield pytest.param(function, name, limit, limit + step, id=label)


@pytest.mark.parametrize(("function", "name", "limit", "past"), list(edges()))
def test_a_number_is_taken_at_its_limit_and_refused_past_it(function, name, limit, past):
    assert not refusal(function, **{name: limit}).endswith(f"not {limit:g}")
    assert refusal(function, **{name: past}).startswith(name)
    assert f"not {past:g}" in refusal(function, **{name: past})


WITH_ELEVATIONS = {
    name: function
    for name, function in f.ALL.items()
    if "elevations" in (parameter.name for parameter in function.parameters)
}
TOO_LARGE = {
    "201 levels": (np.arange(1, 202) * 3.0, "elevations: needs 1 to 200 levels"),
    "a storey": ([100.001, 200], "elevations, row 1: makes a storey 100.001 m high"),
    "the building": (np.linspace(50, 1000.01, 20), "elevations, row 20: must be from"),
    "a basement": ([4, -1000.01], "elevations, row 2: must be from"),
}


@pytest.mark.parametrize("function", WITH_ELEVATIONS.values(), ids=WITH_ELEVATIONS)
def test_elevations_past_a_limit_are_refused(function):
    for elevations, reason in TOO_LARGE.values():
        assert refusal(function, elevations=elevations).startswith(reason)


@pytest.mark.parametrize(
    "elevations", [np.arange(1, 201) * 5.0, [100, 200], [28.3, 128.3], [4, -1000]]
)
def test_elevations_at_the_limits_are_taken(elevations):
    assert np.sum(f.SNI_Fx(900, [1] * len(elevations), elevations, 1)) == pytest.approx(900)


def test_a_number_in_a_cell_is_below_1e30_and_a_tiny_one_is_0():
    assert f.SNI_V(1, 9.99e29) == 9.99e29
    assert f.SNI_V(1, 1.01e-30) == 1.01e-30
    assert "usable size" in refusal(f.SNI_V, W=1e30)
    assert "not 0" in refusal(f.SNI_V, W=0.99e-30)


def datum_warnings(function, elevations):
    with collect_warnings() as warnings:
        called(function, elevations=elevations)
    return [text for text in warnings if "survey datum" in text.en]


@pytest.mark.parametrize("name", sorted(WITH_ELEVATIONS.keys() - {"SNI_BASEMENT"}))
def test_elevations_from_a_survey_datum_are_warned_of(name):
    """A basement's are refused, since none then lies below the base."""
    function = WITH_ELEVATIONS[name]
    place = [parameter.name for parameter in function.parameters].index("elevations")
    elevations = np.array(function.example.arguments[place], dtype=float)
    assert not datum_warnings(function, elevations)
    assert len(datum_warnings(function, elevations + 50)) == 1


@pytest.mark.parametrize(
    ("elevations", "warned"),
    [
        ([66, 62, 58, 54], True),
        ([8, 11], False),
        ([8.01, 11], True),
        ([10.2, 15.3, 18], False),
        ([10.21, 15.3, 18], True),
        ([20], False),
        ([20.01], True),
        ([20.01, 0, -3], True),
    ],
)
def test_where_the_warning_of_a_datum_begins(elevations, warned):
    assert bool(datum_warnings(f.SNI_hn, elevations)) == warned


def test_a_datum_above_100_m_is_named_in_the_refusal():
    assert "survey datum" in refusal(f.SNI_hn, elevations=[712, 708, 704])
