"""The periods of a building, and its response to a spectrum (SNI 1726:2019, 7.9.1).

Units are kN, m, s and g. `Levels` and the spectra are in `gempa.sni1726`.
"""

from typing import TYPE_CHECKING

from gempa.lazy import on_first_use

if TYPE_CHECKING:
    from gempa.dynamics.building import ShearBuilding, natural_periods
    from gempa.dynamics.combination import combine_modes
    from gempa.dynamics.response_spectrum import StoreyResponse, spectrum_response
else:
    __getattr__, __dir__ = on_first_use(__name__)

__all__ = [
    "ShearBuilding",
    "StoreyResponse",
    "combine_modes",
    "natural_periods",
    "spectrum_response",
]
