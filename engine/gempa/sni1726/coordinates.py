"""A site's longitude and latitude, and the usual slips in typing them."""

import re

from gempa.errors import InputError, Subject, warn
from gempa.files.numbers import parse_number
from gempa.interpolation import settled
from gempa.text import Text

LONGITUDES = (94.0, 142.0)
LATITUDES = (-12.0, 8.0)
"""In degrees: the reach of the official grid."""

NORTHERN_LIMITS = {
    94.0: 6.2,  # Aceh
    98.4: 4.3,
    101.0: 2.3,  # Riau
    105.2: 4.9,  # Natuna
    109.3: 2.2,  # Kalimantan
    114.4: 2.9,
    115.0: 4.5,
    119.1: 1.5,  # Sulawesi
    124.3: 5.7,  # Talaud
    127.3: 2.8,  # Morotai
    129.2: 1.2,
    134.5: 0.0,  # Papua
}
"""From each longitude eastward, a latitude a little north of all Indonesian land."""

EXCHANGED = Text("longitude and latitude look exchanged", "bujur dan lintang tampak tertukar")
OUTSIDE = Text(
    "is outside Indonesia; give decimal degrees", "di luar Indonesia; isi dalam derajat desimal"
)
NO_MINUS = Text(
    "is north of Indonesia here; south takes a minus sign",
    "di utara wilayah Indonesia; lintang selatan bertanda minus",
)
LIKE_MINUTES = Text(
    "The coordinates are read as decimal degrees. If their two decimals are minutes, convert them: "
    "6°12′ is 6.2.",
    "Koordinat dibaca sebagai derajat desimal. Bila dua desimalnya adalah menit, ubahlah: 6°12′ "
    "adalah 6,2.",
)

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_SEXAGESIMAL = re.compile(
    rf"([-−+]?)(\d+)\s*[°º˚:d ]\s*{_NUMBER}\s*['′’:m ]?\s*(?:{_NUMBER}\s*[\"″”'′’]*)?\s*([A-Z]*)"
)


def check_site(longitude: float, latitude: float) -> None:
    """A missing minus sign is found wherever it puts the site off Indonesian land."""
    (west, east), (south, north) = LONGITUDES, LATITUDES
    if west <= abs(latitude) <= east:
        raise InputError("latitude", *EXCHANGED)
    if not west <= longitude <= east:
        raise InputError("longitude", *OUTSIDE)
    if not south <= latitude <= -south:
        raise InputError("latitude", *OUTSIDE)
    limit = next(y for x, y in reversed(NORTHERN_LIMITS.items()) if longitude >= x)
    if latitude > min(limit, north):
        raise InputError("latitude", *NO_MINUS)
    if _is_like_minutes(longitude) and _is_like_minutes(latitude):
        warn(*LIKE_MINUTES)


def _is_like_minutes(degrees: float) -> bool:
    """Just two decimals, under 60."""
    hundredths = round(abs(degrees) * 100, 6) % 100
    return hundredths.is_integer() and hundredths < 60 and settled(hundredths % 10) != 0


def read_degrees(name: Subject, typed: str) -> float:
    """Decimal degrees. Text such as 6°12'30" LS is refused with the number that it stands for."""
    if found := _SEXAGESIMAL.fullmatch(typed.strip()):
        sign, degrees, minutes, seconds, side = found.groups("0")
        value = int(degrees) + sum(
            float(part.replace(",", ".")) / per for part, per in ((minutes, 60), (seconds, 3600))
        )
        is_negative = sign in ("-", "−") or side in ("S", "LS", "W", "BB")
        decimal = f"{-value if is_negative else value:.5f}".rstrip("0").rstrip(".")
        raise InputError(
            name,
            f'"{typed}" is in degrees and minutes; type {decimal}',
            f'"{typed}" dalam derajat dan menit; ketik {decimal.replace(".", ",")}',
        )
    # A coordinate has no thousands, so 106.827 is not ambiguous.
    return parse_number(name, typed.replace(",", ".").rstrip("° "), ".")
