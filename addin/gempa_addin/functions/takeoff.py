"""The seismic weight of a floor, item by item."""

from typing import Annotated

from gempa import guards
from gempa.arrays import Array
from gempa.catalogue import takeoff as q
from gempa.errors import row_of
from gempa.sni1726 import takeoff
from gempa.text import Text, joined
from gempa_addin import arguments as arg
from gempa_addin import cells
from gempa_addin.arguments import Sparse
from gempa_addin.declaration import Argument, Category, ExampleCall, worksheet_function

_KIND_NAMES = {name: kind for kind in takeoff.KINDS.values() for name in kind.name}
_UNITS = joined(": ", q.units.help, Text("kN (default) or kg", "kN (baku) atau kg"))


def _read_kinds(name: str, value: object) -> list[takeoff.LoadKind]:
    places = ((row_of(name, row), cell) for row, cell in enumerate(cells.line(name, value)))
    return [guards.one_of(at, cells.text(at, cell), _KIND_NAMES) for at, cell in places]


_KINDS = Argument(_read_kinds, joined(", ", *(kind.name for kind in takeoff.KINDS.values())))


@worksheet_function(
    Category.STATIC,
    Text(
        "Weight of each line of a take-off, in the unit of the loads. Slab, beam and column take "
        "three sizes; equipment none; the rest two. Partitions count as 0.48 kN/m² or more, "
        "storage as 25 % (7.7.2)",
        "Berat tiap baris rincian, dalam satuan bebannya. Pelat, balok, dan kolom perlu tiga "
        "ukuran; peralatan tanpa ukuran; lainnya dua. Partisi sedikitnya 0,48 kN/m², "
        "penyimpanan 25 % (7.7.2)",
    ),
    ExampleCall(
        (["slab", "wall"], [2400, 250], [30, 204], [18, 4], [0.12], None, "kg"), [155520, 204000]
    ),
)
def SNI_TAKEOFF(
    kinds: Annotated[list[takeoff.LoadKind], _KINDS],
    loads: Annotated[Array, arg.column(q.load)],
    lengths: Annotated[Sparse, arg.sparse(q.length)] = None,
    widths: Annotated[Sparse, arg.sparse(q.width)] = None,
    depths: Annotated[Sparse, arg.sparse(q.depth)] = None,
    counts: Annotated[Sparse, arg.sparse(q.count)] = None,
    units: Annotated[str, arg.text(_UNITS)] = "kN",
) -> Array:
    guards.same_length(kinds=kinds, loads=loads)
    rows = arg.beside("loads", loads, counts=counts, lengths=lengths, widths=widths, depths=depths)
    lines = [
        takeoff.TakeoffLine(
            kind, load, tuple(s for s in sizes if s is not None), 1 if n is None else n
        )
        for kind, (load, n, *sizes) in zip(kinds, rows, strict=True)
    ]
    return takeoff.line_weights(lines, units)
