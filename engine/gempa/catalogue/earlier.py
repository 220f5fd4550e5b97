"""The codes of 2012, 2002 and 1983."""

from gempa.catalogue import Quantity
from gempa.clauses import earlier
from gempa.text import Text

zone = Quantity(
    "", Text("Seismic zone, 1 to 6", "Wilayah gempa, 1 sampai 6"), "", 0, earlier.spectrum_2002
)
soil = Quantity("", Text("Soil type", "Jenis tanah"), "", None, earlier.spectrum_2002)
C_2002 = Quantity(
    "C", Text("Response factor", "Faktor respons gempa"), "g", 4, earlier.spectrum_2002
)
corner_period = Quantity(
    "Tc", Text("Corner period", "Waktu getar alami sudut"), "s", 1, earlier.spectrum_2002
)
I_2002 = Quantity("I", Text("Importance factor", "Faktor keutamaan"), "", 2, earlier.forces_2002)
R_2002 = Quantity(
    "R", Text("Reduction factor of 2002", "Faktor reduksi gempa 2002"), "", 2, earlier.forces_2002
)

C_1983 = Quantity(
    "C", Text("Basic coefficient of 1983", "Koefisien gempa dasar 1983"), "", 3, earlier.forces_1983
)
I_1983 = Quantity("I", Text("Importance factor", "Faktor keutamaan"), "", 2, earlier.forces_1983)
K_1983 = Quantity(
    "K", Text("Structure factor", "Faktor jenis struktur"), "", 2, earlier.forces_1983
)
live_1983 = Quantity(
    "", Text("Share of live load", "Reduksi beban hidup"), "", 1, earlier.forces_1983
)
W = Quantity(
    "Wt", Text("Dead and reduced live load", "Beban mati dan beban hidup tereduksi"), "kN", 2
)
B = Quantity("B", Text("Plan length along the load", "Panjang denah searah beban"), "m", 2)
least_dynamic = Quantity(
    "Vt,min", Text("Least dynamic base shear", "Gaya geser dasar dinamik minimum"), "kN", 2
)

to_current = Quantity("V/V2019", Text("Over the 2019 value", "Rasio terhadap nilai 2019"), "", 3)
code = Quantity("", Text("Code", "Peraturan"), "", None)
row_1983 = Quantity("", Text("Building or structure", "Gedung atau struktur"), "", None)
use_1983 = Quantity("", Text("Building, 1983", "Jenis gedung, 1983"), "", None)
structure_1983 = Quantity("", Text("Structure, 1983", "Jenis struktur, 1983"), "", None)
period_1983 = Quantity("", Text("Period formula, 1983", "Rumus periode, 1983"), "", None)
T_1983 = Quantity("T", Text("Period used", "Periode yang digunakan"), "s", 4, earlier.forces_1983)
V_1983 = Quantity(
    "V", Text("Seismic base shear", "Gaya geser dasar seismik"), "kN", 2, earlier.forces_1983
)
V_2002 = Quantity(
    "V", Text("Seismic base shear", "Gaya geser dasar seismik"), "kN", 2, earlier.forces_2002
)
Vt_2002 = Quantity(
    "Vt,min",
    Text("Least dynamic base shear", "Gaya geser dasar dinamik minimum"),
    "kN",
    2,
    earlier.scaling_2002,
)
T_limit_2002 = Quantity(
    "Tmax", Text("Upper limit on the period", "Batas atas periode"), "s", 4, earlier.limits_2002
)
period_2002_ok = Quantity(
    "", Text("Period limit of 2002", "Batas periode 2002"), "", None, earlier.limits_2002
)
drift_2002_ok = Quantity(
    "", Text("Drift limits of 2002", "Batas simpangan 2002"), "", None, earlier.limits_2002
)
T_2002 = Quantity("T", Text("Period used", "Periode yang digunakan"), "s", 4, earlier.forces_2002)
storey_2002_ok = Quantity("", Text("Verdict", "Hasil"), "", None)
regular = Quantity(
    "", Text("The building is regular", "Gedung beraturan"), "", None, earlier.regularity_2002
)
regular_ok = Quantity(
    "",
    Text("Regularity by the list of 2002", "Keberaturan menurut SNI 2002"),
    "",
    None,
    earlier.regularity_2002,
)
ordinate_2002 = Quantity(
    "", Text("Ordinate of the spectrum", "Ordinat spektrum"), "", 2, earlier.spectrum_2002
)
drift_2002 = Quantity(
    "Δ", Text("Storey drift", "Simpangan antar tingkat"), "mm", 2, earlier.limits_2002
)
roof_share = Quantity(
    "Ft/V", Text("Share of V that acts at the roof", "Porsi V terpusat di atap"), "", 2
)
sum_wh = Quantity(
    "Σw·h", Text("Sum of weight times elevation", "Jumlah berat kali elevasi"), "kN·m", 1
)
Fx_2002 = Quantity("Fx 2002", Text("Storey force", "Gaya lateral"), "kN", 2, earlier.forces_2002)
Fx_1983 = Quantity(
    "Fx 1983", Text("Storey force", "Gaya lateral"), "kN", 2, earlier.roof_force_1983
)

CONDITIONS = {
    letter: Quantity("", Text(f"{letter}. {en}", f"{letter}. {id}"), "", None)
    for letter, en, id in (
        ("a", "Height", "Tinggi"),
        ("b", "Projections", "Tonjolan"),
        ("c", "Corner notches", "Coakan sudut"),
        ("d", "Orthogonal system", "Sistem ortogonal"),
        ("e", "Setbacks", "Loncatan bidang muka"),
        ("f", "Stiffness", "Kekakuan"),
        ("g", "Weight", "Berat"),
        ("h", "Continuous elements", "Unsur vertikal menerus"),
        ("i", "Continuous floors", "Lantai menerus"),
    )
}
"""Of a regular building."""
