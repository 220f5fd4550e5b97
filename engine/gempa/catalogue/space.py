"""A building in three dimensions."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

bays_x = Quantity("Lx", Text("Bay widths along X", "Lebar bentang arah X"), "m", 2)
bays_y = Quantity("Ly", Text("Bay widths along Y", "Lebar bentang arah Y"), "m", 2)
line_x = Quantity("x", Text("Grid line along X", "As pada arah X"), "", 0)
line_y = Quantity("y", Text("Grid line along Y", "As pada arah Y"), "", 0)
E = Quantity("E", Text("Modulus of elasticity", "Modulus elastisitas"), "MPa", 0)
b = Quantity("b", Text("Width, or a wall's thickness", "Lebar, atau tebal dinding"), "m", 3)
h = Quantity("h", Text("Depth", "Tinggi penampang"), "m", 3)
I_major = Quantity("I₃", Text("Major moment of inertia", "Momen inersia mayor"), "m⁴", 6)
I_minor = Quantity("I₂", Text("Minor moment of inertia", "Momen inersia minor"), "m⁴", 6)
J = Quantity("J", Text("Torsion constant", "Konstanta torsi"), "m⁴", 6)
J_factor = Quantity("", Text("Factor on the torsion constant", "Faktor konstanta torsi"), "", 2)
unit_weight = Quantity("γ", Text("Unit weight", "Berat jenis"), "kN/m³", 1)
angle = Quantity("α", Text("Turn of the section", "Sudut putar penampang"), "°", 0)
diagonal = Quantity("", Text("Diagonal of a brace", "Arah bresing"), "", None)
floor_load = Quantity("q", Text("Seismic weight of a floor", "Berat seismik lantai"), "kN/m²", 2)
dead = Quantity("D", Text("Dead load", "Beban mati"), "kN/m²", 2)
live = Quantity("L", Text("Live load", "Beban hidup"), "kN/m²", 2)
roof_live = Quantity("Lr", Text("Roof live load", "Beban hidup atap"), "kN/m²", 2)

mass_centre_x = Quantity("xm", Text("Centre of mass, X", "Pusat massa, X"), "m", 3)
mass_centre_y = Quantity("ym", Text("Centre of mass, Y", "Pusat massa, Y"), "m", 3)
rigidity_x = Quantity("xr", Text("Centre of rigidity, X", "Pusat kekakuan, X"), "m", 3)
rigidity_y = Quantity("yr", Text("Centre of rigidity, Y", "Pusat kekakuan, Y"), "m", 3)
inertia = Quantity("Im", Text("Mass moment of inertia", "Momen inersia massa"), "t·m²", 0)
mass_x = Quantity("UX", Text("Mass ratio along X", "Rasio massa arah X"), "", 4, sni2019.modes)
mass_y = Quantity("UY", Text("Mass ratio along Y", "Rasio massa arah Y"), "", 4, sni2019.modes)
mass_rz = Quantity("RZ", Text("Mass ratio in twist", "Rasio massa rotasi"), "", 4, sni2019.modes)
direction = Quantity("", Text("Direction of the load", "Arah beban"), "", None)
gravity_case = Quantity("", Text("Gravity case", "Kasus beban gravitasi"), "", None)
