"""Methods from outside the Indonesian codes."""

from gempa.clauses.clause import Certainty, Publication

_MUTO = Publication("Muto", "Muto")
muto = _MUTO.clause(
    "",
    Certainty.PRINTED,
    "A column's stiffness is Cm·12EI/h³",
    "Kekakuan kolom adalah Cm·12EI/h³",
    "dynamics.muto",
)

_ATC = Publication("ATC-40", "ATC-40")
capacity_spectrum = _ATC.clause(
    "8.2",
    Certainty.PRINTED,
    "The capacity spectrum, its damping and the reduced demand",
    "Spektrum kapasitas, redamannya, dan spektrum kebutuhan tereduksi",
    "performance.adrs performance.atc40",
)
performance_level = _ATC.clause(
    "11.3",
    Certainty.PRINTED,
    "The drift limits of each performance level",
    "Batas simpangan tiap level kinerja",
    "performance.acceptance",
)
strength_loss = _ATC.clause(
    "11.3",
    Certainty.RECALLED,
    "At most 20 % of the strength may be lost",
    "Kekuatan boleh hilang paling banyak 20 %",
    "performance.curve",
)

_FEMA_440 = Publication("FEMA 440", "FEMA 440")
linearisation = _FEMA_440.clause(
    "",
    Certainty.CONFIRMED,
    "Equivalent linearisation",
    "Linearisasi ekivalen",
    "performance.fema440",
)
improved_coefficients = _FEMA_440.clause(
    "",
    Certainty.CONFIRMED,
    "C1, C2 and the limit on R",
    "C1, C2, dan batas R",
    "performance.coefficient",
)

_FEMA_356 = Publication("FEMA 356", "FEMA 356")
target_displacement = _FEMA_356.clause(
    "",
    Certainty.CONFIRMED,
    "The target displacement (3.3.3.3)",
    "Perpindahan target (3.3.3.3)",
    "performance.coefficient",
)
target_coefficients = _FEMA_356.clause(
    "",
    Certainty.RECALLED,
    "Cm, C2, C3, the cap on C1, and a curve to 1.5 times the target",
    "Cm, C2, C3, batas C1, dan kurva sampai 1,5 kali target",
    "performance.coefficient",
)
beam_hinges = _FEMA_356.clause(
    "",
    Certainty.CONFIRMED,
    "Hinges of concrete beams (Table 6-7)",
    "Sendi balok beton (Tabel 6-7)",
    "frames.fema356",
)
column_hinges = _FEMA_356.clause(
    "",
    Certainty.RECALLED,
    "Hinges of concrete columns (Table 6-8)",
    "Sendi kolom beton (Tabel 6-8)",
    "frames.fema356",
)
infill_failure = _FEMA_356.clause(
    "",
    Certainty.RECALLED,
    "The drift at which an infill wall fails (Table 7-9)",
    "Simpangan saat dinding pengisi runtuh (Tabel 7-9)",
    "frames.model",
)

_FEMA_273 = Publication("FEMA 273", "FEMA 273")
strut = _FEMA_273.clause(
    "",
    Certainty.PRINTED,
    "The width of an infill wall's strut",
    "Lebar strut dinding pengisi",
    "frames.infill",
)

_ASTERIS = Publication("Asteris 2003", "Asteris 2003")
openings = _ASTERIS.clause(
    "",
    Certainty.CONFIRMED,
    "An opening narrows the strut",
    "Bukaan memperkecil lebar strut",
    "frames.infill",
)

_SANEINEJAD = Publication("Saneinejad and Hobbs 1995", "Saneinejad & Hobbs")
infill_strength = _SANEINEJAD.clause(
    "",
    Certainty.RECALLED,
    "The strength of an infill wall",
    "Kekuatan dinding pengisi",
    "frames.saneinejad",
    "There is no worked example to test against",
)

_GOEL = Publication("Goel and Chao", "Goel & Chao")
plastic_design = _GOEL.clause(
    "",
    Certainty.CONFIRMED,
    "The base shear from an energy balance, its distribution, and the beams' moments",
    "Geser dasar dari keseimbangan energi, distribusinya, dan momen balok",
    "plastic.shear plastic.members",
)
plastic_details = _GOEL.clause(
    "",
    Certainty.RECALLED,
    "P-delta by floor, steel's yield drift, and the floor of 1 on C2",
    "P-delta per lantai, simpangan leleh baja, dan batas bawah 1 pada C2",
    "plastic.shear",
)
column_trees = _GOEL.clause(
    "",
    Certainty.RECALLED,
    "Column trees, and the beams' overstrength ξ",
    "Diagram benda bebas kolom, dan kuat lebih balok ξ",
    "plastic.members",
)
