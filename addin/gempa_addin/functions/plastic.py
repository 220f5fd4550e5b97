"""Performance-based plastic design of moment frames."""

from collections.abc import Callable
from typing import Annotated

from gempa.arrays import Array
from gempa.catalogue import Quantity
from gempa.catalogue import plastic as q
from gempa.levels import Levels
from gempa.plastic import members, shear
from gempa.plastic.members import Bays, ColumnTree, YieldMechanism
from gempa.text import Text, bilingual
from gempa_addin import arguments as arg
from gempa_addin.arguments import ElevationsArg, RArg, WeightsArg
from gempa_addin.declaration import Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items

PeriodArg = Annotated[float, arg.number(q.T)]
ForcesArg = Annotated[
    Array,
    arg.column(
        Text(
            "Lateral forces on one frame, with P-delta (kN)",
            "Gaya lateral pada satu portal, dengan P-delta (kN)",
        )
    ),
]
BetaArg = Annotated[Array, arg.column(q.beta)]
BaysArg = Annotated[int, arg.whole_number(q.bays)]
SpanArg = Annotated[float, arg.number(q.span)]
HingeSpanArg = Annotated[float | None, arg.number(arg.blank_is(q.hinge_span, "span"))]
MomentRatioArg = Annotated[float, arg.number(arg.blank_is(q.moment_ratio, 1))]
PsiArg = Annotated[float, arg.number(arg.blank_is(q.psi, members.PSI))]

_PORTAL = (100, 1, 4, 1, 6)
"""100 kN on one storey of 4 m and one bay of 6 m: Mpc = 110, and Mpb = (400 − 220)/2."""

SHEAR_ITEMS = Items[shear.DesignShear](
    {
        "V": Item(q.V, lambda found: found.V),
        "force": Item(q.force, lambda found: found.force),
        "p_delta": Item(q.p_delta, lambda found: found.p_delta),
        "design_force": Item(q.design_force, lambda found: found.design_force),
        "beta": Item(q.beta, lambda found: found.beta),
        "h_star": Item(q.h_star, lambda found: found.h_star),
        "mu": Item(q.mu, lambda found: found.mu),
        "R_mu": Item(q.R_mu, lambda found: found.R_mu),
        "gamma": Item(q.gamma, lambda found: found.gamma),
        "theta_p": Item(q.theta_p, lambda found: found.theta_p),
        "alpha": Item(q.alpha, lambda found: found.alpha),
        "coefficient": Item(q.coefficient, lambda found: found.coefficient),
    }
)


@worksheet_function(
    Category.DESIGN,
    Text(
        "Base shear and storey forces of performance-based plastic design. V is before P-delta",
        "Geser dasar dan gaya tiap lantai pada desain plastis berbasis kinerja. V tanpa P-delta",
    ),
    ExampleCall(
        (
            *([2304.2, 2308.6, 2308.6, 2308.6], [16.4592, 12.4968, 8.5344, 4.572]),
            *(0.81, 0.74, 0.005, 0.02, 1.1, "coefficient"),
        ),
        0.1167,
        tolerance=1e-3,
    ),
)
def PBPD_SHEAR(
    weights: WeightsArg,
    elevations: ElevationsArg,
    T: PeriodArg,
    Sa: Annotated[float, arg.number(q.Sa)],
    yield_drift: Annotated[float, arg.number(q.yield_drift)],
    target_drift: Annotated[float, arg.number(q.target_drift)],
    C2: Annotated[
        float,
        arg.number(
            Text(
                "Divides the target drift: 1 for steel, PBPD_C2 for concrete",
                "Pembagi simpangan target: 1 untuk baja, PBPD_C2 untuk beton",
            )
        ),
    ],
    item: Annotated[str | None, arg.item(SHEAR_ITEMS)] = None,
) -> object:
    found = shear.design_shear(weights, Levels.of(elevations), T, Sa, yield_drift, target_drift, C2)
    return SHEAR_ITEMS.pick(found, item)


