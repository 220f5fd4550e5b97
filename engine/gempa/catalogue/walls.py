"""Structural walls out of plane, and diaphragms."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

wall = Quantity("", Text("Wall", "Dinding"), "", None)
Wp = Quantity(
    "Wp",
    Text("Weight of the wall that one anchor holds", "Berat dinding yang ditahan satu angkur"),
    "kN",
    2,
    sni2019.wall_force,
)
flexible_span = Quantity(
    "Lf",
    Text("Span of a flexible diaphragm", "Bentang diafragma fleksibel"),
    "m",
    2,
    sni2019.wall_anchor,
)
z = Quantity(
    "z",
    Text("Height of the anchor above the base", "Tinggi angkur dari dasar"),
    "m",
    2,
    sni2019.wall_anchor,
)
coefficient = Quantity(
    "Fp/Wp",
    Text("Coefficient out of plane", "Koefisien tegak lurus bidang"),
    "",
    4,
    sni2019.wall_force,
)
force = Quantity(
    "Fp",
    Text("Force on the wall, out of plane", "Gaya tegak lurus bidang dinding"),
    "kN",
    2,
    sni2019.wall_force,
)
ka = Quantity(
    "ka",
    Text("Amplification by the diaphragm", "Amplifikasi oleh diafragma"),
    "",
    3,
    sni2019.wall_anchor,
)
lower_down = Quantity(
    "kz", Text("Reduction under the roof", "Reduksi di bawah atap"), "", 3, sni2019.wall_anchor
)
anchor = Quantity(
    "Fp,a", Text("Force on the anchor", "Gaya pada angkur"), "kN", 2, sni2019.wall_anchor
)
steel = Quantity(
    "1.4 Fp,a",
    Text("Force on its steel parts", "Gaya pada elemen baja angkur"),
    "kN",
    2,
    sni2019.wall_anchor,
)

deck = Quantity(
    "", Text("Floor construction", "Konstruksi lantai"), "", None, sni2019.diaphragm_class
)
span = Quantity(
    "L",
    Text("Span between lines of support", "Bentang antar garis tumpuan"),
    "m",
    2,
    sni2019.diaphragm_class,
)
depth = Quantity(
    "d",
    Text("Depth of the diaphragm, along the load", "Lebar diafragma, searah beban"),
    "m",
    2,
    sni2019.diaphragm_class,
)
aspect = Quantity(
    "L/d", Text("Span over depth", "Rasio bentang terhadap lebar"), "", 2, sni2019.diaphragm_class
)
deflection = Quantity(
    "δMDD",
    Text("Diaphragm's own deflection", "Defleksi maksimum diafragma"),
    "mm",
    2,
    sni2019.diaphragm_class,
)
support_drift = Quantity(
    "ΔADVE",
    Text("Mean drift of its supports", "Simpangan rata-rata elemen vertikal"),
    "mm",
    2,
    sni2019.diaphragm_class,
)
flexibility = Quantity(
    "δ/Δ",
    Text("Deflection over that drift", "Rasio defleksi terhadap simpangan"),
    "",
    2,
    sni2019.diaphragm_class,
)
diaphragm_class = Quantity(
    "", Text("Class of the diaphragm", "Klasifikasi diafragma"), "", None, sni2019.diaphragm_class
)
transfer = Quantity("Ft", Text("Transfer force", "Gaya transfer"), "kN", 2, sni2019.transfer_forces)
transfer_factor = Quantity(
    "kt",
    Text("Factor on transfer forces", "Faktor pengali gaya transfer"),
    "",
    2,
    sni2019.transfer_forces,
)
increase = Quantity(
    "kc",
    Text("Increase for irregularity", "Peningkatan akibat ketidakberaturan"),
    "",
    2,
    sni2019.connections,
)
diaphragm = Quantity(
    "Fd",
    Text("Design force on the diaphragm", "Gaya desain diafragma"),
    "kN",
    2,
    sni2019.transfer_forces,
)
connection = Quantity(
    "Fs",
    Text("Force on its connections", "Gaya pada sambungan diafragma"),
    "kN",
    2,
    sni2019.connections,
)
collector = Quantity(
    "Fk",
    Text("Force on all its collectors", "Gaya total pada elemen kolektor"),
    "kN",
    2,
    sni2019.collectors,
)
collector_share = Quantity(
    "α",
    Text("Share of the most loaded collector", "Porsi kolektor yang paling terbebani"),
    "",
    3,
    sni2019.collectors,
)
one_collector = Quantity(
    "α·Fk",
    Text("Force on that collector", "Gaya pada kolektor tersebut"),
    "kN",
    2,
    sni2019.collectors,
)
