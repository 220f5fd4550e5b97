"""Steps of hand calculations that the checker follows, and Gempa's own sheets do without."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

g = Quantity("g", Text("Gravity", "Gravitasi"), "m/s²", 4, sni2019.force_scaling)
storeys = Quantity(
    "N", Text("Number of storeys", "Jumlah tingkat"), "", 3, sni2019.approximate_period
)
floor_weight = Quantity("", Text("Weight of a floor", "Berat satu lantai"), "kN", 2, sni2019.weight)
total = Quantity("Σ", Text("Sum of a column", "Jumlah kolom"), "", 2, sni2019.weight)
w_h_k_total = Quantity("Σw·h^k", Text("Sum of w·h^k", "Jumlah w·h^k"), "", 1, sni2019.storey_forces)
Cvx_total = Quantity("ΣCvx", Text("Sum of Cvx", "Jumlah Cvx"), "", 4, sni2019.storey_forces)
Fx_total = Quantity(
    "ΣFx", Text("Sum of the storey forces", "Jumlah gaya lateral"), "kN", 2, sni2019.storey_forces
)
orthogonal = Quantity(
    "0.3·Fx", Text("30 % of the storey force", "30 % gaya lateral"), "kN", 2, sni2019.storey_forces
)
Fx_h = Quantity(
    "Fx·h", Text("Moment of a storey force", "Momen gaya lateral"), "kN·m", 1, sni2019.overturning
)
V_target = Quantity(
    "", Text("Shear to be reached", "Gaya geser acuan penskalaan"), "kN", 2, sni2019.force_scaling
)
V_over_Vt = Quantity(
    "V/Vt",
    Text("Static over dynamic shear", "Rasio geser statik terhadap dinamik"),
    "",
    4,
    sni2019.force_scaling,
)
Vt_over_V = Quantity(
    "Vt/V",
    Text("Dynamic over static shear", "Rasio geser dinamik terhadap statik"),
    "",
    4,
    sni2019.force_scaling,
)
V_scaled = Quantity(
    "", Text("Scaled dynamic base shear", "Geser dinamik terskala"), "kN", 2, sni2019.force_scaling
)
design_displacement = Quantity(
    "δx", Text("Design displacement", "Perpindahan desain"), "mm", 3, sni2019.drift
)
drift_ratio = Quantity("Δ/hsx", Text("Drift ratio", "Rasio simpangan"), "", 3, sni2019.drift_limit)
verdict = Quantity("", Text("Drift verdict", "Kontrol simpangan"), "", 2, sni2019.drift_limit)
