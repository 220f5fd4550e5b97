import pytest

from gempa_addin import functions
from gempa_addin.calling import Context, answer
from support.results import matches_example


@pytest.mark.parametrize("function", functions.ALL.values(), ids=functions.ALL)
def test_each_function_gives_its_example(function, tmp_path):
    for name, text in function.example.files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    given = answer(function, function.example.arguments, Context(tmp_path))
    assert given.refusal is None
    assert matches_example(given.value, function.example)
