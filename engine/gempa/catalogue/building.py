"""The building's use, its system's limits, other periods, and forces in plan."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

occupancy = Quantity("", Text("Use of the building", "Jenis pemanfaatan"), "", None, sni2019.risk)
storeys = Quantity("N", Text("Storeys above the base", "Jumlah tingkat di atas dasar"), "", 0)
height_limit = Quantity(
    "", Text("Height limit of the system", "Batas tinggi sistem"), "m", 0, sni2019.systems
)
raised = Quantity(
    "",
    Text("Conditions for the higher limit are met", "Syarat kenaikan batas tinggi dipenuhi"),
    "",
    None,
    sni2019.raised_limits,
)
frame_shear = Quantity(
    "Vf",
    Text("Shear that the moment frames can carry", "Kapasitas geser rangka pemikul momen"),
    "kN",
    2,
    sni2019.dual_system,
)
frame_share = Quantity(
    "Vf/V",
    Text("Share of the moment frames", "Porsi rangka pemikul momen"),
    "",
    3,
    sni2019.dual_system,
)
redundant = Quantity(
    "",
    Text("Condition a or b for ρ = 1 is met", "Syarat a atau b untuk ρ = 1 dipenuhi"),
    "",
    None,
    sni2019.earned_redundancy,
)

Ta_storeys = Quantity(
    "Ta",
    Text("Period from the storey count", "Periode menurut jumlah tingkat"),
    "s",
    4,
    sni2019.approximate_period,
)
T_rayleigh = Quantity("TR", Text("Rayleigh period", "Periode Rayleigh"), "s", 4, sni2019.period)

plan = Quantity("B", Text("Length of the plan", "Panjang denah"), "m", 2)
bays_along = Quantity(
    "n", Text("Equal bays in that length", "Jumlah bentang yang sama panjang"), "", 0
)
eccentricity = Quantity(
    "e", Text("Accidental eccentricity", "Eksentrisitas tak terduga"), "m", 3, sni2019.eccentricity
)
bays = Quantity(
    "n",
    Text("Bays across the load", "Jumlah bentang tegak lurus beban"),
    "",
    0,
    sni2019.storey_shear,
)
interior = Quantity(
    "Fint", Text("Interior frame", "Portal interior"), "kN", 2, sni2019.storey_shear
)
exterior = Quantity(
    "Fext", Text("Exterior frame", "Portal eksterior"), "kN", 2, sni2019.storey_shear
)
width = Quantity(
    "B",
    Text("Plan width across the load", "Lebar denah tegak lurus beban"),
    "m",
    2,
    sni2019.eccentricity,
)
edge_ratio = Quantity(
    "δmax/δavg",
    Text("Edge displacement over the mean", "Rasio perpindahan tepi terhadap rata-rata"),
    "",
    3,
    sni2019.amplified_torsion,
)
Ax = Quantity("Ax", Text("Torsion amplifier", "Faktor pembesaran torsi"), "", 3, sni2019.Ax)
Mta = Quantity(
    "Mta", Text("Accidental torsion", "Momen torsi tak terduga"), "kN·m", 1, sni2019.eccentricity
)
Fpx_basic = Quantity("Fpx,0", Text("Before limits", "Sebelum dibatasi"), "kN", 2, sni2019.diaphragm)
Fpx_min = Quantity("Fpx,min", Text("Lower limit", "Batas bawah"), "kN", 2, sni2019.diaphragm)
Fpx_max = Quantity("Fpx,max", Text("Upper limit", "Batas atas"), "kN", 2, sni2019.diaphragm)
Fpx = Quantity("Fpx", Text("Diaphragm force", "Gaya desain diafragma"), "kN", 2, sni2019.diaphragm)

rho_ok = Quantity(
    "",
    Text("Conditions for ρ under 1.3", "Syarat untuk ρ < 1,3"),
    "",
    None,
    sni2019.earned_redundancy,
)
system_limit = Quantity(
    "", Text("Use of the system", "Penggunaan sistem"), "", None, sni2019.systems
)
system_ok = Quantity(
    "", Text("Limits on the system", "Batasan sistem struktur"), "", None, sni2019.systems
)
dual_ok = Quantity(
    "",
    Text("25 % on a dual system's frames", "Syarat 25 % rangka sistem ganda"),
    "",
    None,
    sni2019.dual_system,
)
