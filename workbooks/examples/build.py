"""Writes the blank and example workbooks in this folder: python workbooks/examples/build.py"""

from pathlib import Path

from gempa.files.writing import write_whole
from gempa_workbooks.create.assembly import Request, make
from gempa_workbooks.create.drafting import from_example
from gempa_workbooks.create.examples import EXAMPLES

if __name__ == "__main__":
    for name in ("blank", *EXAMPLES):
        path = Path(__file__).with_name(f"{name}.xlsx")
        request = Request() if name == "blank" else from_example(name)
        write_whole(path, make(request, path).saved(), force=True)
        print(path.name)
