"""The irregularities of Tables 13 and 14, their ratios, and what follows from them."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text


def _family(symbol: str, en: str, id: str) -> tuple[str, Quantity]:
    clause = sni2019.horizontal_irregularity if symbol[0] == "H" else sni2019.vertical_irregularity
    return symbol, Quantity(symbol, Text(en, id), "", None, clause)


FAMILIES = dict(
    (
        _family("H1", "Torsional", "Torsi"),
        _family("H2", "Re-entrant corner", "Sudut dalam"),
        _family("H3", "Diaphragm discontinuity", "Diskontinuitas diafragma"),
        _family("H4", "Out-of-plane offset", "Pergeseran tegak lurus bidang"),
        _family("H5", "Non-parallel system", "Sistem nonparalel"),
        _family("V1", "Soft storey", "Tingkat lunak"),
        _family("V2", "Mass", "Berat (massa)"),
        _family("V3", "Vertical geometry", "Geometri vertikal"),
        _family("V4", "In-plane discontinuity", "Diskontinuitas dalam bidang"),
        _family("V5", "Weak storey", "Tingkat lemah"),
    )
)
MEANINGS = {
    "H1": Text(
        "Edge drift over 1.2 (extreme: 1.4) times the mean",
        "Simpangan tepi di atas 1,2 (berlebihan: 1,4) kali rata-rata",
    ),
    "H2": Text("Both projections over 15 % of the plan", "Kedua proyeksi lebih dari 15 % denah"),
    "H3": Text(
        "Openings, or a change in stiffness, over 50 %",
        "Bukaan, atau perubahan kekakuan, lebih dari 50 %",
    ),
    "H4": Text(
        "A vertical element shifts out of its plane",
        "Elemen vertikal bergeser keluar dari bidangnya",
    ),
    "H5": Text("Elements not parallel to the main axes", "Elemen tidak sejajar sumbu utama"),
    "V1": Text(
        "Stiffness under 70 % (extreme: 60 %) of the storey above",
        "Kekakuan di bawah 70 % (berlebihan: 60 %) tingkat di atasnya",
    ),
    "V3": Text(
        "System width over 130 % of a neighbour's",
        "Lebar sistem lebih dari 130 % tingkat di dekatnya",
    ),
    "V4": Text(
        "An offset puts overturning on a support",
        "Pergeseran menimbulkan momen guling pada elemen pendukung",
    ),
    "V5": Text(
        "Strength under 80 % (extreme: 65 %) of the storey above",
        "Kekuatan di bawah 80 % (berlebihan: 65 %) tingkat di atasnya",
    ),
}

system_width = Quantity("L", Text("Width of the resisting system", "Lebar sistem pemikul"), "m", 2)
strength = Quantity("Vn", Text("Lateral strength of the storey", "Kuat lateral tingkat"), "kN", 1)
stiffness_ratio = Quantity(
    "K/K+1", Text("Stiffness over that above", "Rasio kekakuan terhadap tingkat di atasnya")
)
mean_stiffness_ratio = Quantity(
    "K/K+3", Text("Over the mean of three", "Rasio terhadap rata-rata tiga tingkat di atasnya")
)
weight_ratio = Quantity(
    "w/w±1", Text("Weight over a neighbour's", "Rasio berat terhadap tingkat di dekatnya")
)
width_ratio = Quantity(
    "L/L±1", Text("Width over a neighbour's", "Rasio lebar terhadap tingkat di dekatnya")
)
strength_ratio = Quantity(
    "Vn/Vn+1", Text("Strength over that above", "Rasio kekuatan terhadap tingkat di atasnya")
)

collector_factor = Quantity(
    "", Text("Factor on collector forces", "Faktor gaya kolektor"), "", 2, sni2019.collectors
)
overstrength = Quantity(
    "",
    Text("Ω0 under a discontinuity", "Ω0 di bawah diskontinuitas"),
    "",
    None,
    sni2019.discontinuity,
)
accidental_torsion = Quantity(
    "",
    Text("Design includes accidental torsion", "Torsi tak terduga wajib ditinjau"),
    "",
    None,
    sni2019.accidental_torsion,
)
amplified_torsion = Quantity(
    "",
    Text("That torsion is amplified by Ax", "Torsi tak terduga diperbesar Ax"),
    "",
    None,
    sni2019.amplified_torsion,
)

exempt = Quantity(
    "",
    Text("V1 and V2 are waived", "V1 dan V2 dikecualikan"),
    "",
    None,
    sni2019.vertical_irregularity,
)
kind = Quantity("", Text("Type", "Tipe"), "", None)
present = Quantity("", Text("Present", "Ada"), "", None)
prohibited = Quantity(
    "",
    Text("A prohibited type is present", "Ada tipe yang tidak diizinkan"),
    "",
    None,
    sni2019.prohibited,
)
irregularity_ok = Quantity(
    "", Text("Limits on irregularity", "Batasan ketidakberaturan"), "", None, sni2019.prohibited
)
elf_permitted = Quantity(
    "", Text("ELF is permitted", "Prosedur statik ekivalen diizinkan"), "", None, sni2019.procedure
)
procedure_ok = Quantity(
    "",
    Text("Permitted analysis procedure", "Prosedur analisis yang diizinkan"),
    "",
    None,
    sni2019.procedure,
)
connection_factor = Quantity(
    "",
    Text("Factor on diaphragm connections", "Faktor sambungan diafragma"),
    "",
    2,
    sni2019.connections,
)
edge_drift = Quantity(
    "",
    Text("Drift is checked at the edge", "Simpangan diperiksa di tepi"),
    "",
    None,
    sni2019.edge_drift,
)
model_in_3d = Quantity(
    "",
    Text("Any analysis needs a 3D model", "Semua analisis wajib memakai model 3D"),
    "",
    None,
    sni2019.model_in_3d,
)
orthogonal = Quantity(
    "",
    Text("100 % + 30 % is required", "Kombinasi 100 % + 30 % wajib dipakai"),
    "",
    None,
    sni2019.nonparallel,
)
consequence = Quantity("", Text("What the design must do", "Ketentuan yang berlaku"), "", None)
cause = Quantity("", Text("Because of", "Tipe penyebab"), "", None)
standing = Quantity(
    "", Text("State of the declared irregularities", "Status pernyataan ketidakberaturan"), "", None
)
