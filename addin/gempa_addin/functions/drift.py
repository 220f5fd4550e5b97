"""Drift, P-delta and building separation."""

from typing import Annotated

from gempa.arrays import Array
from gempa.catalogue import drift as q
from gempa.levels import Levels
from gempa.sni1726 import drift, stability
from gempa.text import Text
from gempa_addin import arguments as arg
from gempa_addin.arguments import (
    CdArg,
    DisplacementsArg,
    ElasticDriftsArg,
    ElevationsArg,
    IeArg,
    RiskArg,
)
from gempa_addin.declaration import Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items

DRIFT_ITEMS = Items[drift.DriftCheck](
    {
        "drift": Item("m", lambda check: check.drift),
        "allowed": Item("m", lambda check: check.allowed),
        "ok": Item("", lambda check: check.ok),
        "drift_ratio": Item("", lambda check: check.drift_ratio, in_table=False),
        "utilisation": Item("", lambda check: check.utilisation, in_table=False),
    }
)
_STRUCTURES = {name: row for row in drift.DRIFT_LIMITS.values() for name in (row.key, *row.name)}
_RHO = Text(
    "Divides the limit: ρ for moment frames in categories D to F, otherwise 1",
    "Pembagi batas: ρ untuk rangka momen pada kategori D sampai F, selain itu 1",
)
_TO_THE_EDGE = Text(
    "Δmax/Δavg of each storey, to take the mass centre's drifts to the edge",
    "Δmax/Δavg tiap tingkat, untuk mengubah simpangan pusat massa menjadi simpangan tepi",
)
_AS_DRIFTS = Text(
    "TRUE if the first argument holds elastic storey drifts (m), as a spectrum case needs",
    "TRUE bila argumen pertama berisi simpangan tingkat elastik (m), perlu untuk kasus spektrum",
)


@worksheet_function(
    Category.CHECKS,
    Text(
        "Design storey drift Cd·Δe/Ie against Table 20, in the order typed (7.8.6, 7.12.1)",
        "Simpangan antar tingkat Cd·Δe/Ie terhadap Tabel 20, sesuai urutan masukan (7.8.6, 7.12.1)",
    ),
    ExampleCall(
        ([0.035676, 0.020699, 0.007584], [11.85, 7.55, 3.75], 5.5, 1.5, "IV", 1, "drift"),
        [0.0549, 0.0481, 0.0278],
        tolerance=1e-3,
    ),
)
def SNI_DRIFT(
    displacements: DisplacementsArg,
    elevations: ElevationsArg,
    Cd: CdArg,
    Ie: IeArg,
    risk_category: RiskArg,
    rho: Annotated[float, arg.number(_RHO)],
    item: Annotated[str | None, arg.item(DRIFT_ITEMS)] = None,
    structure: Annotated[
        drift.DriftLimit, arg.choice(q.structure, _STRUCTURES)
    ] = drift.OTHER_STRUCTURES,
    as_drifts: Annotated[bool, arg.flag(_AS_DRIFTS)] = False,
    torsion_ratios: Annotated[Array | None, arg.column(_TO_THE_EDGE)] = None,
) -> object:
    levels = Levels.of(elevations)
    drifts = displacements if as_drifts else drift.elastic_drifts(displacements, levels)
    if torsion_ratios is not None:
        drifts = drift.at_the_edge(drifts, torsion_ratios, levels)
    check = drift.check_drifts(drifts, levels, Cd, Ie, risk_category, rho, structure.key)
    return DRIFT_ITEMS.pick(check, item)


STABILITY_ITEMS = Items[stability.StabilityCheck](
    {
        "Px": Item(q.Px, lambda found: found.Px),
        "theta": Item(q.theta, lambda found: found.theta),
        "theta_max": Item(q.theta_max, lambda found: found.theta_max),
        "amplifier": Item(q.amplifier, lambda found: found.amplifier),
        "ok": Item("", lambda found: found.ok),
    }
)
_SHEARS = Text(
    "Storey shears of the case that gave the drifts (kN)",
    "Geser tingkat dari kasus yang memberi simpangan itu (kN)",
)


@worksheet_function(
    Category.CHECKS,
    Text(
        "Stability coefficient θ of each storey, its limit, and the amplifier, which is #N/A "
        "past the limit (7.8.7)",
        "Koefisien stabilitas θ tiap tingkat, batasnya, dan pembesarannya, yang bernilai #N/A "
        "di atas batas (7.8.7)",
    ),
    ExampleCall(([0.006, 0.008], [8, 4], [4000, 6000], [300, 500], 5.5, "theta"), [0.02, 0.04]),
)
def SNI_PDELTA(
    drifts: ElasticDriftsArg,
    elevations: ElevationsArg,
    loads: Annotated[Array, arg.column(q.gravity_load)],
    shears: Annotated[Array, arg.column(_SHEARS)],
    Cd: CdArg,
    item: Annotated[str | None, arg.item(STABILITY_ITEMS)] = None,
    beta: Annotated[float, arg.number(q.beta)] = 1.0,
    includes_p_delta: Annotated[bool, arg.flag(q.includes_p_delta)] = False,
) -> object:
    levels = Levels.of(elevations)
    found = stability.check_stability(drifts, levels, loads, shears, Cd, beta, includes_p_delta)
    return STABILITY_ITEMS.pick(found, item)


_GREATEST = Text(
    "Greatest elastic displacement at the level of contact, with torsion (m)",
    "Perpindahan elastik terbesar pada elevasi kritis, termasuk torsi (m)",
)
_NEIGHBOUR = Text(
    "The next building's inelastic displacement δM (m); blank at a property line",
    "Perpindahan inelastik δM bangunan sebelah (m); kosong untuk batas lahan",
)


@worksheet_function(
    Category.CHECKS,
    Text(
        "Least gap to the next building, or setback from the property line (m), 7.12.3",
        "Jarak pemisah minimum ke bangunan sebelah, atau ke batas lahan (m), 7.12.3",
    ),
    ExampleCall((0.03, 4, 1, 0.05), 0.13),
)
def SNI_SEPARATION(
    displacement: Annotated[float, arg.number(_GREATEST)],
    Cd: CdArg,
    Ie: IeArg,
    neighbour: Annotated[float, arg.number(_NEIGHBOUR)] = 0.0,
) -> float:
    return drift.separation(displacement, Cd, Ie, neighbour)
