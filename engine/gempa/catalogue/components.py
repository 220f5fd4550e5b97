"""Non-structural parts."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

part = Quantity("", Text("Part", "Elemen"), "", None)
kind = Quantity("", Text("Kind", "Jenis"), "", None, sni2019.component_factors)
group = Quantity("", Text("Group", "Kelompok"), "", None, sni2019.component_factors)
mounting = Quantity("", Text("Mounting", "Pemasangan"), "", None, sni2019.component_exemption)
ap = Quantity(
    "ap",
    Text("Amplification factor of the part", "Faktor amplifikasi elemen"),
    "",
    2,
    sni2019.component_factors,
)
Rp = Quantity(
    "Rp",
    Text("Response factor of the part", "Faktor modifikasi respons elemen"),
    "",
    1,
    sni2019.component_factors,
)
Omega0 = Quantity(
    "Ω0",
    Text("Overstrength factor for anchors", "Faktor kuat lebih untuk angkur"),
    "",
    1,
    sni2019.component_factors,
)
Ip = Quantity(
    "Ip",
    Text("Importance factor of the part", "Faktor keutamaan elemen"),
    "",
    1,
    sni2019.component_importance,
)
Wp = Quantity(
    "Wp",
    Text("Operating weight of the part", "Berat operasional elemen"),
    "kN",
    3,
    sni2019.component_force,
)
z = Quantity(
    "z",
    Text("Height of its fixing above the base", "Tinggi titik pengikatan dari dasar"),
    "m",
    2,
    sni2019.component_force,
)
h = Quantity("h", Text("Height of the roof", "Tinggi atap"), "m", 2, sni2019.component_force)
basic = Quantity(
    "Fp,0", Text("Before limits", "Sebelum dibatasi"), "kN", 3, sni2019.component_force
)
lower = Quantity("Fp,min", Text("Lower limit", "Batas bawah"), "kN", 3, sni2019.component_force)
upper = Quantity("Fp,max", Text("Upper limit", "Batas atas"), "kN", 3, sni2019.component_force)
Fp = Quantity(
    "Fp",
    Text("Horizontal force on the part", "Gaya horizontal pada elemen"),
    "kN",
    3,
    sni2019.component_force,
)
vertical = Quantity(
    "Fv",
    Text("Vertical force, up or down", "Gaya vertikal, ke atas atau ke bawah"),
    "kN",
    3,
    sni2019.component_force,
)
anchor = Quantity(
    "Ω0·Fp",
    Text("Force on anchors in concrete or masonry", "Gaya pada angkur di beton atau pasangan bata"),
    "kN",
    3,
    sni2019.component_anchor,
)
height = Quantity(
    "hp",
    Text("Height between its fixings", "Jarak vertikal antar titik pengikatan"),
    "m",
    2,
    sni2019.component_displacement,
)
drift_ratio = Quantity(
    "Δ/hsx",
    Text("Drift ratio between its fixings", "Rasio simpangan antar titik pengikatan"),
    "",
    4,
    sni2019.component_displacement,
)
displacement = Quantity(
    "DpI",
    Text("Relative displacement", "Perpindahan relatif"),
    "mm",
    1,
    sni2019.component_displacement,
)
exempt = Quantity("", Text("Exempt", "Dikecualikan"), "", None, sni2019.component_exemption)
