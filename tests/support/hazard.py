"""Hazard grids for tests. Only the known nodes in them are official."""

import numpy as np

CELL = [
    ["lon", "lat", "Ss", "S1", "PGA", "TL"],
    [110.0, -7.0, 1.0, 0.4, 0.5, 6],
    [110.1, -7.0, 1.2, 0.5, 0.6, 6],
    [110.0, -7.1, 1.4, 0.4, 0.5, 20],
    [110.1, -7.1, 2.0, 0.7, 0.8, 20],
]


def write_table(path, rows=CELL, delimiter=",", mark="."):
    lines = (delimiter.join(str(cell).replace(".", mark) for cell in row) for row in rows)
    path.write_text("\n".join(lines) + "\n")
    return path


def tabval():
    """CELL, Jakarta and Bandung, in the layout that is described for the ministry's file."""
    nodes = np.zeros((481, 201, 6))
    known = [[106.8, -6.2, 0.799, 0.39, 0.381, 20], [107.6, -6.9, 1.189, 0.515, 0.522, 20]]
    for x, y, Ss, S1, PGA, TL in CELL[1:] + known:
        nodes[round(10 * (x - 94)), round(10 * (y + 12))] = PGA, Ss, S1, 0, 0, TL
    return nodes
