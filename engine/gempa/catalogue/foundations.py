"""Basements and foundation ties."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

tie = Quantity("", Text("Tie", "Balok pengikat"), "", None)
load = Quantity(
    "Pu",
    Text("Larger factored load of the two columns", "Beban terfaktor terbesar dari kedua kolom"),
    "kN",
    1,
    sni2019.foundation_ties,
)
tie_force = Quantity(
    "Ft",
    Text("Tension or compression in the tie", "Gaya tarik atau tekan pada pengikat"),
    "kN",
    1,
    sni2019.foundation_ties,
)
strength = Quantity(
    "φPn",
    Text("Design strength of the tie", "Kuat desain pengikat"),
    "kN",
    1,
    sni2019.foundation_ties,
)
usage = Quantity(
    "Ft/φPn",
    Text("Force over strength", "Rasio gaya terhadap kekuatan"),
    "",
    3,
    sni2019.foundation_ties,
)
ties_ok = Quantity(
    "", Text("Foundation ties", "Pengikat fondasi"), "", None, sni2019.foundation_ties
)

grade = Quantity(
    "zg",
    Text("Ground level, from the base", "Elevasi muka tanah, dari dasar"),
    "m",
    2,
    sni2019.seismic_base,
)
stiff_soil = Quantity(
    "",
    Text("Stiff soil that cannot liquefy", "Tanah kaku yang tidak berpotensi likuifaksi"),
    "",
    None,
    sni2019.seismic_base,
)
stiff_walls = Quantity(
    "", Text("Stiff walls all round", "Dinding kaku di sekeliling"), "", None, sni2019.seismic_base
)
standing_alone = Quantity(
    "",
    Text("No joint, and no basement next door", "Tanpa dilatasi, dan tanpa besmen bangunan lain"),
    "",
    None,
    sni2019.seismic_base,
)
depth = Quantity(
    "D", Text("Depth of the lowest level", "Kedalaman lantai terbawah"), "m", 2, sni2019.basement
)
top_storey = Quantity(
    "hb",
    Text("Height of the storey under the base", "Tinggi tingkat di bawah dasar"),
    "m",
    2,
    sni2019.seismic_base,
)
above_grade = Quantity(
    "a",
    Text("Height of the base above the ground", "Tinggi dasar di atas muka tanah"),
    "m",
    2,
    sni2019.seismic_base,
)
held_ok = Quantity(
    "",
    Text("The basement holds the base", "Besmen mengekang dasar seismik"),
    "",
    None,
    sni2019.seismic_base,
)
base_ok = Quantity(
    "", Text("Level of the seismic base", "Letak dasar seismik"), "", None, sni2019.seismic_base
)
coefficient = Quantity(
    "Cb",
    Text("Seismic coefficient of the basement", "Koefisien seismik besmen"),
    "",
    4,
    sni2019.basement,
)
weight = Quantity(
    "Wb",
    Text("Weight at and under the base", "Berat pada dan di bawah dasar"),
    "kN",
    2,
    sni2019.basement,
)
inertia = Quantity(
    "Fb", Text("Inertia of the basement", "Gaya inersia besmen"), "kN", 2, sni2019.basement
)
inertia_moment = Quantity(
    "Mb",
    Text("Its moment about the lowest level", "Momen gaya tersebut terhadap lantai terbawah"),
    "kN·m",
    1,
    sni2019.basement,
)
base_moment = Quantity(
    "M", Text("Overturning at the base", "Momen guling di dasar"), "kN·m", 1, sni2019.overturning
)
shear = Quantity(
    "Vf",
    Text("Shear at the lowest level", "Gaya geser di lantai terbawah"),
    "kN",
    2,
    sni2019.basement,
)
moment = Quantity(
    "Mf",
    Text("Overturning at the lowest level", "Momen guling di lantai terbawah"),
    "kN·m",
    1,
    sni2019.basement,
)
strong_shear = Quantity(
    "Vf,Ω",
    Text("The shear, with overstrength", "Gaya geser, dengan kuat lebih"),
    "kN",
    2,
    sni2019.basement,
)
strong_moment = Quantity(
    "Mf,Ω",
    Text("The overturning, with overstrength", "Momen guling, dengan kuat lebih"),
    "kN·m",
    1,
    sni2019.basement,
)
