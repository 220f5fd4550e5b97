"""What a pushover curve says about a building: its performance point, and its level.

Units are kN, m, s and g. The spectra are in `gempa.sni1726`.
"""

from typing import TYPE_CHECKING

from gempa.lazy import on_first_use

if TYPE_CHECKING:
    from gempa.performance.acceptance import PerformanceLevel, performance_level
    from gempa.performance.adrs import CapacitySpectrum, capacity_spectrum
    from gempa.performance.atc40 import atc40_point
    from gempa.performance.coefficient import CoefficientMethod, target_displacement
    from gempa.performance.fema440 import fema440_point
    from gempa.performance.point import NoPerformancePoint, PerformancePoint
else:
    __getattr__, __dir__ = on_first_use(__name__)

__all__ = [
    "CapacitySpectrum",
    "CoefficientMethod",
    "NoPerformancePoint",
    "PerformanceLevel",
    "PerformancePoint",
    "atc40_point",
    "capacity_spectrum",
    "fema440_point",
    "performance_level",
    "target_displacement",
]
