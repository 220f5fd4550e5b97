"""One masonry infill panel: its equivalent strut, and its strength."""

from typing import Annotated

from gempa.catalogue import frames as q
from gempa.clauses import methods
from gempa.frames import infill, saneinejad
from gempa.frames.saneinejad import FailureMode, InfillStrength
from gempa.text import Text
from gempa_addin import arguments as arg
from gempa_addin.declaration import Category, ExampleCall, worksheet_function
from gempa_addin.results import Item, Items

HColumnArg = Annotated[float, arg.number(q.h_column)]
HInfillArg = Annotated[float, arg.number(q.h_infill)]
LInfillArg = Annotated[float, arg.number(q.L_infill)]
ThicknessArg = Annotated[float, arg.number(q.t)]

STRUT_ITEMS = Items[infill.Strut](
    {
        "width": Item(q.strut_width, lambda strut: strut.width),
        "stiffness": Item(q.lateral_stiffness, lambda strut: strut.stiffness),
        "axial_stiffness": Item("kN/m", lambda strut: strut.axial_stiffness),
        "angle": Item(q.strut_angle, lambda strut: strut.angle),
        "diagonal": Item(q.strut_diagonal, lambda strut: strut.diagonal),
        "lambda1": Item(q.lambda1, lambda strut: strut.lambda1),
        "opening_factor": Item(q.opening_factor, lambda strut: strut.opening_factor),
    }
)


@worksheet_function(
    Category.FRAMES,
    Text(
        "The strut of an infill panel: FEMA 273's width times Asteris's opening factor. "
        "Its stiffness is the lateral one",
        "Strut dinding pengisi: lebar menurut FEMA 273 dikali faktor bukaan Asteris. "
        "Butir stiffness adalah kekakuan lateralnya",
    ),
    ExampleCall((3.5, 2.9, 4.4, 0.1, 2478, 23500, 0.0108, "width"), 0.7217),
)
def INFILL_STRUT(
    h_column: HColumnArg,
    h_infill: HInfillArg,
    L_infill: LInfillArg,
    t: ThicknessArg,
    E_masonry: Annotated[float, arg.number(q.E_masonry)],
    E_frame: Annotated[float, arg.number(q.E)],
    I_column: Annotated[float, arg.number(q.I)],
    item: Annotated[str | None, arg.item(STRUT_ITEMS)] = None,
    opening: Annotated[float, arg.number(q.opening)] = 0.0,
) -> object:
    strut = infill.equivalent_strut(
        h_column, h_infill, L_infill, t, E_masonry, E_frame, I_column, opening
    )
    return STRUT_ITEMS.pick(strut, item)


def _resistance(failure: FailureMode) -> Item[InfillStrength]:
    return Item(q.strut_strength, lambda found: found.resistances[failure])


STRENGTH_ITEMS = Items[InfillStrength](
    {
        **{failure.value: _resistance(failure) for failure in FailureMode},
        "strength": Item(q.strut_strength, lambda found: found.resistances[found.governs]),
        "governs": Item("", lambda found: found.governs),
        "area": Item(q.A, lambda found: found.area),
        "lateral_strength": Item("kN", lambda found: found.lateral_strength),
        "drift": Item(q.drift, lambda found: found.drift),
        "stiffness": Item(q.lateral_stiffness, lambda found: found.stiffness),
        "alpha_c": Item("", lambda found: found.alpha_c),
        "alpha_b": Item("", lambda found: found.alpha_b),
        "note": Item("", lambda _: methods.infill_strength.caution.en),
    }
)

_FV = Text("Shear strength of the bed joints (MPa)", "Kuat geser siar (MPa)")
_MP_COLUMN = Text("Plastic moment of the column (kN·m)", "Momen plastis kolom (kN·m)")
_MP_BEAM = Text("Plastic moment of the beam (kN·m)", "Momen plastis balok (kN·m)")
_MP_JOINT = Text(
    "Plastic moment of the connection (kN·m), if it is the weakest",
    "Momen plastis sambungan (kN·m), bila paling lemah",
)
_FRICTION = Text(
    "Friction between panel and frame; blank is 0.45", "Gesekan dinding dan portal; kosong 0,45"
)
_STRAIN = Text(
    "Masonry strain at peak stress; blank is 0.002", "Regangan pada tegangan puncak; kosong 0,002"
)
_LOAD_FACTOR = Text("Factor on sliding shear; blank is 1", "Faktor pada geser siar; kosong 1")


@worksheet_function(
    Category.FRAMES,
    methods.infill_strength.cautioned(
        Text(
            "Strut force at corner crushing, diagonal compression and sliding shear",
            "Gaya strut saat sudut hancur, diagonal tertekan, dan geser siar",
        ),
    ),
    # The cap on sliding: 0.83 MPa × 0.25 m × 3.6 m / 0.8.
    ExampleCall((3, 4, 2.6, 3.6, 0.25, 10, 0.8, 200, 150, "sliding"), 933.75),
)
def INFILL_SANEINEJAD(
    h_column: HColumnArg,
    L_beam: Annotated[float, arg.number(q.bay)],
    h_infill: HInfillArg,
    L_infill: LInfillArg,
    t: ThicknessArg,
    fm: Annotated[float, arg.number(q.fm)],
    fv: Annotated[float, arg.number(_FV)],
    Mp_column: Annotated[float, arg.number(_MP_COLUMN)],
    Mp_beam: Annotated[float, arg.number(_MP_BEAM)],
    item: Annotated[str | None, arg.item(STRENGTH_ITEMS)] = None,
    Mp_joint: Annotated[float | None, arg.number(_MP_JOINT)] = None,
    friction: Annotated[float, arg.number(_FRICTION)] = saneinejad.FRICTION,
    strain: Annotated[float, arg.number(_STRAIN)] = saneinejad.PEAK_STRAIN,
    load_factor: Annotated[float, arg.number(_LOAD_FACTOR)] = 1.0,
) -> object:
    panel = (h_column, L_beam, h_infill, L_infill, t, fm, fv)
    found = saneinejad.infill_strength(
        *panel, Mp_column, Mp_beam, Mp_joint, friction, strain, load_factor
    )
    return STRENGTH_ITEMS.pick(found, item)
