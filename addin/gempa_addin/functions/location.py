"""Mapped values from the hazard grid, a site study's parameters, and the vertical spectrum."""

from typing import Annotated, NamedTuple

from gempa.arrays import Array
from gempa.catalogue import Quantity, site, soil
from gempa.catalogue import location as q
from gempa.clauses import sni2019
from gempa.errors import InputError
from gempa.sni1726 import coordinates, hazard_files, study, vertical
from gempa.sni1726.hazard_grid import GridNode, HazardGrid, Mapped, interpolated, nodes_around
from gempa.sni1726.site import SDS as tabulated_SDS
from gempa.sni1726.spectrum import design_spectrum
from gempa.sni1726.study import StudyParameters
from gempa.spectra import Spectrum, TabulatedSpectrum
from gempa.text import Text, joined
from gempa_addin import arguments as arg
from gempa_addin import cells
from gempa_addin.arguments import S1Arg, SiteClassArg, SsArg, TLArg
from gempa_addin.calling import context
from gempa_addin.declaration import Argument, Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items


def _degrees(quantity: Quantity, advice: Text) -> Argument:
    def read(name: str, value: object) -> float:
        if isinstance(typed := cells.single(name, value), str):
            return coordinates.read_degrees(name, typed)
        return cells.number(name, typed)

    return Argument(read, joined(", ", quantity.label, advice))


def _grid(name: str, value: object) -> HazardGrid:
    rows = cells.rows(name, value)
    if len(rows) == len(rows[0]) == 1:
        # Windows' "Copy as path" puts quotes round it.
        return hazard_files.read_grid(context().locate(cells.text(name, value).strip('"')))
    return hazard_files.table_grid(name, [[_cell(name, cell) for cell in row] for row in rows])


def _cell(name: str, cell: object) -> hazard_files.Cell:
    if cells.is_blank(cell):
        return ""
    return cell.strip() if isinstance(cell, str) else cells.number(name, cell)


class _Site(NamedTuple):
    nodes: list[GridNode]
    values: Mapped


def _node_rows(found: _Site) -> object:
    return [
        [node.longitude, node.latitude, at.Ss, at.S1, at.PGA, at.TL]
        for node in found.nodes
        for at in [node.values]
    ]


HAZARD_ITEMS = Items[_Site](
    {
        "Ss": Item(site.Ss, lambda found: found.values.Ss),
        "S1": Item(site.S1, lambda found: found.values.S1),
        "PGA": Item(soil.PGA, lambda found: found.values.PGA),
        "TL": Item(site.TL, lambda found: found.values.TL),
        "nodes": Item("", _node_rows, in_table=False),
    }
)
_GRID = Text(
    "Your copy of the grid: the path of TABVAL.BIN or of a table of nodes, or such a table",
    "Salinan grid Anda: lokasi TABVAL.BIN atau berkas tabel titik grid, atau tabel itu sendiri",
)


@worksheet_function(
    Category.SITE,
    Text(
        "Mapped values at a site, interpolated between adjacent nodes of the 0.1° grid (6.1.2)",
        "Nilai terpetakan di situs, diinterpolasi antar titik grid 0,1° yang bersebelahan (6.1.2)",
    ),
    ExampleCall(
        (106.8, -6.25, "nodes.csv", "Ss"),
        0.8295,
        files={"nodes.csv": "lon,lat,Ss,S1\n106.8,-6.2,0.799,0.390\n106.8,-6.3,0.860,0.409\n"},
    ),
)
def SNI_HAZARD(
    longitude: Annotated[
        float, _degrees(q.longitude, Text("in decimal degrees east", "derajat desimal bujur timur"))
    ],
    latitude: Annotated[
        float,
        _degrees(
            q.latitude,
            Text("in decimal degrees; south is negative", "derajat desimal; selatan negatif"),
        ),
    ],
    grid: Annotated[HazardGrid, Argument(_grid, _GRID)],
    item: Annotated[str | None, arg.item(HAZARD_ITEMS)] = None,
) -> object:
    nodes = nodes_around(grid, longitude, latitude)
    picked = HAZARD_ITEMS.pick(_Site(nodes, interpolated(nodes)), item)
    if picked is None:
        raise InputError("grid", f"gives no {item} here", f"tidak memuat {item} di sini")
    return picked


STUDY_ITEMS = Items[StudyParameters](
    {
        "SDS": Item(q.study_SDS, lambda found: found.SDS),
        "SD1": Item(q.study_SD1, lambda found: found.SD1),
        "share": Item(q.share, lambda found: found.share),
    }
)


@worksheet_function(
    Category.SITE,
    sni2019.study_parameters.cautioned(
        Text("SDS and SD1 from a site study", "SDS dan SD1 spesifik-situs")
    ),
    ExampleCall(([0, 0.2, 1, 5], [0.4, 1, 0.7, 0.1], "SD", 1, 0.4, "SDS"), 0.9),
)
def SNI_STUDY(
    periods: Annotated[Array, arg.column(site.period)],
    accelerations: Annotated[Array, arg.column(site.Sa)],
    site_class: SiteClassArg,
    Ss: SsArg,
    S1: S1Arg,
    item: Annotated[str | None, arg.item(STUDY_ITEMS)] = None,
    TL: TLArg = None,
) -> object:
    table = TabulatedSpectrum.of(periods, accelerations)
    return STUDY_ITEMS.pick(study.study_parameters(table, site_class, Ss, S1, TL), item)


@worksheet_function(
    Category.SITE,
    Text(
        "Spectral acceleration (g) of any spectrum, tabulated or not. A table is not extrapolated",
        "Percepatan spektral (g) suatu spektrum, termasuk tabel. Tabel tidak diekstrapolasi",
    ),
    ExampleCall((1.5, [[1, 0.6], [2, 0.3]]), 0.45),
)
def SPECTRUM_Sa(T: arg.PeriodsArg, spectrum: arg.SpectrumArg) -> float | Array:
    return arg.over("T", T, spectrum.Sa)


_OF_A_STUDY = Text(
    "from a site study; blank takes the tables",
    "dari analisis spesifik-situs; kosong berarti dari tabel",
)


@worksheet_function(
    Category.SITE,
    Text(
        "Vertical design acceleration (g) up to 2 s, at least half the horizontal one (6.11)",
        "Percepatan desain vertikal (g) sampai 2 detik, sedikitnya setengah horizontal (6.11)",
    ),
    ExampleCall((0.1, "SD", 1, 0.4), 0.76267),
)
def SNI_Sav(
    T: Annotated[float | Array, arg.numbers(q.Tv)],
    site_class: SiteClassArg,
    Ss: SsArg,
    S1: S1Arg,
    SDS: Annotated[float | None, arg.number(joined(", ", site.SDS.help, _OF_A_STUDY))] = None,
    spectrum: Annotated[
        Spectrum | None,
        arg.spectrum(joined(", ", Text("Horizontal spectrum", "Spektrum horizontal"), _OF_A_STUDY)),
    ] = None,
) -> float | Array:
    horizontal = spectrum or design_spectrum(site_class, Ss, S1)
    short = tabulated_SDS(site_class, Ss) if SDS is None else SDS
    Cv = vertical.Cv(site_class, Ss)
    return arg.over("T", T, lambda T: vertical.vertical_acceleration(T, Cv, short, horizontal))
