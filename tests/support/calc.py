"""A running LibreOffice, with or without the functions installed."""

import json
import secrets
import subprocess
from contextlib import contextmanager, suppress
from pathlib import Path

from gempa_installer.libreoffice import uno_python
from support import needs


class Calc:
    """Its methods are those of `drive_calc.Calc`."""

    def __init__(self, driver, profile):
        self.driver, self.profile = driver, profile

    def __getattr__(self, task):
        def ask(*arguments):
            print(json.dumps([task, *arguments]), file=self.driver.stdin, flush=True)
            answer = self.driver.stdout.readline()
            assert answer, f"LibreOffice gave no answer to {task}{arguments}"
            return json.loads(answer)

        return ask

    def value(self, name):
        return self.read(name)[0][0]

    def load(self, workbook, path):
        workbook.save(path)
        self.open(path.as_uri())

    def helpers(self):
        """The ids of this profile's bridge and of the worker that it started."""
        script = bytes(self.profile / "user" / "gempa" / "bridge.py")
        for process in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                if script in (process / "cmdline").read_bytes():
                    started = (task.read_text() for task in process.glob("task/*/children"))
                    return [int(process.name), *map(int, " ".join(started).split())]
        return []


@contextmanager
def running(profile, seconds=600):
    limit = ("timeout", "-s", "KILL", str(seconds))
    pipe = f"test{secrets.token_hex(6)}"
    soffice = [needs.program("soffice"), f"-env:UserInstallation={profile.as_uri()}", "--headless"]
    office = subprocess.Popen([*limit, *soffice, "--norestore", f"--accept=pipe,name={pipe};urp;"])
    driver = subprocess.Popen(
        [*limit, uno_python(), Path(__file__).with_name("drive_calc.py"), pipe],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    )
    with office, driver:
        calc = Calc(driver, profile)
        try:
            yield calc
        finally:
            with suppress(OSError, ValueError):
                calc.quit()
                office.wait(60)
            office.terminate()
