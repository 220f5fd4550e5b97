"""Performance-based plastic design."""

from gempa.catalogue import Quantity
from gempa.clauses import methods, sni2019
from gempa.text import Text

T = Quantity("T", Text("Fundamental period", "Periode fundamental"), "s", 4)
Sa = Quantity(
    "Sa",
    Text("Elastic spectral acceleration", "Percepatan spektral elastik"),
    "g",
    4,
    sni2019.spectrum,
)
yield_drift = Quantity(
    "θy", Text("Yield drift ratio", "Rasio simpangan leleh"), "", 4, methods.plastic_design
)
target_drift = Quantity(
    "θu", Text("Target drift ratio", "Rasio simpangan target"), "", 4, methods.plastic_design
)
C2 = Quantity("C2", Text("Degradation factor", "Faktor degradasi"), "", 3, methods.plastic_design)
beta = Quantity(
    "β", Text("Shear distribution factor", "Faktor distribusi geser"), "", 4, methods.plastic_design
)
h_star = Quantity(
    "h*", Text("Height of the resultant", "Tinggi resultan gaya"), "m", 3, methods.plastic_design
)
mu = Quantity("μ", Text("Ductility", "Daktilitas"), "", 3, methods.plastic_design)
R_mu = Quantity(
    "Rμ",
    Text("Ductility reduction factor", "Faktor reduksi daktilitas"),
    "",
    3,
    methods.plastic_design,
)
gamma = Quantity(
    "γ",
    Text("Energy modification factor", "Faktor modifikasi energi"),
    "",
    4,
    methods.plastic_design,
)
theta_p = Quantity(
    "θp", Text("Plastic drift ratio", "Rasio simpangan plastis"), "", 5, methods.plastic_design
)
alpha = Quantity(
    "α", Text("Plastic work parameter", "Parameter kerja plastis"), "", 4, methods.plastic_design
)
coefficient = Quantity(
    "V/W", Text("Base shear coefficient", "Koefisien geser dasar"), "", 5, methods.plastic_design
)
V = Quantity(
    "V",
    Text("Base shear before P-delta", "Gaya geser dasar sebelum P-delta"),
    "kN",
    2,
    methods.plastic_design,
)
V_design = Quantity(
    "V*",
    Text("Base shear with P-delta", "Gaya geser dasar dengan P-delta"),
    "kN",
    2,
    methods.plastic_design,
)
force = Quantity("F", Text("Lateral force", "Gaya lateral"), "kN", 2, methods.plastic_design)
p_delta = Quantity("FPD", Text("P-delta force", "Gaya P-delta"), "kN", 2, methods.plastic_details)
design_force = Quantity(
    "F*", Text("Force with P-delta", "Gaya dengan P-delta"), "kN", 2, methods.plastic_design
)

bays = Quantity("nb", Text("Number of equal bays", "Jumlah bentang yang sama"), "", 0)
span = Quantity("L", Text("Span between column centres", "Bentang antar-as kolom"), "m", 3)
hinge_span = Quantity("L'", Text("Span between hinges", "Jarak antarsendi plastis"), "m", 3)
moment_ratio = Quantity(
    "x",
    Text("Hogging over sagging strength", "Rasio kuat momen negatif terhadap positif"),
    "",
    2,
    methods.plastic_design,
)
psi = Quantity(
    "ψ",
    Text("Margin against a soft storey", "Faktor pencegah tingkat lunak"),
    "",
    2,
    methods.plastic_design,
)
xi = Quantity(
    "ξ",
    Text("Overstrength of beam hinges", "Faktor kuat lebih sendi plastis balok"),
    "",
    2,
    methods.column_trees,
)
beam_load = Quantity("q", Text("Gravity load on beams", "Beban gravitasi balok"), "kN/m", 2)
Mpc = Quantity(
    "Mpc",
    Text("Exterior column base moment", "Momen plastis kaki kolom luar"),
    "kN·m",
    2,
    methods.plastic_design,
)
sagging = Quantity(
    "Mpb+", Text("Beam sagging moment", "Momen positif balok"), "kN·m", 2, methods.plastic_design
)
hogging = Quantity(
    "Mpb−", Text("Beam hogging moment", "Momen negatif balok"), "kN·m", 2, methods.plastic_design
)
joint_moment = Quantity(
    "Mj", Text("Moment from beams", "Momen dari balok"), "kN·m", 2, methods.column_trees
)
tree_force = Quantity(
    "Fu", Text("Balancing force", "Gaya pengimbang"), "kN", 2, methods.column_trees
)
column_shear = Quantity("Vc", Text("Column shear", "Geser kolom"), "kN", 2, methods.column_trees)
M_top = Quantity(
    "Mt", Text("Moment at the top", "Momen ujung atas"), "kN·m", 2, methods.column_trees
)
M_bottom = Quantity(
    "Mb", Text("Moment at the bottom", "Momen ujung bawah"), "kN·m", 2, methods.column_trees
)
axial = Quantity(
    "Pc", Text("Axial force from beams", "Gaya aksial dari balok"), "kN", 2, methods.column_trees
)

direction = Quantity("", Text("Direction", "Arah"), "", None)
material = Quantity("", Text("Material of the frame", "Material rangka"), "", None)
frames = Quantity(
    "nf", Text("Equal frames in that direction", "Jumlah portal pada arah itu"), "", 0
)
work = Quantity(
    "ΣF'h",
    Text("Moment of one bay's forces", "Momen guling satu bentang"),
    "kN·m",
    2,
    methods.plastic_design,
)
bay_shear = Quantity(
    "V'", Text("Shear on one bay", "Geser satu bentang"), "kN", 2, methods.plastic_design
)
h1 = Quantity("h1", Text("First storey", "Tingkat pertama"), "m", 3)
beta_sum = Quantity(
    "Σβ", Text("Sum over the storeys", "Jumlah semua tingkat"), "", 4, methods.plastic_design
)
roof_sagging = Quantity(
    "Mpb+",
    Text("Roof beam, sagging", "Balok atap, momen positif"),
    "kN·m",
    2,
    methods.plastic_design,
)
exponent = Quantity(
    "e", Text("Distribution exponent", "Eksponen distribusi"), "", 4, methods.plastic_design
)
V_ELF = Quantity(
    "V,ELF",
    Text("Base shear by ELF", "Gaya geser dasar statik ekivalen"),
    "kN",
    2,
    sni2019.base_shear,
)
over_ELF = Quantity("V*/V,ELF", Text("Ratio to ELF", "Rasio terhadap statik ekivalen"), "", 2)
w_h = Quantity("w·h", Text("Weight times elevation", "Berat kali elevasi"), "kN·m", 1)
share = Quantity("Cv", Text("Share of V", "Porsi dari V"), "", 4)
