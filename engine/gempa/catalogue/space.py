"""A building in three dimensions."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019, sni2847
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

up_to = Quantity("", Text("Up to", "Sampai"), "", 0)
outside = Quantity("", Text("Outside the building", "Di luar bangunan"), "", None)
line = Quantity("", Text("Grid line", "As"), "", 0)
position_x = Quantity("X", Text("Position of the line x", "Letak as x"), "m", 2)
position_y = Quantity("Y", Text("Position of the line y", "Letak as y"), "m", 2)
material = Quantity("", Text("Material", "Bahan"), "", None)
fc = Quantity("f′c", Text("Strength of the concrete", "Kuat tekan beton"), "MPa", 1)
modulus = Quantity("E", E.label, "MPa", 0, sni2847.modulus)
cracked = Quantity(
    "Ie/I",
    Text("Cracked-section factor", "Faktor penampang retak"),
    "",
    2,
    sni2847.cracked_sections,
)
panel_kind = Quantity("", Text("Panel", "Panel"), "", None)
slab = Quantity("t", Text("Thickness of the slab", "Tebal pelat"), "m", 3)
superimposed = Quantity("SDL", Text("Superimposed dead load", "Beban mati tambahan"), "kN/m²", 2)
live_share = Quantity(
    "ψ", Text("Share of the live load in W", "Porsi beban hidup dalam W"), "", 2, sni2019.weight
)
where = Quantity("", Text("Storey; x; y", "Tingkat; x; y"), "", None)
shown_storey = Quantity("", Text("Storey to draw and list", "Tingkat yang ditampilkan"), "", 0)
shown_line = Quantity("", Text("Grid line to draw", "As yang digambar"), "", 0)

area = Quantity("A", Text("Floor area", "Luas lantai"), "m²", 1)
self_weight = Quantity("Ds", Text("Members' own weight", "Berat sendiri batang"), "kN", 1)
line_load = Quantity("Dw", Text("Loads along beams", "Beban garis pada balok"), "kN", 1)
panel_dead = Quantity("Dp", Text("Slabs and SDL", "Pelat dan SDL"), "kN", 1)
dead_load = Quantity("D", dead.label, "kN", 1)
live_load = Quantity("L", live.label, "kN", 1)
roof_load = Quantity("Lr", roof_live.label, "kN", 1)
offset_x = Quantity("ex", Text("Eccentricity, xm − xr", "Eksentrisitas, xm − xr"), "m", 3)
offset_y = Quantity("ey", Text("Eccentricity, ym − yr", "Eksentrisitas, ym − yr"), "m", 3)
first_period = Quantity(
    "T1", Text("First period of the 3D model", "Periode pertama model 3D"), "s", 4, sni2019.modes
)

_PLAN, _HEIGHT = sni2019.horizontal_irregularity, sni2019.vertical_irregularity
projection = Quantity(
    "p/B",
    Text("Lesser projection past a re-entrant corner", "Proyeksi terkecil pada sudut dalam"),
    "",
    3,
    _PLAN,
)
opening = Quantity("Ao/Ag", Text("Open share of the floor", "Porsi bukaan lantai"), "", 3, _PLAN)
out_of_plane = Quantity(
    "nH4",
    Text("Members that shift out of their plane", "Elemen yang bergeser tegak lurus bidang"),
    "",
    0,
    _PLAN,
)
discontinued = Quantity(
    "nV4",
    Text("Members that do not go on down", "Elemen yang tidak menerus ke bawah"),
    "",
    0,
    _HEIGHT,
)

rotation = Quantity("θz", Text("Rotation of the floor", "Rotasi lantai"), "mrad", 3)
frame_shear = Quantity("Vc", Text("Shear in the columns", "Gaya geser pada kolom"), "kN", 2)
wall_shear = Quantity(
    "Vw", Text("Shear in walls and braces", "Gaya geser pada dinding dan bresing"), "kN", 2
)
centre_drift = Quantity(
    "Δe", Text("Elastic drift of the mass centre", "Simpangan elastik pusat massa"), "mm", 3
)
edge_drift = Quantity(
    "Δe,max", Text("Elastic drift at the edge", "Simpangan elastik tepi"), "mm", 3
)
mass_shift = Quantity(
    "e/B", Text("Displacement of the masses", "Pergeseran massa"), "", 2, sni2019.displaced_mass
)

applied = Quantity("", Text("Applied", "Beban"), "", 2)
resisted = Quantity("", Text("Reactions", "Reaksi"), "", 2)
imbalance = Quantity("", Text("Difference", "Selisih"), "", 4)
equation = Quantity("", Text("Equation", "Persamaan"), "", None)
unit = Quantity("", Text("Unit", "Satuan"), "", None)
balance_ok = Quantity("", Text("Equilibrium of the 3D model", "Keseimbangan model 3D"), "", None)

force = Quantity("", Text("Force", "Gaya dalam"), "", None)
without_earthquake = Quantity("", Text("Without earthquake", "Tanpa gempa"), "", 1)
with_earthquake = Quantity("", Text("With earthquake", "Dengan gempa"), "", 1, sni2019.loads)
increase = Quantity("", Text("Increase", "Pembesaran"), "", 2)
MEMBER_EXTREMES = {
    "N_max": Quantity("Pu,max", Text("Greatest compression", "Gaya aksial maksimum"), "kN", 1),
    "N_min": Quantity("Pu,min", Text("Least compression", "Gaya aksial minimum"), "kN", 1),
    "M_max": Quantity("Mu+", Text("Positive major moment", "Momen mayor positif"), "kN·m", 1),
    "M_min": Quantity("Mu−", Text("Negative major moment", "Momen mayor negatif"), "kN·m", 1),
    "M": Quantity("Mu", Text("Major moment", "Momen mayor"), "kN·m", 1),
    "M_minor": Quantity("Mu,minor", Text("Minor moment", "Momen minor"), "kN·m", 1),
    "V": Quantity("Vu", Text("Major shear", "Gaya geser mayor"), "kN", 1),
    "V_minor": Quantity("Vu,minor", Text("Minor shear", "Gaya geser minor"), "kN", 1),
    "T": Quantity("Tu", Text("Torsion", "Momen torsi"), "kN·m", 1),
}
SUPPORT_EXTREMES = {
    "Fz_max": Quantity("Fz,max", Text("Greatest compression", "Reaksi vertikal maksimum"), "kN", 1),
    "Fz_min": Quantity("Fz,min", Text("Least compression", "Reaksi vertikal minimum"), "kN", 1),
    "Fx": Quantity("Fx", Text("Force along X", "Reaksi arah X"), "kN", 1),
    "Fy": Quantity("Fy", Text("Force along Y", "Reaksi arah Y"), "kN", 1),
    "Mx": Quantity("Mx", Text("Moment about X", "Momen terhadap sumbu X"), "kN·m", 1),
    "My": Quantity("My", Text("Moment about Y", "Momen terhadap sumbu Y"), "kN·m", 1),
}
plain_reaction = Quantity(
    "Fz,0", Text("Greatest compression, no earthquake", "Reaksi vertikal tanpa gempa"), "kN", 1
)
