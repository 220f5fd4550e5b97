"""The evaluation of a pushover curve."""

from gempa.catalogue import Quantity
from gempa.clauses import methods, sni2019
from gempa.text import Text

displacement = Quantity("Δ", Text("Roof displacement", "Perpindahan atap"), "m", 4)
base_shear = Quantity("V", Text("Base shear", "Gaya geser dasar"), "kN", 1)
mode_shape = Quantity("φ", Text("First mode shape", "Bentuk ragam pertama"), "", 4)
PF1 = Quantity(
    "PF1",
    Text("Participation factor, φroof = 1", "Faktor partisipasi, φatap = 1"),
    "",
    4,
    methods.capacity_spectrum,
)
alpha1 = Quantity(
    "α1", Text("Modal mass coefficient", "Koefisien massa ragam"), "", 4, methods.capacity_spectrum
)
Sd = Quantity(
    "Sd", Text("Spectral displacement", "Perpindahan spektral"), "m", 5, methods.capacity_spectrum
)
Sa = Quantity(
    "Sa", Text("Spectral acceleration", "Percepatan spektral"), "g", 4, methods.capacity_spectrum
)

area = Quantity(
    "A", Text("Area under the curve", "Luas di bawah kurva"), "g·m", 6, methods.capacity_spectrum
)
dpi = Quantity(
    "dpi", Text("Sd of the point", "Sd titik kinerja"), "m", 5, methods.capacity_spectrum
)
api = Quantity(
    "api", Text("Sa of the point", "Sa titik kinerja"), "g", 4, methods.capacity_spectrum
)
demand = Quantity(
    "di", Text("Sd of the demand", "Sd kebutuhan (demand)"), "m", 5, methods.capacity_spectrum
)
demand_ratio = Quantity(
    "di/dpi",
    Text("Demand over the point", "Rasio kebutuhan terhadap titik kinerja"),
    "",
    4,
    methods.capacity_spectrum,
)
point_displacement = Quantity(
    "Δ",
    Text("Roof displacement at the point", "Perpindahan atap di titik kinerja"),
    "m",
    4,
    methods.capacity_spectrum,
)
point_shear = Quantity(
    "V",
    Text("Base shear at the point", "Gaya geser dasar di titik kinerja"),
    "kN",
    1,
    methods.capacity_spectrum,
)

building = Quantity(
    "", Text("State of the building", "Kondisi bangunan"), "", None, methods.capacity_spectrum
)
duration = Quantity(
    "", Text("Duration of shaking", "Durasi guncangan"), "", None, methods.capacity_spectrum
)
behaviour = Quantity(
    "",
    Text("Structural behaviour type", "Tipe perilaku struktur"),
    "",
    None,
    methods.capacity_spectrum,
)
dy = Quantity(
    "dy",
    Text("Yield displacement of the fit", "Perpindahan leleh bilinear"),
    "m",
    5,
    methods.capacity_spectrum,
)
ay = Quantity(
    "ay",
    Text("Yield acceleration of the fit", "Percepatan leleh bilinear"),
    "g",
    4,
    methods.capacity_spectrum,
)
beta_0 = Quantity(
    "β0", Text("Hysteretic damping", "Redaman histeretik"), "", 4, methods.capacity_spectrum
)
kappa = Quantity(
    "κ",
    Text("Damping modification factor", "Faktor modifikasi redaman"),
    "",
    4,
    methods.capacity_spectrum,
)
beta_eff = Quantity(
    "βeff", Text("Effective damping", "Redaman efektif"), "", 4, methods.capacity_spectrum
)
SRA = Quantity(
    "SRA",
    Text("Reduction, constant acceleration", "Faktor reduksi, percepatan konstan"),
    "",
    4,
    methods.capacity_spectrum,
)
SRV = Quantity(
    "SRV",
    Text("Reduction, constant velocity", "Faktor reduksi, kecepatan konstan"),
    "",
    4,
    methods.capacity_spectrum,
)
T_eff = Quantity(
    "Teff", Text("Effective period", "Periode efektif"), "s", 4, methods.capacity_spectrum
)
ductility = Quantity("μ", Text("Ductility at the point", "Daktilitas pada titik kinerja"), "", 3)
B = Quantity("B", Text("Damping coefficient", "Koefisien redaman"), "", 4, methods.linearisation)
M = Quantity("M", Text("MADRS factor", "Faktor MADRS"), "", 4, methods.linearisation)

