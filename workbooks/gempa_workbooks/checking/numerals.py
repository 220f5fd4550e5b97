"""Numbers in a sentence, with each language's decimal mark."""

import math

from gempa.text import Text


def numeral(value: float, digits: int = 5) -> Text:
    """To so many significant digits, but never cutting into the whole part."""
    whole = math.floor(math.log10(abs(value))) + 1 if value and math.isfinite(value) else 1
    text = f"{value:.{max(digits - whole, 0)}f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return Text(text, text.replace(".", ","))
