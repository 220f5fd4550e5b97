"""Muto's column stiffness, and modal response spectrum analysis."""

from gempa.catalogue import Quantity
from gempa.clauses import methods, sni2019
from gempa.text import Text

E = Quantity("E", Text("Modulus of elasticity", "Modulus elastisitas"), "MPa", 0)
column_inertia = Quantity("Ic", Text("Column's moment of inertia", "Momen inersia kolom"), "m⁴", 6)
column_factor = Quantity("", Text("Factor on the columns' I", "Faktor inersia kolom"), "", 2)
beam_factor = Quantity("", Text("Factor on the beams' I", "Faktor inersia balok"), "", 2)
storey_number = Quantity("", Text("Storey", "Tingkat"), "", 0)
column_count = Quantity("n", Text("Number of columns", "Jumlah kolom"), "", 0)
kc = Quantity("kc", Text("Column's I/h", "I/h kolom"), "m³", 6, methods.muto)
beams_above = Quantity(
    "Σkba", Text("ΣI/L of the beams at the top", "ΣI/L balok di joint atas"), "m³", 6, methods.muto
)
beams_below = Quantity(
    "Σkbb",
    Text("ΣI/L of the beams at the foot", "ΣI/L balok di joint bawah"),
    "m³",
    6,
    methods.muto,
)
column_height = Quantity("h", Text("Column's height", "Tinggi kolom"), "m", 2)
k_prime = Quantity("k′", Text("Relative stiffness", "Kekakuan relatif"), "", 4, methods.muto)
Cm = Quantity("Cm", Text("Muto's coefficient", "Koefisien Muto"), "", 5, methods.muto)
Kf = Quantity(
    "12EI/h³", Text("Fixed-end stiffness", "Kekakuan jepit-jepit"), "kN/m", 1, methods.muto
)
Km = Quantity("Km", Text("Stiffness of one column", "Kekakuan satu kolom"), "kN/m", 1, methods.muto)

mode = Quantity("n", Text("Mode", "Ragam"), "", 0)
T = Quantity("T", Text("Period", "Periode"), "s", 4, sni2019.modes)
omega = Quantity("ω", Text("Circular frequency", "Frekuensi sudut"), "rad/s", 3)
shape = Quantity("φ", Text("Mode shape", "Bentuk ragam"), "", 4)
Gamma = Quantity("Γ", Text("Participation factor", "Faktor partisipasi"), "", 4)
mass_ratio = Quantity(
    "M*/M", Text("Effective mass ratio", "Rasio massa efektif"), "", 4, sni2019.modes
)
mass_sum = Quantity(
    "ΣM*/M", Text("Running sum of the mass", "Partisipasi massa kumulatif"), "", 4, sni2019.modes
)
height = Quantity("h*", Text("Effective height", "Tinggi efektif"), "m", 3)
excitation = Quantity("Σw·φ", Text("Modal excitation", "Faktor eksitasi ragam"), "kN", 1)
generalised_weight = Quantity("Σw·φ²", Text("Generalised weight", "Berat tergeneralisasi"), "kN", 1)
design_acceleration = Quantity(
    "A",
    Text("Design acceleration, Sa·Ie/R", "Percepatan desain, Sa·Ie/R"),
    "g",
    5,
    sni2019.modal_response,
)
reduction = Quantity(
    "Ie/R", Text("Factor on the spectrum", "Faktor pengali spektrum"), "", 4, sni2019.modal_response
)
base_shear = Quantity(
    "Vn", Text("Modal base shear", "Gaya geser dasar ragam"), "kN", 2, sni2019.modal_response
)
correlation = Quantity(
    "ρ", Text("Correlation of two modes", "Koefisien korelasi antarragam"), "", 4
)
elastic_force = Quantity("K·φ", Text("Elastic force", "Gaya elastik"), "kN/m", 0)
inertia_force = Quantity("ω²·M·φ", Text("Inertia force", "Gaya inersia"), "kN/m", 0)
residual = Quantity("", Text("Misfit of K·φ = ω²·M·φ", "Selisih K·φ = ω²·M·φ"), "", 8)
mass_check = Quantity(
    "", Text("Mass held by the modes", "Partisipasi massa ragam"), "", None, sni2019.modal_mass
)
first_period = Quantity("T1", Text("Period of the first mode", "Periode ragam pertama"), "s", 4)
V_SRSS = Quantity(
    "VSRSS", Text("Base shear by SRSS", "Gaya geser dasar SRSS"), "kN", 2, sni2019.modal_combination
)
V_CQC = Quantity(
    "Vt", Text("Base shear by CQC", "Gaya geser dasar CQC"), "kN", 2, sni2019.modal_combination
)
V_ABS = Quantity(
    "VABS", Text("Base shear, absolute sum", "Gaya geser dasar, jumlah mutlak"), "kN", 2
)
design_displacement = Quantity(
    "δ", Text("Design displacement", "Perpindahan desain"), "mm", 2, sni2019.modal_response
)
drift_check = Quantity(
    "",
    Text("Storey drift, modal analysis", "Simpangan tingkat, analisis ragam"),
    "",
    None,
    sni2019.drift_limit,
)

storey_drift_ok = Quantity("", Text("Drift", "Simpangan"), "", None)
column_kind = Quantity("", Text("Kind of column", "Jenis kolom"), "", None)
member_size = Quantity("", Text("Size of a member", "Ukuran batang"), "m", 2)
