"""The functions through xlwings' real `call_udf`, with cells as COM delivers them."""

import importlib

import pytest

from gempa_addin import functions
from support.results import flat, matches_example
from support.xlwings_server import MISSING, UDFS, server

FIVE = ("SNI_Fa", "SNI_Cs", "SNI_Fx", "MODAL_SRSS", "PUSHOVER_PP")
ERRORS = {"#N/A": -2146826246, "#DIV/0!": -2146826281, "#SPILL!": -2146826243}


def call(name, *arguments):
    server()
    return importlib.import_module("xlwings.udfs").call_udf(UDFS, name, arguments)


def as_com(value):
    if isinstance(value, list | tuple):
        rows = (row if isinstance(row, list | tuple) else [row] for row in value)
        return tuple(tuple(map(as_com, row)) for row in rows)
    return float(value) if type(value) is int else value


def given(name):
    """The example's arguments, and then those that it omits."""
    function = functions.ALL[name]
    arguments = list(map(as_com, function.example.arguments))
    return arguments + [MISSING] * (len(function.parameters) - len(arguments))


def with_one_changed(name, place, value):
    arguments = given(name)
    arguments[place] = value
    return call(name, *arguments)


def places(optional):
    return [
        pytest.param(name, place, parameter.name, id=f"{name}-{parameter.name}")
        for name in FIVE
        for place, parameter in enumerate(functions.ALL[name].parameters)
        if optional in (None, parameter.optional)
    ]


def test_every_function_is_an_xlwings_function():
    server()
    for name, function in functions.ALL.items():
        declared = getattr(importlib.import_module(UDFS), name).__xlfunc__
        names = [argument["name"] for argument in declared["args"]]
        assert names[:-3] == [parameter.name for parameter in function.parameters]
        assert (declared["name"], declared["volatile"]) == (name, function.volatile)


@pytest.mark.parametrize("name", FIVE)
def test_the_example_with_optional_arguments_omitted(name):
    assert matches_example(call(name, *given(name)), functions.ALL[name].example)


@pytest.mark.parametrize(("name", "place", "argument"), places(optional=False))
def test_a_required_argument_is_never_zero(name, place, argument):
    for blank in (None, "", MISSING, ((None,), ("",))):
        with pytest.raises(ValueError, match=f"{argument}: is blank"):
            with_one_changed(name, place, blank)


@pytest.mark.parametrize(("name", "place", "argument"), places(optional=True))
def test_a_blank_optional_argument_takes_its_default(name, place, argument):
    default = flat(functions.ALL[name](*functions.ALL[name].example.arguments[:place]))
    for blank in (None, "", MISSING):
        assert flat(with_one_changed(name, place, blank)) == default


@pytest.mark.parametrize(("name", "place", "argument"), places(optional=None))
def test_an_error_cell_is_refused_and_not_read_as_a_blank_or_a_number(name, place, argument):
    for error in ERRORS.values():
        with pytest.raises(ValueError, match=f"{argument}.*holds an error value"):
            with_one_changed(name, place, error)


@pytest.mark.parametrize("middle", [*ERRORS.values(), None, ""])
@pytest.mark.parametrize(("name", "place"), [("SNI_Fx", 1), ("MODAL_SRSS", 0), ("PUSHOVER_PP", 1)])
def test_a_gap_inside_a_column_is_refused_by_its_row(name, place, middle):
    first, _, *rest = given(name)[place]
    with pytest.raises(ValueError, match="row 2"):
        with_one_changed(name, place, (first, (middle,), *rest))


@pytest.mark.parametrize("name", ["SNI_Fx", "MODAL_SRSS", "PUSHOVER_PP"])
def test_unused_rows_below_the_data_are_ignored(name):
    padded = [(*a, ("",), (None,)) if isinstance(a, tuple) else a for a in given(name)]
    assert matches_example(call(name, *padded), functions.ALL[name].example)


def test_a_column_comes_back_as_a_column_of_plain_floats():
    forces = call("SNI_Fx", 30.0, ((1.0, 1.0),), ((3.0, 6.0),), 1.0)
    assert forces == [[pytest.approx(10)], [pytest.approx(20)]]
    assert {type(cell) for cell in flat(forces)} == {float}


def test_an_array_of_one_row_stays_a_row():
    assert call("SNI_k", (0.5, 2.5)) == [[1, 2]]


def test_a_record_replaced_on_disk_gives_new_results(tmp_path):
    for peak in (0.3, 0.5):
        (tmp_path / "record.txt").write_text(f"0.1\n{peak}\n-0.2\n")
        read = call("GM_READ", "record.txt", "acceleration", "g", 0.01, MISSING, str(tmp_path))
        assert flat(read) == pytest.approx([0.1, peak, -0.2])
    assert functions.ALL["GM_READ"].volatile


@pytest.mark.parametrize("folder", ["", "https://example.invalid/Documents"])
def test_a_relative_path_needs_a_workbook_in_a_folder(folder):
    with pytest.raises(ValueError, match="full path"):
        call("GM_READ", "record.txt", MISSING, "g", 0.01, MISSING, folder)
