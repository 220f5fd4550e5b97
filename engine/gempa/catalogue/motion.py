"""Ground motions, time history and incremental dynamic analysis."""

from gempa.catalogue import Quantity
from gempa.clauses import earlier
from gempa.text import Text

record = Quantity("", Text("Record", "Rekaman"), "", None)
time = Quantity("t", Text("Time", "Waktu"), "s", 3)
dt = Quantity("Δt", Text("Time step", "Langkah waktu"), "s", 4)
samples = Quantity("n", Text("Samples", "Jumlah sampel"), "", 0)
acceleration = Quantity("üg", Text("Ground acceleration", "Percepatan tanah"), "g", 5)
PGA = Quantity("PGA", Text("Peak acceleration", "Percepatan puncak"), "g", 4)
PGV = Quantity("PGV", Text("Peak velocity", "Kecepatan puncak"), "m/s", 3)
PGD = Quantity("PGD", Text("Peak displacement", "Perpindahan puncak"), "m", 3)
arias = Quantity("Ia", Text("Arias intensity", "Intensitas Arias"), "m/s", 3)
duration = Quantity("D5-95", Text("Significant duration", "Durasi signifikan"), "s", 1)

SD = Quantity("SD", Text("Spectral displacement", "Perpindahan spektral"), "m", 5)
PSV = Quantity("PSV", Text("Pseudo-velocity", "Kecepatan semu"), "m/s", 4)
PSA = Quantity("PSA", Text("Pseudo-acceleration", "Percepatan semu"), "g", 4)

rule = Quantity("", Text("Scaling rule", "Aturan penskalaan"), "", None)
T1 = Quantity("T1", Text("Fundamental period", "Periode fundamental"), "s", 4)
T_min = Quantity(
    "Tmin", Text("Shortest period of the range", "Batas bawah rentang periode"), "s", 4
)
T_max = Quantity("Tmax", Text("Longest period of the range", "Batas atas rentang periode"), "s", 4)
target = Quantity("Sa", Text("Target spectrum", "Spektrum target"), "g", 4)
mean = Quantity("", Text("Mean of the scaled records", "Rata-rata rekaman terskala"), "g", 4)
factor = Quantity("SF", Text("Scale factor", "Faktor skala"), "", 4)
ratio = Quantity("", Text("Over the target", "Rasio terhadap target"), "", 3)
lowest = Quantity(
    "rmin", Text("Lowest ratio to the target", "Rasio terendah terhadap target"), "", 3
)
highest = Quantity(
    "rmax", Text("Highest ratio to the target", "Rasio tertinggi terhadap target"), "", 3
)

mass = Quantity("m", Text("Mass", "Massa"), "t", 3)
spring = Quantity("k", Text("Stiffness", "Kekakuan"), "kN/m", 1)
load = Quantity("p", Text("Force on the mass", "Gaya pada massa"), "kN", 2)
damping = Quantity("ξ", Text("Damping ratio", "Rasio redaman"), "", 3)
hardening = Quantity(
    "α", Text("Stiffness after yield, over the initial", "Rasio kekakuan pascaleleh"), "", 3
)
yield_shear = Quantity("Vy", Text("Storey yield shear", "Gaya geser leleh tingkat"), "kN", 1)
p_delta = Quantity("", Text("Include P-delta", "Sertakan P-delta"), "", None)
peak_displacement = Quantity("u", Text("Peak displacement", "Perpindahan puncak"), "m", 4)
peak_drift = Quantity("Δ", Text("Peak storey drift", "Simpangan tingkat puncak"), "m", 4)
peak_shear = Quantity("V", Text("Peak storey shear", "Geser tingkat puncak"), "kN", 1)
drift_ratio = Quantity("θ", Text("Peak drift ratio", "Rasio simpangan puncak"), "", 4)
ductility = Quantity("μ", Text("Ductility demand", "Kebutuhan daktilitas"), "", 2)

intensity = Quantity(
    "Sa(T1)", Text("Intensity at 5 % damping", "Intensitas pada redaman 5 %"), "g", 3
)
median = Quantity("Ŝa", Text("Median of the fragility", "Median fragilitas"), "g", 3)
dispersion = Quantity("β", Text("Logarithmic dispersion", "Dispersi logaritmik"), "", 3)
probability = Quantity("P", Text("Probability", "Probabilitas"), "", 3)

