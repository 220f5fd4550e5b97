"""The rules of the codes of 2012, 2002 and 1983."""

from gempa.clauses.clause import Certainty, Publication

_2012 = Publication("SNI 1726:2012", "SNI 2012")
site_2012 = _2012.clause(
    "",
    Certainty.ASCE,
    "Fa and Fv",
    "Fa dan Fv",
    "sni1726.site",
    "Fa is also confirmed for the 2010 draft",
)
forces_2012 = _2012.clause(
    "",
    Certainty.PRINTED,
    "The period and Cs; dynamic forces are scaled to 85 % of V",
    "Periode dan Cs; gaya dinamik diskalakan sampai 85 % V",
    "earlier.sni2012 sni1726.scaling",
)
long_period_2012 = _2012.clause(
    "",
    Certainty.RECALLED,
    "The spectrum has no long-period branch",
    "Spektrum tanpa segmen periode panjang",
    "earlier.sni2012",
)
records_2012 = _2012.clause(
    "",
    Certainty.PRINTED,
    "Records are scaled from 0.2 T to 1.5 T",
    "Rekaman diskalakan dari 0,2 T sampai 1,5 T",
    "records.scaling",
)
history_2012 = _2012.clause(
    "",
    Certainty.RECALLED,
    "The mean response of seven records or more, and otherwise the largest",
    "Respons rata-rata dari tujuh rekaman atau lebih, dan selain itu yang terbesar",
    "history.shear",
)

_2002 = Publication("SNI 03-1726-2002", "SNI 2002")
spectrum_2002 = _2002.clause(
    "",
    Certainty.RECALLED,
    "The table of spectra by zone and soil",
    "Tabel spektrum menurut wilayah dan tanah",
    "earlier.sni2002",
)
forces_2002 = _2002.clause(
    "",
    Certainty.RECALLED,
    "V = C·I·Wt/R, shared by w·h, with 0.1 V at the roof of a slender building",
    "V = C·I·Wt/R, didistribusikan menurut w·h, dengan 0,1 V di atap gedung langsing",
    "earlier.sni2002 earlier.forces",
)
limits_2002 = _2002.clause(
    "",
    Certainty.RECALLED,
    "The limits on the period and on drift",
    "Batas periode dan simpangan",
    "earlier.sni2002",
)
scaling_2002 = _2002.clause(
    "",
    Certainty.PRINTED,
    "Dynamic forces are scaled to 80 % of V",
    "Gaya dinamik diskalakan sampai 80 % V",
    "sni1726.scaling",
    "In a textbook that does not name the edition",
)
regularity_2002 = _2002.clause(
    "",
    Certainty.PRINTED,
    "Nine conditions of regularity",
    "Sembilan syarat gedung beraturan",
    "earlier.regularity",
    "In a textbook that does not name the edition",
)

_1983 = Publication("PPTGIUG 1983", "PPTGIUG")
forces_1983 = _1983.clause(
    "",
    Certainty.PRINTED,
    "V = C·I·K·Wt; the periods, with Rayleigh's; the tables of I, K and live load",
    "V = C·I·K·Wt; periode, termasuk Rayleigh; tabel I, K, dan beban hidup",
    "earlier.pptgiug1983 sni1726.period_estimates",
    "C is an input",
)
roof_force_1983 = _1983.clause(
    "",
    Certainty.RECALLED,
    "0.1 V acts at the roof of a slender building",
    "0,1 V bekerja di atap gedung langsing",
    "earlier.forces",
)