stiffness = Quantity("Ki", Text("Initial stiffness", "Kekakuan awal"), "kN/m", 0)
initial_period = Quantity("Ti", Text("Initial period", "Periode awal"), "s", 4)
peak_shear = Quantity("Vmax", Text("Greatest base shear", "Gaya geser dasar terbesar"), "kN", 1)
ultimate_displacement = Quantity(
    "Δu", Text("Ultimate displacement", "Perpindahan ultimit"), "m", 4, methods.strength_loss
)
yield_displacement = Quantity("Δy", Text("Yield displacement", "Perpindahan leleh"), "m", 4)
ductility_capacity = Quantity("μu", Text("Ductility capacity", "Kapasitas daktilitas"), "", 2)
V_design = Quantity("Vd", Text("Design base shear", "Gaya geser dasar desain"), "kN", 1)
overstrength = Quantity("Ω", Text("Overstrength", "Faktor kuat lebih"), "", 2)
strength_left = Quantity(
    "V/Vmax", Text("Strength left", "Sisa kekuatan"), "", 3, methods.strength_loss
)

total_drift = Quantity(
    "θ", Text("Total drift ratio", "Rasio simpangan total"), "", 5, methods.performance_level
)
inelastic_drift = Quantity(
    "θp",
    Text("Inelastic drift ratio", "Rasio simpangan inelastik"),
    "",
    5,
    methods.performance_level,
)
shear_ratio = Quantity(
    "V/P",
    Text("Shear over gravity load", "Rasio gaya geser terhadap beban gravitasi"),
    "",
    4,
    methods.performance_level,
)
level = Quantity(
    "", Text("Performance level", "Level kinerja"), "", None, methods.performance_level
)

target = Quantity(
    "δt", Text("Target displacement", "Perpindahan target"), "m", 4, methods.target_displacement
)
Vy = Quantity(
    "Vy",
    Text("Effective yield strength", "Kuat leleh efektif"),
    "kN",
    1,
    methods.target_displacement,
)
Ke = Quantity(
    "Ke", Text("Effective stiffness", "Kekakuan efektif"), "kN/m", 0, methods.target_displacement
)
post_yield = Quantity(
    "α",
    Text("Post-yield slope ratio", "Rasio kekakuan pascaleleh"),
    "",
    4,
    methods.target_displacement,
)
Te = Quantity(
    "Te", Text("Effective period", "Periode efektif"), "s", 4, methods.target_displacement
)
Cm = Quantity(
    "Cm", Text("Effective mass factor", "Faktor massa efektif"), "", 2, methods.target_coefficients
)
R = Quantity(
    "R",
    Text("Elastic demand over strength", "Rasio kebutuhan elastik terhadap kuat leleh"),
    "",
    3,
    methods.target_displacement,
)
C0 = Quantity(
    "C0", Text("Roof factor", "Faktor perpindahan atap"), "", 4, methods.target_displacement
)
C1 = Quantity(
    "C1",
    Text("Inelastic factor", "Faktor perpindahan inelastik"),
    "",
    4,
    methods.target_coefficients,
)
C2 = Quantity(
    "C2", Text("Degradation factor", "Faktor degradasi"), "", 4, methods.target_coefficients
)
C3 = Quantity("C3", Text("P-delta factor", "Faktor P-delta"), "", 4, methods.target_coefficients)
R_max = Quantity("Rmax", Text("Limit on R", "Batas R"), "", 3, methods.improved_coefficients)

