"""Several pushover curves at two hazard levels, with their storey drifts and hinges."""

from dataclasses import replace

from gempa.catalogue import Quantity, pushover
from gempa.clauses import methods
from gempa.text import Text, joined

curve = Quantity("", Text("Curve", "Kurva"), "", None)
hazard = Quantity("", Text("Hazard", "Gempa"), "", 0)
factor = Quantity(
    "× Sa", Text("Factor on the design spectrum", "Faktor pengali spektrum desain"), "", 2
)
end = Quantity("Δend", Text("End of the curve", "Ujung kurva"), "m", 4)
floor_displacement = Quantity("u", Text("Floor displacement", "Perpindahan lantai"), "m", 5)
step = Quantity("", Text("Step", "Langkah"), "", 2)
hinge_step = replace(step, decimals=0)
drift = Quantity("θ", Text("Storey drift ratio", "Rasio simpangan antar tingkat"), "", 5)
where = Quantity("", Text("Storey", "Tingkat"), "", None)
usage = Quantity("", Text("Ratio", "Rasio"), "", 3)
outcome = Quantity("", Text("Check", "Cek"), "", None)
governs = Quantity("", Text("Governs", "Penentu"), "", None)
governing = Quantity("", Text("Point that governs", "Titik kinerja yang menentukan"), "", 0)
worst_level = Quantity(
    "",
    Text("Lowest level of all curves", "Level kinerja terendah"),
    "",
    None,
    methods.performance_level,
)

HINGE_STATES = {"AB": "A–B", "IO": "A–IO", "LS": "IO–LS", "CP": "LS–CP", "beyond": "> CP"}
"""By the ends of their workbook names. A–B, still elastic, is among A–IO."""
hinges = Quantity("", Text("Number of hinges", "Jumlah sendi plastis"), "", 0)


def of_every_curve(check: Quantity) -> Quantity:
    return replace(check, label=joined(", ", check.label, Text("every curve", "semua kurva")))


def where_it_governs(quantity: Quantity) -> Quantity:
    return replace(quantity, label=joined(", ", quantity.label, Text("governing", "menentukan")))


def at_hazard(quantity: Quantity, number: int) -> Quantity:
    return replace(quantity, label=joined(", ", quantity.label, hazard_name(number)))


def hazard_name(number: int) -> Text:
    return Text(f"hazard {number}", f"gempa {number}")


def curve_name(number: int) -> Text:
    return Text(f"Curve {number}", f"Kurva {number}")


sought = replace(pushover.objective, label=Text("Sought", "Sasaran"))
