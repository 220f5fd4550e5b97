"""The site, its design spectrum and the design category."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

site_class = Quantity("", Text("Site class", "Kelas situs"), "", None, sni2019.site_class)
Ss = Quantity(
    "Ss",
    Text("Mapped acceleration, short period", "Percepatan spektral terpetakan, periode pendek"),
    "g",
    4,
    sni2019.mapped,
)
S1 = Quantity(
    "S1",
    Text("Mapped acceleration, 1 s", "Percepatan spektral terpetakan, periode 1 detik"),
    "g",
    4,
    sni2019.mapped,
)
TL = Quantity(
    "TL", Text("Long-period transition", "Transisi periode panjang"), "s", 1, sni2019.spectrum
)
Fa = Quantity(
    "Fa",
    Text("Site coefficient, short period", "Koefisien situs, periode pendek"),
    "",
    4,
    sni2019.site_coefficients,
)
Fv = Quantity(
    "Fv",
    Text("Site coefficient, 1 s", "Koefisien situs, periode 1 detik"),
    "",
    4,
    sni2019.site_coefficients,
)
SMS = Quantity(
    "SMS",
    Text("MCER acceleration, short period", "Percepatan spektral MCER, periode pendek"),
    "g",
    4,
    sni2019.site_coefficients,
)
SM1 = Quantity(
    "SM1",
    Text("MCER acceleration, 1 s", "Percepatan spektral MCER, periode 1 detik"),
    "g",
    4,
    sni2019.site_coefficients,
)
SDS = Quantity(
    "SDS",
    Text("Design acceleration, short period", "Percepatan spektral desain, periode pendek"),
    "g",
    4,
    sni2019.design_accelerations,
)
SD1 = Quantity(
    "SD1",
    Text("Design acceleration, 1 s", "Percepatan spektral desain, periode 1 detik"),
    "g",
    4,
    sni2019.design_accelerations,
)
T0 = Quantity(
    "T0", Text("Start of the plateau", "Periode awal percepatan konstan"), "s", 4, sni2019.spectrum
)
Ts = Quantity(
    "Ts", Text("End of the plateau", "Periode akhir percepatan konstan"), "s", 4, sni2019.spectrum
)
period = Quantity("T", Text("Period", "Periode"), "s", 3, sni2019.spectrum)
Sa = Quantity(
    "Sa",
    Text("Design spectral acceleration", "Percepatan spektral desain"),
    "g",
    4,
    sni2019.spectrum,
)
risk_category = Quantity("", Text("Risk category", "Kategori risiko"), "", None, sni2019.risk)
Ie = Quantity("Ie", Text("Importance factor", "Faktor keutamaan gempa"), "", 2, sni2019.risk)
SDC_short = Quantity(
    "", Text("Category from SDS", "KDS berdasarkan SDS"), "", None, sni2019.category
)
SDC_1s = Quantity("", Text("Category from SD1", "KDS berdasarkan SD1"), "", None, sni2019.category)
SDC = Quantity(
    "", Text("Seismic design category", "Kategori desain seismik"), "", None, sni2019.category
)
spectrum_factor = Quantity(
    "f", Text("Factor on the design spectrum", "Faktor pengali spektrum desain"), "", 2
)

table_column = Quantity("i", Text("Column of the table", "Kolom tabel"), "", 0)
table_position = Quantity("t", Text("Position between them", "Fraksi interpolasi"), "", 4)
branch = Quantity("", Text("Branch", "Segmen"), "", None)
study_SDS = Quantity("SDS", Text("SDS", "SDS"), "g", 4, sni2019.design_accelerations)
study_SD1 = Quantity("SD1", Text("SD1", "SD1"), "g", 4, sni2019.design_accelerations)
