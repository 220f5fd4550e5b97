"""The process behind Excel. xlwings' DLL starts it, naming the COM class that it must serve."""

import os
import sys
from importlib import import_module
from pathlib import Path

# xlwings imports these whenever it finds them. The first two take seconds, and the last is not
# free for firms.
_UNWANTED = ("pandas", "matplotlib", "xlwings.pro")


def serve(class_id: str) -> None:
    # Excel's folder is often the workbook's: nothing may load from there, or keep it in use.
    os.chdir(Path.home())
    sys.modules.update(dict.fromkeys(_UNWANTED))  # type: ignore[arg-type]
    xlwings = import_module("xlwings")
    del sys.modules["pandas"], sys.modules["matplotlib"]
    xlwings.serve(class_id)


if __name__ == "__main__":
    serve(sys.argv[1])
