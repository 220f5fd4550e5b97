"""xlwings' real `CallUDF` and `call_udf`, in this process. Only pywin32 is a stand-in."""

import ctypes
import importlib
import sys
from functools import cache
from unittest.mock import MagicMock, patch

import xlwings

UDFS = "gempa_addin.hosts.udfs"
MISSING = -2147352572
"""An omitted argument, as COM delivers it."""

_PYWIN32 = (
    *("pythoncom", "pywintypes", "win32api", "win32con", "win32event", "win32gui", "win32process"),
    *("win32timezone", "win32com", "win32com.client", "win32com.server", "win32com.server.util"),
    *("win32com.server.dispatcher", "win32com.server.policy", "xlwings._win32patch"),
)


@cache
def server():
    if sys.platform != "win32":
        _pretend_windows()
    return importlib.import_module("xlwings.com_server").XLPython()


def _pretend_windows():
    stand_ins = {name: MagicMock(__file__=name) for name in _PYWIN32}
    stand_ins["pywintypes"].TimeType = type("TimeType", (), {})
    stand_ins["pywintypes"].com_error = type("com_error", (Exception,), {})
    stand_ins["win32com"].server.util.unwrap.side_effect = TypeError
    sys.modules.update(stand_ins)
    with patch.multiple(
        ctypes, create=True, oledll=MagicMock(), windll=MagicMock(), PyDLL=MagicMock()
    ):
        windows = importlib.import_module("xlwings._xlwindows")
        udfs = importlib.import_module("xlwings.udfs")
        importlib.import_module("xlwings.com_server")
    for name in _PYWIN32:
        del sys.modules[name]
    xlwings.engines.add(xlwings.Engine(impl=windows.engine))
    xlwings.engines.active = xlwings.engines["excel"]
    xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
    # Whatever was imported before now was decorated by functions that do nothing.
    for name in (UDFS, "gempa_workbooks.cli.ribbon.session"):
        sys.modules.pop(name, None)