trial = Quantity("", Text("Trial", "Iterasi"), "", 0)
loop = Quantity(
    "r",
    Text("(ay·dpi − dy·api) / (api·dpi)", "(ay·dpi − dy·api) / (api·dpi)"),
    "",
    4,
    methods.capacity_spectrum,
)
reduced_Sa = Quantity(
    "Sa,r",
    Text("Reduced spectrum at Teff", "Spektrum tereduksi pada Teff"),
    "g",
    4,
    methods.capacity_spectrum,
)
point_ok = Quantity(
    "",
    Text("A performance point is reached", "Titik kinerja tercapai"),
    "m",
    5,
    methods.capacity_spectrum,
)
proof_ok = Quantity(
    "",
    Text(
        "Convergence of the performance point",
        "Konvergensi titik kinerja",
    ),
    "m",
    5,
    methods.capacity_spectrum,
)
strength_ok = Quantity(
    "",
    Text("Limit on the loss of strength", "Batas degradasi kekuatan"),
    "",
    3,
    methods.strength_loss,
)
number = Quantity("No.", Text("Number", "Nomor"), "", 0)
floor = Quantity("", Text("Floor", "Lantai"), "", 0)
w_phi = Quantity("w·φ", Text("Weight times shape", "Berat kali ordinat ragam"), "kN", 2)
slope = Quantity("k0", Text("Initial slope in ADRS form", "Kemiringan awal ADRS"), "g/m", 3)
site_factor = Quantity(
    "a", Text("Site factor", "Faktor situs"), "", 0, methods.improved_coefficients
)
target_ratio = Quantity(
    "di/dpi",
    Text("Demand over the point", "Rasio kebutuhan terhadap titik kinerja"),
    "",
    4,
    methods.target_displacement,
)
dynamic_stability_ok = Quantity(
    "",
    Text("Dynamic stability", "Stabilitas dinamik"),
    "",
    3,
    methods.improved_coefficients,
)
method = Quantity("", Text("Method", "Metode"), "", None)
objective = Quantity(
    "", Text("Level sought", "Level kinerja sasaran"), "", None, methods.performance_level
)
storey_drift = Quantity(
    "θ",
    Text(
        "Largest storey drift ratio at the point",
        "Rasio simpangan tingkat terbesar di titik kinerja",
    ),
    "",
    5,
    methods.performance_level,
)
degrading = Quantity(
    "",
    Text(
        "Level for C2, if the framing degrades", "Level kinerja untuk C2, bila rangka terdegradasi"
    ),
    "",
    None,
)
model_period = Quantity("Ti", Text("Elastic period of the model", "Periode elastik model"), "s", 4)
height = Quantity("H", Text("Height of the roof", "Tinggi atap"), "m", 3)
yield_drift = Quantity("θy", Text("Drift ratio at yield", "Rasio simpangan saat leleh"), "", 5)
stability_ok = Quantity(
    "", Text("Structural stability", "Stabilitas struktur"), "", None, methods.performance_level
)
objective_ok = Quantity(
    "",
    Text("Performance objective", "Pencapaian level kinerja sasaran"),
    "",
    None,
    methods.performance_level,
)
lengthening = Quantity(
    "Teff/Ti",
    Text("Lengthening of the period", "Pemanjangan periode"),
    "",
    4,
    methods.linearisation,
)
elastic_Sa = Quantity("Sa", Text("Spectrum, 5 %", "Spektrum, 5 %"), "g", 4, sni2019.spectrum)
segment = Quantity("i", Text("Point of the curve before it", "Titik kurva sebelumnya"), "", 0)
segment_Sd = Quantity("Sd,1", Text("Sd of that point", "Sd pada titik tersebut"), "m", 4)
segment_Sa = Quantity("Sa,1", Text("Sa of that point", "Sa pada titik tersebut"), "g", 4)
segment_slope = Quantity(
    "k1", Text("Slope of the curve there", "Kemiringan segmen kurva"), "g/m", 3
)
C1_cap = Quantity("C1,max", Text("Upper limit on C1", "Batas atas C1"), "", 3)
C2_short = Quantity("C2,a", Text("C2 at 0.1 s", "C2 pada 0,1 detik"), "", 2)
C2_long = Quantity("C2,b", Text("C2 from Ts on", "C2 mulai Ts"), "", 2)
on_curve = Quantity("Sa,i", Text("The curve's Sa at dpi", "Sa kurva pada dpi"), "g", 4)
C1_440 = Quantity("C1", C1.label, "", 4, methods.improved_coefficients)
C2_440 = Quantity("C2", C2.label, "", 4, methods.improved_coefficients)
