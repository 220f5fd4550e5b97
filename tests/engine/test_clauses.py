import ast
import re
from importlib import import_module
from importlib.util import find_spec
from pkgutil import iter_modules

import pytest

from gempa import catalogue, clauses
from gempa.catalogue import Quantity, elf, modal
from gempa.clauses import Certainty, earlier, methods, page, sni2019
from gempa.records.scaling import RULES
from gempa.text import Text
from support.needs import ROOT

SOURCES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for package in ("engine", "addin", "installer", "workbooks")
    for path in (ROOT / package).rglob("*.py")
}


def test_the_committed_page_is_up_to_date():
    committed = (ROOT / "docs" / "clauses.md").read_text("utf-8")
    assert committed == page.markdown(), "run: python -m gempa.clauses.page docs/clauses.md"


def test_every_rule_names_modules_that_exist():
    for clause in clauses.ALL:
        assert clause.modules, clause.rule
        assert all(find_spec(f"gempa.{module}") for module in clause.modules), clause.modules


def test_every_quantity_cites_a_listed_rule():
    modules = (import_module(f"gempa.catalogue.{m.name}") for m in iter_modules(catalogue.__path__))
    found = [value for module in modules for value in vars(module).values()]
    cited = {value.clause for value in found if isinstance(value, Quantity)} - {None}
    assert elf.V.clause in cited
    assert cited <= set(clauses.ALL)


@pytest.mark.parametrize(
    ("clause", "marked"),
    [
        (sni2019.base_shear, "7.8.1"),
        (methods.performance_level, "ATC-40 11.3"),
        (methods.strength_loss, "ATC-40 11.3 †"),
        (earlier.spectrum_2002, "SNI 2002 †"),
    ],
)
def test_a_citation_has_a_dagger_only_if_its_rule_is_recalled(clause, marked):
    assert (clause.marked, clause.citation) == (marked, marked.removesuffix(" †"))
    help = Text("Help", "Bantuan")
    assert (clause.cautioned(help) != help) == ("†" in marked)


def test_the_modal_mass_and_the_rules_for_records_are_marked_as_their_sources_allow():
    assert modal.mass_check.clause.known is Certainty.ASCE
    recalled = {name for name, rule in RULES.items() if rule.clause.is_recalled}
    assert recalled == {"2019", "2019-matched", "2019-linear"}


def test_quantities_are_declared_in_the_catalogue_alone():
    declaring = {name for name, source in SOURCES.items() if re.search(r"\bQuantity\(", source)}
    elsewhere = {name for name in declaring if not name.startswith("engine/gempa/catalogue/")}
    assert declaring
    assert not elsewhere


def test_no_dagger_is_typed_by_hand():
    def texts(source):
        nodes = list(ast.walk(ast.parse(source)))
        docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
        return [str(n.value) for n in nodes if isinstance(n, ast.Constant) and n not in docstrings]

    typed = [name for name, s in SOURCES.items() if "†" in s and "†" in "".join(texts(s))]
    assert typed == ["engine/gempa/clauses/clause.py"]
