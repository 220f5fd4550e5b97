"""The guide to adding a clause, a function and a sheet, followed word for word in a copy."""

import os
import re
import shlex
import shutil
import subprocess
import sys

from support.needs import ROOT

GUIDE = ROOT / "docs" / "extending.md"
SOURCES = ("engine", "addin", "installer", "workbooks")
EDIT = re.compile(
    r"^(Create|Add to the end of|In) `([^`]+)`(?:, after `([^`]+)`, add)?:\n\n```\w*\n(.*?)```",
    re.M | re.S,
)


def test_the_guide_word_for_word(tmp_path):
    for folder in (*SOURCES, "docs", "tests/addin"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("*.xlsx"))
    guide = GUIDE.read_text("utf-8")
    for verb, name, after, lines in EDIT.findall(guide):
        file = tmp_path / name
        assert file.exists() == (verb != "Create"), name
        text = file.read_text("utf-8") if file.exists() else ""
        assert not after or text.count(f"{after}\n") == 1, after
        edited = text.replace(f"{after}\n", f"{after}\n{lines}") if after else text + lines
        file.write_text(edited, "utf-8")

    def python(*arguments):
        paths = {"PYTHONPATH": os.pathsep.join(str(tmp_path / folder) for folder in SOURCES)}
        done = subprocess.run(
            [sys.executable, *arguments], cwd=tmp_path, env=os.environ | paths, capture_output=True
        )
        assert done.returncode == 0, done.stdout.decode() + done.stderr.decode()

    for command in re.findall(r"^\.venv/bin/python (.*)", guide, re.M):
        python(*shlex.split(command))
    assert "sni1726/wing" in (tmp_path / "docs" / "clauses.md").read_text("utf-8")
    assert "SNI_WING_TIE" in (tmp_path / "docs" / "functions.md").read_text("utf-8")
    python("-m", "doctest", str(GUIDE))
    assert (tmp_path / "wing.xlsx").exists()
    python("-m", "pytest", "tests/addin/test_promises.py")
