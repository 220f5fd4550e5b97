"""An ETABS text model: what it assumes, and our results beside ETABS' own."""

from gempa.catalogue import Quantity
from gempa.text import Text

lines = Quantity("", Text("Lines of the model", "Baris model"), "", None)
file = Quantity("", Text("Model file", "Berkas model"), "", None)

direction = Quantity("", Text("Direction", "Arah"), "", None)
main_period = Quantity("T", Text("Period of each direction", "Periode tiap arah"), "s", 4)
gap = Quantity("", Text("Difference", "Selisih"), "%", 1)
flag = Quantity("", Text("Agrees", "Sesuai"), "", None)
differences = Quantity("", Text("Values that differ", "Jumlah nilai yang berbeda"), "", 0)

name = Quantity("", Text("Name", "Nama"), "", None)
material = Quantity("", Text("Material", "Material"), "", None)
poisson = Quantity("ν", Text("Poisson's ratio", "Rasio Poisson"), "", 2)
strength = Quantity("fc′, fy", Text("Specified strength", "Kekuatan yang disyaratkan"), "MPa", 1)
count = Quantity("n", Text("Number of objects", "Jumlah objek"), "", 0)
width = Quantity("b", Text("Width", "Lebar"), "m", 3)
thickness = Quantity("t", Text("Thickness", "Tebal"), "m", 3)
shell_weight = Quantity("q", Text("Own weight", "Berat sendiri"), "kN/m²", 2)
major_factor = Quantity("×I₃", Text("Factor on the major inertia", "Faktor inersia mayor"), "", 2)
minor_factor = Quantity("×I₂", Text("Factor on the minor inertia", "Faktor inersia minor"), "", 2)
torsion_factor = Quantity("×J", Text("Factor on torsion", "Faktor torsi"), "", 3)
weight_factor = Quantity("×w", Text("Factor on weight", "Faktor berat"), "", 2)
membrane_factor = Quantity("×f", Text("Least factor in plane", "Faktor membran terkecil"), "", 2)
bending_factor = Quantity("×m", Text("Least factor on bending", "Faktor lentur terkecil"), "", 2)
pattern = Quantity("", Text("Load pattern", "Pola beban"), "", None)
self_weight = Quantity("", Text("Self-weight multiplier", "Pengali berat sendiri"), "", 2)
total_load = Quantity("", Text("Whole load", "Beban total"), "kN", 1)
mass_factor = Quantity("", Text("Factor in the mass", "Faktor dalam massa"), "", 2)
p_delta_factor = Quantity("", Text("Factor in P-delta", "Faktor dalam P-delta"), "", 2)
