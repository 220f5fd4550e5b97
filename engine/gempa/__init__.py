"""Earthquake engineering to SNI 1726:2019, in kN, m, s and g."""

from gempa.errors import DesignWarning, InputError

__version__ = "0.2.0"

__all__ = ["DesignWarning", "InputError", "__version__"]