@worksheet_function(
    Category.DESIGN,
    Text(
        "The factor C2 that divides the target drift of a concrete frame",
        "Faktor C2, pembagi simpangan target pada rangka beton",
    ),
    ExampleCall((0.8, 8), 1.1),
)
def PBPD_C2(T: PeriodArg, R: RArg) -> float:
    return shear.degradation_factor(T, R)


BEAM_ITEMS = Items[YieldMechanism](
    {
        "sagging": Item(q.sagging, lambda frame: frame.levels.as_typed(frame.sagging)),
        "hogging": Item(q.hogging, lambda frame: frame.levels.as_typed(frame.hogging)),
        "Mpc": Item(q.Mpc, lambda frame: frame.Mpc),
    }
)


@worksheet_function(
    Category.DESIGN,
    Text(
        "Plastic moments of the beams, and Mpc at an exterior column's base (interior: twice it)",
        "Momen plastis balok, dan Mpc di kaki kolom luar (kolom dalam: dua kalinya)",
    ),
    ExampleCall((*_PORTAL, "sagging"), [90]),
)
def PBPD_BEAMS(
    forces: ForcesArg,
    beta: BetaArg,
    elevations: ElevationsArg,
    bays: BaysArg,
    span: SpanArg,
    item: Annotated[str | None, arg.item(BEAM_ITEMS)] = None,
    hinge_span: HingeSpanArg = None,
    moment_ratio: MomentRatioArg = 1.0,
    psi: PsiArg = members.PSI,
) -> object:
    layout = Bays.of(bays, span, hinge_span)
    frame = members.mechanism(forces, beta, Levels.of(elevations), layout, moment_ratio, psi)
    return BEAM_ITEMS.pick(frame, item)


def _storeys(quantity: Quantity, get: Callable[[ColumnTree], Array]) -> Item[ColumnTree]:
    return Item(quantity, lambda tree: tree.levels.as_typed(get(tree)))


COLUMN_ITEMS = Items[ColumnTree](
    {
        "joint_moment": _storeys(q.joint_moment, lambda tree: tree.joint_moment),
        "force": _storeys(q.tree_force, lambda tree: tree.force),
        "shear": _storeys(q.column_shear, lambda tree: tree.shear),
        "M_top": _storeys(q.M_top, lambda tree: tree.M_top),
        "M_bottom": _storeys(q.M_bottom, lambda tree: tree.M_bottom),
        "axial": _storeys(q.axial, lambda tree: tree.axial),
    }
)
_LINES = bilingual(Text("exterior", "luar"), Text("interior", "dalam"))
_LOAD = Text(
    "Gravity load along the beams (kN/m): one value, or one for each level; blank is 0",
    "Beban gravitasi sepanjang balok (kN/m): satu nilai, atau tiap lantai; kosong 0",
)


@worksheet_function(
    Category.DESIGN,
    Text(
        "Design forces of a column tree, in the storey under each level, with every beam hinge"
        " fully hardened",
        "Gaya desain kolom (column tree) pada tingkat di bawah tiap lantai, saat semua sendi "
        "plastis balok mencapai kuat lebihnya",
    ),
    ExampleCall((*_PORTAL, "exterior", "shear"), [(1.25 * 90 + 110) / 4]),
)
def PBPD_COLUMNS(
    forces: ForcesArg,
    beta: BetaArg,
    elevations: ElevationsArg,
    bays: BaysArg,
    span: SpanArg,
    column: Annotated[str, arg.choice(Text("Which column", "Kolom yang mana"), _LINES)],
    item: Annotated[str | None, arg.item(COLUMN_ITEMS)] = None,
    hinge_span: HingeSpanArg = None,
    moment_ratio: MomentRatioArg = 1.0,
    psi: PsiArg = members.PSI,
    xi: Annotated[float, arg.number(arg.blank_is(q.xi, members.XI))] = members.XI,
    beam_load: Annotated[Array | None, arg.column(_LOAD)] = None,
) -> object:
    layout = Bays.of(bays, span, hinge_span)
    frame = members.mechanism(forces, beta, Levels.of(elevations), layout, moment_ratio, psi)
    tree = members.column_tree(frame, interior=column == "interior", xi=xi, beam_load=beam_load)
    return COLUMN_ITEMS.pick(tree, item)
