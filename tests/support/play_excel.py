"""Runs in the installed Windows Python and plays Excel: the installed add-in's VBA is interpreted,
and it drives xlwings' real DLL, which starts the real COM server.
"""

import ctypes
import json
import os
import subprocess
import sys
import time
from pathlib import Path

import pythoncom
from win32com.client import dynamic

sys.path.insert(0, str(Path(__file__).parents[1]))

from gempa_installer.excel import registered_path
from support.vba import NOT_AVAILABLE, VALUE_ERROR, Excel


class Dll:
    def load(self, path):
        self.library = ctypes.WinDLL(path)
        return True

    def activate(self, command):
        self.command, variant = command, (ctypes.c_uint64 * 3)()
        if self.library.XLPyDLLActivateAuto(variant, command.encode("mbcs"), 1):
            raise OSError(ctypes.wstring_at(variant[1]))
        interface = pythoncom.ObjectFromAddress(variant[1], pythoncom.IID_IDispatch)
        return dynamic.Dispatch(interface)

    def deactivate(self, command):
        self.library.XLPyDLLActivateAuto((ctypes.c_uint64 * 3)(), command.encode("mbcs"), -1)


def plain(result):
    if isinstance(result, list):
        return list(map(plain, result))
    return None if result == NOT_AVAILABLE else "#VALUE!" if result == VALUE_ERROR else result


def in_server(excel, expression):
    return excel.server.Var(excel.server.Eval(expression))


def session(excel, data):
    found = {"examples": {name: plain(excel.call(name, *given)) for name, given in data["calls"]}}
    found["command"] = excel.dll.command
    found["refused"] = plain(excel.call("SNI_Fa", "SE", -1))
    excel.put(1, 1, [[1000, 3], ["#N/A", 6], [800, 9]])
    excel.range("Z1").vba_set("Formula", "=SNI_W(A1:A3,B1:B3)")
    found["why"] = excel.app.run("GEMPA_WHY", excel.range("Z1"))
    found["path"] = in_server(excel, "'|'.join(__import__('sys').path)").split("|")
    found["upgrade in use"] = subprocess.run([data["set-up"], "/S"], check=False).returncode

    first = in_server(excel, "__import__('os').getpid()")
    os.kill(first, 9)
    time.sleep(1)
    found["after a crash"] = plain(excel.call("SNI_Fa", "SE", 1.2))
    found["restarted"] = in_server(excel, "__import__('os').getpid()") != first

    excel.answers["GetSaveAsFilename"] = str(Path("padang.xlsx").resolve())
    excel.press("example:padang")
    found["opened"] = [Path(path).name for (path,) in excel.calls_of("Open")]
    excel.press("diagnose")
    found["messages"] = excel.messages
    return found


def timing(excel, calls):
    """Seconds to start the server, and for each round of the calls as the VBA makes them."""
    start = time.perf_counter()
    excel.call("GEMPA_VERSION")
    times = [time.perf_counter() - start]
    for _ in range(6):
        start = time.perf_counter()
        for name, arguments in calls:
            try:
                excel.server.CallUDF("gempa_addin.hosts.udfs", name, (*arguments, ""))
            except pythoncom.com_error as error:  # a sheet may ask what the engine refuses
                if "ValueError" not in str(error):
                    raise
        times.append(time.perf_counter() - start)
    return times


if __name__ == "__main__":
    part, exchange = sys.argv[1], Path(sys.argv[2])
    played = Excel(registered_path(), Dll())
    played.book.path = str(Path.cwd())
    exchange.write_text(json.dumps(globals()[part](played, json.loads(exchange.read_text()))))
