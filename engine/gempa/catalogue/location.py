"""The site's place and mapped values, a site study, and the vertical spectrum."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

address = Quantity("", Text("Address", "Alamat"), "", None)
longitude = Quantity("λ", Text("Longitude", "Bujur"), "°", 5)
latitude = Quantity("φ", Text("Latitude", "Lintang"), "°", 5)
source = Quantity(
    "", Text("Source of the mapped values", "Sumber nilai terpetakan"), "", None, sni2019.mapped
)
grid_file = Quantity(
    "", Text("File of the hazard grid", "Berkas grid bahaya gempa"), "", None, sni2019.mapped
)
node = Quantity("", Text("Node", "Titik"), "", 0)
node_weight = Quantity("w", Text("Weight of the node", "Bobot titik grid"), "", 4, sni2019.mapped)
official_SDS = Quantity(
    "SDS,PU",
    Text("SDS from the ministry's site", "SDS dari situs web Kementerian PU"),
    "g",
    3,
    sni2019.design_accelerations,
)
official_SD1 = Quantity(
    "SD1,PU",
    Text("SD1 from the ministry's site", "SD1 dari situs web Kementerian PU"),
    "g",
    3,
    sni2019.design_accelerations,
)
SDS_ok = Quantity(
    "",
    Text("SDS agrees with the ministry's", "Kesesuaian SDS dengan nilai Kementerian PU"),
    "",
    None,
    sni2019.design_accelerations,
)
SD1_ok = Quantity(
    "",
    Text("SD1 agrees with the ministry's", "Kesesuaian SD1 dengan nilai Kementerian PU"),
    "",
    None,
    sni2019.design_accelerations,
)

study_source = Quantity(
    "", Text("Report of the site study", "Laporan analisis spesifik-situs"), "", None
)
general_SDS = Quantity(
    "SDS,0", Text("SDS from the tables", "SDS menurut tabel"), "g", 4, sni2019.design_accelerations
)
general_SD1 = Quantity(
    "SD1,0", Text("SD1 from the tables", "SD1 menurut tabel"), "g", 4, sni2019.design_accelerations
)
general_Sa = Quantity(
    "Sa,0", Text("Spectrum from the tables", "Spektrum menurut tabel"), "g", 4, sni2019.spectrum
)
peak = Quantity(
    "Sa,max",
    Text("Peak from 0.2 to 5 s", "Puncak pada 0,2 sampai 5 detik"),
    "g",
    4,
    sni2019.study_parameters,
)
velocity = Quantity(
    "T·Sa", Text("Greatest T·Sa", "T·Sa terbesar"), "g·s", 4, sni2019.study_parameters
)
study_SDS = Quantity(
    "SDS",
    Text("SDS from the study", "SDS dari analisis spesifik-situs"),
    "g",
    4,
    sni2019.study_parameters,
)
study_SD1 = Quantity(
    "SD1",
    Text("SD1 from the study", "SD1 dari analisis spesifik-situs"),
    "g",
    4,
    sni2019.study_parameters,
)
share = Quantity(
    "Sa/Sa,0",
    Text("Least ratio to that spectrum", "Rasio terkecil terhadap spektrum tabel"),
    "",
    3,
    sni2019.study_floor,
)
study_ok = Quantity(
    "",
    Text(
        "The study reaches 80 % of the general spectrum",
        "Batas bawah 80 % spektrum spesifik-situs",
    ),
    "",
    None,
    sni2019.study_floor,
)

Cv = Quantity(
    "Cv", Text("Vertical coefficient", "Koefisien vertikal"), "", 4, sni2019.vertical_spectrum
)
Tv = Quantity("Tv", Text("Vertical period", "Periode vertikal"), "s", 3, sni2019.vertical_spectrum)
Sav_basic = Quantity(
    "Sav,0",
    Text("Before its lower limit", "Sebelum dibatasi"),
    "g",
    4,
    sni2019.vertical_spectrum,
)
Sav = Quantity(
    "Sav",
    Text("Vertical design acceleration", "Percepatan desain vertikal"),
    "g",
    4,
    sni2019.vertical_spectrum,
)
Ev = Quantity(
    "Ev/D",
    Text("Vertical effect, from that spectrum", "Pengaruh gempa vertikal, dari spektrum ini"),
    "",
    4,
    sni2019.vertical_spectrum,
)
