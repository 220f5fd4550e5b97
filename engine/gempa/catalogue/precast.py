"""Precast connections to SNI 2847:2019, which follows ACI 318-14."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2847
from gempa.text import Text

fc = Quantity("f'c", Text("Concrete strength", "Kuat tekan beton"), "MPa", 1)
fy = Quantity("fy", Text("Yield strength of the bars", "Kuat leleh tulangan"), "MPa", 0)
lightweight = Quantity("", Text("Lightweight concrete", "Beton ringan"), "", None)
lightweight_factor = Quantity(
    "λ", Text("Lightweight factor", "Faktor beton ringan"), "", 2, sni2847.lightweight
)

Vu = Quantity("Vu", Text("Factored vertical load", "Beban vertikal terfaktor"), "kN", 1)
Nuc = Quantity(
    "Nuc", Text("Factored horizontal tension", "Gaya tarik horizontal terfaktor"), "kN", 1
)
av = Quantity("av", Text("Load to the face of the support", "Jarak beban ke muka tumpuan"), "mm", 0)
b = Quantity("b", Text("Width of the corbel", "Lebar konsol"), "mm", 0)
h = Quantity("h", Text("Depth at the face", "Tinggi di muka tumpuan"), "mm", 0)
d = Quantity("d", Text("Effective depth", "Tinggi efektif"), "mm", 0)
surface = Quantity("", Text("Surface at the face", "Permukaan di muka tumpuan"), "", None)
lever_arm = Quantity("j", Text("Lever arm over d", "Rasio lengan momen terhadap d"), "", 3)
Vu_max = Quantity(
    "Vu,max",
    Text("Greatest load for this size", "Beban maksimum penampang"),
    "kN",
    1,
    sni2847.corbel_size,
)
Mu = Quantity(
    "Mu", Text("Moment at the face", "Momen di muka tumpuan"), "kN·m", 2, sni2847.corbel_forces
)
An = Quantity(
    "An", Text("Steel for tension", "Tulangan tarik langsung"), "mm²", 0, sni2847.corbel_strength
)
Avf = Quantity(
    "Avf",
    Text("Steel for shear friction", "Tulangan geser friksi"),
    "mm²",
    0,
    sni2847.friction_steel,
)
Af = Quantity("Af", Text("Steel for bending", "Tulangan lentur"), "mm²", 0, sni2847.corbel_strength)
Asc_min = Quantity(
    "Asc,min", Text("Least primary steel", "Tulangan utama minimum"), "mm²", 0, sni2847.corbel_steel
)
Asc = Quantity(
    "Asc", Text("Primary tension steel", "Tulangan tarik utama"), "mm²", 0, sni2847.corbel_steel
)
Ah = Quantity("Ah", Text("Closed stirrups", "Sengkang tertutup"), "mm²", 0, sni2847.corbel_steel)

clear_span = Quantity("ln", Text("Clear span", "Bentang bersih"), "mm", 0)
member = Quantity("", Text("Precast member", "Komponen pracetak"), "", None)
bearing = Quantity(
    "lb", Text("Least bearing length", "Panjang landasan minimum"), "mm", 1, sni2847.bearing
)

db = Quantity("db", Text("Bar diameter", "Diameter tulangan"), "mm", 0)
cover = Quantity("cc", Text("Clear cover to the bar", "Selimut bersih tulangan"), "mm", 0)
spacing = Quantity("s", Text("Bar spacing, centre to centre", "Spasi tulangan, as ke as"), "mm", 0)
top = Quantity(
    "",
    Text("Over 300 mm of fresh concrete below", "Beton segar di bawahnya lebih dari 300 mm"),
    "",
    None,
)
epoxy = Quantity("", Text("Epoxy-coated bar", "Tulangan berlapis epoksi"), "", None)
stirrups = Quantity(
    "", Text("Minimum stirrups along the bar", "Sengkang minimum sepanjang tulangan"), "", None
)
Ktr = Quantity(
    "Ktr",
    Text("Transverse steel index 40·Atr/(s·n)", "Indeks sengkang 40·Atr/(s·n)"),
    "mm",
    1,
    sni2847.straight_factors,
)
covered = Quantity(
    "",
    Text(
        "Hook cover: 65 mm at the side, 50 mm at the tail",
        "Selimut kait: samping 65 mm, ekor 50 mm",
    ),
    "",
    None,
)
confined = Quantity(
    "", Text("Hook within ties at most 3·db apart", "Kait dalam sengkang berspasi ≤ 3·db"), "", None
)
psi_t = Quantity(
    "ψt",
    Text("Casting position factor", "Faktor posisi pengecoran"),
    "",
    1,
    sni2847.straight_factors,
)
psi_e = Quantity("ψe", Text("Coating factor", "Faktor pelapis"), "", 1, sni2847.straight_factors)
psi_s = Quantity(
    "ψs", Text("Bar size factor", "Faktor ukuran tulangan"), "", 1, sni2847.straight_factors
)
cb = Quantity(
    "cb",
    Text("Cover or half spacing", "Selimut atau setengah spasi"),
    "mm",
    1,
    sni2847.straight_factors,
)
confinement = Quantity(
    "c", Text("Confinement term", "Suku pengekangan"), "", 3, sni2847.straight_factors
)
ld = Quantity(
    "ld",
    Text("Straight length, by equation", "Panjang penyaluran, menurut persamaan"),
    "mm",
    0,
    sni2847.straight_bar,
)
ld_table = Quantity(
    "ld",
    Text("Straight length, by table", "Panjang penyaluran, menurut tabel"),
    "mm",
    0,
    sni2847.straight_table,
)
hook_psi_e = Quantity("ψe", Text("Coating factor", "Faktor pelapis"), "", 1, sni2847.hook_factors)
psi_c = Quantity("ψc", Text("Cover factor", "Faktor selimut"), "", 1, sni2847.hook_factors)
psi_r = Quantity(
    "ψr", Text("Confinement factor", "Faktor pengekangan"), "", 1, sni2847.hook_factors
)
ldh = Quantity("ldh", Text("Hooked length", "Panjang penyaluran kait"), "mm", 0, sni2847.hook)

basic_length = Quantity(
    "l0", Text("Basic length", "Panjang penyaluran dasar"), "mm", 0, sni2847.root_fc
)
divisor = Quantity(
    "n", Text("Divisor in the table", "Pembagi pada tabel"), "", 1, sni2847.straight_table
)
friction = Quantity(
    "μ", Text("Coefficient of friction", "Koefisien friksi"), "", 2, sni2847.friction
)
size_ok = Quantity(
    "", Text("Size of the corbel", "Dimensi konsol pendek"), "kN", 1, sni2847.corbel_size
)
tension = Quantity("Nuc", Text("Tension used", "Gaya tarik desain"), "kN", 2, sni2847.corbel_forces)
span_ratio = Quantity("av/d", Text("Shear span over depth", "Rasio bentang geser"), "", 3)
flexural_stress = Quantity(
    "Rn", Text("Flexural resistance factor", "Koefisien tahanan lentur"), "MPa", 3
)
stress_limit = Quantity(
    "v", Text("Limit on the stress", "Batas tegangan"), "MPa", 2, sni2847.light_corbel_size
)
