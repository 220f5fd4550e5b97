"""A 3D model's modes and storey shears, and the evidence for redundancy."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

_MOTIONS = {
    "x": ("UX", Text("in X", "arah X")),
    "y": ("UY", Text("in Y", "arah Y")),
    "rz": ("RZ", Text("in rotation", "rotasi")),
}


def _for_each_motion(
    symbol: str, label: Text, unit: str = "", decimals: int = 4
) -> dict[str, Quantity]:
    return {
        key: Quantity(symbol.format(name), label.format(way=way), unit, decimals, sni2019.modes)
        for key, (name, way) in _MOTIONS.items()
    }


period = Quantity("T", Text("Period of the mode", "Periode ragam"), "s", 3)
MASS = _for_each_motion("{}", Text("Mass ratio {way}", "Rasio partisipasi massa {way}"))
MASS_SUM = _for_each_motion(
    "Σ{}", Text("Mass of the modes {way}", "Partisipasi massa kumulatif {way}")
)
MAIN_PERIOD = _for_each_motion(
    "T({})", Text("Period of the main mode {way}", "Periode ragam dominan {way}"), "s", 3
)
motion = Quantity("", Text("Leads", "Dominan"), "", None)
torsion_share = Quantity(
    "RZ/ΣU", Text("Rotation's share of the mode", "Porsi rotasi pada ragam"), "", 2
)
first_torsion_share = Quantity(
    "", Text("Rotation's share of a first mode", "Porsi rotasi pada ragam awal"), "", 2
)
close_pairs = Quantity(
    "",
    Text("Pairs of close main modes", "Pasangan ragam utama yang berdekatan"),
    "",
    0,
    sni2019.modal_combination,
)
mass_ok = Quantity(
    "", Text("Modal mass of the model", "Partisipasi massa model"), "", None, sni2019.modal_mass
)

static_shear = Quantity("Vx", Text("Equivalent static", "Statik ekivalen"), "kN", 2)
dynamic_shear = Quantity("Vt,x", Text("Dynamic, as run", "Dinamik, sebelum diskalakan"), "kN", 2)
scaled_shear = Quantity(
    "fV·Vt,x",
    Text("Dynamic, scaled", "Dinamik, setelah diskalakan"),
    "kN",
    2,
    sni2019.force_scaling,
)
scaled_to_static = Quantity(
    "fV·Vt,x/Vx", Text("Scaled shear over the static", "Rasio geser dinamik terhadap statik")
)

in_frames = Quantity("Vx,f", Text("Shear in the frames", "Gaya geser pada rangka"), "kN", 2)
in_walls = Quantity(
    "Vx,w", Text("Shear in the walls and braces", "Gaya geser pada dinding dan bresing"), "kN", 2
)
frames_share = Quantity("Vx,f/Vx", Text("Frames' share", "Porsi rangka"), "", 3)
walls_share = Quantity("Vx,w/Vx", Text("Walls' share", "Porsi dinding"), "", 3)
least_frames_share = Quantity(
    "min Vx,f/Vx",
    Text("Frames' least share of a storey", "Porsi rangka terkecil per tingkat"),
    "",
    3,
    sni2019.dual_system,
)
frames_design_shear = Quantity(
    "Vf,min",
    Text("Shear that the frames must be able to carry", "Gaya geser minimum untuk desain rangka"),
    "kN",
    2,
    sni2019.dual_system,
)

shear_share = Quantity("Vx/V", Text("Share of the base shear", "Porsi gaya geser dasar"), "", 3)
loss = Quantity(
    "rV",
    Text("Strength lost with one element", "Reduksi kuat tingkat tanpa satu elemen"),
    "",
    2,
    sni2019.earned_redundancy,
)
torsion_after = Quantity(
    "Δmax/Δavg′",
    Text("Torsion ratio without that element", "Rasio torsi tanpa elemen tersebut"),
    "",
    2,
    sni2019.earned_redundancy,
)
perimeter_bays = Quantity(
    "nb",
    Text("Fewest bays on a side of the perimeter", "Jumlah bentang perimeter minimum"),
    "",
    1,
    sni2019.earned_redundancy,
)
condition = Quantity("", Text("Condition", "Syarat"), "", None, sni2019.earned_redundancy)
