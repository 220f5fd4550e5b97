"""Two systems in one direction."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

beside = Quantity(
    "", Text("System beside it", "Sistem di sampingnya"), "", None, sni2019.mixed_systems
)
below = Quantity(
    "", Text("System of the lower part", "Sistem bagian bawah"), "", None, sni2019.stacked_systems
)
second = Quantity("", Text("Second system", "Sistem kedua"), "", None, sni2019.mixed_systems)
transition = Quantity(
    "ht",
    Text("Elevation of the top of the lower part", "Elevasi puncak bagian bawah"),
    "m",
    3,
    sni2019.stacked_systems,
)
R_first = Quantity(
    "R1",
    Text("R of the main, or upper, system", "R sistem utama, atau bagian atas"),
    "",
    2,
    sni2019.systems,
)
R_second = Quantity("R2", Text("R of the second system", "R sistem kedua"), "", 2, sni2019.systems)
R = Quantity("R", Text("R of the building", "R gedung"), "", 2, sni2019.mixed_systems)
Omega0 = Quantity("Ω0", Text("Ω0 of the building", "Ω0 gedung"), "", 2, sni2019.mixed_systems)
Cd = Quantity("Cd", Text("Cd of the building", "Cd gedung"), "", 2, sni2019.mixed_systems)
height_limit = Quantity(
    "",
    Text("Height limit of the second system", "Batas tinggi sistem kedua"),
    "m",
    None,
    sni2019.mixed_systems,
)
second_ok = Quantity(
    "", Text("Limits on the second system", "Batasan sistem kedua"), "", None, sni2019.mixed_systems
)
upper_storeys = Quantity(
    "Na",
    Text("Storeys of the upper part", "Jumlah tingkat bagian atas"),
    "",
    0,
    sni2019.stacked_systems,
)
upper_share = Quantity(
    "Wa/W",
    Text("Its share of the weight", "Porsi berat bagian atas"),
    "",
    3,
    sni2019.stacked_systems,
)
light_roof = Quantity(
    "",
    Text("It is a light roof structure", "Tergolong struktur atap ringan"),
    "",
    None,
    sni2019.stacked_systems,
)
upper_Cs = Quantity(
    "Cs,a",
    Text("Cs of the upper part, with its own R", "Cs bagian atas, dengan R sendiri"),
    "",
    5,
    sni2019.stacked_systems,
)
handed_down = Quantity(
    "f",
    Text("Factor on the forces handed down", "Faktor pengali gaya yang diteruskan"),
    "",
    3,
    sni2019.stacked_systems,
)
reaction = Quantity(
    "Va",
    Text("Shear at the foot of the upper part", "Gaya geser di dasar bagian atas"),
    "kN",
    2,
    sni2019.stacked_systems,
)
own_force = Quantity(
    "Fx,b",
    Text("Storey force, with its part's R", "Gaya lateral, dengan R tiap bagian"),
    "kN",
    2,
    sni2019.stacked_systems,
)
design_shear = Quantity(
    "Vx,b",
    Text("Storey shear of its part", "Gaya geser tingkat, dengan R tiap bagian"),
    "kN",
    2,
    sni2019.stacked_systems,
)

K_upper = Quantity(
    "Ka", Text("Stiffness of the upper part", "Kekakuan bagian atas"), "kN/m", 0, sni2019.two_stages
)
K_lower = Quantity(
    "Kb",
    Text("Stiffness of the lower part", "Kekakuan bagian bawah"),
    "kN/m",
    0,
    sni2019.two_stages,
)
T_upper = Quantity(
    "Tc,a",
    Text("Period of the upper part alone", "Periode bagian atas saja"),
    "s",
    4,
    sni2019.two_stages,
)
rho_lower = Quantity("ρb", Text("ρ of the lower part", "ρ bagian bawah"), "", 2, sni2019.two_stages)
stiff_ok = Quantity(
    "",
    Text("Two stages: a stiff lower part", "Analisis dua tahap: syarat kekakuan"),
    "",
    None,
    sni2019.two_stages,
)
period_ok = Quantity(
    "",
    Text("Two stages: nearly the same period", "Analisis dua tahap: syarat periode"),
    "",
    None,
    sni2019.two_stages,
)
reaction_factor = Quantity(
    "f",
    Text("Factor on the upper part's reactions", "Faktor pembesaran reaksi bagian atas"),
    "",
    3,
    sni2019.two_stages,
)
total_shear = Quantity(
    "Vd",
    Text("Shear at the base of the lower part", "Gaya geser di dasar bagian bawah"),
    "kN",
    2,
    sni2019.two_stages,
)
