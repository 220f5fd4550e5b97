"""What the standard permits on conditions."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

liquefaction = Quantity(
    "",
    Text(
        "No site study for liquefiable soil", "Tanpa analisis spesifik-situs untuk tanah likuifaksi"
    ),
    "",
    None,
    sni2019.liquefaction_waiver,
)
table_8 = Quantity(
    "",
    Text("Design category from Table 8 alone", "KDS hanya dari Tabel 8"),
    "",
    None,
    sni2019.table_8_alone,
)
cap = Quantity(
    "", Text("Cap on SDS for Cs and Ev", "Batas SDS untuk Cs dan Ev"), "", None, sni2019.SDS_cap
)
drift_forces = Quantity(
    "",
    Text("No lower limit on Cs for drift", "Tanpa batas bawah Cs untuk simpangan"),
    "",
    None,
    sni2019.drift_forces,
)
drift_period = Quantity(
    "",
    Text("No upper limit on T for drift", "Tanpa batas atas T untuk simpangan"),
    "",
    None,
    sni2019.drift_period,
)
overturning = Quantity(
    "",
    Text(
        "Overturning at the soil less 25 %, for ELF",
        "Momen guling pada tanah direduksi 25 %, untuk statik ekivalen",
    ),
    "",
    None,
    sni2019.reduced_overturning,
)
modal_overturning = Quantity(
    "",
    Text(
        "Overturning at the soil less 10 %, for modal analysis",
        "Momen guling pada tanah direduksi 10 %, untuk analisis ragam",
    ),
    "",
    None,
    sni2019.reduced_overturning,
)
flexible_span = Quantity(
    "Lf",
    Text(
        "Longest span of a diaphragm that is not rigid",
        "Bentang terpanjang diafragma yang tidak kaku",
    ),
    "m",
    2,
    sni2019.table_8_alone,
)
mezzanines = Quantity(
    "",
    Text("Mezzanines that the storey table leaves out", "Mezanin yang tidak ada di tabel lantai"),
    "",
    0,
    sni2019.SDS_cap,
)
inverted_pendulum = Quantity(
    "",
    Text("The structure is an inverted pendulum", "Struktur tipe pendulum terbalik"),
    "",
    None,
    sni2019.reduced_overturning,
)
dynamic_moment = Quantity(
    "Mt",
    Text(
        "Overturning from the modal analysis, scaled", "Momen guling dari analisis ragam, terskala"
    ),
    "kN·m",
    1,
    sni2019.reduced_overturning,
)
longest_period = Quantity(
    "T",
    Text("Longest period, Ta or the model's", "Periode terpanjang, Ta atau dari model"),
    "s",
    4,
    sni2019.period,
)
capped_SDS = Quantity(
    "SDS,c", Text("SDS for Cs and Ev", "SDS untuk Cs dan Ev"), "g", 4, sni2019.SDS_cap
)
T = Quantity(
    "TΔ", Text("Period for drift", "Periode untuk simpangan"), "s", 4, sni2019.drift_period
)
Cs = Quantity("Cs,Δ", Text("Cs for drift", "Cs untuk simpangan"), "", 5, sni2019.drift_forces)
V = Quantity(
    "VΔ",
    Text("Base shear for drift", "Gaya geser dasar untuk simpangan"),
    "kN",
    2,
    sni2019.drift_forces,
)
Fx = Quantity(
    "FΔ",
    Text("Storey force for drift", "Gaya lateral untuk simpangan"),
    "kN",
    2,
    sni2019.drift_forces,
)
lowest_moment = Quantity(
    "M",
    Text("Overturning before reduction", "Momen guling sebelum direduksi"),
    "kN·m",
    1,
    sni2019.overturning,
)
soil_moment = Quantity(
    "Mf",
    Text("Overturning at the soil", "Momen guling pada tanah"),
    "kN·m",
    1,
    sni2019.reduced_overturning,
)
