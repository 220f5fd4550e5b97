"""The rules of SNI 2847:2019 for stiffness and for precast connections."""

from gempa.clauses.clause import Certainty, Publication

_SNI = Publication("SNI 2847:2019", "2847:")
cracked_sections = _SNI.clause(
    "6.6.3.1",
    Certainty.RECALLED,
    "Cracked members have 0.70 Ig for columns, and 0.35 Ig for beams and walls",
    "Penampang retak memakai 0,70 Ig untuk kolom, serta 0,35 Ig untuk balok dan dinding",
    "sni2847.materials",
)
bearing = _SNI.clause(
    "16.2.6",
    Certainty.PRINTED,
    "The least bearing length",
    "Panjang landasan minimum",
    "sni2847.corbel",
)
corbel_size = _SNI.clause(
    "16.5.2",
    Certainty.ACI,
    "The limit on a corbel's shear stress, with its constants in MPa",
    "Batas tegangan geser konsol, dengan konstantanya dalam MPa",
    "sni2847.corbel",
)
light_corbel_size = _SNI.clause(
    "16.5.2",
    Certainty.RECALLED,
    "In lightweight concrete it is also at most (0.2 − 0.07 av/d)·f'c",
    "Pada beton ringan juga paling besar (0,2 − 0,07 av/d)·f'c",
    "sni2847.corbel",
)
corbel_forces = _SNI.clause(
    "16.5.3",
    Certainty.ACI,
    "Nuc ≥ 0.2 Vu, and Mu = Vu·av + Nuc·(h − d)",
    "Nuc ≥ 0,2 Vu, dan Mu = Vu·av + Nuc·(h − d)",
    "sni2847.corbel",
)
corbel_strength = _SNI.clause(
    "16.5.4",
    Certainty.ACI,
    "The steel for tension, bending and shear friction",
    "Tulangan tarik, lentur, dan geser friksi",
    "sni2847.corbel",
)
friction_steel = _SNI.clause(
    "16.5.4",
    Certainty.RECALLED,
    "Shear friction counts fy up to 420 MPa",
    "Geser friksi memperhitungkan fy sampai 420 MPa",
    "sni2847.corbel",
)
corbel_steel = _SNI.clause(
    "16.5.5",
    Certainty.ACI,
    "The primary steel and the closed stirrups",
    "Tulangan utama dan sengkang tertutup",
    "sni2847.corbel",
)
modulus = _SNI.clause(
    "19.2.2",
    Certainty.RECALLED,
    "Normal concrete has Ec = 4700 √f'c, in MPa",
    "Beton normal memiliki Ec = 4700 √f'c, dalam MPa",
    "sni2847.materials",
)
lightweight = _SNI.clause(
    "19.2.4",
    Certainty.RECALLED,
    "The factor λ for lightweight concrete",
    "Faktor λ untuk beton ringan",
    "sni2847.materials",
)
friction = _SNI.clause(
    "22.9.4",
    Certainty.RECALLED,
    "The coefficient of friction, by the surface",
    "Koefisien friksi, menurut permukaan",
    "sni2847.corbel",
    "1.4 and 1.0 were seen for ACI 318-14",
)
root_fc = _SNI.clause(
    "25.4.1",
    Certainty.RECALLED,
    "√f'c counts up to 8.3 MPa",
    "√f'c diperhitungkan sampai 8,3 MPa",
    "sni2847.development",
)
straight_bar = _SNI.clause(
    "25.4.2",
    Certainty.CONFIRMED,
    "The equation for ld, with its 1.1, and at least 300 mm",
    "Persamaan ld, dengan angka 1,1, dan sedikitnya 300 mm",
    "sni2847.development",
)
straight_factors = _SNI.clause(
    "25.4.2",
    Certainty.RECALLED,
    "The ψ factors and the confinement term of a straight bar",
    "Faktor ψ dan suku pengekangan tulangan lurus",
    "sni2847.development",
)
straight_table = _SNI.clause(
    "25.4.2",
    Certainty.RECALLED,
    "The divisors of the table for ld",
    "Pembagi pada tabel ld",
    "sni2847.development",
    "1.7 and 1.1 are confirmed; 2.1 and 1.4 are not",
)
hook = _SNI.clause(
    "25.4.3",
    Certainty.CONFIRMED,
    "ldh = 0.24·fy·db·ψ/(λ·√f'c), and at least 8 db and 150 mm",
    "ldh = 0,24·fy·db·ψ/(λ·√f'c), dan sedikitnya 8 db dan 150 mm",
    "sni2847.development",
)
hook_factors = _SNI.clause(
    "25.4.3",
    Certainty.RECALLED,
    "The ψ factors of a hook",
    "Faktor ψ untuk kait",
    "sni2847.development",
)
