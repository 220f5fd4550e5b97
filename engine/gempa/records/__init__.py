"""Ground motions: reading them, their measures and spectra, and scaling them to a target.

Accelerations are in g, times in s, and damping is a fraction.
"""

from typing import TYPE_CHECKING

from gempa.lazy import on_first_use

if TYPE_CHECKING:
    from gempa.records.measures import Measures, baseline_corrected
    from gempa.records.reading import read_record
    from gempa.records.record import Record
    from gempa.records.response import ResponseSpectrum, response_spectrum
    from gempa.records.scaling import ScaledSuite, scale_suite
else:
    __getattr__, __dir__ = on_first_use(__name__)

__all__ = [
    "Measures",
    "Record",
    "ResponseSpectrum",
    "ScaledSuite",
    "baseline_corrected",
    "read_record",
    "response_spectrum",
    "scale_suite",
]
