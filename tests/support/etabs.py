"""A small ETABS export, written as each release lays it out."""

import csv

from openpyxl import Workbook

from gempa_workbooks.document.items import Table

STOREYS = ("Roof", "Story2", "Story1")
TYPES = {"Dead": "LinStatic", "EQX": "LinStatic", "EQY": "LinStatic", "RSX": "LinRespSpec"}
SHEARS = {"EQX": (-100, -180, -220), "EQY": (-110, -190, -230), "RSX": (90, 150, 190)}
MOVES = {"EQX": (12, 9, 4), "EQY": (15, 11, 5), "RSX": (10, 7.5, 3.4)}
DRIFTS = {"EQX": (1e-3, 1.5e-3, 1.1e-3), "EQY": (1.4e-3, 2e-3, 1.3e-3), "RSX": (9e-4, 12e-4, 9e-4)}


def _by_axis(case, value):
    return (value, 0) if case.endswith("X") else (0, value)


def export(cases=("EQX", "EQY"), old=False):
    """Title to rows: the headings, the units, then the data."""
    about = ["Load Case/Combo"] if old else ["Output Case", "Case Type", "Step Type"]
    gap = [""] * len(about)

    def named(case):
        peak = "Max" if case == "RSX" else ""
        return [f"{case} {peak}".strip()] if old else [case, TYPES[case], peak]

    def results(headings, units, row):
        rows = [
            [storey, *named(case), *row(case, index)]
            for index, storey in enumerate(STOREYS)
            for case in cases
        ]
        return [["Story", *about, *headings], ["", *gap, *units], *rows]

    def stiffness(case, i):
        return _by_axis(case, 1000.0 * (30 + 10 * i) + (500 if case == "EQY" else 0))

    forces = results(
        ["Location", "P", "VX", "VY"],
        ["", "kN", "kN", "kN"],
        lambda case, i: ["Bottom", 0, *_by_axis(case, SHEARS[case][i])],
    )
    forces += [[storey, *named("Dead"), "Bottom", 900, 1e-7, 0] for storey in STOREYS]
    return {
        "Story Data" if old else "Story Definitions": [
            ["Name", "Height"],
            ["", "mm"],
            *([name, height] for name, height in zip(STOREYS, (3000, 3500, 4000), strict=True)),
        ],
        "Mass Summary by Story": [
            ["Story", "UX", "UY", "UZ"],
            ["", "kg", "kg", "kg"],
            *([name, mass, mass, 0] for name, mass in zip(STOREYS, (8e4, 1e5, 1.2e5), strict=True)),
            ["Base", 9000.5, 9000.5, 0],
        ],
        "Modal Participating Mass Ratios": [
            ["Case", "Mode", "Period", "UX", "UY"],
            ["", "", "sec", "", ""],
            ["Modal", 1, 0.615, 0.01, 0.92],
            ["Modal", 2, 0.552, 0.91, 0.01],
        ],
        "Story Forces": forces,
        "Story Drifts": results(
            ["Item" if old else "Direction", "Drift"],
            ["", ""],
            lambda case, i: [("Max Drift " if old else "") + case[-1], DRIFTS[case][i]],
        ),
        "Story Max/Avg Displacements" if old else "Story Max Over Avg Displacements": results(
            ["Direction", "Maximum", "Average", "Ratio"],
            ["", "mm", "mm", ""],
            lambda case, i: [case[-1], 1.25 * MOVES[case][i], MOVES[case][i], 1.25],
        ),
        "Story Stiffness": results(
            ["Stiffness X", "Stiffness Y"] if old else ["Stiff X", "Stiff Y"],
            ["kN/m", "kN/m"],
            stiffness,
        ),
    }


def as_workbook(tables, path):
    book = Workbook(write_only=True)
    for number, (title, rows) in enumerate(tables.items()):
        sheet = book.create_sheet(f"Sheet{number}")
        for row in ([f"TABLE:  {title}"], *rows):
            sheet.append(row)
    book.save(path)
    return [path]


def as_csv(tables, path, delimiter=",", mark=".", encoding="utf-8"):
    """Every table in one file, each under its title."""
    with path.open("w", newline="", encoding=encoding) as file:
        writer = csv.writer(file, delimiter=delimiter)
        for title, rows in tables.items():
            for row in ([f"TABLE:  {title}"], *rows, []):
                writer.writerow(
                    cell if isinstance(cell, str) else str(cell).replace(".", mark) for cell in row
                )
    return [path]


def rows_on(reading, tab):
    """Each row of the tables on a sheet, after its table's headings."""
    (chapter,) = (one for one in reading.contents.chapters if one.tab.en == tab)
    for table in (item for item in chapter.items if isinstance(item, Table)):
        headings = [str(column.heading or "") for column in table.columns]
        columns = (reading.cells(table.scope.ref(column.name)) for column in table.columns)
        yield from ((headings, row) for row in zip(*columns, strict=True))