omega = Quantity("ω", Text("Circular frequency", "Frekuensi sudut"), "rad/s", 4)
omega_damped = Quantity("ωD", Text("Damped frequency", "Frekuensi sudut teredam"), "rad/s", 4)
M1 = Quantity("M1", Text("Multiplier, one step back", "Pengali, satu langkah sebelumnya"), "", 4)
M2 = Quantity("M2", Text("Multiplier, two steps back", "Pengali, dua langkah sebelumnya"), "", 4)
simpson_factor = Quantity(
    "F", Text("Factor of Simpson's rule", "Faktor aturan Simpson"), "mm/kN", 7
)
step_number = Quantity("N", Text("Step", "Langkah"), "", 0)
term = Quantity("", Text("Term", "Suku"), "kN", 1)
displacement = Quantity("v", Text("Displacement", "Perpindahan"), "mm", 3)
spring_force = Quantity("fs", Text("Spring force", "Gaya pegas"), "kN", 2)
simpson_peak = Quantity("vmax", Text("Peak displacement", "Perpindahan puncak"), "mm", 3)
peak_force = Quantity("fs,max", Text("Peak force", "Gaya puncak"), "kN", 2)
exact_peak = Quantity("vmax", Text("Exact peak", "Nilai puncak eksak"), "mm", 3)
period = Quantity("T", Text("Period", "Periode"), "s", 3)
state = Quantity("", Text("State", "Kondisi"), "", None)
drift_limit = Quantity("θa", Text("Allowable drift ratio", "Rasio simpangan izin"), "", 4)
governing_drift = Quantity(
    "θ",
    Text("Time-history drift ratio", "Rasio simpangan riwayat waktu"),
    "",
    4,
    earlier.history_2012,
)
stands_ok = Quantity(
    "", Text("No record causes collapse", "Struktur tidak runtuh pada semua rekaman"), "", None
)
drift_ok = Quantity("", Text("Time-history drift", "Simpangan riwayat waktu"), "", None)
intensity_step = Quantity("ΔSa", Text("Step of intensity", "Inkremen intensitas"), "g", 3)
step_count = Quantity("", Text("Number of steps", "Jumlah langkah"), "", 0)
limit_state = Quantity("θ", Text("Drift ratio of the limit state", "Rasio simpangan batas"), "", 4)
MCE = Quantity("SMT", Text("MCER intensity at T1", "Intensitas MCER pada T1"), "g", 4)
margin = Quantity("", Text("Margin over MCER", "Margin terhadap MCER"), "", 2)
probability_at_MCE = Quantity(
    "P", Text("Fragility at MCER", "Probabilitas terlampaui pada MCER"), "", 4
)
collapses = Quantity("", Text("Collapsed", "Runtuh"), "", 0)
c_min = Quantity("cmin", Text("Shortest period of the range", "Batas bawah rentang periode"), "", 1)
c_max = Quantity("cmax", Text("Longest period of the range", "Batas atas rentang periode"), "", 1)
target_level = Quantity(
    "× Sa", Text("Target over the design spectrum", "Rasio target terhadap spektrum desain"), "", 1
)
floor = Quantity("r1", Text("Lowest ratio allowed", "Rasio terendah yang diizinkan"), "", 2)
ceiling = Quantity("r2", Text("Highest ratio allowed", "Rasio tertinggi yang diizinkan"), "", 2)
components = Quantity("", Text("Components", "Komponen"), "", 0)
least_count = Quantity("", Text("At least", "Minimal"), "", 0)
scaling_ok = Quantity(
    "", Text("Records against the target", "Kesesuaian rekaman dengan spektrum target"), "", None
)
count_ok = Quantity("", Text("Number of records", "Jumlah rekaman"), "", None)
direction = Quantity("", Text("Direction of shaking", "Arah gerak tanah"), "", None)
record_shown = Quantity("", Text("Record shown in the charts", "Rekaman pada grafik"), "", 0)
citation = Quantity("", Text("Clause", "Pasal"), "", None)
records_given = Quantity("n", Text("Records given", "Rekaman yang tersedia"), "", 0)
records_wanted = Quantity("nmin", Text("Records needed", "Rekaman yang diperlukan"), "", 0)

matching = Quantity(
    "", Text("Match the records to the target", "Cocokkan rekaman ke spektrum target"), "", None
)
azimuth = Quantity("", Text("Azimuth", "Azimut"), "°", 0)
strike = Quantity("", Text("Strike", "Jurus sesar"), "°", 0)
turned = Quantity("", Text("To the fault", "Arah ke sesar"), "", None)
seed_factor = Quantity(
    "",
    Text("Factor on the record before, in the charts", "Pengali rekaman asli pada grafik"),
    "",
    3,
)
