"""A green CI means that every test ran."""

import os
import subprocess
import sys

import pytest

from support.needs import ROOT

WANTS = {
    "a program": "def test(): needs.program('no-such-thing')",
    "shared data": "def test(): needs.shared_data('no-such-thing')",
    "a package, on import": "pytest.importorskip('no_such_thing')",
    "a mark": "@pytest.mark.skip('no such thing')\ndef test(): pass",
}


@pytest.mark.parametrize(("ci", "outcome"), [("", "4 skipped"), ("true", "2 failed, 2 errors")])
def test_a_skip_is_a_failure_in_ci_alone(tmp_path, ci, outcome):
    (tmp_path / "conftest.py").write_bytes((ROOT / "tests" / "conftest.py").read_bytes())
    for number, want in enumerate(WANTS.values()):
        source = f"import pytest\nfrom support import needs\n{want}\n"
        (tmp_path / f"test_{number}.py").write_text(source)
    run = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "--continue-on-collection-errors"],
        cwd=tmp_path,
        env=os.environ | {"CI": ci, "PYTHONPATH": str(ROOT / "tests")},
        capture_output=True,
        text=True,
    )
    assert run.stdout.splitlines()[-1].startswith(outcome), run.stdout + run.stderr
    assert ("No test may skip in CI: no-such-thing is not installed" in run.stdout) == bool(ci)
