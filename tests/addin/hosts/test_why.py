import pytest

from gempa.text import Text
from gempa_addin import functions
from gempa_addin.calling import Context, answer
from gempa_addin.declaration import Category, ExampleCall, worksheet_function
from gempa_addin.hosts import formulas
from gempa_addin.hosts.why import Brackets, calls_behind, references

CLOSE_MODES = '=MODAL_COMBINE({0.3679;0.0011;0.3069},{1.105;1.094;1.011},"SRSS")'


def why(shown, formula, *values):
    return why_of(shown, *calls_behind(formula, values, Context()))


def why_of(shown, *behind, language="en"):
    return answer(functions.GEMPA_WHY, [shown], Context(language=language, behind=behind)).value


def declared(body):
    return worksheet_function(Category.GEMPA, Text("", ""), ExampleCall((), 0))(body)


def test_references_are_addresses_and_names_each_once():
    formula = (
        "=IF(TRUE,SNI_W('a, b'!$A$1:$A$3,Table[[x]:[y]])*1E-3+A1#+in_Ss,\"B2\"&$In.C3&in_Ss&#N/A)"
    )
    assert references(formula) == ["'a, b'!$A$1:$A$3", "Table[[x]:[y]]", "A1#", "in_Ss", "$In.C3"]


def test_arguments_are_split_at_their_own_commas():
    found = formulas.arguments_of("SNI_k", '=SNI_k({1,2},,SNI_k(","))')
    assert found == [[["{", "1", ",", "2", "}"], [], ["SNI_k(", '","', ")"]], [['","']]]


def test_a_warning_behind_a_result_can_be_read():
    assert "SRSS" in why(0.479, CLOSE_MODES)
    assert why(0.597, CLOSE_MODES.replace("SRSS", "CQC")) == ""


def test_the_first_failure_is_the_reason():
    assert why("#VALUE!", '=SNI_k(SNI_Fa("SE",A1))', -1.0) == "Ss: must be above 0, not -1"


def test_a_branch_that_is_not_taken_says_nothing():
    assert why("–", '=IF(A1="","–",SNI_k(A1))', None) == ""


def test_an_error_that_is_not_ours_is_not_blamed_on_an_earlier_call():
    why("#VALUE!", "=SNI_k(-1)")
    assert why("#DIV/0!", "=SNI_k(1)/0").startswith("No function of Gempa")


@pytest.mark.parametrize(
    ("formula", "values"),
    [("=SNI_k(OFFSET(A1,1,0))", [1.0]), ("=SNI_k(A1)", []), ("=UNKNOWN(SNI_k(", [])],
)
def test_it_says_so_where_it_cannot_tell(formula, values):
    assert "too indirect" in why("#VALUE!", formula, *values)


def test_a_call_leaves_nothing_behind():
    refused = answer(functions.SNI_k, [-1], Context(language="id"))
    assert why_of("#VALUE!", refused, language="id") == "T: harus lebih dari 0, bukan -1"
    assert functions.GEMPA_WHY("#VALUE!").startswith("No function of Gempa")


def test_a_call_inside_the_brackets_reaches_its_own_cell_and_value_once():
    brackets = Brackets()

    def call(cell, name, *arguments):
        return brackets.answer(name, arguments, Context(), cell).value

    call("A1", "SNI_k", -1)
    assert call("A2", "GEMPA_WHY", "#VALUE!").startswith("No function of Gempa")
    assert call("A1", "GEMPA_WHY", "#VALUE!") == "T: must be above 0, not -1"
    assert call("A1", "GEMPA_WHY", "#VALUE!").startswith("No function of Gempa")
    assert "survey datum" in call("A1", "GEMPA_WHY", call("A1", "SNI_hn", [54, 58]))
    assert call("A1", "GEMPA_WHY", call("A1", "SNI_hn", [54, 58]) + 1) == ""


def test_an_entry_with_no_value_is_told_apart_from_a_failure():
    @declared
    def GAPS():
        return [1.0, None]

    assert "has no value" in why_of("#N/A", answer(GAPS, (), Context()))


def test_a_fault_of_ours_is_told_apart_from_bad_input():
    @declared
    def BROKEN():
        raise KeyError("x")

    broken = answer(BROKEN, (), Context())
    assert isinstance(broken.fault, KeyError)
    assert why_of("#VALUE!", broken).startswith("BROKEN: a fault in Gempa")
