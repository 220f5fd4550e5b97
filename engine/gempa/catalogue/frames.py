"""Plane frames, their hinges and their infill walls."""

from gempa.catalogue import Quantity
from gempa.clauses import methods
from gempa.text import Text

bay = Quantity("L", Text("Bay width", "Lebar bentang"), "m", 2)
kind = Quantity("", Text("Member", "Batang"), "", None)
storey = Quantity("", Text("Storey", "Tingkat"), "", 0)
line = Quantity("", Text("Line or bay", "As atau bentang"), "", 0)
variant = Quantity("", Text("Variant", "Varian"), "", 0)
E = Quantity("E", Text("Modulus of the frame", "Modulus elastisitas portal"), "MPa", 0)
A = Quantity("A", Text("Area", "Luas"), "m²", 4)
I = Quantity("I", Text("Second moment of area", "Momen inersia"), "m⁴", 6)
I_factor = Quantity("", Text("Cracked-section factor", "Faktor penampang retak"), "", 2)
w = Quantity("w", Text("Load along a beam", "Beban merata balok"), "kN/m", 1)
release = Quantity("", Text("Released end", "Ujung yang dilepas (release)"), "", None)
spring = Quantity("kθ", Text("Connection stiffness", "Kekakuan sambungan"), "kN·m/rad", 0)
My = Quantity("My", Text("Yield moment", "Momen leleh"), "kN·m", 1)
My_neg = Quantity("My⁻", Text("Hogging yield moment", "Momen leleh negatif"), "kN·m", 1)
hardening = Quantity("α", Text("Hardening ratio", "Rasio pengerasan"), "", 3)
hinge_a = Quantity(
    "a", Text("Rotation at point C", "Rotasi di titik C"), "rad", 4, methods.beam_hinges
)
hinge_b = Quantity(
    "b", Text("Rotation at point E", "Rotasi di titik E"), "rad", 4, methods.beam_hinges
)
hinge_c = Quantity("c", Text("Residual strength", "Kekuatan residual"), "", 2, methods.beam_hinges)
IO = Quantity("IO", Text("Immediate occupancy", "Segera dihuni"), "rad", 4, methods.beam_hinges)
LS = Quantity("LS", Text("Life safety", "Keselamatan jiwa"), "rad", 4, methods.beam_hinges)
CP = Quantity(
    "CP", Text("Collapse prevention", "Pencegahan keruntuhan"), "rad", 4, methods.beam_hinges
)
Pc = Quantity("Pc", Text("Squash load", "Kuat tekan aksial"), "kN", 0)
Pt = Quantity("Pt", Text("Tensile strength", "Kuat tarik aksial"), "kN", 0)
Pb = Quantity("Pb", Text("Axial force at balance", "Gaya aksial seimbang"), "kN", 0)
Mb = Quantity("Mb", Text("Moment at balance", "Momen seimbang"), "kN·m", 1)

h_column = Quantity("hcol", Text("Storey height, centre to centre", "Tinggi as ke as"), "m", 2)
h_infill = Quantity("hinf", Text("Clear height of the panel", "Tinggi bersih dinding"), "m", 2)
L_infill = Quantity("Linf", Text("Clear length of the panel", "Panjang bersih dinding"), "m", 2)
t = Quantity("t", Text("Wall thickness", "Tebal dinding"), "m", 3)
E_masonry = Quantity(
    "Em", Text("Modulus of the masonry", "Modulus elastisitas pasangan bata"), "MPa", 0
)
fm = Quantity("fm′", Text("Strength of the masonry", "Kuat tekan pasangan bata"), "MPa", 2)
opening = Quantity("αw", Text("Opening, as a fraction of the panel", "Rasio luas bukaan"), "", 2)
failure_drift = Quantity(
    "d",
    Text("Drift ratio at failure", "Rasio simpangan saat runtuh"),
    "",
    4,
    methods.infill_failure,
)
strut_angle = Quantity(
    "θ", Text("Slope of the diagonal", "Sudut diagonal"), "rad", 4, methods.strut
)
strut_diagonal = Quantity("rinf", Text("Clear diagonal", "Diagonal bersih"), "m", 3, methods.strut)
lambda1 = Quantity("λ1", Text("Relative stiffness", "Kekakuan relatif"), "1/m", 4, methods.strut)
opening_factor = Quantity("λ", Text("Opening factor", "Faktor bukaan"), "", 3, methods.openings)
strut_width = Quantity("a", Text("Strut width", "Lebar strut"), "m", 4, methods.strut)
strut_strength = Quantity("R", Text("Strut strength", "Kekuatan strut"), "kN", 1)
lateral_stiffness = Quantity("K", Text("Lateral stiffness", "Kekakuan lateral"), "kN/m", 0)

