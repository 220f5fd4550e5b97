"""The Python that runs Gempa: how a host starts it, and whether it works."""

import json
import site
import subprocess
from dataclasses import dataclass
from importlib.metadata import distribution
from pathlib import Path


def options() -> list[str]:
    """No folder and no environment variable may add to the code that a host's Python imports."""
    place = Path(str(distribution("xlwings").locate_file(""))).resolve()
    return ["-E", "-P"] if place == Path(site.getusersitepackages()).resolve() else ["-I"]


_PROBE = """
import importlib.metadata, json, sys
import gempa, gempa_addin.functions
if sys.platform == "win32":
    import pythoncom
print(json.dumps([gempa.__version__, importlib.metadata.version("xlwings")]))
"""


@dataclass(frozen=True)
class Probed:
    """What an interpreter has, or else why it could not say."""

    gempa: str = ""
    xlwings: str = ""
    failure: str = ""


def probe(command: list[str]) -> Probed:
    """Start an interpreter as a host would, and let it load the functions."""
    try:
        ran = subprocess.run(
            [*command, "-c", _PROBE],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=120,
            check=False,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        return Probed(failure=getattr(error, "strerror", None) or "no answer")
    try:
        return Probed(*json.loads(ran.stdout.splitlines()[-1]))
    except (IndexError, ValueError, TypeError):
        return Probed(failure=(ran.stderr.strip().splitlines() or ["not Python"])[-1])
