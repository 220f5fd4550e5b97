"""Drift, P-delta, separation, and the scaling of a dynamic analysis."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

rho = Quantity("ρ", Text("Redundancy factor", "Faktor redundansi"), "", 2, sni2019.redundancy)
structure = Quantity(
    "", Text("Row of Table 20", "Jenis struktur, Tabel 20"), "", None, sni2019.drift_limit
)
limit_ratio = Quantity(
    "Δa/hsx", Text("Allowed drift ratio", "Rasio simpangan izin"), "", 3, sni2019.drift_limit
)
divisor = Quantity(
    "ρΔ",
    Text("Divisor of the drift limit", "Pembagi simpangan izin"),
    "",
    2,
    sni2019.frame_drift_limit,
)
limit = Quantity(
    "",
    Text("Drift ratio allowed here", "Rasio simpangan izin yang berlaku"),
    "",
    5,
    sni2019.drift_limit,
)
drift = Quantity(
    "Δ", Text("Design storey drift", "Simpangan antar tingkat"), "mm", 2, sni2019.drift
)
allowed = Quantity("Δa", Text("Allowed drift", "Simpangan izin"), "mm", 2, sni2019.drift_limit)
utilisation = Quantity(
    "Δ/Δa",
    Text("Drift over its limit", "Rasio simpangan terhadap izin"),
    "",
    3,
    sni2019.drift_limit,
)

V_dynamic = Quantity(
    "Vt", Text("Dynamic base shear", "Gaya geser dasar dinamik"), "kN", 2, sni2019.force_scaling
)
force_scale = Quantity(
    "fV", Text("Scale on forces", "Faktor skala gaya"), "", 4, sni2019.force_scaling
)
drift_scale = Quantity(
    "fΔ", Text("Scale on drifts", "Faktor skala simpangan"), "", 4, sni2019.drift_scaling
)
load_case_factor = Quantity(
    "", Text("Scale factor for ETABS", "Faktor skala untuk ETABS"), "m/s²", 4, sni2019.force_scaling
)

gravity_load = Quantity(
    "P",
    Text("Gravity load, unfactored", "Beban gravitasi, tak terfaktor"),
    "kN",
    1,
    sni2019.p_delta,
)
Px = Quantity("Px", Text("Load at and above", "Beban vertikal kumulatif"), "kN", 1, sni2019.p_delta)
beta = Quantity(
    "β",
    Text("Shear demand over capacity", "Rasio kebutuhan terhadap kapasitas geser"),
    "",
    2,
    sni2019.stability,
)
theta = Quantity(
    "θ", Text("Stability coefficient", "Koefisien stabilitas"), "", 4, sni2019.stability
)
theta_max = Quantity(
    "θmax", Text("Limit on θ", "Koefisien stabilitas maksimum"), "", 4, sni2019.stability
)
amplifier = Quantity(
    "1/(1−θ)", Text("P-delta amplifier", "Faktor pembesaran P-delta"), "", 3, sni2019.p_delta
)
delta_M = Quantity(
    "δM",
    Text("Greatest inelastic displacement", "Perpindahan inelastik maksimum"),
    "mm",
    1,
    sni2019.separation,
)
separation = Quantity(
    "δMT", Text("Separation needed", "Jarak pemisahan minimum"), "mm", 1, sni2019.separation
)
edge_displacement = Quantity(
    "δmax",
    Text("Greatest elastic displacement", "Perpindahan elastik maksimum"),
    "mm",
    1,
    sni2019.separation,
)
neighbour = Quantity(
    "δM2",
    Text("δM of the next building", "δM bangunan yang bersebelahan"),
    "mm",
    1,
    sni2019.separation,
)
gap = Quantity("s", Text("Gap provided", "Jarak pemisahan tersedia"), "mm", 1, sni2019.separation)
torsion_ratio = Quantity(
    "Δmax/Δavg",
    Text("Edge drift over the mean", "Rasio simpangan tepi terhadap rata-rata"),
    "",
    3,
    sni2019.horizontal_irregularity,
)

drift_ok = Quantity(
    "", Text("Storey drift", "Simpangan antar tingkat"), "", None, sni2019.drift_limit
)
scaled_drift_ok = Quantity(
    "", Text("Drift after scaling", "Simpangan setelah diskalakan"), "", None, sni2019.drift_scaling
)
storey_drift_ok = Quantity("", Text("Δ ≤ Δa", "Δ ≤ Δa"), "", None)
theta_greatest = Quantity(
    "θ",
    Text("Greatest stability coefficient", "Koefisien stabilitas terbesar"),
    "",
    4,
    sni2019.stability,
)
stability_ok = Quantity(
    "", Text("P-delta stability", "Stabilitas P-delta"), "", None, sni2019.stability
)
amplified_drift_ok = Quantity(
    "", Text("Drift with P-delta", "Simpangan dengan P-delta"), "", None, sni2019.p_delta
)
factor_used = Quantity(
    "f0",
    Text("Scale factor of that run", "Faktor skala pada analisis tersebut"),
    "m/s²",
    4,
    sni2019.force_scaling,
)
dynamic_shear_ok = Quantity(
    "",
    Text("Dynamic base shear against V", "Geser dinamik terhadap V"),
    "",
    None,
    sni2019.force_scaling,
)
separation_ok = Quantity(
    "", Text("Building separation", "Pemisahan struktur"), "", None, sni2019.separation
)
includes_p_delta = Quantity(
    "",
    Text("The results include P-delta", "Hasil analisis sudah memuat P-delta"),
    "",
    None,
    sni2019.p_delta,
)
place = Quantity(
    "", Text("Where drift was measured", "Letak pengukuran simpangan"), "", None, sni2019.edge_drift
)
