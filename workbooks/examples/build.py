"""Writes the workbooks in this folder: python workbooks/examples/build.py

They are for someone with no Python, so none needs the add-in. Each adds to the history whenever it
is written, which is why the other examples are left to `gempa new --example`.
"""

from pathlib import Path

import gempa_workbooks

COMMITTED = {"blank": None, "padang": "padang", "padang-takeoff": "padang-takeoff"}

if __name__ == "__main__":
    for name, example in COMMITTED.items():
        gempa_workbooks.new(Path(__file__).with_name(f"{name}.xlsx"), example=example, force=True)
