"""The Python interface: what it promises, and how it looks to a type checker and to `help()`.

`api_released.txt` has a line for each promise. Add to it, and never change what it has.
"""

import pydoc
import re
import runpy
import subprocess
import sys
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from types import SimpleNamespace

import pytest

from gempa_addin import functions
from support.needs import ROOT

api = SimpleNamespace(**runpy.run_path(str(ROOT / "docs" / "api.py")))
RELEASED = Path(__file__).with_name("api_released.txt")


def everything():
    for module in api.MODULES:
        for entry in api.entries(module):
            yield f"{module}.{entry.name}", entry
            yield from ((f"{module}.{entry.name}.{each.name}", each) for each in entry.members)


def promises():
    """Each name, and each argument with its place and default. A new argument is a new line."""
    for name, entry in everything():
        yield name
        parameters = entry.signature.parameters.values() if entry.signature else ()
        for place, each in enumerate(parameters, start=1):
            default = "" if each.default is each.empty else f" = {api.shown_default(each)}"
            yield f"{name} {'*' if each.kind is each.KEYWORD_ONLY else place} {each.name}{default}"


def test_the_surface_is_the_released_one():
    released, now = set(RELEASED.read_text("utf-8").splitlines()), list(promises())
    assert released - set(now) == set(), "a promise is broken"
    new = [line for line in now if line not in released]
    required = [line for line in new if line.split()[0] in released and " = " not in line]
    assert required == [], "a new argument must be optional"
    assert not new, f"add to {RELEASED.name}:\n" + "\n".join(new)


def test_the_page_is_up_to_date():
    assert api.PAGE.read_text("utf-8") == api.markdown(), "run: python docs/api.py"


def test_every_type_that_a_caller_meets_is_public():
    known = {name.rpartition(".")[2] for name, _ in everything()}
    known |= {
        "Array",
        "Numbers",
        "Text",
        "None",
        "Path",
        "PathLike",
        "Any",
        "Literal",
        "Mapping",
        "Sequence",
        "Iterable",
    }
    for name, entry in everything():
        kinds = [entry.kind]
        if entry.signature:
            kinds += [each.annotation for each in entry.signature.parameters.values()]
            kinds += [entry.signature.return_annotation]
        met = re.findall(r"\b[A-Z]\w+", " ".join(map(api.type_name, kinds)))
        assert set(met) <= known, name


@pytest.mark.parametrize("name", api.MODULES)
def test_help_has_each_name_and_no_submodule_can_hide_one(name):
    module = import_module(name)
    shown = pydoc.plain(pydoc.render_doc(module))
    assert not {each.name for each in iter_modules(module.__path__)} & set(module.__all__)
    for entry in api.entries(name):
        assert entry.kind or (entry.about.splitlines() or ["no docstring"])[0] in shown, entry.name


def test_help_shows_a_worksheet_function_as_a_function():
    shown = pydoc.plain(pydoc.render_doc(functions.SNI_Fa))
    assert "SNI_Fa(site_class, Ss, edition=None)" in shown
    assert f"Ss: {functions.SNI_Fa.parameters[1].argument.help.en}" in shown
    listed = pydoc.plain(pydoc.render_doc(functions)).partition("FUNCTIONS")[2]
    assert all(f"    {name}(" in listed.partition("\nDATA")[0] for name in functions.ALL)


def test_a_package_imports_nothing_until_a_name_is_used():
    script = (
        "import sys, gempa.sni1726, gempa.dynamics, gempa.records, gempa.performance\n"
        "print('numpy' in sys.modules)\n"
        "gempa.sni1726.Fa\n"
        "print(*(name in sys.modules for name in ('gempa.sni1726.site', 'gempa.sni1726.elf')))"
    )
    ran = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert ran.stdout.split() == ["False", "True", "False"]


PROGRAM = """
from typing import assert_type

import numpy as np
import pandas as pd

from gempa import dynamics, sni1726
from gempa.records import Record, response_spectrum
from gempa_addin import functions
from gempa_addin.functions import SNI_Fa, SNI_Fx, SNI_Sa

assert_type(SNI_Fa("SE", 1.2) * 2, float)
assert_type(SNI_Fa(site_class="SE", Ss=1, edition=None), float)
assert_type(SNI_Fx(90, np.ones(2), pd.Series([3, 6]), 1)[0][0], float)
assert_type(functions.SNI_SDC(0.8, 0.6, 0.5, "II").lower(), str)
SNI_Sa(0.5, 0.8, 0.6) * 2
header, *rows = functions.SNI_ELF(90, [100, 100], [[3], [6]], 1)

levels = sni1726.Levels.of(pd.Series([3, 6]))
building = dynamics.ShearBuilding.of([1000, 900.5], levels, np.array([20_000, 20_000]))
spectrum = sni1726.design_spectrum("SE", 1.2, 0.5)
assert_type(dynamics.spectrum_response(building, spectrum, 8, 1, 5.5), dynamics.StoreyResponse)
response_spectrum(Record.of((0, 0.1, 0), 0.01), np.linspace(0, 1, 3)).PSA.max()


def slips() -> None:  # strict mypy objects to each of these comments unless it finds the slip
    SNI_Fa("SE", 1.2).lower()  # type: ignore[attr-defined]
    sni1726.Fa("SE", "1.2")  # type: ignore[arg-type]
    sni1726.no_such_name  # type: ignore[attr-defined]
"""


def test_a_users_program_passes_strict_mypy_and_runs(tmp_path):
    (tmp_path / "study.py").write_text(PROGRAM)
    for command in (["-m", "mypy", "--strict", "--config-file="], []):
        ran = subprocess.run(
            [sys.executable, *command, "study.py"], cwd=tmp_path, capture_output=True, text=True
        )
        assert ran.returncode == 0, ran.stdout + ran.stderr
