"""Loads, their combinations and the envelope."""

from gempa.catalogue import Quantity
from gempa.clauses import sni2019
from gempa.text import Text

LOADS = {
    symbol: Quantity(symbol, Text(en, id), "", 3, sni2019.loads)
    for symbol, en, id in (
        ("D", "Dead load", "Beban mati"),
        ("SDL", "Superimposed dead load", "Beban mati tambahan"),
        ("L", "Live load", "Beban hidup"),
        ("Lr", "Roof live load", "Beban hidup atap"),
        ("R", "Rain", "Beban hujan"),
        ("W", "Wind", "Beban angin"),
        ("Ex", "Earthquake in X, before ρ", "Gempa arah X, sebelum ρ"),
        ("Ey", "Earthquake in Y, before ρ", "Gempa arah Y, sebelum ρ"),
    )
}
CASES = {
    symbol: Quantity(
        symbol, Text("Case: {load}", "Kasus: {load}").format(load=load.label), "", None
    )
    for symbol, load in LOADS.items()
}
combination = Quantity("", Text("Combination", "Kombinasi"), "", None)
in_words = Quantity("", Text("Loads and factors", "Beban dan faktornya"), "", None)
Ev = Quantity(
    "Ev/D",
    Text("Vertical seismic effect", "Pengaruh beban seismik vertikal"),
    "",
    4,
    sni2019.seismic_effect,
)
reduced_live = Quantity(
    "",
    Text("Take 0.5 L in place of 1.0 L", "Gunakan 0,5 L sebagai pengganti 1,0 L"),
    "",
    None,
    sni2019.reduced_live,
)
live_factor = Quantity(
    "",
    Text("Factor on accompanying L", "Faktor beban hidup pendamping"),
    "",
    2,
    sni2019.reduced_live,
)

member = Quantity("", Text("Member force", "Gaya dalam"), "", None)
greatest = Quantity("", Text("Greatest", "Maksimum"), "", 2)
least = Quantity("", Text("Least", "Minimum"), "", 2)
greatest_without = Quantity("", Text("Greatest, no earthquake", "Maksimum, tanpa gempa"), "", 2)
least_without = Quantity("", Text("Least, no earthquake", "Minimum, tanpa gempa"), "", 2)
