"""Site class from a bore log, and the hazard at the site."""

from typing import Annotated

from gempa.arrays import Array
from gempa.catalogue import soil as q
from gempa.sni1726 import hazard, soil
from gempa.text import Text, joined
from gempa_addin import arguments as arg
from gempa_addin import cells
from gempa_addin.arguments import SiteClassArg, Sparse
from gempa_addin.declaration import Argument, Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items


def _read_blow_counts(name: str, value: object) -> list[float | None]:
    logged = [
        soil.refusal_count(cell) or cell if isinstance(cell, str) else cell
        for cell in cells.line(name, value)
    ]
    return cells.sparse_column(name, logged)


_BLOW_COUNTS = Argument(
    _read_blow_counts,
    joined("; ", q.N.help, Text("refusal as >50 or 50/10", "penolakan ditulis >50 atau 50/10")),
)
SITE_ITEMS = Items[soil.Classification](
    {
        "class": Item("", lambda found: found.site_class),
        "vs": Item(q.mean_vs, lambda found: found.vs),
        "N": Item(q.mean_N, lambda found: found.N),
        "su": Item(q.mean_su, lambda found: found.su),
        "depth": Item(q.depth, lambda found: found.depth, in_table=False),
        "soft_clay": Item(q.soft_clay, lambda found: found.soft_clay, in_table=False),
        "Nch": Item(q.mean_Nch, lambda found: found.Nch, in_table=False),
    }
)


@worksheet_function(
    Category.SITE,
    Text(
        "Site class from layers listed top down: the worst of the averages over 30 m and the "
        "soft-clay and SF triggers. Leave su blank in sand, which then gives Nch (5.3, 5.4)",
        "Kelas situs dari lapisan, atas ke bawah: yang terburuk dari rata-rata 30 m serta pemicu "
        "lempung lunak dan SF. Kosongkan su pada pasir, untuk Nch (5.3, 5.4)",
    ),
    ExampleCall(([10, 20], [150, 300], [10, 40], None, "vs"), 225),
)
def SNI_SITE_CLASS(
    thicknesses: Annotated[Array, arg.column(q.thickness)],
    vs: Annotated[Sparse, arg.sparse(q.vs)] = None,
    N: Annotated[Sparse, _BLOW_COUNTS] = None,
    su: Annotated[Sparse, arg.sparse(q.su)] = None,
    item: Annotated[str | None, arg.item(SITE_ITEMS)] = None,
    PI: Annotated[Sparse, arg.sparse(q.PI)] = None,
    water: Annotated[Sparse, arg.sparse(q.water)] = None,
    peat: Annotated[float, arg.number(q.peat)] = 0.0,
    liquefiable: Annotated[bool, arg.flag(q.liquefiable)] = False,
) -> object:
    rows = arg.beside("thicknesses", thicknesses, vs=vs, N=N, su=su, PI=PI, water=water)
    log = [soil.Layer(*row) for row in rows]
    return SITE_ITEMS.pick(soil.classify(log, peat, liquefiable), item)


PGAArg = Annotated[float, arg.number(q.PGA)]
YearsArg = Annotated[
    float, arg.number(joined("; ", q.years.help, Text("blank is 50", "kosong berarti 50")))
]


@worksheet_function(
    Category.SITE,
    Text(
        "Site coefficient for PGA, interpolated in Table 10. Class SF is refused",
        "Koefisien situs untuk PGA, interpolasi Tabel 10. Kelas SF ditolak",
    ),
    ExampleCall(("SE", 0.45), 1.3),
)
def SNI_FPGA(site_class: SiteClassArg, PGA: PGAArg) -> float:
    return hazard.F_PGA(site_class, PGA)


@worksheet_function(Category.SITE, q.PGA_M.help, ExampleCall(("SE", 0.45), 0.585))
def SNI_PGAM(site_class: SiteClassArg, PGA: PGAArg) -> float:
    return hazard.PGA_M(site_class, PGA)


@worksheet_function(Category.SITE, q.return_period.help, ExampleCall((0.02, 50), 2475))
def SNI_RETURN_PERIOD(
    probability: Annotated[float, arg.number(q.probability)], years: YearsArg = hazard.DESIGN_LIFE
) -> float:
    return hazard.return_period(probability, years)


@worksheet_function(Category.SITE, q.probability.help, ExampleCall((20, 50), 0.92, tolerance=5e-3))
def SNI_EXCEEDANCE(
    return_period: Annotated[float, arg.number(q.return_period)],
    years: YearsArg = hazard.DESIGN_LIFE,
) -> float:
    return hazard.exceedance(return_period, years)
