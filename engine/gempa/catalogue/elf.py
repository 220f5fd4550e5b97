"""The structural system and the equivalent lateral force procedure."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

system = Quantity(
    "",
    Text("Seismic force-resisting system", "Sistem pemikul gaya seismik"),
    "",
    None,
    sni2019.systems,
)
R = Quantity(
    "R",
    Text("Response modification coefficient", "Koefisien modifikasi respons"),
    "",
    2,
    sni2019.systems,
)
Omega0 = Quantity(
    "Ω0", Text("Overstrength factor", "Faktor kuat lebih sistem"), "", 2, sni2019.systems
)
Cd = Quantity(
    "Cd",
    Text("Deflection amplification factor", "Faktor pembesaran defleksi"),
    "",
    2,
    sni2019.systems,
)
Ct = Quantity(
    "Ct", Text("Period coefficient", "Koefisien periode"), "", 4, sni2019.approximate_period
)
x = Quantity("x", Text("Period exponent", "Eksponen periode"), "", 2, sni2019.approximate_period)
hn = Quantity(
    "hn", Text("Height of the structure", "Tinggi struktur"), "m", 3, sni2019.approximate_period
)
Ta = Quantity(
    "Ta",
    Text("Approximate period", "Periode fundamental pendekatan"),
    "s",
    4,
    sni2019.approximate_period,
)
Cu = Quantity(
    "Cu",
    Text("Coefficient for the period limit", "Koefisien batas atas periode"),
    "",
    3,
    sni2019.period,
)
T_max = Quantity(
    "Tmax", Text("Upper limit on the period", "Batas atas periode"), "s", 4, sni2019.period
)
T_model = Quantity(
    "Tc", Text("Period from the model", "Periode hasil analisis model"), "s", 4, sni2019.period
)
T = Quantity("T", Text("Period used", "Periode yang digunakan"), "s", 4, sni2019.period)
Cs_basic = Quantity(
    "Cs,0", Text("Coefficient before limits", "Koefisien sebelum dibatasi"), "", 5, sni2019.Cs
)
Cs_max = Quantity("Cs,max", Text("Upper limit on Cs", "Batas atas Cs"), "", 5, sni2019.Cs)
Cs_min = Quantity("Cs,min", Text("Lower limit on Cs", "Batas bawah Cs"), "", 5, sni2019.Cs)
Cs_min_S1 = Quantity(
    "Cs,S1", Text("Lower limit where S1 ≥ 0.6 g", "Batas bawah bila S1 ≥ 0,6 g"), "", 5, sni2019.Cs
)
Cs = Quantity(
    "Cs", Text("Seismic response coefficient", "Koefisien respons seismik"), "", 5, sni2019.Cs
)
Cs_governs = Quantity("", Text("Governed by", "Ditentukan oleh"), "", None, sni2019.Cs)
W = Quantity(
    "W", Text("Effective seismic weight", "Berat seismik efektif"), "kN", 2, sni2019.weight
)
V = Quantity(
    "V", Text("Seismic base shear", "Gaya geser dasar seismik"), "kN", 2, sni2019.base_shear
)
k = Quantity(
    "k", Text("Distribution exponent", "Eksponen distribusi"), "", 4, sni2019.storey_forces
)
storey = Quantity("", Text("Level", "Lantai"), "", None)
elevation = Quantity(
    "h", Text("Elevation above the base", "Elevasi dari dasar"), "m", 3, sni2019.storey_forces
)
storey_height = Quantity("hsx", Text("Storey height", "Tinggi tingkat"), "m", 3)
weight = Quantity("w", Text("Seismic weight", "Berat seismik"), "kN", 2, sni2019.weight)
h_k = Quantity(
    "h^k", Text("Elevation to the power k", "Elevasi pangkat k"), "", 3, sni2019.storey_forces
)
w_h_k = Quantity(
    "w·h^k",
    Text("Weighted elevation", "Berat kali elevasi pangkat k"),
    "",
    1,
    sni2019.storey_forces,
)
Cvx = Quantity(
    "Cvx",
    Text("Vertical distribution factor", "Faktor distribusi vertikal"),
    "",
    4,
    sni2019.storey_forces,
)
Fx = Quantity("Fx", Text("Storey force", "Gaya lateral"), "kN", 2, sni2019.storey_forces)
Vx = Quantity("Vx", Text("Storey shear", "Gaya geser tingkat"), "kN", 2, sni2019.storey_shear)
Mx = Quantity("Mx", Text("Overturning moment", "Momen guling"), "kN·m", 1, sni2019.overturning)
stiffness = Quantity("K", Text("Storey stiffness", "Kekakuan tingkat"), "kN/m", 0)
displacement = Quantity(
    "δe", Text("Elastic displacement", "Perpindahan elastik"), "mm", 3, sni2019.drift
)
elastic_drift = Quantity(
    "Δe", Text("Elastic storey drift", "Simpangan tingkat elastik"), "mm", 3, sni2019.drift
)

storey_number = Quantity("", Text("Storey", "Tingkat"), "", 0)
period_structure = Quantity(
    "", Text("Row of Table 18, if another", "Tipe struktur Tabel 18, bila berbeda"), "", None
)
structure = Quantity("", Text("Structure", "Struktur"), "", None)
height_limit = Quantity("", Text("Height limit", "Batas tinggi"), "m", None)