target = Quantity("", Text("Roof displacement to push to", "Target perpindahan atap"), "m", 3)
pattern = Quantity("", Text("Lateral load pattern", "Pola beban lateral"), "", None)
p_delta = Quantity("", Text("Include P-delta", "Sertakan P-delta"), "", None)
period = Quantity("T1", Text("First period of the frame", "Periode pertama portal"), "s", 4)
mode_shape = Quantity("φ1", Text("First mode", "Ragam pertama"), "", 4)
step = Quantity("", Text("Step", "Langkah"), "", 0)
roof = Quantity("δ", Text("Roof displacement", "Perpindahan atap"), "m", 4)
base_shear = Quantity("V", Text("Base shear", "Gaya geser dasar"), "kN", 1)
displacement = Quantity("u", Text("Floor displacement", "Perpindahan lantai"), "m", 4)
drift = Quantity("Δ", Text("Storey drift", "Simpangan antar tingkat"), "m", 4)
drift_ratio = Quantity("Δ/h", Text("Drift ratio", "Rasio simpangan"), "", 4)
N = Quantity("N", Text("Axial compression", "Gaya tekan aksial"), "kN", 1)
V = Quantity("V", Text("Shear", "Gaya geser"), "kN", 1)
M = Quantity("M", Text("Moment", "Momen"), "kN·m", 1)
rotation = Quantity("θp", Text("Plastic rotation", "Rotasi plastis"), "rad", 4)
state = Quantity("", Text("State", "Kondisi"), "", None, methods.beam_hinges)
mechanism = Quantity("", Text("Mechanism", "Mekanisme"), "", None)

shown_at = Quantity(
    "δ", Text("Shown at roof displacement", "Ditampilkan pada perpindahan atap"), "m", 4
)
worst_state = Quantity(
    "",
    Text("Worst hinge or wall", "Kondisi terburuk sendi atau dinding"),
    "",
    None,
    methods.beam_hinges,
)
frame_mechanism = Quantity(
    "", Text("Mechanism of the frame", "Mekanisme keruntuhan portal"), "", None
)
frame_status = Quantity("", Text("Curve of the frame", "Kurva kapasitas portal"), "", None)
pattern_force = Quantity("F*", Text("Load pattern", "Pola beban"), "", 1)
p_delta_shear = Quantity("P·Δ/h", Text("Shear from P-delta", "Geser akibat P-delta"), "kN", 1)
resisted_shear = Quantity(
    "ΣVi", Text("Shear in columns and walls", "Geser kolom dan dinding"), "kN", 1
)
strong_column_ok = Quantity(
    "", Text("Strong column, weak beam", "Kolom kuat, balok lemah"), "", None
)
balance_ok = Quantity(
    "", Text("Equilibrium of every storey", "Keseimbangan gaya tiap tingkat"), "", None
)
name = Quantity("", Text("Name", "Nama"), "", None)
section = Quantity("", Text("Section", "Penampang"), "", None)
hinge = Quantity("", Text("Hinge", "Sendi"), "", None)
share = Quantity(
    "s", Text("This frame's share of each floor", "Porsi berat lantai pada portal ini"), "", 3
)
variant_to_show = Quantity(
    "", Text("Variant to show and evaluate", "Varian yang dievaluasi"), "", 0
)
show_at = Quantity(
    "", Text("Show the frame at roof displacement", "Tampilkan pada perpindahan atap"), "m", 3
)
panel = Quantity("", Text("Wall panel to work through", "Panel dinding yang dirinci"), "", 0)
end = Quantity("", Text("End", "Ujung"), "", None)
point = Quantity("", Text("Point", "Titik"), "", 0)
bay_number = Quantity("", Text("Bay", "Bentang"), "", 0)
roof_stiffness = Quantity("K", Text("Roof stiffness", "Kekakuan lateral di atap"), "kN/m", 0)
status = Quantity("", Text("Curve", "Kurva"), "", None)
