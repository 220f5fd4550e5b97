"""The bore log, the site class that it gives, and the hazard at the site."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

thickness = Quantity("d", Text("Layer thickness", "Tebal lapisan"), "m", 2, sni2019.averages)
vs = Quantity(
    "vs", Text("Shear-wave velocity", "Kecepatan gelombang geser"), "m/s", 1, sni2019.mean_vs
)
N = Quantity(
    "N", Text("SPT blows per 0.3 m", "Nilai N-SPT, pukulan per 0,3 m"), "", 1, sni2019.field_N
)
su = Quantity("su", Text("Undrained strength", "Kuat geser niralir"), "kPa", 1, sni2019.mean_su)
PI = Quantity("PI", Text("Plasticity index", "Indeks plastisitas"), "%", 0, sni2019.soft_clay)
water = Quantity("w", Text("Water content", "Kadar air"), "%", 0, sni2019.soft_clay)
peat = Quantity(
    "",
    Text("Thickness of peat and organic clay", "Tebal gambut dan lempung organik"),
    "m",
    2,
    sni2019.special_soil,
)
liquefiable = Quantity(
    "",
    Text(
        "Liquefiable, sensitive or collapsible soil",
        "Tanah rawan likuifaksi, sangat sensitif, atau tersementasi lemah",
    ),
    "",
    None,
    sni2019.special_soil,
)
depth = Quantity("Σd", Text("Depth averaged", "Kedalaman yang ditinjau"), "m", 2, sni2019.profile)
mean_vs = Quantity(
    "vs", Text("Average velocity", "Kecepatan rata-rata gelombang geser"), "m/s", 1, sni2019.mean_vs
)
mean_N = Quantity("N", Text("Average blow count", "Nilai N-SPT rata-rata"), "", 2, sni2019.mean_N)
mean_su = Quantity(
    "su",
    Text("Average undrained strength", "Kuat geser niralir rata-rata"),
    "kPa",
    1,
    sni2019.mean_su,
)
soft_clay = Quantity(
    "", Text("Thickness of soft clay", "Tebal lempung lunak"), "m", 2, sni2019.soft_clay
)

PGA = Quantity(
    "PGA",
    Text("Mapped peak ground acceleration", "Percepatan tanah puncak terpetakan"),
    "g",
    4,
    sni2019.PGA,
)
F_PGA = Quantity(
    "FPGA", Text("Site coefficient for PGA", "Koefisien situs untuk PGA"), "", 4, sni2019.PGA
)
PGA_M = Quantity(
    "PGAM",
    Text("Peak ground acceleration at the site", "Percepatan tanah puncak di situs"),
    "g",
    4,
    sni2019.PGA,
)
years = Quantity("t", Text("Years of exposure", "Umur rencana, tahun"), "", 0)
probability = Quantity(
    "p",
    Text("Probability of exceedance, as a fraction", "Probabilitas terlampaui, sebagai pecahan"),
    "",
    4,
)
return_period = Quantity("TR", Text("Return period, in years", "Periode ulang, tahun"), "", 0)

use_risk = Quantity(
    "", Text("Category of the uses", "Kategori menurut pemanfaatan"), "", None, sni2019.risk
)
risk_ok = Quantity(
    "",
    Text("Risk category against the use", "Kesesuaian kategori risiko dengan pemanfaatan"),
    "",
    None,
    sni2019.risk,
)
layer = Quantity("", Text("Layer", "Lapisan"), "", 0)
bottom = Quantity("z", Text("Depth of the underside", "Kedalaman dasar lapisan"), "m", 2)
plastic_clay = Quantity(
    "", Text("Thickness with PI over 75", "Tebal lapisan dengan PI > 75"), "m", 2
)
weak_clay = Quantity(
    "", Text("Thickness with su under 50 kPa", "Tebal lapisan dengan su < 50 kPa"), "m", 2
)
softest_class = Quantity("", Text("Softest of these classes", "Kelas situs terlunak"), "", None)
special_soil = Quantity(
    "", Text("Special soil, SF", "Tanah khusus, SF"), "", None, sni2019.special_soil
)
log_class = Quantity(
    "", Text("Site class from the log", "Kelas situs menurut log bor"), "", None, sni2019.site_class
)
site_class_ok = Quantity(
    "",
    Text("Site class against the log", "Kesesuaian kelas situs dengan log bor"),
    "",
    None,
    sni2019.site_class,
)
slowness = Quantity("d/x", Text("Thickness over the value", "Tebal dibagi nilai lapisan"), "", 4)
mean_Nch = Quantity(
    "Nch",
    Text("Average count outside cohesive layers", "N-SPT rata-rata lapisan nonkohesif"),
    "",
    2,
    sni2019.su_method,
)
Nch = Quantity(
    "Nch",
    Text("Count of a layer that is not cohesive", "N-SPT lapisan nonkohesif"),
    "",
    1,
    sni2019.su_method,
)
