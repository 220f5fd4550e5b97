"""The lines of a weight take-off. Loads are in kN or kg, as the engineer chooses."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

units = Quantity("", Text("Unit of the loads", "Satuan beban"), "", None)
floor_type = Quantity("", Text("Floor type", "Tipe lantai"), "", None)
kind = Quantity("", Text("Kind", "Jenis"), "", None)
description = Quantity("", Text("Description", "Uraian"), "", None)
count = Quantity("n", Text("Count; blank is 1", "Jumlah; kosong berarti 1"), "", 0)
length = Quantity("a", Text("Length", "Panjang"), "m")
width = Quantity("b", Text("Width, or a wall's height", "Lebar, atau tinggi dinding"), "m")
depth = Quantity("c", Text("Depth or thickness", "Tinggi atau tebal"), "m")
load = Quantity(
    "q", Text("Load per m³, per m² or per piece", "Beban per m³, per m², atau per buah"), "", 2
)
amount = Quantity("n·a·b·c", Text("Volume, area or count", "Volume, luas, atau jumlah"), "", 3)
share = Quantity("", Text("Share", "Porsi"), "", 2, sni2019.weight)
weight = Quantity("", Text("Weight", "Berat"), "", 2, sni2019.weight)

sizes = Quantity("", Text("Count and sizes", "Jumlah dan ukuran"), "", None)
to_kN = Quantity("", Text("One unit of load", "Satu satuan beban"), "kN", 8)
